"""OpenID providers on loopback, a mock and Glewlwyd, and a user who logs in at them."""

import base64
import contextlib
import hashlib
import json
import re
import secrets
import sqlite3
import subprocess
import threading
import time
from urllib.parse import parse_qsl, urlencode, urlsplit

import mocks
import servers

SCOPES = [f"3gpp:mc:{service}_config_management_service" for service in ("ptt", "video", "data")]


def base64url(data):
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


def query_of(address):
    return dict(parse_qsl(urlsplit(address).query))


def visit(address, headers=()):
    url = urlsplit(address)
    return servers.request(f"http://{url.netloc}", "GET", f"{url.path}?{url.query}", headers=headers)


class Issuer:
    """Hands out tokens and knows which work. A refresh token works once."""

    def __init__(self, lifetime=3600):
        self.lifetime, self.lock = lifetime, threading.Lock()
        self.secrets, self.live, self.refresh_tokens, self.codes = [], {}, set(), {}
        self.issued, self.down, self.calls = 0, False, []

    def secret(self):
        self.secrets.append("eyJhbGciOi" + secrets.token_hex(16))
        return self.secrets[-1]

    def access_token(self):
        self.issued += 1
        token = self.secret()
        self.live[token] = time.monotonic() + self.lifetime
        return token

    def refresh_token(self):
        self.refresh_tokens.add(token := self.secret())
        return token

    def admits(self, call):
        return (
            self.live.get(call.headers.get("Authorization", "").removeprefix("Bearer "), 0) > time.monotonic()
        )

    def authorize(self, address):
        """Returns where the browser is sent after a login at that address."""
        query = query_of(address)
        self.codes[code := self.secret()] = (query["code_challenge"], query["redirect_uri"])
        return query["redirect_uri"] + "?" + urlencode({"code": code, "state": query["state"]})

    def is_granted(self, form):
        if form["grant_type"] == "authorization_code":
            challenge = base64url(hashlib.sha256(form["code_verifier"].encode()).digest())
            return self.codes.pop(form["code"], None) == (challenge, form["redirect_uri"])
        known = form["refresh_token"] in self.refresh_tokens
        self.refresh_tokens.discard(form["refresh_token"])
        return known

    def __call__(self, call):
        with self.lock:
            self.calls.append(call)
            if call.uri == ".well-known/openid-configuration":
                found = {
                    "token_endpoint": self.root + "token",
                    "authorization_endpoint": self.root + "auth?a=b",
                }
                return 200, {}, json.dumps(found).encode()
            if self.down or (
                call.uri == "token" and not self.is_granted(dict(parse_qsl(call.body.decode())))
            ):
                refusal = {"error": "invalid_grant", "error_description": self.secret()}
                return 400, {}, json.dumps(refusal).encode()
            if call.uri == "plain":
                return 200, {}, self.access_token().encode() + b"\n"
            answer = {"access_token": self.access_token(), "refresh_token": self.refresh_token()}
            answer |= {"id_token": self.secret(), "expires_in": self.lifetime}
            return 200, {}, json.dumps(answer).encode()

    @contextlib.contextmanager
    def serving(self, tls=None):
        with mocks.proxy("http://127.0.0.1/", self, tls) as self.root:
            yield self


@contextlib.contextmanager
def login(config, *arguments):
    """Yields `cmscheck login` as it waits, with the `address` that it has printed."""
    command = [servers.BINARY, "login", "--config", config, "--timeout", 30, *arguments]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with servers.running(command, text=True, **pipes) as process:
        opening = "".join(process.stdout.readline() for _ in range(3))
        assert "open this address" in opening, opening
        process.address = re.search(r"https?://\S+", opening)[0]
        yield process


class Glewlwyd:
    """With the client `lab` and the user `ann`, who has logged in with her browser and given her consent."""

    def __init__(self, port):
        self.api = f"http://127.0.0.1:{port}/api/"
        self.issuer, self.browser = self.api + "oidc", None

    def call(self, method, path, body, cookie=()):
        headers = {"Content-Type": "application/json", **dict(cookie)}
        response = servers.request(self.api, method, path, json.dumps(body), headers)
        assert response.status == 200, (path, response.status, response.data)
        return response

    def session(self, user):
        response = self.call("POST", "auth/", {"username": user, "password": "password"})
        return {"Cookie": response.getheader("Set-Cookie").split(";")[0]}

    def provision(self, redirect_uri, lifetime):
        admin, scopes = self.session("admin"), ["openid", *SCOPES]
        for scope in SCOPES:
            self.call("POST", "scope/", {"name": scope, "password_required": True}, admin)
        settings = {
            "iss": self.issuer,
            "jwt-type": "sha",
            "jwt-key-size": "256",
            "key": secrets.token_hex(32),
        }
        settings |= {"access-token-duration": lifetime, "refresh-token-duration": 600, "code-duration": 60}
        settings |= {"auth-type-code-enabled": True, "auth-type-refresh-enabled": True}
        settings |= {"pkce-allowed": True, "pkce-required": True, "refresh-token-one-use": "always"}
        self.call("POST", "mod/plugin/", {"module": "oidc", "name": "oidc", "parameters": settings}, admin)
        client = {"client_id": "lab", "confidential": False, "redirect_uri": [redirect_uri], "scope": []}
        self.call("POST", "client/", {**client, "authorization_type": ["code", "refresh_token"]}, admin)
        self.call("POST", "user/", {"username": "ann", "password": "password", "scope": scopes}, admin)
        self.browser = self.session("ann")
        self.call("PUT", "auth/grant/lab", {"scope": " ".join(scopes)}, self.browser)

    def authorize(self, address):
        """Its login page adds `g_continue` once the user is known."""
        return visit(address + "&g_continue", self.browser).getheader("Location")

    def admits(self, call):
        headers = {"Authorization": call.headers.get("Authorization", "")}
        return servers.request(self.issuer, "GET", "/userinfo", headers=headers).status == 200


@contextlib.contextmanager
def glewlwyd(folder, redirect_uri, lifetime):
    prefix, port = servers.peer_prefix("glewlwyd", "usr/bin"), servers.free_port()
    with contextlib.closing(sqlite3.connect(folder / "glewlwyd.db")) as database:
        database.execute("pragma synchronous = off")
        database.execute("pragma journal_mode = wal")
        database.executescript(
            (prefix / "usr/share/dbconfig-common/data/glewlwyd/install/sqlite3").read_text()
        )
    (folder / "none").mkdir()
    text = (servers.PEERS / "glewlwyd.conf").read_text()
    for name, value in {"PORT": port, "PREFIX": prefix, "FOLDER": folder}.items():
        text = text.replace(f"@{name}@", str(value))
    (folder / "glewlwyd.conf").write_text(text)
    libraries = next(prefix.glob("usr/lib/*/libulfius.so*")).parent
    command = [
        "env",
        f"LD_LIBRARY_PATH={libraries}",
        prefix / "usr/bin/glewlwyd",
        "-c",
        folder / "glewlwyd.conf",
    ]
    with servers.listening(command, port, folder):
        provider = Glewlwyd(port)
        provider.provision(redirect_uri, lifetime)
        yield provider
