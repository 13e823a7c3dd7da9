"""This module collects the data for the drawing of a section."""

import math
from collections.abc import Sequence

import numpy as np

from calcsheets.calc.expr import named
from calcsheets.calc.figures import USUAL_HOOKS, BarGroup, Figure, Hooks, SectionDrawing
from calcsheets.calc.record import Calc
from calcsheets.model.bars import Hoops
from calcsheets.model.cage import Cage
from calcsheets.model.column import Column
from calcsheets.model.outlines import Circle
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.steps.callouts import bar_callout, tie_callout
from calcsheets.steps.detailing.crossties import Crossties
from calcsheets.steps.section.composite import steel_faces
from calcsheets.units import LENGTH


def add_section_drawing(
    calc: Calc,
    column: Column,
    cage: Cage,
    crossties: Sequence[Crossties],
    hoops: Hoops | str,
    hooks: Hooks = USUAL_HOOKS,
) -> SectionDrawing:
    section = column.section
    plate = column.pedestal.plate if column.pedestal else None
    drawing = SectionDrawing(
        outline=section.shape.outline(),
        rings=section.rings if isinstance(section, PolygonSection) else [section.shape.outline()],
        is_round=isinstance(section, Circle),
        bars=np.column_stack([cage.points, cage.diameters]),
        hoop=cage.hoop_line() if cage.sizes else np.empty((0, 2)),
        hoop_diameter=cage.hoop_size.diameter,
        crossties=[line for each in crossties for line in each.lines],
        cover=cage.cover if cage.sizes else None,
        depth_symbol=calc.wording.term("depth"),
        steel=[face.outline() for face in steel_faces(column)],
        plate=plate.shape.outline() if plate else None,
        hooks=hooks,
        bar_groups=_bar_groups(calc, cage),
        tie_callout=_tie_callout(calc, hoops) if cage.sizes and isinstance(hoops, Hoops) else "",
        is_spiral=cage.is_spiral,
        is_polygon=isinstance(section, PolygonSection),
    )
    calc.drawing = Figure("section", "", [drawing])
    return drawing


def _bar_groups(calc: Calc, cage: Cage) -> list[BarGroup]:
    groups = []
    for size in dict.fromkeys(cage.sizes):
        bars = [bar for bar, each in enumerate(cage.sizes) if each == size]
        groups.append(BarGroup(bar_callout(calc, [size] * len(bars)), bars, size.bundle))
    return groups


def _tie_callout(calc: Calc, hoops: Hoops) -> str:
    """Return the size and spacing of the ties, followed on a second line by any closer spacing."""
    if not math.isfinite(hoops.spacing):
        return ""
    callout = tie_callout(calc, hoops.size, hoops.spacing)
    if hoops.closest == hoops.spacing:
        return callout
    return f"{callout}\n({calc.text(named('s', hoops.closest, LENGTH))} at ends and laps)"
