"""Torsion under each code. Expected values are hand arithmetic, unless a source is named."""

import math

import pytest

from calcsheets.calc.labels import slug

from support.sheets import EN_1992, IN, IS_456, KIP, KIP_FT, checks, compute, failed, write

KN_M = 1e6
L_SHAPE = {"section": "{shape: L, b: 700 mm, h: 700 mm, thickness: 300 mm}", "bars": "16 x 20 mm"}
ACI = {"concrete": "4 ksi", "section": "24 x 24 in", "bars": "12 #9", "ties": "#4 @ 5 in"}


def result_of(tmp_path, load, **keys):
    page = compute(tmp_path, **keys | {"factored": f"{{U: {{{load}}}}}"})
    assert page.problems == []
    return page.result()


def ratios(result):
    return {check.get("name") or slug(check["title"]): check["ratio"] for check in result["checks"]}


@pytest.mark.parametrize(
    ("code", "P", "threshold"),
    [("ACI 318-19", 0, 7.906), ("ACI 318-19", 400, 17.59), ("ACI 318-99", 400, 7.906 * 0.85 / 0.75)],
)
def test_the_aci_threshold(tmp_path, code, P, threshold):
    result = result_of(tmp_path, f"P: {P} kip, T: -5 kip-ft", code=code, concrete="4 ksi", section="20 x 20 in")
    assert [check["ratio"] for check in checks(result, "torsion")] == pytest.approx([5 / threshold], rel=3e-4)
    assert "torsion" not in result["not_checked"] and result["values"]["torsion"] == pytest.approx(5 * KIP_FT)


def test_the_metric_threshold_of_a_hollow_lightweight_section_takes_its_gross_area(tmp_path):
    keys = {
        "code": "ACI 318M-14",
        "concrete": "{strength: 36 MPa, density: 1800 kg/m3, lightweight: sand}",
        "section": "{shape: hollow, b: 1000 mm, h: 1000 mm, thickness: 200 mm}",
        "bars": "24 x 20 mm",
    }
    threshold = 0.083 * 0.85 * 6 * 640_000**2 / 4000 * math.sqrt(1 + 1e6 / (0.33 * 640_000 * 0.85 * 6))
    assert result_of(tmp_path, "P: 1000 kN, T: 1 kN-m", **keys)["values"]["Tth"] == pytest.approx(threshold)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("code", "side", "tensile"), [(EN_1992, 400, 0.7 * 0.3 * 30 ** (2 / 3) / 1.5), (IS_456, 450, 0.22 * 5)]
)
def test_the_other_codes_take_a_quarter_of_the_cracking_torsion(tmp_path, code, side, tensile):
    for P, gain in ((0, 1), (-100e3, math.sqrt(1 - 100e3 / side**2 / tensile)), (2000e3, 2)):
        result = result_of(tmp_path, f"P: {P:.0f} N, T: 1 kN-m", **code)
        assert result["values"]["Tth"] == pytest.approx(0.25 * gain * tensile * side**3 / 4)


@pytest.mark.parametrize("code", [{}, EN_1992, IS_456])
def test_zero_torsion_passes_even_where_tension_leaves_no_threshold(tmp_path, code):
    result = result_of(tmp_path, "P: -700 kN, T: 0 kN-m", **code | L_SHAPE)
    assert [check["ok"] for check in checks(result, "torsion")] == [True]
    assert "torsion" not in result["not_checked"]


@pytest.mark.slow
@pytest.mark.parametrize("code", [{}, EN_1992, IS_456])
def test_another_shape_fails_above_the_threshold_unless_torsion_is_skipped(tmp_path, code):
    load = "P: 900 kN, T: 90 kN-m"
    result = result_of(tmp_path, load, **code | L_SHAPE)
    assert failed(result) == {"torsion"} and "skip: [torsion]" in checks(result, "torsion")[0]["reason"]
    result = result_of(tmp_path, load, **code | L_SHAPE | {"skip": "[slenderness, torsion]"})
    assert result["verdict"] == "pass" and "torsion" in result["not_checked"]


