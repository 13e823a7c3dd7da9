"""Clause 6.1 gives the resistance by strain compatibility. Clause 5.8.9 is worked beside it, for information."""

from collections.abc import Mapping

import numpy as np

from calcsheets.calc.expr import Expr, Named, cases, greatest, least, named, power
from calcsheets.calc.figures import SectionDrawing
from calcsheets.calc.record import Calc
from calcsheets.codes.en1992.concrete import CurveModel
from calcsheets.codes.en1992.effective_length import Length
from calcsheets.codes.en1992.member import ES, NOTATION, Member
from calcsheets.codes.en1992.wording import labels
from calcsheets.model.outlines import Circle
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.steps.section.properties import width_and_depth
from calcsheets.steps.strength.capacity_ratio import ConcentricTension, work_with_design_stresses
from calcsheets.steps.strength.design_actions import WorstActions
from calcsheets.steps.strength.strain_compatibility import SectionModel, SteelModel
from calcsheets.units import FORCE, MOMENT


def work_governing_load(calc: Calc, member: Member, worst: WorstActions, load: int, drawing: SectionDrawing) -> None:
    """Clause 6.1: work the governing load by strain compatibility, with the stresses of 3.1.7 and 3.2.7."""
    materials = member.materials
    concrete = CurveModel(member.column.section, "h", materials.fcd, "3.1.7", "Fig. 6.1", curve=materials.curve)
    model = SectionModel(NOTATION, concrete, SteelModel(materials.bar_stress, "3.2.7"), drawing)
    tension = ConcentricTension(materials.fyd * member.As, "6.1", reference_strain=materials.fyd / ES)
    work_with_design_stresses(calc, model, worst, load, "6.1", tension)


def work_biaxial_rule(
    calc: Calc, member: Member, worst: WorstActions, load: int, lengths: Mapping[str, Length]
) -> None:
    """Clause 5.8.9(4), Eq. (5.39): (MEd,x/MRd,x)^a + (MEd,y/MRd,y)^a ≤ 1, with a = 2 for a circle.

    The result is for information. Strain compatibility decides whether the column passes.
    """
    actions = worst.actions
    surface = worst.surface
    outline = member.column.section
    N = named("N_Ed", actions.P[load], FORCE)
    moments = {
        "x": named("M_Ed,x", abs(actions.Mx[load]), MOMENT),
        "y": named("M_Ed,y", abs(actions.My[load]), MOMENT),
    }
    if isinstance(outline, PolygonSection) or not member.section.is_doubly_symmetric:
        calc.note("This clause is for a rectangle or a circle with symmetric bars, so it is not worked.")
        return
    if not all(each.value for each in moments.values()):
        calc.note("The governing load does not bend the section about both axes, so this clause is not needed.")
        return
    if not 0 < N.value < surface.squash_load * 0.999_999:
        calc.note("The governing load is not a compression that the section can carry, so this clause is not worked.")
        return
    calc.note("The moments are the sizes of those of the governing load.")
    _work_separate_checks(calc, member, N, moments, lengths)
    formula = 2 if isinstance(outline, Circle) else _rectangle_exponent(calc, member, N)
    a = calc.step(labels.EXPONENT, "a", formula, "5.8.9(4)")
    terms = []
    for (axis, moment), direction in zip(moments.items(), np.eye(2), strict=True):
        capacity = named(f"M_Rd,{axis}", surface.moment_capacity(N.value, direction), MOMENT)
        MRd = calc.given(labels.CAPACITY_ABOUT_ALONE_BY_ITERATION.format(axis=axis), capacity)
        terms.append(power(moment / MRd, a))
    total = calc.step(labels.SUM_WITH_BOTH_MOMENTS, "S", terms[0] + terms[1], "(5.39)")
    calc.decide(labels.THE_SUM, total <= 1, "the expression is met", "the expression is not met", "(5.39)")
    calc.note("This sum is not a ratio of loads. The clause allows an exact design of the section, and that decides.")


def _work_separate_checks(
    calc: Calc, member: Member, N: Named, moments: Mapping[str, Named], lengths: Mapping[str, Length]
) -> None:
    """Clause 5.8.9(3): state whether a separate check about each axis would be allowed.

    Eq. (5.38a): neither slenderness ratio is more than twice the other.
    Eq. (5.38b): one relative eccentricity, MEd/(NEd h), is at most 0.2 times the other.
    """
    eccentricities = []
    for axis, moment in moments.items():
        _, depth = width_and_depth(member.column.section, axis)
        label = labels.RELATIVE_ECCENTRICITY_ABOUT.format(axis=axis)
        eccentricities.append(calc.step(label, f"ε_{axis}", moment / (N * depth), "5.8.9(3)"))
    x, y = eccentricities
    are_met = [
        calc.decide(labels.ONE_IS_SMALL_BESIDE_THE_OTHER, least(x / y, y / x) <= 0.2, "met", "not met", "(5.38b)")
    ]
    if lengths:
        x, y = (each.slenderness for each in lengths.values())
        are_met.append(
            calc.decide(labels.SLENDERNESS_IS_ALIKE, greatest(x / y, y / x) <= 2, "met", "not met", "(5.38a)")
        )
    if not all(are_met):
        calc.note("So the two moments must be taken together.")
    elif lengths:
        calc.note(
            "So the code would allow a check about each axis alone. Both moments are taken together all the same."
        )


def _rectangle_exponent(calc: Calc, member: Member, N: Named) -> Expr:
    """Clause 5.8.9(4): a = 1.0, 1.5 and 2.0 at NEd/NRd = 0.1, 0.7 and 1.0, and is linear between them.

    NRd = Ac fcd + As fyd.
    """
    NRd = member.Ac * member.materials.fcd + member.As * member.materials.fyd
    ratio = calc.step(labels.SHARE_OF_THE_AXIAL_RESISTANCE, "n_R", N / NRd, "5.8.9(4)")
    return cases(
        (ratio <= 0.1, 1),
        (ratio <= 0.7, 1 + 0.5 * ((ratio - 0.1) / 0.6)),
        otherwise=1.5 + 0.5 * ((ratio - 0.7) / 0.3),
    )
