"""Outlines of concrete, with their centroid at the origin, and the exact part beyond a line."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def _gauss(count: int) -> tuple[Array, Array]:
    """Return the Gauss points and weights on 0 to 1, each as a column."""
    points, weights = np.polynomial.legendre.leggauss(count)
    return (points[:, None] + 1) / 2, weights[:, None] / 2


_EDGE_POINTS, _EDGE_WEIGHTS = _gauss(3)
_ROOT_POINTS, _ROOT_WEIGHTS = _gauss(5)
_ARC_POINTS, _ARC_WEIGHTS = _gauss(9)


@dataclass(frozen=True, eq=False)
class Polygon:
    corners: Array  # rows of x, y, anticlockwise

    @classmethod
    def rectangle(cls, b: float, h: float) -> "Polygon":
        return cls(np.array([[-b, -h], [b, -h], [b, h], [-b, h]]) / 2)

    @cached_property
    def _ring(self) -> tuple[Array, Array]:
        closed = np.vstack([self.corners, self.corners[:1]])
        return closed[:, :1], closed[:, 1:]

    def outline(self) -> Array:
        return self.corners

    def extent(self, nx: Array, ny: Array) -> tuple[Array, Array]:
        """Return the minimum and maximum height of the outline along each unit vector."""
        heights = self.corners @ np.array([nx, ny])
        return heights.min(axis=0), heights.max(axis=0)

    def beyond(self, nx: Array, ny: Array, level: Array) -> tuple[Array, Array, Array]:
        """Return the area, ∫x dA and ∫y dA of the part higher than `level`, by Green's theorem.

        With the origin moved on to the cut, the cut itself adds nothing, so each edge is clipped alone.
        """
        x, y = self._ring
        height = x * nx + y * ny - level
        along = x * ny - y * nx
        h0, h1 = height[:-1], height[1:]
        t0, t1 = along[:-1], along[1:]
        below0, below1 = h0 < 0, h1 < 0
        cut = t0 + (t1 - t0) * h0 / np.where(below0 != below1, h0 - h1, 1.0)
        t0, t1 = np.where(below0, cut, t0), np.where(below1, cut, t1)
        height = np.maximum(height, 0.0)
        h0, h1 = height[:-1], height[1:]
        cross = t0 * h1 - t1 * h0
        area = cross.sum(axis=0) / 2
        moment_along = (cross * (t0 + t1)).sum(axis=0) / 6
        moment_up = (cross * (h0 + h1)).sum(axis=0) / 6 + level * area
        return area, moment_up * nx + moment_along * ny, moment_up * ny - moment_along * nx

    def strips(
        self, nx: Array, ny: Array, low: Array, high: Array, crest: Array | None = None
    ) -> tuple[Array, Array, Array]:
        """Return the heights, areas and first moments of strips that integrate a parabola between two levels exactly.

        By Green's theorem each edge has three strips of its own, and those on one side count as negative.
        A power other than 2 is not smooth at its `crest`, so it takes five strips that crowd towards that level.
        """
        x, y = self._ring
        height = x * nx + y * ny
        along = x * ny - y * nx
        ends = np.minimum(np.maximum(height, low), high)
        rise = np.diff(height, axis=0)
        span = np.diff(ends, axis=0)
        slope = np.diff(along, axis=0) / np.where(span == 0, 1.0, rise)
        if crest is None:
            heights = ends[:-1] + span * _EDGE_POINTS[:, None]
            weights = span * _EDGE_WEIGHTS[:, None]
        else:
            roots = np.sqrt(np.maximum(crest - ends, 0))
            step = np.diff(roots, axis=0)
            root = roots[:-1] + step * _ROOT_POINTS[:, None]
            heights = crest - root**2
            weights = -2 * root * step * _ROOT_WEIGHTS[:, None]
        reach = along[:-1] + slope * (heights - height[:-1])
        areas = reach * weights
        count = len(nx)
        return heights.reshape(-1, count), areas.reshape(-1, count), (areas * reach / 2).reshape(-1, count)


@dataclass(frozen=True)
class Disc:
    radius: float

    def outline(self) -> Array:
        angles = np.linspace(0, 2 * np.pi, 180, endpoint=False)
        return self.radius * np.column_stack([np.cos(angles), np.sin(angles)])

    def extent(self, nx: Array, ny: Array) -> tuple[Array, Array]:
        top = np.full_like(nx, self.radius)
        return -top, top

    def beyond(self, nx: Array, ny: Array, level: Array) -> tuple[Array, Array, Array]:
        cosine = np.clip(level / self.radius, -1.0, 1.0)
        sine = np.sqrt(1 - cosine**2)
        area = self.radius**2 * (np.arccos(cosine) - sine * cosine)
        moment_up = 2 / 3 * (self.radius * sine) ** 3
        return area, moment_up * nx, moment_up * ny

    def strips(
        self, nx: Array, ny: Array, low: Array, high: Array, crest: Array | None = None
    ) -> tuple[Array, Array, Array]:
        """Return strips as a polygon does. A parabola is smooth in the angle from the top: the error is below 1e-8."""
        first, last = (np.arccos(np.clip(level / self.radius, -1.0, 1.0)) for level in (high, low))
        points, weights = (
            (_ARC_POINTS, _ARC_WEIGHTS) if crest is None else (_ARC_POINTS**2, 2 * _ARC_POINTS * _ARC_WEIGHTS)
        )
        cosine = np.cos(first + (last - first) * points)
        areas = 2 * self.radius**2 * (1 - cosine**2) * ((last - first) * weights)
        return self.radius * cosine, areas, np.zeros_like(areas)


Shape = Polygon | Disc


def clip(corners: Array, direction: Array, level: float) -> Array:
    """Return the corners of the part higher than `level`. Pieces are joined along the cut, which adds no area."""
    heights = corners @ direction - level
    kept = []
    for start, end, h0, h1 in zip(corners, np.roll(corners, -1, axis=0), heights, np.roll(heights, -1), strict=True):
        if h0 >= 0:
            kept.append(start)
        if h0 * h1 < 0:
            kept.append(start + (end - start) * h0 / (h0 - h1))
    return np.array(kept)


def is_mirrored(points: Array, axis: str, tolerance: float) -> bool:
    """Return whether the points are symmetric about the axis. Each row has x, y and anything else that must match."""
    images = points.copy()
    images[:, 1 if axis == "x" else 0] *= -1
    return not len(points) or bool(np.abs(images[:, None] - points).max(axis=2).min(axis=1).max() <= tolerance)


def convex_hull(points: Array) -> list[int]:
    """Return the indices of the hull's corners, anticlockwise."""
    places = [complex(x, y) for x, y in points.tolist()]

    def chain(order: list[int]) -> list[int]:
        kept: list[int] = []
        for index in order:
            while len(kept) > 1:
                last = places[kept[-1]] - places[kept[-2]]
                onward = places[index] - places[kept[-1]]
                if last.real * onward.imag - last.imag * onward.real > 1e-9 * abs(last) * abs(onward):
                    break
                kept.pop()
            kept.append(index)
        return kept[:-1]

    x, y = points.round(6).T
    order = np.lexsort((y, x)).tolist()
    return chain(order) + chain(order[::-1]) or order
