"""Clause 41: torsion, as an equivalent shear and an equivalent bending moment."""

from dataclasses import dataclass, replace

import numpy as np

from calcsheets.calc.expr import PI, Expr, Mask, Named, least, literal, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.codes.is456 import shear
from calcsheets.codes.is456.member import NOTATION, Member
from calcsheets.codes.is456.wording import labels
from calcsheets.model.column import AXES
from calcsheets.model.loads import Loads
from calcsheets.model.outlines import Circle
from calcsheets.steps.shear.check import Direction, directions_of
from calcsheets.steps.shear.demand import work_demand
from calcsheets.steps.shear.section import effective_legs
from calcsheets.steps.shear.torsion import (
    ClosedTie,
    check_threshold,
    closed_tie,
    state_torsion_design,
    torsion_to_check,
    work_equivalent_threshold,
    work_outside_perimeter,
    work_torsion_demand,
)
from calcsheets.steps.shear.torsion_bars import check_strength_with_torsion
from calcsheets.steps.strength.design_actions import WorstActions
from calcsheets.units import AREA, LENGTH, MM, MPA

# This multiplies √fck. It is the 0.33 √f′c of ACI 318M, with its φ of 0.75 and a cylinder strength of 0.8 fck.
_DESIGN_CRACKING_STRESS = 0.22

_TIES_TOO_WEAK = "the torsion and shear exceed the strength of the ties. They must be closer or heavier"


@dataclass(frozen=True)
class _TorsionBasis:
    """These inputs are common to every check of torsion."""

    member: Member
    loads: Loads
    grade: int
    tie: ClosedTie
    Tu: Named


def check_torsion(calc: Calc, member: Member, loads: Loads, worst: WorstActions | None = None) -> None:
    """Clause 41: check the threshold, and above it the section and the ties. With `worst`, check the moment too.

    The code has no threshold, so that of ACI 318 is used, with a design cracking stress of 0.22 √fck.
    """
    torsion = torsion_to_check(calc, member.column, loads)
    if torsion is None:
        return
    part = calc.part("torsion", "Torsion")
    Tu = work_torsion_demand(calc, torsion)
    formula = (_DESIGN_CRACKING_STRESS * sqrt(member.materials.fck.number_in(MPA))).taken_as(MPA)
    cracking = calc.step(labels.DESIGN_CRACKING_STRESS_IN_TORSION, "f_t", formula)
    perimeter = work_outside_perimeter(calc, member.column.section, "p", NOTATION.depth)
    threshold = work_equivalent_threshold(calc, loads, member.Ag, perimeter, cracking)
    tie = closed_tie(member.cage)
    grade = shear.shear_grade(member)
    exceeds = check_threshold(calc, Tu, threshold, "", can_be_reinforced=tie is not None and grade is not None)
    part.work_for(int(np.argmax(np.where(exceeds, Tu.value, -1))) if exceeds.any() else None)
    if tie is None or grade is None or not exceeds.any():
        return

    state_torsion_design(calc)
    if tie.is_round:
        calc.assume("Clause 41 is written for rectangles, so a circle of bars is taken as the square inscribed in it.")
    basis = _TorsionBasis(member, loads, grade, tie, Tu)
    needs_steel: Mask = np.False_
    # Both directions are checked even without shear, because the narrower side gives the larger equivalent shear.
    for direction in directions_of(member.column.section, shear.demands_of(member, loads)):
        part = calc.part(f"torsion-shear-{direction.name}".strip("-"), f"Torsion with shear{direction.along}")
        with calc.only(exceeds):
            needs_steel = needs_steel | (exceeds & _check_direction(calc, basis, direction))
        part.work_for(None)
    if not needs_steel.any():
        return
    part = calc.part("torsion-bars", "Reinforcement for torsion")
    with calc.only(needs_steel):
        _check_spacing(calc, basis)
    if worst is not None:
        _check_equivalent_moment(calc, basis, worst, needs_steel)
    part.work_for(None)


def _as_rectangle(tie: ClosedTie, sizes: tuple[float, float]) -> tuple[float, float]:
    """Return the sides of a rectangular tie, or of the square inscribed in a circular one."""
    return (sizes[0] / np.sqrt(2), sizes[1] / np.sqrt(2)) if tie.is_round else sizes


def _check_direction(calc: Calc, basis: _TorsionBasis, direction: Direction) -> Mask:
    """Clause 41.3.1: Ve = Vu + 1.6 Tu/b, and τve = Ve/(b d) ≤ τc,max.

    By clauses 41.3.2 and 41.3.3, the minimum ties of 26.5.1.6 are enough unless τve > δ τc. Return the loads that
    need more.
    """
    member = basis.member
    Vu = work_demand(calc, direction.demands)
    section = shear.work_section(calc, member, basis.loads, direction.axis)
    tau_c = shear.work_concrete_stress(calc, member, basis.loads, section, basis.grade)
    b = section.bw
    Ve = calc.step(labels.EQUIVALENT_SHEAR, "V_e", Vu + 1.6 * basis.Tu / b, "41.3.1", key=f"Ve{direction.suffix}")
    tau_ve = calc.step(labels.EQUIVALENT_NOMINAL_SHEAR_STRESS, "τ_ve", Ve / (b * section.d), "41.3.1")
    within = tau_ve <= shear.work_max_stress(calc, basis.grade)
    label = labels.EQUIVALENT_SHEAR_STRESS.format(along=direction.along)
    reason = "the equivalent shear stress exceeds what any ties could carry. It needs a larger section"
    load = calc.check("torsion", label, within, "41.3.1", reason, is_strength=True).load

    needs_steel = calc.decide(labels.REINFORCEMENT_FOR_TORSION, tau_ve > tau_c, "needed", "the minimum", "41.3.2")
    legs = named("n", effective_legs(member.cage, member.hoops, direction.axis))
    enough = legs * named("A_tie", member.hoops.size.area, AREA) >= shear.minimum_tie_area(member, b)
    label = labels.MINIMUM_TRANSVERSE_REINFORCEMENT_FOR_TORSION.format(along=direction.along)
    reason = "the ties have less than the minimum area for torsion"
    calc.check(member.tie_check_id, label, enough, "26.5.1.6", reason, prefer=load)

    with calc.only(needs_steel):
        _check_closed_tie(calc, basis, direction, Vu)
        _check_total_tie_area(calc, basis, direction, tau_ve - tau_c, b)
    return needs_steel


