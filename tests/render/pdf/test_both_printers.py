"""Both printers print the same pages, and lose nothing."""

import io
import re

import pikepdf
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from PIL import Image

from calcsheets.render.pdf import fonts
from calcsheets.render.pdf.printers import print_pdf

from support.pdfs import MM, assert_inside_margins
from support.printing import as_html, job_for, pages_of, print_notes, text_of, warnings_of

MATERIAL = r"""
=== "Level 1"
    Live load 5.0 kPa
=== "Roof"
    Live load 1.0 kPa

!!! warning "Propping"
    Leave the props for 14 days.[^1]

??? note "Folded"
    The slab is 225 mm thick.

Checked :material-check: :smile:

- [x] Punching
- [ ] Fire

![Plan](plan.png){ width="120" } ![](light.png#only-light) ![](dark.png#only-dark)

```mermaid
graph LR
  Slab --> Column
```

$$ V = 0.17 b d \tag{22.5} $$

\begin{equation} E = 4700 f \end{equation}

\begin{align} a &= 11 \tag{3a} \\ b &= 12 \tag{3b} \end{align}

<iframe src="model.html"></iframe>

[^1]: By the contractor.
"""
UNASSIGNED = "\u0378"  # No real font has this.


def table(columns, rows=1, cell="-123.4"):
    return f"|{'Reaction|' * columns}\n|{'-|' * columns}\n" + f"|{f'{cell}|' * columns}\n" * rows


def picture(file, size=(40, 20), **options):
    Image.new("RGB", size, "teal").save(file, **options)


def images_of(printed):
    return [(round(each["width"]), round(each["height"])) for page in pages_of(printed) for each in page.images]


@pytest.mark.parametrize("extensions", [{}, {"pymdownx.arithmatex": {"generic": True}}])
def test_what_authors_write_in_material(tmp_path, printer, extensions):
    picture(tmp_path / "plan.png", (2000, 1000))
    picture(tmp_path / "light.png", (40, 20))
    picture(tmp_path / "dark.png", (80, 20))
    printed = print_notes(tmp_path, MATERIAL, printer, extensions)
    words = text_of(printed)
    assert "Level 1\nLive load 5.0 kPa\nRoof\nLive load 1.0 kPa\nPropping" in words
    assert "Folded\nThe slab is 225 mm thick." in words
    assert "☑ Punching\n☐ Fire" in words
    assert "1. By the contractor." in words
    packed = words.replace(" ", "")
    assert all(line in packed for line in ("V=0.17bd(22.5)", "E=4700f", "a=11(3a)\nb=12(3b)\n"))
    assert not re.search(r"[\\$↩]|graph LR", words)
    # A pixel is three quarters of a point.
    assert images_of(printed) == [(90, 45), (30, 15)]
    (page,) = pages_of(printed)
    assert max(curve["width"] for curve in page.curves if curve["top"] > 27 * MM and curve["width"] < 500) < 12
    assert [clue for clue, _ in printed.report.warnings] == ["mermaid", "<iframe"]
    assert printed.report.refused == printed.report.beyond_typst == []


def test_tex_that_only_mathjax_can_set_is_shown_with_a_warning(tmp_path, printer):
    printed = print_notes(tmp_path, r"See $\unheardof{x}$ and $a \le 7$.", printer, {"pymdownx.arithmatex": {}})
    assert r"\unheardof{x}anda≤7." in text_of(printed).replace(" ", "")
    assert "as TeX" in warnings_of(printed)[0]


@pytest.mark.parametrize(("columns", "is_turned", "warning_count"), [(14, False, 0), (24, True, 0), (40, True, 1)])
def test_a_wide_table_is_scaled_or_turned_to_fit(tmp_path, printer, columns, is_turned, warning_count):
    printed = print_notes(tmp_path, f"Before\n\n{table(columns)}\nAfter", printer)
    pages = pages_of(printed)
    assert [page.width > page.height for page in pages] == [is_turned]
    for page in pages:
        assert_inside_margins(page)
    cells = [each["text"] for page in pages for each in page.extract_words(x_tolerance=1)]
    assert cells.count("-123.4") == cells.count("Reaction") == columns
    assert len(printed.report.warnings) == warning_count


