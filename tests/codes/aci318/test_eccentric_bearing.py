"""Test the bearing and overturning of a pedestal under moment. Expected values are hand arithmetic."""

import math

import pytest

from support.aci_clauses import name_of
from support.sheets import compute, failed

PEDESTAL = {"concrete": "4 ksi", "section": "30 x 30 in", "bars": "12 #9", "length": "4 ft", "skip": None}
PLAIN = PEDESTAL | {"bars": "none", "steel": None}
PRESSURE = 0.65 * 0.85 * 4 * 2  # ksi, on a plate of at most 15 in


def ratio_of(tmp_path, name, load, **keys):
    result = compute(tmp_path, **keys, factored=f"{{U: {{{load}}}}}").result()
    assert not {"bearing under moment", "tension at a joint"} & set(result["not_checked"])
    return next(check["ratio"] for check in result["checks"] if name_of(check) == name), failed(result)


@pytest.mark.parametrize(
    ("plate", "P", "strength"),
    [
        ("12 x 14 in", 600, 600 * (14 - 600 / (PRESSURE * 12)) / 2),  # no anchor is in tension
        ("12 x 14 in", 50, PRESSURE * 12 * 7 * 3.5),  # half the plate bears, against anchors at its center
        ("{diameter: 14 in}", 50, PRESSURE * math.pi * 49 / 2 * 4 * 7 / (3 * math.pi)),
    ],
)
def test_a_moment_on_the_plate_is_checked(tmp_path, plate, P, strength):
    keys = PEDESTAL | {"pedestal": f"{{plate: {plate}}}"}
    ratio, failures = ratio_of(tmp_path, "bearing-under-moment", f"P: {P} kip, Mx: -120 kip-ft", **keys)
    assert ratio == pytest.approx(1440 / strength) and failures == {"bearing"}


def test_a_plain_pedestal_that_does_not_crack_can_still_overturn(tmp_path):
    load = "P: 10 kip, Mx: {bottom: 20 kip-ft}"  # the resultant is 24 in from the center
    assert ratio_of(tmp_path, "overturning-at-the-base", load, **PLAIN) == (None, {"overturning"})
    assert ratio_of(tmp_path, "compression-to-resist-overturning", "Mx: 5 kip-ft", **PLAIN) == (None, {"overturning"})


def test_the_base_bears_on_the_area_that_is_centered_on_the_load(tmp_path):
    load = "P: 60 kip, Mx: {bottom: 50 kip-ft}, My: {bottom: 10 kip-ft}"
    ratio, failures = ratio_of(tmp_path, "overturning-at-the-base", load, **PLAIN)
    assert ratio == pytest.approx(60 / (0.6 * 0.85 * 4 * (30 - 20) * (30 - 4))) and failures == set()
