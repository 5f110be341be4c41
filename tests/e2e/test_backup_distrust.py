"""The backup believes no single reply, and overwrites only what it can put back."""

import re
import subprocess

import pytest

import mcx
import mocks
import servers
from test_backup import THEIRS, stocked  # noqa: F401

ALIAS = b"<min-length-alias>3</min-length-alias>"
EDITED = THEIRS.replace(ALIAS, ALIAS.replace(b"3", b"88"))
XML = {"Content-Type": servers.MCVIDEO_TYPE}


@pytest.fixture(name="server")
def stocked_server(request):
    return request.getfixturevalue("stocked")


def held(root):
    return servers.request(root, "GET", servers.MCVIDEO).data


def on_disk(folder, document):
    return any(path.is_file() and path.read_bytes() == document for path in folder.rglob("*"))


def rewriting_puts(server, change):
    def hook(call):
        answer = servers.request(server, call.method, call.uri, change(call.body), call.headers)
        return answer.status, {k: v for k, v in answer.getheaders() if k != "Content-Length"}, answer.data

    return hook


def reading(reply):
    """Every GET of the document gets this, with a query or without."""
    return lambda call: (
        reply if call.method == "GET" and call.uri.partition("?")[0] == servers.MCVIDEO else call.forward()
    )


def legacy(call):
    status, headers, body = call.forward()
    return status, headers, body.replace(ALIAS, ALIAS.replace(b"3", b"300"))


LEFT_ALONE = {
    "refused for its content": legacy,
    "refused for its size": lambda call: (413, {}, b"") if call.body == THEIRS else call.forward(),
    "always cut short": reading((200, XML, THEIRS[:-40])),
    "always stale": reading((200, {**XML, "ETag": '"old"'}, EDITED)),
    "always hidden by a gateway": reading((404, {"Content-Type": "text/html"}, b"<html>404</html>")),
    "stale in a cache that ignores the query, with a weak ETag": reading(
        (200, {**XML, "ETag": 'W/"old"', "Via": "1.1 cache"}, EDITED)
    ),
    "stale in a cache, without an ETag": lambda call: (
        (200, XML, EDITED) if (call.method, call.uri) == ("GET", servers.MCVIDEO) else call.forward()
    ),
}


@pytest.mark.parametrize("fault", LEFT_ALONE)
def test_a_document_that_might_not_go_back_is_left_alone(run, server, fault):
    with mocks.proxy(server, LEFT_ALONE[fault]) as root:
        done = run("--target", root, *mocks.RANGE)
    assert (done.returncode, done.results["unrestored"]) == (2, [])
    assert set(done.verdicts.values()) == {"error", "skip"}
    assert held(server) == THEIRS and re.search("left alone|no backup|cache", done.stdout)


def test_a_server_that_stores_only_a_part_is_found_out_under_a_scratch_name(run, server):
    written = set()
    lossy = rewriting_puts(server, lambda body: body.replace(ALIAS, b""))
    with mocks.proxy(
        server, lambda call: call.method == "PUT" and written.add(call.uri) or lossy(call)
    ) as root:
        done = run("--target", root, *mocks.RANGE)
    assert done.returncode == 2 and "came back changed" in done.stdout and held(server) == THEIRS
    assert [servers.request(server, "GET", uri).status for uri in written] == [404]


def test_a_document_that_goes_with_its_scratch_copy_is_stored_again(run, server):
    def hook(call):
        if call.method == "GET":
            return call.forward()
        answer = servers.request(server, call.method, servers.MCVIDEO, call.body, call.headers)
        return answer.status, {}, b""

    with mocks.proxy(server, hook) as root:
        done = run("--target", root, *mocks.RANGE)
    assert done.returncode == 2 and "left alone" in done.stdout and held(server) == THEIRS


def test_a_server_that_wants_a_condition_on_each_write_is_restored_with_one(run, serve):
    def hook(call):
        bare = call.method != "GET" and not any(name.startswith("If-") for name in call.headers)
        return (428, {}, b"") if bare else call.forward()

    with mocks.proxy(serve, hook) as root:
        assert run("--target", root, *mocks.RANGE).results["unrestored"] == []
    assert servers.request(serve, "GET", servers.MCVIDEO).status == 404


@pytest.mark.parametrize("command", [("run", "--no-html", *mocks.RANGE), ("fuzz", "--seconds", 2)])
def test_an_original_that_is_not_back_gives_status_2_whatever_else_is_found(
    cmscheck, server, tmp_path, command
):
    tested = []

    def hook(call):
        if call.method == "PUT" and call.uri == servers.MCVIDEO:
            if call.body == THEIRS and tested:
                return 400, {}, b""
            if call.body != THEIRS:
                tested.append(call)
        status, headers, body = call.forward()
        return (500 if status == 409 and call.method == "PUT" else status), headers, body

    with mocks.proxy(server, hook) as root:
        done = cmscheck(*command, "--target", root, "--out", tmp_path)
    assert done.returncode == 2 and "NOT as it was found" in done.stdout and on_disk(tmp_path, THEIRS)
    assert "Not conformant" in done.stdout or "server-error" in done.stdout


def test_without_a_scratch_name_the_copy_outlasts_the_loss(cmscheck, run, server):
    lossy = rewriting_puts(server, lambda body: body.replace(ALIAS, b""))
    with mocks.proxy(server, lambda call: (404, {}, b"") if "cmscheck-" in call.uri else lossy(call)) as root:
        done = run("--target", root, *mocks.RANGE)
        assert done.returncode == 2 and "the original is in" in done.stdout
        assert run("--target", root, *mocks.RANGE, out=done.out).returncode == 2
        assert "Kept" in cmscheck("restore", "--give-up", done.out).stdout
        assert run("--target", root, *mocks.RANGE, out=done.out).stderr == ""
    assert on_disk(done.out, THEIRS)


