"""From a root and a token to a report, on mocks of the public MCX servers."""

import contextlib
import json

import pytest

import mcx
import servers

TOKENS = {name: mcx.token(getattr(mcx, name)) for name in ("ADMIN", "ALICE", "BOB")}
ALICE = "credentials: {bearer: {env: ALICE}}\n"
THREE_PARTIES = f"""
credentials: {{bearer: {{env: ADMIN}}}}
identities:
  user: {{bearer: {{env: ALICE}}}}
  other-user: {{xui: "{mcx.BOB}", bearer: {{env: BOB}}}}
"""


@pytest.fixture
def certify(cmscheck, run, tmp_path):
    """Probes and runs, and checks that there is no error and that the mock is left as it was found."""

    def call(mock, given=ALICE, probe=(), flags=()):
        (tmp_path / "lab.yaml").write_text(given)
        found = dict(mock.stored)
        with mcx.serving(mock) as root:
            arguments = ["--config", "lab.yaml", "--target", root, "--write-config", "target.yaml", *probe]
            probed = cmscheck("probe", *arguments, env=TOKENS, cwd=tmp_path)
            assert probed.returncode == 0, probed.stdout + probed.stderr
            assert mock.stored == found
            done = run("--config", tmp_path / "target.yaml", *flags, env=TOKENS)
        assert [case for case in done.results["cases"] if case["verdict"] == "error"][:1] == []
        assert done.returncode in (0, 1) and done.results["summary"]["pass"] > 0 and mock.stored == found
        done.probe, done.config = probed.stdout, (tmp_path / "target.yaml").read_text()
        assert not any(token in done.probe + done.config for token in TOKENS.values())
        return done

    return call


def ids(done, part, *verdicts):
    return [name for name, verdict in done.verdicts.items() if part in name and verdict in verdicts]


def test_vectorcore(certify, cmscheck):
    done = certify(mcx.VectorCore(), THREE_PARTIES)
    assert "mcptt-service-config: read-only" in done.probe and "any bytes under any AUID" in done.probe
    assert "ok    mcvideo" not in done.probe and "without" not in done.config
    assert f'xui: "{mcx.ALICE}"' in done.config and f"domain: {mcx.DOMAIN}" in done.config
    served = [done.cases[name] for name in ids(done, "7.5.2.6/served/", "observed", "warn", "fail")]
    assert "resource-priority-namespace" in json.dumps(served)
    assert ids(done, "rfc4825/default-authorization/", "fail")
    assert cmscheck("report", done.out).returncode == 0
    report = (done.out / "report.html").read_text()
    assert "the namespaces of RFC 8101" in report and "default-authorization" in report


@pytest.mark.parametrize("flags", [(), ("--read-only",)])
def test_after_a_read_only_probe_no_run_writes(certify, flags):
    mock = mcx.VectorCore()
    done = certify(mock, THREE_PARTIES, ["--read-only"], flags)
    assert mock.writes() == [] and len(mock.calls) > 20
    assert done.config.count("access: read-only") == 8 and "because of --read-only" in done.config


def test_cims(certify):
    done = certify(mcx.Cims())
    assert done.config.count("access: read-only") == 6 and "edition: v20" in done.config
    assert "- mcdata-service-config" in done.config and "- node-operations" in done.config
    # That it has no capabilities is a fault, and no obstacle to the other cases.
    assert done.verdicts["rfc4825/capabilities/valid"] == "fail"
    assert len(ids(done, "/served/valid", "pass", "observed", "warn", "fail")) == 6
    assert done.results["selection"]["with"] == ["ue-init-config", "mcptt-user-profile"]
    # It puts the document's name in as the UE's instance ID, so the name has to be one.
    assert "9.2.2.6/instance-id" not in json.dumps(done.cases["9.2.2.6/served/valid"])


@contextlib.contextmanager
def openmcx(folder):
    (folder / "validator.yaml").write_text(mcx.OpenMcx.PROVISIONING)
    with servers.reference("--config", folder / "validator.yaml") as validator:
        yield mcx.OpenMcx(validator)


@pytest.mark.parametrize("given, flags", [(ALICE, ()), (THREE_PARTIES, ("--clause", "rfc4825"))])
def test_openmcx(certify, tmp_path, given, flags):
    with openmcx(tmp_path) as mock:
        done = certify(mock, given, flags=flags)
    assert done.config.count("path: global/service-config.xml") == 2 and "profile-index: 3" in done.config
    assert "edition: v20" in done.config and "- deletion" in done.config
    assert "ok    mcvideo-user-profile: stored and returned" in done.probe
    assert ids(done, "9.3.2/", "fail") == [] and ids(done, "rfc4825/", "pass")


def test_vectorcore_main_has_placeholders_and_ignores_a_put(cmscheck, tmp_path):
    mock = mcx.VectorCoreMain()
    with mcx.serving(mock) as root:
        done = cmscheck("probe", "--target", root, "--write-config", "target.yaml", cwd=tmp_path)
    assert done.returncode == 0 and done.stdout.count("only a placeholder") == 4
    assert "goes on serving the document that it generates" in done.stdout
    assert (tmp_path / "target.yaml").read_text().count("access: read-only") == 4
    assert mock.stored == {}
