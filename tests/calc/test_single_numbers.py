"""Single numbers take a quicker route than arrays, and must give exactly what numpy gives for arrays."""

from itertools import product

import numpy as np
import pytest

from calcsheets.calc.check_outcome import outcome_of
from calcsheets.calc.expr import Condition, apply, named, relate

NUMBERS = (0.0, -0.0, 0.3, 0.1 + 0.2, -0.3, 0.3 + 1e-8, 1e308, -1e308, np.inf, -np.inf, np.nan)
PAIRS = list(product(map(np.float64, NUMBERS), repeat=2))


@pytest.mark.parametrize("operator", "+-*/")
def test_arithmetic(operator):
    singly = [apply(operator, pair) for pair in PAIRS]
    np.testing.assert_array_equal(singly, apply(operator, list(np.transpose(PAIRS))))


@pytest.mark.parametrize("relation", "<≤=≠≥>")
def test_comparisons_and_checks(relation):
    for left, right in PAIRS:
        with np.errstate(over="ignore"):
            holds = relate(np.array([left]), relation, right)[0]
            of_array = outcome_of(Condition(named("a", [left]), relation, named("b", right)), np.True_, None)
        single = outcome_of(Condition(named("a", left), relation, named("b", right)), np.True_, None)
        assert relate(left, relation, right) == holds == single.ok == of_array.ok
        assert single.ratio == of_array.ratio
        assert not (holds and np.isnan([left, right]).any())
