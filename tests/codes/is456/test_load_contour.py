"""These tests cover the interaction formula for biaxial bending under IS 456.

Expected values are calculated by hand, unless a test names their source.
"""

import pytest
from pytest import approx

from support.figures import load
from support.is456_columns import four_faces


@pytest.mark.parametrize(
    ("edge", "Mux1", "Muy1", "total"), [(60, 196.26, 120.46, 1.029), (52.5, 200.34, 124.24, 0.983)]
)
def test_clause_39_6(solve_column, edge, Mux1, Muy1, total):
    keys = {"section": "400 x 600 mm", "concrete": "M15", "steel": "Fe415", "bars": four_faces(2880, edge)}
    result = solve_column(**keys, factored="{U: {P: 1600 kN, Mx: 120 kN-m, My: 90 kN-m}}")
    found = [result["values"][key] for key in ("Puz", "alpha_n", "Mux1", "Muy1", "biaxial_sum")]
    assert found == approx([2496.96e3, 1.735, Mux1 * 1e6, Muy1 * 1e6, total], rel=0.002)
    assert any("39.6" in warning for warning in result["warnings"]) == ((total > 1) != (result["ratio"] > 1))


def test_a_warning_when_the_two_methods_disagree(solve_column):
    loads = "{{U: {{P: {} kN, Mx: {} kN-m, My: {} kN-m}}}}".format
    ratio = solve_column(factored=loads(900, 150, 150))["ratio"]
    results = [
        solve_column(factored=loads(*(each * share / ratio for each in (900, 150, 150))))
        for share in (0.9999, 1.0001, 0.5)
    ]
    assert sum(any("39.6" in warning for warning in each["warnings"]) for each in results) == 1


def test_clause_39_6_leaves_the_appendix_only_if_it_disagrees_with_the_verdict(column):
    agreeing, disagreeing = (
        column(load(200, Mx=Mx, My=50), section="300 x 450 mm", ties="8 mm @ 200 mm") for Mx in (20, 115)
    )
    for calc, in_appendix in ((agreeing, True), (disagreeing, False)):
        assert next(part for part in calc.parts if part.key == "contour").in_appendix == in_appendix


def test_clause_39_6_is_worked_for_its_own_worst_load(solve_column):
    other = "B: {P: 200 kN, Mx: 115 kN-m, My: 50 kN-m}"
    alone, both = (
        solve_column(section="300 x 450 mm", factored=f"{{{each}}}") for each in (other, f"A: {{P: 2500 kN}}, {other}")
    )
    assert both["values"]["biaxial_sum"] == alone["values"]["biaxial_sum"] > 1
    assert both["warnings"] == [
        "B does not satisfy the interaction formula of Clause 39.6, but passes by strain compatibility, "
        "which determines the result."
    ]
