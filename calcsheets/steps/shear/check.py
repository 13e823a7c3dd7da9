"""This module runs the shear check in the order that every code shares: each direction, and then both together."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from calcsheets.calc.expr import Expr, Mask, Named, least
from calcsheets.calc.record import Calc, Check, Part
from calcsheets.calc.wording import PLAIN, Sentence
from calcsheets.mechanics.shapes import Array
from calcsheets.model.outlines import Circle, Outline
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.model.shear_webs import find_webs
from calcsheets.steps.shear.demand import ALONG, NO_SHEARS, ShearDemand, Shears, list_unknown, work_demand
from calcsheets.steps.wording import labels
from calcsheets.steps.wording import shear as words

# ACI 318-19, 22.5.1.10 and 22.5.1.11
NO_INTERACTION_CLAUSE = "22.5.1.10"
NO_INTERACTION_RATIO = 0.5
MAX_SUM_OF_RATIOS = 1.5
BORROWED_INTERACTION = "ACI 318-19, 22.5.1.11"


class _TitleEnding(Sentence):
    """As a field of a title or a sentence, this has the code's axes. In a label's id, it has the input's axes."""

    def __str__(self) -> str:
        return PLAIN.say(self)


@dataclass(frozen=True)
class Direction:
    """Shear is checked in one direction or, for a circle, as the resultant of both directions."""

    demands: Mapping[str, ShearDemand]  # The key is the axis of the moment that accompanies the shear.

    @property
    def axis(self) -> str:
        return next(iter(self.demands))

    @property
    def name(self) -> str:
        """Return x or y, or an empty string for a resultant."""
        return ALONG[self.axis] if len(self.demands) == 1 else ""

    @property
    def along(self) -> Sentence:
        """Return the ending of a title, such as " along x". Pass it to `format`, so that the code names the axis."""
        return _TitleEnding(words.ALONG if self.name else "", fields=(("direction", self.name),))

    @property
    def suffix(self) -> str:
        """Return the ending of a published value's name, such as "_x"."""
        return f"_{self.name}" if self.name else ""


# Each code supplies this function, which records the check of a shear force and returns force / strength.
# It returns None if it cannot calculate a strength, after recording a failure for that reason.
DirectionCheck = Callable[[Calc, Direction, Named], Expr | None]


@dataclass(frozen=True)
class DirectionResult:
    force: Named
    ratio: Expr


def acting_demands(demands: Mapping[str, ShearDemand]) -> dict[str, ShearDemand]:
    """Return the shears that are not zero. If there are none, return those that the sheet states to be zero."""
    acting = {axis: demand for axis, demand in demands.items() if demand.formula.value.any()}
    return acting or {axis: demand for axis, demand in demands.items() if demand.is_stated}


def directions_of(outline: Outline, demands: Mapping[str, ShearDemand]) -> list[Direction]:
    """A circle takes the resultant shear, and any other section takes each direction separately."""
    if isinstance(outline, Circle) and demands:
        return [Direction(demands)]
    return [Direction({axis: demand}) for axis, demand in demands.items()]


def check_directions(
    calc: Calc, outline: Outline, demands: Mapping[str, ShearDemand], check_direction: DirectionCheck
) -> dict[str, DirectionResult]:
    """Check each direction in which there is a shear, and list the shears that the sheet does not determine."""
    acting = acting_demands(demands)
    list_unknown(calc, demands, is_checked=bool(acting))
    results = {}
    for direction in directions_of(outline, acting):
        part = calc.part(f"shear-{direction.name}".strip("-"), words.SHEAR_PART.format(along=direction.along))
        force = work_demand(calc, direction.demands)
        if isinstance(outline, PolygonSection) and find_webs(outline, direction.axis) is None:
            fail_unverified_shear(calc, direction, force, words.NO_WEB)
        elif (ratio := check_direction(calc, direction, force)) is not None:
            results[direction.name] = DirectionResult(force, ratio)
        part.work_for(None)
        if calc.illustrated and not np.any(force.value):
            _move_working_to_appendix(calc, part, direction)
    for axis, demand in demands.items():
        if acting and axis not in acting and not demand.unknown.any():
            calc.note(words.NO_SHEAR_ALONG.format(direction=ALONG[axis]))
    return results


def _move_working_to_appendix(calc: Calc, part: Part, direction: Direction) -> None:
    """Leave only the checks of a direction that has no shear, because its strength decides nothing."""
    title = words.UNLOADED_SHEAR_PART.format(along=direction.along)
    working = calc.part(f"{part.key}-working", title, in_appendix=True)
    working.loads = part.loads
    working.items = [(item, when) for item, when in part.items if not isinstance(item, Check)]
    part.items = [(item, when) for item, when in part.items if isinstance(item, Check)]
    calc.resume(part)


def fail_unverified_shear(calc: Calc, direction: Direction, force: Named, cause: Sentence | str) -> None:
    """Fail any nonzero shear, because the program cannot calculate a strength to compare it with."""
    reason = words.SHEAR_NOT_VERIFIED.format(cause=cause)
    calc.check("shear", labels.SHEAR_CAPACITY.format(along=direction.along), force <= 0, "", reason)


def shear_ratios(calc: Calc, results: Mapping[str, DirectionResult], biaxial_ref: str) -> Shears:
    """Check the two directions together, unless `biaxial_ref` is empty, and return each load's largest ratio."""
    if not results:
        return NO_SHEARS
    ratios = [np.where(each.force.value > 0, each.ratio.value, 0.0) for each in results.values()]
    if len(results) > 1 and biaxial_ref:
        if biaxial_ref == BORROWED_INTERACTION:
            calc.assume(words.BORROWED_INTERACTION)
        ratios.append(check_biaxial_shear(calc, results["x"].ratio, results["y"].ratio, biaxial_ref))
    return Shears({name: each.force.value for name, each in results.items()}, np.max(ratios, axis=0))


def _interacts(along_x: Expr, along_y: Expr) -> Mask:
    """Return where both ratios exceed 0.5.

    An infinite ratio is excluded, because it already fails its own check and cannot be printed in a sum.
    """
    return np.asarray((least(along_x, along_y) > NO_INTERACTION_RATIO).holds & np.isfinite((along_x + along_y).value))


def fails_biaxial_shear(along_x: Expr, along_y: Expr) -> Mask:
    return _interacts(along_x, along_y) & (along_x + along_y > MAX_SUM_OF_RATIOS).holds


def check_biaxial_shear(calc: Calc, along_x: Expr, along_y: Expr, ref: str, case: str = "") -> Array:
    """ACI 318-19, 22.5.1.11: where both ratios exceed 0.5, their sum is at most 1.5. Return each load's ratio."""
    interacts = _interacts(along_x, along_y)
    if not (least(along_x, along_y) > NO_INTERACTION_RATIO).holds.any():
        # A code that borrows the rule says so in its assumptions.
        citation = "" if ref == BORROWED_INTERACTION else f" ({NO_INTERACTION_CLAUSE})"
        calc.note(words.NO_INTERACTION.format(citation=citation))
    with calc.only(interacts):
        title = calc.say(words.BIAXIAL_SHEAR_PART.format(case=case)).strip()
        calc.part("shear-biaxial-earthquake" if case else "shear-biaxial", title)
        label = labels.BIAXIAL_SHEAR_IN_CASE.format(case=case) if case else labels.BIAXIAL_SHEAR
        calc.check("shear", label, along_x + along_y <= MAX_SUM_OF_RATIOS, ref, words.BIAXIAL_SHEAR_FAILS)
    return np.where(interacts, (along_x + along_y).value / MAX_SUM_OF_RATIOS, 0)
