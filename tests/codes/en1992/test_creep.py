"""These tests cover creep under EN 1992-1-1.

Expected values are calculated by hand, unless a test names their source.
"""

from math import sqrt

import pytest
from pytest import approx

from support.en1992_columns import ROUND, SLENDER, service
from support.figures import assert_figures, said


def with_creep(cases):
    return service(cases) | {"creep": "2"}


@pytest.mark.parametrize(
    ("keys", "wanted"),
    [
        (
            {"section": "300 x 600 mm"},
            {
                "φ(∞,t_0)": (1 + 0.5 / (0.1 * 200 ** (1 / 3)) * (35 / 38) ** 0.7)
                * (35 / 38) ** 0.2
                * 16.8
                / (sqrt(38) * (0.1 + 28**0.2))
            },
        ),
        (
            ROUND | {"concrete": "C25/30", "creep": "{humidity: 80%, days: 7}"},
            {"φ(∞,t_0)": (1 + 0.2 / (0.1 * 200 ** (1 / 3))) * 16.8 / (sqrt(33) * (0.1 + 7**0.2))},
        ),
        (
            with_creep("{G: {P: 1000 kN, Mx: {top: 10 kN-m, bottom: -40 kN-m}}}"),
            {"M_0Eqp,y": 40e6 + 7.5e6, "φ_ef,y": 2 / 1.35},
        ),
        (with_creep("{G: {P: 1000 kN, Mx: {bottom: 40 kN-m}}}"), {"M_0Eqp,y": 40e6 + 7.5e6}),
        # Only the second combination, with the snow, compresses the column; and what lasts of it does not.
        (with_creep("{G: {P: -100 kN, Mx: 40 kN-m}, S: {P: 500 kN}}"), {"N_Eqp": -100e3, "M_0Eqp,y": 40e6}),
        (with_creep("{G: {P: -100 kN}, W: {P: -500 kN, sustained: 0.4}}"), {"N_Eqp": -100e3 + 0.4 * 500e3}),
    ],
)
def test_creep(column, keys, wanted):
    assert_figures(column(keys), wanted)


def test_the_defaults_of_creep_are_printed(column):
    assert "assumed to be 50%, and the age at loading is assumed to be 28 days" in said(column({}))


def test_creep_follows_the_quasi_permanent_moment(solve):
    cases = "{G: {P: 600 kN, Mx: 30 kN-m}, Q: {P: 400 kN, Mx: 20 kN-m}}"
    values = solve(**SLENDER | service(cases) | {"creep": "2"})["values"]
    assert values["phi_ef_x"] == approx(2 * (36 + 720 * 0.015) / (70.5 + 1410 * 0.015))
    sustained = solve(**SLENDER | {"creep": "2", "factored": "{U: {P: 1500 kN, sustained: 0.6}}"})
    assert sustained["values"]["phi_ef_x"] == approx(1.2)
