"""Known failures, reruns, shards, exports, and server text in what `run` writes."""

import json
import subprocess
from xml.etree import ElementTree

import pytest

import mocks
import servers


@pytest.fixture
def faulty(serve):
    with mocks.proxy(serve, mocks.at_culprit(lambda call: (500, {}, b""))) as root:
        yield ("--target", root, *mocks.RANGE)


def known(path, *entries, encoding="utf-8"):
    lines = ["known-failures:", *(f'  "{pattern}": Défaut 12' for pattern in entries)]
    path.write_bytes("\r\n".join(lines).encode(encoding))
    return ("--known-failures", path)


def test_a_written_list_waives_its_failures_until_they_pass(run, faulty, serve, tmp_path):
    path = tmp_path / "known.yaml"
    first = run(*faulty, "--write-known-failures", path)
    [failed] = mocks.failures(first)
    assert first.returncode == 1

    waived = run(*faulty, "--known-failures", path)
    assert (waived.returncode, waived.results["outcome"], waived.verdicts) == (0, "waived", first.verdicts)
    assert failed["id"] in waived.stdout and "server error" in waived.cases[failed["id"]]["known_failure"]

    fixed = run("--target", serve, *mocks.RANGE, "--known-failures", path, "--write-known-failures", path)
    assert fixed.returncode == 1 and "now passes" in fixed.stdout
    assert run("--target", serve, *mocks.RANGE, "--known-failures", path).returncode == 0


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_glob_waives_and_an_entry_that_matches_nothing_fails(run, faulty, tmp_path, encoding):
    done = run(
        *faulty,
        *known(tmp_path / "known.yaml", "*/alias-length-*", "9.9/gone", "9.2.2.6/tac", encoding=encoding),
    )
    assert mocks.failures(done)[0]["known_failure"] == "Défaut 12"
    assert done.results["stale_known_failures"] == [
        {"pattern": "9.9/gone", "reason": "Défaut 12", "problem": "matches-nothing"}
    ]
    assert done.returncode == 1 and ElementTree.parse(done.out / "junit.xml").getroot().get("failures") == "1"


def test_a_glob_whose_other_cases_are_skipped_is_stale_once_the_rest_pass(run, tmp_path):
    done = run(*mocks.RANGE, *known(tmp_path / "known.yaml", "9.4.2.6/alias-length-range/*"))
    assert done.returncode == 1 and "now passes" in done.stdout


def test_a_glob_that_spans_shards_is_stale_in_their_report(run, cmscheck, tmp_path):
    listed = known(tmp_path / "known.yaml", "9.4.2.6/alias-length-range/*")
    shards = [run("--shard", f"{index}/2", *listed) for index in (1, 2)]
    assert [done.returncode for done in shards] == [0, 0]
    assert "now passes" in cmscheck("report", "--format", "markdown", *(done.out for done in shards)).stdout
    assert "now passes" not in cmscheck("report", "--format", "markdown", shards[0].out).stdout


def test_the_written_list_replaces_no_other_file(run, tmp_path):
    (tmp_path / "target.yaml").write_text("domain: example.org\n")
    done = run("--write-known-failures", tmp_path / "target.yaml")
    assert done.returncode == 2 and "replaces only such a list" in done.stderr
    assert (tmp_path / "target.yaml").read_text() == "domain: example.org\n"


