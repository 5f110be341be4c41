import json
import re
from collections import Counter
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest
from samples import HOSTILE, campaign, case, failure, finding, hostile_results, minimal, results, shard

from cmscheck_reports.views.charts import bar

FORMATS = ("html", "markdown", "junit")
RAW_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202e\uffff]")


def views(run, fuzz):
    """Inputs for the conformance report, the comparison, the trend and the campaign page."""
    return [[run], [run, results([case("a")], name="other")], [run | {"cases": []}, run], [fuzz]]


HOSTILE_VIEWS = views(hostile_results(), campaign(
    [finding(**dict.fromkeys(("id", "title", "path", "expected", "actual", "input", "detail"), HOSTILE))],
    coverage_unit=HOSTILE, stopped=HOSTILE, target={"kind": "exec", "name": HOSTILE}))


class Tags(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.names, self.attributes = Counter(), set()
        self.feed(page)

    def handle_starttag(self, tag, attrs):
        self.names[tag] += 1
        self.attributes.update(name for name, _ in attrs)


@pytest.mark.parametrize("schema, document", [
    ("results", hostile_results()), ("results", shard(1)), ("results", minimal([case("a")])),
    ("campaign", campaign([finding()]))])
def test_the_samples_follow_the_schemas(schema, document):
    text = (Path(__file__).parent.parent / "schemas" / f"{schema}.schema.json").read_text()
    assert list(jsonschema.Draft202012Validator(json.loads(text)).iter_errors(document)) == []


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("view", range(4))
def test_every_view_names_a_provisional_edition_and_the_reference(render, form, view):
    facts = {"provisional": True, "edition": "v20", "target": {"kind": "reference", "name": "reference"}}
    text = render(form, *views(results([case("a")], **facts), campaign(**facts))[view])
    assert "Edition v20 is known only at second hand" in text
    assert "tested the embedded reference" in text


@pytest.mark.parametrize("form", FORMATS)
def test_minimal_results_are_enough_but_show_no_conformance(render, form):
    text = render(form, minimal([case("a")]))
    assert "cannot show full conformance" in text and "Conformant" not in text


@pytest.mark.parametrize("documents", HOSTILE_VIEWS)
def test_server_text_stays_text_in_html(render, documents):
    page = render("html", *documents)
    tags = Tags(page)
    assert not tags.names["img"] and not tags.attributes & {"src", "onerror", "style"}
    assert "&lt;/script&gt;&lt;img" in page and r"\x00\x1b[2J\r" in page and r"\u202e\ud800" in page
    assert not RAW_CONTROL.search(page)


@pytest.mark.parametrize("documents", HOSTILE_VIEWS)
def test_server_text_stays_text_in_markdown(render, documents):
    text = render("markdown", *documents)
    assert r"&amp;amp;\|\*x\*\[a\](http\://b)" in text
    assert "<" not in text and "\n# line" not in text and not RAW_CONTROL.search(text)
    for table in re.findall(r"(?:^\|.*\n)+", text, re.MULTILINE):
        assert len({re.sub(r"\\.", "", row).count("|") for row in table.splitlines()}) == 1


@pytest.mark.parametrize("documents", HOSTILE_VIEWS)
def test_server_text_stays_text_in_junit(render, documents):
    root = ElementTree.fromstring(render("junit", *documents))
    assert any(item.get("message").startswith("</script><img src=x") for item in root.iter("failure"))


def test_server_text_stays_text_in_the_terminal(write, command):
    printed = command("diff", write(results([])), write(hostile_results())).stdout
    assert r"\x1b[2J\r\n# line" in printed and not RAW_CONTROL.search(printed)


def test_junit_counts_and_classifies_each_verdict(render):
    cases = [case("p"), case("w", "warn"), failure("f"), case("e", "error"), case("s", "skip"),
             failure("k", known_failure="ticket 7")]
    root = ElementTree.fromstring(render("junit", results(cases)))
    assert [root.get(name) for name in ("tests", "failures", "errors", "skipped")] == ["6", "1", "1", "2"]
    assert [[child.tag for child in test] for test in root.iter("testcase")] == [
        [], ["system-out"], ["failure"], ["error"], ["skipped"], ["skipped"]]


@pytest.mark.parametrize("documents, words", [
    ([shard(1, 3), shard(2, 3)], "Shard 3 of 3 is missing."),
    ([results([case("a")], stopped="interrupted")], "interrupted"),
    ([results([case("s", "skip")])], "No case ran."),
    ([results([case("a")], outcome="not-conformant")], "Not conformant."),
    ([campaign(inputs=0)], "did not run its course"),
    ([campaign(unrestored=["index: 500"])], "index: 500"),
])
def test_junit_is_not_green_when_the_fault_is_in_no_case(render, documents, words):
    [error] = ElementTree.fromstring(render("junit", *documents)).iter("error")
    assert words in error.get("message")


def test_junit_gives_each_target_its_own_tests_and_curl_lines(render):
    stale = [{"pattern": "old/*", "reason": "", "problem": "passes"}]
    text = render("junit", *(results([failure("f")], name=name, stale_known_failures=stale) for name in "AB"))
    assert [test.get("classname") for test in ElementTree.fromstring(text).iter("testcase")] == [
        "A: known-failures", "A: 1_1.range", "B: known-failures", "B: 1_1.range"]
    assert text.count("repeat with: curl") == 2


def test_one_bug_is_one_row(render):
    text = render("markdown", results([failure(f"f{number}") for number in range(200)] + [case("p")]))
    assert "### Failures: 200 cases in 1 requirement" in text
    assert text.count("`1.1/range`") == 1 and "| 200 of 201 |" in text


def test_a_comparison_lists_only_what_differs(render):
    same = case("x", requirement="1.1/same")
    text = render("markdown", results([case("a"), same], name="A"), results([failure("a"), same], name="B"))
    assert "| `1.1/range` | 1 | Pass | Fail |" in text and "1.1/same" not in text


def test_a_trend_follows_the_dates_and_finds_unsteady_cases(render):
    nights = [results([case("a", "fail" if day % 2 else "pass")], name=f"http://cms:{day}/",
                      started=f"2026-03-0{day}T02:00:00Z") for day in (4, 1, 5, 3, 2)]
    text = render("markdown", *nights, options=["--trend"])
    assert re.findall(r"^\| 2026-03-0(\d)", text, re.MULTILINE) == list("54321")
    assert "### New failures in the latest run\n\n- `1.1/range/a`: pass → fail" in text
    assert "1.1/range/a</code> changed 4 times" in render("html", *nights, options=["--trend"])


def test_outages_neither_make_a_case_unsteady_nor_hide_that_it_is(render):
    history = {"steady": "pass error pass error pass error pass",
               "shaky": "pass error fail skip pass error fail"}
    nights = [results([case(name, verdicts.split()[day]) for name, verdicts in history.items()])
              for day in range(7)]
    assert re.findall(r"(\w+)</code> changed (\d) times", render("html", *nights)) == [("shaky", "3")]


@pytest.mark.parametrize("form", ["html", "markdown"])
def test_a_campaign_leads_with_its_worst_cause(render, form):
    findings = [finding() | {"id": name, "title": f"title-{name}"} for name in "abcd"]
    causes = [{"id": "x", "title": "lax checks", "harm": "bad-accepted", "cases": ["a", "b"]},
              {"id": "c", "title": "title-c", "harm": "access", "cases": ["c"]}]
    text = render(form, campaign(findings, causes=causes, only=["leak"], notes=["No canary"]))
    assert "looked for: leak" in text and "No canary" in text
    text = text[text.find('id="findings"') if form == "html" else 0:]
    assert text.index("title-c") < text.index("lax checks") < text.index("title-a") and "title-d" in text


def test_a_campaign_page_has_the_curve_and_the_findings(render):
    rules = {"triggered": 1, "total": 2, "missed": ["r"]}
    page = render("html", campaign([finding(input="<x/>", reproduced=False)], rules=rules, well_formed=450))
    assert 'class="curve" points="0.0,60.0 16.67,50.0 ' in page and '<circle class="fail" cx="50.0%"' in page
    for words in ("1 finding", "cmscheck replay findings/crash-1", "&lt;x/&gt;", "1 of the oracle’s 2 rules",
                  "did not repeat", "75% of the inputs"):
        assert words in page


def test_a_campaign_page_has_the_lines_that_never_ran(render):
    missed = [{"first": 7, "last": 7}, {"first": 12, "last": 15}]
    files = [{"path": "/src/cms/a.c", "covered": 4, "total": 4, "missed": []},
             {"path": "/src/cms/ab<.c", "covered": 5, "total": 10, "missed": missed}]
    page = render("html", campaign(lines={"files": files}))
    assert "ran 9 of 14 lines of code under <code>/src/cms/</code>" in page
    assert page.index("ab&lt;.c") < page.index("Never run: 7, 12–15") < page.index("<code>a.c")
    assert "read: no tool" in render("html", campaign(lines={"files": [], "problem": "no tool"}))
    assert "Lines reached" not in render("html", campaign())


@pytest.mark.parametrize("members", [{"stopped": "the target is gone"}, {"inputs": 0, "seconds": 0}])
def test_a_campaign_that_did_not_run_is_not_clean(render, members):
    assert '<p class="headline">Incomplete</p>' in render("html", campaign(**members))


def test_one_failure_in_thousands_shows_in_the_bar():
    passed, failed = bar(Counter({"pass": 9999, "fail": 1}))
    assert failed.size > 0.5 and passed.size + failed.size == pytest.approx(100)
