"""The document that a case sent, as a difference from the one it started from."""

import re
from difflib import SequenceMatcher
from functools import lru_cache
from os.path import commonprefix

from .model import Case, Message
from .text import shorten

Line = tuple[str, str]
"""A mark and the text. The mark is "-", "+", " " for context, or "…" for a remark on what is left out."""

_CONTEXT = 2
_LONGEST_RUN = 8
_LONGEST_LINE = 400
_MOST_LINE_PAIRS = 250_000  # SequenceMatcher's time can grow with old lines times new lines.


def _sent_document(case: Case) -> Message | None:
    """The last request under test that writes, if it puts a whole document."""
    writes = [exchange.request for exchange in case.exchanges
              if exchange.role == "test" and not exchange.request.start_line.startswith(("GET ", "HEAD "))]
    if not writes or not writes[-1].start_line.startswith("PUT "):
        return None
    on_node = "/~~/" in writes[-1].start_line.lower().replace("%7e", "~")
    return None if on_node else writes[-1]


@lru_cache(maxsize=64)
def _wrapped_tags(document: str) -> list[str]:
    return re.findall(r"<\w[^<>\n]*\n[^<>]*>", document)


def _as_sent(start: str, sent: str) -> str:
    """The runner writes each start tag on one line, which is no part of a case's change."""
    for tag in _wrapped_tags(start):
        if tag not in sent:
            start = start.replace(tag, " ".join(tag.split()))
    return start


def _common_start(old: list[str], new: list[str]) -> int:
    return len(commonprefix([old, new]))


def _marked(mark: str, lines: list[str]) -> list[Line]:
    shown = [(mark, shorten(line, _LONGEST_LINE)) for line in lines[:_LONGEST_RUN]]
    if len(lines) > _LONGEST_RUN:
        shown.append(("…", f"{len(lines) - _LONGEST_RUN:,} more {'added' if mark == '+' else 'removed'}"))
    return shown


def _between(lines: list[str]) -> list[Line]:
    if len(lines) <= 2 * _CONTEXT + 1:
        return _marked(" ", lines)
    gap = ("…", f"{len(lines) - 2 * _CONTEXT:,} lines unchanged")
    return [*_marked(" ", lines[:_CONTEXT]), gap, *_marked(" ", lines[-_CONTEXT:])]


def _replaced(old: list[str], new: list[str]) -> list[Line]:
    """Removing an element leaves its indentation behind, which is not worth a line."""
    leftover = len(new) == 1 and not new[0].strip() and any(map(str.strip, old))
    return _marked("-", old) + _marked("+", [] if leftover else new)


def _middle(old: list[str], new: list[str]) -> list[Line]:
    if not 1 < len(old) * len(new) <= _MOST_LINE_PAIRS:
        return _replaced(old, new)
    lines = []
    for tag, old_from, old_to, new_from, new_to in SequenceMatcher(None, old, new).get_opcodes():
        if tag == "equal":
            lines += _between(old[old_from:old_to])
        else:
            lines += _replaced(old[old_from:old_to], new[new_from:new_to])
    return lines


def diff_lines(old: list[str], new: list[str]) -> list[Line]:
    if old == new:
        return []
    head = _common_start(old, new)
    tail = _common_start(old[head:][::-1], new[head:][::-1])
    old_end, new_end = len(old) - tail, len(new) - tail
    lines = [*_marked(" ", old[:head][-_CONTEXT:]),
             *_middle(old[head:old_end], new[head:new_end]),
             *_marked(" ", old[old_end:][:_CONTEXT])]
    margin = min(len(text) - len(text.lstrip(" ")) for mark, text in lines if mark != "…")
    return [(mark, text if mark == "…" else text[margin:]) for mark, text in lines]


def _looks_like_utf16(body: str) -> bool:
    """Its zero bytes have been spelled out by `text.visible`."""
    return body.count("\\x00") > len(body) // 10


def document_diff(case: Case, documents: dict[str, str]) -> list[Line]:
    """Empty where the case sent no whole document, the starting one unchanged, or one in UTF-16."""
    sent = _sent_document(case)
    if sent is None or case.start not in documents or _looks_like_utf16(sent.body):
        return []
    old, new = _as_sent(documents[case.start], sent.body).splitlines(), sent.body.splitlines()
    if not sent.size:
        return diff_lines(old, new)
    cut = ("…", f"only the start of the {sent.size:,} bytes was kept")
    return [*diff_lines(old[:len(new)], new), cut]
