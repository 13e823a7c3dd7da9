"""A page attaches another PDF, which is bound in after it."""

import re

import pdfplumber
import pikepdf
import pytest
from bs4 import BeautifulSoup
from pikepdf import Dictionary, Name

from support.pdfs import page_texts, use_printer
from support.sheets import run, write

pytestmark = pytest.mark.slow

A3 = (842, 1191)


def drawing(file, rotations=(0,), **options):
    """Write a PDF whose pages say "Grid 1", "Grid 2" and so on, and have a reviewer's mark and a script."""
    pdf = pikepdf.new()
    font = Dictionary(Type=Name.Font, Subtype=Name.Type1, BaseFont=Name.Helvetica)
    for number, rotation in enumerate(rotations, 1):
        page = pdf.add_blank_page(page_size=A3)
        page.Rotate = rotation
        page.Resources = Dictionary(Font=Dictionary(F=font))
        halves = (b"2 0 0 2 0 0 cm", b"BT /F 9 Tf 99 99 Td (Grid %d) Tj ET" % number)
        page.Contents = pikepdf.Array([pdf.make_stream(half) for half in halves])
        script = Dictionary(S=Name.JavaScript, JS="1")
        page.AA = Dictionary(O=script)
        page.Annots = [
            Dictionary(Subtype=Name.Square, Rect=[9, 9, 50, 50]),
            Dictionary(Subtype=Name.Link, Rect=[9, 9, 50, 50], A=script),
        ]
    file.parent.mkdir(exist_ok=True)
    pdf.save(file, **options)


def targets(page):
    return [pikepdf.Page(link.Dest[0]).index + 1 for link in page.Annots]


def test_an_attachment_follows_its_page_with_page_numbers(book, printer):
    use_printer(book, printer)
    drawing(book / "content/drawings/s 101.pdf", (0, 90, 180, 270))
    write(book / "content/index.md", "# Scope\n\n![](drawings/s%20101.pdf)")
    write(book / "content/w.md", "---\ncalc: worksheet\n---\nSee ![Drawing S-101](drawings/s%20101.pdf).")
    assert run("build", book).exit_code == 0

    link = BeautifulSoup((book / "site/w.html").read_text(encoding="utf-8"), "html.parser").select_one(".notes a")
    assert (link.text, link["href"]) == ("Drawing S-101", "drawings/s%20101.pdf")

    # The cover and the contents come first. Each page of ours is then followed by the four of the drawing.
    pages = page_texts(book / "site/calcbook.pdf")
    assert len(pages) == 12
    assert "See Drawing S-101 (attached)." in pages[7]
    assert re.search(r"Drawing S-101 attached 9\b", pages[1])
    assert "Grid 1" in pages[8]
    with pdfplumber.open(book / "site/calcbook.pdf") as pdf:
        for page in pdf.pages[8:]:
            assert sorted((page.width, page.height - 28.35)) == pytest.approx(list(A3))  # It gains a 10 mm foot.
            _, _, right, bottom = page.bbox
            corner = page.crop((right - 120, bottom - 30, right, bottom))
            assert corner.extract_text() == f"Book page {page.page_number} of 12"
    with pikepdf.open(book / "site/calcbook.pdf") as pdf:
        assert pdf.check_pdf_syntax() == []
        assert (targets(pdf.pages[2]), targets(pdf.pages[7])) == ([4], [9])
        assert pdf.open_outline().root[-1].children[-1].title == "Drawing S-101"
        assert [each.Subtype for each in pdf.pages[8].Annots] == [Name.Square]
        assert "/AA" not in pdf.pages[8].obj

    alone = page_texts(book / "site/w.pdf")
    assert len(alone) == 5 and "Attachment, page 2 of 5" in alone[1]
    with pikepdf.open(book / "site/w.pdf") as pdf:
        assert targets(pdf.pages[0]) == [2]


def test_a_changed_attachment_is_bound_and_an_unchanged_one_gives_the_same_bytes(book):
    drawing(book / "content/d.pdf", encryption=pikepdf.Encryption(owner="Only editing needs this", user=""))
    write(book / "content/index.md", "![](d.pdf)")
    books = []
    for _ in range(2):
        assert run("build", book).exit_code == 0
        books.append((book / "site/calcbook.pdf").read_bytes())
    assert books[0] == books[1]
    drawing(book / "content/d.pdf", (0, 0))
    run("build", book)
    assert "Grid 2" in page_texts(book / "site/calcbook.pdf")[-1]


@pytest.mark.parametrize(
    ("link", "reason"),
    [
        ("absent.pdf", "it is not a file of this book"),
        ("../../outside.pdf", "it is not a file of this book"),
        ("text.pdf", "it is damaged"),
        ("locked.pdf", "it needs a password"),
    ],
)
def test_what_cannot_be_attached_is_an_error_and_the_page_says_so(book, link, reason):
    drawing(book.parent / "outside.pdf")
    drawing(book / "content/locked.pdf", encryption=pikepdf.Encryption(owner="a", user="b"))
    write(book / "content/text.pdf", "A pointer")
    write(book / "content/index.md", f"# Scope\n\n![Plan]({link})")
    outcome = run("build", book)
    assert outcome.exit_code == 2
    assert f"index.md:3: '{link.rpartition('/')[2]}' cannot be attached, as {reason}" in outcome.stderr
    assert "[Not attached: Plan]" in page_texts(book / "site/calcbook.pdf")[-1]
