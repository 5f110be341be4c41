"""Tokens that stop working, in each way and under each command; and the other kinds of credentials."""

import base64
import concurrent.futures
import json
import ssl
import subprocess
import threading
import time
from urllib.parse import urlsplit

import pytest

import mocks
import openid
import servers

CASES = ("--filter", "*/schema/starting-document")
AUTHENTICATION = ("--filter", "rfc4825/authentication")
DOCUMENT = servers.starting_document("mcvideo-service-config").replace("</", "<!-- the operator's --></", 1)


class Lab:
    """A CMS that takes only the issuer's live tokens, and a configuration for it."""

    def __init__(self, folder, behind, issuer):
        self.folder, self.behind, self.issuer = folder, behind, issuer
        self.refusal, self.refused, self.admitted = 401, 0, []
        self.after = lambda call: None
        self.answer = lambda call: call.forward()
        self.lock = threading.Lock()
        servers.request(behind, "PUT", servers.MCVIDEO, DOCUMENT, {"Content-Type": servers.MCVIDEO_TYPE})
        self.original = self.stored()

    def __call__(self, call):
        with self.lock:
            if not self.issuer.admits(call):
                self.refused += 1
                headers = {"Location": "/login", "WWW-Authenticate": "Bearer"}
                return self.refusal, headers, b""
            self.admitted.append(call)
            self.after(call)
        return self.answer(call)

    def stored(self):
        response = servers.request(self.behind, "GET", servers.MCVIDEO)
        assert response.status == 200
        return response.data

    def configure(self, source):
        self.source = source
        if source == "oauth":
            (self.folder / "refresh").write_text(self.issuer.refresh_token())
            (self.folder / "link").symlink_to("refresh")
            text = f"oauth: {{token-endpoint: '{self.issuer.root}token', client-id: lab, "
            text += "refresh-token: {file: link}}"
        elif source == "command":
            command = f'curl -fs --noproxy "*" {self.issuer.root}plain | tee /dev/stderr'
            text = f"bearer: {{command: '{command}'}}"
        else:
            (self.folder / "token").write_text(self.issuer.access_token())
            text = "bearer: {file: token}"
        (self.folder / "target.yaml").write_text(f"root: {self.root}\ncredentials:\n  {text}\n")
        return ("--config", self.folder / "target.yaml")

    def revoke(self, for_good=False):
        self.issuer.live.clear()
        self.issuer.down = for_good
        if self.source == "file" and not for_good:
            (self.folder / "token").write_text(self.issuer.access_token())

    def revoke_at(self, *counts, for_good=False):
        self.after = lambda call: len(self.admitted) in counts and self.revoke(for_good)

    def assert_no_leak(self, done, out):
        texts = [done.stdout, done.stderr, *(p.read_text("latin-1") for p in out.rglob("*") if p.is_file())]
        assert not [secret for secret in self.issuer.secrets for text in texts if secret[-12:] in text]


@pytest.fixture
def lab(tmp_path, serve):
    with openid.Issuer().serving() as issuer:
        made = Lab(tmp_path, serve, issuer)
        with mocks.proxy(serve, made) as made.root:
            yield made


@pytest.mark.parametrize(
    "source, refusal", [("oauth", 401), ("oauth", 403), ("command", 302), ("command", 403), ("file", 401)]
)
def test_a_token_that_dies_early_is_renewed_once_for_all_jobs(run, lab, source, refusal):
    lab.refusal = refusal
    lab.revoke_at(7, 22)
    done = run(*lab.configure(source), *CASES, "--jobs", 5)
    assert done.returncode == 0 and set(done.verdicts.values()) == {"pass"}, done.stdout
    assert lab.issuer.issued == 3 and lab.stored() == lab.original
    lab.assert_no_leak(done, done.out)
    if source == "oauth":
        assert (lab.folder / "link").is_symlink() and (lab.folder / "refresh").stat().st_mode & 0o777 == 0o600
        assert {(lab.folder / "refresh").read_text().strip()} == lab.issuer.refresh_tokens


def test_a_token_is_renewed_while_restoring(run, lab):
    config = lab.configure("oauth")
    assert run(*config, *mocks.RANGE).returncode == 0
    restoring = max(at for at, call in enumerate(lab.admitted) if call.body == DOCUMENT.encode())
    lab.admitted.clear()
    lab.revoke_at(restoring)
    assert run(*config, *mocks.RANGE).returncode == 0
    assert lab.issuer.issued == 3 and lab.stored() == lab.original


