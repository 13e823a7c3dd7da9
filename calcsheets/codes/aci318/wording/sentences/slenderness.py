"""The sentences of ACI 318 about effective length, slenderness and moment magnification."""

from calcsheets.calc.wording import Sentence

# effective_length.py
DEFAULT_K = Sentence(
    "The nonsway effective length factor $k$ is taken as 1.0 about {axes}.",
    "Specify 'psi' or 'joints' to have it calculated.",
)
SPECIFIED_K = Sentence("The nonsway effective length factor is specified as $k$ = {factor:g} about {axes}.")
SPECIFIED_SWAY_K = Sentence("The sway effective length factor is specified as $k_s$ = {factor:g} about {axes}.")
TWO_LENGTH_FACTORS = Sentence(
    "The sway factor $k_s$ applies to story stability (P-Δ), and the nonsway factor $k$ to member curvature (P-δ)."
)
ALIGNMENT_CHART = Sentence("Alignment chart for the effective length factor. The dot marks the calculated value.")
CRACKING_FACTOR = Sentence("accounts for cracking (Section {ref})")
PINNED_END = Sentence("The {end} of the column is pinned, so ${symbol}$ is infinite.")

# moment_magnifier.py
COLUMN_IS_UNSTABLE = Sentence(
    "the column is unstable about {axis}, because Pu is at least 0.75Pc",
    "Use a larger section or a shorter unsupported length.",
)
CM_DEFAULT = Sentence("Cm is 1.0 where the minimum moment governs")
EITHER_CM_IS_PERMITTED = Sentence("The code permits either value of Cm")
SUSTAINED_RATIO_NOT_LIMITED = Sentence(
    "Where $P_u$ is less than the sustained force, as under uplift, $β_dns$ exceeds 1.0 and is used as calculated."
)

# second_order_limit.py
LIMIT_ON_END_MOMENTS_ONLY = Sentence(
    "In this edition, the {limit} limit on second-order moments applies only to the end moments (Section {ref})."
)
LIMIT_EXCEEDED_ALONG_THE_LENGTH = Sentence(
    "Under {load}, the second-order moment about {axis} along the length is {multiple:.2f} times the first-order "
    "moment. Section {ref} limits only the end moments, but Commentary Fig. R{ref} also applies the {limit} limit "
    "along the length.",
    "Consider a stiffer column.",
)
BASIS_OF_SECOND_ORDER_LIMIT = Sentence(
    "The {limit} limit on second-order moments is applied to the greater of the first-order moment and $M_2,min$."
)
SECOND_ORDER_LIMIT_EXCEEDED = Sentence(
    "the second-order moment about {axis} exceeds {limit} times the first-order moment",
    "Increase the stiffness of the column or the story.",
)
SECOND_ORDER_LIMIT_WAIVED = Sentence(
    "Under {load}, the gravity moment about {axis} opposes the sway moment, and the net moment is magnified by more "
    "than {limit}. This is accepted because the product of the magnification factors is at most {limit} and another "
    "load combination has a larger first-order moment."
)

# slenderness.py
TOO_SLENDER_FOR_MAGNIFICATION = Sentence(
    "the slenderness ratio exceeds the limit for the moment magnification method, so a nonlinear second-order "
    "analysis is required"
)
MECHANISM = Sentence(
    "a sway column that is pinned at both ends is unstable",
    "Restrain one end or, if other members brace the story, write 'frame: braced'.",
)
SLENDER = Sentence("slenderness effects must be considered")
NOT_SLENDER = Sentence("slenderness effects may be neglected")
SHORT_COLUMN_IN_SWAY_STORY = Sentence(
    "Slenderness effects about {axis} may be neglected for this column, so its moments are not magnified, although "
    "the sway magnifier of the story exceeds {limit}."
)
MAGNIFIED_ALONG_THE_LENGTH = Sentence("the moment along the length is magnified")
NOT_MAGNIFIED_ALONG_THE_LENGTH = Sentence("P-δ effects and the minimum moment do not apply")
NO_COMPRESSION = Sentence("there is no compression, so P-δ effects do not apply")
ONLY_MEMBER_CURVATURE_IS_ADDED = Sentence(
    "The analysis includes P-Δ effects, so this calculation adds only P-δ effects."
)
SECOND_ORDER_ANALYSIS = Sentence(
    "The moments about {axis} are from a second-order (P-Δ) analysis with cracked section properties."
)
STORY_STABILITY = Sentence("The stability of the story is left to the second-order analysis.")
STORY_STABILITY_AND_LIMIT = Sentence(
    "The stability of the story, and the P-Δ part of the 1.4 limit on second-order moments, are left to the "
    "second-order analysis."
)
MOMENTS_ALONG_THE_LENGTH = Sentence(
    "The maximum moments about both axes are assumed to act at the same section. $M_2,min$ is applied about each axis "
    "separately, in either direction."
)
CM_FROM_END_MOMENTS = Sentence("Where $M_2,min$ governs, $C_m$ is calculated from the end moments.")
CM_IS_ONE = Sentence(
    "Where $M_2,min$ governs, $C_m$ is taken as 1.0.",
    "Specify '{key}' to calculate it from the end moments, as the code also permits.",
)

# stiffness.py
UNSYMMETRIC_REINFORCEMENT = Sentence(
    "The reinforcement is not symmetric about {axis}. The code's stiffness is used, but the stiffness about the "
    "centroid of the transformed section is {loss:.0%} lower, and the axial force is eccentric to that centroid.",
    "Confirm this slender column by a second-order analysis, or use symmetric reinforcement.",
)
