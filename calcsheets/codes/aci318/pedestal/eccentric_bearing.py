"""Bearing under axial load and moment together, with a uniform pressure on part of the area and no tension."""

from calcsheets.calc.expr import PI, Expr, Named, greatest, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.wording import labels
from calcsheets.codes.aci318.wording.sentences import pedestals as sentences
from calcsheets.model.column import AXES
from calcsheets.model.loads import Loads
from calcsheets.model.outlines import Circle, Outline, Rectangle
from calcsheets.steps.section.properties import width_and_depth
from calcsheets.steps.strength.design_actions import end_moments
from calcsheets.units import FORCE, LENGTH


def check_plate_under_moment(calc: Calc, plate: Rectangle | Circle, loads: Loads, strength: Named, ref: str) -> None:
    """22.8.3.2, on the fraction β of the plate that is in compression: 2|Mx|/hp + 2|My|/bp ≤ φBn β (1 − β).

    For a round plate, the left side is the resultant moment over 4 Dp/(3π).

    β = max(Pu/φBn, 0.5), because anchors may add to the compression. They are taken at the plate's center, where they
    help least.
    """
    Mx, My = (end_moments(loads, axis)[0] for axis in AXES)
    if not (Mx.value.any() or My.value.any()):
        return
    calc.assume(sentences.BEARING_WITH_MOMENT)
    fraction = named("P_u", loads.P, FORCE) / strength
    # Above 1, the plate has already failed under the axial force alone.
    with calc.only((fraction <= 1).holds):
        fraction = calc.step(labels.PLATE_BEARING_FRACTION, "β_p", greatest(fraction, 0.5), ref)
        if isinstance(plate, Circle):
            demand = sqrt(Mx**2 + My**2) / _arm_of_circle(named("D_p", plate.diameter, LENGTH))
        else:  # The sum is safe, because the interaction surface is convex.
            demand = 2 * abs(Mx) / named("h_p", plate.h, LENGTH) + 2 * abs(My) / named("b_p", plate.b, LENGTH)
        reason = sentences.BEARING_EXCEEDED_WITH_MOMENT
        calc.check(
            "bearing", labels.BEARING_STRENGTH_WITH_MOMENT, demand <= strength * fraction * (1 - fraction), ref, reason
        )


def check_base_joint(calc: Calc, section: Outline, loads: Loads, strength: Named, ref: str) -> None:
    """14.2.2.1: no tension crosses a joint in plain concrete, so the axial force must resist overturning.

    The checks are Pu > 0 and Pu ≤ β φBn, where β is the fraction of the base that is in compression.
    """
    Mx, My = (end_moments(loads, axis)[1] for axis in AXES)
    is_bent = (Mx.value != 0) | (My.value != 0)
    if not is_bent.any():
        return
    calc.assume(sentences.BASE_JOINT)
    Pu = named("P_u", loads.P, FORCE)
    reason = sentences.OVERTURNS
    with calc.only(is_bent & (loads.P <= 0)):
        calc.check("overturning", labels.COMPRESSION_TO_RESIST_OVERTURNING, Pu > 0, ref, reason)
    with calc.only(is_bent & (loads.P > 0)):
        fraction = calc.step(labels.BASE_BEARING_FRACTION, "β_b", _compressed_fraction(section, Pu, Mx, My), ref)
        calc.check("overturning", labels.OVERTURNING_RESISTANCE, Pu <= fraction * strength, ref, reason)


def _compressed_fraction(section: Outline, Pu: Named, Mx: Named, My: Named) -> Expr:
    """Return the fraction of the area whose centroid is at the load: (1 − 2 ex/b)(1 − 2 ey/h) for a rectangle."""
    b, h = width_and_depth(section, "x")
    if isinstance(section, Circle):
        return greatest(1 - sqrt(Mx**2 + My**2) / (Pu * _arm_of_circle(h)), 0)
    return greatest(1 - 2 * abs(Mx) / (Pu * h), 0) * greatest(1 - 2 * abs(My) / (Pu * b), 0)


def _arm_of_circle(diameter: Named) -> Expr:
    """Return the equivalent of half a rectangle's depth. It is exact for a half circle, and safe for any segment."""
    return 4 * diameter / (3 * PI)
