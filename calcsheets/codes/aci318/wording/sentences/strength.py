"""The sentences of ACI 318 about axial and flexural strength, and the names of the control points."""

from calcsheets.calc.wording import Sentence

# analysis.py
ANOTHER_COMBINATION_BUCKLES = Sentence(
    "The column is unstable under another load combination, which governs. The calculation below is for the most "
    "critical of the stable combinations."
)

# strength.py
MAXIMUM_AXIAL_POINT = "Maximum axial strength"
ZERO_STRESS_POINT = "Zero stress in extreme tension steel"
HALF_YIELD_POINT = "Half yield in extreme tension steel"
BALANCED_POINT = "Balanced strain condition"
TENSION_CONTROLLED_POINT = "Tension-controlled limit"
PHI_INCREASE_POINT = "Axial force limit for φ"
NO_LOAD = Sentence("All factored forces are zero, so the demand/capacity ratio is zero.")
CONCENTRIC_LOAD = Sentence("The load is concentric, so the design axial strength governs.")
MAXIMUM_AXIAL_STRENGTH_GOVERNS = Sentence("The maximum axial strength $φ P_n,max$ governs.")

# control_points.py
TOP_FACE_IN_COMPRESSION = Sentence("The +y face is in compression.")
