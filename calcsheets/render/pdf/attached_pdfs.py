"""This module makes another program's PDF, such as a drawing, safe to bind into a book."""

import io
from typing import Any

import pikepdf

from calcsheets.errors import BadValue
from calcsheets.render.pdf.page_numbers import add_room_for_footer

_PAGE_KEYS_DROPPED = ("/AA", "/B", "/StructParents")
_NOT_MARKUP = ("/Link", "/Widget", "/Popup", "/FileAttachment", "/Screen", "/Movie", "/Sound", "/RichMedia", "/3D")
_MARKUP_KEYS_DROPPED = ("/A", "/AA", "/Dest", "/P", "/Popup", "/StructParent")


def printable_pages(content: bytes) -> bytes:
    """Return a PDF's pages with what they show, such as a reviewer's marks, but with no links, scripts or forms."""
    try:
        with pikepdf.open(io.BytesIO(content), attempt_recovery=True) as source:
            if not source.pages:
                raise BadValue("it has no pages")
            if "/AcroForm" in source.Root:
                source.generate_appearance_streams()
                source.flatten_annotations()
            for page in source.pages:
                _keep_only_markup(page)
                add_room_for_footer(source, page)
            saved = io.BytesIO()
            source.save(saved, static_id=True)
    except pikepdf.PasswordError:
        raise BadValue("it needs a password") from None
    except (pikepdf.PdfError, TypeError, ValueError):
        raise BadValue("it is damaged, or is not a PDF") from None
    return saved.getvalue()


def _keep_only_markup(page: pikepdf.Page) -> None:
    pikepdf.Rectangle(page.cropbox)  # This raises now, rather than in binding, if the page has no size.
    _drop(page.obj, _PAGE_KEYS_DROPPED)
    annotations: Any = page.obj.get("/Annots", ())
    dictionaries = [each for each in annotations if isinstance(each, pikepdf.Dictionary)]
    markup = [each for each in dictionaries if str(each.get("/Subtype")) not in _NOT_MARKUP]
    for each in markup:
        _drop(each, _MARKUP_KEYS_DROPPED)
    page.obj.Annots = pikepdf.Array(markup)


def _drop(holder: pikepdf.Object, keys: tuple[str, ...]) -> None:
    for key in keys:
        if key in holder:
            del holder[key]
