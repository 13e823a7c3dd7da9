"""This module writes page numbers onto finished pages, in an embedded font, as plan checkers often require."""

import io
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from fontTools.ttLib import TTFont
from pikepdf import Array, Dictionary, Matrix, Name, Page, Pdf, Rectangle

TYPE_SIZE = 8.3

_FONT = Name("/BookNumbers")
_FOOT_FROM_RIGHT = 36.85  # in points
_FOOT_FROM_BOTTOM = 17.0
_FOOT_STRIP = 28.35


class Stamp(NamedTuple):
    text: str
    right: float  # in points, on the page as a reader sees it
    baseline: float


def footer(page: Page, text: str) -> Stamp:
    box = _visible_box(page)
    width = box.height if _quarter_turns(page) % 2 else box.width
    return Stamp(text, width - _FOOT_FROM_RIGHT, _FOOT_FROM_BOTTOM)


def add_room_for_footer(pdf: Pdf, page: Page) -> None:
    """Extend a page by a blank strip at its foot. Shrinking its content instead would falsify a drawing's scale."""
    box = _visible_box(page)
    # A form clips what was cropped away, and keeps its graphics state from the footer.
    form = page.as_form_xobject(handle_transformations=False)
    form.write(form.read_bytes())  # It would otherwise read the page's content only when it is saved.
    form.BBox = box.as_array()
    page.obj.Resources = Dictionary(XObject=Dictionary(Attached=form))
    page.obj.Contents = pdf.make_stream(b"/Attached Do")
    extended = (
        [box.llx, box.lly - _FOOT_STRIP, box.urx, box.ury],
        [box.llx, box.lly, box.urx + _FOOT_STRIP, box.ury],
        [box.llx, box.lly, box.urx, box.ury + _FOOT_STRIP],
        [box.llx - _FOOT_STRIP, box.lly, box.urx, box.ury],
    )[_quarter_turns(page)]
    page.obj.MediaBox = Array(extended)
    page.obj.CropBox = Array(extended)


def _visible_box(page: Page) -> Rectangle:
    return Rectangle(page.cropbox)


def _quarter_turns(page: Page) -> int:
    return int(page.obj.get("/Rotate", 0)) // 90 % 4


def _as_seen(page: Page) -> Matrix:
    """Return the matrix that puts the origin where a reader sees the lower left corner. A drawing may be rotated."""
    box = _visible_box(page)
    return (
        Matrix(1, 0, 0, 1, box.llx, box.lly),
        Matrix(0, 1, -1, 0, box.urx, box.lly),
        Matrix(-1, 0, 0, -1, box.urx, box.ury),
        Matrix(0, -1, 1, 0, box.llx, box.ury),
    )[_quarter_turns(page)]


class Stamper:
    def __init__(self, book: Pdf, font_file: Path) -> None:
        self._book = book
        content = font_file.read_bytes()
        face = TTFont(io.BytesIO(content), lazy=True)
        head = face["head"]
        scale = 1000 / head.unitsPerEm
        glyphs = face.getBestCmap()
        self._widths = {chr(code): round(face["hmtx"][glyphs[code]][0] * scale) for code in range(32, 127)}
        name = Name(f"/{font_file.stem}")
        descriptor = Dictionary(
            Type=Name.FontDescriptor,
            FontName=name,
            Flags=34,
            FontBBox=[round(each * scale) for each in (head.xMin, head.yMin, head.xMax, head.yMax)],
            ItalicAngle=0,
            Ascent=750,
            Descent=-250,
            CapHeight=660,
            StemV=80,
            FontFile2=book.make_stream(content, Length1=len(content)),
        )
        self._font = book.make_indirect(
            Dictionary(
                Type=Name.Font,
                Subtype=Name.TrueType,
                BaseFont=name,
                FirstChar=32,
                LastChar=126,
                Widths=list(self._widths.values()),
                Encoding=Name.WinAnsiEncoding,
                FontDescriptor=book.make_indirect(descriptor),
            )
        )
        self._save_state = book.make_stream(b"q\n")

    def write(self, page: Page, stamps: Sequence[Stamp]) -> None:
        if not stamps:
            return
        lines = ["", "Q 0 g", f"{_as_seen(page).encode().decode('ascii')} cm"]
        for text, right, baseline in stamps:
            left = right - sum(self._widths[letter] for letter in text) * TYPE_SIZE / 1000
            lines.append(f"BT {_FONT} {TYPE_SIZE} Tf {left:.2f} {baseline:.2f} Td ({text}) Tj ET")
        page.add_resource(self._font, Name.Font, _FONT)
        contents = page.obj.get("/Contents", Array())
        streams = list(contents.as_list()) if isinstance(contents, Array) else [contents]
        page.obj.Contents = Array([self._save_state, *streams, self._book.make_stream("\n".join(lines).encode())])
