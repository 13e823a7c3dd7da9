"""One line of a `calc` block, as a tree."""

import re
from functools import cache
from typing import Any

from calcsheets.errors import BadValue
from calcsheets.inputs.formulas.units import NAMES, UNIT
from calcsheets.inputs.text.nodes import quote

LONGEST_LINE = 1000
DEEPEST = 60

NAME = r"[^\W\d_²³⁴](?:[^\W²³⁴]|['′’])*"
_GROUPED = r"[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?: [0-9]{3})+)(?![0-9])"
NUMBER = rf"(?:(?:{_GROUPED}|[0-9]+)(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_FRACTION = r"(?:[0-9]+ )?[0-9]+/[0-9]+"
_INCH = r"(?: ?in(?:ch|ches)?\b(?!\^)|\")"
# As on a drawing. Only "ft - " is a subtraction.
FEET_AND_INCHES = rf"(?:[0-9.]+(?: ?ft[ -]|' *[-−]? *)(?:{_FRACTION}|[0-9.]+)|{_FRACTION}){_INCH}"

_GRAMMAR = r"""
start: NAME "=" sum [ARROW_UNIT] -> assignment
     | comparison -> check
comparison: sum (RELATION sum)+
?sum: product | sum ADD product -> binary
?product: signed | product TIMES signed -> binary
?signed: power | ADD signed -> sign
?power: atom | atom POWER signed -> binary | atom RAISED -> raised
?atom: QUANTITY -> quantity
     | NAME -> name
     | NAME "." NAME -> link
     | NAME "(" argument ("," argument)* ")" -> call
     | "(" sum ")" -> group
?argument: sum | comparison
ARROW_UNIT.2: /(->|→).*/
RELATION.2: /<=|>=|==|!=|[<>≤≥≠]/
POWER.2: /\^|\*\*/
RAISED: /[²³⁴]/
ADD: /[-+−]/
TIMES: /[*×·\/]/
%ignore /\s+/
"""

# Three digits after it may be thousands, except after a zero.
_DECIMAL_COMMA = re.compile(r"(?<![\w.,])(0|[0-9]+(?!,[0-9]{3}(?![0-9]))),(?=[0-9])")
_HYPHENED_FRACTION = re.compile(rf"(?<![\w.^])([0-9]+)-([0-9]+/[0-9]+{_INCH})")
_FRACTION_OF_UNIT = re.compile(rf"(?<![\w.^])(?<!\*\*)([0-9.]+/[0-9.]+)(?![0-9.]|{_INCH}) *({UNIT})")


@cache
def _parser() -> Any:
    from lark import Lark  # only a page with formulas pays for it

    terminals = {"NAME": NAME, "QUANTITY": rf"{FEET_AND_INCHES}|{NUMBER}(?:\s*{UNIT})?"}
    lines = ("{}: /{}/".format(name, pattern.replace("/", r"\/")) for name, pattern in terminals.items())
    return Lark(_GRAMMAR + "\n".join(lines), parser="lalr", lexer="basic")


def with_decimal_points(text: str) -> str:
    """Turn decimal commas into points, except on a line with a function, where a comma separates two values."""
    return text if re.search(rf"{NAME} *\(", text) else _DECIMAL_COMMA.sub(r"\1.", text)


def parse(text: str) -> Any:
    from lark import Tree, UnexpectedInput

    if len(text) > LONGEST_LINE:
        raise BadValue(f"A line can have at most {LONGEST_LINE:,} characters. Split it into steps.")
    text = with_decimal_points(text)
    _refuse_doubtful_fractions(text)
    try:
        tree = _parser().parse(text)
    except UnexpectedInput as fault:
        is_at_end = getattr(getattr(fault, "token", None), "type", "") == "$END"
        raise BadValue(_explain(text, len(text) if is_at_end else fault.pos_in_stream or 0)) from None
    level = [tree]
    for _ in range(DEEPEST):
        level = [child for each in level for child in each.children if isinstance(child, Tree)]
    if level:
        raise BadValue(f"This line is more than {DEEPEST} operations deep. Split it into steps.")
    _refuse_doubtful_commas(text, tree)
    return tree


def _refuse_doubtful_fractions(text: str) -> None:
    if found := _HYPHENED_FRACTION.search(text):
        raise BadValue(
            f"{quote(found[0])} can be read two ways. Write {found[1]} {found[2]}, or put spaces around a minus."
        )
    if found := _FRACTION_OF_UNIT.search(text):
        raise BadValue(
            f"{quote(found[0])} can be read two ways. Write a decimal, or put spaces around the / to divide by a unit."
        )


def _refuse_doubtful_commas(text: str, tree: Any) -> None:
    """Refuse a comma that could be decimal: max(1,5) has one reading, but min(1,5, 2) has two."""
    for call in tree.find_data("call"):
        name, *values = call.children
        if name not in ("min", "max") or len(values) <= 2:
            continue
        for value in values[1:]:
            start = min(token.start_pos for token in value.scan_values(bool))
            if text[start].isdigit() and re.search(r"(?<![\w.])[0-9]+,$", text[:start]):
                raise BadValue(
                    f"A comma between digits in {name}(…) is ambiguous. "
                    "Write decimals with a point, and put a space after each comma."
                )


def _explain(text: str, at: int) -> str:
    before = text[:at].rstrip()
    rest = text[at:]
    if not rest:
        if text.count("(") > text.count(")"):
            return "A bracket is not closed."
        return "This line is not complete. Write 'name = formula', or a comparison such as 'P_u <= P_n'."
    if re.match(r"kg\b", rest):
        return "kg is a mass. For its weight write kgf."
    if re.search(r"\w-\d+\.$", before) and re.match(NAME, rest):
        return "In a formula, write a mark's hyphens as underscores, as in L_1.P_u."
    if before[-1:].isdigit() and (word := re.match(NAME, rest)):
        near = [name for name in NAMES if name.casefold() == word[0].casefold()]
        hint = f" Letter case counts: did you mean {quote(near[0])}?" if near else ""
        return f"{quote(word[0])} is not a known unit.{hint} To multiply, write a * before it."
    if before[-1:].isdigit() and re.match(r",\d", rest):
        return "Write decimals with a point, and leave out any comma between thousands."
    if re.match(r"(?:m|mm|ft|in)\b", rest):
        return f"{quote(rest)} cannot follow {quote(before)}. Leave no space in a unit, as in kN-m."
    if rest.startswith("="):
        return "Only one name can stand before '='. To compare, write <=, >= or ==."
    return f"{quote(rest)} cannot follow {quote(before)}." if before else f"A line cannot start with {quote(rest[0])}."
