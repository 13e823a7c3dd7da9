"""The concrete's force under a parabola and rectangle, worked by hand."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calcsheets.calc.expr import Expr, Named, greatest, least, literal, named
from calcsheets.calc.record import Calc
from calcsheets.calc.tables import Numbers, Table, Words, column_sum
from calcsheets.mechanics.laws import ParabolaRectangle
from calcsheets.mechanics.section import Planes
from calcsheets.mechanics.shapes import Array, Disc
from calcsheets.model.outlines import Circle, Outline, Rectangle
from calcsheets.steps.section.properties import width_and_depth
from calcsheets.steps.strength.strain_compatibility import WorkedConcrete
from calcsheets.steps.wording import labels
from calcsheets.units import AREA, LENGTH

# The closed forms below hold for these two strains.
PEAK_STRAIN = 0.002
ULTIMATE_STRAIN = 0.0035


@dataclass(frozen=True)
class ParabolaModel:
    outline: Outline
    depth_symbol: str
    stress: Named
    ref: str
    strain_ref: str
    displacing: str = "A bar displaces concrete at the stress $f_c$ that its strain gives."

    def work(self, calc: Calc, planes: Planes, c: Named, theta: Named) -> WorkedConcrete:
        is_square_on = isinstance(self.outline, Rectangle) and theta.value % (np.pi / 2) == 0
        axis = "x" if abs(np.cos(theta.value)) > 0.5 else "y"
        width, depth = width_and_depth(self.outline, axis, self.depth_symbol)
        if not isinstance(self.outline, Circle) and not is_square_on:
            depth = named(f"{self.depth_symbol}_θ", planes.height[0], LENGTH)
        is_cracked = calc.decide(
            labels.NEUTRAL_AXIS, c <= depth, "within the section", "outside: no tension", self.strain_ref
        )

        def strain_at(d: Named) -> Expr:
            return self._strain(d, c, depth, is_cracked=bool(is_cracked))

        if not is_square_on:
            return WorkedConcrete(*self._by_strips(calc, planes, strain_at), strain_at)
        force, centre = self._over_rectangle(calc, width, depth, c, is_cracked=bool(is_cracked))
        Cc = calc.step(labels.FORCE_IN_THE_CONCRETE, "C_c", force, self.ref)
        centre = calc.step(labels.ITS_DEPTH, "d_c", centre, self.ref)
        arm = depth / 2 - centre if np.cos(theta.value) + np.sin(theta.value) > 0 else centre - depth / 2
        other = "y" if axis == "x" else "x"
        moment = Cc * calc.step(labels.ITS_LEVER_ARM, f"{other}_c", arm)
        no_moment = Cc * named(f"{axis}_c", 0, LENGTH)
        if axis == "x":
            return WorkedConcrete(Cc, moment, no_moment, strain_at)
        return WorkedConcrete(Cc, no_moment, moment, strain_at)

    def displaced(self, strain: Expr, in_block: Named) -> Expr:
        return self._stress_at(strain)

    def _strain(self, d: Named, c: Named, depth: Named, *, is_cracked: bool) -> Expr:
        return ULTIMATE_STRAIN * (c - d) / c if is_cracked else PEAK_STRAIN * (c - d) / (c - 3 * depth / 7)

    def _over_rectangle(
        self, calc: Calc, width: Named, depth: Named, c: Named, *, is_cracked: bool
    ) -> tuple[Expr, Expr]:
        """Return the force on a rectangle and the depth at which it acts."""
        if is_cracked:
            return literal(17) / 21 * self.stress * width * c, literal(99) / 238 * c
        g = calc.step(labels.SHORTFALL_AT_THE_FAR_FACE, "g", (4 / (7 * c / depth - 3)) ** 2, self.ref)
        return self.stress * width * depth * (1 - 4 * g / 21), depth * ((0.5 - 8 * g / 49) / (1 - 4 * g / 21))

    def _law_in_words(self) -> str:
        return f"(2$r$ − $r$²) and $r$ = $ε_c$/{PEAK_STRAIN}"

    def _stress_at(self, strain: Expr) -> Expr:
        r = least(greatest(strain / PEAK_STRAIN, 0), 1)
        return self.stress * (2 * r - r**2)

    def _by_strips(self, calc: Calc, planes: Planes, strain_at: Callable[[Named], Expr]) -> tuple[Named, Named, Named]:
        areas, *places = _strips(planes)
        d, x, y = (named(symbol, values, LENGTH) for symbol, values in zip("dxy", places, strict=True))
        area = named("A", areas, AREA)
        strain = strain_at(d)
        stress = self._stress_at(strain)
        force = area * stress
        columns: list[Words | Numbers] = [
            Words("Strip", [str(number + 1) for number in range(len(d.value))]),
            Numbers("$x$", x),
            Numbers("$y$", y),
            Numbers("$d$", d),
            Numbers("$A$", area, figures=5),
            Numbers("$ε_c$", strain),
            Numbers("$f_c$", stress),
            Numbers("$F_c$", force, summed=True),
            Numbers("$F_c y$", force * y, summed=True),
            Numbers("$F_c x$", force * x, summed=True),
        ]
        caption = (
            f"The concrete in strips: $F_c$ = $A f_c$, with $f_c$ = ${self.stress.symbol}$ {self._law_in_words()}, "
            f"at most 1 ({self.ref}). All that is at the full stress is one strip. "
            "The others lie at Gauss points, so the sums are exact to the figures shown."
        )
        calc.add(Table("strips", caption, columns))
        return column_sum("Σ F_c", force), column_sum("Σ F_c y", force * y), column_sum("Σ F_c x", force * x)


def _strips(planes: Planes) -> Array:
    """Return the strips of concrete, as rows of area, depth, x and y."""
    shape = planes.shape
    nx, ny = planes.nx, planes.ny
    top = float(planes.top[0])
    law = planes.section.concrete
    assert isinstance(law, ParabolaRectangle)
    level = top - float(planes.block_depth[0])
    bottom = top - float(min(planes.c[0], planes.height[0]))
    area, of_x, of_y = (float(each[0]) for each in shape.beyond(nx, ny, np.array([level])))
    rows = [(area, top - (of_x * nx[0] + of_y * ny[0]) / area, of_x / area, of_y / area)] if area > 1e-6 else []
    corners = [] if isinstance(shape, Disc) else shape.outline() @ [nx[0], ny[0]]
    cuts = sorted({level, bottom, *(round(each, 9) for each in corners if bottom + 1e-6 < each < level - 1e-6)})
    for low, high in reversed(list(pairwise(cuts))):
        # Between two corners, the edges that cross the band share their Gauss points.
        heights, areas, moments = (each[:, 0] for each in law.strips(planes, np.array([low]), np.array([high])))
        for height in sorted(set(heights[np.abs(areas) > 1e-3].round(6)), reverse=True):
            here = np.abs(heights - height) < 1e-5
            along = moments[here].sum() / areas[here].sum()
            rows.append(
                (areas[here].sum(), top - height, height * nx[0] + along * ny[0], height * ny[0] - along * nx[0])
            )
    return np.array(rows).T