def test_a_wide_table_in_a_box_and_a_wide_matrix_are_scaled(tmp_path, printer):
    boxed = "!!! note\n" + "".join(f"    {line}\n" for line in table(24).splitlines())
    matrix = rf"$$ \begin{{matrix}} {' & '.join(['456.78'] * 30)} \end{{matrix}} $$"
    printed = print_notes(tmp_path, f"{boxed}\n{matrix}", printer)
    (page,) = pages_of(printed)
    assert_inside_margins(page)
    assert (text_of(printed).count("-123.4"), text_of(printed).count("456.78")) == (24, 30)


@pytest.mark.parametrize(
    "holder",
    [
        '<div class="figure">{}</div>',
        '<p class="alert">{}</p>',
        '<fieldset class="quiz">{}</fieldset>',
        "<table><thead><tr><th>Head</th></tr></thead><tr><td>{}</td></tr></table>",
        '<table class="steps"><tr><td>Title</td><td>{}</td><td>1.1</td></tr></table>',
        '<ul class="basis"><li>{}</li></ul>',
    ],
)
def test_what_is_taller_than_a_page_goes_on_to_the_next(tmp_path, printer, holder):
    lines = [f"Line{number}" for number in range(90)]
    printed = print_pdf(job_for(tmp_path, holder.format("<br>".join(lines)), printer))
    shown = [page.crop((0, 0, page.width, page.height - 10 * MM)).extract_text() for page in pages_of(printed)]
    assert sorted(re.findall(r"Line\d+", " ".join(shown))) == sorted(lines)


def test_a_long_word_stays_on_the_page(tmp_path, printer):
    word = "Q" * 150
    printed = print_notes(tmp_path, f"{word}\n\n|a|b|\n|-|-|\n|{word}|1|\n\n```\n{word}\n```", printer)
    (page,) = pages_of(printed)
    assert_inside_margins(page)
    assert text_of(printed).count("Q") == 450


def test_text_stays_text(tmp_path, printer):
    lines = ['#read("/secret") "); panic("', "*a* _b_ $c$ @d <e> // f /* g", r"\u{41} \n ]}) --- ...", "= h", "1. i"]
    html = "".join(f"<p>{line.replace('<', '&lt;')}</p>" for line in lines)
    assert text_of(print_pdf(job_for(tmp_path, html, printer))).splitlines()[-5:] == lines


def test_links_and_bookmarks(tmp_path, printer):
    notes = (
        "[Down](#far) [Nowhere](#absent) [Out](https://example.org/a?b=1) <a>Empty</a>\n\n"
        '<p id="far" style="break-before: page"><a href="#far">Here</a></p><p id="far">Again</p>\n\n## Second *part*'
    )
    printed = print_notes(tmp_path, notes, printer)
    assert [each[:3] for each in printed.bookmarks] == [(1, "Notes", 0), (2, "Second part", 1)]
    assert 27 * MM < printed.bookmarks[1].depth < 50 * MM
    with pikepdf.open(io.BytesIO(printed.pdf)) as pdf:
        links = list(pdf.pages[0].Annots)
        assert [str(link.A.URI) for link in links if "/A" in link] == ["https://example.org/a?b=1"]
        assert len([link for link in links if "/Dest" in link]) == 1


def test_the_same_page_gives_the_same_bytes_in_any_folder(tmp_path, printer):
    pdfs = []
    for folder in (tmp_path / "a", tmp_path / "é #%20"):
        folder.mkdir()
        picture(folder / "my plan.png")
        pdfs.append(print_notes(folder, "![](my%20plan.png)", printer))
    assert pdfs[0].pdf == pdfs[1].pdf
    assert images_of(pdfs[1]) == [(30, 15)]


def test_a_site_whose_path_starts_like_a_network_share(tmp_path, printer, monkeypatch):
    """A share's URL has a host, which a printer must refuse. So no URL may be made from the site's path."""
    picture(tmp_path / "plan.png")
    monkeypatch.setattr(type(tmp_path), "as_uri", lambda path: f"file://server/share{path}")
    printed = print_notes(tmp_path, "![](plan.png)", printer)
    assert printed.report.refused == []
    assert images_of(printed) == [(30, 15)]
    assert all("STIX" in char["fontname"] for char in pages_of(printed)[0].chars)


def test_pictures_of_any_usual_kind_and_name(tmp_path, printer):
    names = ["a.bmp", "b.tiff", "c.gif", "d.webp", "e.jpg"]
    for name in names:
        picture(tmp_path / name)
    picture(tmp_path / "misnamed.png", format="JPEG")
    on_its_side = Image.Exif()
    on_its_side[0x0112] = 6
    picture(tmp_path / "phone.jpg", exif=on_its_side)
    printed = print_notes(tmp_path, " ".join(f"![]({name})" for name in (*names, "misnamed.png", "phone.jpg")), printer)
    assert images_of(printed) == [(30, 15)] * 6 + [(15, 30)]
    assert printed.report.warnings == []


