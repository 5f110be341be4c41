"""`cmscheck fuzz --launch` on two fragile servers, which it starts on loopback."""

import json
import os
import shutil
import socket
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import jsonschema
import pytest
from fuzz_support import BUILD, ROOT, cmscheck, run, summary_in

HERE = Path(__file__).parent
CLANG = shutil.which(os.environ.get("CMSCHECK_CLANG", "clang++"))
ONLY_UE = [
    f"--without={name}"
    for name in (
        "node-operations",
        "mcptt-service-config",
        "mcvideo-user-profile",
        "mcvideo-service-config",
        "mcdata-service-config",
    )
]
needs_clang = pytest.mark.skipif(not CLANG, reason="the server in C needs clang and its sanitizers")


def document(name: str) -> str:
    return (
        '<mcvideo-UE-configuration xmlns="urn:3gpp:mcvideo:mcvideoUEConfig:1.0">'
        f"<name>{name}</name><anyExt/></mcvideo-UE-configuration>"
    )


def is_open(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Lab:
    def __init__(self, folder: Path) -> None:
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port: int = free.getsockname()[1]
        self.folder, self.out, self.store = folder, folder / "out", folder / "store"
        self.in_python = f"{sys.executable} -S {HERE / 'fragile.py'} {self.port} {self.store}"
        self.fuzz = ["fuzz", "--target", f"http://127.0.0.1:{self.port}/", *ONLY_UE, "--out", self.out]

    def findings(self, command: str, names: list[str], *kinds: str) -> list[Any]:
        """Sends one document for each name, however long that takes."""
        (self.folder / "inputs").mkdir()
        for number, name in enumerate(names):
            (self.folder / f"inputs/{number}").write_text(document(name))
        cmscheck(
            *self.fuzz,
            "--launch",
            command,
            "--seconds",
            0,
            "--merge",
            self.folder / "inputs",
            "--timeout",
            2,
            *(f"--only={kind}" for kind in kinds),
            status=1,
        )
        summary = summary_in(self.out)
        jsonschema.validate(summary, json.loads((ROOT / "reports/schemas/campaign.schema.json").read_text()))
        assert "stopped" not in summary and "unrestored" not in summary and not is_open(self.port)
        assert all(finding["reproduced"] for finding in summary["findings"])
        return list(summary["findings"])

    def replay(self, finding: Any, *flags: str, status: int) -> str:
        return cmscheck(
            "replay", self.out / finding["path"], "--out", self.folder / "again", *flags, status=status
        )


@pytest.fixture
def lab(tmp_path: Path) -> Lab:
    return Lab(tmp_path)


@pytest.fixture(scope="module")
def in_c(tmp_path_factory: pytest.TempPathFactory) -> Path:
    binary = tmp_path_factory.mktemp("server") / "fragile"
    run(
        CLANG,
        "-x",
        "c",
        "-g",
        "-fsanitize=address",
        "-fsanitize-coverage=trace-pc-guard",
        HERE / "fragile.c",
        BUILD / "share/cmscheck/coverage.c",
        "-o",
        binary,
    )
    return binary


@needs_clang
def test_each_bug_is_one_finding(lab: Lab, in_c: Path) -> None:
    names = ["OVER", "STICKY", "a", "TWICE", "OVER", "b", "LEAK", "c"]
    findings = lab.findings(f"BUGS=1 {in_c} {lab.port}", names, "crash", "leak")
    assert sorted(finding["title"].partition(" (")[0] for finding in findings) == [
        "ABRT in drop",
        "double free in free_twice",
        "heap-buffer-overflow in overflow",
        "leak of memory allocated in forget",
    ]
    [sticky] = [finding for finding in findings if "in drop" in finding["title"]]
    assert sticky["input"].endswith("%% GET\n%% DELETE") and "anyExt" not in sticky["input"]
    assert summary_in(lab.out)["coverage_unit"] == "edges"
    for finding in findings[0], findings[-1]:
        assert finding["title"] in lab.replay(finding, status=1)
        # Without its bugs it still accepts an invalid document, which is another kind's matter.
        lab.replay(finding, "--launch", f"{in_c} {lab.port}", status=0)


@needs_clang
def test_a_leak_report_gets_through_a_pipeline(lab: Lab, in_c: Path) -> None:
    [leak] = lab.findings(f"BUGS=1 {in_c} {lab.port} 2>&1 | cat", ["a", "LEAK"], "leak")
    assert leak["title"].startswith("leak of memory allocated in forget")


@needs_clang
def test_hangs_go_by_their_loop(lab: Lab, in_c: Path) -> None:
    findings = lab.findings(f"BUGS=1 {in_c} {lab.port}", ["SPIN", "WHIRL"], "hang")
    assert sorted(finding["title"].split()[-1] for finding in findings) == ["spin", "spin_elsewhere"]


@needs_clang
def test_a_compared_word_is_tried(lab: Lab, in_c: Path) -> None:
    (lab.folder / "seeds").mkdir()
    (lab.folder / "seeds/a").write_text(document("plain"))
    words = [BUILD / "cmscheck", *lab.fuzz, "--launch", f"{in_c} {lab.port}", "--seeds", lab.folder / "seeds"]
    words += ["--seconds", 30, "--seed", 1, "--only", "crash"]
    with subprocess.Popen([str(word) for word in words], stdout=subprocess.PIPE, text=True) as campaign:
        first = next((line for line in campaign.stdout or [] if line.startswith("crash: ")), "")
        campaign.terminate()
        campaign.communicate()
    assert "open_sesame" in first and not is_open(lab.port)


def test_traces_and_shapes_and_a_store_that_lasts(lab: Lab) -> None:
    lab.store.write_text(document("the operator's"))
    names = ["RAISE", "VANISH", "<x>" * 40 + "</x>" * 40]
    titles = sorted(finding["title"] for finding in lab.findings(lab.in_python, names, "crash"))
    assert titles[0].startswith("KeyError in look_up (fragile.py:")
    assert titles[1:] == [
        f"the server exited with status 3 on a PUT of the document with {shape}"
        for shape in ("<name>", "deep nesting")
    ]
    assert lab.store.read_text() == document("the operator's")


def test_an_external_entity_is_proved(lab: Lab) -> None:
    cmscheck(*lab.fuzz, "--launch", lab.in_python, "--seconds", 1, "--only", "external-fetch", status=1)
    summary = summary_in(lab.out)
    [finding] = summary["findings"]
    assert summary["causes"] == [
        {
            "id": finding["id"],
            "title": "the target fetches an external entity or DTD",
            "harm": "access",
            "cases": [finding["id"]],
        }
    ]
    assert "http://canary.invalid/" in finding["input"] and "127.0.0.1" not in finding["input"]
    lab.replay(finding, "--canary", "localhost:0", status=0)  # this server follows 127.0.0.1 alone
    lab.replay(finding, status=1)
    assert "cannot show" in lab.replay(finding, "--as-case", str(lab.folder), status=2)


def test_what_cannot_be_launched_is_said(lab: Lab) -> None:
    fuzz = [*lab.fuzz, "--seconds", 1]
    printed = cmscheck(*fuzz, "--launch", "echo no licence; exit 7", status=2)
    assert "exited with status 7" in printed and "no licence" in printed
    assert "--target" in cmscheck("fuzz", "--seconds", 1, "--out", lab.out, "--launch", "true", status=2)
    assert "HOST:PORT" in cmscheck(*fuzz, "--canary", "localhost", status=2)
    assert 'kind of finding "crsh"' in cmscheck(*fuzz, "--only", "crsh", status=2)


def wait_for_port(port: int, wanted: bool) -> None:
    for _ in range(600):
        if is_open(port) == wanted:
            return
        time.sleep(0.05)
    pytest.fail(f"the port is still {'closed' if wanted else 'open'}")


def test_another_server_on_the_port_is_left_alone(lab: Lab) -> None:
    with subprocess.Popen(lab.in_python.split(), stderr=subprocess.DEVNULL) as other:
        try:
            wait_for_port(lab.port, True)
            assert "already answers" in cmscheck(*lab.fuzz, "--seconds", 1, "--launch", "true", status=2)
            assert other.poll() is None and not lab.store.exists()
        finally:
            other.kill()


def test_the_server_does_not_outlive_a_killed_campaign(lab: Lab) -> None:
    words = [BUILD / "cmscheck", *lab.fuzz, "--seconds", 60, "--launch", lab.in_python, "--only", "hang"]
    environment = os.environ | {"XDG_STATE_HOME": str(lab.folder)}
    with subprocess.Popen(
        [str(word) for word in words], stdout=subprocess.DEVNULL, env=environment
    ) as campaign:
        try:
            wait_for_port(lab.port, True)
        finally:
            campaign.kill()
    wait_for_port(lab.port, False)
