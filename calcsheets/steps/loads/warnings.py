"""This module warns of axial loads that are valid input, but probably have the wrong sign or unit."""

import numpy as np

from calcsheets.calc.expr import named
from calcsheets.calc.record import Calc
from calcsheets.model.column import Column
from calcsheets.model.loads import LoadKind
from calcsheets.steps.section.properties import gross_area_of
from calcsheets.steps.wording import loads as words
from calcsheets.units import FORCE, KN

# This fraction of the concrete strength times the gross area is roughly the column's own weight. A load
# that the section could just carry falls below this if it is typed 1000 times too small.
NEGLIGIBLE_SHARE = 0.002
# The share alone would miss that error where 'section: auto' has shrunk the section to suit it.
NEGLIGIBLE_FORCE = 10 * KN.size


def warn_of_doubtful_loads(calc: Calc, column: Column) -> None:
    """Warn of net tension or a negligible axial force. Call this after the checks, which record the factored loads."""
    _warn_of_tension(calc, column)
    _warn_of_negligible_load(calc, column)


def _warn_of_tension(calc: Calc, column: Column) -> None:
    loads = column.loads
    dead = loads.P[[case for case, kind in enumerate(loads.kinds or ()) if kind is LoadKind.DEAD]].sum()
    if dead < 0:
        tension = calc.text(named("P", -dead, FORCE))
        calc.warn(words.DEAD_LOAD_IN_TENSION.format(force=tension))
    elif calc.actions.P.max() <= 0 and calc.actions.P.min() < 0:
        calc.warn(words.ALWAYS_IN_TENSION)


def _warn_of_negligible_load(calc: Calc, column: Column) -> None:
    largest = np.abs(calc.actions.P).max()
    limit = max(NEGLIGIBLE_SHARE * column.concrete.strength * gross_area_of(column.section), NEGLIGIBLE_FORCE)
    if 0 < largest < limit:
        force = calc.text(named("P", largest, FORCE))
        calc.warn(words.NEGLIGIBLE_AXIAL_FORCE.format(force=force))
    elif largest == 0 and any(column.loads.moments(axis).any() for axis in column.loads.about):
        calc.warn(words.NO_AXIAL_FORCE)
