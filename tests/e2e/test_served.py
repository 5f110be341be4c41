"""The documents that a server holds before a run, read-only access, and who may do what."""

import re

import pytest

import mocks
import servers

VALID = "9.4.2.6/served/valid"
SERVED = ("--filter", "*/served")
IDENTITIES = """
credentials: {bearer: {env: CMS_ADMIN}}
identities:
  user: {bearer: {env: CMS_USER}}
  other-user: {xui: "sip:other@example.org", bearer: {env: CMS_OTHER}}
"""


def store(root, document):
    answer = servers.request(root, "PUT", servers.MCVIDEO, document, {"Content-Type": servers.MCVIDEO_TYPE})
    assert answer.status in (200, 201)


def serving(change):
    """A hook that changes the MCVideo service configuration on its way out."""

    def hook(call):
        status, headers, body = call.forward()
        return status, headers, change(body) if call.uri == servers.MCVIDEO and status == 200 else body

    return hook


@pytest.fixture
def stocked(serve):
    store(serve, servers.starting_document("mcvideo-service-config"))
    return serve


@pytest.fixture
def config(tmp_path, monkeypatch):
    for name in ("ADMIN", "USER", "OTHER"):
        monkeypatch.setenv(f"CMS_{name}", f"token-of-{name}")

    def write(text):
        (tmp_path / "target.yaml").write_text(text)
        return ("--config", tmp_path / "target.yaml")

    return write


def test_read_only_sends_no_write_takes_no_backup_and_is_partial(run, cmscheck, stocked):
    methods = set()
    with mocks.proxy(stocked, lambda call: methods.add(call.method) or call.forward()) as root:
        done = run("--target", root, "--read-only")
    assert methods == {"GET", "HEAD"} and not (done.out / "backup").exists()
    assert (done.returncode, done.results["outcome"], done.verdicts[VALID]) == (0, "partial", "pass")
    assert "Read-only" in cmscheck("report", done.out, "--format", "markdown").stdout


def test_a_read_only_type_gets_no_write_under_its_auid_from_any_table(run, stocked, config, tmp_path):
    (tmp_path / "cases").mkdir()
    (tmp_path / "cases/mine.yaml").write_text(
        "requirement: rfc4825/post\ngiven: anything\nexpect: open\ncases:\n"
        "  mine: {method: PATCH, uri: x/%2e%2e/ORG.3gpp.mcvideo.service-%63onfig/global/a}\n"
    )
    writes = []

    def hook(call):
        writes.extend([call.uri] if call.method not in ("GET", "HEAD") else [])
        return call.forward()

    flags = ("--filter", "*/auid", "--filter", "*/mine", "--cases", tmp_path / "cases")
    with mocks.proxy(stocked, hook) as root:
        done = run(
            "--target", root, *config("documents: {mcvideo-service-config: {access: read-only}}"), *flags
        )
    assert done.returncode == 0 and done.verdicts["rfc4825/post/mine"] == "skip"
    assert writes and not [uri for uri in writes if "mcvideo.service-config/" in uri]


def test_an_empty_server_is_no_failure_and_the_console_says_that_nothing_was_judged(run, serve):
    done = run("--target", serve, "--read-only")
    assert (done.returncode, done.verdicts[VALID]) == (0, "observed") and "none was judged" in done.stdout


def test_the_document_is_judged_before_anything_is_written(run, stocked):
    def spoil(body):
        return body.replace(b">3</min-length-alias", b">300</min-length-alias") if not writes else body

    writes = []

    def hook(call):
        writes.extend([call] if call.method == "PUT" else [])
        return serving(spoil)(call)

    with mocks.proxy(stocked, hook) as root:
        done = run("--target", root, "--filter", VALID, "--filter", "9.3.2/schema/start*", "--jobs", 4)
    assert done.verdicts[VALID] == "fail" and '"300"' in done.cases[VALID]["message"]


def test_a_document_of_another_edition_warns_and_names_it(run, stocked):
    with mocks.proxy(stocked, serving(lambda body: body)) as root:
        case = run("--target", root, "--filter", VALID, "--edition", "v20").cases[VALID]
    assert case["verdict"] == "warn" and re.search("v20 refuses.*base", case["message"])


