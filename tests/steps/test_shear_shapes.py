"""Shear on polygons, circles and tubes, under tension, and in two directions. Expected values are hand arithmetic."""

import math

import numpy as np
import pytest

from calcsheets.calc.labels import slug
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.model.shear_webs import find_webs

from support.sheets import EN_1992, IN, IS_456, KIP, checks, compute, failed

ROOT_4000 = math.sqrt(4000) / 1000  # ksi


def result_of(tmp_path, **keys):
    page = compute(tmp_path, **keys)
    assert page.problems == []
    return page.result()


def shear_ratios(result):
    return {check.get("name") or slug(check["title"]): check["ratio"] for check in checks(result, "shear")}


@pytest.mark.parametrize(
    ("shape", "along_y", "along_x"),
    [("L", 200, 200), ("T", 200, 200), ("cross", 200, 200), ("hollow", 400, 400)],
)
def test_the_webs_of_a_named_shape_are_its_full_depth_limbs(tmp_path, shape, along_y, along_x):
    section = f"{{shape: {shape}, b: 1500 mm, h: 600 mm, thickness: 200 mm}}"
    profile = compute(tmp_path, **EN_1992 | {"section": section, "bars": "16 x 20 mm"}).sheet.column.section
    for axis, width, depth in (("x", along_y, 600), ("y", along_x, 1500)):
        webs = find_webs(profile, axis)
        assert webs.is_full_depth and (webs.width, webs.depth) == pytest.approx((width, depth), abs=0.01)


def test_any_other_polygon_takes_an_inscribed_rectangle():
    # In a triangle, b h² of an inscribed rectangle peaks at two thirds of the height: 0.65 of it on the grid.
    webs = find_webs(PolygonSection.of(np.array([[0.0, 0], [900, 0], [450, 800]]), []), "x")
    assert not webs.is_full_depth
    assert (webs.width, webs.depth) == pytest.approx((0.35 * 900, 0.65 * 800), abs=0.01)


def test_a_hollow_section_fails_beyond_the_limit_of_its_two_walls(tmp_path):
    corners = "{size: #11, at: [[-15, -15], [15, -15], [15, 15], [-15, 15]], unit: in}"
    result = result_of(
        tmp_path,
        concrete="4 ksi",
        section="{shape: hollow, b: 36 in, h: 36 in, thickness: 8 in}",
        bars=corners,
        ties="#4 @ 6 in",
        factored="{U: {P: 0 kip, Vy: 600 kip}}",
    )
    strength = 0.75 * (2 * ROOT_4000 * 16 * 33 + 2 * 0.2 * 60 * 33 / 6)
    assert result["values"]["Vs_max_y"] == pytest.approx(8 * ROOT_4000 * 16 * 33 * KIP)
    assert shear_ratios(result) == pytest.approx({"shear-along-y": 600 / strength})
    assert "shear" in failed(result) and "shear" not in result["not_checked"]


def test_a_eurocode_l_section_takes_the_links_of_one_limb(tmp_path):
    bars = "[[-250, -250], [250, -250], [-250, 250], [-100, 250], [-100, -250]]"
    keys = EN_1992 | {
        "section": "{shape: L, b: 600 mm, h: 600 mm, thickness: 250 mm}",
        "bars": f"{{size: 25 mm, at: {bars}, unit: mm}}",
        "ties": "8 mm @ 250 mm",
        "factored": "{U: {P: 1000 kN, Vy: 400 kN}}",
    }
    links = 2 * math.pi * 16 / 250 * (0.9 * 550) * (500 / 1.15) * 2.5
    assert shear_ratios(result_of(tmp_path, **keys)) == pytest.approx({"shear-along-y": 400e3 / links})


