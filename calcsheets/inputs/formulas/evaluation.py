"""A parsed formula into an expression that can print itself."""

import math
import operator
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from difflib import get_close_matches
from typing import Any

from calcsheets.calc import expr as e
from calcsheets.calc.expr import Condition, Expr, Named, Typed
from calcsheets.errors import BadValue
from calcsheets.inputs.formulas import units
from calcsheets.inputs.formulas.grammar import FEET_AND_INCHES, NUMBER
from calcsheets.inputs.formulas.symbols import symbol_for
from calcsheets.inputs.text.nodes import either, quote
from calcsheets.units import FOOT, FORCE, INCH, MOMENT, ONE, STRESS, Unit
from calcsheets.units import NUMBER as PLAIN

LARGEST = 1e30  # in N and mm
SMALLEST = 1e-30
HIGHEST_POWER = 12  # of a force or a length

ValueLookup = Callable[[str, str], Named]  # from a page's mark and a name on it

_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_OF_NUMBERS = {name: name for name in ("sin", "cos", "tan", "ln", "exp", "ceil", "floor")} | {"log10": "log"}
_OF_NUMBERS |= {f"{prefix}{name}": f"arc{name}" for prefix in ("a", "arc") for name in ("sin", "cos", "tan")}
FUNCTIONS = ("sqrt", "abs", "min", "max", "if", *_OF_NUMBERS)
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "−": operator.sub, "/": operator.truediv}
_SMALL_US_UNITS = ("psi", "psf", "plf", "lb")


def leaves_of(node: Expr | Condition) -> Iterator[Expr]:
    children: tuple[Expr | Condition, ...] = ()
    match node:
        case Condition():
            children = node.left, node.right
        case e.Operation():
            children = node.operands
        case e.Cases():
            children = *node.branches[0][::-1], node.otherwise
        case _:
            yield node
    for child in children:
        yield from leaves_of(child)


def units_in(node: Expr | Condition) -> list[Unit]:
    return [leaf.unit for leaf in leaves_of(node) if isinstance(leaf, Named | e.Literal) and leaf.unit]


