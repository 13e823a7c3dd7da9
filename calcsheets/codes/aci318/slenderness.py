"""Slenderness about one axis: whether it may be neglected (6.2.5), and if not, the magnified moments (6.6.4)."""

import math
from dataclasses import dataclass, replace

import numpy as np

from calcsheets.calc.expr import Mask, Named, cases, least, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.edition_data.rules import Rules
from calcsheets.codes.aci318.effective_length import LengthFactors
from calcsheets.codes.aci318.member import Member
from calcsheets.codes.aci318.moment_magnifier import (
    CM_NAME,
    EndMoments,
    FirstOrderMoments,
    MemberCurvature,
    takes_Cm_from_end_moments,
    work_end_moments,
    work_member_curvature,
    work_minimum_moment,
)
from calcsheets.codes.aci318.second_order_limit import check_nonsway_limit, check_sway_limit
from calcsheets.codes.aci318.stiffness import (
    Inertias,
    Stiffness,
    warn_of_unsymmetric_bars,
    work_inertias,
    work_radius,
    work_stiffness,
)
from calcsheets.codes.aci318.sway.storey_stability import work_storey
from calcsheets.codes.aci318.wording import labels
from calcsheets.codes.aci318.wording.sentences import slenderness as sentences
from calcsheets.model.loads import Loads
from calcsheets.steps.slenderness.second_order import SecondOrder, first_order_only, sway_parts
from calcsheets.units import FORCE, LENGTH

SWAY_LIMIT = 22  # on kℓu/r, below which slenderness is neglected (6.2.5.1)
_NONSWAY_MAGNIFIER = 1.05  # δs at about Q = 0.05, up to which a story counts as nonsway (6.6.4.3)


@dataclass(frozen=True)
class _Slenderness:
    """A member and its loads, with the properties that decide its slenderness about one axis."""

    member: Member
    loads: Loads
    axis: str
    k: LengthFactors
    inertias: Inertias
    r: Named
    ratio: Named  # kℓu/r


def work_slenderness(
    calc: Calc, rules: Rules, member: Member, loads: Loads, axis: str, k: LengthFactors
) -> SecondOrder:
    """6.2.5.1: record the slenderness ratio kℓu/r, and return the moments about `axis` with any magnification.

    ACI 318-05 and earlier permit moment magnification only where kℓu/r ≤ 100 (10.11.5).
    """
    ref = rules.ref
    if k.sway is not None and math.isinf(k.sway.value):
        _fail_as_mechanism(calc, rules, axis)
        return replace(first_order_only(loads, axis), stable=np.full(len(loads), False))

    inertias = work_inertias(calc, member, axis)
    r = work_radius(calc, rules, member, axis, inertias)
    formula = (k.braced if k.sway is None else k.sway) * named("ℓ_u", member.column.length[axis], LENGTH) / r
    clause = ref.nonsway_slenderness if k.sway is None else ref.sway_slenderness
    symbol = "k ℓ_u/r" if k.sway is None else "k_s ℓ_u/r"
    ratio = calc.step(labels.SLENDERNESS_RATIO, symbol, formula, clause, key=f"slenderness_{axis}")
    if rules.slenderness.max_slenderness is not None:
        reason = sentences.TOO_SLENDER_FOR_MAGNIFICATION
        within = ratio <= rules.slenderness.max_slenderness
        calc.check(
            "slenderness_limit", labels.MAXIMUM_SLENDERNESS.format(axis=axis), within, ref.second_order_limit, reason
        )
    slenderness = _Slenderness(member, loads, axis, k, inertias, r, ratio)
    if k.sway is None:
        return _work_nonsway(calc, rules, slenderness)
    return _work_sway(calc, rules, slenderness)


def _fail_as_mechanism(calc: Calc, rules: Rules, axis: str) -> None:
    """6.6.4.4.3: a sway column that is pinned at both ends has an infinite k, so it is unstable under any load."""
    reason = sentences.MECHANISM
    restrained_ends = calc.given(labels.RESTRAINED_ENDS, named("n_ends", 0))
    title = labels.ROTATIONAL_RESTRAINT.format(axis=axis)
    calc.check("stability", title, restrained_ends >= 1, rules.ref.effective_length, reason)


