"""Files and flags as people type, paste and save them."""

import shutil
import subprocess

import pytest

import mocks
import servers

DOCUMENT = servers.starting_document("mcvideo-service-config")
ID = "9.4.2.6/alias-length-range"


@pytest.fixture
def refused(cmscheck, tmp_path):
    """What is said of a configuration that has to be refused."""

    def call(text):
        (tmp_path / "t.yaml").write_text(text)
        done = cmscheck("run", "--config", "t.yaml", "--no-html", *mocks.RANGE, cwd=tmp_path)
        assert done.returncode == 2
        return done.stderr

    return call


@pytest.mark.parametrize(
    "text, line, cause",
    [
        ('label: "Lab\nwithout: [etags]\n', 1, "never closed"),
        ("rate: 0\nlabel: 'Lab\nwithout: [etags]", 2, "never closed"),
        ('label: &a "Lab\nwithout: [etags]\n', 1, "never closed"),
        ('label: "Lab\nwithout: [etags]\nrelay-code: 12"\n', 1, "runs on to line 3"),
        ('label: "Lab\nwithout: [etags]\nrelay-code: "12"\n', 1, "runs on to line 3"),
        ("label: 'Lab\n  without: [etags] # for now'\n", 1, "takes in the line"),
        ('label: "Lab\u201d\nrate: 0\n', 1, "curly quote"),
        ("without: [etags\nrate: 0\n", 1, "bracket"),
        ("headers: {A: b,\nwithout: etags}\n", 1, "bracket"),
        ("headers:\n  A: b\n  without: etags\n", 3, "left margin"),
        ('headers:\n  A: "b\n    without: [etags]"\n', 2, "takes in the line"),
        ('documents:\n  mcvideo-ue-config:\n    auid: "a\n      access: read-only"\n', 3, "takes in the"),
        ("label: Lab\n  without: [etags]\n", 2, "indentation"),
        ("without: etags, deletion\n", 1, "[a, b]"),
        ("credentials:\n  basic:\n  user: a\n", 3, "indent it further"),
        ("tls:\nca: x.pem\n", 2, "belongs under `tls:`"),
        ("format: 1\n\n label: Lab\n", 3, "indentation"),
        ("tls:\n\tca: x.pem\n", 2, "not tabs"),
        ("tls:\n\u00a0\u00a0ca: x.pem\n", 2, "no-break space"),
        ("label: a\nrate: 1\nlabel: b\n", 3, "the one on line 1"),
        ("label: Lab: north\n", 1, "needs quotes"),
        ('tls:\n  ca: "C:\\Users\\ca.pem"\n', 2, "single quotes"),
        ("tls:\n  ca: certs\\ca.pem\n", 2, "backslash"),
        ("xui: \u201csip:a@example.org\u201d\n", 1, "curly quote"),
        ("edition: functional\u2011alias\n", 1, "no-break hyphen"),
        ("documents: {mcvideo-ue-config: {auid: a\u200bb}}\n", 1, "zero-width"),
    ],
)
def test_a_slip_in_yaml_is_named_with_its_line(refused, text, line, cause):
    said = refused(text)
    assert f"t.yaml:{line}: " in said and cause in said


@pytest.mark.parametrize(
    "text, label",
    [
        ('label: "Lab\nnorth"\n', "Lab north"),
        ('label: "Lab\n  site: north"\n', "Lab site: north"),
        ("label: Bob's \"lab # it's here\n", "Bob's \"lab"),
        ("label: Lab #2 # the new one\n", "Lab #2"),
        ("label: a\nheaders: {\nA: b\n}\nxui: sip:\u0142ukasz@example.org\n", "a"),
    ],
)
def test_what_is_only_unusual_is_read(run, tmp_path, text, label):
    (tmp_path / "t.yaml").write_text(text)
    done = run("--config", tmp_path / "t.yaml", *mocks.RANGE)
    assert (done.returncode, done.results["target"]["label"]) == (0, label)


@pytest.mark.parametrize(
    "token, cause",
    [
        ("Bearer hunter2", "keep only the token"),
        ('"hunter2"', "quotes"),
        ('{"access_token": "hunter2"}', "JSON"),
        ("hunter2\u200b", "zero-width"),
        ("hunter2\nmore", "line break"),
    ],
)
def test_more_than_a_token_is_refused_and_not_shown(refused, tmp_path, token, cause):
    (tmp_path / "my token").write_text(token)
    said = refused("credentials:\n  bearer: {file: my token}\n")
    assert "t.yaml:2: " in said and "my token" in said and cause in said and "hunter2" not in said


def test_a_certificate_or_key_of_the_wrong_form_is_named(refused, certificates, tmp_path):
    shutil.copytree(certificates, tmp_path, dirs_exist_ok=True)
    for command in (
        "x509 -in client.pem -outform DER -out der",
        "pkey -in client.key -aes128 -passout pass:abcd -out locked",
        "pkcs12 -export -in client.pem -inkey client.key -passout pass: -out bundle",
    ):
        subprocess.run(["openssl", *command.split()], cwd=tmp_path, check=True)
    for tls, cause in {
        "ca: der": "der: it is a certificate in DER",
        "certificate: bundle": "PKCS #12",
        "certificate: client.key, key: client.pem": "swapped",
        "certificate: client.pem": "no private key",
        "certificate: client.pem, key: server.key": "does not match",
        "certificate: client.pem, key: locked": "give `key-password`",
        "certificate: client.pem, key: locked, key-password: {env: PATH}": "does not open it",
        "key: client.key": "needs its `certificate`",
    }.items():
        assert cause in refused(f"tls: {{{tls}}}\n")


