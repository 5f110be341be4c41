"""A fault at each request of a short run, probe and campaign in turn never loses the operator's document.

Each request meets FAULTS_EACH of the faults, drawn with a fixed seed. CMSCHECK_FAULTS=9 tries them all.
"""

import os
import random
import signal
import subprocess

import pytest

import mocks
import servers
from test_backup import THEIRS

FAULTS_EACH = int(os.environ.get("CMSCHECK_FAULTS", 1))
XML = {"Content-Type": servers.MCVIDEO_TYPE}
OLDER = THEIRS.replace(b">3</min", b">44</min")
OTHER_TYPES = ["mcptt-service-config", "mcdata-service-config", "mcvideo-ue-config", "mcvideo-user-profile"]
CAMPAIGN_WRITES = 6
COMMANDS = {
    "run": [
        "run",
        "--no-html",
        "--filter",
        "9.4.2.6/auid/unknown",
        "--filter",
        "9.4.2.6/alias-length-range/node",
    ]
    + ["--filter", "rfc4825/delete/mcvideo-service-config/status"],
    "probe": ["probe"],
    "campaign": ["fuzz", "--seconds", 60, "--seed", 1, "--seeds", "seeds"],
}


class Trial:
    """One command through a proxy that spoils one request."""

    def __init__(self, server, folder, position=None, fault=None):
        self.server, self.folder, self.position, self.fault = server, folder, position, fault
        self.count, self.writes, self.token, self.process = 0, 0, "first-token", None
        self.earlier = {servers.MCVIDEO: [(200, {**XML, "ETag": '"older"'}, OLDER)]}
        self.random = random.Random(position)

    def drop_before(self, call):
        return None

    def drop_after(self, call):
        call.forward()

    def cut(self, call):
        status, headers, body = call.forward()
        return status, headers, body[: len(body) // 2]

    def stale(self, call):
        now = call.forward()
        earlier = [reply for reply in self.earlier.get(call.uri, []) if reply[2] != now[2]]
        return self.random.choice([*earlier, (404, {}, b"")]) if call.method == "GET" else now

    def page(self, call):
        return self.random.choice([200, 404, 502]), {"Content-Type": "text/html"}, b"<html>gateway</html>"

    def too_large(self, call):
        return 413, {}, b""

    def throttled(self, call):
        return 429, {"Retry-After": "0"}, b""

    def expired(self, call):
        self.token = "second-token"
        (self.folder / "token").write_text(self.token)
        return 401, {}, b""

    def kill(self, call):
        if self.random.random() < 0.5:
            call.forward()
        self.process.kill()

    def __call__(self, call):
        self.count += 1
        self.writes += call.method == "PUT" and call.body != THEIRS
        if self.writes == CAMPAIGN_WRITES and self.process.args[1] == "fuzz":
            self.writes += 1
            self.process.send_signal(signal.SIGINT)
        if self.count == self.position:
            return self.fault(self, call)
        if call.headers.get("Authorization") != f"Bearer {self.token}":
            return 401, {}, b""
        reply = call.forward()
        if call.method == "GET":
            self.earlier.setdefault(call.uri, []).append(reply)
        return reply

    def start(self, arguments):
        words = [str(word) for word in (servers.BINARY, *arguments)]
        environment = {**os.environ, "XDG_STATE_HOME": str(self.folder)}
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        self.process = subprocess.Popen(words, cwd=self.folder, env=environment, **options)
        output = self.process.communicate(timeout=120)[0]
        return self.process.returncode, output

    def play(self, command):
        """Returns what is wrong afterwards, or nothing."""
        (self.folder / "seeds").mkdir(parents=True)
        (self.folder / "seeds/start").write_text(servers.starting_document("mcvideo-service-config"))
        (self.folder / "token").write_text(self.token)
        assert servers.request(self.server, "PUT", servers.MCVIDEO, THEIRS, XML).status < 300
        with mocks.proxy(self.server, self) as root:
            (self.folder / "target.yaml").write_text(
                f"root: {root}\nwithout: {OTHER_TYPES}\ncredentials: {{bearer: {{file: token}}}}\n"
            )
            status, output = self.start([*COMMANDS[command], "--config", "target.yaml", "--out", "out"])
            if (status < 0 and (self.folder / "out/backup").exists()) or "cmscheck restore" in output:
                status, output = self.start(["restore", "out"])
        if servers.request(self.server, "GET", servers.MCVIDEO).data == THEIRS:
            return None
        copies = [path for path in self.folder.rglob("document-*.xml") if path.read_bytes() == THEIRS]
        if status == 2 and any(path.name in output for path in copies):
            return None
        return f"{self.fault.__name__} at request {self.position}: status {status}\n{output}"


FAULTS = [
    getattr(Trial, name)
    for name in "drop_before drop_after cut stale page too_large throttled expired kill".split()
]


@pytest.mark.parametrize("command", COMMANDS)
def test_the_original_is_on_the_server_or_else_on_disk_and_announced(serve, tmp_path, command):
    plain = Trial(serve, tmp_path / "plain", fault=Trial.kill)
    assert plain.play(command) is None and plain.writes >= 3
    draw = random.Random(command)
    trials = [(at, fault) for at in range(1, plain.count + 1) for fault in draw.sample(FAULTS, FAULTS_EACH)]
    wrong = [
        Trial(serve, tmp_path / str(number), *trial).play(command) for number, trial in enumerate(trials)
    ]
    print(f"{command}: {plain.count} requests, {len(trials)} trials")
    assert "\n".join(filter(None, wrong)) == ""
