from samples import HOSTILE, case, failure, results, shard

from cmscheck_reports.causes import causes_of
from cmscheck_reports.subject import read_run


def cause(name, harm, *cases, **members):
    return {
        "id": name,
        "title": f"Title of {name}",
        "harm": harm,
        "cases": [f"1.1/range/{item}" for item in cases],
        **members,
    }


TWO = results(
    [failure("a"), failure("b"), failure("c"), case("d")],
    outcome="not-conformant",
    causes=[cause("leak", "access", "c"), cause("lax", "bad-accepted", "a", "b", example="1.1/range/b")],
)


def test_causes_come_before_all_else(write, command):
    page = command("report", write(TWO), "--out", "-").stdout
    assert page.index("Title of leak") < page.index("Title of lax") < page.index("By clause")
    summary = command("report", write(TWO), "--format", "markdown").stdout
    assert "| Bad gets in | Title of lax | 2 | 1.1 | `1.1/range/b` |" in summary
    assert summary.index("Title of leak") < summary.index("Title of lax") < summary.index("| Clause | Pass")


def test_diff_leads_with_the_causes_of_what_changed(write, command):
    old = write(results([failure("a"), case("b"), case("c"), case("d")]))
    lines = command("diff", old, write(TWO)).stdout.splitlines()
    at = lines.index("Causes of the new failures:")
    assert [lines[at + 1], lines[at + 2]] == [
        "  [access] Title of leak (1 case; 1.1)",
        "  [bad-accepted] Title of lax (1 of its 2 cases; 1.1)",
    ]
    assert at < lines.index("New failures (2):")
    assert "Causes of what is fixed:\n  [access] Title of leak" in command("diff", write(TWO), old).stdout


def test_a_file_without_causes_gets_its_requirements_for_causes(write):
    run = read_run(write(results([failure("a"), failure("b"), case("c", "error", message="no way")])))
    assert [(item.title, len(item.cases)) for item in causes_of(run)] == [
        ("Not met: About range.", 2),
        ("no way", 1),
    ]


def test_a_cause_that_is_wholly_waived_comes_last(write):
    cases = [failure("a"), failure("b"), failure("c", known_failure="ticket 7")]
    assert [item.id for item in causes_of(read_run(write(TWO | {"cases": cases})))] == ["lax", "leak"]


def test_shards_keep_a_sweeping_title_only_if_all_have_it(write, tmp_path):
    write(
        shard(
            1,
            cases=[failure("a"), failure("b")],
            causes=[cause("both", "form", "a", sweeping=True), cause("one", "form", "b", sweeping=True)],
        ),
        "parts/1/results.json",
    )
    write(
        shard(2, cases=[failure("c")], causes=[cause("both", "form", "c", sweeping=True)]),
        "parts/2/results.json",
    )
    assert [(item.title, len(item.cases)) for item in causes_of(read_run(tmp_path / "parts"))] == [
        ("Title of both", 2),
        ("Title of one (as seen in 1 of 2 shards)", 1),
    ]


def test_a_title_stays_text(write, command):
    file = write(results([failure("a")], causes=[cause("x", HOSTILE, "a", title=HOSTILE)]))
    for form in ("html", "markdown"):
        text = command("report", file, "--format", form, "--out", "-").stdout
        assert "&lt;img src=x" in text and "<img" not in text and "\x1b" not in text