def test_a_sliver_with_no_web_fails_unless_shear_is_skipped(tmp_path):
    keys = {
        "section": "{polygon: [[0, 0], [90, 0], [1090, 1000], [1000, 1000]], unit: mm}",
        "bars": "{size: 8 mm, at: [[145, 100], [945, 900]], unit: mm}",
        "factored": "{U: {P: 1 kN, Vy: 1 kN}}",
    }
    [check] = checks(result_of(tmp_path, **keys), "shear")
    assert not check["ok"] and "skip: [shear]" in check["reason"]
    assert checks(result_of(tmp_path, **keys, skip="[slenderness, shear]"), "shear") == []


@pytest.mark.slow
def test_only_legs_with_a_bar_at_each_end_count(tmp_path):
    keys = {"concrete": "4 ksi", "section": "20 x 20 in", "ties": "{size: #4, spacing: 8 in, legs: 4}"}
    loads = {"factored": "{U: {P: 150 kip, Vy: 90 kip}}"}
    lopsided = "{size: #11, at: [[-7, 7], [-2, 7], [2, 7], [7, 7], [-7, -7], [7, -7]], unit: in}"
    for bars, legs, d in (("4 #11", 2, 17.295), ("8 #11", 3, 17.295), ("12 #11", 4, 17.295), (lopsided, 2, 17)):
        values = result_of(tmp_path, **keys, **loads, bars=bars)["values"]
        assert values["Vs_y"] == pytest.approx(legs * 0.2 * 60 * d / 8 * KIP)
    # 90 / 0.75 (65.4 + 51.9)
    assert shear_ratios(result_of(tmp_path, **keys, **loads, bars="4 #11"))["shear-along-y"] == pytest.approx(
        1.023, abs=5e-4
    )


def test_inner_legs_of_a_hollow_wall_count_where_it_has_two_layers_of_bars(tmp_path):
    keys = {
        "section": "{shape: hollow, b: 40 in, h: 40 in, thickness: 10 in}",
        "ties": "{size: #4, spacing: 6 in, legs: 6}",
        "factored": "{U: {P: 0 kip, Vy: 50 kip}}",
    }
    for xs, legs in (((-17, 0, 17), 2), ((-17, -13, 13, 17), 4)):
        bars = f"{{size: #9, at: {[[x, y] for x in xs for y in (-17, 17)]}, unit: in}}"
        assert result_of(tmp_path, **keys, bars=bars)["values"]["Vs_y"] == pytest.approx(legs * 0.2 * 60 * 37 / 6 * KIP)


def test_is_456_takes_the_ties_alone_under_tension(tmp_path):
    keys = IS_456 | {
        "section": "400 x 400 mm",
        "bars": "12 x 25 mm",
        "ties": "{size: 8 mm, spacing: 300 mm, legs: 4}",
        "length": "1.8 m",
        "factored": "{U: {P: -1 kN, Mx: {top: 250 kNm, bottom: -250 kNm}}}",
    }
    result = result_of(tmp_path, **keys)
    ties = 0.87 * 415 * 4 * math.pi * 16 * 339.5 / 300
    assert result["values"]["Vc_y"] == 0
    assert shear_ratios(result) == pytest.approx({"shear-along-y": 500e6 / 1800 / ties})


def test_is_456_takes_the_resultant_on_the_square_inscribed_in_a_circle(tmp_path):
    keys = IS_456 | {
        "section": "{diameter: 500 mm}",
        "bars": "{size: 20 mm, count: 8, edge: 60 mm}",
        "ties": "8 mm @ 200 mm",
        "factored": "{U: {P: 0 kN, Vx: 90 kN, Vy: 120 kN}}",
    }
    b, d = 500 / math.sqrt(2), 250 + 2 * 190 / math.pi
    percentage = 100 * 4 * math.pi * 100 / (b * d)
    tau_c = 0.57 + (0.64 - 0.57) * (percentage - 0.75) / 0.25
    ties = 0.87 * 415 * (math.pi / 4) * 2 * math.pi * 16 * d / 200
    assert shear_ratios(result_of(tmp_path, **keys)) == pytest.approx({"shear": 150e3 / (tau_c * b * d + ties)})


