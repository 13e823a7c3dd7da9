"""Each value that a check relies on is derived on the page, under a symbol that has no other meaning."""

import math

from pytest import approx

from calcsheets.calc.figures import Figure
from calcsheets.calc.record import Decision, Step
from calcsheets.calc.tables import Table
from calcsheets.render.math.symbols import symbol

from support.sheets import EN_1992, IN, compute, items


def worked(folder, **keys):
    page = compute(folder, illustrated=True, **keys)
    assert page.problems == []
    return page.calc


def labelled(calc, kind, id):
    return [item for item in items(calc, kind) if item.label.id == id]


def test_the_distance_to_a_restrained_bar_is_shown_where_the_spacing_does_not_give_it(tmp_path):
    """Seven bars span 400 − 2 × 51 = 298 mm, so the middle one is 149 mm from each corner."""
    bars = "{size: 16 mm, along_b: 7, along_h: 3, edge: 51 mm}"
    calc = worked(tmp_path, **EN_1992 | {"section": "400 x 500 mm", "bars": bars})
    (distance,) = labelled(calc, Decision, "reach-along-{face}")
    assert distance.condition.left.value == approx(149)


def test_the_depth_normal_to_an_inclined_neutral_axis_is_derived(tmp_path):
    """Equal moments on a square with four bars put the neutral axis along a diagonal."""
    load = "{U: {P: 1000 kN, Mx: 90 kN-m, My: 90 kN-m}}"
    keys = {"section": "400 x 400 mm", "bars": "4H25", "length": "1.5 m", "skip": "[slenderness]", "factored": load}
    (depth,) = labelled(worked(tmp_path, **EN_1992 | keys), Step, "overall-depth")
    assert depth.result.value == approx(400 * math.sqrt(2))


def test_the_effective_depth_of_two_layers_is_their_weighted_mean(tmp_path):
    """In the deepest third are 3 bars at 21.5 in and 2 bars at 16.75 in, so d = 98/5 in."""
    bars = "{size: #8, along_b: 3, along_h: 5, edge: 2.5 in}"
    calc = worked(
        tmp_path, section="18 x 24 in", bars=bars, skip="[slenderness]", factored="{U: {P: 9 kip, Vy: 9 kip}}"
    )
    (depth,) = labelled(calc, Step, "depth-to-the-tension-bars")
    assert depth.formula.operator == "/"
    assert depth.result.value == approx(19.6 * IN)


def test_the_ratio_around_a_steel_core_is_of_the_net_area(tmp_path):
    """The core has 2 × 10 × 1 + 8 × 0.5 = 24 in², so the ratio is 6.32/(484 − 24)."""
    core = "{shape: I, d: 10 in, bf: 10 in, tf: 1 in, tw: 0.5 in, Fy: 50 ksi}"
    calc = worked(tmp_path, code="ACI 318-14", section="22 x 22 in", bars="8 #8", composite=core)
    assert dict(calc.description)["Reinforcement"].startswith("1.37%")


def test_the_first_page_names_every_lettered_point(tmp_path):
    calc = worked(tmp_path)
    figure = next(each for each in items(calc, Figure) if each.key == "summary")
    letters, names = next(each for each in items(calc, Table) if each.key == "control-x0").columns[:2]
    for letter, name in zip(letters.cells, names.cells, strict=True):
        assert f"{letter}:\u00a0{name}".lower() in figure.caption.lower()


def test_a_symbol_may_have_an_exponent_and_has_one_glyph_for_phi():
    assert symbol("(1 − r)^n_c").html.endswith(")<sup><i>n</i><sub>c</sub></sup>")
    assert symbol("K_φ").html == "<i>K</i><sub>ϕ</sub>"
