"""`cmscheck fuzz` and `replay` on a careless server that the test starts on loopback."""

import json
import re
import shutil
import threading
import time
from collections.abc import Iterator
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import jsonschema
import pytest
from fuzz_support import BUILD, ROOT, cmscheck, run, summary_in

UE_CONFIG = "/org.3gpp.mcvideo.ue-config/users/sip:user@example.org/cmscheck-ue"
ONLY_UE = [f"--without={name}" for name in ("node-operations", "mcptt-service-config", "mcvideo-user-profile",
                                            "mcvideo-service-config", "mcdata-service-config")]
TOKEN = "token-that-must-not-be-saved"


class Careless(ThreadingHTTPServer):
    """Stores whatever it is sent, but fails on a comment, and then repeats the request's credentials."""

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), Handler)
        self.documents = {UE_CONFIG: b"<what-was-there/>"}
        self.requests: list[tuple[float, str, str]] = []
        self.fails_on = b"<!--"
        self.locks_on = b"never sent"  # it stores this one, and lets no PUT in from then on
        self.page: tuple[int, bytes] | None = None  # in place of that failure
        self.status_of_put = 200
        self.takes = b"never sent"  # whatever that status is
        self.root = f"http://127.0.0.1:{self.server_port}/"


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    wbufsize = -1
    disable_nagle_algorithm = True
    server: Careless

    def answer(self) -> None:
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        documents, path = self.server.documents, self.path.partition("?")[0]
        self.server.requests.append((time.monotonic(), self.command, path))
        status, reply = (200 if path in documents else 404), b""
        if self.command == "GET":
            reply = documents.get(path, b"")
        elif self.command == "DELETE":
            documents.pop(path, None)
        elif self.command == "PUT" and self.server.fails_on in body:
            status, reply = self.server.page or (500, f"failed for {self.headers['Authorization']}".encode())
        elif self.command == "PUT" and self.server.locks_on in (body, documents.get(path)):
            status = 401
            documents[path] = self.server.locks_on
        elif self.command == "PUT":
            status = 200 if self.server.takes in body else self.server.status_of_put
            if status not in (409, 415):
                documents[path] = body
        self.send_response(status)
        self.send_header("Content-Length", str(len(reply)))
        self.end_headers()
        self.wfile.write(reply)

    do_GET = do_HEAD = do_PUT = do_DELETE = answer

    def log_message(self, format: str, *args: object) -> None:
        pass


@pytest.fixture
def server() -> Iterator[Careless]:
    with Careless() as started:
        threading.Thread(target=started.serve_forever, args=(0.02,), daemon=True).start()
        yield started
        started.shutdown()


@pytest.fixture
def seeds(tmp_path: Path) -> Path:
    (tmp_path / "seeds").mkdir()
    (tmp_path / "seeds/a").write_text(
        '<mcvideo-UE-configuration xmlns="urn:3gpp:mcvideo:mcvideoUEConfig:1.0"><name>n<!-- c --></name>'
        "<anyExt/></mcvideo-UE-configuration>")
    return tmp_path / "seeds"


def crash_on(steps: str, root: str, folder: Path) -> Path:
    """Writes a finding as a campaign on that server would."""
    folder.mkdir()
    (folder / "input").write_text("%% requests 1 mcvideo-ue-config\n" + steps)
    target = {"kind": "http", "location": root, "fuzzer": "", "black_box": False, "config": "",
              "edition": "base", "without": [], "timeout": 10, "rate": 0}
    (folder / "finding.json").write_text(json.dumps({
        "format": 1, "kind": "crash", "title": "gone", "signature": "crash", "expected": "", "actual": "",
        "detail": "", "requirement": "", "seconds": 1, "count": 1, "reproduced": True, "target": target}))
    return folder


