"""./dev, with stand-ins for the programs that would install or compile."""

import os
import shutil
import subprocess

import pytest

import servers


@pytest.fixture
def dev(tmp_path):
    shutil.copy(servers.ROOT / "dev", tmp_path)
    (tmp_path / "bin").mkdir()

    def call(system, command="build", **programs):
        (tmp_path / "os-release").write_text(system)
        programs = {
            "id": "echo 1000",
            "dpkg-query": '[ "$4" = libfmt-dev ] || echo installed',
            "cmake": "",
            **programs,
        }
        for name, script in programs.items():
            (tmp_path / "bin" / name).write_text(f"#!/bin/sh\n{script}\n")
            (tmp_path / "bin" / name).chmod(0o755)
        env = {
            **os.environ,
            "PATH": f"{tmp_path}/bin:{os.environ['PATH']}",
            "OS_RELEASE": str(tmp_path / "os-release"),
        }
        return subprocess.run([tmp_path / "dev", *command.split()], env=env, capture_output=True, text=True)

    return call


def test_a_user_installs_only_what_is_missing_through_sudo(dev):
    done = dev("ID=debian\nVERSION_ID=12\n", sudo='echo "sudo $*"')
    assert (
        done.returncode == 0 and "apt-get install -y -qq --no-install-recommends libfmt-dev\n" in done.stderr
    )


def test_a_user_without_sudo_is_told_the_command(dev):
    done = dev("ID=debian\nVERSION_ID=12\n", sudo="exit 1")
    assert (
        done.returncode == 2 and "As root, run: apt-get update && apt-get install libfmt-dev" in done.stderr
    )


def test_another_distribution_is_told_the_packages_and_still_builds(dev):
    done = dev("ID=fedora\nVERSION_ID=40\n", sudo="echo sudo was called", cmake='echo "cmake $1"')
    assert done.returncode == 0 and "libxerces-c-dev" in done.stderr
    assert "cmake --build" in done.stderr and "sudo was called" not in done.stderr


def test_the_peers_are_unpacked_again_when_their_list_changes(dev, tmp_path):
    def unpacked():
        programs = {
            "apt-get": 'echo "apt-get $*"; touch a.deb',
            "dpkg-deb": "",
            "dpkg-query": "echo installed",
        }
        done = dev("ID=debian\nVERSION_ID=12\n", "test", ctest="", **programs)
        assert done.returncode == 0, done.stderr
        return "apt-get download" in done.stderr

    assert unpacked() and not unpacked()
    (tmp_path / "build/peers/stale").touch()
    (tmp_path / "dev").write_text(
        (tmp_path / "dev").read_text().replace("peer_packages=(", "peer_packages=(new ")
    )
    assert unpacked() and not (tmp_path / "build/peers/stale").exists()


@pytest.mark.parametrize("tests, linters", [(0, 0), (8, 0), (0, 1)])
def test_the_tests_and_the_linters_both_have_to_pass(dev, tmp_path, tests, linters):
    (tmp_path / ".ci").mkdir()
    (tmp_path / ".ci/lint").write_text(f"#!/bin/sh\nsleep 0.2; echo linted; exit {linters}\n")
    (tmp_path / ".ci/lint").chmod(0o755)
    done = dev("ID=fedora\n", "test --lint -R unit", ctest=f'echo "ctest $*"; exit {tests}')
    assert done.returncode == tests + linters
    assert done.stdout.endswith(" -R unit\nlinted\n") and "--lint" not in done.stdout
