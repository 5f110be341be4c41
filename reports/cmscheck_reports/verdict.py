"""What a run amounts to, and what limits that. Every view takes its wording from here."""

from collections import Counter
from dataclasses import dataclass

from .model import WORST_OUTCOME_FIRST, Run, Target, tally
from .text import listing, plural

DISCLAIMER = "This is the record of a test run, not a certificate. 3GPP does not endorse it."

_HEADLINES = {
    "conformant": "Conformant",
    "partial": "Partial result",
    "waived": "Known failures only",
    "not-conformant": "Not conformant",
    "incomplete": "Incomplete",
}


@dataclass(frozen=True)
class Note:
    """A grave note changes how the verdict is to be read, so it stands beside it."""

    topic: str
    text: str
    grave: bool = False


@dataclass(frozen=True)
class Verdict:
    outcome: str
    headline: str
    sentence: str
    notes: list[Note]

    @property
    def warnings(self) -> list[Note]:
        return [note for note in self.notes if note.grave]

    @property
    def remarks(self) -> list[Note]:
        return [note for note in self.notes if not note.grave]


def _described(run: Run) -> bool:
    return bool(run.suite and run.stated_outcome and run.edition and run.target.kind)


def _absent(run: Run) -> int:
    return max(0, run.suite.cases - len(run.cases)) if run.suite else 0


def _outcome_of_cases(run: Run) -> str:
    unwaived = tally(case for case in run.cases if not case.waived)
    if unwaived["fail"]:
        return "not-conformant"
    if unwaived["error"] or run.stopped or run.defects or unwaived["skip"] == len(run.cases):
        return "incomplete"
    if any(case.waived for case in run.cases):
        return "waived"
    if unwaived["skip"] or _absent(run) or run.shard or not _described(run):
        return "partial"
    return "conformant"


def _account_of_cases(run: Run) -> str:
    counts = tally(run.cases)
    ran = len(run.cases) - counts["skip"] - counts["error"]
    cases = plural(ran, "case")
    if counts["fail"]:
        broken = {case.requirement for case in run.cases if case.verdict == "fail"}
        found = f"{counts['fail']:,} of {cases} failed, in {plural(len(broken), 'requirement')}."
    else:
        found = f"{cases} ran and none failed." if ran else "No case ran."
    return f"{found} {counts['error']:,} could not be set up." if counts["error"] else found


def _sentence(run: Run, outcome: str) -> str:
    found = _account_of_cases(run)
    cases = plural(len(run.cases), "case")
    warnings = tally(run.cases)["warn"]
    warned = f" {warnings:,} drew a warning." if warnings else ""
    return {
        "conformant": f"The whole suite ran, and none of its {cases} failed.{warned}",
        "partial": f"{found}{warned} This does not show full conformance.",
        "waived": f"{found} Each is on the list of known failures. This does not show conformance.",
        "incomplete": f"{found} No conclusion on conformance can be drawn.",
        "not-conformant": found,
    }[outcome]


def provenance(target: Target, edition: str, provisional: bool) -> list[Note]:
    notes = []
    if target.kind == "reference":
        notes.append(Note("Reference run", "This tested the embedded reference CMS of cmscheck, "
                          "not a product.", grave=True))
    if provisional:
        notes.append(Note("Provisional edition", f"Edition {edition or '(unnamed)'} is known only at second "
                          "hand, so its verdicts are provisional.", grave=True))
    return notes


def type_notes(left_off: tuple[str, ...], provisional: tuple[str, ...]) -> list[Note]:
    notes = []
    if left_off:
        notes.append(Note("Left off", "These document types were not tested, since --with did not name them: "
                          f"{listing(left_off, 20)}."))
    if provisional:
        notes.append(Note("Provisional types", "The verdicts on these types are provisional. Their schemas "
                          "bind, but their rules are known only at second hand and only warn: "
                          f"{listing(provisional, 20)}."))
    return notes


