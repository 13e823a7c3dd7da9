"""Clauses 5.8.3, 5.8.7 and 5.8.8: whether each load makes the column slender, and its moments along the length."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from calcsheets.calc.expr import PI, Expr, Mask, Named, Operand, cases, greatest, literal, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.codes.en1992.first_order import FirstOrder, work_equivalent_moments
from calcsheets.codes.en1992.member import Member
from calcsheets.codes.en1992.nominal_curvature import state_curvature_method, work_second_order_moment
from calcsheets.codes.en1992.stiffness import Stiffness, work_stiffness
from calcsheets.codes.en1992.stiffness_centroid import (
    MagnifiedMoments,
    work_magnified_moments,
    work_moment_ratio,
    work_offset_moments,
)
from calcsheets.codes.en1992.wording import errors, labels, sentences
from calcsheets.codes.en1992.wording.symbols import with_axis
from calcsheets.errors import FieldError
from calcsheets.model.outlines import Circle
from calcsheets.units import MOMENT, PERCENT

_C0 = 8  # 5.8.7.3(2): c0 for a constant first order moment


@dataclass(frozen=True)
class MaximumMoment:
    """The maximum moment along the column is the largest of `terms` if it is slender, and otherwise `first_order`."""

    first_order: Named
    terms: Sequence[Expr]
    has_second_order: NDArray[np.bool_]

    def terms_for(self, load: int) -> Sequence[Expr]:
        return self.terms if self.has_second_order[load] else [self.first_order]

    @property
    def moment(self) -> Named:
        return named("M_Ed", np.where(self.has_second_order, largest(self.terms).value, self.first_order.value), MOMENT)


@dataclass(frozen=True)
class AlongLength:
    """These are the maximum moments about one axis. Clause 5.8.9(2) needs them with and without the imperfection."""

    imperfection: Named  # NEd ei, or zero without compression
    is_slender: Mask
    is_stable: Mask
    with_imperfection: MaximumMoment
    without_imperfection: MaximumMoment
    ref: str  # the clause of the method that gives the second order moments
    with_offset: MagnifiedMoments | None = None  # where the stiffness centroid is offset from this axis


_Terms = tuple[Sequence[Expr], Sequence[Expr]]  # with the imperfection, and without it


def largest(terms: Sequence[Expr]) -> Expr:
    return greatest(*terms) if len(terms) > 1 else terms[0]


def uses_curvature(calc: Calc, member: Member) -> bool:
    """Clause 5.8.5: state the method, and return True for nominal curvature or False for nominal stiffness.

    Nominal curvature is the default, but 5.8.8.3(1) gives the curvature only for a symmetric section.
    """
    given = member.column.options.get("second_order", {})
    if given.get("method") == "stiffness":
        if "c" in given:
            raise FieldError("second_order", errors.CURVATURE_FACTOR_WITH_STIFFNESS)
        calc.assume(sentences.NOMINAL_STIFFNESS)
        return False
    if member.section.is_doubly_symmetric:
        calc.assume(sentences.NOMINAL_CURVATURE)
        return True
    if given:
        calc.warn(sentences.STIFFNESS_IN_PLACE_OF_CURVATURE)
    else:
        calc.assume(sentences.STIFFNESS_IN_PLACE_OF_CURVATURE)
    return False


def work_along_length(calc: Calc, first: FirstOrder, other_axis: AlongLength | None) -> AlongLength:
    """Clause 5.8.3.1(1): add second order moments where λ ≥ λlim. Otherwise the maximum moment is M02.

    `other_axis` is the result about the other axis, if that has already been printed.
    """
    loads = first.basis.loads
    is_compressed = loads.P > 0
    with calc.only(is_compressed):
        rm = _moment_ratio(calc, first)
        # The offset's moment is constant along the column, so it can make a column slender that would be short.
        stiffness = None
        offset_moments = None
        if first.member.section.bar_offset(first.axis):
            stiffness = work_stiffness(calc, first)
            assert stiffness.offset is not None
            offset_moments = work_offset_moments(calc, first, stiffness.offset)
            if not first.is_uniform:
                rm = work_moment_ratio(calc, offset_moments, rm)
        exceeds_limit = first.length.slenderness >= _work_slenderness_limit(calc, first, rm)
        calc.decide(labels.SLENDERNESS_CRITERION, exceeds_limit, sentences.SLENDER, sentences.NOT_SLENDER, "5.8.3.1(1)")
    is_slender = np.asarray(is_compressed & exceeds_limit.holds)

    is_stable = np.full(len(loads), True)
    with_offset = None
    with calc.only(is_slender):
        if first.basis.uses_curvature:
            has_Kr = np.False_ if other_axis is None else other_axis.is_slender
            terms = _work_terms_by_curvature(calc, first, work_second_order_moment(calc, first, has_Kr))
            if is_slender.any():
                state_curvature_method(calc, first)
        else:
            delta, is_stable = _work_magnifier(calc, first, stiffness or work_stiffness(calc, first))
            with calc.only(is_stable):
                terms = _work_terms_by_stiffness(calc, first, delta)
                if offset_moments is not None:
                    with_offset = work_magnified_moments(calc, offset_moments, delta, is_uniform=first.is_uniform)

    has_second_order = is_slender & is_stable
    with_imperfection = MaximumMoment(first.M02, terms[0], has_second_order)
    with calc.only(has_second_order):
        calc.publish(f"MEd_{first.axis}", with_imperfection.moment)
    return AlongLength(
        imperfection=replace(first.Mi, value=np.maximum(first.Mi.value, 0)),
        is_slender=is_slender,
        is_stable=is_stable | ~is_slender,
        with_imperfection=with_imperfection,
        without_imperfection=MaximumMoment(first.larger, terms[1], has_second_order),
        ref="5.8.8.2" if first.basis.uses_curvature else "5.8.7.3",
        with_offset=with_offset,
    )


def state_two_axes(calc: Calc, member: Member, along: Sequence[AlongLength]) -> None:
    """Clause 5.8.9: state how the moments of a slender column are combined, as a circle has no axes of its own."""
    is_slender = np.array([each.is_slender for each in along])
    if is_slender.any():
        calc.assume(sentences.COINCIDENT_MOMENTS)
    if isinstance(member.column.section, Circle) and is_slender.all(axis=0).any():
        calc.assume(sentences.SLENDER_CIRCLE)


def _moment_ratio(calc: Calc, first: FirstOrder) -> Operand:
    """Clause 5.8.3.1(1): rm = M01/M02. It is 1 if unbraced, under transverse load, or if the imperfection dominates."""
    if not first.is_uniform:
        if np.any((first.larger <= first.Mi).holds):
            calc.assume(sentences.IMPERFECTIONS_PREDOMINATE)
        return cases((first.larger > first.Mi, first.M01 / first.M02), otherwise=1)
    is_unbraced = first.axis in first.member.column.sway
    calc.note(sentences.UNBRACED.format(axis=first.axis) if is_unbraced else sentences.TRANSVERSE_LOADING)
    return 1


def _work_slenderness_limit(calc: Calc, first: FirstOrder, moment_ratio: Operand) -> Named:
    """Clause 5.8.3.1(1), Eq. (5.13N): λlim = 20 A B C/√n, as recommended, with A = 1/(1 + 0.2 φef) and C = 1.7 − rm."""
    ref = "5.8.3.1(1)"
    axis = first.axis
    A = calc.step(labels.FACTOR_FOR_CREEP, with_axis("A", axis), 1 / (1 + 0.2 * first.phi_ef), ref)
    rm = calc.step(labels.MOMENT_RATIO, with_axis("r_m", axis), moment_ratio, ref)
    C = calc.step(labels.FACTOR_FOR_MOMENT_RATIO, with_axis("C", axis), 1.7 - rm, ref)
    formula = first.member.ndp["slenderness_factor"] * A * first.basis.B * C / sqrt(first.basis.n)
    return calc.step(labels.SLENDERNESS_LIMIT, with_axis("λ_lim", axis), formula, "(5.13N)", key=f"limit_{axis}")


def _work_terms_by_curvature(calc: Calc, first: FirstOrder, M2: Named) -> _Terms:
    """Clause 5.8.8.2(1), Eq. (5.31): MEd = M0Ed + M2.

    A uniform moment gives M02 + M2. Otherwise MEd = max(M02, M0e + M2, |M01| + 0.5 M2), where the imperfection adds
    to the size of M01. The last term is established practice, and is not in the clause.
    """
    if first.is_uniform:
        return [first.M02 + M2], [first.larger + M2]
    M0e, without_imperfection = work_equivalent_moments(calc, first)
    return (
        [first.M02, M0e + M2, abs(first.smaller) + first.Mi + 0.5 * M2],
        [first.larger, without_imperfection + M2, abs(first.smaller) + 0.5 * M2],
    )


def _work_magnifier(calc: Calc, first: FirstOrder, stiffness: Stiffness) -> tuple[Named, NDArray[np.bool_]]:
    """Clause 5.8.7.3, Eq. (5.28) and (5.29): δ = 1 + β/(NB/NEd − 1), where β = π²/c0 and NB = π² EI/l0².

    The stiffness of 5.8.7.2(2) holds only if As/Ac ≥ 0.002. Return δ, and whether each load has NEd < NB.
    """
    member = first.member
    axis = first.axis
    N = first.basis.N
    enough = member.As / member.Ac >= literal(0.2, PERCENT)
    label = labels.REINFORCEMENT_FOR_NOMINAL_STIFFNESS.format(axis=axis)
    calc.check("steel_ratio", label, enough, "5.8.7.2", sentences.TOO_LITTLE_FOR_NOMINAL_STIFFNESS)

    formula = PI**2 * stiffness.EI / first.length.l0**2
    NB = calc.step(labels.BUCKLING_LOAD, with_axis("N_B", axis), formula, "5.8.7.3", key=f"Pc_{axis}")
    stable = N < NB
    calc.check("stability", labels.BUCKLING.format(axis=axis), stable, "5.8.7.3", sentences.BUCKLES.format(axis=axis))
    is_stable = np.asarray(stable.holds)
    with calc.only(is_stable):
        calc.assume(sentences.CONSTANT_MOMENT)
        beta = PI**2 / _C0
        formula = 1 + beta / (NB / N - 1)
        symbol = with_axis("δ", axis)
        delta = calc.step(labels.MOMENT_MAGNIFICATION_FACTOR, symbol, formula, "(5.28)", key=f"delta_{axis}")
    return delta, is_stable


def _work_terms_by_stiffness(calc: Calc, first: FirstOrder, delta: Named) -> _Terms:
    """Clause 5.8.7.3(1) and (3), Eq. (5.28): MEd = δ M02 for a uniform moment, and otherwise max(M02, δ M0e)."""
    if first.is_uniform:
        return [delta * first.M02], [delta * first.larger]
    M0e, without_imperfection = work_equivalent_moments(calc, first)
    return [first.M02, delta * M0e], [first.larger, delta * without_imperfection]
