"""Writes that overlap, a second document and large bodies, over real connections."""

import contextlib
import re
import subprocess
import threading

import mocks
import servers

RACE = "rfc4825/simultaneous-writes/mcvideo-service-config/documents"


def is_rival(call):
    return call.method == "PUT" and "If-Match" in call.headers


def test_a_server_that_tests_the_condition_outside_its_lock_fails(run, guarded):
    first = {}
    connections = set()
    tested = threading.Barrier(4)

    def hook(call):
        # The rivals come on connections of their own, each after one read.
        if call.socket is first.setdefault("socket", call.socket) or not is_rival(call):
            return call.forward()
        connections.add(call.socket)
        holds = servers.request(guarded, "GET", call.uri).getheader("ETag") == call.headers.pop("If-Match")
        with contextlib.suppress(threading.BrokenBarrierError):
            tested.wait(5)
        return call.forward() if holds else (412, {}, b"")

    with mocks.proxy(guarded, hook) as root:
        case = run("--target", root, "--filter", RACE).cases[RACE]
        assert (case["verdict"], len(connections)) == ("fail", 4)
    assert "4 were accepted" in case["message"] and " & wait" in case["curl"]


def test_a_server_that_turns_simultaneous_writers_away_passes(run, guarded):
    first = {}
    turned_away = []

    def hook(call):
        if call.socket is first.setdefault("socket", call.socket) or not is_rival(call):
            return call.forward()
        turned_away.append(call)
        return [(429, {}, b""), (503, {}, b""), None, (409, {}, b"")][len(turned_away) % 4]

    with mocks.proxy(guarded, hook) as root:
        done = run("--target", root, "--filter", RACE)
    assert (done.returncode, done.verdicts, len(turned_away)) == (0, {RACE: "pass"}, 4)


def test_a_server_that_attends_to_one_connection_gets_no_write_on_another(run, guarded):
    first = {}
    others = []

    def hook(call):
        if call.socket is first.setdefault("socket", call.socket):
            return call.forward()
        others.append(call.method)
        call.server.over.wait(30)

    with mocks.proxy(guarded, hook) as root:
        done = run("--target", root, "--timeout", 1, "--filter", "rfc4825/simultaneous-writes")
    assert (set(done.verdicts.values()), others) == ({"pass"}, ["GET"])


def test_a_second_document_is_removed_when_its_case_fails_midway(run, serve):
    seconds = set()

    def hook(call):
        if "-cmscheck-" not in call.uri:
            return call.forward()
        seconds.add(call.uri.partition("/~~")[0])
        return (200, {}, b"") if "/~~" in call.uri else call.forward()

    name = "rfc4825/separate-documents/mcvideo-user-profile/nodes"
    with mocks.proxy(serve, hook) as root:
        done = run("--target", root, "--filter", name)
    assert done.verdicts == {name: "fail"} and "second document" in done.cases[name]["message"]
    assert {servers.request(serve, "GET", uri).status for uri in seconds} == {404}


def test_large_bodies_stay_out_of_the_results_and_their_curl_lines_send_them_whole(run, serve):
    bodies = []

    def hook(call):
        if len(call.body) < 65536:
            return call.forward()
        bodies.append(call.body)
        return 500, {}, b""

    with mocks.proxy(serve, hook) as root:
        done = run("--target", root, "--filter", "rfc4825/size/mcvideo-ue-config")
        failed = [case for case in done.cases.values() if case["verdict"] == "fail"]
        sent = sorted(bodies)
        bodies.clear()
        for case in failed:
            printed = subprocess.run(["sh", "-c", case["curl"]], capture_output=True, timeout=60).stdout
            assert re.match(rb"HTTP/1.1 500", printed), case["id"]
    assert len(failed) == 6 and sorted(bodies) == sent
    assert (done.out / "results.json").stat().st_size < sum(map(len, sent)) / 2
