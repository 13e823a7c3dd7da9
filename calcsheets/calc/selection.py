"""This module selects the items of a calculation that are printed, and the load for which each is printed.

A part is printed in full for its own loads. Any other load appears only with the checks that it governs, and with the
steps, from any part, that a checker needs in order to reproduce those checks.
"""

from collections.abc import Iterator

import numpy as np

from calcsheets.calc.expr import Cases, Condition, Expr, Mask, Named, Operation, TakenAs
from calcsheets.calc.lines import entry
from calcsheets.calc.record import Calc, Check, Decision, Item, Part, Step

Printing = tuple[Item, int | None]  # The load is None if the item is the same under every load.


def worked_loads(calc: Calc) -> list[int]:
    """Return the loads that a part prints in full or that govern a check."""
    loads = [*(load for part in calc.parts for load in part.loads), *(check.load for check in calc.checks)]
    return sorted({load for load in loads if load is not None})


def select(calc: Calc) -> list[tuple[Part, list[Printing]]]:
    """Return each part that prints anything, with its items in the order in which they are printed."""
    chosen = {load: _items_for_load(calc, load) for load in worked_loads(calc)}
    selection = [(part, _select_in_part(part, chosen)) for part in calc.parts]
    return [(part, printed) for part, printed in selection if printed]


def relies_on(part: Part, other: Part) -> bool:
    """Return whether a part shares the other's key, or uses a value that the other derives."""
    if part.key == other.key:
        return True
    derived = _results(other) - _results(part)
    return any(_identity(each) in derived for item, _ in part.items for each in _operands(item))


def _results(part: Part) -> set[tuple[str, bytes]]:
    return {_identity(item.result) for item, _ in part.items if isinstance(item, Step)}


def _identity(named: Named) -> tuple[str, bytes]:
    """Return what identifies a value under every load. The record may hold copies of it."""
    return named.symbol, np.asarray(named.value).tobytes()


class StepSources:
    """This follows a printed check back to the printed steps that lead to it."""

    def __init__(self) -> None:
        self._names: dict[tuple[str, float], tuple[str, ...]] = {}

    def add(self, step: Step, load: int | None, name: str) -> None:
        """Note a step as it is printed, under the name that `of` returns for it."""
        self._names[_symbol_and_value(step.result, load)] = (*self._behind(step, load), name)

    def of(self, check: Check) -> tuple[str, ...]:
        return self._behind(check, check.load)

    def _behind(self, item: Item, load: int | None) -> tuple[str, ...]:
        operands = (each for each in _operands(item) if load is not None or not np.ndim(each.value))
        names = (name for each in operands for name in self._names.get(_symbol_and_value(each, load), ()))
        return tuple(dict.fromkeys(names))


def _select_in_part(part: Part, chosen: dict[int, set[int]]) -> list[Printing]:
    """List the items for the part's own loads first. An item that is common to all loads is listed only once."""
    printed: list[Printing] = []
    common_ids: set[int] = set()
    loads: list[int | None] = [*part.loads, *(load for load in chosen if load not in part.loads)]
    for load in loads or [None]:
        for item, when in part.items:
            is_common = not _is_load_specific(item, when)
            is_unconditional = is_common and not np.ndim(when)
            is_chosen = load is not None and id(item) in chosen[load]
            if id(item) in common_ids or not (is_unconditional or is_chosen):
                continue
            if is_common:
                printed.append((item, None))
                common_ids.add(id(item))
            else:
                printed.append((item, load))
    return printed


def _items_for_load(calc: Calc, load: int) -> set[int]:
    """Return the `id` of each item that is printed for a load, by tracing its checks back to the steps they use."""
    chosen: set[int] = set()
    needed: set[tuple[str, float]] = set()
    for part in reversed(calc.parts):
        for item, when in reversed(part.items):
            if isinstance(item, Check):
                is_chosen = item.load == load
            else:
                is_chosen = entry(when, load) and (_resolve_needed(item, load, needed) or load in part.loads)
            if is_chosen:
                chosen.add(id(item))
                needed |= {_symbol_and_value(operand, load) for operand in _operands(item)}
    return chosen


def _resolve_needed(item: Item, load: int, needed: set[tuple[str, float]]) -> bool:
    """Return whether the item is a step that defines a needed symbol, and if so remove that symbol from `needed`.

    A symbol is defined by the nearest earlier step with the same name and value. M_x also defines M_x,top and
    M_x,bot.
    """
    if not isinstance(item, Step):
        return False
    symbol, value = _symbol_and_value(item.result, load)
    resolved = needed & {(symbol + end, value) for end in ("", ",top", ",bot")}
    needed -= resolved
    return bool(resolved)


def _symbol_and_value(named: Named, load: int | None) -> tuple[str, float]:
    return named.symbol, float(f"{entry(named.value, load):.9g}")


def _operands(item: Item) -> Iterator[Named]:
    """Yield the symbols that an item uses. A given value uses none."""
    if isinstance(item, Step) and not (isinstance(item.formula, Named) and item.formula.symbol == item.result.symbol):
        yield from _symbols_in(item.formula)
    elif isinstance(item, Check | Decision):
        yield from _symbols_in(item.condition)


def _symbols_in(node: Expr | Condition) -> Iterator[Named]:
    children: list[Expr | Condition] = []
    match node:
        case Named():
            yield node
        case Condition():
            children = [node.left, node.right]
        case Operation():
            children = [*node.operands]
        case TakenAs():
            children = [node.number]
        case Cases():
            children = [node.otherwise, *(each for branch in node.branches for each in branch)]
    for child in children:
        yield from _symbols_in(child)


def _is_load_specific(item: Item, when: Mask) -> bool:
    """Return whether the item belongs to one load.

    A constant step that several loads need is printed once, even if other loads do not need it.
    """
    match item:
        case Step():
            return bool(np.ndim(item.result.value) or (np.ndim(when) and np.count_nonzero(when) == 1))
        case Check():
            return item.load is not None
        case Decision() if np.ndim(item.condition.holds):
            return True
    return bool(np.ndim(when))
