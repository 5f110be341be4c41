#!/usr/bin/env python3
"""A small CMS as a cmscheck child. `serve` is the whole protocol; put your own CMS in place of `Cms`.

It stores whole documents and knows two rules of the service configurations, so it passes their cases:

    cmscheck run --exec examples/child/cms.py --without node-operations \\
        --filter 9.4.2.6/domain-known --filter 9.4.2.6/prose-priority-range
"""

import json
import sys
from dataclasses import dataclass, field
from typing import Any, BinaryIO
from xml.etree import ElementTree

Headers = list[tuple[str, str]]


@dataclass
class Response:
    status: int
    headers: Headers = field(default_factory=list)
    body: bytes = b""


def conflict(error: str) -> Response:
    body = f'<xcap-error xmlns="urn:ietf:params:xml:ns:xcap-error"><{error}/></xcap-error>'
    return Response(409, [("Content-Type", "application/xcap-error+xml")], body.encode())


class Cms:
    def __init__(self, domain: str) -> None:
        self.domain = domain
        self.documents: dict[str, Response] = {}

    def handle(self, method: str, uri: str, headers: Headers, body: bytes) -> Response:
        if method == "GET":
            return self.documents.get(uri, Response(404))
        if method == "DELETE":
            return Response(200 if self.documents.pop(uri, None) else 404)
        if method != "PUT":
            return Response(405, [("Allow", "GET, PUT, DELETE")])
        if error := self.fault(body):
            return conflict(error)
        created = uri not in self.documents
        self.documents[uri] = Response(200, [pair for pair in headers if pair[0] == "Content-Type"], body)
        return Response(201 if created else 200)

    def fault(self, body: bytes) -> str | None:
        """The name of the XCAP error that the document deserves, if any."""
        try:
            root = ElementTree.fromstring(body)
        except (ElementTree.ParseError, LookupError, ValueError):
            return "not-well-formed"
        names = {"": root.tag[1:].partition("}")[0]}
        for params in root.findall("service-configuration-params", names):
            if params.get("domain") != self.domain:
                return "constraint-failure"
            for priority in params.findall("off-network/default-prose-per-packet-priority/*", names):
                if not priority.tag.startswith("{" + names[""] + "}mc"):
                    continue  # an extension
                try:
                    if not 1 <= int(priority.text or "") <= 8:
                        return "constraint-failure"
                except ValueError:
                    return "schema-validation-error"
        return None


def serve(source: BinaryIO, sink: BinaryIO) -> None:
    def write(head: dict[str, Any], body: bytes = b"") -> None:
        sink.write(json.dumps(head).encode() + b"\n" + body)
        sink.flush()

    setup = json.loads(source.readline())
    cms = Cms(setup["domain"])
    write({"protocol": 1})
    while line := source.readline():
        request = json.loads(line)
        headers = [(name, value) for name, value in request["headers"]]
        response = cms.handle(request["method"], request["uri"], headers, source.read(request["length"]))
        write(
            {"status": response.status, "headers": response.headers, "length": len(response.body)},
            response.body,
        )


if __name__ == "__main__":
    serve(sys.stdin.buffer, sys.stdout.buffer)
