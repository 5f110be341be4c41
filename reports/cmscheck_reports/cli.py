"""`cmscheck report` and `cmscheck diff`."""

import argparse
import os
import sys
from pathlib import Path

from .campaign import Campaign
from .changes import compare, describe
from .comparison import Comparison
from .errors import ReportError
from .model import Run
from .output import write_file, write_stdout
from .subject import Input, Subject, read_run, read_subject
from .text import one_line

_FORMAT_BY_SUFFIX = {".md": "markdown", ".markdown": "markdown", ".xml": "junit"}

_REPORT = """\
Make a page or a summary from result files. What is given decides the view:

  one results.json             the conformance report
  the shards of one run        the same, merged
  runs on different targets    side by side
  several runs on one target   the trend
  one campaign.json            the fuzz campaign

Exit status: 0 written, whatever the verdict; 2 bad input."""

_DIFF = """\
List the new failures, fixes, and added and removed cases between two runs.
A regression is a case that ran without failing in OLD, and fails or cannot be
set up in NEW; or one that could not be set up in OLD, and fails in NEW.

Exit status: 0 no regression; 1 a regression; 2 bad input."""


def _path(text: str) -> Path:
    """A shell leaves the ~ in --out=~/x, and between quotes."""
    if not text or text.endswith("\r"):
        raise argparse.ArgumentTypeError("the path is empty, or ends in a Windows line end")
    return Path(text if os.path.lexists(text) else os.path.expanduser(text))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="cmscheck")
    commands = parser.add_subparsers(dest="command", required=True)
    layout = argparse.RawDescriptionHelpFormatter

    report = commands.add_parser("report", help="make a report", description=_REPORT, formatter_class=layout)
    report.add_argument("results", metavar="RESULTS", nargs="+", type=_path,
                        help="a result file, or a folder with some at any depth")
    report.add_argument("--out", metavar="FILE", type=_path,
                        help="where to write, or - for standard output (default: HTML beside the input, "
                             "other formats to standard output)")
    report.add_argument("--format", choices=("html", "markdown", "junit"),
                        help="default: markdown for --out *.md, junit for *.xml, otherwise html")
    report.add_argument("--trend", action="store_true",
                        help="show the trend even though the target's address or the edition changed")
    report.add_argument("--quiet", action="store_true", help="do not print the path that was written")

    diff = commands.add_parser("diff", help="compare two runs", description=_DIFF, formatter_class=layout)
    diff.add_argument("old", metavar="OLD", type=_path, help="a results.json, or a folder with one run")
    diff.add_argument("new", metavar="NEW", type=_path, help="likewise")
    return parser


def _render(subject: Subject, form: str) -> str:
    """Imports late, so that `diff` and JUnit work without Jinja2."""
    try:
        if form == "junit":
            from .views.junit import render
        elif form == "markdown":
            from .views.markdown import render
        else:
            from .views.html import render
    except ModuleNotFoundError as error:
        raise ReportError(f"{sys.executable} lacks the module {error.name}; "
                          "install Jinja2 (Debian: python3-jinja2)") from None
    return render(subject)


def _page_beside(first: Path, given: Input) -> Path:
    if isinstance(given.subject, Run) and len(given.files) > 1:
        name = "merged"
    elif isinstance(given.subject, (Run, Campaign)):
        file = given.files[0]
        return file.with_name("report.html" if file.name == "results.json" else f"{file.stem}.html")
    else:
        name = "comparison" if isinstance(given.subject, Comparison) else "trend"
    return (first if first.is_dir() else first.parent) / f"{name}.html"


def _report(arguments: argparse.Namespace) -> int:
    out: Path | None = arguments.out
    form = arguments.format or _FORMAT_BY_SUFFIX.get(out.suffix.lower() if out else "", "html")
    given = read_subject(arguments.results, arguments.trend)
    if out is None and form == "html":
        out = _page_beside(arguments.results[0], given)
    if out is None or str(out) == "-":
        write_stdout(_render(given.subject, form))
        return 0
    if out.exists() and any(out.samefile(file) for file in given.files):
        raise ReportError(f"{out}: is an input; choose another --out")
    write_file(out, _render(given.subject, form))
    if not arguments.quiet:
        write_stdout(one_line(str(out)) + "\n")
    return 0


def _diff(arguments: argparse.Namespace) -> int:
    old, new = read_run(arguments.old), read_run(arguments.new)
    changes = compare(old, new)
    write_stdout(describe(old, new, changes))
    return 1 if changes.regressions else 0


def main(argv: list[str]) -> int:
    arguments = _parser().parse_args(argv)
    try:
        return _report(arguments) if arguments.command == "report" else _diff(arguments)
    except ReportError as error:
        problem = str(error)
    except OSError as error:
        problem = f"{error.filename}: {error.strerror}"
    except KeyboardInterrupt:
        problem = "interrupted"
    print(f"cmscheck {arguments.command}: {one_line(problem)}", file=sys.stderr)
    return 2
