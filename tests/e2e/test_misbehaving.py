"""A target that misbehaves costs one verdict that names the cause, and finished results are kept."""

import socket
import struct

import pytest

import mocks
import servers


def silent(call):
    call.server.over.wait(60)


def dripping(call):
    call.socket.sendall(b"HTTP/1.1 409 X\r\nContent-Length: 100000\r\n\r\n")
    while not call.server.over.wait(0.05):
        call.socket.sendall(b" ")


def endless(start, block):
    def act(call):
        call.socket.sendall(start)
        for _ in range(100_000):
            call.socket.sendall(block)

    return act


def reset(call):
    call.socket.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
    socket.close(call.socket.detach())


def sending(data):
    return lambda call: call.socket.sendall(data)


FAULTS = {
    "silent": (silent, "no answer within 2 s"),
    "dripping": (dripping, "unfinished after 2 s"),
    "endless body": (endless(b"HTTP/1.1 409 X\r\n\r\n", b"x" * 2**20), "limit of 32 MiB"),
    "endless headers": (
        endless(b"HTTP/1.1 409 X\r\n", b"X: y\r\n" * 1000),
        "headers are longer than the limit",
    ),
    "not HTTP": (sending(b"SIP/2.0 200 OK\r\n\r\n"), "malformed"),
    "bad chunk": (sending(b"HTTP/1.1 409 X\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n"), "malformed"),
    "cut short": (sending(b"HTTP/1.1 409 X\r\nContent-Length: 99\r\n\r\n<"), "in the middle of the reply"),
    "closed": (lambda call: None, "closed without an answer"),
    "reset": (reset, "reset"),
    "server error": (lambda call: (503, {}, b""), "server error"),
}


@pytest.mark.parametrize("name", FAULTS)
def test_one_bad_reply_is_one_failure(run, serve, name):
    act, cause = FAULTS[name]
    with mocks.proxy(serve, mocks.at_culprit(act)) as root:
        done = run("--target", root, "--timeout", 2, *mocks.RANGE, wrapper=("prlimit", "--data=400000000"))
    [failed] = mocks.failures(done)
    assert (done.returncode, failed["verdict"]) == (1, "fail")
    assert cause in failed["message"] and "stopped" not in done.results


def test_a_target_that_dies_halfway_ends_the_run_and_keeps_the_results(run, serve):
    def die(call):
        call.server.shutdown()
        call.server.socket.close()

    with mocks.proxy(serve, mocks.at_culprit(die)) as root:
        done = run("--target", root, "--clause", "9.4.2.6")
    summary = done.results["summary"]
    assert (done.returncode, summary["fail"]) == (1, 1) and summary["pass"] > 0 and summary["error"] > 0
    assert "stopped answering" in done.results["stopped"]
    assert "cmscheck restore" in done.stdout and done.results["unrestored"]


def test_a_target_that_never_answers_is_asked_once(run, serve):
    calls = []
    with mocks.proxy(serve, lambda call: calls.append(call) or silent(call)) as root:
        done = run("--target", root, "--timeout", 1)
    assert (done.returncode, len(calls)) == (2, 1) and "no answer within 1 s" in done.stdout


def test_a_target_that_hangs_on_case_after_case_is_given_up(run, serve):
    start = servers.starting_document("mcvideo-service-config").encode()

    def hook(call):
        return silent(call) if call.method == "PUT" and call.body != start else call.forward()

    with mocks.proxy(serve, hook) as root:
        done = run("--target", root, "--timeout", 0.5, "--filter", "9.4.2.6/prose-priority-range")
    assert (done.results["summary"]["fail"], done.results["stopped"]) == (10, "10 cases in a row timed out")


def test_nothing_listening_is_no_verdict(run):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        done = run("--target", f"http://127.0.0.1:{unused.getsockname()[1]}/")
    assert done.returncode == 2 and "cannot connect" in done.stdout
