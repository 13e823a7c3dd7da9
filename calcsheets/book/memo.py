"""Values that are computed once, on demand, and that may depend on those of other pages.

A value can pass through hundreds of pages, and each link takes many frames of Python's stack. So at most
`_DEEPEST` computations are nested. One that would go deeper raises `_TooDeep`, which abandons the computation that
asked for it. That computation's `_run` then finishes the deeper one from its own, shallower frame, and starts again.
This time the value is known. A computation must therefore be safe to start twice.
"""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from calcsheets.errors import BadValue, FieldError, InputError

T = TypeVar("T")

LONGEST_CHAIN = 200  # pages that each take a value from the next
_DEEPEST = 4


class _TooDeep(Exception):
    """This carries a computation that must be finished before the one that raised it starts again."""

    def __init__(self, memo: "Memo", key: str, compute: Callable[[], object]) -> None:
        self.memo = memo
        self.key = key
        self.compute = compute


class Memo:
    """This holds one page's values and faults. `active` is shared by all the pages of a run."""

    def __init__(self, file: Path, active: list["Memo"]) -> None:
        self._file = file
        self._active = active  # the page of each unfinished computation, outermost first
        self._started: set[str] = set()
        self._outcomes: dict[str, Any] = {}

    def get(self, key: str, compute: Callable[[], T]) -> T:
        """Return what `compute` returns, or raise the fault in the input that it raises."""
        if key in self._started:
            raise BadValue(f"This value depends on itself, in a cycle: {self._cycle()}.")
        if key not in self._outcomes:
            if len(set(self._active)) > LONGEST_CHAIN:
                raise BadValue(f"Values pass through more than {LONGEST_CHAIN} pages. Shorten the chain of references.")
            if len(self._active) >= _DEEPEST:
                raise _TooDeep(self, key, compute)
            self._run(key, compute)
        outcome = self._outcomes[key]
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def _run(self, key: str, compute: Callable[[], object]) -> None:
        self._started.add(key)
        self._active.append(self)
        try:
            while key not in self._outcomes:
                try:
                    self._outcomes[key] = compute()
                except _TooDeep as needed:
                    needed.memo._run(needed.key, needed.compute)
        except (InputError, FieldError) as fault:
            self._outcomes[key] = fault
        finally:
            self._active.pop()
            self._started.remove(key)

    def _cycle(self) -> str:
        pages = dict.fromkeys(self._active[self._active.index(self) :])
        return " → ".join(each._file.name for each in (*pages, self))
