"""Composite columns: the cases that are covered, their assumptions, and the detailing around an encased shape."""

import math
from itertools import product

from calcsheets.calc.expr import Expr, least, named
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.edition_data.rules import Rules
from calcsheets.codes.aci318.longitudinal_bars import aggregate_gap, minimum_clear_spacing
from calcsheets.codes.aci318.member import Member
from calcsheets.codes.aci318.wording import labels
from calcsheets.errors import FieldError
from calcsheets.model.bar_placement import gaps_to_core
from calcsheets.model.bars import Legs
from calcsheets.model.column import Column, Topic
from calcsheets.model.composite import EncasedShape, Tube
from calcsheets.model.outlines import Rectangle
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.steps.detailing.crossties import Crossties
from calcsheets.steps.section.composite import describe_steel
from calcsheets.steps.section.properties import least_width, width_and_depth
from calcsheets.units import LENGTH


def refuse_what_is_not_covered(rules: Rules, column: Column) -> None:
    """Raise FieldError for a composite column or a pedestal that the edition or this program does not cover."""
    steel = column.composite
    if (steel or column.pedestal) and isinstance(column.section, PolygonSection):
        raise FieldError("section", "a composite column or a pedestal must be rectangular or round.")
    if steel is None:
        return
    if not rules.covers_composite:
        why = "from 318-19 on, ACI 318 leaves composite columns to AISC 360, which this program does not cover."
        raise FieldError("composite", f"{why} ACI 318-14 and earlier editions have rules for them.")
    if isinstance(steel, Tube) and 4 * steel.thickness >= column.section.least_width:
        raise FieldError("composite", "the wall is so thick that it leaves little room for concrete. Check its unit.")
    if column.hoops and column.hoops.legs not in (None, Legs(2, 2)):
        raise FieldError("ties", "no leg can pass through the steel shape. Leave 'legs' out.")
    if Topic.SLENDERNESS in column.skip:
        return
    if any(isinstance(end, tuple) for restraint in column.restraint.values() for end in restraint.ends.values()):
        raise FieldError("joints", "ψ from the concrete alone would be too low for a composite column. Give 'psi'.")


def state_composite(calc: Calc, column: Column) -> None:
    """Record the description, the assumptions and the exclusions of a composite column."""
    steel = column.composite
    assert steel is not None
    calc.description.insert(1, ("Steel", describe_steel(calc, steel)))
    if isinstance(steel, Tube):
        calc.assume(
            "The tube is elastic, then plastic, and any corners are square. The strain $ε_cu$ is taken at its outer "
            "face, and $ε_t$ at the inside of its far wall. No strength is gained from confinement."
        )
        if isinstance(section := column.section, Rectangle):
            t = steel.thickness
            loss = 3 * (4 - math.pi) * t / (2 * (section.b + section.h - 2 * t))
            calc.warn(
                f"The tube's corners are taken as square. Rounded to twice the wall, as in a rolled tube, they leave "
                f"{loss:.1%} less steel: reduce the thickness by as much."
            )
    else:
        calc.assume(
            f"The steel shape is at the centre, with its strong axis along {steel.strong_axis} and no fillets. It is "
            "elastic, then plastic. $ε_t$ is that of the farthest bar."
        )
    calc.not_checked["composite action"] = "the transfer of load between the steel and the concrete."
    calc.not_checked["steel shape"] = "its splices and seams, and its strength alone, before the concrete hardens."


def minimum_core_tie(rules: Rules, column: Column) -> Expr:
    """ACI 318-14, 10.7.6.1.4: the tie's diameter is at least 0.02 times the longer side, but need not exceed #5."""
    longest = max(width_and_depth(column.section, "x"), key=lambda side: float(side.value))
    return least(0.02 * longest, rules.constants.largest_core_tie)


def check_detailing_around_core(calc: Calc, rules: Rules, member: Member, crossties: list[Crossties]) -> None:
    """ACI 318-14, 10.7.6.1.4 and 10.7.3.2: check the ties and the bars around a steel core.

    The ties have the minimum diameter, each corner of a rectangle has a bar, and the spacing of the bars is at most
    half the smallest dimension of the section.
    """
    ref = rules.ref
    cage = member.cage
    column = member.column
    needed = calc.step(labels.LEAST_TIE_ROUND_A_CORE, "d_core", minimum_core_tie(rules, column), ref.core_ties)
    tie = named("d_tie", member.hoops.size.diameter, LENGTH)
    reason = "the ties are too thin for a section of this size"
    calc.check("ties", labels.TIE_SIZE_ROUND_A_CORE, tie >= needed, ref.core_ties, reason)
    if isinstance(column.section, Rectangle):
        outward = cage.points[:, None] * [*product((1, -1), repeat=2)]
        is_outermost = outward >= outward.max(axis=0) - cage.diameters[:, None, None] / 2
        corners = is_outermost.all(axis=2).any(axis=0).sum()
        reason = "round a steel core, each corner of the section needs a bar"
        calc.check("bar_count", labels.BARS_IN_CORNERS, named("n", corners) >= 4, ref.core_bar_spacing, reason)
    bar_spacing = calc.given(labels.WIDEST_GAP_BETWEEN_CENTRES, named("s_b", cage.perimeter_spacings().max(), LENGTH))
    within = bar_spacing <= least_width(column.section) / 2
    reason = "round a steel core the bars are too far apart"
    calc.check("bar_spacing", labels.SPACING_ROUND_A_CORE, within, ref.core_bar_spacing, reason)
    if any(each.needed for each in crossties):
        calc.not_checked["lateral support"] = "of the bars between the corners, as no crosstie can cross the core."
        calc.warn(f"Bars between the corners must be held ({ref.tie_support}). Detail ties that clear the steel shape.")


def check_gap_to_core(calc: Calc, rules: Rules, member: Member, core: EncasedShape) -> None:
    """25.2.3, applied between a bar and the steel shape: the clear distance is at least (4/3) dagg.

    A distance below the full minimum spacing between bars draws only a warning.
    """
    gaps = gaps_to_core(member.cage, core)
    bar = int(gaps.argmin())
    gap = named("s_clear", gaps[bar], LENGTH)
    db = named("d_b", member.cage.diameters[bar], LENGTH)
    calc.assume(
        "Concrete must pass between a bar and the steel shape, so that gap is held to the aggregate's size too."
    )
    needed = aggregate_gap(member.materials.aggregate)
    reason = f"bar {bar + 1} is too close to the steel shape"
    is_clear = calc.check(
        "bar_spacing", labels.CLEAR_OF_THE_STEEL_SHAPE, gap >= needed, rules.ref.bar_spacing, reason
    ).ok
    if is_clear and (gap < minimum_clear_spacing(rules, db, member.materials.aggregate)).holds:
        calc.warn(f"Bar {bar + 1} is only {calc.text(gap)} clear of the steel shape: less than bars need between them.")
