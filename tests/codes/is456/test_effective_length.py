"""These tests cover the effective length and its limits under IS 456.

Expected values are calculated by hand, unless a test names their source.
"""

from math import sqrt

import pytest
from pytest import approx

from support.figures import assert_figures, said

ELL = {
    "section": "{polygon: [[0, 0], [600, 0], [600, 250], [250, 250], [250, 600], [0, 600]], unit: mm}",
    "bars": "12-T20",
}


def braced(first, second):
    s = first + second
    m = first * second
    return (1 + 0.145 * s - 0.265 * m) / (2 - 0.364 * s - 0.247 * m)


def joint(kind):
    beams = f"{{kind: {kind}, section: 450 x 450 mm, length: 3 m, concrete: M100}}"  # twice the column's modulus
    return {"joints": f"{{top: {{column_above: none, beams: {beams}}}, bottom: pinned}}"}


@pytest.mark.parametrize(
    ("keys", "wanted"),
    [
        ({"psi": "{top: 3, bottom: pinned}"}, {"β_1x": 3 / 4, "β_2x": 1, "k_ex": braced(0.75, 1)}),
        ({"psi": "{top: 3, bottom: 1}", "frame": "sway"}, {"k_ex": sqrt((1 - 0.25 - 0.045) / (1 - 1 + 0.225))}),
        (joint("tee"), {"β_1x": 1 / (1 + 2 * 0.5 * 2)}),
        (joint("beam") | {"frame": "sway"}, {"β_1x": 1 / (1 + 1.5 * 2)}),
        (
            {"section": "300 x 600 mm", "frame": "sway", "k": "{about_x: 2, about_y: 1.9}"},
            {
                "Maximum length with an unrestrained end, about x": 3000 / (100 * 300**2 / 600),
                "Maximum length with an unrestrained end, about y": None,
                "Maximum unsupported length": 3000 / (60 * 300),
            },
        ),
        ({"length": "{about_x: 3 m, about_y: 4 m}"}, {"Maximum unsupported length": 4000 / (60 * 450), "ℓ_ex": 3000}),
        (ELL | {"length": "{about_x: 2 m, about_y: 3 m}"}, {"ℓ_ex": 3000}),
        (
            {"section": "{polygon: [[0, 0], [600, 0], [300, 600]], unit: mm}", "bars": "6-T20"},
            {"D_x": sqrt(12 * 600**2 / 18)},
        ),
    ],
)
def test_effective_length_and_its_limits(column, keys, wanted):
    assert_figures(column(keys), wanted)


@pytest.mark.parametrize(
    ("ends", "k"),
    [
        ("{top: 0.5, bottom: fixed}", 0.65),  # Fig. 26 gives 0.558
        ("{top: 0, bottom: 0}", 0.65),
        ("{top: 0.2, bottom: pinned}", 0.8),  # Fig. 26 gives 0.733
        ("{top: 1, bottom: 1}", (1 + 0.145 - 0.265 / 4) / (2 - 0.364 - 0.247 / 4)),
    ],
)
def test_annex_e_is_never_below_table_28(column, ends, k):
    assert_figures(column({"psi": ends}), {"k_ex": k})


def test_stiff_beams_are_no_better_than_a_fixed_end(column):
    beams = "{column_above: none, beams: {section: 450 x 1200 mm, length: 3 m}}"
    assert_figures(column({"joints": f"{{top: {beams}, bottom: fixed}}"}), {"k_ex": 0.65})


@pytest.mark.parametrize(("k", "is_warned"), [(0.64, True), (0.65, False)])
def test_a_typed_length_factor_below_table_28(column, k, is_warned):
    assert ("at least 0.65" in said(column({"k": k}))) == is_warned


@pytest.mark.parametrize(
    ("frame", "top", "bottom", "k"),
    [
        ("braced", "fixed", "fixed", 0.65),
        ("braced", "pinned", "fixed", 0.8),
        ("braced", "pinned", "pinned", 1),
        ("sway", "fixed", "fixed", 1.2),
        ("sway", "partial", "fixed", 1.5),
        ("sway", "fixed", "pinned", 2),
        ("sway", "free", "fixed", 2),
        ("braced", 1, 1, 0.685),
        ("sway", 1, 1, 1.483),
        ("sway", 0.1, "fixed", 1.2),
    ],
)
def test_effective_length(solve_column, frame, top, bottom, k):
    assert solve_column(frame=frame, psi=f"{{top: {top}, bottom: {bottom}}}")["values"]["k_x"] == approx(k, abs=0.0006)


def test_annex_e_from_the_joints(solve_column):
    # Two columns against four like beams at half their stiffness: β = 0.5 at each end.
    beams = "beams: {count: 4, section: 450 x 450 mm, length: 3 m}"
    joints = f"{{top: {{column_above: same, {beams}}}, bottom: {{column_below: same, {beams}}}}}"
    assert solve_column(joints=joints)["values"]["k_x"] == approx(0.685, abs=0.0006)