class Evaluator:
    def __init__(
        self, known: Mapping[str, Named], lines: Mapping[str, int], link: ValueLookup, decimal_commas: bool = False
    ) -> None:
        """The mappings are by symbol. `lines` says where each of the page's names is defined, above or below."""
        self._known = known
        self._lines = lines
        self._link = link
        self._decimal_commas = decimal_commas  # whether the page has any
        self._is_taken = True  # False in the branch of an `if` that is not

    def value(self, tree: Any) -> Expr:
        if tree.data == "comparison":
            raise BadValue("A comparison can stand only on its own line, or first in if(…).")
        found: Expr = getattr(self, f"_{tree.data}_of")(*tree.children)
        size = abs(float(found.value))
        dimension = found.dimension
        if self._is_taken and math.isnan(size):
            raise BadValue("This has no real value, as with the root or the logarithm of a negative number.")
        if self._is_taken and (size > LARGEST or 0 < size < SMALLEST):
            raise BadValue(f"A value here is too {'large' if size > 1 else 'small'} to work with.")
        if not max(abs(dimension.force), abs(dimension.length)) <= HIGHEST_POWER:
            raise BadValue("A unit is raised to too large a power.")
        return found

    def conditions(self, tree: Any) -> list[Condition]:
        sides = _alike("compare", *map(self.value, tree.children[::2]))
        signs = [_RELATIONS.get(sign, str(sign)) for sign in tree.children[1::2]]
        return [Condition(*each) for each in zip(sides, signs, sides[1:], strict=False)]

    def _group_of(self, inner: Any) -> Expr:
        return self.value(inner)

    def _quantity_of(self, text: str) -> Expr:
        if re.fullmatch(FEET_AND_INCHES, text):
            return _feet_and_inches(text)
        found = re.match(NUMBER, text)
        assert found is not None
        digits = found[0]
        name = text[found.end() :].strip()
        unit = units.unit_named(name) if name else ONE
        if "," in digits and not _marks_thousands(digits, unit, self._decimal_commas):
            raise BadValue(f"The comma in {quote(text)} is ambiguous. Leave it out, or put a space after it.")
        if self._decimal_commas and _could_be_thousands(digits, unit):
            raise BadValue(
                f"{quote(text)} is ambiguous: this page has a decimal comma, so the point could mark thousands. "
                f"Write {digits.replace('.', '')} or {digits}0."
            )
        for sign, part, _ in (parts := units.parts_of(name)):
            own = self._known.get(symbol_for(part)) if len(parts) == 1 else None
            if own is not None and (own.dimension == units.NAMES[part].dimension or text == digits + name):
                raise BadValue(
                    f"In {quote(text)}, '{part}' could be a unit or your own name. "
                    "For the name, write a * before it; or rename it."
                )
            if sign and symbol_for(part) in self._lines:
                raise BadValue(
                    f"In {quote(text)}, '{part}' could be a unit or your own name. "
                    f"For the name, put spaces around the {sign}; or rename it."
                )
        return _typed(_float(re.sub("[, ]", "", digits)), unit)

    def _name_of(self, name: str) -> Expr:
        symbol = symbol_for(name)
        if symbol in self._known:
            return self._known[symbol]
        if symbol in self._lines:
            raise BadValue(
                f"{quote(name)} is not defined until line {self._lines[symbol]}. "
                "A formula can use only the names above it, so none can go round in a cycle."
            )
        if symbol == "π":
            return e.PI
        if len(name) > 1 and name in units.NAMES:  # a single letter is more likely a name that was forgotten
            return _typed(1, units.NAMES[name])
        near = get_close_matches(symbol, self._lines, 1)
        hint = f" Did you mean {quote(re.sub('[{}]', '', near[0]))}?" if near else ""
        hint = " A unit has no spaces in it, as in kN/m^2." if name in units.NAMES else hint
        raise BadValue(f"The name {quote(name)} is not known.{hint}")

    def _link_of(self, mark: str, name: str) -> Expr:
        found = self._link(str(mark), str(name))
        base, _, script = found.symbol.partition("_")
        subscript = f"{script[1:-1]},{mark}" if script else mark
        return replace(found, symbol=f"{base}_{{{subscript}}}")

    def _sign_of(self, sign: str, operand: Any) -> Expr:
        return self.value(operand) if sign == "+" else -self.value(operand)

    def _raised_of(self, base: Any, power: str) -> Expr:
        return self._power(base, _typed("²³⁴".index(power) + 2, ONE))

    def _binary_of(self, left: Any, sign: str, right: Any) -> Expr:
        if sign in ("^", "**"):
            if left.children == ["10"] and re.fullmatch(r"\d+ ?[A-Za-z].*", str(right.children[-1])):
                raise BadValue("The unit would be part of the power. Write a power of ten as in 200e6 mm^4.")
            return self._power(left, self.value(right))
        if sign == "/" and right.data == "quantity" and re.match(r"\d+/", right.children[0]):
            raise BadValue(f"Dividing by {quote(right.children[0])} can be read two ways. Add brackets.")
        operands = [self.value(left), self.value(right)]
        if sign in "+-−":
            operands = _alike("add" if sign == "+" else "subtract", *operands)
        elif sign == "/" and self._is_taken and not operands[1].value:
            raise BadValue("This divides by zero.")
        return _ARITHMETIC.get(sign, operator.mul)(*operands)

    def _power(self, tree: Any, exponent: Expr) -> Expr:
        base = self.value(tree)
        if tree.data == "quantity" and base.dimension != PLAIN:
            raise BadValue(
                f"Put {quote(tree.children[0])} in brackets to raise all of it, or join the power to its unit."
            )
        _require_plain("a power", exponent)
        if self._is_taken and not base.value and exponent.value < 0:
            raise BadValue("This divides by zero.")
        return e.power(base, exponent)

    def _call_of(self, name: str, *trees: Any) -> Expr:
        if name not in FUNCTIONS:
            raise BadValue(
                f"{quote(name)} is not a function. To multiply, write a * after it. "
                f"The functions are {either(FUNCTIONS, 'and')}."
            )
        if name == "if":
            return self._choice(trees)
        arguments = [self.value(each) for each in trees]
        if name in ("min", "max"):
            if len(arguments) < 2:
                raise BadValue(f"{name} needs two or more values, with commas between them.")
            return (e.least if name == "min" else e.greatest)(*_alike("compare", *arguments))
        if len(arguments) > 1:
            raise BadValue(f"{name} takes one value.")
        if name in ("sqrt", "abs"):
            return e.sqrt(arguments[0]) if name == "sqrt" else abs(arguments[0])
        _require_plain(f"the value in {name}(…)", arguments[0])
        if name in ("sin", "cos", "tan") and _lacks_degrees(arguments[0]):
            raise BadValue(f"{name}(…) takes a plain number as radians. Give the angle its unit, deg or rad.")
        return e.of_number(_OF_NUMBERS[name])(arguments[0])

    def _choice(self, trees: tuple[Any, ...]) -> Expr:
        if len(trees) != 3 or trees[0].data != "comparison" or len(trees[0].children) != 3:
            raise BadValue("Write it as if(a <= b, the value if so, the value if not).")
        (condition,) = self.conditions(trees[0])
        outer = self._is_taken
        branches = []
        for tree, is_taken in zip(trees[1:], (condition.holds, not condition.holds), strict=True):
            self._is_taken = outer and bool(is_taken)
            branches.append(self.value(tree))
        self._is_taken = outer
        if_so, if_not = _alike("choose between", *branches)
        return e.cases((condition, if_so), otherwise=if_not)


