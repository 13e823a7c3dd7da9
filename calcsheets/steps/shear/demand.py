"""This module finds the shear force of each load, either as given or from the slope of its end moments."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from calcsheets.calc.expr import Expr, Mask, Named, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.mechanics.shapes import Array
from calcsheets.model.column import Column
from calcsheets.model.loads import Loads
from calcsheets.steps.wording import labels
from calcsheets.units import FORCE, LENGTH, MOMENT

# This maps the axis of a moment to the direction of the shear that accompanies it.
ALONG = {"x": "y", "y": "x"}


@dataclass(frozen=True)
class ShearDemand:
    formula: Expr  # the part of the shear that is known
    unknown: Mask  # the loads whose shear is not fully known
    why_unknown: str
    is_mixed: Mask = np.False_  # Under these loads, the moments in the formula leave out some cases.
    doubt: str = ""  # a warning, if a given shear contradicts the end moments
    is_stated: bool = False  # Every load gives its shear, even if that is zero.


def shear_demand(column: Column, loads: Loads, axis: str, sway_magnifier: Array, length: str = "ℓ_u") -> ShearDemand:
    """Return the shear that accompanies bending about `axis`, V = |Vgiven + (Mbot − Mtop)/ℓ|.

    The end moments are those of the cases that give no shear, with their sway part multiplied by `sway_magnifier`. If
    a given shear contradicts its own end moments, the magnitudes of the two terms are added instead.
    """
    bending = loads.about[axis]
    given = named(f"V_{ALONG[axis]}", bending.shear, FORCE)
    top, bottom = bending.moment_without_shear + (sway_magnifier - 1) * bending.sway_without_shear
    if axis in column.transverse_load:
        unknown = bending.shears_absent > 0
        why = "load acts between the ends"
    else:
        unknown = bending.levels > 0
        why = "a moment is one value for both ends"
    is_stated = not bending.shears_absent.any()
    has_slope = (top != 0) | (bottom != 0)
    if axis not in column.length:
        if has_slope.any():
            why = "there is no length"
        return ShearDemand(abs(given), unknown | has_slope, why, is_stated=is_stated)
    doubt = _given_shear_warning(column, axis)
    if not has_slope.any():
        return ShearDemand(abs(given), unknown, why, doubt=doubt, is_stated=is_stated)
    moment_change = named(f"M_{axis},bot", bottom, MOMENT) - named(f"M_{axis},top", top, MOMENT)
    slope = moment_change / named(length, column.length[axis], LENGTH)
    if not np.any(bending.shear):
        return ShearDemand(abs(slope), unknown, why, is_mixed=unknown, doubt=doubt)
    formula = abs(given) + abs(slope) if doubt else abs(given + slope)
    return ShearDemand(formula, unknown, why, is_mixed=unknown | (bending.shear != 0), doubt=doubt)


def _given_shear_warning(column: Column, axis: str) -> str:
    """Return a warning if a given shear contradicts its end moments, and otherwise an empty string.

    With no load between the ends, V = (Mbot − Mtop)/ℓ. A given shear contradicts this if it has the opposite sign or
    is less than half as large.
    """
    typed = column.loads.about[axis]
    slope = (typed.moment[1] - typed.moment[0]) / column.length[axis]
    disagrees = (typed.shears_absent == 0) & (typed.shear * slope < slope**2 / 2)
    if axis in column.transverse_load or not disagrees.any():
        return ""
    return (
        f"V{ALONG[axis]} of {column.loads.names[int(disagrees.argmax())]} disagrees in sign or size with "
        f"(M{axis} bottom − M{axis} top) / length. Given and derived shears are therefore added, whatever their signs."
    )


@dataclass(frozen=True)
class Shears:
    forces: Mapping[str, Array]  # The key is the direction, or an empty string for a resultant.
    largest_ratio: Array


NO_SHEARS = Shears({}, np.zeros(0))


def list_unknown(calc: Calc, demands: Mapping[str, ShearDemand], *, is_checked: bool) -> None:
    """Warn of contradictory shears, and list as not checked each shear that the sheet does not determine."""
    for demand in demands.values():
        if demand.doubt:
            calc.warn(demand.doubt)
    explanations = {
        ALONG[axis]: f"is unknown where {demand.why_unknown}. Give V{ALONG[axis]}"
        for axis, demand in demands.items()
        if demand.unknown.any()
    }
    if is_checked:
        calc.not_checked |= {
            f"shear along {direction}": f"it {explanation} to have it checked."
            for direction, explanation in explanations.items()
        }
    else:
        sentences = [f"V{direction} {explanation}." for direction, explanation in explanations.items()]
        calc.not_checked["shear"] = " ".join(sentences) or "no load gives one."


def work_demand(calc: Calc, demands: Mapping[str, ShearDemand]) -> Named:
    """Record and return the design shear. If two directions are given, it is their resultant, Vu = √(Vux² + Vuy²)."""
    for demand in demands.values():
        with calc.only(demand.is_mixed):
            calc.note("These end moments leave out any that come with their own shear, or are one value for both ends.")
    shears = [
        calc.step(labels.SHEAR_ALONG.format(direction=ALONG[axis]), f"V_u{ALONG[axis]}", each.formula)
        for axis, each in demands.items()
    ]
    if len(shears) == 1:
        return shears[0]
    return calc.step(labels.RESULTANT_SHEAR, "V_u", sqrt(shears[0] ** 2 + shears[1] ** 2))
