"""Test the constants of ACI 318 for materials, load factors and strength against hand arithmetic."""

import pytest

from support.aci_clauses import load
from support.aci_columns import ROOT, SHEARED, SI, SI_SHEARED, SI_SPIRAL, concrete, each, edition
from support.figures import assert_figures
from support.sheets import BRACED, IN, KIP, KSI


@each(
    ({}, {"concrete-strength": 2.5 / 5, "yield-strength": 60 / 100, "E_s": 29_000 * KSI}),
    (SI, {"concrete-strength": 17 / 36, "yield-strength": 420 / 690, "E_s": 200_000}),
    (SI | edition("M-14"), {"yield-strength": 420 / 550}),
    (BRACED, {"E_c": 57_000 * ROOT}),
    (BRACED | concrete("5 ksi", "density: 144 pcf"), {"E_c": 33 * 12**3 * ROOT}),
    (BRACED | SI, {"E_c": 4700 * 6}),
    (BRACED | SI | concrete("36 MPa", "density: 2304 kg/m3"), {"E_c": 0.043 * 48**3 * 6}),
    *(({"concrete": f"{fc} ksi"}, {"β_1": beta}) for fc, beta in ((3.9, 0.85), (4.2, 0.84), (7.8, 0.66), (8.5, 0.65))),
    *((SI | {"concrete": f"{fc} MPa"}, {"β_1": beta}) for fc, beta in ((27, 0.85), (35, 0.8), (55.5, 0.65))),
    (SI | {"steel": "Grade 80"}, {"yield-strength": 550 / 690}),
    ({"steel": "Grade 420"}, {"yield-strength": 60 / 100}),
    (SI | {"steel": "Grade 60"}, {"yield-strength": 60 * KSI / 690}),
)
def test_materials(column, keys, wanted):
    assert_figures(column(keys), wanted)


@each(
    (SHEARED | concrete("5 ksi", "density: 135 pcf"), {"λ": 1, "λ_d": 0.75}),
    (SHEARED | concrete("5 ksi", "density: 136 pcf"), {"λ": None, "λ_d": None}),
    (SHEARED | concrete("5 ksi", "density: 110 pcf"), {"λ": 0.825}),
    (SHEARED | concrete("5 ksi", "density: 95 pcf"), {"λ": 0.75}),
    (SHEARED | concrete("5 ksi", "density: 110 pcf") | edition("-14"), {"λ": 0.75}),
    (SHEARED | concrete("5 ksi", "density: 110 pcf, lightweight: sand"), {"λ": 0.85}),
    (SI_SHEARED | concrete("36 MPa", "density: 2160 kg/m3"), {"λ": 1}),
    (SI_SHEARED | concrete("36 MPa", "density: 2170 kg/m3"), {"λ": None}),
    (SI_SHEARED | concrete("36 MPa", "density: 1800 kg/m3"), {"λ": 0.846}),
)
def test_lightweight_concrete(column, keys, wanted):
    assert_figures(column(keys), wanted)


@pytest.mark.parametrize(
    ("code", "snow", "wind"),
    [("-19", (1.6, 0.5, 0.2), (1.0, 0.5)), ("-25", (1.0, 0.3, 0.15), (1.0, 0.5)), ("-08", (1.6, 0.5, 0.2), (1.6, 0.8))],
)
def test_load_factors(solve, code, snow, wind):
    cases = ", ".join(f"{name}: {{P: 10 kip}}" for name in ("D", "L", "Lr", "S", "R", "W", "E"))
    names = {each["name"] for each in solve(**edition(code), loads=f"{{{cases}}}")["loads"]}
    wanted = {"1.4D", f"1.2D + 1.0E + 1.0L + {snow[2]}S", f"0.9D + {wind[0]}W", "0.9D + 1.0E"}
    for roof in ("0.5Lr", f"{snow[1]}S", "0.5R"):
        wanted |= {f"1.2D + 1.6L + {roof}", f"1.2D + {wind[0]}W + 1.0L + {roof}"}
    for roof in ("1.6Lr", f"{snow[0]}S", "1.6R"):
        wanted |= {f"1.2D + {roof} + 1.0L", f"1.2D + {roof} + {wind[1]}W"}
    assert wanted <= names


def test_load_factors_of_1999(solve):
    cases = ", ".join(f"{name}: {{P: 10 kip}}" for name in "DLWE")
    names = {each["name"] for each in solve(**edition("-99"), loads=f"{{{cases}}}")["loads"]}
    wanted = {"1.4D + 1.7L", "1.05D + 1.275L + 1.275W", "1.05D + 1.275L + 1.4025E", "0.9D + 1.3W", "0.9D + 1.43E"}
    assert wanted <= names


def test_control_points_run_from_the_cap_to_pure_bending(column):
    calc = column({"control_points": "true"})
    keys = [key[2:] for key in calc.values if key.startswith("c_")]
    assert keys == ["cap", "zero", "half", "balanced", "tension", "bending"]
    assert calc.values["c_balanced"] == pytest.approx(13.5 * IN * 0.003 / (0.003 + 60 / 29_000))
    assert calc.values["c_half"] == pytest.approx(13.5 * IN * 0.003 / (0.003 + 30 / 29_000))
    assert calc.values["phiMn_cap"] == pytest.approx(0.65 * calc.values["Mn_cap"])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("keys", "chosen"),
    [
        # At 2% of steel these need 381.8 in2, and 133,300 mm2.
        (load("900 kip") | {"concrete": "4 ksi", "section": "auto", "bars": "auto"}, {"section": "20 x 20 in"}),
        (SI | load("2660 kN") | {"section": "auto", "bars": "auto"}, {"section": "400 x 400 mm"}),
        # The volume allows 4 × 78.5 × 410/(420² × 0.0161) = 45.4 mm.
        (SI_SPIRAL | {"spiral": "auto"}, {"spiral": "10 mm @ 45 mm"}),
    ],
)
def test_the_steps_of_automatic_design(column, keys, chosen):
    assert chosen.items() <= column(keys).design.items()


def test_bearing_in_1999(column):
    keys = edition("-99") | {"pedestal": "{plate: 16 x 16 in}", "length": "3 ft"}
    assert column(keys).values["phiBn"] == pytest.approx(0.7 * 0.85 * 5 * 256 * KIP)


def test_a_steel_shape_adds_to_the_strength_in_tension(column):
    core = "{shape: I, d: 10 in, bf: 10 in, tf: 0.6 in, tw: 0.4 in, Fy: 50 ksi}"
    calc = column(edition("-14") | {"section": "22 x 22 in", "composite": core})
    assert_figures(calc, {"φ P_nt,max": 0.9 * (60 * 6.32 + 50 * 15.52) * KIP})
