"""This module draws arrows, dimensions and leaders on a sketch. All lengths are in points."""

import numpy as np
from numpy.typing import ArrayLike

from calcsheets.calc.figures import Array
from calcsheets.render.plots.placement import Label
from calcsheets.render.plots.sketch import THIN, Pen, Sketch

DIMENSION_OFFSET = 11


def unit(vector: ArrayLike) -> Array:
    return np.asarray(vector) / (np.linalg.norm(vector) + 1e-12)


def to_left(direction: Array) -> Array:
    return np.array([-direction[1], direction[0]])


def arrow(sketch: Sketch, points: ArrayLike, pen: Pen = THIN) -> None:
    """Draw a line with an arrowhead at its last point."""
    line = np.array(points, dtype=float)
    tip = line[-1].copy()
    along = unit(tip - line[-2])
    length = 3 + 1.6 * pen.width
    line[-1] -= min(length, float(np.linalg.norm(tip - line[-2]))) * along
    sketch.line(line, pen)
    barb = 0.3 * length * to_left(along)
    sketch.solid([tip, tip - length * along + barb, tip - length * along - barb], pen.colour)


def ticked_line(sketch: Sketch, start: ArrayLike, end: ArrayLike) -> None:
    """Draw a dimension line, with an oblique tick at each end."""
    ends = np.array([start, end], dtype=float)
    along = unit(ends[1] - ends[0])
    tick = 1.6 * (along + to_left(along))
    sketch.line([ends[0] - 2.5 * along, ends[1] + 2.5 * along], THIN)
    for point in ends:
        sketch.line([point - tick, point + tick], Pen(width=0.7))


def dimension(sketch: Sketch, start: ArrayLike, end: ArrayLike, text: str) -> None:
    """Draw a dimension on the right of the line from `start` to `end`, which is level or vertical."""
    ends = np.array([start, end], dtype=float)
    along = unit(ends[1] - ends[0])
    out = -to_left(along)
    for corner in ends:
        sketch.line([corner + 2.5 * out, corner + (DIMENSION_OFFSET + 2.5) * out], THIN)
    ticked_line(sketch, *(ends + DIMENSION_OFFSET * out))
    places = ends.mean(axis=0) + np.outer(DIMENSION_OFFSET + np.array([6, 7.5, 9]), out)
    sketch.label(Label(text, places, is_upright=abs(along[0]) > 0.5))
