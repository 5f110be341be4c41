#!/usr/bin/python3
"""Time to each bug of examples/faulty-cms: cmscheck's mutator beside stock libFuzzer.

Each campaign has all the bugs switched on. A finding is credited to the bugs that, switched on alone, make
its minimised input fail, so a bug counts only if the campaign reported it.
"""

import math
import os
import statistics
import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path

from fuzz_common import ROOT, fuzzer_in, parser_for, print_heading, print_row, side_by_side

FAULTY = ROOT / "examples/faulty-cms"
BUGS = sorted(path.stem for path in (FAULTY / "triggers").glob("*.xml"))


def fails_with(bugs: list[str], build: Path, finding: Path) -> bool:
    done = subprocess.run([build / "cmscheck", "replay", finding], capture_output=True, text=True,
                          env=os.environ | {"FAULTY_CMS_BUGS": ",".join(bugs) or "none"})
    if done.returncode not in (0, 1):
        raise SystemExit(f"cannot replay {finding}: {done.stderr}")
    return done.returncode == 1


def culprits(bugs: list[str], build: Path, finding: Path) -> list[str]:
    if not fails_with(bugs, build, finding):
        return []
    half = len(bugs) // 2
    return culprits(bugs[:half], build, finding) + culprits(bugs[half:], build, finding) if half else bugs


def credit(build: Path, finding: Path, usual: list[str]) -> list[str]:
    """`usual` are the bugs behind the finding of that ID in another campaign, and are tried first."""
    if fails_with([], build, finding):
        return []
    return usual if len(usual) == 1 and fails_with(usual, build, finding) else culprits(BUGS, build, finding)


def cells(reports: list[list[float]], budget: int) -> list[str]:
    """From the times at which each campaign reported one bug."""
    firsts = [min(times, default=math.inf) for times in reports]
    shown = [f"{time:.1f}" if time < math.inf else f"> {budget}"
             for time in (statistics.median(firsts), max(firsts))]
    repeats = sum(max(len(times) - 1, 0) for times in reports)
    return [*shown, f"{sum(map(bool, reports))}/{len(reports)}", str(repeats)]


def main() -> None:
    parser = parser_for(__doc__)
    parser.add_argument("plugin", type=Path, help="faulty_cms.so, as examples/fuzz builds it")
    parser.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3, 4, 5], help="one campaign for each")
    parser.add_argument("--out", type=Path, help="keep the campaigns in this new folder")
    options = parser.parse_args()
    build = options.build
    fuzzers = {"ours": fuzzer_in(build, "fuzz-plugin"), "stock": fuzzer_in(build, "stock-plugin")}
    common = ["--plugin", options.plugin, "--config", FAULTY / "target.yaml", "--seconds", options.seconds]
    reports: dict[tuple[str, str, int], list[float]] = defaultdict(list)
    inputs: dict[str, int] = defaultdict(int)
    usual: dict[str, list[str]] = {}
    unexplained = []
    with tempfile.TemporaryDirectory() as scratch:
        for seed in options.seeds:
            out = (options.out or Path(scratch)) / str(seed)
            out.mkdir(parents=True)
            got = side_by_side(build, fuzzers, [*common, "--seed", seed], out)
            for who, summary in got.items():
                inputs[who] += summary["inputs"]
                for finding in summary["findings"]:
                    folder = out / who / finding["path"]
                    found = usual[finding["id"]] = credit(build, folder, usual.get(finding["id"], []))
                    for bug in found:
                        reports[who, bug, seed].append(finding["seconds"])
                    if not found:
                        unexplained.append(f"{who}, seed {seed}: {finding['id']}: {finding['title']}")

    print_heading("bug", *(column for who in fuzzers
                           for column in (f"{who}: median s", "slowest", "found", "repeats")))
    for bug in BUGS:
        times = [[reports[who, bug, seed] for seed in options.seeds] for who in fuzzers]
        print_row(bug, *(cell for each in times for cell in cells(each, options.seconds)))
    print("\nInputs in all: " + ", ".join(f"{who} {count:,}" for who, count in inputs.items()))
    print("Findings that are no planted bug:", *(unexplained or ["none"]), sep="\n  ")


if __name__ == "__main__":
    main()
