"""This module decides which size of bar takes each position, when the program places bars of more than one size."""

import numpy as np

from calcsheets.errors import FieldError
from calcsheets.mechanics.shapes import Array
from calcsheets.model.bars import BarSize, FaceBars, PerimeterBars

_USE_POSITIONS = "Give a list of groups, each with its positions in 'at'."


def sizes_in_grid(bars: PerimeterBars | FaceBars, grid: Array) -> tuple[BarSize, ...]:
    """Return the size at each point of a grid that runs from -1 to 1."""
    if isinstance(bars, FaceBars):
        corner = bars.size
        along_b, along_h = bars.face_sizes or (corner, corner)
    else:
        if bars.larger_size and bars.larger_count != 4:
            raise FieldError("bars", _unplaced_in_rectangle(bars, bars.larger_size))
        corner = bars.larger_size or bars.size
        along_b = along_h = bars.size
    by_faces = {(True, True): corner, (False, True): along_b, (True, False): along_h}
    return tuple(by_faces[abs(x) == 1, abs(y) == 1] for x, y in grid.tolist())


def _unplaced_in_rectangle(bars: PerimeterBars, larger: BarSize) -> str:
    spare = bars.larger_count - 4
    smaller_count = bars.count - bars.larger_count
    if spare < 0 or spare % 2 or smaller_count % 2:
        return f"The {bars.larger_count} larger bars cannot fill the four corners symmetrically. {_USE_POSITIONS}"
    groups = [f"{spare // 2} x {larger.typed_name}", f"{smaller_count // 2} x {bars.size.typed_name}"]
    first, second = (
        f"'bars: {{corners: {larger.typed_name}, each_b_face: {along_b}, each_h_face: {along_h}}}'"
        for along_b, along_h in (groups, groups[::-1])
    )
    return (
        f"Four of the larger bars take the corners, but the other {spare} could lie on either pair of faces. "
        f"Write {first} or {second}."
    )


def sizes_on_circle(bars: PerimeterBars | FaceBars, count: int) -> tuple[BarSize, ...]:
    """Spread the larger bars evenly, with the first of them at the first position."""
    if isinstance(bars, FaceBars) or bars.larger_size is None:
        return (bars.size,) * count
    if count % bars.larger_count:
        fault = f"The {bars.larger_count} larger bars cannot be spread evenly among {count} bars on a circle."
        raise FieldError("bars", f"{fault} {_USE_POSITIONS}")
    step = count // bars.larger_count
    return tuple(bars.size if index % step else bars.larger_size for index in range(count))


def sizes_in_polygon(bars: PerimeterBars | FaceBars, points: Array, corners: Array) -> tuple[BarSize, ...]:
    if isinstance(bars, FaceBars) or bars.larger_size is None:
        return (bars.size,) * len(points)
    is_corner = np.linalg.norm(points[:, None] - corners, axis=2).min(axis=1) < 1e-6
    if not is_corner.sum() == len(corners) == bars.larger_count:
        fault = f"The {bars.larger_count} larger bars do not match the corners of this section."
        raise FieldError("bars", f"{fault} {_USE_POSITIONS}")
    return tuple(bars.larger_size if each else bars.size for each in is_corner)
