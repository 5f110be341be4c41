"""Several targets side by side."""

from collections import Counter
from dataclasses import dataclass

from .changes import differing_conditions
from .model import Requirement, Run, tally
from .outline import Clause, Group, Outline
from .verdict import Verdict, judge


@dataclass(frozen=True)
class Column:
    name: str
    run: Run
    verdict: Verdict
    counts: Counter[str]
    clauses: dict[str, Clause]
    groups: dict[str, Group]


@dataclass(frozen=True)
class Row:
    """A requirement in each column, and its cases whose verdicts differ ("" where a run lacks the case)."""

    requirement: Requirement
    groups: list[Group | None]
    differences: list[tuple[str, list[str]]]


def _names(runs: list[Run]) -> list[str]:
    """The shortest naming that tells all the runs apart."""
    titles = [run.target.title for run in runs]
    with_edition = [f"{run.target.title}, {run.edition}" for run in runs]
    for names in (titles, with_edition):
        if len(set(names)) == len(runs):
            return names
    return [f"{run.target.title} ({run.source})" for run in runs]


def _column(name: str, run: Run) -> Column:
    outline = Outline(run)
    return Column(name, run, judge(run), tally(run.cases), {clause.id: clause for clause in outline.clauses},
                  {group.requirement.id: group for group in outline.groups})


def _row(requirement: Requirement, columns: list[Column]) -> Row:
    groups = [column.groups.get(requirement.id) for column in columns]
    verdicts = [{case.name: case.verdict for case in group.cases} if group else {} for group in groups]
    cases = {name: [own.get(name, "") for own in verdicts] for own in verdicts for name in own}
    return Row(requirement, groups, [(name, row) for name, row in cases.items() if len(set(row)) > 1])


class Comparison:
    def __init__(self, runs: list[Run]) -> None:
        self.columns = [_column(name, run) for name, run in zip(_names(runs), runs)]
        self.cautions = differing_conditions(runs)
        self.clauses = {clause.id: clause.title
                        for column in self.columns for clause in column.clauses.values()}
        requirements = {name: group.requirement
                        for column in self.columns for name, group in column.groups.items() if group.cases}
        rows = [_row(requirement, self.columns) for requirement in requirements.values()]
        self.differing = [row for row in rows if row.differences]
        self.agreeing = [row for row in rows if not row.differences]
        self.differing_cases = sum(len(row.differences) for row in rows)