def test_from_campaign_to_case(server: Careless, seeds: Path, tmp_path: Path) -> None:
    out, config = tmp_path / "out", tmp_path / "target.yaml"
    config.write_text(f"root: {server.root}\ncredentials: {{bearer: {{env: TOKEN}}}}\n")
    printed = cmscheck("fuzz", "--config", config, *ONLY_UE, "--seeds", seeds, "--seconds", 2, "--seed", 1,
                       "--out", out, status=1, TOKEN=TOKEN)

    summary = summary_in(out)
    jsonschema.validate(summary, json.loads((ROOT / "reports/schemas/campaign.schema.json").read_text()))
    assert {finding["kind"] for finding in summary["findings"]} == {"server-error", "invalid-accepted"}
    assert server.documents == {UE_CONFIG: b"<what-was-there/>"}
    written = {path for _, method, path in server.requests if method in ("PUT", "DELETE")}
    assert {path for path in written if not re.search(r"/cmscheck-[0-9a-f]{16}\.xml$", path)} == {UE_CONFIG}
    assert TOKEN not in printed
    assert not [path for path in out.rglob("*") if path.is_file() and TOKEN.encode() in path.read_bytes()]

    [failure] = [finding for finding in summary["findings"] if finding["kind"] == "server-error"]
    folder = out / failure["path"]
    assert b"<!--" in (folder / "input").read_bytes() and b"anyExt" not in (folder / "input").read_bytes()
    if shutil.which("curl"):
        assert " 500 " in run("sh", "-c", failure["curl"], TOKEN=TOKEN)
    assert "actual:   500" in cmscheck("replay", folder, "--out", tmp_path / "again", status=1, TOKEN=TOKEN)

    # As cases, all of them fail on this server and none on the reference.
    for finding in summary["findings"]:
        cmscheck("replay", out / finding["path"], "--as-case", tmp_path / "cases", TOKEN=TOKEN)
    as_cases = ["run", "--cases", tmp_path / "cases", "--filter", "*/fuzz/*", "--no-html", "--out", tmp_path]
    cmscheck(*as_cases)
    cmscheck(*as_cases, "--config", config, status=1, TOKEN=TOKEN)
    assert json.loads((tmp_path / "results.json").read_text())["summary"]["fail"] == len(summary["findings"])

    server.fails_on, server.status_of_put = b"never sent", 409
    server.documents.clear()
    again = cmscheck("replay", folder, "--out", tmp_path / "again", status=2, TOKEN=TOKEN)
    assert "answers 409 to a valid" in again
    server.takes = b"<Max-Simul-Call-Nc10>"
    assert "as it should" in cmscheck("replay", folder, "--out", tmp_path / "again", TOKEN=TOKEN)


def test_a_released_campaign_replays_and_resumes(server: Careless, seeds: Path, tmp_path: Path) -> None:
    out = shutil.copytree(ROOT / "tests/e2e/stored/format-1/campaign", tmp_path / "out")
    replay = ["replay", out / "findings/server-error-e3edd51b", "--target", server.root, "--out", tmp_path]
    assert "500 to PUT" in cmscheck(*replay, status=1)
    cmscheck("fuzz", "--target", server.root, *ONLY_UE, "--seeds", seeds, "--merge", seeds, "--seconds", 0,
             "--only", "server-error", "--out", out, status=1)
    [finding] = summary_in(out)["findings"]
    assert (finding["earlier"], finding["count"], summary_in(out)["inputs"]) == (True, 1, 4)
    # The document is invalid, and is now accepted. That is not this finding's matter.
    server.fails_on = b"never sent"
    cmscheck(*replay)


def test_a_case_takes_every_step(server: Careless, tmp_path: Path) -> None:
    document = (ROOT / "examples/faulty-cms/triggers/last-text-chunk.xml").read_text()
    steps = f"%% PUT\n\n{document}\n%% HEAD\n%% PUT\n\n<!--\n%% GET\nIf-None-Match: *"
    cmscheck("replay", crash_on(steps, server.root, tmp_path / "f"), "--as-case", tmp_path / "cases")
    as_cases = ["run", "--cases", tmp_path / "cases", "--filter", "*/fuzz/*", "--no-html", "--out", tmp_path]
    cmscheck(*as_cases)  # the reference answers the last step with 304
    assert "500" in cmscheck(*as_cases, "--target", server.root, status=1)


def test_a_replay_that_fails_says_what_it_left_changed(server: Careless, tmp_path: Path) -> None:
    server.locks_on = b"<a/>"
    finding = crash_on("%% PUT\n\n<a/>", server.root, tmp_path / "f")
    printed = cmscheck("replay", finding, "--out", tmp_path / "out", status=2)
    assert "answers 401" in printed and "cmscheck restore" in printed


