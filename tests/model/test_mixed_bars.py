"""Bars of two sizes are placed by rule, and each clause takes the size that governs it."""

import math
import re

import pytest

from calcsheets.model.bar_placement import build_cage
from calcsheets.model.bars import BarSize

from support.notations import errors, read
from support.sheets import IN, checks

TIE = BarSize.of_diameter("8 mm", 8)


def computed(folder, base, lines, illustrated=False):
    page = read(folder, base, lines)
    page.compute(illustrated=illustrated)
    return page


def diameters_by_position(folder, lines):
    cage = build_cage(read(folder, "IS", lines).sheet.column, TIE, 40)
    points = cage.points + getattr(cage.outline, "origin", 0)
    return dict(zip(map(tuple, points.round(1).tolist()), cage.diameters.tolist(), strict=True))


def has_ratio(result, id, ratio):
    return pytest.approx(ratio, rel=1e-6) in [check["ratio"] for check in checks(result, id)]


def test_the_larger_bars_take_the_corners(tmp_path):
    c = 225 - 40 - 8 - 12.5
    corners = {(x, y): 25 for x in (-c, c) for y in (-c, c)}
    middles = dict.fromkeys([(0, c), (0, -c), (c, 0), (-c, 0)], 16)
    assert diameters_by_position(tmp_path, "bars: 4-T16 + 4-T25") == corners | middles


def test_each_pair_of_faces_can_have_its_own_size(tmp_path):
    bars = diameters_by_position(tmp_path, "bars: {corners: T25, each_b_face: 1-T20, each_h_face: 1-T12}")
    assert (bars[164.5, 164.5], bars[0, -164.5], bars[-164.5, 0]) == (25, 20, 12)


def test_the_larger_bars_are_spread_around_a_circle(tmp_path):
    assert list(diameters_by_position(tmp_path, "section: 500 dia ; bars: 4-T25 + 8-T20").values()) == [25, 20, 20] * 4


def test_the_larger_bars_take_the_corners_of_a_polygon(tmp_path):
    section = "section: {shape: L, b: 600 mm, h: 600 mm, thickness: 250 mm}"
    bars = diameters_by_position(tmp_path, f"{section} ; bars: 6-T25 + 6-T16")
    outer, inner = 300 - 60.5, -50 - 60.5
    corners = {(-outer, -outer), (outer, -outer), (outer, inner), (inner, inner), (inner, outer), (-outer, outer)}
    assert {point for point, diameter in bars.items() if diameter == 25} == corners


def test_larger_bars_beyond_the_corners_need_their_faces(tmp_path):
    readings = re.findall("'(bars: .*?)'", errors(computed(tmp_path, "IS", "bars: 8-T25 + 4-T20")))
    results = [computed(tmp_path, "IS", line).result() for line in readings]
    area = math.pi / 4 * (8 * 25**2 + 4 * 20**2)
    assert [result["values"]["Ast"] for result in results] == pytest.approx([area, area])
    assert results[0]["ratio"] < results[1]["ratio"]  # Bars along b are the farthest from the x axis.


@pytest.mark.parametrize("lines", ["bars: 2-T25 + 4-T20", "section: 500 dia ; bars: 4-T25 + 6-T20"])
def test_bars_that_have_no_symmetric_layout_are_refused(tmp_path, lines):
    assert "positions in 'at'" in errors(computed(tmp_path, "IS", lines))


def test_a_callout_gives_the_same_results_as_the_bars_positions(tmp_path):
    corners = "[[164.5, 164.5], [-164.5, 164.5], [164.5, -164.5], [-164.5, -164.5]]"
    middles = "[[0, 164.5], [0, -164.5], [164.5, 0], [-164.5, 0]]"
    placed = f"[{{size: T25, at: {corners}, unit: mm}}, {{size: T16, at: {middles}, unit: mm}}]"
    one, other = (computed(tmp_path, "IS", f"ties: T8@150 ; bars: {bars}").result() for bars in ("4T25+4T16", placed))
    assert one["values"] == pytest.approx(other["values"])
    assert one["ratio"] == pytest.approx(other["ratio"])


def test_is_456_takes_the_governing_size(tmp_path):
    page = computed(tmp_path, "IS", "bars: 4-T36 + 4-T12 ; ties: T10 @ 150", illustrated=True)
    result = page.result()
    assert has_ratio(result, "ties", 36 / 4 / 10) and has_ratio(result, "ties", 150 / (16 * 12))
    assert has_ratio(result, "bar_size", 12 / 12)
    assert result["values"]["ldc"] == pytest.approx(36 * 0.87 * 500 / (4 * 1.4 * 1.6 * 1.25))
    assert page.calc.volumes["bars"] == pytest.approx(math.pi * (36**2 + 12**2) * 3000)


def test_the_eurocode_takes_the_governing_size(tmp_path):
    result = computed(tmp_path, "EC", "bars: 4H32 + 4H12 ; ties: H10-200 ; cover: 40").result()
    assert has_ratio(result, "ties", 32 / 4 / 10) and has_ratio(result, "ties", 200 / (20 * 12))
    assert has_ratio(result, "cover", (32 + 10) / (40 + 10))
    fbd = 2.25 * 0.7 * 0.3 * 30 ** (2 / 3) / 1.5
    assert result["values"]["ld"] == pytest.approx(32 / 4 * (500 / 1.15) / fbd)


def test_aci_318_takes_the_governing_size(tmp_path):
    result = computed(tmp_path, "US", "section: 20x20 ; bars: 4 #11 + 4 #6 ; ties: #3 @ 10").result()
    assert has_ratio(result, "ties", 0.5 / 0.375) and has_ratio(result, "ties", 10 / (16 * 0.75))
    assert result["values"]["lap_compression"] == pytest.approx(0.0005 * 60_000 * 1.41 * IN)
