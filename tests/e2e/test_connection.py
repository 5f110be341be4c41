"""A closed connection, or what a reply leaves on one, fails no right server. Each resend is recorded."""

import collections
import hashlib
import itertools
import json
import re
import select
import socket
from urllib.parse import urlsplit

import jsonschema
import pytest

import mocks
import servers


def closing_after(count):
    served = collections.Counter()

    def hook(call):
        served[call.socket] += 1
        return call.forward() if served[call.socket] <= count else None

    return hook


def test_a_limit_on_requests_a_connection_is_learnt(run, baseline, guarded):
    with mocks.proxy(guarded, closing_after(3)) as root:
        done = run("--target", root, *mocks.MIXED)
    assert mocks.same_verdicts(done, baseline) and mocks.causes(done) == ["dropped"] * 2


def test_closed_connections_are_no_finding(cmscheck, guarded, tmp_path):
    with mocks.proxy(guarded, closing_after(3)) as root:
        done = cmscheck("fuzz", "--target", root, "--seconds", 1, "--out", tmp_path)
    assert done.returncode == 0 and json.loads((tmp_path / "campaign.json").read_text())["resends"]["dropped"]


def test_a_close_without_notice_is_no_failure_however_often(run, baseline, guarded, monkeypatch):
    answer = mocks.Handler.answer

    def answer_and_close(handler):
        answer(handler)
        handler.connection.shutdown(socket.SHUT_RDWR)
        handler.close_connection = True

    monkeypatch.setattr(mocks.Handler, "do_GET", answer_and_close)
    with mocks.proxy(guarded, lambda call: call.forward()) as root:
        assert mocks.same_verdicts(run("--target", root, *mocks.MIXED), baseline)


def test_a_request_that_the_server_died_on_once_is_flaky(cmscheck, run, baseline, guarded):
    deaths = [None]
    with mocks.proxy(
        guarded, mocks.at_culprit(lambda call: deaths.pop() if deaths else call.forward())
    ) as root:
        done = run("--target", root, *mocks.RANGE[:2])
    [flaky] = [case for case in done.cases.values() if case.get("flaky")]
    assert mocks.same_verdicts(done, baseline) and "FLAKY" in done.stdout
    assert flaky["resends"] == [{"method": "PUT", "uri": servers.MCVIDEO, "cause": "dropped"}]
    jsonschema.validate(
        done.results, json.loads((servers.ROOT / "reports/schemas/results.schema.json").read_text())
    )
    assert cmscheck("report", done.out, "--out", done.out / "report.html").returncode == 0
    assert "1 dropped" in (done.out / "report.html").read_text()


@pytest.mark.parametrize("lost", [None, (502, {}, b"")])
def test_a_write_that_had_taken_effect_fails_no_case(run, baseline, guarded, lost):
    seen, known = set(), set()

    def hook(call):
        reply, kind = call.forward(), (call.method, call.uri, "If-Match" in call.headers)
        fresh, first = call.socket not in known, kind not in seen
        known.add(call.socket)
        if fresh or not first or call.method == "GET" or reply[0] >= 300:
            return reply
        seen.add(kind)
        return lost

    with mocks.proxy(guarded, hook) as root:
        done = run("--target", root, *mocks.MIXED)
    assert mocks.same_verdicts(done, baseline) and "rerun" in mocks.causes(done)


@pytest.mark.parametrize("status", [200, 304, 409])
def test_bytes_that_follow_a_reply_harm_no_other_case(run, baseline, guarded, monkeypatch, status):
    answer, last, count = mocks.Handler.answer, {}, itertools.count()

    def hook(call):
        last[call.socket] = reply = call.forward()
        return reply

    def answer_and_go_on(handler):
        answer(handler)
        if last[handler.connection][0] == status and next(count) < 5:
            select.select([handler.connection], [], [], 5)  # as late as can be
            handler.wfile.write(b"<left-over/>\n")

    for method in ("do_GET", "do_PUT"):
        monkeypatch.setattr(mocks.Handler, method, answer_and_go_on)
    with mocks.proxy(guarded, hook) as root:
        assert mocks.same_verdicts(run("--target", root, *mocks.MIXED), baseline)
    assert next(count) > 0


@pytest.mark.parametrize("uses, challenges", [(1, False), (1, True), (5, True)])
def test_digest_with_nonces_that_run_out(run, guarded, tmp_path, uses, challenges):
    left, serial = {}, itertools.count()

    def md5(*parts):
        return hashlib.md5(":".join(parts).encode()).hexdigest()

    def hook(call):
        given = dict(re.findall(r'(\w+)="?([^",]*)', call.headers.get("Authorization", "")))
        if given and left[given["nonce"]]:
            left[given["nonce"]] -= 1
            middle = (given[name] for name in ("nonce", "nc", "cnonce", "qop"))
            if given["response"] == md5(
                md5("ann", "lab", "secret-word"), *middle, md5(call.method, given["uri"])
            ):
                return call.forward()
        if given and not challenges:
            return 401, {}, b""
        nonce = f"n{next(serial)}"
        left[nonce] = uses
        return 401, {"WWW-Authenticate": f'Digest realm="lab", nonce="{nonce}", opaque=bare, qop=auth'}, b""

    (tmp_path / "target.yaml").write_text("credentials: {digest: {user: ann, password: {env: WORD}}}")
    with mocks.proxy(guarded, hook) as root:
        done = run(
            "--target",
            root,
            "--config",
            tmp_path / "target.yaml",
            *mocks.RANGE[:2],
            env={"WORD": "secret-word"},
        )
    assert (done.returncode, set(done.verdicts.values()), set(mocks.causes(done))) == (0, {"pass"}, {"nonce"})
    assert uses > 1 or len(mocks.causes(done)) == 1


def test_a_server_that_never_sends_100_continue_warns(run, serve, monkeypatch):
    monkeypatch.setattr(mocks.Handler, "handle_expect_100", lambda handler: True)
    with mocks.proxy(serve, lambda call: call.forward()) as root:
        [case] = run("--target", root, "--filter", "rfc4825/http/expect-continue").cases.values()
    assert case["verdict"] == "warn" and "100 Continue" in case["message"]


def test_serve_takes_the_absolute_form(serve):
    with socket.create_connection(("127.0.0.1", urlsplit(serve).port), 10) as connection:
        connection.sendall(f"GET {serve}xcap-caps/global/index HTTP/1.1\r\nHost: cms\r\n\r\n".encode())
        assert connection.recv(12, socket.MSG_WAITALL) == b"HTTP/1.1 200"


@pytest.mark.parametrize("fresh_too", [False, True])
def test_a_408_counts_only_on_a_new_connection(run, guarded, fresh_too):
    served = collections.Counter()

    def hook(call):
        served[call.socket] += 1
        farewell = mocks.is_culprit(call) and (fresh_too or served[call.socket] > 1)
        return (408, {"Connection": "close"}, b"") if farewell else call.forward()

    with mocks.proxy(guarded, hook) as root:
        done = run("--target", root, *mocks.RANGE)
    assert (done.returncode, mocks.causes(done)) == (int(fresh_too), ["idle"])
