"""The printed working of strength, and the diagrams that go with it."""

import numpy as np
import pytest
from pytest import approx

from calcsheets.calc.figures import Figure, InteractionDiagram
from calcsheets.calc.record import Step
from calcsheets.calc.tables import Numbers, Table
from calcsheets.steps.strength import bar_forces

from support.sheets import EN_1992, IN, IS_456, KIP, KIP_FT, KSI, compute, items

# 16 in square, f′c = 5 ksi, 3 + 2 + 3 bars of 0.79 in² at depths of 2.375, 8 and 13.625 in. With c = 9 in:
#   a = 7.2 in and Cc = 489.6 kip, at 4.4 in. The stresses are 60, 9.6667 and −44.7083 ksi.
LAYER_FORCES = [2.37 * (60 - 4.25), 1.58 * 87 / 9, -2.37 * 87 * 4.625 / 9]
PN = 489.6 + sum(LAYER_FORCES)
MN = (489.6 * 4.4 + 5.625 * (LAYER_FORCES[0] - LAYER_FORCES[2])) / 12


def worked(folder, **keys):
    page = compute(folder, illustrated=True, **keys)
    assert page.problems == []
    return page.calc


def strength_steps(calc):
    part = next(each for each in calc.parts if each.key == "strength")
    return {item.result.symbol: item.result.value for item, _ in part.items if isinstance(item, Step)}


def numbers(calc, key):
    table = next(each for each in items(calc, Table) if each.key == key)
    return {column.heading.strip("$"): column.cells.value for column in table.columns if isinstance(column, Numbers)}


def figures(calc):
    return {figure.key: figure for figure in items(calc, Figure)}


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("axis", "other", "arm"), [("x", "y", "y"), ("y", "x", "x")])
def test_a_uniaxial_load_is_worked_by_layers(tmp_path, axis, other, arm, sign):
    calc = worked(tmp_path, factored=f"{{U: {{P: {PN / 2} kip, M{axis}: {sign * MN / 2} kip-ft}}}}")
    steps = strength_steps(calc)
    found = [steps[symbol] for symbol in ("c", "a", "C_c", f"{arm}_c", "P_n", f"M_n{axis}")]
    assert found == approx([9 * IN, 7.2 * IN, 489.6 * KIP, sign * 4.4 * IN, PN * KIP, sign * MN * KIP_FT])
    assert steps.keys().isdisjoint({"θ", f"M_n{other}"})
    layers = numbers(calc, "bars")
    assert layers["d_i"] / IN == approx([2.375, 8, 13.625])
    assert layers["A_si"] / IN**2 == approx([2.37, 1.58, 2.37])
    assert layers["f_si"] / KSI == approx([60, 9.66667, -44.7083], rel=1e-5)
    assert layers["F_si"] / KIP == approx(LAYER_FORCES)
    assert layers[f"{arm}_i"] / IN == approx(sign * np.array([5.625, 0, -5.625]))
    diagram = figures(calc)["strain"].plots[0]
    assert diagram.concrete_force == approx((3.6 * IN, 489.6 * KIP))
    assert diagram.bar_forces.sum() == approx(sum(LAYER_FORCES) * KIP)


def test_a_uniaxial_load_that_tilts_the_neutral_axis_is_worked_bar_by_bar(tmp_path):
    bars = "{size: #8, at: [[-5, 5], [5, 5], [-5, -5]], unit: in}"
    calc = worked(tmp_path, bars=bars, skip="[slenderness, detailing]")
    assert {"θ", "M_nx", "M_ny"} <= strength_steps(calc).keys()
    assert len(numbers(calc, "bars")["d_i"]) == 3
    assert next(table for table in items(calc, Table) if table.key == "block").in_appendix


def test_layers_that_disagree_with_the_solver_stop_the_sheet(tmp_path, monkeypatch):
    rows = bar_forces.BarForces._rows

    def all_in_the_first_layer(self):
        first_bars, row_of_bar = rows(self)
        return first_bars[:1], 0 * row_of_bar

    monkeypatch.setattr(bar_forces.BarForces, "_rows", all_in_the_first_layer)
    (problem,) = compute(tmp_path, illustrated=True).problems
    assert "does not agree with the solver" in problem.message


@pytest.mark.parametrize("code", [EN_1992, IS_456], ids=["Eurocode", "IS 456"])
def test_the_parabola_is_worked_by_layers_in_pure_bending(tmp_path, code):
    calc = worked(tmp_path, **code | {"factored": "{U: {Mx: 60 kN-m}}", "bars": "8 x 20 mm"})
    assert "θ" not in strength_steps(calc)
    assert numbers(calc, "bars")["A_si"] == approx(np.array([3, 2, 3]) * np.pi * 100, rel=1e-3)
    assert "strips" not in {table.key for table in items(calc, Table)}


@pytest.mark.parametrize(
    ("loads", "symbol", "others"),
    [
        ("A: {P: 300 kip}", "M_x", set()),
        ("A: {P: 300 kip, My: 80 kip-ft}", "M_y", set()),
        ("A: {P: 300 kip, My: 80 kip-ft}, B: {P: 50 kip, Mx: 9 kip-ft}", "M_y", {"other-axis"}),
        ("A: {P: 300 kip, Mx: 60 kip-ft, My: -80 kip-ft}, B: {P: 50 kip, Mx: 9 kip-ft}", "M", {"biaxial"}),
    ],
)
def test_the_summary_diagram_lies_in_the_plane_of_the_governing_moment(tmp_path, loads, symbol, others):
    drawn = figures(worked(tmp_path, factored=f"{{{loads}}}"))
    (plot,) = drawn["summary"].plots
    assert isinstance(plot, InteractionDiagram)
    assert plot.moment_symbol == symbol
    assert len(plot.loads.points) == loads.count("P:")
    moment = {"M_x": 0, "M_y": 80, "M": 100}[symbol]
    assert plot.loads.points[plot.loads.governing] == approx([moment * KIP_FT, 300 * KIP])
    assert drawn.keys() - {"summary", "strain"} == others


def test_every_point_of_a_mirrored_contour_is_at_the_design_strength(tmp_path):
    load = "{P: 300 kip, Mx: 60 kip-ft, My: 40 kip-ft}"
    keys = {"section": "14 x 20 in", "skip": "[slenderness, detailing]"}
    contour = figures(worked(tmp_path, factored=f"{{U: {load}}}", **keys))["biaxial"].plots[0].design
    assert np.diff(np.unwrap(np.arctan2(*contour.T[::-1]))).min() > 0
    assert contour[-1] == approx(contour[0], abs=1)
    loads = (
        f"U{n}: {{P: 300 kip, Mx: {Mx:.3f} kip-ft, My: {My:.3f} kip-ft}}"
        for n, (Mx, My) in enumerate(contour[5::12] / KIP_FT)
    )
    ratios = compute(tmp_path, factored=f"{{{', '.join(loads)}}}", **keys).calc.actions.ratio
    assert ratios == approx(np.ones(8), abs=2e-3)
