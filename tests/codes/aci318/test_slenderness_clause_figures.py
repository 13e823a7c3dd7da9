"""Test the constants of ACI 318 for slenderness and sway against hand arithmetic."""

from math import pi, sqrt

import pytest

from calcsheets.calc.record import Step

from support.aci_clauses import load
from support.aci_columns import PO, ROOT, SI, TALL, each, edition, ends, gravity
from support.figures import assert_figures, said
from support.sheets import BRACED, IN, KIP, KIP_FT, SWAY, items, text, write

EC_IG = 57_000 * ROOT * 16**4 / 12 * IN**4
CRITICAL = pi**2 * 0.4 * EC_IG / 2 / (240 * IN) ** 2


@pytest.mark.slow
@each(
    (TALL | ends(80, 40), {"(k ℓ_u/r)_lim": 28, "M_2,min": 200 * 1.08 * KIP * IN, "P_c": CRITICAL, "C_m": 0.8}),
    (TALL | ends(80, 40), {"stability-about-x": 200 * KIP / (0.75 * CRITICAL)}),
    (TALL | ends(80, 40), {"second-order-about-x": 0.8 / (1 - 200 * KIP / (0.75 * CRITICAL)) / 1.4}),
    (TALL | ends(80, -80), {"(k ℓ_u/r)_lim": 40, "C_m": 0.2, "δ": 1}),
    (TALL | ends(80, -80) | edition("-05"), {"C_m": 0.4, "slenderness-about-x": 240 * sqrt(12) / 16 / 100}),
    (TALL | ends(80, 0), {"M_1": 0, "(k ℓ_u/r)_lim": 34}),
    (TALL | ends(0, 0), {"(k ℓ_u/r)_lim": 22, "C_m": 1}),
    (TALL | ends(80, -80) | {"transverse_load": "true"}, {"(k ℓ_u/r)_lim": 22, "C_m": 1}),
    (TALL | SI, {"M_2,min": 1e6 * (15 + 12)}),
    (TALL | ends(80, 40) | {"stiffness": "refined"}, {"(I/I_g)_calc": (0.8 + 25 * 6.32 / 256) * (1 - 0.3 - 100 / PO)}),
    (TALL | ends(20, 10) | {"stiffness": "refined"}, {"I": 0.875 * 16**4 / 12 * IN**4}),
    (TALL | ends(200, 10) | {"stiffness": "refined"}, {"I": 0.35 * 16**4 / 12 * IN**4}),
)
def test_slenderness(column, keys, wanted):
    assert_figures(column(keys), wanted)


@each(
    (SWAY, {"short-or-slender: limit": 22}),
    (SWAY | {"sway": "{Q: 0.2}"}, {"sway-or-non-sway: limit": 0.05, "magnifier-by-q-about-x": 1.25 / 1.5}),
    (SWAY | {"sway": "{Q: 0.2}"}, {"storey-stability-about-x": 0.2, "δ_s": 1.25}),
    (SWAY | {"sway": "{Q: 0.2, sustained_shear: 0.5}"}, {"Q": 0.3}),
    (SWAY | {"sway": "{Pc: 8000 kip, sustained_shear: 0.5}"}, {"storey-stability-about-x": 0.2, "δ_s": 1.25}),
    (gravity("{Q: 0.2}"), {"β_d": 1, "gravity-stability-about-x": 0.4 / 0.6}),
    (gravity("{Pc: 8000 kip}"), {"Q_g": 2 * 800 / 6000, "between-the-ends: limit": 35 / sqrt(200 / 1280)}),
    (SWAY | {"sway": "{Q: 0.2}"}, {"M_0": 50 * KIP_FT, "second-order-about-x-bottom": 1.25 / 1.4}),
)
def test_sway(column, keys, wanted):
    assert_figures(column(keys), wanted)


