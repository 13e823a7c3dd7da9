"""This module calls out bars and ties as the drawings of the code's country do."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from calcsheets.calc.expr import named
from calcsheets.calc.record import Calc
from calcsheets.model.bars import BarSize
from calcsheets.units import LENGTH


def bar_callout(calc: Calc, sizes: Sequence[BarSize]) -> str:
    """Return the number of bars of each size, such as "(8) #8" or "4-T25 + 8-T20"."""
    return " + ".join(_group(calc, count, size) for size, count in Counter(sizes).items())


def tie_callout(calc: Calc, size: BarSize, spacing: float) -> str:
    """Return the size and spacing of ties, such as "#3 @ 12 in o.c." or "H8-300"."""
    callouts = calc.wording.callouts
    pattern = callouts.metric_ties if _is_metric(size) else callouts.numbered_ties
    return pattern.format(
        name=size.name,
        diameter=f"{size.diameter:g}",
        spacing=calc.text(named("s", spacing, LENGTH)),
        spacing_mm=f"{round(spacing, 1):g}",
    )


def _group(calc: Calc, count: int, size: BarSize) -> str:
    if size.bundle > 1:
        return f"{count} bundles of {_group(calc, size.bundle, replace(size, bundle=1))}"
    callouts = calc.wording.callouts
    pattern = callouts.metric_bars if _is_metric(size) else callouts.numbered_bars
    return pattern.format(count=count, name=size.name, diameter=f"{size.diameter:g}")


def _is_metric(size: BarSize) -> bool:
    return size.name.endswith(" mm")
