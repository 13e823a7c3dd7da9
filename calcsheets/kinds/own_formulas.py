"""The formulas and comparisons that an author types in `calc` blocks, added to a record."""

from collections.abc import Sequence
from dataclasses import replace

from calcsheets.calc.labels import Label
from calcsheets.calc.record import Calc
from calcsheets.calc.wording import Sentence
from calcsheets.inputs.formulas.blocks import Formula
from calcsheets.inputs.pages.sheet import Sheet
from calcsheets.results.exclusions import warn_of_misspelt_references

_UNEXPECTED_PASS = Sentence(
    "This example is meant to fail, but the design passes.", "Remove 'expect: fail' if the design should pass."
)


def add_formulas(calc: Calc, formulas: Sequence[Formula]) -> None:
    """Publish each value whose name is free, and make each comparison a check."""
    taken = calc.values
    for each in formulas:
        if each.result is not None and each.name not in taken:
            calc.publish(each.name, each.result)
        elif each.condition is not None:
            # It is printed where it was typed, and so belongs to no part.
            label = Label.of_users_text(each.description or each.text)
            check = calc.scratch().check("calc", label, each.condition, "", f"{each.text} does not hold")
            calc.checks.append(replace(check, ratio=None) if each.condition.relation in "=≠" else check)


def finish_record(calc: Calc, sheet: Sheet) -> None:
    """Add the sheet's formulas, and warn if it was meant to fail but does not."""
    add_formulas(calc, sheet.formulas)
    if sheet.expects_failure and calc.passes:
        calc.warn(_UNEXPECTED_PASS)
    warn_of_misspelt_references(sheet, calc)
