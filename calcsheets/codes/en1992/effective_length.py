"""Clauses 5.8.3.2 and 5.2: the effective length, the slenderness ratio and the imperfection about each axis."""

import math
from dataclasses import dataclass

from calcsheets.calc.expr import Expr, Named, Operand, as_expr, greatest, least, literal, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.calc.wording import Sentence
from calcsheets.codes.en1992.member import Member, concrete_modulus
from calcsheets.codes.en1992.wording import errors, labels, sentences
from calcsheets.codes.en1992.wording.symbols import clear_height_symbol, with_axis
from calcsheets.errors import FieldError
from calcsheets.model.column import AXES, Column
from calcsheets.model.frame import PINNED, Restraint
from calcsheets.model.outlines import Circle
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.steps.section.properties import gross_inertia, has_skew_axes, width_and_depth
from calcsheets.steps.slenderness.joints import JointRule, work_joints
from calcsheets.units import LENGTH, METRE

_JOINTS = JointRule(
    {"column": 1, "beam": 2, "slab": 2, "tee": 4},
    concrete_modulus,
    "f_ck",
    sentences.JOINT_STIFFNESS,
)
_MINIMUM_FLEXIBILITY = 0.1  # 5.8.3.2(3), note


@dataclass(frozen=True)
class Length:
    l0: Named
    Ic: Named
    slenderness: Named
    ei: Named


@dataclass(frozen=True)
class _Axes:
    """An effective length is calculated about one axis, or once about both if their inputs are the same."""

    names: tuple[str, ...]

    @property
    def first(self) -> str:
        return self.names[0]

    @property
    def in_words(self) -> Sentence:
        return sentences.BOTH_AXES if len(self.names) > 1 else sentences.ONE_AXIS.format(axis=self.first)

    def symbol(self, symbol: str) -> str:
        return symbol if len(self.names) > 1 else with_axis(symbol, self.first)

    def publish(self, calc: Calc, key: str, value: Named) -> Named:
        for axis in self.names:
            calc.publish(f"{key}_{axis}", value)
        return value


def work_lengths(calc: Calc, member: Member, *, needs_inertia: bool) -> dict[str, Length]:
    """Clause 5.8.3.2: calculate l0, and from it the imperfection and the slenderness ratio about each axis.

    A section that can buckle about an inclined axis takes the greater l0 about both axes.
    """
    column = member.column
    groups = [_Axes(tuple(AXES))] if _has_same_ends(column) else [_Axes((axis,)) for axis in AXES]
    effective = [_work_length_factor(calc, column, axes) * _clear_height(column, axes.first) for axes in groups]
    if has_skew_axes(column.section) and len(effective) > 1:
        effective = [greatest(*effective)] * 2
    lengths = {}
    for axes, formula in zip(groups, effective, strict=True):
        label = labels.EFFECTIVE_LENGTH.format(axis=axes.first, axes=axes.in_words)
        l0 = axes.publish(calc, "le", calc.step(label, axes.symbol("l_0"), formula, "5.8.3.2"))
        ei = axes.publish(calc, "ei", _work_imperfection(calc, member, axes, l0))
        for axis in axes.names:
            Ic, slenderness = _work_slenderness(calc, member, axis, l0, needs_inertia=needs_inertia)
            lengths[axis] = Length(l0, Ic, slenderness, ei)
    return lengths


def _has_same_ends(column: Column) -> bool:
    """Return whether the effective length is the same about both axes. Members at a joint may differ by axis."""
    x, y = ((column.length[axis], axis in column.sway, column.k.get(axis), column.restraint.get(axis)) for axis in AXES)
    return x == y and not any(map(_has_joint_members, column.restraint.values()))


def _has_joint_members(restraint: Restraint) -> bool:
    return any(isinstance(end, tuple) for end in restraint.ends.values())


def _clear_height(column: Column, axis: str) -> Named:
    return named(clear_height_symbol(column, axis), column.length[axis], LENGTH)


def _work_slenderness(calc: Calc, member: Member, axis: str, l0: Named, *, needs_inertia: bool) -> tuple[Named, Named]:
    """Clause 5.8.3.2(1), Eq. (5.14): λ = l0/i, where i is that of the uncracked concrete section. Return Ic and λ."""
    outline = member.column.section
    if needs_inertia or isinstance(outline, PolygonSection):
        Ic = gross_inertia(calc, outline, axis)
        formula = l0 / sqrt(Ic / member.Ac)
    else:
        Ic = gross_inertia(calc.scratch(), outline, axis)
        calc.publish(f"Ig_{axis}", Ic)
        _, h = width_and_depth(outline, axis)
        formula = 4 * l0 / h if isinstance(outline, Circle) else sqrt(literal(12)) * l0 / h
    label = labels.SLENDERNESS_RATIO.format(axis=axis)
    return Ic, calc.step(label, with_axis("λ", axis), formula, "(5.14)", key=f"slenderness_{axis}")


