"""This module draws the section, turned so that its neutral axis is level, with its strain, stress and forces.

The figure is two sketches, which stand side by side on paper and one above the other on a phone.
"""

from dataclasses import dataclass

import numpy as np

from calcsheets.calc.figures import Array, StrainDiagram
from calcsheets.calc.numbers import quantity_text, significant
from calcsheets.calc.wording import Wording
from calcsheets.render.plots import words
from calcsheets.render.plots.annotation import arrow, ticked_line
from calcsheets.render.plots.colours import BLUE, GREY, INK
from calcsheets.render.plots.placement import SMALL_TEXT_SIZE, Label
from calcsheets.render.plots.section_parts import draw_bars, draw_concrete, draw_steel_shape
from calcsheets.render.plots.sketch import THIN, WIDTH, Pen, Sketch
from calcsheets.units import FORCE, LENGTH, STRESS, System

# These sizes are in points. The most compressed fibre lies at y = 0.
SECTION_WIDTH = 96
SECTION_DEPTH = 84
SECTION_X = 58
DIMENSION_X = 121
STRAIN_X = 196
CONCRETE_X = 12
STEEL_X = 165
LARGEST_ORDINATE = 32
MAX_LAYERS = 6  # With more layers than this, only the resultants of the bars are drawn.

BASE_LINE = Pen(INK, 0.6)
DIAGRAM_EDGE = Pen(BLUE, 0.9)
NEUTRAL_LINE = Pen(GREY, 0.5, (14, 4, 3, 4))


@dataclass(frozen=True)
class Force:
    symbol: str
    depth: float
    size: float  # positive in compression
    colour: str = INK


def draw_strain(plot: StrainDiagram, system: System, wording: Wording) -> tuple[Sketch, Sketch]:
    sin, cos = np.sin(plot.angle), np.cos(plot.angle)
    rotation = np.array([[cos, sin], [-sin, cos]])
    width, depth = np.ptp(plot.section.outline @ rotation, axis=0)
    scale = min(SECTION_WIDTH / width, SECTION_DEPTH / depth)
    bottom = -depth * scale
    left = Sketch()
    right = Sketch()
    for sketch, x in ((left, STRAIN_X), (right, CONCRETE_X), (right, STEEL_X)):
        sketch.line([(x, 0), (x, bottom)], BASE_LINE)
        if plot.neutral_depth <= depth and x != STEEL_X:
            sketch.guide([(0, -plot.neutral_depth * scale), (WIDTH, -plot.neutral_depth * scale)], NEUTRAL_LINE)

    _neutral_depth(left, plot, depth, scale, system)
    _strain(left, plot, depth, scale)
    _section(left, plot, rotation, scale)
    _concrete_stress(right, plot, scale, system)
    if forces := _forces(plot):
        _draw_forces(right, forces, scale, system)
        last_title = words.FORCES
    else:
        _steel_stress(right, plot, scale, system)
        last_title = words.STEEL_STRESS.format(unit=system.unit(STRESS).symbol)
    titles = (
        (left, SECTION_X, words.SECTION_TITLE),
        (left, STRAIN_X, words.STRAIN),
        (right, CONCRETE_X + LARGEST_ORDINATE / 2 + 2, words.CONCRETE_STRESS),
        (right, STEEL_X, last_title),
    )
    for sketch, centre, title in titles:
        sketch.text((centre, bottom - 15), wording.say(title))
    return left, right


def _section(sketch: Sketch, plot: StrainDiagram, rotation: Array, scale: float) -> None:
    outline = plot.section.outline @ rotation * scale
    (left, _), (right, top) = outline.min(axis=0), outline.max(axis=0)
    origin = np.array([SECTION_X - (left + right) / 2, -top])

    def to_sketch(points: Array) -> Array:
        return origin + points @ rotation * scale

    if len(plot.zone):
        sketch.tint(to_sketch(plot.zone), BLUE, 0.25)
    draw_concrete(sketch, plot.section, to_sketch)
    draw_steel_shape(sketch, plot.section, to_sketch)
    draw_bars(sketch, plot.section, to_sketch)


def _neutral_depth(sketch: Sketch, plot: StrainDiagram, depth: float, scale: float, system: System) -> None:
    """Dimension the depth of the neutral axis, or point towards it if it lies outside the section."""
    level = -min(plot.neutral_depth, depth) * scale
    sketch.line([(DIMENSION_X - 5, 0), (DIMENSION_X + 3, 0)], THIN)
    if plot.neutral_depth <= depth:
        ticked_line(sketch, (DIMENSION_X, 0), (DIMENSION_X, level))
    else:
        arrow(sketch, [(DIMENSION_X, 0), (DIMENSION_X, level - 8)])
    text = f"${plot.neutral_symbol}$ = {quantity_text(plot.neutral_depth, system.unit(LENGTH))}"
    sketch.text((DIMENSION_X + 4, level / 2), text, "left")


