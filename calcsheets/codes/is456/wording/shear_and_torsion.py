"""The headings, assumptions, outcomes and failures of shear and torsion."""

from calcsheets.calc.wording import Sentence

# shear.py
NO_STRENGTH_BELOW_M15 = Sentence("Table 19 gives no design shear strength for concrete below M15")
AXIAL_TENSION = Sentence(
    "IS 456 gives no shear strength of concrete under axial tension, so the lateral ties are designed to resist the "
    "whole of that shear."
)
REQUIRED = Sentence("required")
CONCRETE_SUFFICES = Sentence("the concrete alone suffices")
WITHIN_MAXIMUM = Sentence("satisfied")
ABOVE_MAXIMUM = Sentence("exceeded")
TIES_FOR_BIAXIAL_SHEAR = Sentence(
    "The concrete alone does not resist the shears in both directions together, so the lateral ties are checked as "
    "shear reinforcement."
)
TIES_NOT_RELIED_ON = Sentence(
    "The shear capacity includes the lateral ties. Where the concrete alone resists the shear, "
    "they are not checked as shear reinforcement (Clauses 26.5.1.5 and 26.5.1.6)."
)
CAPACITY_EXCEEDED = Sentence(
    "the factored shear force exceeds the shear capacity", "Reduce the pitch of the lateral ties, or use larger ties."
)
MAXIMUM_STRESS_EXCEEDED = Sentence(
    "the nominal shear stress exceeds the maximum shear stress of Table 20",
    "Use a larger section or a higher grade of concrete.",
)
BELOW_MINIMUM_REINFORCEMENT = Sentence("the lateral ties provide less than the minimum shear reinforcement")
PITCH_TOO_LARGE = Sentence("the pitch of the lateral ties exceeds the maximum spacing of shear reinforcement")

# torsion.py
TORSION = Sentence("Torsion")
TORSION_WITH_SHEAR = Sentence("Torsion with shear{along}")
TORSION_REINFORCEMENT = Sentence("Torsion reinforcement")
CIRCLE_AS_SQUARE = Sentence(
    "Clause 41 applies to rectangular sections, so a circle of bars is treated as the square inscribed in it."
)
EQUIVALENT_MOMENT = Sentence(
    "The moment $M_t$ due to torsion is added to the design moment about one axis at a time, in either direction."
)
MINIMUM_ONLY = Sentence("only the minimum is required")
EQUIVALENT_STRESS_EXCEEDED = Sentence(
    "the equivalent nominal shear stress exceeds the maximum shear stress of Table 20",
    "Use a larger section or a higher grade of concrete.",
)
BELOW_MINIMUM_FOR_TORSION = Sentence("the lateral ties provide less than the minimum reinforcement for torsion")
TIES_INADEQUATE_FOR_TORSION = Sentence(
    "the lateral ties provide less than the area required for torsion and shear",
    "Reduce the pitch of the lateral ties, or use larger ties.",
)
PITCH_TOO_LARGE_FOR_TORSION = Sentence("the pitch of the lateral ties exceeds the maximum spacing for torsion")
