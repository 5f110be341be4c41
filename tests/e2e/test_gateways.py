"""What a gateway does in front of the CMS changes no verdict, or ends the job without one."""

import email.utils
import gzip
import itertools
import json
import signal
import subprocess
import time
import zlib

import pytest

import mocks
import servers

HTML = {"Content-Type": "text/html"}
LOGIN = (200, HTML, b'<!DOCTYPE html><html><form><input type="password"></form></html>')


def page(status, **headers):
    return status, {**HTML, **headers}, b"<html><body>gateway</body></html>"


def after_the_culprit(reply):
    """A hook that gives this reply from the culprit on, and a list that ends that once it is emptied."""
    begun = []

    def hook(call):
        if mocks.is_culprit(call):
            begun.append(call)
        return reply if begun else call.forward()

    return hook, begun


@pytest.mark.parametrize("coding, encode", [("gzip", gzip.compress), ("deflate", zlib.compress)])
def test_a_coding_that_was_not_asked_for_is_decoded(run, baseline, guarded, coding, encode):
    asked = set()

    def hook(call):
        asked.add(tuple(call.headers[name] for name in ("Accept-Encoding", "Cache-Control", "Pragma")))
        status, headers, body = call.forward()
        return (
            (status, {**headers, "Content-Encoding": coding}, encode(body))
            if body
            else (status, headers, body)
        )

    with mocks.proxy(guarded, hook) as root:
        assert mocks.same_verdicts(run("--target", root, *mocks.MIXED), baseline)
    assert asked == {("identity", "no-cache", "no-cache")}


def test_the_reply_limit_holds_after_decoding_and_the_curl_line_sends_our_headers(run, serve):
    bomb = (409, {"Content-Encoding": "gzip"}, gzip.compress(bytes(40 * 2**20), 1))
    with mocks.proxy(serve, mocks.at_culprit(lambda call: bomb)) as root:
        [failed] = mocks.failures(run("--target", root, *mocks.RANGE))
    assert "limit of 32 MiB" in failed["message"]
    assert "Cache-Control: no-cache" in failed["curl"] and "--compressed" in failed["curl"]


def test_a_folded_header_is_unfolded(run, baseline, guarded):
    def hook(call):
        status, headers, body = call.forward()
        return (
            status,
            {name: f"\r\n {value}" if name == "ETag" else value for name, value in headers.items()},
            body,
        )

    with mocks.proxy(guarded, hook) as root:
        assert mocks.same_verdicts(run("--target", root, *mocks.MIXED), baseline)


@pytest.mark.parametrize("status, as_date", [(429, False), (503, True)])
def test_all_jobs_wait_out_retry_after(run, baseline, guarded, status, as_date):
    times, refused = [], []

    def hook(call):
        times.append(time.monotonic())
        if refused or not mocks.is_culprit(call):
            return call.forward()
        refused.append(time.monotonic())
        now = time.time() - 3600  # the gateway's clock is wrong
        date, then = (email.utils.formatdate(moment, usegmt=True) for moment in (now, now + 1))
        return page(status, **{"Date": date, "Retry-After": then if as_date else "1"})

    with mocks.proxy(guarded, hook) as root:
        done = run("--target", root, *mocks.RANGE[:2], "--filter", "rfc4825/etag", "--jobs", 3)
    assert mocks.same_verdicts(done, baseline) and mocks.causes(done) == ["throttled"]
    assert times[-1] > refused[0] + 1 and sum(0 < moment - refused[0] < 1 for moment in times) <= 4


@pytest.mark.parametrize(
    "reply", [*map(page, (200, 403, 404, 407, 429, 500, 502, 503, 504)), LOGIN, page(302, Location="/login")]
)
def test_a_passing_page_fails_no_case(run, baseline, guarded, reply):
    replies = [reply]
    with mocks.proxy(
        guarded, mocks.at_culprit(lambda call: replies.pop() if replies else call.forward())
    ) as root:
        done = run("--target", root, *mocks.RANGE[:2])
    assert mocks.same_verdicts(done, baseline) and mocks.causes(done)


