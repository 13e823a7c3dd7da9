"""The effective length factor k about each axis (6.6.4.4.3): as given, or from the members at the column's ends."""

import math
from dataclasses import dataclass, replace
from functools import partial

from calcsheets.calc.expr import Named, named
from calcsheets.calc.figures import Figure
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.edition_data.rules import Rules
from calcsheets.codes.aci318.materials import concrete_modulus
from calcsheets.codes.aci318.member import Member
from calcsheets.codes.aci318.wording import labels, messages, part_titles
from calcsheets.codes.aci318.wording.sentences import slenderness as sentences
from calcsheets.errors import FieldError
from calcsheets.model.column import AXES, Column
from calcsheets.model.frame import FIXED, PINNED, Framing
from calcsheets.steps.section.properties import inertia_formula
from calcsheets.steps.slenderness.alignment_chart import alignment_chart, work_k
from calcsheets.steps.slenderness.joints import JointRule, work_joints

# Table 6.6.3.1.1(a): I/Ig of the rectangle that the sheet gives. A T-beam is taken as twice as stiff as its web.
CRACKED_INERTIA_RATIOS = {"column": 0.70, "beam": 0.35, "tee": 0.70, "slab": 0.25}


@dataclass(frozen=True)
class LengthFactors:
    """The values of k about one axis: nonsway, and also sway if the story sways."""

    braced: Named
    sway: Named | None  # infinite for a mechanism
    psi: tuple[Named, ...] = ()  # at the top and the bottom, unless k was given


def work_length_factors(calc: Calc, rules: Rules, column: Column) -> dict[str, LengthFactors]:
    """6.6.4.4.3: record k about each axis. Axes with the same restraint share one calculation."""
    _state_default_k(calc, column)
    _state_specified_k(calc, column)
    factors: dict[str, LengthFactors] = {}
    axis_groups = ["xy"] if _has_same_restraint_about_both_axes(column) else AXES
    for axes in axis_groups:
        if axes[0] in column.restraint:
            calc.part(f"effective-length-{axes}", part_titles.EFFECTIVE_LENGTH.format(axes=" and ".join(axes)))
        factors |= dict.fromkeys(axes, length_factors(calc, rules, column, axes[0]))
    for axis, each in factors.items():
        calc.publish(f"k_{axis}", each.braced if each.sway is None else each.sway)
        calc.publish(f"k_braced_{axis}", each.braced)
        for end, psi in zip(("top", "bottom"), each.psi, strict=False):
            calc.publish(f"psi_{end}_{axis}", psi)
    return factors


def _state_default_k(calc: Calc, column: Column) -> None:
    """6.6.4.4.3: state that the nonsway k is 1.0 about each axis for which it is neither given nor calculated."""
    axes = [axis for axis in AXES if axis not in column.restraint and (axis in column.sway or axis not in column.k)]
    if axes:
        calc.assume(sentences.DEFAULT_K.format(axes=" and ".join(axes)))


def _state_specified_k(calc: Calc, column: Column) -> None:
    """State each k that the sheet gives, because no step introduces it."""
    groups: dict[tuple[bool, float], list[str]] = {}
    for axis in AXES:
        if axis in column.k and axis not in column.restraint:
            groups.setdefault((axis in column.sway, column.k[axis]), []).append(axis)
    for (sways, factor), axes in groups.items():
        statement = sentences.SPECIFIED_SWAY_K if sways else sentences.SPECIFIED_K
        calc.assume(statement.format(factor=factor, axes=" and ".join(axes)))


def _has_same_restraint_about_both_axes(column: Column) -> bool:
    """Return whether one calculation of ψ and k serves both axes."""
    x, y = ((column.restraint.get(axis), axis in column.sway, column.length[axis]) for axis in AXES)
    if x != y or x[0] is None:
        return False
    joints = [(Framing("column"), *restraint) for restraint in x[0].ends.values() if isinstance(restraint, tuple)]
    sections = [each.section or column.section for members in joints for each in members if each.kind == "column"]
    return all(inertia_formula(each, "x").value == inertia_formula(each, "y").value for each in sections)


