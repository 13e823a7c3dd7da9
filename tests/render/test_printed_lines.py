"""Every printed line is true."""

import random
import re

import pytest

from calcsheets import units as u
from calcsheets.calc.expr import PI, greatest, least, literal, named, sqrt, total
from calcsheets.calc.lines import line
from calcsheets.render.math.formulas import equation

from support.pages import page_of
from support.random_sheets import random_en_1992_keys, random_is_456_keys, random_keys, random_seismic_keys
from support.readback import assert_line_gives, read_back
from support.sheets import BRACED, IS_456, KIP, SWAY, first_few


def printed(formula, system=u.System.US):
    return str(equation(line(named("x", 0, formula.dimension), formula, None, system), system))


def test_the_calculator_catches_a_lost_bracket_and_a_wrong_unit():
    assert_line_gives("2 × (5 + 3)", "16")
    assert_line_gives("2 «kip» × 6 «in»", "1 «kip·ft»")
    for numbers, result in [("2 × 5 + 3", "16"), ("2 «kip» × 6 «in»", "12 «kip·ft»"), ("1.001 × 2", "2")]:
        with pytest.raises(AssertionError):
            assert_line_gives(numbers, result)


def random_tree(rng, dimension, depth):
    if depth == 0 or rng.random() < 0.15:
        size = u.System.US.unit(dimension).size
        if dimension == u.NUMBER and rng.random() < 0.4:
            return rng.choice([PI, literal(0.85), literal(-2), literal(57_000)])
        return named("a", rng.choice([-1, 1, 1]) * 10 ** rng.uniform(-3, 4) * size, dimension)

    def tree(wanted=dimension):
        return random_tree(rng, wanted, depth - 1)

    other = rng.choice([u.NUMBER, u.LENGTH, u.FORCE])
    return rng.choice(
        [
            lambda: tree() + tree(),
            lambda: tree() - tree(),
            lambda: tree(other) * tree(dimension / other),
            lambda: tree(dimension * other) / tree(other),
            lambda: -tree(),
            lambda: abs(tree()),
            lambda: tree(u.NUMBER) ** rng.choice([2, 3]) * tree(),
            lambda: sqrt(tree() ** 2 + tree() ** 2),
            lambda: rng.choice([least, greatest])(tree(), tree()),
            lambda: total([tree(), tree(), tree()]),
        ]
    )()


@pytest.mark.slow
@pytest.mark.parametrize("system", list(u.System))
def test_random_formulas(system):
    rng, count = random.Random(7), 0
    for _ in range(400):
        formula = random_tree(rng, rng.choice([u.NUMBER, u.FORCE, u.MOMENT, u.STRESS]), 3)
        if 1e-12 < abs(formula.value) < 1e20:
            count += read_back(printed(formula, system))
    assert count > 280


def test_near_buckling_more_figures_are_printed():
    Pu, Pc = named("P_u", 742.4437 * KIP, u.FORCE), named("P_c", 999.9211 * KIP, u.FORCE)
    html = printed(1 / (1 - Pu / (0.75 * Pc)))
    assert read_back(html) == 1
    assert "742.44" in html


def test_small_values_keep_their_figures():
    assert "0.002075" in printed(named("f_y", 415, u.STRESS) / named("E_s", 200_000, u.STRESS), u.System.SI)


AWKWARD = {
    "tension": {"factored": "{T: {P: -150 kip, Mx: -30 kip-ft, My: 12 kip-ft}}"},
    "concentric tension": {"factored": "{T: {P: -900 kip}}"},
    "no load": {"factored": "{Z: {}}"},
    "squashed": {"factored": "{U: {P: 3000 kip, My: 1 kip-ft}}", "steel": "100 ksi"},
    "buckled": BRACED | {"length": "40 ft", "factored": "{A: {P: 700 kip}, B: {P: 20 kip, Mx: 9 kip-ft}}"},
    "all buckled": BRACED | {"length": "60 ft", "stiffness": "simple"},
    "round, biaxial": {"section": "{diameter: 500 mm}", "factored": "{U: {P: 90 kN, Mx: -90 kN-m, My: 70 kN-m}}"},
    "spiral in a square": {"spiral": "auto", "section": "20 x 20 in", "concrete": "9 ksi"},
    "light, service": BRACED
    | {
        "concrete": "{strength: 3 ksi, density: 115 pcf}",
        "loads": "{E: {P: 40 kip, Mx: {top: 50 kip-ft, bottom: -45 kip-ft}}, D: {P: 30 kip, My: -5 kip-ft}}",
    },
    "mechanism": SWAY | {"k": None, "psi": "{top: pinned, bottom: pinned}"},
    "storey buckles": SWAY | {"sway": "{Pc: 900 kip, sustained_shear: 0.2}"},
    "drift, refined": SWAY
    | {
        "sway": "{drift: 9 mm, shear: 300 kN, height: 4 m}",
        "stiffness": "refined",
        "k": None,
        "psi": "{top: 3, bottom: pinned}",
    },
    "1999, sway": SWAY
    | {
        "code": "ACI 318-99",
        "sway": "{Q: 0.1, sustained_shear: 0.1}",
        "bars": "{size: #8, along_b: 4, along_h: 2, edge: 3 in}",
        "factored": None,
        "loads": "{D: {P: 30 kip}, E: {P: 50 kip, Mx: {top: 70 kip-ft, bottom: -70 kip-ft}}}",
    },
    "2025, biaxial shear": {
        "code": "ACI 318-25",
        "steel": "100 ksi",
        "ties": "#3 @ 16 in",
        "laps": "{length: 5 ft, staggered: true}",
        "factored": "{U: {P: 140 kip, Mx: 250 kip-ft, Vx: 30 kip, Vy: 35 kip}}",
    },
    "metric, bundles": BRACED
    | {
        "code": "ACI 318M-02",
        "concrete": "{strength: 20 MPa, density: 1800 kg/m3}",
        "section": "{diameter: 600 mm}",
        "bars": "6 bundles of 3 x 16 mm",
        "exposure": "soil",
        "transverse_load": "true",
        "factored": "{U: {P: -200 kN, Mx: 60 kN-m, Vx: 90 kN, Vy: 40 kN}}",
    },
    "IS, cracked": IS_456 | {"factored": "{U: {P: 300 kN, My: -200 kN-m}}", "steel": "Fe250"},
    "IS, all in compression": IS_456 | {"section": "300 x 400 mm", "factored": "{U: {P: 1200 kN}}"},
    "IS, tension": IS_456 | {"factored": "{T: {P: -300 kN}, Z: {}}"},
    "one bar": {"bars": "{area: 2 in2, at: [[1, -5]], unit: in}", "skip": "[slenderness, detailing]"},
}


@pytest.mark.slow
@pytest.mark.parametrize("units", first_few(["US", "SI"], 1))
@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_sheets(tmp_path, name, units):
    html = page_of(tmp_path, units=units, **AWKWARD[name])
    assert read_back(html) > 10
    assert not re.search(r"\b(nan|inf)\b", html, re.IGNORECASE)
    assert not re.search(r"−0(\.0+)?[< ]", html)


@pytest.mark.slow
@pytest.mark.parametrize("keys", [random_keys, random_is_456_keys, random_en_1992_keys, random_seismic_keys])
@pytest.mark.parametrize("seed", first_few(range(10), 3))
def test_random_sheets(tmp_path, keys, seed):
    assert read_back(page_of(tmp_path, **keys(seed))) > 10
