"""Test each constant in Chapter 18 of ACI 318, in both systems of units, against hand arithmetic."""

from math import pi

import numpy as np
import pytest
from pytest import approx

from calcsheets.calc.figures import Figure

from support.aci_clauses import assert_gives, at, load
from support.sheets import IN, KIP, KIP_FT, checks, compute, items


def bars(size, edge="2.625 in", along_b=4, along_h=4):
    return {"bars": f"{{size: {size}, along_b: {along_b}, along_h: {along_h}, edge: {edge}}}"}


def ties(size="#5", spacing="4 in", legs=4, **more):
    fields = {"size": size, "spacing": spacing, "legs": legs} | more
    return {"ties": "{" + ", ".join(f"{key}: {value}" for key, value in fields.items()) + "}"}


# The bars are 6.25 in apart, and the core is 21 in square. In metric they are 156 mm apart, and it is 525 mm.
US = {"concrete": "4 ksi", "section": "24 x 24 in", "length": "10 ft", "seismic": "special"}
US |= bars("#8") | ties() | load("500 kip") | {"skip": "[slenderness, shear, splices]"}
SI = US | {"code": "ACI 318M-19", "concrete": "28 MPa", "steel": "420 MPa", "section": "600 x 600 mm", "length": "3 m"}
SI |= bars("25 mm", "66 mm") | ties("16 mm", "100 mm") | load("2000 kN")
# The core is 21 in across, or 346.4 in2.
ROUND = US | {"section": "{diameter: 24 in}", "bars": "{size: #8, count: 10, edge: 2.5 in}", "ties": "#4 @ 3 in"}
SHEAR = {"skip": "[slenderness, detailing, splices]"}
CORNERS = np.array([[9, 9], [-9, 9], [-9, -9], [9, -9]])

