"""This module holds the torsion steps that every code shares: the threshold torsion and the closed tie."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from calcsheets.calc.expr import PI, Expr, Mask, Named, greatest, least, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.model.cage import Cage
from calcsheets.model.column import Column, Topic
from calcsheets.model.loads import Loads
from calcsheets.model.outlines import Circle, Outline
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.steps.section.properties import width_and_depth
from calcsheets.steps.wording import labels
from calcsheets.steps.wording import shear as words
from calcsheets.units import FORCE, LENGTH, MOMENT

# Compression raises the cracking torsion, but it may at most double a threshold that is borrowed from ACI 318.
_MAX_GAIN_SQUARED = 4
_THRESHOLD_SOURCE = "After ACI 318"


@dataclass(frozen=True)
class ClosedTie:
    """The outer tie is idealised as a circle, or as the largest rectangle within its corner bars.

    Each pair of dimensions is measured along x and then along y.
    """

    is_round: bool
    between_bars: tuple[float, float]  # the distances between the centres of the corner bars
    centreline: tuple[float, float]


def closed_tie(cage: Cage) -> ClosedTie | None:
    """Return None unless the section is a solid rectangle or circle with a round or four-cornered tie."""
    if isinstance(cage.outline, PolygonSection) or len(cage.sizes) < 4 or cage.is_in_line:
        return None
    if cage.has_round_hoop:
        between_bars = 2 * float(np.hypot(*cage.points[cage.perimeter].T).min())
        if cage.perimeter_spacings().max() >= np.pi * between_bars / 2:  # Half the circle has no bar.
            return None
        centreline = 2 * float(cage.reaches.max()) + cage.hoop_size.diameter
        return ClosedTie(True, (between_bars, between_bars), (centreline, centreline))
    signs = np.array([*product((1, -1), repeat=2)])
    corners = (cage.points @ signs.T).argmax(axis=0)
    if (cage.points[corners] * signs <= 0).any():  # Each quadrant of the section needs a corner bar.
        return None

    def dimensions(offsets: np.ndarray) -> tuple[float, float]:
        outward = cage.points[corners] * signs + offsets[:, None]
        x, y = (sum(outward[signs[:, axis] == side, axis].min() for side in (1, -1)) for axis in (0, 1))
        return float(x), float(y)

    to_tie = (cage.diameters[corners] + cage.hoop_size.diameter) / 2
    return ClosedTie(False, dimensions(np.zeros(len(signs))), dimensions(to_tie))


def torsion_to_check(calc: Calc, column: Column, loads: Loads) -> Named | None:
    """Return each load's torsional moment, or None if no load gives one or the sheet skips torsion."""
    if loads.torsion is None:
        return None
    largest = named("T", np.abs(loads.torsion).max(), MOMENT)
    calc.publish("torsion", largest)
    if Topic.TORSION in column.skip:
        calc.exclude("torsion", words.TORSION_SKIPPED.format(torsion=calc.text(largest)))
        return None
    return named("T", loads.torsion, MOMENT)


def work_torsion_demand(calc: Calc, torsion: Named, symbol: str = "T_u") -> Named:
    return calc.step(labels.DESIGN_TORSIONAL_MOMENT, symbol, abs(torsion))


def work_outside_perimeter(calc: Calc, outline: Outline, symbol: str, depth_symbol: str = "h") -> Named:
    """Record the outside perimeter of the section: 2 (b + h), π D, or the length of a polygon's outline."""
    label = labels.OUTSIDE_PERIMETER
    if isinstance(outline, PolygonSection):
        return calc.given(label, named(symbol, outline.region.exterior.length, LENGTH))
    b, h = width_and_depth(outline, "x", depth_symbol)
    return calc.step(label, symbol, PI * h if isinstance(outline, Circle) else 2 * (b + h))


def work_equivalent_threshold(calc: Calc, loads: Loads, area: Named, perimeter: Named, tensile: Named) -> Named:
    """Record a threshold torsion for a code that has none. As in ACI 318 Table 22.7.4.1, it is a quarter of Tcr.

    Tth = 0.25 kT ft A²/p, where ft is the tensile strength, A the area and p the outside perimeter. The factor for
    axial force is kT = √(1 + Pu/(A ft)), which is kept between 0 and 2.
    """
    calc.assume(words.BORROWED_THRESHOLD)
    under_root = 1 + named("P_u", loads.P, FORCE) / (area * tensile)
    if (under_root < 0).holds.any():
        under_root = greatest(under_root, 0)
    formula = sqrt(least(under_root, _MAX_GAIN_SQUARED))
    factor = calc.step(labels.AXIAL_FORCE_FACTOR_FOR_TORSION, "k_T", formula, _THRESHOLD_SOURCE)
    threshold = 0.25 * factor * tensile * (area**2 / perimeter)
    return calc.step(labels.THRESHOLD_TORSION, "T_th", threshold, _THRESHOLD_SOURCE, key="Tth")


def check_threshold(calc: Calc, torsion: Named, threshold: Expr, ref: str, *, can_be_reinforced: bool) -> Mask:
    """Check the loads that must stay within the threshold, and return those that need torsional reinforcement."""
    exceeds = ~(torsion <= threshold).holds
    if exceeds.any() and can_be_reinforced:
        calc.decide(
            labels.COMPARISON_WITH_THRESHOLD,
            torsion > threshold,
            words.TORSION_IS_CONSIDERED,
            words.TORSION_IS_NEGLECTED,
            ref,
        )
        return exceeds
    # Under high axial tension the threshold is zero, so a load without torsion would rank first with no ratio.
    is_twisted = torsion.value > 0
    with calc.only(is_twisted if is_twisted.any() else np.True_):
        calc.check("torsion", labels.THRESHOLD_TORSION_LIMIT, torsion <= threshold, ref, words.TORSION_NOT_VERIFIED)
    return np.zeros_like(exceeds)


def state_torsion_design(calc: Calc) -> None:
    calc.assume(words.TORSION_DESIGN)


def check_torsion_bar_spacing(calc: Calc, cage: Cage, limit: Expr, ref: str) -> None:
    """Require the centre spacing of the longitudinal bars around the closed tie to be at most `limit`."""
    widest = named("s_b,max", cage.perimeter_spacings().max(), LENGTH)
    calc.check("bar_spacing", labels.MAXIMUM_BAR_SPACING_FOR_TORSION, widest <= limit, ref, words.BARS_TOO_FAR_APART)
