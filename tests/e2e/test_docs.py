"""What the manual repeats of the program is what the program says."""

import json
import re

import servers

DOCS = servers.ROOT / "docs"
PAGES = [servers.ROOT / "README.md", *DOCS.glob("*.md")]


def test_the_readings(cmscheck):
    assert (DOCS / "readings.md").read_text().endswith(cmscheck("list", "--readings").stdout)


def test_the_case_counts(cmscheck):
    editions = json.loads(cmscheck("list", "--editions", "--json").stdout)
    rows = {
        line.split()[1]: re.findall(r"\| (\d+):", line)
        for line in (DOCS / "editions.md").open()
        if line.startswith("|")
    }
    for clause in editions[0]["cases"]:
        assert rows[clause] == [str(edition["cases"][clause]) for edition in editions], clause


def test_the_requirements_add_up_to_the_cases(cmscheck):
    counts = re.findall(r"(?m)^\| \S+/\S+ \| \w+ \| (\d+) \|", cmscheck("list", "--requirements").stdout)
    assert sum(map(int, counts)) == len(cmscheck("list").stdout.split())


def test_links_lead_somewhere():
    links = [
        (page, target) for page in PAGES for target in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text())
    ]
    assert len(links) > 30 and [link for link in links if not (link[0].parent / link[1]).exists()] == []


def test_commands_are_shown_with_flags_that_they_have(cmscheck):
    shown = re.findall(r"(?<!and )cmscheck ([a-z]+)( [^`#\n]*)", "".join(page.read_text() for page in PAGES))
    flags = {(command, flag) for command, rest in shown for flag in re.findall(r"--[a-z-]+", rest)}
    helps = {command: cmscheck(command, "--help").stdout for command in {command for command, _ in flags}}
    assert (
        len(flags) > 20 and [(command, flag) for command, flag in flags if flag not in helps[command]] == []
    )


def test_the_man_page_has_every_command(cmscheck):
    commands = re.findall(r"(?m)^  ([a-z]+) ", cmscheck("--help").stdout)
    assert sorted(re.findall(r'(?m)^\.TP\n\.BI? "?([a-z]+)', (DOCS / "cmscheck.1").read_text())) == sorted(
        commands
    )


def test_the_example_table_and_catalogue_run(run, tmp_path):
    table, catalogue = re.findall(r"(?s)```yaml\n(.*?)```", (DOCS / "cases.md").read_text())
    (tmp_path / "mine.yaml").write_text(table)
    (tmp_path / "catalogue").mkdir()
    (tmp_path / "catalogue/mine.yaml").write_text(catalogue)
    done = run("--cases", tmp_path, "--filter", "*/mine")
    assert list(done.verdicts.values()) == ["pass"] * 4
    assert "9.4.2.6/our-alias-length" in [item["id"] for item in done.results["requirements"]]
