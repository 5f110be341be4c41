"""Turns a parsed results.json into a Run."""

import base64

from .fields import Fields
from .model import (VERDICTS, WORST_OUTCOME_FIRST, Case, Exchange, Message, Reading, Requirement, Resend,
                    Run, Selection, Shard, StaleEntry, StatedCause, Suite, Target, UndecidedEntry, distinct,
                    tally)
from .text import plural, visible


def parse_target(fields: Fields) -> Target:
    credentials = fields.flag("credentials") if "credentials" in fields else None
    identities = fields.texts("identities") if "identities" in fields else None
    return Target(fields.text("kind", ""), fields.text("name", ""), fields.text("label", ""), credentials,
                  identities)


def _message(fields: Fields, start_line: str) -> Message:
    body = fields.text("body", "")
    if "body_base64" in fields:
        try:
            raw = base64.b64decode(fields.text("body_base64"), validate=True)
        except ValueError:
            raise fields.error("body_base64", "is not base64") from None
        body = visible(raw.decode("utf-8", "backslashreplace"))
    return Message(start_line, fields.pairs("headers"), body, fields.count("body_size", 0))


def _exchange(fields: Fields) -> Exchange:
    request = fields.child("request", required=True)
    response = fields.child("response")
    silence = fields.child("no_response")
    return Exchange(
        role=fields.text("role"),
        request=_message(request, f"{request.text('method')} {request.text('uri')}"),
        response=_message(response, str(response.count("status"))) if "response" in fields else None,
        silence=": ".join(filter(None, [silence.text("kind", ""), silence.text("cause", "")])),
    )


def _resends(fields: Fields) -> tuple[Resend, ...]:
    return tuple(Resend(f"{item.text('method')} {item.text('uri')}", item.text("cause"))
                 for item in fields.objects("resends"))


def _case(fields: Fields, evidence: bool) -> Case:
    return Case(
        id=fields.text("id"),
        clause=fields.text("clause"),
        requirement=fields.text("requirement"),
        verdict=fields.choice("verdict", VERDICTS),
        start=fields.text("start", ""),
        readings=fields.texts("readings"),
        change=fields.text("change", ""),
        why=fields.text("why", ""),
        expected=fields.text("expected", ""),
        actual=fields.text("actual", ""),
        message=fields.text("message", ""),
        known_failure=(fields.text("known_failure") or "no reason") if "known_failure" in fields else "",
        flaky=fields.flag("flaky"),
        seconds=fields.number("seconds", 0),
        exchanges=[_exchange(item) for item in fields.objects("exchanges")] if evidence else [],
        curl=fields.text("curl", "") if evidence else "",
        resends=_resends(fields),
    )


def _requirement(fields: Fields) -> Requirement:
    return Requirement(
        id=fields.text("id"),
        clause=fields.text("clause"),
        level=fields.text("level", ""),
        summary=fields.text("summary", ""),
        cases=fields.count("cases", 0),
        phrase=fields.text("phrase", ""),
        source=fields.text("source", ""),
        provisional=fields.flag("provisional"),
        unobservable=fields.text("unobservable", ""),
    )


def _selection(fields: Fields) -> Selection:
    return Selection(fields.texts("clauses"), fields.texts("filters"), fields.texts("skips"),
                     fields.texts("without"), fields.flag("rerun"), fields.text("extra_cases", ""),
                     fields.texts("read_only"), fields.texts("left_off"))


def _shard(fields: Fields) -> Shard:
    shard = Shard(fields.count("index"), fields.count("count"), fields.count("of"))
    if not 1 <= shard.index <= shard.count:
        raise fields.error("index", f"must be from 1 to {shard.count}")
    return shard


def _suite(fields: Fields) -> Suite:
    return Suite(fields.text("version", ""), fields.text("digest", ""), fields.count("cases"))


def _undecided(fields: Fields) -> UndecidedEntry:
    return UndecidedEntry(fields.text("pattern"), fields.text("reason"), fields.count("cases"),
                          fields.count("passed"), fields.count("skipped"))


def parse_causes(fields: Fields) -> tuple[StatedCause, ...]:
    return tuple(StatedCause(item.text("id"), item.text("title"), item.text("harm"), item.texts("cases"),
                             item.text("example", ""), item.flag("sweeping"))
                 for item in fields.objects("causes"))


def parse_run(fields: Fields, evidence: bool = True) -> Run:
    """Without `evidence`, the exchanges and curl lines, which are most of a file, are left out."""
    summary = fields.child("summary", required=True)
    listed = [_case(item, evidence) for item in fields.objects("cases", required=True)]
    cases = distinct(listed)
    counts = tally(listed)
    defects = []
    if any(summary.count(verdict, 0) != counts[verdict] for verdict in VERDICTS):
        defects.append("The summary in the result file does not agree with its cases; the cases are shown.")
    if len(cases) < len(listed):
        defects.append(f"The result file repeats {plural(len(listed) - len(cases), 'case ID')}; "
                       "the worst verdict of each is shown.")
    selection = fields.child("selection")
    return Run(
        source=fields.source,
        cases=cases,
        target=parse_target(fields.child("target")),
        suite=_suite(fields.child("suite")) if "suite" in fields else None,
        edition=fields.text("edition", ""),
        provisional=fields.flag("provisional"),
        started=fields.time("started"),
        seconds=fields.number("seconds", 0),
        requests=fields.count("requests", 0),
        strict=fields.flag("strict"),
        selection=_selection(selection),
        shard=_shard(selection.child("shard")) if "shard" in selection else None,
        stated_outcome=fields.choice("outcome", WORST_OUTCOME_FIRST) if "outcome" in fields else "",
        stopped=fields.text("stopped", ""),
        resends=_resends(fields),
        unrestored=fields.texts("unrestored"),
        inapplicable=fields.texts("inapplicable"),
        stale=[StaleEntry(item.text("pattern"), item.text("reason", ""), item.text("problem"))
               for item in fields.objects("stale_known_failures")],
        undecided=[_undecided(item) for item in fields.objects("undecided_known_failures")],
        clauses={item.text("id"): item.text("title") for item in fields.objects("clauses")},
        requirements=[_requirement(item) for item in fields.objects("requirements")],
        readings=[Reading(item.text("id"), item.text("point"), item.text("reading"))
                  for item in fields.objects("readings")],
        documents=fields.text_map("documents"),
        causes=parse_causes(fields),
        provisional_documents=fields.texts("provisional_documents"),
        defects=tuple(defects),
    )
