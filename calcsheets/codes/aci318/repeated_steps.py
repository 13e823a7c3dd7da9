"""This module leaves out of each shear check the steps that an earlier part has already printed."""

import numpy as np

from calcsheets.calc.expr import Mask
from calcsheets.calc.record import Calc, Item, Note, Part, Step
from calcsheets.codes.aci318.wording.sentences import shear as sentences


def omit_repeated_steps(calc: Calc) -> None:
    """Replace with one note the steps of a shear check whose symbols were last printed with the same values."""
    printed: dict[str, float] = {}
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
                printed[item.result.symbol] = item.result.value


def _is_repeat(step: Step, printed: dict[str, float]) -> bool:
    return not np.ndim(step.result.value) and printed.get(step.result.symbol) == step.result.value


def _omit_from(calc: Calc, part: Part, printed: dict[str, float]) -> None:
    kept: list[tuple[Item, Mask]] = []
    symbols = []
    for item, when in part.items:
        if isinstance(item, Step) and _is_repeat(item, printed):
            symbols.append(f"${item.result.symbol}$")
        else:
            kept.append((item, when))
    if symbols:
        note = Note(calc.say(sentences.CALCULATED_ABOVE.format(symbols=", ".join(symbols))))
        part.items = [(note, np.True_), *kept]
