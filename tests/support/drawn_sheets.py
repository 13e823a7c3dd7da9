"""Sheets whose plots are hard to letter, and a way to collect those plots."""

from calcsheets.calc.figures import Figure

from support.sheets import BRACED, EN_1992, IS_456, SWAY, compute, items

_BIAXIAL = "{U1: {P: 500 kip, Mx: 120 kip-ft, My: -70 kip-ft}, U2: {P: -60 kip, Mx: 400 kip-ft}}"
_LIGHT = "{U: {P: 200 kip, Mx: 20 kip-ft}}"
_TWO_SIZES = (
    "[{size: T25, at: [[-140, -240], [140, -240], [-140, 240], [140, 240]], unit: mm}, "
    "{size: T16, at: [[-144.5, 0], [144.5, 0], [0, 244.5], [0, -244.5]], unit: mm}]"
)
_HOLLOW = (
    "{polygon: [[100, 0], [1100, 0], [1200, 100], [1200, 700], [1100, 800], [100, 800], [0, 700], [0, 100]], "
    "holes: [[[225, 225], [975, 225], [975, 575], [225, 575]]], unit: mm}"
)
_I_SHAPE = "{shape: I, d: 10.1 in, bf: 10 in, tf: 0.615 in, tw: 0.37 in, Fy: 50 ksi}"

SHEETS = {
    "rectangle": {"section": "18 x 24 in", "bars": "12 #9", "ties": '"#4 @ 12 in"', "factored": _BIAXIAL},
    "sway": SWAY,
    "slender": BRACED | {"length": "20 ft", "factored": "{U: {P: 300 kip, Mx: {top: -60 kip-ft, bottom: 9 kip-ft}}}"},
    "circle": {"section": "{diameter: 20 in}", "bars": "8 #10"},
    "spiral": {"section": "{diameter: 24 in}", "bars": "10 #9", "spiral": '"#4 @ 2.5 in"'},
    "forty bars": {"section": "36 x 36 in", "bars": "40 #10", "factored": _BIAXIAL},
    "wide": {"section": "72 x 10 in", "bars": "20 #8", "factored": _LIGHT},
    "deep": {"section": "10 x 72 in", "bars": "20 #8", "factored": "{U: {P: 300 kip, Mx: 1500 kip-ft}}"},
    "bundles": {"section": "24 x 24 in", "bars": '"8 bundles of 3 #9"'},
    "L": {"section": "{shape: L, b: 28 in, h: 28 in, thickness: 12 in}", "bars": "14 #8", "factored": _BIAXIAL},
    "encased": {"code": "ACI 318-14", "section": "22 x 22 in", "composite": _I_SHAPE},
    "tube": {
        "code": "ACI 318-14",
        "section": "{diameter: 16 in}",
        "composite": "{shape: tube, thickness: 0.349 in, Fy: 42 ksi}",
        "steel": None,
        "bars": None,
    },
    "pedestal": {
        "section": "24 x 24 in",
        "bars": "none",
        "steel": None,
        "skip": None,
        "pedestal": "{plate: 14 x 14 in}",
        "length": "4 ft",
        "factored": _LIGHT,
    },
    "eurocode": EN_1992 | {"bars": "12H20", "factored": "{U: {P: 1500 kN, Mx: 90 kN-m, My: 60 kN-m}}"},
    "two sizes": IS_456 | {"section": "400 x 600 mm", "bars": _TWO_SIZES},
    "hollow": IS_456 | {"section": _HOLLOW, "bars": "24-T20"},
    "chart": {"chart": "true"},
}


def plots_of(calc):
    figures = [calc.drawing, *items(calc, Figure)]
    return [plot for figure in figures if figure is not None for plot in figure.plots]


def calc_of(folder, name):
    page = compute(folder, illustrated=True, **SHEETS[name])
    assert page.problems == []
    return page.calc
