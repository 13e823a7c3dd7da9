"""The sentences of ACI 318 about pedestals and bearing."""

from calcsheets.calc.wording import Sentence

# pedestal/eccentric_bearing.py
BEARING_WITH_MOMENT = Sentence(
    "Under moment, the bearing stress is uniform over part of the base plate. Anchors placed symmetrically about the "
    "center of the plate resist any tension."
)
BEARING_EXCEEDED_WITH_MOMENT = Sentence(
    "the bearing stress due to axial force and moment exceeds the design bearing strength",
    "Use a larger plate or a higher concrete strength.",
)
BASE_JOINT = Sentence(
    "The base is a construction joint that transmits no tension. The bearing stress is uniform over its compressed "
    "area."
)
OVERTURNS = Sentence(
    "the pedestal cannot resist the overturning moment without tension across its base",
    "Provide dowels and longitudinal reinforcement, or use a larger section.",
)

# pedestal/plain.py
TOO_TALL_FOR_PLAIN_CONCRETE = Sentence(
    "the height exceeds three times the least lateral dimension, and plain concrete is not permitted for columns",
    "Add reinforcement, or use a larger section.",
)
SEISMIC_LIMITS = Sentence(
    "The restrictions on structural plain concrete in Seismic Design Categories D through F are not checked."
)
PLAIN_CONCRETE_MODEL = Sentence(
    "The pedestal is structural plain concrete, cast monolithically in forms. It is assumed to be uncracked and "
    "linearly elastic."
)
PLAIN_CONCRETE = Sentence("{fc} plain concrete")
NOT_FOR_PLAIN_CONCRETE = Sentence("it does not apply to a plain concrete pedestal")
EARTHQUAKE_ON_PLAIN_CONCRETE = Sentence(
    "The loads include earthquake effects, and structural plain concrete is restricted in the higher Seismic Design "
    "Categories.",
    "Confirm that it is permitted for this structure.",
)
NO_FLEXURAL_TENSION = Sentence("This ratio is negative because the whole section remains in compression.")
PLAIN_STRENGTH_EXCEEDED = Sentence(
    "the combined axial force and moment exceed the design strength of the plain concrete",
    "Use a larger section, or add reinforcement.",
)
UPLIFT = Sentence(
    "the pedestal is in net axial tension, which a joint in plain concrete may not transmit", "Add reinforcement."
)
PLAIN_SHEAR_STRENGTH_EXCEEDED = Sentence(
    "the factored shear force exceeds the design shear strength of the plain concrete",
    "Use a larger section, or add longitudinal bars and ties.",
)

# pedestal/reinforced.py
TOO_TALL_FOR_A_PEDESTAL = Sentence(
    "the height exceeds three times the least lateral dimension, so the member is a column",
    "Specify 'frame', so that slenderness effects are checked.",
)
IS_A_PEDESTAL = Sentence("the member is a pedestal")
IS_A_COLUMN = Sentence("the member is a column")
CHECKED_AS_A_COLUMN = Sentence(
    "The height exceeds three times the least lateral dimension, so the member is checked as a column."
)
BEARING_ON_THE_WHOLE_TOP = Sentence(
    "The load is assumed to bear on the entire top surface of the pedestal.",
    "Specify 'plate' under 'pedestal' if the loaded area is smaller.",
)
CONCENTRIC_PLATE = Sentence("The base plate is centered on the pedestal and distributes the axial force uniformly.")
BEARING_EXCEEDED = Sentence(
    "the factored axial force exceeds the design bearing strength",
    "Use a larger loaded area or a higher concrete strength.",
)
BASE_PLATE = Sentence("The base plate and its anchors are not checked.")
BEARING_ON_THE_FOOTING = Sentence("The bearing strength of the footing is not checked.")
SUPPORTING_AREA = Sentence(
    "$A_2$ is the lower base of the largest frustum that fits within the pedestal, with the loaded area as its top and "
    "side slopes of 1 vertical to 2 horizontal."
)
ROUND_PLATE = Sentence("The base plate has a diameter of $D_p$ = {diameter}.")
RECTANGULAR_PLATE = Sentence("The base plate measures $b_p$ = {width} by $h_p$ = {depth}.")

# In place of the shared sentences, which speak of a column between floors
FORCE_TRANSFER = Sentence("The transfer of force into the footing, including dowels, is not checked.")
SIGN_CONVENTION = Sentence(
    "Compression is positive. A positive $M_x$ compresses the +y face, and a positive $M_y$ compresses the +x face. "
    "End moments of the same sign bend the pedestal in single curvature."
)
NO_TRANSVERSE_LOAD = Sentence("No transverse load is assumed to act between the ends of the pedestal.")