@pytest.mark.slow
@pytest.mark.parametrize("code", [IS_456, EN_1992])
def test_two_shears_that_pass_alone_fail_together(tmp_path, code):
    keys = code | {"ties": "10 mm @ 150 mm"}
    strength = result_of(tmp_path, **keys | {"factored": "{U: {P: 500 kN, Vy: 900 kN}}"})["values"]["VR_y"]
    for share, passes in ((0.7, True), (0.8, False)):
        loads = f"{{U: {{P: 500 kN, Vx: {share * strength:.3f} N, Vy: {share * strength:.3f} N}}}}"
        result = result_of(tmp_path, **keys | {"factored": loads})
        assert shear_ratios(result)["biaxial-shear"] == pytest.approx(2 * share / 1.5)
        assert ("shear" not in failed(result)) is passes and "biaxial shear" not in result["not_checked"]


def test_eurocode_links_take_over_where_the_concrete_cannot_resist_both_shears(tmp_path):
    keys = EN_1992 | {"ties": "10 mm @ 150 mm", "factored": "{U: {P: 0 kN, Vx: 75 kN, Vy: 75 kN}}"}
    result = result_of(tmp_path, **keys)
    concrete = 0.12 * (1 + math.sqrt(200 / 350)) * (100 * 981.75 / (400 * 350) * 30) ** (1 / 3) * 400 * 350
    assert 0.75 < 75e3 / concrete < 1
    links = 2 * math.pi * 25 / 150 * 300 * (500 / 1.15) * 2.5
    assert shear_ratios(result) == pytest.approx({"shear-along-x": 75e3 / links, "shear-along-y": 75e3 / links})


@pytest.mark.parametrize(
    ("section", "area"), [("12 x 16 in", 2 * (16 - 1.5) * 0.5), ("{diameter: 16 in}", math.pi * 15.5 * 0.5 / 2)]
)
def test_a_filled_tube_takes_its_shear_in_the_steel(tmp_path, section, area):
    result = result_of(
        tmp_path,
        code="ACI 318-14",
        section=section,
        composite="{shape: tube, thickness: 0.5 in, Fy: 46 ksi}",
        bars=None,
        steel=None,
        factored="{U: {P: 100 kip, Vy: 400 kip}}",
    )
    assert [*shear_ratios(result).values()] == pytest.approx([400 / (0.75 * 0.6 * 46 * area)])
    assert result["verdict"] == "fail" and result["values"]["Asx"] > area * IN**2


@pytest.mark.parametrize("code", [{}, IS_456, EN_1992])
def test_a_shear_that_is_stated_to_be_zero_is_checked(tmp_path, code):
    result = result_of(tmp_path, **code | {"factored": "{U: {P: 900 kN, Mx: 20 kN-m, Vx: 0 kN, Vy: 0 kN}}"})
    assert [*shear_ratios(result).values()] == [0, 0]
    assert not [topic for topic in result["not_checked"] if "shear" in topic]


@pytest.mark.parametrize("code", [{}, IS_456, EN_1992])
def test_a_shear_that_the_sheet_does_not_determine_is_listed_and_does_not_fail(tmp_path, code):
    result = result_of(tmp_path, **code | {"factored": "{U: {P: 900 kN, Mx: 20 kN-m}}"})
    assert "shear" in result["not_checked"] and "shear" not in failed(result)


def test_a_helix_in_a_square_section_counts_as_a_round_tie(tmp_path):
    result = result_of(tmp_path, **IS_456 | {"spiral": "8 mm @ 75 mm", "factored": "{U: {P: 900 kN, Vy: 200 kN}}"})
    d = 225 + 167 * (1 + math.sqrt(2)) / 3  # to the three lowest of eight bars on a radius of 167 mm
    assert result["values"]["Vs_y"] == pytest.approx(0.87 * 415 * (math.pi / 4) * 2 * math.pi * 16 * d / 75)
