"""These tests cover the resistance to axial force and bending under EN 1992-1-1.

Expected values are calculated by hand, unless a test names their source.
"""

import numpy as np
import pytest
from pytest import approx

from calcsheets.calc.record import Step

from support.en1992_columns import AS, FYD, KNM, ROUND
from support.en1992_sheets import SHORT, surface_of
from support.figures import assert_figures, load
from support.sheets import items


@pytest.mark.parametrize(
    ("fck", "peak", "ultimate", "n"),
    [
        (50, 2, 3.5, 2),
        (52, 2 + 0.085 * 2**0.53, 2.6 + 35 * 0.38**4, 1.4 + 23.4 * 0.38**4),
        (90, 2.6, 2.6, 1.4),
    ],
)
def test_concrete_curve(column, fck, peak, ultimate, n):
    assert_figures(column(SHORT, concrete=f"{fck} MPa"), {"ε_c2": peak / 1000, "ε_cu2": ultimate / 1000, "n_c": n})


@pytest.mark.parametrize(("P", "M", "step"), [(0, 100, "α_R"), (5000, 0, "g_m")])
def test_concrete_forces_are_printed_as_strips_give_them(column, P, M, step):
    calc = column(SHORT | load(P, Mx=M), concrete="C60/75", illustrated=True)
    steps = {each.result.symbol: float(np.ravel(each.result.value)[0]) for each in items(calc, Step)}
    x = steps["x"]
    peak = steps["ε_c2"]
    ultimate = steps["ε_cu2"]
    y = np.arange(0.05, 400, 0.1)
    strain = ultimate * (x - y) / x if x < 400 else peak * (x - y) / (x - (1 - peak / ultimate) * 400)
    force = 40 * (1 - (1 - np.clip(strain / peak, 0, 1)) ** steps["n_c"]).sum() * 0.1 * 400
    assert step in steps and steps["F_c"] == approx(force, rel=1e-5)


NRD = 3.2e6 + AS * FYD
APART = "Ratio of relative eccentricities"
ALIKE = "Ratio of slendernesses"


@pytest.mark.parametrize(
    ("keys", "wanted"),
    [
        (SHORT | load(400, Mx=100, My=19), {"a": 1, APART: True, f"{APART}: limit": 0.2, "Biaxial criterion": True}),
        (SHORT | load(420, Mx=150, My=150), {"a": 1 + (420e3 / NRD - 0.1) / 1.2, "Biaxial criterion": False}),
        (
            load(2900, Mx=90, My=60) | {"length": "{about_x: 1 m, about_y: 2.1 m}"},
            {"a": 1.5 + (2900e3 / NRD - 0.7) / 0.6, ALIKE: False, f"{ALIKE}: limit": 2, "Biaxial criterion: limit": 1},
        ),
        (SHORT | ROUND | load(1000, Mx=60, My=80), {"a": 2}),
        (SHORT | load(3950, Mx=90, My=90), {"a": None}),
        (SHORT | load(-100), {"η": 100e3 / (AS * FYD), "a": None}),
    ],
)
def test_strength_and_clause_5_8_9(column, keys, wanted):
    assert_figures(column(keys, illustrated=True), wanted)


def test_the_sections_strength(tmp_path):
    surface = surface_of(tmp_path)
    assert surface.squash_load == approx(3946.1e3, abs=60)  # 20 × 158,036.5 + 400 × 1963.5
    moments = [surface.moment_capacity(N * 1e3, np.array([1.0, 0.0])) / KNM for N in (0, 1500, 3500)]
    assert moments == approx([137.7, 272.4, 75.2], abs=0.06)