def _work_imperfection(calc: Calc, member: Member, axes: _Axes, l0: Named) -> Named:
    """Clause 5.2(5) and (7), Eq. (5.1) and (5.2): ei = θi l0/2, where θi = θ0 αh and 2/3 ≤ αh = 2/√l ≤ 1.

    The column is an isolated member, so αm = 1. By default a braced column also takes αh = 1.
    """
    column = member.column
    method = column.options.get("imperfection")
    theta_i = member.ndp["theta_0"]
    if method == "by length" or (method is None and axes.first in column.sway):
        formula = least(greatest(2 / sqrt(_clear_height(column, axes.first).number_in(METRE)), literal(2) / 3), 1)
        alpha_h = calc.step(labels.HEIGHT_REDUCTION_FACTOR, axes.symbol("α_h"), formula, "5.2(5)")
        theta_i = calc.step(labels.INCLINATION, axes.symbol("θ_i"), theta_i * alpha_h, "(5.1)")
    elif method is None:
        calc.assume(sentences.SIMPLIFIED_IMPERFECTION)
    return calc.step(labels.GEOMETRIC_IMPERFECTION, axes.symbol("e_i"), theta_i * l0 / 2, "(5.2)")


def _work_length_factor(calc: Calc, column: Column, axes: _Axes) -> Named:
    """Clause 5.8.3.2(3): return l0/l, as the sheet gives it or else by Eq. (5.15) or (5.16)."""
    axis = axes.first
    formula: Operand
    if axis not in column.restraint:
        if axis not in column.k:
            calc.assume(sentences.ASSUMED_EFFECTIVE_LENGTH.format(axes=axes.in_words))
        formula = column.k.get(axis, 1.0)
        ref = ""
    else:
        _refuse_unusable_restraint(column, axis)
        k1, k2 = _work_flexibilities(calc, column, axes)
        if axis in column.sway:
            formula = _unbraced_factor(k1, k2)
            ref = "(5.16)"
        else:
            formula = _braced_factor(k1, k2)
            ref = "(5.15)"
    label = labels.EFFECTIVE_LENGTH_FACTOR.format(axis=axis, axes=axes.in_words)
    return axes.publish(calc, "k", calc.step(label, axes.symbol("β_l"), formula, ref))


def _refuse_unusable_restraint(column: Column, axis: str) -> None:
    restraint = column.restraint[axis]
    key = "joints" if _has_joint_members(restraint) else "psi"
    if "partial" in restraint.names:
        raise FieldError(key, errors.PARTIAL_RESTRAINT)
    if axis in column.sway and restraint.top == restraint.bottom == PINNED:
        raise FieldError(key, errors.MECHANISM)


def _braced_factor(k1: Named | None, k2: Named | None) -> Expr:
    """Eq. (5.15): l0/l = 0.5 √[(1 + k1/(0.45 + k1)) (1 + k2/(0.45 + k2))]. A pinned end's bracket tends to 2."""
    top, bottom = (as_expr(2) if k is None else 1 + k / (0.45 + k) for k in (k1, k2))
    return 0.5 * sqrt(top * bottom)


def _unbraced_factor(k1: Named | None, k2: Named | None) -> Expr:
    """Eq. (5.16): l0/l = max{√[1 + 10 k1 k2/(k1 + k2)], (1 + k1/(1 + k1)) (1 + k2/(1 + k2))}.

    A pinned end's bracket tends to 2, and k1 k2/(k1 + k2) tends to the k of the other end.
    """
    if k1 is not None and k2 is not None:
        combined = k1 * k2 / (k1 + k2)
    else:
        (combined,) = (k for k in (k1, k2) if k is not None)
    top, bottom = (as_expr(2) if k is None else 1 + k / (1 + k) for k in (k1, k2))
    return greatest(sqrt(1 + 10 * combined), top * bottom)


def _work_flexibilities(calc: Calc, column: Column, axes: _Axes) -> list[Named | None]:
    """Clause 5.8.3.2(3) and (4): k = (θ/M) Σ(EI/l) ≥ 0.1, where M/θ is the rotational stiffness of the beams.

    Return k1 for the top and k2 for the bottom, with None for a pinned end, whose k is infinite.
    """
    axis = axes.first
    joints = work_joints(calc, _JOINTS, column, axis)
    flexibilities: list[Named | None] = []
    for number, (end, restraint) in enumerate(column.restraint[axis].ends.items(), 1):
        if isinstance(restraint, tuple):
            columns, beams = joints[end]
            formula = columns / beams
        elif math.isinf(restraint):
            calc.note(sentences.PINNED_END.format(end=end, axes=axes.in_words))
            flexibilities.append(None)
            continue
        else:
            formula = as_expr(float(restraint))
        if not (formula >= _MINIMUM_FLEXIBILITY).holds:
            formula = greatest(formula, _MINIMUM_FLEXIBILITY)
        label = labels.RELATIVE_FLEXIBILITY.format(end=end)
        flexibilities.append(calc.step(label, axes.symbol(f"k_{number}"), formula, "5.8.3.2(3)"))
    return flexibilities
