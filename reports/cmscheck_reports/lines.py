"""Which lines of a vendor's sources a campaign ran: the member `lines` of campaign.json."""

import os
from dataclasses import dataclass

from .fields import Fields


@dataclass(frozen=True)
class FileLines:
    path: str
    covered: int
    total: int
    missed: tuple[str, ...]  # such as "7" and "12–15"


@dataclass(frozen=True)
class Lines:
    folder: str  # what the files' paths have in common, and are given without
    files: tuple[FileLines, ...]  # those with the most lines missed come first
    problem: str

    @property
    def covered(self) -> int:
        return sum(file.covered for file in self.files)

    @property
    def total(self) -> int:
        return sum(file.total for file in self.files)


def _stretch(fields: Fields) -> str:
    first, last = fields.count("first"), fields.count("last")
    return str(first) if first == last else f"{first}–{last}"


def parse_lines(fields: Fields) -> Lines:
    items = fields.objects("files")
    shared = os.path.commonprefix([item.text("path") for item in items])
    folder = shared[:shared.rfind("/") + 1]
    files = [FileLines(item.text("path").removeprefix(folder), item.count("covered"), item.count("total"),
                       tuple(map(_stretch, item.objects("missed")))) for item in items]
    files.sort(key=lambda file: (file.covered - file.total, file.path))
    return Lines(folder, tuple(files), fields.text("problem", ""))
