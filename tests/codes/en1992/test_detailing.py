"""These tests cover the bars, links, cover and laps under EN 1992-1-1.

Expected values are calculated by hand, unless a test names their source.
"""

from math import inf, log, pi, sqrt

import numpy as np
import pytest

from support.en1992_columns import AS, FYD
from support.en1992_sheets import SHORT
from support.figures import MIXED, assert_figures, bars_at, load
from support.sheets import failed

FCTD = 0.7 * 0.3 * 30 ** (2 / 3) / 1.5


def corners(x, y):
    return bars_at(16, (x, y), (-x, y), (-x, -y), (x, -y))


def regular(sides, bars):
    """Return a regular polygon with a bar just inside each of its first corners."""
    corners = np.array([(np.cos(turn), np.sin(turn)) for turn in np.arange(sides) * 2 * pi / sides])
    outline, points = (np.round(radius * corners, 3).tolist() for radius in (600, 550))
    return {"section": f"{{polygon: {outline}, unit: mm}}", "bars": bars_at(25, *points[:bars])}


def polygon(inset):
    """Each bar lies 50 mm from a face, and the first this far along it from the corner."""
    outline = "{polygon: [[0, 0], [900, 0], [900, 900], [0, 900]], unit: mm}"
    return {"section": outline, "bars": bars_at(16, (inset, 50), (850, 50), (850, 850), (50, 850))}


@pytest.mark.parametrize(
    ("keys", "wanted"),
    [
        (
            {"ties": "8 mm @ 200 mm"},
            {
                "A_s,min": 0.1 * 1.5e6 / FYD,
                "bars-round-the-hoop": 1,
                "s_min": 25,
                "Minimum link diameter": 25 / 4 / 8,
                "Maximum link spacing": 200 / 400,
                "Maximum link spacing at ends and laps": 200 / 240,
                "l_lap": 1.5 * 25 / 4 * FYD / (2.25 * FCTD),
                "Maximum reinforcement at laps": 2 * AS / 160_000 / 0.08,
            },
        ),
        (
            {"bars": MIXED, "concrete": "{strength: 30 MPa, aggregate: 10 mm}", "ties": "8 mm @ 100 mm"} | load(-9),
            {"N_Ed,max": 0, "A_s,min": 320, "s_min": 20, "Minimum link diameter": 6 / 8, "s_cl,tmax": 20 * 12},
        ),
        ({"bars": "4 x 12 mm", "concrete": "{strength: 30 MPa, aggregate: 10 mm}"}, {"s_min": 20}),
        ({"bars": "4 x 12 mm"}, {"s_min": 20 + 5}),
        ({"section": "300 x 400 mm"}, {"s_cl,tmax": 300}),
        # A corner bar lies within 2.5 edge distances of each face; and within a quarter of the side, or 1.25 of them.
        ({"section": "800 x 400 mm", "bars": corners(276, 150)}, {"Bar at each corner": 1}),
        ({"section": "800 x 400 mm", "bars": corners(274, 150)}, {"Bar at each corner": inf}),
        ({"bars": corners(101, 150)}, {"Bar at each corner": 1}),
        ({"bars": corners(99, 150)}, {"Bar at each corner": inf}),
        ({"section": "200 x 200 mm", "bars": corners(38, 50)}, {"Bar at each corner": 1}),
        ({"section": "200 x 200 mm", "bars": corners(37, 50)}, {"Bar at each corner": inf}),
        (polygon(141), {"Bar at each corner": 1}),  # and in a polygon, within 3 of them from the corner
        (regular(14, 13), {"Bar at each corner": 14 / 13}),
        (regular(15, 13), {"Bar at each corner": None}),  # as good as round
        (polygon(142), {"Bar at each corner": 4 / 3}),
        ({"concrete": "{strength: 30 MPa, aggregate: 32 mm}", "ties": "16 mm @ 200 mm"}, {"c_nom": 16 + 10}),
        ({"concrete": "{strength: 30 MPa, aggregate: 33 mm}", "ties": "16 mm @ 200 mm"}, {"c_nom": 16 + 5 + 10}),
        ({"bars": "4 x 25 mm"}, {"e_b": 25 + 10 + 8 + 12.5}),
        ({"concrete": "C50/60"}, {"f_ctm": 0.3 * 50 ** (2 / 3)}),
        ({"concrete": "52 MPa"}, {"f_ctm": 2.12 * log(1 + 60 / 10)}),
        ({"concrete": "C90/105"}, {"f_ctm": 2.12 * log(1 + 68 / 10)}),
        ({"bars": "4 x 33 mm"}, {"f_bd": 2.25 * 0.99 * FCTD}),
        ({"laps": "{staggered: true}"}, {"α_6": sqrt(50 / 25), "ρ_lap": 1.5 * AS / 160_000}),
    ],
)
def test_detailing_and_laps(column, keys, wanted):
    assert_figures(column(SHORT | keys), wanted)


COVERS = {"X0": 10, "XC1": 15, "XC2": 25, "XC3": 25, "XC4": 30, "XD1": 35, "XD2": 40, "XD3": 45, "XS3": 45}


