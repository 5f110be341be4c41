"""Fails on an include that points upwards. docs/architecture.md shows the floors."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

# From the roof down.
FLOORS = (
    "cli",
    "fuzz",
    "harness/results",
    "harness/run",
    "harness/tables",
    "harness/guard",
    "harness/adapters",
    "harness/target",
    "harness/reference",
    "harness/include",
    "oracles",
    "common/xcap",
    "common/support",
)
REFERENCE = "harness/reference"
KNOW_THE_REFERENCE = ("cli", "fuzz", REFERENCE)
INCLUDE = re.compile(r'\s*#\s*include\s*(?:"([^"]+)"|<(cmscheck/[^>]+)>)')


def floor_of(path: str) -> str | None:
    return next((floor for floor in FLOORS if path.startswith(floor + "/")), None)


def fault_of(source: str, header: str) -> str | None:
    own, other = floor_of(source), floor_of(header)
    if own is None:
        return "this file is on no floor"
    if other is None or ".." in header.split("/"):
        return f"{header} is on no floor; give its path from the top of the project"
    if FLOORS.index(other) < FLOORS.index(own):
        return f"{header} is above {own}/"
    if other == REFERENCE and own not in KNOW_THE_REFERENCE:
        return "only cli/ and fuzz/ may name the reference"
    return None


def faults(root: Path) -> Iterator[str]:
    for top in sorted({floor.split("/")[0] for floor in FLOORS}):
        for path in sorted((root / top).rglob("*")):
            if path.suffix not in (".cpp", ".hpp", ".h"):
                continue
            source = path.relative_to(root).as_posix()
            for number, line in enumerate(path.read_text().splitlines(), 1):
                match = INCLUDE.match(line)
                fault = match and fault_of(source, match[1] or f"harness/include/{match[2]}")
                if fault:
                    yield f"{source}:{number}: {fault}"


if __name__ == "__main__":
    found = list(faults(Path(sys.argv[1])))
    sys.exit("\n".join(found) or None)
