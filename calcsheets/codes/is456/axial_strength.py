"""Clauses 25.4 and 39.3: the minimum eccentricity, and the strength of a short column under axial load."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from calcsheets.calc.expr import Named, greatest, literal
from calcsheets.calc.record import Calc
from calcsheets.codes.is456.member import Member
from calcsheets.codes.is456.spiral import HELIX_FACTOR
from calcsheets.codes.is456.wording import labels, sentences
from calcsheets.model.column import AXES
from calcsheets.model.loads import Loads
from calcsheets.units import MM


@dataclass(frozen=True)
class AxialFormula:
    """This is the strength by clause 39.3, with the loads that it decides."""

    capacity: Named
    decides: NDArray[np.bool_]


def work_eccentricities(calc: Calc, member: Member) -> dict[str, Named]:
    """Clause 25.4: emin = l/500 + D/30 ≥ 20 mm, about each axis, where l is the unsupported length."""
    eccentricities = {}
    for axis in AXES:
        _, D = member.sides(axis)
        formula = greatest(member.length(axis) / 500 + D / 30, literal(20, MM))
        label = labels.MINIMUM_ECCENTRICITY.format(axis=axis)
        eccentricities[axis] = calc.step(label, f"e_min,{axis}", formula, "25.4", key=f"emin_{axis}")
    return eccentricities


def work_axial_formula(
    calc: Calc, member: Member, loads: Loads, eccentricities: dict[str, Named], *, is_short: bool, has_helix: bool
) -> AxialFormula:
    """Clause 39.3: Pu = 0.4 fck Ac + 0.67 fy Asc. Clause 39.4 multiplies it by 1.05 for a helix that conforms.

    The formula decides only loads of pure compression, on a short column with symmetric bars and emin ≤ 0.05 D.
    """
    is_axial = _is_pure_compression(member, loads)
    is_eligible = is_axial.any() and is_short and member.section.is_doubly_symmetric
    # Programs can read the capacity of any column, but it is printed only where it could decide a load.
    capacity = _work_capacity(calc if is_eligible else calc.scratch(), member, has_helix=has_helix)
    calc.publish("Pu_axial", capacity)
    if is_eligible and _is_eccentricity_small(calc, member, eccentricities):
        calc.note(sentences.AXIAL_FORMULA_DECIDES if is_axial.all() else sentences.AXIAL_FORMULA_DECIDES_SOME)
        return AxialFormula(capacity, is_axial)
    if is_axial.any():
        cause = sentences.ECCENTRICITY_TOO_LARGE
        if not is_eligible:
            cause = sentences.SECTION_IS_UNSYMMETRIC if is_short else sentences.COLUMN_IS_SLENDER
        calc.note(sentences.AXIAL_FORMULA_DOES_NOT_APPLY.format(cause=cause))
    return AxialFormula(capacity, np.zeros_like(is_axial))


def _work_capacity(calc: Calc, member: Member, *, has_helix: bool) -> Named:
    """Clauses 39.3 and 39.4: return the axial load capacity."""
    formula = 0.4 * member.materials.fck * member.Ac + 0.67 * member.materials.fy * member.Asc
    capacity = calc.step(labels.AXIAL_LOAD_CAPACITY, "P_uR,ax", formula, "39.3")
    if has_helix:
        return calc.step(labels.CAPACITY_WITH_HELICAL_REINFORCEMENT, "P_uR,hel", HELIX_FACTOR * capacity, "39.4")
    return capacity


def _is_eccentricity_small(calc: Calc, member: Member, eccentricities: dict[str, Named]) -> bool:
    """Clause 39.3: record whether emin ≤ 0.05 D about each axis, and return whether both are."""
    are_small = []
    for axis, e_min in eccentricities.items():
        small = e_min <= 0.05 * member.work_depth(calc.scratch(), axis)
        label = labels.ECCENTRICITY_LIMIT.format(axis=axis)
        are_small.append(calc.decide(label, small, sentences.SATISFIED, sentences.NOT_SATISFIED, "39.3"))
    return all(are_small)


def _is_pure_compression(member: Member, loads: Loads) -> NDArray[np.bool_]:
    """Return the loads that compress the column with no moment, shear, torsion or load between the ends."""
    others = np.vstack([rows for each in loads.about.values() for rows in (each.moment, each.shear)])
    if loads.torsion is not None:
        others = np.vstack([others, loads.torsion])
    return (loads.P > 0) & ~others.any(axis=0) & (not member.column.transverse_load)