def _strain(sketch: Sketch, plot: StrainDiagram, depth: float, scale: float) -> None:
    strains = plot.top_strain * (1 - np.array([0, depth]) / plot.neutral_depth)
    points_per_strain = LARGEST_ORDINATE / np.abs(strains).max()
    edge = np.column_stack([STRAIN_X + points_per_strain * strains, [0, -depth * scale]])
    _diagram(sketch, STRAIN_X, edge, DIAGRAM_EDGE)
    sketch.text(((STRAIN_X + edge[0, 0]) / 2, 5.5), significant(plot.top_strain))

    steel_depth, steel_strain = plot.farthest
    x = STRAIN_X + points_per_strain * steel_strain
    y = -steel_depth * scale
    sketch.line([(STRAIN_X, y), (x, y)], BASE_LINE)
    sketch.disc((x, y), 2.6)
    _label_beside(sketch, (STRAIN_X, y), significant(round(steel_strain, 6)), on_right=steel_strain < 0)


def _concrete_stress(sketch: Sketch, plot: StrainDiagram, scale: float, system: System) -> None:
    depths, stresses = plot.concrete_stress.T
    curve = np.column_stack([CONCRETE_X + LARGEST_ORDINATE * stresses / stresses.max(), -scale * depths])
    _diagram(sketch, CONCRETE_X, curve, DIAGRAM_EDGE)
    sketch.text((CONCRETE_X + LARGEST_ORDINATE / 2, 5.5), quantity_text(stresses.max(), system.unit(STRESS)))
    is_stress_block = len(depths) == 2
    if is_stress_block:
        x = CONCRETE_X + LARGEST_ORDINATE + 7
        ticked_line(sketch, (x, 0), (x, curve[-1, 1]))
        text = f"${plot.block_symbol}$ = {quantity_text(depths[-1], system.unit(LENGTH))}"
        sketch.text((x + 4, curve[-1, 1] / 2), text, "left")


def _forces(plot: StrainDiagram) -> list[Force]:
    """Return the force in the concrete and in each layer of bars, or none if they would not be all the forces."""
    if plot.concrete_force is None or plot.bar_forces is None or plot.shape_stress is not None:
        return []
    concrete, steel = plot.force_symbols
    forces = [Force(concrete, *plot.concrete_force, BLUE)]
    depths, layer_of = np.unique(plot.bar_depths.round(3), return_inverse=True)
    is_square = abs(np.sin(2 * plot.angle)) < 1e-6
    if is_square and len(depths) <= MAX_LAYERS:
        sizes = np.bincount(layer_of, plot.bar_forces)
        return forces + [Force(f"{steel}{layer + 1}", depths[layer], sizes[layer]) for layer in range(len(depths))]
    for suffix, bars in (("c", plot.bar_forces > 0), ("t", plot.bar_forces < 0)):
        if bars.any():
            depth = np.average(plot.bar_depths[bars], weights=plot.bar_forces[bars])
            forces.append(Force(f"Σ{steel},{suffix}", float(depth), float(plot.bar_forces[bars].sum())))
    return forces


def _draw_forces(sketch: Sketch, forces: list[Force], scale: float, system: System) -> None:
    """Draw compression pushing on the section, and tension pulling away from it."""
    largest = max(abs(force.size) for force in forces) or 1.0
    for force in forces:
        y = -force.depth * scale
        ends = [(STEEL_X - 8 - 34 * abs(force.size) / largest, y), (STEEL_X, y)]
        arrow(sketch, ends if force.size > 0 else ends[::-1], Pen(force.colour, 1.1))
        text = f"${force.symbol}$ = {quantity_text(round(force.size, 3), system.unit(FORCE))}"
        places = [(STEEL_X + 3, y + shift) for shift in sorted(range(-24, 25), key=abs)]
        sketch.label(Label(text, places, "left"))


def _steel_stress(sketch: Sketch, plot: StrainDiagram, scale: float, system: System) -> None:
    def figures(stress: float) -> str:
        return significant(round(stress / system.unit(STRESS).size, 6), 3)

    largest = np.abs(plot.bar_stresses).max(initial=1e-12)
    if plot.shape_stress is not None:
        depths, stresses = plot.shape_stress.T
        largest = max(largest, np.abs(stresses).max())
        curve = np.column_stack([STEEL_X + LARGEST_ORDINATE * stresses / largest, -scale * depths])
        _diagram(sketch, STEEL_X, curve, Pen(GREY, 0.7))
        for end, inwards in ((0, -4), (-1, 4)):
            _label_beside(sketch, curve[end] + [0, inwards], figures(stresses[end]), on_right=stresses[end] >= 0)

    bars = np.unique(plot.bar_depths.round(6), return_index=True)[1]
    # The outermost bars come first, so that their stresses are always written.
    for bar in np.roll(bars, 1):
        stress = plot.bar_stresses[bar]
        y = -plot.bar_depths[bar] * scale
        sketch.line([(STEEL_X, y), (STEEL_X + LARGEST_ORDINATE * stress / largest, y)], Pen(INK, 1.2))
        place = (STEEL_X + (3 if stress < 0 else -3), y)
        sketch.label(
            Label(figures(stress), place, "left" if stress < 0 else "right", SMALL_TEXT_SIZE, is_optional=True)
        )


def _diagram(sketch: Sketch, base_x: float, curve: Array, pen: Pen) -> None:
    """Draw the area between a curve and its vertical base line."""
    corners = np.vstack([(base_x, curve[0, 1]), curve, (base_x, curve[-1, 1])])
    sketch.tint(corners, pen.colour, 0.22)
    sketch.line(corners, pen)


def _label_beside(sketch: Sketch, point: Array | tuple[float, float], text: str, *, on_right: bool) -> None:
    x, y = point
    sketch.text((x + (3 if on_right else -3), y), text, "left" if on_right else "right")
