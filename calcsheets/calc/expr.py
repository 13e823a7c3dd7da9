"""This module defines expressions, each of which gives a value, a formula and a line with the numbers substituted.

Each operator checks dimensions, computes its value at once and keeps its operands. A value is either a number or an
array with one entry per load.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, reduce
from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from calcsheets.units import NUMBER, ONE, Dimension, Unit

Value = Any  # a float, or an array of floats
Mask = np.bool_ | NDArray[np.bool_]

# Values that agree this closely are equal: 48 × 0.375 in must not fall short of 18 in.
NOISE = 1e-9

# A calculation meets only a few dimensions, and meets them thousands of times.
_product = cache(Dimension.__mul__)
_quotient = cache(Dimension.__truediv__)
_power = cache(Dimension.__pow__)


@dataclass(frozen=True, eq=False)
class Expr:
    """An expression is a value in N and mm with its dimension. The subclasses record how it was computed."""

    value: Value
    dimension: Dimension

    # This makes numpy pass `array * expr` to `__rmul__`, which refuses it.
    __array_ufunc__ = None

    def __add__(self, other: Operand) -> Expr:
        return _operate_in_one_dimension("+", self, other)

    def __radd__(self, other: float) -> Expr:
        return _operate_in_one_dimension("+", other, self)

    def __sub__(self, other: Operand) -> Expr:
        return _operate_in_one_dimension("-", self, other)

    def __rsub__(self, other: float) -> Expr:
        return _operate_in_one_dimension("-", other, self)

    def __mul__(self, other: Operand) -> Expr:
        other = as_expr(other)
        return _operate("*", _product(self.dimension, other.dimension), self, other)

    def __rmul__(self, other: float) -> Expr:
        return as_expr(other) * self

    def __truediv__(self, other: Operand) -> Expr:
        other = as_expr(other)
        return _operate("/", _quotient(self.dimension, other.dimension), self, other)

    def __rtruediv__(self, other: float) -> Expr:
        return as_expr(other) / self

    def __pow__(self, power: float) -> Expr:
        return _operate("^", _power(self.dimension, power), self, as_expr(power))

    def __neg__(self) -> Expr:
        return _operate("neg", self.dimension, self)

    def __abs__(self) -> Expr:
        return _operate("abs", self.dimension, self)

    def __lt__(self, other: Operand) -> Condition:
        return _compare(self, "<", other)

    def __le__(self, other: Operand) -> Condition:
        return _compare(self, "≤", other)

    def __gt__(self, other: Operand) -> Condition:
        return _compare(self, ">", other)

    def __ge__(self, other: Operand) -> Condition:
        return _compare(self, "≥", other)

    def equals(self, other: Operand) -> Condition:
        return _compare(self, "=", other)

    def __bool__(self) -> NoReturn:
        raise TypeError("an expression has no truth value: branch with cases()")

    def taken_as(self, unit: Unit) -> Expr:
        """Attach a unit to the dimensionless result of an empirical formula."""
        _require_dimension(NUMBER, self)
        return TakenAs(self.value * unit.size, unit.dimension, self, unit)


Operand = Expr | float


@dataclass(frozen=True, eq=False)
class Literal(Expr):
    """A literal is a number in the formula itself. If it has a name, such as π, the name is always printed."""

    unit: Unit = ONE
    name: str = ""


@dataclass(frozen=True, eq=False)
class Typed(Literal):
    """This is a quantity that a user typed in a formula. It is printed with its own unit and all its figures."""


@dataclass(frozen=True, eq=False)
class Named(Expr):
    """A named value is printed as a symbol in the formula and as a number in the substituted line.

    In the symbol, `_` starts the subscript.
    """

    symbol: str
    unit: Unit | None = None  # If this is None, the page's unit for the dimension is used.

    def number_in(self, unit: Unit) -> Expr:
        """Return the value as a dimensionless number of `unit`, as an empirical formula requires."""
        _require_dimension(unit.dimension, self)
        return NumberIn(self.value / unit.size, NUMBER, self.symbol, unit)


@dataclass(frozen=True, eq=False)
class NumberIn(Expr):
    """This is a named value expressed as a dimensionless number of one unit, such as f′c in psi."""

    symbol: str
    unit: Unit


@dataclass(frozen=True, eq=False)
class TakenAs(Expr):
    """This is the dimensionless result of an empirical formula, with its unit attached."""

    number: Expr
    unit: Unit


@dataclass(frozen=True, eq=False)
class Operation(Expr):
    operator: str
    operands: tuple[Expr, ...]


@dataclass(frozen=True, eq=False)
class Cases(Expr):
    """This expression takes, for each load, the first branch whose condition holds."""

    branches: tuple[tuple[Condition, Expr], ...]
    otherwise: Expr


@dataclass(frozen=True, eq=False)
class Condition:
    """A condition compares two expressions of the same dimension, and may hold for some loads but not for others."""

    left: Expr
    relation: str
    right: Expr

    @property
    def holds(self) -> Mask:
        return relate(self.left.value, self.relation, self.right.value)

    def __invert__(self) -> Condition:
        opposite = {"<": "≥", "≥": "<", ">": "≤", "≤": ">", "=": "≠", "≠": "="}
        return Condition(self.left, opposite[self.relation], self.right)

    def __bool__(self) -> NoReturn:
        raise TypeError("a condition may differ from load to load: use cases(), least() or greatest()")


_RELATIONS: dict[str, Callable[[Value, Value], Mask]] = {
    "<": lambda difference, tolerance: difference < -tolerance,
    "≤": lambda difference, tolerance: difference <= tolerance,
    "=": lambda difference, tolerance: abs(difference) <= tolerance,
    "≠": lambda difference, tolerance: abs(difference) > tolerance,
    "≥": lambda difference, tolerance: difference >= -tolerance,
    ">": lambda difference, tolerance: difference > tolerance,
}


def relate(left: Value, relation: str, right: Value) -> Mask:
    """Return where `left relation right` holds, allowing for rounding error. No relation holds for NaN."""
    # The tolerance matches the one in `_add`, so that a < b never holds while b − a is 0.
    if isinstance(left, float) and isinstance(right, float):  # Python is much faster than numpy on single numbers.
        tolerance = 2 * NOISE * min(math.fabs(left), math.fabs(right))
        return np.True_ if _RELATIONS[relation](float(left) - float(right), tolerance) else np.False_
    with np.errstate(invalid="ignore"):
        tolerance = 2 * NOISE * np.minimum(np.abs(left), np.abs(right))
        return _RELATIONS[relation](np.subtract(left, right), tolerance)


def _add(*terms: Value) -> Value:
    """Add the terms. A sum that cancels to rounding error is exactly zero, so that noise is never printed or signed."""
    result = sum(terms)
    is_noise = abs(result) < NOISE * sum(map(abs, terms))
    if isinstance(result, float):
        return np.float64(0.0 if is_noise else result)
    return np.where(is_noise, 0.0, result)[()]


def _exact_at_right_angles(function: Callable[[Value], Value]) -> Callable[[Value], Value]:
    """Wrap a trigonometric function so that it gives exactly zero or infinity at multiples of 90°."""

    def exact(angle: Value) -> Value:
        result = function(angle)
        size = np.abs(result)
        return np.where(size < 1e-14 * np.abs(angle), 0.0, np.where(size > 1e14, np.inf, result))[()]

    return exact


OPERATORS: dict[str, Callable[..., Value]] = {
    "+": _add,
    "Σ": _add,
    "-": lambda left, right: _add(left, -right),
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "neg": np.negative,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "sin": _exact_at_right_angles(np.sin),
    "cos": _exact_at_right_angles(np.cos),
    "tan": _exact_at_right_angles(np.tan),
    "arccos": np.arccos,
    "arcsin": np.arcsin,
    "arctan": np.arctan,
    "ln": np.log,
    "log": np.log10,
    "exp": np.exp,
    # 6 ft / 24 in must not round up to 4.
    "ceil": lambda value: np.ceil(value - NOISE * np.abs(value)) + 0.0,
    "floor": lambda value: np.floor(value + NOISE * np.abs(value)),
}


# On single numbers these give exactly what numpy does, in a fraction of the time.
_ON_TWO_NUMBERS: dict[str, Callable[[float, float], float]] = {
    "+": _add,
    "-": OPERATORS["-"],
    "*": float.__mul__,
    "/": float.__truediv__,
}


def apply(operator: str, values: Sequence[Value]) -> Value:
    if operator in _ON_TWO_NUMBERS:
        left, right = values
        if isinstance(left, float) and isinstance(right, float) and right:
            return np.float64(_ON_TWO_NUMBERS[operator](float(left), float(right)))
    # Every branch is computed for every load, so a division by zero in one that is not taken is no error.
    with np.errstate(all="ignore"):
        return OPERATORS[operator](*values)


def as_expr(operand: Operand) -> Expr:
    if isinstance(operand, Expr):
        return operand
    if type(operand) not in (int, float):
        raise TypeError(f"{type(operand).__name__} in a formula: give a computed value a name first")
    return Literal(float(operand), NUMBER)


def _require_dimension(dimension: Dimension, *operands: Expr) -> None:
    for operand in operands:
        if operand.dimension is not dimension and operand.dimension != dimension:
            raise TypeError(f"dimensions differ: {dimension} and {operand.dimension}")


def _operate(operator: str, dimension: Dimension, *operands: Expr) -> Expr:
    return Operation(apply(operator, [each.value for each in operands]), dimension, operator, operands)


def _same_dimension(*operands: Operand) -> list[Expr]:
    """Convert the operands to expressions, and require one dimension of them all. A plain 0 fits any dimension."""
    dimension = next((each.dimension for each in operands if isinstance(each, Expr)), NUMBER)
    exprs = [
        Literal(0.0, dimension) if not isinstance(each, Expr) and each == 0 else as_expr(each) for each in operands
    ]
    _require_dimension(dimension, *exprs)
    return exprs


def _operate_in_one_dimension(operator: str, *operands: Operand) -> Expr:
    """Apply an operator whose operands and result all have the same dimension."""
    exprs = _same_dimension(*operands)
    return _operate(operator, exprs[0].dimension, *exprs)


def _compare(left: Expr, relation: str, right: Operand) -> Condition:
    return Condition(left, relation, _same_dimension(left, right)[1])


def named(symbol: str, value: Value, dimension: Dimension = NUMBER, unit: Unit | None = None) -> Named:
    """Return a symbol with a given value, which is in N and mm."""
    return Named(np.asarray(value, dtype=float)[()], dimension, symbol, unit)


def literal(number: float, unit: Unit = ONE) -> Literal:
    """Return a constant that is printed in the formula. `number` is in `unit`."""
    return Literal(number * unit.size, unit.dimension, unit)


PI = Literal(math.pi, NUMBER, name="π")


def sqrt(operand: Expr) -> Expr:
    return _operate("sqrt", _power(operand.dimension, 0.5), operand)


def of_number(operator: str) -> Callable[[Expr], Expr]:
    """Return a function, such as the sine, that takes and returns a dimensionless expression."""

    def function(operand: Expr) -> Expr:
        _require_dimension(NUMBER, operand)
        return _operate(operator, NUMBER, operand)

    return function


sin, cos, tan, arccos = map(of_number, ("sin", "cos", "tan", "arccos"))


def power(base: Expr, exponent: Expr) -> Expr:
    """Raise `base` to a computed exponent, which may vary by load only if `base` is dimensionless."""
    _require_dimension(NUMBER, exponent)
    dimension = NUMBER if base.dimension == NUMBER else base.dimension ** float(exponent.value)
    return _operate("^", dimension, base, exponent)


def capped(value: Expr, limit: Operand) -> Expr:
    """Return the lesser of two scalar values. The limit is printed only if it governs."""
    return least(value, limit) if (value > limit).holds else value


def cube_root(operand: Expr) -> Expr:
    return _operate("^", operand.dimension ** (1 / 3), operand, Literal(1 / 3, NUMBER, name="1/3"))


def least(*operands: Operand) -> Expr:
    return _operate_in_one_dimension("min", *operands)


def greatest(*operands: Operand) -> Expr:
    return _operate_in_one_dimension("max", *operands)


def total(terms: Iterable[Expr]) -> Expr:
    """Return the sum of terms that all have the same form.

    The formula shows Σ and that form, and the substituted line shows every term.
    """
    first, *rest = terms
    return _operate_in_one_dimension("Σ", first, *rest) if rest else first


def cases(*branches: tuple[Condition, Operand], otherwise: Operand) -> Expr:
    """Take the first branch whose condition holds. A condition on NaN gives NaN, and never `otherwise`."""
    *results, last = _same_dimension(*(result for _, result in branches), otherwise)
    pairs = tuple(zip((condition for condition, _ in branches), results, strict=True))
    value = last.value
    for condition, result in reversed(pairs):
        if_false = np.where((~condition).holds, value, np.nan)
        value = np.where(condition.holds, result.value, if_false)[()]
    return Cases(value, last.dimension, pairs, last)
