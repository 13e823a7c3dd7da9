"""A page's `calc` blocks, line by line."""

import re
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calcsheets.calc import lines as printing
from calcsheets.calc.expr import Cases, Condition, Expr, Literal, Named, Operation
from calcsheets.calc.numbers import quantity_text
from calcsheets.errors import BadValue, EngineError, InputError, Place, Problem
from calcsheets.inputs.formulas import units
from calcsheets.inputs.formulas.evaluation import FUNCTIONS, Evaluator, ValueLookup, units_in
from calcsheets.inputs.formulas.grammar import FEET_AND_INCHES, NAME, parse, with_decimal_points
from calcsheets.inputs.formulas.symbols import symbol_for
from calcsheets.inputs.text.front_matter import Document
from calcsheets.inputs.text.nodes import quote
from calcsheets.units import DEGREE, NUMBER, System

MAX_LINES = 5000

_TOO_SENSITIVE = "The result is too sensitive to rounding for this line to be checked on a calculator."
_DEFINES = re.compile(rf"({NAME})\s*=(?!=)")


@dataclass(frozen=True)
class Formula:
    """A formula is a line that defines a name, or else one comparison."""

    place: Place
    name: str  # empty for a comparison
    text: str  # as typed, without the name
    description: str
    result: Named | None = None
    formula: Expr | None = None
    condition: Condition | None = None

    @property
    def is_given(self) -> bool:
        """Tell whether the line only states a quantity."""
        formula = self.formula
        if self.result is not None and re.fullmatch(rf"{FEET_AND_INCHES}\s*(?:->.*)?", self.text):
            return True
        if isinstance(formula, Operation) and formula.operator == "neg":
            formula = formula.operands[0]
        return isinstance(formula, Literal)

    @property
    def outcome(self) -> str:
        if self.result is None:
            return "holds" if self.condition is not None and self.condition.holds else "fails"
        return quantity_text(self.result.value, printing.unit_of(self.result, System.SI))


def form_of(node: Expr | Condition) -> Any:
    """Return what a sign-off holds of a formula: its operations, and its values in N and mm."""
    match node:
        case Condition():
            return [node.relation, form_of(node.left), form_of(node.right)]
        case Operation():
            return [node.operator, *map(form_of, node.operands)]
        case Cases():
            return ["if", form_of(node.branches[0][0]), form_of(node.branches[0][1]), form_of(node.otherwise)]
    return [float(node.value), node.dimension.force, node.dimension.length]


def typed_lines(document: Document) -> list[tuple[Place, str, str]]:
    """Return the place, the formula and the description of each line."""
    found = []
    for block in document.fenced_blocks("calc"):
        for number, line in enumerate(block.text.split("\n"), block.place.line + 1):
            text, _, description = re.sub(r"\s", " ", line).partition("#")
            if text.strip():
                found.append((Place(block.place.file, number), text.strip(), " ".join(description.split())))
    return found


class FormulaReader:
    """The reader goes only as far as it is asked, so that a page can give a column its load and use its results."""

    def __init__(self, document: Document, link: ValueLookup) -> None:
        self._waiting = deque(typed_lines(document))
        named = [(symbol_for(name[1]), at.line) for at, text, _ in self._waiting if (name := _DEFINES.match(text))]
        self.lines = dict(reversed(named))  # the first line that defines each symbol
        self.last_lines = dict(named)
        self._decimal_commas = any(with_decimal_points(text) != text for _, text, _ in self._waiting)
        self._known: dict[str, Named] = {}
        self._spoilt: set[str] = set()
        self._formulas: list[Formula] = []
        self._problems: list[Problem] = []
        self._link = link
        if len(self._waiting) > MAX_LINES:
            why = f"A page can have at most {MAX_LINES:,} lines of formulas."
            raise InputError(Problem(self._waiting[MAX_LINES][0], why))

    @property
    def next_line(self) -> int | None:
        return self._waiting[0][0].line if self._waiting else None

    def read_next(self) -> bool:
        """Read one line. A bad line is reported, but the lines that use it are not."""
        place, text, description = self._waiting[0]
        try:
            if self._spoilt & set(map(symbol_for, re.findall(NAME, text))):
                raise BadValue()
            evaluator = Evaluator(self._known, self.lines, self._link, self._decimal_commas)
            found = _read_line(Formula(place, "", text, description), evaluator, self.lines)
            self._formulas += found
            self._known |= {each.result.symbol: each.result for each in found if each.result is not None}
        except (BadValue, EngineError) as fault:
            cause = _TOO_SENSITIVE if isinstance(fault, EngineError) else str(fault)
            if cause:
                self._problems.append(Problem(place, cause))
            if name := _DEFINES.match(text):
                self._spoilt |= {symbol_for(name[1])} - self._known.keys()
        return bool(self._waiting.popleft())

    def read_so_far(self, last_line: float) -> list[Formula]:
        if problems := [each for each in self._problems if each.place.line <= last_line]:
            raise InputError(*problems)
        return [each for each in self._formulas if each.place.line <= last_line]


def _read_line(line: Formula, evaluator: Evaluator, lines: dict[str, int]) -> Sequence[Formula]:
    tree = parse(line.text)
    if tree.data == "check":
        conditions = evaluator.conditions(tree.children[0])
        for each in conditions:
            _require_unit(each.left)
            comparison_of(each)
        return [Formula(line.place, "", line.text, line.description, condition=each) for each in conditions]
    name, formula_tree, arrow = tree.children
    symbol = symbol_for(name)
    if name in FUNCTIONS or symbol == "π":
        raise BadValue(f"{quote(name)} already has a meaning. Choose another name.")
    if lines[symbol] != line.place.line:
        raise BadValue(f"{quote(name)} is already defined on line {lines[symbol]}. Give each value its own name.")
    formula = evaluator.value(formula_tree)
    _require_unit(formula)
    if arrow is not None:
        unit = units.unit_named(re.sub(r"^(->|→)|\s", "", arrow))
        if unit.dimension != formula.dimension:
            raise BadValue(
                f"The result is {units.in_words(formula.dimension)}, so it cannot be shown in {unit.symbol}."
            )
    elif _is_angle(formula):
        unit = DEGREE
    elif isinstance(formula, Literal | Named) and formula.unit:
        unit = formula.unit
    else:
        unit = units.natural_unit(formula.dimension, formula.value, units_in(formula))
    result = Named(formula.value + 0.0, formula.dimension, symbol, unit)
    printing.line(result, formula, None, System.SI)  # so that `check` refuses what a build could not print
    return [Formula(line.place, str(name), line.text.partition("=")[2].strip(), line.description, result, formula)]


def _is_angle(formula: Expr) -> bool:
    if not isinstance(formula, Operation):
        return getattr(formula, "unit", None) == DEGREE
    angles = [*map(_is_angle, formula.operands)]
    if formula.operator in ("*", "/"):
        return formula.dimension == NUMBER and sum(angles) == 1 and (angles[0] or formula.operator == "*")
    return formula.operator.startswith("arc") or (formula.operator in ("+", "-", "neg", "min", "max") and any(angles))


def comparison_of(condition: Condition) -> printing.Comparison:
    left = condition.left
    unit = printing.users_unit(condition) or units.natural_unit(left.dimension, left.value, units_in(condition))
    return printing.comparison(condition, None, System.SI, unit)


def _require_unit(formula: Expr) -> None:
    if formula.dimension.force % 1 or formula.dimension.length % 1:
        raise BadValue(
            f"The result is {units.in_words(formula.dimension)}, which has no unit. "
            "State an empirical formula's units, as in 57000 * sqrt(f_c / psi) * psi."
        )
