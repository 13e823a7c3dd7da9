"""Test the constants of ACI 318 for unusual columns against hand arithmetic."""

from math import inf

import pytest

from support.aci_clauses import load
from support.aci_columns import LD, PO, SHEARED, SPIRAL, TALL, bars, each, edition, ends, gravity
from support.figures import assert_figures
from support.sheets import IN, KIP, KIP_FT, SWAY


def at(size, *points):
    return f"{{size: {size}, at: {[*map(list, points)]}, unit: in}}"


def two_sizes(top, bottom, x=5):
    return {"bars": f"[{at(top, (-x, 5), (x, 5))}, {at(bottom, (-x, -5), (x, -5))}]"}


def legs(along_b, along_h, spacing):
    return {
        "ties": f"{{size: #3, spacing: {spacing} in, legs: {{parallel_to_b: {along_b}, parallel_to_h: {along_h}}}}}"
    }


OLD = edition("-99") | load("50 kip, Mx: 100 kip-ft")
LOPSIDED = f"[{at('#8', (7, 0), (-7, 0), (0, 7), (5, 5), (-5, 5))}, {at('#5', (0, -7))}]"


@pytest.mark.slow
@each(
    ({}, {"ε_tc": 60 / 29_000 + 0.003}),
    (OLD | bars("#8", "2.35 in") | {"illustrated": True}, {"P_φ": None}),
    (OLD | bars("#8", "2.35 in") | {"illustrated": True, "steel": "65 ksi"}, {"P_φ": 128 * KIP}),
    (load("300 kip") | {"illustrated": True}, {"D/C": 300 / (0.52 * PO), "φ": None}),
    (two_sizes("#5", "#9") | {"steel": "80 ksi"}, {"tie-spacing": 6 / 10, "ℓ_sc0": 48 * 1.128 * IN}),
    (two_sizes("#5", "#9") | {"steel": "80 ksi"}, {"s_lap": 40 * 0.22 / 1.128 * IN}),
    (two_sizes("#6", "bundle of 3 #6"), {"k_bundle": 1.2}),
    ({"bars": at("#8", (-1.5, 0), (1.5, 0))}, {"c_b": 1.5 * IN}),
    # Two legs cross the four bars of a face along b, and three the three of a face along h.
    (
        {"bars": "{size: #8, along_b: 4, along_h: 3}", "steel": "80 ksi"} | legs(3, 2, 6),
        {"s_lap": 40 * 0.22 / (4 * 0.5) * IN},
    ),
    *(({"section": size, "ties": "#3 @ 9 in"}, {"ℓ_sc": 30 * IN}) for size in ("16 x 20 in", "20 x 16 in")),
    (legs(2, 3, 10), {"ℓ_sc": 30 * IN}),
    (TALL | load("3000 kip, Mx: 80 kip-ft"), {"ℓ_st": 1.3 * LD / 2.5}),
    (TALL | ends(80, -40), {"M_1": 40 * KIP_FT}),
    (TALL | {"factored": "{A: {P: 200 kip}, B: {P: -10 kip}}"}, {"M_2,min": 200 * 1.08 * KIP * IN}),
    (TALL | {"factored": None, "loads": "{D: {P: -10 kip}, L: {P: 200 kip}}"}, {"β_dns": 0}),
    (SWAY | {"sway": "{Q: 0.04}"}, {"sway-or-non-sway": True}),
    (SWAY | {"k": None, "psi": "{top: pinned, bottom: 1}"}, {"ends-restrained-about-x": None}),
    (
        gravity("{Pc: 8000 kip}")
        | {"factored": None, "loads": "{D: {P: 100 kip, storey_P: 400 kip}, L: {P: 50 kip, storey_P: 400 kip}}"},
        {"gravity-stability-about-x": (1120 + 480) / 6000 / 0.6},
    ),
    (
        SPIRAL | SHEARED | {"bars": LOPSIDED, "spiral": None, "ties": "#3 @ 16 in"},
        {"ρ_w": 0.31 / 320},
    ),
    (SPIRAL | load("0 kip, Vx: 30 kip, Vy: 40 kip"), {"shear-along-y": None, "shear-along-x": None}),
)
def test_uncommon_branches(column, keys, wanted):
    assert_figures(column(keys), wanted)


SPECIAL = {"seismic": "special", "length": "5 ft"} | bars("#8", count=12) | legs(2, 2, 12)
PLAIN = {"bars": "none", "ties": None, "steel": None, "skip": None, "length": "3 ft"}


@each(
    (SPECIAL, {"K_tr": 40 * 0.22 / (12 * 4) * IN, "φ_e": 0.6}),
    (SWAY | {"k": None, "psi": "{top: pinned, bottom: pinned}"}, {"ends-restrained-about-x": inf}),
    (PLAIN | load("-1 kip"), {"no-net-tension": inf}),
)
def test_special_frames_mechanisms_and_plain_concrete(column, keys, wanted):
    assert_figures(column(keys), wanted)
