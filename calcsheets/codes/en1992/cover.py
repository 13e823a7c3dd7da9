"""Clause 4.4.1: the nominal cover, for bond and for durability."""

from calcsheets.calc.expr import Expr, Named, greatest, literal, named
from calcsheets.calc.record import Calc
from calcsheets.codes.en1992.national_annex import NationalAnnex, Parameter
from calcsheets.codes.en1992.wording import parameters, reinforcement
from calcsheets.model.bars import all_sizes
from calcsheets.model.column import Column
from calcsheets.units import LENGTH, MM

DEFAULT_EXPOSURE = "XC1"
DEFAULT_AGGREGATE = 20.0  # mm
# Table 4.4N: cmin,dur in mm, for structural class S4
DURABLE_COVERS = {
    "X0": 10,
    "XC1": 15,
    "XC2": 25,
    "XC3": 25,
    "XC4": 30,
    "XD1": 35,
    "XD2": 40,
    "XD3": 45,
    "XS1": 35,
    "XS2": 40,
    "XS3": 45,
}


def aggregate_of(column: Column) -> Named:
    return named("d_g", column.concrete.aggregate or DEFAULT_AGGREGATE, LENGTH)


def _given_cover(column: Column) -> float | None:
    return column.options.get("national", {}).get("c_min_dur")


def warn_of_thin_cover(calc: Calc, column: Column) -> None:
    """Warn if the sheet's cmin,dur is below that of Table 4.4N.

    A whole book can inherit one value, and a harsher exposure class on one sheet would then have no effect.
    """
    given = _given_cover(column)
    exposure = column.exposure or DEFAULT_EXPOSURE
    if given and given < DURABLE_COVERS[exposure]:
        recommended = DURABLE_COVERS[exposure]
        calc.warn(
            reinforcement.REDUCED_DURABLE_COVER.format(specified=given, recommended=recommended, exposure=exposure)
        )


def nominal_cover(column: Column, ndp: NationalAnnex, diameter: Named) -> Expr:
    """Clause 4.4.1, Eq. (4.1) and (4.2): cnom = max(cmin,b, cmin,dur, 10 mm) + Δcdev.

    By Table 4.2, cmin,b is the diameter of the bar or link, plus 5 mm if the aggregate is larger than 32 mm.
    """
    exposure = column.exposure or DEFAULT_EXPOSURE
    parameter = Parameter("c_min,dur", "Table 4.4N", DURABLE_COVERS[exposure], 10, 100, LENGTH)
    c_min_dur = ndp.take("c_min_dur", parameter, parameters.DURABLE_COVER.format(exposure=exposure))
    c_min_b: Expr = diameter
    if (aggregate_of(column) > literal(32, MM)).holds:
        c_min_b = diameter + literal(5, MM)
    return greatest(c_min_b, c_min_dur, literal(10, MM)) + ndp["delta_c_dev"]


def default_cover(column: Column, ndp: NationalAnnex) -> Expr:
    """Clause 4.4.1: return cnom for the largest bar. It is applied to the links, and so suits both."""
    largest = max(size.diameter for size in all_sizes(column.bars))
    return nominal_cover(column, ndp, named("Ø", largest, LENGTH))
