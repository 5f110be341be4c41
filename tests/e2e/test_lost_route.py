"""A gateway that answers everything itself, with a status that a CMS might use, is not taken for the CMS."""

import json

import pytest

import mocks
import servers

JSON = {"Content-Type": "application/json"}
WALLS = {
    "no route": (404, {"Content-Type": "text/plain"}, b"404 page not found"),
    "no route, no body": (404, {"Server": "envoy"}, b""),
    "banned": (403, JSON, b'{"message": "not from this address"}'),
    "maintenance": (200, JSON, b'{"message": "back soon"}'),
}


class Outage:
    """Gives the reply to so many requests, from the first that `begins` picks."""

    def __init__(self, reply, requests=10**9, begins=mocks.is_culprit):
        self.reply, self.left, self.begins, self.begun = reply, requests, begins, False

    def __call__(self, call):
        self.begun = self.begun or self.begins(call)
        self.left -= self.begun
        return self.reply if self.begun and self.left >= 0 else call.forward()


@pytest.mark.parametrize("wall", WALLS)
def test_one_that_stays_ends_the_run_and_restore_waits_for_the_cms(run, cmscheck, guarded, tmp_path, wall):
    outage = Outage(WALLS[wall])
    with mocks.proxy(guarded, outage) as root:
        done = run(
            "--target", root, *mocks.RANGE, "--timeout", 1, "--write-known-failures", tmp_path / "list"
        )
        assert mocks.no_verdict(done) and not (tmp_path / "list").exists()
        assert "xcap-caps now gets the same" in done.stdout and "NOT as it was found" in done.stdout
        outage.left = 0
        assert cmscheck("restore", done.out).returncode == 0


@pytest.mark.parametrize("requests", [1, 2, 3, 5])
def test_a_short_one_changes_no_verdict(run, baseline, guarded, requests):
    with mocks.proxy(guarded, Outage(WALLS["no route"], requests)) as root:
        done = run("--target", root, *mocks.RANGE)
    assert mocks.same_verdicts(done, baseline) and mocks.causes(done)


def test_its_404_does_not_prove_that_a_test_document_is_gone(run, cmscheck, serve):
    outage = Outage(WALLS["no route"])
    with mocks.proxy(serve, outage) as root:
        done = run("--target", root, *mocks.RANGE, "--timeout", 1)
        assert "NOT as it was found" in done.stdout
        too_early = cmscheck("restore", done.out)
        assert too_early.returncode == 2 and "lost its route" in too_early.stdout + too_early.stderr
        outage.left = 0
        assert cmscheck("restore", done.out).returncode == 0
    assert servers.request(serve, "GET", servers.MCVIDEO).status == 404


def test_it_is_no_finding(cmscheck, serve, tmp_path):
    calls = []
    with mocks.proxy(
        serve, Outage(WALLS["no route"], begins=lambda call: calls.append(0) or len(calls) > 150)
    ) as root:
        done = cmscheck("fuzz", "--target", root, "--seconds", 20, "--timeout", 1, "--out", tmp_path)
    assert done.returncode == 2 and json.loads((tmp_path / "campaign.json").read_text())["findings"] == []


def test_the_same_reply_to_one_request_alone_is_the_cms_s(run, guarded):
    with mocks.proxy(guarded, mocks.at_culprit(lambda call: WALLS["no route"])) as root:
        done = run("--target", root, *mocks.RANGE)
    assert done.returncode == 1 and len(mocks.failures(done)) == 1
