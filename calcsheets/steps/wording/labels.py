"""This module lists the ids and titles of the steps that the codes share.

A title may be reworded, but an id never changes.
"""

from calcsheets.calc.labels import Label

# detailing/clearances.py
A_BUNDLE_AS_ONE_BAR = Label("a-bundle-as-one-bar", "A bundle as one bar")
FACE_TO_BAR_CENTRE = Label("face-to-bar-centre", "Face to bar centre")
BARS_ROUND_THE_HOOP = Label("bars-round-the-hoop", "Bars round the hoop")
CLOSEST_CENTRES_BARS = Label("closest-centres:bars-{first}-{second}", "Closest centres: bars {first}, {second}")
CLEAR_SPACING = Label("clear-spacing", "Clear spacing")
LEAST_ALLOWED = Label("least-allowed", "Least allowed")
CLEAR_SPACING_OF_BARS = Label("clear-spacing-of-bars", "Clear spacing of bars")
CLEAR_COVER_THAT_IS_LEFT = Label("clear-cover-that-is-left", "Clear cover that is left")
CLEAR_COVER = Label("clear-cover", "Clear cover")

# detailing/crossties.py
WIDEST_GAP_BARS_ALONG = Label("widest-gap-{count}-bars-along-{face}", "Widest gap, {count} bars along {face}")
LEGS_NEEDED = Label("legs-needed-parallel-to-{side}", "Legs needed parallel to {side}")
LEGS = Label("legs-parallel-to-{side}", "Legs parallel to {side}")
GAP_TO_AN_INNER_BAR = Label("gap-to-an-inner-bar", "Gap to an inner bar")

# detailing/splices.py
LAP_LENGTH = Label("lap-length", "Lap length")

# section/composite.py
ITS_INTEGRAL_OF_U_OVER_THE_AREA = Label(
    "its-integral-of-$u {arm}$-over-the-area", "Its integral of $u {arm}$ over the area"
)
ITS_OWN_MOMENT_ABOUT = Label("its-own-moment-about-{axis}", "Its own moment about {axis}")

# section/polygons.py
INERTIA_ABOUT = Label("inertia-about-{axis}", "Inertia about {axis}")
PRODUCT_OF_INERTIA = Label("product-of-inertia", "Product of inertia")
LEAST_PRINCIPAL_INERTIA = Label("least-principal-inertia", "Least principal inertia")

# section/properties.py
GROSS_AREA = Label("gross-area", "Gross area")
LONGITUDINAL_STEEL = Label("longitudinal-steel", "Longitudinal steel")
INERTIA_FOR_SLENDERNESS = Label("inertia-for-slenderness", "Inertia for slenderness")
GROSS_MOMENT_OF_INERTIA = Label("gross-moment-of-inertia", "Gross moment of inertia")
LEAST_INERTIA_OF_THE_BARS = Label("least-inertia-of-the-bars", "Least inertia of the bars")
MOMENT_OF_INERTIA_OF_THE_BARS = Label("moment-of-inertia-of-the-bars", "Moment of inertia of the bars")

# shear/check.py
BIAXIAL_SHEAR = Label("biaxial-shear", "Biaxial shear")
BIAXIAL_SHEAR_IN_CASE = Label("biaxial-shear-{case}", "Biaxial shear {case}")
SHEAR = Label("shear{along}", "Shear{along}")

# shear/demand.py
SHEAR_ALONG = Label("shear-along-{direction}", "Shear along {direction}")
RESULTANT_SHEAR = Label("resultant-shear", "Resultant shear")

# shear/section.py
DEPTH_TO_THE_TENSION_BARS = Label("depth-to-the-tension-bars", "Depth to the tension bars")
TOTAL_WIDTH_OF_THE_WEBS = Label("total-width-of-the-webs", "Total width of the webs")
DEPTH_OF_THE_WEBS = Label("depth-of-the-webs", "Depth of the webs")
WIDTH = Label("width", "Width")
EFFECTIVE_DEPTH = Label("effective-depth", "Effective depth")
AREA_OF_THE_LEGS = Label("area-of-the-legs", "Area of the legs")

# shear/torsion.py
DESIGN_TORSIONAL_MOMENT = Label("design-torsional-moment", "Design torsional moment")
OUTSIDE_PERIMETER = Label("outside-perimeter", "Outside perimeter")
FACTOR_FOR_AXIAL_FORCE_IN_TORSION = Label("factor-for-axial-force-in-torsion", "Factor for axial force in torsion")
THRESHOLD_TORSION = Label("threshold-torsion", "Threshold torsion")
TORSION_AGAINST_THE_THRESHOLD = Label("torsion-against-the-threshold", "Torsion against the threshold")
TORSION_BELOW_THE_THRESHOLD = Label("torsion-below-the-threshold", "Torsion below the threshold")
BAR_SPACING_FOR_TORSION = Label("bar-spacing-for-torsion", "Bar spacing for torsion")

