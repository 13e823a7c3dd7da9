"""These tests cover shear under IS 456.

Expected values are calculated by hand, unless a test names their source.
"""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from calcsheets.codes.is456.shear import SHEAR_STRENGTHS, STEEL_PERCENTAGES

from support.figures import assert_figures, load, shear_ratios
from support.sheets import IS_456, checks, failed


def test_shear_strengths_are_those_of_table_19():
    assert (0.15, *np.arange(1, 13) / 4) == STEEL_PERCENTAGES and [*SHEAR_STRENGTHS] == [15, 20, 25, 30, 35, 40]


@pytest.mark.parametrize(("grade", "most"), [(15, 2.5), (20, 2.8), (25, 3.1), (30, 3.5), (35, 3.7), (40, 4), (60, 4)])
def test_shear_ceiling(column, grade, most):
    assert_figures(column(load(0, Vy=10), concrete=f"M{grade}", ties="12 mm @ 30 mm"), {"V_uRy": most * 450 * 388})


ASV = 32 * pi


@pytest.mark.parametrize(
    ("keys", "wanted"),
    [
        (
            load(0, Vy=200),
            {
                "Minimum shear reinforcement along y": 0.4 * 450 * 200 / (0.87 * 415) / ASV,
                "Maximum pitch for shear along y": 200 / (0.75 * 392),
            },
        ),
        (load(0, Vy=300) | {"section": "450 x 600 mm"}, {"Maximum pitch for shear along y": 200 / 300}),
        (load(0, Vy=9) | {"bars": "4-T10"}, {"p_t,y": 0.15, "τ_c,y": 0.29, "Shear reinforcement": False}),
        (load(0, Vy=9) | {"bars": "4-T40", "section": "250 x 350 mm"}, {"p_t,y": 3, "τ_c,y": 0.92}),
        (load(-9, Vy=600), {"V_uc,y": 0, "shear-along-y": 600e3 / (0.87 * 415 * 32 * pi * 392 / 200)}),
    ],
)
def test_shear(column, keys, wanted):
    assert_figures(column(keys, ties="8 mm @ 200 mm"), wanted)


def test_a_shear_in_concrete_below_m15_cannot_be_verified(column):
    [check] = (each for each in column(load(0, Vy=1) | {"concrete": "M10"}).checks if each.id == "shear")
    assert not check.ok and "below M15" in check.reason


def test_the_table_of_loads_gives_the_ratio_in_shear(column):
    calc = column(load(500, Vy=150), illustrated=True)
    assert shear_ratios(calc) == approx([max(check.ratio for check in calc.checks if check.id == "shear")])


@pytest.mark.parametrize(("V", "remedy"), [(500, "larger ties"), (600, "larger section")])
def test_the_remedy_for_shear(column, V, remedy):
    checks = column(load(500, Vy=V), ties="8 mm @ 200 mm").checks
    assert remedy in next(check.reason.advice for check in checks if check.id == "shear")


@pytest.mark.slow
@pytest.mark.parametrize("keys", [{"section": "{diameter: 450 mm}"}, {"factored": "{U: {P: -1 kN, Vy: 600 kN}}"}])
def test_the_ceiling_on_shear_holds_where_no_other_rule_does(solve_column, keys):
    assert "shear" in failed(solve_column(**{"factored": "{U: {P: 1 kN, Vy: 600 kN}}"} | keys))


def test_table_19_agrees_with_the_formula_behind_it():
    for fck, row in SHEAR_STRENGTHS.items():
        beta = np.maximum(1, 0.8 * fck / (6.89 * np.array(STEEL_PERCENTAGES)))
        assert row == approx(0.85 * sqrt(0.8 * fck) * (np.sqrt(1 + 5 * beta) - 1) / (6 * beta), abs=0.008)


@pytest.mark.parametrize(("P", "delta"), [(0, 1), (405, 1.24), (2000, 1.5)])
def test_shear_with_axial_load(solve_column, P, delta):
    d = 392
    pt = 100 * 300 * pi / (450 * 392)
    tau_c = 0.49 + (0.57 - 0.49) * (pt - 0.5) / 0.25
    result = solve_column(ties="8 mm @ 200 mm", factored=f"{{U: {{P: {P} kN, Vy: 150 kN}}}}")
    strength = delta * tau_c * 450 * d + 0.87 * 415 * 32 * pi * d / 200
    assert checks(result, "shear")[0]["ratio"] == approx(150e3 / strength)


@pytest.mark.slow
def test_the_ceiling_on_shear_and_automatic_ties(solve_column):
    assert checks(solve_column(ties="12 mm @ 40 mm", factored="{U: {Vy: 600 kN}}"), "shear")[0]["ratio"] == approx(
        600e3 / (3.1 * 450 * 388)
    )
    chosen = solve_column(factored="{U: {P: 500 kN, Vy: 380 kN}}")
    assert chosen["verdict"] == "pass"
    assert solve_column(factored="{U: {P: 500 kN, Vy: 380 kN}}", **chosen["design"])["checks"] == chosen["checks"]


@pytest.mark.parametrize(("shear", "failures"), [(95, set()), (120, {"ties"})])
def test_ties_that_resist_biaxial_shear_must_qualify(solve, shear, failures):
    """450 x 450 mm with 8-T20: δ τc b d = 1.5 × 0.501 × 450 × 392 = 132.6 kN, so the sums are 1.43 and 1.81.

    The ties give 100.5 mm², and clause 26.5.1.6 needs 0.4 × 450 × 300 / (0.87 × 415) = 149.6 mm².
    """
    result = solve(**IS_456 | load(1500, Vx=shear, Vy=shear), ties="T8 @ 300 mm")
    assert failed(result) == failures
