"""What `probe` finds on servers that differ from the defaults, and the file that --write-config makes."""

import contextlib
import itertools

import pytest

import mcx
import mocks
import servers

DOCUMENT = servers.starting_document("mcvideo-service-config").replace(">3<", ">2<").encode()
FEW = ("--filter", "9.4.2.6/alias-length-range")


@pytest.fixture
def probe(cmscheck, tmp_path):
    """`probe --write-config target.yaml`, with that file's text as `config`."""

    def call(root, *arguments, given=None, to="target.yaml", **options):
        if given:
            (tmp_path / "lab.yaml").write_text(given)
            arguments += ("--config", "lab.yaml")
        done = cmscheck("probe", "--target", root, "--write-config", to, *arguments, cwd=tmp_path, **options)
        done.config = (tmp_path / to).read_text() if (tmp_path / to).is_file() else None
        return done

    return call


def only(kind):
    """Flags that leave out the other types, which saves time."""
    kinds = ["mcptt-service-config", "mcvideo-service-config", "mcdata-service-config"]
    kinds += ["mcvideo-ue-config", "mcvideo-user-profile", *servers.FURTHER_TYPES]
    return [word for other in kinds if other != kind for word in ("--without", other)]


VIDEO = only("mcvideo-service-config")


@contextlib.contextmanager
def provisioned(folder, config):
    (folder / "theirs.yaml").write_text(config)
    with servers.reference("--config", folder / "theirs.yaml") as root:
        yield root


def store(root, uri=servers.MCVIDEO, body=DOCUMENT, kind=servers.MCVIDEO_TYPE):
    assert servers.request(root, "PUT", uri, body, {"Content-Type": kind}).status == 201


def recording(calls, hook=lambda call: None):
    return lambda call: calls.append(call) or hook(call) or call.forward()


@pytest.mark.parametrize(
    "auid, path, kind",
    [
        ("org.3gpp.mcvideo.service-config", "global/<domain>/service-config.xml", "application/xml"),
        ("org.3gpp.mcvideo-service-config", "users/<xui>/service-config", "application/vnd.lab.video+xml"),
    ],
)
def test_it_finds_the_address_that_a_run_needs(probe, run, tmp_path, auid, path, kind):
    theirs = f"documents: {{mcvideo-service-config: {{auid: {auid}, path: {path}, mime: {kind}}}}}"
    uri = f"{auid}/" + path.replace("<domain>", "example.org").replace("<xui>", "sip:user@example.org")
    with provisioned(tmp_path, theirs) as root:
        store(root, uri, kind=kind)
        done = probe(root, *VIDEO)
        assert f"path: {path}\n" in done.config and f"mime: {kind}\n" in done.config
        assert set(run("--config", tmp_path / "target.yaml", *FEW).verdicts.values()) == {"pass"}
        assert servers.request(root, "GET", uri).data == DOCUMENT


def test_a_plain_probe_writes_only_where_the_configuration_says(cmscheck, tmp_path):
    calls, uri = [], "org.3gpp.mcvideo.service-config/global/service-config.xml"
    theirs = "documents: {mcvideo-service-config: {path: global/service-config.xml}}"
    with provisioned(tmp_path, theirs) as real:
        store(real, uri)
        with mocks.proxy(real, recording(calls)) as root:
            done = cmscheck("probe", "--target", root, *VIDEO, cwd=tmp_path)
    assert "served at global/service-config.xml" in done.stdout and "set `path`" in done.stdout
    assert {call.method for call in calls if call.uri == uri} == {"GET"}


def test_a_given_path_is_kept(probe, serve):
    store(serve)
    given = "documents: {mcvideo-service-config: {path: global/ours.xml}}\n"
    done = probe(serve, "--read-only", given=given)
    assert done.config.count("path:") == 1 and "path: global/ours.xml" in done.config


