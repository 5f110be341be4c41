"""`cmscheck report` and `cmscheck diff` on what `run` really writes."""

import json
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

import servers

SCHEMAS = Path(__file__).resolve().parents[2] / "reports" / "schemas"
RANGE = ("--filter", "9.4.2.6/prose-priority-range")


def schema_errors(path):
    schema = json.loads((SCHEMAS / f"{path.stem}.schema.json").read_text())
    errors = jsonschema.Draft202012Validator(schema).iter_errors(json.loads(path.read_text()))
    return [f"{error.json_path}: {error.message}" for error in errors]


@pytest.fixture
def nginx(tmp_path_factory):
    """One for each test: a node PUT makes WebDAV put a folder in the document's place, and that stays."""
    with servers.nginx(tmp_path_factory.mktemp("nginx")) as root:
        yield root


@pytest.fixture
def summary(cmscheck):
    def markdown(*arguments):
        done = cmscheck("report", *arguments, "--format", "markdown")
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout
    return markdown


def test_results_follow_the_schema(run, nginx):
    provisional = run("--edition", "v20", "--shard", "1/4", "--without", "xcap-caps").out
    failing = run("--target", nginx, "--clause", "rfc4825", "--label", "nginx").out
    assert schema_errors(provisional / "results.json") == []
    assert schema_errors(failing / "results.json") == []


def test_only_all_the_shards_together_are_conformant(run, summary):
    parts = [run("--shard", f"{index}/3").out for index in (1, 2, 3)]
    assert summary(*parts).startswith("## Conformant")
    assert summary(parts[0]).startswith("## Partial result")
    incomplete = summary(*parts[:2])
    assert incomplete.startswith("## Incomplete") and "Shard 3 of 3 is missing" in incomplete


def test_diff_and_comparison_of_two_servers(cmscheck, run, summary, nginx):
    good, bad = run(*RANGE).out, run("--target", nginx, "--label", "nginx", *RANGE).out
    worse, better = cmscheck("diff", good, bad), cmscheck("diff", bad, good)
    assert worse.returncode == 1 and "mcvideo-private-call-media/above (pass -> fail)" in worse.stdout
    assert better.returncode == 0 and "mcvideo-private-call-media/above (fail -> pass)" in better.stdout
    assert "| Pass | Fail |" in summary(good, bad).partition("### Differences")[2]
    assert cmscheck("diff", good, bad / "missing.json").returncode == 2


def test_a_folder_of_nights_gives_the_trend(run, summary, tmp_path):
    for night in ("monday", "tuesday"):
        run(*RANGE, out=tmp_path / night)
    text = summary(tmp_path)
    assert text.startswith("## Trend") and "No change." in text


def test_waived_failures_stay_visible(run, summary, nginx, tmp_path):
    known = tmp_path / "known.yaml"
    known.write_text(f"format: 1\nknown-failures:\n  {RANGE[1]}: no validation yet\n")
    text = summary(run("--target", nginx, "--known-failures", known, *RANGE).out)
    assert text.startswith("## Known failures only") and "no validation yet" in text


def test_run_and_report_name_and_grade_junit_tests_alike(cmscheck, run, nginx):
    def tests(xml):
        return {(test.get("classname"), test.get("name")): [child.tag for child in test]
                for test in ElementTree.fromstring(xml).iter("testcase")}

    folder = run("--target", nginx, "--clause", "rfc4825", "--without", "xcap-caps").out
    own = tests((folder / "junit.xml").read_text())
    assert ["failure"] in own.values()
    assert tests(cmscheck("report", folder, "--format", "junit").stdout) == own


def test_junit_needs_no_jinja2(cmscheck, baseline, tmp_path):
    bare = tmp_path / "python"
    bare.write_text('#!/bin/sh\nexec /usr/bin/python3 -S "$@"\n')
    bare.chmod(0o755)
    env = {"CMSCHECK_PYTHON": str(bare)}
    done = cmscheck("report", baseline.out, "--format", "junit", env=env)
    assert ElementTree.fromstring(done.stdout).get("tests") == str(len(baseline.cases))
    assert cmscheck("report", baseline.out, "--out", tmp_path / "tests.xml", env=env).returncode == 0
    assert "Jinja2" in cmscheck("report", baseline.out, "--format", "markdown", env=env).stderr


def test_a_campaign_follows_the_schema_and_its_findings_are_reported(cmscheck, nginx, tmp_path):
    done = cmscheck("fuzz", "--target", nginx, "--seconds", "2", "--seed", "1", "--out", tmp_path)
    assert done.returncode == 1, done.stderr
    assert schema_errors(tmp_path / "campaign.json") == []
    findings = json.loads((tmp_path / "campaign.json").read_text())["findings"]
    page = cmscheck("report", tmp_path, "--out", "-").stdout
    assert findings and all(f"cmscheck replay {finding['path']}" in page for finding in findings)
    assert "Coverage over time" in page
