"""Runs cmscheck's mutator and stock libFuzzer side by side, for the two fuzzing benchmarks."""

import argparse
import json
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]


def parser_for(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--build", type=Path, default=ROOT / "build", help="with the target `fuzzers` built")
    parser.add_argument("--seconds", type=int, default=60, help="for each campaign")
    return parser


def fuzzer_in(build: Path, name: str) -> Path:
    path = build.resolve() / "libexec/cmscheck" / name
    if not path.exists():
        sys.exit(f"{path} is missing; build the target `fuzzers`")
    return path


def side_by_side(build: Path, fuzzers: dict[str, Path], arguments: Sequence[object],
                 out: Path) -> dict[str, Any]:
    """Runs the same campaign with each binary at the same time, in OUT/NAME, and returns their summaries."""
    children = {
        name: subprocess.Popen([build / "cmscheck", "fuzz", "--fuzzer", binary, "--out", out / name,
                                *map(str, arguments)],
                               stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        for name, binary in fuzzers.items()
    }
    printed = {name: child.communicate()[0] for name, child in children.items()}
    for name, child in children.items():
        if child.returncode not in (0, 1):
            sys.exit(f"the campaign of {name} failed:\n{printed[name]}")
    return {name: json.loads((out / name / "campaign.json").read_text()) for name in fuzzers}


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_heading(*cells: str) -> None:
    print_row(*cells)
    print_row(*["---"] * len(cells))
