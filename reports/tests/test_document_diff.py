import pytest
from samples import DOCUMENT, exchange, failure, results

from cmscheck_reports.document_diff import diff_lines, document_diff
from cmscheck_reports.fields import Fields
from cmscheck_reports.results import parse_run


def diff_of(start_text=DOCUMENT, **members):
    document = results([failure("f", **members)], documents={"config": start_text})
    run = parse_run(Fields(document, "results.json"))
    return document_diff(run.cases[0], run.documents)


def test_the_changed_line_stands_in_its_context():
    assert diff_of() == [(" ", "<config>"), (" ", "  <a>1</a>"), ("-", "  <b>2</b>"), ("+", "  <b>9</b>"),
                         (" ", "  <c>3</c>"), (" ", "</config>")]


@pytest.mark.parametrize("members", [
    {"exchanges": [exchange(DOCUMENT)]},
    {"exchanges": [exchange("<other/>", role="set-up")]},
    {"exchanges": [exchange("<b>9</b>", uri="auid/global/index/~~/config/b")]},
    {"exchanges": [exchange("<b>9</b>", uri="auid/global/index/%7E%7E/config/b")]},
    {"exchanges": [exchange(DOCUMENT.encode("utf-16-le").decode())]},
    {"start": "unknown"},
])
def test_there_is_no_diff_without_a_changed_document(members):
    assert diff_of(**members) == []


def test_a_cut_body_does_not_read_as_a_deletion():
    cut = exchange("<config>\n  <a>1</a>\n")
    cut["request"]["body_size"] = 70_000
    assert diff_of(exchanges=[cut]) == [("…", "only the start of the 70,000 bytes was kept")]


@pytest.mark.parametrize("tag", ['<config a="1" b="2">', '<config a="1"\n    b="2">'])
def test_the_wrapping_of_a_start_tag_is_no_change(tag):
    start = DOCUMENT.replace("<config>", '<config a="1"\n    b="2">')
    sent = exchange(DOCUMENT.replace("<config>", tag))
    assert diff_of(start_text=start, exchanges=[sent]) == []


def test_distant_changes_are_joined_by_a_remark():
    old = [str(number) for number in range(30)]
    assert diff_lines(old, ["x", *old[1:-1], "y"]) == [
        ("-", "0"), ("+", "x"), (" ", "1"), (" ", "2"), ("…", "24 lines unchanged"), (" ", "27"), (" ", "28"),
        ("-", "29"), ("+", "y")]


def test_a_repeated_line_is_one_addition():
    assert diff_lines(["a", "a"], ["a", "a", "a"]) == [(" ", "a"), (" ", "a"), ("+", "a")]


def test_a_removed_element_is_one_removal_without_the_common_margin():
    assert diff_lines(["  <a>", "    <b/>", "  </a>"], ["  <a>", "    ", "  </a>"]) == [
        (" ", "<a>"), ("-", "  <b/>"), (" ", "</a>")]


def test_a_huge_change_is_cut_short():
    lines = diff_lines(["a"] * 1000, ["b" * 9000] * 5000)
    assert lines[-1] == ("…", "4,992 more added")
    assert sum(len(text) for _, text in lines) < 10_000
