"""This module calculates the area and moments of inertia of a polygon from the coordinates of its corners."""

from functools import lru_cache

import numpy as np

from calcsheets.calc.expr import Expr, Named, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.calc.tables import Numbers, Table, Words
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.steps.wording import section as words
from calcsheets.units import LENGTH


@lru_cache(maxsize=1)  # Automatic design asks for the same section in every trial.
def _terms(section: PolygonSection) -> dict[str, Expr]:
    """Return each corner's terms in the shoelace formulas. A prime marks the next corner on the same ring.

    q = x y′ − x′ y
    qx = q (y² + y y′ + y′²)
    qy = q (x² + x x′ + x′²)
    qxy = q (x y′ + 2 x y + 2 x′ y′ + x′ y)
    """
    corners = np.vstack(section.rings)
    next_corners = np.vstack([np.roll(ring, -1, axis=0) for ring in section.rings])
    x, y, x_next, y_next = (named("", values, LENGTH) for values in (*corners.T, *next_corners.T))
    q = x * y_next - x_next * y
    return {
        "x": x,
        "y": y,
        "q": q,
        "q_x": q * (y**2 + y * y_next + y_next**2),
        "q_y": q * (x**2 + x * x_next + x_next**2),
        "q_xy": q * (x * y_next + 2 * x * y + 2 * x_next * y_next + x_next * y),
    }


def _in_own_axes(calc: Calc, symbol: str) -> str:
    """Return a symbol such as q_xy with the code's names for the axes."""
    return "".join(map(calc.axis, symbol))


def _sum(section: PolygonSection, name: str, symbol: str = "") -> Named:
    terms = _terms(section)[name]
    return named(f"Σ {symbol or name}", terms.value.sum(), terms.dimension)


def polygon_area(section: PolygonSection) -> Expr:
    """Return A = Σq/2."""
    return _sum(section, "q") / 2


def polygon_inertia(section: PolygonSection, axis: str, subscript: str = "") -> Expr:
    """Return Ix = Σqx/12 or Iy = Σqy/12, about the centroid. `subscript` is the code's name for the axis."""
    return _sum(section, f"q_{axis}", f"q_{subscript or axis}") / 12


def is_skew(section: PolygonSection) -> bool:
    """Return whether the principal axes differ from x and y, which is so if the product of inertia is not zero."""
    return bool(abs(_sum(section, "q_xy").value) > 1e-6 * _sum(section, "q_x").value)


def least_principal(about_x: Expr, about_y: Expr, product: Expr) -> Expr:
    """Return the minimum principal moment of inertia, Imin = (Ix + Iy)/2 − √(((Ix − Iy)/2)² + Ixy²)."""
    return (about_x + about_y) / 2 - sqrt(((about_x - about_y) / 2) ** 2 + product**2)


def work_least_inertia(calc: Calc, section: PolygonSection) -> Named:
    """Record Ix, Iy and Ixy = Σqxy/24, and return the minimum principal moment of inertia."""
    about_x, about_y = (
        calc.step(words.INERTIA_ABOUT.format(axis=axis), f"I_{name}", polygon_inertia(section, axis, name))
        for axis, name in (("x", calc.axis("x")), ("y", calc.axis("y")))
    )
    formula = _sum(section, "q_xy", _in_own_axes(calc, "q_xy")) / 24
    product = calc.step(words.PRODUCT_OF_INERTIA, _in_own_axes(calc, "I_xy"), formula)
    return calc.step(words.MINIMUM_PRINCIPAL_INERTIA, "I_min", least_principal(about_x, about_y, product))


def tabulate_corners(calc: Calc, section: PolygonSection) -> None:
    """Define the sums over the corners in the working, and list their terms in the appendix."""
    calc.note(words.CORNER_SUMS)
    across, up = (calc.text(named("", each, LENGTH)) for each in section.origin.round(6) + 0.0)
    boundaries = [
        calc.say(words.OPENING.format(number=number) if number else words.OUTER_FACE)
        for number, ring in enumerate(section.rings)
        for _ in ring
    ]
    columns = [
        Numbers(f"${_in_own_axes(calc, name)}$", terms, summed="q" in name, figures=5)
        for name, terms in _terms(section).items()
    ]
    caption = calc.say(words.SECTION_CORNERS.format(across=across, up=up))
    calc.add(Table("corners", caption, [Words(calc.say(words.BOUNDARY), boundaries), *columns], in_appendix=True))
