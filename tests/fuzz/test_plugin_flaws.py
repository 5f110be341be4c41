"""What only a fuzzer in the CMS's own process can see, on a CMS in a project that has no C++."""

import json
import os
import re
from pathlib import Path
from typing import Any

import jsonschema
import pytest
from fuzz_support import BUILD, ROOT, cmscheck, run, summary_in

CLANG = os.environ.get("CMSCHECK_CLANG", "clang++").replace("clang++", "clang")
PROJECT = Path(__file__).with_name("c_only")


@pytest.fixture(scope="module")
def fuzzer(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("c-only")
    run("cmake", "--install", BUILD, "--prefix", folder / "prefix")
    run("cmake", "-S", PROJECT, "-B", folder, f"-DCMAKE_C_COMPILER={CLANG}",
        f"-DCMAKE_PREFIX_PATH={folder / 'prefix'}")
    run("cmake", "--build", folder)
    return folder / "flawed_fuzzer"


def campaign(out: Path, flaws: str, seeds: list[str], *arguments: object, status: int = 1) -> Any:
    (out / "seeds").mkdir()
    for number, seed in enumerate(seeds):
        (out / f"seeds/{number}").write_text(seed)
    cmscheck("fuzz", *arguments, "--seeds", out / "seeds", "--seconds", 3, "--seed", 1, "--out", out,
             status=status, FLAWS=flaws)
    return summary_in(out)


def test_a_leak_is_a_finding_and_a_growing_cache_is_none(fuzzer: Path, tmp_path: Path) -> None:
    summary = campaign(tmp_path, "leak", ["<keep/>", "<a><b/><lose/></a>"], "--fuzzer", fuzzer)
    [leak] = summary["findings"]
    assert (leak["kind"], leak["reproduced"]) == ("leak", True)
    assert "lose_block" in leak["title"] and "77 bytes in 1 block" in leak["actual"]
    assert "in handle " in leak["detail"] and "cmscheck::" not in leak["detail"]
    cmscheck("replay", tmp_path / leak["path"], status=1, FLAWS="leak")
    cmscheck("replay", tmp_path / leak["path"], FLAWS="none")


def test_hangs_are_told_apart_by_the_function_that_hangs(fuzzer: Path, tmp_path: Path) -> None:
    summary = campaign(tmp_path, "hang", ["<spin/>", "<wait/>"], "--fuzzer", fuzzer, "--timeout", 0.4)
    assert [finding["kind"] for finding in summary["findings"]] == ["hang", "hang"]
    innermost = {re.findall(r"in (\w+) \S*flawed.c", finding["detail"])[0] for finding in summary["findings"]}
    assert innermost == {"spin", "wait_for_ever"}


def test_a_compared_value_is_found_and_a_hashed_one_takes_a_dictionary(fuzzer: Path, tmp_path: Path) -> None:
    words = tmp_path / "words.dict"
    words.write_text('# ours\nalias="back\\x2Ddoor-9Zk"\n')
    seed = (ROOT / "cases/documents/base/mcptt-service-config.xml").read_text()
    summary = campaign(tmp_path, "compared hashed", [seed], "--fuzzer", fuzzer, "--dict", words)
    titles = " ".join(finding["title"] for finding in summary["findings"])
    assert "check_compared" in titles and "check_hashed" in titles


def test_a_broken_dictionary_is_an_error(fuzzer: Path, tmp_path: Path) -> None:
    (tmp_path / "words").write_text('"good"\nbare\n')
    printed = cmscheck("fuzz", "--fuzzer", fuzzer, "--dict", tmp_path / "words", "--seconds", 1,
                       "--out", tmp_path, status=2)
    assert "words:2: expected a word in double quotes" in printed


def test_the_sanitizer_still_sees_a_response_in_freed_memory(fuzzer: Path, tmp_path: Path) -> None:
    (tmp_path / "inputs").mkdir()
    (tmp_path / "inputs/a").write_text("<a/>")
    printed = cmscheck("fuzz", "--fuzzer", fuzzer, "--seconds", 0, "--merge", tmp_path / "inputs",
                       "--out", tmp_path, status=1, FLAWS="dangling")
    assert "heap-use-after-free" in printed


def test_the_documented_flags_give_the_lines_that_never_ran(tmp_path: Path) -> None:
    page = (ROOT / "docs/fuzzing-plugin.md").read_text()
    flags = re.findall(r'(?s)FLAGS="(.*?)"', page)[0].replace("\\", "").split()
    plugin = tmp_path / "flawed.so"
    run(CLANG, *flags, "-shared", "-fPIC", f"-I{ROOT}/harness/include", PROJECT / "flawed.c", "-o", plugin)
    out = tmp_path / "50% of it"
    out.mkdir()
    summary = campaign(out, "none", ["<a>b</a>"], "--plugin", plugin, status=0)
    jsonschema.validate(summary, json.loads((ROOT / "reports/schemas/campaign.schema.json").read_text()))
    [file] = summary["lines"]["files"]
    source = (PROJECT / "flawed.c").read_text().splitlines()
    missed = [line for item in file["missed"] for line in source[item["first"] - 1:item["last"]]]
    assert "  last_block = malloc(77);" in missed and "  free(body);" not in missed
    assert file["path"].endswith("flawed.c") and 0 < file["covered"] < file["total"]
