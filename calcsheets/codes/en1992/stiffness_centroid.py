"""This module extends clause 5.8.7 to a column whose stiffness centroid is offset from its concrete centroid.

The sheet's forces act at the concrete centroid, so the axial force bends such a column towards its less stiff side.
"""

from dataclasses import dataclass

from calcsheets.calc.expr import Expr, Named, Operand, cases, greatest, least, named
from calcsheets.calc.record import Calc
from calcsheets.codes.en1992.member import Member
from calcsheets.codes.en1992.wording import labels
from calcsheets.model.loads import Loads
from calcsheets.steps.strength.design_actions import end_moments
from calcsheets.units import FORCE

_ASSUMPTION = (
    "The forces act at the centroid of the concrete, but unsymmetric bars move the stiffness centroid away from it. "
    "The nominal stiffness is taken about the stiffness centroid. The moment of the axial force about that point is "
    "magnified where it is unfavourable, and ignored where it is favourable."
)


@dataclass(frozen=True)
class OffsetMoments:
    """These first-order moments are about the stiffness centroid, and positive in the sense of the offset's moment."""

    axis: str
    sign: int  # the sign of the offset's moment, in the sheet's convention
    from_offset: Named
    larger: Named
    smaller: Named
    imperfection: Named


@dataclass(frozen=True)
class MagnifiedMoments:
    """These design moments are about the concrete centroid, and have their signs."""

    with_imperfection: Named
    without_imperfection: Named


def equivalent_moment(larger: Expr, smaller: Expr) -> Expr:
    """Clause 5.8.8.2(2), Eq. (5.32): M0e = 0.6 M02 + 0.4 M01 ≥ 0.4 M02."""
    return greatest(0.6 * larger + 0.4 * smaller, 0.4 * larger)


def work_offset_moments(
    calc: Calc, member: Member, loads: Loads, axis: str, imperfection: Named, offset: Named
) -> OffsetMoments:
    """Return the end moments for clause 5.8.7.3 about the stiffness centroid: each is M + NEd |ys|."""
    calc.assume(_ASSUMPTION)
    N = named("N_Ed", loads.P, FORCE)
    ends = end_moments(loads, axis)
    sign = -1 if member.section.bar_offset(axis) > 0 else 1
    face = f"{'+' if sign > 0 else '−'}{'y' if axis == 'x' else 'x'}"
    calc.note(f"The next three moments are about the stiffness centroid, and are positive if they compress {face}.")
    from_offset = calc.step(labels.MOMENT_FROM_THE_OFFSET, f"M_s{axis}", N * abs(offset))
    in_sense = ends if sign > 0 else [-end for end in ends]
    larger = calc.step(labels.LARGER_END_MOMENT_WITH_THE_OFFSET, f"M_s2{axis}", greatest(*in_sense) + from_offset)
    smaller = calc.step(labels.SMALLER_END_MOMENT_WITH_THE_OFFSET, f"M_s1{axis}", least(*in_sense) + from_offset)
    return OffsetMoments(axis, sign, from_offset, larger, smaller, imperfection)


def work_moment_ratio(calc: Calc, moments: OffsetMoments, without_offset: Operand) -> Expr:
    """Clause 5.8.3.1(1): return rm = M01/M02 about whichever centroid gives the lower slenderness limit."""
    larger = moments.larger + moments.imperfection
    smaller = moments.smaller + moments.imperfection
    plain = calc.step(labels.MOMENT_RATIO_WITHOUT_THE_OFFSET, "r_m0", without_offset, "5.8.3.1")
    return cases((larger > -smaller, greatest(plain, smaller / larger)), otherwise=plain)


def work_magnified_moments(calc: Calc, moments: OffsetMoments, delta: Named, *, is_uniform: bool) -> MagnifiedMoments:
    """Clause 5.8.7.3: magnify M0e about the stiffness centroid, then deduct NEd |ys| to return to the concrete's.

    With `is_uniform`, the larger end moment replaces M0e.
    """

    def design_moment(larger: Expr, smaller: Expr) -> Expr:
        magnified = delta * (larger if is_uniform else equivalent_moment(larger, smaller))
        return magnified - moments.from_offset if moments.sign > 0 else moments.from_offset - magnified

    ref = "5.8.7.3"
    axis = moments.axis
    formula = design_moment(moments.larger + moments.imperfection, moments.smaller + moments.imperfection)
    with_imperfection = calc.step(labels.DESIGN_MOMENT_WITH_THE_OFFSET_AND_IMPERFECTION, f"M_tot,s{axis}", formula, ref)
    formula = design_moment(moments.larger, moments.smaller)
    without_imperfection = calc.step(labels.DESIGN_MOMENT_WITH_THE_OFFSET_ALONE, f"M_tot0,s{axis}", formula, ref)
    return MagnifiedMoments(with_imperfection, without_imperfection)
