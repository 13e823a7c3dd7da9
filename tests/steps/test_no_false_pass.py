"""Over random sheets of every code and shape: a force that a passing sheet holds is checked, or is skipped by name."""

import random

import pytest

from calcsheets.calc.record import Check, Decision, Step
from calcsheets.render.html.teaching import StepTopic
from calcsheets.render.html.templates import Templates

from support.pages import html_of
from support.readback import read_back
from support.sheets import EN_1992, IS_456, checks, compute, failed, first_few, items

pytestmark = pytest.mark.slow

CODES = [
    *({"code": f"ACI 318{name}", "concrete": "35 MPa", "steel": "400 MPa"} for name in ("-99", "M-14", "-19", "M-25")),
    *[EN_1992, IS_456] * 3,
]
SECTIONS = [
    {"section": "500 x 700 mm", "bars": "12 x 25 mm"},
    {"section": "500 x 500 mm", "bars": "8 x 25 mm"},
    {"section": "{diameter: 600 mm}", "bars": "10 x 25 mm"},
    {"section": "{diameter: 600 mm}", "bars": "10 x 25 mm", "spiral": "auto", "ties": None},
    *(
        {"section": f"{{shape: {shape}, b: 800 mm, h: 900 mm, thickness: 280 mm}}", "bars": "24 x 20 mm"}
        for shape in ("L", "T", "cross", "hollow")
    ),
    {"section": "{polygon: [[0, 0], [900, 0], [700, 600], [200, 600]], unit: mm}", "bars": "16 x 22 mm"},
]
WITHOUT_TIES = {"code": "ACI 318M-14", "concrete": "35 MPa", "section": "500 x 500 mm"} | dict.fromkeys(
    ("bars", "steel", "ties")
)
ACI_KINDS = [
    WITHOUT_TIES | {"composite": "{shape: tube, thickness: 16 mm, Fy: 345 MPa}"},
    WITHOUT_TIES | {"bars": "none", "length": "1 m", "transverse_load": "true"},
]
# No section here could resist these, even if it were solid and all its concrete worked in shear.
IMPOSSIBLE = {"Vx": "20000 kN", "Vy": "20000 kN", "T": "9000 kN-m"}
TOPICS = {"Vx": "shear", "Vy": "shear", "T": "torsion"}


def random_sheet(seed):
    """Return the keys, the forces of the first load, and the topics that are skipped."""
    rng = random.Random(seed)
    keys = {"ties": rng.choice(["auto", "12 mm @ 100 mm"])} | rng.choice(CODES) | rng.choice(SECTIONS)
    if rng.random() < 0.1:
        keys = rng.choice(ACI_KINDS)
    forces = {"P": f"{rng.uniform(-300, 2000):.0f} kN"}
    for key, unit, largest in (("Vx", "kN", 400), ("Vy", "kN", 400), ("T", "kN-m", 120)):
        if rng.random() < 0.7:
            forces[key] = f"{rng.uniform(-1, 1) * largest * rng.choice([0, 0.02, 0.3, 1]):.1f} {unit}"
    skipped = [topic for topic in ("shear", "torsion") if rng.random() < 0.15]
    return keys | {"skip": f"[{', '.join(['slenderness', *skipped])}]"}, forces, skipped


def page_with(tmp_path, keys, forces, illustrated=False):
    fields = ", ".join(f"{key}: {value}" for key, value in forces.items())
    loads = f"{{A: {{{fields}}}, B: {{P: 500 kN}}}}"
    page = compute(tmp_path, illustrated=illustrated, **keys | {"factored": loads})
    assert page.problems == []
    return page


@pytest.mark.parametrize("first", first_few(range(0, 240, 40), 1))
def test_a_passing_sheet_checks_every_force_that_it_does_not_skip(tmp_path, first):
    passing = 0
    for seed in range(first, first + 40):
        keys, forces, skipped = random_sheet(seed)
        result = page_with(tmp_path, keys, forces).result()
        if result["verdict"] != "pass":
            continue
        passing += 1
        for key in forces.keys() & TOPICS.keys():
            topic = TOPICS[key]
            if topic in skipped:
                assert topic in result["not_checked"], seed
            elif float(forces[key].split()[0]):
                assert checks(result, topic) and topic not in result["not_checked"], seed
        for key in (key for key, topic in TOPICS.items() if topic not in skipped):
            overloaded = page_with(tmp_path, keys | _given_ties(keys), forces | {key: IMPOSSIBLE[key]}).result()
            assert TOPICS[key] in failed(overloaded), (seed, key)
    assert passing >= 15


def _given_ties(keys):
    """A search that cannot succeed would try every candidate."""
    return {key: "16 mm @ 75 mm" for key in ("ties", "spiral") if keys.get(key)}


@pytest.mark.parametrize("seed", first_few(range(1000, 1024), 8))
def test_the_working_of_shear_and_torsion_reads_back(tmp_path, seed):
    keys, forces, _ = random_sheet(seed)
    page = page_with(tmp_path, keys, forces | {"T": f"{5 * (seed % 24)} kN-m"}, illustrated=True)
    html = html_of(page)
    assert read_back(html) > 10
    templates = Templates(tmp_path)
    labels = {item.label for item in items(page.calc, Step | Check | Decision)}
    assert [label.id for label in labels if not templates.why(StepTopic.of(label))] == []
