"""These tests cover the automatic choice of bars and links under EN 1992-1-1.

Expected values are calculated by hand, unless a test names their source.
"""

import json
from dataclasses import replace
from itertools import product

import pytest

from calcsheets.design.trials import try_column
from calcsheets.model.bars import METRIC_BARS, FaceBars

from support.en1992_sheets import SHORT
from support.figures import load
from support.sheets import EN_1992, checks, compute


@pytest.mark.parametrize(
    ("keys", "ties"),
    [
        ({}, {"size": "8 mm", "spacing": "400 mm", "end_spacing": "240 mm"}),
        (
            {"bars": "4 x 33 mm", "section": "395 x 395 mm"},
            {"size": "10 mm", "spacing": "390 mm", "end_spacing": "230 mm"},
        ),
        ({"bars": "4 x 41 mm"}, {"size": "12 mm", "spacing": "400 mm", "end_spacing": "240 mm"}),
        ({"bars": "4 x 50 mm"}, {"size": "16 mm", "spacing": "400 mm", "end_spacing": "240 mm"}),
        # 32π/s × 300 × 434.8 × 2.5 is 409.8 kN at 80 mm, and 364.2 kN at 90 mm.
        (load(0, Vy=400), "8 mm @ 80 mm"),
    ],
)
def test_procedure_for_automatic_links(column, keys, ties):
    assert column(SHORT | keys).design["ties"] == ties


@pytest.mark.slow
@pytest.mark.parametrize(("length", "P", "M"), [(3, 1800, 110), (4.1, 1500, 120), (7, 900, 60), (2, 300, 10)])
def test_automatic_bars_against_brute_force(tmp_path, solve, length, P, M):
    ends = f"{{top: {M} kN-m, bottom: {M / 3:.0f} kN-m}}"
    keys = EN_1992 | {
        "section": "350 x 350 mm",
        "length": f"{length} m",
        "factored": f"{{U: {{P: {P} kN, Mx: {ends}}}}}",
    }
    page = compute(tmp_path, **keys | {"bars": "auto"})
    result = page.result()
    sheet = page.sheet
    area = result["values"]["Ast"]
    for size, i, j in product(METRIC_BARS, range(2, 10), range(2, 10)):
        if 2 * (i + j - 2) * size.area < area / 1.03:
            trial = try_column(sheet.edition, replace(sheet.column, bars=FaceBars(size, i, j)))
            assert trial is None or not trial.verdict.passes
    pasted = solve(**keys | {key: json.dumps(value) for key, value in result["design"].items()})
    assert (pasted["verdict"], pasted["ratio"]) == ("pass", result["ratio"]) and checks(pasted, "ties")


@pytest.mark.parametrize(
    ("keys", "national", "low", "high"),
    [
        # 4% of steel gives 20 × 153,600 + 400 × 6400 = 5632 kN without any moment.
        ({"section": "400 x 400 mm"} | load(5650), "{greatest_steel: 0.06, greatest_steel_at_laps: 0.12}", 0.04, 0.06),
        ({"section": "600 x 600 mm"} | load(100), "{least_steel: 0.001}", 0.001, 0.002),
    ],
)
def test_automatic_bars_follow_wider_national_limits(solve, keys, national, low, high):
    result = solve(**SHORT | keys | {"bars": "auto", "national": national})
    assert result["verdict"] == "pass" and low <= result["values"]["rho"] < high
