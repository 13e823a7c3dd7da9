"""This module draws the interaction diagram and the contour of moment capacity."""

import numpy as np

from calcsheets.calc.figures import Array, InteractionDiagram, LoadPoints, MomentContour
from calcsheets.calc.wording import Wording
from calcsheets.render.plots import words
from calcsheets.render.plots.colours import AMBER, BLUE, GREY, INK, RED
from calcsheets.render.plots.graph import Axis, Graph, Marker
from calcsheets.render.plots.placement import TEXT_SIZE, Label, places_around
from calcsheets.render.plots.sketch import Pen
from calcsheets.units import FORCE, MOMENT, System

HEIGHT = 130  # of the frame, in points
MAX_MARKS = 1500  # Beyond this, marks merge into a blot and only make the page heavy.

DESIGN_CURVE = Pen(BLUE, 1.4)


def draw_interaction(plot: InteractionDiagram, system: System, wording: Wording) -> Graph:
    moment = system.unit(MOMENT)
    force = system.unit(FORCE)
    size = np.array([moment.size, force.size])
    shown = [plot.nominal, plot.design, plot.uncapped, plot.loads.points]
    if plot.earlier is not None:
        shown += [plot.earlier.design, plot.earlier.loads.points]
    moments, forces = (np.vstack([each for each in shown if each is not None]) / size).T
    # The letters at the top and bottom of the curve need room, even if the curve starts on the vertical axis.
    moments = np.r_[moments, -0.001 * np.nanmax(moments)]
    graph = Graph(
        Axis.spanning(f"${words.moment_symbol(wording, plot.moment_symbol)}$, {moment.symbol}", moments, 0.07),
        Axis.spanning(f"${words.force_symbol(wording, plot.force_symbol)}$, {force.symbol}", forces),
        HEIGHT,
    )
    if plot.nominal is not None:
        graph.curve(plot.nominal / size, Pen(GREY, 0.8, (5, 2.5)), wording.say(words.NOMINAL))
    if not np.allclose(plot.uncapped, plot.design, equal_nan=True):
        graph.curve(plot.uncapped / size, Pen(BLUE, 0.7, (1.2, 2.2)), wording.say(words.UNCAPPED))
    _design_curve(graph, plot.design / size, wording)
    if plot.earlier is not None:
        _earlier(graph, plot, plot.earlier, size, wording)
    _control_points(graph, plot, size, wording)
    _loads(graph, plot.loads, size, wording)
    if plot.capacity is not None and plot.loads.governing is not None:
        load = plot.loads.points[plot.loads.governing]
        legend = words.AXIAL_CAPACITY if plot.is_axial_capacity else words.AT_CONSTANT_ECCENTRICITY
        _capacity(graph, load / size, plot.capacity / size, wording.say(legend))
    return graph


def draw_contour(plot: MomentContour, system: System, wording: Wording) -> Graph:
    unit = system.unit(MOMENT)
    moments = np.vstack([plot.design, plot.load]).T / unit.size
    x, y = (
        Axis.spanning(f"${words.moment_symbol(wording, f'M_{axis}')}$, {unit.symbol}", values)
        for axis, values in zip("xy", moments, strict=True)
    )
    graph = Graph(x, y, HEIGHT, is_equal=True)
    _design_curve(graph, plot.design / unit.size, wording)
    load = LoadPoints(plot.load[None], np.array([plot.failed]), np.array([True]), 0)
    _loads(graph, load, np.full(2, unit.size), wording)
    if plot.capacity is not None:
        legend = words.AT_CONSTANT_FORCE.format(force=words.force_symbol(wording, plot.force_symbol))
        _capacity(graph, plot.load / unit.size, plot.capacity / unit.size, wording.say(legend))
    return graph


def _design_curve(graph: Graph, points: Array, wording: Wording) -> None:
    graph.tint(points, BLUE)
    graph.curve(points, DESIGN_CURVE, wording.say(words.DESIGN))


def _earlier(
    graph: Graph, plot: InteractionDiagram, earlier: InteractionDiagram, size: Array, wording: Wording
) -> None:
    graph.curve(earlier.design / size, Pen(AMBER, 1.1, (4, 1.5, 1, 1.5)), wording.say(words.EARLIER_DESIGN))
    now = {tuple(point) for point in plot.loads.points.round()}
    if moved := [point for point in earlier.loads.points.round() if tuple(point) not in now]:
        graph.marks(_thinned(np.array(moved) / size), Marker("+", 5, AMBER), wording.say(words.EARLIER_LOADS))


def _control_points(graph: Graph, plot: InteractionDiagram, size: Array, wording: Wording) -> None:
    if not plot.control_points:
        return
    points = np.array([point for _, *pair in plot.control_points for point in pair]) / size
    graph.marks(points, Marker("s", 2, GREY), wording.say(words.CONTROL_POINTS))
    middle = graph.on_sketch([0, points[:, 1].mean()])
    for letter, nominal, _ in plot.control_points:
        if letter:
            point = graph.on_sketch(nominal / size)
            outwards = (point - middle) * [1, 1.5]
            graph.sketch.label(Label(letter, places_around(point, letter, TEXT_SIZE, [3.2, 5, 7], outwards)))


def _loads(graph: Graph, loads: LoadPoints, size: Array, wording: Wording) -> None:
    has_several = len(loads.points) > 1
    passing = words.LOADS if has_several else words.ONE_LOAD
    for in_plane, legend in ((True, passing), (False, words.PROJECTED)):
        points = _thinned(loads.points[~loads.failed & (loads.in_plane == in_plane)] / size)
        graph.marks(points, Marker("o", 3.2, INK, is_filled=in_plane), wording.say(legend))
    for in_plane in (True, False):
        points = _thinned(loads.points[loads.failed & (loads.in_plane == in_plane)] / size)
        graph.marks(points, Marker("X", 6, RED, is_filled=in_plane), wording.say(words.FAILED_LOADS))
    if loads.governing is not None and has_several:
        frame = Marker("s", 7, INK, is_filled=False)
        graph.marks(loads.points[loads.governing] / size, frame, wording.say(words.GOVERNING))


def _thinned(points: Array) -> Array:
    """Keep one mark for each position that can be told from its neighbours."""
    if len(points) <= MAX_MARKS:
        return points
    cells = (50 * points / (np.ptp(points, axis=0) + 1e-12)).round()
    return points[np.unique(cells, axis=0, return_index=True)[1]]


def _capacity(graph: Graph, load: Array, capacity: Array, legend: str) -> None:
    """Mark the capacity, on a line from the origin through the load."""
    end = max(load, capacity, key=lambda point: float(np.abs(point).sum()))
    graph.curve(np.array([np.zeros(2), end]), Pen(INK, 0.5))
    graph.marks(capacity, Marker("D", 3.6, BLUE), legend)
