"""These tests cover development lengths and laps under IS 456.

Expected values are calculated by hand, unless a test names their source.
"""

import pytest
from pytest import approx

from support.figures import assert_figures, bars_at, load, said


@pytest.mark.parametrize(("grade", "bond"), [(20, 1.2), (25, 1.4), (30, 1.5), (35, 1.7), (40, 1.9), (60, 1.9)])
def test_laps_bond(column, grade, bond):
    assert_figures(column({"concrete": f"M{grade}"}), {"L_d": 20 * 0.87 * 500 / (4 * 1.6 * bond)})


LD = 0.87 * 500 / (4 * 1.6 * 1.4)  # in diameters
BENT = load(100, Mx=90)


@pytest.mark.parametrize(
    ("keys", "wanted"),
    [
        (
            BENT | {"concrete": "M40", "steel": "Fe250"},
            {
                "L_lap,c": 24 * 20,
                "L_lap,t": 30 * 20,
                "Clear distance between laps: limit": 6 * 20,
                "Maximum bar strain, tension positive": True,
            },
        ),
        (BENT | {"bars": "8-T12"}, {"Clear distance between laps: limit": 75}),
        (BENT | {"bars": "4-T25"}, {"Cover to lapped bars: limit": 2 * 25, "L_lap,t": 1.4 * LD * 25}),
        (BENT | {"bars": bars_at(20, (-50, 160), (50, 160))}, {"Clear distance between laps": False}),
        (load(2500), {"Maximum bar strain, tension positive": False, "L_lap,t": None}),
        (load(-100), {"Maximum bar strain, tension positive": None, "L_lap,t": 2 * LD * 20}),
        ({"bars": "4 x 32 mm", "laps": "3 m"}, {"Maximum diameter of lapped bars": None, "L_lap,c": LD * 32 / 1.25}),
        ({"bars": "4 x 33 mm", "laps": "3 m"}, {"Maximum diameter of lapped bars": 33 / 32, "L_lap,c": None}),
        (
            {"bars": "4 x 36 mm", "laps": "{staggered: true}"},
            {"Maximum diameter of lapped bars": 36 / 32, "L_lap,c": None},
        ),
        ({"bars": "4 x 25 mm", "laps": "couplers"}, {"L_d": LD * 25, "L_lap,c": None}),
    ],
)
def test_laps(column, keys, wanted):
    assert_figures(column(keys), wanted)


@pytest.mark.parametrize(("keys", "kind"), [(BENT, "flexural tension"), (load(-100), "direct tension")])
def test_laps_are_named_by_their_kind(column, keys, kind):
    assert dict(column(keys).description)["Laps"].endswith(kind)


@pytest.mark.parametrize(
    ("laps", "passes", "is_warned"), [("1400 mm", False, False), (None, True, True), ("couplers", True, False)]
)
def test_bars_over_32_mm_are_not_lapped(column, laps, passes, is_warned):
    calc = column({"section": "600 x 600 mm", "bars": "8 x 36 mm", "laps": laps} | load(4000))
    assert calc.passes == passes and "lap" not in calc.values
    assert ("must not be lapped" in said(calc)) == is_warned


@pytest.mark.parametrize(
    ("load", "bars", "diameters"),
    [
        ("P: 2000 kN", "8-T20", 37.6),
        ("P: 200 kN, Mx: 90 kN-m", "8-T20", 47.0),
        ("P: 200 kN, Mx: 90 kN-m", "12-T20", 1.4 * 47.0),
        ("P: -9 kN", "8-T20", 94.0),
    ],
)
def test_laps_in_diameters(solve_column, load, bars, diameters):
    values = solve_column(concrete="M20", steel="Fe415", bars=bars, factored=f"{{U: {{{load}}}}}")["values"]
    assert (values["ld"] / 20, values["ldc"] / 20, values["lap"] / 20) == approx((47.0, 37.6, diameters), rel=0.001)
