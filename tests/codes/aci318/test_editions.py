"""Test the rules that differ from one edition of ACI 318 to the next."""

import math

import pytest
from pytest import approx

from calcsheets.calc.record import Step

from support.aci_clauses import name_of
from support.aci_examples import SMALL, TEACHING_C, TEACHING_D, TEACHING_E, control_points
from support.sheets import BRACED, IN, KIP, KIP_FT, checks, compute, failed, items
from support.sway_frames import EACH_PC, load, storey

YEARS = ["99", "02", "05", "08", "11", "14", "19", "25"]


def steps(tmp_path, **keys):
    return {
        step.result.symbol: step.result.value for step in items(compute(tmp_path, illustrated=True, **keys).calc, Step)
    }


@pytest.mark.parametrize("year", YEARS)
def test_a_column_from_an_old_chart_fails_since_2002(solve, year):
    assert solve(**TEACHING_C, code=f"ACI 318-{year}")["ratio"] == approx(0.994 if year == "99" else 1.070, abs=0.002)


@pytest.mark.slow
def test_etabs_ray(solve, tmp_path):
    column = {
        "code": "ACI 318-14",
        "section": "14 x 22 in",
        "concrete": "4 ksi",
        "bars": "{size: #9, along_b: 4, along_h: 2, edge: 2.5 in}",
    }
    found = steps(tmp_path, **column, factored="{U: {P: 398.4 kip, Mx: 332 kip-ft}}")
    assert found["D/C"] == approx(1.000, abs=0.002)
    assert [found["c"] / IN, found["P_n"] / KIP, found["M_nx"] / KIP_FT] == approx([13.45, 612.9, 510.8], rel=0.001)


@pytest.mark.slow
def test_structurepoint_sway_column_at_its_axial_load(tmp_path):
    column = {"section": "18 x 18 in", "concrete": "4 ksi", "bars": "{size: #6, count: 8, edge: 2.5 in}"}
    found = steps(tmp_path, **column, factored="{U: {P: 381.8 kip, Mx: 178.81 kip-ft}}")
    assert (found["D/C"], found["c"] / IN) == approx((1, 10.679), rel=0.0002)


@pytest.mark.slow
@pytest.mark.parametrize(("Z", "Pn", "Mn"), [(1, 416.8, 385.8), (2, 246.3, 338.8), (4, 44.2, 257.6)])
def test_wights_nominal_points(tmp_path, Z, Pn, Mn):
    bars = "{size: #9, along_b: 4, along_h: 2, edge: 2.5 in}"
    found = steps(tmp_path, bars=bars, factored=f"{{U: {{P: {Pn / 2} kip, Mx: {Mn / 2} kip-ft}}}}")
    assert (found["P_n"] / KIP, found["M_nx"] / KIP_FT, found["ε_t"]) == approx((Pn, Mn, Z * 60 / 29_000), rel=0.001)


@pytest.mark.slow
def test_tension_control_starts_at_a_fixed_strain_up_to_2014(tmp_path):
    points = control_points(tmp_path, code="ACI 318-14", bars="{size: #9, along_b: 4, along_h: 2, edge: 2.5 in}")
    assert points["Tension-controlled limit"][3:] == approx([175.09, 288.06], abs=0.0051)


@pytest.mark.parametrize(("year", "phi"), [("19", 0.9), ("25", 0.832), ("99", 0.7)])
def test_phi_at_the_tension_controlled_limit(solve, year, phi):
    result = solve(**TEACHING_D | {"factored": "{U: {P: 208.0 kip, Mx: 280.3 kip-ft}}"}, code=f"ACI 318-{year}")
    assert 1 / result["ratio"] == approx(phi, abs=0.0006)


@pytest.mark.slow
def test_phi_rose_with_falling_axial_load_in_1999(tmp_path):
    found = steps(tmp_path, code="ACI 318-99", factored="{U: {P: 30 kip, Mx: 100 kip-ft}}")
    assert 0.7 < found["φ"] < 0.9
    assert found["φ"] == approx(0.9 - 0.2 * found["φ"] * found["P_n"] / KIP / 128)
    assert steps(tmp_path, code="ACI 318-99", factored="{U: {Mx: 100 kip-ft}}")["φ"] == 0.9


@pytest.mark.parametrize(("year", "phi"), [(year, 0.70 if year in ("02", "05") else 0.75) for year in YEARS])
def test_phi_with_a_spiral(solve, year, phi):
    values = solve(code=f"ACI 318-{year}", section="{diameter: 20 in}", spiral="auto")["values"]
    assert values["phiPn_max"] == approx(0.85 * phi * values["Po"])


@pytest.mark.parametrize(
    ("year", "case", "loads"),
    [
        ("99", "W", [77, 92.25, 103, 117.75, 140]),
        ("99", "E", [75.7, 90.975, 104.3, 119.025, 140]),
        ("99", "S", [117.75, 140, 157]),
        ("08", "W", [74, 104, 106, 112, 128, 136, 140]),
        ("11", "W", [80, 100, 110, 115, 125, 130, 140]),
        ("19", "S", [122, 125, 136, 140]),
        ("25", "S", [121.5, 123, 130, 140]),
    ],
)
def test_load_factors(solve, year, case, loads):
    result = solve(code=f"ACI 318-{year}", loads=f"{{D: {{P: 100 kip}}, {case}: {{P: 10 kip}}}}")
    assert {round(each["P"] / KIP, 6) for each in result["loads"]} == set(loads)


