"""This module works the force in the concrete under an equivalent rectangular stress block."""

from dataclasses import dataclass

import numpy as np

from calcsheets.calc.expr import PI, Expr, Named, arccos, cos, least, named, sin
from calcsheets.calc.record import Calc
from calcsheets.calc.tables import Numbers, Table, Words, column_sum
from calcsheets.calc.wording import Sentence
from calcsheets.model.outlines import Circle, Outline, Rectangle
from calcsheets.steps.section.properties import width_and_depth
from calcsheets.steps.strength.concrete_force import (
    NeutralAxis,
    WorkedConcrete,
    give_centroid,
    lever_arm_symbol,
    work_overall_depth,
)
from calcsheets.steps.strength.strain_compatibility import zone_within
from calcsheets.steps.wording import strength as words
from calcsheets.units import AREA, LENGTH, RADIAN


@dataclass(frozen=True)
class BlockModel:
    outline: Outline
    block_stress: Expr
    depth_factor: Named
    ultimate_strain: Named
    block_ref: str
    strain_ref: str
    displacing: Sentence = words.DISPLACED_BY_BLOCK

    def work(self, calc: Calc, neutral: NeutralAxis) -> WorkedConcrete:
        c = neutral.c
        block = self.depth_factor * c
        if block.value > neutral.planes.height[0]:
            block = least(block, work_overall_depth(calc, self.outline, neutral))
        a = calc.step(words.BLOCK_DEPTH, "a", block, self.block_ref)
        if isinstance(self.outline, Rectangle) and neutral.parallel_to:
            Cc, arms = self._over_rectangle(calc, neutral, a, neutral.parallel_to)
        else:
            if isinstance(self.outline, Circle):
                area, arms = _work_segment(calc, neutral, a, work_overall_depth(calc, self.outline, neutral))
            else:
                area, arms = _work_polygon(calc, neutral, a)
            Cc = calc.step(words.CONCRETE_FORCE, "C_c", self.block_stress * area, self.block_ref)
        return WorkedConcrete(Cc, arms, lambda depth: self.ultimate_strain * (c - depth) / c)

    def displaced(self, strain: Expr, in_block: Named) -> Expr:
        return self.block_stress * in_block

    def _over_rectangle(self, calc: Calc, neutral: NeutralAxis, a: Named, axis: str) -> tuple[Named, dict[str, Named]]:
        """Record Cc = 0.85 f′c a b, which acts at (h − a)/2 from the centroid."""
        width, depth = width_and_depth(self.outline, axis)
        Cc = calc.step(words.CONCRETE_FORCE, "C_c", self.block_stress * a * width, self.block_ref)
        arm = (depth - a) / 2 if neutral.compresses_positive_face else (a - depth) / 2
        return Cc, {axis: calc.step(words.BLOCK_LEVER_ARM, lever_arm_symbol(calc, axis, "c"), arm)}


def _work_segment(calc: Calc, neutral: NeutralAxis, a: Named, D: Named) -> tuple[Named, dict[str, Named]]:
    """Record the area and the centroid of a circular segment of depth a."""
    if (a >= D).holds:
        return calc.step(words.WHOLE_SECTION_AREA, "A_c", PI * D**2 / 4), {}
    alpha = calc.step(words.SEGMENT_HALF_ANGLE, "α", arccos(1 - 2 * a / D), unit=RADIAN)
    area = calc.step(words.BLOCK_AREA, "A_c", D**2 * (alpha - sin(alpha) * cos(alpha)) / 4)
    distance = D**3 * sin(alpha) ** 3 / (12 * area)
    if axis := neutral.parallel_to:
        arm = distance if neutral.compresses_positive_face else -distance
        return area, {axis: calc.step(words.SEGMENT_LEVER_ARM, lever_arm_symbol(calc, axis, "c"), arm)}
    radius = calc.step(words.SEGMENT_LEVER_ARM, "r_c", distance)
    x_c = calc.step(words.CENTROID["x"], lever_arm_symbol(calc, "y", "c"), radius * sin(neutral.theta))
    y_c = calc.step(words.CENTROID["y"], lever_arm_symbol(calc, "x", "c"), radius * cos(neutral.theta))
    return area, {"x": y_c, "y": x_c}


def _work_polygon(calc: Calc, neutral: NeutralAxis, a: Named) -> tuple[Named, dict[str, Named]]:
    """Record the area and the centroid of the block. The appendix derives them from its corners."""
    corners = zone_within(neutral.planes, a.value)
    x, y = (named(calc.axis(axis), values, LENGTH) for axis, values in zip("xy", corners.T, strict=True))
    x_next, y_next = (named("next", np.roll(each.value, -1), LENGTH) for each in (x, y))
    q = x * y_next - x_next * y
    sums = [
        Numbers(f"$q$ = ${x.symbol} {y.symbol}$′ − ${x.symbol}$′${y.symbol}$", q, summed=True),
        Numbers(f"$q$ (${x.symbol}$ + ${x.symbol}$′)", q * (x + x_next), summed=True),
        Numbers(f"$q$ (${y.symbol}$ + ${y.symbol}$′)", q * (y + y_next), summed=True),
    ]
    numbers = Words(calc.say(words.CORNER), [str(number + 1) for number in range(len(corners))])
    columns: list[Words | Numbers] = [numbers, Numbers(f"${x.symbol}$", x), Numbers(f"${y.symbol}$", y), *sums]
    twice_area, of_x, of_y = (column_sum("", column.cells).value for column in sums)
    area = calc.given(words.BLOCK_AREA, named("A_c", twice_area / 2, AREA))
    arms = give_centroid(calc, neutral, of_x / (6 * area.value), of_y / (6 * area.value))
    calc.add(Table("block", calc.say(words.BLOCK_CORNERS), columns, in_appendix=True))
    return area, arms
