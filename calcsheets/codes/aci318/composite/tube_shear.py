"""Shear in a filled tube. ACI 318 has no rule for it, so the steel wall alone is taken to resist it."""

from collections.abc import Mapping

from calcsheets.calc.expr import Expr, Named, named
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.edition_data.rules import Rules
from calcsheets.codes.aci318.member import Member
from calcsheets.codes.aci318.wording import labels
from calcsheets.codes.aci318.wording.sentences import composite as sentences
from calcsheets.model.composite import Tube
from calcsheets.model.outlines import Circle
from calcsheets.steps.section.properties import width_and_depth
from calcsheets.steps.shear.check import Direction, check_directions, shear_ratios
from calcsheets.steps.shear.demand import ShearDemand, Shears
from calcsheets.units import LENGTH


def check_tube_shear(calc: Calc, rules: Rules, member: Member, demands: Mapping[str, ShearDemand]) -> Shears:
    """Check the tube's wall for shear in each direction. The minimum thickness of ACI 318 prevents shear buckling."""
    tube = member.column.composite
    core = member.core
    outline = member.column.section
    assert isinstance(tube, Tube) and core is not None

    def check(calc: Calc, direction: Direction, Vu: Named) -> Expr:
        """AISC 360, G4 and G5: φVn = φ 0.6 Fy Aw ≥ Vu, with the φ of Table 21.2.1.

        Aw = 2 (h − 3 t) t for a rectangular tube, and Asx/2 for a round one.
        """
        calc.assume(sentences.TUBE_SHEAR)
        phi = calc.step(labels.PHI_FOR_SHEAR, "φ_v", rules.phi_shear, rules.ref.shear_phi)
        if isinstance(outline, Circle):
            ref = "AISC 360, G5"
            formula = core.Asx / 2
        else:
            ref = "AISC 360, G4"
            t = named("t", tube.thickness, LENGTH)
            formula = 2 * (width_and_depth(outline, direction.axis)[1] - 3 * t) * t
        area = calc.step(labels.SHEAR_AREA_OF_THE_TUBE, "A_w", formula, ref)
        symbol = f"φ V_n{direction.name}"
        strength = calc.step(
            labels.DESIGN_SHEAR_STRENGTH, symbol, phi * 0.6 * core.Fy * area, ref, key=f"phiVn{direction.suffix}"
        )
        calc.publish(f"Vu{direction.suffix}", Vu)
        reason = sentences.TUBE_SHEAR_STRENGTH_EXCEEDED
        calc.check("shear", labels.SHEAR_STRENGTH.format(along=direction.along), Vu <= strength, ref, reason)
        return Vu / strength

    # The two directions load different walls, so they do not interact.
    return shear_ratios(calc, check_directions(calc, outline, demands, check), biaxial_ref="")
