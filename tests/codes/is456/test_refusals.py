"""These tests cover the input that is refused or unused under IS 456.

Expected values are calculated by hand, unless a test names their source.
"""

import pytest

from support.sheets import IS_456, compute, write


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"concrete": "9.9 MPa"}, "M10 to M100"),
        ({"concrete": "101 MPa"}, "M10 to M100"),
        ({"steel": "239 MPa"}, "Fe250 to Fe600"),
        ({"steel": "{fy: Fe500, fyt: 601 MPa}"}, "Fe250 to Fe600"),
        ({"bars": "4 bundles of 2 x 20 mm"}, "Bundles"),
    ],
)
def test_member_out_of_scope(refuse, keys, words):
    assert words in refuse(**IS_456 | keys)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"concrete": "M5"}, "from M10 to M100"),
        ({"concrete": "M120"}, "from M10 to M100"),
        ({"concrete": "M22"}, "steps of 5"),
        ({"concrete": "C30/37"}, "another family"),
        ({"steel": "Grade 60"}, "another family"),
        ({"steel": "Fe900"}, "Fe250 to Fe600"),
        ({"bars": "8 #8"}, "could mean millimetres"),
        ({"stiffness": "simple"}, "IS 456 does not use this key"),
        ({"exposure": "weather"}, "Use mild, moderate"),
        ({"skip": "[slenderness]", "length": None}, "'length' is missing"),
        ({"frame": "sway"}, "no default k"),
        (
            {"frame": "sway", "psi": "{top: pinned, bottom: pinned}"},
            "neither end restrained against rotation is a mechanism",
        ),
        ({"psi": "{top: free, bottom: fixed}"}, "free end sways"),
    ],
)
def test_refused(refuse, keys, words):
    assert words in refuse(**IS_456 | keys)


def test_an_inherited_key_that_the_code_does_not_use_is_listed(tmp_path):
    write(tmp_path / "_defaults.yml", "stiffness: simple\nsway: {columns: 4}\n")
    page = compute(tmp_path, **IS_456 | {"code": "IS 456:2000"})
    assert page.result()["verdict"] == "pass"
    assert [key for key, setting in page.sheet.settings.items() if setting.unused] == ["stiffness", "sway"]
