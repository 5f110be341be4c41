"""The document types that are off by default: what turns them on, and what spans their documents."""

import json
import re

import jsonschema
import pytest

import mocks
import servers

AUIDS = {
    "ue-init-config": "org.3gpp.mcptt.ue-init-config",
    "mcptt-ue-config": "org.3gpp.mcptt.ue-config",
    "mcptt-user-profile": "org.3gpp.mcptt.user-profile",
    "mcdata-user-profile": "org.3gpp.mcdata.user-profile",
}
RELEASED = servers.ROOT / "tests/e2e/stored/format-1/target.yaml"
HOME = "users/sip:user@example.org"
PROFILE = f"{AUIDS['mcptt-user-profile']}/{HOME}/mcptt-user-profile-1.xml"
INITIAL = f"{AUIDS['ue-init-config']}/{HOME}/cmscheck-ue"


def put(root, uri, body):
    kind = "mcptt-user-profile" if "user-profile/" in uri else "mcptt-ue-init-config"
    return servers.request(root, "PUT", uri, body, {"Content-Type": f"application/vnd.3gpp.{kind}+xml"})


def recording(calls):
    return lambda call: calls.append((call.method, call.uri)) or call.forward()


def written(calls):
    uris = {uri.lower() for method, uri in calls if method not in ("GET", "HEAD")}
    return {name for name, auid in AUIDS.items() if any(auid in uri for uri in uris)}


def test_a_configuration_of_the_last_release_writes_under_no_new_auid(cmscheck, run, tmp_path):
    calls = []
    with servers.reference("--config", RELEASED) as behind, mocks.proxy(behind, recording(calls)) as root:
        target = ("--config", RELEASED, "--target", root)
        done = run(*target)
        assert cmscheck("probe", *target, "--out", tmp_path).returncode == 0
        # Even from seeds that are documents of those types.
        (tmp_path / "seeds").mkdir()
        for name in (*AUIDS, "mcvideo-ue-config"):
            (tmp_path / "seeds" / name).write_text(servers.starting_document(name))
        fuzzing = ("--seconds", 2, "--seed", 1, "--seeds", tmp_path / "seeds", "--out", tmp_path / "fuzz")
        assert cmscheck("fuzz", *target, *fuzzing).returncode == 0
    assert done.returncode == 0 and len(calls) > 5000 and written(calls) == set()
    assert done.results["selection"]["left_off"] == list(AUIDS)
    assert json.loads((tmp_path / "fuzz/campaign.json").read_text())["left_off"] == list(AUIDS)
    assert ", ".join(AUIDS) in done.stdout


def test_with_turns_on_the_named_type_alone(cmscheck, run, serve, tmp_path):
    calls = []
    (tmp_path / "target.yaml").write_text("with: [mcptt-user-profile]\n")
    chosen = ("--filter", "*/mcptt-ue-config", "--filter", "8.3.2.6/profile-uri", "--filter", "*/create")
    with mocks.proxy(serve, recording(calls)) as root:
        done = run(
            "--target", root, "--config", tmp_path / "target.yaml", "--with", "mcptt-ue-config", *chosen
        )
    assert done.returncode == 0 and written(calls) == {"mcptt-user-profile", "mcptt-ue-config"}
    assert "second hand" in done.stdout
    jsonschema.validate(
        done.results, json.loads((servers.ROOT / "reports/schemas/results.schema.json").read_text())
    )
    assert cmscheck("report", done.out, "--out", tmp_path / "report.md").returncode == 0
    report = (tmp_path / "report.md").read_text().replace("\\", "")
    assert re.search("not tested.*ue-init-config.*mcdata-user-profile", report)
    assert re.search("second hand.*mcptt-ue-config.*mcptt-user-profile", report)


def test_the_embedded_reference_has_them_on(baseline):
    assert baseline.results["selection"]["left_off"] == []
    for clause in ("7.2.", "8.2.", "8.3.", "10.3."):
        assert sum(name.startswith(clause) for name in baseline.all_verdicts) >= 100


def test_list_and_export_leave_them_off_and_say_how_to_get_them(cmscheck, tmp_path):
    assert "8.3.2.6/" not in cmscheck("list").stdout
    for command in (("list",), ("export", tmp_path)):
        off = cmscheck(*command, "--clause", "8.3.2.6")
        assert off.returncode == 2 and "give --with mcptt-user-profile" in off.stderr
        assert cmscheck(*command, "--clause", "8.3.2.6", "--with", "mcptt-user-profile").returncode == 0
    slip = cmscheck("list", "--with", "mcptt-userprofile")
    assert slip.returncode == 2 and "mcptt-user-profile" in slip.stderr


def test_an_auid_that_an_old_configuration_uses_stays_its_own(cmscheck, run, tmp_path):
    config = tmp_path / "target.yaml"
    config.write_text("documents: {mcvideo-user-profile: {auid: org.3gpp.mcptt.user-profile}}\n")
    assert run("--config", config, "--filter", "*/create").returncode == 0
    clash = cmscheck("list", "--config", config, "--with", "mcptt-user-profile")
    assert clash.returncode == 2 and "the same AUID" in clash.stderr


def test_a_case_that_needs_a_second_type_waits_for_it(run, serve):
    calls = []
    with mocks.proxy(serve, recording(calls)) as root:
        done = run("--target", root, "--with", "ue-init-config", "--filter", "7.2.2.6/default-*")
    skipped = [case for case in done.cases.values() if case["verdict"] == "skip"]
    assert done.returncode == 0 and written(calls) == {"ue-init-config"}
    assert skipped and all("--with mcptt-user-profile" in case["message"] for case in skipped)


