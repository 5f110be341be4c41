"""Result files as people keep them: converted, linked, or mistaken for another file."""

import pytest
from samples import case, results


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_another_encoding_is_read(write, command, encoding):
    old, new = write(results([case("a")])), write(results([case("a")]))
    new.write_text(new.read_text(), encoding=encoding)
    assert command("diff", old, new).stdout.endswith("No change.\n")


@pytest.mark.parametrize("content, cause", [
    (b"<!DOCTYPE html>", "HTML or XML"), (b"PK\x03\x04", "unpack it"), (b"\n", "it is empty"),
    (b'{\n"format": 1,\n', "line 3"),
])
def test_another_file_is_named_for_what_it_is(command, tmp_path, content, cause):
    (tmp_path / "x.json").write_bytes(content)
    done = command("report", tmp_path / "x.json")
    assert done.returncode == 2 and "x.json" in done.stderr and cause in done.stderr


def test_linked_folders_are_read_once(write, command, tmp_path):
    night = write(results([case("a")]), "store/night [1]/results.json").parent
    (tmp_path / "nights").mkdir()
    for name, to in (("first", night), ("latest", night), ("loop", ".")):
        (tmp_path / "nights" / name).symlink_to(to)
    assert command("diff", tmp_path / "nights", night).returncode == 0
    (tmp_path / "nights" / "lost").symlink_to("gone")
    assert "symbolic link to gone" in command("diff", tmp_path / "nights", night).stderr


def test_a_page_written_through_a_link_keeps_it_and_its_mode(write, command, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    (tmp_path / "page").touch(0o640)
    (tmp_path / "link.html").symlink_to("page")
    assert command("report", write(results([case("a")])), "--out=~/link.html").returncode == 0
    assert (tmp_path / "link.html").is_symlink() and (tmp_path / "page").stat().st_mode & 0o777 == 0o640
    assert "<html" in (tmp_path / "page").read_text()