def _work_nonsway(calc: Calc, rules: Rules, slenderness: _Slenderness) -> SecondOrder:
    """6.2.5.1: a nonsway column's moments are magnified by 6.6.4.5 only where kℓu/r exceeds its limit."""
    loads = slenderness.loads
    moments = first_order_only(loads, slenderness.axis)
    ends = work_end_moments(calc, rules, *moments.ends)
    exceeds_limit = slenderness.ratio > _work_nonsway_limit(calc, rules, slenderness, ends)
    is_slender = calc.decide(
        labels.SLENDERNESS_EFFECTS,
        exceeds_limit,
        sentences.SLENDER,
        sentences.NOT_SLENDER,
        rules.ref.nonsway_slenderness,
    )
    is_magnified = _in_compression(calc, loads, is_slender)
    if not is_magnified.any():
        return moments
    with calc.only(is_magnified):
        stiffness = work_stiffness(calc, slenderness.member, slenderness.axis, slenderness.inertias)
        first_order = FirstOrderMoments(ends, work_minimum_moment(calc, rules, stiffness, loads))
        _state_curvature_basis(calc, stiffness)
        curvature = work_member_curvature(calc, rules, stiffness, slenderness.k.braced, loads, first_order)
        moments = _with_curvature(moments, curvature, first_order.M2_min, is_magnified)
        check_nonsway_limit(calc, rules, loads, moments, first_order.governing)
    return moments


def _work_nonsway_limit(calc: Calc, rules: Rules, slenderness: _Slenderness, ends: EndMoments) -> Named:
    """6.2.5.1(b) and (c): slenderness may be neglected where kℓu/r ≤ 34 + 12 M1/M2 ≤ 40.

    Up to ACI 318-11, M1 has the opposite sign, so the limit is 34 − 12 M1/M2. With a transverse load, or with no end
    moments, we take the value for uniform single curvature, which is 22.
    """
    ref = rules.ref.nonsway_slenderness
    key = f"slenderness_limit_{slenderness.axis}"
    if slenderness.axis in slenderness.member.column.transverse_load:
        return calc.step(labels.LIMIT_WITH_TRANSVERSE_LOAD, "(k ℓ_u/r)_lim", 22, ref, key=key)
    if rules.slenderness.single_curvature_is_positive:
        by_end_moments = 34 - 12 * (ends.M1 / ends.M2)
    else:
        by_end_moments = 34 + 12 * (ends.M1 / ends.M2)
    formula = cases((ends.M2.equals(0), 22), otherwise=least(by_end_moments, 40))
    return calc.step(labels.NONSWAY_SLENDERNESS_LIMIT, "(k ℓ_u/r)_lim", formula, ref, key=key)


def _work_sway(calc: Calc, rules: Rules, slenderness: _Slenderness) -> SecondOrder:
    """6.2.5.1(a): a sway column is slender where kℓu/r > 22, or kℓu/r ≥ 22 up to ACI 318-05.

    A slender column's end moments are magnified for sway (6.6.4.6), and then its moments between the ends.
    """
    assert slenderness.k.sway is not None
    axis = slenderness.axis
    loads = slenderness.loads
    moments = first_order_only(loads, axis)
    stiffness = work_stiffness(calc, slenderness.member, axis, slenderness.inertias)
    ratio = slenderness.ratio
    exceeds_limit = ratio > SWAY_LIMIT if rules.slenderness.sway_is_short_at_22 else ratio >= SWAY_LIMIT
    ref = rules.ref.sway_slenderness
    is_slender = bool(
        calc.decide(labels.SLENDERNESS_EFFECTS, exceeds_limit, sentences.SLENDER, sentences.NOT_SLENDER, ref)
    )
    calc.publish(f"slenderness_limit_{axis}", named("(k ℓ_u/r)_lim", SWAY_LIMIT))
    if slenderness.member.column.sway[axis].stiffness is None:
        _state_sway_is_included(calc, rules, axis)
    else:
        sway = work_storey(calc, rules, stiffness, slenderness.k.sway, loads, is_slender=is_slender)
        moments = replace(moments, stable=np.asarray(sway.stable))
        if is_slender:
            moments = _magnify_end_moments(calc, rules, loads, moments, sway.delta)
        elif (moments.stable & (sway.delta.value > _NONSWAY_MAGNIFIER)).any():
            calc.warn(sentences.SHORT_COLUMN_IN_SWAY_STORY.format(axis=axis, limit=_NONSWAY_MAGNIFIER))
    if not is_slender:
        return moments
    with calc.only(moments.stable):
        return _magnify_between_ends(calc, rules, slenderness, stiffness, moments)


