"""This module draws the section to scale, with its reinforcement, callouts, dimensions and axes."""

from dataclasses import dataclass

import numpy as np

from calcsheets.calc.figures import Array, SectionDrawing
from calcsheets.calc.numbers import quantity_text
from calcsheets.calc.wording import Wording
from calcsheets.render.plots import words
from calcsheets.render.plots.annotation import arrow, dimension, ticked_line
from calcsheets.render.plots.colours import BLUE, GREY, INK, PALE_BLUE
from calcsheets.render.plots.lettering import lettering
from calcsheets.render.plots.placement import SMALL_TEXT_SIZE, TEXT_SIZE, Label
from calcsheets.render.plots.section_parts import draw_bars, draw_concrete, draw_steel_shape
from calcsheets.render.plots.sketch import THIN, WIDTH, Pen, Sketch
from calcsheets.render.plots.ties import crosstie_lines, tie_lines
from calcsheets.units import LENGTH, System

# These sizes are in points.
MAX_DEPTH = 122
LEFT_MARGIN = 28  # for the dimension of the depth
NUMBER_MARGIN = 3  # The numbers of the bars stand between the section and its dimensions.
CALLOUT_GAP = 21  # from the section to the text of the callouts
AXIS_OVERHANG = 24
AXIS_CLEARANCE = 24  # from the level axis to the nearest callout
LINE_HEIGHT = 9.5
WIDEST_CALLOUT = 72
LEADER_CLEARANCE = 14  # from the leader of the ties to the dimension of the cover
ELBOW = np.array([7, 0])  # from the bend of a leader to its text

CENTRE_LINE = Pen(GREY, 0.4, (18, 4, 3, 4))


@dataclass(frozen=True)
class Callout:
    lines: list[str]
    targets: Array  # The leader points to the nearest of these points, which are in mm.
    radius: float = 0.0  # of the thing that it points to


def draw_section(drawing: SectionDrawing, system: System, wording: Wording) -> Sketch:
    ties = tie_lines(drawing)
    upper = _upper_callouts(drawing, wording)
    lower = _tie_callouts(drawing, ties, wording)
    cover = ""
    if drawing.cover is not None:
        cover = wording.say(words.COVER.format(length=quantity_text(drawing.cover, system.unit(LENGTH))))
    texts = [cover, *(line for callout in (*upper, *lower) for line in callout.lines)]
    margins = LEFT_MARGIN + CALLOUT_GAP + max(20, *(lettering(text, TEXT_SIZE).width for text in texts)) + 1
    width, depth = np.ptp(drawing.outline, axis=0)
    scale = min(max(WIDTH - margins, 60) / width, (MAX_DEPTH - LINE_HEIGHT * drawing.is_polygon) / depth)
    low = drawing.outline.min(axis=0) * scale
    high = drawing.outline.max(axis=0) * scale
    sketch = Sketch(low[0] - LEFT_MARGIN - (WIDTH - margins - width * scale) / 2)

    def to_sketch(points: Array) -> Array:
        return points * scale

    draw_concrete(sketch, drawing, to_sketch)
    _axes(sketch, low, high, wording)
    draw_steel_shape(sketch, drawing, to_sketch)
    if drawing.plate is not None:
        sketch.outline(drawing.plate * scale, Pen(INK, 0.6, (5, 3)))
    for line in ties:
        _tie(sketch, line * scale, drawing.hoop_diameter * scale)
    for line in crosstie_lines(drawing):
        sketch.line(line * scale, Pen(BLUE, max(0.8 * drawing.hoop_diameter * scale, 0.8)))
    _dimensions(sketch, drawing, scale, system)

    x = high[0] + CALLOUT_GAP
    rows = sum(len(callout.lines) + 0.3 for callout in upper)
    _callouts(sketch, upper, np.array([x, max(high[1] + 2, AXIS_CLEARANCE + LINE_HEIGHT * (rows - 1))]), scale)
    start = np.array([x, 8 - AXIS_CLEARANCE])
    y = _callouts(sketch, lower, start, scale)
    if ties:
        y = min(y - 2, 0.7 * low[1])
        tips = [_leader_tip(callout, start - ELBOW, scale) for callout in lower]
        _cover(sketch, drawing, scale, np.array([x, y]), cover, tips)
    draw_bars(sketch, drawing, to_sketch)
    _notes(sketch, drawing, min(low[1] - 32, y - 12), wording)
    return sketch


