"""The sentences of ACI 318 about composite columns."""

from calcsheets.calc.wording import Sentence

# composite/filled_tube.py
WALL_TOO_THIN = Sentence(
    "the wall thickness is less than the minimum that prevents local buckling before yielding", "Use a thicker wall."
)

# composite/requirements.py
TUBE_MODEL = Sentence(
    "In the steel tube, $ε_cu$ is taken at the extreme compression fiber, and $ε_t$ at the "
    "inside face of its tension wall. Any increase in concrete strength due to confinement is neglected."
)
SQUARE_CORNERS = Sentence(
    "The corners of the tube are assumed to be square. An outside corner radius of twice the wall thickness, as in an "
    "HSS, would reduce the steel area by {loss:.1%}.",
    "For an HSS, reduce the thickness by that percentage.",
)
CORE_MODEL = Sentence(
    "The steel core is concentric, with its strong axis along {axis}. Its fillets are "
    "neglected. $ε_t$ is taken at the extreme tension bar."
)
LOAD_TRANSFER = Sentence("The transfer of load between the structural steel and the concrete is not checked.")
STRUCTURAL_STEEL = Sentence(
    "The splices and seams of the structural steel, and its strength under construction loads, are not checked."
)
TIES_TOO_SMALL = Sentence(
    "the tie diameter is less than the minimum for a composite column of this size", "Use larger ties."
)
CORNER_WITHOUT_BAR = Sentence("a composite column requires a longitudinal bar at every corner of its section")
BAR_SPACING_EXCEEDED = Sentence(
    "the spacing of the longitudinal bars exceeds half the least dimension of the section", "Add longitudinal bars."
)
INTERMEDIATE_BAR_SUPPORT = Sentence(
    "The additional ties that the intermediate bars require are not designed, because a crosstie cannot pass through "
    "the steel core."
)
INTERMEDIATE_BARS_NEED_SUPPORT = Sentence(
    "The perimeter tie alone, as drawn and scheduled, does not satisfy Section {ref}. The intermediate bars require "
    "lateral support from additional ties that clear the steel core."
)
CLEARANCE_TO_CORE = Sentence(
    "The clear distance between a bar and the steel core is limited to at least 4/3 of the nominal maximum aggregate "
    "size, by analogy with the spacing between bars (Section {ref})."
)
ASSUMED_LIMIT = Sentence("Assumed")
BAR_TOO_CLOSE_TO_CORE = Sentence("bar {number} is too close to the steel core")
SMALL_CLEARANCE_TO_CORE = Sentence(
    "The clear distance from bar {number} to the steel core is {distance}, which is less than the minimum clear "
    "spacing between bars."
)

# composite/tube_shear.py
TUBE_SHEAR = Sentence(
    "ACI 318 has no provisions for shear in a concrete-filled tube. The steel alone is assumed to resist the shear, "
    "in accordance with AISC 360, with the strength reduction factor of ACI 318."
)
TUBE_SHEAR_STRENGTH_EXCEEDED = Sentence(
    "the factored shear force exceeds the design shear strength of the tube", "Use a thicker wall."
)