@pytest.mark.parametrize(
    "reply, advice",
    [
        (LOGIN, "login page"),
        (page(200), "login page"),
        (page(500), "gateway"),
        (page(302, Location="https://elsewhere.example/"), "redirects are not followed"),
        (page(407), "Proxy-Authorization"),
        (page(429, **{"Retry-After": "3600"}), "--rate"),
        (page(502), "CMS is running"),
    ],
)
def test_a_page_that_stays_is_no_verdict(cmscheck, run, guarded, tmp_path, reply, advice):
    hook, begun = after_the_culprit(reply)
    with mocks.proxy(guarded, hook) as root:
        done = run(
            "--target", root, "--timeout", 2, *mocks.RANGE, "--write-known-failures", tmp_path / "known.yaml"
        )
        begun.clear()
        assert cmscheck("restore", done.out).returncode == 0
    assert mocks.no_verdict(done) and advice in done.results["stopped"]
    assert not (tmp_path / "known.yaml").exists()


@pytest.mark.parametrize("command", [("probe",), ("fuzz", "--seconds", 20)])
def test_a_login_page_ends_a_probe_and_a_campaign(cmscheck, guarded, tmp_path, command):
    writes, walled = itertools.count(1), []

    def hook(call):
        if call.method == "PUT" and next(writes) == (4 if command[0] == "probe" else 60):
            walled.append(call)
        return LOGIN if walled else call.forward()

    with mocks.proxy(guarded, hook) as root:
        done = cmscheck(*command, "--target", root, "--out", tmp_path)
        walled.clear()
        assert cmscheck("restore", tmp_path).returncode == 0
    assert done.returncode == 2 and "login page" in done.stdout + done.stderr
    assert command[0] == "probe" or not json.loads((tmp_path / "campaign.json").read_text())["findings"]


@pytest.mark.parametrize("status", [500, 502, 504])
def test_an_error_page_for_one_request_fails_that_case(run, guarded, status):
    with mocks.proxy(guarded, mocks.at_culprit(lambda call: page(status))) as root:
        done = run("--target", root, *mocks.RANGE)
    assert (done.returncode, [case["verdict"] for case in mocks.failures(done)]) == (1, ["fail"])


def test_an_interrupt_ends_a_wait_but_not_that_of_the_restore(guarded, tmp_path):
    waits = []

    def hook(call):
        if mocks.is_culprit(call) or (len(waits) == 1 and call.body == servers.ORIGINAL):
            waits.append(call)
            return page(429, **{"Retry-After": "1" if call.body == servers.ORIGINAL else "50"})
        return call.forward()

    with mocks.proxy(guarded, hook) as root:
        command = [servers.BINARY, "run", "--no-html", "--out", tmp_path, "--target", root, *mocks.RANGE]
        with servers.running(command, stdout=subprocess.DEVNULL) as process:
            servers.wait_until(lambda: waits)
            process.send_signal(signal.SIGINT)
            assert (process.wait(20), len(waits)) == (2, 2)


def test_a_proxy_that_weakens_etags_is_named(run, guarded):
    def hook(call):
        status, headers, body = call.forward()
        weak = {"ETag": "W/" + headers["ETag"]} if "ETag" in headers else {}
        return status, {**headers, **weak, "Via": "1.1 front"}, body

    with mocks.proxy(guarded, hook) as root:
        done = run("--target", root, *mocks.MIXED)
    assert mocks.no_verdict(done) and "Via: 1.1 front" in done.stdout


def test_a_server_that_loses_writes_is_not_taken_for_a_cache(run, guarded):
    with mocks.proxy(
        guarded, lambda call: (200, {}, b"") if b">255<" in call.body else call.forward()
    ) as root:
        done = run("--target", root, *mocks.RANGE)
    assert done.returncode == 1 and "did not come back" in done.stdout


def test_a_cache_that_ignores_the_query_is_found_by_the_path(run, serve):
    kept = {}

    def hook(call):
        path = call.uri.partition("?")[0]
        status, headers, body = (
            kept.setdefault(path, call.forward()) if call.method == "GET" else call.forward()
        )
        return status, {**headers, "Server": "nginx"}, body

    with mocks.proxy(serve, hook) as root:
        done = run("--target", root, *mocks.RANGE)
    assert mocks.no_verdict(done) and "a cache answered" in done.stdout


@pytest.mark.parametrize("via", [{}, {"Via": "1.1 front"}])
def test_a_filter_s_refusal_is_no_verdict_where_a_proxy_shows(run, guarded, via):
    def hook(call):
        status, headers, body = (
            (403, {}, b'{"message": "blocked"}') if mocks.is_culprit(call) else call.forward()
        )
        return status, {**headers, **via}, body

    with mocks.proxy(guarded, hook) as root:
        [case] = mocks.failures(run("--target", root, *mocks.RANGE))
    assert case["verdict"] == ("error" if via else "fail")
