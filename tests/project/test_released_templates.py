"""A book that copied any template of version 0.2.0 still builds, and loses no check, input or step."""

import shutil
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

from support.pages import html_of
from support.sheets import BRACED, compute, run, text, write

RELEASED = Path(__file__).parents[1] / "released_templates"
OF_A_SHEET = ("sheet", "heading", "summary", "inputs", "basis", "working", "worked", "blocks")


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    return compute(tmp_path_factory.mktemp("column"), illustrated=True, **BRACED)


@pytest.mark.parametrize("name", OF_A_SHEET)
def test_one_copied_template_of_a_sheet(page, name):
    shutil.rmtree(page.root / "templates", ignore_errors=True)
    (page.root / "templates").mkdir()
    shutil.copy(RELEASED / f"{name}.html", page.root / "templates")
    html = BeautifulSoup(html_of(page), "html.parser")
    assert len(html.select(".checks .stamp")) == len(html.select(".steps .check")) == len(page.calc.checks)
    assert len(html.select("#table-typed-loads")) == 1
    assert "16 x 16 in" in "".join(each.text for each in html.select(".inputs"))
    assert html.select('svg[aria-label^="Interaction diagram"]')


@pytest.mark.slow
@pytest.mark.parametrize("half", [0, 1])
@pytest.mark.exhaustive
def test_a_book_with_every_other_template_copied(book, half):
    """The halves set released templates beside present ones that include them, and that they include."""
    (book / "templates").mkdir(exist_ok=True)
    for file in sorted(RELEASED.iterdir())[half::2]:
        shutil.copy(file, book / "templates")
    write(book / "content/c1.md", text())
    write(book / "content/exercise.md", text(exercise="true"))
    write(book / "content/sum.md", "---\ncalc: worksheet\n---\n```calc\na = 2 m\na < 3 m\n```")
    write(book / "content/schedule.md", text(calc="schedule", table="columns.csv"))
    write(book / "content/columns.csv", "mark,storey\nC2,Roof\n")
    outcome = run("build", book)
    assert outcome.exit_code == 0, outcome.output
    assert (book / "site/calcbook.pdf").is_file()