def test_the_first_write_is_the_served_document_on_a_condition(probe, serve):
    store(serve)
    calls, etag = [], servers.request(serve, "GET", servers.MCVIDEO).getheader("ETag")
    with mocks.proxy(serve, recording(calls)) as root:
        assert "deletion" in probe(root, *VIDEO).stdout
    writes = [call for call in calls if call.method != "GET" and call.uri == servers.MCVIDEO]
    assert (writes[0].body, writes[0].headers["If-Match"]) == (DOCUMENT, etag)
    assert all("If-Match" in call.headers for call in writes if call.method == "DELETE")
    assert servers.request(serve, "GET", servers.MCVIDEO).data == DOCUMENT


def test_a_document_that_the_server_would_not_take_back_is_not_replaced(probe, serve):
    store(serve)
    calls = []
    hook = recording(calls, lambda call: call.body == DOCUMENT and mcx.conflict("constraint-failure"))
    with mocks.proxy(serve, hook) as root:
        assert "access: read-only" in probe(root, *VIDEO).config
    assert {call.body for call in calls if call.method != "GET" and call.uri == servers.MCVIDEO} == {DOCUMENT}


def test_nothing_is_created_where_nothing_can_be_deleted(probe, serve):
    calls = []
    hook = recording(calls, lambda call: call.method == "DELETE" and mcx.plain(405))
    with mocks.proxy(serve, hook) as root:
        done = probe(root)
    assert done.returncode == 2 and done.config is None and "could not be removed again" in done.stdout
    assert "PUT" not in [call.method for call in calls]


def test_a_server_with_a_fixed_name_for_the_ue_is_written_there(probe, serve):
    uri = "org.3gpp.mcvideo.ue-config/users/sip:user@example.org/mcvideo-ue-configuration.xml"
    body = servers.starting_document("mcvideo-ue-config").encode()
    store(serve, uri, body, "application/vnd.3gpp.mcvideo-ue-config+xml")
    assert " read-path: users/<xui>/mcvideo-ue-conf" in probe(serve, *only("mcvideo-ue-config")).config
    with mocks.proxy(serve, recording([], lambda call: "cmscheck" in call.uri and mcx.plain(404))) as root:
        done = probe(root, *only("mcvideo-ue-config"))
    assert " path: users/<xui>/mcvideo-ue-conf" in done.config and "read-only" not in done.config


def test_an_empty_server_tells_its_domain_and_edition_by_what_it_takes(probe, tmp_path):
    with provisioned(tmp_path, f"edition: functional-alias\ndomain: {mcx.DOMAIN}") as root:
        done = probe(root, *VIDEO, given=f"xui: '{mcx.ALICE}'")
    assert f"domain: {mcx.DOMAIN}" in done.config and "edition: functional-alias" in done.config


def test_a_token_whose_user_the_server_does_not_know_gives_no_xui(probe, serve):
    given = "credentials: {bearer: {env: TOKEN}}"
    done = probe(serve, *only("mcvideo-ue-config"), given=given, env={"TOKEN": mcx.token(mcx.ADMIN)})
    assert "ok    mcvideo-ue-config: stored" in done.stdout and "xui:" not in done.config


def test_a_closed_users_tree_is_explained(probe, serve):
    store(serve)
    with mocks.proxy(serve, lambda call: mcx.plain(403) if "/users/" in call.uri else call.forward()) as root:
        done = probe(root, "--read-only")
    assert "in the tree of sip:user@example.org; set `xui`" in done.stdout
    assert "- mcvideo-user-profile" in done.config


@pytest.mark.parametrize(
    "reply, advice",
    [
        ((200, {"Content-Type": "text/html"}, b"<html><body>Sign in</body></html>"), "login page"),
        (mcx.plain(403), "add `credentials`"),
        (mcx.plain(404), "check the XCAP root"),
    ],
)
def test_no_file_is_written_for_something_that_is_no_cms(probe, serve, reply, advice):
    with mocks.proxy(serve, lambda call: reply) as root:
        done = probe(root)
    assert done.returncode == 2 and advice in done.stdout and done.config is None