@pytest.mark.parametrize("year", YEARS)
def test_a_sheets_signs_never_change_but_the_printed_one_does(solve, tmp_path, year):
    column = SMALL | {"factored": TEACHING_E, "code": f"ACI 318-{year}"}
    result = solve(**column)
    assert (result["values"]["Cm_x"], result["values"]["delta_x"]) == approx((0.911, 1.597), rel=0.001)
    assert ("second_order_limit" in failed(result)) == (year in ("08", "11", "14", "19"))
    first = next(step for step in items(compute(tmp_path, **column).calc, Step) if "single" in step.title)
    assert first.result.value[0] / KIP_FT == approx(-35 if year in ("14", "19", "25") else 35)


@pytest.mark.parametrize(("year", "Cm"), [("05", 0.4), ("08", 0.2)])
def test_the_floor_on_Cm(solve, year, Cm):
    loads = "{U: {P: 100 kip, Mx: {top: 50 kip-ft, bottom: -50 kip-ft}}}"
    assert solve(**SMALL | {"length": "15 ft"}, code=f"ACI 318-{year}", factored=loads)["values"]["Cm_x"] == approx(Cm)


def test_slenderness_of_at_most_100(solve):
    column = BRACED | {"length": "39 ft", "factored": "{U: {P: 20 kip}}"}
    assert failed(solve(**column, code="ACI 318-05")) == {"slenderness_limit"}
    assert not failed(solve(**column, code="ACI 318-08"))


@pytest.mark.slow
def test_stability_under_gravity_up_to_2005(solve):
    gravity = load(sway=(0, 0), name="G")
    result = solve(**storey(load(), gravity, code="ACI 318-05"))
    (check,) = (each for each in checks(result, "stability") if "gravity" in name_of(each))
    assert (check["ok"], check["load"], check["ratio"]) == (False, "G", approx(2 * 2220 / (3 * EACH_PC) / 0.6))
    assert "stability" not in failed(solve(**storey(load(), gravity, code="ACI 318-08")))
    assert "gravity stability" in solve(**storey(code="ACI 318-05"))["not_checked"]


def test_up_to_2005_only_a_very_slender_sway_column_bows(solve):
    single = load(rest=(100, 100), sway=(0, 0))
    # 35 / √(720 / (4 × 324)) = 46.96, which is 20.3 ft
    for length, is_magnified in (("20 ft", False), ("21 ft", True)):
        assert (
            "Pc_x" in solve(**storey(single, code="ACI 318-05", sway="{Q: 0.1}", length=length))["values"]
        ) == is_magnified


def test_limits_on_steel(solve):
    assert failed(solve(steel="100 ksi", code="ACI 318-14")) == {"materials"}
    spiral = {"section": "{diameter: 20 in}", "steel": "{fy: 60 ksi, fyt: 100 ksi}", "spiral": "#3 @ 2.5 in"}
    assert [failed(solve(**spiral, code=f"ACI 318-{year}")) for year in ("02", "05")] == [{"spiral"}, set()]


def test_clause_numbers(solve):
    found = [checks(solve(code=f"ACI 318-{year}"), "cover")[0]["clause"] for year in ("11", "14", "19")]
    assert found == ["7.7.1", "Table 20.6.1.3.1", "Table 20.5.1.3.1"]


@pytest.mark.parametrize("year", YEARS)
def test_a_metric_twin_has_its_own_constants(solve, year):
    column = BRACED | {"section": "400 x 400 mm", "concrete": "35 MPa", "steel": "420 MPa", "bars": "8 #25"}
    result = solve(**column, code=f"ACI 318M-{year}", factored="{U: {P: 1000 kN}}")
    found = [result["values"][key] for key in ("Ec", "beta1", "Ast", "M2min_x")]
    assert found == approx([4700 * math.sqrt(35), 0.8, 8 * 510, 27e6])
    assert (result["design"], result["verdict"]) == ({"ties": "10 mm @ 400 mm"}, "pass")


def test_a_bar_number_that_could_be_millimetres(solve, refuse):
    assert "could mean millimetres" in refuse(code="ACI 318M-19", bars="8 #10")
    assert solve(code="ACI 318M-19", bars="8 #8")["values"]["Ast"] == approx(6.32 * IN**2)
    assert "could mean millimetres" in refuse(code="ACI 318M-19", bars="8 #9", ties="#10 @ 200 mm")
    assert "soft-metric" in refuse(bars="8 #25")
    assert solve(code="ACI 318M-19", bars="8 #8 US")["values"]["Ast"] == approx(6.32 * IN**2)


def test_refined_stiffness_came_in_2008(refuse):
    assert "no 'refined' stiffness" in refuse(**BRACED, code="ACI 318-05", stiffness="refined")
