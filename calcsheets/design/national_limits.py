"""This module lets automatic design follow the limits on reinforcement that a sheet's national parameters set."""

from typing import Protocol, runtime_checkable

from calcsheets.model.column import Column
from calcsheets.steps.edition import Edition


@runtime_checkable
class _HasNationalLimits(Protocol):
    def with_limits_of(self, column: Column) -> Edition: ...


def with_national_limits(edition: Edition, column: Column) -> Edition:
    """Return the edition with design aids that suit this column. Most codes have fixed limits, and are unchanged."""
    return edition.with_limits_of(column) if isinstance(edition, _HasNationalLimits) else edition