SPAN = "span-between-held-bars"
BETWEEN = "spacing-between-the-ends"
NEEDED = "confinement_needed"


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (US, {"concrete-special-frame": 3 / 4, "bars-special-frame": 60 / 80, "least-width": 12 / 24}),
        (SI, {"concrete-special-frame": 21 / 28, "bars-special-frame": 420 / 550, "least-width": 300 / 600}),
        (US | {"concrete": "{strength: 4 ksi, density: 110 pcf}"}, {"lightweight-special-frame": 4 / 5}),
        (SI | {"concrete": "{strength: 28 MPa, density: 1800 kg/m3}"}, {"lightweight-special-frame": 28 / 35}),
        (US | {"section": "20 x 30 in"}, {"proportions": 0.4 * 30 / 20, "most-steel-special-frame": 9.48 / 36}),
        (ROUND, {"bars-round-the-hoop": 6 / 10}),
        (  # ld = (3/40)(60,000)/(2.5 √4000), against half the shorter height
            US | {"skip": "[slenderness, shear]", "length": "{about_x: 15 ft, about_y: 10 ft}"},
            {
                "bond-over-the-height": 1.25 * 1800 / 4000**0.5 / 60,
                "lap-in-the-middle-half": 1.3 * 1800 / 4000**0.5 / 60,
                "lo": 180 / 6 * IN,
            },
        ),
    ],
)
def test_limits_of_a_special_frame(solve, keys, expected):
    assert_gives(solve(**keys), expected)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (US | {"section": "16 x 30 in"}, {"lo": 30 * IN, "s_end_max": 16 / 4 * IN}),
        (US | {"section": "16 x 16 in", "length": "8 ft"}, {"lo": 18 * IN}),
        (SI | {"section": "400 x 400 mm", "length": "2.4 m"}, {"lo": 450}),
        (US | bars("#7"), {"s_end_max": 6 * 0.875 * IN, BETWEEN: 4 / (6 * 0.875)}),
        (US | {"steel": "80 ksi"}, {"s_end_max": 5 * IN, BETWEEN: 4 / 5}),
        (US | bars("#10", along_b=6, along_h=6) | ties(legs=6) | {"section": "30 x 30 in"}, {"s_end_max": 6 * IN}),
        (US | bars("#10"), {BETWEEN: 4 / 6, SPAN: 6.25 / 14}),
        (SI | bars("32 mm", "66 mm"), {BETWEEN: 100 / 150, SPAN: 156 / 350}),
        (US | ties(legs=3), {"s_end_max": (4 + (14 - 12.5) / 3) * IN}),
        (SI | ties("16 mm", "100 mm", 3), {"s_end_max": 100 + (350 - 312) / 3}),
        (US | ties(legs=2), {"s_end_max": 4 * IN}),
        (US | {"ties": "#5 @ 4 in"}, {"hx": 18.75 * IN}),
        (US | {"concrete": "10 ksi"}, {SPAN: 6.25 / 14}),
        (US | {"concrete": "10.1 ksi"}, {SPAN: 6.25 / 8}),
        (SI | {"concrete": "70 MPa"}, {SPAN: 156 / 350}),
        (SI | {"concrete": "71 MPa"}, {SPAN: 156 / 200}),
        (ROUND | load("900 kip"), {SPAN: pi * 19 / 10 / 14}),
        (US | ties(end_spacing="1.5 in"), {"clear-gap-at-the-ends": 1 / 0.875}),
        (US | ties(end_spacing="1.5 in") | {"seismic": "intermediate"}, {"clear-gap-at-the-ends": 1 / 0.875}),
    ],
)
def test_spacing_of_hoops(solve, keys, expected):
    assert_gives(solve(**keys), expected)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (US, {NEEDED: 0.3 * (576 / 441 - 1) * 4 / 60}),
        (US | {"steel": "{fy: 60 ksi, fyt: 120 ksi}"}, {NEEDED: 0.3 * (576 / 441 - 1) * 4 / 100}),
        (
            US | {"section": "30 x 36 in"} | ties(legs="{parallel_to_b: 4, parallel_to_h: 3}"),
            {
                "confinement-legs-parallel-to-b": 0.09 * 4 / 60 * 4 * 33 / (4 * 0.31),
                "confinement-legs-parallel-to-h": 0.09 * 4 / 60 * 4 * 27 / (3 * 0.31),
            },
        ),
        (US | load("1000 kip"), {NEEDED: 0.2 * 12 / 10 * 1000 / (60 * 441)}),
        (US | load("2500 kip") | {"concrete": "12 ksi"}, {NEEDED: 0.2 * (12 / 25 + 0.6) * 1.2 * 2500 / (60 * 441)}),
        (SI | load("12000 kN") | {"concrete": "84 MPa"}, {NEEDED: 0.2 * (84 / 175 + 0.6) * 1.2 * 12e6 / 420 / 525**2}),
        (ROUND, {"confinement": 0.45 * (576 / 441 - 1) * 4 / 60 / (4 * 0.2 * 20.5 / (441 * 3))}),
        (ROUND | {"section": "{diameter: 48 in}"}, {NEEDED: 0.12 * 4 / 60}),
        (ROUND | load("900 kip"), {NEEDED: 0.35 * 900 / (60 * pi * 441 / 4)}),
        (  # One face has no bar for the crosstie to hold.
            US | ties(legs=3) | {"bars": at([*CORNERS, [0, 9]])},
            {"confinement-legs-parallel-to-h": 0.3 * (576 / 20.25**2 - 1) * 4 / 60 * 4 * 20.25 / (2 * 0.31)},
        ),
    ],
)
def test_confinement(solve, keys, expected):
    assert_gives(solve(**keys), expected)


OLD = {"code": "ACI 318-14"}


