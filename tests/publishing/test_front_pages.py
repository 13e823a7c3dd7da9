"""These tests cover the cover, contents, design basis and summary of the bound book."""

import re

import pikepdf
import pytest

from calcsheets.publishing.front_pages import ContentsLine, _start_of_ending

from support.pdfs import page_texts
from support.sheets import run, text, write
from support.sites import built, edit_config

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("front-pages")]  # so that the book is built once

BRIEF = {"skip": "[slenderness, shear, splices]", "length": "12 ft"}
OVERLOADED = {"factored": "{U: {P: 3000 kip}}"}
SETTINGS = """  calcbook:
    leave_out: [studies]
    basis:
      building_code: IBC 2021
      <i>Flood: "<b>4 m</b> & $x$ *above* datum"
"""


def worksheet(check, keys=""):
    return f"---\ncalc: worksheet\n{keys}---\n```calc\n{check}\n```\n"


@pytest.fixture(scope="module")
def bound(tmp_path_factory):
    book = tmp_path_factory.mktemp("front") / "book"
    run("new", book)
    edit_config(book, "  calcbook:\n", SETTINGS)
    content = book / "content"
    (content / "example.md").unlink()
    write(content / "index.md", "# Scope")
    write(content / "level-1/a.md", text(**BRIEF, mark="C1", covered_by="{joints: calculation <J-3>}"))
    write(content / "level-1/core/b.md", text(**BRIEF, mark="C2", cover="2 in"))
    write(content / "level-1/takedown.md", worksheet("1 m < 2 m", "mark: W1\n"))
    write(content / "studies/notes.md", "# Abandoned scheme")
    write(content / "studies/passes.md", worksheet("1 m < 4 m", "mark: W2\n"))
    write(content / "studies/fails.md", worksheet("3 m < 2 m", "mark: W3\n"))
    assert run("build", book).exit_code == 1
    return book


@pytest.fixture(scope="module")
def pages(bound):
    return [" ".join(page.split()) for page in page_texts(bound / "site/calcbook.pdf")]


def test_the_design_basis_has_the_engineers_text_and_what_the_sheets_share(pages):
    basis = pages[2]
    assert "Building code IBC 2021 <i>Flood <b>4 m</b> & $x$ *above* datum" in basis
    assert re.search(r"ACI 318-19 .* 1\.5 in\b.* C1 ACI 318-19 .* 2 in\b.* C2", basis)
    assert "Specified as factored loads: U." in basis and "Compression is positive" in basis
    assert "C1 calculation <J-3>" in basis and "C2 Not stated" in basis and "All columns" in basis
    assert "(1 of 2)" not in basis and "aggregate" not in basis


def test_the_front_pages_of_an_aci_book_have_us_spelling(pages):
    assert not re.search("storey|centre|utilis", " ".join(pages[:4]), re.IGNORECASE)


def test_the_contents_and_the_bookmarks_follow_the_folders(bound, pages):
    with pikepdf.open(bound / "site/calcbook.pdf") as pdf:
        scope, level, studies = pdf.open_outline().root[4:]
        assert [each.title for each in (scope, level, studies)] == ["1 Scope", "2 Level 1", "3 Studies"]
        column, _, core = level.children
        assert (column.title, core.title, core.children[0].title) == ("2.1 Column C1", "2.3 Core", "2.3.1 Column C2")
        first, second = (pikepdf.Page(each.destination[0]).index + 1 for each in (level, core))
    assert f"2 Level 1 2.1 Column C1 {first} " in pages[1] and f"2.3 Core 2.3.1 Column C2 {second} " in pages[1]
    assert "Column C1" in pages[first - 1] and "Column C2" in pages[second - 1]


def test_a_folder_is_left_out_but_its_failure_is_not(bound, pages):
    for page in (pages[0], pages[3]):
        assert "FAIL" in page and "4 sheets: 3 pass, 1 fails" in page and "the folder studies (1 sheet)" in page
    whole = " ".join(pages)
    assert "W3" in pages[-1] and "W2" not in whole and "Abandoned" not in whole
    assert (bound / "site/studies/passes.pdf").exists()
    on_site = (bound / "site/summary.html").read_text(encoding="utf-8")
    assert "W2" in on_site and "do not include" not in on_site


def test_worksheets_are_not_counted_as_columns(pages):
    columns, others = pages[3].rsplit("Other calculations", 1)
    assert "2 of the sheets check columns" in columns and "W1" not in columns
    assert "W3 1.500 FAIL" in others and "W1 0.500 PASS" in others and "They cover" not in others


def test_a_stale_sign_off_in_a_folder_that_is_left_out_is_outstanding(book):
    edit_config(book, "  calcbook:\n", "  calcbook:\n    leave_out: studies\n")
    sheet = write(book / "content/studies/w.md", worksheet("1 m < 2 m"))
    run("signoff", sheet, "--checked", "AB")
    write(sheet, worksheet("1 m < 3 m"))
    run("build", book)
    cover = " ".join(page_texts(book / "site/calcbook.pdf")[0].split())
    assert "INCOMPLETE" in cover and "The sign-off is stale for w." in cover


def test_the_summary_withholds_the_solution_of_an_exercise_unless_it_fails(book):
    write(book / "content/a.md", text(**BRIEF, mark="E1", exercise="true", section="17 x 19 in"))
    write(book / "content/b.md", text(**BRIEF | OVERLOADED, mark="E2", exercise="true"))
    summary = built(book, "summary.html", code=1).select_one(".listing")
    assert [link.text for link in summary.select("table a")] == ["E2"]
    assert summary.select_one("p a[href='a.html']").text == "E1" and "17 × 19" not in summary.text
    # 16 × 16 in by 12 ft is 0.79 yd³. With the other column it would be 1.8 yd³.
    assert summary.select_one(".description td").text == "0.8"


@pytest.mark.parametrize(
    ("kinds", "kept"),
    [("ppp", 3), ("p" * 40, 5), ("p" * 30 + "fppppp", 6), ("p" * 30 + "r" * 20 + "p", 22), ("pp" + "r" * 200, 15)],
)
def test_the_end_of_the_contents_is_kept_together(kinds, kept):
    """Each letter is a page, a folder or a schedule's row."""
    lines = [ContentsLine("", "", is_row=kind == "r", is_folder=kind == "f") for kind in kinds]
    assert len(lines) - _start_of_ending(lines) == kept
