"""The figures of a calculation, by the names under which they are printed."""

from math import inf

import numpy as np
from pytest import approx

from calcsheets.calc.record import Check, Decision, Note, Step
from calcsheets.calc.tables import Table

from support.sheets import compute, items


def worked(folder, **keys):
    page = compute(folder, **keys)
    assert page.result()["errors"] == []
    return page.calc


def assert_figures(calc, wanted):
    """Compare the first figure of each name with `wanted`, in which None means that it must not be worked.

    A step is found by its symbol. A check's ratio and a decision are found by the label's name or its title, and what
    a decision compares with is found under 'name: limit'.
    """
    found = {}
    for item, when in (each for part in calc.parts for each in part.items if np.any(each[1])):
        match item:
            case Step():
                values = {item.result.symbol: item.result.value}
            case Check():
                values = dict.fromkeys((item.label.name, item.title), inf if item.ratio is None else item.ratio)
            case Decision():
                names = (item.label.name, item.title)
                values = dict.fromkeys(names, item.condition.holds)
                values |= {f"{name}: limit": item.condition.right.value for name in names}
            case _:
                continue
        found = {key: np.ravel(each)[np.argmax(when) % np.size(each)] for key, each in values.items()} | found
    expected = {key: each if each is None else approx(float(each)) for key, each in wanted.items()}
    assert {key: float(found[key]) if key in found else None for key in wanted} == expected


def said(calc):
    return " ".join([*calc.warnings, *calc.not_checked, *calc.assumptions, *(each.text for each in items(calc, Note))])


def shear_ratios(calc):
    """As the last table prints them, by load."""
    return next(each.cells for each in items(calc, Table)[-1].columns if "shear" in each.heading.lower())


def load(P, **others):
    """In kN and kN·m. A pair is the top and the bottom."""
    words = {key: f"{each} kN{'-m' * (key[0] == 'M')}" for key, each in ({"P": P} | others).items()}
    words |= {key: "{{top: {} kN-m, bottom: {} kN-m}}".format(*each) for key, each in others.items() if np.ndim(each)}
    return {"factored": f"{{U: {{{', '.join(f'{key}: {each}' for key, each in words.items())}}}}}"}


def bars_at(size, *points):
    return f"{{size: {size} mm, at: {[*map(list, points)]}, unit: mm}}"


MIXED = f"[{bars_at(12, (-150, 150), (150, 150))}, {bars_at(20, (-150, -150), (150, -150))}]"
