"""A sheet in each family's plain spelling, into which a test puts one notation."""

from calcsheets.book.library import Library
from calcsheets.book.reading import read_page
from calcsheets.results.column_inputs import column_values, loads_digest

from support.sheets import BRACED, EN_1992, IS_456, text, write

BASES = {
    "IS": IS_456,
    "EC": EN_1992 | {"bars": "8 x 20 mm"},
    "PH": IS_456 | {"code": "ACI 318M-14", "concrete": "28 MPa", "steel": "420 MPa"},
    "US": BRACED,
}
# The key of the base sheet that each of these takes the place of
_REPLACES = {
    "concrete": ("fc", "f'c", "fck"),
    "steel": ("fy", "fyk", "rebar"),
    "length": ("lu", "unsupported length", "height"),
    "section": ("size", "b", "diameter"),
    "bars": ("main bars",),
    "factored": ("loads", "Pu", "ULS"),
}


def sheet_with(base, lines):
    """Return the base sheet with these lines, which are separated by ' ; '."""
    keys = dict(line.split(": ", 1) for line in lines.split(" ; "))
    replaced = {key: None for key, names in _REPLACES.items() if keys.keys() & set(names)}
    return text(**BASES[base] | replaced | keys)


def read(folder, base, lines):
    return read_page(write(folder / "c1.md", sheet_with(base, lines)), folder, Library())


def errors(page):
    return "\n".join(problem.message for problem in page.problems)


def meaning(page):
    """Return all that the sheet's fingerprint holds."""
    assert not page.problems, errors(page)
    return column_values(page.sheet) | {"loads": loads_digest(page.sheet)}
