"""Test the constants of ACI 318 for shear against hand arithmetic."""

from math import pi, sqrt

import pytest

from calcsheets.calc.wording import advice_of

from support.aci_clauses import load
from support.aci_columns import PSI, ROOT, SHEARED, SI, SI_SHEARED, SPIRAL, each, edition
from support.figures import assert_figures
from support.sheets import IN, KIP, KSI

WEB = 16 * 13.5 * IN**2
SI_WEB = 400 * 335
SIZE = sqrt(2 / (1 + 45.5 / 10))
DEEP = {"section": "48 x 48 in", "ties": "#3 @ 16 in"} | edition("-25")
DEEP_STRESS = 8 * SIZE * (2.37 / (48 * 45.5)) ** (1 / 3) * ROOT
SI_DEEP = SI | {"section": "1200 x 1200 mm", "ties": "10 mm @ 400 mm"} | edition("M-25")


def needing(share, root=ROOT, web=WEB, own=2):
    """Return a shear that needs this many times √f′c bw d from the ties."""
    return load(f"0 kN, Vy: {0.75 * (own + share) * root * web / 1000} kN")


@each(
    (SHEARED, {"V_c": 2 * ROOT * WEB, "V_s,max": 8 * ROOT * WEB, "A_v,min": 0.75 * ROOT * 96 * IN**2 / (60 * KSI)}),
    (SHEARED, {"ties-for-shear: limit": 0.5 * 0.75 * 2 * ROOT * WEB, "V_s,req": 40 * KIP - 2 * ROOT * WEB}),
    (SHEARED | {"concrete": "4 ksi"}, {"A_v,min": 50 * 96 / 60_000 * IN**2}),
    (SHEARED | {"concrete": "12 ksi"}, {"V_s,max": 8 * 100 * PSI * WEB}),
    (load("400 kip, Vy: 30 kip"), {"v_c": 5 * ROOT}),
    (load("300 kip, Vy: 30 kip") | {"concrete": "3 ksi"}, {"v_c": 2 * sqrt(3000) * PSI + 0.05 * 3 * KSI}),
    (SI_SHEARED, {"V_c": 0.17 * 6 * SI_WEB, "V_s,max": 0.66 * 6 * SI_WEB, "A_v,min": 0.062 * 6 * 60_000 / 420}),
    (SI_SHEARED | {"concrete": "25 MPa"}, {"A_v,min": 0.35 * 60_000 / 420}),
    (SI_SHEARED | {"concrete": "80 MPa"}, {"V_s,max": 0.66 * 8.3 * SI_WEB}),
    (SI | load("1700 kN, Vy: 150 kN"), {"v_c": 0.42 * 6}),
    (SHEARED | {"section": "40 x 12 in", "ties": "#3 @ 12 in"}, {"λ_s": 1}),
    (DEEP | load("1 kip, Vy: 30 kip"), {"λ_s": SIZE, "V_c": ROOT * 48 * 45.5 * IN**2}),
    (DEEP | load("-1 kip, Vy: 30 kip"), {"V_c": (DEEP_STRESS - KSI / 6 / 48**2) * 48 * 45.5 * IN**2}),
    (SI_DEEP | load("0 kN, Vy: 150 kN"), {"λ_s": sqrt(2 / 5.54), "V_c": 0.083 * 6 * 1200 * 1135}),
    (
        SI_DEEP | load("0 kN, Vy: 150 kN"),
        {"v_c": 0.66 * sqrt(2 / 5.54) * (3 * pi * 12.5**2 / (1200 * 1135)) ** (1 / 3) * 6},
    ),
    (edition("-14") | load("256 kip, Vy: 30 kip"), {"V_c": 2 * (1 + 1 / 2) * ROOT * WEB}),
    (edition("-14") | load("-64 kip, Vy: 30 kip"), {"V_c": 2 * (1 - 1 / 2) * ROOT * WEB}),
    (SI | edition("M-14") | load("1120 kN, Vy: 150 kN"), {"V_c": 0.17 * (1 + 1 / 2) * 6 * SI_WEB}),
    (SI | edition("M-14") | load("-160 kN, Vy: 150 kN"), {"V_c": 0.17 * (1 - 0.29) * 6 * SI_WEB}),
    (SI | edition("M-02") | load("-160 kN, Vy: 150 kN"), {"V_c": (1 - 0.3) * SI_WEB}),
    (SHEARED | edition("-99"), {"φ_v": 0.85}),
    (needing(3.9), {"spacing-for-shear-along-y": 6 / (13.5 / 2)}),
    (needing(4.1), {"spacing-for-shear-along-y": 6 / (13.5 / 4)}),
    (SI | needing(0.32, 6, SI_WEB, 0.17), {"spacing-for-shear-along-y": 150 / (335 / 2)}),
    (SI | needing(0.34, 6, SI_WEB, 0.17), {"spacing-for-shear-along-y": 150 / (335 / 4)}),
    ({"section": "16 x 60 in"} | needing(1, web=920 * IN**2), {"spacing-for-shear-along-y": 6 / 24}),
    ({"section": "16 x 60 in"} | needing(5, web=920 * IN**2), {"spacing-for-shear-along-y": 6 / 12}),
    (SI | {"section": "400 x 1500 mm"} | needing(0.1, 6, 574_000, 0.17), {"spacing-for-shear-along-y": 150 / 600}),
    (SPIRAL | SHEARED, {"d": 16 * IN}),
)
def test_shear(column, keys, wanted):
    assert_figures(column(keys), wanted)


STRENGTH = 0.75 * (2 * ROOT * WEB + 0.22 * 60 * 13.5 / 6 * KIP)


@pytest.mark.parametrize(("less", "ratio"), [(0.49, None), (0.52, (0.9 + 0.52) / 1.5)])
def test_two_shears_interact_once_both_pass_half(column, less, ratio):
    calc = column(load(f"0 kN, Vx: {0.9 * STRENGTH} N, Vy: {less * STRENGTH} N"))
    assert_figures(calc, {"biaxial-shear": ratio})


@pytest.mark.parametrize(("share", "remedy"), [(7.9, "more closely spaced"), (8.1, "larger section")])
def test_the_remedy_for_shear(column, share, remedy):
    assert remedy in next(advice_of(check.reason) for check in column(needing(share)).checks if check.id == "shear")