@pytest.mark.parametrize("source", ["oauth", "jwt"])
def test_a_token_is_renewed_ahead_of_its_stated_end(run, lab, source):
    config = lab.configure(source.replace("jwt", "command"))
    if source == "oauth":
        lab.issuer.lifetime = 1
    else:
        claims = lambda: openid.base64url(json.dumps({"exp": int(time.time()) + 2}).encode())  # noqa: E731
        lab.issuer.secret = lambda: f"e30.{claims()}.{lab.issuer.issued}"
    lab.issuer.admits = lambda call: True
    lab.after = lambda call: len(lab.admitted) == 3 and time.sleep(1.6)
    assert run(*config, *mocks.RANGE).returncode == 0
    assert lab.admitted[2].headers["Authorization"] != lab.admitted[3].headers["Authorization"]


@pytest.mark.parametrize("source, refusal", [("oauth", 403), ("command", 401), ("env", 302)])
def test_without_a_new_token_no_case_fails_and_restore_finishes_later(run, cmscheck, lab, source, refusal):
    config, lab.refusal = lab.configure(source), refusal
    env = {"CMS_TOKEN": lab.issuer.access_token()}
    if source == "env":
        config[1].write_text(config[1].read_text().replace("file: token", "env: CMS_TOKEN"))
    lab.after = lambda call: mocks.is_culprit(call) and lab.revoke(for_good=True)
    done = run(*config, *mocks.RANGE, "--jobs", 2, env=env)
    assert done.returncode == 2 and "fail" not in done.verdicts.values()
    assert "the administrator" in done.stdout and "cmscheck restore" in done.stdout
    lab.assert_no_leak(done, done.out)
    again = cmscheck("restore", done.out, env=env)
    assert again.returncode == 2 and "the backup is kept" in again.stderr and lab.stored() != lab.original

    lab.issuer.down = False
    lab.revoke_at(*([] if source == "env" else [len(lab.admitted) + 1]))
    assert cmscheck("restore", done.out, env={"CMS_TOKEN": lab.issuer.access_token()}).returncode == 0
    assert lab.stored() == lab.original


def test_a_forbidden_write_is_the_cms_s_answer_and_costs_no_token(run, lab):
    lab.refusal = 403
    lab.answer = mocks.at_culprit(lambda call: (403, {}, b""))
    done = run(*lab.configure("command"), *mocks.RANGE)
    assert any(" 403" in " " + case.get("actual", "") for case in done.cases.values())
    assert done.returncode != 2 and lab.issuer.issued == 1


def test_tokens_old_and_new_that_a_server_echoes_are_blanked(run, lab):
    lab.revoke_at(3)
    lab.answer = mocks.at_culprit(lambda call: (500, {}, " ".join(lab.issuer.secrets).encode()))
    done = run(*lab.configure("oauth"), *mocks.RANGE)
    assert done.returncode == 1 and "[secret] [secret]" in (done.out / "results.json").read_text()
    lab.assert_no_leak(done, done.out)


def test_processes_share_a_refresh_token_that_works_once(run, lab):
    config, grant = lab.configure("oauth"), lab.issuer.is_granted
    lab.issuer.is_granted = lambda form: time.sleep(0.2) or grant(form)
    with concurrent.futures.ThreadPoolExecutor() as pool:
        probing = ("--read-only", "--filter", "rfc4825/capabilities")
        runs = [pool.submit(run, *config, *probing, out=lab.folder / f"out{at}") for at in range(3)]
    assert [done.result().returncode for done in runs] == [0] * 3 and lab.issuer.issued == 3


def test_the_provider_is_trusted_by_the_configured_ca_and_not_followed_elsewhere(run, lab, certificates):
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificates / "server.pem", certificates / "server.key")
    with lab.issuer.serving(tls):
        config = lab.configure("oauth")
        text = config[1].read_text() + f"tls: {{ca: {certificates}/server.pem}}\n"
        config[1].write_text(text)
        assert run(*config, *mocks.RANGE).returncode == 0
        with mocks.proxy(
            lab.behind, lambda call: (307, {"Location": lab.issuer.root + "token"}, b"")
        ) as moved:
            config[1].write_text(text.replace(lab.issuer.root, moved))
            done = run(*config, *mocks.RANGE)
    assert done.returncode == 2 and "redirects are not followed" in done.stdout and lab.issuer.issued == 1


