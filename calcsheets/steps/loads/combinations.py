"""This module combines service load cases into factored loads, using a design code's list of equations."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress, permutations, product

import numpy as np

from calcsheets.calc.expr import Expr, Literal, named
from calcsheets.calc.labels import Label
from calcsheets.calc.record import Calc
from calcsheets.mechanics.shapes import Array
from calcsheets.model.loads import LoadKind, Loads
from calcsheets.steps.shear.demand import ALONG
from calcsheets.steps.wording import labels
from calcsheets.units import FORCE, MOMENT, NUMBER, Dimension

Terms = tuple[tuple[int, float], ...]  # Each term is the index of a case and its factor.
LoadCases = LoadKind | tuple[int, ...]  # This selects every case of one kind, or some of them by index.

ORTHOGONAL_SHARE = 0.3  # This share of the earthquake case in the other direction acts at the same time.


@dataclass(frozen=True)
class Equation:
    """An equation is a sum of terms. Each term maps its alternatives to their factors, as in 0.5(Lr or S or R)."""

    ref: str
    terms: Sequence[Mapping[LoadKind, float] | Mapping[LoadCases, float]]
    leading: int | None = None  # The equation applies only if the term at this index is present.


@dataclass(frozen=True)
class Combinations:
    """This holds the service cases, and the terms, clause and factored loads of each combination."""

    cases: Loads
    terms: Sequence[Terms]
    refs: Sequence[str]
    loads: Loads


def factored_loads(given: Loads, equations: Sequence[Equation]) -> tuple[Combinations | None, Loads]:
    """Return the combinations and their factored loads. Loads that are already factored have no combinations."""
    if given.kinds is None:
        return None, given
    combinations = combine(given, equations)
    return combinations, combinations.loads


def combine(cases: Loads, equations: Sequence[Equation]) -> Combinations:
    """Expand every equation, with each variable case present and absent, and each lateral case in both directions.

    Each factored action is Σ (factor × the action of the case). A combination that several equations give is kept
    once, under the first of them.
    """
    unique: dict[Terms, tuple[Terms, str]] = {}
    kinds = cases.kinds or ()
    for equation in equations:
        for choice in product(*(_term_variants(term, kinds, cases.orthogonal_pairs) for term in equation.terms)):
            if equation.leading is not None and not choice[equation.leading]:
                continue
            terms = sum(choice, ())
            unique.setdefault(tuple(sorted(terms)), (terms, equation.ref))

    # Dead load alone has the same eccentricity under any factor, so only its largest factor can govern.
    redundant = sorted(key for key in unique if all(kinds[case] is LoadKind.DEAD for case, _ in key))
    if LoadKind.DEAD in kinds:
        redundant = redundant[:-1]
    for key in redundant:
        del unique[key]

    all_terms, refs = zip(*unique.values(), strict=True)
    factors = np.zeros((len(cases), len(unique)))
    for number, terms in enumerate(all_terms):
        for case, factor in terms:
            factors[case, number] = factor
    names = [_combination_name(terms, cases.names) for terms in all_terms]
    return Combinations(cases, all_terms, refs, cases.combined(names, factors))


def _term_variants(
    term: Mapping[LoadKind, float] | Mapping[LoadCases, float],
    kinds: Sequence[LoadKind],
    pairs: Sequence[tuple[int, int]],
) -> Iterator[Terms]:
    """Yield each set of factored cases that one term of an equation can stand for.

    Dead cases always act together. Lateral cases act one at a time with either sign, and paired earthquake cases also
    act by the 30% rule. Other cases act in every subset. Any term except dead load may be absent.
    """
    for key, factor in term.items():
        if isinstance(key, LoadKind):
            kind = key
            numbers = [case for case, each in enumerate(kinds) if each is kind]
        else:
            kind = kinds[key[0]]
            numbers = list(key)
        cases = [(case, factor) for case in numbers if factor]
        if kind is LoadKind.DEAD:
            yield tuple(cases)
            return
        if kind.is_lateral:
            yield from (((case, sign * factor),) for case, _ in cases for sign in (1, -1))
            if kind is LoadKind.EARTHQUAKE and factor:
                yield from _orthogonal_variants(pairs, factor)
        else:
            patterns = product((True, False), repeat=len(cases))
            yield from (tuple(compress(cases, present)) for present in patterns if any(present))
    yield ()


def _orthogonal_variants(pairs: Sequence[tuple[int, int]], factor: float) -> Iterator[Terms]:
    """Yield ±100% of either case of a pair with ±30% of the other, which makes eight variants for each pair."""
    for pair in pairs:
        for (leading, other), sign, other_sign in product(permutations(pair), (1, -1), (1, -1)):
            yield (leading, sign * factor), (other, other_sign * ORTHOGONAL_SHARE * factor)


def _factor_text(factor: float) -> str:
    return str(round(abs(factor), 6))


def _combination_name(terms: Terms, names: Sequence[str]) -> str:
    """Return the name of a combination, such as "1.2D + 1.6L"."""
    words = []
    for case, factor in terms:
        space = "" if names[case][0].isalpha() and " " not in names[case] else " "
        words += ["-" if factor < 0 else "+", f"{_factor_text(factor)}{space}{names[case]}"]
    return ("-" if words[0] == "-" else "") + " ".join(words[1:])


@dataclass(frozen=True)
class Action:
    """An action is one force or moment, with a value for each service case or each factored load."""

    title: Label
    symbol: str
    values: Array
    dimension: Dimension


def actions_of(calc: Calc, loads: Loads, used: Collection[str], swaying: Collection[str]) -> list[Action]:
    """Return the axial force, and each other action that later steps use and that is not always zero.

    `used` may hold 'sustained', 'storey_P', 'storey_sustained', 'Vx', 'Vy' and 'T'.
    """
    actions = [Action(labels.AXIAL_FORCE, "P_u", loads.P, FORCE)]
    if "sustained" in used:
        actions.append(Action(labels.SUSTAINED_AXIAL_FORCE, "P_sus", loads.P_sustained, FORCE))
    if "storey_P" in used:
        actions.append(Action(labels.STOREY_LOAD, "Σ P_u", loads.storey_P, FORCE))
        if "storey_sustained" in used:
            actions.append(Action(labels.SUSTAINED_STOREY_LOAD, "Σ P_sus", loads.storey_P_sustained, FORCE))
    for axis, bending in loads.about.items():
        index = calc.axis(axis)
        if axis in swaying:
            nonsway = bending.moment - bending.sway
            actions += _end_moment_actions(labels.NONSWAY_MOMENT.format(axis=axis), f"M_ns{index}", nonsway)
            actions += _end_moment_actions(labels.SWAY_MOMENT.format(axis=axis), f"M_s{index}", bending.sway)
        else:
            actions += _end_moment_actions(labels.MOMENT_ABOUT.format(axis=axis), f"M_{index}", bending.moment)
    for axis, bending in loads.about.items():
        direction = ALONG[axis]
        if f"V{direction}" in used:
            label = labels.APPLIED_SHEAR.format(direction=direction)
            actions.append(Action(label, f"V_{calc.axis(direction)}", bending.shear, FORCE))
    if "T" in used and loads.torsion is not None:
        actions.append(Action(labels.TORSIONAL_MOMENT, "T", loads.torsion, MOMENT))
    return [action for action in actions if action.values.any() or action.symbol == "P_u"]


def _end_moment_actions(label: Label, symbol: str, moments: Array) -> list[Action]:
    """Return one action for each end, or a single action if the two ends are equal under every load."""
    top, bottom = moments
    if (top == bottom).all():
        return [Action(label.followed_by(labels.AT_BOTH_ENDS), symbol, top, MOMENT)]
    return [
        Action(label.followed_by(labels.AT_TOP), f"{symbol},top", top, MOMENT),
        Action(label.followed_by(labels.AT_BOTTOM), f"{symbol},bot", bottom, MOMENT),
    ]


def work_combination(calc: Calc, combinations: Combinations, load: int, by_case: Sequence[Action]) -> None:
    """Record each action of one combination as a factored sum, such as Pu = 1.2 PD + 1.6 PL."""
    with calc.only(np.arange(len(combinations.loads)) == load):
        for action in by_case:
            formula = _factored_sum(action, combinations.terms[load], combinations.cases.names)
            if formula is not None:
                calc.step(action.title, action.symbol, formula, combinations.refs[load])


def _factored_sum(action: Action, terms: Terms, names: Sequence[str]) -> Expr | None:
    """Return Σ (factor × the action of the case), or None if the action is zero in all of these cases."""
    letter, _, subscript = action.symbol.partition("_")
    prefix = "" if subscript in ("", "u") else f"{subscript},"
    formula = None
    for case, factor in terms:
        if not action.values[case]:
            continue
        value = named(f"{letter}_{{{prefix}{names[case]}}}", action.values[case], action.dimension)
        magnitude = Literal(abs(factor), NUMBER, name=_factor_text(factor))
        if formula is None:
            formula = magnitude * value if factor > 0 else -magnitude * value
        elif factor > 0:
            formula = formula + magnitude * value
        else:
            formula = formula - magnitude * value
    return formula
