#!/usr/bin/python3
"""cmscheck's share of a campaign's processor time.

That is the inputs a second on examples/libxml2-cms, with its bugs off, over those on a plugin that does
nothing. The seconds are those of the processor, for cmscheck and its fuzzers together, so other load matters
little.
"""

import json
import os
import resource
import subprocess
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from fuzz_common import ROOT, fuzzer_in, parser_for

SERVER = ROOT / "examples/libxml2-cms"
# Those of cmscheck_instrument.
FLAGS = ("-g -O1 -fno-omit-frame-pointer -fno-optimize-sibling-calls -fno-sanitize-recover=undefined "
         "-fsanitize=fuzzer-no-link,address,undefined -fprofile-instr-generate=/dev/null -fcoverage-mapping")


def quietly(*command: object) -> None:
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True,
                          env=os.environ | {"CMS_BUGS": ""})
    if done.returncode != 0:
        raise SystemExit(f"{command[0]} failed:\n{done.stdout}{done.stderr}")


def build_plugins(folder: Path) -> tuple[Path, Path]:
    quietly("cmake", "-S", SERVER, "-B", folder, "-DCMAKE_C_COMPILER=clang", f"-DCMAKE_C_FLAGS={FLAGS}")
    quietly("cmake", "--build", folder, "--target", "libxml2_cms_plugin")
    idle = folder / "idle.so"
    quietly("clang", *FLAGS.split(), "-shared", "-fPIC", f"-I{ROOT}/harness/include", ROOT / "bench/idle.c",
            "-o", idle)
    return folder / "libxml2-cms.so", idle


def speed(build: Path, plugin: Path, seconds: int, *arguments: str) -> tuple[float, float]:
    """Inputs a second, and the share of them that is schema-valid."""
    with tempfile.TemporaryDirectory() as out:
        quietly(build / "cmscheck", "fuzz", "--plugin", plugin, "--config", SERVER / "target.yaml",
                "--seconds", seconds, "--seed", 1, "--out", out, *arguments)
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        summary = json.loads(Path(out, "campaign.json").read_text())
    inputs = summary["inputs"]
    return inputs / (usage.ru_utime + usage.ru_stime), summary["schema_valid"] / inputs


def print_share(build: Path, folder: Path, seconds: int) -> None:
    fuzzer_in(build, "fuzz-plugin")
    server, idle = build_plugins(folder)
    for name, arguments in (("all kinds", ()), ("--only crash", ("--only", "crash"))):
        # At the same time, so that they meet the same load, and each in a new process, for its own account.
        with ProcessPoolExecutor(2, max_tasks_per_child=1) as pool:
            jobs = [pool.submit(speed, build, plugin, seconds, *arguments) for plugin in (server, idle)]
            (real, valid), (empty, _) = (job.result() for job in jobs)
        note = f" ({valid:.0%} schema-valid)" if valid else ""
        print(f"fuzzing, {name}: {real:,.0f} inputs a second on the libxml2 CMS{note}, "
              f"{empty:,.0f} on an empty plugin: the harness's share is {real / empty:.2f}", flush=True)


if __name__ == "__main__":
    options = parser_for(__doc__).parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        print_share(options.build, Path(scratch), options.seconds)
