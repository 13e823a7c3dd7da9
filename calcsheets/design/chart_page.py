"""A page of design charts that belongs to no column."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calcsheets.calc.figures import DesignChart, Figure
from calcsheets.calc.numbers import significant
from calcsheets.calc.record import Calc
from calcsheets.design.charts import chart_curves, scales_for
from calcsheets.design.procedure import chart_form
from calcsheets.design.trials import try_column
from calcsheets.design.wording import sentences
from calcsheets.model.bars import BarSize, FaceBars, Hoops, PerimeterBars
from calcsheets.model.column import Column
from calcsheets.model.outlines import Circle, Rectangle
from calcsheets.steps.edition import Edition

SIZE = 1000.0  # Any size gives the same charts, because they are non-dimensional.
_BAR = BarSize.of_diameter("20 mm", 20)


def draw_charts(
    calc: Calc, edition: Edition, column: Column, faces: str, gammas: Sequence[float], form_name: str
) -> None:
    """Add a chart for each γ. Only the materials of `column` are used."""
    form = chart_form(edition, form_name)
    wording = edition.conventions.wording
    calc.wording = replace(wording, headings={**wording.headings, **sentences.CHART_SCOPE_HEADINGS})
    calc.assume(
        sentences.CHART_COLUMNS[faces],
        sentences.GAMMA,
        sentences.CURVE_LABELS.format(legend=form.legend),
        sentences.BY_STRAIN_COMPATIBILITY,
    )
    if form.uses_sides and faces == "round":
        calc.assume(sentences.DIAMETER_ON_AXES)
    if form.is_nominal:
        calc.assume(sentences.NOMINAL_CURVES)
    calc.exclude("everything else", sentences.CHART_SCOPE)
    for number, gamma in enumerate(gammas):
        edge = (1 - gamma) * SIZE / 2
        bars = _bars_of_pattern(faces, edge)
        section = Circle(SIZE) if faces == "round" else Rectangle(SIZE, SIZE)
        trial = try_column(edition, replace(column, section=section, bars=bars, hoops=Hoops(_BAR, 100)))
        assert trial is not None
        calc.assume(*filter(None, [trial.checked.materials_basis]))
        calc.part(f"gamma-{number + 1}", f"γ = {significant(gamma)}")
        if calc.illustrated:
            scales = scales_for(form, trial.column, "x", edition.aids.depth_symbol)
            curves = chart_curves(edition, form, trial.column, trial.checked, np.array([1.0, 0.0]), scales)
            calc.add(
                Figure(f"chart{number}", "", [DesignChart(form.axes, not form.strength_symbol, curves, None, None)])
            )


def _bars_of_pattern(faces: str, edge: float) -> FaceBars | PerimeterBars:
    if faces == "round":
        return PerimeterBars(_BAR, 12, edge)
    return FaceBars(_BAR, 6, 2 if faces == "two" else 6, edge)
