import json
import os
from itertools import count
from pathlib import Path
from subprocess import CompletedProcess

import pytest

from cmscheck_reports.cli import main

# The binary writes JUnit XML.
os.environ.setdefault("CMSCHECK", str(Path(__file__).parents[2] / "build" / "cmscheck"))


@pytest.fixture
def write(tmp_path):
    """Writes a document as JSON, and returns its path."""
    numbers = count()

    def write_json(document, name=None):
        path = tmp_path / (name or f"file{next(numbers)}.json")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(document))
        return path
    return write_json


@pytest.fixture
def command(capsys):
    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return CompletedProcess(arguments, status, *capsys.readouterr())
    return run


@pytest.fixture
def render(write, command):
    """The report on some documents, in one format."""
    def render_as(form, *documents, options=()):
        done = command("report", *map(write, documents), "--format", form, "--out", "-", *options)
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout
    return render_as
