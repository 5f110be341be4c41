"""Finds and reads the files that a command was given."""

import codecs
import json
import os
from collections.abc import Iterator
from pathlib import Path

from .campaign import Campaign, parse_campaign
from .errors import ReportError
from .fields import Fields
from .model import Run
from .results import parse_run
from .text import visible

FORMAT = 1


_OTHER_FILES = {
    (b"PK\x03\x04", b"\x1f\x8b"): "it is an archive; unpack it first",
    (b"<",): "it is HTML or XML; give the results.json of that run",
    (b"version https://git-lfs",): "it is a pointer of Git LFS; fetch the file with `git lfs pull`",
}


def _read(path: Path) -> object:
    try:
        content = path.read_bytes()
    except OSError as error:
        link = f" (it is a symbolic link to {os.readlink(path)})" if os.path.islink(path) else ""
        raise ReportError(f"{path}: {error.strerror}{link}") from None
    for starts, cause in _OTHER_FILES.items():
        if content.removeprefix(codecs.BOM_UTF8).lstrip().startswith(starts):
            raise ReportError(f"{path}: not JSON: {cause}")
    try:
        # PowerShell saves as UTF-16.
        return json.loads(content.decode(json.detect_encoding(content), "surrogateescape"))
    except json.JSONDecodeError as error:
        cause = f"{error.msg}; it is damaged or cut short"
        if not error.doc.lstrip().startswith("{"):
            cause = "give a results.json or campaign.json" if content.strip() else "it is empty"
        raise ReportError(f"{path}: not JSON: line {error.lineno}: {cause}") from None
    except ValueError as error:
        raise ReportError(f"{path}: not JSON: {error}") from None
    except RecursionError:
        raise ReportError(f"{path}: nested too deeply to be a result file") from None


def _holds_only_a_campaign(folder: Path) -> bool:
    """`run` and `fuzz` can be given the same --out. The run then counts."""
    return (folder / "campaign.json").exists() and not (folder / "results.json").exists()


def _files_under(top: Path) -> Iterator[Path]:
    """Follows links, last, and gives nothing twice: `latest` may be a link to one of the nights."""
    seen: set[str] = set()
    links: list[Path] = []

    def visit(path: Path) -> Iterator[Path]:
        if (real := os.path.realpath(path)) in seen:
            return
        seen.add(real)
        if not path.is_dir():
            # A link that leads nowhere may have been meant for a folder of results.
            if path.name.endswith(".json") or not (path.suffix or path.exists()):
                yield path
        elif not _holds_only_a_campaign(path):  # Its corpus and findings are no results.
            shown = (entry for entry in path.iterdir() if not entry.name.startswith("."))
            for entry in sorted(shown, key=lambda entry: (entry.is_dir(), entry.name)):
                if entry.is_symlink():
                    links.append(entry)
                else:
                    yield from visit(entry)

    yield from visit(top)
    while links:
        yield from visit(links.pop(0))


def _documents_in(folder: Path) -> Iterator[tuple[Path, object]]:
    if _holds_only_a_campaign(folder):
        yield folder / "campaign.json", _read(folder / "campaign.json")
        return
    found = False
    for path in _files_under(folder):
        document = _read(path)
        like_results = isinstance(document, dict) and "summary" in document and "cases" in document
        if like_results or path.name == "results.json":
            found = True
            yield path, document
    if not found:
        raise ReportError(f"{folder}: no results.json or campaign.json in this folder")


def _parse(path: Path, document: object, evidence: bool) -> Run | Campaign:
    fields = Fields(document, visible(str(path)))
    if (version := fields.count("format")) != FORMAT:
        advice = "; it needs a later cmscheck" if version > FORMAT else ""
        raise ReportError(f"{path}: has format {version}, and this cmscheck reads format {FORMAT}{advice}")
    if "kind" in fields and fields.choice("kind", ("results", "campaign")) == "campaign":
        return parse_campaign(fields)
    return parse_run(fields, evidence)


def load(paths: list[Path], evidence: bool = True) -> Iterator[tuple[Path, Run | Campaign]]:
    """Each file, and the results at any depth under each folder; one at a time, as they can be large."""
    for given in paths:
        for path, document in _documents_in(given) if given.is_dir() else [(given, _read(given))]:
            yield path, _parse(path, document, evidence)
