"""The columns and constants that the tests of ACI 318's clauses share."""

from math import sqrt

import pytest

from support.aci_clauses import load
from support.sheets import BRACED, IN, KSI, SWAY

PSI = KSI / 1000
ROOT = sqrt(5000) * PSI


def bars(size, edge="2.5 in", count=8):
    return {"bars": f"{{size: {size}, count: {count}, edge: {edge}}}"}


def concrete(strength, more):
    return {"concrete": f"{{strength: {strength}, {more}}}"}


def edition(name):
    return {"code": f"ACI 318{name}"}


# d is 13.5 in, and 335 mm.
US = bars("#8") | {"ties": "#3 @ 6 in"}
SI = edition("M-19") | {"concrete": "36 MPa", "steel": "420 MPa", "section": "400 x 400 mm", "ties": "10 mm @ 150 mm"}
SI |= bars("25 mm", "65 mm") | load("1000 kN")
SPIRAL = {"section": "{diameter: 20 in}", "bars": "8 #8", "ties": None, "spiral": "#4 @ 2 in"}
SI_SPIRAL = SI | {"section": "{diameter: 500 mm}", "bars": "8 x 25 mm", "ties": None, "spiral": "12 mm @ 50 mm"}


def each(*cases):
    return pytest.mark.parametrize(("keys", "wanted"), cases)


SHEARED = load("0 kip, Vy: 30 kip")
SI_SHEARED = SI | load("0 kN, Vy: 150 kN")


LD = 3 / 40 * 60_000 / sqrt(5000) * IN
TALL = BRACED | {"length": "20 ft", "stiffness": "simple"}
PO = 0.85 * 5 * (256 - 6.32) + 60 * 6.32


def ends(top, bottom, P=200):
    return load(f"{P} kip, Mx: {{top: {top} kip-ft, bottom: {bottom} kip-ft}}")


def gravity(sway):
    loads = "{G: {P: 200 kip, Mx_sway: 0 kip-ft, storey_P: 800 kip}}"
    return SWAY | edition("-05") | {"sway": sway, "factored": loads}
