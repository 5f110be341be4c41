"""Wording helpers, and the escapes that keep whatever a server sent readable and inert."""

import re
from collections.abc import Sequence
from datetime import datetime

# Controls other than tab and line feed, invisible and direction-changing characters, and what neither
# UTF-8 nor XML can carry.
_HIDDEN = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069"
    "\ud800-\udfff\ufeff\ufffe\uffff]"
)
_PLAIN_ASCII = bytes(range(0x20, 0x7F)) + b"\t\n"


def _escape(match: re.Match[str]) -> str:
    return match[0].encode("unicode_escape").decode("ascii")


def visible(text: str) -> str:
    r"""Spells out hidden characters as \r, \x1b or \u202e. Tabs and line feeds stay."""
    # Nearly all text is clean. Both tests are faster than the search, and the second allows line feeds.
    if text.isprintable() or (text.isascii() and not text.encode("ascii").translate(None, _PLAIN_ASCII)):
        return text
    return _HIDDEN.sub(_escape, text)


def one_line(text: str) -> str:
    return visible(text).replace("\n", "\\n").replace("\t", "\\t")


def shorten(text: str, limit: int = 300) -> str:
    return text if len(text) <= limit else text[: limit - 1] + "…"


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def listing(items: Sequence[str], limit: int = 8) -> str:
    """'a, b and c', or 'a, b and 7 more'."""
    shown = list(items) if len(items) <= limit else [*items[:limit], f"{len(items) - limit:,} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def duration(seconds: float) -> str:
    if seconds < 10:
        return f"{round(seconds, 1):g} s"
    if seconds < 120:
        return f"{seconds:.0f} s"
    if seconds < 7200:
        return f"{round(seconds / 60, 1):g} min"
    return f"{round(seconds / 3600, 1):g} h"


def moment(time: datetime | None) -> str:
    return time.strftime("%Y-%m-%d %H:%M UTC") if time else "not recorded"
