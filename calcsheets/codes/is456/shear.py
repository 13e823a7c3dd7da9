"""Clause 40: shear, which the concrete and the ties resist together."""

from bisect import bisect_right

import numpy as np

from calcsheets.calc.expr import PI, Expr, Named, greatest, least, literal, named
from calcsheets.calc.record import Calc
from calcsheets.codes.is456.member import NOTATION, Member
from calcsheets.codes.is456.wording import labels
from calcsheets.model.column import AXES
from calcsheets.model.loads import Loads
from calcsheets.model.outlines import Circle
from calcsheets.steps.branching import either
from calcsheets.steps.shear.check import (
    BORROWED_INTERACTION,
    Direction,
    check_directions,
    fail_unverified_shear,
    shear_ratios,
)
from calcsheets.steps.shear.demand import ShearDemand, Shears, shear_demand
from calcsheets.steps.shear.section import ShearSection, work_inscribed_square, work_leg_area, work_shear_section
from calcsheets.units import AREA, FORCE, LENGTH, MM, MPA, STRESS

# Table 19: τc in MPa, by grade and by percentage of tension reinforcement
STEEL_PERCENTAGES = (0.15, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3)
SHEAR_STRENGTHS = {
    15: (0.28, 0.35, 0.46, 0.54, 0.60, 0.64, 0.68, 0.71, 0.71, 0.71, 0.71, 0.71, 0.71),
    20: (0.28, 0.36, 0.48, 0.56, 0.62, 0.67, 0.72, 0.75, 0.79, 0.81, 0.82, 0.82, 0.82),
    25: (0.29, 0.36, 0.49, 0.57, 0.64, 0.70, 0.74, 0.78, 0.82, 0.85, 0.88, 0.90, 0.92),
    30: (0.29, 0.37, 0.50, 0.59, 0.66, 0.71, 0.76, 0.80, 0.84, 0.88, 0.91, 0.94, 0.96),
    35: (0.29, 0.37, 0.50, 0.59, 0.67, 0.73, 0.78, 0.82, 0.86, 0.90, 0.93, 0.96, 0.99),
    40: (0.30, 0.38, 0.51, 0.60, 0.68, 0.74, 0.79, 0.84, 0.88, 0.92, 0.95, 0.98, 1.01),
}
# Table 20: τc,max in MPa, by grade
MAXIMUM_SHEAR_STRESSES = {15: 2.5, 20: 2.8, 25: 3.1, 30: 3.5, 35: 3.7, 40: 4.0}


def tabulated_grade(fck: float, grades: list[int]) -> int | None:
    """Return the highest of these grades that does not exceed fck, or None if all do."""
    place = bisect_right(grades, round(fck, 9))
    return grades[place - 1] if place else None


def shear_grade(member: Member) -> int | None:
    """Return the grade at which Tables 19 and 20 are entered, or None for concrete below M15."""
    return tabulated_grade(member.materials.fck.value, [*SHEAR_STRENGTHS])


def demands_of(member: Member, loads: Loads) -> dict[str, ShearDemand]:
    """Return Vu for bending about each axis."""
    return {axis: shear_demand(member.column, loads, axis, np.ones(len(loads)), f"ℓ_{axis}") for axis in AXES}


def check_shear(calc: Calc, member: Member, loads: Loads) -> Shears:
    """Clause 40: check each direction, and then both together."""
    grade = shear_grade(member)

    def check(calc: Calc, direction: Direction, Vu: Named) -> Expr | None:
        if grade is None:
            fail_unverified_shear(calc, direction, Vu, "the code gives no shear strength for concrete below M15")
            return None
        return _check_direction(calc, member, loads, direction, grade, Vu)

    results = check_directions(calc, member.column.section, demands_of(member, loads), check)
    return shear_ratios(calc, results, BORROWED_INTERACTION)


def work_section(calc: Calc, member: Member, loads: Loads, axis: str) -> ShearSection:
    """Return b, d and As for clause 40.1. The code has no rule for a circle, which is taken as its inscribed square."""
    if isinstance(member.column.section, Circle):
        return work_inscribed_square(calc, member.cage)
    return work_shear_section(calc, member.cage, loads, axis, NOTATION.depth)


def work_concrete_stress(
    calc: Calc, member: Member, loads: Loads, section: ShearSection, grade: int, key: str = ""
) -> Expr:
    """Table 19 and clause 40.2.2: return δ τc, with δ = 1 + 3 Pu/(Ag fck) ≤ 1.5. Under axial tension δ is zero."""
    As = calc.given(labels.THEIR_AREA, named("A_s", section.As, AREA))
    tau_c = _work_design_shear_strength(calc, grade, 100 * As / (section.bw * section.d), key)
    Pu = named("P_u", loads.P, FORCE)

    def in_compression() -> Named:
        """Clause 40.2.2: δ = 1 + 3 Pu/(Ag fck) ≤ 1.5."""
        formula = least(1 + 3 * Pu / (member.Ag * member.materials.fck), 1.5)
        return calc.step(labels.GAIN_FROM_COMPRESSION, "δ", formula, "40.2.2")

    def in_tension() -> Named:
        """Take δ = 0, because clause 40.2.2 covers only compression."""
        return calc.step(labels.FACTOR_UNDER_AXIAL_TENSION, "δ", 0)

    if (loads.P < 0).any():
        calc.assume("The code has no rule for shear under axial tension, so the ties alone are taken to resist it.")
    return either(calc, Pu >= 0, in_compression, in_tension) * tau_c


