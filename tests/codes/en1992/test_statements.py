"""These tests check that a Eurocode sheet states the rules that it uses, and no others."""

import pytest
from pytest import approx

from calcsheets.calc.record import Step
from calcsheets.calc.tables import Table

from support.figures import load, said
from support.sheets import items


@pytest.mark.parametrize(("length", "is_slender"), [("1.5 m", False), ("8 m", True)])
def test_the_choices_in_nominal_curvature_are_stated_only_for_a_slender_column(column, length, is_slender):
    words = said(column(load(1500, Mx=(80, 40)), length=length))
    assert ("curvature distribution factor" in words) == is_slender
    assert ("In addition to 5.8.8.2" in words) == is_slender


@pytest.mark.parametrize(("V", "needs_links"), [(10, False), (300, True)])
def test_the_truss_is_mentioned_only_if_links_are_needed(column, V, needs_links):
    calc = column(load(500, Vy=V), illustrated=True)
    [table] = (each for each in items(calc, Table) if each.key == "national")
    assert ("Coefficient in $ν$" in table.columns[0].cells) == needs_links
    assert ("inner lever arm" in said(calc)) == needs_links


def test_the_worse_of_the_two_cases_has_the_governing_utilisation(column):
    calc = column(load(1500, Mx=(80, 40), My=(20, 10)), length="8 m", illustrated=True)
    ratios = {each.result.symbol: each.result.value for each in items(calc, Step)}
    assert ratios["η_1"] != approx(ratios["η_2"])
    assert max(ratios["η_1"], ratios["η_2"]) == approx(calc.actions.ratio[0])
