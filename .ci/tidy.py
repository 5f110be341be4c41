"""Runs clang-tidy on the sources named on standard input: tidy.py BUILD_FOLDER < NUL-separated paths

Most of clang-tidy's time goes to the standard headers, once for each file. So files of one folder that have
the same flags are checked together, as one translation unit, unless they define the same names. A batch that
does not compile that way is split.
"""

import functools
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

LARGEST_BATCH = 12
# The name in a line that starts a definition at the left margin.
DEFINED = re.compile(
    r"^(?:(?:enum )?(?:class|struct|enum|using) (\w+)|#define (\w+)"
    r"|(?!namespace|TEST|INSTANTIATE|template)[A-Za-z][^(=\n{;]*?[ *&](\w+)(?:\(| =|\{|;))",
    re.M,
)


def flags_by_file(build: str) -> dict[str, str]:
    entries = json.loads(Path(build, "compile_commands.json").read_text())
    return {os.path.realpath(entry["file"]): entry["command"].split(" -o ")[0] for entry in entries}


@functools.cache
def names_in(file: str) -> frozenset[str]:
    return frozenset(name for match in DEFINED.findall(Path(file).read_text()) for name in match if name)


@functools.cache
def names_from_headers(file: str) -> frozenset[str]:
    headers = [
        name for name in re.findall(r'#include "(.*)"', Path(file).read_text()) if os.path.exists(name)
    ]
    return frozenset().union(*(names_in(header) | names_from_headers(header) for header in headers))


def clash(one: str, other: str) -> bool:
    """Whether a name that is private to the first means something else in the other."""
    return bool((names_in(one) - names_from_headers(one)) & (names_in(other) | names_from_headers(other)))


def batches(files: list[str], flags: dict[str, str]) -> list[list[str]]:
    made: dict[tuple[str, str], list[list[str]]] = {}
    for file in files:
        alike = made.setdefault((os.path.dirname(file), flags.get(os.path.realpath(file), "")), [])
        for members in alike:
            if len(members) < LARGEST_BATCH and not any(clash(file, m) or clash(m, file) for m in members):
                members.append(file)
                break
        else:
            alike.append([file])
    return sorted((members for alike in made.values() for members in alike), key=len, reverse=True)


def check(build: str, files: list[str]) -> str:
    """The complaints, or nothing."""
    others = [f"--extra-arg=-include{os.path.abspath(file)}" for file in files[1:]]
    if others:
        # Neither is a fault of any one file.
        others += ["--checks=-bugprone-suspicious-include", "--extra-arg=-Wno-error"]
    done = subprocess.run(
        ["clang-tidy", "-p", build, "--quiet", *others, files[0]], capture_output=True, text=True, check=False
    )
    if done.returncode == 0:
        return ""
    if others and "[clang-diagnostic-error]" in done.stdout:
        broken = [file for file in files if re.search(rf"{re.escape(file)}:.*diagnostic-error", done.stdout)]
        parts = [[file] for file in broken] + [[file for file in files if file not in broken]]
        parts = parts if broken else [files[::2], files[1::2]]
        return "".join(check(build, part) for part in parts if part)
    return done.stdout or f"clang-tidy failed on {files[0]}: {done.stderr}"


def main(build: str) -> int:
    files = [name for name in sys.stdin.read().split("\0") if name]
    failed = False
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for complaints in pool.map(lambda batch: check(build, batch), batches(files, flags_by_file(build))):
            print(complaints, end="", flush=True)
            failed = failed or bool(complaints)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