def length_factors(calc: Calc, rules: Rules, column: Column, axis: str) -> LengthFactors:
    """6.6.4.4.3: return k as given, or 1 by default, or from ψ by the alignment charts of Fig. R6.2.5.1."""
    sways = axis in column.sway
    if axis not in column.restraint:
        if sways:
            return LengthFactors(named("k", 1.0), named("k_s", column.k[axis]))
        return LengthFactors(named("k", column.k.get(axis, 1.0)), None)

    ref = rules.ref.alignment_chart
    top, bottom = _work_stiffness_ratios(calc, rules, column, axis)
    sway = None
    if sways and top.value == bottom.value == PINNED:
        sway = named("k_s", math.inf)
    elif sways:
        calc.note(sentences.TWO_LENGTH_FACTORS)
        sway = work_k(calc, top, bottom, ref, sways=True)
    braced = work_k(calc, top, bottom, ref, sways=False)
    if calc.illustrated:
        charts = [alignment_chart(top.value, bottom.value, sways=True)] if sways else []
        charts.append(alignment_chart(top.value, bottom.value, sways=False))
        calc.add(Figure(f"chart-{axis}", calc.say(sentences.ALIGNMENT_CHART), charts))
    return LengthFactors(braced, sway, (top, bottom))


def _work_stiffness_ratios(calc: Calc, rules: Rules, column: Column, axis: str) -> tuple[Named, Named]:
    """Return the stiffness ratios ψ at the top and the bottom, with the cracked inertias of 6.6.3.1.1."""
    if "partial" in column.restraint[axis].names:
        raise FieldError("psi", messages.PARTIAL_RESTRAINT)
    remark = sentences.CRACKING_FACTOR.format(ref=rules.ref.cracked_inertia)
    joints = work_joints(
        calc, JointRule(CRACKED_INERTIA_RATIOS, partial(concrete_modulus, rules), "f′_c", remark), column, axis
    )

    def psi(end: str) -> Named:
        """6.6.4.4.3: ψ = Σ(EI/ℓ) of the columns over Σ(EI/ℓ) of the beams at the joint, unless the sheet gives ψ."""
        restraint = column.restraint[axis].ends[end]
        symbol = f"Ψ_{end[:3]}"
        if restraint == PINNED:
            calc.note(sentences.PINNED_END.format(end=end, symbol=symbol))
            return named(symbol, PINNED)
        if not isinstance(restraint, tuple):
            label = labels.FIXED_END_STIFFNESS_RATIO if restraint == FIXED else labels.STIFFNESS_RATIO
            return calc.given(label.format(end=end), named(symbol, restraint))
        columns, beams = joints[end]
        return calc.step(labels.STIFFNESS_RATIO.format(end=end), symbol, columns / beams, rules.ref.alignment_chart)

    return psi("top"), psi("bottom")


def with_longer_length(member: Member, by_axis: dict[str, LengthFactors]) -> tuple[Member, dict[str, LengthFactors]]:
    """Return the member and its factors with the larger length and the larger k about both axes.

    This is for a section whose principal axes are not x and y, because it buckles about both at once.
    """
    column = member.column
    if len(column.sway) == 1:
        raise FieldError("frame", messages.SWAY_ABOUT_ONE_AXIS)
    braced = max((each.braced for each in by_axis.values()), key=lambda k: float(k.value))
    sway = max(
        (each.sway for each in by_axis.values() if each.sway is not None), key=lambda k: float(k.value), default=None
    )
    longer = replace(column, length=dict.fromkeys(AXES, max(column.length.values())))
    return replace(member, column=longer), dict.fromkeys(AXES, LengthFactors(braced, sway))
