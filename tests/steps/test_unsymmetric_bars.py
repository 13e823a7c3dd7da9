"""Slender columns with unsymmetric bars, against the stiffness centroid worked by hand. In N and mm."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from support.figures import assert_figures, bars_at, load, said, worked
from support.pages import page_of
from support.readback import read_back
from support.sheets import EN_1992, IS_456, failed

HEAVY, LIGHT = 4 * pi * 16**2, 2 * pi * 8**2
ES, ECD = 200_000, 22_000 * 3.8**0.3 / 1.2


def unequal_faces(side=1, length=8, turned=False):
    """Four 32 mm bars at 91 mm from the centre, and two 16 mm bars at 99 mm on the other side."""

    def at(*points):
        return [(side * y, x) if turned else (x, side * y) for x, y in points]

    heavy = bars_at(32, *at((-141, 91), (-47, 91), (47, 91), (141, 91)))
    light = bars_at(16, *at((-149, -99), (149, -99)))
    slender, short = ("y", "x") if turned else ("x", "y")
    return {
        "section": "300 x 400 mm" if turned else "400 x 300 mm",
        "bars": f"[{heavy}, {light}]",
        "length": f"{{about_{slender}: {length} m, about_{short}: 2 m}}",
    }


def eurocode(keys):
    return EN_1992 | {"creep": "{effective: 1.5}"} | keys


def by_hand(N, length):
    """Return the offset of the stiffness centroid, the buckling load and the magnifier."""
    k2 = min(N / (120_000 * 20) * (length / (300 / sqrt(12))) / 170, 0.2)
    modulus = sqrt(30 / 20) * k2 / 2.5 * ECD
    EA = modulus * 120_000 + ES * (HEAVY + LIGHT)
    offset = ES * (HEAVY * 91 - LIGHT * 99) / EA
    concrete = modulus * (400 * 300**3 / 12 + 120_000 * offset**2)
    NB = pi**2 * (concrete + ES * (HEAVY * (91 - offset) ** 2 + LIGHT * (99 + offset) ** 2)) / length**2
    return offset, NB, 1 + pi**2 / 8 / (NB / N - 1)


def test_the_buckling_load_is_that_about_the_stiffness_centroid(solve):
    result = solve(**eurocode(unequal_faces() | load(1050)))
    assert by_hand(1050e3, 8000)[:2] == approx((48.4, 938e3), rel=1e-3)
    assert result["values"]["Pc_x"] == approx(by_hand(1050e3, 8000)[1])
    assert "stability" in failed(result)


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("side", [1, -1])
def test_the_offset_bends_the_column_towards_its_light_side(tmp_path, side, turned):
    actions = worked(tmp_path, **eurocode(unequal_faces(side, turned=turned) | load(500))).actions
    offset, _, delta = by_hand(500e3, 8000)
    moment = actions.My if turned else actions.Mx
    assert moment[0] == approx(-side * 500e3 * (delta * (offset + 8000 / 400) - offset))


def test_a_favourable_offset_is_ignored(tmp_path):
    actions = worked(tmp_path, **eurocode(unequal_faces() | load(300, Mx=30))).actions
    assert actions.Mx[0] == approx(by_hand(300e3, 8000)[2] * (30e6 + 300e3 * 20))


def test_in_sway_the_larger_end_moment_is_magnified_with_the_offset(tmp_path):
    keys = unequal_faces() | load(400, Mx=(-10, 5)) | {"frame": "sway", "k": 1, "imperfection": "simplified"}
    offset, _, delta = by_hand(400e3, 8000)
    expected = 400e3 * offset - delta * (10e6 + 400e3 * (offset + 20))
    assert worked(tmp_path, **eurocode(keys)).actions.Mx[0] == approx(expected)


def test_the_offset_can_make_a_column_in_double_curvature_slender(tmp_path):
    calc = worked(tmp_path, **eurocode(unequal_faces(length=4.5) | load(1500, Mx=(45, -45))))
    offset, _, delta = by_hand(1500e3, 4500)
    constant = 1500e3 * (offset + 4500 / 400)
    ratio = (constant - 45e6) / (constant + 45e6)
    without_offset = (1500e3 * 4500 / 400 - 45e6) / (1500e3 * 4500 / 400 + 45e6)
    assert_figures(calc, {"r_m0,y": without_offset, "r_m,y": ratio, "short-or-slender": True})
    assert calc.actions.Mx[0] == approx(1500e3 * offset - delta * (constant + 0.2 * 45e6))


DIAGONAL = {
    "bars": f"[{bars_at(32, (-150, -150), (150, 150))}, {bars_at(12, (-150, 150), (150, -150))}]",
    "length": "9 m",
}
CORNER = {
    "section": "400 x 500 mm",
    "bars": f"[{bars_at(32, (150, 200))}, {bars_at(16, (-150, 200), (150, -200), (-150, -200))}]",
    "length": "9 m",
}
ELL_BARS = [(50, 50), (550, 50), (550, 200), (200, 200), (200, 550), (50, 550)]
ELL = {
    "section": "{polygon: [[0, 0], [600, 0], [600, 250], [250, 250], [250, 600], [0, 600]], unit: mm}",
    "bars": bars_at(25, *ELL_BARS),
    "length": "12 m",
}
MODULUS = sqrt(30 / 20) * 0.2 / 2.5 * ECD  # where k2 is at its limit


def test_heavy_bars_on_one_diagonal_buckle_about_that_diagonal(solve):
    values = solve(**eurocode(DIAGONAL | load(1500)))["values"]
    assert values["EI_x"] == approx(MODULUS * 400**4 / 12 + ES * 2 * pi * 6**2 * (150 * sqrt(2)) ** 2)


def test_a_heavy_corner_bar_couples_the_two_axes(solve):
    points = np.array([(150, 200), (-150, 200), (150, -200), (-150, -200), (0, 0)])
    weights = np.array([ES * pi * 16**2, *[ES * pi * 8**2] * 3, MODULUS * 200_000])
    (about_y, product), (_, about_x) = np.cov(points.T, aweights=weights, bias=True) * weights.sum()
    about_x += MODULUS * 400 * 500**3 / 12
    about_y += MODULUS * 500 * 400**3 / 12
    share = 1 - product / sqrt(about_x * about_y)
    values = solve(**eurocode(CORNER | load(2400)))["values"]
    assert (values["EI_x"], values["EI_y"]) == approx((share * about_x, share * about_y))


def test_a_skew_polygon_takes_the_bars_about_their_own_centroid(solve):
    values = solve(**eurocode(ELL | load(2400)))["values"]
    minimum = np.linalg.eigvalsh(np.cov(np.transpose(ELL_BARS), bias=True))[0] * 6 * pi * 12.5**2
    assert values["Ise_x"] == approx(minimum)


def test_is_456_applies_the_additional_moment_against_a_small_first_order_moment(tmp_path):
    keys = IS_456 | unequal_faces(length=3.25) | {"frame": "{about_x: sway, about_y: braced}", "k": "{about_x: 1.2}"}
    additional = 1500e3 * 300 / 2000 * (3900 / 300) ** 2
    # An eccentricity of 22 mm exceeds the minimum of 20 mm, but lies short of the bars' centroid at 70 mm.
    assert worked(tmp_path, **keys | load(1500, Mx=33)).actions.Mx[0] == approx(33e6 - additional)
    assert worked(tmp_path, **keys | load(1500, Mx=120)).actions.Mx[0] == approx(120e6 + additional)


@pytest.mark.slow
@pytest.mark.parametrize(
    "keys",
    [
        eurocode(unequal_faces() | load(500, Mx=(5, -10))),
        eurocode(CORNER | {"factored": "{U: {P: 500 kN, My: 9 kN-m}, T: {P: -50 kN}}"}),
        eurocode(ELL | load(900)),
        IS_456 | unequal_faces(length=4) | load(1500, Mx=33),
    ],
)
def test_the_working_reads_back(tmp_path, keys):
    assert read_back(page_of(tmp_path, **keys)) > 40


@pytest.mark.parametrize(("length", "is_stated"), [("8 m", True), ("2 m", False)])
def test_a_slender_circle_states_that_both_second_order_moments_act(tmp_path, length, is_stated):
    keys = {"section": "{diameter: 400 mm}", "bars": "6 x 32 mm", "length": length} | load(620, Mx=40)
    assert ("more conservative than checking a single plane" in said(worked(tmp_path, **eurocode(keys)))) == is_stated


def test_a_slender_aci_column_with_unsymmetric_bars_is_warned_of(solve):
    # 0.2 Ec is 721 ksi, and the bars have 5.08 and 0.62 in² at 3 in from the centroid.
    def bars(bottom):
        top = "{size: #10, at: [[-5, 3], [-2, 3], [2, 3], [5, 3]], unit: in}"
        return f"[{top}, {{size: {bottom}, at: [[-5, -3], [5, -3]], unit: in}}]"

    keys = {"concrete": "4 ksi", "section": "16 x 12 in", "skip": None, "frame": "braced", "length": "20 ft"}
    EA, first, EI = 721 * 192 + 29_000 * 5.7, 29_000 * 3 * (5.08 - 0.62), 721 * 2304 + 29_000 * 5.7 * 9
    assert f"{first**2 / EA / EI:.0%} lower" in " ".join(solve(**keys, bars=bars("#5"))["warnings"])
    assert "not symmetric" not in " ".join(solve(**keys | {"length": "4 ft"}, bars=bars("#5"))["warnings"])
