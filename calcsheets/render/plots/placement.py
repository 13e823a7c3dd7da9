"""This module places each label of a plot where it touches no line, mark or other label.

All lengths are in points. A box is a row of its left, bottom, right and top.
"""

from dataclasses import dataclass
from itertools import count
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from calcsheets.calc.figures import Array
from calcsheets.render.plots.lettering import lettering

Alignment = Literal["left", "centre", "right"]

TEXT_SIZE = 8.0
SMALL_TEXT_SIZE = 7.0
CLEARANCE = 0.7
GAP_CLEARANCE = 2.5  # between a label and the ends of a line that is broken for it
_FRACTION_BEFORE_ANCHOR = {"left": 0.0, "centre": 0.5, "right": 1.0}
_SEARCH_STEP = 1.5
_TURNS = np.pi / 8 * np.array(sorted(range(-7, 9), key=abs))  # a full circle, with the smallest turns first


@dataclass(frozen=True)
class Label:
    """A label stands at the first of its places that is clear.

    If none is clear, an optional label is left out, and any other moves to the nearest clear place.
    """

    text: str
    places: ArrayLike  # one point, or rows of points in order of preference
    align: Alignment = "centre"
    size: float = TEXT_SIZE
    is_optional: bool = False
    is_upright: bool = True  # If this is False, the text reads upwards.

    @property
    def start(self) -> float:
        """Return the distance from the label's place to the start of its text, in the direction of reading."""
        return -_FRACTION_BEFORE_ANCHOR[self.align] * lettering(self.text, self.size).width

    def boxes(self, places: Array) -> Array:
        line = lettering(self.text, self.size)
        start = self.start
        end = start + line.width
        extent = (start, line.bottom, end, line.top) if self.is_upright else (-line.top, start, -line.bottom, end)
        return np.concatenate([places, places], axis=1) + extent


def places_around(point: ArrayLike, text: str, size: float, gaps: ArrayLike, towards: ArrayLike) -> Array:
    """Return places for a centred label at each gap from a point, starting on the side `towards`."""
    x, y = np.asarray(towards)
    ways = unit_vectors(np.arctan2(y, x) + _TURNS)
    half = np.array([lettering(text, size).width / 2, size / 3])
    to_edge = half * ways / np.abs(ways).max(axis=1, keepdims=True)
    return (np.asarray(point) + to_edge + np.reshape(gaps, (-1, 1, 1)) * ways).reshape(-1, 2)


def unit_vectors(angles: ArrayLike) -> Array:
    return np.stack([np.cos(angles), np.sin(angles)], axis=-1)


