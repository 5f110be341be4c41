"""Runs the commands of examples/nightly.yml for three nights, as a user who is not root."""

import os
import re
import shutil
import subprocess
import tempfile
import textwrap
from pathlib import Path

import pytest

import mocks
import servers

STEPS = (servers.ROOT / "examples" / "nightly.yml").read_text().split("\n      - ")[1:]
NOBODY = {"user": 65534, "group": 65534, "extra_groups": []} if os.geteuid() == 0 else {}


@pytest.fixture
def workspace():
    """With the built tool in it. Pytest's own folders are closed to other users."""
    with tempfile.TemporaryDirectory(prefix="nightly job ") as name:
        folder = Path(name)
        shutil.copytree(servers.BUILD / "share", folder / "tool/build/share")
        shutil.copy(servers.BINARY, folder / "tool/build/real")
        # The whole suite is tested elsewhere.
        tool = folder / "tool/build/cmscheck"
        few = " ".join(mocks.RANGE)
        tool.write_text(f'#!/bin/sh\n[ "$1" = run ] && set -- "$@" {few}\nexec tool/build/real "$@"\n')
        tool.chmod(0o755)
        (folder / "cmscheck").mkdir()
        (folder / "cmscheck/target.yaml").write_text("credentials: {bearer: {env: CMS_TOKEN}}\n")
        (folder / "cmscheck/known-failures.yaml").write_text("known-failures:\n")
        if NOBODY:
            os.chown(folder, NOBODY["user"], NOBODY["group"])
        yield folder


def can_hash(folder, pattern):
    """The runner hashes outside the container, as a user who owns none of these files."""
    files = list(folder.glob(pattern))
    assert all(file.stat().st_mode & 0o004 for file in files), f"the runner cannot read {pattern}"
    return bool(files)


def night(folder, root):
    """The exit status of each step that ran, by the first word of its name."""
    shutil.rmtree(folder / "tonight", ignore_errors=True)
    env = {"PATH": os.defpath, "HOME": str(folder), "CMSCHECK": "tool/build/cmscheck"}
    env |= {"XCAP_ROOT": root, "CMS_TOKEN": "nightly-token", "GITHUB_STEP_SUMMARY": "summary.md"}
    statuses = {}
    for step in STEPS:
        wanted = all([can_hash(folder, pattern) for pattern in re.findall(r"hashFiles\('(.*?)'\)", step)])
        script = re.search(r"run: (\||>-)\n((?: {10}.*\n?)+)", step)
        if wanted and script:
            text = textwrap.dedent(script[2]).replace("\n", "\n" if script[1] == "|" else " ")
            command = ["bash", "-eo", "pipefail", "-c", text]
            done = subprocess.run(command, cwd=folder, env=env, timeout=120, umask=0o022, **NOBODY)
            statuses[step.split()[1]] = done.returncode
    return statuses


def test_the_job_is_silent_until_the_server_regresses(workspace, serve):
    quiet = {"Run": 0, "Restore": 0, "Write": 0}
    assert night(workspace, serve) == quiet
    assert (workspace / "tonight/backup/backup.json").stat().st_uid != 0
    assert night(workspace, serve) == {**quiet, "Compare": 0}
    with mocks.proxy(serve, mocks.at_culprit(lambda call: (200, {}, b""))) as root:
        assert night(workspace, root) == {**quiet, "Run": 1, "Compare": 1}
    assert "alias-length-range" in (workspace / "summary.md").read_text()
    assert (workspace / "tonight/trend.html").exists()
