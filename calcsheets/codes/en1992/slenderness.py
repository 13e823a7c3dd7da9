"""Clauses 5.8.3, 5.8.7 and 5.8.8: whether each load makes the column slender, and its moments along the length."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from calcsheets.calc.expr import PI, Expr, Mask, Named, Operand, cases, greatest, least, literal, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.codes.en1992.creep import Creep
from calcsheets.codes.en1992.effective_length import Length
from calcsheets.codes.en1992.member import ES, Member
from calcsheets.codes.en1992.stiffness import Stiffness, work_stiffness
from calcsheets.codes.en1992.stiffness_centroid import (
    MagnifiedMoments,
    equivalent_moment,
    work_magnified_moments,
    work_moment_ratio,
    work_offset_moments,
)
from calcsheets.codes.en1992.wording import labels
from calcsheets.errors import FieldError
from calcsheets.model.loads import Loads
from calcsheets.model.outlines import Circle
from calcsheets.steps.branching import either
from calcsheets.steps.section.properties import steel_inertia, width_and_depth
from calcsheets.steps.strength.design_actions import end_moments
from calcsheets.units import FORCE, MPA, PERCENT

N_BAL = 0.4  # 5.8.8.3(3): the relative axial force at the maximum moment resistance
_C0 = 8  # 5.8.7.3(2): c0 for a constant first-order moment


@dataclass(frozen=True)
class SlendernessBasis:
    """These inputs are common to both axes."""

    member: Member
    loads: Loads
    creep: Creep
    uses_curvature: bool


@dataclass(frozen=True)
class AlongLength:
    """These are the maximum moments along the column about one axis, with any second-order moment."""

    imperfection: Named  # NEd ei, or zero without compression
    is_slender: Mask
    is_stable: Mask
    with_imperfection: Named
    without_imperfection: Named
    with_offset: MagnifiedMoments | None = None  # where the stiffness centroid is offset from this axis


@dataclass(frozen=True)
class _FirstOrder:
    """These are the first-order quantities about one axis."""

    member: Member
    axis: str
    length: Length
    N: Named
    larger: Named  # the size of the larger end moment, without the imperfection
    smaller: Named  # the other end moment, which is negative in double curvature
    Mi: Named
    M02: Named
    M01: Named
    n: Named
    omega: Named
    phi_ef: Named

    @property
    def is_uniform(self) -> bool:
        """Return whether the larger end moment is taken to act along the whole column."""
        return self.axis in self.member.column.sway or self.axis in self.member.column.transverse_load


def uses_curvature(calc: Calc, member: Member) -> bool:
    """Clause 5.8.5: state the method, and return True for nominal curvature or False for nominal stiffness.

    Nominal curvature is the default, but 5.8.8.3(1) gives the curvature only for a symmetric section.
    """
    given = member.column.options.get("second_order", {})
    if given.get("method") == "stiffness" and "c" in given:
        raise FieldError("second_order", "'c' belongs to the method of nominal curvature.")
    if given.get("method") == "stiffness":
        calc.assume("Second-order moments are by nominal stiffness (5.8.7).")
    elif not member.section.is_doubly_symmetric:
        why = "Nominal curvature needs a symmetric section and bars (5.8.8.3), so nominal stiffness is used instead."
        if given:
            calc.warn(why)
        else:
            calc.assume(why)
    else:
        source = "" if "method" in given else " (default)"
        calc.assume(f"Second-order moments are by nominal curvature (5.8.8){source}.")
        return True
    return False


def work_along_length(calc: Calc, basis: SlendernessBasis, axis: str, length: Length) -> AlongLength:
    """Clause 5.8.3.1(1): add second-order moments where λ ≥ λlim. Otherwise the maximum moment is M02."""
    member = basis.member
    is_compressed = basis.loads.P > 0
    first = _work_first_order(calc, basis, axis, length)
    with calc.only(is_compressed):
        if first.is_uniform:
            calc.note("In sway, or with load between the ends, the larger end moment is taken in full.")
        rm = _moment_ratio(first)
        # The offset's moment is constant along the column, so it can make a column slender that would be short.
        stiffness = None
        offset_moments = None
        if member.section.bar_offset(axis):
            stiffness = work_stiffness(calc, member, axis, length, first.n, first.phi_ef)
            assert stiffness.offset is not None
            offset_moments = work_offset_moments(calc, member, basis.loads, axis, first.Mi, stiffness.offset)
            if not first.is_uniform:
                rm = work_moment_ratio(calc, offset_moments, rm)
        limit = _work_slenderness_limit(calc, first, rm)
        exceeds_limit = calc.decide(labels.SHORT_OR_SLENDER, length.slenderness >= limit, "slender", "short")
    is_slender = is_compressed & exceeds_limit

    is_stable = np.full(len(basis.loads), True)
    with_offset = None
    with calc.only(is_slender):
        if basis.uses_curvature:
            totals = _work_totals_by_curvature(calc, first, _work_second_order_moment(calc, first))
        else:
            stiffness = stiffness or work_stiffness(calc, member, axis, length, first.n, first.phi_ef)
            delta, is_stable = _work_magnifier(calc, first, stiffness)
            with calc.only(is_stable):
                totals = _work_totals_by_stiffness(calc, first, delta)
                if offset_moments is not None:
                    with_offset = work_magnified_moments(calc, offset_moments, delta, is_uniform=first.is_uniform)

    with_imperfection, without_imperfection = totals
    with calc.only(is_compressed & ~is_slender):
        calc.step(labels.WITH_THE_IMPERFECTION, with_imperfection.symbol, first.M02)
        calc.step(labels.WITHOUT_IT, without_imperfection.symbol, first.larger)
    has_second_order = is_slender & is_stable
    return AlongLength(
        imperfection=replace(first.Mi, value=np.maximum(first.Mi.value, 0)),
        is_slender=is_slender,
        is_stable=is_stable | ~is_slender,
        with_imperfection=_where(has_second_order, with_imperfection, first.M02),
        without_imperfection=_where(has_second_order, without_imperfection, first.larger),
        with_offset=with_offset,
    )


def _where(applies: Mask, moment: Named, otherwise: Named) -> Named:
    """Return `moment`, with the values of `otherwise` for the loads to which it does not apply."""
    return replace(moment, value=np.where(applies, moment.value, otherwise.value))


def state_two_axes(calc: Calc, member: Member, along: Sequence[AlongLength]) -> None:
    """State how clause 5.8.9 is applied to a circle, which has no axes of its own."""
    is_slender_about_both = np.all([each.is_slender for each in along], axis=0)
    if isinstance(member.column.section, Circle) and is_slender_about_both.any():
        calc.assume(
            "The circular column is slender about both x and y, so a full second-order moment is applied about each "
            "axis at the same time (5.8.9). This is stricter than checking a single plane of bending, and the result "
            "depends slightly on the direction of the first-order moment."
        )


def _work_first_order(calc: Calc, basis: SlendernessBasis, axis: str, length: Length) -> _FirstOrder:
    """Clauses 5.2(7) and 5.8.8.2: M02 and M01 are the end moments, each plus Mi = NEd ei.

    By clause 5.8.3.1(1), n = NEd/(Ac fcd) and ω = As fyd/(Ac fcd).
    """
    member = basis.member
    materials = member.materials
    N = named("N_Ed", basis.loads.P, FORCE)
    is_compressed = basis.loads.P > 0
    larger, smaller = _work_end_moments(calc, basis.loads, axis)
    with calc.only(~is_compressed):
        calc.note("There is no compression, and so no imperfection and no second-order moment.")
    with calc.only(is_compressed):
        Mi = calc.step(labels.FROM_THE_IMPERFECTION, f"M_i{axis}", N * length.ei, "5.2(7)")
        M02 = calc.step(labels.FIRST_ORDER_LARGER_END, f"M_02{axis}", larger + Mi, "5.8.8.2", key=f"M02_{axis}")
        M01 = calc.step(labels.FIRST_ORDER_OTHER_END, f"M_01{axis}", smaller + Mi, "5.8.8.2")
        n = calc.step(labels.RELATIVE_AXIAL_FORCE, "n", N / (member.Ac * materials.fcd), "5.8.3.1")
        formula = member.As * materials.fyd / (member.Ac * materials.fcd)
        omega = calc.step(labels.MECHANICAL_STEEL_RATIO, "ω", formula, "5.8.3.1")
        phi_ef = basis.creep.work_effective_ratio(calc, axis, length.ei, M02)
    return _FirstOrder(member, axis, length, N, larger, smaller, Mi, M02, M01, n, omega, phi_ef)


def _work_end_moments(calc: Calc, loads: Loads, axis: str) -> tuple[Named, Named]:
    """Clause 5.8.8.2(2): return the larger end moment as positive, and the smaller as negative in double curvature."""
    top, bottom = end_moments(loads, axis)
    larger = calc.step(labels.LARGER_END_MOMENT, f"M_b{axis}", greatest(abs(top), abs(bottom)))
    size = least(abs(top), abs(bottom))
    smaller = either(
        calc,
        top * bottom < 0,
        lambda: calc.step(labels.SMALLER_DOUBLE_CURVATURE, f"M_a{axis}", -size),
        lambda: calc.step(labels.SMALLER_END_MOMENT, f"M_a{axis}", size),
    )
    return larger, smaller


def _moment_ratio(first: _FirstOrder) -> Operand:
    """Clause 5.8.3.1(1): rm = M01/M02. It is 1 if unbraced, under transverse load, or if the imperfection dominates."""
    if first.is_uniform:
        return 1
    return cases((first.larger > first.Mi, first.M01 / first.M02), otherwise=1)


def _work_slenderness_limit(calc: Calc, first: _FirstOrder, moment_ratio: Operand) -> Named:
    """Clause 5.8.3.1(1), Eq. (5.13N): λlim = 20 A B C/√n, as recommended.

    A = 1/(1 + 0.2 φef), B = √(1 + 2ω) and C = 1.7 − rm.
    """
    ref = "5.8.3.1"
    A = calc.step(labels.FACTOR_FOR_CREEP, "A", 1 / (1 + 0.2 * first.phi_ef), ref)
    B = calc.step(labels.FACTOR_FOR_STEEL, "B", sqrt(1 + 2 * first.omega), ref)
    rm = calc.step(labels.MOMENT_RATIO, "r_m", moment_ratio, ref)
    C = calc.step(labels.FACTOR_FOR_MOMENTS, "C", 1.7 - rm, ref)
    formula = first.member.ndp["slenderness_factor"] * A * B * C / sqrt(first.n)
    return calc.step(labels.LIMIT_OF_SLENDERNESS, f"λ_lim,{first.axis}", formula, "(5.13N)", key=f"limit_{first.axis}")


def _work_equivalent_moment(calc: Calc, first: _FirstOrder) -> Named:
    """Clause 5.8.8.2(2), Eq. (5.32): M0e = 0.6 M02 + 0.4 M01 ≥ 0.4 M02."""
    return calc.step(labels.EQUIVALENT_MOMENT, f"M_0e{first.axis}", equivalent_moment(first.M02, first.M01), "(5.32)")


def _work_second_order_moment(calc: Calc, first: _FirstOrder) -> Named:
    """Clause 5.8.8.2(3), Eq. (5.33): M2 = NEd e2, where e2 = (1/r) l0²/c.

    By clause 5.8.8.3, Eq. (5.34) and (5.35), 1/r = Kr Kφ εyd/(0.45 d) and d = h/2 + is.
    """
    member = first.member
    axis = first.axis
    _, h = width_and_depth(member.column.section, axis)
    i_s = sqrt(steel_inertia(calc, member.cage, axis) / member.As)
    d = calc.step(labels.EFFECTIVE_DEPTH, "d", h / 2 + i_s, "(5.35)")
    Kr = _work_axial_load_factor(calc, first)
    Kphi = _work_creep_factor(calc, first)
    c = _work_distribution_factor(calc, first)
    eps_yd = calc.step(labels.YIELD_STRAIN, "ε_yd", member.materials.fyd / ES, "5.8.8.3")
    curvature = Kr * Kphi * (eps_yd / (0.45 * d))
    e2 = calc.step(labels.DEFLECTION, f"e_2{axis}", curvature * (first.length.l0**2 / c), "(5.34)", key=f"e2_{axis}")
    return calc.step(labels.SECOND_ORDER_MOMENT, f"M_2{axis}", first.N * e2, "(5.33)", key=f"M2_{axis}")


def _work_axial_load_factor(calc: Calc, first: _FirstOrder) -> Named:
    """Clause 5.8.8.3(3), Eq. (5.36): Kr = (nu − n)/(nu − nbal), from 0 to 1, where nu = 1 + ω and nbal = 0.4."""
    n_u = 1 + first.omega
    formula = least((n_u - first.n) / (n_u - N_BAL), 1)
    if (first.n > n_u).holds.any():
        formula = greatest(formula, 0)
    return calc.step(labels.FACTOR_FOR_AXIAL_LOAD, "K_r", formula, "(5.36)", key=f"Kr_{first.axis}")


def _work_creep_factor(calc: Calc, first: _FirstOrder) -> Named:
    """Clause 5.8.8.3(4), Eq. (5.37): Kφ = 1 + β φef ≥ 1, where β = 0.35 + fck/200 − λ/150."""
    formula = 0.35 + first.member.materials.fck.number_in(MPA) / 200 - first.length.slenderness / 150
    beta = calc.step(labels.WEIGHT_OF_CREEP, "β", formula, "5.8.8.3")
    formula = greatest(1 + beta * first.phi_ef, 1)
    return calc.step(labels.GROWTH_FROM_CREEP, "K_φ", formula, "(5.37)", key=f"Kphi_{first.axis}")


def _work_distribution_factor(calc: Calc, first: _FirstOrder) -> Named:
    """Clause 5.8.8.2(4): c = 10, or 8 for a constant first-order moment, unless the sheet gives c.

    We take the moment as constant if the end moments cause single curvature, differ by at most 10%, and the larger
    exceeds the imperfection moment.
    """
    c: Operand | None = first.member.column.options.get("second_order", {}).get("c")
    if c is None:
        calc.assume(
            "$c$ is 10, but 8 for a constant moment: end moments within 10%, above the imperfection's (default)."
        )
        c = cases((first.larger <= first.Mi, 10), (first.smaller >= 0.9 * first.larger, 8), otherwise=10)
    return calc.step(labels.SHAPE_OF_THE_CURVATURE, "c", c, "5.8.8.2(4)")


def _work_totals_by_curvature(calc: Calc, first: _FirstOrder, M2: Named) -> tuple[Named, Named]:
    """Clause 5.8.8.2(1), Eq. (5.31): MEd = M0Ed + M2. Return it with the imperfection, and without.

    A uniform moment gives M02 + M2. Otherwise MEd = max(M02, M0e + M2, |M01| + 0.5 M2), where the imperfection adds
    to the size of M01. The last term is established practice, and is not in the clause.
    """
    if first.is_uniform:
        return _record_totals(calc, first.axis, first.M02 + M2, first.larger + M2, "5.8.8.2")
    M0e = _work_equivalent_moment(calc, first)
    with_imperfection = greatest(first.M02, M0e + M2, abs(first.smaller) + first.Mi + 0.5 * M2)
    equivalent = equivalent_moment(first.larger, first.smaller)
    without_imperfection = greatest(first.larger, equivalent + M2, abs(first.smaller) + 0.5 * M2)
    return _record_totals(calc, first.axis, with_imperfection, without_imperfection, "5.8.8.2")


def _work_magnifier(calc: Calc, first: _FirstOrder, stiffness: Stiffness) -> tuple[Named, NDArray[np.bool_]]:
    """Clause 5.8.7.3, Eq. (5.28) and (5.29): δ = 1 + β/(NB/NEd − 1), where β = π²/c0 and NB = π² EI/l0².

    The stiffness of 5.8.7.2(2) holds only if As/Ac ≥ 0.002. Return δ, and whether each load has NEd < NB.
    """
    member = first.member
    axis = first.axis
    enough = member.As / member.Ac >= literal(0.2, PERCENT)
    label = labels.STEEL_FOR_THIS_METHOD_ABOUT.format(axis=axis)
    calc.check("steel_ratio", label, enough, "5.8.7.2", "nominal stiffness needs 0.2% of steel")

    NB = calc.step(labels.CRITICAL_LOAD, "N_B", PI**2 * stiffness.EI / first.length.l0**2, "5.8.7.3", key=f"Pc_{axis}")
    stable = first.N < NB
    label = labels.STABILITY_ABOUT.format(axis=axis)
    calc.check("stability", label, stable, "5.8.7.3", f"the column buckles about {axis}")
    is_stable = np.asarray(stable.holds)
    with calc.only(is_stable):
        calc.assume("In the magnifier $c_0$ is 8, as for a constant moment.")
        beta = PI**2 / _C0
        formula = 1 + beta / (NB / first.N - 1)
        delta = calc.step(labels.MOMENT_MAGNIFIER, f"δ_{axis}", formula, "(5.28)", key=f"delta_{axis}")
    return delta, is_stable


def _work_totals_by_stiffness(calc: Calc, first: _FirstOrder, delta: Named) -> tuple[Named, Named]:
    """Clause 5.8.7.3(1) and (3), Eq. (5.28): MEd = δ M0Ed. Return it with the imperfection, and without.

    A uniform moment gives δ M02. Otherwise MEd = max(M02, δ M0e).
    """
    if first.is_uniform:
        return _record_totals(calc, first.axis, delta * first.M02, delta * first.larger, "5.8.7.3")
    with_imperfection = greatest(first.M02, delta * _work_equivalent_moment(calc, first))
    without_imperfection = greatest(first.larger, delta * equivalent_moment(first.larger, first.smaller))
    return _record_totals(calc, first.axis, with_imperfection, without_imperfection, "5.8.7.3")


def _record_totals(
    calc: Calc, axis: str, with_imperfection: Expr, without_imperfection: Expr, ref: str
) -> tuple[Named, Named]:
    """Record both totals, because clause 5.8.9(2) applies the imperfection about one axis at a time."""
    return (
        calc.step(labels.WITH_THE_IMPERFECTION, f"M_tot,{axis}", with_imperfection, ref, key=f"MEd_{axis}"),
        calc.step(labels.WITHOUT_IT, f"M_tot0,{axis}", without_imperfection, ref),
    )
