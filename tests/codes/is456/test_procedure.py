"""These tests cover the warnings and assumptions that span several clauses under IS 456.

Expected values are calculated by hand, unless a test names their source.
"""

import pytest

from support.figures import load, said


@pytest.mark.parametrize(
    ("words", "keys", "without"),
    [
        ("Above M60", {"concrete": "61 MPa"}, {"concrete": "M60"}),
        ("as a wall", {"section": "250 x 1001 mm"}, {"section": "250 x 1000 mm"}),
        ("at least 1.2", {"frame": "sway", "k": "1.19"}, {"frame": "sway", "k": "1.2"}),
        ("more than 4%", {"bars": "{area: 1013 mm2, count: 8}"}, {"bars": "{area: 1012 mm2, count: 8}"}),
        ("Alternate bars", {"bars": "6-T25"}, {"bars": "4-T25"}),
        ("biaxial shear", load(0, Vx=9, Vy=9), load(0, Vy=9)),
        ("so Clause 39.3 determines", load(9), load(-9)),
        ("exceeds 0.05 times", load(9) | {"length": "3.8 m"}, load(9) | {"length": "3.7 m"}),
        ("because the column is slender", load(9) | {"length": "6 m"}, load(9, Mx=1) | {"length": "6 m"}),
    ],
)
def test_warnings_and_assumptions(column, words, keys, without):
    assert words in said(column(keys)) and words not in said(column(without))
