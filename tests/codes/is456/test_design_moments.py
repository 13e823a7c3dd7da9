"""These tests cover the design moments, their signs and their locations under IS 456.

Expected values are calculated by hand, unless a test names their source.
"""

import pytest
from pytest import approx

from support.figures import assert_figures, bars_at, load, said
from support.is456_columns import AG, ASC, axial
from support.pages import page_of
from support.readback import read_back
from support.sheets import IS_456

PUZ = 0.45 * 25 * (AG - ASC) + 0.75 * 500 * ASC


def unequal(side):
    heavy, light = (bars_at(size, (-240, y * side), (240, y * side)) for size, y in ((32, 90), (12, -90)))
    return {"section": "600 x 300 mm", "bars": f"[{heavy}, {light}]"}


SLENDER = {"length": "{about_x: 6.75 m, about_y: 3 m}"}  # 15 depths
ADDED = 0.45 / 2000 * 15**2  # in metres


@pytest.mark.parametrize(
    ("keys", "wanted"),
    [
        (load(3000), {"P_uR,ax": 0.4 * 25 * (AG - ASC) + 0.67 * 500 * ASC, "Eccentricity limit about x: limit": 22.5}),
        (load(-100, Mx=50), {"M_ux,min": 0, "P_uz": PUZ, "α_n": None}),
        (load(0, Mx=50), {"α_n": 1}),
        (
            load(1500, Mx=50),
            {
                "α_n": 1 + (1.5e6 / PUZ - 0.2) / 0.6,
                "Governing interaction ratio": True,
                "Governing interaction ratio: limit": 1,
            },
        ),
        (load(3000, Mx=200), {"α_n": 2, "Governing interaction ratio": False}),
        (load(3300, Mx=50), {"α_n": None}),
        (SLENDER | load(500, Mx=(100, 50)), {"k_ax": 1, "M_u1,x": 50e6, "M_ix": 80e6}),
        (SLENDER | load(500, Mx=(100, -20)), {"M_u1,x": -20e6, "M_ix": 52e6}),
        (SLENDER | load(3300, Mx=(100, -100)), {"k_ax": 0, "M_ix": 40e6}),
    ],
)
def test_axial_load_moments_and_contour(column, keys, wanted):
    assert_figures(column(keys), wanted)


@pytest.mark.parametrize(
    ("keys", "place", "Mx", "My"),
    [
        (load(1000, Mx=(30, -90)), "bottom, min. y", -90, 21),
        (load(1000, Mx=(90, 30), My=(30, 50)), "top", 90, 30),
        (load(1000, Mx=(50, 30), My=(30, 90)), "bottom", 30, 90),
        (SLENDER | load(500, Mx=(-90, -100), My=20), "length", -96 - 500 * ADDED, 20),
        (SLENDER | load(-100, Mx=(50, 10)), "top", 50, 0),
        # The least moment is 30 kN·m about x, and 39 kN·m about y.
        (unequal(1) | load(1500, Mx=-31), "top, min. y", -31, 39),
        (unequal(1) | load(1500, Mx=29), "top, min. x", -30, 0),
    ],
)
def test_moments_that_govern(column, keys, place, Mx, My):
    actions = column(keys).actions
    assert (actions.locations[0], actions.Mx[0] / 1e6, actions.My[0] / 1e6) == (place, approx(Mx), approx(My))


VERY_SLENDER = {"length": "{about_x: 12 m, about_y: 3 m}"}  # 40 depths
# Under 400 kN, which is below the balanced load, k is 1 and the additional moment is 96 kN·m.
WHOLE_ADDITIONAL = 400 * 0.3 / 2000 * 40**2


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize(
    ("ends", "Mx"),
    [
        ((60, -60), -(0.4 * 60 + WHOLE_ADDITIONAL)),
        ((60, -59), -59 / 60 * (0.4 * 60 + WHOLE_ADDITIONAL)),
        ((-45, 60), -45 / 60 * (0.4 * 60 + WHOLE_ADDITIONAL)),
        ((60, -1), 0.6 * 60 - 0.4 + WHOLE_ADDITIONAL),
        ((60, 1), 0.6 * 60 + 0.4 + WHOLE_ADDITIONAL),
    ],
)
def test_unsymmetric_bars_in_double_curvature_are_checked_towards_the_smaller_end_moment(column, ends, Mx, side):
    actions = column(unequal(-side) | VERY_SLENDER | load(400, Mx=[side * end for end in ends])).actions
    assert actions.locations[0].startswith("length") and actions.Mx[0] / 1e6 == approx(side * Mx)


def test_a_column_that_deflects_towards_its_weak_side_in_double_curvature_fails(column):
    # The two 12 mm bars yield at 98 kN. Even with all compression at the face, the moment capacity is less than
    # (400 + 98) × 0.15 + 98 × 0.09 = 84 kN·m, against a design moment of 120 kN·m.
    calc = column(unequal(-1) | VERY_SLENDER | load(400, Mx=(66, -64.7)))
    assert calc.actions.Mx[0] / 1e6 == approx(-64.7 / 66 * (0.4 * 66 + WHOLE_ADDITIONAL))
    assert calc.actions.ratio[0] > 1 and "direction of the smaller end moment" in said(calc)


@pytest.mark.slow
def test_the_moment_towards_the_smaller_end_reads_back(tmp_path):
    keys = IS_456 | unequal(-1) | VERY_SLENDER | load(400, Mx=(60, -45))
    assert read_back(page_of(tmp_path, **keys)) > 40


def test_each_end_is_checked_unless_both_its_moments_are_smaller(column):
    def ratio(**moments):
        return max(check.ratio for check in column(load(1000, **moments)).checks if check.id == "strength")

    assert ratio(Mx=(40, 50), My=(150, 40)) == approx(ratio(Mx=40, My=150))


def test_an_unbraced_column_pairs_the_moments_of_one_end(solve_column):
    load = "{U: {P: 800 kN, Mx: {top: 110 kN-m}, My: {bottom: 100 kN-m}}}"
    found = solve_column(section="400 x 400 mm", length="4 m", frame="sway", k="1.5", factored=load)["loads"][0]
    assert (found["Mx"] / 1e6, found["My"] / 1e6) == approx((110 + 36, 800 * (8 + 400 / 30) / 1000 + 36))


def test_the_least_eccentricity_stays_when_slenderness_is_skipped(solve_column):
    load = solve_column(section="230 x 600 mm", length="9 m", skip="[slenderness]", factored=axial(900))["loads"][0]
    assert (load["Mx"], abs(load["My"])) == approx((0, 900e3 * (18 + 230 / 30)))


def test_the_least_eccentricity_is_tried_with_both_signs(solve_column):
    def worst(side):
        return solve_column(**unequal(side), factored="{U: {P: 1500 kN, Mx: 2 kN-m}}")["loads"][0]

    up = worst(1)
    down = worst(-1)
    assert (up["Mx"], down["Mx"], up["ratio"]) == approx((-30e6, 30e6, down["ratio"]))
