"""`list`, `show`, `probe`, `serve`, and what `run` prints."""

import json
import os
import pty
import subprocess

import pytest

import mocks
import servers
import stress


def test_list_gives_the_cases_that_run_runs(cmscheck, baseline):
    assert cmscheck("list", *servers.WITH_ALL).stdout.split() == list(baseline.all_verdicts)
    assert [case["id"] for case in json.loads(cmscheck("list", "--json").stdout)] == list(baseline.verdicts)


def test_show_prints_the_request_and_finds_a_case_of_a_later_edition(cmscheck):
    name = cmscheck("list", "--edition", "v20", "--filter", "9.4.2.6/pqi-range").stdout.split()[0]
    assert all(
        part in cmscheck("show", name).stdout
        for part in (name, f"PUT {servers.MCVIDEO}", "<default-pqi>", "expected:")
    )
    assert f'did you mean "{name}"' in cmscheck("show", name[:-1]).stderr


@pytest.mark.parametrize(
    "arguments, message",
    [
        (["rnu"], 'did you mean "run"'),
        (["run", "--stric"], 'did you mean "--strict"'),
        (["run", "--edition", "v19"], "unknown edition"),
        (["run", "--clause", "1.2.3"], "unknown clause"),
        (["run", "--filter", "nonesuch"], "matches no case"),
        (["run", "--clause", "9.2.2.6", "--filter", "9.4.2.6"], "no case is selected"),
        (["run", "--skip", "*"], "every selected case is skipped"),
        (["run", "--without", "nodes"], "unknown feature"),
        (["run", "--shard", "0/2"], "I from 1 to N"),
        (["run", "--timeout", "nan"], "expected a number"),
        (["run", "--target", ""], "its value is empty"),
        (["run", "--target", "http://127.0.0.1/", "--exec", "true"], "only one of"),
        (["run", "--config", "missing.yaml"], "missing.yaml: cannot read"),
        (["run", "--cases", "missing"], "missing: cannot read the folder"),
        (["run", "--out", "/dev/null/out"], "cannot make the folder"),
        (["probe"], "give --target"),
        (["restore", "missing"], "holds no backup"),
    ],
)
def test_a_job_that_cannot_be_done_exits_2_and_says_why(cmscheck, arguments, message):
    done = cmscheck(*arguments)
    assert done.returncode == 2 and message in done.stderr


def test_a_failure_prints_the_requirement_the_change_expected_and_actual(run, serve):
    with mocks.proxy(serve, mocks.at_culprit(lambda call: (200, {}, b""))) as root:
        lines = [" ".join(line.split()) for line in run("--target", root, *mocks.RANGE).stdout.splitlines()]
    for start in (
        "requirement: 9.4.2.6/alias-length-range: ",
        'change: set common/min-length-alias to "256"',
        'expected: 409 <constraint-failure> "element value out of range"',
        "actual: 200",
        "9.4.2.6 MCVideo service configuration ",
        "Not conformant: 1 case failed; a partial run",
    ):
        assert any(line.startswith(start) for line in lines), start


def test_a_refused_starting_document_fails_once_and_names_the_likely_cause(run, serve, tmp_path):
    (tmp_path / "target.yaml").write_text("domain: example.com\n")
    done = run("--target", serve, "--config", tmp_path / "target.yaml", "--clause", "9.4.2.6")
    assert done.verdicts.pop("9.4.2.6/schema/starting-document") == "fail"
    assert done.verdicts.pop("9.4.2.6/served/valid") == "observed"
    assert set(done.verdicts.values()) == {"error"}
    assert done.returncode == 1 and "may not know the domain example.com" in done.stdout


def test_progress_shows_on_a_terminal_only(cmscheck, baseline, tmp_path):
    ours, theirs = pty.openpty()
    cmscheck(
        "run",
        *mocks.RANGE,
        "--no-html",
        "--out",
        tmp_path,
        capture_output=False,
        stdout=subprocess.DEVNULL,
        stderr=theirs,
    )
    assert b" cases, 0 failed" in os.read(ours, 4096) and baseline.stderr == ""
    os.close(ours)
    os.close(theirs)


