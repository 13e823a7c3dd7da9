"""The path from factored loads to the strength, torsion and shear checks, for reinforced columns and filled tubes."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from calcsheets.calc.expr import named
from calcsheets.calc.record import Calc, Part
from calcsheets.calc.tables import Numbers
from calcsheets.codes.aci318.control_points import work_control_points
from calcsheets.codes.aci318.edition_data.rules import Rules
from calcsheets.codes.aci318.effective_length import with_longer_length, work_length_factors
from calcsheets.codes.aci318.member import Member
from calcsheets.codes.aci318.shear import check_shear
from calcsheets.codes.aci318.slenderness import work_slenderness
from calcsheets.codes.aci318.stiffness import require_known_stiffness
from calcsheets.codes.aci318.strength import NOTATION, Strength, work_axial_limits, work_governing_load
from calcsheets.codes.aci318.ties import tie_hooks
from calcsheets.codes.aci318.torsion import check_torsion
from calcsheets.codes.aci318.wording import part_titles
from calcsheets.codes.aci318.wording.sentences import strength as sentences
from calcsheets.codes.aci318.wording.sentences.seismic import SHEAR_RATIO_IN_TABLE
from calcsheets.model.column import AXES, Topic
from calcsheets.model.loads import Loads
from calcsheets.steps.detailing.crossties import Crossties
from calcsheets.steps.loads.combinations import Combinations
from calcsheets.steps.loads.tables import CodeColumns, add_load_table, work_loads
from calcsheets.steps.section.drawing import add_section_drawing
from calcsheets.steps.section.properties import has_skew_axes
from calcsheets.steps.shear.demand import NO_SHEARS, Shears
from calcsheets.steps.slenderness.second_order import SecondOrder, add_moment_diagrams, first_order_only, locations
from calcsheets.steps.strength.design_actions import WorstActions, check_strength, worst_actions
from calcsheets.steps.strength.interaction_diagrams import add_diagrams
from calcsheets.units import FORCE

Moments = Mapping[str, SecondOrder]


@dataclass(frozen=True)
class Analysis:
    """The results that the later checks and the table of loads need."""

    loads_part: Part
    moments: Moments
    worst: WorstActions
    shears: Shears


def analyse(
    calc: Calc, rules: Rules, member: Member, loads: Loads, crossties: list[Crossties], *, confined: bool
) -> Analysis:
    """Check slenderness, strength, torsion and shear. `confined` says that the column has a conforming spiral."""
    loads_part = calc.part("loads", part_titles.FACTORED_LOADS)
    moments, slenderness_parts = work_second_order(calc, rules, member, loads)
    calc.part("axial", part_titles.AXIAL_STRENGTH)
    strength = work_axial_limits(calc, rules, member, confined=confined)
    worst = _check_strength(calc, rules, strength, loads, moments, crossties)
    for part in (loads_part, *slenderness_parts):
        part.work_for(worst.governing)
    # Torsion is printed first, because shear may use only the tie area that torsion leaves.
    check_torsion(calc, rules, member, loads, moments, worst)
    shears = NO_SHEARS if Topic.SHEAR in member.column.skip else check_shear(calc, rules, member, loads, moments)
    return Analysis(loads_part, moments, worst, shears)


def first_order(loads: Loads) -> Moments:
    """Return the moments about each axis with no magnification."""
    return {axis: first_order_only(loads, axis) for axis in AXES}


def work_second_order(calc: Calc, rules: Rules, member: Member, loads: Loads) -> tuple[Moments, list[Part]]:
    """Return the magnified moments about each axis, and the parts of the page that calculate them."""
    if Topic.SLENDERNESS in member.column.skip:
        return first_order(loads), []
    require_known_stiffness(rules, member)
    moments = {}
    parts = []
    by_axis = work_length_factors(calc, rules, member.column)
    if has_skew_axes(member.column.section):
        member, by_axis = with_longer_length(member, by_axis)
    for axis, factors in by_axis.items():
        parts.append(calc.part(f"slenderness-{axis}", part_titles.SLENDERNESS.format(axis=axis)))
        moments[axis] = work_slenderness(calc, rules, member, loads, axis, factors)
    return moments, parts


def _check_strength(
    calc: Calc, rules: Rules, strength: Strength, loads: Loads, moments: Moments, crossties: list[Crossties]
) -> WorstActions:
    """10.5.1.1: φPn ≥ Pu and φMn ≥ Mu together, for every load combination and at every location."""
    member = strength.member
    part = calc.part("strength", part_titles.COMBINED_STRENGTH)
    stable = moments["x"].stable & moments["y"].stable
    worst = worst_actions(strength.surface, loads, locations(moments), stable)
    calc.publish("phi", named("φ", worst.factor))
    calc.publish("Pn", named("P_n", worst.nominal_P, FORCE))
    if calc.illustrated or member.column.works_control_points:
        drawing = add_section_drawing(
            calc, member.column, member.cage, crossties, member.hoops, tie_hooks(rules, member)
        )
    if calc.illustrated and worst.governing is not None:
        with calc.only(np.arange(len(loads)) == worst.governing):
            if not stable.all():
                calc.note(sentences.ANOTHER_COMBINATION_BUCKLES)
            add_moment_diagrams(calc, loads, moments, worst.governing, worst.locations[worst.governing])
            work_governing_load(calc, rules, strength, worst, worst.governing, drawing)
    check_strength(calc, part, worst, rules.ref.strength)
    if calc.illustrated:
        add_diagrams(calc, NOTATION, strength.surface, worst, strength.control_planes, contour_in_appendix=True)
    if member.column.works_control_points:
        work_control_points(calc, rules, strength, drawing)
    return worst


def show_loads(calc: Calc, rules: Rules, combinations: Combinations | None, loads: Loads, analysis: Analysis) -> None:
    """Add the table of loads and their combinations. Call this last, once every check has named its governing load."""
    magnifiers = [
        Numbers(f"$δ_{index}$", named("δ", values))
        for axis, about in analysis.moments.items()
        for index, values in ((f"s{axis}", about.sway_magnifier), (axis, about.magnifier))
        if np.isfinite(values).any()
    ]
    has_design_shear = any(part.key.startswith("seismic-shear") for part in calc.parts)
    remark = SHEAR_RATIO_IN_TABLE if has_design_shear and analysis.shears.forces else None
    columns = CodeColumns(magnifiers, analysis.worst.factor, remark=remark)
    add_load_table(calc, loads, analysis.worst.actions, analysis.shears, columns)
    sway_axes = [axis for axis, about in analysis.moments.items() if np.isfinite(about.sway_magnifier).any()]
    sustained_loads = ["sustained"]
    if rules.slenderness.checks_gravity_stability:
        sustained_loads.append("storey_sustained")
    calc.resume(analysis.loads_part)
    work_loads(calc, combinations, loads, rules.ref.combinations, sway_axes, sustained_loads)
