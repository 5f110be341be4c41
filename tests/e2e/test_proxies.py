"""Behind real nginx, Varnish and HAProxy the reference gets the same verdicts as without them, or none."""

import contextlib
from urllib.parse import urlsplit

import pytest

import mocks
import servers

PROTOCOL = ("--clause", "rfc4825", *(f"--skip=*/{name}/*" for name in ("mcptt-*", "mcdata-*", "mcvideo-u*")))
CACHE = "proxy_cache kept; proxy_cache_valid 200 404 1m;"
DEAF_CACHE = CACHE + "proxy_ignore_headers Cache-Control;"


def front(folder, behind, settings, listen=""):
    values = {"BEHIND": urlsplit(behind).netloc, "SETTINGS": settings, "LISTEN": listen}
    return servers.nginx(folder, "nginx-front.conf", **values)


def test_nginx_that_compresses(run, baseline, guarded, tmp_path):
    with front(tmp_path, guarded, "gzip on; gzip_types *; gzip_min_length 1; gzip_proxied any;") as root:
        assert mocks.same_verdicts(run("--target", root, *PROTOCOL), baseline)


def test_nginx_that_limits_requests(run, baseline, guarded, tmp_path):
    with front(tmp_path, guarded, "limit_req zone=slow;") as root:
        done = run("--target", root, *mocks.RANGE[:2], "--filter", "*/schema/starting-document", "--jobs", 3)
    assert mocks.same_verdicts(done, baseline) and "throttled" in mocks.causes(done)


def test_nginx_that_asks_for_a_certificate(run, guarded, tmp_path, certificates):
    settings = f"ssl_certificate {certificates}/server.pem; ssl_certificate_key {certificates}/server.key;"
    settings += (
        f"ssl_client_certificate {certificates}/client.pem; ssl_verify_client on; keepalive_requests 7;"
    )
    tls = f"ca: {certificates}/server.pem, certificate: {certificates}/client.pem"
    tls += f", key: {certificates}/client.key"
    (tmp_path / "target.yaml").write_text(f"tls: {{{tls}}}")
    with front(tmp_path, guarded, settings, "ssl") as root:
        done = run(
            "--target", root.replace("http", "https"), "--config", tmp_path / "target.yaml", *mocks.MIXED
        )
    assert (done.returncode, set(done.verdicts.values()) - {"observed"}) == (0, {"pass"})


@pytest.mark.parametrize(
    "settings", [CACHE, DEAF_CACHE, DEAF_CACHE + "add_header X-Cache $upstream_cache_status;"]
)
def test_nginx_that_caches(run, guarded, tmp_path, settings):
    with front(tmp_path, guarded, settings) as root:
        done = run("--target", root, *PROTOCOL)
    assert mocks.no_verdict(done) and "a cache" in done.stdout and not done.results["unrestored"]


@pytest.mark.parametrize(
    "settings",
    [
        'proxy_set_header If-Match "";',
        "proxy_hide_header ETag;",
        "if ($request_method = HEAD) { return 403; }",
    ],
)
def test_nginx_that_meddles(run, guarded, tmp_path, settings):
    with front(tmp_path, guarded, settings) as root:
        done = run("--target", root, *PROTOCOL)
    assert mocks.no_verdict(done) and "Server: nginx" in done.stdout


def test_a_wrong_server_still_fails_behind_nginx(run, guarded, tmp_path):
    with mocks.proxy(guarded, mocks.at_culprit(lambda call: (200, {}, b""))) as wrong:
        with front(tmp_path, wrong, "") as root:
            done = run("--target", root, *mocks.RANGE)
    assert (done.returncode, done.results["summary"]["fail"]) == (1, 1)


def test_varnish_as_it_comes(run, guarded, tmp_path):
    with servers.varnish(tmp_path, guarded) as root:
        done = run("--target", root, *PROTOCOL)
    assert mocks.no_verdict(done) and "X-Varnish" in done.stdout and not done.results["unrestored"]


def test_varnish_that_passes(run, baseline, guarded, tmp_path):
    with servers.varnish(tmp_path, guarded, "sub vcl_recv { return (pass); }") as root:
        assert mocks.same_verdicts(run("--target", root, *PROTOCOL), baseline)


def test_haproxy(run, baseline, guarded, tmp_path):
    with servers.haproxy(tmp_path, guarded) as root:
        assert mocks.same_verdicts(run("--target", root, *PROTOCOL), baseline)


def test_haproxy_whose_back_end_stops(cmscheck, run, guarded, tmp_path):
    def stop(call):
        call.server.shutdown()
        call.server.socket.close()

    with contextlib.ExitStack() as stack:
        back_end = stack.enter_context(mocks.proxy(guarded, mocks.at_culprit(stop)))
        root = stack.enter_context(servers.haproxy(tmp_path, back_end))
        done = run("--target", root, "--timeout", 2, *mocks.RANGE)
    assert mocks.no_verdict(done) and "check that the CMS is running" in done.stdout
    assert cmscheck("restore", done.out, "--target", guarded).returncode == 0
