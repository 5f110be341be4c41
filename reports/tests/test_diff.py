import pytest
from samples import campaign, case, failure, minimal, results, shard


@pytest.mark.parametrize("old, new, heading, status", [
    ("pass", "fail", "New failures (1):", 1),
    ("warn", "fail", "New failures (1):", 1),
    ("observed", "error", "New failures (1):", 1),
    ("error", "fail", "New failures (1):", 1),
    ("fail", "pass", "Fixed (1):", 0),
    ("error", "warn", "Fixed (1):", 0),
    ("fail", "fail", "No change.", 0),
    ("pass", "warn", "Other changes (1):", 0),
    ("fail", "error", "Other changes (1):", 0),
    ("fail", "skip", "Other changes (1):", 0),
    ("skip", "fail", "Other changes (1):", 0),
    (None, "fail", "Added cases (1):", 0),
    ("fail", None, "Removed cases (1):", 0),
])
def test_only_a_regression_exits_1(write, command, old, new, heading, status):
    files = [write(minimal([case("x", verdict)] if verdict else [])) for verdict in (old, new)]
    done = command("diff", *files)
    assert heading in done.stdout.splitlines()
    assert done.returncode == status


def test_a_fix_does_not_make_up_for_a_regression(write, command):
    old, new = results([case("a"), failure("b")]), results([failure("a"), case("b")])
    done = command("diff", write(old), write(new))
    assert done.returncode == 1
    assert "  1.1/range/a (pass -> fail)\n      expected: 409 out of range\n" in done.stdout
    assert done.stdout.endswith("1 new failure, 1 fixed.\n")


def test_unlike_runs_are_pointed_out(write, command):
    new = results([case("a")], edition="v20", provisional=True, stopped="interrupted")
    printed = command("diff", write(results([case("a")])), write(new)).stdout
    for words in ("The editions differ.", "provisional", "ended early: interrupted"):
        assert words in printed


def test_a_folder_of_shards_is_one_run(write, command, tmp_path):
    for index in (1, 2):
        write(shard(index), f"new/{index}/results.json")
    done = command("diff", write(results([case("part1"), case("part2")])), tmp_path / "new")
    assert (done.returncode, done.stdout.splitlines()[-1]) == (0, "No change.")


def test_what_is_not_one_run_is_refused(write, command, tmp_path):
    run = write(results([case("a")]), "nights/1.json")
    write(results([case("a")]), "nights/2.json")
    for other, words in ((tmp_path / "nights", "holds 2 runs"), (write(campaign()), "is a fuzz campaign")):
        done = command("diff", run, other)
        assert done.returncode == 2
        assert f"{other}: {words}" in done.stderr
