"""These tests cover the effective length and the imperfection under EN 1992-1-1.

Expected values are calculated by hand, unless a test names their source.
"""

from math import sqrt

import pytest
from pytest import approx

from support.en1992_columns import SWAY
from support.figures import assert_figures
from support.sheets import EN_1992

BEAMS = (
    "{{top: {{column_above: none, beams: {{kind: {}, section: 400 x 400 mm, length: 3 m}}}}, bottom: pinned}}".format
)


@pytest.mark.parametrize(
    ("keys", "wanted"),
    [
        ({"concrete": "C12/15", "steel": "{fy: 400 MPa, fyt: 600 MPa}"}, {"l_0": 3000, "e_i": 3000 / 400}),
        (SWAY, {"α_h": 1}),
        (SWAY | {"length": "12 m"}, {"α_h": 2 / 3, "e_i": 12_000 / 400 * 2 / 3}),
        ({"psi": "{top: 0.105, bottom: 0.095}"}, {"k_1": 0.105, "k_2": 0.1}),
        ({"joints": BEAMS("beam")}, {"k_1,y": 1 / 2}),
        ({"joints": BEAMS("slab")}, {"k_1,y": 1 / 2}),
        ({"joints": BEAMS("tee")}, {"k_1,y": 1 / 4}),
        ({"frame": "sway", "psi": "{top: 2, bottom: 3}"}, {"β_l": sqrt(1 + 10 * 6 / 5)}),
        ({"frame": "sway", "psi": "{top: pinned, bottom: 2}"}, {"β_l": sqrt(1 + 10 * 2)}),
        (
            {
                "section": "{polygon: [[0, 0], [600, 0], [600, 250], [250, 250], [250, 600], [0, 600]], unit: mm}",
                "bars": "8 x 20 mm",
                "length": "{about_x: 2 m, about_y: 3 m}",
            },
            {"l_0,y": 3000, "h_0": 2 * 237_500 / 2400},
        ),
    ],
)
def test_effective_length_and_imperfection(column, keys, wanted):
    assert_figures(column(keys), wanted)


@pytest.mark.parametrize(
    ("frame", "psi", "length", "l0"),
    [
        ("braced", "{top: 0.53, bottom: 0.53}", 4000, 3082),  # JRC89037 column B2, at second hand: 3.1 m
        # The Concrete Centre's spreadsheet TCC53, as a third party recorded it
        ("braced", "{top: 0.28023, bottom: 3.36022}", 5400, 4357.0),
        ("braced", "{top: 0.7649, bottom: fixed}", 5750, 3989.8),
        ("sway", "{top: 0.1, bottom: 1.26623}", 4550, 7737.0),
        ("sway", "{top: fixed, bottom: fixed}", 4400, 5388.9),
        ("braced", "{top: pinned, bottom: pinned}", 3000, 3000),
        ("sway", "{top: free, bottom: fixed}", 3000, 3000 * 2 * 12 / 11),
    ],
)
def test_effective_length(solve, frame, psi, length, l0):
    assert solve(**EN_1992 | {"frame": frame, "psi": psi, "length": f"{length} mm"})["values"]["le_x"] == approx(
        l0, rel=2e-4
    )


def test_flexibility_from_the_members(solve):
    joint = "{column_above: same, beams: {count: 2, section: 400 x 400 mm, length: 6 m}}"  # (2/3) / (2 × 2/6) = 1
    result = solve(**EN_1992 | {"joints": f"{{top: {joint}, bottom: pinned}}"})
    assert result["values"]["k_x"] == approx(0.5 * sqrt((1 + 1 / 1.45) * 2))
