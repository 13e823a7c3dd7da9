"""This module defines the tables of a calculation, which are stored as columns of values."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calcsheets.calc.expr import Expr, Mask, Named, Value, named, total


@dataclass(frozen=True)
class Words:
    """This column holds text."""

    heading: str
    cells: Sequence[str]  # They are printed as plain text by default, so they may hold users' text.
    has_symbols: bool = False  # If true, the cells are the program's own text, in which $…$ marks a symbol.


@dataclass(frozen=True)
class Numbers:
    """This column holds quantities of one dimension. A NaN is printed as a blank cell."""

    heading: str
    cells: Expr
    summed: bool = False
    figures: int = 4


@dataclass(frozen=True)
class Ratios:
    """This column holds ratios, each of which passes or fails. A NaN is a failure that has no ratio."""

    heading: str
    cells: Value
    applies: Mask = np.True_  # Where this is false, the cell reads "not checked".


@dataclass(frozen=True)
class Table:
    key: str
    caption: str
    columns: Sequence[Words | Numbers | Ratios]
    marked_row: int | None = None
    in_appendix: bool = False  # A book can leave the appendix out, so the working must not refer to such a table.


def column_sum(symbol: str, cells: Expr) -> Named:
    """Return the sum of a column's cells as a symbol for later formulas."""
    summed = total(named("", cell, cells.dimension) for cell in cells.value)
    return named(symbol, summed.value, cells.dimension)
