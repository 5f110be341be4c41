"""The Jinja2 set-up that HTML and Markdown share."""

from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..campaign import Campaign, judge_campaign
from ..causes import causes_of
from ..comparison import Comparison
from ..document_diff import document_diff
from ..model import VERDICTS, Run, tally
from ..outline import Outline
from ..subject import Subject
from ..text import duration, listing, moment, plural, shorten
from ..verdict import DISCLAIMER, judge

PACKAGE = Path(__file__).parent.parent

LABELS = {
    "pass": "Pass", "warn": "Warn", "observed": "Observed", "fail": "Fail", "error": "Error", "skip": "Skip",
    "partial": "In part", "untested": "Not run", "unobservable": "Not observable", "": "Not run",
}


def environment(**options: Any) -> Environment:
    """A template is compiled for one use, so optimising it costs more than it saves."""
    env = Environment(loader=FileSystemLoader(PACKAGE / "templates"), undefined=StrictUndefined,
                      optimized=False, trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True,
                      **options)
    env.filters.update(number="{:,}".format, duration=duration, listing=listing, moment=moment, plural=plural,
                       shorten=shorten)
    env.globals.update(VERDICTS=VERDICTS, LABELS=LABELS, DISCLAIMER=DISCLAIMER, document_diff=document_diff)
    return env


def view_of(subject: Subject) -> tuple[str, dict[str, Any]]:
    """The template's name without its suffix, and its variables."""
    if isinstance(subject, Run):
        return "run", {"run": subject, "verdict": judge(subject), "counts": tally(subject.cases),
                       "outline": Outline(subject), "causes": causes_of(subject)}
    if isinstance(subject, Campaign):
        return "campaign", {"campaign": subject, "verdict": judge_campaign(subject)}
    if isinstance(subject, Comparison):
        return "comparison", {"comparison": subject}
    return "trend", {"trends": subject}
