"""Replays corpus/ under the sanitizers, and then fuzzes each of cmscheck's own targets for a moment."""

import re
from pathlib import Path

import pytest
from fuzz_support import BUILD, ROOT, cmscheck, run, summary_in

CORPUS = ROOT / "corpus"
TARGETS = sorted(path.name.removeprefix("fuzz-") for path in (BUILD / "libexec/cmscheck").glob("fuzz-*")
                 if path.is_symlink())
MUTATIONS = 400


@pytest.mark.parametrize("target", TARGETS)
def test_corpus_and_a_seeded_campaign_are_clean(target: str, tmp_path: Path) -> None:
    folders = [path for path in (CORPUS / "seeds" / target, CORPUS / "regressions" / target) if path.exists()]
    inputs = sum(path.stat().st_size > 0 for folder in folders for path in folder.iterdir())
    assert inputs > 0
    output = run(BUILD / f"libexec/cmscheck/fuzz-{target}", "-seed=1", f"-runs={inputs + MUTATIONS}",
                 "-max_len=65536", "-print_funcs=0", f"-dict={CORPUS}/dictionaries/{target}.dict",
                 f"-artifact_prefix={tmp_path}/", tmp_path, *folders)
    assert f"seed corpus: files: {inputs} " in output
    assert re.search(rf"Done {inputs + MUTATIONS} runs", output)


def test_every_folder_of_the_corpus_has_its_target() -> None:
    assert sorted(path.name for path in (CORPUS / "seeds").iterdir()) == TARGETS
    assert {path.name for path in (CORPUS / "regressions").iterdir()} <= set(TARGETS)


def test_campaign_on_an_own_target(tmp_path: Path) -> None:
    cmscheck("fuzz", "--fuzzer", "mcdata-service-config", "--edition", "v20", "--seconds", 3, "--seed", 1,
             "--out", tmp_path)
    summary = summary_in(tmp_path)
    assert (summary["target"]["kind"], summary["provisional"], summary["findings"]) == ("fuzzer", True, [])
    assert summary["rules"]["triggered"] > 0


def test_merge_on_an_own_target_into_a_folder_that_a_shell_would_split(tmp_path: Path) -> None:
    out = tmp_path / "my results (2)"
    cmscheck("fuzz", "--fuzzer", "parser", "--seconds", 0, "--merge", CORPUS / "regressions/parser",
             "--out", out)
    assert summary_in(out)["corpus"] > 0


def test_seeds_command_writes_a_corpus_for_every_target(tmp_path: Path) -> None:
    cmscheck("seeds", tmp_path)
    for target in TARGETS:
        assert any((tmp_path / "seeds" / target).iterdir())
        assert '\n"' in (tmp_path / "dictionaries" / f"{target}.dict").read_text()
