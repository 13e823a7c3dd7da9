"""Test shear against published results and hand arithmetic."""

import math

import pytest
from pytest import approx

from support.aci_clauses import name_of
from support.sheets import KIP, checks, failed

ROOT = math.sqrt(5000) / 1000  # ksi
D = 16 - 2.375  # in the plain column with #3 ties


def beam(b, h, d, fc, P=0, V=37.727, **keys):
    return {
        "section": f"{b} x {h} in",
        "concrete": f"{fc} ksi",
        "bars": f"{{size: #8, along_b: 2, along_h: 2, edge: {h - d} in}}",
        "ties": "0.5 in @ 6 in",
        "factored": f"{{U: {{P: {P} kip, Vy: {V} kip}}}}",
    } | keys


def test_etabs_beam(solve):
    result = solve(**beam(10, 16, 13.5, 4, code="ACI 318-14", ties=f"#3 @ {0.22 / 0.041} in"))
    assert [0.75 * result["values"][key] / KIP for key in ("Vc_y", "Vs_max_y")] == approx([12.807, 51.229], rel=1e-4)
    assert checks(result, "shear")[0]["ratio"] == approx(1, rel=0.005)


@pytest.mark.parametrize(("P", "phiVc"), [(0, 58.288), (20, 67.888)])
def test_mento(solve, P, phiVc):
    values = solve(**beam(10, 16, 13.8125, 4, P))["values"]
    assert [0.75 * values[key] / 1000 for key in ("Vc_y", "Vs_y")] == approx([phiVc, 180.959], rel=1e-4)


@pytest.mark.parametrize(("P", "Vc"), [(0, 35.273), (20, 36.242), (-12, 32.950), (-200, 0)])
def test_mccormac(solve, P, Vc):
    assert solve(**beam(14, 26, 23, 3, P, code="ACI 318-11"))["values"]["Vc_y"] / KIP == approx(Vc, rel=1e-4)


def test_pca_notes_lightweight_in_tension(solve):
    concrete = "{strength: 3.6 ksi, density: 115 pcf, lightweight: sand}"
    values = solve(**beam(10.5, 18, 16, 3.6, -26.7, code="ACI 318-11", concrete=concrete))["values"]
    assert 0.75 * values["Vc_y"] / KIP == approx(9.2, rel=0.005)


def sheared(solve, P=100, V="Vy: 10 kip", **keys):
    return solve(**{"ties": "#3 @ 6 in", "factored": f"{{U: {{P: {P} kip, {V}}}}}"} | keys)


@pytest.mark.parametrize(
    ("keys", "stress"),
    [
        ({}, 2 * ROOT + 100 / 1536),
        ({"P": 700}, 5 * ROOT),
        ({"P": 700, "concrete": "2.5 ksi"}, 2 * 0.05 + 0.05 * 2.5),
        ({"P": -300}, 0),
        ({"P": 0, "concrete": "14 ksi"}, 0.2),
        ({"P": 0, "concrete": "{strength: 5 ksi, density: 110 pcf}"}, 0.825 * 2 * ROOT),
        ({"P": 0, "concrete": "{strength: 5 ksi, density: 110 pcf}", "code": "ACI 318-14"}, 0.75 * 2 * ROOT),
        ({"P": 0, "ties": "#3 @ 16 in"}, 8 * math.sqrt(2 / (1 + D / 10)) * (2.37 / 16 / D) ** (1 / 3) * ROOT),
        ({"P": -1, "code": "ACI 318-25"}, 2 * ROOT - 1 / 1536),
    ],
)
def test_stress_in_the_concrete(solve, keys, stress):
    assert sheared(solve, **keys)["values"]["Vc_y"] / KIP == approx(stress * 16 * D)


def test_the_floor_of_2025(solve):
    thin = {"P": 0, "section": "48 x 48 in", "bars": "4 #8", "ties": "#3 @ 16 in", "code": "ACI 318-25"}
    assert sheared(solve, **thin)["values"]["Vc_y"] / KIP == approx(ROOT * 48 * 45.625)


def test_metric_constants(solve):
    column = {
        "section": "400 x 400 mm",
        "concrete": "36 MPa",
        "bars": "{size: 25 mm, count: 8, edge: 65 mm}",
        "ties": "10 mm @ 150 mm",
    }
    for code, stress in (("19", 0.17 * 6 + 1 / 6), ("14", 0.17 * 6 * (1 + 1 / 14)), ("02", 1 + 1 / 14)):
        values = solve(**column, code=f"ACI 318M-{code}", factored="{U: {P: 160 kN, Vy: 50 kN}}")["values"]
        assert values["Vc_y"] == approx(stress * 400 * 335)


def test_each_direction_has_its_own_depth_and_legs(solve):
    ties = "{size: #3, spacing: 6 in, legs: {parallel_to_b: 3, parallel_to_h: 2}}"
    values = sheared(solve, V="Vy: 9 kip, Vx: -9 kip", section="16 x 24 in", steel="80 ksi", ties=ties)["values"]
    assert (values["Vs_y"] / KIP, values["Vs_x"] / KIP) == approx((0.22 * 60 * 21.625 / 6, 0.33 * 60 * D / 6))