@pytest.mark.parametrize(
    ("keys", "words", "is_said"),
    [
        (
            {"k": "{about_x: 1, about_y: 1}", "length": "8 ft", "sway": "{Q: 0.04}"},
            "magnifier of the story exceeds",
            False,
        ),
        (
            {"k": "{about_x: 1, about_y: 1}", "length": "8 ft", "sway": "{Q: 0.05}"},
            "magnifier of the story exceeds",
            True,
        ),
        ({"sway": "{drift: 0.3 in, shear: 90 kip, height: 17.9 ft}"}, "more than 1.5 times", False),
        ({"sway": "{drift: 0.3 in, shear: 90 kip, height: 18.1 ft}"}, "more than 1.5 times", True),
        ({"sway": "{drift: 0.3 in, shear: 90 kip, height: 47 ft}"}, "more than 1.5 times", True),
        ({"sway": "{columns: 16}"}, "small compared with", False),
        ({"sway": "{columns: 17}"}, "small compared with", True),
        (
            {"sway": "{Pc: 9000 kip}"} | load("200 kip, Mx_sway: 9 kip-ft, storey_P: 201 kip"),
            "small compared with",
            False,
        ),
        (load("200 kip, Mx_sway: 9 kip-ft, storey_P: 199 kip") | {"sway": "{columns: 2}"}, "small compared with", True),
    ],
)
def test_doubts_about_a_storey(column, keys, words, is_said):
    assert (words in said(column(SWAY | keys))) == is_said


def test_a_height_of_many_storeys_is_refused(refuse):
    assert "four times" in refuse(**SWAY | {"sway": "{drift: 0.3 in, shear: 90 kip, height: 49 ft}"})


ELL = {"section": "{polygon: [[0, 0], [24, 0], [24, 10], [10, 10], [10, 24], [0, 24]], unit: in}", "bars": "12 #6"}


@pytest.mark.slow
def test_a_section_that_buckles_askew_takes_the_longer_length(column):
    def slenderness(**keys):
        return column(ELL | BRACED | keys).values["slenderness_y"]

    assert slenderness(length="{about_x: 12 ft, about_y: 6 ft}", k="{about_x: 1, about_y: 0.6}") == slenderness()
    sway = {"frame": "sway", "sway": "included"}
    assert slenderness(**sway, k="{about_x: 2, about_y: 1.2}") == pytest.approx(2 * slenderness())


@pytest.mark.parametrize(("gravity_moment", "passes"), [(-24, False), (-26, True)])
def test_gravity_excuses_growth_once_it_offsets_a_quarter_of_the_sway_moment(column, gravity_moment, passes):
    # Under Q = 0.25 what is left grows 1.44 and 1.45 times.
    offset = f"Mx: {{top: {gravity_moment} kip-ft}}, Mx_sway: {{top: 100 kip-ft}}"
    loads = f"{{A: {{P: 20 kip, {offset}}}, B: {{P: 20 kip, Mx_sway: {{top: 120 kip-ft}}}}}}"
    calc = column(SWAY | {"sway": "{Q: 0.25}", "factored": loads})
    assert all(check.ok for check in calc.checks if check.id == "second_order_limit") == passes


@pytest.mark.parametrize(("code", "share"), [("-11", 1), ("-14", 360 / 280)])
def test_the_maximum_sustained_load_ratio(column, code, share):
    calc = column(TALL | edition(code) | {"factored": None, "loads": "{D: {P: 300 kip}, L: {P: -50 kip}}"})
    step = next(each for each in items(calc, Step) if each.result.symbol == "β_dns")
    assert step.result.value.max() == pytest.approx(share)


@pytest.mark.parametrize(("theirs", "warns"), [(807.8, False), (808.4, True)])
def test_the_sheets_of_a_storey_agree_on_its_load_to_one_percent(column, tmp_path, theirs, warns):
    keys = SWAY | {"sway": "{sheets: {c1: 2, c2: 2}}"}
    write(tmp_path / "c2.md", text(**keys).replace("800 kip", f"{theirs} kip"))
    assert ("different total story load" in said(column(keys))) == warns
