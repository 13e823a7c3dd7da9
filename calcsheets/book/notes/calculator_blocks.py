"""A `calculator` block: one column under every setting that a student can choose, each computed by the engine."""

import math
from dataclasses import dataclass, replace
from itertools import product

from calcsheets.book.library import Library
from calcsheets.book.notes.worked_blocks import column_named, fields_of
from calcsheets.inputs.pages.column import ColumnSheet, read_sheet
from calcsheets.inputs.text.front_matter import Fenced
from calcsheets.inputs.text.nodes import Node, Report

MAX_SETTINGS = 1000
KEYS = ["section", "concrete", "steel", "bars"]


@dataclass(frozen=True)
class Calculator:
    choices: dict[str, list[str]]  # by key
    first: int  # the setting that has most of the sheet's own values
    sheets: list[ColumnSheet]  # one for each setting, with the last key changing fastest

    @property
    def start(self) -> tuple[int, ...]:
        """Return the first setting's place in each list."""
        return list(product(*(range(len(texts)) for texts in self.choices.values())))[self.first]


def read_calculator(block: Fenced, library: Library) -> Calculator:
    fields = fields_of(block, "'sheet: C1', and then 'concrete: [4 ksi, 5 ksi]'", KEYS)
    node = fields.pop("sheet")
    column = column_named(node, library)
    choices = {key: each.items() for key, each in fields.items()}
    if not 1 < math.prod(map(len, choices.values())) <= MAX_SETTINGS:
        raise node.error(
            f"List values under section, concrete, steel or bars. The lists must make 2 to {MAX_SETTINGS:,} settings."
        )
    if any(each.condition is not None for each in column.formulas()):
        raise node.error("A calculator cannot make this sheet's own comparisons. Use a sheet that has none.")
    kept = tuple(each for each in column.document.front.entries("") if each[0].typed().casefold() not in choices)

    def sheet_for(values: tuple[Node, ...]) -> ColumnSheet:
        entries = tuple((Node(key, value.place), value) for key, value in zip(choices, values, strict=True))
        document = replace(column.document, front=replace(column.document.front, value=kept + entries))
        sheet = library.with_storey_columns(read_sheet(document, column.shared))
        if sheet.brief.chooses_bars or sheet.brief.chooses_section or not sheet.column.has_bars:
            raise node.error("A calculator needs a column whose section and bars are given.")
        return sheet

    report = Report()
    sheets = [report.attempt(sheet_for, values) for values in product(*choices.values())]
    report.raise_any()
    own = {key: setting.value for key, setting in column.content().sheet.settings.items()}
    matches = [sum(each.settings[key].value == own.get(key) for key in choices) for each in filter(None, sheets)]
    labels = {key: _labels(values) for key, values in choices.items()}
    return Calculator(labels, matches.index(max(matches)), list(filter(None, sheets)))


def _labels(choices: list[Node]) -> list[str]:
    """Return each choice as typed. Of mappings, only the fields in which they differ are kept."""
    if not all(each.is_mapping for each in choices):
        return [each.typed() for each in choices]
    fields = [[f"{key.typed()} {value.typed()}" for key, value in each.entries("")] for each in choices]
    common = set.intersection(*map(set, fields)) if len(fields) > 1 else set()
    return [", ".join(field for field in each if field not in common) for each in fields]