def _check_closed_tie(calc: Calc, basis: _TorsionBasis, direction: Direction, Vu: Named) -> None:
    """Clause 41.4.3: Asv = Tu sv/(b1 d1 0.87 fy) + Vu sv/(2.5 d1 0.87 fy), in the two legs of the outer tie."""
    member = basis.member
    sides = _as_rectangle(basis.tie, basis.tie.between_bars)
    width, depth = sides if direction.axis == "x" else sides[::-1]
    b1 = calc.given(labels.WIDTH_BETWEEN_THE_CORNER_BARS, named("b_1", width, LENGTH))
    d1 = calc.given(labels.DEPTH_BETWEEN_THE_CORNER_BARS, named("d_1", depth, LENGTH))
    sv = named("s_v", member.hoops.spacing, LENGTH)
    formula = (basis.Tu / (b1 * d1) + Vu / (2.5 * d1)) * sv / (0.87 * shear.tie_strength(member))
    key = f"Asv{direction.suffix}"
    needed = calc.step(labels.AREA_OF_THE_TWO_OUTER_LEGS_NEEDED, "A_sv,req", formula, "41.4.3", key=key)
    provided = 2 * named("A_tie", member.hoops.size.area, AREA)
    label = labels.CLOSED_TIES_FOR_TORSION.format(along=direction.along)
    calc.check("torsion", label, needed <= provided, "41.4.3", _TIES_TOO_WEAK, is_strength=True)


def _check_total_tie_area(calc: Calc, basis: _TorsionBasis, direction: Direction, excess: Expr, b: Named) -> None:
    """Clause 41.4.3: all the legs together have an area of at least (τve − τc) b sv/(0.87 fy).

    `excess` is τve − τc. A circular tie counts with π/4 of its area.
    """
    member = basis.member
    sv = named("s_v", member.hoops.spacing, LENGTH)
    formula = excess * b * sv / (0.87 * shear.tie_strength(member))
    needed = calc.step(labels.TOTAL_AREA_OF_LEGS_NEEDED, "A_sv,tot", formula, "41.4.3")
    legs = named("n", effective_legs(member.cage, member.hoops, direction.axis))
    leg = named("A_tie", member.hoops.size.area, AREA)
    provided = PI / 4 * legs * leg if basis.tie.is_round else legs * leg
    label = labels.TIES_FOR_EQUIVALENT_SHEAR.format(along=direction.along)
    calc.check("torsion", label, needed <= provided, "41.4.3", _TIES_TOO_WEAK, is_strength=True)


def _check_spacing(calc: Calc, basis: _TorsionBasis) -> None:
    """Clause 26.5.1.7(a): sv ≤ min(x1, (x1 + y1)/4, 300 mm), for a tie with short side x1 and long side y1."""
    ref = "26.5.1.7(a)"
    member = basis.member
    short, long = sorted(_as_rectangle(basis.tie, basis.tie.centreline))
    x1 = calc.given(labels.SHORT_SIDE_OF_THE_TIE, named("x_1", short, LENGTH))
    y1 = calc.given(labels.LONG_SIDE_OF_THE_TIE, named("y_1", long, LENGTH))
    s_max = calc.step(labels.MAXIMUM_SPACING_FOR_TORSION, "s_max", least(x1, (x1 + y1) / 4, literal(300, MM)), ref)
    within = named("s_v", member.hoops.spacing, LENGTH) <= s_max
    reason = "the ties are too far apart to resist torsion"
    calc.check(member.tie_check_id, labels.SPACING_FOR_TORSION, within, ref, reason)


def _check_equivalent_moment(calc: Calc, basis: _TorsionBasis, worst: WorstActions, applies: Mask) -> None:
    """Clause 41.4.2: Me = Mu ± Mt, with Mt = Tu (1 + D/b)/1.7."""
    calc.assume(
        "The moment $M_t$ from torsion is added to the design moment about one axis at a time, with either sign."
    )
    member = basis.member
    locations = []
    for axis in AXES:
        b, depth = member.sides(axis)
        aspect = literal(1) if isinstance(member.column.section, Circle) else depth / b
        with calc.only(applies):
            label = labels.MOMENT_FROM_TORSION_ABOUT.format(axis=axis)
            Mt = calc.step(label, f"M_t{axis}", basis.Tu * (1 + aspect) / 1.7, "41.4.2", key=f"Mt_{axis}")
        for location in worst.candidates:
            for added in (Mt, -Mt):
                if axis == "x":
                    locations.append(replace(location, Mx=location.Mx + added))
                else:
                    locations.append(replace(location, My=location.My + added))
    check_strength_with_torsion(calc, worst.surface, worst, locations, applies, "41.4.2")
