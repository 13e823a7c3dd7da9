"""The design data of page 1, and the text of the reinforcement that programs read."""

import pytest

from support.sheets import BRACED, EN_1992, IS_456, compute

CIRCLE = {"section": "{diameter: 20 in}", "spiral": "#3 @ 2 in"}
END_ZONES = EN_1992 | {
    "section": "300 x 500 mm",
    "bars": "{size: 20 mm, along_b: 2, along_h: 3}",
    "ties": "{size: 8 mm, spacing: 300 mm, end_spacing: 180 mm}",
}


def described(folder, **keys):
    return dict(compute(folder, **keys).calc.description)


@pytest.mark.parametrize(
    ("keys", "bars", "ties"),
    [
        ({"ties": "#3 @ 12 in"}, "(8) #8", "#3 @ 12 in. o.c."),
        (CIRCLE, "(8) #8", "#3 @ 2 in. pitch"),
        (EN_1992 | {"ties": "8 mm @ 300 mm"}, "4H25", "H8-300"),
        (EN_1992 | {"ties": "8 mm @ 300 mm", "steel": "400 MPa"}, "4Ø25", "Ø8-300"),
        (IS_456 | {"ties": "8 mm @ 300 mm"}, "8-T20", "T8 @ 300 c/c"),
        (IS_456 | {"ties": "8 mm @ 300 mm", "steel": "Fe250"}, "8-Ø20", "Ø8 @ 300 c/c"),
        (IS_456 | {"ties": "8 mm @ 300 mm", "steel": "{fy: 500 MPa, fyt: 250 MPa}"}, "8-T20", "Ø8 @ 300 c/c"),
        (IS_456 | {"bars": "8-20mm", "ties": "8mm @ 150 mm"}, "8-T20", "T8 @ 150 c/c"),
        (IS_456 | {"bars": "4-T25 + 8-T20", "ties": "8 mm @ 150 mm"}, "4-T25 + 8-T20", "T8 @ 150 c/c"),
        (IS_456 | CIRCLE | {"spiral": "8 mm @ 50 mm"}, "8-T20", "T8 @ 50 mm pitch"),
    ],
)
def test_a_callout_follows_the_country_and_never_names_the_wrong_steel(tmp_path, keys, bars, ties):
    details = compute(tmp_path, **keys).calc.details
    assert (details.bar_callout, details.tie_callout) == (bars, ties)


def test_programs_get_the_released_text_beside_the_callouts(tmp_path):
    page = compute(tmp_path, **END_ZONES)
    assert page.result()["bars"] == "6 × 20 mm (2 along b, 3 along h)"
    assert page.calc.details.ties_for_programs == (
        "8 mm @ 300 mm, but 180 mm for 500 mm at each end and along laps, with 1 crosstie parallel to b"
    )
    assert dict(page.calc.description)["Ties"] == (
        "H8-300, reduced to H8-180 for 500 mm at each end and at laps, with 1 cross-tie parallel to b"
    )
    assert compute(tmp_path, **CIRCLE).calc.details.ties_for_programs == "spiral #3 @ 2 in"


def test_the_ratio_the_cover_and_the_length(tmp_path):
    rows = described(tmp_path, **BRACED, cover="2 in")
    assert rows["Reinforcement"] == "2.47% (6.32 in²)"  # 8 × 0.79 in² over 256 in²
    assert (rows["Cover"], rows["Length"]) == ("2 in to the ties", "12 ft, nonsway")


def test_no_bracing_is_stated_where_slenderness_is_skipped(tmp_path):
    assert described(tmp_path, length="12 ft")["Length"] == "12 ft"


def test_the_rows_use_the_axes_and_the_depth_of_the_code(tmp_path):
    bars = "{size: 20 mm, at: [[-100, 150], [100, 150], [-100, -140], [100, -140]], unit: mm}"
    rows = described(tmp_path, **EN_1992 | {"bars": bars, "length": "{about_x: 4 m, about_y: 3 m}"})
    assert "at z = 150 mm, y = −100, 100 mm" in rows["Bars"]
    assert rows["Length"] == "4 m, braced about y; 3 m, braced about z"
    assert described(tmp_path, **IS_456)["Bars"] == "8-T20, 3 along b, 3 along D"
