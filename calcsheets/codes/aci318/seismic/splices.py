"""Bond, lap splices and mechanical splices in a special moment frame."""

from calcsheets.calc.expr import Expr, Named, named
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.edition_data.rules import SeismicRules
from calcsheets.codes.aci318.longitudinal_bars import steel_ratio_at_laps
from calcsheets.codes.aci318.member import Member
from calcsheets.codes.aci318.seismic.frame import Frame
from calcsheets.codes.aci318.seismic.special_frame import MAXIMUM_SPECIAL_STEEL_PERCENT
from calcsheets.codes.aci318.splices import Splices
from calcsheets.codes.aci318.wording import labels
from calcsheets.steps.section.properties import largest_bar, width_and_depth
from calcsheets.units import LENGTH, PERCENT


def check_special_splices(calc: Calc, frame: Frame, member: Member, splices: Splices) -> bool:
    """Check the bond of the bars and the position of their splices. Return whether the bars are lapped."""
    rules = frame.rules.seismic
    assert rules is not None
    height = named("ℓ_u", min(member.column.length.values()), LENGTH)
    if rules.limits_bars_for_bond:
        _check_bond(calc, rules, member, splices, height)
    if splices.lap is not None and _check_room_for_laps(calc, rules, member, splices.lap, height):
        _warn_of_crowded_laps(calc, member)
        return True
    _check_couplers(calc, frame, rules, member, height)
    return False


def _check_bond(calc: Calc, rules: SeismicRules, member: Member, splices: Splices, height: Named) -> None:
    """18.7.4.3: 1.25 ℓd ≤ ℓu/2. ACI 318-25 accepts Ktr ≥ 1.2 db instead."""
    assert splices.Ktr is not None
    reason = "the bars are too large to be developed within the column's height"
    is_developed = 1.25 * splices.ld <= height / 2
    if rules.accepts_confinement_for_bond and not is_developed.holds:
        is_confined = splices.Ktr >= 1.2 * largest_bar(member.cage)
        if is_confined.holds:
            calc.decide(labels.BOND_BY_DEVELOPMENT_LENGTH, is_developed, "", "option (b) is used", "18.7.4.3(a)")
            calc.check("splices", labels.BOND_OVER_THE_HEIGHT, is_confined, "18.7.4.3(b)", reason)
            return
        reason += ", and the hoops do not provide the alternative, a Ktr of at least 1.2 bar diameters"
    calc.check("splices", labels.BOND_OVER_THE_HEIGHT, is_developed, "18.7.4.3", reason)


def _check_room_for_laps(calc: Calc, rules: SeismicRules, member: Member, needed: Named, height: Named) -> bool:
    """18.7.4.4: lap splices lie within the center half of the column.

    Return False where the lap does not fit but the sheet does not ask for laps, so that couplers take their place.
    """
    laps = member.column.laps
    lap: Expr = needed if laps.length is None else named("ℓ_lap", laps.length, LENGTH)
    what = f"a lap splice of {calc.text(lap)} does not fit"
    if laps.staggered:
        calc.note("At most half the bars lap at one level, so two laps lie end to end.")
        what = f"two staggered lap splices of {calc.text(lap)} do not fit"
        lap = 2 * lap
    problem = f"{what} in the center half of the column, which is {calc.text(height / 2)} long"
    fits = lap <= height / 2
    if fits.holds or laps.length is not None or laps.staggered or laps.must_fit:
        reason = f"{problem}. Use smaller bars, or mechanical splices with 'laps: couplers'"
        calc.check("splices", labels.LAP_IN_THE_MIDDLE_HALF, fits, rules.laps_ref, reason)
        return True
    calc.decide(labels.LAP_IN_THE_MIDDLE_HALF, fits, "", "mechanical splices are required", rules.laps_ref)
    calc.warn(
        f"The bars may not be lapped, because {problem} ({rules.laps_ref}). "
        "Use mechanical splices, and write 'laps: couplers' to confirm them."
    )
    calc.describe("Laps", f"do not fit ({rules.laps_ref}); mechanical splices are required")
    return False


def _warn_of_crowded_laps(calc: Calc, member: Member) -> None:
    """18.7.4.1 limits the reinforcement to 6%, but does not say whether lapped bars count twice."""
    at_laps = steel_ratio_at_laps(member)
    if (at_laps > MAXIMUM_SPECIAL_STEEL_PERCENT / 100).holds:
        ratio = calc.text(named("ρ_lap", at_laps.value, unit=PERCENT))
        calc.warn(
            f"The reinforcement ratio at the lap splices is {ratio}, which is more than the 6% that 18.7.4.1 allows "
            "in a special moment frame if both lapped bars count. Consider staggered laps or 'laps: couplers'."
        )


def _check_couplers(calc: Calc, frame: Frame, rules: SeismicRules, member: Member, height: Named) -> None:
    """18.2.7.2: mechanical splices lie at least 2 h from each joint face, unless they are of the most ductile kind.

    That kind is Type 2 on Grade 60 bars or, in ACI 318-25, Class S on bars up to Grade 80. Class L is not permitted.
    """
    ref = "18.2.7.2"
    stated = member.column.laps.coupler_type
    *_, restricted, ductile = frame.rules.coupler_types
    if stated not in (None, restricted, ductile):
        permitted = calc.given(labels.PERMITTED_MECHANICAL_SPLICES, named("n", 0)) >= 1
        reason = (
            f"{stated} mechanical splices are not permitted in a special moment frame. Use {restricted} or {ductile}"
        )
        calc.check("splices", labels.CLASS_OF_MECHANICAL_SPLICES, permitted, ref, reason)
        return

    has_ductile_option = bool((member.materials.fy <= rules.max_fy_for_couplers_anywhere).holds)
    if stated == ductile and has_ductile_option:
        calc.note(f"{ductile} mechanical splices are permitted at any location ({ref}).")
        return

    depth = max((width_and_depth(member.column.section, axis)[1] for axis in frame.axes), key=lambda h: float(h.value))
    distance = calc.step(labels.DISTANCE_FROM_A_JOINT_FACE_TO_A_MECHANICAL_SPLICE, "ℓ_m", 2 * depth, ref)
    has_room = 2 * distance <= height
    rule = f"at least {calc.text(distance)} from each joint face"
    if stated is None and has_ductile_option and not has_room.holds:
        calc.decide(labels.ROOM_FOR_MECHANICAL_SPLICES, has_room, "", f"{ductile} is required", ref)
        calc.warn(
            f"Mechanical splices must be {ductile}, because the column is too short to place {restricted} splices "
            f"{rule} ({ref}). Write 'laps: {{couplers: {ductile}}}' to confirm this."
        )
        return

    reason = f"the column is too short to place the mechanical splices {rule}"
    if has_ductile_option:
        reason += f". Use {ductile} splices"
    calc.check("splices", labels.ROOM_FOR_MECHANICAL_SPLICES, has_room, ref, reason)
    if stated is None and has_ductile_option:
        calc.assume(f"Mechanical splices are {ductile}, or else {restricted} and {rule} ({ref}).")
    else:
        calc.assume(f"Mechanical splices lie {rule} ({ref}).")
