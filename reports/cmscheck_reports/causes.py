"""A run's causes, ready to show. `cmscheck run` works them out; this only fills in what a file lacks."""

from dataclasses import dataclass, replace

from .grouping import group_by
from .model import Case, Run, StatedCause

# Worst first. The empty name is for failures whose harm the file does not give.
HARMS = {
    "access": "Strangers get in",
    "data-loss": "Data is lost",
    "crash": "Crash or hang",
    "bad-accepted": "Bad gets in",
    "good-refused": "Good is refused",
    "form": "Wrong form",
    "": "Fails",
    "not-run": "Not run",
}


@dataclass(frozen=True)
class Cause:
    id: str
    title: str
    harm: str
    cases: list[Case]
    example: Case

    @property
    def label(self) -> str:
        return HARMS.get(self.harm, self.harm)

    @property
    def clauses(self) -> list[str]:
        return list(dict.fromkeys(case.clause for case in self.cases if case.verdict == self.example.verdict))

    @property
    def known(self) -> int:
        return sum(case.waived for case in self.cases)

    @property
    def waived(self) -> bool:
        return self.known == len(self.cases)


def harm_rank(harm: str) -> int:
    """A harm that a later release adds ranks with the unknown."""
    return list(HARMS).index(harm if harm in HARMS else "")


def merge_causes(shards: list[tuple[StatedCause, ...]]) -> tuple[StatedCause, ...]:
    """A shard sees only a part of the evidence, so a title stands as it is only if the shards agree."""
    merged = []
    for alike in group_by((cause for shard in shards for cause in shard), lambda cause: cause.id).values():
        first = max(alike, key=lambda cause: len(cause.cases))
        agreed = len({cause.title for cause in alike}) == 1
        if not agreed or (first.sweeping and len(alike) < len(shards)):
            count = sum(cause.title == first.title for cause in alike)
            first = replace(first, title=f"{first.title} (as seen in {count} of {len(shards)} shards)")
        merged.append(replace(first, harm=min((cause.harm for cause in alike), key=harm_rank),
                              cases=tuple(name for cause in alike for name in cause.cases)))
    return tuple(merged)


def _by_requirement(cases: list[Case], run: Run) -> list[Cause]:
    """For the failures of a file that names no causes."""
    summaries = {requirement.id: requirement.summary for requirement in run.requirements}
    failures = group_by((case for case in cases if case.verdict == "fail"), lambda case: case.requirement)
    errors = group_by((case for case in cases if case.verdict == "error"), lambda case: case.message)
    return [*(Cause(f"requirement/{name}", f"Not met: {summaries.get(name) or name}", "", own, own[0])
              for name, own in failures.items()),
            *(Cause(f"not-run/{own[0].id}", message or "No reason is recorded", "not-run", own, own[0])
              for message, own in errors.items())]


def causes_of(run: Run) -> list[Cause]:
    """Worst first, and those that are wholly waived last. Each failed case is in exactly one."""
    left = {case.id: case for case in run.cases if case.failed}
    causes = []
    for stated in run.causes:
        cases = [left.pop(name) for name in stated.cases if name in left]
        if cases:
            example = next((case for case in cases if case.id == stated.example), cases[0])
            causes.append(Cause(stated.id, stated.title, stated.harm, cases, example))
    causes += _by_requirement(list(left.values()), run)
    return sorted(causes, key=lambda cause: (cause.waived, harm_rank(cause.harm)))
