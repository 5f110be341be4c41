"""Speed and memory, each as a ratio of two things measured side by side in this run: ./dev bench [NAME...]"""

import asyncio
import contextlib
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from fuzz_share import print_share

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build"
CMSCHECK = BUILD / "cmscheck"
ROUNDS = 9

Word = str | int | Path


@dataclass
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.3f} s, {self.megabytes:.0f} MB"


def output(*command: Word) -> str:
    return subprocess.run([str(word) for word in command], check=True, capture_output=True, text=True).stdout


def cost(*command: Word) -> Cost:
    """GNU time reports the peak, since a child of this process would start from this process's own."""
    with tempfile.NamedTemporaryFile("r") as peak:
        start = time.perf_counter()
        words = ["/usr/bin/time", "-f", "%M", "-o", peak.name, *map(str, command)]
        subprocess.run(words, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        return Cost(time.perf_counter() - start, int(peak.read()) / 1000)


def wall_time(*command: Word) -> Cost:
    """For a command so short that starting GNU time would count."""
    start = time.perf_counter()
    subprocess.run([str(word) for word in command], check=True, capture_output=True)
    return Cost(time.perf_counter() - start, 0)


def side_by_side(*trials: Callable[[], Cost], rounds: int = ROUNDS) -> list[Cost]:
    """The medians of trials that take turns."""
    taken = [[trial() for trial in trials] for _ in range(rounds)]
    return [
        Cost(statistics.median(c.seconds for c in costs), statistics.median(c.megabytes for c in costs))
        for costs in zip(*taken)
    ]


def growth(what: str, small: Cost, large: Cost) -> None:
    print(f"{what}: {small} against {large}: ", end="")
    print(f"time x{large.seconds / small.seconds:.1f}, memory x{large.megabytes / small.megabytes:.1f}")


def document(name: str) -> str:
    return (ROOT / "cases/documents" / name).read_text().replace("${domain}", "example.org")


@contextlib.contextmanager
def served() -> Iterator[str]:
    with subprocess.Popen([CMSCHECK, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout is not None
        try:
            yield server.stdout.readline().split()[-1]
        finally:
            server.terminate()


@contextlib.contextmanager
def delayed(root: str, seconds: float) -> Iterator[str]:
    """A root that relays to `root`, and holds each answer back."""
    port = root.split(":")[2].split("/")[0]

    async def copy(source: asyncio.StreamReader, sink: asyncio.StreamWriter, delay: float) -> None:
        while data := await source.read(1 << 20):
            await asyncio.sleep(delay)
            sink.write(data)
        sink.close()

    async def relay(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        answers, requests = await asyncio.open_connection("127.0.0.1", port)
        await asyncio.gather(copy(reader, requests, 0), copy(answers, writer, seconds))

    loop = asyncio.new_event_loop()
    server = loop.run_until_complete(asyncio.start_server(relay, "127.0.0.1", 0))
    threading.Thread(target=loop.run_forever, daemon=True).start()
    try:
        yield root.replace(port, str(server.sockets[0].getsockname()[1]))
    finally:
        loop.call_soon_threadsafe(server.close)


def oracle(folder: Path) -> None:
    flags = ["format=json", f"repetitions={ROUNDS}", "enable_random_interleaving=true"]
    found = json.loads(output(BUILD / "bench/bench_oracle", *(f"--benchmark_{flag}" for flag in flags)))
    rates = {
        row["name"]: 1e9 / row["cpu_time"] for row in found["benchmarks"] if row["name"].endswith("median")
    }
    ours, bare = rates["oracle_median"], rates["bare_xerces_median"]
    print(f"oracle: {ours:,.0f} documents a second, bare Xerces {bare:,.0f}: x{ours / bare:.2f}")


def validate(folder: Path) -> None:
    files = [folder / f"{index}.xml" for index in range(5000)]
    for file in files:
        file.write_text(document("base/mcptt-service-config.xml"))
    schema = ROOT / "oracles/schemas/base/mcptt-service-config.xsd"
    ours, theirs = side_by_side(
        lambda: cost(CMSCHECK, "validate", *files),
        lambda: cost("xmllint", "--noout", "--schema", schema, *files),
        rounds=5 * ROUNDS,
    )
    print(f"validate, 5,000 files: {ours}; xmllint {theirs}: x{ours.seconds / theirs.seconds:.2f}")
    few = cost(CMSCHECK, "validate", *files[:500])
    print(f"  memory for 500 files: {few.megabytes:.0f} MB")
    ours, theirs = side_by_side(
        lambda: wall_time(CMSCHECK, "validate", files[0]),
        lambda: wall_time("xmllint", "--noout", "--schema", schema, files[0]),
        rounds=5 * ROUNDS,
    )
    print(
        f"validate, one file: {ours.seconds * 1000:.1f} ms; xmllint {theirs.seconds * 1000:.1f} ms: ", end=""
    )
    print(f"x{ours.seconds / theirs.seconds:.2f}")


def http(folder: Path) -> None:
    bare_counts: list[int] = []

    def recorded(jobs: int) -> dict[str, Any]:
        return dict(json.loads((folder / str(jobs) / "results.json").read_text()))

    def verdicts(jobs: int) -> list[str]:
        return [case["verdict"] for case in recorded(jobs)["cases"]]

    def bare(root: str) -> Cost:
        count, seconds = output(BUILD / "bench/bench_client", root, folder / "bare").split()
        bare_counts.append(int(count))
        return Cost(float(seconds), 0)

    def run(root: str, jobs: int) -> Cost:
        return cost(
            CMSCHECK, "run", "--target", root, "--jobs", jobs, "--no-html", "--out", folder / str(jobs)
        )

    def compare(name: str, root: str, rounds: int) -> None:
        one, eight, floor = side_by_side(
            lambda: run(root, 1), lambda: run(root, 8), lambda: bare(root), rounds=rounds
        )
        assert verdicts(1) == verdicts(8)
        print(f"run over HTTP, {name}: bare client, {bare_counts[-1]:,} requests: {floor.seconds:.2f} s")
        for jobs, taken in ((1, one), (8, eight)):
            print(
                f"  --jobs {jobs}, {len(verdicts(jobs)):,} cases, {recorded(jobs)['requests']:,} requests: ",
                end="",
            )
            print(f"{taken.seconds:.2f} s, x{taken.seconds / floor.seconds:.2f}")

    with served() as near, delayed(near, 0.02) as far:
        compare("loopback", near, ROUNDS)
        if "--quick" not in sys.argv:
            compare("20 ms of latency", far, 1)


def reference(folder: Path) -> None:
    without, page = side_by_side(
        lambda: cost(CMSCHECK, "run", "--no-html", "--out", folder),
        lambda: cost(CMSCHECK, "run", "--out", folder),
    )
    print(f"run on the reference: {without}; with the HTML page {page}")


def cases(folder: Path) -> None:
    output(CMSCHECK, "run", "--no-html", "--out", folder / "out")
    count = len(json.loads((folder / "out/results.json").read_text())["cases"])
    (folder / "more").mkdir()
    (folder / "more/more.yaml").write_text(
        "requirement: 7.5.2.6/prose-priority-range\ngroup: more\n"
        "set: off-network/default-prose-per-packet-priority/mcptt-private-call-media\ncases:\n"
        + "".join(f"  n{n}: {{value: {1000 + n}, expect: {{refuse: any}}}}\n" for n in range(9 * count))
    )
    run: list[Word] = [CMSCHECK, "run", "--no-html", "--out", folder / "out"]
    small, large = side_by_side(lambda: cost(*run), lambda: cost(*run, "--cases", folder / "more"), rounds=5)
    growth(f"{count:,} cases and ten times as many", small, large)


def aliases(folder: Path) -> None:
    text = document("functional-alias/mcptt-service-config.aliases.xml")
    entries = re.findall(r"(?s)<functional-alias-entry>.*?</functional-alias-entry>", text)
    for count in (1000, 10_000):
        many = (entries[0].replace("sip:", f"sip:n{n}-") for n in range(count - len(entries) + 1))
        (folder / f"{count}.xml").write_text(text.replace(entries[0], "\n".join(many)))
    command: list[Word] = [CMSCHECK, "validate", "--edition", "functional-alias"]
    small, large = side_by_side(
        lambda: cost(*command, folder / "1000.xml"), lambda: cost(*command, folder / "10000.xml")
    )
    growth("validate, 1,000 functional aliases and 10,000", small, large)


def fuzzing(folder: Path) -> None:
    print_share(BUILD, folder, 20)


def main() -> None:
    processor = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    print(f"{os.cpu_count()} cores, {processor[0] if processor else 'unknown processor'}")
    chosen = [name for name in sys.argv[1:] if name != "--quick"]
    calls = (oracle, validate, reference, cases, aliases, http, fuzzing)
    benchmarks = {call.__name__: call for call in calls}
    if not set(chosen) <= set(benchmarks):
        sys.exit(f"usage: ./dev bench [--quick (no run with latency)] [{' | '.join(benchmarks)}]...")
    for name in chosen or benchmarks:
        with tempfile.TemporaryDirectory() as folder:
            benchmarks[name](Path(folder))


if __name__ == "__main__":
    main()
