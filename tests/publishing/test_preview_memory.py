"""A preview reuses the last build's work, and must show exactly what a fresh build would."""

import os

import pytest
from mkdocs.commands.build import build
from mkdocs.config import load_config

from calcsheets.book.library import Library
from calcsheets.book.reading import read_page
from calcsheets.inputs.forces import force_files
from calcsheets.inputs.memory import Memory

from support.exports import combination, etabs
from support.sheets import KIP, write

KEYS = """code: ACI 318-19
section: 20 x 20 in
concrete: 5 ksi
steel: 60 ksi
bars: "8 #9"
length: 10 ft
frame: braced
forces: {file: f.csv}
"""
SHEET = f"---\ncalc: column\n{KEYS}---\n"
TABLE = etabs(combination())  # The axial force is 420 kip.


@pytest.fixture
def read(tmp_path):
    """Read the sheet as a preview's next build does, and return what it takes from the table."""
    memory = Memory()
    write(tmp_path / "c1.md", SHEET)
    write(tmp_path / "f.csv", TABLE)

    def read():
        memory.start_run()
        return read_page(tmp_path / "c1.md", tmp_path, Library(memory=memory)).sheet.imported

    return read


def test_unchanged_forces_are_not_read_again(read):
    assert read().loads is read().loads


def test_a_table_that_keeps_its_size_and_time_is_still_read_again(read, tmp_path):
    read()
    before = (tmp_path / "f.csv").stat()
    write(tmp_path / "f.csv", TABLE.replace("-420", "-920"))
    os.utime(tmp_path / "f.csv", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert read().loads.P.max() == pytest.approx(920 * KIP)


def test_a_table_that_is_saved_while_it_is_read_is_not_remembered(read, tmp_path, monkeypatch):
    parse = force_files.read_force_table

    def save_and_parse(source):
        write(source.file, TABLE.replace("-420", "-920"))
        return parse(source)

    with monkeypatch.context() as patch:
        patch.setattr(force_files, "read_force_table", save_and_parse)
        read()
    write(tmp_path / "f.csv", TABLE)
    assert read().loads.P.max() == pytest.approx(420 * KIP)


@pytest.mark.parametrize(("old", "new"), [("f.csv", "f.csv, sustained: 0.5"), ("10 ft", "30 ft")])
def test_a_change_to_the_request_or_the_column_is_read_again(read, tmp_path, old, new):
    before = read()
    write(tmp_path / "c1.md", SHEET.replace(old, new))
    assert read().loads is not before.loads


def test_a_result_is_dropped_once_a_run_has_not_used_it():
    memory = Memory()
    memory.get("key", lambda: "first")
    memory.start_run()
    memory.start_run()
    assert memory.get("key", lambda: "second") == "second"


@pytest.mark.slow
def test_a_preview_shows_new_notes_titles_and_templates(book, tmp_path):
    def page(address):
        build(load_config(str(book / "mkdocs.yml"), site_dir=str(tmp_path / "site")))
        return (tmp_path / "site" / address).read_text(encoding="utf-8")

    schedule = f"---\ncalc: schedule\ntitle: First title\ntable: rows.csv\n{KEYS}---\n"
    write(book / "content/f.csv", TABLE)
    write(book / "content/rows.csv", "mark\nC1\n")
    write(book / "content/schedule.md", schedule)
    write(book / "content/own.md", f"{SHEET}First note")
    plugins = load_config(str(book / "mkdocs.yml")).plugins
    plugins.on_startup(command="serve", dirty=False)
    try:
        assert "First note" in page("own.html")
        write(book / "content/own.md", f"{SHEET}Second note")
        assert "Second note" in page("own.html")
        write(book / "content/schedule.md", schedule.replace("First", "Second"))
        assert "← Second title" in page("schedule/C1.html")
        write(book / "templates/row.html", "Own template {{ body | safe }}")
        assert "Own template" in page("schedule/C1.html")
    finally:
        plugins.on_startup(command="build", dirty=False)
        plugins.on_shutdown()
