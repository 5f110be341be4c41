"""Chooses the suites and tests of a JUnit report. The cmscheck binary has the one writer of the XML."""

import json
import os
import subprocess
from typing import Any

from ..campaign import Campaign, judge_campaign
from ..comparison import Comparison
from ..errors import ReportError
from ..grouping import group_by
from ..model import Case, Run
from ..subject import Subject
from ..verdict import Verdict, judge

# A JunitSuite or JunitTest of harness/results/junit.hpp.
Entry = dict[str, Any]


def _test(case: Case, owner: str, summary: str) -> Entry:
    details = [("requirement", f"{case.requirement}: {summary}"), ("change", case.change),
               ("expected", case.expected), ("actual", case.actual), ("problem", case.message),
               ("repeat with", case.curl)]
    return {"name": case.id, "owner": owner, "verdict": case.verdict, "message": case.message or case.actual,
            "known_failure": case.known_failure if case.waived else "", "seconds": case.seconds,
            "flaky": case.flaky, "details": [] if case.verdict in ("pass", "skip") else details}


def _overall(name: str, verdict: Verdict, problems: dict[str, str], **facts: str) -> Entry:
    """The verdict and its limits, and a test for each thing that went wrong beside the cases."""
    notes = [(note.topic, note.text) for note in verdict.notes]
    return {"name": name, "properties": [("outcome", verdict.outcome), *facts.items(), *notes],
            "tests": [{"name": test, "owner": name, "verdict": "error", "message": problem}
                      for test, problem in problems.items() if problem]}


def _run_suites(run: Run, prefix: str = "") -> list[Entry]:
    verdict = judge(run)
    explained = run.defects or run.stopped or any(case.failed and not case.waived for case in run.cases)
    unexplained = verdict.outcome in ("not-conformant", "incomplete") and not explained
    problems = {"whole": " ".join(run.defects), "finished": run.stopped,
                "verdict": f"{verdict.headline}. {verdict.sentence}" if unexplained else "",
                "target-restored": "; ".join(run.unrestored)}
    overall = _overall(f"{prefix}run", verdict, problems, target=run.target.title, edition=run.edition)
    overall["tests"] += [{"name": entry.pattern, "owner": f"{prefix}known-failures", "verdict": "fail",
                          "message": str(entry)} for entry in run.stale]
    summaries = {requirement.id: requirement.summary for requirement in run.requirements}
    return [overall, *(
        {"name": f"{prefix}{clause} {run.clauses.get(clause, '')}".rstrip(),
         "started": run.started.isoformat() if run.started else "",
         "tests": [_test(case, prefix + case.requirement, summaries.get(case.requirement, ""))
                   for case in cases]}
        for clause, cases in group_by(run.cases, lambda case: case.clause).items())]


def _campaign_suite(campaign: Campaign) -> Entry:
    verdict = judge_campaign(campaign)
    suite = _overall("fuzz", verdict, {"target-restored": "; ".join(campaign.unrestored)},
                     target=campaign.target.title, edition=campaign.edition)
    cut_short = campaign.stopped or verdict.outcome == "incomplete"
    suite["tests"].insert(0, {"name": "campaign", "owner": "fuzz", "seconds": campaign.seconds,
                              "verdict": "error" if cut_short else "pass",
                              "message": campaign.stopped or verdict.sentence})
    suite["tests"] += [{"name": finding.id, "owner": "fuzz", "verdict": "fail", "message": finding.title,
                        "type": finding.kind,
                        "details": [("expected", finding.expected), ("actual", finding.actual),
                                    ("repeat with", finding.replay)]} for finding in campaign.findings]
    return suite


def _suites(subject: Subject) -> list[Entry]:
    if isinstance(subject, Run):
        return _run_suites(subject)
    if isinstance(subject, Campaign):
        return [_campaign_suite(subject)]
    if isinstance(subject, list):
        latest = [trend.latest.run for trend in subject]
        return _suites(Comparison(latest) if len(latest) > 1 else latest[0])
    return [suite for column in subject.columns for suite in _run_suites(column.run, f"{column.name}: ")]


def render(subject: Subject) -> str:
    """Of a trend, the latest run. `cmscheck report` names itself in the variable CMSCHECK."""
    done = subprocess.run([os.environ.get("CMSCHECK", "cmscheck"), "report", "--write-junit"], check=False,
                          input=json.dumps(_suites(subject)), capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        raise ReportError(f"the JUnit writer failed: {done.stderr.strip()}")
    return done.stdout