def _tie(sketch: Sketch, line: Array, diameter: float) -> None:
    """Draw a tie in outline, so that its own hooks and those of the crossties show where they lie on it."""
    width = max(diameter, 1.2)
    sketch.line(line, Pen(BLUE, width, has_square_ends=True))
    sketch.line(line, Pen(PALE_BLUE, width - 0.7, has_square_ends=True))


def _axes(sketch: Sketch, low: Array, high: Array, wording: Wording) -> None:
    """Draw each axis, crossed by a curved arrow that points to the face which a positive moment compresses."""
    turns = np.linspace(-1.1, 1.1, 9)
    for axis, along in zip("xy", np.eye(2), strict=True):
        across = along[::-1]
        face = high * along
        sketch.guide([(low - 2) * along, face + 11 * along], CENTRE_LINE)
        arrow(sketch, [face + 11 * along, face + AXIS_OVERHANG * along], Pen(GREY, 0.5))
        beside_tip = (AXIS_OVERHANG + 4, 0.8) if axis == "x" else (-5, AXIS_OVERHANG - 2)
        sketch.text(face + beside_tip, f"${wording.axis(axis)}$", size=9)
        curve = face + np.outer(10 + 5.5 * np.cos(turns), along) + np.outer(8 * np.sin(turns), across)
        arrow(sketch, [*curve[:-2], curve[-1] + 1.5 * across], Pen(INK, 0.6))
        beside_arrow = (16.5, 10.5) if axis == "x" else (10.5, 16)
        sketch.text(face + beside_arrow, f"${words.moment_symbol(wording, f'M_{axis}')}$", "left")


def _dimensions(sketch: Sketch, drawing: SectionDrawing, scale: float, system: System) -> None:
    left, bottom = drawing.outline.min(axis=0) * scale
    right, top = drawing.outline.max(axis=0) * scale
    width, depth = (quantity_text(side, system.unit(LENGTH)) for side in np.ptp(drawing.outline, axis=0))
    below = bottom - NUMBER_MARGIN
    dimension(sketch, (left, below), (right, below), f"${'D' if drawing.is_round else 'b'}$ = {width}")
    if not drawing.is_round:
        beside = left - NUMBER_MARGIN
        dimension(sketch, (beside, top), (beside, bottom), f"${drawing.depth_symbol}$ = {depth}")


def _upper_callouts(drawing: SectionDrawing, wording: Wording) -> list[Callout]:
    callouts = [
        Callout(_wrapped(group.callout), drawing.bars[group.bars, :2], drawing.bars[group.bars[0], 2] / 2)
        for group in drawing.bar_groups
    ]
    if drawing.steel:
        callouts.append(Callout([wording.say(words.STEEL_SHAPE)], drawing.steel[0]))
    if drawing.plate is not None:
        callouts.append(Callout([wording.say(words.PLATE)], drawing.plate))
    return callouts


def _tie_callouts(drawing: SectionDrawing, ties: list[Array], wording: Wording) -> list[Callout]:
    if not ties or not drawing.tie_callout:
        return []
    kind = wording.term("Spiral" if drawing.is_spiral else "Ties")
    texts = [kind, drawing.tie_callout]
    if drawing.end_tie_callout:
        texts += [wording.say(words.AT_ENDS), drawing.end_tie_callout]
    lines = [line for text in texts for line in _wrapped(text)]
    return [Callout(lines, _between_bars(drawing), drawing.hoop_diameter / 2)]


def _wrapped(text: str) -> list[str]:
    """Break a callout that is too wide at the space nearest to its middle."""
    spaces = [index for index, character in enumerate(text) if character == " " and not text[index - 1].isdigit()]
    if lettering(text, TEXT_SIZE).width <= WIDEST_CALLOUT or not spaces:
        return [text]
    middle = min(spaces, key=lambda index: abs(index - len(text) / 2))
    return [*_wrapped(text[:middle]), *_wrapped(text[middle + 1 :])]