def test_a_probe_goes_on_with_a_new_token(cmscheck, lab, tmp_path):
    lab.revoke_at(4)
    done = cmscheck("probe", *lab.configure("command"), "--out", tmp_path / "out")
    assert done.returncode == 0 and lab.issuer.issued == 2 and lab.stored() == lab.original


def test_a_configuration_written_elsewhere_keeps_the_refresh_token(run, cmscheck, lab, tmp_path):
    lab.revoke_at(4, 40)
    written, out = tmp_path / "another folder/full.yaml", tmp_path / "out"
    done = cmscheck("probe", *lab.configure("oauth"), "--out", out, "--write-config", written)
    assert done.returncode == 0 and lab.issuer.issued == 3, done.stdout + done.stderr
    lab.assert_no_leak(done, written.parent)
    assert set(run("--config", written, *CASES).verdicts.values()) == {"pass"}
    assert lab.stored() == lab.original


@pytest.mark.parametrize("for_good", [False, True])
def test_a_dead_token_is_no_finding(cmscheck, lab, tmp_path, for_good):
    lab.refusal, out = 403, tmp_path / "out"
    lab.revoke_at(120, for_good=for_good)  # past the backup, which takes some dozens
    done = cmscheck("fuzz", *lab.configure("oauth"), "--seconds", 1, "--jobs", 2, "--seed", 1, "--out", out)
    assert done.returncode == (2 if for_good else 0) and "No findings" in done.stdout, (
        done.stdout + done.stderr
    )
    assert lab.issuer.issued == (1 if for_good else 2)
    assert ("cmscheck restore" in done.stdout) if for_good else (lab.stored() == lab.original)
    lab.assert_no_leak(done, out)


def test_a_replay_goes_on_with_a_new_token(cmscheck, lab, tmp_path):
    out, lab.refusal = tmp_path / "out", 403
    lab.answer = lambda call: None if call.method == "PUT" and call.uri == servers.MCVIDEO else call.forward()
    servers.request(lab.behind, "DELETE", servers.MCVIDEO)
    assert cmscheck("fuzz", *lab.configure("oauth"), "--seconds", 1, "--out", out).returncode == 1
    lab.answer, before = lambda call: call.forward(), lab.issuer.issued
    lab.revoke_at(len(lab.admitted) + 2)
    done = cmscheck("replay", next((out / "findings").iterdir()), "--out", out)
    assert done.returncode == 0 and lab.issuer.issued == before + 2


def test_basic_is_sent_and_a_wrong_password_is_basic_too(run, serve, tmp_path):
    (tmp_path / "target.yaml").write_text("credentials: {basic: {user: ann, password: {env: CMS_PASSWORD}}}")
    right, seen = "Basic " + base64.b64encode(b"ann:pass word").decode(), set()

    def cms(call):
        seen.add(given := call.headers.get("Authorization", "none"))
        if given != right:
            return 401, {"WWW-Authenticate": 'Basic realm="a"'}, b""
        return (500, {}, given.encode()) if mocks.is_culprit(call) else call.forward()

    env = {"CMS_PASSWORD": "pass word"}
    with mocks.proxy(serve, cms) as root:
        done = run(
            "--target", root, "--config", tmp_path / "target.yaml", *AUTHENTICATION, *mocks.RANGE, env=env
        )
        [failed] = mocks.failures(done)
        again = subprocess.run(failed["curl"], shell=True, capture_output=True, text=True, env=env)
    assert sorted(given.split()[0] for given in seen) == ["Basic", "Basic", "none"]
    assert right in again.stdout and right[6:] not in (done.out / "results.json").read_text()


def test_nginx_s_page_for_a_missing_certificate_is_a_refusal(run, serve, certificates, tmp_path):
    (tmp_path / "target.yaml").write_text(
        "tls: {ca: K/server.pem, certificate: K/client.pem, key: K/client.key}".replace(
            "K/", f"{certificates}/"
        )
    )
    front = servers.nginx(
        tmp_path, "nginx-certificates.conf", KEYS=certificates, BEHIND=urlsplit(serve).netloc
    )
    with front as root:
        done = run(
            "--target", root.replace("http", "https"), "--config", tmp_path / "target.yaml", *AUTHENTICATION
        )
    assert set(done.verdicts.values()) == {"pass"}
