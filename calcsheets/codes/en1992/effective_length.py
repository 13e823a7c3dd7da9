"""Clauses 5.8.3.2 and 5.2: the effective length, the slenderness ratio and the imperfection about each axis."""

import math
from dataclasses import dataclass

from calcsheets.calc.expr import Expr, Named, Operand, as_expr, greatest, least, literal, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.codes.en1992.member import Member, concrete_modulus
from calcsheets.codes.en1992.wording import labels
from calcsheets.errors import FieldError
from calcsheets.model.column import AXES, Column
from calcsheets.model.frame import PINNED
from calcsheets.steps.section.properties import gross_inertia, has_skew_axes
from calcsheets.steps.slenderness.joints import JointRule, work_joints
from calcsheets.units import LENGTH, METRE

_JOINTS = JointRule(
    {"column": 1, "beam": 2, "slab": 2, "tee": 4},
    concrete_modulus,
    "f_ck",
    "is 2 for a beam: 4, halved for cracking (5.8.3.2(5)); and $E_c$ is $E_cm$ of Table 3.1",
)


_MINIMUM_FLEXIBILITY = 0.1  # 5.8.3.2(3), note


@dataclass(frozen=True)
class Length:
    l0: Named
    Ic: Named
    slenderness: Named
    ei: Named


def work_lengths(calc: Calc, member: Member) -> dict[str, Length]:
    """Clause 5.8.3.2(1), Eq. (5.14): λ = l0/i, where i = √(Ic/Ac) is that of the uncracked concrete section.

    A section that can buckle about an inclined axis takes the greater l0 about both axes.
    """
    column = member.column
    clear_heights = {axis: named(f"l_{axis}", column.length[axis], LENGTH) for axis in AXES}
    effective = {axis: _work_length_factor(calc, column, axis) * clear_heights[axis] for axis in AXES}
    lengths = {}
    for axis in AXES:
        formula = greatest(*effective.values()) if has_skew_axes(column.section) else effective[axis]
        label = labels.EFFECTIVE_LENGTH_ABOUT.format(axis=axis)
        l0 = calc.step(label, f"l_0{axis}", formula, "5.8.3.2", key=f"le_{axis}")
        Ic = gross_inertia(calc, column.section, axis)
        label = labels.SLENDERNESS_ABOUT.format(axis=axis)
        slenderness = calc.step(label, f"λ_{axis}", l0 / sqrt(Ic / member.Ac), "(5.14)", key=f"slenderness_{axis}")
        ei = _work_imperfection(calc, member, axis, clear_heights[axis], l0)
        lengths[axis] = Length(l0, Ic, slenderness, ei)
    return lengths


def _work_imperfection(calc: Calc, member: Member, axis: str, clear_height: Named, l0: Named) -> Named:
    """Clause 5.2(5) and (7), Eq. (5.1) and (5.2): ei = θi l0/2, where θi = θ0 αh and 2/3 ≤ αh = 2/√l ≤ 1.

    The column is an isolated member, so αm = 1. By default a braced column also takes αh = 1.
    """
    method = member.column.options.get("imperfection")
    theta_i = member.ndp["theta_0"]
    if method == "by length" or (method is None and axis in member.column.sway):
        formula = least(greatest(2 / sqrt(clear_height.number_in(METRE)), literal(2) / 3), 1)
        alpha_h = calc.step(labels.REDUCTION_FOR_LENGTH, "α_h", formula, "5.2(5)")
        theta_i = calc.step(labels.INCLINATION, "θ_i", member.ndp["theta_0"] * alpha_h, "(5.1)")
    elif method is None:
        calc.assume("A braced column's imperfection takes no reduction for length, as 5.2(7) allows (default).")
    return calc.step(labels.IMPERFECTION, f"e_i{axis}", theta_i * l0 / 2, "(5.2)", key=f"ei_{axis}")


def _work_length_factor(calc: Calc, column: Column, axis: str) -> Named:
    """Clause 5.8.3.2(3): return l0/l, as the sheet gives it or else by Eq. (5.15) or (5.16)."""
    formula: Operand
    if axis not in column.restraint:
        if axis not in column.k:
            calc.assume(f"The length factor about {axis} is 1 (default).")
        formula = column.k.get(axis, 1.0)
        ref = ""
    else:
        _refuse_unusable_restraint(column, axis)
        k1, k2 = _work_flexibilities(calc, column, axis)
        if axis in column.sway:
            formula = _unbraced_factor(k1, k2)
            ref = "(5.16)"
        else:
            formula = _braced_factor(k1, k2)
            ref = "(5.15)"
    return calc.step(labels.LENGTH_FACTOR_ABOUT.format(axis=axis), f"β_l{axis}", formula, ref, key=f"k_{axis}")


def _refuse_unusable_restraint(column: Column, axis: str) -> None:
    restraint = column.restraint[axis]
    key = "joints" if any(isinstance(end, tuple) for end in restraint.ends.values()) else "psi"
    if "partial" in restraint.names:
        raise FieldError(key, "'partial' belongs to IS 456. Give the end's relative flexibility, such as 0.5.")
    if axis in column.sway and restraint.top == restraint.bottom == PINNED:
        raise FieldError(key, "a sway column that is pinned at both ends is a mechanism. Restrain an end, or brace it.")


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


def _work_flexibilities(calc: Calc, column: Column, axis: str) -> list[Named | None]:
    """Clause 5.8.3.2(3) and (4): k = (θ/M) Σ(EI/l) ≥ 0.1, where M/θ is the rotational stiffness of the beams.

    Return k1 for the top and k2 for the bottom, with None for a pinned end, whose k is infinite.
    """
    calc.assume("No end is taken as stiffer than a relative flexibility of 0.1, even if it is 'fixed' (5.8.3.2(3)).")
    joints = work_joints(calc, _JOINTS, column, axis)
    flexibilities: list[Named | None] = []
    for number, (end, restraint) in enumerate(column.restraint[axis].ends.items(), 1):
        if isinstance(restraint, tuple):
            columns, beams = joints[end]
            formula = columns / beams
        elif math.isinf(restraint):
            calc.note(f"The {end} is free to turn about {axis}, so its term takes its limit for an infinite $k$.")
            flexibilities.append(None)
            continue
        else:
            formula = as_expr(float(restraint))
        if not (formula >= _MINIMUM_FLEXIBILITY).holds:
            formula = greatest(formula, _MINIMUM_FLEXIBILITY)
        flexibilities.append(calc.step(labels.FLEXIBILITY.format(end=end), f"k_{number}", formula, "5.8.3.2(3)"))
    return flexibilities
