import pytest
from samples import case, failure, minimal, results, selection, shard

from cmscheck_reports.fields import Fields
from cmscheck_reports.outline import Outline
from cmscheck_reports.results import parse_run
from cmscheck_reports.verdict import judge

PASS = case("good")


def parse(document):
    return parse_run(Fields(document, "results.json"))


@pytest.mark.parametrize("document, outcome", [
    (results([PASS]), "conformant"),
    (results([PASS, case("w", "warn"), case("o", "observed")]), "conformant"),
    (results([PASS, failure("f")]), "not-conformant"),
    (results([failure("f"), case("e", "error")], stopped="interrupted"), "not-conformant"),
    (results([PASS, case("e", "error")]), "incomplete"),
    (results([PASS], stopped="interrupted"), "incomplete"),
    (results([]), "incomplete"),
    (results([case("s", "skip")]), "incomplete"),
    (results([PASS, PASS]), "incomplete"),
    (results([PASS], summary={"pass": 1, "fail": 3}), "incomplete"),
    (results([PASS, failure("f", known_failure="ticket 7")]), "waived"),
    (results([PASS, case("e", "error", known_failure="")]), "waived"),
    (results([PASS, case("s", "skip")]), "partial"),
    (results([PASS], total=2), "partial"),
    (results([PASS], outcome="partial"), "partial"),
    (shard(1), "partial"),
    (minimal([PASS]), "partial"),
    *((results([PASS]) | {name: None}, "partial") for name in ("suite", "target", "edition", "outcome")),
])
def test_the_outcome_is_never_better_than_the_cases_show(document, outcome):
    verdict = judge(parse(document))
    assert verdict.outcome == outcome
    assert (verdict.headline == "Conformant") == (outcome == "conformant")


@pytest.mark.parametrize("document, sentence", [
    (results([PASS, failure("f"), case("e", "error")]),
     "1 of 2 cases failed, in 1 requirement. 1 could not be set up."),
    (results([case("e", "error")]),
     "No case ran. 1 could not be set up. No conclusion on conformance can be drawn."),
    *((results([PASS], outcome=stated),
       "The result file states this, but its cases do not show why. 1 case ran and none failed.")
      for stated in ("not-conformant", "waived")),
])
def test_the_sentence_says_only_what_the_cases_show(document, sentence):
    assert judge(parse(document)).sentence == sentence


def test_a_changed_suite_is_named_beside_the_verdict():
    verdict = judge(parse(results([PASS], selection=selection(extra_cases="mine"))))
    assert [note.topic for note in verdict.warnings] == ["Own cases"]


def test_every_limit_of_a_run_is_stated():
    chosen = selection(clauses=["1.1"], filters=["*range*"], skips=["*slow*"], without=["xcap-caps"],
                       rerun=True, extra_cases="mine")
    document = results([case("shaky", flaky=True), case("s", "skip"), failure("f", known_failure="x")],
                       total=9, selection=chosen, strict=True, unrestored=["index: 500"],
                       target={"kind": "http", "name": "u", "credentials": False},
                       stale_known_failures=[{"pattern": "old/*", "reason": "", "problem": "passes"}])
    said = " ".join(note.text for note in judge(parse(document)).notes)
    for words in ("3 of the edition's 9", "clauses: 1.1", "*range*", "*slow*", "xcap-caps", "earlier run",
                  "from mine", "1.1/range/shaky", "1 selected case", "covers 1 case", "counted as failures",
                  "index: 500", "authentication", "old/* now passes"):
        assert words in said


@pytest.mark.parametrize("verdicts, total, status", [
    (["pass", "observed"], 2, "pass"),
    (["observed"], 1, "observed"),
    (["pass", "skip"], 2, "partial"),
    (["pass"], 2, "partial"),
    (["skip"], 1, "skip"),
    (["pass", "warn", "fail"], 3, "fail"),
    ([], 1, "untested"),
])
def test_a_requirement_passes_only_when_all_its_cases_ran(verdicts, total, status):
    requirement = {"id": "1.1/range", "clause": "1.1", "cases": total}
    document = results([case(f"c{n}", name) for n, name in enumerate(verdicts)], requirements=[requirement])
    assert Outline(parse(document)).groups[0].status == status
