"""The sentences of ACI 318 about shear and torsion."""

from calcsheets.calc.wording import Sentence

# concrete_shear.py
EXPRESSION_A = Sentence("expression (a) applies")
EXPRESSION_C = Sentence("expression (c) applies, with the size effect")
TERMS_OF_VC = Sentence("In $v_c$, $N_u$ = $P_u$, and the upper limits are from Sections 22.5.5.1.1 and 22.5.5.1.2.")

# repeated_steps.py
CALCULATED_ABOVE = Sentence("This check takes {symbols} from “{part}” above.")

# shear.py
SHEAR_STRENGTH_EXCEEDED = Sentence(
    "the factored shear force exceeds the design shear strength",
    "Use larger or more closely spaced transverse reinforcement.",
)
SECTION_TOO_SMALL_FOR_SHEAR = Sentence(
    "the factored shear force exceeds the limit for these cross-sectional dimensions",
    "Use a larger section, because more shear reinforcement cannot help.",
)
REINFORCEMENT_REQUIRED = Sentence("shear reinforcement is required")
REINFORCEMENT_NOT_REQUIRED = Sentence("none is required")
SECTION_TOO_SMALL_FOR_TORSION = Sentence(
    "the combined shear and torsional stress exceeds the limit for these cross-sectional dimensions",
    "Use a larger section.",
)
BELOW_MINIMUM_SHEAR_REINFORCEMENT = Sentence(
    "the area of shear reinforcement is less than Av,min", "Use larger or more closely spaced transverse reinforcement."
)
SHEAR_SPACING_EXCEEDED = Sentence(
    "the spacing of the transverse reinforcement exceeds the maximum for shear", "Reduce the spacing."
)
CORE_NEGLECTED_IN_SHEAR = Sentence(
    "The shear strength neglects the steel core and any increase due to axial compression."
)

# torsion.py
TORSION_TRUSS = Sentence("For torsion, the compression diagonals are taken at 45°, and $A_o$ = 0.85$A_oh$.")
TORSIONAL_STRENGTH_EXCEEDED = Sentence(
    "the factored torsional moment exceeds the design torsional strength", "Use larger or more closely spaced ties."
)
TORSION_SPACING_EXCEEDED = Sentence(
    "the spacing of the transverse reinforcement exceeds the maximum for torsion", "Reduce the spacing."
)
BELOW_MINIMUM_TORSION_REINFORCEMENT = Sentence(
    "the area of transverse reinforcement is less than the minimum for torsion",
    "Use larger or more closely spaced ties.",
)
BAR_TOO_SMALL_FOR_TORSION = Sentence(
    "the diameter of a longitudinal bar is less than 0.042 times the tie spacing",
    "Use larger bars or reduce the tie spacing.",
)

# torsion_ties.py
TORSION_IN_PLAIN_CONCRETE = Sentence(
    "ACI 318 has no provisions for torsion in plain concrete, so the torsional moment is limited to the threshold "
    "torsion."
)
COMPRESSION_NEGLECTED_IN_TORSION = Sentence("The increase in threshold torsion due to axial compression is neglected.")
CRACKED_BY_TENSION = Sentence("The threshold torsion is taken as zero where axial tension alone cracks the section.")