def test_progress_shows_the_time_left(cmscheck, serve, tmp_path):
    ours, theirs = pty.openpty()
    arguments = ("run", "--target", serve, "--rate", 100, *mocks.MIXED, "--no-html", "--out", tmp_path)
    cmscheck(*arguments, capture_output=False, stdout=subprocess.DEVNULL, stderr=theirs)
    assert b" s left" in os.read(ours, 4096)
    os.close(ours)
    os.close(theirs)


def test_a_reader_that_leaves_does_not_stop_the_run(tmp_path):
    command = [servers.BINARY, "run", "--no-html", "--out", tmp_path]
    with servers.running(command, stdout=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.wait(60) == 0 and (tmp_path / "junit.xml").exists()


@pytest.mark.parametrize("edition, status", [("base", 0), ("functional-alias", 0), ("v20", 1)])
def test_probe_suggests_the_edition_and_leaves_nothing(cmscheck, tmp_path, edition, status):
    with servers.reference("--edition", edition) as root:
        done = cmscheck("probe", "--target", root, "--out", tmp_path)
        assert servers.request(root, "GET", servers.MCVIDEO).status == 404
    assert (
        done.returncode == status
        and f"it fits {edition}" in done.stdout
        and len(done.stdout.splitlines()) < 12
    )


@pytest.mark.parametrize(
    "theirs, status, advice",
    [
        ("domain: example.com", 1, "set `domain`"),
        ("xui: sip:other@example.org", 1, "set `xui`"),
        ("documents: {mcptt-service-config: {mime: application/xml}}", 1, "set `mime`"),
        ("documents: {mcptt-service-config: {auid: other}}", 1, "`auid` and `path`"),
        ("credentials: {bearer: {env: PATH}}", 2, "add `credentials`"),
    ],
)
def test_probe_says_what_to_change(cmscheck, tmp_path, theirs, status, advice):
    (tmp_path / "theirs.yaml").write_text(theirs)
    with servers.reference("--config", tmp_path / "theirs.yaml") as root:
        done = cmscheck("probe", "--target", root, "--out", tmp_path)
    assert done.returncode == status and advice in done.stdout


def test_serve_loses_no_conditional_update_among_100_clients(serve):
    stress.count_to(serve, clients=100)


def test_serve_says_when_its_port_is_taken(cmscheck, serve):
    done = cmscheck("serve", "--port", serve.split(":")[2].split("/")[0])
    assert done.returncode == 2 and "Address already in use" in done.stderr


@pytest.mark.parametrize(
    "methods, status, advice",
    [("PUT", 401, "`credentials`"), ("GET PUT", 302, "redirects"), ("GET PUT", 500, "log")],
)
def test_probe_exits_2_where_no_write_can_get_through(cmscheck, serve, tmp_path, methods, status, advice):
    with mocks.proxy(
        serve, lambda call: (status, {}, b"") if call.method in methods else call.forward()
    ) as root:
        done = cmscheck("probe", "--target", root, "--out", tmp_path)
    assert done.returncode == 2 and advice in done.stdout and "ok    authorised" not in done.stdout


def test_an_open_document_that_is_accepted_and_not_stored_warns(run, serve):
    with mocks.proxy(
        serve, lambda call: (200, {}, b"") if b">PT0S<" in call.body else call.forward()
    ) as root:
        done = run("--target", root, "--filter", "10.4.2.6/duration-*", "--without", "node-operations")
    assert done.results["summary"]["warn"] > 0 and "did not come back" in done.stdout


def test_a_case_that_does_not_apply_to_the_target_is_named(run, cmscheck, tmp_path):
    (tmp_path / "target.yaml").write_text("documents: {mcvideo-ue-config: {mime: application/xml}}\n")
    done = run("--config", tmp_path / "target.yaml")
    [left_out] = done.results["inapplicable"]
    assert done.returncode == 0 and left_out.endswith("/generic-xml") and left_out in done.stdout
    assert "Not applicable" in cmscheck("report", done.out, "--format", "markdown").stdout
