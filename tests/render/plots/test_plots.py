"""Whole plots: their size, their words, and the room around their labels."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from pytest import approx

from calcsheets.calc.figures import (
    DesignChart,
    Elevation,
    InteractionDiagram,
    MomentDiagram,
    SectionDrawing,
    StrainDiagram,
)
from calcsheets.render.plots import draw
from calcsheets.steps.slenderness.alignment_chart import alignment_chart
from calcsheets.units import System

from support.drawn_sheets import SHEETS, calc_of, plots_of
from support.sheets import IN, KIP, KIP_FT, compute
from support.svg_geometry import clashes, read_svg, read_svgs

POINTS_PER_MM = 72 / 25.4


@pytest.fixture(scope="module")
def calcs(tmp_path_factory):
    return cache(lambda name: calc_of(tmp_path_factory.mktemp("drawn"), name))


def first(calc, kind):
    return next(plot for plot in plots_of(calc) if isinstance(plot, kind))


def texts_of(calc, plot):
    return [text for picture in read_svgs(draw(plot, calc.system, "a", calc.wording)) for text in picture.texts]


@pytest.mark.parametrize("name", SHEETS)
def test_every_label_is_clear_and_legible_and_every_plot_is_small(calcs, name):
    calc = calcs(name)
    for plot in plots_of(calc):
        for picture in read_svgs(draw(plot, calc.system, "a", calc.wording)):
            assert clashes(picture) == [], type(plot)
            assert min(size for _, _, size in picture.labels) >= 7
            if not isinstance(plot, DesignChart):
                assert picture.width == approx(85 * POINTS_PER_MM, abs=1)
                assert picture.height <= 70 * POINTS_PER_MM


@pytest.mark.parametrize("sways", [False, True])
@pytest.mark.parametrize(("top", "bottom"), [(1, 1), (0.2, 10), (5, 0.5), (0, 50)])
def test_the_line_of_an_alignment_chart_strikes_no_figure(top, bottom, sways):
    picture = read_svg(draw(alignment_chart(top, bottom, sways=sways), System.US, "a"))
    assert clashes(picture) == []
    assert len(picture.labels) > 20


def test_the_labels_of_short_zones_of_an_elevation_stay_apart():
    levels = [0, 200, 260, 2740, 2800, 3000]
    names = [r"$\ell_o$ = 200 mm: hoops", "hoops", "Lap: hoops", "hoops", r"$\ell_o$ = 200 mm: hoops"]
    zones = list(zip(levels, levels[1:], names, strict=False))
    plot = Elevation(3000, 400, np.array([-150.0, 150]), np.arange(50.0, 3000, 100), zones, 2480, "(4) #8")
    picture = read_svg(draw(plot, System.SI, "a"))
    assert clashes(picture) == []
    assert picture.texts.count("ℓo = 200 mm") == 2


def test_every_control_point_and_curve_keeps_its_label(calcs):
    calc = calcs("chart")
    diagram = first(calc, InteractionDiagram)
    assert {letter for letter, _, _ in diagram.control_points} - {""} <= set(texts_of(calc, diagram))
    assert {f"{percent}%" for percent in range(1, 9)} <= set(texts_of(calc, first(calc, DesignChart)))


def test_a_diagram_laid_over_a_stronger_revision_shows_all_of_both(calcs):
    calc = calcs("circle")
    plot = replace(first(calc, InteractionDiagram), earlier=first(calcs("forty bars"), InteractionDiagram))
    picture = read_svg(draw(plot, calc.system, "a", calc.wording))
    assert clashes(picture) == []
    assert {"Previous design strength", "Previous forces"} <= set(picture.texts)


def test_the_same_input_gives_the_same_bytes(calcs):
    calc = calcs("rectangle")
    once, again = ([draw(plot, calc.system, "a", calc.wording) for plot in plots_of(calc)] for _ in range(2))
    assert once == again


def test_a_load_is_plotted_where_the_ticks_say(calcs):
    """The sheet's load is 300 kip with 80 kip-ft, and its mark is the only one of 3.2 points within the frame."""
    calc = calcs("circle")
    picture = read_svg(draw(first(calc, InteractionDiagram), calc.system, "a", calc.wording))
    load = min((line for line, radius in picture.lines if radius == 1.6), key=lambda point: point.y)
    ticks = [(float(text), box.centroid) for text, box, size in picture.labels if size == 7.5 and text.isdigit()]
    lowest = max(point.y for _, point in ticks)
    moments, xs = zip(*((value, point.x) for value, point in ticks if point.y > lowest - 1), strict=True)
    forces, ys = zip(*((value, point.y) for value, point in ticks if point.y < lowest - 1), strict=True)
    assert load.x == approx(np.interp(80, moments, xs), abs=0.5)
    assert load.y == approx(np.interp(300, forces, ys), abs=0.5)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("rectangle", {"(12) #9", "Ties", "#4 @ 12 in. o.c.", "b = 18 in", "h = 24 in", "x", "y", "Mx", "My"}),
        ("eurocode", {"12H20", "Links", "y", "z", "MEd,y", "MEd,z"}),
        ("two sizes", {"4-T25", "4-T16", "Lateral ties", "D = 600 mm"}),
        ("spiral", {"Spiral", "D = 24 in"}),
    ],
)
def test_the_section_is_lettered_in_the_words_of_its_code(calcs, name, expected):
    calc = calcs(name)
    assert expected <= set(texts_of(calc, first(calc, SectionDrawing)))


