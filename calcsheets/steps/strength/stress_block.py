"""The concrete's force under a rectangular stress block, worked by hand."""

from dataclasses import dataclass

import numpy as np

from calcsheets.calc.expr import PI, Expr, Named, arccos, cos, least, named, sin
from calcsheets.calc.record import Calc
from calcsheets.calc.tables import Numbers, Table, Words, column_sum
from calcsheets.mechanics.section import Planes
from calcsheets.mechanics.shapes import Array
from calcsheets.model.outlines import Circle, Outline, Rectangle
from calcsheets.steps.section.properties import width_and_depth
from calcsheets.steps.strength.strain_compatibility import WorkedConcrete, zone_within
from calcsheets.steps.wording import labels
from calcsheets.units import LENGTH, RADIAN


@dataclass(frozen=True)
class BlockModel:
    outline: Outline
    block_stress: Expr
    depth_factor: Named
    ultimate_strain: Named
    block_ref: str
    strain_ref: str
    displacing: str = "A bar whose centre is in the block displaces concrete at the block's stress, $f_c$."

    def work(self, calc: Calc, planes: Planes, c: Named, theta: Named) -> WorkedConcrete:
        block = self.depth_factor * c
        if block.value > planes.height[0]:
            block = least(block, named("h_θ", planes.height[0], LENGTH))
        a = calc.step(labels.DEPTH_OF_THE_STRESS_BLOCK, "a", block, self.block_ref)
        if isinstance(self.outline, Circle):
            area, x, y = _segment(calc, width_and_depth(self.outline, "x")[1], a, theta)
        elif isinstance(self.outline, Rectangle) and theta.value % (np.pi / 2) == 0:
            area, x, y = _strip(calc, self.outline, a, theta.value)
        else:
            area, x, y = _polygon(calc, zone_within(planes, a.value))
        Cc = calc.step(labels.FORCE_IN_THE_CONCRETE, "C_c", self.block_stress * area, self.block_ref)
        return WorkedConcrete(Cc, Cc * y, Cc * x, lambda depth: self.ultimate_strain * (c - depth) / c)

    def displaced(self, strain: Expr, in_block: Named) -> Expr:
        return self.block_stress * in_block


def _strip(calc: Calc, outline: Outline, a: Named, angle: float) -> tuple[Named, Named, Named]:
    about_x = abs(np.cos(angle)) > 0.5
    width, depth = width_and_depth(outline, "x" if about_x else "y")
    area = calc.step(labels.AREA_OF_THE_BLOCK, "A_c", width * a)
    arm = (depth - a) / 2 if np.cos(angle) + np.sin(angle) > 0 else (a - depth) / 2
    offset = calc.step(labels.CENTROID_OF_THE_BLOCK, "y_c" if about_x else "x_c", arm)
    zero = named("x_c" if about_x else "y_c", 0, LENGTH)
    return (area, zero, offset) if about_x else (area, offset, zero)


def _segment(calc: Calc, D: Named, a: Named, theta: Named) -> tuple[Named, Named, Named]:
    if (a >= D).holds:
        area = calc.step(labels.AREA_OF_THE_BLOCK_THE_WHOLE_SECTION, "A_c", PI * D**2 / 4)
        return area, named("x_c", 0, LENGTH), named("y_c", 0, LENGTH)
    alpha = calc.step(labels.HALF_ANGLE_OF_THE_SEGMENT, "α", arccos(1 - 2 * a / D), unit=RADIAN)
    area = calc.step(labels.AREA_OF_THE_BLOCK, "A_c", D**2 * (alpha - sin(alpha) * cos(alpha)) / 4)
    arm = calc.step(labels.ITS_CENTROID_FROM_THE_CENTRE, "r_c", D**3 * sin(alpha) ** 3 / (12 * area))
    if theta.value % (np.pi / 2) == 0:
        x, y = arm.value * np.round([np.sin(theta.value), np.cos(theta.value)]) + 0.0
        return area, named("x_c", x, LENGTH), named("y_c", y, LENGTH)
    x_c = calc.step(labels.CENTROID_ALONG_X, "x_c", arm * sin(theta))
    return area, x_c, calc.step(labels.CENTROID_ALONG_Y, "y_c", arm * cos(theta))


def _polygon(calc: Calc, corners: Array) -> tuple[Named, Named, Named]:
    x, y = (named(symbol, values, LENGTH) for symbol, values in zip("xy", corners.T, strict=True))
    x_next, y_next = (named("next", np.roll(each.value, -1), LENGTH) for each in (x, y))
    cross = x * y_next - x_next * y
    columns = [
        Numbers("$q$ = $x y$′ − $x$′$y$", cross, summed=True),
        Numbers("$q$ ($x$ + $x$′)", cross * (x + x_next), summed=True),
        Numbers("$q$ ($y$ + $y$′)", cross * (y + y_next), summed=True),
    ]
    numbers = Words("Corner", [str(number + 1) for number in range(len(corners))])
    caption = "Corners of the stress block, in order round it. A prime marks the next corner."
    calc.add(Table("block", caption, [numbers, Numbers("$x$", x), Numbers("$y$", y), *columns]))
    twice_area, of_x, of_y = (
        column_sum(symbol, column.cells)
        for symbol, column in zip(("Σ q", "Σ q(x + x′)", "Σ q(y + y′)"), columns, strict=True)
    )
    area = calc.step(labels.AREA_OF_THE_BLOCK, "A_c", twice_area / 2)
    x_c = calc.step(labels.CENTROID_ALONG_X, "x_c", of_x / (6 * area))
    return area, x_c, calc.step(labels.CENTROID_ALONG_Y, "y_c", of_y / (6 * area))
