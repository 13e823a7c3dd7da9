"""This module leaves out of each shear check the steps that an earlier part has already printed."""

import numpy as np

from calcsheets.calc.expr import Mask
from calcsheets.calc.record import Calc, Item, Note, Part, Step
from calcsheets.codes.aci318.wording.sentences import shear as sentences

Printed = dict[str, tuple[float, str]]  # by symbol: its last value, and the title of the part that printed it


def omit_repeated_steps(calc: Calc) -> None:
    """Replace with one note the steps of a shear check whose symbols were last printed with the same values."""
    printed: Printed = {}
    for part in calc.parts:
        if part.in_appendix:
            continue
        if "shear" in part.key:
            _omit_from(calc, part, printed)
        for item, when in part.items:
            if not isinstance(item, Step) or _is_repeat(item, printed):
                continue
            # A step that belongs to only some loads may or may not be printed, so nothing can rely on it.
            if np.ndim(when) or np.ndim(item.result.value):
                printed.pop(item.result.symbol, None)
            elif when:
                printed[item.result.symbol] = item.result.value, part.title


def _is_repeat(step: Step, printed: Printed) -> bool:
    result = step.result
    return not np.ndim(result.value) and result.symbol in printed and printed[result.symbol][0] == result.value


def _omit_from(calc: Calc, part: Part, printed: Printed) -> None:
    kept: list[tuple[Item, Mask]] = []
    by_source: dict[str, list[str]] = {}
    for item, when in part.items:
        if isinstance(item, Step) and _is_repeat(item, printed):
            symbol = item.result.symbol
            by_source.setdefault(printed[symbol][1], []).append(f"${symbol}$")
        else:
            kept.append((item, when))
    if by_source:
        notes = (
            sentences.CALCULATED_ABOVE.format(symbols=", ".join(symbols), part=source)
            for source, symbols in by_source.items()
        )
        note = Note(" ".join(map(calc.say, notes)))
        part.items = [(note, np.True_), *kept]
