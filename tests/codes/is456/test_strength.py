"""These tests cover the materials, and the strength under axial load and bending under IS 456.

Expected values are calculated by hand, unless a test names their source.
"""

from math import pi
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from calcsheets.calc.expr import named
from calcsheets.calc.record import Calc
from calcsheets.calc.tables import Table
from calcsheets.codes.is456.member import concrete_modulus, work_materials
from calcsheets.model.materials import Concrete, Steel
from calcsheets.units import System

from support.figures import assert_figures, load, said
from support.is456_columns import ASC, axial
from support.sheets import IS_456, compute, items


@pytest.mark.parametrize(
    ("steel", "strain", "stress"),
    [
        (250, 0.001, 200),
        (250, 0.01, 250 / 1.15),
        (260, 0.01, 260 / 1.15),
        (260, 260 / 1.15 / 2e5 * 0.9 + 0.0003, 260 / 1.15 * 0.9),
        (460, 0.001, 200),
        # Half way between the points of Fig. 23A, where fyd is 400 MPa
        (460, (320 + 340) / 4e5 + 0.00005, 330),
        (460, (340 + 360) / 4e5 + 0.0002, 350),
        (460, (360 + 380) / 4e5 + 0.0005, 370),
        (460, (380 + 390) / 4e5 + 0.00085, 385),
        (460, (390 + 400) / 4e5 + 0.0015, 395),
    ],
)
def test_member_steel_curve(steel, strain, stress):
    column = SimpleNamespace(concrete=Concrete(25), steel=Steel(steel), exposure=None)
    materials = work_materials(Calc(System.SI, illustrated=False), column)
    assert materials.bar_stress(named("ε", [strain, -strain])).value == approx([stress, -stress])


def test_modulus():
    assert concrete_modulus(Concrete(25)).value == approx(5000 * 5)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("keys", "wanted", "words"),
    [
        (load(-100), {"η": 100e3 / (ASC * 500 / 1.15), "η_I": None}, "there is no axial compression"),
        (
            load(1000, Mx=90),
            {"M_ux,I": 90e6, "M_uy,II": 21e6},
            "In case II, the minimum eccentricity is applied about the y",
        ),
    ],
)
def test_strength_as_it_is_printed(column, keys, wanted, words):
    calc = column(keys, illustrated=True)
    assert_figures(calc, wanted)
    assert words in said(calc) and said(calc).count("In case") <= 2


@pytest.mark.parametrize(("My", "clause"), [(0, "39.5"), (60, "39.6")])
def test_biaxial_bending_cites_its_own_clause(column, My, clause):
    calc = column(load(-100, Mx=90, My=My))
    assert [check.ref for check in calc.checks if check.id == "strength"] == [clause]


@pytest.mark.parametrize(("turn", "percent"), [(0, 1.721), (22.5, 1.758)])
def test_a_round_column_with_hoops(solve_column, turn, percent):
    angles = np.radians(turn + 45 * np.arange(8))
    points = (200 * np.column_stack([np.sin(angles), np.cos(angles)])).round(9).tolist()
    bars = f"{{area: {percent / 800 * pi * 250**2} mm2, at: {points}, unit: mm}}"
    keys = {"section": "{diameter: 500 mm}", "concrete": "M20", "steel": "Fe250", "bars": bars}
    assert solve_column(**keys, factored="{U: {P: 1600 kN, Mx: 125 kN-m}}")["values"]["Mux1"] == approx(
        125e6, rel=0.002
    )


def test_the_balanced_load_and_pure_bending(tmp_path):
    bars = "{size: T16, along_b: 3, along_h: 3, edge: 50 mm}"
    keys = {"section": "230 x 450 mm", "concrete": "M20", "steel": "Fe415", "bars": bars, "length": "6 m"}
    calc = compute(tmp_path, illustrated=True, **IS_456 | keys).calc
    table = next(each for each in items(calc, Table) if each.key == "control-x0")
    assert calc.values["Pb_x"] == approx(464.3e3, rel=0.002)
    assert table.columns[5].cells.value[table.columns[1].cells.index("Pure bending")] == approx(102.66e6, rel=0.002)


def test_beyond_the_squash_load_and_in_tension(solve_column):
    assert solve_column(length="9 m", factored=axial(9000))["ratio"] > 2
    assert solve_column(factored=axial(-500))["ratio"] == approx(500e3 / (500 / 1.15 * 800 * pi))
