"""This module defines what the worked strain compatibility needs from each model of the concrete."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from calcsheets.calc.code_symbols import renamed_symbol
from calcsheets.calc.expr import Expr, Named, named
from calcsheets.calc.record import Calc
from calcsheets.calc.wording import Sentence
from calcsheets.mechanics.section import Planes
from calcsheets.steps.wording import strength as words
from calcsheets.units import LENGTH

OTHER_AXIS = {"x": "y", "y": "x"}


@dataclass(frozen=True)
class NeutralAxis:
    planes: Planes  # the single plane of strain
    c: Named
    theta: Named
    is_uniaxial: bool  # If this is true, the neutral axis is parallel to x or y, and the other moment is zero.

    @property
    def parallel_to(self) -> str | None:
        """Return the axis to which the neutral axis is parallel, if there is one."""
        if self.theta.value % (np.pi / 2):
            return None
        return "x" if abs(np.cos(self.theta.value)) > 0.5 else "y"

    @property
    def compresses_positive_face(self) -> bool:
        return bool(np.cos(self.theta.value) + np.sin(self.theta.value) > 0)

    @property
    def moment_axes(self) -> list[str]:
        """Return the axes about which the internal forces have a moment."""
        return [self.parallel_to] if self.is_uniaxial and self.parallel_to else ["x", "y"]


@dataclass(frozen=True)
class WorkedConcrete:
    force: Named
    lever_arms: dict[str, Named]  # by the axis of the moment; one that is zero may be left out
    strain_at: Callable[[Named], Expr]


class ConcreteModel(Protocol):
    """A concrete model prints one code's stress-strain law, in that code's symbols and with its clauses."""

    @property
    def strain_ref(self) -> str: ...

    @property
    def displacing(self) -> Sentence:
        """Return the sentence that explains the stress of the concrete which a bar displaces."""

    def work(self, calc: Calc, neutral: NeutralAxis) -> WorkedConcrete: ...

    def displaced(self, strain: Expr, in_block: Named) -> Expr: ...


def own_symbol(calc: Calc, symbol: str) -> str:
    """Return the code's form of a shared symbol, so that a longer symbol can be built from it."""
    return renamed_symbol(symbol, calc.wording.symbols)


def lever_arm_symbol(calc: Calc, axis: str, subscript: str) -> str:
    """Return the symbol of the coordinate that is the lever arm for a moment about this axis."""
    return f"{calc.axis(OTHER_AXIS[axis])}_{subscript}"


def give_centroid(calc: Calc, neutral: NeutralAxis, x: float, y: float) -> dict[str, Named]:
    """Record the point at which the concrete force acts, and return its lever arms."""
    arms = {"x": y, "y": x}
    return {
        axis: calc.given(words.CENTROID[OTHER_AXIS[axis]], named(lever_arm_symbol(calc, axis, "c"), arms[axis], LENGTH))
        for axis in reversed(neutral.moment_axes)
    }