@pytest.mark.parametrize(
    ("keys", "widest"),
    [
        (US | bars("#7"), 8 * 0.875 * IN),
        (US | bars("#10"), 8 * IN),
        (US | bars("#10") | {"section": "14 x 24 in"}, 14 / 2 * IN),
        (US | bars("#7") | {"steel": "80 ksi"}, 6 * 0.875 * IN),
        (US | bars("#10") | {"steel": "80 ksi"}, 6 * IN),
        (SI | bars("32 mm", "66 mm"), 200),
        (SI | bars("32 mm", "66 mm") | {"steel": "550 MPa"}, 150),
        (US | OLD | bars("#10"), 8 * 1.27 * IN),
        (US | OLD | bars("#10") | ties("#3"), 24 * 0.375 * IN),
        (US | OLD | bars("#14") | {"section": "30 x 30 in"}, 12 * IN),
        (SI | bars("40 mm", "80 mm") | {"section": "750 x 750 mm", "code": "ACI 318M-14"}, 300),
    ],
)
def test_spacing_at_the_ends_in_an_intermediate_frame(solve, keys, widest):
    assert_gives(solve(**keys | {"seismic": "intermediate"}), {"s_end_max": widest})


@pytest.mark.parametrize(
    ("keys", "d"), [(ROUND, 0.8 * 24), *((US | {"bars": at(CORNERS + shift)}, 20.5) for shift in ([0, 0.5], [-0.5, 0]))]
)
def test_between_them_the_spacing_is_half_the_least_depth(solve, keys, d):
    assert_gives(solve(**keys | {"seismic": "intermediate", "ties": "#4 @ 3 in"}), {BETWEEN: 3 / (d / 2)})


def moment_by_hand(P, fy, near, far):
    """Return the moment in kip-ft of a 24 in square of 4 ksi concrete, with this steel 3 in from two faces."""
    c = np.linspace(1, 20, 20_000)
    depths = np.array([[3], [21]])
    stresses = np.clip(87 * (c - depths) / c, -fy, fy) - 3.4 * (depths <= 0.85 * c)
    steel = np.array([[near], [far]]) * stresses
    concrete = 3.4 * 24 * 0.85 * c
    moments = concrete * (12 - 0.425 * c) + (steel * (12 - depths)).sum(axis=0)
    return np.interp(P, concrete + steel.sum(axis=0), moments) / 12


@pytest.mark.slow
@pytest.mark.parametrize(("axis", "side"), [("x", 1), ("x", -1), ("y", 1), ("y", -1)])
def test_unequal_faces_give_the_greater_moment_for_shear_and_the_lesser_against_the_beams(solve, axis, side):
    is_heavy = CORNERS[:, "yx".index(axis)] * side > 0
    keys = {"bars": f"[{at(CORNERS[is_heavy], '#11')}, {at(CORNERS[~is_heavy])}]"}
    keys["seismic"] = f"{{frame: special, axes: about_{axis}, top: 100 kip-ft}}"
    values = solve(**US | SHEAR | keys)["values"]
    expected = [moment_by_hand(500, 75, 1.58, 3.12), moment_by_hand(500, 60, 3.12, 1.58)]
    assert [values[f"Mpr_{axis}"] / KIP_FT, values[f"Mnc_{axis}"] / KIP_FT] == approx(expected, rel=1e-5)


@pytest.mark.parametrize("moment", [50, -50])
def test_the_design_shear_takes_the_depth_of_the_worse_face(solve, moment):
    keys = {"bars": at(CORNERS * [1, 8 / 9] + [0, 1])} | load(f"500 kip, Mx: {moment} kip-ft")  # d is 21 or 19 in
    assert_gives(solve(**US | SHEAR | ties(legs=2) | keys), {"Vs_y_earthquake": 2 * 0.31 * 60 * 19 / 4 * KIP})


def joints(joint):
    return {"seismic": f"{{frame: special, top: {joint}, bottom: {joint}}}"}


@pytest.mark.slow
def test_beams_deliver_their_share(solve):
    result = solve(**US | SHEAR | joints("{beams: 200 kip-ft, probable: 250 kip-ft, share: 0.6, column: same}"))
    assert_gives(result, {"Ve_x": 2 * 0.6 * 250 / 10 * KIP})


def test_a_column_that_yields_before_it_fails_in_shear_keeps_the_usual_factor(solve):
    result = solve(**US | SHEAR | ties("#4", "6 in", 3) | load("100 kip"))  # Vn is 128 kip, and 2 Mn/lu is 105 kip
    assert_gives(result, {"phiVn_y_earthquake_at_the_ends": 0.75 * 0.6 * 60 * 21.375 / 6 * KIP})


