"""The page uses the code's axes y and z, while the input and the results keep x and y.

Expected values are calculated by hand. The column is oblong, and every input differs between its two axes.
"""

import re
from collections import defaultdict
from math import sqrt

import numpy as np
import pytest
from pytest import approx

from calcsheets.calc.lines import entry
from calcsheets.calc.record import Check, Step
from calcsheets.calc.selection import select
from calcsheets.calc.tables import Numbers, Table

from support.en1992_columns import ROUND
from support.figures import bars_at, worked
from support.sheets import EN_1992, items

OBLONG = EN_1992 | {
    "section": "300 x 600 mm",
    "bars": "{size: 25 mm, count: 4, edge: 50 mm}",
    "length": "{about_x: 4 m, about_y: 5 m}",
    "creep": "{effective: 0}",
    "factored": "{U: {P: 1000 kN, Mx: {top: 200 kN-m, bottom: -80 kN-m}, My: {top: 30 kN-m, bottom: 10 kN-m}}}",
}
# About z: n = 0.278 leaves Kr = 1, there is no creep, d = 150 + 100 mm and c = 10.
M2_Z = 1e6 * (500 / 1.15 / 200_000) / (0.45 * 250) * 5000**2 / 10


@pytest.fixture(scope="module")
def oblong(tmp_path_factory):
    return worked(tmp_path_factory.mktemp("oblong"), illustrated=True, **OBLONG)


def printed_steps(calc):
    """Yield the title of each printed step's part, the step, its load and its value."""
    for part, printed in select(calc):
        for item, load in printed:
            if isinstance(item, Step):
                yield part.title, item, load, float(entry(item.result.value, load))


@pytest.mark.parametrize(
    ("symbol", "value", "words"),
    [
        ("l_0,y", 4000, "about y"),
        ("l_0,z", 5000, "about z"),
        ("λ_y", 4000 * sqrt(12) / 600, "about y"),
        ("λ_z", 5000 * sqrt(12) / 300, "about z"),
        ("M_02,y", 200e6 + 1e6 * 4000 / 400, "about y"),
        ("M_01,y", -80e6 + 1e6 * 4000 / 400, "about y"),
        ("M_02,z", 30e6 + 1e6 * 5000 / 400, "about z"),
        ("d_eff,z", 250, "about z"),
        ("M_2,z", M2_Z, "about z"),
        ("M_Ed,y,1", 210e6, "about y"),
        ("M_Ed,z,1", 0.6 * 30e6 + 0.4 * 10e6 + M2_Z, "about z"),
        ("M_Ed,y", 200e6, "about y"),
        ("M_Ed,z", 0.6 * 42.5e6 + 0.4 * 22.5e6 + M2_Z, "about z"),
        ("e_z", 200, "along z"),
        ("V_Ed,z", 280e6 / 4000, "along z"),
        ("V_Ed,y", 20e6 / 5000, "along y"),
        ("d_z", 550, "along z"),
        ("d_y", 250, "along y"),
    ],
)
def test_each_step_names_its_own_axis(oblong, symbol, value, words):
    found = [(part, step, each) for part, step, _, each in printed_steps(oblong) if step.result.symbol == symbol]
    assert found
    for part, step, each in found:
        assert each == approx(value)
        assert set(re.findall(r"(?:about|along) [xyz]\b", f"{part} {step.title}")) == {words}


def test_the_section_is_stronger_about_y(oblong):
    values = {step.result.symbol: value for _, step, _, value in printed_steps(oblong)}
    assert values["M_Rd,y(N_Ed)"] > 2 * values["M_Rd,z(N_Ed)"]


def test_checks_name_the_codes_axis_but_their_ids_keep_the_inputs(oblong):
    shears = {each.label.name: each for each in items(oblong, Check) if each.id == "shear"}
    assert shears["shear-along-y"].title.endswith("along z")
    assert shears["shear-along-y"].condition.left.value == approx([70e3])
    assert shears["shear-along-x"].title.endswith("along y")
    assert (oblong.values["le_x"], oblong.values["Vu_y"]) == approx((4000, 70e3))


def test_the_table_of_combinations_follows_the_axes(oblong):
    columns = [each for table in items(oblong, Table) for each in table.columns if isinstance(each, Numbers)]
    first_rows = {each.heading: np.ravel(each.cells.value)[0] for each in columns}
    wanted = {"$M_y,top$": 200e6, "$M_z,top$": 30e6, "$M_Ed,y$": 200e6, "$V_Ed,z$": 70e3, "$V_Ed,y$": 4e3}
    assert {heading: first_rows[heading] for heading in wanted} == approx(wanted)


UNSYMMETRIC = f"[{bars_at(32, (-100, 250))}, {bars_at(20, (100, 250), (-100, -250), (100, -250))}]"
TWISTED = "{U: {P: 500 kN, Mx: 50 kN-m, Vx: 120 kN, Vy: 250 kN, T: 30 kN-m}}"
KINDS = {
    "slender about one axis": {},
    "slender about both": {"length": "12 m", "creep": None, "psi": "{top: 0.5, bottom: fixed}"},
    "unbraced": {"frame": "sway", "psi": "{top: 0.5, bottom: fixed}", "second_order": "stiffness"},
    "unsymmetric": {"bars": UNSYMMETRIC},
    "circular": ROUND,
    "torsion": {"factored": TWISTED, "ties": "12 mm @ 100 mm"},
}


@pytest.mark.parametrize("kind", KINDS)
def test_a_symbol_has_one_value_and_none_has_the_axis_x(column, kind):
    values = defaultdict(set)
    for _, step, _, value in printed_steps(column(OBLONG | KINDS[kind], illustrated=True)):
        values[step.result.symbol].add(float(f"{value:.6g}"))
        assert not re.search(r"[_,]\w*x\b", step.result.symbol.replace("max", ""))
        assert not re.search(r"(about|along) x\b", step.title)
    assert {symbol for symbol, each in values.items() if len(each) > 1} == set()
