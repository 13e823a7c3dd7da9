"""These tests cover slenderness and additional moments under IS 456.

Expected values are calculated by hand, unless a test names their source.
"""

from math import pi

import pytest
from pytest import approx

from calcsheets.calc.record import Step
from calcsheets.codes.is456.wording import labels

from support.figures import bars_at
from support.is456_columns import four_faces
from support.sheets import IS_456, compute, items


@pytest.mark.parametrize("side", [1, -1])
def test_the_balanced_load_about_y_is_that_about_x_turned(column, side):
    def balanced(axis, section, way):
        bars = (bars_at(size, *((x, y * side)[::way] for x in (-240, 240))) for size, y in ((32, 90), (12, -90)))
        return column({"section": section, "bars": f"[{', '.join(bars)}]", "length": "4.5 m"}).values[f"Pb_{axis}"]

    assert balanced("y", "300 x 600 mm", -1) == approx(balanced("x", "600 x 300 mm", 1))


def test_the_balanced_load_has_its_neutral_axis_at_seven_elevenths_of_the_effective_depth(column):
    # With the neutral axis at 7 × 392/11 mm, the strains in the three layers are 0.00269, 0.00034 and −0.002.
    xu = 7 * 392 / 11
    fd = 0.67 * 25 / 1.5
    middle = 0.0035 * (xu - 225) / xu
    displaced = fd * (2 * middle / 0.002 - (middle / 0.002) ** 2)
    # Mild steel yields in both outer layers, so they differ only by the concrete that the upper one displaces.
    bars = 100 * pi * (2 * (200_000 * middle - displaced) - 3 * fd)
    assert column({"steel": "Fe250", "length": "6 m"}).values["Pb_x"] == approx(17 / 21 * fd * 450 * xu + bars)


SLENDER_BIAXIAL = {
    "section": "300 x 400 mm",
    "concrete": "M30",
    "steel": "Fe415",
    "bars": four_faces(3600, 60),
    "length": "7 m",
    "k": f"{{about_x: {6 / 7}, about_y: {5 / 7}}}",
    "factored": "{U: {P: 1500 kN, Mx: {top: 40 kN-m, bottom: -22.5 kN-m}, My: {top: 30 kN-m, bottom: -20 kN-m}}}",
}


@pytest.mark.slow
def test_slender_and_biaxial_with_both_cases_shown(tmp_path):
    calc = compute(tmp_path, illustrated=True, **IS_456 | SLENDER_BIAXIAL).calc
    expected = {"Puz": 2691.9e3, "Pb_x": 771.3e3, "Pb_y": 664.9e3, "ka_x": 0.621, "ka_y": 0.588, "Mux1": 150.8e6,
                "Muy1": 101.6e6, "alpha_n": 1.595, "biaxial_sum": 0.804}  # fmt: skip
    assert {key: calc.values[key] for key in expected} == approx(expected, rel=0.002)
    steps = items(calc, Step)
    assert [step.result.value[0] / 1e6 for step in steps if step.label.id == labels.DESIGN_MOMENT.id] == approx(
        [82.89, 48.75, 57.89, 72.75], rel=0.002
    )
    assert [step.result.value[0] for step in steps if step.label.id == labels.INTERACTION_RATIO.id] == approx(
        [0.695, 0.804], rel=0.002
    )


def test_exactly_twelve_is_slender_and_only_that_axis_gains(solve_column):
    keys = {"section": "300 x 600 mm", "factored": "{U: {P: 100 kN, Mx: 90 kN-m, My: 30 kN-m}}"}
    moments = [
        [solve_column(**keys, length=length)["loads"][0][key] / 1e6 for key in ("Mx", "My")]
        for length in ("3599 mm", "3.6 m")
    ]
    assert moments == [approx([90, 30]), approx([90, 30 + 100 * 0.3 / 2000 * 144])]


def test_an_unbraced_column_adds_the_whole_moment_to_its_ends(solve_column):
    load = "{U: {P: 2000 kN, Mx: {top: -150 kN-m, bottom: 100 kN-m}}}"
    result = solve_column(frame="{about_x: sway, about_y: braced}", k="{about_x: 2}", factored=load)
    assert result["loads"][0]["Mx"] / 1e6 == approx(-150 - 2000 * 0.45 / 2000 * (6000 / 450) ** 2)


def test_a_braced_column_never_takes_less_than_its_end_moment(solve_column):
    result = solve_column(length="5.4 m", factored="{U: {P: 500 kN, Mx: {top: 200 kN-m, bottom: -200 kN-m}}}")
    assert abs(result["loads"][0]["Mx"]) == approx(200e6)
