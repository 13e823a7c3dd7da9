"""What the page prints about the loads: their tables, their shears and the diagram of their moments."""

from pytest import approx

from calcsheets.calc.figures import Figure
from calcsheets.calc.record import Check, Note, Step
from calcsheets.calc.tables import Table

from support.sheets import BRACED, EN_1992, KIP, KIP_FT, compute, items


def illustrated(folder, **keys):
    return compute(folder, illustrated=True, **keys).calc


def tables(calc):
    return {table.key: table for table in items(calc, Table)}


def test_a_combination_keeps_its_own_name_and_gets_no_number(tmp_path):
    calc = illustrated(tmp_path, factored='{"101": {P: 100 kip}, COMB7: {P: 200 kip}}')
    table = tables(calc)["loads"]
    assert list(table.columns[0].cells) == ["101", "COMB7"]
    assert not table.in_appendix and "governing-loads" not in tables(calc)


def test_the_body_keeps_the_governing_rows_of_a_long_table(tmp_path):
    """The lightest load is far from governing strength, but it has the only shear."""
    loads = [f"U{number}: {{P: {50 * number} kip, Vy: {int(number == 1)} kip}}" for number in range(1, 13)]
    found = tables(illustrated(tmp_path, factored=f"{{{', '.join(loads)}}}"))
    assert found["loads"].in_appendix and len(found["loads"].columns[0].cells) == 12
    body = found["governing-loads"]
    names = list(body.columns[0].cells)
    assert not body.in_appendix and {"U1", "U10", "U11", "U12"} <= set(names) and len(names) < 7
    assert names[body.marked_row] == "U12" and "fails" not in body.caption


def test_the_body_counts_the_failures_that_it_does_not_list(tmp_path):
    """φPn,max is 749 kip, so the five loads from 800 kip up fail."""
    loads = [f"U{number}: {{P: {100 * number} kip}}" for number in range(1, 13)]
    body = tables(illustrated(tmp_path, factored=f"{{{', '.join(loads)}}}"))["governing-loads"]
    assert "under 5 of the 12." in body.caption


def test_the_forces_of_every_governing_combination_are_printed(tmp_path):
    """1.2D + 1.6L governs strength, and 0.9D ± 1.0W governs shear because it has the least compression."""
    calc = illustrated(tmp_path, loads="{D: {P: 100 kip}, L: {P: 200 kip}, W: {Vy: 20 kip}}")
    forces = tables(calc)["applied-forces"].columns[1].cells.value / KIP
    assert (forces.min(), forces.max()) == approx((90, 440))


def test_eurocode_shear_is_worked_on_the_axes_y_and_z(tmp_path):
    loads = "{U: {P: 900 kN, Mx: {top: 60 kN-m, bottom: -30 kN-m}}}"
    calc = illustrated(tmp_path, **EN_1992 | {"factored": loads})
    step = next(each for each in items(calc, Step) if each.label.name == "shear-along-y")
    assert (step.title, step.result.symbol) == ("Design shear force along z", "V_Ed,z")
    assert "M_y,top" in repr(step.formula) and "M_x" not in repr(step.formula)
    assert "No shear force acts along y." in [note.text for note in items(calc, Note)]


def test_a_shear_of_zero_leaves_only_its_check_in_the_body(tmp_path):
    calc = illustrated(tmp_path, factored="{U: {P: 300 kip, Vy: 0 kip}}")
    body, appendix = (part for part in calc.parts if part.key.startswith("shear-y"))
    assert {type(item) for item, _ in body.items} <= {Check, Note} and appendix.in_appendix
    assert not any(isinstance(item, Check) for item, _ in appendix.items)


def test_the_moment_diagram_is_signed_and_does_not_call_unmagnified_forces_first_order(tmp_path):
    keys = BRACED | {"length": "16 ft", "factored": "{U: {P: 300 kip, Mx: -80 kip-ft, sustained: 0.5}}"}
    calc = illustrated(tmp_path, **keys)
    (plot,) = next(figure.plots for figure in items(calc, Figure) if figure.key == "moments")
    # (EI)eff is 8,751,000/1.5 kip·in², so Pc = 1562 kip and δ = 1/(1 − 300/1171.5).
    assert plot.along / KIP_FT == approx(-80 * 1.344, rel=1e-3)
    assert plot.analysis_label == "From the analysis"
