"""The alignment chart for the effective length factor."""

import math

import numpy as np

from calcsheets.calc.figures import AlignmentChart, Array
from calcsheets.calc.numbers import significant
from calcsheets.calc.wording import Wording
from calcsheets.render.plots import words
from calcsheets.render.plots.colours import BLUE, INK
from calcsheets.render.plots.lettering import lettering
from calcsheets.render.plots.placement import SMALL_TEXT_SIZE, Label
from calcsheets.render.plots.sketch import WIDTH, Pen, Sketch

# These sizes are in points. The middle scale stands on the origin.
SCALE_HEIGHT = 104.5
SCALE_SPACING = 82.5


def draw_alignment(chart: AlignmentChart, wording: Wording) -> Sketch:
    sketch = Sketch(-WIDTH / 2)
    (psi_top, top_height), (k, k_height), (psi_bottom, bottom_height) = chart.line
    k_symbol = "k_s" if chart.sways else "k"
    _scale(sketch, -SCALE_SPACING, chart.psi_ticks, rf"$\Psi_{{top}}$ = {_figures(psi_top)}")
    _scale(sketch, 0, chart.k_ticks, f"${k_symbol}$ = {_figures(k)}")
    _scale(sketch, SCALE_SPACING, chart.psi_ticks, rf"$\Psi_{{bot}}$ = {_figures(psi_bottom)}")
    ends = [(-SCALE_SPACING, top_height * SCALE_HEIGHT), (SCALE_SPACING, bottom_height * SCALE_HEIGHT)]
    sketch.line(ends, Pen(BLUE, 1.4))
    sketch.disc((0, k_height * SCALE_HEIGHT), 5.5, BLUE)
    sketch.text((0, -10.5), wording.say(words.UNBRACED if chart.sways else words.BRACED))
    return sketch


def _scale(sketch: Sketch, x: float, ticks: Array, title: str) -> None:
    sketch.line([(x, 0), (x, SCALE_HEIGHT)], Pen(INK, 0.8))
    for value, height in ticks:
        y = height * SCALE_HEIGHT
        sketch.line([(x - 3, y), (x + 3, y)], Pen(INK, 0.6))
        # A figure that the line would strike through moves to the other side of its scale.
        text = _figures(value)
        offset = np.copysign(5 + lettering(text, SMALL_TEXT_SIZE).width / 2, x)
        sketch.label(Label(text, [(x + offset, y), (x - offset, y)], size=SMALL_TEXT_SIZE, is_optional=True))
    sketch.text((x, SCALE_HEIGHT + 10.5), title)


def _figures(number: float) -> str:
    return significant(number) if math.isfinite(number) else "∞"