def test_a_server_that_only_reformats_is_restored_and_the_very_bytes_are_kept(run, server):
    compact = rewriting_puts(
        server, lambda body: body.replace(b"\n  ", b"").replace("<!-- théirs -->".encode(), b"")
    )
    with mocks.proxy(server, compact) as root:
        done = run("--target", root, *mocks.RANGE)
        assert done.returncode == 0 and held(server) != THEIRS
        run("--target", root, *mocks.RANGE, out=done.out)
    assert on_disk(done.out, THEIRS)


def test_a_restore_that_a_gateway_swallows_is_not_taken_for_a_reformatted_one(run, server):
    """The test document differs from the operator's only in a comment."""
    puts = []

    def hook(call):
        if call.method == "PUT" and call.uri == servers.MCVIDEO:
            puts.append(call.body == THEIRS)
            if puts[-2:] == [False, True]:
                return 200, {"Content-Type": "text/html"}, b"<html>gateway</html>"
        return call.forward()

    with mocks.proxy(server, hook) as root:
        assert run("--target", root, "--filter", "9.4.2.6/schema/starting-document").returncode == 0
    assert puts[-3:] == [False, True, True] and held(server) == THEIRS


def test_a_server_that_refuses_every_condition_still_gets_its_verdict(run, serve):
    with mocks.proxy(
        serve, lambda call: (412, {}, b"") if "If-None-Match" in call.headers else call.forward()
    ) as root:
        assert run("--target", root, *mocks.RANGE).returncode == 0


def test_what_was_never_written_is_not_put_back(run, server):
    def hook(call):
        if call.method == "PUT" and "mcptt" in call.uri:
            servers.request(server, "PUT", servers.MCVIDEO, EDITED, XML)
        return call.forward()

    with mocks.proxy(server, hook) as root:
        assert (
            run("--target", root, "--filter", "7.5.2.6/alias-length-range", "--filter", "*/served").returncode
            == 0
        )
    assert held(server) == EDITED


def killed_run(root, hooks, folder, *flags):
    """`hooks[0]` answers for the proxy."""
    command = [servers.BINARY, "run", "--target", root, *mocks.RANGE, "--no-html", "--out", "out", *flags]

    def kill(call):
        reply = call.forward()
        if call.method == "PUT" and reply[0] < 300 and call.body != THEIRS:
            process.kill()
        return reply

    hooks[0] = kill
    with servers.running(command, cwd=folder, stdout=subprocess.DEVNULL) as process:
        assert process.wait(60) < 0
    hooks[0] = lambda call: call.forward()


def test_restore_leaves_a_later_edit_alone_until_it_is_told_again(cmscheck, server, tmp_path):
    hooks = [None]
    with mocks.proxy(server, lambda call: hooks[0](call)) as root:
        killed_run(root, hooks, tmp_path)
        servers.request(server, "PUT", servers.MCVIDEO, EDITED, XML)
        done = cmscheck("restore", tmp_path / "out")
        assert done.returncode == 2 and "changed since" in done.stderr and held(server) == EDITED
        assert cmscheck("restore", "--again", tmp_path / "out").returncode == 0
    assert held(server) == THEIRS and on_disk(tmp_path, EDITED)


@pytest.mark.parametrize("flags", [(), ("--config", "renamed.yaml")])
def test_restore_works_from_a_moved_folder(cmscheck, server, tmp_path, flags):
    first, second, hooks = tmp_path / "job 1", tmp_path / "job 2", [None]
    first.mkdir()
    (first / "key").write_text("a-long-key")
    (first / "target.yaml").write_text("credentials: {bearer: {file: key}}")
    with mocks.proxy(server, lambda call: hooks[0](call)) as root:
        killed_run(root, hooks, first, "--config", "target.yaml")
        first.rename(second)
        if flags:
            (second / "target.yaml").rename(second / "renamed.yaml")
            assert "--config" in cmscheck("restore", "out", cwd=second).stderr
        assert cmscheck("restore", "out", *flags, cwd=second).returncode == 0
    assert held(server) == THEIRS


def test_vectorcore_main_is_left_without_a_row(run):
    mock = mcx.VectorCoreMain()
    mock.stored[servers.MCVIDEO] = servers.MCVIDEO_TYPE, THEIRS
    with mcx.serving(mock) as root:
        done = run("--target", root, "--clause", "rfc4825", "--without", "xcap-caps")
        wrong = run("--target", root, "--filter", "*/auid", "--filter", "*/xui")
    assert any("~~" in uri for method, uri in mock.writes() if method == "PUT")
    assert mock.stored == {servers.MCVIDEO: (servers.MCVIDEO_TYPE, THEIRS)}
    assert done.results["unrestored"] == wrong.results["unrestored"] == []


def test_a_write_to_a_wrong_uri_is_gone_before_the_next_case(run):
    mock = mcx.VectorCoreMain()
    most = []
    with mocks.proxy("http://127.0.0.1/", lambda call: most.append(len(mock.stored)) or mock(call)) as root:
        done = run("--target", root, "--filter", "9.2.2.6/auid", "--filter", "9.2.2.6/xui")
    assert list(done.verdicts.values()).count("fail") > 5 and max(most) <= 3 and not mock.stored


def test_a_node_that_went_with_its_document_is_not_said_to_be_left(run, serve):
    def hook(call):
        return (500, {}, b"") if "~~" in call.uri and call.method != "GET" else call.forward()

    with mocks.proxy(serve, hook) as root:
        done = run("--target", root, *mocks.RANGE[:2])
    assert (done.returncode, done.results["unrestored"]) == (1, [])
