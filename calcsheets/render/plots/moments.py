"""This module draws the moments along the height of a column, each with its signed value."""

import numpy as np

from calcsheets.calc.figures import Array, MomentDiagram
from calcsheets.calc.numbers import significant
from calcsheets.calc.wording import Wording
from calcsheets.render.plots import words
from calcsheets.render.plots.colours import BLUE, GREY, INK, RED
from calcsheets.render.plots.placement import SMALL_TEXT_SIZE, Label
from calcsheets.render.plots.sketch import Pen, Sketch
from calcsheets.units import MOMENT, System

# These sizes are in points.
HEIGHT = 56
DIAGRAM_LEFT = 40
DIAGRAM_WIDTH = 74
LEGEND_X = 137
LEGEND_ROW = 11

FROM_ANALYSIS = Pen(GREY, 0.9, (5, 2.5))
WITH_SWAY = Pen(BLUE, 1.4)
BETWEEN_ENDS = Pen(RED, 1.4)


def draw_moments(plot: MomentDiagram, system: System, wording: Wording) -> Sketch:
    unit = system.unit(MOMENT)
    swayed = [] if plot.swayed is None else [plot.swayed]
    moments = np.concatenate([[0, plot.along or 0], plot.first_order, *swayed]) / unit.size
    scale = DIAGRAM_WIDTH / (np.ptp(moments) or 1)
    sketch = Sketch(scale * moments.min() - DIAGRAM_LEFT)
    sketch.line([(0, 0), (0, HEIGHT)], Pen(INK, 1.6))

    legend = [(plot.analysis_label, FROM_ANALYSIS)]
    _end_moments(sketch, plot.first_order / unit.size, scale, FROM_ANALYSIS, is_final=plot.swayed is None)
    if plot.swayed is not None:
        _end_moments(sketch, plot.swayed / unit.size, scale, WITH_SWAY, is_final=True)
        legend.append((plot.swayed_label, WITH_SWAY))
    if plot.along is not None:
        along = plot.along / unit.size
        sketch.line([(scale * along, 0.2 * HEIGHT), (scale * along, 0.8 * HEIGHT)], BETWEEN_ENDS)
        legend.append((f"${plot.along_symbol}$ = {significant(along)}", BETWEEN_ENDS))
    for place, y in ((words.TOP, HEIGHT - 3), (words.BOTTOM, 3)):
        sketch.text((sketch.left + 4, y), wording.say(place), "left", SMALL_TEXT_SIZE)

    x = sketch.left + LEGEND_X
    sketch.text((x - 10, HEIGHT - 3), f"${words.moment_symbol(wording, plot.symbol)}$, {unit.symbol}", "left", 8.5)
    for row, (text, pen) in enumerate(legend, 1):
        y = HEIGHT - 5 - row * LEGEND_ROW
        sketch.line([(x - 10, y), (x + 2, y)], pen)
        sketch.text((x + 5, y), text, "left", SMALL_TEXT_SIZE)
    return sketch


def _end_moments(sketch: Sketch, moments: Array, scale: float, pen: Pen, *, is_final: bool) -> None:
    """Draw the line between the end moments. The final ones are written outside the diagram, and others inside."""
    ends = np.column_stack([scale * moments, [HEIGHT, 0]])
    sketch.tint([(0, HEIGHT), *ends, (0, 0)], pen.colour, 0.13)
    sketch.line(ends, pen)
    for moment, (x, y), outwards in zip(moments, ends, (1, -1), strict=True):
        if is_final:
            sketch.text((x, y + 5.5 * outwards), significant(moment))
        else:
            places = np.linspace((x / 2, y - 4.5 * outwards), (x / 4, y - 4.5 * outwards), 4)
            sketch.label(Label(significant(moment), places, size=SMALL_TEXT_SIZE, is_optional=True))