@pytest.mark.parametrize("flags", [("--read-only",), ("--filter", "9.4.2.6/schema/start*", *SERVED)])
def test_private_content_reaches_no_output(cmscheck, stocked, tmp_path, flags):
    def hook(call):
        if call.method == "PUT":
            return 200, {}, b""
        status, headers, body = call.forward()
        if call.uri.startswith(servers.MCVIDEO):  # whatever the selector, and under no ETag
            body = servers.starting_document("mcvideo-service-config").encode().partition(b"?>\n")[2]
            secret = b"<anyExt><key>PRIVATE-KEY</key></anyExt></common>"
            return 200, {}, body.replace(b">3<", b">300<", 1).replace(b"</common>", secret)
        return status, headers, body

    with mocks.proxy(stocked, lambda call: (405, {}, b"") if call.method == "HEAD" else hook(call)) as root:
        done = cmscheck("run", "--target", root, "--verbose", "--out", tmp_path, *flags)
    assert servers.with_results(done, tmp_path).verdicts[VALID] == "fail"
    outputs = [(tmp_path / name).read_text() for name in ("results.json", "junit.xml", "report.html")]
    assert not any("PRIVATE-KEY" in text for text in (done.stdout, *outputs))


def test_a_document_that_changes_with_every_request_fails_no_comparison(run, stocked):
    def hook(call):
        calls.append(call)
        store(stocked, document.replace(">3</min", f">{len(calls) % 200}</min"))
        return call.forward()

    calls, document = [], servers.starting_document("mcvideo-service-config")
    with mocks.proxy(stocked, hook) as root:
        done = run("--target", root, "--read-only", "--filter", "rfc4825/served/mcvideo-service-config")
    assert set(done.verdicts.values()) == {"pass", "observed"}


@pytest.mark.parametrize("status", [403, 405, 409])
def test_an_undeclared_read_only_type_is_one_failure_that_says_how_to_declare_it(run, config, status):
    declared = config("edition: v20\ndocuments: {mcvideo-service-config: {access: read-only}}")
    report = (
        b'<xcap-error xmlns="urn:ietf:params:xml:ns:xcap-error">'
        b'<constraint-failure phrase="it is generated"/></xcap-error>'
    )
    refusal = (status, {"Content-Type": "application/xcap-error+xml"}, report)
    with servers.reference(*declared) as behind:
        with mocks.proxy(behind, lambda call: refusal if call.method == "PUT" else call.forward()) as root:
            done = run("--target", root, "--edition", "v20", "--clause", "9.4.2.6")
        [failed] = [case for case in done.cases.values() if case["verdict"] == "fail"]
        assert "mcvideo-service-config: {access: read-only}" in failed["message"]
        assert run("--target", behind, *declared, "--clause", "9.4.2.6").returncode == 0


def test_a_policy_is_told_from_none(run, config):
    flags = (
        *config(IDENTITIES),
        "--filter",
        "rfc4825/default-authorization",
        "--filter",
        "*/asserted-identity",
    )

    def as_administrator(call):
        if "Authorization" in call.headers:
            call.headers["Authorization"] = "Bearer token-of-ADMIN"
        return call.forward()

    with servers.reference(*flags[:2]) as behind:
        assert set(run("--target", behind, *flags).verdicts.values()) == {"pass", "observed"}
        with mocks.proxy(behind, as_administrator) as root:
            done = run("--target", root, *flags)
    lead = "rfc4825/default-authorization/"
    assert done.verdicts[lead + "global/mcptt-service-config/delete"] == "fail"
    assert done.verdicts[lead + "stranger/mcvideo-user-profile/get"] == "fail"
    assert done.verdicts[lead + "owner/mcvideo-user-profile/get"] == "pass"
    assert not done.results["unrestored"]


def test_an_api_key_gets_the_authentication_cases(run, config, serve):
    flags = (*config("headers: {X-Api-Key: {env: CMS_ADMIN}}"), "--filter", "rfc4825/authentication")
    with servers.reference(*flags[:2]) as root:
        assert set(run("--target", root, *flags).verdicts.values()) == {"pass"}
    assert run("--target", serve, *flags).returncode == 1


def test_what_a_server_error_quotes_of_a_served_document_is_withheld(run, serve):
    with mocks.proxy(
        serve,
        lambda call: (500, {}, b"error near <key>PRIVATE") if call.uri == servers.MCVIDEO else call.forward(),
    ) as root:
        done = run("--target", root, "--read-only", "--filter", "*/served")
    assert done.returncode == 1 and "PRIVATE" not in done.stdout + (done.out / "results.json").read_text()
