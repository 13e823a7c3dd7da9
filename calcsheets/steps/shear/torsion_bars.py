"""This module checks axial load and bending on a section whose longitudinal bars must also resist torsion."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calcsheets.calc.expr import Mask, Named, named
from calcsheets.calc.record import Calc
from calcsheets.model.cage import Cage
from calcsheets.steps.strength.design_actions import Location, WorstActions, worst_actions
from calcsheets.steps.strength.design_surface import DesignSurface
from calcsheets.steps.wording import labels
from calcsheets.steps.wording import shear as words
from calcsheets.units import AREA


def check_with_bars_set_aside(
    calc: Calc, cage: Cage, worst: WorstActions, needed: Named, applies: Mask, ref: str
) -> None:
    """Set the area `needed` aside for torsion, and check axial load and bending on the reinforcement that remains.

    Each of the n bars against the tie is reduced by ΔAb = A/n, where A is the largest area that any load needs. The
    maximum axial strength is reduced in the same proportion as the strength under pure compression.
    """
    calc.assume(words.BARS_SHARE_TORSION)
    governing = int(np.argmax(np.where(applies, needed.value, -np.inf)))
    largest = named(needed.symbol, needed.value[governing], AREA)
    count = named("n_b", len(cage.perimeter))
    smallest_bar = named("A_b", cage.areas[cage.perimeter].min(), AREA)
    reason = words.BARS_TOO_SMALL
    with calc.only(applies):
        fits = calc.check(
            "torsion", labels.LONGITUDINAL_REINFORCEMENT_FOR_TORSION, needed < count * smallest_bar, ref, reason
        )
    if not fits.ok:
        return

    reduction = calc.step(labels.AREA_DEDUCTED_FOR_TORSION, "ΔA_b", largest / count, ref)
    areas = cage.areas.copy()
    areas[cage.perimeter] -= reduction.value
    surface = worst.surface
    reduced = DesignSurface(replace(surface.section, areas=areas), surface.factor)
    reduced.cap = surface.cap * reduced.squash_load / surface.squash_load
    with calc.only(applies):
        calc.note(words.REDUCED_SECTION)
    check_strength_with_torsion(calc, reduced, worst, worst.candidates, applies, ref)


def check_strength_with_torsion(
    calc: Calc,
    surface: DesignSurface,
    worst: WorstActions,
    locations: Sequence[Location],
    applies: Mask,
    ref: str,
) -> None:
    """Check the loads in `applies` at these locations. A load that buckles has already failed, and is left out."""
    applies = applies & np.isfinite(worst.actions.ratio)
    if not applies.any():
        return
    wanted = [replace(location, applies=location.applies & applies) for location in locations]
    actions = worst_actions(surface, worst.loads, wanted, np.asarray(applies)).actions
    with calc.only(applies):
        ratio = calc.given(labels.RATIO_WITH_TORSION, named("η_T", actions.ratio), key="ratio_T")
        reason = words.STRENGTH_WITH_TORSION_FAILS
        calc.check("torsion", labels.AXIAL_FORCE_BENDING_AND_TORSION, ratio <= 1, ref, reason, is_strength=True)
