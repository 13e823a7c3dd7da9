"""What a new book shows of an author's Markdown, and what it says of slips in mkdocs.yml."""

import pytest

from support.sheets import EN_1992, run, text, write
from support.sites import built, edit_config

NOTES = '=== "Tab"\n    One\n\n??? note\n    Two\n\n- [x] Three\n\n![Plan](plan.svg){ width="300" }\n'


def line_of(book, words):
    lines = (book / "mkdocs.yml").read_text(encoding="utf-8").splitlines()
    return next(number for number, line in enumerate(lines, 1) if words in line)


@pytest.mark.parametrize("flags", [(), ("--course",)])
def test_a_new_book_has_the_usual_extensions(tmp_path, flags):
    run("new", tmp_path, *flags)
    for page in (tmp_path / "content").glob("*.md"):
        page.unlink()
    write(tmp_path / "content/index.md", NOTES)
    page = built(tmp_path, "index.html")
    assert all(page.select(each) for each in (".tabbed-set", "details.note", ".task-list", 'img[width="300"]'))


def test_a_comment_is_not_a_note_and_the_summary_uses_the_words_of_the_code(book):
    write(book / "content/c1.md", text("<!-- Write\nnotes here. -->", **EN_1992))
    assert not built(book).select("#sheet-notes")
    headings = {each.text for each in built(book, "summary.html").select(".verdicts th")}
    assert {"Storey", "Utilisation", "Links"} <= headings


def test_a_build_says_that_a_mistyped_setting_stopped_the_pdfs(book):
    edit_config(book, "    revision: A", "    apendix: false")
    outcome = run("build", book)
    last = outcome.stderr.splitlines()[-1]
    assert outcome.exit_code == 2
    assert last.startswith("No PDFs were made") and f"mkdocs.yml:{line_of(book, 'apendix')}" in last
    assert "No PDFs" not in run("build", book, "--no-pdf").output


def test_a_setting_beside_calcbook_gets_a_warning(book):
    edit_config(book, "extra:\n", "extra:\n  form: compact\n  status: {new: Added}\n")
    output = run("build", book, "--no-pdf").output
    assert f"mkdocs.yml:{line_of(book, 'compact')}: calcsheets ignores 'form'" in output and "'status'" not in output


def test_an_unknown_extension_is_named_at_its_line(book):
    edit_config(book, "pymdownx.details", "pymdownx.detials")
    output = run("build", book, "--no-pdf").output
    assert f"mkdocs.yml:{line_of(book, 'detials')}:" in output and "Did you mean 'pymdownx.details'?" in output


@pytest.mark.slow
def test_a_damaged_logo_gets_one_warning(book):
    write(book / "content/our logo.jpg", "damaged")
    edit_config(book, "    revision: A", "    logo: our logo.jpg")
    (warning,) = [line for line in run("build", book).output.splitlines() if "logo.jpg" in line]
    assert f"mkdocs.yml:{line_of(book, 'our logo')}: the PDF leaves out 'our logo.jpg'" in warning


def test_bearing_is_named_on_the_pages_when_its_ratio_is_the_largest(book):
    """340 / (0.60 × 0.85 × 3 × 14 × 24) = 0.661."""
    keys = {"concrete": "3 ksi", "steel": None, "section": "24 x 24 in", "bars": "none", "skip": None, "length": "4 ft"}
    write(book / "content/c1.md", text(**keys, pedestal="{plate: 14 x 14 in}", factored="{U: {P: 340 kip}}"))
    for shown in (built(book).select_one(".verdict"), built(book, "summary.html").select_one(".verdicts tbody")):
        assert "Bearing strength" in shown.text and "0.661" in shown.text
