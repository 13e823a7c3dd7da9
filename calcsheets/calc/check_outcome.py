"""Whether a requirement is met, and which load governs it."""

import math
from typing import NamedTuple

import numpy as np

from calcsheets.calc.expr import Condition, Mask
from calcsheets.calc.lines import entry


class Outcome(NamedTuple):
    ok: bool
    ratio: float | None  # None where there is no capacity to divide by
    load: int | None  # None where the requirement is the same for every load


def outcome_of(condition: Condition, applies: Mask, prefer: int | None) -> Outcome:
    """Return the outcome for the worst of the loads to which the condition applies. NaN fails, and ranks first."""
    demand = condition.left.value
    capacity = condition.right.value
    if condition.relation in "≥>":
        demand, capacity = capacity, demand
    failed = applies & ~condition.holds
    if not failed.ndim:
        ratio = float(demand) / float(capacity) if capacity > 0 else math.nan
        return Outcome(not failed, _if_finite(ratio), None)
    with np.errstate(all="ignore"):
        ratios = np.where(capacity > 0, np.divide(demand, capacity), np.nan)
    ok = not failed.any()
    ranks = np.where(applies if ok else failed, np.where(np.isfinite(ratios), ratios, np.inf), -np.inf)
    load = int(ranks.argmax())
    if prefer is not None and ranks[prefer] == ranks[load]:
        load = prefer
    return Outcome(ok, _if_finite(float(entry(ratios, load))), load)


def _if_finite(ratio: float) -> float | None:
    return ratio if math.isfinite(ratio) else None
