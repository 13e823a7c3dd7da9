"""This module calculates the area and moments of inertia of a polygon from the coordinates of its corners."""

from functools import lru_cache

import numpy as np

from calcsheets.calc.expr import Expr, Named, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.calc.tables import Numbers, Table, Words
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.steps.wording import labels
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


def _sum(section: PolygonSection, name: str) -> Named:
    terms = _terms(section)[name]
    return named(f"Σ {name}", terms.value.sum(), terms.dimension)


def polygon_area(section: PolygonSection) -> Expr:
    """Return A = Σq/2."""
    return _sum(section, "q") / 2


def polygon_inertia(section: PolygonSection, axis: str) -> Expr:
    """Return Ix = Σqx/12 or Iy = Σqy/12, about the centroid."""
    return _sum(section, f"q_{axis}") / 12


def is_skew(section: PolygonSection) -> bool:
    """Return whether the principal axes differ from x and y, which is so if the product of inertia is not zero."""
    return bool(abs(_sum(section, "q_xy").value) > 1e-6 * _sum(section, "q_x").value)


def least_principal(about_x: Expr, about_y: Expr, product: Expr) -> Expr:
    """Return the minimum principal moment of inertia, Imin = (Ix + Iy)/2 − √(((Ix − Iy)/2)² + Ixy²)."""
    return (about_x + about_y) / 2 - sqrt(((about_x - about_y) / 2) ** 2 + product**2)


def work_least_inertia(calc: Calc, section: PolygonSection) -> Named:
    """Record Ix, Iy and Ixy = Σqxy/24, and return the minimum principal moment of inertia."""
    about_x = calc.step(labels.INERTIA_ABOUT.format(axis="x"), "I_x", polygon_inertia(section, "x"))
    about_y = calc.step(labels.INERTIA_ABOUT.format(axis="y"), "I_y", polygon_inertia(section, "y"))
    product = calc.step(labels.PRODUCT_OF_INERTIA, "I_xy", _sum(section, "q_xy") / 24)
    return calc.step(labels.LEAST_PRINCIPAL_INERTIA, "I_min", least_principal(about_x, about_y, product))


def tabulate_corners(calc: Calc, section: PolygonSection) -> None:
    x, y = (calc.text(named("", each, LENGTH)) for each in section.origin.round(6) + 0.0)
    caption = (
        f"Corners, from the centroid, which is at ({x}, {y}) in the sheet's coordinates. With a prime for the next "
        "corner, $q$ = $x y$′ − $x$′$y$; $q_x$ = $q$($y$² + $y y$′ + $y$′²), and $q_y$ likewise; "
        "$q_xy$ = $q$($x y$′ + 2$x y$ + 2$x$′$y$′ + $x$′$y$)."
    )
    names = [f"hole {number}" if number else "outline" for number, ring in enumerate(section.rings) for _ in ring]
    columns = [Numbers(f"${name}$", terms, summed="q" in name, figures=5) for name, terms in _terms(section).items()]
    calc.add(Table("corners", caption, [Words("Of", names), *columns]))
