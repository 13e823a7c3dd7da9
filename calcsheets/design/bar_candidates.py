"""The bar arrangements that automatic design tries: every one of a single bar size that fits the section."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import count, takewhile

import numpy as np

from calcsheets.mechanics.shapes import Array
from calcsheets.model.bar_placement import grid_points, ring_points
from calcsheets.model.bars import BarSize, FaceBars, PerimeterBars
from calcsheets.model.column import Column, Topic
from calcsheets.model.composite import EncasedShape
from calcsheets.model.design_brief import Limits
from calcsheets.model.outlines import Rectangle
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.steps.edition import DesignAids
from calcsheets.steps.section.properties import gross_area_of

SLACK = 1 + 1e-9

_unit_grid = lru_cache(maxsize=4096)(grid_points)


@dataclass(frozen=True, eq=False)
class Candidate:
    bars: FaceBars | PerimeterBars
    points: Array  # the bars' centres, assuming the smallest tie

    @property
    def count(self) -> int:
        return len(self.points)

    @property
    def area(self) -> float:
        return self.count * self.bars.size.area

    @property
    def moments_of_area(self) -> Array:
        """The area, and its first and second moments on each side of each axis. Strength increases with each."""
        offsets = np.maximum(np.concatenate([self.points, -self.points], axis=1), 0)
        moments = np.concatenate([[self.count], offsets.sum(axis=0), (offsets**2).sum(axis=0)])
        return self.bars.size.area * moments.round(6)


def concrete_area(column: Column) -> float:
    """Return the area on which the reinforcement ratio is based."""
    area = gross_area_of(column.section)
    if isinstance(column.composite, EncasedShape):
        area -= column.composite.area
    return area


def candidates(aids: DesignAids, column: Column, limits: Limits, max_ratio: float | None) -> list[Candidate]:
    """Return the arrangements, lightest first. Any that plainly breaks a detailing rule in force is left out."""
    Ag = concrete_area(column)
    min_area = 0 if Topic.DETAILING in column.skip else aids.min_ratio * Ag
    max_area = min(max_ratio or 1, aids.max_ratio) * Ag
    found = (each for size in limits.sizes or aids.sizes for each in _of_size(aids, column, limits, size, max_area))
    wanted = (each for each in found if min_area <= each.area * SLACK and each.area <= max_area * SLACK)
    return sorted(wanted, key=lambda each: (round(each.area, 6), each.count, _unevenness(each)))


def _of_size(aids: DesignAids, column: Column, limits: Limits, size: BarSize, max_area: float) -> Iterator[Candidate]:
    section = column.section
    is_detailed = Topic.DETAILING not in column.skip
    closest = size.diameter + (aids.min_clear_spacing(column, size) if is_detailed else 0)
    farthest = aids.max_spacing if is_detailed else np.inf
    edge = aids.min_edge_distance(column, size)

    def counts(first: int, spacing: Callable[[int], float]) -> list[int]:
        fitting = takewhile(lambda n: spacing(n) * SLACK >= closest and n * size.area <= max_area * SLACK, count(first))
        # A larger tie may still bring the bars a little closer together.
        return [n for n in fitting if spacing(n) <= 1.1 * farthest]

    if isinstance(section, PolygonSection):
        if line := section.bar_line(edge):
            # Where the outline is symmetric about an axis, the bars must be too.
            is_symmetric = np.abs(line.corners.mean(axis=0)) < 1e-3
            for number in counts(max(4, line.min_count), lambda n: line.length / n):
                points = line.points(number)
                if (np.abs(points.mean(axis=0))[is_symmetric] < 1).all():
                    yield Candidate(PerimeterBars(size, number), points)
    elif isinstance(section, Rectangle) and not column.has_spiral:
        width, height = section.b - 2 * edge, section.h - 2 * edge
        for along_b in counts(2, lambda n: width / (n - 1)):
            for along_h in counts(2, lambda n: height / (n - 1)):
                if _has_faces(limits.faces, along_b, along_h):
                    bars = FaceBars(size, along_b, along_h)
                    yield Candidate(bars, _unit_grid(along_b, along_h) * [width / 2, height / 2])
    else:
        across = section.least_width - 2 * edge
        for number in counts(4, lambda n: across * np.sin(np.pi / n)):
            yield Candidate(PerimeterBars(size, number), ring_points(number) * across / 2)


def _has_faces(faces: str | None, along_b: int, along_h: int) -> bool:
    """Return whether the bars meet the limit on `faces`. Four corner bars count as two faces and as four."""
    if faces == "two":
        return min(along_b, along_h) == 2
    return faces is None or min(along_b, along_h) > 2 or along_b == along_h


def _unevenness(candidate: Candidate) -> tuple[float, int]:
    bars = candidate.bars
    if not isinstance(bars, FaceBars):
        return 0, 0
    width, height = (2 * candidate.points.max(axis=0)).tolist()
    return round(abs(width / (bars.along_b - 1) - height / (bars.along_h - 1)), 6), -bars.along_b
