import pytest
from samples import case, failure, selection, shard

from cmscheck_reports.comparison import Comparison
from cmscheck_reports.subject import read_subject
from cmscheck_reports.verdict import judge


@pytest.fixture
def subject(write):
    return lambda *documents: read_subject([write(document) for document in documents]).subject


def test_all_the_shards_make_a_whole_run(subject):
    run = subject(shard(3, 3), shard(1, 3), shard(2, 3))
    assert [item.name for item in run.cases] == ["part1", "part2", "part3"]
    assert judge(run).outcome == "conformant"


def test_the_only_shard_is_a_whole_run(subject):
    assert judge(subject(shard(1, 1))).outcome == "conformant"


@pytest.mark.parametrize("second, outcome", [
    (shard(2, cases=[failure("part2")]), "not-conformant"),
    (shard(2, stopped="interrupted"), "incomplete"),
    (shard(2, cases=[case("part2", "skip")]), "partial"),
])
def test_the_worst_shard_decides(subject, second, outcome):
    assert judge(subject(shard(1), second)).outcome == outcome


def test_shards_of_a_filtered_run_stay_partial(subject):
    assert judge(subject(shard(1, total=5), shard(2, total=5))).outcome == "partial"


@pytest.mark.parametrize("parts, words", [
    ([shard(1, 3), shard(3, 3)], "Shard 2 of 3 is missing"),
    ([shard(1, 10**12), shard(2, 10**12)], "999,999,999,998 shards are missing"),
    ([shard(1), shard(1)], "Shard 1 of 2 is repeated"),
    ([shard(1), shard(2), shard(2)], "Shard 2 of 2 is repeated"),
    ([shard(1), shard(2, 3)], "differ in the number of shards"),
    ([shard(1), shard(2, edition="v20")], "differ in the edition"),
    ([shard(1), shard(2, strict=True)], "--strict"),
    ([shard(1), shard(2, suite={"version": "1.2.3", "digest": "other", "cases": 2})], "version or cases"),
    ([shard(1), shard(2, target={"kind": "reference", "name": "reference"})], "kind of target"),
    ([shard(1), shard(2, target={"kind": "http", "name": "u", "label": "Other"})], "label"),
    ([shard(1), shard(2, selection=selection(skips=["x"], shard={"index": 2, "count": 2, "of": 2}))],
     "selection"),
    ([shard(1), shard(2, cases=[case("part1")])], "1 are distinct"),
])
def test_faulty_sets_are_named_and_never_conformant(subject, parts, words):
    verdict = judge(subject(*parts))
    assert verdict.outcome == "incomplete"
    assert words in " ".join(note.text for note in verdict.warnings)


def test_a_repeated_shard_cannot_hide_a_failure(subject):
    run = subject(shard(1), shard(2, cases=[failure("part2")]), shard(2))
    assert judge(run).outcome == "not-conformant"


def listed(index, passed=1, skipped=0):
    entry = {"pattern": "1.1/*", "reason": "bug 7", "cases": 2, "passed": passed, "skipped": skipped}
    return shard(index, undecided_known_failures=[entry])


@pytest.mark.parametrize("parts, stale", [
    ([listed(1), listed(2)], ["1.1/*"]),
    ([listed(1), listed(2, passed=0, skipped=1)], ["1.1/*"]),
    ([listed(1, passed=0, skipped=1), listed(2, passed=0, skipped=1)], []),
    ([listed(1), shard(2, cases=[failure("part2", known_failure="bug 7")])], []),
    ([listed(1), listed(1)], []),
])
def test_a_known_failure_is_stale_when_its_cases_pass_between_the_shards(subject, parts, stale):
    assert [entry.pattern for entry in subject(*parts).stale] == stale


def test_sharded_nights_make_a_trend(subject):
    nights = [shard(index, started=f"2026-03-0{day}T02:00:00Z") for day in (1, 2, 3) for index in (1, 2)]
    [trend] = subject(*nights[:-1])
    assert [night.verdict.outcome for night in trend.nights] == ["conformant", "conformant", "partial"]


def test_two_sharded_targets_go_side_by_side(subject):
    comparison = subject(*(shard(index, name=name) for name in "ab" for index in (1, 2)))
    assert isinstance(comparison, Comparison)
    assert [(column.name, column.verdict.outcome) for column in comparison.columns] == [
        ("a", "conformant"), ("b", "conformant")]
