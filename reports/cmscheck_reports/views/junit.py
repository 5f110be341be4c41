"""JUnit XML as Jenkins and GitLab read it: a suite per clause, a test per case."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ..campaign import Campaign, judge_campaign
from ..comparison import Comparison
from ..grouping import group_by
from ..model import Case, Run
from ..subject import Subject
from ..verdict import Verdict, judge

_COUNTED = {"failures": "failure", "errors": "error", "skipped": "skipped"}
_RESULT_TAGS = {"fail": "failure", "error": "error", "skip": "skipped"}


def _lines(*pairs: tuple[str, str]) -> str:
    return "\n".join(f"{label}: {text}" for label, text in pairs if text)


def _test(suite: Element, name: str, seconds: float = 0, owner: str = "") -> Element:
    # Jenkins splits a class name at its last dot, into package and class.
    classname = (owner or suite.attrib["name"]).replace(".", "_").replace("/", ".")
    return SubElement(suite, "testcase", classname=classname, name=name, time=f"{seconds:.3f}")


def _add_case(suite: Element, case: Case, prefix: str) -> None:
    test = _test(suite, case.id, case.seconds, prefix + case.requirement)
    details = _lines(("change", case.change), ("expected", case.expected), ("actual", case.actual),
                     ("problem", case.message), ("repeat with", case.curl))
    if case.waived:
        SubElement(test, "skipped", message=f"known failure: {case.known_failure}").text = details
    elif case.verdict in _RESULT_TAGS:
        SubElement(test, _RESULT_TAGS[case.verdict], message=case.message or case.actual).text = details
    elif case.verdict != "pass" or case.flaky:
        flaky = " (flaky)" if case.flaky else ""
        SubElement(test, "system-out").text = f"{case.verdict}{flaky}\n{details}"


def _overall(name: str, verdict: Verdict, **facts: str) -> Element:
    """The verdict and its limits, which have no place among the cases."""
    suite = Element("testsuite", name=name)
    properties = SubElement(suite, "properties")
    notes = [(note.topic, note.text) for note in verdict.notes]
    for key, value in [("outcome", verdict.outcome), *facts.items(), *notes]:
        SubElement(properties, "property", name=key, value=value)
    return suite


def _add_error(suite: Element, name: str, problem: str) -> None:
    """A test that is there only if something went wrong."""
    if problem:
        SubElement(_test(suite, name), "error", message=problem)


def _run_suites(run: Run, prefix: str = "") -> list[Element]:
    verdict = judge(run)
    overall = _overall(f"{prefix}run", verdict, target=run.target.title, edition=run.edition)
    _add_error(overall, "whole", " ".join(run.defects))
    _add_error(overall, "finished", run.stopped)
    explained = run.defects or run.stopped or any(case.failed and not case.waived for case in run.cases)
    if verdict.outcome in ("not-conformant", "incomplete") and not explained:
        _add_error(overall, "verdict", f"{verdict.headline}. {verdict.sentence}")
    _add_error(overall, "target-restored", "; ".join(run.unrestored))
    for entry in run.stale:
        test = _test(overall, entry.pattern, owner=f"{prefix}known-failures")
        SubElement(test, "failure", message=str(entry))
    suites = [overall]
    for clause, cases in group_by(run.cases, lambda case: case.clause).items():
        title = run.clauses.get(clause, "")
        suites.append(Element("testsuite", name=f"{prefix}{clause} {title}".rstrip()))
        for case in cases:
            _add_case(suites[-1], case, prefix)
    return suites


def _campaign_suite(campaign: Campaign) -> Element:
    verdict = judge_campaign(campaign)
    suite = _overall("fuzz", verdict, target=campaign.target.title, edition=campaign.edition)
    whole = _test(suite, "campaign", campaign.seconds)
    if campaign.stopped or verdict.outcome == "incomplete":
        SubElement(whole, "error", message=campaign.stopped or verdict.sentence)
    _add_error(suite, "target-restored", "; ".join(campaign.unrestored))
    for finding in campaign.findings:
        failure = SubElement(_test(suite, finding.id), "failure", message=finding.title, type=finding.kind)
        failure.text = _lines(("expected", finding.expected), ("actual", finding.actual),
                              ("repeat with", finding.replay))
    return suite


def _suites(subject: Subject) -> list[Element]:
    if isinstance(subject, Run):
        return _run_suites(subject)
    if isinstance(subject, Campaign):
        return [_campaign_suite(subject)]
    if isinstance(subject, list):
        latest = [trend.latest.run for trend in subject]
        return _suites(Comparison(latest) if len(latest) > 1 else latest[0])
    return [suite for column in subject.columns for suite in _run_suites(column.run, f"{column.name}: ")]


def render(subject: Subject) -> str:
    """Of a trend, the latest run."""
    root = Element("testsuites", name="cmscheck")
    root.extend(_suites(subject))
    for element in [root, *root]:
        tests = list(element.iter("testcase"))
        element.set("tests", str(len(tests)))
        for attribute, tag in _COUNTED.items():
            element.set(attribute, str(sum(test.find(tag) is not None for test in tests)))
        element.set("time", f"{sum(float(test.attrib['time']) for test in tests):.3f}")
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'
