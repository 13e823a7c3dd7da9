"""This module calculates the flexural stiffness of each member that meets a column at its ends."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from calcsheets.calc.expr import Expr, Named, named, total
from calcsheets.calc.record import Calc
from calcsheets.calc.tables import Numbers, Table, Words
from calcsheets.calc.wording import Sentence
from calcsheets.model.column import Column
from calcsheets.model.frame import Framing, Restraint
from calcsheets.model.materials import Concrete
from calcsheets.steps.section.properties import describe_outline, inertia_formula
from calcsheets.steps.wording import slenderness as words
from calcsheets.units import LENGTH, MOMENT, STRESS, Unit


@dataclass(frozen=True)
class JointRule:
    """A design code supplies these rules for the stiffness of the members at a joint."""

    factors: Mapping[str, float]  # the factor α on the gross moment of inertia, for each kind of member
    modulus: Callable[[Concrete], Expr]
    strength_symbol: str
    remark: Sentence | str  # the words that explain α in the table's caption


@dataclass(frozen=True)
class _JointMember:
    """This is one row of the table of stiffnesses."""

    end: str
    name: Sentence
    framing: Framing


def work_joints(calc: Calc, rule: JointRule, column: Column, axis: str) -> dict[str, tuple[Expr, Expr]]:
    """Return ΣK of the columns and ΣK of the beams, for each end at which the sheet lists the members."""
    restraint = column.restraint[axis]
    rows = _joint_members(restraint)
    if not rows:
        return {}
    if restraint.height is None:
        calc.assume(words.DEFAULT_JOINT_HEIGHT)
    elif not 0.999 <= restraint.height / column.length[axis] <= 1.5:
        calc.warn(words.DOUBTFUL_JOINT_HEIGHT)
    K = _tabulate_stiffnesses(calc, rule, column, axis, rows)

    sums = {}
    for end in dict.fromkeys(row.end for row in rows):
        at_end = [(row.framing.kind, value) for row, value in zip(rows, K.value, strict=True) if row.end == end]
        of_columns = total(named("K_col", value, MOMENT) for kind, value in at_end if kind == "column")
        of_beams = total(named("K_beam", value, MOMENT) for kind, value in at_end if kind != "column")
        sums[end] = (of_columns, of_beams)
    return sums


def _joint_members(restraint: Restraint) -> list[_JointMember]:
    """List the column itself and then the other members, at each end where the sheet gives them."""
    rows = []
    for end, members in restraint.ends.items():
        if isinstance(members, tuple):
            rows.append(_JointMember(end, words.THIS_COLUMN, Framing("column")))
            rows += [_JointMember(end, words.MEMBERS[member.kind], member) for member in members]
    return rows


def _tabulate_stiffnesses(calc: Calc, rule: JointRule, column: Column, axis: str, rows: list[_JointMember]) -> Expr:
    """Record and return the stiffness of each row of n identical members, K = n α Ec Ig / ℓ."""
    members = [row.framing for row in rows]
    sections = [each.section or column.section for each in members]
    concretes = [each.concrete or column.concrete for each in members]
    # A beam bends over its depth, whichever way it runs.
    axes = [axis if each.kind == "column" else "x" for each in members]
    Ig = named("I_g", [each.value for each in map(inertia_formula, sections, axes)], LENGTH**4)
    factor = named("α", [rule.factors[each.kind] for each in members])
    Ec = named("E_c", [rule.modulus(concrete).value for concrete in concretes], STRESS)
    height = column.restraint[axis].height or column.length[axis]
    length = named("ℓ", [each.length or height for each in members], LENGTH)
    K = named("n", [each.count for each in members]) * factor * Ec * Ig / length
    columns: list[Words | Numbers] = [
        Words(calc.say(words.END_HEADING), [calc.say(words.ENDS[row.end]) for row in rows]),
        Words(calc.say(words.MEMBER_HEADING), [calc.say(row.name) for row in rows]),
        Words(calc.say(words.SECTION_HEADING), [describe_outline(calc, section) for section in sections]),
        Words("$n_m$", [str(each.count) for each in members]),
        Numbers("$α$", factor, figures=2),
        Numbers(f"${rule.strength_symbol}$", named("f", [each.strength for each in concretes], STRESS), figures=3),
        Numbers("$E_c$", Ec),
        Numbers("$I_g$", _in_millions_if_large(calc, Ig), figures=5),
        Numbers("$ℓ$", length),
        Numbers("$K$", K, figures=5),
    ]
    calc.add(Table(f"joints-{axis}", _caption(calc, rule, axis, members), columns))
    return K


def _in_millions_if_large(calc: Calc, column: Named) -> Named:
    unit = calc.system.unit(column.dimension)
    if column.value.max() / unit.size < 1e7:
        return column
    return replace(column, unit=Unit(f"10⁶\u00a0{unit.symbol}", 1e6 * unit.size, unit.dimension))


def _caption(calc: Calc, rule: JointRule, axis: str, members: list[Framing]) -> str:
    sentences = [words.STIFFNESSES.format(axis=axis), words.STIFFNESS_FORMULA.format(remark=rule.remark)]
    if any(each.kind == "tee" for each in members):
        sentences.append(words.FLANGE_ALLOWANCE)
    return " ".join(map(calc.say, sentences))


def framing_concretes(column: Column) -> list[Concrete]:
    """Return the concrete of each member at the column's joints that specifies its own."""
    rows = (row for restraint in column.restraint.values() for row in _joint_members(restraint))
    return [row.framing.concrete for row in rows if row.framing.concrete]
