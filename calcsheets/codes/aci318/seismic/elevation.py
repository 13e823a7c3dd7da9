"""The elevation that shows where the hoops and the lap splices lie."""

import math
from itertools import pairwise

import numpy as np

from calcsheets.calc.figures import Elevation, Figure
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.member import Member
from calcsheets.codes.aci318.wording.sentences import seismic as sentences
from calcsheets.model.column import Column
from calcsheets.steps.callouts import length_callout, spiral_callout, tie_callout
from calcsheets.steps.section.properties import width_and_depth


def add_elevation(calc: Calc, member: Member, confinement_length: float, *, is_lapped: bool, on_footing: bool) -> None:
    """Add the figure. `confinement_length` is ℓo."""
    column = member.column
    height = max(column.length.values())
    call_out = spiral_callout if column.has_spiral else tie_callout
    lap = _lap_zone_length(calc, column) if is_lapped else 0.0
    end = min(confinement_length, height / 2)
    end_text = length_callout(calc, confinement_length)
    zones = []
    levels = []
    for low, high in pairwise(_zone_boundaries(height, end, lap)):
        is_central = abs(low + high - height) < 1e-6
        if high <= end or low >= height - end:
            callout = sentences.END_ZONE
            spacing = member.hoops.closest
        elif is_central and lap > 0:
            callout = sentences.LAP_ZONE
            spacing = member.hoops.closest
        else:
            callout = sentences.MIDDLE_ZONE
            spacing = member.hoops.spacing
        count = math.ceil((high - low) / spacing - 1e-9)
        levels += [low + (number + 0.5) * (high - low) / count for number in range(count)]
        callout = callout.format(length=end_text, hoops=call_out(calc, member.hoops.size, spacing))
        zones.append((low, high, calc.say(callout)))
    width = width_and_depth(column.section, "x")[0].value
    bars = np.unique(member.cage.points[:, 0].round(3))
    plot = Elevation(
        height,
        width,
        bars,
        np.array(levels),
        zones,
        lap,
        calc.details.bar_callout,
        column.has_spiral,
        on_footing=on_footing,
    )
    calc.add(Figure("elevation", _caption(calc, column, has_lap=lap > 0), [plot]))


def _lap_zone_length(calc: Calc, column: Column) -> float:
    """Return the length that the lap splices occupy, or zero if none was calculated. Staggered laps lie end to end."""
    required = calc.values.get("lap", 0.0)
    if not required:
        return 0.0
    lap = column.laps.length or required
    return 2 * lap if column.laps.staggered else lap


def _zone_boundaries(height: float, end: float, lap: float) -> list[float]:
    """Return the heights that divide the column into its two end zones, a central lap zone, and the rest."""
    lap_start = max(end, height / 2 - min(lap, height) / 2)
    boundaries = {0, end, lap_start, height - lap_start, height - end, height}
    if lap_start > end:  # with no lap, the zone between the ends is not divided at mid-height
        boundaries.discard(height / 2)
    return sorted(boundaries)


def _caption(calc: Calc, column: Column, *, has_lap: bool) -> str:
    caption = [sentences.ELEVATION_WITH_LAPS if has_lap else sentences.ELEVATION]
    if has_lap and column.laps.staggered:
        caption.append(sentences.TWO_SPLICE_LEVELS)
    if not column.has_spiral:
        caption.append(sentences.FIRST_HOOP)
    return " ".join(map(calc.say, caption))
