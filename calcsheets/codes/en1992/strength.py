"""Clause 6.1 gives the resistance by strain compatibility. Clause 5.8.9 is worked beside it, for information."""

from collections.abc import Mapping

import numpy as np

from calcsheets.calc.expr import Condition, Expr, Named, cases, greatest, least, named, power
from calcsheets.calc.figures import SectionDrawing
from calcsheets.calc.labels import Label
from calcsheets.calc.record import Calc
from calcsheets.codes.en1992.concrete import CurveModel
from calcsheets.codes.en1992.effective_length import Length
from calcsheets.codes.en1992.member import NOTATION, Member
from calcsheets.codes.en1992.wording import labels, sentences
from calcsheets.codes.en1992.wording.symbols import with_axis
from calcsheets.model.outlines import Circle
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.steps.section.properties import width_and_depth
from calcsheets.steps.strength.bar_forces import SteelModel
from calcsheets.steps.strength.capacity_ratio import ConcentricTension, work_with_design_stresses
from calcsheets.steps.strength.design_actions import WorstActions
from calcsheets.steps.strength.strain_compatibility import SectionModel
from calcsheets.units import FORCE, MOMENT


def work_governing_load(calc: Calc, member: Member, worst: WorstActions, load: int, drawing: SectionDrawing) -> None:
    """Clause 6.1: work the governing load by strain compatibility, with the stresses of 3.1.7 and 3.2.7."""
    materials = member.materials
    concrete = CurveModel(member.column.section, "h", materials.fcd, "3.1.7", "Figure 6.1", curve=materials.curve)
    model = SectionModel(NOTATION, concrete, SteelModel(materials.bar_stress, "3.2.7"), drawing)
    tension = ConcentricTension(materials.fyd * member.As, "6.1", reference_strain=materials.eps_yd)
    work_with_design_stresses(calc, model, worst, load, "6.1", tension)


def work_biaxial_rule(
    calc: Calc, member: Member, worst: WorstActions, load: int, lengths: Mapping[str, Length]
) -> None:
    """Clause 5.8.9(4), Eq. (5.39): (MEdy/MRdy)^a + (MEdz/MRdz)^a ≤ 1, with a = 2 for a circle.

    The result is for information. Strain compatibility decides whether the column passes.
    """
    actions = worst.actions
    surface = worst.surface
    outline = member.column.section
    N = named("N_Ed", actions.P[load], FORCE)
    moments = {"x": _magnitude("x", actions.Mx[load]), "y": _magnitude("y", actions.My[load])}
    if isinstance(outline, PolygonSection) or not member.section.is_doubly_symmetric:
        calc.note(sentences.CRITERION_NEEDS_SYMMETRY)
        return
    if not all(each.value for each in moments.values()):
        calc.note(sentences.CRITERION_NEEDS_BIAXIAL_BENDING)
        return
    if not 0 < N.value < surface.squash_load * 0.999_999:
        calc.note(sentences.CRITERION_NEEDS_COMPRESSION)
        return
    calc.note(sentences.CRITERION_IS_FOR_INFORMATION)
    _work_separate_checks(calc, member, N, moments, lengths)
    formula = 2 if isinstance(outline, Circle) else _rectangle_exponent(calc, member, N)
    a = calc.step(labels.EXPONENT, "a", formula, "5.8.9(4)")
    terms = []
    for (axis, moment), direction in zip(moments.items(), np.eye(2), strict=True):
        capacity = named(f"{with_axis('M_Rd', axis)}(N_Ed)", surface.moment_capacity(N.value, direction), MOMENT)
        MRd = calc.given(labels.MOMENT_RESISTANCE.format(axis=axis), capacity)
        terms.append(power(moment / MRd, a))
    _decide(calc, labels.BIAXIAL_CRITERION, terms[0] + terms[1] <= 1, "(5.39)")


def _magnitude(axis: str, moment: float) -> Expr:
    signed = named(with_axis("M_Ed", axis), moment, MOMENT)
    return abs(signed) if moment < 0 else signed


def _decide(calc: Calc, label: Label, condition: Condition, ref: str) -> bool:
    """Clause 5.8.9: record whether one of its conditions is satisfied."""
    return bool(calc.decide(label, condition, sentences.SATISFIED, sentences.NOT_SATISFIED, ref))


def _work_separate_checks(
    calc: Calc, member: Member, N: Named, moments: Mapping[str, Expr], lengths: Mapping[str, Length]
) -> None:
    """Clause 5.8.9(3): state whether a separate check about each axis would be allowed.

    Eq. (5.38a): neither slenderness ratio is more than twice the other.
    Eq. (5.38b): one of ey/b and ez/h is at most 0.2 times the other, where ey = MEdz/NEd and ez = MEdy/NEd.
    """
    are_met = []
    if lengths:
        y, z = (each.slenderness for each in lengths.values())
        are_met.append(_decide(calc, labels.RATIO_OF_SLENDERNESSES, greatest(y / z, z / y) <= 2, "(5.38a)"))
    relative = []
    for axis, direction in (("y", "x"), ("x", "y")):
        _, depth = width_and_depth(member.column.section, axis)
        label = labels.ECCENTRICITY.format(axis=axis, direction=direction)
        relative.append(calc.step(label, with_axis("e", direction), moments[axis] / N, "5.8.9(3)") / depth)
    along_y, along_z = relative
    smaller_ratio = least(along_y / along_z, along_z / along_y)
    are_met.append(_decide(calc, labels.RELATIVE_ECCENTRICITY_RATIO, smaller_ratio <= 0.2, "(5.38b)"))
    if not all(are_met):
        calc.note(sentences.BIAXIAL_BENDING_REQUIRED)
    elif lengths:
        calc.note(sentences.SEPARATE_CHECKS_PERMITTED)


def _rectangle_exponent(calc: Calc, member: Member, N: Named) -> Expr:
    """Clause 5.8.9(4): a = 1.0, 1.5 and 2.0 at NEd/NRd = 0.1, 0.7 and 1.0, and is linear between them.

    NRd = Ac fcd + As fyd.
    """
    NRd = member.Ac * member.materials.fcd + member.As * member.materials.fyd
    ratio = calc.step(labels.AXIAL_FORCE_RATIO, "N_Ed/N_Rd,0", N / NRd, "5.8.9(4)")
    return cases(
        (ratio <= 0.1, 1),
        (ratio <= 0.7, 1 + 0.5 * ((ratio - 0.1) / 0.6)),
        otherwise=1.5 + 0.5 * ((ratio - 0.7) / 0.3),
    )