def _marks_thousands(digits: str, unit: Unit, decimal_commas: bool) -> bool:
    """Tell whether a comma marks thousands, rather than decimals or the end of a function's first value."""
    is_round = re.fullmatch(r"[\d,]{2,},000", digits) and unit.dimension in (PLAIN, STRESS)
    has_one_reading = unit != ONE and len(re.findall("[,.]", digits)) > 1
    return has_one_reading or (not decimal_commas and bool(is_round or unit.symbol.startswith(_SMALL_US_UNITS)))


def _could_be_thousands(digits: str, unit: Unit) -> bool:
    """Tell whether a point could mark thousands. Only loads are commonly written in thousands of their unit."""
    return unit.dimension in (FORCE, MOMENT) and bool(re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", digits))


def _lacks_degrees(angle: Expr) -> bool:
    """Tell whether a bare angle must be in degrees, as nobody types more than a turn in radians."""
    return isinstance(angle, Named | Typed) and angle.unit == ONE and abs(float(angle.value)) > 2 * math.pi


def _feet_and_inches(text: str) -> Expr:
    found = re.match(r"(?:([\d.]+)(?: ?ft|')[ −-]*)?(?:([\d.]+)(?![\d/]) ?)?(?:(\d+)/(\d+))?", text)
    assert found is not None
    feet, whole, above, below = (_float(each or "0") for each in found.groups())
    if found[4] and not below:
        raise BadValue("This divides by zero.")
    if found[1] and (whole >= 12 or feet % 1):
        raise BadValue(f"{quote(text)} is not whole feet and under 12 inches. To subtract, write as in 20 ft - 18 in.")
    inches = _typed(whole + (above / below if above else 0), INCH)
    return _typed(feet, FOOT) + inches if found[1] else inches


def _float(digits: str) -> float:
    try:
        return float(digits)
    except ValueError:
        raise BadValue(f"{quote(digits)} is not a number.") from None


def _typed(number: float, unit: Unit) -> Expr:
    return Typed(number * unit.size, unit.dimension, unit)


def _require_plain(what: str, value: Expr) -> None:
    if value.dimension != PLAIN:
        raise BadValue(f"{what} must be a plain number, not {units.in_words(value.dimension)}. Divide it by a unit.")


def _alike(doing: str, *operands: Expr) -> list[Expr]:
    """Return the operands, which must have one dimension. A plain 0 fits any."""

    def is_zero(each: Expr) -> bool:
        return isinstance(each, Typed) and each.dimension == PLAIN and not each.value

    dimensions = list(dict.fromkeys(each.dimension for each in operands if not is_zero(each))) or [PLAIN]
    if len(dimensions) > 1:
        raise BadValue(
            f"A formula cannot {doing} {units.in_words(dimensions[0])} and {units.in_words(dimensions[1])}, "
            "because their units differ."
        )
    return [replace(each, dimension=dimensions[0]) if is_zero(each) else each for each in operands]
