"""Credentials, headers, redirects and the rate limit."""

import ssl
import subprocess
import time

import pytest

import mocks
import servers

SECRET = "s3cret-" + "0123456789" * 20
AUTHENTICATION = ("--filter", "rfc4825/authentication")


@pytest.fixture
def configure(tmp_path, monkeypatch):
    monkeypatch.setenv("CMS_SECRET", SECRET)
    (tmp_path / "secret").write_text(SECRET + "\n")

    def write(text):
        (tmp_path / "target.yaml").write_text(text)
        return ("--config", tmp_path / "target.yaml")

    return write


@pytest.mark.parametrize(
    "credentials", ["bearer: {env: CMS_SECRET}", "digest: {user: ann, password: {file: secret}}"]
)
def test_credentials_are_sent_and_a_write_without_them_must_be_turned_away(
    run, baseline, configure, serve, credentials
):
    config = configure(f"credentials:\n  {credentials}\n")
    with servers.reference(*config) as root:
        done = run("--target", root, *config)
        anonymous = run("--target", root, *mocks.RANGE)
    assert done.returncode == 0 and baseline.verdicts.items() < done.verdicts.items()
    assert anonymous.returncode == 2 and "credentials" in anonymous.stdout
    open_to_all = run("--target", serve, *config, *AUTHENTICATION)
    assert [cause["harm"] for cause in open_to_all.results["causes"]] == ["access"]
    unguarded = open_to_all.verdicts
    assert len(unguarded) > 20
    assert unguarded == {name: "warn" if "/get-" in name else "fail" for name in unguarded}


def test_a_client_certificate(run, configure, certificates, serve):
    tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH, cafile=certificates / "client.pem")
    tls.load_cert_chain(certificates / "server.pem", certificates / "server.key")
    config = configure(
        f"tls:\n  ca: {certificates}/server.pem\n"
        f"  certificate: {certificates}/client.pem\n  key: {certificates}/client.key\n"
    )
    for demand, status in ((ssl.CERT_REQUIRED, 0), (ssl.CERT_OPTIONAL, 1)):
        tls.verify_mode = demand
        with mocks.proxy(serve, lambda call: call.forward(), tls) as root:
            assert run("--target", root, *config, *AUTHENTICATION).returncode == status


def test_secrets_reach_the_server_and_the_reproducer_and_no_output(cmscheck, configure, serve, tmp_path):
    config = configure(
        'credentials: {bearer: {env: CMS_SECRET}}\nheaders: {X-Key: {file: secret}, X-Lab: "it\'s $b"}\n'
    )
    seen = []

    def echo(call):
        seen.append(call.headers)
        return 500, {"X-Echo": call.headers["Authorization"]}, f"you sent {call.headers['X-Key']}".encode()

    with mocks.proxy(serve, mocks.at_culprit(echo)) as root:
        done = cmscheck(
            "run",
            "--target",
            root,
            *config,
            *mocks.RANGE,
            "--out",
            tmp_path / "out",
            "--write-known-failures",
            tmp_path / "out/known.yaml",
        )
        [failed] = mocks.failures(servers.with_results(done, tmp_path / "out"))
        subprocess.run(failed["curl"], shell=True, check=True, capture_output=True)
    assert len(seen) == 2
    for headers in seen:
        assert (headers["Authorization"], headers["X-Key"], headers["X-Lab"]) == (
            f"Bearer {SECRET}",
            SECRET,
            "it's $b",
        )
    written = [path.read_text() for path in (tmp_path / "out").rglob("*.*")]
    assert len(written) >= 5 and not any(SECRET[:12] in text for text in (done.stdout, done.stderr, *written))


def test_a_redirect_is_not_followed(run, serve):
    visits = []
    with mocks.proxy(serve, lambda call: visits.append(call) or call.forward()) as other:
        with mocks.proxy(
            serve, mocks.at_culprit(lambda call: (307, {"Location": other + call.uri}, b""))
        ) as root:
            [failed] = mocks.failures(run("--target", root, *mocks.RANGE))
    assert "redirect" in failed["message"] and not visits


def test_the_rate_limit_holds_across_jobs(run, serve):
    times = []
    with mocks.proxy(serve, lambda call: times.append(time.monotonic()) or call.forward()) as root:
        start = time.monotonic()
        done = run("--target", root, "--filter", "*/schema/starting-document", "--rate", 25, "--jobs", 5)
    assert done.results["requests"] == len(times) > 20
    assert all(moment - start >= count / 25 for count, moment in enumerate(sorted(times)))


def test_being_turned_away_midway_is_no_failure_and_no_known_one(run, serve, tmp_path):
    (tmp_path / "known.yaml").write_text("known-failures: {9.4.2.6: a bug}")
    calls = []

    def hook(call):
        calls.append(call)
        return (401, {}, b"") if len(calls) in (8, 11) else call.forward()

    with mocks.proxy(serve, hook) as root:
        done = run("--target", root, *mocks.RANGE, "--known-failures", tmp_path / "known.yaml")
    assert [case["verdict"] for case in mocks.failures(done)] == ["error", "error"]
    assert done.returncode == 2 and "`credentials`" in done.stdout


@pytest.mark.parametrize("status", [302, 401, 403, 503])
def test_a_server_that_never_lets_us_in_gets_no_verdict(run, serve, status):
    with mocks.proxy(serve, lambda call: (status, {}, b"")) as root:
        done = run("--target", root)
    assert (done.returncode, set(done.verdicts.values())) == (2, {"error"})
    assert f"GET got {status}" in done.stdout


def test_listing_the_cases_needs_no_secret(cmscheck, configure):
    done = cmscheck("list", *configure("credentials: {bearer: {env: CMS_NOT_SET}}"), *AUTHENTICATION)
    assert done.returncode == 0 and "get-without" in done.stdout
