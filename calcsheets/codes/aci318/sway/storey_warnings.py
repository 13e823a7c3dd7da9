"""This module detects plausible input errors that would underestimate sway effects."""

from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.wording import messages
from calcsheets.codes.aci318.wording.sentences import sway as sentences
from calcsheets.errors import FieldError
from calcsheets.model import frame
from calcsheets.model.column import Column
from calcsheets.model.linked_column import LinkedColumn


def warn_of_doubtful_storey(calc: Calc, column: Column, axis: str) -> None:
    """Warn of a story height, a list of columns or a story load that does not fit this column."""
    stiffness = column.sway[axis].stiffness
    loads = column.loads
    if isinstance(stiffness, frame.StabilityIndex):
        return
    count = 1
    if isinstance(stiffness, frame.IdenticalColumns):
        count = stiffness.count
    elif isinstance(stiffness, frame.ListedColumns):
        count = sum(each.count for each in stiffness.columns)
        _compare_sheets(calc, column, axis, stiffness)
    elif isinstance(stiffness, frame.Drift):
        _compare_height(calc, stiffness.height, column.length[axis])

    # A wind case adds to a column's load without adding to the storey's.
    is_comparable = ~loads.is_lateral | (loads.kinds is None)
    is_small = (loads.storey_P < max(1, count / 4) * loads.P) | ((loads.storey_P <= 0) & (loads.kinds is None))
    if (is_comparable & is_small).any():
        name = loads.names[int((is_comparable & is_small).argmax())]
        calc.warn(sentences.SMALL_STORY_LOAD.format(load=name))


def _compare_height(calc: Calc, height: float, length: float) -> None:
    """Raise FieldError if the story height is over 4 times the column's length, and warn above 1.5 times."""
    if height > 4 * length:
        raise FieldError("sway", messages.STORY_HEIGHT_TOO_LARGE)
    if height > 1.5 * length:
        calc.warn(sentences.LARGE_STORY_HEIGHT)


def _compare_sheets(calc: Calc, column: Column, axis: str, listed: frame.ListedColumns) -> None:
    """Warn if the sheets of one story disagree about its columns or its loads."""

    def counts(storey: frame.ListedColumns) -> dict[str, int]:
        return {each.mark.casefold(): each.count for each in storey.columns}

    def storey_loads(sheet_column: Column) -> dict[str, float]:
        return dict(zip(sheet_column.loads.names, sheet_column.loads.storey_P.round(), strict=True))

    if all(isinstance(each, LinkedColumn) for each in listed.columns):
        calc.warn(sentences.COLUMN_NOT_LISTED)
    for each in listed.columns:
        if not isinstance(each, LinkedColumn):
            continue
        if each.source.startswith("../"):
            calc.warn(sentences.COLUMN_FROM_ANOTHER_FOLDER.format(mark=each.mark, source=each.source))
        other_stiffness = each.column.sway[axis].stiffness
        if isinstance(other_stiffness, frame.ListedColumns) and counts(other_stiffness) != counts(listed):
            calc.warn(sentences.DIFFERENT_COLUMN_LISTS.format(mark=each.mark))
        own = storey_loads(column)
        other = storey_loads(each.column)
        if any(abs(own[name] - other[name]) > 0.01 * own[name] for name in own.keys() & other.keys() if other[name]):
            calc.warn(sentences.DIFFERENT_STORY_LOADS.format(mark=each.mark))
