"""This module collects the data for the drawing of a section."""

from collections.abc import Sequence

import numpy as np

from calcsheets.calc.figures import USUAL_HOOKS, BarGroup, Figure, Hooks, SectionDrawing
from calcsheets.calc.record import Calc
from calcsheets.model.bars import Hoops
from calcsheets.model.cage import Cage
from calcsheets.model.column import Column
from calcsheets.model.outlines import Circle
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.steps.callouts import bar_callout
from calcsheets.steps.detailing.crossties import Crossties
from calcsheets.steps.section.composite import steel_faces


def add_section_drawing(
    calc: Calc,
    column: Column,
    cage: Cage,
    crossties: Sequence[Crossties],
    hoops: Hoops,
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
        hoop_diameter=hoops.size.diameter,
        crossties=[line for each in crossties for line in each.lines],
        cover=cage.cover if cage.sizes else None,
        depth_symbol=calc.wording.term("depth"),
        steel=[face.outline() for face in steel_faces(column)],
        plate=plate.shape.outline() if plate else None,
        hooks=hooks,
        bar_groups=_bar_groups(calc, column, cage),
        tie_callout=calc.details.tie_callout,
        end_tie_callout=calc.details.end_tie_callout,
        is_spiral=cage.is_spiral,
        is_polygon=isinstance(section, PolygonSection),
    )
    calc.drawing = Figure("section", "", [drawing])
    return drawing


def _bar_groups(calc: Calc, column: Column, cage: Cage) -> list[BarGroup]:
    groups = []
    for size in dict.fromkeys(cage.sizes):
        bars = [bar for bar, each in enumerate(cage.sizes) if each == size]
        groups.append(BarGroup(bar_callout(calc, [size] * len(bars), column.steel.fy), bars, size.bundle))
    return groups