def work_max_stress(calc: Calc, grade: int) -> Named:
    """Clause 40.2.3, Table 20: return τc,max, which the shear stress may not exceed even with ties."""
    tau_c_max = named("τ_c,max", MAXIMUM_SHEAR_STRESSES[grade], STRESS)
    return calc.given(labels.GREATEST_STRESS.format(grade=grade), tau_c_max, "Table 20")


def tie_strength(member: Member) -> Expr:
    """Clause 40.4: the yield strength of shear reinforcement is taken as at most 415 MPa."""
    return least(member.materials.fyt, literal(415, MPA))


def minimum_tie_area(member: Member, b: Named) -> Expr:
    """Clause 26.5.1.6: Asv ≥ 0.4 b sv / (0.87 fy)."""
    return literal(0.4, MPA) * b * named("s_v", member.hoops.spacing, LENGTH) / (0.87 * tie_strength(member))


def _check_direction(calc: Calc, member: Member, loads: Loads, direction: Direction, grade: int, Vu: Named) -> Expr:
    """Clauses 40.1, 40.2 and 40.4: Vu ≤ min(δ τc b d + Vus, τc,max b d), where Vus = 0.87 fy Asv d/sv.

    A circular tie counts with π/4 of its area. Return Vu over the strength.
    """
    suffix = direction.suffix
    section = work_section(calc, member, loads, direction.axis)
    b = section.bw
    d = section.d
    calc.step(labels.NOMINAL_STRESS, "τ_v", Vu / (b * d), "40.1")
    stress = work_concrete_stress(calc, member, loads, section, grade, key=f"tau_c{suffix}")
    Vc = calc.step(labels.CONCRETE, "V_c", stress * b * d, "40.2.2", key=f"Vc{suffix}")
    Asv = work_leg_area(calc, member.cage, member.hoops, direction.axis, "A_sv")
    effective = Asv
    if member.cage.has_round_hoop:
        effective = calc.step(labels.A_ROUND_TIE_ALONG_THE_SHEAR, "A_sv,ef", PI / 4 * Asv)
    sv = named("s_v", member.hoops.spacing, LENGTH)
    Vus = calc.step(labels.TIES, "V_us", 0.87 * tie_strength(member) * effective * d / sv, "40.4", key=f"Vs{suffix}")
    tau_c_max = work_max_stress(calc, grade)
    formula = least(Vc + Vus, tau_c_max * b * d)
    strength = calc.step(labels.DESIGN_STRENGTH, f"V_R{direction.name}", formula, "40.2.3", key=f"VR{suffix}")
    calc.publish(f"Vu{suffix}", Vu)
    reason = "the shear exceeds the strength. It needs closer or heavier ties"
    if (Vu > tau_c_max * b * d).holds.any():
        reason = "the shear stress exceeds what any ties could carry. It needs a larger section"
    load = calc.check("shear", labels.SHEAR.format(along=direction.along), Vu <= strength, "40.1", reason).load
    with calc.only(calc.decide(labels.TIES_FOR_SHEAR, Vu > Vc, "needed", "not needed", "40.4")):
        _check_tie_detailing(calc, member, section, direction, Asv, load)
    return Vu / strength


def _check_tie_detailing(
    calc: Calc, member: Member, section: ShearSection, direction: Direction, Asv: Expr, load: int | None
) -> None:
    """Clauses 26.5.1.6 and 26.5.1.5: Asv ≥ 0.4 b sv/(0.87 fy), and sv ≤ min(0.75 d, 300 mm)."""
    enough = Asv >= minimum_tie_area(member, section.bw)
    label = labels.LEAST_SHEAR_STEEL.format(along=direction.along)
    reason = "the shear calls for more area of ties"
    calc.check(member.tie_check_id, label, enough, "26.5.1.6", reason, prefer=load)

    within = named("s_v", member.hoops.spacing, LENGTH) <= least(0.75 * section.d, literal(300, MM))
    label = labels.SPACING_FOR_SHEAR.format(along=direction.along)
    reason = "the ties are too far apart to carry shear"
    calc.check(member.tie_check_id, label, within, "26.5.1.5", reason, prefer=load)


def _work_design_shear_strength(calc: Calc, grade: int, percentage: Expr, key: str) -> Named:
    """Clause 40.2.1, Table 19: interpolate τc linearly in pt = 100 As/(b d), which is taken from 0.15 to 3."""
    limited = least(greatest(percentage, STEEL_PERCENTAGES[0]), STEEL_PERCENTAGES[-1])
    is_within = ((percentage >= STEEL_PERCENTAGES[0]).holds & (percentage <= STEEL_PERCENTAGES[-1]).holds).all()
    pt = calc.step(labels.TENSION_STEEL_IN_PERCENT, "p_t", percentage if is_within else limited, "Table 19")
    row = np.clip(np.searchsorted(STEEL_PERCENTAGES, pt.value), 1, len(STEEL_PERCENTAGES) - 1)
    p1 = named("p_1", np.take(STEEL_PERCENTAGES, row - 1))
    p2 = named("p_2", np.take(STEEL_PERCENTAGES, row))
    tau_1 = named("τ_1", np.take(SHEAR_STRENGTHS[grade], row - 1), STRESS)
    tau_2 = named("τ_2", np.take(SHEAR_STRENGTHS[grade], row), STRESS)
    formula = tau_1 + (tau_2 - tau_1) * ((pt - p1) / (p2 - p1))
    return calc.step(labels.SHEAR_STRENGTH.format(grade=grade), "τ_c", formula, "Table 19", key=key)
