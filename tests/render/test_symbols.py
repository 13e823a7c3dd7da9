"""One symbol has one meaning on a sheet."""

import re
from collections import defaultdict

import pytest

from calcsheets.calc.expr import named
from calcsheets.calc.labels import Label
from calcsheets.calc.lines import entry
from calcsheets.calc.record import Calc, Step
from calcsheets.calc.selection import select
from calcsheets.units import System

from support.sheets import BRACED, EN_1992, IS_456, SWAY, compute

BIAXIAL = "{U: {P: 1200 kN, Mx: {top: 90 kN-m, bottom: 40 kN-m}, My: 45 kN-m, Vx: 30 kN, Vy: 160 kN}}"
SLENDER = {"skip": None, "frame": "braced", "length": "6 m", "section": "400 x 500 mm", "factored": BIAXIAL}
SEISMIC = BRACED | {
    "section": "24 x 26 in",
    "bars": "12 #9",
    "ties": "auto",
    "factored": "{U: {P: 90 kip, Mx: {top: 200 kip-ft, bottom: -150 kip-ft}, Vx: 150 kip}}",
}
SPECIAL = "{frame: special, top: {beams: 500 kip-ft, probable: 600 kip-ft, column: same}, bottom: none}"
SHEETS = {
    "ACI, uniaxial": BRACED,
    "ACI, slender": SLENDER,
    "ACI, crossties": BRACED | {"section": "20 x 36 in", "bars": "{size: #8, along_b: 3, along_h: 6}"},
    "ACI, sway": SWAY,
    "ACI, spiral": BRACED | {"section": "{diameter: 20 in}", "spiral": "auto"},
    "ACI, special frame": SEISMIC | {"seismic": SPECIAL},
    "ACI, intermediate frame": SEISMIC | {"seismic": "{frame: intermediate}"},
    "ACI, with a design chart": SLENDER | {"chart": "true"},
    "Eurocode, slender": EN_1992 | SLENDER,
    "Eurocode, round": EN_1992 | SLENDER | {"section": "{diameter: 500 mm}", "bars": "8 x 25 mm"},
    "IS 456, slender": IS_456 | SLENDER,
    "IS 456, tension": IS_456 | {"factored": "{T: {P: -200 kN, Mx: -40 kN-m, My: 10 kN-m}}"},
    "IS 456, short": IS_456 | SLENDER | {"length": "3 m"},
}


def ambiguous_symbols(calc):
    """Return the symbols that the printed steps define with two values for one load, with the parts that do so.

    A part about one axis, such as "slenderness-x", may reuse the symbols of its twin about the other axis.
    """
    definitions = defaultdict(list)
    for part, printed in select(calc):
        axis = re.search(r"-([xy])(-|$)", part.key)
        for item, load in printed:
            if isinstance(item, Step):
                value = float(f"{entry(item.result.value, load):.9g}")
                definitions[item.result.symbol].append((value, load, axis and axis[1], f"{part.key}: {item.title}"))

    def overlap(first, second):
        return first is None or second is None or first == second

    return {
        symbol: sorted(clashing)
        for symbol, found in definitions.items()
        if (
            clashing := {
                where
                for value, load, axis, where in found
                for other_value, other_load, other_axis, _ in found
                if value != other_value and overlap(load, other_load) and overlap(axis, other_axis)
            }
        )
    }


def test_a_symbol_with_two_values_is_found_unless_they_belong_to_different_axes():
    calc = Calc(System.SI, illustrated=False)
    for key, k, c in (("slenderness-x", 1, 3), ("slenderness-y", 2, 3), ("strength", None, 4)):
        calc.part(key, key)
        calc.given(Label("c", "c"), named("c", c))
        if k:
            calc.given(Label("k", "k"), named("k", k))
    assert list(ambiguous_symbols(calc)) == ["c"]


@pytest.mark.parametrize("name", SHEETS)
def test_no_symbol_is_defined_twice_with_different_values(tmp_path, name):
    page = compute(tmp_path, illustrated=True, **SHEETS[name])
    assert page.problems == []
    assert ambiguous_symbols(page.calc) == {}