def test_paths_go_through_links_and_from_home(run, tmp_path):
    (tmp_path / "lab (1)").mkdir()
    (tmp_path / "lab (1)/token").write_text("abc\r\n", encoding="utf-16")
    (tmp_path / "key").write_text("def")
    (tmp_path / "lab (1)/t.yaml").write_text(
        "credentials: {bearer: {file: token}}\nheaders: {X-Key: {file: ~/key}}\n"
    )
    (tmp_path / "t.yaml").symlink_to("lab (1)/t.yaml")
    (tmp_path / "out").mkdir()
    (tmp_path / "out/results.json").symlink_to("../kept.json")
    done = run("--config=~/t.yaml", *mocks.RANGE, out=tmp_path / "out", env={"HOME": str(tmp_path)})
    assert done.returncode == 0 and '"cases"' in (tmp_path / "kept.json").read_text()


@pytest.mark.parametrize(
    "arguments, cause",
    [
        (("run", "\u2013config", "x"), "en dash"),
        (("run", "--skip", "\u201c9.4*\u201d"), "curly quote"),
        (("run", "--out", "out\r"), "carriage return"),
        (("run", "--label", "Lab", "north"), "needs quotes"),
        (("validate", "--domain", "https://example.org/", "x"), "--domain: "),
    ],
)
def test_a_slip_in_a_flag_is_named(cmscheck, arguments, cause):
    done = cmscheck(*arguments)
    assert done.returncode == 2 and cause in done.stderr


def test_domains_may_be_listed_with_commas(cmscheck):
    for domains, status in (("example.net, example.org", 0), ("example.net,example.com", 1)):
        assert cmscheck("validate", "--domain", domains, input=DOCUMENT).returncode == status


@pytest.mark.parametrize(
    "typed, pasted, cause",
    [
        ('"example.org"', "\u201cexample.org\u201d", "U+201C"),
        ('"example.org"', '"example.org\u201d', "U+201D"),
        (" domain=", "\u00a0domain=", "U+00A0"),
        ("<min-length", "<min\u2011length", "U+2011"),
        ("<min-length-alias>", "<min-length-alias>\u200b", "U+200B"),
    ],
)
def test_a_pasted_character_in_a_document_is_named(cmscheck, typed, pasted, cause):
    done = cmscheck("validate", input=DOCUMENT.replace(typed, pasted, 1))
    line = DOCUMENT[: DOCUMENT.index(typed)].count("\n") + 1
    assert done.returncode == 1 and f"<stdin>:{line}: " in done.stdout and cause in done.stdout


def test_linked_folders_are_validated_once(cmscheck, tmp_path):
    for name in ("all", "site"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "d.xml").write_text(DOCUMENT if name == "all" else "<")
    for name, to in (("north", "../site"), ("same", "../site"), ("loop", ".")):
        (tmp_path / "all" / name).symlink_to(to)
    done = cmscheck("validate", "all", cwd=tmp_path)
    assert [line.split(":")[0] for line in done.stdout.splitlines()] == ["all/d.xml", "all/north/d.xml"]
    (tmp_path / "all/south").symlink_to("gone")
    done = cmscheck("validate", "all", cwd=tmp_path)
    assert done.returncode == 2 and "all/south is a symbolic link" in done.stderr


@pytest.fixture
def rewrite(run, serve, tmp_path):
    """Runs with one failure, and writes the list through a link."""
    (tmp_path / "link").symlink_to("known.yaml")
    with mocks.proxy(serve, mocks.at_culprit(lambda call: (200, {}, b""))) as root:
        yield lambda *flags: run(
            "--target", root, *mocks.RANGE, "--write-known-failures", tmp_path / "link", *flags
        )


@pytest.mark.parametrize("both, encoding", [(True, "utf-8"), (False, "utf-16")])
def test_a_rewritten_list_keeps_all_but_its_stale_entries(rewrite, tmp_path, both, encoding):
    stale = "    9.9/gone: a reason\r\n      of two lines\r\n"
    text = f"# agreed\r\nknown-failures:\r\n{stale}\r\n    # theirs\r\n    {ID}: Bug #4711, open # May\r\n"
    path = tmp_path / "known.yaml"
    path.write_bytes(text.encode(encoding))
    path.chmod(0o640)
    done = rewrite(*(("--known-failures", path) if both else ()))
    assert path.read_bytes() == text.replace(stale, "").encode(encoding)
    assert (tmp_path / "link").is_symlink() and path.stat().st_mode & 0o777 == 0o640
    assert mocks.failures(done)[0].get("known_failure") == ("Bug #4711, open" if both else None)


@pytest.mark.parametrize("entries", ["\n    9.2.2.6: Bug 1\nformat: 1", " {9.2.2.6: Bug 1}"])
def test_a_new_failure_joins_the_old_entries(rewrite, tmp_path, entries):
    path = tmp_path / "known.yaml"
    path.write_text(f"# agreed\nknown-failures:{entries} # in May")
    rewrite()
    assert all(part in path.read_text() for part in ("# agreed", "# in May", "Bug 1", ID))
    assert rewrite("--known-failures", path).returncode == 0
