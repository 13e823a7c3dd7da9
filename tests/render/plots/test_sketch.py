"""Sketches, which are written as SVG without matplotlib."""

from xml.etree import ElementTree

import numpy as np
import pytest

from calcsheets.render.plots.lettering import runs_of
from calcsheets.render.plots.placement import Label, Obstacles
from calcsheets.render.plots.sketch import Pen, Sketch

from support.svg_geometry import clashes, read_svg

SVG = "{http://www.w3.org/2000/svg}"


def parsed(sketch):
    return ElementTree.fromstring(sketch.inline_svg("A sketch"))


def test_y_runs_upwards_and_the_height_fits_the_contents_with_a_margin():
    sketch = Sketch(-10, 40)
    sketch.line([(-10, -20), (0, 40)], Pen(width=0.5, dashes=(4, 2)))
    svg = parsed(sketch)
    path = svg.find(f".//{SVG}path")
    assert svg.get("viewBox") == "0 0 40 64"
    assert (path.get("stroke"), path.get("stroke-dasharray")) == ("currentColor", "2,1")
    assert read_svg(sketch.inline_svg("")).lines[0][0].coords[:] == [(0, 62), (10, 2)]


@pytest.mark.parametrize(("align", "start"), [("left", 25), ("centre", 15), ("right", 5)])
def test_text_is_aligned_by_its_width(align, start):
    """Each figure of STIX General is half an em wide."""
    sketch = Sketch(0, 50)
    sketch.text((25, 25), "1234", align, 10)
    assert parsed(sketch).find(f".//{SVG}text").get("transform") == f"translate({start} -25)"


def test_a_symbol_is_italic_and_its_subscript_is_smaller():
    runs = runs_of(r"$\psi_{top}$ = 2", 10)
    assert [(run.text, run.size, run.is_italic) for run in runs] == [
        ("ψ", 10, True),
        ("top", 7.5, False),
        ("\N{NO-BREAK SPACE}= 2", 10, False),
    ]


@pytest.mark.parametrize(
    ("tex", "texts"),
    [
        ("$M_Ed,y$", ["M", "Ed,y"]),
        (r"$\phi P_n/A_g$", ["φP", "n", "/", "A", "g"]),
        (r"$f_c^{\prime}$", ["f", "′", "c"]),
        ("$D^2)$", ["D", "2", ")"]),
    ],
)
def test_the_titles_of_axes_are_read_as_tex(tex, texts):
    assert [run.text for run in runs_of(tex, 10)] == texts


def test_text_stays_text():
    sketch = Sketch(0, 50)
    sketch.text((25, 25), "<b>&")
    assert "".join(parsed(sketch).itertext()) == "<b>&"


def test_labels_that_want_one_place_on_a_line_all_move_clear():
    sketch = Sketch(0, 60)
    for number in range(12):
        sketch.text((58, 0), f"Label {number}")
    sketch.line([(0, -30), (60, 0)], Pen(width=2))
    picture = read_svg(sketch.inline_svg(""))
    assert len(picture.labels) == 12
    assert clashes(picture) == []


def test_an_optional_label_with_no_clear_place_is_left_out():
    sketch = Sketch(0, 60)
    sketch.disc((30, 0), 4)
    sketch.label(Label("1", (30, 0), is_optional=True))
    sketch.label(Label("2", [(30, 0), (40, 0)], is_optional=True))
    assert "".join(parsed(sketch).itertext()) == "2"


def test_a_guide_is_broken_on_each_side_of_a_label():
    """The label is 20 points wide, and the gap is 2.5 points wider at each end."""
    obstacles = Obstacles(0, 100)
    obstacles.place(Label("1234", (50, 0), size=10))
    before, after = obstacles.broken(np.array([(0.0, 0), (20, 0), (50, 0), (100, 0)]))
    assert before[:, 0] == pytest.approx([0, 20, 37.5], abs=0.01)
    assert after[:, 0] == pytest.approx([62.5, 100], abs=0.01)


def test_the_measurement_of_clashes_finds_each_kind():
    text = '<text transform="translate({} {})"><tspan x="0" y="0" font-size="8px">{}</tspan></text>'
    labels = "".join(text.format(*each) for each in [(5, 12, "A"), (30, 30, "B"), (33, 30, "C"), (48, 45, "D")])
    svg = f'<svg viewBox="0 0 50 50"><path d="M0 10L20 10" stroke="red" fill="none"/>{labels}</svg>'
    assert clashes(read_svg(svg)) == ["a line strikes A", "B overlaps C", "D is cut off"]
