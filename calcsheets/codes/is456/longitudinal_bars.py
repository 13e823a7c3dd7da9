"""Clause 26.5.3.1: the area, size, number, spacing and cover of the longitudinal bars."""

from calcsheets.calc.expr import Expr, Named, greatest, literal, named
from calcsheets.calc.record import Calc
from calcsheets.codes.is456.cover import exposure_of
from calcsheets.codes.is456.member import Member
from calcsheets.codes.is456.wording import detailing, labels
from calcsheets.model.outlines import Circle
from calcsheets.steps.detailing.clearances import check_bar_count, check_bar_spacing, check_hoop_cover
from calcsheets.steps.section.properties import largest_bar, smallest_bar
from calcsheets.units import LENGTH, MM, PERCENT


def minimum_clear_distance(db: Named, aggregate: Named) -> Expr:
    """Clause 26.3.2(a): the clear distance between bars is at least max(bar diameter, aggregate size + 5 mm)."""
    return greatest(db, aggregate + literal(5, MM))


def check_bars(calc: Calc, member: Member) -> None:
    """Clause 26.5.3.1(c) to (e): bars are at least 12 mm, and number at least four, or six in a circle or a helix.

    Check their area, spacing and cover too.
    """
    cage = member.cage
    _check_area(calc, member)
    is_round = isinstance(cage.outline, Circle) or cage.is_spiral
    check_bar_count(calc, cage, 6 if is_round else 4, "26.5.3.1(c)")
    large_enough = smallest_bar(cage) >= literal(12, MM)
    calc.check("bar_size", labels.MINIMUM_BAR_DIAMETER, large_enough, "26.5.3.1(d)", detailing.BAR_TOO_SMALL)
    _check_spacing(calc, member)
    _check_cover(calc, member)


def _check_area(calc: Calc, member: Member) -> None:
    """Clause 26.5.3.1(a): 0.8% ≤ Asc/Ag ≤ 6%. Its note advises at most 4% where bars are lapped."""
    ref = "26.5.3.1(a)"
    p = calc.step(labels.REINFORCEMENT_PERCENTAGE, "p", member.Asc / member.Ag, key="rho", unit=PERCENT)
    enough = p >= literal(0.8, PERCENT)
    calc.check("steel_ratio", labels.MINIMUM_REINFORCEMENT, enough, ref, detailing.BELOW_MINIMUM_REINFORCEMENT)
    within = p <= literal(6, PERCENT)
    calc.check("steel_ratio", labels.MAXIMUM_REINFORCEMENT, within, ref, detailing.ABOVE_MAXIMUM_REINFORCEMENT)
    if (p > 0.04).holds and not member.column.laps.couplers:
        calc.warn(detailing.CONGESTED_LAPS)


def _check_spacing(calc: Calc, member: Member) -> None:
    """Clause 26.5.3.1(g): bars are at most 300 mm apart along the periphery. Clause 26.3.2(a) sets the minimum."""
    cage = member.cage
    if len(cage.perimeter) > 1:
        within = named("s_b,max", cage.perimeter_spacings().max(), LENGTH) <= literal(300, MM)
        calc.check("bar_spacing", labels.MAXIMUM_BAR_SPACING, within, "26.5.3.1(g)", detailing.BAR_SPACING_TOO_LARGE)
    check_bar_spacing(calc, cage, lambda db: minimum_clear_distance(db, member.materials.aggregate), "26.3.2(a)")


def _check_cover(calc: Calc, member: Member) -> None:
    """Clause 26.4.2.1: the bars have a cover of max(40 mm, bar diameter). The ties have that of Table 16.

    25 mm is enough for the bars if the smaller side is at most 200 mm and no bar is larger than 12 mm.
    """
    column = member.column
    cage = member.cage
    cover_to_bars = check_hoop_cover(calc, column, cage, exposure_of(column).cover, "Table 16")
    is_small = min(side.value for side in member.sides("x")) <= 200 and (largest_bar(cage) <= literal(12, MM)).holds
    needed = literal(25, MM) if is_small else greatest(literal(40, MM), largest_bar(cage))
    calc.check("cover", labels.MINIMUM_COVER_TO_BARS, cover_to_bars >= needed, "26.4.2.1", detailing.COVER_TOO_SMALL)
