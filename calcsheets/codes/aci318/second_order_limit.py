"""The limit of 1.4 on the ratio of second-order to first-order moment (6.2.5.3)."""

from dataclasses import replace

import numpy as np

from calcsheets.calc.check_outcome import outcome_of
from calcsheets.calc.expr import Expr, Mask, Named, greatest, named
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.edition_data.rules import Rules
from calcsheets.codes.aci318.wording import labels
from calcsheets.codes.aci318.wording.sentences import slenderness as sentences
from calcsheets.model.loads import Loads
from calcsheets.steps.slenderness.second_order import SecondOrder, sway_parts
from calcsheets.steps.strength.design_actions import end_moments
from calcsheets.units import MOMENT


def check_nonsway_limit(calc: Calc, rules: Rules, loads: Loads, moments: SecondOrder, first_order: Expr) -> None:
    """6.2.5.3: the second-order moment is at most 1.4 times the first-order moment.

    ACI 318-25 limits only the end moments, which are not magnified in a nonsway frame.
    """
    if rules.slenderness.limits_growth_along_length:
        _check_limit(calc, rules, moments, moments.largest, first_order)
    else:
        _warn_of_moment_between_ends(calc, rules, loads, moments, first_order)


def check_sway_limit(calc: Calc, rules: Rules, loads: Loads, moments: SecondOrder, M2_min: Named) -> None:
    """6.2.5.3 in a sway frame. ACI 318-25 leaves out the magnification along the length."""
    if rules.slenderness.limits_growth_along_length:
        _check_sway_moments(calc, rules, loads, moments, M2_min)
        return
    if np.isfinite(moments.sway_magnifier).any():
        at_the_ends = replace(moments, magnifier=np.full(len(loads), np.nan))
        _check_sway_moments(calc, rules, loads, at_the_ends, M2_min)
    top, bottom = end_moments(loads, moments.axis)
    _warn_of_moment_between_ends(calc, rules, loads, moments, greatest(abs(top), abs(bottom), M2_min))


def _warn_of_moment_between_ends(
    calc: Calc, rules: Rules, loads: Loads, moments: SecondOrder, first_order: Expr
) -> None:
    """ACI 318-25, 6.2.5.3: warn if a moment between the ends exceeds 1.4 times the first-order moment."""
    limit = rules.slenderness.max_second_order_ratio
    ref = rules.ref.second_order_limit
    assert limit is not None
    calc.assume(sentences.LIMIT_ON_END_MOMENTS_ONLY.format(limit=limit, ref=ref))
    is_magnified = moments.stable & (moments.magnifier > 1)
    ratios = np.divide(moments.largest.value, first_order.value, out=np.zeros(len(loads)), where=is_magnified)
    worst = int(ratios.argmax())
    if ratios[worst] > limit:
        calc.warn(
            sentences.LIMIT_EXCEEDED_ALONG_THE_LENGTH.format(
                load=loads.names[worst], axis=moments.axis, multiple=ratios[worst], ref=ref, limit=limit
            )
        )


def _check_limit(
    calc: Calc, rules: Rules, moments: SecondOrder, second_order: Expr, first_order: Expr, where: str = ""
) -> None:
    """6.2.5.3: the second-order moment is at most 1.4 times `first_order`. ACI 318-05 and earlier have no limit."""
    limit = rules.slenderness.max_second_order_ratio
    axis = moments.axis
    if limit is None:
        return
    calc.assume(sentences.BASIS_OF_SECOND_ORDER_LIMIT.format(limit=limit))
    reason = sentences.SECOND_ORDER_LIMIT_EXCEEDED.format(axis=axis, limit=limit)
    with calc.only(moments.stable):
        title = labels.SECOND_ORDER_LIMIT.format(axis=axis, where=where)
        calc.check(
            "second_order_limit", title, second_order <= limit * first_order, rules.ref.second_order_limit, reason
        )


def _check_sway_moments(calc: Calc, rules: Rules, loads: Loads, moments: SecondOrder, M2_min: Named) -> None:
    """6.2.5.3: the largest moment is at most 1.4 M0, where M0 is the larger first-order end moment, or M2,min.

    The other end is checked against its own first-order moment, unless its nonsway and sway moments oppose.
    """
    limit = rules.slenderness.max_second_order_ratio
    axis = moments.axis
    if limit is None:
        return
    if np.isnan(moments.sway_magnifier).all():
        top, bottom = end_moments(loads, axis)
        _check_limit(calc, rules, moments, moments.largest, greatest(abs(top), abs(bottom), M2_min))
        return

    end_parts = sway_parts(loads, axis)
    first_order = [abs(Mns + Ms) for Mns, Ms in end_parts]
    larger_first_order = np.maximum(first_order[0].value, first_order[1].value)
    formula = greatest(*first_order, M2_min)
    M0 = named("M_0", formula.value, MOMENT)

    is_waived = _is_limit_waived(loads, moments, M0, float(larger_first_order.max()), limit)
    if is_waived.any():
        calc.warn(
            sentences.SECOND_ORDER_LIMIT_WAIVED.format(
                load=loads.names[int(is_waived.argmax())], axis=axis, limit=limit
            )
        )
    # The check is printed only for the load that governs it, so no other load needs M0.
    _, _, load = outcome_of(moments.largest <= limit * M0, moments.stable & ~is_waived, None)
    with calc.only(np.arange(len(loads)) == load):
        calc.step(labels.MAXIMUM_FIRST_ORDER_MOMENT, M0.symbol, formula)
    with calc.only(~is_waived):
        _check_limit(calc, rules, moments, moments.largest, M0)

    for row, end in enumerate(("top", "bottom")):
        Mns, Ms = end_parts[row]
        opposes = Mns.value * Ms.value < 0
        with calc.only((first_order[row].value < larger_first_order) & (Ms.value != 0) & ~opposes):
            _check_limit(calc, rules, moments, abs(moments.ends[row]), greatest(first_order[row], M2_min), f", {end}")


def _is_limit_waived(loads: Loads, moments: SecondOrder, M0: Named, largest_first_order: float, limit: float) -> Mask:
    """Return the loads that exceed the limit of 6.2.5.3 only because gravity offsets their sway moment.

    This waiver is ours, not the code's. It applies if the opposing gravity moment is at least 25% of the sway moment,
    δs δ ≤ 1.4, and another combination's first-order moment is at least the magnified moment. For example, with
    δs = 1.2, 100 − 60 = 40 becomes 120 − 60 = 60.
    """
    top_governs = np.abs(moments.ends[0].value) >= np.abs(moments.ends[1].value)
    (top_Mns, top_Ms), (bottom_Mns, bottom_Ms) = sway_parts(loads, moments.axis)
    Mns = np.asarray(np.where(top_governs, top_Mns.value, bottom_Mns.value))
    Ms = np.asarray(np.where(top_governs, top_Ms.value, bottom_Ms.value))
    is_offset = (Mns * Ms < 0) & (np.abs(Mns) >= np.abs(Ms) / 4)
    has_small_magnifiers = moments.sway_magnifier * np.nan_to_num(moments.magnifier, nan=1.0) <= limit
    magnified = moments.largest.value
    return is_offset & has_small_magnifiers & (magnified > limit * M0.value) & (magnified <= largest_first_order)
