"""Decides what a report is about, from the files that it was given."""

from dataclasses import dataclass, replace
from pathlib import Path

from .campaign import Campaign
from .comparison import Comparison
from .errors import ReportError
from .load import load
from .model import Run
from .shards import assemble
from .trend import Trend

Subject = Run | Campaign | Comparison | list[Trend]


@dataclass(frozen=True)
class Input:
    subject: Subject
    files: list[Path]


def _without_exchanges(run: Run) -> Run:
    return replace(run, cases=[replace(case, exchanges=[]) if case.exchanges else case for case in run.cases])


def _same_target(one: Run, other: Run, trend: bool, from_folder: bool) -> bool:
    if (one.target.label, one.target.kind) != (other.target.label, other.target.kind):
        return False
    if trend:
        return True
    if one.edition != other.edition:
        return False
    if not one.target.name:
        # Nothing tells such runs apart. A folder suggests nights, and files named one by one suggest targets.
        return from_folder
    return bool(one.target.label or one.addresses & other.addresses)


def _arrange(runs: list[Run], trend: bool, from_folder: bool) -> Subject:
    series: list[list[Run]] = []
    for run in runs:
        for own in series:
            if any(_same_target(run, other, trend, from_folder) for other in own):
                own.append(run)
                break
        else:
            series.append([run])
    if trend or len(series) < len(runs):
        return [Trend(own) for own in series]
    return Comparison(runs) if len(runs) > 1 else runs[0]


def read_subject(paths: list[Path], trend: bool = False) -> Input:
    files: list[Path] = []
    runs: list[Run] = []
    campaign = None
    for path, content in load(paths):
        files.append(path)
        if isinstance(content, Campaign):
            campaign = content
            if len(paths) > 1 or trend:
                raise ReportError(f"{path}: a fuzz campaign must be given alone, and without --trend")
        else:
            # A second whole run means a comparison or a trend, and these show no exchanges.
            runs.append(content if content.shard or not runs else _without_exchanges(content))
    subject = campaign or _arrange(assemble(runs, trend), trend, any(path.is_dir() for path in paths))
    return Input(subject, files)


def read_run(path: Path) -> Run:
    """The one run in a file or folder, without its exchanges."""
    files = []
    for found, content in load([path], evidence=False):
        if isinstance(content, Campaign):
            raise ReportError(f"{found}: is a fuzz campaign, not the result of a run")
        files.append(content)
    runs = assemble(files)
    if len(runs) > 1:
        raise ReportError(f"{path}: holds {len(runs)} runs; name one")
    return runs[0]
