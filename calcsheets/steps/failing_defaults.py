"""This module reports a check that fails only because of a conservative default, and the key that changes it.

A default is named only after the column has been checked again without it.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from calcsheets.calc.record import Calc
from calcsheets.calc.wording import Sentence, Statement, advice_of
from calcsheets.model.column import Column
from calcsheets.steps.wording import basis as words

SUSTAINED = "sustained"
TYPICAL_SUSTAINED_RATIO = 0.6

_AFFECTED_CHECKS = {"strength", "stability", "second_order_limit"}

CheckColumn = Callable[[Column, Calc], object]
Failures = set[tuple[str, str]]  # the id and the title of each failed check


@dataclass(frozen=True)
class Alternative:
    """An alternative is another value for one default."""

    apply: Callable[[Column], Column]
    value: Sentence | str  # This is advice to the author, and completes "This check passes with …".


@dataclass(frozen=True)
class Default:
    statement: Sentence | str  # This is printed, and completes "This result assumes that …".
    alternatives: Sequence[Alternative]  # the last is the most favourable
    remedy: Sentence | str = ""  # advice that names the key, where the alternatives do not; no final full stop


def sustained_default(column: Column) -> list[Default]:
    """Return the default sustained load ratio of 1, if any factored load has taken it."""
    loads = column.loads
    if loads.kinds is not None:
        return []
    is_default = (loads.P_sustained == loads.P) & [name not in loads.sustained_is_given for name in loads.names]
    if not (is_default & (loads.P > 0)).any():
        return []

    def with_ratio(ratio: float) -> Alternative:
        scale = np.where(is_default, ratio, 1.0)
        changed = replace(
            loads, P_sustained=scale * loads.P_sustained, storey_P_sustained=scale * loads.storey_P_sustained
        )
        return Alternative(lambda column: replace(column, loads=changed), words.SUSTAINED_RATIO.format(value=ratio))

    alternatives = [with_ratio(TYPICAL_SUSTAINED_RATIO), with_ratio(0.3), with_ratio(0)]
    remedy = words.SPECIFY_SUSTAINED_FOR_LOADS if loads.export is None else words.SPECIFY_SUSTAINED_FOR_EXPORT
    return [Default(words.FULLY_SUSTAINED, alternatives, remedy)]


def has_failure_that_defaults_affect(calc: Calc) -> bool:
    """Return whether a default could explain a failure. A trial needs no explanation, and would be slowed by one."""
    return not calc.is_trial and any(not check.ok and check.id in _AFFECTED_CHECKS for check in calc.checks)


def name_failing_defaults(calc: Calc, check_column: CheckColumn, column: Column, defaults: Sequence[Default]) -> None:
    """Add to the reason of each failed check the defaults without which it would pass."""
    failures = _failures(calc)

    def cured_by(*alternatives: Alternative) -> Failures:
        changed = column
        for alternative in alternatives:
            changed = alternative.apply(changed)
        trial = calc.scratch()
        check_column(changed, trial)
        remaining = _failures(trial)
        # Exchanging one failure for another, as when the column no longer buckles but is too flexible, is no cure.
        return failures - remaining if remaining <= failures else set()

    unexplained = set(failures)
    for default in defaults:
        for failure, alternative in _mildest_cures(default, cured_by).items():
            _explain(calc, failure, [default], [alternative])
            unexplained.discard(failure)
    if len(defaults) > 1 and unexplained:
        together = [default.alternatives[0] for default in defaults]
        for failure in cured_by(*together) & unexplained:
            _explain(calc, failure, defaults, together)


def _failures(calc: Calc) -> Failures:
    return {(check.id, check.title) for check in calc.checks if not check.ok}


def _mildest_cures(default: Default, cured_by: Callable[[Alternative], Failures]) -> dict[tuple[str, str], Alternative]:
    """Start from the most favourable alternative: what that cannot cure, no other can."""
    cures: dict[tuple[str, str], Alternative] = {}
    for alternative in reversed(default.alternatives):
        cured = cured_by(alternative)
        if not cured:
            break
        cures |= dict.fromkeys(cured, alternative)
    return cures


def _explain(
    calc: Calc, failure: tuple[str, str], defaults: Sequence[Default], alternatives: Sequence[Alternative]
) -> None:
    explanation = calc.say(
        words.DEPENDS_ON_DEFAULT.format(
            assumptions=", and that ".join(calc.say(default.statement) for default in defaults),
            values=" and ".join(calc.say(alternative.value) for alternative in alternatives),
        )
    )
    remedies = (f"{calc.say(default.remedy)}." for default in defaults if default.remedy)
    advice = " ".join([advice_of(explanation), *remedies])
    for check in list(calc.checks):
        if not check.ok and (check.id, check.title) == failure:
            calc.extend_reason(check, Statement.of(explanation, advice))
