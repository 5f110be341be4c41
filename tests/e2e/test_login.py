"""cmscheck login, at a mock and at Glewlwyd."""

import base64
import time

import pytest

import mocks
import openid
import servers


@pytest.fixture
def issuer():
    with openid.Issuer().serving() as serving:
        yield serving


@pytest.fixture
def config(tmp_path, issuer):
    def write(more="", party="credentials: {oauth: {%s}}"):
        keys = f"issuer: '{issuer.root}', client-id: lab, refresh-token: {{file: kept/token}}, {more}"
        (tmp_path / "target.yaml").write_text(party % keys)
        return tmp_path / "target.yaml"

    return write


def test_the_redirect_arrives_on_loopback_and_only_with_the_right_state(config, issuer, tmp_path):
    with openid.login(config()) as process:
        query = openid.query_of(process.address)
        assert query["scope"].split() == ["openid", *openid.SCOPES] and query["a"] == "b"
        assert (query["acr_values"], query["code_challenge_method"]) == ("3gpp:acr:password", "S256")
        assert openid.visit(issuer.authorize(process.address) + "x").status == 400
        assert issuer.issued == 0
        assert openid.visit(issuer.authorize(process.address)).status == 200
        output = process.stdout.read()
        assert process.wait() == 0, output
    assert {(tmp_path / "kept/token").read_text().strip()} == issuer.refresh_tokens
    assert (tmp_path / "kept/token").stat().st_mode & 0o777 == 0o600
    assert not any(secret in output for secret in issuer.secrets)


def test_an_identity_with_a_client_secret_pastes_the_address(config, issuer, tmp_path):
    (tmp_path / "secret").write_text("a b")
    party = "credentials: {bearer: {env: CMS_NOT_SET}}\nidentities: {user: {oauth: {%s}}}"
    path = config("redirect-uri: 'lab.app:/done', client-secret: {file: secret}", party)
    with openid.login(path, "--identity", "user") as process:
        process.communicate("nonsense\n" + issuer.authorize(process.address))
    assert (
        process.returncode == 0 and {(tmp_path / "kept/token").read_text().strip()} == issuer.refresh_tokens
    )
    assert issuer.calls[-1].headers["Authorization"] == "Basic " + base64.b64encode(b"lab:a%20b").decode()


@pytest.mark.parametrize(
    "answer, cause",
    [("error=access_denied", "refused the login: access_denied"), ("code=x", "400 invalid_grant")],
)
def test_a_refused_login_keeps_the_old_token(config, issuer, tmp_path, answer, cause):
    (tmp_path / "kept").mkdir()
    (tmp_path / "kept/token").write_text("old")
    with openid.login(config()) as process:
        process.stdin.write(f"http://localhost/?{answer}&state={openid.query_of(process.address)['state']}\n")
        process.stdin.close()
        output = process.stdout.read()
        assert process.wait() == 2 and cause in output
    assert (tmp_path / "kept/token").read_text() == "old"
    assert not any(secret in output for secret in issuer.secrets)


def test_what_is_missing_is_named(cmscheck, config, serve):
    for arguments, cause in [
        (("login", "--config", config(), "--identity", "user"), 'no "user" under `identities`'),
        (("login", "--config", config(), "--timeout", 0.1), "nobody logged in within 0.1 s"),
        (("run", "--config", config(), "--target", serve, *mocks.RANGE), "run `cmscheck login --config"),
    ]:
        done = cmscheck(arguments, input="")
        assert done.returncode == 2 and cause in done.stdout + done.stderr


def test_two_runs_outlive_the_tokens_of_a_real_provider(run, serve, tmp_path):
    lifetime, redirect, config = 2, f"http://127.0.0.1:{servers.free_port()}/done", tmp_path / "target.yaml"
    with openid.glewlwyd(tmp_path, redirect, lifetime) as provider:
        config.write_text(
            f"credentials:\n  oauth:\n    issuer: {provider.issuer}\n    client-id: lab\n"
            f"    redirect-uri: {redirect}\n    refresh-token: {{file: admin.token}}\n"
        )
        with openid.login(config) as process:
            assert openid.visit(provider.authorize(process.address)).status == 200
            assert process.wait() == 0, process.stdout.read()
        refresh_tokens = {(tmp_path / "admin.token").read_text()}
        for _ in range(2):
            admitted = []

            def cms(call):
                if not provider.admits(call):
                    return 401, {"WWW-Authenticate": "Bearer"}, b""
                admitted.append(call)
                if len(admitted) == 5:
                    servers.wait_until(lambda: time.sleep(0.1) or not provider.admits(call))
                return call.forward()

            with mocks.proxy(serve, cms) as root:
                done = run("--target", root, "--config", config, *mocks.RANGE)
            assert done.returncode == 0 and set(done.verdicts.values()) <= {"pass", "skip"}, done.stdout
            assert admitted[0].headers["Authorization"] != admitted[-1].headers["Authorization"]
            refresh_tokens.add((tmp_path / "admin.token").read_text())
        assert len(refresh_tokens) == 3