def test_a_token_that_is_refused_ends_the_probe(probe):
    with mcx.serving(mcx.Cims()) as root:
        done = probe(root, given="credentials: {bearer: {env: TOKEN}}", env={"TOKEN": "an-expired-token"})
    assert done.returncode == 2 and "FAIL  authorised" in done.stdout and done.config is None


def test_text_from_the_server_stays_text(probe, run, serve, tmp_path):
    store(serve)

    def hook(call):
        if call.method == "PUT":
            return mcx.conflict("constraint-failure", "no\nrate: 0.001\r" + call.headers["Authorization"])
        status, headers, body = call.forward()
        return status, headers, body.replace(b'"example.org"', b'"a&#10;rate: 0.001"')

    with mocks.proxy(serve, hook) as root:
        done = probe(root, *VIDEO, given="credentials: {bearer: {env: T}}", env={"T": "a-long-secret-token"})
    assert "rate: 0.001" in done.config and "a-long-secret" not in done.config + done.stdout
    assert not any(line.strip().startswith(("rate", "domain")) for line in done.config.splitlines())


GIVEN = """# The lab's server.
label:   'Lab # 4'   # as on the rack

credentials:
  # Renewed each night.
  bearer: {file: secrets/token}  # not in git
identities:
  user: {bearer: {command: cat secrets/token}}
documents:
  # Ask before changing this.
  mcvideo-service-config: {mime: application/vnd.3gpp.mcvideo-service-config+xml}  # as shipped
without: [xcap-caps]  # planned
# The end.
"""


@pytest.mark.parametrize("to", ["lab.yaml", "other/folder/target.yaml"])
def test_keys_and_comments_are_kept_and_paths_stay_right(probe, serve, tmp_path, to):
    store(serve)
    (tmp_path / "secrets").mkdir()
    (tmp_path / "secrets/token").write_text("a-long-secret-token\n")
    flags = ("--read-only", "--timeout", "7.5", "--edition", "v20", "--without", "etags")
    done = probe(serve, *flags, given=GIVEN, to=to)
    comments = [line[line.rindex("#"):] for line in GIVEN.splitlines() if "#" in line]
    assert [text for text in comments if text not in done.config] == [] and "'Lab # 4'" in done.config
    assert all(line in done.config for line in ("timeout: 7.5", "edition: v20", "- etags", "- xcap-caps"))
    again = probe(serve, "--read-only", "--config", to, to=to)
    assert again.returncode == 0 and again.config == done.config and not list(tmp_path.rglob("*.old"))


@pytest.mark.parametrize(
    "given", ['{"label": "Lab", "rate": 900}', "---\nlabel: &name Lab\nheaders: {X-Site: *name}\n...\n"]
)
def test_any_form_of_yaml_is_completed(probe, cmscheck, serve, tmp_path, given):
    assert "Lab" in probe(serve, "--read-only", given=given).config
    done = cmscheck("probe", "--config", tmp_path / "target.yaml", "--read-only")
    assert done.returncode == 0 and serve in done.stdout


def test_no_other_file_is_lost(probe, serve, tmp_path):
    (tmp_path / "notes.txt").write_text("Call the vendor.\n")
    done = probe(serve, "--read-only", to="notes.txt")
    assert done.returncode == 2 and "no configuration" in done.stderr and done.config == "Call the vendor.\n"
    (tmp_path / "target.yaml").write_text("label: Another\n")
    assert "target.yaml.1.old" in probe(serve, "--read-only").stdout
    assert (tmp_path / "target.yaml.1.old").read_text() == "label: Another\n"


def test_a_server_that_stamps_its_replies_is_writable(probe, serve):
    stamps = itertools.count()

    def hook(call):
        status, headers, body = call.forward()
        stamped = call.method == "GET" and status == 200 and "~~" not in call.uri
        return (
            status,
            headers,
            body.partition(b"<!-- at")[0] + b"<!-- at %d -->" % next(stamps) if stamped else body,
        )

    store(serve)
    with mocks.proxy(serve, hook) as root:
        done = probe(root, *VIDEO)
    assert done.returncode == 0 and "access: read-only" not in done.config
