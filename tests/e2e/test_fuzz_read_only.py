"""Fuzzing documents that may not be written."""

import json

import mocks
import servers

FUZZ = ("fuzz", "--seconds", 1, "--seed", 1)


def test_only_reads_leave_and_a_finding_holds_nothing_else(cmscheck, serve, tmp_path):
    methods = set()

    def cms(call):
        methods.add(call.method)
        return (500, {}, b"") if "/@" in call.uri and call.method == "GET" else call.forward()

    with mocks.proxy(serve, cms) as root:
        done = cmscheck(*FUZZ, "--target", root, "--read-only", "--out", tmp_path)
        folder = min((tmp_path / "findings").iterdir())
        again = cmscheck("replay", folder, "--out", tmp_path)
    record = json.loads((folder / "finding.json").read_text())
    assert (done.returncode, again.returncode, record["kind"]) == (1, 1, "server-error")
    assert " -X " not in record["curl"] and "PUT" not in (folder / "input").read_text()
    assert methods <= {"GET", "HEAD"} and not (tmp_path / "backup").exists()


def test_a_read_only_type_is_read_where_a_client_reads_it_while_the_rest_is_written(
    cmscheck, serve, tmp_path
):
    config = tmp_path / "target.yaml"
    config.write_text("documents: {mcvideo-ue-config: {access: read-only, read-path: users/<xui>/ue-1}}")
    calls = []
    with mocks.proxy(serve, lambda call: calls.append(call) or call.forward()) as root:
        done = cmscheck(*FUZZ, "--target", root, "--config", config, "--jobs", 5, "--out", tmp_path / "out")
    assert done.returncode == 0, done.stdout + done.stderr
    assert {call.method for call in calls if "/ue-1" in call.uri} - {"HEAD"} == {"GET"}
    assert [call for call in calls if call.method == "PUT" and call.uri == servers.MCVIDEO]


def test_a_finding_that_writes_is_not_replayed(cmscheck, serve, tmp_path):
    calls = []

    def cms(call):
        calls.append(call)
        return (500, {}, b"") if call.method == "PUT" else call.forward()

    with mocks.proxy(serve, cms) as root:
        cmscheck(*FUZZ, "--target", root, "--out", tmp_path)
        calls.clear()
        done = cmscheck("replay", next((tmp_path / "findings").iterdir()), "--read-only")
    assert done.returncode == 2 and "read-only" in done.stderr and not calls


def test_a_guided_fuzzer_cannot_be_read_only(cmscheck, tmp_path):
    done = cmscheck(*FUZZ, "--fuzzer", "requests", "--read-only", "--out", tmp_path)
    assert done.returncode == 2 and "--read-only does not go with" in done.stderr