# Whichever has more cases would go first, were it not for the default profile.
@pytest.mark.parametrize(
    "jobs, most", [(1, "7.2.2.6/default-*"), (1, "8.3.2.6/structure"), (4, "7.2.2.6/default-*")]
)
def test_documents_that_depend_on_each_other_are_put_back(run, serve, jobs, most):
    default = '</name><Default-user-profile User-ID="sip:user@example.org" user-profile-index="1"/>'
    selected = "</ProfileName><Pre-selected-indication/>"
    originals = {
        PROFILE: servers.starting_document("mcptt-user-profile").replace("</ProfileName>", selected),
        INITIAL: servers.starting_document("ue-init-config").replace("</name>", default),
    }
    assert put(serve, INITIAL, originals[INITIAL]).status == 409
    assert [put(serve, uri, body).status for uri, body in originals.items()] == [201, 201]
    chosen = (most, "8.3.2.6/pre-selected", "rfc4825/delete/*")
    filters = [word for pattern in chosen for word in ("--filter", pattern)]
    done = run("--target", serve, *servers.WITH_ALL, *filters, "--jobs", jobs)
    assert done.returncode == 0 and set(done.verdicts.values()) <= {"pass", "observed"}, done.stdout
    assert {uri: servers.request(serve, "GET", uri).data.decode() for uri in originals} == originals


def test_a_document_that_is_refused_until_another_is_back_is_tried_again(run, serve):
    originals = {
        PROFILE: servers.starting_document("mcptt-user-profile") + "<!-- theirs -->",
        INITIAL: servers.starting_document("ue-init-config") + "<!-- theirs -->",
    }
    assert [put(serve, uri, body).status for uri, body in originals.items()] == [201, 201]
    changed, refused = set(), []

    def hook(call):
        if call.method == "PUT" and b"theirs" in call.body:
            if call.uri == PROFILE and changed >= set(originals):
                refused.append(call)
                return 409, {}, b""
            changed.discard(call.uri)
        elif call.method == "PUT":
            changed.add(call.uri)
        return call.forward()

    with mocks.proxy(serve, hook) as root:
        chosen = ("--filter", "7.2.2.6/plmn", "--filter", "8.3.2.6/profile-uri")
        done = run("--target", root, *servers.WITH_ALL, *chosen)
    assert refused and done.returncode == 0 and done.results["unrestored"] == []
    assert {uri: servers.request(serve, "GET", uri).data.decode() for uri in originals} == originals


def test_a_ue_reads_what_is_made_from_a_master(run, tmp_path):
    config = tmp_path / "target.yaml"
    ue = "urn:uuid:6d2f81c4-5b7e-4a19-9c03-e8a47f1b52d6"
    config.write_text(
        "with: [ue-init-config]\ndocuments:\n  ue-init-config:\n"
        f"    path: users/<xui>/DEFAULT-MCPTT-INITIAL-UE.xml\n    read-path: users/sip:{ue}/{ue}\n"
    )
    master = f"{AUIDS['ue-init-config']}/{HOME}/DEFAULT-MCPTT-INITIAL-UE.xml"
    calls = []
    with servers.reference("--config", config) as behind, mocks.proxy(behind, recording(calls)) as root:
        assert put(behind, master, servers.starting_document("ue-init-config")).status == 201
        done = run(
            "--target", root, "--config", config, "--filter", "7.2.2.6/served", "--filter", "7.2.2.6/plmn"
        )
    assert done.returncode == 0 and set(done.verdicts.values()) == {"pass"}
    assert {method for method, uri in calls if ue in uri} <= {"GET", "HEAD"} and written(calls)
    assert any(ue in uri for _, uri in calls)


def test_the_probe_turns_on_the_types_that_it_finds(cmscheck, run, serve, tmp_path):
    def only_the_profile(call):
        hidden = ["xcap-caps", *(auid for name, auid in AUIDS.items() if name != "mcptt-user-profile")]
        calls.append((call.method, call.uri))
        return (404, {}, b"") if call.uri.startswith(tuple(hidden)) else call.forward()

    calls, config = [], tmp_path / "target.yaml"
    assert put(serve, PROFILE, servers.starting_document("mcptt-user-profile")).status == 201
    with mocks.proxy(serve, only_the_profile) as root:
        assert cmscheck("probe", "--target", root, "--write-config", config, cwd=tmp_path).returncode == 0
        done = run("--config", config, "--filter", "8.3.2.6/served", "--filter", "8.3.2.6/profile-uri")
    assert done.returncode == 0 and done.results["selection"]["with"] == ["mcptt-user-profile"]
    assert written(calls) == {"mcptt-user-profile"} and "without" not in config.read_text()


def test_the_probe_copes_with_profiles_of_different_indexes(cmscheck, run, serve, tmp_path):
    other = f"{AUIDS['mcdata-user-profile']}/{HOME}/mcdata-user-profile-1.xml"
    kind = {"Content-Type": "application/vnd.3gpp.mcdata-user-profile+xml"}
    assert (
        servers.request(serve, "PUT", other, servers.starting_document("mcdata-user-profile"), kind).status
        == 201
    )
    third = servers.starting_document("mcptt-user-profile").replace('profile-index="1"', 'profile-index="3"')
    assert put(serve, PROFILE.replace("-1.xml", "-3.xml"), third).status == 201
    config = tmp_path / "target.yaml"
    assert cmscheck("probe", "--target", serve, "--write-config", config, cwd=tmp_path).returncode == 0
    assert "read-only" not in config.read_text()
    done = run("--config", config, "--filter", "*.3.2.6/profile-name", "--filter", "10.3.2.6/served")
    assert done.returncode == 0 and done.verdicts["10.3.2.6/served/valid"] == "pass"