@pytest.mark.parametrize(("exposure", "cover"), COVERS.items())
def test_exposure(column, exposure, cover):
    assert_figures(column(SHORT, exposure=exposure, ties="8 mm @ 200 mm"), {"c_nom": cover + 10})


@pytest.mark.parametrize(("length", "is_squat"), [("1.19 m", True), ("{about_x: 1.21 m, about_y: 1 m}", False)])
def test_a_member_under_three_depths_is_not_a_column(column, length, is_squat):
    assert ("squat member" in column({"length": length}).not_checked) == is_squat


def test_an_inner_bar_is_measured_from_a_restrained_bar(column):
    corners = [(x, y) for x in (-140, 140) for y in (-140, 140)]
    bars = bars_at(20, *corners, (0, 140), (0, -140), (0, 40))
    calc = column({"bars": bars, "ties": "{size: 8 mm, spacing: 200 mm, legs: 2}"})
    # The nearest bar, 100 mm away, is itself unrestrained.
    assert_figures(calc, {"gap-to-an-inner-bar": sqrt(140**2 + 100**2) / 150})


@pytest.mark.parametrize(
    ("keys", "fails"),
    [
        ({}, set()),
        ({"bars": "4 x 10 mm", "factored": "{U: {P: 1300 kN}}"}, {"steel_ratio"}),  # 314 < 320
        ({"bars": "4 x 12 mm", "factored": "{U: {P: 1960 kN}}"}, set()),  # 452 > 451
        ({"bars": "4 x 12 mm", "factored": "{U: {P: 1970 kN}}"}, {"steel_ratio"}),
        ({"bars": "8 x 32 mm"}, {"steel_ratio"}),  # 4.02%
        ({"bars": "12 x 10 mm", "national": "UK", "factored": "{U: {P: 1 kN}}"}, {"bar_size"}),
        ({"bars": "4 x 16 mm", "ties": "6 mm @ 320 mm"}, set()),
        ({"bars": "4 x 16 mm", "ties": "6 mm @ 325 mm"}, {"ties"}),
        ({"ties": "6 mm @ 200 mm"}, {"ties"}),
        ({"ties": "{size: 8 mm, spacing: 400 mm, end_spacing: 240 mm}"}, set()),
        ({"ties": "{size: 8 mm, spacing: 400 mm, end_spacing: 250 mm}"}, {"ties"}),
        ({"bars": "{size: 16 mm, count: 16, edge: 50 mm}", "ties": "{size: 8 mm, spacing: 150 mm, legs: 2}"}, set()),
        ({"bars": "{size: 16 mm, count: 8, edge: 49 mm}", "ties": "{size: 8 mm, spacing: 150 mm, legs: 2}"}, {"ties"}),
        ({"bars": "4 x 25 mm", "cover": "35 mm", "exposure": "XC3"}, set()),
        ({"bars": "4 x 25 mm", "cover": "35 mm", "exposure": "XC4"}, {"cover"}),
        ({"bars": "4 x 40 mm", "cover": "39 mm"}, {"cover"}),  # 39 + 10 < 40 + 10
        ({"bars": "{size: 20 mm, at: [[0, 130], [130, 0], [0, -130], [-130, 0]], unit: mm}"}, {"bar_count"}),
        ({"bars": "8 x 20 mm", "spiral": "8 mm @ 100 mm"}, {"bar_count"}),
        ({"laps": "1335 mm"}, {"splices"}),  # 1.5 × 25/4 × 434.78/3.041 = 1340
        ({"laps": "1345 mm"}, set()),
    ],
)
def test_detailing(solve, keys, fails):
    assert failed(solve(**SHORT | keys)) == fails


@pytest.mark.parametrize(
    ("ties", "fails"),
    [
        ("10 mm @ 35 mm", set()),  # 35 − 10 = 20 + 5
        ("10 mm @ 34 mm", {"ties"}),
        ("{size: 10 mm, spacing: 200 mm, end_spacing: 34 mm}", {"ties"}),
    ],
)
def test_the_aggregate_must_pass_between_links(solve, ties, fails):
    assert failed(solve(**SHORT | {"ties": ties, "bars": "4 x 25 mm"})) == fails


@pytest.mark.parametrize(
    ("flat", "bars", "has_enough"),
    [
        (80, "{size: 25 mm, at: [[0, 150], [150, 0], [0, -150], [-150, 0]], unit: mm}", False),  # 94 mm from two each
        (80, "8 x 20 mm", True),
        (175, "4 x 25 mm", True),  # chamfers 35 mm long
    ],
)
def test_two_corners_share_a_bar_only_across_a_small_chamfer(solve, flat, bars, has_enough):
    half = [[flat, -200], [200, -flat], [200, flat], [flat, 200]]
    section = f"{{polygon: {half + [[-x, -y] for x, y in half]}, unit: mm}}"
    assert ("bar_count" not in failed(solve(**SHORT | {"section": section, "bars": bars}))) == has_enough


def test_links_that_must_close_up_are_never_passed_in_silence(solve):
    result = solve(**SHORT | {"ties": "8 mm @ 300 mm"})
    assert "links at the ends" in result["not_checked"] and "240 mm" in str(result["warnings"])