@pytest.mark.parametrize(
    "keys",
    [
        {"bars": "none", "steel": None, "length": "3 ft", "skip": None},
        {
            "code": "ACI 318-14",
            "composite": "{shape: tube, thickness: 0.6 in, Fy: 46 ksi}",
            "bars": None,
            "steel": None,
        },
    ],
)
def test_a_section_without_ties_is_held_to_the_threshold(tmp_path, keys):
    assert failed(result_of(tmp_path, "P: 50 kip, T: 1 kip-ft", **keys)) == set()
    assert failed(result_of(tmp_path, "P: 50 kip, T: 30 kip-ft", **keys)) == {"torsion"}


def test_unknown_torsion_is_listed(tmp_path):
    result = result_of(tmp_path, "P: 300 kip")
    assert "torsion" in result["not_checked"] and checks(result, "torsion") == []


def test_service_torsions_are_combined(tmp_path):
    page = compute(tmp_path, loads="{D: {P: 100 kip, T: 2 kip-ft}, L: {P: 50 kip}, W: {T: -3 kip-ft}}")
    assert page.result()["values"]["torsion"] == pytest.approx((1.2 * 2 + 3) * KIP_FT)


def test_aci_torsion_with_shear_in_a_rectangle(tmp_path):
    result = result_of(tmp_path, "P: 200 kip, Vy: 60 kip, T: 80 kip-ft", **ACI)
    Aoh, ph, d, root = 20.5**2, 82, 21.436, math.sqrt(4000) / 1000
    At = 960 * 5 / (2 * 0.75 * 0.85 * Aoh * 60)
    vc = 2 * root + 200 / (6 * 576)
    stress = math.hypot(60 / (24 * d), 960 * ph / (1.7 * Aoh**2))
    found = ratios(result)
    assert found["torsion"] == pytest.approx(At / 0.2)
    assert found["section-limit-for-torsion-with-shear-along-y"] == pytest.approx(stress / (0.75 * (vc + 8 * root)))
    assert found["shear-along-y"] == pytest.approx(60 / (0.75 * (vc * 24 * d + (0.4 - 2 * At) * 60 * d / 5)))
    assert found["spacing-for-torsion"] == pytest.approx(5 / (ph / 8))
    assert found["bar-spacing-for-torsion"] == pytest.approx((24 - 2 * 2.564) / 3 / 12)
    assert found["bar-size-for-torsion"] == pytest.approx(0.042 * 5 / 1.128)
    assert result["values"]["Al"] == pytest.approx(At / 5 * ph * IN**2)
    assert result["verdict"] == "pass" and result["governing"]["id"] == "torsion"


def test_aci_minimum_longitudinal_reinforcement_for_torsion(tmp_path):
    result = result_of(tmp_path, "P: 0 kip, T: 15 kip-ft", **ACI)
    minimum = 5 * math.sqrt(4000) * 576 / 60_000 - 25 * 24 * 82 / 60_000
    assert result["values"]["Al"] == pytest.approx(minimum * IN**2)


def test_bars_that_resist_torsion_are_not_counted_in_tension(tmp_path):
    Al = 960 * 82 / (2 * 0.75 * 0.85 * 20.5**2 * 60)
    result = result_of(tmp_path, "P: -600 kip, T: 80 kip-ft", **ACI)
    assert result["ratio"] == pytest.approx(600 / (0.9 * 60 * 12))
    assert ratios(result)["axial-load-and-bending-with-torsion"] == pytest.approx(600 / (0.9 * 60 * (12 - Al)))
    assert failed(result) == {"torsion"}


def test_aci_torsion_in_a_circle(tmp_path):
    result = result_of(tmp_path, "P: 200 kip, T: 60 kip-ft", **ACI | {"section": "{diameter: 24 in}"})
    assert result["values"]["phiTn"] == pytest.approx(0.75 * 2 * 0.85 * math.pi * 20.5**2 / 4 * 0.2 * 60 / 5 * KIP * IN)


def test_torsion_takes_its_share_of_the_hoops_from_the_earthquake_shear(tmp_path):
    keys = ACI | {"seismic": "special", "length": "12 ft", "ties": "{size: #4, spacing: 4 in, legs: 4}"}
    At = 960 * 4 / (2 * 0.75 * 0.85 * 20.5**2 * 60)
    values = result_of(tmp_path, "P: 400 kip, T: 80 kip-ft", **keys)["values"]
    assert values["Vs_y_earthquake"] == pytest.approx((0.8 - 2 * At) * 60 * 21.436 / 4 * KIP)


