"""The data from which the page's script draws cases. static/data.js is the reader.

Each block is JSON, deflated and in base64, so no text can end its element. The index is unpacked when
the page loads. The exchanges, which are large and nearly alike, are in chunks that are unpacked on demand.
"""

import base64
import json
import zlib
from dataclasses import dataclass

from ..document_diff import document_diff
from ..model import Case, Message
from ..outline import Outline, section_key

_CASES_PER_CHUNK = 64


@dataclass(frozen=True)
class Payload:
    index: str
    chunks: list[str]


def _block(value: object) -> str:
    text = json.dumps(value, separators=(",", ":"))
    return base64.b64encode(zlib.compress(text.encode("ascii"))).decode("ascii")


def _message(message: Message) -> dict[str, object]:
    return {"line": message.start_line, "headers": message.headers, "body": message.body,
            "size": message.size}


def _evidence(case: Case, documents: dict[str, str]) -> dict[str, object]:
    exchanges = [{"role": exchange.role, "request": _message(exchange.request), "silence": exchange.silence,
                  "response": exchange.response and _message(exchange.response)}
                 for exchange in case.exchanges]
    return {"diff": document_diff(case, documents), "exchanges": exchanges, "curl": case.curl}


def _entry(case: Case) -> dict[str, object]:
    entry = {"id": case.id, "verdict": case.verdict, "section": section_key(case), "start": case.start,
             "change": case.change, "why": case.why, "expected": case.expected, "actual": case.actual,
             "message": case.message, "known": case.known_failure, "flaky": case.flaky,
             "readings": case.readings,
             "resends": [f"{resend.request} ({resend.cause})" for resend in case.resends]}
    return {key: value for key, value in entry.items() if value}


def pack(outline: Outline, documents: dict[str, str]) -> Payload:
    index = []
    detailed: list[Case] = []
    for group in outline.groups:
        entries = []
        for case in group.cases:
            entries.append(_entry(case))
            if case.exchanges or case.curl:
                entries[-1]["evidence"] = divmod(len(detailed), _CASES_PER_CHUNK)
                detailed.append(case)
        requirement = group.requirement
        index.append({"id": requirement.id, "about": f"{requirement.summary} {requirement.phrase}",
                      "cases": entries})
    chunks = [_block([_evidence(case, documents) for case in detailed[start:start + _CASES_PER_CHUNK]])
              for start in range(0, len(detailed), _CASES_PER_CHUNK)]
    return Payload(_block(index), chunks)
