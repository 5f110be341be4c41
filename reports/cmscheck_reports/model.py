"""A conformance run, as schemas/results.schema.json describes it. Absent text is the empty string."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from .text import shorten

VERDICTS = ("pass", "warn", "observed", "fail", "error", "skip")
WORST_VERDICT_FIRST = ("fail", "error", "warn", "observed", "pass", "skip")
WORST_OUTCOME_FIRST = ("not-conformant", "incomplete", "waived", "partial", "conformant")


@dataclass(frozen=True)
class Target:
    kind: str
    name: str
    label: str = ""
    credentials: bool | None = None
    identities: tuple[str, ...] | None = None

    @property
    def title(self) -> str:
        if self.kind == "reference":
            return f"{self.label} (embedded reference)" if self.label else "Embedded reference CMS"
        return self.label or self.name or "Unnamed target"


@dataclass(frozen=True)
class Message:
    """A request or response. `size` is the whole body's where only its start was kept, else 0."""

    start_line: str
    headers: list[tuple[str, str]]
    body: str
    size: int


@dataclass(frozen=True)
class Resend:
    request: str
    cause: str


@dataclass(frozen=True)
class Exchange:
    role: str
    request: Message
    response: Message | None
    silence: str


@dataclass(slots=True)
class Case:
    id: str
    clause: str
    requirement: str
    verdict: str
    start: str
    readings: tuple[str, ...]
    change: str
    why: str
    expected: str
    actual: str
    message: str
    known_failure: str
    flaky: bool
    seconds: float
    exchanges: list[Exchange]
    curl: str
    resends: tuple[Resend, ...] = ()

    @property
    def failed(self) -> bool:
        return self.verdict in ("fail", "error")

    @property
    def waived(self) -> bool:
        return self.failed and bool(self.known_failure)

    @property
    def name(self) -> str:
        """The ID without its requirement."""
        return self.id.removeprefix(self.requirement + "/")

    @property
    def answer(self) -> str:
        """What came of the case, in one phrase: `answered 200: it has to be refused`."""
        actual = f"answered {self.actual}" if self.actual[:3].isdigit() else self.actual
        if actual and self.message and self.verdict != "error":
            return f"{shorten(actual, 80)}: {self.message}"
        return self.message or actual


@dataclass(frozen=True)
class StatedCause:
    """A cause as a result file has it. A `sweeping` title says that something always happens."""

    id: str
    title: str
    harm: str
    cases: tuple[str, ...]
    example: str = ""
    sweeping: bool = False


@dataclass(frozen=True)
class Requirement:
    id: str
    clause: str
    level: str = ""
    summary: str = ""
    cases: int = 0
    phrase: str = ""
    source: str = ""
    provisional: bool = False
    unobservable: str = ""


@dataclass(frozen=True)
class Reading:
    id: str
    point: str
    reading: str


@dataclass(frozen=True)
class Suite:
    version: str
    digest: str
    cases: int


@dataclass(frozen=True)
class Shard:
    index: int
    count: int
    of: int


@dataclass(frozen=True)
class Selection:
    clauses: tuple[str, ...]
    filters: tuple[str, ...]
    skips: tuple[str, ...]
    without: tuple[str, ...]
    rerun: bool
    extra_cases: str
    read_only: tuple[str, ...] = ()
    left_off: tuple[str, ...] = ()


@dataclass(frozen=True)
class StaleEntry:
    """A line of the known-failures file that no longer applies."""

    pattern: str
    reason: str
    problem: str

    def __str__(self) -> str:
        problem = "now passes" if self.problem == "passes" else "matches no case"
        return f"The known failure {self.pattern} {problem}; take it off the list."


@dataclass(frozen=True)
class UndecidedEntry:
    """A line of that file of whose `cases` one shard holds too few to tell, and none of those failed."""

    pattern: str
    reason: str
    cases: int
    passed: int
    skipped: int


@dataclass(frozen=True)
class Run:
    source: str
    cases: list[Case]
    target: Target
    suite: Suite | None
    edition: str
    provisional: bool
    started: datetime | None
    seconds: float
    requests: int
    strict: bool
    selection: Selection
    shard: Shard | None
    stated_outcome: str
    stopped: str
    unrestored: tuple[str, ...]
    resends: tuple[Resend, ...]  # those of no case
    inapplicable: tuple[str, ...]
    stale: list[StaleEntry]
    undecided: list[UndecidedEntry]
    clauses: dict[str, str]
    requirements: list[Requirement]
    readings: list[Reading]
    documents: dict[str, str]
    causes: tuple[StatedCause, ...] = ()
    provisional_documents: tuple[str, ...] = ()
    defects: tuple[str, ...] = ()
    """Why the data cannot be taken for one whole run: a missing shard, a summary that does not add up."""
    merged_from: tuple[tuple[Shard, str], ...] = ()
    """Each shard, with the address of the server that it ran on."""

    @property
    def addresses(self) -> set[str]:
        return {address for _, address in self.merged_from} or {self.target.name}


def oldest_first(runs: Iterable[Run]) -> list[Run]:
    """Those without a start time come first, in the order given."""
    return sorted(runs, key=lambda run: run.started.timestamp() if run.started else 0)


def tally(cases: Iterable[Case]) -> Counter[str]:
    return Counter(case.verdict for case in cases)


def distinct(cases: Iterable[Case]) -> list[Case]:
    """One case per ID: of several, the one with the worst verdict."""
    rank = WORST_VERDICT_FIRST.index
    kept: dict[str, Case] = {}
    for case in cases:
        if case.id not in kept or rank(case.verdict) < rank(kept[case.id].verdict):
            kept[case.id] = case
    return list(kept.values())