def test_eurocode_concrete_alone(tmp_path):
    result = result_of(tmp_path, "P: 0 kN, Vy: 30 kN, T: 12 kN-m", **EN_1992)
    TRdc = 2 * 300**2 * 100 * 0.7 * 0.3 * 30 ** (2 / 3) / 1.5
    VRdc = 0.12 * (1 + math.sqrt(200 / 350)) * (100 * 981.748 / (400 * 350) * 30) ** (1 / 3) * 400 * 350
    assert [check["ratio"] for check in checks(result, "torsion")] == pytest.approx([12e6 / TRdc + 30e3 / VRdc])


def test_eurocode_links_struts_and_bars(tmp_path):
    """The section of example 6.7 of the Eurocode 2 Worked Examples. The tests of XC give 56.40 kN·m at 26.56°."""
    keys = EN_1992 | {
        "national": "{alpha_cc: 0.85}",
        "section": "300 x 500 mm",
        "bars": "{size: 20 mm, along_b: 2, along_h: 3, edge: 45 mm}",
        "ties": "8 mm @ 150 mm",
    }
    result = result_of(tmp_path, "P: 0 kN, Vy: 50 kN, T: 38 kN-m", **keys)
    Ak, uk, z, fyd = 206.25 * 406.25, 1225, 0.9 * 455, 500 / 1.15
    force = (38e6 / (2 * Ak) + 50e3 / (2 * z)) * 150
    assert result["values"]["TRdmax"] == pytest.approx(56.40 * KN_M, rel=5e-4)
    assert result["values"]["Al"] == pytest.approx(38e6 * uk * 2 / (2 * Ak * fyd))
    found = ratios(result)
    assert found["links-for-torsion-with-shear"] == pytest.approx(force / 2 / (math.pi * 16 * fyd))
    struts = 0.528 * 17 * 0.4
    assert found["struts-under-torsion-with-shear"] == pytest.approx(
        38e6 / (2 * Ak * 93.75 * struts) + 50e3 / (300 * z * struts)
    )
    assert found["spacing-for-torsion"] == pytest.approx(150 / 200)
    assert found["bar-spacing-for-torsion"] == pytest.approx(210 / 350)


IS_COLUMN = IS_456 | {
    "section": "300 x 600 mm",
    "bars": "{size: 25 mm, along_b: 2, along_h: 3, edge: 60 mm}",
    "ties": "10 mm @ 100 mm",
}


@pytest.mark.slow
def test_is_456_equivalent_shear_ties_and_moment(tmp_path):
    result = result_of(tmp_path, "P: 0 kN, Mx: 100 kN-m, Vy: 90 kN, T: 40 kN-m", **IS_COLUMN)
    found = ratios(result)
    tau_ve = (90e3 + 1.6 * 40e6 / 300) / (300 * 540)
    tau_c = 0.49 + 0.08 * (100 * 981.748 / (300 * 540) - 0.5) / 0.25
    two_legs = 2 * math.pi * 25
    assert found["equivalent-shear-stress-along-y"] == pytest.approx(tau_ve / 3.1)
    needed = (40e6 / (180 * 480) + 90e3 / (2.5 * 480)) * 100 / (0.87 * 415)
    assert found["closed-ties-for-torsion-along-y"] == pytest.approx(needed / two_legs)
    needed = (tau_ve - tau_c) * 300 * 100 / (0.87 * 415)
    assert found["ties-for-equivalent-shear-along-y"] == pytest.approx(needed / two_legs, rel=1e-5)
    assert found["spacing-for-torsion"] == pytest.approx(100 / ((215 + 515) / 4))

    # The equivalent moments, typed as loads of their own
    Mtx, Mty = 40 * (1 + 600 / 300) / 1.7, 40 * (1 + 300 / 600) / 1.7
    loads = (f"P: 0 kN, Mx: {100 + Mtx:.6f} kN-m", f"P: 0 kN, Mx: 100 kN-m, My: {Mty:.6f} kN-m")
    equivalent = max(result_of(tmp_path, load, **IS_COLUMN)["ratio"] for load in loads)
    assert found["axial-load-and-bending-with-torsion"] == pytest.approx(equivalent, rel=1e-5)


