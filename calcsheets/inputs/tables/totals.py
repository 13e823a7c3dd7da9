"""Rows of sums, which people add below a table and which must not be read as part of it."""

import re

_TOTAL = re.compile(r"(?i)(?:(?:grand|sub)[ -]?)?totals?(?:[ :].*)?|.+ total|(?:sum|Σ|∑):?")

REMOVE_TOTAL = "This row looks like a total of the other rows. Delete it from the table."


def is_total(name: str) -> bool:
    """Tell whether a row's name is one such as 'Total', 'Subtotal L1' or 'Sum'."""
    return _TOTAL.fullmatch(name) is not None
