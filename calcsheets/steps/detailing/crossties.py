"""This module finds which longitudinal bars need lateral support, and places the crossties that give it."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calcsheets.calc.expr import Expr, Named, named, relate
from calcsheets.calc.labels import Label
from calcsheets.calc.record import Calc
from calcsheets.calc.wording import Sentence
from calcsheets.mechanics.shapes import Array
from calcsheets.model.bars import Legs
from calcsheets.model.cage import Cage
from calcsheets.steps.callouts import side_name
from calcsheets.steps.wording import detailing as words
from calcsheets.steps.wording import labels
from calcsheets.units import LENGTH

SIDES = ("b", "h")


@dataclass(frozen=True)
class SupportRule:
    """Every corner bar and every alternate bar must be laterally supported by a tie.

    A bar between two supported bars may be left unsupported only if the spacing on each side of it is at most
    `widest`.
    """

    widest: Expr  # the maximum spacing beside an unsupported bar
    is_clear: bool  # If this is False, the spacing is measured between centres.
    ref: str
    if_narrow: Sentence | str = words.ALTERNATE_BARS_SUPPORTED
    if_wide: Sentence | str = words.ADJACENT_BARS_SUPPORTED

    def may_span(self, cage: Cage, bars: list[int]) -> bool:
        """Return whether it is enough to support only the first and the last of these adjacent bars."""
        gaps = self.gaps(cage)[bars[:-1], bars[1:]]
        return len(bars) == 3 and bool(relate(gaps, "≤", self.widest.value).all())

    def gaps(self, cage: Cage) -> Array:
        """Return the spacing between each pair of bars, measured as this rule measures it."""
        return cage.clear_distances if self.is_clear else cage.centre_distances

    def gap(self, value: Array | float) -> Named:
        return named("s_clear" if self.is_clear else "s_b", value, LENGTH)


@dataclass(frozen=True)
class Crossties:
    """These crossties are parallel to one side, and support the bars on the two faces perpendicular to them."""

    side: str
    max_bars: int  # the largest number of bars on one of those faces, including the corners
    widest_gap: float
    reach: float  # the largest distance from any of those bars to a supported one, with the crossties needed
    needed: int
    provided: int
    lines: list[Array]  # the two end points of each crosstie
    held: list[list[int]]  # the supported bars on each of those faces, including the corners


def check_support(
    calc: Calc,
    rule: SupportRule,
    cage: Cage,
    legs: Legs | None,
    crossties: list[Crossties],
    *,
    inner_bars_need_ties: bool = True,
) -> None:
    """Record the number of tie legs that the rule requires each way, and check any legs that the sheet gives."""
    for group in crossties:
        if group.max_bars > 2:
            _check_legs(calc, rule, group, legs)

    # If every leg that the sheet gives is needed on the faces, none is left to support a bar inside the hoop.
    legs_needed = 4 + sum(group.needed for group in crossties)
    has_spare_legs = legs is None or legs.parallel_to_b + legs.parallel_to_h > legs_needed
    if inner_bars_need_ties and not has_spare_legs and 0 < len(cage.inner_bars) < len(cage.sizes):
        _check_inner_bars(calc, rule, cage, crossties)


def _check_legs(calc: Calc, rule: SupportRule, group: Crossties, legs: Legs | None) -> None:
    """Require n ≥ 2 + the number of crossties needed, where 2 counts the legs of the outer tie."""
    side = _side_label(calc, group.side)
    face = _side_label(calc, "h" if group.side == "b" else "b")
    calc.decide(
        labels.BAR_SPACING_ALONG_FACE.format(count=group.max_bars, face=face),
        rule.gap(group.widest_gap) <= rule.widest,
        rule.if_narrow,
        rule.if_wide,
        rule.ref,
    )
    if relate(group.reach, ">", group.widest_gap):  # Several bars lie between supports, so the spacing is no proof.
        is_near = named("s_r", group.reach, LENGTH) <= rule.widest
        label = labels.DISTANCE_ALONG_FACE.format(face=face)
        calc.decide(label, is_near, words.LEGS_SUFFICE, words.LEGS_DO_NOT_SUFFICE, rule.ref)
    needed = named(f"n_req,{side.title}", 2 + group.needed)
    if legs is not None:
        reason = words.TOO_FEW_LEGS.format(face=face, count=2 + group.needed, side=side)
        provided = named(f"n_legs,{side.title}", 2 + group.provided)
        calc.check("ties", labels.MINIMUM_LEGS.format(side=side), provided >= needed, rule.ref, reason)
    elif group.needed:
        calc.given(labels.LEGS_REQUIRED.format(side=side), needed, rule.ref)


def _side_label(calc: Calc, side: str) -> Label:
    """Return a field that puts the input's name for a side in an id, and the code's name in a title."""
    return Label(side, side_name(calc, side))


def _check_inner_bars(calc: Calc, rule: SupportRule, cage: Cage, crossties: list[Crossties]) -> None:
    """Require every bar inside the hoop to be within the rule's maximum spacing of a supported bar."""
    # A round hoop has no crossties, and supports every bar that it touches.
    supported = [bar for group in crossties for face in group.held for bar in face] or cage.perimeter
    gaps = rule.gaps(cage)[np.ix_(cage.inner_bars, supported)].min(axis=1)
    reason = words.INNER_BAR_UNSUPPORTED.format(bar=cage.inner_bars[gaps.argmax()] + 1)
    calc.check("ties", labels.DISTANCE_TO_SUPPORTED_BAR, rule.gap(gaps.max()) <= rule.widest, rule.ref, reason)


