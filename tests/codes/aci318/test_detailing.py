import pytest
from pytest import approx

from support.sheets import checks, compute, failed

LIGHT = "{U: {P: 50 kip}}"
ROUND = {"section": "{diameter: 20 in}", "bars": "8 #10"}
_POINTS = [[x, y] for x in (-12, 12) for y in (-12, 12)] + [[0, 11], [0, -11], [11, 0], [-11, 0]]
INSET = {"section": "30 x 30 in", "bars": f"{{size: #11, at: {_POINTS}, unit: in}}"}


@pytest.mark.parametrize(
    ("keys", "ids"),
    [
        ({}, set()),
        ({"section": "18 x 18 in", "bars": "4 #3"}, {"steel_ratio"}),
        ({"section": "20 x 20 in", "bars": "4 #9"}, set()),  # exactly 1%
        ({"section": "14 x 14 in", "bars": "4 #18"}, {"steel_ratio"}),
        ({"bars": "{size: #8, along_b: 8, along_h: 2}"}, {"bar_spacing"}),
        ({"bars": "{size: #8, along_b: 5, along_h: 2}"}, set()),
        (
            {"bars": "{size: #8, along_b: 5, along_h: 2}", "concrete": "{strength: 5 ksi, aggregate: 1.5 in}"},
            {"bar_spacing"},
        ),
        ({"cover": "1.25 in"}, {"cover"}),
        ({"bars": "{size: #8, count: 8, edge: 2.25 in}"}, {"cover"}),
        ({"bars": "{size: #8, count: 8, edge: 2.5 in}", "cover": "2 in"}, {"cover"}),
        ({"bars": "4 #11", "ties": "#3 @ 12 in"}, {"ties"}),
        ({"bars": "4 #10", "ties": "#3 @ 16 in"}, set()),
        ({"bars": "8 #6", "ties": "#3 @ 12.5 in"}, {"ties"}),  # 16 db
        ({"section": "20 x 20 in", "bars": "4 #10", "ties": "#3 @ 19 in"}, {"ties"}),  # 48 dtie
        ({"section": "12 x 20 in", "ties": "#3 @ 13 in"}, {"ties"}),  # the least side
        ({"section": "24 x 24 in", "ties": "{size: #3, spacing: 12 in, legs: 2}"}, {"ties"}),  # 8.6 in clear
        ({"section": "24 x 24 in", "ties": "{size: #3, spacing: 12 in, legs: 3}"}, set()),
        ({"bars": "12 #8", "ties": "{size: #3, spacing: 12 in, legs: 2}"}, {"ties"}),  # two free in a row
        (INSET | {"ties": "{size: #4, spacing: 12 in, legs: 2}"}, {"ties"}),
        (INSET | {"ties": "{size: #4, spacing: 12 in, legs: 3}"}, set()),
        ({"bars": "{size: #9, at: [[0, -5], [0, -1.7], [0, 1.7], [0, 5]], unit: in}"}, {"bar_count"}),
        ({"concrete": "2 ksi"}, {"materials"}),
        ({"steel": "Grade 120"}, {"materials"}),
        (ROUND | {"bars": "5 #10", "spiral": "#4 @ 3 in"}, {"bar_count"}),
        (ROUND | {"bars": "3 #10"}, {"bar_count"}),
        (ROUND | {"spiral": "#5 @ 3.5 in"}, set()),  # the limit of 3 in is on the gap, not the pitch
        (ROUND | {"spiral": "#5 @ 3.75 in"}, {"spiral"}),
        (ROUND | {"spiral": "#4 @ 1.25 in"}, {"spiral"}),
        (ROUND | {"spiral": "#3 @ 2 in"}, {"spiral"}),  # 0.01266 for 0.01440
    ],
)
def test_detailing_fails_although_strength_passes(solve, keys, ids):
    assert failed(solve(factored=LIGHT, **keys)) == ids


def test_spiral_ratio(solve):
    provided = 4 * 0.2 * (17 - 0.5) / (17**2 * 3)
    needed = 0.45 * (20**2 / 17**2 - 1) * 5 / 60
    assert checks(solve(**ROUND, spiral="#4 @ 3 in"), "spiral")[-1]["ratio"] == approx(needed / provided)


@pytest.mark.parametrize("skip", ["[slenderness]", "[slenderness, detailing]"])
def test_a_spiral_that_does_not_conform_earns_only_tied_strength(solve, skip):
    values = solve(**ROUND, spiral="#3 @ 6 in", skip=skip)["values"]
    assert values["phiPn_max"] == approx(0.52 * values["Po"])


@pytest.mark.parametrize(
    ("keys", "design"),
    [
        ({"bars": "8 #6"}, {"ties": "#3 @ 12 in"}),
        ({"section": "30 x 30 in", "bars": "8 #11"}, {"ties": "#4 @ 22 in"}),
        (ROUND | {"spiral": "auto"}, {"spiral": "#3 @ 1.75 in"}),
    ],
)
def test_automatic_hoops_can_be_pasted_back(solve, keys, design):
    chosen = solve(**keys)
    assert (chosen["design"], chosen["verdict"]) == (design, "pass")
    assert solve(**keys | design)["checks"] == chosen["checks"]


@pytest.mark.parametrize(
    ("section", "bars", "faces"),
    [("18 x 24 in", "10 #9", (3, 4)), ("12 x 36 in", "12 #9", (2, 6)), ("20 x 20 in", "12 #9", (4, 4))],
)
def test_bars_are_spread_as_evenly_as_symmetry_allows(tmp_path, section, bars, faces):
    x, y, _ = compute(tmp_path, illustrated=True, section=section, bars=bars).calc.drawing.plots[0].bars.T
    assert ((y == y.max()).sum(), (x == x.max()).sum()) == faces


def test_what_is_skipped_is_listed_and_not_checked(solve):
    result = solve(bars="4 #3", factored=LIGHT, skip="[slenderness, Detailing]")
    assert result["verdict"] == "pass"
    assert {"slenderness", "detailing", "fire"} <= set(result["not_checked"])
    assert not checks(result, "steel_ratio")
