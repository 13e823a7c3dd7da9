"""This module finds whether a column has the same strength under either sign of each moment."""

import numpy as np

from calcsheets.mechanics.shapes import is_mirrored
from calcsheets.model.bars import Bars, PerimeterBars, PlacedBars
from calcsheets.model.column import AXES
from calcsheets.model.outlines import Outline, Rectangle
from calcsheets.model.polygon_section import PolygonSection


def is_surely_symmetric(section: Outline | None, bars: Bars | None, *, has_spiral: bool) -> bool:
    """Return whether the section and bars are certain to be symmetric about both axes.

    An argument is None if automatic design has yet to choose it.
    """
    if isinstance(bars, PlacedBars) and section is not None:
        origin = section.origin if isinstance(section, PolygonSection) else np.zeros(2)
        points = np.array([(*((x, y) - origin), size.area) for size, x, y in bars.bars]).reshape(-1, 3)
        return all(is_mirrored(each, axis, 1e-6) for each in (section.shape.outline(), points) for axis in AXES)
    if isinstance(section, PolygonSection):
        return False
    is_grid = isinstance(section, Rectangle) and not has_spiral
    return is_grid or (isinstance(bars, PerimeterBars) and bars.count % 2 == bars.larger_count % 2 == 0)