def test_a_circle_takes_the_resultant(solve):
    result = sheared(solve, 0, "Vx: 30 kip, Vy: 40 kip", section="{diameter: 20 in}", ties="#4 @ 6 in")
    assert checks(result, "shear")[0]["ratio"] == approx(50 / (0.75 * (2 * ROOT * 20 * 16 + 0.4 * 60 * 16 / 6)))


def test_the_section_limit(solve):
    check = checks(sheared(solve, 0, "Vy: 120 kip", ties="#5 @ 2 in"), "shear")[0]
    assert check["ratio"] == approx(120 / (0.75 * 10 * ROOT * 16 * 13.375))
    assert "larger" in check["reason"]


@pytest.mark.parametrize(
    ("V", "ties", "names"),
    [
        (11, "#3 @ 15 in", set()),  # below half of φVc = 11.56 kip
        (12, "#3 @ 15 in", {"spacing-for-shear-along-y"}),
        (12, "#3 @ 16 in", {"spacing-for-shear-along-y", "least-shear-steel-along-y"}),
        (60, "#4 @ 6 in", set()),
        (72, "#4 @ 4 in", {"spacing-for-shear-along-y"}),  # Vs passes 4√f′c b d, so d/4
    ],
)
def test_least_steel_and_spacing(solve, V, ties, names):
    result = sheared(solve, 0, f"Vy: {V} kip", ties=ties)
    assert {name_of(check) for check in result["checks"] if not check["ok"]} == names


@pytest.mark.parametrize(
    ("x", "y", "code", "ok"),
    [(0.8, 0.8, "19", False), (0.7, 0.7, "19", True), (0.99, 0.5, "19", True), (0.8, 0.8, "14", True)],
)
def test_the_biaxial_rule(solve, x, y, code, ok):
    strength = 0.75 * (2 * ROOT * 16 * D + 0.22 * 60 * D / 6)
    result = sheared(solve, 0, f"Vx: {x * strength} kip, Vy: {y * strength} kip", code=f"ACI 318-{code}")
    assert failed(result) == (set() if ok else {"shear"})


def test_shear_governs_a_pass_when_it_is_the_larger(solve):
    assert sheared(solve, V="Vy: 40 kip")["governing"]["id"] == "shear"


def test_an_absent_shear_comes_from_the_end_moments(solve):
    cases = "{D: {P: 50 kip, Mx: {top: 60 kip-ft, bottom: -30 kip-ft}}, L: {Mx: {top: 500 kip-in}, Vy: -4 kip}}"
    result = solve(loads=cases, length="{about_x: 9 ft, about_y: 3 ft}")
    assert result["values"]["Vu_y"] / KIP == approx(1.2 * 10 + 1.6 * 4)
    assert not any("shear" in topic for topic in result["not_checked"])


@pytest.mark.parametrize(
    "keys",
    [
        {"length": "10 ft"},
        {"factored": "{U: {Mx: {top: 60 kip-ft, bottom: -30 kip-ft}}}"},
        {"factored": "{U: {Vy: 900 kip}}", "skip": "[slenderness, shear]"},
    ],
)
def test_a_shear_that_is_unknown_or_skipped_is_listed(solve, keys):
    result = solve(**keys)
    assert "shear" in result["not_checked"]
    assert not checks(result, "shear")


def test_a_shear_typed_with_the_wrong_sign_cancels_nothing(solve):
    dead = "Mx: {top: 60 kip-ft, bottom: -60 kip-ft}"
    live = "Mx: {top: 90 kip-ft, bottom: -90 kip-ft}"
    result = solve(loads=f"{{D: {{{dead}, Vy: 24 kip}}, L: {{{live}}}}}", length="5 ft")
    assert result["values"]["Vu_y"] / KIP == approx(1.2 * 24 + 1.6 * 36)
    assert "along y under D is inconsistent" in " ".join(result["warnings"])


@pytest.mark.slow
def test_a_known_shear_is_checked_although_another_cases_is_unknown(solve):
    result = solve(loads="{D: {P: 50 kip, Mx: 9 kip-ft}, W: {Vy: 300 kip}}")
    assert "shear" in failed(result)
    assert "shear along y" in result["not_checked"]


@pytest.mark.parametrize("V", [15, 50, 85, 110])
@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"code": "ACI 318M-14", "bars": "8 x 25 mm"},
        {"section": "{diameter: 20 in}", "spiral": "auto", "ties": None},
    ],
)
def test_automatic_hoops_meet_shear_and_paste_back(solve, V, keys):
    column = {"V": f"Vy: {V} kip", "ties": "auto"} | keys
    chosen = sheared(solve, **column)
    assert chosen["verdict"] == "pass"
    assert sheared(solve, **column | chosen["design"])["checks"] == chosen["checks"]


@pytest.mark.slow
def test_automatic_ties_are_no_closer_than_needed(solve):
    assert sheared(solve, 0, "Vy: 20 kip", ties="auto")["design"] == {"ties": "#3 @ 6 in"}  # d/2 = 6.8 in
    assert "shear" in failed(sheared(solve, 0, "Vy: 200 kip", ties="auto"))