def _points_along(ring: Array) -> Array:
    """Return points at close, even spacings around a ring."""
    closed = np.vstack([ring, ring[:1]])
    stations = np.r_[0, np.hypot(*np.diff(closed, axis=0).T).cumsum()]
    even = np.linspace(0, stations[-1], 240, endpoint=False)
    return np.column_stack([np.interp(even, stations, each) for each in closed.T])


def _between_bars(drawing: SectionDrawing) -> Array:
    """Return the points of the tie that are farther from the bars, where a leader cannot seem to point to a bar."""
    points = _points_along(drawing.hoop)
    to_bars = np.linalg.norm(points[:, None] - drawing.bars[:, :2], axis=2).min(axis=1)
    return points[to_bars >= np.median(to_bars)]


def _callouts(sketch: Sketch, callouts: list[Callout], start: Array, scale: float) -> float:
    """Write callouts one below another, each with its leader, and return the height of the next free line."""
    x, y = start
    for callout in callouts:
        elbow = np.array([x, y]) - ELBOW
        arrow(sketch, np.array([(x - 2, y), elbow, _leader_tip(callout, elbow, scale)]))
        for line in callout.lines:
            sketch.text((x, y), line, "left")
            y -= LINE_HEIGHT
        y -= 0.3 * LINE_HEIGHT
    return float(y)


def _leader_tip(callout: Callout, elbow: Array, scale: float) -> Array:
    targets = callout.targets * scale
    target = targets[np.linalg.norm(targets - elbow, axis=1).argmin()]
    return target + callout.radius * scale * (elbow - target) / np.linalg.norm(elbow - target)


def _cover(sketch: Sketch, drawing: SectionDrawing, scale: float, place: Array, text: str, tips: list[Array]) -> None:
    """Dimension the cover where it is least, near to its text and, if possible, below the tips of other leaders."""
    points = _between_bars(drawing)[:, None] * scale
    ring = drawing.rings[0] * scale
    sides = np.roll(ring, -1, axis=0) - ring
    fractions = np.clip(((points - ring) * sides).sum(axis=2) / ((sides**2).sum(axis=1) + 1e-12), 0, 1)
    on_faces = (ring + fractions[..., None] * sides).reshape(-1, 2)
    on_tie = np.repeat(points[:, 0], len(ring), axis=0)
    gaps = np.linalg.norm(on_faces - on_tie, axis=1)
    elbow = place - ELBOW
    is_least = gaps < gaps.min() + 0.3
    is_clear = (
        is_least & (on_tie[:, 0] > 0) & (on_tie[:, 1] < min((y for _, y in tips), default=np.inf) - LEADER_CLEARANCE)
    )
    best = np.where(is_clear if is_clear.any() else is_least, np.linalg.norm(on_faces - elbow, axis=1), np.inf).argmin()
    outwards = (on_faces[best] - on_tie[best]) / (gaps[best] + 1e-12)
    ticked_line(sketch, on_tie[best] + drawing.hoop_diameter * scale / 2 * outwards, on_faces[best])
    sketch.line([on_faces[best], on_faces[best] + 3 * outwards, elbow, place - np.array([2, 0])], THIN)
    sketch.text(place, text, "left")


def _notes(sketch: Sketch, drawing: SectionDrawing, y: float, wording: Wording) -> None:
    symbols = {f"M{axis}": words.moment_symbol(wording, f"M_{axis}") for axis in "xy"}
    notes = [words.POSITIVE_MOMENTS.format(**symbols)]
    if drawing.is_polygon and len(drawing.hoop):
        notes.append(words.SCHEMATIC_TIES)
    for row, note in enumerate(notes):
        place = ((sketch.left + sketch.right) / 2, y - row * LINE_HEIGHT)
        sketch.label(Label(wording.say(note), place, size=SMALL_TEXT_SIZE))