def test_a_damaged_picture_is_a_warning_and_a_notice(tmp_path, printer):
    picture(tmp_path / "cut.png", (400, 400))
    (tmp_path / "cut.png").write_bytes((tmp_path / "cut.png").read_bytes()[:200])
    (tmp_path / "pointer.jpg").write_text("version 1\nsize 1234")
    (tmp_path / "open.svg").write_text("<svg><g></svg>")
    names = ["cut.png", "pointer.jpg", "open.svg"]
    printed = print_notes(tmp_path, "\n\n".join(f"![]({name})" for name in names), printer)
    assert [clue for clue, _ in printed.report.warnings] == names
    assert all(f"[Not printed: {name}]" in text_of(printed) for name in names)


def test_a_drawing_takes_pictures_from_the_book_only(tmp_path, printer):
    site = tmp_path / "site"
    site.mkdir()
    picture(site / "inside.png")
    picture(tmp_path / "outside.png")
    links = ["inside.png", "../outside.png", (tmp_path / "outside.png").as_posix()]
    images = "".join(f'<image href="{link}" width="40" height="20"/>' for link in links)
    (site / "plan.svg").write_text(f'<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20">{images}</svg>')
    printed = print_notes(site, "![](plan.svg) ![](..%2Foutside.png)", printer)
    assert len(images_of(printed)) == 1
    assert printed.report.refused == ["outside.png", "outside.png", "../outside.png"]


@pytest.mark.parametrize(
    ("label", "words"), [("<foreignObject/>", "which are HTML"), ('<text y="9">C1 स्तंभ</text>', "may misprint 'स्तंभ'")]
)
def test_a_drawing_whose_labels_may_be_lost_gets_a_warning(tmp_path, label, words):
    (tmp_path / "plan.svg").write_text(f'<svg width="40" height="20">{label}</svg>', encoding="utf-8")
    clue, message = print_notes(tmp_path, "![](plan.svg)", "typst").report.warnings[0]
    assert clue == "plan.svg"
    assert words in message


def test_a_logo_fits_the_title_block(tmp_path, printer):
    picture(tmp_path / "logo.png", (600, 600))
    printed = print_pdf(job_for(tmp_path / "site", as_html("Text"), printer, tmp_path / "logo.png"))
    (logo,) = pages_of(printed)[0].images
    assert logo["width"] == pytest.approx(13 * MM, abs=0.1)
    assert logo["bottom"] < 27 * MM


def test_a_character_that_no_font_has_is_a_warning(tmp_path, printer):
    printed = print_notes(tmp_path, f"Site {UNASSIGNED * 2} near Αθήνα, Москва and مسقط", printer)
    ((clue, message),) = printed.report.warnings
    assert clue == UNASSIGNED * 2
    assert "U+0378" in message
    assert "Αθήνα, Москва" in text_of(printed)


def test_a_letter_that_has_no_italic_is_printed_upright(tmp_path, printer):
    assert "ق" in text_of(print_notes(tmp_path, "*ق*", printer))


def test_an_installed_font_is_used_for_another_script(tmp_path, monkeypatch):
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.lineTo((250, 700))
    pen.lineTo((500, 0))
    pen.closePath()
    font = FontBuilder(1000)
    font.setupGlyphOrder([".notdef", "pillar"])
    font.setupCharacterMap({ord("柱"): "pillar"})
    font.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "pillar": pen.glyph()})
    font.setupHorizontalMetrics({".notdef": (500, 0), "pillar": (500, 0)})
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": "Trial Han", "styleName": "Regular", "psName": "TrialHan"})
    font.setupOS2()
    font.setupPost()
    (tmp_path / "fonts").mkdir()
    font.save(tmp_path / "fonts/han.ttf")
    (tmp_path / "fonts/damaged.ttf").write_text("not a font")
    monkeypatch.setattr(fonts, "installed_fonts", lambda: sorted((tmp_path / "fonts").iterdir()))
    printed = print_notes(tmp_path, "柱, **柱**, `柱` <svg><text y='20'>柱</text></svg>", "typst")
    assert printed.report.warnings == []
    used = [char["fontname"] for char in pages_of(printed)[0].chars if char["text"] == "柱"]
    assert [name.partition("+")[2] for name in used] == ["TrialHan"] * 4
