"""This module holds the magnified moments of a slender column, and lists the locations at which they are checked."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import NDArray

from calcsheets.calc.expr import NOISE, Expr, Mask, Named, named, relate
from calcsheets.calc.figures import Figure, MomentDiagram
from calcsheets.calc.positions import BOTH_ENDS, BOTTOM, LENGTH_BETWEEN_ENDS, TOP, Position
from calcsheets.calc.record import Calc
from calcsheets.mechanics.shapes import Array
from calcsheets.model.loads import Loads
from calcsheets.steps.strength.design_actions import Location, end_moments
from calcsheets.steps.wording import slenderness as words
from calcsheets.units import MOMENT


@dataclass(frozen=True)
class SecondOrder:
    """This holds the second-order moments about one axis. A magnifier is NaN for a load to which it does not apply."""

    axis: str
    ends: tuple[Named, Named]  # the top and bottom moments, which include sway magnification if the storey is stable
    stable: NDArray[np.bool_]
    sway_magnifier: Array
    magnifier: Array
    minimum: Array

    @property
    def is_magnified(self) -> NDArray[np.bool_]:
        """Return whether each load is magnified for member curvature (P-δ)."""
        return np.isfinite(self.magnifier)

    @property
    def larger_end(self) -> Array:
        """Return M2, the magnitude of the larger end moment."""
        return np.maximum(*(np.abs(end.value) for end in self.ends))

    @property
    def largest(self) -> Named:
        """Return the maximum moment along the column: Mc = δ max(M2, M2,min), or M2 if δ does not apply."""
        along = self.magnifier * np.maximum(self.larger_end, self.minimum)
        return named("M_c", np.where(self.is_magnified, along, self.larger_end), MOMENT)


def sway_parts(loads: Loads, axis: str) -> list[tuple[Named, Named]]:
    """Return the first-order nonsway and sway moments, Mns = M − Ms and Ms, at the top and then at the bottom."""
    bending = loads.about[axis]
    nonsway = (named("M", bending.moment, MOMENT) - named("M", bending.sway, MOMENT)).value
    return [
        (named(f"M_ns{axis},{end}", nonsway[row], MOMENT), named(f"M_s{axis},{end}", bending.sway[row], MOMENT))
        for row, end in enumerate(("top", "bot"))
    ]


def first_order_only(loads: Loads, axis: str) -> SecondOrder:
    """Return the moments about an axis for which second-order effects are neglected."""
    not_applicable = np.full(len(loads), np.nan)
    return SecondOrder(
        axis, end_moments(loads, axis), np.full(len(loads), True), not_applicable, not_applicable, not_applicable
    )


@dataclass(frozen=True)
class _SpanMoment:
    """This is one moment that may act about an axis between the ends, under the loads in `applies`."""

    moment: Expr
    applies: Mask
    is_minimum: bool = False


def locations(about: Mapping[str, SecondOrder]) -> list[Location]:
    """Return the locations to check, which are the two ends and the length between them.

    Between the ends, the maximum moments about both axes act together. The minimum moment acts about only one axis at
    a time.
    """
    Mx_top, Mx_bottom = about["x"].ends
    My_top, My_bottom = about["y"].ends
    ends_differ = (Mx_top.value != Mx_bottom.value) | (My_top.value != My_bottom.value)
    found = [
        Location(Position(BOTH_ENDS), ~ends_differ, Mx_top, My_top),
        Location(Position(TOP), ends_differ, Mx_top, My_top),
        Location(Position(BOTTOM), ends_differ, Mx_bottom, My_bottom),
    ]
    is_magnified = (about["x"].is_magnified | about["y"].is_magnified) & about["x"].stable & about["y"].stable
    if not is_magnified.any():
        return found
    for x, y in product(_span_moments(about["x"]), _span_moments(about["y"])):
        applies = is_magnified & x.applies & y.applies
        if applies.any() and not (x.is_minimum and y.is_minimum):
            minimum_about = "".join(axis for axis, choice in (("x", x), ("y", y)) if choice.is_minimum)
            found.append(Location(Position(LENGTH_BETWEEN_ENDS, minimum_about), applies, x.moment, y.moment))
    return found


def _signs_of_larger_end(moments: SecondOrder) -> tuple[Mask, Mask]:
    """Return whether the larger end moment is positive, and whether it is negative.

    Both are true if the end moments are equal and opposite.
    """
    ends = np.array([end.value for end in moments.ends])
    is_larger = np.abs(ends) >= moments.larger_end * (1 - NOISE)
    return (is_larger & (ends >= 0)).any(axis=0), (is_larger & (ends < 0)).any(axis=0)


def _span_moments(moments: SecondOrder) -> list[_SpanMoment]:
    """List the moments to check between the ends: δ M2 with the sign of M2, and ±δ M2,min if M2,min exceeds M2."""
    axis = moments.axis
    is_magnified = moments.is_magnified
    positive, negative = _signs_of_larger_end(moments)
    M2 = named(f"M_2{axis}", moments.larger_end, MOMENT)
    delta = named(f"δ_{axis}", moments.magnifier)
    minimum = delta * named(f"M_2{axis},min", moments.minimum, MOMENT)
    governs = is_magnified & relate(moments.minimum, ">", M2.value)
    return [
        _SpanMoment(M2, ~is_magnified & positive),
        _SpanMoment(-M2, ~is_magnified & negative),
        _SpanMoment(delta * M2, is_magnified & positive),
        _SpanMoment(-(delta * M2), is_magnified & negative),
        # The load's own sign comes first, so that it is the one reported if both signs give the same ratio.
        _SpanMoment(minimum, governs & positive, is_minimum=True),
        _SpanMoment(-minimum, governs, is_minimum=True),
        _SpanMoment(minimum, governs & ~positive, is_minimum=True),
    ]


def add_moment_diagrams(
    calc: Calc, loads: Loads, about: Mapping[str, SecondOrder], load: int, governing: Location
) -> None:
    """Draw one load's applied and magnified moments, about each axis for which the two differ.

    `governing` is the location at which the section is checked under this load.
    """
    plots = []
    for axis, moments in about.items():
        applied = loads.moments(axis)[:, load]
        sways = np.isfinite(moments.sway_magnifier[load])
        along = _moment_between_ends(moments, load, governing)
        is_increased = along is not None and relate(abs(along), ">", moments.larger_end[load])
        if (sways or is_increased) and applied.any():
            swayed = np.array([end.value[load] for end in moments.ends]) if sways else None
            # Forces that are not magnified for sway here may already include P-Δ effects.
            source = calc.say(words.FIRST_ORDER if sways else words.FROM_THE_ANALYSIS)
            plots.append(MomentDiagram(f"M_{axis}", applied, swayed, along, source, calc.say(words.MAGNIFIED_FOR_SWAY)))
    if plots:
        caption = calc.say(words.MOMENT_DIAGRAM)
        if any(plot.along is not None for plot in plots):
            caption += f" {calc.say(words.MAGNIFIED_MOMENT_ACTS_ANYWHERE)}"
        calc.add(Figure("moments", caption, plots))


def _moment_between_ends(moments: SecondOrder, load: int, governing: Location) -> float | None:
    """Return the signed moment that is checked between the ends, or None if it is not magnified."""
    if not moments.is_magnified[load]:
        return None
    if governing.position.place == LENGTH_BETWEEN_ENDS:
        return float((governing.Mx if moments.axis == "x" else governing.My).value[load])
    is_positive, _ = _signs_of_larger_end(moments)
    sign = 1 if np.asarray(is_positive)[load] else -1
    return sign * float(moments.largest.value[load])
