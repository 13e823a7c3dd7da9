"""A first size from a trial steel ratio, and the sizes that follow it."""

import math
from collections.abc import Iterator

from calcsheets.calc.expr import NOISE, PI, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.design.wording import labels
from calcsheets.errors import FieldError
from calcsheets.model.column import Column
from calcsheets.model.design_brief import Limits
from calcsheets.model.outlines import Circle, Outline, Rectangle
from calcsheets.steps.edition import DesignAids
from calcsheets.units import FORCE, LENGTH, PERCENT

TRIAL_RATIO = 0.02
LARGEST_SIDE = 2500.0


def work_sizes(calc: Calc, aids: DesignAids, column: Column, limits: Limits) -> Iterator[Outline]:
    """Record the first size's hand calculation, and return the sizes to try, which grow by a practical step."""
    is_round = limits.shape == "round" or (limits.shape is None and column.has_spiral)
    fixed = limits.b or limits.h
    if is_round and fixed:
        raise FieldError("limits", "a round column has no b or h to fix.")
    if limits.trial_ratio is None:
        calc.assume(f"The trial steel ratio is {TRIAL_RATIO:.0%} (default).")
    Pu = calc.given(labels.LARGEST_FACTORED_LOAD, named("P_u", max(aids.factored(column).P.max(), 0), FORCE))
    ratio = calc.given(labels.TRIAL_STEEL_RATIO, named("ρ", limits.trial_ratio or TRIAL_RATIO, unit=PERCENT))
    area = aids.work_area_needed(calc, column, Pu, ratio)
    calc.publish("Ag_needed", area)
    if is_round:
        side = calc.step(labels.DIAMETER_NEEDED, "D_req", sqrt(4 * area / PI))
    elif fixed:
        side = calc.step(
            labels.OTHER_SIDE_NEEDED,
            "h_req" if limits.b else "b_req",
            area / named("b" if limits.b else "h", fixed, LENGTH),
        )
    else:
        side = calc.step(labels.SIDE_NEEDED, "b_req", sqrt(area))

    step = aids.size_step
    first = math.ceil(max(side.value, aids.min_side.value) / step.value * (1 - NOISE))
    calc.note(f"Sizes go in steps of {calc.text(step)}, from {calc.text(aids.min_side)}. The first that works is kept.")
    sides = (steps * step.value for steps in range(first, max(first, int(LARGEST_SIDE / step.value)) + 1))
    return (Circle(each) if is_round else Rectangle(limits.b or each, limits.h or each) for each in sides)
