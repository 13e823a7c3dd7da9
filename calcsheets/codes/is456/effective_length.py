"""Annex E and Table 28: the effective length factor about each axis."""

import math

from calcsheets.calc.expr import Expr, Named, Operand, greatest, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.codes.is456.member import concrete_modulus
from calcsheets.codes.is456.wording import errors, labels, sentences
from calcsheets.errors import FieldError
from calcsheets.model.column import Column
from calcsheets.model.frame import PINNED, Restraint
from calcsheets.steps.slenderness.joints import JointRule, work_joints

# The design values of Table 28, by whether the column sways and by its ends in alphabetical order
_TABLE_28 = {
    (False, "fixed", "fixed"): 0.65,
    (False, "fixed", "pinned"): 0.8,
    (False, "pinned", "pinned"): 1.0,
    (True, "fixed", "fixed"): 1.2,
    (True, "fixed", "partial"): 1.5,
    (True, "fixed", "pinned"): 2.0,
    (True, "fixed", "free"): 2.0,
}
_SWAY_MINIMUM = 1.2  # E-1


def work_length_factor(calc: Calc, column: Column, axis: str) -> Expr:
    """Clause 25.2: return le/l, as the sheet gives it, or from Table 28 for named ends, or else by clause E-1."""
    label = labels.EFFECTIVE_LENGTH_RATIO.format(axis=axis)
    restraint = column.restraint.get(axis)
    if restraint is None:
        given = named(f"k_e{axis}", _given_factor(calc, column, axis))
        calc.publish(f"k_{axis}", given)
        return calc.given(labels.SPECIFIED_LENGTH_RATIO.format(axis=axis), given) if axis in column.k else given
    formula: Operand
    if (tabulated := _table_28_factor(restraint, sways=axis in column.sway)) is not None:
        top, bottom = restraint.names
        label = labels.EFFECTIVE_LENGTH_RATIO_FOR_ENDS.format(axis=axis, top=top, bottom=bottom)
        _state_end_conditions(calc, column, axis)
        formula = tabulated
        ref = "Table 28"
    else:
        _refuse_unusable_restraint(restraint, sways=axis in column.sway)
        formula, ref = _work_annex_e_factor(calc, column, axis)
    return calc.step(label, f"k_e{axis}", formula, ref, key=f"k_{axis}")


def _given_factor(calc: Calc, column: Column, axis: str) -> float:
    """Return the sheet's factor, with a warning if it is below the minimum of clause E-1 or Table 28."""
    if not column.k and not column.restraint:
        calc.assume(sentences.EFFECTIVE_LENGTHS_ASSUMED)
    elif axis not in column.k:
        calc.assume(sentences.EFFECTIVE_LENGTH_ASSUMED.format(axis=axis))
    elif axis in column.sway and column.k[axis] < _SWAY_MINIMUM:
        calc.warn(sentences.BELOW_SWAY_MINIMUM)
    elif column.k[axis] < _TABLE_28[False, "fixed", "fixed"]:
        calc.warn(sentences.BELOW_FIXED_MINIMUM)
    return column.k.get(axis, 1.0)


def _state_end_conditions(calc: Calc, column: Column, axis: str) -> None:
    """State the restraint of each end in the terms of Table 28."""
    top, bottom = (sentences.ROTATIONAL_RESTRAINTS[name] for name in column.restraint[axis].names)
    position = sentences.FREE_TO_SWAY if axis in column.sway else sentences.HELD_IN_POSITION
    calc.assume(sentences.END_CONDITIONS.format(axis=axis, position=position, top=top, bottom=bottom))


def _table_28_factor(restraint: Restraint, *, sways: bool) -> float | None:
    """Table 28: return the design value of le/l, or None if the table does not list this pair of ends."""
    first, second = sorted(restraint.names)
    return _TABLE_28.get((sways, first, second))


def _refuse_unusable_restraint(restraint: Restraint, *, sways: bool) -> None:
    key = "joints" if any(isinstance(end, tuple) for end in restraint.ends.values()) else "psi"
    if sways and restraint.top == restraint.bottom == PINNED:
        raise FieldError(key, errors.MECHANISM)
    if "partial" in restraint.names:
        raise FieldError(key, errors.PARTIAL_RESTRAINT)


def _work_annex_e_factor(calc: Calc, column: Column, axis: str) -> tuple[Expr, str]:
    """Clause E-1: return le/l by Wood's formulas for the charts, and its reference.

    With s = β1 + β2 and m = β1 β2:
    Fig. 26, no sway: le/l = (1 + 0.145 s − 0.265 m)/(2 − 0.364 s − 0.247 m), but not below Table 28
    Fig. 27, sway:    le/l = √[(1 − 0.2 s − 0.12 m)/(1 − 0.8 s + 0.6 m)] ≥ 1.2
    """
    beta_1, beta_2 = _work_end_factors(calc, column, axis)
    s = beta_1 + beta_2
    m = beta_1 * beta_2
    calc.assume(sentences.WOODS_FORMULAE)
    if axis in column.sway:
        return greatest(sqrt((1 - 0.2 * s - 0.12 * m) / (1 - 0.8 * s + 0.6 * m)), _SWAY_MINIMUM), "Fig. 27"
    by_chart = (1 + 0.145 * s - 0.265 * m) / (2 - 0.364 * s - 0.247 * m)
    minimum = _braced_minimum(column.restraint[axis])
    if (by_chart >= minimum).holds:
        return by_chart, "Fig. 26"
    calc.assume(sentences.TABLE_28_MINIMUM)
    return greatest(by_chart, minimum), "Fig. 26, Table 28"


def _braced_minimum(restraint: Restraint) -> float:
    """Return the value of Table 28 with every end that is not pinned taken as fixed.

    Fig. 26 gives theoretical values, so without this minimum a flexible end would give a shorter effective length
    than a fixed one. In a sway frame, Fig. 27 with its minimum of 1.2 never falls below Table 28.
    """
    first, second = sorted("pinned" if end == PINNED else "fixed" for end in restraint.ends.values())
    return _TABLE_28[False, first, second]


def _work_end_factors(calc: Calc, column: Column, axis: str) -> list[Named]:
    """Clause E-1: return β = ΣKc/(ΣKc + ΣKb) at the top and the bottom. A given ψ = ΣKc/ΣKb makes β = ψ/(1 + ψ).

    A beam's stiffness is multiplied by 0.5 in a braced frame, and by 1.5 in a sway frame.
    """
    sways = axis in column.sway
    beam = 1.5 if sways else 0.5
    remark = calc.say(sentences.SWAY_BEAM_FACTOR if sways else sentences.BRACED_BEAM_FACTOR)
    rule = JointRule({"column": 1, "beam": beam, "slab": beam, "tee": 2 * beam}, concrete_modulus, "f_ck", remark)
    joints = work_joints(calc, rule, column, axis)
    factors = []
    for number, (end, restraint) in enumerate(column.restraint[axis].ends.items(), 1):
        formula: Operand
        if isinstance(restraint, tuple):
            columns, beams = joints[end]
            formula = columns / (columns + beams)
        elif math.isinf(restraint):
            formula = 1
        elif restraint == 0:
            formula = 0
        else:
            psi = named("ψ", restraint)
            formula = psi / (1 + psi)
        factors.append(calc.step(labels.JOINT_STIFFNESS_RATIO.format(end=end), f"β_{number}{axis}", formula, "E-1"))
    return factors
