"""This module finds the parts of a section that resist shear: the web, the tension reinforcement and the tie legs."""

from dataclasses import dataclass

import numpy as np

from calcsheets.calc.expr import PI, Expr, Mask, Named, literal, named, sqrt, total
from calcsheets.calc.record import Calc
from calcsheets.mechanics.shapes import Array
from calcsheets.model.bars import Hoops
from calcsheets.model.cage import Cage
from calcsheets.model.loads import Loads
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.model.shear_webs import Webs, find_webs, in_shear_axes
from calcsheets.steps.section.properties import width_and_depth
from calcsheets.steps.shear.demand import ALONG
from calcsheets.steps.wording import labels
from calcsheets.steps.wording import shear as words
from calcsheets.units import AREA, LENGTH

OUTER_LEGS = 2


@dataclass(frozen=True)
class ShearSection:
    """This rectangle resists shear in one direction. `d` and `As` may differ from load to load."""

    bw: Named
    h: Named
    d: Named
    As: Array | float  # the area of the tension reinforcement


def work_shear_section(calc: Calc, cage: Cage, loads: Loads, axis: str, depth_symbol: str = "h") -> ShearSection:
    """Record the web width bw and the effective depth d of a rectangle, or of the webs of a polygon.

    d is measured from the compression face to the centroid of the bars that are deeper than 2h/3.
    """
    heights = in_shear_axes(cage.points, axis)[:, 1]
    if isinstance(cage.outline, PolygonSection):
        webs = find_webs(cage.outline, axis)
        assert webs is not None
        bw, h = _work_webs(calc, webs, depth_symbol)
        max_height = webs.depth / 2 - min(cage.edge_distances.min(), webs.depth / 4)
        heights = np.clip(heights - (webs.top + webs.bottom) / 2, -max_height, max_height)
    else:
        bw, h = width_and_depth(cage.outline, axis, depth_symbol)
    depth, area = _tension_steel_by_load(cage, loads.moments(axis), heights, h.value)
    calc.assume(words.EFFECTIVE_DEPTH)
    d = named(f"d_{calc.axis(ALONG[axis])}", depth, LENGTH)
    is_worked = calc.illustrated and not np.ndim(depth) and not isinstance(cage.outline, PolygonSection)
    calc.step(
        labels.EFFECTIVE_DEPTH, d.symbol, _mean_depth(cage, h.value / 2 - heights, h.value, d) if is_worked else d
    )
    return ShearSection(bw, h, d, area)


def _mean_depth(cage: Cage, depths: Array, h: float, d: Named) -> Expr:
    """Return Σ Asi di / Σ Asi over the layers of tension bars, or `d` itself if there is only one layer."""
    in_tension = _in_tension(depths, h)
    layers, layer_of_bar = np.unique(depths[in_tension].round(9), return_inverse=True)
    if len(layers) == 1:
        return d
    areas = [named("A_si", area, AREA) for area in np.bincount(layer_of_bar, cage.areas[in_tension])]
    return total(area * named("d_i", depth, LENGTH) for area, depth in zip(areas, layers, strict=True)) / total(areas)


def _work_webs(calc: Calc, webs: Webs, depth_symbol: str) -> tuple[Named, Named]:
    calc.assume(words.FULL_DEPTH_WEBS if webs.is_full_depth else words.INSCRIBED_WEBS, words.WEBS_ARE_ENCLOSED)
    width = calc.given(labels.TOTAL_WEB_WIDTH, named("b_w", webs.width, LENGTH))
    return width, calc.given(labels.WEB_DEPTH, named(f"{depth_symbol}_w", webs.depth, LENGTH))


def work_inscribed_square(calc: Calc, cage: Cage) -> ShearSection:
    """Record a conservative equivalent of a circular section, for a code that has no rule for one.

    The width is that of the inscribed square, bw = D/√2. Half the bars are in tension, at the centroid of a half ring
    of radius rs, so d = D/2 + 2 rs/π.
    """
    calc.assume(words.INSCRIBED_SQUARE)
    diameter = width_and_depth(cage.outline, "x")[1]
    radius = named("r_s", np.hypot(*cage.points.T).min(), LENGTH)
    bw = calc.step(labels.EQUIVALENT_WEB_WIDTH, "b_w", diameter / sqrt(literal(2)))
    d = calc.step(labels.EQUIVALENT_EFFECTIVE_DEPTH, "d", diameter / 2 + 2 * radius / PI)
    return ShearSection(bw, diameter, d, float(cage.areas.sum()) / 2)