def test_is_456_needs_only_minimum_ties_below_the_strength_of_the_concrete(tmp_path):
    result = result_of(tmp_path, "P: 0 kN, T: 10 kN-m", **IS_COLUMN | {"ties": "10 mm @ 200 mm"})
    found = ratios(result)
    assert found["minimum-transverse-reinforcement-for-torsion-along-x"] == pytest.approx(
        0.4 * 600 * 200 / (0.87 * 415) / (2 * math.pi * 25)
    )
    assert "spacing-for-torsion" not in found and result["verdict"] == "pass"


@pytest.mark.slow
@pytest.mark.parametrize("code", [{}, EN_1992, IS_456])
@pytest.mark.parametrize("skip", ["[slenderness]", "[slenderness, shear]"])
def test_auto_finds_bars_and_ties_for_torsion(tmp_path, code, skip):
    keys = code | {"section": "500 x 500 mm", "bars": "auto", "limits": "{sizes: [25 mm]}", "skip": skip}
    result = result_of(tmp_path, "P: 800 kN, Mx: 100 kN-m, Vy: 80 kN, T: 90 kN-m", **keys)
    assert result["verdict"] == "pass" and "axial-load-and-bending-with-torsion" in ratios(result)


SPECIAL = ACI | {
    "seismic": "special",
    "length": "9 ft",
    "ties": "{size: #5, spacing: 6 in, end_spacing: 4 in, legs: 4}",
}


def test_the_section_limit_takes_the_earthquake_shear_without_the_concrete(tmp_path):
    result = result_of(tmp_path, "P: 100 kip, T: 80 kip-ft", **SPECIAL)
    values, Aoh, d = result["values"], 20.375**2, 21.311
    stress = math.hypot(values["Ve_y"] / KIP / (24 * d), 960 * 81.5 / (1.7 * Aoh**2))
    limit = 0.75 * 8 * math.sqrt(4000) / 1000
    assert ratios(result)["section-limit-for-torsion-with-shear-along-y-earthquake-at-the-ends"] == pytest.approx(
        stress / limit
    )


def test_closer_hoops_at_the_ends_give_less_of_their_area_to_torsion(tmp_path):
    values = result_of(tmp_path, "P: 100 kip, T: 150 kip-ft", **SPECIAL)["values"]
    At = 1800 * 4 / (2 * 0.75 * 0.85 * 20.375**2 * 60)
    assert values["Vs_y_earthquake_at_the_ends"] == pytest.approx((4 * 0.31 - 2 * At) * 60 * 21.311 / 4 * KIP)


def test_the_eurocode_tube_lies_within_bars_that_are_far_from_a_face(tmp_path):
    bars = "{size: 25 mm, at: [[-145, -100], [145, -100], [145, 100], [-145, 100]], unit: mm}"
    result = result_of(tmp_path, "P: 300 kN, T: 45 kN-m", **EN_1992 | {"bars": bars, "ties": "8 mm @ 190 mm"})
    force = 45e6 / (2 * 290 * 200) * 190 / 2.5
    assert ratios(result)["links-for-torsion-with-shear"] == pytest.approx(force / (math.pi * 16 * 500 / 1.15))


@pytest.mark.slow
def test_an_automatic_section_grows_until_it_resists_the_torsion(tmp_path):
    keys = EN_1992 | {"section": "auto", "bars": "auto", "limits": "{sizes: [25 mm]}"}
    assert result_of(tmp_path, "P: 1000 kN, T: 70 kN-m", **keys)["verdict"] == "pass"


def test_an_export_without_its_torsion_is_warned_of(tmp_path):
    rows = [f"C1,U1,Combination,{station},-300,0,0,300,0,0" for station in (0, 10)]
    header = "Column,Output Case,Case Type,Station,P,V2,V3,Twist,M2,M3\n,,,ft,kip,kip,kip,kip-ft,kip-ft,kip-ft"
    write(tmp_path / "forces.csv", "\n".join([header, *rows]))
    result = compute(tmp_path, factored=None, forces="forces.csv").result()
    assert "torsion" in result["not_checked"] and "no column headed T" in " ".join(result["warnings"])
