"""This module describes the layout of the bars in enough detail that a reader could draw the section."""

from collections import defaultdict

import numpy as np

from calcsheets.calc.numbers import significant
from calcsheets.mechanics.shapes import Array
from calcsheets.model.bar_placement import grid_points, ring_points
from calcsheets.model.bars import BarSize
from calcsheets.model.cage import Cage
from calcsheets.model.outlines import Rectangle
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.units import INCH, MM, System, Unit

SAME_PLACE = 0.01  # mm. Points that are closer than this coincide.


def describe_layout(cage: Cage) -> str:
    """Name the pattern if the bars follow one, and otherwise give every bar's position."""
    if len(set(cage.sizes)) > 1:
        return _mixed_grid(cage) or _by_position(cage)
    if cage.faces is not None:
        return _on_faces(*cage.faces)
    if isinstance(cage.outline, PolygonSection):
        return _round_polygon(cage, cage.outline) or _by_position(cage)
    return _as_grid(cage) or _as_ring(cage) or _by_position(cage)


def _on_faces(along_b: int, along_h: int) -> str:
    return "corners" if along_b == along_h == 2 else f"{along_b} along b, {along_h} along h"


def _mixed_grid(cage: Cage) -> str:
    """Describe a grid with bars of several sizes, whose bars are numbered row by row from the top left."""
    if cage.faces is None:
        return ""
    along_b, along_h = cage.faces
    corner = cage.sizes[0]
    between = {"b": cage.sizes[1] if along_b > 2 else None, "h": cage.sizes[along_b] if along_h > 2 else None}
    faces = {side: size for side, size in between.items() if size}
    words = [_on_faces(along_b, along_h), f"{corner.name} in the corners"]
    if len(set(faces.values())) > 1:
        words += [f"{size.name} between them along {side}" for side, size in faces.items()]
    return ", ".join(words)


def _coincide(points: Array, others: Array) -> bool:
    distances = np.linalg.norm(points[:, None] - others, axis=2)
    return len(points) == len(others) and bool(distances.min(axis=0).max() < SAME_PLACE)


def _as_grid(cage: Cage) -> str:
    """Placed bars count as a grid only if they are at the same distance from all four faces of a rectangle."""
    corner = np.abs(cage.points).max(axis=0)
    along_h, along_b = (np.abs(cage.points - corner) < SAME_PLACE).sum(axis=0).tolist()
    if not isinstance(cage.outline, Rectangle) or min(along_b, along_h) < 2:
        return ""
    edges = np.array([cage.outline.b, cage.outline.h]) / 2 - corner
    is_grid = np.ptp(edges) < SAME_PLACE and _coincide(cage.points, grid_points(along_b, along_h) * corner)
    return _on_faces(along_b, along_h) if is_grid else ""


def _as_ring(cage: Cage) -> str:
    """Describe bars that are evenly spaced on a circle, or return an empty string if they are not."""
    ring = ring_points(len(cage.points)) * np.hypot(*cage.points[0])
    is_ring = len(cage.points) > 2 and _coincide(cage.points, ring)
    return "evenly on a circle, one on +y" if is_ring else ""


def _round_polygon(cage: Cage, outline: PolygonSection) -> str:
    """Describe bars that lie where the program would place them in a polygon, or else return an empty string."""
    without_holes = PolygonSection(outline.rings[:1], outline.origin)
    line = outline.bar_line(without_holes.depths_inside(cage.points).min())
    if line is None or len(cage.points) < line.min_count or not _coincide(cage.points, line.points(len(cage.points))):
        return ""
    if line.is_smooth:
        return "evenly round the perimeter, one at the top"
    starts = _clockwise_from_top_left(line.corners)
    ends = np.roll(starts, -1, axis=0)
    to_starts = np.linalg.norm(starts[:, None] - cage.points, axis=2)
    to_ends = np.linalg.norm(ends[:, None] - cage.points, axis=2)
    # A bar lies on a side if its distances to the two ends add up to the length of the side.
    detours = to_starts + to_ends - np.linalg.norm(ends - starts, axis=1)[:, None]
    counts = (detours < SAME_PLACE / 10).sum(axis=1)
    return f"{', '.join(map(str, counts))} along the faces, clockwise from the top left corner"


def _clockwise_from_top_left(corners: Array) -> Array:
    x, y = corners.T
    is_anticlockwise = (x * np.roll(y, -1) - y * np.roll(x, -1)).sum() > 0
    if is_anticlockwise:
        corners = corners[::-1]
    x, y = corners.round(3).T
    return np.roll(corners, -np.lexsort((x, -y))[0], axis=0)


def _by_position(cage: Cage) -> str:
    """List the rows of each size from the top down, in the coordinates that the sheet uses."""
    unit = _unit_of(cage.sizes[0])
    origin = cage.outline.origin if isinstance(cage.outline, PolygonSection) else 0
    points = ((cage.points + origin) / unit.size).round(3) + 0.0
    rows: dict[tuple[BarSize, float], list[float]] = defaultdict(list)
    for bar in np.lexsort((points[:, 0], -points[:, 1])):
        rows[cage.sizes[bar], points[bar, 1]].append(points[bar, 0])
    texts = []
    for (size, y), xs in rows.items():
        position = f"at y = {significant(y)} {unit.symbol}, x = {', '.join(map(significant, xs))} {unit.symbol}"
        texts.append(position if len(set(cage.sizes)) == 1 else f"{size.name} {position}")
    return "; ".join(texts)


def _unit_of(size: BarSize) -> Unit:
    """Return the unit for positions, which is the one in which the bar size is named."""
    is_inch_pound = size.bar_name.startswith("#") or "in" in size.bar_name
    return INCH if is_inch_pound and size.only_under is not System.SI else MM
