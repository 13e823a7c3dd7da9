"""These tests cover the design moments, their signs and their locations under EN 1992-1-1.

Expected values are calculated by hand, unless a test names their source.
"""

import numpy as np
import pytest
from pytest import approx

from support.en1992_columns import KNM, second_moment, slender
from support.en1992_sheets import SHORT
from support.figures import bars_at, load, said
from support.sheets import EN_1992


def unequal(side, length=1.8):
    """Its plastic centroid lies about 45 mm towards the heavy bars."""
    heavy = [[x, 100 * side] for x in range(-400, 401, 160)]
    light = [[x, -100 * side] for x in (-400, 400)]
    bars = f"[{bars_at(32, *heavy)}, {bars_at(12, *light)}]"
    return {"section": "900 x 320 mm", "concrete": "C12/15", "bars": bars, "length": f"{length} m"}


@pytest.mark.parametrize(
    ("keys", "place", "Mx", "My"),
    [
        (load(1000, Mx=(30, -90)), "bottom, imp. x", -97.5, 0),
        (load(1000, Mx=(90, 0), My=(0, 50)), "top, imp. x", 97.5, 0),
        (load(1000, Mx=(50, 0), My=(0, 90)), "bottom, imp. y", 0, 97.5),
        (load(1000, Mx=(90, -90)), "top, imp. x", 97.5, 0),
        (load(-100, Mx=30), "top", 30, 0),
        (SHORT | load(1000, My=10) | {"section": "900 x 400 mm"}, "top, min. x", 20, 10),
        (SHORT | load(1000, Mx=99) | {"section": "900 x 400 mm"}, "top, min. y", 99, 30),
        (slender(6, 1500, (-40, -80)), "length, imp. x", -86.5 - second_moment(6000, 1.5e6) / 1e6, 0),
        # The imperfection adds 13.5 kN·m, and the least moment is 60 kN·m.
        (unequal(1) | load(3000, Mx=90), "top, imp. x", 90 - 13.5, 0),
        (unequal(-1) | load(3000, Mx=(-110, -90)), "bottom, imp. x", -90 + 13.5, 0),
        (unequal(1) | load(3000, Mx=70), "top, imp. x", -70 - 13.5, 0),
    ],
)
def test_moments_that_govern(column, keys, place, Mx, My):
    actions = column({"creep": "{effective: 0}"} | keys).actions
    assert (actions.locations[0], actions.Mx[0] / 1e6, actions.My[0] / 1e6) == (place, approx(Mx), approx(My))


@pytest.mark.parametrize(("ends", "sign"), [((400, -390), -1), ((400, 390), 1)])
def test_moments_of_double_curvature_take_either_sign_along_the_length(column, ends, sign):
    actions = column(unequal(-1, 5) | load(3000, Mx=ends), creep="{effective: 1}").actions
    assert actions.locations[0].startswith("length") and np.sign(actions.Mx[0]) == sign


def test_each_end_is_checked_unless_both_its_moments_are_smaller(column):
    assert column(SHORT | load(1000, Mx=(40, 50), My=(150, 40))).actions.My[0] == approx(150e6)


def test_single_curvature_takes_the_sign_of_the_larger_end(column):
    assert column(slender(6, 1500, (-40, -80))).actions.Mx[0] < 0 < column(slender(6, 1500, (80, -5))).actions.Mx[0]


@pytest.mark.parametrize(("P", "is_shown"), [(900, True), (-90, False)])
def test_both_cases_of_the_imperfection_are_shown_under_compression(column, P, is_shown):
    assert ("In case 2" in said(column(load(P, Mx=50), illustrated=True))) == is_shown


def test_the_least_eccentricity_acts_about_one_axis(solve):
    load = solve(**SHORT | {"section": "900 x 700 mm", "factored": "{U: {P: 3000 kN}}"})["loads"][0]
    assert (load["Mx"], load["My"]) in (approx((70 * KNM, 0)), approx((0, 90 * KNM)))


def test_the_imperfection_acts_about_one_axis(solve):
    load = solve(**EN_1992 | {"length": "2 m", "factored": "{U: {P: 1000 kN, Mx: 90 kN-m, My: 50 kN-m}}"})["loads"][0]
    assert (load["Mx"], load["My"]) == approx((95 * KNM, 50 * KNM))
