"""Servers on loopback that differ from the reference in one way."""

import contextlib
import http.client
import socketserver
import threading
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler
from urllib.parse import urlsplit

import servers


@dataclass
class Call:
    method: str
    uri: str
    headers: dict
    body: bytes
    socket: object
    server: socketserver.BaseServer
    forward: object  # () -> (status, headers, body) of the server behind


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def setup(self):
        super().setup()
        self.behind = http.client.HTTPConnection(
            self.server.behind.hostname, self.server.behind.port, timeout=30
        )

    def finish(self):
        self.behind.close()
        super().finish()

    def read_body(self):
        if "Transfer-Encoding" not in self.headers:
            return self.rfile.read(int(self.headers.get("Content-Length", 0)))
        body = b""
        while size := int(self.rfile.readline(), 16):
            body += self.rfile.read(size + 2)[:-2]
        self.rfile.readline()
        return body

    def answer(self):
        body = self.read_body()
        headers = {
            k: v
            for k, v in self.headers.items()
            if k not in ("Transfer-Encoding", "Expect", "Content-Length")
        }

        def forward():
            self.behind.request(self.command, self.path, body, headers)
            response = self.behind.getresponse()
            kept = {k: v for k, v in response.getheaders() if k not in ("Content-Length", "Date")}
            return response.status, kept, response.read()

        uri = self.path.removeprefix("/xcap-root/")
        reply = self.server.hook(
            Call(self.command, uri, headers, body, self.connection, self.server, forward)
        )
        if reply is None:
            self.close_connection = True
            return
        status, headers, body = reply
        head = "".join(f"{k}: {v}\r\n" for k, v in {**headers, "Content-Length": len(body)}.items())
        self.wfile.write(f"HTTP/1.1 {status} X\r\n{head}\r\n".encode("latin-1") + body)

    do_GET = do_HEAD = do_PUT = do_POST = do_DELETE = answer

    def log_message(self, *arguments):
        pass


class Server(socketserver.ThreadingTCPServer):
    daemon_threads = True

    def handle_error(self, request, client_address):
        """The client hangs up on a misbehaving server."""


@contextlib.contextmanager
def proxy(behind, hook, tls=None):
    """Yields an XCAP root. `hook(call)` returns (status, headers, body), or None to close the connection."""
    with Server(("127.0.0.1", 0), Handler) as server:
        server.behind, server.hook, server.over = urlsplit(behind), hook, threading.Event()
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield f"http{'s' if tls else ''}://127.0.0.1:{server.server_address[1]}/xcap-root/"
        finally:
            server.over.set()
            server.shutdown()


# One small requirement, and a way to tell the request of one of its cases.
RANGE = ("--filter", "9.4.2.6/alias-length-range", "--without", "node-operations")


def is_culprit(call):
    return call.method == "PUT" and call.uri == servers.MCVIDEO and b"<min-length-alias>256<" in call.body


def at_culprit(act):
    return lambda call: act(call) if is_culprit(call) else call.forward()


# With it, every kind of request on one document.
MIXED = (*RANGE[:2], "--filter", "rfc4825/*/mcvideo-service-config")


def same_verdicts(done, baseline):
    """The baseline's server starts empty. Where this one holds a document, judging that may pass."""
    differing = {pair for pair in done.verdicts.items() - baseline.verdicts.items() if pair[1] != "skip"}
    return done.returncode == 0 and all("/served/" in name and mark == "pass" for name, mark in differing)


def no_verdict(done):
    return done.returncode == 2 and "fail" not in done.verdicts.values()


def causes(done):
    """Of all the resends in a run."""
    return [
        resend["cause"] for part in (done.results, *done.cases.values()) for resend in part.get("resends", ())
    ]


def failures(done):
    return [case for case in done.results["cases"] if case["verdict"] in ("fail", "error")]
