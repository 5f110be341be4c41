"""What a vendor is told to fix, on real servers and on the mock of one."""

import re
import subprocess

import mcx
import mocks
import servers
from test_deployed import THREE_PARTIES, certify  # noqa: F401

# Kamailio never answers a chunked body, and each such case would take the whole timeout.
ONE_CHUNKED = ("--skip", "*/mc*/*chunked*")
HARMS = ["access", "data-loss", "crash", "bad-accepted", "good-refused", "form", "not-run"]


def causes(done):
    """The titles, after a check of what holds for every run."""
    found = done.results["causes"]
    failed = [name for name, verdict in done.verdicts.items() if verdict in ("fail", "error")]
    assert sorted(name for cause in found for name in cause["cases"]) == sorted(failed)
    assert [cause["harm"] for cause in found] == sorted((cause["harm"] for cause in found), key=HARMS.index)
    assert len({cause["id"] for cause in found}) == len(found)
    assert len(done.stdout.splitlines()) <= 100
    return [cause["title"] for cause in found]


def test_the_reference_has_none(baseline):
    assert causes(baseline) == []


def test_vectorcore(certify):  # noqa: F811
    done = certify(mcx.VectorCore(), THREE_PARTIES)
    titles = causes(done)
    assert titles[0] == "A user can read, write and delete documents without the right to"
    assert titles[1] == "An accepted node PUT can leave the document otherwise than was asked"
    assert "Attribute values travel without quotes" in titles
    largest = max(done.results["causes"], key=lambda cause: len(cause["cases"]))
    assert largest["title"] == "No document is validated" and len(largest["cases"]) > 700


def test_kamailio(run, tmp_path):
    with servers.kamailio(tmp_path) as root:
        titles = causes(run("--target", root, "--timeout", 1, *ONE_CHUNKED))
    assert len(titles) <= 30
    assert set(titles) >= {
        "No document is validated",
        "Answers to a PUT that creates something have status 200, not 201",
        "Some refusals have status 500, not 409",
        "Some answers have status 500, not 404",
        "Valid writes are refused when the request has If-Match: *",
        "If-None-Match: * is ignored on writes",
        "Some answers have the wrong Content-Type",
        "An accepted node PUT or DELETE can leave the document otherwise than was asked",
        "A HEAD request can go unanswered",
        "A request with a chunked body can go unanswered",
    }
    assert not [title for title in titles if "If-Match is ignored" in title]


def test_nginx(run, nginx):
    done = run("--target", nginx)
    titles = causes(done)
    assert len(titles) <= 20 and done.results["unrestored"] == [] and done.results["summary"]["error"] == 0
    assert set(titles) >= {
        "No document is validated",
        "Some answers have status 204, not 200",
        "Some answers lack an ETag",
        "If-Match is ignored on writes",
        "If-None-Match is ignored on writes",
        "Elements and attributes cannot be read or written by node selector",
    }


def test_the_console_leads_with_a_curl_line_that_works(run, nginx, tmp_path):
    done = run("--target", nginx, "--filter", "rfc4825/conditional/*if-match-other", out=tmp_path / "my out")
    assert done.stdout.split("\n\n")[2].startswith("1. [data-loss] If-Match is ignored on writes (")
    line = re.search(r"curl: +(.*)", done.stdout)[1]
    assert len(line) < 1000
    repeated = subprocess.run(line, shell=True, capture_output=True, text=True, timeout=30)
    assert repeated.stdout.startswith("HTTP/1.1 204"), repeated.stderr


def test_verbose_adds_every_failure(run, nginx):
    done = run("--target", nginx, "--filter", "9.2.2.6/tac/*", "--verbose")
    failed = {name for name, verdict in done.verdicts.items() if verdict == "fail"}
    assert len(failed) > 3 and set(re.findall(r"^FAIL (\S+)$", done.stdout, re.MULTILINE)) == failed


def test_a_document_that_a_refusal_removes_is_not_said_to_be_stored(run, serve):
    def hook(call):
        reply = call.forward()
        if reply[0] == 409:
            servers.request(serve, "DELETE", call.uri)
        return reply

    with mocks.proxy(serve, hook) as root:
        assert causes(run("--target", root, *mocks.RANGE)) == ["A refused PUT can remove the stored document"]
