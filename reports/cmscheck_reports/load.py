"""Finds and reads the files that a command was given."""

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


def _read(path: Path) -> object:
    try:
        return json.loads(path.read_bytes().decode("utf-8-sig", "surrogateescape"))
    except OSError as error:
        raise ReportError(f"{path}: {error.strerror}") from None
    except ValueError as error:
        raise ReportError(f"{path}: not JSON: {error}") from None
    except RecursionError:
        raise ReportError(f"{path}: nested too deeply to be a result file") from None


def _holds_only_a_campaign(folder: Path) -> bool:
    """`run` and `fuzz` can be given the same --out. The run then counts."""
    return (folder / "campaign.json").exists() and not (folder / "results.json").exists()


def _files_under(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        raise ReportError(f"{error.filename}: {error.strerror}")

    for parent, folders, names in os.walk(folder, onerror=refuse):
        # A campaign's folder holds its corpus and findings, which are no results.
        folders[:] = sorted(name for name in folders if not name.startswith(".")
                            and not _holds_only_a_campaign(Path(parent, name)))
        yield from (Path(parent, name) for name in sorted(names)
                    if name.endswith(".json") and not name.startswith("."))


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
