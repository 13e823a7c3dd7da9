"""Test what an ACI 318 sheet prints, and what it leaves out to stay short."""

import pytest

from calcsheets.calc.record import Calc, Note, Step
from calcsheets.codes.aci318.repeated_steps import omit_repeated_steps
from calcsheets.codes.aci318.wording import labels
from calcsheets.units import System

from support.aci_clauses import load
from support.sheets import compute


def test_a_shear_check_omits_only_a_value_that_was_last_printed_unchanged():
    calc = Calc(System.US, illustrated=True)
    for number, depth in enumerate((10, 10, 12, 10)):
        calc.part(f"shear-{number}", "Shear")
        calc.step(labels.EFFECTIVE_DEPTH, "d", depth)
    omit_repeated_steps(calc)
    assert [type(item) for part in calc.parts for item, _ in part.items] == [Step, Note, Step, Step]


@pytest.mark.parametrize(
    ("keys", "in_appendix"), [({}, True), ({"laps": "60 in"}, False), ({"steel": "80 ksi"}, False)]
)
def test_splice_lengths_go_to_the_appendix_only_if_nothing_is_checked(column, keys, in_appendix):
    assert next(part for part in column(keys).parts if part.key == "splices").in_appendix == in_appendix


@pytest.mark.parametrize(("frame", "heading"), [("intermediate", "Ties"), ("special", "Hoops")])
def test_the_ties_of_a_special_moment_frame_are_called_hoops(tmp_path, frame, heading):
    keys = {"seismic": frame, "length": "10 ft", "ties": "#4 @ 4 in", "skip": "[slenderness, shear]"}
    assert compute(tmp_path, **keys | load("100 kip")).calc.wording.heading("Ties") == heading
