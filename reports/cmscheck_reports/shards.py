"""Puts the parts of `cmscheck run --shard I/N` back together."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from datetime import timedelta
from itertools import chain, islice, zip_longest
from pathlib import Path

from .causes import merge_causes
from .grouping import group_by
from .model import WORST_OUTCOME_FIRST, Run, Shard, StaleEntry, distinct, oldest_first
from .text import listing, plural

_BETWEEN_NIGHTS = timedelta(hours=12)

# Shards may run on separate servers, so the target's address is not among these.
_SHARED: dict[str, Callable[[Run], Hashable]] = {
    "edition": lambda run: run.edition,
    "suite version or cases": lambda run: run.suite,
    "selection of cases": lambda run: (run.selection, _shard(run).of),
    "number of shards": lambda run: _shard(run).count,
    "use of --strict": lambda run: run.strict,
    "target's label": lambda run: run.target.label,
    "kind of target": lambda run: run.target.kind,
}


def _shard(run: Run) -> Shard:
    assert run.shard
    return run.shard


def _repeated(parts: list[Run]) -> list[int]:
    return [index for index, count in Counter(_shard(part).index for part in parts).items() if count > 1]


def _defects(parts: list[Run]) -> list[str]:
    count = max(_shard(part).count for part in parts)
    present = {_shard(part).index for part in parts}
    defects = [f"The shards do not belong together: they differ in the {what}."
               for what, value in _SHARED.items() if len({value(part) for part in parts}) > 1]
    defects += [f"Shard {index} of {count} is repeated; the worst verdict of each case is shown."
                for index in _repeated(parts)]
    missing = (index for index in range(1, count + 1) if index not in present)
    defects += [f"Shard {index} of {count} is missing." for index in islice(missing, 5)]
    if count - len(present) > 5:
        defects.append(f"In all, {count - len(present):,} shards are missing.")
    ids = [case.id for part in parts for case in part.cases]
    if not defects and not len(ids) == len(set(ids)) == _shard(parts[0]).of:
        defects.append(f"The shards should hold {plural(_shard(parts[0]).of, 'case')} between them, "
                       f"but hold {len(ids):,}, of which {len(set(ids)):,} are distinct.")
    return defects


def _stated_outcome(parts: list[Run]) -> str:
    """Every shard is partial alone, so that says nothing about the whole."""
    stated = [part.stated_outcome for part in parts]
    if not all(stated):
        return ""
    return min((item for item in stated if item != "partial"), key=WORST_OUTCOME_FIRST.index,
               default="conformant")


def _stale(parts: list[Run]) -> list[StaleEntry]:
    """What a shard found stale, and the known failures whose cases all pass between the shards."""
    stale = [entry for part in parts for entry in part.stale]
    if not _defects(parts):
        undecided = (entry for part in parts for entry in part.undecided)
        for pattern, shares in group_by(undecided, lambda entry: entry.pattern).items():
            passed = sum(share.passed for share in shares)
            if passed and passed + sum(share.skipped for share in shares) == shares[0].cases:
                stale.append(StaleEntry(pattern, shares[0].reason, "passes"))
    return list(dict.fromkeys(stale))


def _once(items: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(items))


def merge(parts: list[Run]) -> Run:
    parts = sorted(parts, key=lambda part: _shard(part).index)
    first = parts[0]
    # The cases were dealt to the shards in turn, so taking them in turn restores the suite's order.
    dealt = chain.from_iterable(zip_longest(*(part.cases for part in parts)))
    cases = distinct(case for case in dealt if case)
    # If any shard ran on the reference, the report has to say so.
    target = next((part.target for part in parts if part.target.kind == "reference"), first.target)
    return replace(
        first,
        cases=cases,
        shard=None,
        target=replace(target, name=listing(_once(part.target.name for part in parts))),
        provisional=any(part.provisional for part in parts),
        started=min((part.started for part in parts if part.started), default=None),
        seconds=sum(part.seconds for part in parts),
        requests=sum(part.requests for part in parts),
        stated_outcome=_stated_outcome(parts),
        stopped="; ".join(f"shard {_shard(part).index}: {part.stopped}" for part in parts if part.stopped),
        resends=tuple(item for part in parts for item in part.resends),
        unrestored=tuple(item for part in parts for item in part.unrestored),
        inapplicable=tuple(_once(item for part in parts for item in part.inapplicable)),
        stale=_stale(parts),
        undecided=[],
        clauses={key: title for part in parts for key, title in part.clauses.items()},
        requirements=list({item.id: item for part in parts for item in part.requirements}.values()),
        readings=list({item.id: item for part in parts for item in part.readings}.values()),
        documents={name: text for part in parts for name, text in part.documents.items()},
        causes=merge_causes([part.causes for part in parts]),
        defects=tuple(_once(chain(_defects(parts), *(part.defects for part in parts)))),
        merged_from=tuple((_shard(part), part.target.name) for part in parts),
    )


def _by_night(parts: list[Run]) -> list[list[Run]]:
    nights: list[list[Run]] = []
    previous = None
    for part in oldest_first(parts):
        if not nights or (previous and part.started and part.started - previous > _BETWEEN_NIGHTS):
            nights.append([])
        nights[-1].append(part)
        previous = part.started
    return nights


def _whole_sets(parts: list[Run]) -> list[list[Run]]:
    """Tells several complete runs apart by target or by folder; anything less stays one faulty run."""
    keys: list[Callable[[Run], Hashable]] = [
        lambda run: (run.target.name, run.edition),
        lambda run: Path(run.source).parent,
        lambda run: Path(run.source).parent.parent,
    ]
    for key in keys:
        sets = list(group_by(parts, key).values())
        if not any(map(_defects, sets)):
            return sets
    return [parts]


def _lone_shard(parts: list[Run]) -> bool:
    """It is reported as the partial run that it is, not as a faulty set. Shard 1 of 1 is a whole set."""
    return len(parts) == 1 and _shard(parts[0]).count > 1


def assemble(files: list[Run], nightly: bool = False) -> list[Run]:
    """Whole runs as they are, followed by the merged shards.

    Shards are taken for one run unless a number occurs twice or `nightly` is set. Then they are first
    sorted into runs by label and by night.
    """
    runs = [run for run in files if not run.shard]
    parts = [run for run in files if run.shard]
    sets = [parts] if parts else []
    if nightly or _repeated(parts):
        sets = [whole for labelled in group_by(parts, lambda run: run.target.label).values()
                for night in _by_night(labelled) for whole in _whole_sets(night)]
    return runs + [own[0] if _lone_shard(own) else merge(own) for own in sets]
