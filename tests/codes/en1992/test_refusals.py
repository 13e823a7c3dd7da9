"""These tests cover the input that is refused under EN 1992-1-1.

Expected values are calculated by hand, unless a test names their source.
"""

import pytest

from support.en1992_columns import service
from support.sheets import EN_1992, IS_456


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"concrete": "11.9 MPa"}, "C12/15"),
        ({"concrete": "90.1 MPa"}, "C90/105"),
        ({"steel": "399 MPa"}, "400 to 600"),
        ({"steel": "{fy: 500 MPa, fyt: 601 MPa}"}, "400 to 600"),
        ({"bars": "4 bundles of 2 x 20 mm"}, "Bundles"),
        ({"second_order": "{method: stiffness, c: 9}"}, "nominal curvature"),
    ],
)
def test_member_out_of_scope(refuse, keys, words):
    assert words in refuse(**EN_1992 | keys)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"code": "EN 1992-1-1:2023"}, "rules differ"),
        ({"code": "EN 1992-2"}, "not supported"),
        ({"concrete": "M30"}, "another family"),
        ({"concrete": "C30"}, "cylinder or the cube"),
        ({"concrete": "C30/35"}, "cylinder and cube"),
        ({"concrete": "100 MPa"}, "C90/105"),
        ({"steel": "250 MPa"}, "400 to 600"),
        ({"stiffness": "simple"}, "does not use"),
        ({"seismic": "special"}, "checked only under"),
        ({"national": "{gama_c: 1.4}"}, "gamma_c"),
        ({"national": "{alpha_cc: 1.1}"}, "0.8 to 1"),
        ({"creep": "{final: 2, days: 7}"}, "one of"),
        (service("{G: {P: 1 kN, category: A}}"), "Only an imposed load"),
        (service("{Q: {P: 1 kN, category: Z}}"), "not known"),
        (IS_456 | {"creep": "2"}, "does not use"),
        (IS_456 | service("{Q: {P: 1 kN, category: A}}"), "does not use"),
    ],
)
def test_refusals(refuse, keys, words):
    assert words in refuse(**EN_1992 | keys)
