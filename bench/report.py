#!/usr/bin/python3
"""Times `report` on made-up results of 1,000 and 10,000 cases, and prints how time and size grow.

15 cases in 100 fail. Each failure carries a 4 kB document three times: stored, changed, and in its curl line.
The time is the best of three runs of the whole command, Python's start-up included.
"""

import json
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import Any

REPORTS = Path(__file__).resolve().parent.parent / "reports"
SIZES = (1_000, 10_000)
CASES_PER_REQUIREMENT = 25
URI = "org.3gpp.mcptt.service-config/global/service-config.xml"
LINES = [f"    <timer-{n * 7919 % 1000}-value>PT{n}S</timer-{n * 7919 % 1000}-value>" for n in range(92)]
DOCUMENT = "\n".join(LINES)


def exchange(role: str, body: str, number: int) -> dict[str, Any]:
    return {
        "role": role,
        "request": {"method": "PUT", "uri": URI, "headers": [["Content-Type", "text/xml"]], "body": body},
        "response": {"status": 200, "headers": [["ETag", f'"{number * 2654435761 % 2**32:x}"']], "body": ""},
    }


def case(number: int) -> dict[str, Any]:
    clause = f"9.{number // 2000}.2.6"
    requirement = f"{clause}/requirement-{number // CASES_PER_REQUIREMENT}"
    entry = {"id": f"{requirement}/case-{number}", "clause": clause, "requirement": requirement,
             "verdict": "pass", "start": "service-config", "change": f"set timer {number % 92} to {number}"}
    if number % 20 >= 3:
        return entry
    changed = DOCUMENT.replace(f">PT{number % 92}S<", f">{number}<")
    return {**entry, "verdict": "fail", "expected": "409 constraint-failure", "actual": "200",
            "message": "an invalid document was accepted",
            "exchanges": [exchange("set-up", DOCUMENT, number), exchange("test", changed, number + 1)],
            "curl": f"printf {changed!r} | curl -X PUT --data-binary @- $XCAP_ROOT/{URI}"}


def measure(count: int, folder: Path) -> tuple[float, int, int]:
    """Seconds, and the bytes of the results and of the page."""
    cases = [case(number) for number in range(count)]
    results, page = folder / "results.json", folder / "report.html"
    results.write_text(json.dumps({"format": 1, "summary": Counter(entry["verdict"] for entry in cases),
                                   "cases": cases, "documents": {"service-config": DOCUMENT}}))
    times = []
    for _ in range(3):
        start = time.perf_counter()
        subprocess.run([sys.executable, "-m", "cmscheck_reports", "report", str(results), "--quiet"],
                       cwd=REPORTS, check=True)
        times.append(time.perf_counter() - start)
    return min(times), results.stat().st_size, page.stat().st_size


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        small, large = rows = [measure(count, Path(folder)) for count in SIZES]
    print(f"{'cases':>7} {'seconds':>8} {'results kB':>11} {'page kB':>8}")
    for count, (seconds, results, page) in zip(SIZES, rows):
        print(f"{count:>7,} {seconds:>8.2f} {results / 1000:>11,.0f} {page / 1000:>8,.0f}")
    ratios = [after / before for before, after in zip(small, large)]
    print(f"{'ratio':>7} {ratios[0]:>8.1f} {ratios[1]:>11.1f} {ratios[2]:>8.1f}")


if __name__ == "__main__":
    main()