@pytest.mark.parametrize("sender, status", [("nginx", 0), ("my-cms", 1)])
def test_a_gateways_refusal_is_no_finding(server: Careless, seeds: Path, sender: str, status: int) -> None:
    server.page = 403, f"<html><body><center>{sender}</center></body></html>".encode()
    text = (ROOT / "cases/documents/base/mcvideo-ue-config.xml").read_text()
    for name, value in ("domain", "example.org"), ("xui", "sip:user@example.org"), ("relay-code", "123456"):
        text = text.replace("${" + name + "}", value)
    (seeds / "a").write_text(text + "<!-- valid -->")
    cmscheck("fuzz", "--target", server.root, *ONLY_UE, "--seeds", seeds, "--merge", seeds, "--seconds", 0,
             "--out", seeds.parent / "out", status=status)


def test_rate_limit_holds(server: Careless, seeds: Path, tmp_path: Path) -> None:
    (seeds / "a").write_text("%% requests 1 mcvideo-ue-config\n%% GET")
    cmscheck("fuzz", "--target", server.root, *ONLY_UE, "--seeds", seeds, "--seconds", 1, "--rate", 100,
             "--seed", 1, "--out", tmp_path, status=None)
    elapsed = server.requests[-1][0] - server.requests[0][0]
    assert 20 < len(server.requests) <= 100 * elapsed + 10


def test_a_replay_that_would_leave_out_a_request_is_an_error(server: Careless, tmp_path: Path) -> None:
    finding = crash_on("%% GET /~~/a", server.root, tmp_path / "f")
    assert "cannot be sent" in cmscheck("replay", finding, "--without", "node-operations", status=2)


@pytest.mark.parametrize("status", [409, 415])
def test_a_wrong_address_is_no_finding(server: Careless, seeds: Path, tmp_path: Path, status: int) -> None:
    server.status_of_put = status
    server.documents.clear()
    printed = cmscheck("fuzz", "--target", server.root, *ONLY_UE, "--seeds", seeds, "--seconds", 1,
                       "--out", tmp_path, status=2)
    assert f"answers {status} to a valid MCVideo UE configuration" in printed
    assert not (tmp_path / "findings").exists()


@pytest.mark.parametrize("edition", ["base", "functional-alias", "v20"])
def test_the_reference_gives_no_finding(edition: str, tmp_path: Path) -> None:
    cmscheck("fuzz", "--edition", edition, "--jobs", 2, "--seconds", 1, "--seed", 1, "--out", tmp_path)
    summary = summary_in(tmp_path)
    assert summary["findings"] == [] and summary["inputs"] > 0 and summary["jobs"] == 2


def test_resume_and_merge(seeds: Path, tmp_path: Path) -> None:
    child = ["--exec", f"{BUILD}/cmscheck serve --stdio", *ONLY_UE, "--seeds", seeds, "--seed", 1]
    cmscheck("fuzz", *child, "--seconds", 1, "--out", tmp_path / "a")
    first = set((tmp_path / "a/corpus").iterdir())
    assert "another target" not in cmscheck("fuzz", *child, "--seconds", 1, "--out", tmp_path / "a")
    assert first and first <= set((tmp_path / "a/corpus").iterdir())

    merge = ["fuzz", *child, "--seconds", 0, "--merge", tmp_path / "a/corpus", "--out", tmp_path / "b"]
    cmscheck(*merge)
    merged = summary_in(tmp_path / "b")["corpus"]
    cmscheck(*merge)
    assert 0 < merged == summary_in(tmp_path / "b")["corpus"] <= summary_in(tmp_path / "a")["corpus"]
    elsewhere = cmscheck("fuzz", *child[2:], "--seconds", 0, "--merge", seeds, "--out", tmp_path / "b")
    assert "another target" in elsewhere and "serve --stdio" in summary_in(tmp_path / "b")["notes"][0]


def test_bad_input_is_named(tmp_path: Path) -> None:
    fuzz = ["fuzz", "--seconds", 1, "--out", tmp_path / "out"]
    assert "is no finding" in cmscheck("replay", tmp_path, status=2)
    assert "parser" in cmscheck(*fuzz, "--fuzzer", "parsr", status=2)
    assert "missing: cannot read" in cmscheck(*fuzz, "--merge", tmp_path / "missing", status=2)
    (tmp_path / "finding.json").write_text('{"format": 2}')
    assert "needs a later cmscheck" in cmscheck("replay", tmp_path, status=2)
    alone = shutil.copy(BUILD / "cmscheck", tmp_path)
    assert "CMSCHECK_FUZZERS" in run(alone, *fuzz, "--plugin", tmp_path / "cms.so", status=2)
