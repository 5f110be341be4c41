"""A fuzz campaign, as schemas/campaign.schema.json describes it."""

import shlex
from dataclasses import dataclass
from datetime import datetime

from .causes import HARMS, harm_rank
from .fields import Fields
from .lines import Lines, parse_lines
from .model import Target
from .results import parse_target
from .text import duration, plural
from .verdict import Note, Verdict, provenance, type_notes


@dataclass(frozen=True)
class Sample:
    seconds: float
    coverage: int


@dataclass(frozen=True)
class Finding:
    id: str
    kind: str
    title: str
    path: str
    expected: str
    actual: str
    seconds: float
    count: int
    document: str
    requirement: str
    input: str
    detail: str
    curl: str
    earlier: bool
    reproduced: bool

    @property
    def replay(self) -> str:
        """The command that repeats the finding, from the campaign's folder."""
        return f"cmscheck replay {shlex.quote(self.path)}"


@dataclass(frozen=True)
class FindingCause:
    title: str
    harm: str
    findings: list[Finding]

    @property
    def label(self) -> str:
        return HARMS.get(self.harm, self.harm)


@dataclass(frozen=True)
class Rules:
    triggered: int
    total: int
    missed: tuple[str, ...]


@dataclass(frozen=True)
class Campaign:
    version: str
    target: Target
    edition: str
    provisional: bool
    engine: str
    seed: int
    jobs: int
    started: datetime | None
    seconds: float
    inputs: int
    well_formed: int
    schema_valid: int
    corpus: int
    coverage_unit: str
    timeline: list[Sample]
    findings: list[Finding]
    causes: list[FindingCause]
    only: tuple[str, ...]
    notes: tuple[str, ...]
    without: tuple[str, ...]
    rules: Rules | None
    lines: Lines
    stopped: str
    unrestored: tuple[str, ...]
    left_off: tuple[str, ...] = ()
    provisional_documents: tuple[str, ...] = ()


def _finding(fields: Fields) -> Finding:
    required = {name: fields.text(name) for name in ("id", "kind", "title", "path", "expected", "actual")}
    optional = {name: fields.text(name, "")
                for name in ("document", "requirement", "input", "detail", "curl")}
    return Finding(seconds=fields.number("seconds"), count=fields.count("count"),
                   earlier=fields.flag("earlier"), reproduced=fields.flag("reproduced", True),
                   **required, **optional)


def _causes(fields: Fields, findings: list[Finding]) -> list[FindingCause]:
    """Worst first. A finding that the file puts in no cause is one by itself."""
    left = {finding.id: finding for finding in findings}
    causes = [FindingCause(item.text("title"), item.text("harm"),
                           [left.pop(name) for name in item.texts("cases") if name in left])
              for item in fields.objects("causes")]
    causes += [FindingCause(finding.title, "", [finding]) for finding in findings if finding.id in left]
    return sorted((cause for cause in causes if cause.findings), key=lambda cause: harm_rank(cause.harm))


def _rules(fields: Fields) -> Rules:
    return Rules(fields.count("triggered"), fields.count("total"), fields.texts("missed"))


def parse_campaign(fields: Fields) -> Campaign:
    findings = [_finding(item) for item in fields.objects("findings", required=True)]
    return Campaign(
        version=fields.text("version"),
        target=parse_target(fields.child("target", required=True)),
        edition=fields.text("edition"),
        provisional=fields.flag("provisional"),
        engine=fields.text("engine"),
        seed=fields.count("seed"),
        jobs=fields.count("jobs"),
        started=fields.time("started"),
        seconds=fields.number("seconds"),
        inputs=fields.count("inputs"),
        well_formed=fields.count("well_formed", 0),
        schema_valid=fields.count("schema_valid", 0),
        corpus=fields.count("corpus"),
        coverage_unit=fields.text("coverage_unit"),
        timeline=[Sample(item.number("seconds"), item.count("coverage"))
                  for item in fields.objects("timeline", required=True)],
        findings=findings,
        causes=_causes(fields, findings),
        only=fields.texts("only"),
        notes=fields.texts("notes"),
        without=fields.texts("without"),
        rules=_rules(fields.child("rules")) if "rules" in fields else None,
        lines=parse_lines(fields.child("lines")),
        stopped=fields.text("stopped", ""),
        unrestored=fields.texts("unrestored"),
        left_off=fields.texts("left_off"),
        provisional_documents=fields.texts("provisional_documents"),
    )


def judge_campaign(campaign: Campaign) -> Verdict:
    notes = provenance(campaign.target, campaign.edition, campaign.provisional)
    if campaign.stopped:
        notes.append(Note("Stopped", f"The campaign ended early: {campaign.stopped}", grave=True))
    if campaign.without:
        notes.append(Note("Left out", f"Declared absent and not fuzzed: {', '.join(campaign.without)}."))
    notes += type_notes(campaign.left_off, campaign.provisional_documents)
    if campaign.only:
        notes.append(Note("Only", f"No other kind of finding was looked for: {', '.join(campaign.only)}."))
    notes += [Note("Note", item) for item in campaign.notes]
    notes += [Note("Not restored", item, grave=True) for item in campaign.unrestored]
    effort = f"{plural(campaign.inputs, 'input')} in {duration(campaign.seconds)}"
    if campaign.findings:
        earlier = sum(finding.earlier for finding in campaign.findings)
        inherited = f" Earlier campaigns in the same folder found {earlier:,} of them." if earlier else ""
        headline = plural(len(campaign.findings), "finding")
        return Verdict("findings", headline, f"Tried {effort}.{inherited}", notes)
    if campaign.stopped or not campaign.inputs:
        return Verdict("incomplete", "Incomplete", f"The campaign did not run its course: {effort}.", notes)
    return Verdict("clean", "No findings", f"None of {effort} showed a fault.", notes)