def _magnify_end_moments(calc: Calc, rules: Rules, loads: Loads, moments: SecondOrder, delta_s: Named) -> SecondOrder:
    """6.6.4.6.1: M = Mns + δs Ms at each end. A load under which the story buckles keeps its first-order moments."""
    axis = moments.axis
    ends = []
    with calc.only(moments.stable):
        for end, first_order, (Mns, Ms) in zip(("top", "bottom"), moments.ends, sway_parts(loads, axis), strict=True):
            title = labels.MAGNIFIED_END_MOMENT.format(end=end)
            M = calc.step(
                title, f"M_u{axis},{end[:3]}", Mns + delta_s * Ms, rules.ref.sway_moments, key=f"M_{end}_{axis}"
            )
            ends.append(replace(M, value=np.where(moments.stable, M.value, first_order.value)))
    return replace(moments, ends=(ends[0], ends[1]), sway_magnifier=np.where(moments.stable, delta_s.value, np.nan))


def _magnify_between_ends(
    calc: Calc, rules: Rules, slenderness: _Slenderness, stiffness: Stiffness, moments: SecondOrder
) -> SecondOrder:
    """6.6.4.6.4: magnify a sway column's moments along its length by 6.6.4.5, using the nonsway k.

    ACI 318-05 and earlier do so only where ℓu/r > 35/√(Pu/(f′c Ag)) (10.13.5).
    """
    loads = slenderness.loads
    member = slenderness.member
    ends = work_end_moments(calc, rules, *moments.ends)
    first_order = FirstOrderMoments(ends, work_minimum_moment(calc, rules, stiffness, loads))
    is_magnified = _in_compression(calc, loads, moments.stable)
    if not rules.slenderness.always_magnifies_along_length:
        with calc.only(is_magnified):
            limit = 35 / sqrt(named("P_u", loads.P, FORCE) / (member.materials.fc * member.Ag))
            is_magnified = is_magnified & calc.decide(
                labels.EFFECTS_ALONG_THE_LENGTH,
                stiffness.length / slenderness.r > limit,
                sentences.MAGNIFIED_ALONG_THE_LENGTH,
                sentences.NOT_MAGNIFIED_ALONG_THE_LENGTH,
                rules.ref.along_length,
            )
    if is_magnified.any():
        with calc.only(is_magnified):
            _state_curvature_basis(calc, stiffness)
            curvature = work_member_curvature(calc, rules, stiffness, slenderness.k.braced, loads, first_order)
            moments = _with_curvature(moments, curvature, first_order.M2_min, is_magnified)
    check_sway_limit(calc, rules, loads, moments, first_order.M2_min)
    return moments


def _in_compression(calc: Calc, loads: Loads, is_slender: Mask) -> Mask:
    """Return the slender loads with Pu > 0, because 6.6.4.5.2 magnifies no others."""
    compressed = named("P_u", loads.P, FORCE) > 0
    with calc.only(is_slender & ~compressed.holds):
        calc.decide(labels.FACTORED_AXIAL_FORCE, compressed, "", sentences.NO_COMPRESSION)
    return is_slender & compressed.holds


def _with_curvature(moments: SecondOrder, curvature: MemberCurvature, M2_min: Named, is_magnified: Mask) -> SecondOrder:
    """Return `moments` with δ and M2,min. A magnified load under which the column buckles is marked as unstable."""
    magnifier = np.where(is_magnified & curvature.stable, curvature.delta.value, np.nan)
    stable = moments.stable & (curvature.stable | ~is_magnified)
    return replace(moments, stable=stable, magnifier=magnifier, minimum=M2_min.value)


def _state_sway_is_included(calc: Calc, rules: Rules, axis: str) -> None:
    calc.note(sentences.ONLY_MEMBER_CURVATURE_IS_ADDED)
    calc.assume(sentences.SECOND_ORDER_ANALYSIS.format(axis=axis))
    has_limit = rules.slenderness.max_second_order_ratio is not None
    calc.exclude("sway stability", sentences.STORY_STABILITY_AND_LIMIT if has_limit else sentences.STORY_STABILITY)


def _state_curvature_basis(calc: Calc, stiffness: Stiffness) -> None:
    calc.assume(sentences.MOMENTS_ALONG_THE_LENGTH)
    if takes_Cm_from_end_moments(stiffness.member.column):
        calc.assume(sentences.CM_FROM_END_MOMENTS)
    else:
        calc.assume(sentences.CM_IS_ONE.format(key=CM_NAME))
    warn_of_unsymmetric_bars(calc, stiffness)
