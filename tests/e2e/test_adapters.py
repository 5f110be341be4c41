"""Every adapter gives the reference the verdicts that it gets in process."""

import json
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import mocks
import servers

PLUGIN = servers.BUILD / "examples/plugin/libexample_plugin.so"
GTEST = servers.BUILD / "examples/gtest/example_gtest"
CHILD = servers.ROOT / "examples/child/cms.py"


def test_the_reference_passes_and_the_output_says_what_was_tested(baseline):
    assert baseline.returncode == 0
    assert set(baseline.all_verdicts.values()) == {"pass", "observed"}
    assert "the embedded reference" in baseline.stdout


@pytest.mark.parametrize("edition", ["base", "functional-alias", "v20"])
def test_http(run, edition):
    with servers.reference("--edition", edition) as root:
        done = run("--target", root, "--edition", edition, "--jobs", 5, *servers.WITH_ALL)
    assert (done.returncode, done.verdicts) == (0, run("--edition", edition).verdicts)
    assert (f"{edition} (provisional" in done.stdout) == (edition == "v20")


def test_https_with_a_private_ca(run, baseline, certificates, tmp_path):
    pem, key = certificates / "server.pem", certificates / "server.key"
    with servers.reference("--tls-certificate", pem, "--tls-key", key) as root:
        (tmp_path / "target.yaml").write_text(f"root: {root}\ntls: {{ca: {pem}}}\n")
        assert run("--config", tmp_path / "target.yaml").verdicts == baseline.verdicts
        untrusted = run("--target", root)
    assert untrusted.returncode == 2 and "certificate" in untrusted.stdout


def test_child(run, baseline):
    assert run("--exec", f"{shlex.quote(str(servers.BINARY))} serve --stdio").verdicts == baseline.verdicts


def test_plugin(run, baseline):
    assert run("--plugin", PLUGIN).verdicts == baseline.verdicts


def gtest_verdicts(report, *arguments, **env):
    subprocess.run(
        [GTEST, f"--gtest_output=json:{report}", *arguments], env=env, check=True, capture_output=True
    )
    suites = json.loads(report.read_text())["testsuites"]
    return {test["id"]: test["verdict"] for suite in suites for test in suite["testsuite"] if "id" in test}


def test_googletest_with_shards_and_filters(baseline, tmp_path):
    report = tmp_path / "report.json"
    first, second = (
        gtest_verdicts(report, GTEST_TOTAL_SHARDS="2", GTEST_SHARD_INDEX=index) for index in "01"
    )
    assert first | second == baseline.verdicts and not first.keys() & second.keys()
    filtered = gtest_verdicts(report, "--gtest_filter=Cms_9_2_2_6.tac__*")
    assert set(filtered) == {name for name in baseline.verdicts if name.startswith("9.2.2.6/tac/")}


def test_a_target_provisioned_otherwise(run, baseline, tmp_path):
    config = tmp_path / "target.yaml"
    config.write_text(
        "domain: mcx.fire-brigade.example\nxui: sip:+4912/3?x@fire-brigade.example\nrelay-code: '0x01E240'\n"
        "profile-index: 7\ndocuments:\n  mcptt-service-config:\n"
        "    {auid: com.vendor.ptt, mime: application/x-ptt+xml, path: global/fire brigade/config.xml}\n"
    )
    with servers.reference("--config", config) as root:
        done = run("--target", root, "--config", config)
    assert done.verdicts == baseline.verdicts, done.stdout


def test_the_python_example_passes_the_rules_that_it_has_and_no_other(run):
    child = ("--exec", shlex.join([sys.executable, str(CHILD)]), "--without", "node-operations")
    assert (
        run(*child, "--filter", "9.4.2.6/domain-known", "--filter", "9.4.2.6/prose-priority-range").returncode
        == 0
    )
    assert run(*child, "--filter", "9.4.2.6/alias-length-range").returncode == 1


@pytest.mark.parametrize(
    "fault, cause",
    [
        ("os.abort()", "SIGABRT"),
        ("sys.exit(3)", "exited with status 3"),
        ("time.sleep(60)", "no whole answer within 1 s"),
        ("print('debug', flush=True); time.sleep(60)", "logs belong on standard error"),
    ],
)
def test_a_child_at_fault_fails_one_case_and_is_restarted(run, tmp_path, fault, cause):
    child = tmp_path / "child.py"
    child.write_text(
        f"import os, sys, time\nsys.path.insert(0, {str(CHILD.parent)!r})\nimport cms\n"
        "usual = cms.Cms.fault\n"
        "def fault(self, body):\n"
        "    if b'<mcvideo-private-call-media>8<' in body:\n"
        f"        print('last words', file=sys.stderr, flush=True); {fault}\n"
        "    return usual(self, body)\n"
        "cms.Cms.fault = fault\ncms.serve(sys.stdin.buffer, sys.stdout.buffer)\n"
    )
    done = run(
        "--exec",
        "exec " + shlex.join([sys.executable, "-B", str(child)]),
        "--timeout",
        1,
        "--without",
        "node-operations",
        "--filter",
        "9.4.2.6/prose-priority-range",
    )
    [failed] = mocks.failures(done)
    assert (done.returncode, failed["verdict"]) == (1, "fail")
    assert cause in failed["message"] and "last words" in failed["message"]


@pytest.mark.parametrize(
    "flag, target, cause",
    [
        ("--exec", "no-such-program", "not found"),
        ("--exec", "read greeting; echo '{\"protocol\": 2}'", "expected the greeting"),
        ("--plugin", "no-such.so", "cannot load the plugin"),
        ("--plugin", next(Path("/usr/lib").glob("*/libm.so.6")), "exports no cmscheck_plugin_v1"),
    ],
)
def test_what_cannot_start_is_no_verdict(run, flag, target, cause):
    done = run(flag, target)
    assert done.returncode == 2 and cause in done.stdout
    assert set(done.verdicts.values()) == {"error"}
