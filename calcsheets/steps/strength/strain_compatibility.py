"""One plane of strain, worked by hand: the concrete, each bar, and the sums.

The numbers are rebuilt here from formulas. If they differ from the solver's, nothing is printed.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import add
from typing import Protocol

import numpy as np

from calcsheets.calc.expr import Expr, Named, named
from calcsheets.calc.figures import Figure, SectionDrawing, StrainDiagram
from calcsheets.calc.record import Calc
from calcsheets.calc.tables import Numbers, Table, Words, column_sum
from calcsheets.errors import EngineError
from calcsheets.mechanics.laws import Flags
from calcsheets.mechanics.section import Planes, Section
from calcsheets.mechanics.shapes import Array, clip
from calcsheets.steps.notation import Notation
from calcsheets.steps.section.composite import work_shape_forces
from calcsheets.steps.strength.design_surface import RayStrength
from calcsheets.steps.wording import labels
from calcsheets.units import AREA, DEGREE, LENGTH


@dataclass(frozen=True)
class WorkedConcrete:
    force: Named
    Mx: Expr
    My: Expr
    strain_at: Callable[[Named], Expr]


class ConcreteModel(Protocol):
    """A code's concrete law, in its own symbols and clauses."""

    @property
    def strain_ref(self) -> str: ...

    @property
    def displacing(self) -> str:
        """A sentence that describes the concrete which a bar displaces."""

    def work(self, calc: Calc, planes: Planes, c: Named, theta: Named) -> WorkedConcrete: ...

    def displaced(self, strain: Expr, in_block: Named) -> Expr: ...


@dataclass(frozen=True)
class SteelModel:
    stress_at: Callable[[Expr], Expr]
    ref: str


@dataclass(frozen=True)
class SectionModel:
    """How one code works and prints a section under a plane of strain."""

    notation: Notation
    concrete: ConcreteModel
    steel: SteelModel
    drawing: SectionDrawing


@dataclass(frozen=True)
class WorkedPlane:
    P: Named
    Mx: Named
    My: Named
    c: Named
    farthest_bar: Named


def _tidy(angle: float) -> float:
    """Reduce an angle to within half a turn, and snap it to a right angle within the solver's tolerance."""
    quarters = (angle / (np.pi / 2) + 2) % 4 - 2
    if abs(quarters - round(quarters)) < 1e-7:
        quarters = round(quarters) if round(quarters) != -2 else 2
    return quarters * np.pi / 2


def work_plane(calc: Calc, model: SectionModel, section: Section, found: RayStrength) -> WorkedPlane:
    """Record the neutral axis that the solver found for one load, and the forces that it gives."""
    crossing = found.crossings
    angle = _tidy(float(crossing.angle[0]))
    planes = section.planes(np.array([angle]), crossing.depth)
    calc.note(
        "The neutral axis is found by iteration, so that the section's forces lie on the ray from the origin "
        "through the load. The compressed side lies at $θ$ clockwise from +y, and depths are measured square "
        "to the neutral axis from the most compressed fibre. Compression is positive."
    )
    theta = calc.given(labels.NEUTRAL_AXIS_DIRECTION, named("θ", angle, unit=DEGREE))
    c = calc.given(labels.NEUTRAL_AXIS_DEPTH, named(model.notation.neutral_depth, planes.c[0], LENGTH))
    return work_forces(calc, model, planes, (c, theta), found=found)


def work_forces(
    calc: Calc,
    model: SectionModel,
    planes: Planes,
    neutral_axis: tuple[Named, Named],
    *,
    found: RayStrength | None = None,
    suffix: str = "",
) -> WorkedPlane:
    """Record P, Mx and My as the sums over the concrete and the steel, and confirm them against the solver.

    `found` is the solver's result, if the plane lies on a load's ray. `suffix` tells apart the figures of two planes.
    """
    displacing = planes.bars_in_block() if found is None else found.crossings.displacing
    nominal = planes.forces()[:, 0] if found is None else found.nominal[:, 0]
    notation = model.notation
    c, theta = neutral_axis
    section = planes.section
    diagram = _strain_diagram(notation, planes, model.drawing)
    calc.add(Figure(f"strain{suffix}", "Strain and stress over the depth, seen along the neutral axis.", [diagram]))
    concrete = model.concrete.work(calc, planes, c, theta)

    shares: list[Sequence[Expr]] = [(concrete.force, concrete.Mx, concrete.My)]
    if len(section.areas):
        shares.append(_bars(calc, model, concrete, planes, displacing, suffix))
    if section.steel_shape is not None:
        shares.append(work_shape_forces(calc, planes, c, concrete.strain_at))
    sums = [reduce(add, terms) for terms in zip(*shares, strict=True)]
    kind = notation.strength_kind
    index = notation.strength_index
    P = calc.step(labels.AXIAL_LOAD_ALONG.format(kind=kind), f"P_{index}", sums[0])
    Mx = calc.step(labels.MOMENT_ABOUT_X.format(kind=kind), f"M_{index}x", sums[1])
    My = calc.step(labels.MOMENT_ABOUT_Y.format(kind=kind), f"M_{index}y", sums[2])
    scale = np.array([1, *section.size[::-1]])
    gaps = (np.array([P.value, Mx.value, My.value]) - nominal) / scale
    if not np.abs(gaps).max() <= 1e-5 * np.abs(nominal / scale).max():
        raise EngineError("the worked strain solution does not agree with the solver")
    return WorkedPlane(P, Mx, My, c, named("d_t", planes.farthest_steel()[0], LENGTH))


