"""These tests cover slenderness and second-order moments under EN 1992-1-1.

Expected values are calculated by hand, unless a test names their source.
"""

from math import pi, sqrt

import pytest
from pytest import approx

from support.en1992_columns import AS, KNM, OMEGA, SLENDER, SWAY, second_moment, slender
from support.en1992_sheets import SHORT
from support.figures import assert_figures, bars_at
from support.sheets import failed


def magnifier(l0, N):
    Kc = sqrt(30 / 20) * min(N / 3.2e6 * (l0 * sqrt(12) / 400) / 170, 0.2) / 2
    EI = Kc * 22_000 * 3.8**0.3 / 1.2 * 400**4 / 12 + 200_000 * AS * 150**2
    return 1 + pi**2 / 8 / (pi**2 * EI / l0**2 / N - 1)


@pytest.mark.parametrize(
    ("keys", "wanted"),
    [
        (
            slender(6, 1500, (80, 40)),
            {
                "λ_lim,y": 20 / 1.2 * sqrt(1 + 2 * OMEGA) * (1.7 - 62.5 / 102.5) / sqrt(1500 / 3200),
                "M_Ed,y,1": 86.5e6 + second_moment(6000, 1.5e6),
                "M_Ed,y,2": 64e6 + second_moment(6000, 1.5e6),
            },
        ),
        (
            slender(8, 1500, (100, -100)),
            {"M_Ed,y,1": 130e6 + second_moment(8000, 1.5e6) / 2, "M_Ed,y,2": 40e6 + second_moment(8000, 1.5e6)},
        ),
        (slender(12, 600, (100, 89)), {"K_r": 1, "K_φ,y": 1, "M_2,y": second_moment(12_000, 600e3)}),
        (slender(6, 1500, (100, 90), transverse_load="true"), {"r_m,y": 1, "M_2,y": second_moment(6000, 1.5e6, c=8)}),
        (slender(6, 1500, (22, -22)), {"r_m,y": 1, "c_y": 10}),
        (slender(6, 1500, (22, 22)), {"c_y": 10}),
        (slender(6, 4100, 0), {"K_r": 0}),
        (
            slender(6, 1500, (80, 40), second_order="stiffness"),
            {
                "M_Ed,y,1": 86.5e6 * magnifier(6000, 1.5e6),
                "Minimum reinforcement for nominal stiffness about y": 0.002 * 160_000 / AS,
            },
        ),
        (slender(6, 2200, (80, 40), second_order="stiffness", **SWAY), {"k_2c,y": 0.2, "δ_y": magnifier(6000, 2.2e6)}),
        (
            slender(8, 1000, (300, 0), second_order="stiffness"),
            {"M_Ed,y,1": max(320, 200 * magnifier(8000, 1e6)) * 1e6},
        ),
    ],
)
def test_second_order(column, keys, wanted):
    assert_figures(column(keys, illustrated=True), wanted)


def test_nominal_curvature(solve):
    result = solve(**SLENDER)
    wanted = {"slenderness_x": 51.96, "limit_x": 32.87, "Kr_x": 0.921, "Kphi_x": 1.154, "e2_x": 52.8, "ei_x": 15}
    assert {key: result["values"][key] for key in wanted} == approx(wanted, rel=1e-3)
    assert (result["loads"][0]["Mx"], result["loads"][0]["My"]) == approx((165.7 * KNM, 0), rel=5e-4)


@pytest.mark.parametrize(
    ("keys", "moment"),
    [
        # Constant moment: c = 8, so 80 + 22.5 + 79.2 × 10/8
        ({"factored": "{U: {P: 1500 kN, Mx: 80 kN-m}}"}, 201.5),
        ({"factored": "{U: {P: 1500 kN, Mx: 80 kN-m}}", "second_order": "{c: 10}"}, 181.7),
        ({"transverse_load": "{about_x: true}"}, 181.7),
        # Double curvature: rm = −57.5/102.5, so the limit is 68.2 and the column is short.
        ({"factored": "{U: {P: 1500 kN, Mx: {top: -80 kN-m, bottom: 80 kN-m}}}"}, -102.5),
        # No moment: 22.5 + 79.2
        ({"factored": "{U: {P: 1500 kN}}"}, 101.7),
        # Sway, l = 4 m and l0 = 6 m: αh = 1, and M02 + M2
        ({"frame": "{about_x: sway, about_y: braced}", "k": "{about_x: 1.5, about_y: 0.5}", "length": "4 m"}, 181.7),
        # αh = 2/√6, so ei = 12.25 mm: 0.6 × 98.37 + 0.4 × 58.37 + 79.2
        ({"imperfection": "by length"}, 161.6),
        # k2 = 0.1433, Kc = 0.08774, EI = 13,958 kN·m², NB = 3826.6 kN: 86.5 × (1 + 1.2337/1.5511)
        ({"second_order": "stiffness"}, 155.3),
        # In tension there is nothing to add.
        ({"factored": "{U: {P: -100 kN, Mx: 30 kN-m}}"}, 30),
    ],
)
def test_design_moments(solve, keys, moment):
    assert solve(**SLENDER | keys)["loads"][0]["Mx"] == approx(moment * KNM, rel=1e-3)


def test_buckling_by_nominal_stiffness(solve):
    result = solve(**SLENDER | {"second_order": "stiffness", "length": "12 m"})
    assert result["ratio"] is None and "stability" in failed(result)


def test_unequal_steel_takes_the_other_method(solve):
    bars = f"[{bars_at(32, (-150, 150), (150, 150))}, {bars_at(16, (-150, -150), (150, -150))}]"
    result = solve(**SLENDER | {"bars": bars, "second_order": "curvature"})
    assert "delta_x" in result["values"] and "nominal stiffness is used" in str(result["warnings"])
    floor = solve(**SHORT | {"bars": bars, "factored": "{U: {P: 2000 kN, Mx: 5 kN-m}}"})["loads"][0]
    assert floor["Mx"] == approx(-40 * KNM)  # against the load's own sign, towards the weaker face
