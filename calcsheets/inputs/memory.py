"""Results that one build of a live preview leaves for the next."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

T = TypeVar("T")


class Memory:
    """A memory holds what this run and the one before it have used.

    A key must contain everything that its result depends on. For a file, that means its contents and never its time
    of modification. A result is shared between runs, so it must not be changed.
    """

    def __init__(self) -> None:
        self._earlier: dict[Hashable, Any] = {}
        self._current: dict[Hashable, Any] = {}

    def start_run(self) -> None:
        self._earlier = self._current
        self._current = {}

    def get(self, key: Hashable, compute: Callable[[], T]) -> T:
        """Return the remembered result, or else compute it. Neither an exception nor None is remembered."""
        result: T | None = self._current.get(key, self._earlier.get(key))
        if result is None:
            result = compute()
        self._current[key] = result
        return result

    def forget(self, key: Hashable) -> None:
        self._earlier.pop(key, None)
        self._current.pop(key, None)
