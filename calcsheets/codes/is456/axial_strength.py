"""Clauses 25.4 and 39.3: the minimum eccentricity, and the strength of a short column under axial load."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from calcsheets.calc.expr import Named, greatest, literal
from calcsheets.calc.record import Calc
from calcsheets.codes.is456.member import Member
from calcsheets.codes.is456.spiral import HELIX_FACTOR
from calcsheets.codes.is456.wording import labels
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
        label = labels.LEAST_ECCENTRICITY_ABOUT.format(axis=axis)
        eccentricities[axis] = calc.step(label, f"e_min,{axis}", formula, "25.4", key=f"emin_{axis}")
    return eccentricities


def work_axial_formula(
    calc: Calc, member: Member, loads: Loads, eccentricities: dict[str, Named], *, is_short: bool, has_helix: bool
) -> AxialFormula:
    """Clause 39.3: Pu = 0.4 fck Ac + 0.67 fy Asc. Clause 39.4 multiplies it by 1.05 for a helix that conforms.

    The formula decides only loads of pure compression, on a short column with symmetric bars and emin ≤ 0.05 D.
    """
    materials = member.materials
    concrete = calc.step(labels.SHARE_OF_THE_CONCRETE, "P_c", 0.4 * materials.fck * member.Ac, "39.3")
    steel = calc.step(labels.SHARE_OF_THE_STEEL, "P_s", 0.67 * materials.fy * member.Asc, "39.3")
    capacity = calc.step(labels.AXIAL_STRENGTH, "P_R,ax", concrete + steel, "39.3", key="Pu_axial")
    if has_helix:
        capacity = calc.step(labels.WITH_THE_HELIX, "P_R,hel", HELIX_FACTOR * capacity, "39.4", key="Pu_axial")

    obstacles = []
    for axis, e_min in eccentricities.items():
        small = e_min <= 0.05 * member.work_depth(calc.scratch(), axis)
        if not calc.decide(labels.CONDITION_ABOUT.format(axis=axis), small, "met", "not met", "39.3"):
            obstacles.append(f"the least eccentricity about {axis} is too large")
    if not is_short:
        obstacles.append("the column is slender")
    if not member.section.is_doubly_symmetric:
        obstacles.append("the bars are not symmetric about both axes")
    is_axial = _is_pure_compression(member, loads)
    if not is_axial.any():
        obstacles.append("no load is pure compression")
    _state_which_decides(calc, obstacles, is_axial)
    return AxialFormula(capacity, is_axial & (not obstacles))


def _is_pure_compression(member: Member, loads: Loads) -> NDArray[np.bool_]:
    """Return the loads that compress the column with no moment, shear, torsion or load between the ends."""
    others = np.vstack([rows for each in loads.about.values() for rows in (each.moment, each.shear)])
    if loads.torsion is not None:
        others = np.vstack([others, loads.torsion])
    return (loads.P > 0) & ~others.any(axis=0) & (not member.column.transverse_load)


def _state_which_decides(calc: Calc, obstacles: list[str], is_axial: NDArray[np.bool_]) -> None:
    if obstacles:
        calc.note(f"This formula does not apply, as {'; '.join(obstacles)}. Strain compatibility decides.")
    elif is_axial.all():
        calc.note("Every load is pure compression, so this formula decides. It allows for the least eccentricity.")
    else:
        calc.note("This formula decides the loads of pure compression, and strain compatibility the rest.")
