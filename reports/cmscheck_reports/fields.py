"""Checked access to parsed JSON.

    Fields(document, "results.json").objects("cases")[3].text("id")

raises `results.json: cases[3].id is missing` instead of a KeyError. Every string is passed through
`text.visible`, so nothing further on meets a control character or a lone surrogate.
"""

from collections.abc import Collection
from datetime import datetime, timezone
from typing import Any

from .errors import ReportError
from .text import shorten, visible

_LARGEST = 2**64


class Fields:
    """A JSON object. A getter without a default demands the member; null counts as absent."""

    def __init__(self, value: object, source: str, path: str = "") -> None:
        if not isinstance(value, dict):
            raise ReportError(f"{source}: {path or 'the top level'} must be an object")
        self._members: dict[str, object] = value
        self._path = f"{path}." if path else ""
        self.source = source

    def __contains__(self, name: str) -> bool:
        return self._members.get(name) is not None

    def error(self, name: str, problem: str) -> ReportError:
        return ReportError(f"{self.source}: {self._path}{name} {problem}")

    def _get(self, name: str, types: tuple[type, ...], what: str, default: object) -> Any:
        value = self._members.get(name)
        if value is None:
            if default is None:
                raise self.error(name, "is missing")
            return default
        if type(value) not in types:
            raise self.error(name, f"must be {what}")
        return value

    def text(self, name: str, default: str | None = None) -> str:
        if default is not None and name not in self._members:
            return default  # The commonest call by far.
        return visible(self._get(name, (str,), "a string", default))

    def choice(self, name: str, choices: Collection[str]) -> str:
        value = self.text(name)
        if value not in choices:
            raise self.error(name, f"must be one of {', '.join(choices)}, not '{shorten(value, 40)}'")
        return value

    def flag(self, name: str, default: bool = False) -> bool:
        return bool(self._get(name, (bool,), "true or false", default))

    def _bounded(self, name: str, types: tuple[type, ...], what: str, default: float | None) -> Any:
        value = self._get(name, types, what, default)
        if not 0 <= value < _LARGEST:
            raise self.error(name, "is out of range")
        return value

    def count(self, name: str, default: int | None = None) -> int:
        return int(self._bounded(name, (int,), "a whole number", default))

    def number(self, name: str, default: float | None = None) -> float:
        return float(self._bounded(name, (int, float), "a number", default))

    def time(self, name: str) -> datetime | None:
        """In UTC, which is also assumed where the member gives no zone."""
        if name not in self:
            return None
        try:
            time = datetime.fromisoformat(self.text(name))
            return time.replace(tzinfo=time.tzinfo or timezone.utc).astimezone(timezone.utc)
        except (ValueError, OverflowError):
            raise self.error(name, "must be a date and time such as 2026-01-31T02:00:00Z") from None

    def texts(self, name: str) -> tuple[str, ...]:
        items = self._get(name, (list,), "a list of strings", ())
        if not all(isinstance(item, str) for item in items):
            raise self.error(name, "must be a list of strings")
        return tuple(map(visible, items))

    def pairs(self, name: str) -> list[tuple[str, str]]:
        items = self._get(name, (list,), "a list", ())
        if not all(isinstance(item, list) and list(map(type, item)) == [str, str] for item in items):
            raise self.error(name, "must be a list of [name, value] pairs")
        return [(visible(key), visible(value)) for key, value in items]

    def text_map(self, name: str) -> dict[str, str]:
        members = self.child(name)
        return {visible(key): members.text(key) for key in members._members}

    def child(self, name: str, required: bool = False) -> "Fields":
        value = self._get(name, (dict,), "an object", None if required else {})
        return Fields(value, self.source, self._path + name)

    def objects(self, name: str, required: bool = False) -> list["Fields"]:
        items = self._get(name, (list,), "a list", None if required else ())
        return [Fields(item, self.source, f"{self._path}{name}[{i}]") for i, item in enumerate(items)]
