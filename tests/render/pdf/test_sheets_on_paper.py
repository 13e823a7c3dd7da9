import re

import pdfplumber
import pytest

from support.pdfs import MM, assert_inside_margins, use_printer
from support.sheets import BRACED, run, text, write

pytestmark = pytest.mark.slow


@pytest.mark.exhaustive
def test_two_hundred_loads_of_which_only_the_last_fails(book, printer):
    use_printer(book, printer)
    moments = "Mx: {top: 60 kip-ft, bottom: 30 kip-ft}, My: {top: 20 kip-ft, bottom: -9 kip-ft}"
    loads = "".join(f"\n  ULS{n}: {{P: {100 + n if n < 200 else 900} kip, {moments}}}" for n in range(1, 201))
    write(book / "content/c1.md", text(**BRACED, factored=loads))
    assert run("build", book).exit_code == 1
    with pdfplumber.open(book / "site/c1.pdf") as pdf:
        pages = [page.extract_text() for page in pdf.pages]
    assert len(pages) <= 14
    pages = "\f".join(pages).partition("Appendix A Supporting")[2].split("\f")
    rows = [re.findall(r"^ULS(\d+) (?:.*(FAIL))?", page, re.MULTILINE) for page in pages]
    assert [row for page in rows for row in page] == [(str(n), "FAIL" * (n == 200)) for n in range(1, 201)]
    assert all("D/C" in page for page, found in zip(pages, rows, strict=True) if found)


@pytest.mark.parametrize(
    ("paper", "width", "units", "printer"),
    [
        ("A4", 595, "SI", "typst"),
        ("Letter", 612, "US", "typst"),
        pytest.param("Letter", 612, "US", "weasyprint", marks=pytest.mark.exhaustive),
    ],
    indirect=["printer"],
)
def test_ten_layers_of_bars_stay_inside_the_margins_under_a_title_block(book, paper, width, units, printer):
    use_printer(book, printer)
    config = (book / "mkdocs.yml").read_text().replace("revision: A", f"revision: 1.10\n    paper: {paper}")
    write(book / "mkdocs.yml", config)
    keys = BRACED | {"length": "40 ft", "section": "24 x 48 in", "bars": "{size: #10, along_b: 5, along_h: 10}"}
    loads = "{U: {P: 900 kip, Mx: 800 kip-ft, My: -300 kip-ft}}"
    notes = r"Here $M_u \le \phi M_n$."
    write(
        book / "content/c1.md", text(notes, **keys, units=units, factored=loads, mark="'<b>C9'", by="NO", checked="XY")
    )
    assert run("build", book).exit_code == 1  # A 40 ft column under this load is too slender.
    with pdfplumber.open(book / "site/c1.pdf") as pdf:
        for page in pdf.pages:
            assert round(page.width) == width
            assert_inside_margins(page)
            block = page.crop((0, 0, page.width, 27 * MM)).extract_text()
            for words in ("New project", "<b>C9", "1.10", "NO", "XY", f"Page {page.page_number} of {len(pdf.pages)}"):
                assert words in block
        words = "".join(page.extract_text() for page in pdf.pages)
    assert "Critical buckling load" in words
    assert not re.search(r"[$\\]", words)


@pytest.mark.parametrize(
    "link", ["![](../../secret.svg)", '<link rel="attachment" href="../../secret.svg">', "![](absent.png)"]
)
def test_a_pdf_takes_no_file_from_outside_the_book(book, link, printer):
    use_printer(book, printer)
    write(book.parent / "secret.svg", '<svg xmlns="http://www.w3.org/2000/svg"/>')
    write(book / "content/c1.md", f"---\ncalc: worksheet\n---\n\n{link}")
    outcome = run("build", book)
    assert outcome.exit_code == 2
    assert "c1.md:5: no PDF was made" in outcome.stderr
    assert not (book / "site/c1.pdf").exists()


def test_a_pdf_never_replaces_a_users_file(book):
    write(book / "content/c1.md", text())
    write(book / "content/c1.pdf", "A scan")
    assert run("build", book).exit_code == 2
    assert (book / "site/c1.pdf").read_text() == "A scan"
