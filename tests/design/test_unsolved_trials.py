"""Automatic design goes on when one of its trials cannot be calculated."""

import numpy as np
import pytest

from calcsheets.calc.expr import named
from calcsheets.calc.positions import Position
from calcsheets.design import bar_search, procedure, trials
from calcsheets.errors import EngineError
from calcsheets.steps.strength.design_actions import Location, worst_actions
from calcsheets.units import MOMENT

from support.figures import load
from support.sheets import EN_1992, compute

AUTO = EN_1992 | {"bars": "auto", "limits": "{sizes: [20 mm, 25 mm]}"} | load(500)


def fail_where(monkeypatch, module, is_unsolvable):
    solve = trials.try_column

    def try_column(edition, column, *more):
        if is_unsolvable(column):
            raise EngineError("no plane of strain was found")
        return solve(edition, column, *more)

    monkeypatch.setattr(module, "try_column", try_column)


@pytest.mark.slow
def test_an_unsolved_arrangement_is_left_out_with_a_warning(solve, monkeypatch):
    assert solve(**AUTO)["design"]["bars"]["size"] == "20 mm"
    fail_where(monkeypatch, bar_search, lambda column: column.bars.size.diameter == 20)
    result = solve(**AUTO)
    assert (result["verdict"], result["design"]["bars"]["size"]) == ("pass", "25 mm")
    assert any("could not be calculated" in warning for warning in result["warnings"])


def test_an_unsolved_size_is_left_out(solve, monkeypatch):
    fail_where(monkeypatch, procedure, lambda column: column.section.b < 300)
    result = solve(**EN_1992 | {"section": "auto"} | load(500))
    assert (result["verdict"], result["design"]["section"]) == ("pass", "300 x 300 mm")


def test_if_no_trial_is_solved_the_cause_is_reported(tmp_path, monkeypatch):
    fail_where(monkeypatch, bar_search, lambda _: True)
    assert "no plane of strain" in compute(tmp_path, **AUTO).result()["errors"][0]["message"]


@pytest.mark.slow
@pytest.mark.parametrize("illustrated", [False, True])
def test_the_design_stands_without_the_required_area(tmp_path, monkeypatch, illustrated):
    fail_where(monkeypatch, trials, lambda _: True)
    result = compute(tmp_path, illustrated=illustrated, **AUTO | load(3400)).result()
    assert result["verdict"] == "pass" and "Ast_needed" not in result["values"]


@pytest.mark.parametrize("moment", [np.nan, np.inf])
def test_a_load_whose_moment_is_unbounded_buckles(tmp_path, moment):
    page = compute(tmp_path, **EN_1992 | {"factored": "{A: {P: 500 kN}, B: {P: 900 kN}}"})
    column = page.sheet.column
    surface = trials.try_column(page.sheet.edition, column).checked.surface
    everywhere = np.full(2, True)
    top = Location(Position("top"), everywhere, named("M", [1e6, moment], MOMENT), named("M", [0, 0], MOMENT))
    assert worst_actions(surface, column.loads, [top], everywhere).actions.locations == ["top", "buckles"]


@pytest.mark.slow
def test_the_required_area_can_be_that_at_which_the_storey_buckles(solve):
    """With no sway moment, the ratio steps from below 1 to buckling, and the search for the area closes on the step."""
    cases = {
        "D": "P: 365.273 kN, Mx: {top: 0.917 kN-m}, My: {top: 4.143 kN-m, bottom: 1.009 kN-m}, storey_P: 2192.636 kN",
        "L": "P: 202.929 kN, Mx: {top: 0.510 kN-m}, My: {top: 2.302 kN-m, bottom: 0.560 kN-m}, storey_P: 1218.575 kN",
        "E": "P: 81.172 kN, Mx: {top: 0.204 kN-m}, My: {top: 0.921 kN-m, bottom: 0.224 kN-m}",
    }
    materials = {"code": "ACI 318-25", "concrete": "70 MPa", "steel": "420 MPa", "seismic": "intermediate"}
    frame = {"skip": None, "length": "8 m", "frame": "sway", "k": 1.44, "sway": "{columns: 6}"}
    loads = "{" + ", ".join(f"{name}: {{{fields}}}" for name, fields in cases.items()) + "}"
    result = solve(**materials, **frame, section="300 x 400 mm", bars="auto", loads=loads)
    assert "bars" in result["design"] and "Ast_needed" in result["values"]
