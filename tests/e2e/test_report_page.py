"""The page that `run` writes, in headless Chromium."""

import json
import sys
from pathlib import Path

import pytest

sys.path.append(str(Path(__file__).resolve().parents[2] / "reports" / "tests"))
from browser import chromium  # noqa: E402


@pytest.fixture(scope="module")
def page():
    with chromium() as opened:
        yield opened


def test_a_reference_run_says_what_it_tested(cmscheck, page, tmp_path):
    assert cmscheck("run", "--out", tmp_path).returncode == 0
    page.open(tmp_path / "report.html", width=360)
    assert page.shown(".headline") == ["Conformant"]
    assert "tested the embedded reference" in page.wait(".verdict").text
    assert json.loads((tmp_path / "results.json").read_text())["suite"]["digest"] in page.shown(".facts code")
    assert {"Open points", "Not tested", "Readings that the verdict rests on"} <= set(page.shown("h2"))
    assert not page.overflows()
    assert page.complaints() == []


def test_a_failure_is_found_by_filter_and_search_and_opened(cmscheck, kamailio, page, tmp_path):
    assert cmscheck("run", "--target", kamailio, "--clause", "9.4.2.6", "--out", tmp_path).returncode == 1
    results = json.loads((tmp_path / "results.json").read_text())
    name = "9.4.2.6/prose-priority-range/mcvideo-private-call-media/above"
    [failure] = [case for case in results["cases"] if case["id"] == name]

    page.open(tmp_path / "report.html")
    assert page.shown(".headline") == ["Not conformant"]
    page.click("[data-verdict=fail]")
    assert page.wait("#status").text.startswith(f"Filtered: {results['summary']['fail']:,} of")
    page.search(name)
    assert page.shown("#requirements .name code") == [failure["requirement"]]

    page.click("#requirements .case > summary")
    assert page.wait("#requirements .curl").get_attribute("textContent") == failure["curl"]
    assert {failure["expected"], failure["actual"]} <= set(page.shown("#requirements .evidence dd"))
    added = [line.strip() for line in page.shown('#requirements .diff [data-mark="+"]')]
    assert added == ["<mcvideo-private-call-media>9</mcvideo-private-call-media>"]
    assert len(page.shown("#requirements .exchange")) == len(failure["exchanges"])
    assert page.complaints() == []
