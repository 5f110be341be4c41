"""A summary for a CI job page, in GitHub's and GitLab's Markdown."""

import re

from ..subject import Subject
from ..text import one_line, shorten
from .templating import environment, view_of

_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
# Markup, and what the sites turn into links, mentions and emoji.
_SPECIAL = re.compile(r"[&<>\\`*_\[\]|~#!$@]|:(?=//|[\w+-]+:)|(?<=www)\.", re.IGNORECASE)
_IDENTIFIER = re.compile(r"[\w./-]+", re.ASCII)


class _Ready(str):
    """Markdown that needs no more escaping."""


def escape(value: object) -> str:
    """Applied to every value that a template prints."""
    if isinstance(value, _Ready):
        return value
    return _SPECIAL.sub(lambda match: _ENTITIES.get(match[0], "\\" + match[0]),
                        one_line(shorten(str(value), 600)))


def _code(text: str) -> str:
    return _Ready(f"`{text}`") if _IDENTIFIER.fullmatch(text) else text


def render(subject: Subject) -> str:
    name, variables = view_of(subject)
    env = environment(finalize=escape)
    env.filters["code"] = _code
    env.globals["MOST_ROWS"] = 30
    return env.get_template(f"{name}.md").render(variables)
