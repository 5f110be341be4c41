"""A server that keeps its one document in a file, for --launch: fragile.py PORT FILE.

It takes whatever it is sent, and follows an external entity on loopback. Words in a body set off more bugs.
"""

import os
import re
import sys
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path


def look_up(body: bytes) -> None:
    raise KeyError(len(body))


class Handler(BaseHTTPRequestHandler):
    wbufsize = -1

    def put(self, body: bytes, store: Path) -> int:
        if b"RAISE" in body:
            look_up(body)
        if b"VANISH" in body or b"<x>" * 30 in body:
            os._exit(3)
        if entity := re.search(rb'<!ENTITY e SYSTEM "http://127.0.0.1:(\d+)([^"]*)', body):
            listener = HTTPConnection("127.0.0.1", int(entity[1]))
            listener.request("GET", entity[2].decode())
            listener.getresponse().close()
        store.write_bytes(body)
        return 200

    def answer(self) -> None:
        body, store = self.rfile.read(int(self.headers.get("Content-Length", 0))), Path(sys.argv[2])
        ours = self.path.partition("?")[0].endswith("/cmscheck-ue")
        status = 200 if ours and store.exists() else 404
        reply = store.read_bytes() if status == 200 and self.command == "GET" else b""
        if ours and self.command == "PUT":
            status = self.put(body, store)
        elif ours and self.command == "DELETE":
            store.unlink(missing_ok=True)
        self.send_response(status)
        self.send_header("Content-Length", str(len(reply)))
        self.end_headers()
        self.wfile.write(reply)

    do_GET = do_HEAD = do_PUT = do_DELETE = answer


if __name__ == "__main__":
    HTTPServer(("127.0.0.1", int(sys.argv[1])), Handler).serve_forever()
