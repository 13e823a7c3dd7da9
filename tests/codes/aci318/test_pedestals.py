"""Test pedestals against hand arithmetic."""

import pytest

from support.pages import page_of
from support.readback import read_back
from support.sheets import BRACED, IS_456, checks, failed

PLAIN = {"concrete": "3 ksi", "section": "24 x 30 in", "bars": "none", "steel": None, "skip": None, "length": "5 ft"}
REINFORCED = {"pedestal": "true", "skip": None, "length": "4 ft"}


def ratio(result, id):
    return checks(result, id)[0]["ratio"]


@pytest.mark.parametrize(("code", "phi"), [("19", 0.60), ("08", 0.60), ("05", 0.55), ("02", 0.55), ("99", 0.65)])
def test_plain_axial_strength_and_bearing(solve, code, phi):
    # Pn = 0.60(3)(720)(1 - (60/768)^2) = 1288.09 kip; Bn = 0.85(3)(720) = 1836 kip
    result = solve(**PLAIN, code=f"ACI 318-{code}", factored="{U: {P: 500 kip}}")
    assert (result["ratio"], ratio(result, "bearing")) == pytest.approx(
        (500 / phi / 1288.09, 500 / phi / 1836), rel=1e-5
    )


def test_the_compressed_face_governs_a_heavy_load_and_the_other_a_light_one(solve):
    # Sx = 3600 and Sy = 2880 in3, so at the bottom the bending stress is 0.2 + 0.1 ksi.
    moments = "Mx: {top: 10 kip-ft, bottom: -60 kip-ft}, My: {bottom: 24 kip-ft}"
    result = solve(**PLAIN, factored=f"{{A: {{P: 500 kip, {moments}}}, B: {{P: 72 kip, {moments}}}}}")
    expected = [500 / 772.854 + 0.3 / 1.53, 0.2 / (0.6 * 5 * 3000**0.5 / 1000)]
    assert [each["ratio"] for each in result["loads"]] == pytest.approx(expected, rel=1e-5)
    assert failed(result) == {"strength"} and result["loads"][1]["at"] == "bottom"


def test_plain_shear(solve):
    result = solve(**PLAIN, factored="{U: {P: 100 kip, Vx: 12 kip, My: {bottom: 60 kip-ft}, Mx: {bottom: 80 kip-ft}}}")
    assert ratio(result, "shear") == pytest.approx(20 / 31.5488, rel=1e-5)  # 0.6(4/3)(54.772)(720)


def test_a_round_plain_pedestal_in_metric(solve):
    # Sm = 21.206e6 mm3 and Ag = 282,743 mm2; the face cracks at 0.6(0.42)(5) = 1.26 MPa.
    keys = PLAIN | {"code": "ACI 318M-19", "concrete": "25 MPa", "section": "{diameter: 600 mm}"}
    result = solve(**keys, factored="{U: {P: 100 kN, Mx: 18 kNm, My: 24 kNm}}")
    assert result["ratio"] == pytest.approx((1.41471 - 0.35368) / 1.26, rel=1e-4)


@pytest.mark.parametrize(
    ("length", "faults"), [("6 ft", set()), ("6.1 ft", {"pedestal"}), ("70 ft", {"pedestal", "strength"})]
)
def test_a_plain_member_that_is_too_tall_fails(solve, length, faults):
    assert failed(solve(**PLAIN | {"length": length}, factored="{U: {P: 100 kip}}")) == faults


def test_plain_concrete_holds_no_uplift(solve):
    assert failed(solve(**PLAIN, factored="{U: {P: 100 kip}, W: {P: -1 kip}}")) == {"uplift"}


@pytest.mark.parametrize(
    ("plate", "area"),
    [("6 x 6 in", 72), ("12 x 10 in", 160), ("16 x 8 in", 128), ("{diameter: 10 in}", 78.5398 * 1.6)],
)
def test_bearing_gains_only_from_concrete_on_all_sides(solve, plate, area):
    result = solve(**REINFORCED | {"pedestal": f"{{plate: {plate}}}"}, factored="{U: {P: 300 kip}}")
    assert ratio(result, "bearing") == pytest.approx(300 / (0.65 * 0.85 * 5 * area), rel=1e-5)


@pytest.mark.slow
def test_bars_are_not_wasted_on_a_failure_in_bearing(solve):
    result = solve(**REINFORCED | {"pedestal": "{plate: 6 x 6 in}"}, bars="auto", factored="{U: {P: 300 kip}}")
    assert failed(result) == {"bearing"} and result["values"]["rho"] < 0.011


def test_a_tall_reinforced_pedestal_must_be_worked_as_a_column(solve):
    assert failed(solve(**REINFORCED)) == set()
    assert failed(solve(**REINFORCED | {"length": "5 ft"})) == {"pedestal"}
    column = solve(**REINFORCED | BRACED)
    assert failed(column) == set() and "slenderness_x" in column["values"]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (PLAIN | {"factored": "{U: {P: 20 kip, Vx: 20 kip}}"}, "changes My by 100 kip·ft"),
        (REINFORCED | {"factored": "{U: {Vy: 5 kip, Mx: 9 kip-ft}}"}, "changes Mx by 20 kip·ft"),
        (PLAIN | {"pedestal": "false"}, "Only a pedestal"),
        (PLAIN | {"length": None}, "'length' is missing"),
        (PLAIN | {"ties": "#3 @ 9 in"}, "no bars"),
        (PLAIN | {"exposure": "cast against soil"}, "less than the actual thickness"),
        (PLAIN | {"pedestal": "{plate: 26 x 10 in}"}, "beyond the edge"),
        (PLAIN | {"section": "{shape: L, b: 30 in, h: 30 in, thickness: 12 in}"}, "rectangular or circular"),
        (IS_456 | {"bars": "none"}, "only under ACI 318"),
        (IS_456 | {"pedestal": "true"}, "only under ACI 318"),
    ],
)
def test_refusals(refuse, keys, words):
    assert words in refuse(**keys)


@pytest.mark.slow
@pytest.mark.parametrize("keys", [PLAIN, PLAIN | {"section": "{diameter: 30 in}", "code": "ACI 318M-99"}, REINFORCED])
def test_every_printed_line_gives_its_result(tmp_path, keys):
    loads = "{D: {P: 90 kip, My: 3 kip-ft}, W: {P: 100 kip, Mx: {bottom: 30 kip-ft}}}"
    assert read_back(page_of(tmp_path, **keys | {"pedestal": "{plate: 12 x 10 in}"}, loads=loads)) > 9
