import copy
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from samples import campaign, case, failure, finding, minimal, results, shard

GOOD = results([case("a"), failure("b")])


@pytest.mark.parametrize("name, start", [("r.html", "<!DOCTYPE"), ("r.MD", "## "), ("new/r.xml", "<?xml")])
def test_the_extension_chooses_the_format(write, command, tmp_path, name, start):
    done = command("report", write(GOOD), "--out", tmp_path / name, "--quiet")
    assert (done.returncode, done.stdout) == (0, "")
    assert (tmp_path / name).read_text().startswith(start)


def test_markdown_goes_to_standard_output(write, command):
    assert command("report", write(GOOD), "--format", "markdown").stdout.startswith("## Not conformant")


@pytest.mark.parametrize("files, page, kind", [
    ({"results.json": GOOD, "notes.json": {"cases": 1}}, "report.html", "Conformance report"),
    ({"1/results.json": shard(1), "2/results.json": shard(2)}, "merged.html", "Conformance report"),
    ({"a.json": GOOD, "b.json": results([case("a")], name="other")}, "comparison.html", "Comparison"),
    ({"mon/results.json": GOOD, "tue/results.json": GOOD, "fuzz/campaign.json": campaign()},
     "trend.html", "Trend"),
    ({"campaign.json": campaign(), "findings/1.json": {}}, "campaign.html", "Fuzz campaign"),
])
def test_a_folder_gets_the_page_that_suits_it(write, command, tmp_path, files, page, kind):
    for name, document in files.items():
        write(document, name)
    assert command("report", tmp_path).stdout == f"{tmp_path / page}\n"
    assert f"24.484 · {kind}<" in (tmp_path / page).read_text()


def test_a_night_that_shares_its_folder_with_a_campaign_is_not_left_out(write, command, tmp_path):
    write(results([case("a"), case("b")]), "mon/results.json")
    write(GOOD, "tue/results.json")
    write(campaign(), "tue/campaign.json")
    assert "Latest of 2 runs: **Not conformant.**" in command("report", tmp_path, "--format=markdown").stdout


@pytest.mark.parametrize("content, cause", [
    (None, "No such file"),
    (b"", "not JSON"),
    (b"\xff\xfe{", "not JSON"),
    (b"[" * 100_000, "nested too deeply"),
    ([], "the top level must be an object"),
    ({}, "format is missing"),
    (GOOD | {"format": 2}, "needs a later cmscheck"),
    (GOOD | {"format": True}, "format must be a whole number"),
    (GOOD | {"kind": "poem"}, "kind must be one of"),
    ({"format": 1, "summary": {}}, "cases is missing"),
    (GOOD | {"cases": [case("a"), 7]}, "cases[1] must be an object"),
    (minimal([case("a", "great\n\x1b")]), "cases[0].verdict must be one of"),
    (GOOD | {"started": "yesterday"}, "started must be a date"),
    (GOOD | {"seconds": float("nan")}, "seconds is out of range"),
    (shard(3, 2), "selection.shard.index must be from 1 to 2"),
], ids=lambda value: value if isinstance(value, str) else "")
@pytest.mark.parametrize("verb", ["report", "diff"])
def test_bad_input_gets_one_line(write, command, tmp_path, verb, content, cause):
    path = tmp_path / "bad.json"
    if content is not None:
        path.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
    done = command(verb, write(GOOD), path)
    assert (done.returncode, done.stdout) == (2, "")
    [line] = done.stderr.splitlines()
    assert line.startswith(f"cmscheck {verb}: {path}: ") and cause in line


def paths_in(value, path=()):
    if not isinstance(value, (dict, list)):
        return
    for key, member in value.items() if isinstance(value, dict) else enumerate(value):
        yield (*path, key)
        yield from paths_in(member, (*path, key))


@pytest.mark.parametrize("document", [shard(1, cases=[failure("f")]), campaign([finding()], timeline=[])])
def test_no_member_of_the_wrong_type_causes_a_traceback(write, command, document):
    for *parents, last in paths_in(document):
        for wrong in (None, "", -1, [[]]):
            broken = parent = copy.deepcopy(document)
            for key in parents:
                parent = parent[key]
            parent[last] = wrong
            done = command("report", write(broken, "broken.json"), "--format", "junit")
            assert (done.returncode, done.stderr.count("\n")) in ((0, 0), (2, 1))


def test_requests_that_cannot_be_met_are_refused(write, command, tmp_path):
    source = write(GOOD)
    (tmp_path / "empty").mkdir()
    for arguments, cause in (([tmp_path / "empty"], "no results.json"),
                             ([source, write(campaign())], "must be given alone"),
                             ([source, "--out", source], "is an input"),
                             ([source, "--out", tmp_path], "cannot be written"),
                             ([source, "--out", source / "r.html"], "cannot be written")):
        done = command("report", *arguments)
        assert done.returncode == 2 and cause in done.stderr
    assert json.loads(source.read_text()) == GOOD


def test_a_failed_write_leaves_the_old_page(write, command, tmp_path, monkeypatch):
    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    source, page = write(GOOD), tmp_path / "page.html"
    page.write_text("old")
    monkeypatch.setattr(os, "fsync", full_disk)
    assert "No space left" in command("report", source, "--out", page).stderr
    assert page.read_text() == "old"
    assert set(tmp_path.iterdir()) == {source, page}


def test_only_pages_and_markdown_need_jinja2(write):
    def without_site_packages(*arguments):
        return subprocess.run([sys.executable, "-S", "-m", "cmscheck_reports", *arguments], text=True,
                              cwd=Path(__file__).parent.parent, capture_output=True)

    source = write(GOOD)
    assert without_site_packages("diff", source, source).stdout.endswith("No change.\n")
    assert without_site_packages("report", source, "--format", "junit").returncode == 0
    page = without_site_packages("report", source)
    assert page.returncode == 2 and "install Jinja2" in page.stderr
