"""No file that looks like an input is passed over in silence, by `check` or by `build`."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from calcsheets.inputs.project import content_folder, read_project

from support.sheets import check_json, run, text, write
from support.sites import built, edit_config
from support.worksheets import block, worksheet

FAILING = block("q = 900 kN / (1.5 m)^2 -> kPa", "q <= 150 kPa")  # 400 kPa

both_commands = pytest.mark.parametrize("command", [["check"], ["build", "--no-pdf"]], ids=["check", "build"])


def marked(mark, *lines):
    return "\n".join(["---", "calc: worksheet", f"mark: {mark}", *lines, "---", block("B = 1.5 m")])


@pytest.fixture
def book(book):
    write(book / "content/f1.md", marked("F1"))
    return book


@both_commands
def test_an_unreadable_folder_is_an_error(book, command, monkeypatch):
    """The refusal is simulated, because an administrator can read any folder."""
    write(book / "content/level-2/f2.md", marked("F2"))

    def refusing(usual):
        def list_folder(folder="."):
            if str(folder).endswith("level-2"):
                raise PermissionError(13, "Permission denied", str(folder))
            return usual(folder)

        return list_folder

    for name in ("listdir", "scandir"):
        monkeypatch.setattr(os, name, refusing(getattr(os, name)))
    outcome = run(*command, book)
    assert outcome.exit_code == 2 and "level-2:1: This folder cannot be read" in outcome.stderr


@pytest.mark.skipif(os.name != "posix", reason="needs links")
def test_a_link_to_a_folder_that_is_not_connected_is_an_error(book, tmp_path):
    (book / "content/level-2").symlink_to(tmp_path / "server/level-2")
    outcome = run("check", book, "--junit", tmp_path / "report.xml")
    assert outcome.exit_code == 2 and "cannot be read" in (tmp_path / "report.xml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "name", ["_Defaults.yml", "_defaults.YML", "_defualts.yml", "_defaults.yml.yml", "_defaults.txt", "Defaults.yaml"]
)
def test_a_defaults_file_under_a_near_name_is_an_error(tmp_path, refuse, name):
    write(tmp_path / name, "concrete: 3 ksi\n")
    assert "Name it _defaults.yml" in refuse()


@pytest.mark.slow
@both_commands
def test_files_that_are_not_read_get_warnings(book, command):
    expected = {
        "content/f1-DESKTOP-7Q.md": "copy of f1.md, so it is neither checked nor published. It repeats the mark 'F1'",
        "content/f1 - Copy.md": "copy of f1.md",
        "content/f1 (Ann's conflicted copy 2026-03-02).md": "copy of f1.md",
        "content/f9.txt": "its name does not end in .md",
        "content/_defaults (1).yml": "only _defaults.yml gives defaults",
        "content/forces-LAPTOP-A1.csv": "conflict copy of forces.csv",
        "f8.md": "outside the book's content folder",
    }
    for name in expected:
        write(book / name, marked("F1"))
    outcome = run(*command, book)
    assert outcome.exit_code == 0 and "1 sheet: 1 pass." in outcome.stdout
    warnings = [line for line in outcome.stdout.splitlines() if line.startswith("Warning")]
    assert len(warnings) == len(expected)
    for name, words in expected.items():
        assert any(f"{Path(name).name}:1: " in line and words in line for line in warnings), name
    assert [file.name for file in book.glob("site/[f_]*")] in ([], ["f1.html"])


def test_a_sheet_that_only_looks_like_a_copy_is_checked(book):
    write(book / "content/f1 (2).md", marked("F2"))
    write(book / "content/f3-DESKTOP-7Q.md", marked("F3"))  # its original is gone
    write(book / "content/f1.old.md", marked("F1-old"))
    named = write(book / "content/f1-DESKTOP-7Q.md", marked("F4"))
    assert sorted(each["mark"] for each in check_json(book)[1]) == ["F1", "F1-old", "F2", "F3"]
    assert [each["mark"] for each in check_json(named)[1]] == ["F4"]


@pytest.mark.slow
@both_commands
def test_a_repeated_mark_gets_a_warning(book, command):
    write(book / "content/g.md", marked("f1"))
    write(book / "content/level-2/f1.md", marked("F1"))
    write(book / "content/roof.md", marked("F1", "storey: Roof"))
    write(book / "content/wing/roof.md", marked("F1", "storey: Roof"))
    warnings = [line for line in run(*command, book).stdout.splitlines() if "is repeated" in line]
    assert len(warnings) == 2
    assert "g.md:2: The mark 'f1' is repeated: f1.md also has it" in warnings[0]
    assert "'F1' is repeated on 'Roof': ../roof.md also has it" in warnings[1]


def test_warnings_reach_json_runs_and_annotations(book):
    write(book / "content/f9.txt", marked("F9"))
    outcome = run("check", book, "--json")
    assert "f9.txt:1" in outcome.stderr and len(json.loads(outcome.stdout)["sheets"]) == 1
    assert "::warning file=" in run("check", book, "--github").stdout


def test_above_a_book_only_sheets_are_read(book):
    write(book.parent / "NEWS.md", "---\ntitle: Office news\ncover: photo.png\n---\nText.")
    assert run("check", book.parent).exit_code == 0
    write(book.parent / "loose.md", text(bars="4 #4"))
    assert run("check", book.parent).exit_code == 1


def include(book, included):
    edit_config(book, "  - footnotes\n", "  - footnotes\n  - pymdownx.snippets\n")
    write(book / "includes/bearing.md", included)
    write(book / "content/f1.md", worksheet("B = 1.5 m") + '\n\n--8<-- "includes/bearing.md"\n')


@pytest.mark.slow
@both_commands
@pytest.mark.parametrize("included", [FAILING, "It is {=B} wide.", '--8<-- "content/f2.md"'])
def test_a_calculation_in_a_snippet_is_refused(book, command, included):
    write(book / "content/f2.md", text())
    include(book, included)
    outcome = run(*command, book)
    assert outcome.exit_code == 2 and "f1.md:" in outcome.stderr and "shown but not computed" in outcome.stderr


@pytest.mark.slow
def test_a_snippet_is_found_from_any_folder_and_a_missing_one_is_reported(book):
    include(book, "The soil is stiff clay.")
    assert "stiff clay" in built(book, "f1.html").article.text
    (book / "includes/bearing.md").unlink()
    assert "its text is missing" in run("check", book).stdout


@pytest.mark.slow
def test_a_calculation_that_another_plugin_adds_is_refused(book):
    write(book / "hook.py", f"def on_page_markdown(markdown, **_):\n    return markdown + '\\n\\n' + {FAILING!r}\n")
    edit_config(book, "plugins:", "hooks: [hook.py]\nplugins:")
    assert "another plugin adds a calculation" in built(book, "f1.html", code=2).text


def test_project_information_is_inherited_and_taken_from_the_environment(tmp_path, monkeypatch):
    office = "docs_dir: calcs\nextra:\n  calcbook: {name: Harbour Flats, revision: 1.10, status: Draft}\n"
    write(tmp_path / "office.yml", office)
    own = (
        "INHERIT: ../office.yml\nextra:\n  calcbook:\n    status: !ENV [UNSET_STATUS, Not for construction]\n"
        "    number: !ENV JOB_NUMBER\n    client: !ENV UNSET_CLIENT\n    paper: !ENV UNSET_PAPER\n"
    )
    config = write(tmp_path / "job/mkdocs.yml", own)
    monkeypatch.setenv("JOB_NUMBER", "0410")
    facts = {"name": "Harbour Flats", "revision": "1.10", "status": "Not for construction", "number": "0410"}
    assert read_project(config, tmp_path).facts == facts
    assert content_folder(config) == tmp_path.resolve() / "job/calcs"


@pytest.mark.slow
def test_inherited_information_reaches_the_page_and_its_faults_are_located(book):
    edit_config(book, "    name: New project\n", "")
    edit_config(book, "docs_dir:", "INHERIT: office.yml\ndocs_dir:")
    write(book / "office.yml", "extra:\n  calcbook: {name: Harbour Flats}\n")
    assert "Harbour Flats" in built(book, "f1.html").article.text
    write(book / "office.yml", "extra:\n  calcbook: {nmae: Harbour Flats}\n")
    assert "office.yml:2" in run("build", book, "--no-pdf").stderr
    write(book / "office.yml", "INHERIT: mkdocs.yml\n")
    assert "inherits from itself" in run("build", book, "--no-pdf").stderr


@pytest.mark.slow
@pytest.mark.parametrize("plugins", ["  - blog\n  - calcsheets\n", "  - calcsheets\n  - blog\n"])
def test_a_blog_post_quotes_values_and_can_be_a_sheet(book, plugins):
    edit_config(book, "  - calcsheets\n", plugins)
    posts = book / "content/blog/posts"
    write(posts / "visit.md", "---\ndate: 2026-03-02\n---\n# Visit\n\nThe footing is {=F1.B} wide.")
    write(posts / "bearing.md", f"---\ndate: 2026-03-03\ncalc: worksheet\n---\n{FAILING}")
    write(posts / "draft.md", "---\ndate: 2026-03-04\ndraft: true\n---\nUnfinished")
    assert subprocess.run([sys.executable, "-m", "calcsheets", "build", "--no-pdf", book]).returncode == 1
    for name in ("blog/index.html", "blog/2026/03/02/visit.html"):
        html = (book / "site" / name).read_text(encoding="utf-8")
        assert "The footing is 1.5\xa0m wide." in html and "calcsheetsinsert" not in html and "Unfinished" not in html