@pytest.mark.parametrize("command,flag", [("run", "--write-known-failures"), ("probe", "--write-config")])
def test_a_file_that_cannot_be_written_is_named_before_the_work(cmscheck, tmp_path, command, flag):
    (tmp_path / "plain").write_text("")
    with servers.reference() as root:
        done = cmscheck(command, "--target", root, flag, "plain/a/b.yaml", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert "b.yaml: cannot write" in done.stderr and "plain is no folder" in done.stderr


def test_an_entry_needs_a_reason(run, tmp_path):
    (tmp_path / "known.yaml").write_text("known-failures:\n  a: b\n  9.2.2.6/tac:\n")
    done = run("--known-failures", tmp_path / "known.yaml")
    assert done.returncode == 2 and "known.yaml:3: " in done.stderr and "needs a reason" in done.stderr


def test_failures_are_rerun_alone_and_marked_flaky_if_they_do_not_repeat(run, faulty, serve):
    first = run(*faulty, "--retries", 2)
    [failed] = mocks.failures(first)
    assert "flaky" not in failed
    assert run(*faulty, "--rerun-failed", first.out).verdicts == {failed["id"]: "fail"}
    again = run("--target", serve, "--rerun-failed", first.out / "results.json")
    assert [(case["verdict"], case["flaky"]) for case in again.cases.values()] == [("pass", True)]
    for flags, advice in (((), "give its target"), ((*faulty, "--edition", "v20"), "--edition base")):
        refused = run(*flags, "--rerun-failed", first.out)
        assert refused.returncode == 2 and advice in refused.stderr


def test_a_retry_that_passes_does_not_hide_the_failure(run, serve):
    replies = [(500, {}, b"")]
    with mocks.proxy(
        serve, mocks.at_culprit(lambda call: replies.pop() if replies else call.forward())
    ) as root:
        done = run("--target", root, *mocks.RANGE, "--retries", 1)
    assert (done.returncode, mocks.failures(done)[0]["flaky"]) == (1, True)


def test_shards_add_up_to_the_whole_and_none_reads_as_it(run, baseline):
    shards = [run("--shard", f"{index}/2") for index in (1, 2)]
    assert shards[0].verdicts | shards[1].verdicts == baseline.all_verdicts
    assert [done.results["outcome"] for done in (*shards, baseline)] == ["partial", "partial", "conformant"]


def test_strict_turns_a_warning_into_a_failure(run, serve):
    def reword(call):
        status, headers, body = call.forward()
        return status, headers, body.replace(b"out of range", b"too large")

    with mocks.proxy(serve, mocks.at_culprit(reword)) as root:
        lenient, strict = (run("--target", root, *mocks.RANGE, *flag) for flag in ((), ("--strict",)))
    assert (lenient.returncode, lenient.results["summary"]["warn"]) == (0, 1)
    assert (strict.returncode, strict.results["summary"]["fail"]) == (1, 1)


def test_another_tool_can_run_the_export(cmscheck, serve, tmp_path):
    assert cmscheck("export", tmp_path, "--clause", "9.4.2.6").returncode == 0

    def send(request):
        body = (tmp_path / request["body_file"]).read_bytes() if "body_file" in request else None
        return servers.request(serve, request["method"], request["uri"], body, request["headers"]).status

    usual = {"accept": [200, 201], "open": [200, 201, 409]}
    cases = json.loads((tmp_path / "cases.json").read_text())["cases"]
    assert len(cases) > 300
    for case in cases:
        for request in case["set_up"]:
            send(request)
        for step in case["steps"]:
            allowed = [
                code
                for outcome in step["pass"]
                for code in outcome.get("statuses", usual.get(outcome["kind"], [409]))
            ]
            assert send(step["request"]) in allowed, case["id"]


def test_what_a_server_sends_stays_text(run, serve, tmp_path):
    hostile = b"\x1b[2J]]></failure><b>&'\"$(touch pwned)`touch pwned`\x00\xff\xef\xbf\xbf\xc2\x9b"

    def hook(call):
        status, headers, body = call.forward()
        if call.headers.get("If-Match", "").startswith("\"'"):
            return 500, {"Content-Type": "<i>\x9b\xff"}, hostile
        return status, {**headers, "ETag": '"\'$(touch pwned)"'}, body

    with mocks.proxy(serve, hook) as root:
        done = run("--target", root, "--filter", "rfc4825/conditional/mcvideo-ue-config/if-match-current")
        [failed] = mocks.failures(done)
        printed = subprocess.run(["sh", "-c", failed["curl"]], cwd=tmp_path, capture_output=True).stdout
    assert printed.endswith(hostile) and not list(tmp_path.iterdir())
    assert done.stdout.replace("\n", "").isprintable() and "\\x1b[2J" in done.stdout
    assert "</failure><b>&'" in ElementTree.parse(done.out / "junit.xml").find(".//failure").text
    assert "body_base64" in failed["exchanges"][-1]["response"]


def test_without_python_the_results_are_still_written(cmscheck, tmp_path):
    arguments = ("run", *mocks.RANGE, "--out", tmp_path)
    cmscheck(*arguments)
    assert (tmp_path / "report.html").exists()
    done = cmscheck(*arguments, env={"CMSCHECK_PYTHON": "/no/such/python"})
    assert done.returncode == 0 and "report.html was left out" in done.stdout
    assert sorted(path.name for path in tmp_path.iterdir()) == ["junit.xml", "results.json"]