def work_leg_area(calc: Calc, cage: Cage, hoops: Hoops, axis: str, symbol: str) -> Named:
    """Record the area of the shear reinforcement, n Atie, where n is the number of effective legs."""
    if not cage.has_round_hoop and hoops.legs is None:
        calc.assume(words.OUTER_LEGS_ONLY)
    count = named(f"n_legs,{calc.axis(ALONG[axis])}", effective_legs(cage, hoops, axis))
    return calc.step(labels.SHEAR_REINFORCEMENT_AREA, symbol, count * named("A_tie", hoops.size.area, AREA))


def effective_legs(cage: Cage, hoops: Hoops, axis: str) -> int:
    """Return the number of legs that resist the shear: those specified, but only if each has a bar at both ends."""
    if cage.has_round_hoop or hoops.legs is None:
        return OUTER_LEGS
    specified = hoops.legs.parallel_to_h if axis == "x" else hoops.legs.parallel_to_b
    is_polygon = isinstance(cage.outline, PolygonSection)
    possible = _bar_lines_in_webs(cage, axis) if is_polygon else _bars_on_a_face(cage, axis)
    return max(min(specified, possible), OUTER_LEGS)


def _bars_on_a_face(cage: Cage, axis: str) -> int:
    """Count the bars on the faces at which the legs end, and return the smaller count."""
    points = in_shear_axes(cage.points, axis)
    counts = []
    for run in cage.runs():
        across, along = np.abs(points[run[-1]] - points[run[0]])
        if across >= along:
            counts.append(len(run))
    return min(counts) if len(counts) > 1 else OUTER_LEGS


def _bar_lines_in_webs(cage: Cage, axis: str) -> int:
    """Count the lines within the webs, parallel to the shear, that have a bar near each end."""
    assert isinstance(cage.outline, PolygonSection)
    webs = find_webs(cage.outline, axis)
    if webs is None:
        return 0
    across, along = in_shear_axes(cage.points, axis).T
    in_webs = np.any([(left <= across) & (across <= right) for left, right in webs.strips], axis=0)
    near_top = across[in_webs & (along > webs.top - webs.depth / 4)]
    near_bottom = across[in_webs & (along < webs.bottom + webs.depth / 4)]
    tolerance = cage.diameters.max()
    lines: list[float] = []
    for position in np.sort(near_top):
        has_partner = (np.abs(near_bottom - position) <= tolerance).any()
        if has_partner and (not lines or position - lines[-1] > tolerance):
            lines.append(position)
    return len(lines)


def _in_tension(depths: Array, h: float) -> Mask:
    is_deep = depths > 2 * h / 3
    return is_deep if is_deep.any() else depths > depths.max() - 1e-6


def tension_side(cage: Cage, heights: Array, h: float) -> tuple[float, float]:
    """Return the centroid depth and the area of the bars deeper than 2h/3 or, if none are, of the deepest layer."""
    depths = h / 2 - heights
    in_tension = _in_tension(depths, h)
    areas = cage.areas[in_tension]
    return float(np.average(depths[in_tension], weights=areas)), float(areas.sum())


def _tension_steel_by_load(cage: Cage, moments: Array, heights: Array, h: float) -> tuple[Array, Array]:
    """Return d and As for the face that each load puts in tension, or the lesser values if it could be either."""
    sagging = np.array(tension_side(cage, heights, h))
    hogging = np.array(tension_side(cage, -heights, h))
    if np.allclose(sagging, hogging):
        return sagging[0], sagging[1]
    depth, area = np.select(
        [(moments > 0).all(axis=0), (moments < 0).all(axis=0)],
        [sagging[:, None], hogging[:, None]],
        default=np.minimum(sagging, hogging)[:, None],
    )
    return depth, area
