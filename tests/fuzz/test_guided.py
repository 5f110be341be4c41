"""Coverage-guided campaigns as a vendor runs them: examples/fuzz, built against an installed cmscheck."""

import os
import shutil
from pathlib import Path

import pytest
from fuzz_support import BUILD, ROOT, cmscheck, run, summary_in

CLANG = os.environ.get("CMSCHECK_CLANG", "clang++")
FAULTY = ROOT / "examples/faulty-cms"
CONFIG = ["--config", FAULTY / "target.yaml"]


@pytest.fixture(scope="module")
def work(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("vendor")
    run("cmake", "--install", BUILD, "--prefix", folder / "prefix")
    example = folder / "example"
    run("cmake", "-S", folder / "prefix/share/doc/cmscheck/examples/fuzz", "-B", example,
        f"-DCMAKE_CXX_COMPILER={CLANG}", f"-DCMAKE_PREFIX_PATH={folder / 'prefix'}")
    run("cmake", "--build", example, "--parallel", 2)
    for built in ("cms/faulty_cms.so", "faulty_fuzzer"):
        shutil.copy(example / built, folder)
    return folder


def test_goes_on_after_each_crash_and_reports_each_bug_once(work: Path, tmp_path: Path) -> None:
    """The triggers are the seeds, so this tests the campaign and not the mutator's luck."""
    installed = work / "prefix/bin/cmscheck"
    bugs = ["depth-stack", "group-id-buffer", "lone-emergency", "fourth-snr", "count-throws"]
    (tmp_path / "seeds").mkdir()
    for bug in bugs:
        shutil.copy(FAULTY / f"triggers/{bug}.xml", tmp_path / "seeds")
    run(installed, "fuzz", "--plugin", work / "faulty_cms.so", *CONFIG, "--seeds", tmp_path / "seeds",
        "--seconds", 5, "--seed", 1, "--out", tmp_path, status=1, FAULTY_CMS_BUGS=",".join(bugs))

    summary = summary_in(tmp_path)
    findings = summary["findings"]
    kinds = sorted(finding["kind"] for finding in findings)
    assert kinds == ["crash"] * 3 + ["invalid-accepted", "server-error"]
    assert all(finding["reproduced"] for finding in findings)
    assert summary["timeline"][-1]["coverage"] > 0 and summary["inputs"] > len(bugs)
    [overflow] = [finding for finding in findings if "stack-buffer-overflow" in finding["title"]]
    assert "scheme_of" in overflow["title"] and "values.cpp" in overflow["detail"]
    folder = tmp_path / overflow["path"]
    assert (folder / "input").stat().st_size < (folder / "original").stat().st_size
    assert "scheme_of" in run(installed, "replay", folder, status=1)
    assert "as it should" in run(installed, "replay", folder, FAULTY_CMS_BUGS="none")


def test_linked_code_is_clean_without_its_bugs_and_merges(work: Path, tmp_path: Path) -> None:
    fuzz = ["fuzz", "--fuzzer", work / "faulty_fuzzer", *CONFIG, "--seed", 1]
    cmscheck(*fuzz, "--seconds", 3, "--jobs", 2, "--out", tmp_path / "a", FAULTY_CMS_BUGS="none")
    summary = summary_in(tmp_path / "a")
    assert summary["findings"] == [] and summary["corpus"] > 0
    cmscheck(*fuzz, "--seconds", 0, "--merge", tmp_path / "a/corpus", "--out", tmp_path / "b (2)",
             FAULTY_CMS_BUGS="none")
    assert 0 < summary_in(tmp_path / "b (2)")["corpus"] <= len(list((tmp_path / "a/corpus").iterdir()))


def test_a_merge_reports_the_inputs_that_fail(work: Path, tmp_path: Path) -> None:
    cmscheck("fuzz", "--fuzzer", work / "faulty_fuzzer", *CONFIG, "--seconds", 0, "--merge",
             FAULTY / "triggers", "--out", tmp_path, status=1, FAULTY_CMS_BUGS="group-id-buffer,fourth-snr")
    kinds = sorted(finding["kind"] for finding in summary_in(tmp_path)["findings"])
    assert kinds == ["crash", "invalid-accepted"]


def test_an_instrumented_plugin_is_named_as_the_cause_in_a_run(work: Path, tmp_path: Path) -> None:
    printed = cmscheck("run", "--plugin", work / "faulty_cms.so", "--no-html", "--out", tmp_path, status=2)
    assert "a build with sanitizers" in printed


def test_linked_code_is_also_a_plain_libfuzzer_target(work: Path) -> None:
    printed = run(work / "faulty_fuzzer", FAULTY / "triggers/fourth-snr.xml", status=None)
    assert "cmscheck: invalid-accepted" in printed and "deadly signal" in printed


@pytest.mark.parametrize("trigger", sorted((FAULTY / "triggers").iterdir()), ids=lambda path: path.stem)
def test_each_trigger_sets_off_its_bug(work: Path, trigger: Path) -> None:
    fuzzer = work / "faulty_fuzzer"
    assert "Executed" in run(fuzzer, trigger, FAULTY_CMS_BUGS="none")
    printed = run(fuzzer, trigger, status=None, FAULTY_CMS_BUGS=trigger.stem, FAULTY_CMS_TRACE="1",
                  ASAN_OPTIONS="symbolize=0")
    assert f"faulty-cms: {trigger.stem}" in printed and "Executed" not in printed


def test_a_secret_that_documents_hold_is_an_error(work: Path, tmp_path: Path) -> None:
    config = tmp_path / "target.yaml"
    config.write_text((FAULTY / "target.yaml").read_text() + "credentials: {bearer: {env: TOKEN}}\n")
    printed = cmscheck("fuzz", "--fuzzer", work / "faulty_fuzzer", "--config", config, "--seconds", 1,
                       "--out", tmp_path, status=2, TOKEN="example")
    assert "runs no input that holds one" in printed


def test_hang_in_a_plugin_without_instrumentation(tmp_path: Path) -> None:
    plugin = tmp_path / "spinning.so"
    run(CLANG, "-x", "c", "-shared", "-fPIC", f"-I{ROOT}/harness/include",
        Path(__file__).with_name("spinning.c"), "-o", plugin)
    (tmp_path / "seeds").mkdir()
    (tmp_path / "seeds/a").write_text("<a><!--c--></a>")
    cmscheck("fuzz", "--plugin", plugin, "--timeout", 0.5, "--seeds", tmp_path / "seeds",
             "--seconds", 4, "--seed", 1, "--out", tmp_path, status=1)
    assert [finding["kind"] for finding in summary_in(tmp_path)["findings"]] == ["hang"]


def test_a_library_that_is_no_plugin_is_an_error(tmp_path: Path) -> None:
    (tmp_path / "cms.so").write_text("not a library")
    printed = cmscheck("fuzz", "--plugin", tmp_path / "cms.so", "--seconds", 1, "--out", tmp_path, status=2)
    assert "cannot load the plugin" in printed
