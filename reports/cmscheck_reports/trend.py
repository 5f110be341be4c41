"""Runs against one target, over time."""

from collections import Counter
from dataclasses import dataclass

from .changes import Changes, compare, differing_conditions
from .model import Run, oldest_first, tally
from .verdict import Verdict, judge


@dataclass(frozen=True)
class Night:
    run: Run
    verdict: Verdict
    counts: Counter[str]
    changes: Changes | None
    """Against the run before; the first has none."""
    cautions: list[str]


class Trend:
    """`nights` is oldest first: by start time, or as given where a run lacks one."""

    def __init__(self, runs: list[Run]) -> None:
        if all(run.started for run in runs):
            runs = oldest_first(runs)
        self.nights = [
            Night(run, judge(run), tally(run.cases), compare(previous, run) if previous else None,
                  differing_conditions([previous, run]) if previous else [])
            for previous, run in zip([None, *runs], runs)
        ]
        self.latest = self.nights[-1]

    @property
    def unsteady(self) -> list[tuple[str, int]]:
        """Cases that went between failing and not failing more than twice, with how often.

        A case that could not be set up is passed over like a skipped one, since an outage of the server
        does that to every case.
        """
        turns: Counter[str] = Counter()
        last_failed: dict[str, bool] = {}
        for night in self.nights:
            for case in night.run.cases:
                if case.verdict not in ("error", "skip"):
                    turns[case.id] += case.failed != last_failed.get(case.id, case.failed)
                    last_failed[case.id] = case.failed
        return [(name, count) for name, count in turns.most_common() if count > 2]