def test_a_eurocode_diagram_has_the_eurocodes_symbols(calcs):
    calc = calcs("eurocode")
    about_x = replace(first(calc, InteractionDiagram), moment_symbol="M_x")
    assert {"NEd, kN", "MEd,y, kN·m", "Design resistance"} <= set(texts_of(calc, about_x))


def test_the_section_is_drawn_to_scale(tmp_path):
    """The outer bars of this 20 in square are 15 in apart, and each is 1 in across."""
    keys = {"section": "20 x 20 in", "bars": "4 #8", "cover": "1.5 in", "ties": '"#4 @ 12 in"'}
    calc = compute(tmp_path, illustrated=True, **keys).calc
    picture = read_svg(draw(calc.drawing.plots[0], calc.system, "a", calc.wording))
    side = picture.lines[0][0].length / 4
    x, y, radii = np.array(picture.discs).T
    assert (np.ptp(x), np.ptp(y)) == approx((15 / 20 * side, 15 / 20 * side), abs=0.02)
    assert radii == approx([0.5 / 20 * side] * 4, abs=0.01)


def test_each_bar_of_a_bundle_is_drawn(calcs):
    calc = calcs("bundles")
    assert len(read_svg(draw(calc.drawing.plots[0], calc.system, "a", calc.wording)).discs) == 24


def test_the_numbers_of_a_crowded_cage_stand_outside_and_level_with_their_bars(calcs):
    calc = calcs("deep")
    picture = read_svg(draw(calc.drawing.plots[0], calc.system, "a", calc.wording))
    left, _, right, _ = picture.lines[0][0].bounds
    numbers = {text: box.centroid for text, box, _ in picture.labels}
    for bar in range(3, 9):
        assert numbers[str(bar)].y == approx(picture.discs[bar - 1][1], abs=0.3)
        assert not left < numbers[str(bar)].x < right


def test_moments_keep_their_signs_and_the_labels_that_they_are_given():
    ends = np.array([-60, 20]) * KIP_FT
    plot = MomentDiagram("M_x", ends, None, -75 * KIP_FT, analysis_label="Second-order analysis")
    texts = read_svg(draw(plot, System.US, "a")).texts
    assert {"−60", "20", "Mc = −75", "Second-order analysis"} <= set(texts)


def test_the_forces_of_the_bars_are_summed_by_layer(calcs):
    """The 16 in square has layers of 3, 2 and 3 bars."""
    calc = calcs("chart")
    plot = first(calc, StrainDiagram)
    forces = np.where(plot.bar_depths < 9 * IN, 10 * KIP, -5 * KIP)
    plot = replace(plot, concrete_force=(4 * IN, 500 * KIP), bar_forces=forces, force_symbols=("C_c", "F_s"))
    assert {"Cc = 500 kip", "Fs1 = 30 kip", "Fs2 = 20 kip", "Fs3 = −15 kip"} <= set(texts_of(calc, plot))


def test_a_footing_reaches_below_the_ends_of_the_bars():
    plot = Elevation(3000, 400, np.array([-150.0, 150]), np.arange(50.0, 3000, 100), [], 0)
    joint, footing = (read_svg(draw(replace(plot, on_footing=each), System.SI, "a")) for each in (False, True))
    assert footing.height > joint.height
