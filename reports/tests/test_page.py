"""The conformance report in a browser."""

import pytest
from browser import chromium
from samples import campaign, case, failure, finding, hostile_results, results

MIXED = results([
    case("low"), failure("high"), failure("huge", actual="500 Oops"),
    case("plain", requirement="1.1/domain"), case("dotted", "warn", requirement="1.1/domain"),
    case("only", requirement="2.2/etag"),
])


@pytest.fixture(scope="module")
def browser():
    with chromium() as page:
        yield page


@pytest.fixture
def show(browser, render, tmp_path):
    def open_report(*documents, width=1280):
        path = tmp_path / "report.html"
        path.write_text(render("html", *documents))
        browser.open(path, width)
        return browser
    yield open_report
    assert browser.complaints() == []


def requirements(page):
    return page.shown("#requirements .name code")


def test_verdict_filters_add_up_and_come_off(show):
    page = show(MIXED)
    page.click("[data-verdict=warn]")
    assert requirements(page) == ["1.1/domain"]
    assert page.shown("#explorer h2") == ["Warnings", "Requirements"]
    page.click("[data-verdict=fail]")
    assert page.shown("#status") == ["Filtered: 3 of 6 cases match."]
    page.click("[data-verdict=warn]")
    page.click("[data-verdict=fail]")
    assert requirements(page) == ["1.1/range", "1.1/domain", "2.2/etag"]
    assert page.all(".group[open]") == []


def test_search_needs_every_word_in_any_letter_case(show):
    page = show(MIXED)
    page.search("OOPS range")
    assert page.shown("#requirements .case > summary code") == ["huge"]
    page.search("oops domain")
    assert (requirements(page), page.shown("#status")) == ([], ["Filtered: 0 of 6 cases match."])


def test_a_failure_opens_to_its_evidence(show):
    page = show(MIXED)
    page.click("#fail summary")
    assert page.wait("#fail .curl").text == "curl -X PUT http://cms.test/index"
    assert page.shown('.diff [data-mark="-"], .diff [data-mark="+"]') == ["  <b>2</b>", "  <b>9</b>"]
    page.click("#fail .exchange summary")
    assert page.shown(".exchange pre")[1] == '200\nETag: "7"'
    page.click("#fail h4 button")
    assert page.driver.execute_script("return getSelection().toString()").startswith("curl -X PUT")


def test_white_space_in_a_change_or_an_answer_is_kept(show):
    page = show(results([failure("f", change='set b to "   "', actual="500\n  at line 1")]))
    page.click("#fail summary")
    page.wait("#fail .curl")
    assert {'set b to "   "', "500\n  at line 1"} <= {node.text for node in page.all("#fail .evidence dd")}


def test_server_text_stays_text(show):
    page = show(hostile_results())
    page.click("#fail summary")
    page.click("#fail .exchange summary")
    assert page.shown(".exchange pre")[1].endswith(r"<b>\xff\xfe")
    assert page.wait("#fail .curl").text.startswith("</script><img src=x onerror=alert(1)>")
    assert page.all("img") == []


def test_the_policy_stops_a_script_that_is_not_the_reports_own(show):
    page = show(MIXED)
    page.driver.execute_script("const script = document.createElement('script');"
                               "script.textContent = 'document.title = 1'; document.body.append(script)")
    assert page.driver.title.startswith("Not conformant")
    assert "Content Security Policy" in page.complaints()[0]


def test_print_shows_an_example_and_no_controls(show):
    page = show(MIXED)
    assert page.shown("#fail .example") == []
    page.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": "print"})
    examples, controls = page.shown("#fail .example"), page.shown("input, button")
    page.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": ""})
    assert "409 out of range" in examples[0] and "<b>9</b>" in examples[0] and controls == []


@pytest.mark.parametrize("documents", [
    [hostile_results(name="http://" + "long" * 50)], [MIXED, hostile_results()], [MIXED, MIXED],
    [campaign([finding(input="x" * 500)])]], ids=["run", "comparison", "trend", "campaign"])
def test_every_page_fits_a_phone(show, documents):
    assert not show(*documents, width=360).overflows()


def test_ten_thousand_cases_are_drawn_only_on_demand(show):
    page = show(results([failure(f"n{n}x", curl=f"curl {n}") if n < 1500 else case(f"n{n}x")
                         for n in range(10_000)]))
    assert page.all(".case") == []
    page.click("#fail summary")
    page.wait("#fail .curl")
    assert len(page.shown(".case")) == 100
    page.click("#fail .more")
    assert len(page.shown(".case")) == 200
    page.search("n1499x")
    assert page.wait("#fail .curl").text == "curl 1499"