def _integrity(run: Run) -> list[Note]:
    notes = [Note("Not one whole run", defect, grave=True) for defect in run.defects]
    if run.shard:
        notes.append(Note("One shard", f"This is shard {run.shard.index} of {run.shard.count}; "
                          "the other shards are missing from this report.", grave=True))
    if run.stopped:
        notes.append(Note("Stopped", f"The run ended early: {run.stopped}", grave=True))
    if not _described(run):
        notes.append(Note("Unknown scope", "The result file does not fully record its target, edition, suite "
                          "and outcome, so it cannot show full conformance.", grave=True))
    notes += [Note("Not restored", item, grave=True) for item in run.unrestored]
    if run.stale:
        more = f" So too for {len(run.stale) - 1:,} more." if len(run.stale) > 1 else ""
        notes.append(Note("Stale list", f"{run.stale[0]}{more}", grave=True))
    return notes


def _coverage(run: Run) -> list[Note]:
    selection = run.selection
    notes = []
    if run.suite and _absent(run):
        notes.append(Note("Not run", f"This result holds {len(run.cases):,} of the edition's "
                          f"{plural(run.suite.cases, 'case')}."))
    for topic, lead, items in (("Filtered", "Only these clauses", selection.clauses),
                               ("Filtered", "Only cases that match", selection.filters),
                               ("Left out", "Cases that match", selection.skips),
                               ("Left out", "Features that the target declares absent", selection.without)):
        if items:
            notes.append(Note(topic, f"{lead}: {listing(items, 20)}."))
    if selection.read_only:
        notes.append(Note("Read-only", "Nothing was written to these types, so the result is partial: "
                          f"{listing(selection.read_only, 20)}."))
    if selection.rerun:
        notes.append(Note("Rerun", "Only the failures of an earlier run were selected."))
    if skipped := tally(run.cases)["skip"]:
        notes.append(Note("Skipped", f"{plural(skipped, 'selected case')} did not run."))
    if run.inapplicable:
        notes.append(Note("Not applicable", "What these cases send as wrong is right in the target's "
                          f"configuration: {listing(run.inapplicable, 20)}."))
    if run.target.credentials is False:
        notes.append(Note("No credentials", "None were configured, so authentication was not tested."))
    if run.target.identities == ():
        notes.append(Note("No identities", "No ordinary user was configured, so authorization was not "
                          "tested."))
    if hidden := sum(bool(requirement.unobservable) for requirement in run.requirements):
        notes.append(Note("Not observable", f"{plural(hidden, 'requirement')} cannot be checked over XCAP."))
    return notes


def _conditions(run: Run) -> list[Note]:
    notes = []
    if waived := sum(case.waived for case in run.cases):
        notes.append(Note("Waived", f"The list of known failures covers {plural(waived, 'case')}."))
    if flaky := [case.id for case in run.cases if case.flaky]:
        notes.append(Note("Flaky", f"{plural(len(flaky), 'case')} failed once and not again: "
                          f"{listing(flaky, 3)}."))
    causes = Counter(resend.cause for case in run.cases for resend in case.resends)
    causes.update(resend.cause for resend in run.resends)
    if causes:
        counts = ", ".join(f"{count} {cause}" for cause, count in causes.most_common())
        notes.append(Note("Sent again", f"Some requests were sent more than once. By cause: {counts}."))
    if run.strict:
        notes.append(Note("Strict", "Warnings were counted as failures."))
    if run.selection.extra_cases:
        notes.append(Note("Own cases", f"Cases from {run.selection.extra_cases} were added to the built-in "
                          "ones, or replaced them.", grave=True))
    if run.merged_from:
        parts = [f"{shard.index}/{shard.count} on {address}" for shard, address in run.merged_from]
        notes.append(Note("Merged", f"From {plural(len(parts), 'shard')}: {listing(parts)}."))
    return notes


def judge(run: Run) -> Verdict:
    """The outcome is the worse of what the file states and what its cases show."""
    shown = _outcome_of_cases(run)
    outcome = min(shown, run.stated_outcome or shown, key=WORST_OUTCOME_FIRST.index)
    if outcome == shown:
        sentence = _sentence(run, outcome)
    else:
        sentence = f"The result file states this, but its cases do not show why. {_account_of_cases(run)}"
    notes = provenance(run.target, run.edition, run.provisional)
    notes += _integrity(run) + type_notes(run.selection.left_off, run.provisional_documents)
    notes += _coverage(run) + _conditions(run)
    headline = _HEADLINES[outcome] + (" (provisional)" if run.provisional else "")
    return Verdict(outcome, headline, sentence, notes)