def zone_within(planes: Planes, depth: float) -> Array:
    """Return the corners of the part of the section that lies within this depth."""
    direction = np.array([planes.nx[0], planes.ny[0]])
    return clip(planes.section.shape.outline(), direction, float(planes.top[0] - depth))


def _bars(
    calc: Calc,
    model: SectionModel,
    concrete: WorkedConcrete,
    planes: Planes,
    displacing: Flags,
    suffix: str,
) -> tuple[Named, Named, Named]:
    steel = model.steel
    section = planes.section
    depths = planes.bar_depths[:, 0]
    bar = int(depths.round(6).argmax()) + 1
    formula = concrete.strain_at(named(f"d_{bar}", depths[bar - 1], LENGTH))
    sample = calc.step(
        labels.STRAIN_OF_BAR_THE_FARTHEST.format(bar=bar), f"ε_s{bar}", formula, model.concrete.strain_ref
    )
    calc.step(labels.ITS_STRESS, f"f_s{bar}", steel.stress_at(sample), steel.ref)

    x = named("x", section.x, LENGTH)
    y = named("y", section.y, LENGTH)
    d = named("d", depths, LENGTH)
    area = named("A_b", section.areas, AREA)
    strain = concrete.strain_at(d)
    stress = steel.stress_at(strain)
    displaced = model.concrete.displaced(strain, named("", displacing[:, 0]))
    force = area * (stress - displaced)
    columns: list[Words | Numbers] = [
        Words("Bar", [str(bar + 1) for bar in range(len(depths))]),
        Numbers("$x$", x),
        Numbers("$y$", y),
        Numbers("$d$", d),
        Numbers("$A_b$", area, figures=3),
        Numbers("$ε_s$", strain),
        Numbers("$f_s$", stress),
        Numbers("$f_c$", displaced, figures=3),
        Numbers("$F_s$", force, summed=True),
        Numbers("$F_s y$", force * y, summed=True),
        Numbers("$F_s x$", force * x, summed=True),
    ]
    calc.add(Table(f"bars{suffix}", f"Every bar: $F_s$ = $A_b$ ($f_s$ − $f_c$). {model.concrete.displacing}", columns))
    doubtful = np.flatnonzero(displacing[:, 0] != planes.bars_in_block()[:, 0])
    if section.concrete.has_step and len(doubtful):
        calc.note(
            f"The edge of the block passes through bar {', '.join(str(bar + 1) for bar in doubtful)}. Balance is "
            "possible only with part of it displacing concrete, so the weaker of all and none is taken."
        )
    return column_sum("Σ F_s", force), column_sum("Σ F_s y", force * y), column_sum("Σ F_s x", force * x)


def add_reference_strains(
    calc: Calc, notation: Notation, section: Section, tensile_strain: Expr, drawing: SectionDrawing
) -> None:
    """Draw the balanced strains, for a load whose own strain is uniform or is not calculated."""
    planes = section.planes(np.zeros(1), section.depth_at_strain(np.zeros(1), np.array([tensile_strain.value])))
    caption = "Strain and stress over the depth at the balanced point about x, for reference."
    calc.add(Figure("strain", caption, [_strain_diagram(notation, planes, drawing)]))


def _strain_diagram(notation: Notation, planes: Planes, drawing: SectionDrawing) -> StrainDiagram:
    law = planes.section.concrete
    strains = planes.bar_strains()[:, 0]
    uniform = float(planes.block_depth[0])
    reach = uniform if law.has_step else float(min(planes.c[0], planes.height[0]))
    depths = np.r_[0, np.linspace(uniform, reach, 1 if law.has_step else 24)]
    return StrainDiagram(
        section=drawing,
        angle=float(planes.angle[0]),
        neutral_symbol=notation.neutral_depth,
        neutral_depth=float(planes.c[0]),
        top_strain=float(planes.strain_at(np.zeros(1))[0]),
        zone=zone_within(planes, reach),
        concrete_stress=np.column_stack([depths, law.displaced(planes.strain_at(depths), np.full(len(depths), True))]),
        bar_depths=planes.bar_depths[:, 0],
        bar_stresses=planes.section.steel.stress(strains),
        farthest=(float(planes.farthest_steel()[0]), float(planes.strain_at(planes.farthest_steel())[0])),
        shape_stress=_shape_stress(planes),
    )


def _shape_stress(planes: Planes) -> Array | None:
    shape = planes.section.steel_shape
    if shape is None:
        return None
    low, high = shape.outer.extent(planes.nx, planes.ny)
    depths = np.linspace(planes.top[0] - high[0], min(planes.top[0] - low[0], planes.farthest_steel()[0]), 60)
    return np.column_stack([depths, shape.law.stress(planes.strain_at(depths))])
