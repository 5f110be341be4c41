"""Servers on loopback that a test starts and ends."""

import contextlib
import http.client
import json
import os
import re
import socket
import sqlite3
import subprocess
import time
from pathlib import Path
from urllib.parse import urlsplit

ROOT = Path(__file__).resolve().parents[2]
BINARY = Path(os.environ.get("CMSCHECK", ROOT / "build" / "cmscheck")).resolve()
BUILD = Path(os.environ.get("CMSCHECK_BUILD", BINARY.parent))
SHARED = ROOT.parent / "shared"
PEERS = Path(__file__).parent / "peers"

MCVIDEO = "org.3gpp.mcvideo.service-config/global/mcvideo-service-config.xml"
MCVIDEO_TYPE = "application/vnd.3gpp.mcvideo-service-config+xml"

FURTHER_TYPES = ["ue-init-config", "mcptt-ue-config", "mcptt-user-profile", "mcdata-user-profile"]
WITH_ALL = [word for name in FURTHER_TYPES for word in ("--with", name)]


def starting_document(name, edition="base"):
    text = (ROOT / "cases" / "documents" / edition / f"{name}.xml").read_text()
    values = {
        "domain": "example.org",
        "xui": "sip:user@example.org",
        "relay-code": "123456",
        "profile-index": "1",
        "name": f"{name}-1.xml",
    }
    return re.sub(r"\$\{([a-z-]+)\}", lambda match: values[match[1]], text)


def request(root, method, uri, body=None, headers=()):
    """Returns the response, with its body as `data`."""
    url = urlsplit(root)
    with contextlib.closing(http.client.HTTPConnection(url.hostname, url.port, timeout=30)) as connection:
        connection.request(method, url.path + uri, body, dict(headers))
        response = connection.getresponse()
        response.data = response.read()
        return response


ORIGINAL = starting_document("mcvideo-service-config").encode() + b"<!-- the operator's own -->"


def store_original(root):
    assert request(root, "PUT", MCVIDEO, ORIGINAL, {"Content-Type": MCVIDEO_TYPE}).status in (200, 201)


def with_results(done, out):
    """Adds `out`, `results`, `cases` and `verdicts` to a finished run."""
    done.out = out
    if (out / "results.json").exists():
        done.results = json.loads((out / "results.json").read_text())
        done.cases = {case["id"]: case for case in done.results["cases"]}
        done.verdicts = {name: case["verdict"] for name, case in done.cases.items()}
    return done


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.02)


@contextlib.contextmanager
def running(command, **options):
    with subprocess.Popen([str(word) for word in command], **options) as process:
        try:
            yield process
        finally:
            process.terminate()
            try:
                process.wait(10)
            except subprocess.TimeoutExpired:
                process.kill()


@contextlib.contextmanager
def reference(*arguments, wrapper=(), **options):
    command = [*wrapper, BINARY, "serve", "--port", "0", *arguments]
    with running(command, stdout=subprocess.PIPE, text=True, **options) as process:
        yield re.search(r"https?://\S+", process.stdout.readline())[0]


@contextlib.contextmanager
def listening(command, port, folder):
    def accepts():
        assert process.poll() is None, (folder / "log").read_text()
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    with open(folder / "log", "w") as log, running(command, stdout=log, stderr=log) as process:
        wait_until(accepts)
        yield f"http://127.0.0.1:{port}/xcap-root/"


def peer_prefix(program, folder="usr/sbin"):
    """./dev unpacks the peers under the build folder, since installing them would start them as services."""
    for prefix in (BUILD / "peers", Path("/")):
        if (prefix / folder / program).exists():
            return prefix
    raise AssertionError(f"{program} is missing; ./dev test fetches it")


def kamailio(folder):
    prefix, port = peer_prefix("kamailio"), free_port()
    with contextlib.closing(sqlite3.connect(folder / "xcap.db")) as database:
        database.execute("pragma synchronous = off")
        database.execute("pragma journal_mode = wal")
        for script in ("standard-create.sql", "presence-create.sql"):
            database.executescript((prefix / "usr/share/kamailio/db_sqlite" / script).read_text())
    modules = next(prefix.glob("usr/lib/*/kamailio/modules"))
    command = ["env", f"LD_LIBRARY_PATH={modules.parent}", prefix / "usr/sbin/kamailio"]
    command += ["-DD", "-E", "-L", modules, "-f", PEERS / "kamailio.cfg"]
    command += ["-w", folder, "-Y", folder, "-P", folder / "pid", "-A", "WITH_ALIAS", "-A", "WITH_GUARD"]
    command += ["-A", f"XLISTEN=tcp:127.0.0.1:{port}", "-A", f'XDBURL="sqlite:///{folder}/xcap.db"']
    return listening(command, port, folder)


def configure(config, path, **values):
    text = (PEERS / config).read_text()
    for name, value in values.items():
        text = text.replace(f"@{name}@", str(value))
    path.write_text(text)
    return path


def peer_command(program):
    prefix = peer_prefix(program)
    libraries = ":".join(str(folder) for folder in prefix.glob("usr/lib/*-linux-*"))
    return ["env", f"LD_LIBRARY_PATH={libraries}", prefix / "usr/sbin" / program]


def haproxy(folder, behind):
    port = free_port()
    config = configure("haproxy.cfg", folder / "haproxy.cfg", PORT=port, BEHIND=urlsplit(behind).netloc)
    return listening([*peer_command("haproxy"), "-db", "-f", config], port, folder)


def varnish(folder, behind, settings=""):
    port = free_port()
    config = configure("varnish.vcl", folder / "front.vcl", BEHIND=urlsplit(behind).netloc, SETTINGS=settings)
    command = [*peer_command("varnishd"), "-F", "-j", "none", "-T", "none", "-n", folder / "state"]
    command += ["-a", f"127.0.0.1:{port}", "-f", config, "-s", "malloc,16m", "-p", "vsl_space=1m"]
    return listening([*command, "-p", "thread_pools=1", "-p", "thread_pool_min=10"], port, folder)


def nginx(folder, config="nginx.conf", **values):
    port = free_port()
    configure(config, folder / "nginx.conf", PORT=port, **values)
    (folder / "data").mkdir()
    settings = "daemon off;" + (" user root;" if os.geteuid() == 0 else "")
    command = [peer_prefix("nginx") / "usr/sbin/nginx", "-p", f"{folder}/", "-c", folder / "nginx.conf"]
    return listening([*command, "-e", "error.log", "-g", settings], port, folder)