class Obstacles:
    """This holds everything that a label must keep clear of, within a strip of the given width."""

    def __init__(self, left: float, right: float) -> None:
        self._sides = left, right
        self._segments = np.empty((0, 5))  # rows of x, y, x, y and half the thickness
        self._segment_boxes = np.empty((0, 4))
        self._new_segments: list[Array] = []
        self._boxes = np.empty((0, 4))

    def add_line(self, points: ArrayLike, thickness: float) -> None:
        corners = np.asarray(points, dtype=float)
        self._add(corners[:-1], corners[1:], thickness)

    def add_discs(self, centres: ArrayLike, diameter: float) -> None:
        points = np.reshape(centres, (-1, 2))
        self._add(points, points, diameter)

    def place(self, label: Label) -> Array | None:
        """Return the place of a label, which then becomes an obstacle itself."""
        places = np.reshape(label.places, (-1, 2)).astype(float)
        boxes = label.boxes(places)
        # Most labels are clear at their first place, which is much quicker to test alone.
        is_clear = self.are_clear(boxes[:1])
        if not is_clear[0] and len(places) > 1:
            is_clear = self.are_clear(boxes)
        if not is_clear.any() and label.is_optional:
            return None
        place = places[is_clear.argmax()] if is_clear.any() else self._nearest_clear_place(label, places[0])
        self._boxes = np.concatenate([self._boxes, label.boxes(place[None])])
        return place

    def are_clear(self, boxes: Array) -> np.ndarray:
        left, right = self._sides
        is_too_wide = boxes[:, 2] - boxes[:, 0] > right - left - 2 * _SEARCH_STEP
        is_clear = is_too_wide | ((boxes[:, 0] >= left) & (boxes[:, 2] <= right))
        padded = _grown(boxes, CLEARANCE)
        is_clear &= ~_overlaps(padded, self._boxes).any(axis=1)
        near = self._segments_near(padded)
        return is_clear & ~_crossings(padded, near).any(axis=1) if len(near) else is_clear

    def broken(self, points: Array) -> list[Array]:
        """Return the parts of a line that lie clear of the labels placed so far."""
        boxes = _grown(self._boxes, GAP_CLEARANCE)
        boxes = boxes[_overlaps(np.concatenate([points.min(axis=0), points.max(axis=0)])[None], boxes)[0]]
        if not len(boxes):
            return [points]
        crossings = _crossings(boxes, np.column_stack([points[:-1], points[1:], np.zeros(len(points) - 1)]))
        # A station is the index of a point plus a fraction of the segment that follows it.
        gaps = [
            (segment + enters, segment + leaves)
            for segment in np.flatnonzero(crossings.any(axis=0))
            for enters, leaves in _spans_inside(points[segment], points[segment + 1], boxes[crossings[:, segment]])
        ]
        indices = np.arange(len(points))
        parts = []
        start = 0.0
        for end, resumes in [*gaps, (indices[-1], indices[-1])]:
            if end > start + 1e-9:
                stations = np.r_[start, indices[(indices > start) & (indices < end)], end]
                parts.append(np.column_stack([np.interp(stations, indices, each) for each in points.T]))
            start = max(start, resumes)
        return parts

    def _add(self, starts: Array, ends: Array, thickness: float) -> None:
        self._new_segments.append(np.column_stack([starts, ends, np.full(len(starts), thickness / 2)]))

    def _segments_near(self, boxes: Array) -> Array:
        if self._new_segments:
            self._segments = np.concatenate([self._segments, *self._new_segments])
            self._new_segments = []
            starts, ends, radii = np.hsplit(self._segments, [2, 4])
            self._segment_boxes = np.hstack([np.minimum(starts, ends) - radii, np.maximum(starts, ends) + radii])
        return self._segments[_overlaps(boxes, self._segment_boxes).any(axis=0)]

    def _nearest_clear_place(self, label: Label, wanted: Array) -> Array:
        """Search in widening rings. This always ends, because a plot grows upwards or downwards to hold a label."""
        ways = unit_vectors(_TURNS)
        left, _, right, _ = label.boxes(wanted[None])[0]
        inside = wanted + np.array([max(self._sides[0] - left, 0) - max(right - self._sides[1], 0), 0]) * 1.001
        rings = (inside + number * _SEARCH_STEP * ways for number in count())
        clear = (ring[self.are_clear(label.boxes(ring))] for ring in rings)
        return next(places[0] for places in clear if len(places))


def _grown(boxes: Array, margin: float) -> Array:
    return boxes + margin * np.array([-1, -1, 1, 1])


def _overlaps(boxes: Array, others: Array) -> np.ndarray:
    """Return whether each box, by row, overlaps each of the others, by column."""
    left, bottom, right, top = boxes.T[..., None]
    return (left <= others[:, 2]) & (right >= others[:, 0]) & (bottom <= others[:, 3]) & (top >= others[:, 1])


def _crossings(boxes: Array, segments: Array) -> np.ndarray:
    """Return whether each box meets each thick segment, by the separating axis test. Lengths here are doubled."""
    left, bottom, right, top = boxes.T[..., None]
    start_x, start_y, end_x, end_y, radius = segments.T
    width = right - left + 2 * radius
    height = top - bottom + 2 * radius
    x = start_x + end_x - left - right
    y = start_y + end_y - bottom - top
    dx = end_x - start_x
    dy = end_y - start_y
    overlaps = (np.abs(x) <= width + np.abs(dx)) & (np.abs(y) <= height + np.abs(dy))
    return overlaps & (np.abs(dx * y - dy * x) <= width * np.abs(dy) + height * np.abs(dx))


def _spans_inside(start: Array, end: Array, boxes: Array) -> list[tuple[float, float]]:
    """Return the fractions of a segment's length at which it enters and leaves each box, in order."""
    step = np.where(end == start, 1e-12, end - start)
    fractions = (boxes.reshape(-1, 2, 2) - start) / step
    enters = fractions.min(axis=1).max(axis=1).clip(0, 1)
    leaves = fractions.max(axis=1).min(axis=1).clip(0, 1)
    return sorted(zip(enters.tolist(), leaves.tolist(), strict=True))
