"""Test each constant in ACI 318's rules for composite columns and pedestals against hand arithmetic."""

from math import pi

import numpy as np
import pytest
from pytest import approx

from calcsheets.calc.record import Step

from support.aci_clauses import assert_gives, at, load
from support.sheets import IN, KIP, checks, compute, items

CORE = "{shape: I, d: 10 in, bf: 10 in, tf: 0.6 in, tw: 0.4 in, Fy: 60 ksi}"  # 15.52 in2
ENCASED = {"code": "ACI 318-14", "section": "22 x 22 in", "composite": CORE, "ties": "#4 @ 10 in"} | load("500 kip")
METRIC = {"code": "ACI 318M-14", "concrete": "30 MPa", "steel": "420 MPa", "ties": "12 mm @ 250 mm"}
CORNERS = np.array([[8, 8], [-8, 8], [-8, -8], [8, -8]], dtype=float)
PLAIN = {"concrete": "3 ksi", "section": "24 x 30 in", "bars": "none", "steel": None, "skip": None, "length": "5 ft"}
PLAIN |= load("100 kip")


def tube(section, thickness):
    composite = f"{{shape: tube, thickness: {thickness} in, Fy: 46 ksi}}"
    return {"code": "ACI 318-14", "bars": None, "steel": None, "section": section, "composite": composite}


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"section": "22 x 30 in"}, {"tie-size-round-a-core": 0.02 * 30 / 0.5}),
        ({"section": "40 x 22 in"}, {"tie-size-round-a-core": 0.625 / 0.5}),
        ({"ties": "{size: #4, spacing: 10 in, legs: 2}"}, {"spacing-round-a-core": 8.5 / 11, "bars-in-corners": 1}),
        ({}, {"Po": (4.25 * (484 - 6.32 - 15.52) + 60 * 6.32 + 50 * 15.52) * KIP}),
        (
            METRIC | {"section": "900 x 600 mm", "bars": "{area: 500 mm2, count: 12}"},
            {
                "tie-size-round-a-core": 15.9 / 12,
                "Po": 25.5 * (540_000 - 6000) + 420 * 6000 + (350 - 25.5) * 15.52 * IN**2,
            },
        ),
    ],
)
def test_an_encased_shape(solve, keys, expected):
    assert_gives(solve(**ENCASED | keys), expected)


@pytest.mark.parametrize(("corner", "inward", "count"), [(0, 0.45, 4), (1, 0.55, 3), (3, 0.55, 3)])
def test_a_corner_bar_may_stand_half_its_diameter_out_of_line(solve, corner, inward, count):
    points = CORNERS.copy()
    points[corner] *= 1 - inward / 8
    assert_gives(solve(**ENCASED, bars=at(points)), {"bars-in-corners": 4 / count})


@pytest.mark.parametrize(("gap", "warns"), [(0.9, False), (1.2, True), (1.5, False)])
def test_a_bar_near_the_flange(tmp_path, gap, warns):
    calc = compute(tmp_path, **ENCASED, bars=at([*CORNERS, [0, 5.5 + gap]])).calc
    check = next(each for each in calc.checks if each.label.name == "clear-of-the-steel-shape")
    assert check.ratio == approx(4 / 3 * 0.75 / gap) and check.reason.startswith("bar 5 ")
    assert (f"bar 5 to the steel core is {gap} in" in str(calc.warnings)) == warns


def test_the_steel_that_rounded_corners_lose(tmp_path):
    # Radii of 2 in and 1 in take (4 − π)(4 − 1) = 2.575 in2 from 6 × 8 − 4 × 6 = 24 in2.
    calc = compute(tmp_path, **tube("6 x 8 in", 1) | load("50 kip")).calc
    assert "steel area by 10.7%" in calc.warnings[0]
    assert [name for name, _ in calc.description[:2]] == ["Section", "Steel"]