@pytest.mark.slow
def test_two_shears_act_together_on_hoops_that_the_concrete_does_not_help(solve):
    keys = ties("#4", "6 in", 3, end_spacing="5 in") | load("100 kip, Vx: 100 kip, Vy: 90 kip")
    result = solve(**US | SHEAR | keys | joints("{beams: 200 kip-ft, probable: 250 kip-ft}"))
    assert_gives(result, {"biaxial-shear-with-earthquake": 190 / (0.75 * 0.6 * 60 * 21.375 / 5) / 1.5})


@pytest.mark.parametrize(("P", "is_checked"), [(230, False), (231, True)])  # Ag f′c/10 is 230.4 kip
def test_only_a_light_column_is_exempt_at_the_roof(solve, P, is_checked):
    keys = {"seismic": "{frame: special, axes: about_x, top: {beams: 100 kip-ft, column: none}}"}
    assert bool(checks(solve(**US | keys | load(f"{P} kip")), "strong_column")) == is_checked


@pytest.mark.parametrize(
    ("keys", "is_thick"),
    [
        (US | bars("#8", "5.125 in"), False),
        (US | bars("#8", "5.2 in"), True),
        (SI | bars("25 mm", "128.5 mm"), False),
        (SI | bars("25 mm", "130 mm"), True),
    ],
)
def test_cover_over_4_in_needs_its_own_ties(solve, keys, is_thick):
    assert ("thick cover" in solve(**keys)["not_checked"]) == is_thick


@pytest.mark.parametrize(("axis", "is_doubted"), [("x", False), ("y", True)])
def test_a_frame_about_the_lightly_loaded_axis_is_doubted(solve, axis, is_doubted):
    keys = load("500 kip, Mx: {top: 90 kip-ft}") | {"seismic": f"{{frame: ordinary, axes: about_{axis}}}"}
    assert ("Check 'axes'" in str(solve(**US | keys)["warnings"])) == is_doubted


@pytest.mark.parametrize(("cases", "are_apart"), [("E: {P: 9 kip}", False), ("Ex: {P: 9 kip}, Ey: {P: 8 kip}", True)])
def test_the_page_says_how_earthquake_is_combined(tmp_path, cases, are_apart):
    page = compute(tmp_path, **US | {"factored": None, "loads": f"{{D: {{P: 100 kip}}, {cases}}}"})
    said = " ".join(page.calc.assumptions)
    assert "$ρ$ is assumed to be 1.0" in said and ("act alone" in said) == are_apart
    assert min(each["P"] for each in page.result()["loads"]) == approx((0.9 * 100 - 9) * KIP)


def test_bars_that_no_hoop_of_ours_fits_are_refused(solve, refuse):
    def leaning(by):
        return US | {"bars": at([[9 - by, 9], *CORNERS[1:]])}

    assert solve(**leaning(1.7)) and "a bar at each corner" in refuse(**leaning(1.9))
    assert "Bundled bars" in refuse(**US | {"bars": "8 bundles of 2 #8"})


@pytest.mark.slow
@pytest.mark.parametrize(
    ("keys", "caption", "labels"),
    [
        (
            US | {"laps": "40 in"},
            "transverse reinforcement. The first",
            [r"$\ell_o$ = 24 in.: #5 @ 4 in. o.c.", "#5 @ 4 in. o.c."],
        ),
        (
            ROUND | {"seismic": "intermediate", "ties": None, "spiral": "#4 @ 3 in", "skip": "[slenderness, shear]"},
            "and the lap splice zone.",
            ["#4 @ 3 in. pitch", "Lap splice: #4 @ 3 in. pitch"],
        ),
    ],
)
def test_the_elevation_shows_only_what_was_worked(tmp_path, keys, caption, labels):
    calc = compute(tmp_path, illustrated=True, **keys).calc
    figure = next(each for each in items(calc, Figure) if each.key == "elevation")
    assert caption in figure.caption and [zone[2] for zone in figure.plots[0].zones[:2]] == labels
