import json
import re

import pytest

import servers

VALID = servers.starting_document("mcvideo-service-config")
INVALID = re.sub(r"<min-length-alias>\d+", "<min-length-alias>256", VALID)
LINE = INVALID[: INVALID.index("<min-length-alias>")].count("\n") + 1
ANY = ("base", "functional-alias", "v20")


def verdicts(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_a_violation_is_printed_as_compilers_do(cmscheck, tmp_path):
    (tmp_path / "bad.xml").write_text(INVALID)
    done = cmscheck("validate", "bad.xml", cwd=tmp_path)
    assert done.returncode == 1 and done.stdout.startswith(
        f'bad.xml:{LINE}: error: <min-length-alias> is "256"'
    )


def test_json_from_standard_input(cmscheck):
    [result] = verdicts(cmscheck("validate", "--json", "-", input=INVALID))
    assert (result["file"], result["document"], result["verdict"]) == (
        "-",
        "mcvideo-service-config",
        "refuse",
    )
    assert [
        (item["requirement"], item["error"], item["phrase"], item["line"]) for item in result["violations"]
    ] == [("9.4.2.6/alias-length-range", "constraint-failure", "element value out of range", LINE)]


def test_domains_and_open_verdicts(cmscheck):
    for domains, verdict, status in (
        (["a.b"], "refuse", 1),
        (["a.b", "example.org"], "accept", 0),
        (["EXAMPLE.org"], "open", 0),
    ):
        done = cmscheck(
            "validate",
            "--json",
            *(word for domain in domains for word in ("--domain", domain)),
            "-",
            input=VALID,
        )
        assert (verdicts(done)[0]["verdict"], done.returncode) == (verdict, status)


def test_folders_keep_their_order_and_an_unreadable_file_hides_no_other(cmscheck, tmp_path):
    (tmp_path / "deep").mkdir()
    (tmp_path / "deep/notes.txt").write_text("not XML")
    names = [f"deep/{index:03}.xml" for index in range(300)]
    for index, name in enumerate(names):
        (tmp_path / name).write_text(INVALID if index % 7 == 0 else VALID)
    done = cmscheck("validate", "--json", "--jobs", 4, names[9], "missing.xml", "deep", cwd=tmp_path)
    assert [(item["file"], item["verdict"] == "refuse") for item in verdicts(done)] == [
        (names[index], index % 7 == 0) for index in (9, *range(300))
    ]
    assert done.returncode == 2 and "missing.xml: cannot read" in done.stderr


def inside(content):
    return VALID.replace("</common>", f"<anyExt>{content}</anyExt></common>")


def laughs():
    entities = "".join(f"<!ENTITY e{n + 1} '{f'&e{n};' * 10}'>" for n in range(12))
    return f"<!DOCTYPE r [<!ENTITY e0 'ha'>{entities}]><r>&e12;</r>"


EXCESSES = {
    "size": (lambda: inside("x" * 17_000_000), "limit of 16 MiB"),
    "nesting": (lambda: inside("<a>" * 400_000), "deeper than the limit of 128"),
    "attributes": (
        lambda: inside("<a " + " ".join(f"a{n}=''" for n in range(400_000)) + "/>"),
        "limit of 256 attributes",
    ),
    "elements": (lambda: inside("<a/>" * 600_000), "limit of 500000 elements"),
    "tags": (lambda: inside("<a/>" * 4_000_000), "tags and attributes"),
    "nested entities": (laughs, "entity expansion"),
    "large entity": (
        lambda: f"<!DOCTYPE r [<!ENTITY e '{'x' * 10**6}'>]><r>{'&e;' * 10**5}</r>",
        "entity expansion",
    ),
    "content model": (
        lambda: f"<!DOCTYPE r [<!ELEMENT r {'(' * 10**6}a{')' * 10**6}>]><r/>",
        "element declaration passes the limit",
    ),
}
CAPS = ("prlimit", "--data=400000000", "--cpu=10")


@pytest.mark.parametrize("name", EXCESSES)
def test_past_a_limit_validate_and_serve_name_it_within_a_cap_on_memory_and_time(cmscheck, name):
    make, limit = EXCESSES[name]
    document = make()
    done = cmscheck("validate", input=document, wrapper=CAPS)
    assert done.returncode == 1 and limit in done.stdout
    with servers.reference(wrapper=CAPS) as root:
        response = servers.request(
            root, "PUT", servers.MCVIDEO, document, {"Content-Type": servers.MCVIDEO_TYPE}
        )
        assert response.status in (409, 413) and limit in response.data.decode()
        assert servers.request(root, "GET", servers.MCVIDEO).status == 404


SAMPLES = [
    ("mcptt-sc-vectorcore-emitted", ["base"], "open", '"mcptt"'),
    ("mcptt-sc-vectorcore-emitted", ["functional-alias"], "refuse", "RFC 8101 are mcpttp and mcpttq"),
    ("mcptt-sc-cims-old-emitted", ANY, "refuse", "has <service-configuration-info>"),
    (
        "mcptt-sc-cims-sdk-test",
        ANY,
        "refuse",
        "<fc-timers-counters> lacks <T3-stop-talking-grace>, <T7-floor-idle>",
    ),
    ("mcvideo-sc-cims-golden", ["v20"], "accept", "valid"),
    ("mcvideo-sc-openmcx-client-adhoc", ANY, "refuse", '"urn:3gpp:ns:mcvideoServiceConfig:1.0"'),
    ("mcdata-sc-openmcx-client-rp", ANY, "refuse", "default file availability not provided"),
    ("mcvideo-ue-cims-golden", ["base"], "refuse", "<Relay-Service-Code> is empty"),
    ("mcvideo-up-cims-golden-early", ["base"], "refuse", "--edition v20 accepts"),
]


@pytest.mark.samples
@pytest.mark.skipif(not (servers.SHARED / "samples").exists(), reason="../shared/samples is not there")
@pytest.mark.parametrize("name, editions, verdict, message", SAMPLES)
def test_documents_from_public_projects(cmscheck, name, editions, verdict, message):
    for edition in editions:
        arguments = ("validate", "--edition", edition, servers.SHARED / f"samples/{name}.xml")
        [result] = verdicts(cmscheck(*arguments, "--json"))
        assert result["verdict"] == verdict and message in cmscheck(*arguments).stdout
        assert name != "mcvideo-ue-cims-golden" or len(result["violations"]) == 2


OTHERS = servers.SHARED / "spec/other-documents/samples"
OTHER_SAMPLES = [
    ("ue-init-cims-golden", "ue-init-config", "open", set(), "<http-proxy> is empty"),
    ("ue-init-vectorcore-emitted", "ue-init-config", "refuse", {"default-user-id"}, '"default"'),
    ("ue-init-mcop-default", "ue-init-config", "refuse", {"schema"}, "the schema spells it <HPLMN>"),
    ("mcptt-ue-vectorcore-emitted", "mcptt-ue-config", "accept", set(), "valid"),
    ("mcptt-up-vectorcore-emitted", "mcptt-user-profile", "accept", set(), "valid"),
    # Its wrong XUI shows only beside a URI. It also lacks the N7 that 8.3.2.1 is said to demand.
    ("mcptt-up-mcop-default", "mcptt-user-profile", "refuse", {"structure"}, "only gets a warning"),
    ("mcdata-up-openmcx-test", "mcdata-user-profile", "refuse", {"structure"}, "lacks <UserAlias>"),
]


@pytest.mark.samples
@pytest.mark.skipif(not OTHERS.exists(), reason="../shared/spec/other-documents is not there")
@pytest.mark.parametrize("name, kind, verdict, broken, message", OTHER_SAMPLES)
def test_documents_of_the_provisional_types(cmscheck, name, kind, verdict, broken, message):
    for edition in ANY:
        arguments = ("validate", "--edition", edition, OTHERS / f"{name}.xml")
        [result] = verdicts(cmscheck(*arguments, "--json"))
        assert (result["document"], result["verdict"], result["provisional"]) == (kind, verdict, True)
        assert {item["requirement"].split("/")[1] for item in result["violations"]} == broken
        text = cmscheck(*arguments).stdout
        assert message in text and "second hand" in text


UNJUDGED = {
    "mcdata-ue-config": '<mcdata-UE-configuration xmlns="urn:3gpp:mcdata:mcdataUEConfig:1.0"/>',
    "location-user-config": '<location-user-configuration-data xmlns="urn:3gpp:ns:mcs:location:1.0"/>',
    "group": '<g:group xmlns:g="urn:oma:xml:poc:list-service"/>',
    "resource-lists": '<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists"/>',
    "xcap-caps": '<xcap-caps xmlns="urn:ietf:params:xml:ns:xcap-caps"/>',
}


@pytest.mark.parametrize("kind", UNJUDGED)
def test_a_document_without_a_schema_is_named_and_not_judged(cmscheck, kind):
    done = cmscheck("validate", "--json", input=UNJUDGED[kind])
    [result] = verdicts(done)
    assert (done.returncode, result["verdict"], result["document"]) == (2, "not-judged", kind)


def test_the_status_beside_a_document_that_is_not_judged(cmscheck, tmp_path):
    (tmp_path / "all").mkdir()
    for name, text in {"all/list": UNJUDGED["group"], "all/good": VALID, "bad": INVALID}.items():
        (tmp_path / f"{name}.xml").write_text(text)
    folder = cmscheck("validate", "all", cwd=tmp_path)
    assert folder.returncode == 0 and "list.xml: note: not judged (group document)" in folder.stdout
    assert cmscheck("validate", "all/list.xml", "all/good.xml", cwd=tmp_path).returncode == 2
    assert cmscheck("validate", "all/list.xml", "bad.xml", cwd=tmp_path).returncode == 1


@pytest.mark.parametrize(
    "document",
    [
        servers.starting_document("mcptt-user-profile").replace("user-profile:1.0", "user-profile:1.1"),
        servers.starting_document("mcptt-ue-config").replace("mcpttUEConfig", "mcdataUEConfig"),
        '<mcdata-UE-configuration xmlns="urn:3gpp:mcptt:mcpttUEConfig:1.0"/>',
        UNJUDGED["group"].replace("/>", ">"),
        '<group xmlns="urn:example:other"/>',
    ],
    ids=["version", "namespace", "root", "ill-formed", "foreign"],
)
def test_a_near_miss_is_still_refused(cmscheck, document):
    done = cmscheck("validate", "--json", input=document)
    assert (done.returncode, verdicts(done)[0]["verdict"]) == (1, "refuse")