def test_a_wall_of_a_quarter_of_the_width_is_a_slip(solve, refuse):
    assert solve(**tube("{diameter: 6 in}", 1.4) | load("50 kip"))
    assert "one-quarter" in refuse(**tube("{diameter: 6 in}", 1.5))


def plate(size, **keys):
    return PLAIN | {"pedestal": f"{{plate: {size}}}"} | keys


@pytest.mark.parametrize(
    ("keys", "area"),
    [
        (plate("12 x 16 in", section="{diameter: 30 in}"), 192 * 30 / 20),
        (plate("{diameter: 16 in}"), pi * 64 * 24 / 16),
        (plate("24 x 30 in"), 720),
        # So low that the slopes reach the base before the sides
        (plate("60 x 40 in", section="130 x 130 in", length="1 ft"), 2400 * (60 + 4 * 12) / 60),
        (plate("40 x 60 in", section="130 x 130 in", length="1 ft"), 2400 * (60 + 4 * 12) / 60),
    ],
)
def test_bearing(solve, keys, area):
    assert_gives(solve(**keys), {"phiBn": 0.6 * 0.85 * 3 * area * KIP})


SI_PLAIN = PLAIN | {"concrete": "25 MPa", "section": "600 x 600 mm", "length": "1 m"} | load("0 kN, Mx: {top: 36 kNm}")


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (PLAIN | {"length": "{about_x: 2 ft, about_y: 5 ft}"}, {"height-of-a-pedestal": 60 / 24 / 3}),
        (PLAIN | {"length": "63 ft"}, {"phiPn_max": 0.6 * 0.6 * 3 * 720 * (1 - (756 / 768) ** 2) * KIP}),
        (PLAIN | {"length": "70 ft"}, {"phiPn_max": 0.6 * 0.6 * 3 * 720 * 0.01 * KIP}),  # our floor
        (PLAIN | load("-10 kip"), {"bearing": 0}),
        # The bending stress is 1 MPa, and the shear 0.1 MPa.
        (SI_PLAIN | {"code": "ACI 318M-19"}, {"axial-load-and-bending": 1 / (0.6 * 0.42 * 5), "shear": 0.1 / 0.33}),
        (SI_PLAIN | {"code": "ACI 318M-02"}, {"axial-load-and-bending": 1 / (0.55 * 5 / 12 * 5)}),
        (
            PLAIN | {"concrete": "{strength: 2.5 ksi, density: 100 pcf}"} | load("0 kip, Mx: {top: 30 kip-ft}"),
            {"axial-load-and-bending": 100 / (0.6 * 5 * 0.75 * 50), "phiVn": 0.6 * 4 / 3 * 0.75 * 0.05 * 720 * KIP},
        ),
    ],
)
def test_plain_concrete(solve, keys, expected):
    assert_gives(solve(**keys), expected)


def test_uplift_does_not_relieve_the_compressed_face(tmp_path):
    calc = compute(tmp_path, **PLAIN | load("-10 kip, Mx: 30 kip-ft")).calc
    face = next(step for step in items(calc, Step) if step.label.name == "compressed-face")
    assert face.result.value == approx([0.1 / (0.6 * 0.85 * 3)])


@pytest.mark.parametrize(("moment", "is_stretched"), [(41, False), (42, True)])  # P h/6 is 41.7 kip-ft
def test_tension_on_one_face_is_not_left_to_a_joint_in_silence(solve, moment, is_stretched):
    result = solve(**PLAIN | load(f"100 kip, Mx: {{bottom: {moment} kip-ft}}"))
    assert any(check["id"] == "overturning" for check in result["checks"]) == is_stretched


def test_a_shear_may_exceed_the_slope_of_its_moments_only_by_rounding(solve, refuse):
    assert checks(solve(**PLAIN | load("100 kip, Vy: 10.4 kip, Mx: {bottom: 50 kip-ft}")), "shear")
    assert "changes Mx by 53 kip·ft" in refuse(**PLAIN | load("100 kip, Vy: 10.6 kip, Mx: {bottom: 50 kip-ft}"))
