"""The words of the shared steps for shear and torsion."""

from calcsheets.calc.wording import Sentence

# check.py
ALONG = " along {direction}"
SHEAR_PART = Sentence("Shear{along}")
UNLOADED_SHEAR_PART = Sentence("{Shear_capacity}{along}")
BIAXIAL_SHEAR_PART = Sentence("Biaxial shear {case}")
NO_SHEAR_ALONG = Sentence("No shear force acts along {direction}.")
NO_WEB = Sentence("the section has no web in this direction")
SHEAR_NOT_VERIFIED = Sentence(
    "the {shear_capacity} cannot be verified, because {cause}",
    "Check the shear separately, and then specify 'skip: [shear]'.",
)
BORROWED_INTERACTION = Sentence(
    "The code has no provision for biaxial shear. Where the {ratio} exceeds 0.5 in both directions, the sum of the "
    "two is limited to 1.5, as in ACI 318."
)
NO_INTERACTION = Sentence(
    "Biaxial shear is not critical, because under every {combination} the {ratio} is at most 0.5 in at least one "
    "direction{citation}."
)
BIAXIAL_SHEAR_FAILS = Sentence("the shear forces in the two directions together exceed the interaction limit")

# demand.py
BECAUSE_OF_TRANSVERSE_LOAD = Sentence("transverse load acts between the ends")
BECAUSE_OF_SINGLE_MOMENT = Sentence("only the maximum moment is known")
BECAUSE_OF_NO_LENGTH = Sentence("the length of the column is not specified")
SHEAR_UNKNOWN = Sentence(
    "Shear along {direction} is not checked where no shear force is specified and {cause}.",
    "Specify '{key}' to check it.",
)
NO_SHEAR = Sentence("No shear force is specified, and none results from the end moments.")
SHEAR_CONTRADICTS_MOMENTS = Sentence(
    "The shear force along {direction} under {case} is inconsistent, in sign or magnitude, with the end moments about "
    "{axis}. The magnitudes of the specified and derived shear forces are therefore added.",
    "Check that {key} equals ({moment_key} bottom − {moment_key} top) / length.",
)
MOMENTS_OMIT_CASES = Sentence(
    "The end moments below omit any load case that has its own specified shear force, or one moment for both ends."
)

# section.py
EFFECTIVE_DEPTH = Sentence(
    "The effective depth for shear is measured to the centroid of the bars in the third of the section nearest the "
    "tension face."
)
FULL_DEPTH_WEBS = Sentence(
    "Shear is resisted by the webs that extend over the full depth of the section. The flanges are neglected."
)
INSCRIBED_WEBS = Sentence(
    "As a lower bound, shear is resisted only by rectangular webs inscribed in the section, parallel to the shear "
    "force. The concrete outside them is neglected."
)
WEBS_ARE_ENCLOSED = Sentence(
    "The {ties} are assumed to enclose the webs, and the floors are assumed to restrain the section against twisting."
)
INSCRIBED_SQUARE = Sentence(
    "The code has no provision for shear in a circular section. The web width is taken as the side of the inscribed "
    "square, and half of the bars are taken as tension reinforcement, acting at the centroid of their semicircle."
)
OUTER_LEGS_ONLY = Sentence(
    "Only the two outer legs of the {ties} are assumed to resist shear.", "Specify 'legs' to include the inner legs."
)

# torsion.py
TORSION_SKIPPED = Sentence("Torsion is excluded from this calculation. The maximum torsional moment is {torsion}.")
BORROWED_THRESHOLD = Sentence(
    "Torsion is neglected up to a threshold, $T_th$, which is adapted from ACI 318 and is not a provision of this "
    "code. Axial compression may at most double it."
)
TORSION_IS_CONSIDERED = Sentence("torsion must be designed for")
TORSION_IS_NEGLECTED = Sentence("torsion may be neglected")
TORSION_NOT_VERIFIED = Sentence(
    "the torsional moment exceeds the threshold, and torsion design is available only for a solid rectangular or "
    "circular section with closed {ties}",
    "Check the torsion separately, and then specify 'skip: [torsion]'.",
)
TORSION_DESIGN = Sentence(
    "The column is designed for the full torsional moment, without redistribution. Only the perimeter {tie} resists "
    "torsion, and it is assumed to be closed and anchored with 135° hooks."
)
BARS_TOO_FAR_APART = Sentence("the spacing of the longitudinal bars exceeds the maximum for torsion")

# torsion_bars.py
BARS_SHARE_TORSION = Sentence(
    "The longitudinal reinforcement for torsion is deducted equally from the perimeter bars, including those in "
    "compression. The maximum area required is deducted under every {combination} that exceeds the threshold torsion."
)
BARS_TOO_SMALL = Sentence("the perimeter bars provide less than the longitudinal reinforcement required for torsion")
REDUCED_SECTION = Sentence(
    "The section is analysed again by strain compatibility, with the area of each perimeter bar reduced by $ΔA_b$."
)
STRENGTH_WITH_TORSION_FAILS = Sentence(
    "the longitudinal reinforcement is insufficient for the combined axial force, bending and torsion"
)
