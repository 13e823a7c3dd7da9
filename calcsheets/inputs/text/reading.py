"""This module holds the habits under which a key is being read, and notes how its text was interpreted.

The habits act like a locale. They reach every reader and message without being passed through each of them.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from calcsheets.calc.wording import Sentence
from calcsheets.steps.drawing_habits import NO_HABITS, Habits
from calcsheets.units import System, Unit

MAX_PARTS_SHOWN = 12


@dataclass
class Reading:
    habits: Habits
    stated_unit: Unit | None = None  # for bare lengths, in place of the code's
    axes_are_alike: bool = False  # whether the column would be the same with x and y exchanged
    meanings: dict[str, str] = field(default_factory=dict)  # by the text that needed interpreting
    supplied_units: set[Unit] = field(default_factory=set)
    thousands_commas: set[str] = field(default_factory=set)
    warnings: list[Sentence] = field(default_factory=list)

    def in_words(self, whole_text: str) -> str:
        """Return the meaning of the whole text if it has one, or else that of each part."""
        if whole_text in self.meanings:
            return self.meanings[whole_text]
        parts = [f"{typed} is {meaning}" for typed, meaning in self.meanings.items()]
        return "; ".join([*parts[:MAX_PARTS_SHOWN], "and so on"] if len(parts) > MAX_PARTS_SHOWN else parts)


_CURRENT: ContextVar[Reading | None] = ContextVar("reading", default=None)


@contextmanager
def reading_under(habits: Habits, stated_unit: Unit | None = None) -> Iterator[Reading]:
    reading = Reading(habits, stated_unit)
    token = _CURRENT.set(reading)
    try:
        yield reading
    finally:
        _CURRENT.reset(token)


def current_reading() -> Reading:
    return _CURRENT.get() or Reading(NO_HABITS)


def habits() -> Habits:
    return current_reading().habits


def is_metric() -> bool:
    return habits().system is System.SI


def note_meaning(typed: str, meaning: str) -> None:
    current_reading().meanings[typed] = meaning


def example(name: str) -> str:
    """Return a usual value in the notation of the sheet's code."""
    return habits().examples[name]


def in_own_units(inch_pound: str, metric: str) -> str:
    """Return whichever example suits the sheet's code."""
    return metric if is_metric() else inch_pound


def own_examples(both: str) -> list[str]:
    """Return the half of '18 in or 450 mm' that suits the sheet's code, or both if the code is not known."""
    halves = both.split(" or ")
    if habits().system is None:
        return halves
    return [halves[-1] if is_metric() else halves[0]]