# shear/torsion_bars.py
LONGITUDINAL_REINFORCEMENT_FOR_TORSION = Label(
    "longitudinal-reinforcement-for-torsion", "Longitudinal reinforcement for torsion"
)
AREA_OF_EACH_BAR_SET_ASIDE_FOR_TORSION = Label(
    "area-of-each-bar-set-aside-for-torsion", "Area of each bar set aside for torsion"
)
STRENGTH_RATIO_WITH_TORSION_BY_ITERATION = Label(
    "strength-ratio-with-torsion-by-iteration", "Strength ratio with torsion, by iteration"
)
AXIAL_LOAD_AND_BENDING_WITH_TORSION = Label(
    "axial-load-and-bending-with-torsion", "Axial load and bending with torsion"
)

# slenderness/alignment_chart.py
EXACT_FACTOR = Label("exact-factor-{kind}", "Exact factor, {kind}")
ANGLE_IN_RADIANS = Label("angle-in-radians", "Angle, in radians")
PROOF_THE_EQUATION_IS_ZERO = Label("proof:the-equation-is-zero", "Proof: the equation is zero")
APPROXIMATE_NOT_USED = Label("approximate-not-used", "Approximate, not used")
MEAN_RESTRAINT = Label("mean-restraint", "Mean restraint")

# strength/capacity_ratio.py
RATIO_ALONG_THE_RAY = Label("ratio-along-the-ray", "Ratio along the ray")
AXIAL_LOAD = Label("axial-load", "Axial load")
DESIGN_MOMENT_ABOUT = Label("design-moment-about-{axis}", "Design moment about {axis}")
RATIO = Label("ratio-by-{name}", "Ratio, by {name}")
RESULTANT_MOMENT = Label("resultant-moment", "Resultant moment")
CAPACITY_AT_P_U = Label("capacity-at-$P_u$-{name}", "Capacity at $P_u$, {name}")

# strength/design_actions.py
AXIAL_LOAD_AND_BENDING = Label("axial-load-and-bending", "Axial load and bending")

# strength/parabola.py
NEUTRAL_AXIS = Label("neutral-axis", "Neutral axis")
FORCE_IN_THE_CONCRETE = Label("force-in-the-concrete", "Force in the concrete")
ITS_DEPTH = Label("its-depth", "Its depth")
ITS_LEVER_ARM = Label("its-lever-arm", "Its lever arm")
SHORTFALL_AT_THE_FAR_FACE = Label("shortfall-at-the-far-face", "Shortfall at the far face")

# strength/strain_compatibility.py
NEUTRAL_AXIS_DIRECTION = Label("neutral-axis:direction", "Neutral axis: direction")
NEUTRAL_AXIS_DEPTH = Label("neutral-axis:depth", "Neutral axis: depth")
AXIAL_LOAD_ALONG = Label("{kind}-axial-load", "{kind} axial load")
MOMENT_ABOUT_X = Label("{kind}-moment-about-x", "{kind} moment about x")
MOMENT_ABOUT_Y = Label("{kind}-moment-about-y", "{kind} moment about y")
STRAIN_OF_BAR_THE_FARTHEST = Label("strain-of-bar-{bar}-the-farthest", "Strain of bar {bar}, the farthest")
ITS_STRESS = Label("its-stress", "Its stress")

# strength/stress_block.py
DEPTH_OF_THE_STRESS_BLOCK = Label("depth-of-the-stress-block", "Depth of the stress block")
AREA_OF_THE_BLOCK = Label("area-of-the-block", "Area of the block")
CENTROID_OF_THE_BLOCK = Label("centroid-of-the-block", "Centroid of the block")
AREA_OF_THE_BLOCK_THE_WHOLE_SECTION = Label(
    "area-of-the-block:the-whole-section", "Area of the block: the whole section"
)
HALF_ANGLE_OF_THE_SEGMENT = Label("half-angle-of-the-segment", "Half angle of the segment")
ITS_CENTROID_FROM_THE_CENTRE = Label("its-centroid-from-the-centre", "Its centroid, from the centre")
CENTROID_ALONG_X = Label("centroid-along-x", "Centroid along x")
CENTROID_ALONG_Y = Label("centroid-along-y", "Centroid along y")

# loads/combinations.py
GIVEN_SHEAR = Label("given-shear-along-{direction}", "Given shear along {direction}")
AT_BOTTOM = Label("bottom", "bottom")
AT_TOP = Label("top", "top")
AT_BOTH_ENDS = Label("both-ends", "both ends")
SWAY_MOMENT = Label("sway-about-{axis}", "Sway, about {axis}")
NONSWAY_MOMENT = Label("no-sway-about-{axis}", "No sway, about {axis}")
MOMENT_ABOUT = Label("moment-about-{axis}", "Moment about {axis}")
TORSIONAL_MOMENT = Label("torsional-moment", "Torsional moment")
SUSTAINED_ON_THE_STOREY = Label("sustained-on-the-storey", "Sustained on the storey")
LOAD_ON_THE_STOREY = Label("load-on-the-storey", "Load on the storey")
SUSTAINED_AXIAL_LOAD = Label("sustained-axial-load", "Sustained axial load")
