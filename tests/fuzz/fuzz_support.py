"""What the end-to-end tests of fuzzing share."""

import json
import os
import subprocess
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("CMSCHECK_BUILD", ROOT / "build"))


def run(*command: object, status: int | None = 0, **environment: str) -> str:
    """Runs a command, checks its exit status and returns all that it printed."""
    done = subprocess.run([str(word) for word in command], env=os.environ | environment, timeout=300,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace")
    assert status is None or done.returncode == status, done.stdout[-6000:]
    return done.stdout


def cmscheck(*arguments: object, status: int | None = 0, **environment: str) -> str:
    return run(BUILD / "cmscheck", *arguments, status=status, **environment)


def summary_in(out: Path) -> Any:
    return json.loads((out / "campaign.json").read_text())
