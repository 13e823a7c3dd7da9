"""This module draws a design chart."""

import numpy as np

from calcsheets.calc.figures import Array, DesignChart
from calcsheets.calc.wording import Wording
from calcsheets.render.plots import words
from calcsheets.render.plots.colours import BLUE, RED
from calcsheets.render.plots.graph import Axis, Graph, Marker
from calcsheets.render.plots.placement import GAP_CLEARANCE, Label, Obstacles
from calcsheets.render.plots.sketch import Pen
from calcsheets.units import ONE, STRESS, System

# These sizes are in points.
WIDTH = 374
HEIGHT = 215  # of the frame
LABEL_SIZE = 7.5

CURVE = Pen(BLUE, 1.1)
# How far a label may move along its curve, as fractions of the points, with the smallest moves first
_LABEL_SHIFTS = 0.04 * np.array(sorted(range(-8, 9), key=abs))


def draw_chart(chart: DesignChart, system: System, wording: Wording) -> Graph:
    unit = system.unit(STRESS) if chart.in_stress else ONE
    suffix = f", {unit.symbol}" if chart.in_stress else ""
    curves = [curve / unit.size for _, curve in chart.curves]
    shown = list(curves)
    if chart.needed is not None:
        shown.append(chart.needed[1] / unit.size)
    if chart.load is not None:
        shown.append(chart.load / unit.size)
    # A curve ends on an axis, where rounding may leave it just below zero.
    extents = np.vstack(shown).round(6).T
    x, y = (
        Axis.spanning(f"${title}${suffix}", values, 0.04) for title, values in zip(chart.axes, extents, strict=True)
    )
    graph = Graph(x, y, HEIGHT, WIDTH)
    graph.minor_grid()
    for curve in curves:
        graph.curve(curve, CURVE, may_break=True)
    if chart.needed is not None:
        graph.curve(chart.needed[1] / unit.size, Pen(RED, 0.9, (5, 2.5)), chart.needed[0], may_break=True)
    if chart.load is not None:
        graph.marks(chart.load / unit.size, Marker("o", 5), wording.say(words.ONE_LOAD))
    lines = [graph.on_sketch(each) for each in shown if each.ndim == 2]
    for number, (text, _) in enumerate(chart.curves):
        # The first curve may be close to the second, so its label stands apart.
        stations = (0.38 if number else 0.62) + _LABEL_SHIFTS
        places = lines[number][(stations * len(lines[number])).astype(int)]
        graph.sketch.label(_label_on(graph, text, places, lines[:number] + lines[number + 1 :]))
    return graph


def _label_on(graph: Graph, text: str, places: Array, others: list[Array]) -> Label:
    """Return a label that stands in a gap in its own curve, and if possible needs no gap in any other."""
    neighbours = Obstacles(0, graph.size[0])
    for other in others:
        neighbours.add_line(other, 2 * GAP_CLEARANCE)
    is_clear = neighbours.are_clear(Label(text, places, size=LABEL_SIZE).boxes(places))
    return Label(text, np.vstack([places[is_clear], places]), size=LABEL_SIZE)
