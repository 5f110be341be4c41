"""What differs between two runs."""

from dataclasses import dataclass

from .causes import Cause, causes_of
from .grouping import group_by
from .model import Case, Run
from .text import listing, moment, one_line, plural, shorten
from .verdict import judge


@dataclass(frozen=True)
class Change:
    """A case that one run lacks has the verdict "" there."""

    case: Case
    old: str
    new: str

    def __str__(self) -> str:
        marks = [" -> ".join(filter(None, [self.old, self.new]))]
        if self.case.waived:
            marks.append("known failure")
        if self.case.flaky:
            marks.append("flaky")
        return f"{self.case.id} ({', '.join(marks)})"


@dataclass(frozen=True)
class Changes:
    regressions: list[Change]
    fixes: list[Change]
    others: list[Change]
    added: list[Change]
    removed: list[Change]

    @property
    def sections(self) -> list[tuple[str, list[Change]]]:
        titled = [("New failures", self.regressions), ("Fixed", self.fixes), ("Other changes", self.others),
                  ("Added cases", self.added), ("Removed cases", self.removed)]
        return [(title, changes) for title, changes in titled if changes]

    def __str__(self) -> str:
        failing = sum(change.case.failed for change in self.added)
        parts = [(self.regressions, plural(len(self.regressions), "new failure")),
                 (self.fixes, f"{len(self.fixes):,} fixed"),
                 (self.others, plural(len(self.others), "other change")),
                 (self.added, f"{len(self.added):,} added" + (f" ({failing:,} failing)" if failing else "")),
                 (self.removed, f"{len(self.removed):,} removed")]
        return (", ".join(words for changes, words in parts if changes) or "No change") + "."


def _kind(old: Case | None, new: Case) -> str:
    """A skipped case shows nothing about the server, so it neither regresses nor counts as fixed."""
    if old is None:
        return "added"
    if old.verdict == new.verdict:
        return "same"
    if (old.verdict, new.verdict) == ("error", "fail"):  # The error showed no fault of the server's.
        return "regression"
    if old.failed == new.failed or "skip" in (old.verdict, new.verdict):
        return "other"
    return "regression" if new.failed else "fix"


def compare(old: Run, new: Run) -> Changes:
    before = {case.id: case for case in old.cases}
    kinds = group_by(new.cases, lambda case: _kind(before.get(case.id), case))
    remaining = {case.id for case in new.cases}

    def changes(kind: str) -> list[Change]:
        return [Change(case, before[case.id].verdict if case.id in before else "", case.verdict)
                for case in kinds.get(kind, [])]

    removed = [Change(case, case.verdict, "") for case in old.cases if case.id not in remaining]
    return Changes(changes("regression"), changes("fix"), changes("other"), changes("added"), removed)


def differing_conditions(runs: list[Run]) -> list[str]:
    """Why a difference between these runs need not be one between the servers."""
    if len({run.edition for run in runs}) > 1:
        reasons = ["The editions differ."]
    elif len({run.suite.digest for run in runs if run.suite}) > 1:
        reasons = ["The suite's cases differ."]
    else:
        reasons = []
    if len({run.selection for run in runs}) > 1:
        reasons.append("The selection of cases differs.")
    if len({run.strict for run in runs}) > 1:
        reasons.append("The use of --strict differs.")
    return reasons


def _introduce(name: str, run: Run) -> list[str]:
    verdict = judge(run)
    date = moment(run.started) if run.started else ""
    facts = [run.target.title, run.edition and f"edition {run.edition}", date]
    return [f"{name}: {', '.join(filter(None, facts))}: {verdict.headline}",
            *(f"     {note.text}" for note in verdict.warnings)]


def _causes_among(run: Run, changes: list[Change]) -> list[tuple[Cause, int]]:
    """The causes in that run of the cases that changed, each with the number of those cases."""
    changed = {change.case.id for change in changes}
    counted = ((cause, sum(case.id in changed for case in cause.cases)) for cause in causes_of(run))
    return [(cause, count) for cause, count in counted if count]


def _cause_lines(old: Run, new: Run, changes: Changes) -> list[str]:
    lines = []
    for title, run, own in (("Causes of the new failures", new, changes.regressions),
                            ("Causes of the added cases that fail", new, changes.added),
                            ("Causes of what is fixed", old, changes.fixes)):
        causes = _causes_among(run, own)
        if causes:
            lines += ["", f"{title}:"]
        for cause, count in causes:
            share = plural(count, "case") if count == len(cause.cases) else \
                f"{count:,} of its {len(cause.cases):,} cases"
            harm = f"[{cause.harm}] " if cause.harm else ""
            lines.append(f"  {harm}{shorten(cause.title, 300)} ({share}; {listing(cause.clauses, 3)})")
    return lines


def describe(old: Run, new: Run, changes: Changes) -> str:
    """The text that `cmscheck diff` prints."""
    lines = _introduce("old", old) + _introduce("new", new) + differing_conditions([old, new])
    lines += _cause_lines(old, new, changes)
    for title, section in changes.sections:
        lines += ["", f"{title} ({len(section):,}):"]
        for change in section:
            lines.append(f"  {change}")
            if change.new and change.case.failed:
                case = change.case
                told = (("expected", case.expected), ("actual", case.actual), ("problem", case.message))
                lines += [f"      {label + ':':9} {shorten(text)}" for label, text in told if text]
    return "".join(one_line(line) + "\n" for line in [*lines, "", str(changes)])
