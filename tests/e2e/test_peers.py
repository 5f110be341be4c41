"""Two real servers that are no CMS fail for the right reasons, and pass what they do right."""

import re
import subprocess

UE = "mcvideo-ue-config"

# From a case under rfc4825/ to how the answer at fault starts.
KAMAILIO_FAILS = {
    f"create/{UE}/status": "200",
    f"well-formed/{UE}/unclosed-element": "500",
    "xml-fragment/unclosed": "500",
    "no-parent/element": "500",
    f"schema-validation/{UE}/text-in-root": "200",
    f"utf-8/{UE}/latin-1": "200",
    f"utf-8/{UE}/utf-16": "200",
    f"content-type/{UE}/wrong": "200",
    f"delete/{UE}/missing": "500",
    f"conditional/{UE}/if-match-any": "412",
    f"conditional/{UE}/if-none-match-any": "200",
    f"get/{UE}/element-type": "200",
    "get/attribute-type": "200",
    "node-selector/several-matches": "200",
    "replace/in-place": "the GET afterwards got 200",
    f"http/{UE}/head": "no response (dropped)",
    f"http/{UE}/chunked": "no response (timeout)",
}
KAMAILIO_PASSES = [
    f"get/{UE}/round-trip",
    f"conditional/{UE}/if-match-current",
    f"conditional/{UE}/if-match-other",
    "document-selector/encoded-xui-get",
    "document-selector/encoded-xui-put",
    "http/expect-continue",
]
NGINX_FAILS = {
    f"replace/{UE}/status": "204",
    f"delete/{UE}/status": "204",
    f"etag/{UE}/on-create": "201",
    f"conditional/{UE}/if-match-other": "204",
    f"well-formed/{UE}/unclosed-element": "204",
    "node-selector/name": "404",
}
NGINX_PASSES = [f"create/{UE}/status", f"get/{UE}/round-trip", f"http/{UE}/chunked", f"http/{UE}/head"]


def check(run, root, fails, passes):
    filters = [word for name in (*fails, *passes) for word in ("--filter", f"rfc4825/{name}")]
    done = run("--target", root, "--timeout", 2, *filters)
    cases = {name.removeprefix("rfc4825/"): case for name, case in done.cases.items()}
    assert {name: case["verdict"] for name, case in cases.items()} == (
        dict.fromkeys(fails, "fail") | dict.fromkeys(passes, "pass")
    )
    assert {name: cases[name]["actual"][: len(start)] for name, start in fails.items()} == fails
    assert (done.returncode, done.results["unrestored"]) == (1, [])
    return cases


def test_kamailio(run, kamailio):
    cases = check(run, kamailio, KAMAILIO_FAILS, KAMAILIO_PASSES)
    assert "Content-Type" in cases[f"get/{UE}/element-type"]["message"]


def test_nginx(run, nginx):
    assert (
        check(run, nginx, NGINX_FAILS, NGINX_PASSES)[f"etag/{UE}/on-create"]["message"] == "there is no ETag"
    )


def test_a_store_passes_what_must_be_accepted_and_fails_what_must_be_refused(run, nginx):
    done = run("--target", nginx, "--filter", "9.4.2.6/prose-priority-range", "--without", "node-operations")
    edges = {
        (name.rpartition("/")[2], verdict) for name, verdict in done.verdicts.items() if verdict != "skip"
    }
    assert {("lowest", "pass"), ("highest", "pass"), ("below", "fail"), ("above", "fail")} <= edges
    assert len(edges) == len(dict(edges))


def test_each_curl_line_gets_the_reported_answer(run, kamailio):
    skipped = ("*/http/*", "*chunked*", "*continue*", "*/size/*", "*/simultaneous-*", "*-service-config/*")
    done = run("--target", kamailio, "--clause", "rfc4825", *(f"--skip={pattern}" for pattern in skipped))
    failed = [case for case in done.cases.values() if "curl" in case and "response" in case["exchanges"][-1]]
    assert len(failed) > 50
    for case in failed:
        printed = subprocess.run(["sh", "-c", case["curl"]], capture_output=True, timeout=60).stdout
        assert (
            re.match(rb"HTTP/1.1 (\d+)", printed)[1].decode() == re.search(r"\d{3}", case["actual"])[0]
        ), case["id"]
        if "GET afterwards" in case["actual"]:
            assert printed.endswith(case["exchanges"][-1]["response"]["body"].encode()), case["id"]
