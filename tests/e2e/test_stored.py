"""What a release stored, and the IDs that it gave out, still work. Add to stored/; change nothing there."""

import shutil

import pytest

import servers

STORED = servers.ROOT / "tests/e2e/stored"
FIRST = STORED / "format-1"
SET_UP = ("--config", FIRST / "target.yaml", "--cases", FIRST / "cases")


@pytest.mark.parametrize("edition", ["base", "functional-alias", "v20"])
def test_case_ids(cmscheck, edition):
    rows = [line.split() for line in (STORED / "case-ids.txt").read_text().splitlines()]
    released = {row[0] for row in rows if edition in (row[1:] or [edition])}
    assert len(released) > 2000
    assert released - set(cmscheck("list", "--edition", edition).stdout.split()) == set()


def test_configuration_tables_and_known_failures(run):
    done = run(*SET_UP, "--filter", "9.4.2.6/ours", "--known-failures", FIRST / "known.yaml")
    assert (done.returncode, list(done.verdicts.values())) == (0, ["pass", "fail", "warn"])


def test_results(run, cmscheck):
    done = run(*SET_UP, "--rerun-failed", FIRST / "results.json")
    assert done.verdicts == {"9.4.2.6/ours/alias/long": "fail"}
    assert cmscheck("diff", FIRST / "results.json", done.out).returncode == 0
    assert "9.4.2.6/ours" in cmscheck("report", FIRST / "results.json", "--format", "markdown").stdout


def test_backup(cmscheck, serve, tmp_path):
    shutil.copytree(FIRST / "backup", tmp_path / "backup")
    assert cmscheck("restore", tmp_path, "--target", serve).returncode == 0
    assert (
        servers.request(serve, "GET", servers.MCVIDEO).data == (FIRST / "backup/document-1.xml").read_bytes()
    )