def place_crossties(rule: SupportRule, cage: Cage, legs: Legs | None) -> list[Crossties]:
    """Place the crossties that the rule requires or, if the sheet gives `legs`, as many as have a bar to support."""
    faces_by_axis: list[list[list[int]]] = [[], []]
    for run in cage.runs():
        dx, dy = np.abs(cage.points[run[-1]] - cage.points[run[0]])
        faces_by_axis[int(dx >= dy)].append(run)
    given = (None, None) if legs is None else (legs.parallel_to_b, legs.parallel_to_h)
    return [_crossties_along(rule, cage, axis, runs, given[axis]) for axis, runs in enumerate(faces_by_axis) if runs]


def _crossties_along(rule: SupportRule, cage: Cage, axis: int, runs: list[list[int]], legs: int | None) -> Crossties:
    gaps = [rule.gaps(cage)[run[:-1], run[1:]] for run in runs]
    required = [_required_supports(rule, cage, run) for run in runs]
    needed = max(map(len, required))
    max_bars = max(map(len, runs))
    provided = needed if legs is None else min(legs, max_bars) - 2

    lines: list[Array] = []
    supported_bars = []
    for run, held in zip(runs, required, strict=True):
        if legs is not None:
            held = _distribute_supports(rule, cage, run, held, min(provided, len(run) - 2))
        supported_bars.append([run[position] for position in (0, *sorted(held), -1)])
        for bar in (run[position] for position in held):
            if not any(np.linalg.norm(line[1] - cage.points[bar]) <= cage.diameters[bar] for line in lines):
                lines.append(np.array([cage.points[bar], cage.opposite(bar, axis)]))
    widest_gap = float(max(map(np.max, gaps)))
    reach = max(_reach(rule, cage, run, held) for run, held in zip(runs, required, strict=True))
    return Crossties(SIDES[axis], max_bars, widest_gap, reach, needed, provided, lines, supported_bars)


def _reach(rule: SupportRule, cage: Cage, run: list[int], held: list[int]) -> float:
    """Return the largest distance from an unsupported bar on a face to a corner, or to a bar at one of `held`."""
    supported = [run[position] for position in (0, *held, -1)]
    others = [bar for bar in run if bar not in supported]
    return float(rule.gaps(cage)[np.ix_(others, supported)].min(axis=1).max()) if others else 0.0


def _meets_rule(rule: SupportRule, cage: Cage, run: list[int], held: list[int]) -> bool:
    """Return whether the rule is met by supporting the corners and the bars at the positions `held` along a face."""
    spans = pairwise([0, *sorted(held), len(run) - 1])
    return all(end - start < 2 or rule.may_span(cage, run[start : end + 1]) for start, end in spans)


def _required_supports(rule: SupportRule, cage: Cage, run: list[int]) -> list[int]:
    """Return the positions along a face that need a crosstie.

    Support is removed from the corners inwards, because that order leaves the fewest crossties.
    """
    held = list(range(len(run)))
    for position in sorted(held[1:-1], key=lambda position: min(position, len(run) - 1 - position)):
        index = held.index(position)
        if rule.may_span(cage, run[held[index - 1] : held[index + 1] + 1]):
            del held[index]
    return held[1:-1]


def _distribute_supports(rule: SupportRule, cage: Cage, run: list[int], required: list[int], count: int) -> list[int]:
    """Return positions for `count` crossties, evenly spaced unless that leaves a bar without the support it needs."""
    even = np.linspace(0, len(run) - 1, count + 2)[1:-1].round().astype(int).tolist()
    if count < len(required) or _meets_rule(rule, cage, run, even):
        return even
    return [*required, *(position for position in even if position not in required)][:count]
