"""The target is left as it was found."""

import contextlib
import signal
import subprocess
import threading

import pytest

import mocks
import servers

THEIRS = (
    servers.starting_document("mcvideo-service-config")
    .replace("<common>", "<common><!-- théirs -->")
    .encode()
)


@pytest.fixture
def stocked(serve):
    """The reference, holding one document of its owner's."""
    assert (
        servers.request(serve, "PUT", servers.MCVIDEO, THEIRS, {"Content-Type": servers.MCVIDEO_TYPE}).status
        == 201
    )
    return serve


class Watcher:
    """Notes the documents that are written to, and says when both the owner's and a new one have been."""

    def __init__(self):
        self.written = set()
        self.dirty = threading.Event()

    def __call__(self, call):
        reply = call.forward()
        if call.method == "PUT" and reply[0] < 300:
            self.written.add(call.uri.partition("/~~/")[0])
            if servers.MCVIDEO in self.written and len(self.written) > 1:
                self.dirty.set()
        return reply

    def left(self, root):
        responses = {uri: servers.request(root, "GET", uri) for uri in self.written}
        return {uri: response.data for uri, response in responses.items() if response.status != 404}


@contextlib.contextmanager
def run_under_way(behind, out):
    watcher = Watcher()
    with mocks.proxy(behind, watcher) as root:
        command = [
            servers.BINARY,
            "run",
            "--target",
            root,
            "--out",
            out,
            "--no-html",
            "--rate",
            100,
            "--jobs",
            5,
        ]
        with servers.running(command, stdout=subprocess.DEVNULL) as process:
            assert watcher.dirty.wait(60)
            yield root, watcher, process


def test_after_a_whole_run(run, stocked):
    watcher = Watcher()
    with mocks.proxy(stocked, watcher) as root:
        assert run("--target", root, "--clause", "rfc4825").returncode == 0
    assert len(watcher.written) >= 5 and watcher.left(stocked) == {servers.MCVIDEO: THEIRS}


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_after_an_interrupt(stocked, tmp_path, number):
    with run_under_way(stocked, tmp_path) as (_, watcher, process):
        process.send_signal(number)
        assert process.wait(60) == 2
    assert watcher.left(stocked) == {servers.MCVIDEO: THEIRS}
    results = servers.with_results(process, tmp_path).results
    assert (results["stopped"], results["outcome"]) == ("interrupted", "incomplete") and results["summary"][
        "pass"
    ] > 0


def test_after_a_kill_and_restore(cmscheck, run, stocked, tmp_path):
    with run_under_way(stocked, tmp_path) as (root, watcher, process):
        assert "another cmscheck is using" in run("--target", root, out=tmp_path).stderr
        assert f"another cmscheck is using {root}" in run("--target", root).stderr
        assert run("--target", root, "--read-only", "--filter", "*/capabilities").returncode == 0
        process.kill()
        process.wait()
        assert watcher.left(stocked) != {servers.MCVIDEO: THEIRS}

        again = run("--target", root, out=tmp_path)
        assert again.returncode == 2 and "cmscheck restore" in again.stderr
        elsewhere = run("--target", root.replace("127.0.0.1", "localhost"), *mocks.RANGE)
        assert elsewhere.returncode == 2 and f"cmscheck restore {tmp_path}" in elsewhere.stdout

        assert cmscheck("restore", tmp_path).returncode == 0
        assert watcher.left(stocked) == {servers.MCVIDEO: THEIRS}
        assert "Nothing to do" in cmscheck("restore", tmp_path).stdout
        assert run("--target", root, *mocks.RANGE, out=tmp_path).returncode == 0


@pytest.mark.parametrize("status", [403, 409, 500])
def test_nothing_is_written_where_no_backup_can_be_read(run, stocked, status):
    methods = set()
    with mocks.proxy(stocked, lambda call: methods.add(call.method) or (status, {}, b"")) as root:
        done = run("--target", root, "--clause", "9.4.2.6")
    assert (done.returncode, methods) == (2, {"GET"}) and "no backup" in done.stdout


def when_restoring(act):
    """A hook that acts on the owner's document only once a test document has replaced it."""
    replaced = threading.Event()

    def hook(call):
        if call.method == "PUT" and call.body != THEIRS:
            replaced.set()
        return act(call) if call.body == THEIRS and replaced.is_set() else call.forward()

    return hook


def test_a_restore_that_fails_is_said_and_can_be_tried_again(cmscheck, run, stocked):
    with mocks.proxy(stocked, when_restoring(lambda call: (413, {}, b""))) as root:
        done = run("--target", root, *mocks.RANGE)
        assert done.returncode == 2 and "NOT as it was found" in done.stdout
        assert cmscheck("restore", done.out).returncode == 2
    assert cmscheck("restore", done.out, "--target", stocked).returncode == 0
    assert servers.request(stocked, "GET", servers.MCVIDEO).data == THEIRS


def test_a_server_that_takes_any_auid_for_the_same_document(run, stocked):
    def hook(call):
        uri = servers.MCVIDEO + call.uri.partition(".xml")[2]
        response = servers.request(stocked, call.method, uri, call.body, call.headers)
        return response.status, {"Content-Type": response.getheader("Content-Type", "")}, response.data

    with mocks.proxy(stocked, hook) as root:
        assert run("--target", root, "--filter", "9.4.2.6/auid").returncode == 1
    assert servers.request(stocked, "GET", servers.MCVIDEO).data == THEIRS


def test_a_restore_that_is_accepted_and_lost_is_noticed(run, stocked):
    with mocks.proxy(stocked, when_restoring(lambda call: (200, {}, b""))) as root:
        done = run("--target", root, *mocks.RANGE)
    assert done.returncode == 2 and "had no effect" in done.results["unrestored"][0]


def test_a_backup_can_be_put_back_again(cmscheck, run, stocked):
    done = run("--target", stocked, *mocks.RANGE)
    servers.request(stocked, "DELETE", servers.MCVIDEO)
    assert cmscheck("restore", "--again", done.out).returncode == 0
    assert servers.request(stocked, "GET", servers.MCVIDEO).data == THEIRS


def test_a_server_that_keeps_two_spellings_of_a_uri_apart(run, serve):
    store = {}

    def hook(call):
        if call.method == "GET":
            return (200, {}, store[call.uri]) if call.uri in store else (404, {}, b"")
        store.update({call.uri: call.body}) if call.method == "PUT" else store.pop(call.uri)
        return 200, {}, b""

    with mocks.proxy(serve, hook) as root:
        assert run("--target", root, "--filter", "rfc4825/document-selector/encoded-xui-put").returncode == 1
    assert store == {}
