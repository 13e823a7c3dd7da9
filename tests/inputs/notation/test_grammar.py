"""The grammar reads our own callouts and random combinations of habits. FUZZ=20000 tries that many of each."""

import os
import random
import re
from dataclasses import replace
from pathlib import Path

import pytest

from calcsheets.calc.record import Calc
from calcsheets.errors import InputError, Place
from calcsheets.inputs.canonical import canonical
from calcsheets.inputs.keys.design_code import edition_named
from calcsheets.inputs.keys.registry import READERS
from calcsheets.inputs.text.nodes import Node
from calcsheets.inputs.text.reading import reading_under
from calcsheets.model.bars import ASTM_BARS, BarSize, Hoops, Legs, PerimeterBars, all_sizes
from calcsheets.steps.callouts import bar_callout, spiral_callout, tie_callout
from calcsheets.units import System

ROUNDS = int(os.environ.get("FUZZ", 200))
METRIC_CODES = ("IS 456", "EC2", "ACI 318M-19")
CODES = (*METRIC_CODES, "ACI 318-19")
SIZES = ("T{}", "H{}", "Y{}", "Ø{}", "φ {}", "{}Ø", "{} mm", "{}mm", "{}mm dia", "{} dia.", "Ø{} mm", "{} tor")


def metric(diameter):
    return BarSize.of_diameter(f"{diameter} mm", diameter)


def read(code, key, typed):
    with reading_under(edition_named(code).conventions.habits):
        return READERS[key](Node(typed, Place(Path("c1.md"), 1), key))


@pytest.mark.parametrize("fy", [250, 500])
@pytest.mark.parametrize("system", System)
@pytest.mark.parametrize("code", CODES)
def test_every_callout_that_a_page_prints_reads_back(code, system, fy):
    calc = Calc(system, illustrated=False, wording=edition_named(code).conventions.wording)
    for large, small, tie in [(metric(25), metric(16), metric(8)), (ASTM_BARS[9], ASTM_BARS[7], ASTM_BARS[3])]:
        bundle = replace(large, bundle=2)
        for sizes, bars in [
            ([large] * 8, PerimeterBars(large, 8)),
            ([small] * 12, PerimeterBars(small, 12)),
            ([bundle] * 8, PerimeterBars(bundle, 8)),
            ([large] * 4 + [small] * 8, PerimeterBars(small, 12, None, large, 4)),
        ]:
            assert canonical(read(code, "bars", bar_callout(calc, sizes, fy))) == canonical(bars)
        for key, spacing in [("ties", 304.8), ("ties", 50.8), ("ties", 127), ("spiral", 50.8), ("spiral", 25.4)]:
            callout = tie_callout if key == "ties" else spiral_callout
            hoops = read(code, key, callout(calc, tie, spacing, fy))
            assert (hoops.size, hoops.spacing) == (tie, pytest.approx(spacing))


def test_a_random_callout_of_bars_is_read_as_it_was_meant():
    rng = random.Random(1)
    orders = ("{n}-{s}", "{n} x {s}", "({n}) {s}", "{n} nos {s}", "{n} Nos. of {s}", "{n} pcs - {s}", "{s} - {n} nos")
    for _ in range(ROUNDS):
        small, large = sorted(rng.sample([12, 16, 20, 25, 28, 32], 2))
        count = rng.choice([4, 6, 8, 12, 16, 20])
        groups = rng.choice([[(count, small)], [(4, large), (count, small)], [(count, small), (4, large)]])
        texts = [rng.choice(orders).format(n=n, s=rng.choice(SIZES).format(size)) for n, size in groups]
        typed = rng.choice([" + ", "+", " & ", " and "]).join(texts) + rng.choice(["", " bars", " vert.", " (main)"])
        meant = PerimeterBars(metric(small), count)
        if len(groups) == 2:
            meant = PerimeterBars(metric(small), count + 4, None, metric(large), 4)
        assert canonical(read(rng.choice(METRIC_CODES), "bars", rng.choice([typed, typed.upper()]))) == canonical(
            meant
        ), typed


def test_a_random_callout_of_ties_is_read_as_it_was_meant():
    rng = random.Random(2)
    for _ in range(ROUNDS):
        diameter = rng.choice([6, 8, 10, 12])
        spacing = rng.choice([125, 150, 200, 300])
        ends = rng.choice([None, 75, 100])
        legs = rng.choice([None, 2, 4])
        typed = "".join(
            [
                rng.choice([f"{legs}L-", f"{legs}L ", f"{legs}-legged ", f"{legs} legs "]) if legs else "",
                rng.choice(SIZES).format(diameter),
                rng.choice(["@", " @ ", " at ", " ties @ ", " links at ", "-"]),
                rng.choice([f"{ends}/{spacing}", f"{spacing} / {ends}"]) if ends else str(spacing),
                rng.choice(["", "mm", " mm"]),
                rng.choice(["", " c/c", " o.c.", " crs", " centres", " (typ.)"]),
            ]
        )
        meant = Hoops(metric(diameter), spacing, legs and Legs(legs, legs), ends)
        assert canonical(read(rng.choice(METRIC_CODES), "ties", typed)) == canonical(meant), typed


PIECES = [
    *("4", "8", "12", "16", "20", "25", "150", "450", "0", "1/2", "9" * 400, "٣", "²", "ſ", "İ"),
    *("T", "H", "Ø", "#", "mm", "in", '"', "dia", "nos", "L", "x", "-", "/", "@", "+", ",", "(", ")", ".", " ", " "),
    *("sq", "rest", "c/c", "bundles of ", "bars", "corners", "Fe", "M", "C", "Grade", "A615", "fck", "=", "“", "”"),
]


@pytest.mark.parametrize("key", ["bars", "ties", "spiral", "section", "cover", "concrete", "steel", "code"])
def test_any_jumble_is_read_or_refused_and_no_number_is_dropped(key):
    rng = random.Random(3)
    for _ in range(4 * ROUNDS):
        typed = "".join(rng.choices(PIECES, k=rng.randint(1, 7)))
        try:
            value = read(rng.choice(CODES), key, typed)
        except InputError as fault:
            assert fault.problems[0].message.endswith((".", "?")), typed
            continue
        if key == "bars" and not re.search(r'[/.,+"#²]|in|bundle|M', typed):
            diameters = [size.diameter for size in all_sizes(value)]
            assert sorted(map(int, re.findall("[0-9]+", typed))) == sorted([value.count, *diameters]), typed
