"""This module converts a sheet's description of the bars into their coordinates."""

import numpy as np

from calcsheets.errors import FieldError
from calcsheets.mechanics.shapes import Array
from calcsheets.model.bars import NO_HOOPS, BarSize, FaceBars, PerimeterBars, PlacedBars, all_sizes
from calcsheets.model.cage import Cage, PolygonCage
from calcsheets.model.column import Column
from calcsheets.model.composite import EncasedShape
from calcsheets.model.mixed_bars import sizes_in_grid, sizes_in_polygon, sizes_on_circle
from calcsheets.model.outlines import Rectangle
from calcsheets.model.polygon_section import PolygonSection


def build_cage(column: Column, hoop_size: BarSize, cover: float) -> Cage:
    """Place the column's bars. Raise FieldError if they overlap, leave the concrete or clash with a steel shape."""
    outline = column.section
    bars = column.bars
    if isinstance(outline, PolygonSection) and column.has_spiral:
        raise FieldError("spiral", "A spiral needs a circular or a rectangular section. Use ties.")
    faces = None
    if isinstance(bars, PlacedBars):
        sizes = tuple(size for size, _, _ in bars.bars)
        origin = outline.origin if isinstance(outline, PolygonSection) else 0
        points = np.array([(x, y) for _, x, y in bars.bars]) - origin
    else:
        edge = bars.edge or cover + hoop_size.diameter + max(size.diameter for size in all_sizes(bars)) / 2
        if not isinstance(outline, PolygonSection) and 2 * edge >= outline.least_width:
            raise FieldError(
                "bars" if bars.edge else "cover",
                "This leaves no room for the bars inside the section. Check the section's size and the cover.",
            )
        if isinstance(outline, PolygonSection):
            points, corners = _points_in_polygon(outline, bars, edge)
            sizes = sizes_in_polygon(bars, points, corners)
        elif isinstance(outline, Rectangle) and not column.has_spiral:
            width = outline.b - 2 * edge
            height = outline.h - 2 * edge
            faces = _face_counts(bars, width, height)
            grid = grid_points(*faces)
            points = grid * [width / 2, height / 2]
            sizes = sizes_in_grid(bars, grid)
        else:
            points = _points_on_circle(bars) * (outline.least_width / 2 - edge)
            sizes = sizes_on_circle(bars, len(points))
    cage_class = PolygonCage if isinstance(outline, PolygonSection) else Cage
    cage = cage_class(outline, sizes, points.round(10) + 0.0, hoop_size, column.has_spiral, faces)
    _refuse_misplaced_bars(cage)
    if isinstance(column.composite, EncasedShape):
        _refuse_clash_with_core(cage, column.composite)
    return cage


def empty_cage(column: Column) -> Cage:
    """Return the cage of a plain concrete section, which has no bars or ties."""
    return Cage(column.section, (), np.empty((0, 2)), NO_HOOPS.size, is_spiral=False)


def gaps_to_core(cage: Cage, core: EncasedShape) -> Array:
    """Return the clear distance from each bar to the encased steel shape."""
    return -_depths_inside(core.shape.corners, cage.points) - cage.diameters / 2


def _depths_inside(corners: Array, points: Array) -> Array:
    return PolygonSection((corners,), np.zeros(2)).depths_inside(points)


def _refuse_clash_with_core(cage: Cage, core: EncasedShape) -> None:
    hoop = cage.hoop_line()
    if len(hoop) < 3 or _depths_inside(hoop, core.shape.corners).min() < cage.hoop_size.diameter / 2:
        raise FieldError("composite", "The steel shape does not fit inside the ties or spiral. Enlarge the section.")
    clashes = np.flatnonzero(gaps_to_core(cage, core) < -1e-6)
    if len(clashes):
        raise FieldError("bars", f"Bar {clashes[0] + 1} overlaps the steel shape. Move it, or enlarge the section.")


def _points_in_polygon(section: PolygonSection, bars: PerimeterBars | FaceBars, edge: float) -> tuple[Array, Array]:
    """Return the positions of the bars, and the corners of the line on which they lie."""
    line = section.bar_line(edge)
    if isinstance(bars, FaceBars):
        raise FieldError(
            "bars", "A polygon has no faces along b and h. Give a count, or each bar's position with 'at'."
        )
    if line is None:
        raise FieldError(
            "bars", "Part of the section is too thin for bars at this cover. Give their positions with 'at'."
        )
    if bars.count < line.min_count:
        raise FieldError(
            "bars", f"This section has {line.min_count} corners, and each needs a bar. Add bars, or use 'at'."
        )
    return line.points(bars.count), line.corners


def _face_counts(bars: PerimeterBars | FaceBars, width: float, height: float) -> tuple[int, int]:
    """Return the numbers of bars along b and h, corners included. A total is split to give the most even spacing."""
    if isinstance(bars, FaceBars):
        return bars.along_b, bars.along_h
    if bars.count % 2 or bars.count < 4:
        raise FieldError(
            "bars",
            f"{bars.count} bars cannot be spread symmetrically around a rectangle with one in each corner. "
            "Use an even number from 4 up, or give each bar's position with 'at'.",
        )
    spaces = bars.count // 2  # the number of spaces between bars on one b face and one h face together

    def unevenness(spaces_b: int) -> tuple[float, float, int]:
        spacing_b = width / spaces_b
        spacing_h = height / (spaces - spaces_b)
        return round(abs(spacing_b - spacing_h), 6), round(max(spacing_b, spacing_h), 6), -spaces_b

    best = min(range(1, spaces), key=unevenness)
    return best + 1, spaces - best + 1


def grid_points(along_b: int, along_h: int) -> Array:
    """Return points on the perimeter of a square of side 2, row by row from the top left."""
    full_row = np.linspace(-1, 1, along_b)
    points = []
    for y in np.linspace(1, -1, along_h):
        row = full_row if abs(y) == 1 else (-1, 1)
        points += [(x, y) for x in row]
    return np.array(points)


def _points_on_circle(bars: PerimeterBars | FaceBars) -> Array:
    if isinstance(bars, FaceBars):
        raise FieldError(
            "bars",
            "In a circular column or a spiral the bars lie on a circle. Give 'count', not 'along_b' and 'along_h'.",
        )
    return ring_points(bars.count)


def ring_points(count: int) -> Array:
    """Return evenly spaced points on a circle of radius 1, clockwise from +y."""
    angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return np.column_stack([np.sin(angles), np.cos(angles)])


def _refuse_misplaced_bars(cage: Cage) -> None:
    outside = np.flatnonzero(cage.edge_distances < cage.diameters / 2)
    if len(outside):
        raise FieldError(
            "bars",
            f"Bar {outside[0] + 1} lies outside the concrete, wholly or in part. "
            "'at' is measured from the section's centre, or in a polygon's own coordinates; "
            "and 'edge' from the face to a bar's centre.",
        )
    overlapping = np.argwhere(cage.clear_distances < -1e-6)
    if len(overlapping):
        first, second = overlapping[0] + 1
        raise FieldError(
            "bars",
            f"Bars {first} and {second} overlap. Use fewer bars, move them apart, or enlarge the section.",
        )
