"""Expressions, checks and printed numbers."""

import math

import numpy as np
import pytest

from calcsheets.calc.expr import cases, greatest, named
from calcsheets.calc.labels import Label
from calcsheets.calc.numbers import fixed, ratio_text, significant
from calcsheets.calc.record import Calc
from calcsheets.units import FORCE, STRESS, System

P, f = named("P", 5.0, FORCE), named("f", 2.0, STRESS)


@pytest.mark.parametrize(
    "misuse",
    [
        lambda: P + f,
        lambda: f > P,
        lambda: P + 1,
        lambda: max(P, P),
        lambda: math.sqrt(P),
        lambda: bool(P > 0),
        lambda: np.ones(2) * P,
        lambda: greatest(P, f),
    ],
)
def test_what_would_print_a_false_line_is_refused(misuse):
    with pytest.raises(TypeError):
        misuse()


def test_a_condition_on_nan_takes_no_branch():
    x = named("x", [1.0, 3.0, np.nan])
    np.testing.assert_array_equal(cases((x < 2, 10), otherwise=20).value, [10, 20, np.nan])


def test_nan_fails_a_check_and_governs_it():
    check = Calc(System.SI, illustrated=False).check("a", Label("a", "A"), named("η", [0.5, np.nan, 1.2]) <= 1, "", "")
    assert (check.ok, check.load, check.ratio) == (False, 1, None)


def test_a_check_sees_only_the_loads_that_it_applies_to():
    calc = Calc(System.SI, illustrated=False)
    with calc.only(np.array([True, False, True])):
        check = calc.check("a", Label("a", "A"), named("η", [0.5, 7.0, 0.8]) <= 1, "", "")
    assert (check.ok, check.load, check.ratio) == (True, 2, 0.8)


@pytest.mark.parametrize(
    ("number", "text"),
    [(0.002075, "0.002075"), (9.775, "9.775"), (17.365, "17.365"), (20736, "20,736"), (-0.0, "0"), (2 / 3, "0.6667")],
)
def test_significant_figures(number, text):
    assert significant(number) == text


def test_rounding_never_hides_a_failure_or_signs_a_zero():
    assert ratio_text(1.0004) == "1.0004"
    assert ratio_text(0.9996) == "1.000"
    assert fixed(-6.2e-18, 2) == "0.00"
