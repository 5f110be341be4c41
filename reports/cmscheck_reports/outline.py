"""A run's cases, arranged by clause and requirement."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from .grouping import group_by
from .model import WORST_VERDICT_FIRST, Case, Reading, Requirement, Run, tally


@dataclass(frozen=True)
class Group:
    """Cases of one requirement. `selected` is how many of its cases the run holds, in this group or not."""

    requirement: Requirement
    cases: list[Case]
    selected: int

    @cached_property
    def counts(self) -> Counter[str]:
        return tally(self.cases)

    @property
    def status(self) -> str:
        """The worst verdict; `partial` where that is a pass but some cases did not run."""
        if not self.cases:
            return "unobservable" if self.requirement.unobservable else "untested"
        worst = next(verdict for verdict in WORST_VERDICT_FIRST if self.counts[verdict])
        if worst not in ("pass", "observed"):
            return worst
        if self.counts["skip"] or self.selected < self.requirement.cases:
            return "partial"
        return "pass" if self.counts["pass"] else "observed"

    @cached_property
    def answers(self) -> list[tuple[str, list[Case]]]:
        """The cases by what the server answered, commonest first."""
        return sorted(group_by(self.cases, lambda case: case.answer).items(), key=lambda item: -len(item[1]))

    @property
    def example(self) -> Case:
        return self.answers[0][1][0]


@dataclass(frozen=True)
class Clause:
    id: str
    title: str
    groups: list[Group]

    @cached_property
    def counts(self) -> Counter[str]:
        return tally(case for group in self.groups for case in group.cases)

    @property
    def absent(self) -> int:
        """Cases of the edition that the run does not hold."""
        return sum(max(0, group.requirement.cases - group.selected) for group in self.groups)


@dataclass(frozen=True)
class Section:
    """Cases that ask for the reader's attention."""

    key: str
    title: str
    explanation: str
    groups: list[Group]

    @property
    def total(self) -> int:
        return sum(len(group.cases) for group in self.groups)


_SECTIONS = {
    "fail": ("Failures", "No defensible reading of the specification allows these answers."),
    "error": ("Could not be set up", "These cases did not get as far as their test."),
    "known": ("Known failures", "These cases fail and are waived. They do not fail the run."),
    "warn": ("Warnings", "Lawful under another reading, or a “should” that is not followed."),
    "observed": ("Open points", "The specification does not decide these. Answers are only recorded."),
}


def section_key(case: Case) -> str:
    return "known" if case.waived else case.verdict


class Outline:
    def __init__(self, run: Run) -> None:
        self._run = run
        cases = group_by(run.cases, lambda case: case.requirement)
        requirements = {requirement.id: requirement for requirement in run.requirements}
        for name, own in cases.items():
            requirements.setdefault(name, Requirement(name, own[0].clause))
        groups = [Group(item, cases.get(name, []), len(cases.get(name, [])))
                  for name, item in requirements.items()]
        by_clause = group_by(groups, lambda group: group.requirement.clause)
        self.clauses = [Clause(name, run.clauses.get(name, ""), by_clause[name])
                        for name in dict.fromkeys([*run.clauses, *by_clause]) if name in by_clause]
        self.groups = [group for clause in self.clauses for group in clause.groups]

    def _narrow(self, wanted: Callable[[Case], bool]) -> list[Group]:
        return [Group(group.requirement, cases, group.selected)
                for group in self.groups if (cases := list(filter(wanted, group.cases)))]

    def section(self, key: str) -> Section:
        title, explanation = _SECTIONS[key]
        if key == "fail" and self._run.strict:
            explanation = "This run was strict, so these include what would otherwise be warnings."
        return Section(key, title, explanation, self._narrow(lambda case: section_key(case) == key))

    @property
    def problems(self) -> list[Section]:
        sections = map(self.section, ("fail", "error", "known", "warn"))
        return [section for section in sections if section.groups]

    @property
    def skipped(self) -> list[tuple[str, int]]:
        """Each reason for a skip, with its number of cases."""
        return Counter(case.message or "No reason recorded."
                       for case in self._run.cases if case.verdict == "skip").most_common()

    @property
    def unobservable(self) -> list[Requirement]:
        return [group.requirement for group in self.groups if group.requirement.unobservable]

    @property
    def readings(self) -> list[tuple[Reading, int]]:
        """The readings behind the cases that ran, each with its number of cases."""
        uses = Counter(name for case in self._run.cases if case.verdict != "skip" for name in case.readings)
        return [(reading, uses[reading.id]) for reading in self._run.readings if uses[reading.id]]
