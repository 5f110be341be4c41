"""Each trigger of examples/libxml2-cms shows its bug when that is on, and nothing when it is off."""

import http.client
import os
import select
import signal
import socket
import subprocess
from pathlib import Path
from urllib.parse import urlsplit

import pytest

ROOT = Path(__file__).resolve().parents[2]
EXAMPLE = ROOT / "examples/libxml2-cms"
BUGS = [line.split("\t") for line in (EXAMPLE / "bugs.tsv").read_text().splitlines()[1:]]
DOCUMENTS = {
    "mcptt-service-config": "org.3gpp.mcptt.service-config/global/service-config.xml",
    "mcvideo-ue-config": "org.3gpp.mcvideo.ue-config/users/sip:user@example.org/cmscheck-ue",
}
VALUES = {"domain": "example.org", "xui": "sip:user@example.org", "relay-code": "123456"}
PATIENCE = 60


def fill(text, values):
    for name, value in values.items():
        text = text.replace("${" + name + "}", value)
    return text


def send(root, method, uri, headers=(), body="", timeout=PATIENCE):
    connection = http.client.HTTPConnection(root.hostname, root.port, timeout=timeout)
    try:
        connection.request(method, root.path + uri, body.encode(), dict(headers))
        response = connection.getresponse()
        return response.status, response.read().decode()
    finally:
        connection.close()


def store_starting_documents(root):
    for name, uri in DOCUMENTS.items():
        text = fill((ROOT / f"cases/documents/base/{name}.xml").read_text(), VALUES)
        assert send(root, "PUT", uri, {"Content-Type": f"application/vnd.3gpp.{name}+xml"}, text)[0] == 201
        assert send(root, "GET", uri) == (200, text)


def pull_trigger(root, name, timeout):
    """The kind of fault that a client can see, or None."""
    before = [send(root, "GET", uri) for uri in DOCUMENTS.values()]
    with socket.create_server(("127.0.0.1", 0)) as listener:
        text = fill((EXAMPLE / f"triggers/{name}.http").read_text(), {"port": str(listener.getsockname()[1])})
        head, body = text.split("\n\n", 1)
        line, *fields = head.splitlines()
        method, uri = line.split()
        try:
            status, _ = send(root, method, uri, [field.split(": ", 1) for field in fields], body, timeout)
        except TimeoutError:
            return "hang"
        except ConnectionError:
            return "crash"
        if select.select([listener], [], [], 0)[0]:
            return "external-fetch"
    if method == "PUT" and status < 300:
        right = send(root, "GET", uri) == (200, body.strip())
    else:
        right = before == [send(root, "GET", uri) for uri in DOCUMENTS.values()]
    return None if right else "wrong-state"


def observe(bugs, names, timeout=PATIENCE):
    """The first fault that the triggers show in a new server, and its error output."""
    with subprocess.Popen(
        [os.environ["LIBXML2_CMS"], "--port", "0"],
        env={
            **os.environ,
            "CMS_BUGS": bugs,
            # The slow unwinder sees through libxml2, which has no frame pointers.
            "ASAN_OPTIONS": "handle_abort=1:fast_unwind_on_malloc=" + str(int(names != ["encoding-leak"])),
            "UBSAN_OPTIONS": "print_stacktrace=1",
        },
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as server:
        try:
            root = urlsplit(server.stdout.readline().strip())
            store_starting_documents(root)
            kind = next(filter(None, (pull_trigger(root, name, timeout) for name in names)), None)
            if kind != "crash":
                server.send_signal(signal.SIGABRT if kind == "hang" else signal.SIGTERM)
            log = server.communicate(timeout=PATIENCE)[1]
        finally:
            server.kill()
    if not kind and server.returncode:
        kind = "leak" if "detected memory leaks" in log else "crash"
    return kind, log


@pytest.mark.parametrize("alone", [True, False], ids=["alone", "all"])
@pytest.mark.parametrize("name, kind, function", BUGS)
def test_a_trigger_shows_its_bug(name, kind, function, alone):
    seen, log = observe(name if alone else "all", [name], 1 if kind == "hang" else PATIENCE)
    assert seen == kind, log
    if kind in ("crash", "hang", "leak"):
        assert f" in {function} " in log


def test_no_trigger_shows_anything_with_the_bugs_off():
    assert observe("", [name for name, _, _ in BUGS]) == (None, "")


def test_the_starting_documents_set_off_no_bug():
    assert observe("all", []) == (None, "")
