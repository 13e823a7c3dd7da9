"""This module lists the ids and titles of the steps that the codes share.

A title may be reworded, but an id never changes.
"""

from calcsheets.calc.labels import Label

# detailing/clearances.py
EQUIVALENT_BUNDLE_DIAMETER = Label("a-bundle-as-one-bar", "Equivalent diameter of bundle")
DISTANCE_TO_BAR_CENTRE = Label("face-to-bar-centre", "Distance from face to bar centre")
MINIMUM_NUMBER_OF_BARS = Label("bars-round-the-hoop", "Minimum number of bars")
CENTRE_SPACING_OF_BARS = Label("closest-centres:bars-{first}-{second}", "Centre spacing, bars {first} and {second}")
CLEAR_SPACING = Label("clear-spacing", "{Clear_spacing} provided")
CLEAR_SPACING_REQUIRED = Label("least-allowed", "{Clear_spacing} required")
MINIMUM_CLEAR_SPACING = Label("clear-spacing-of-bars", "Minimum {clear_spacing} between bars")
COVER_PROVIDED = Label("clear-cover-that-is-left", "Cover provided")
MINIMUM_COVER = Label("clear-cover", "Minimum concrete cover")

# detailing/crossties.py
BAR_SPACING_ALONG_FACE = Label("widest-gap-{count}-bars-along-{face}", "Spacing of the {count} bars along {face}")
LEGS_REQUIRED = Label("legs-needed-parallel-to-{side}", "{Tie} legs required parallel to {side}")
MINIMUM_LEGS = Label("legs-parallel-to-{side}", "Minimum {tie} legs parallel to {side}")
DISTANCE_TO_SUPPORTED_BAR = Label("gap-to-an-inner-bar", "Maximum distance from inner bar to supported bar")

# detailing/splices.py
MINIMUM_LAP_LENGTH = Label("lap-length", "Minimum {lap} length")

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
BIAXIAL_SHEAR = Label("biaxial-shear", "Biaxial shear interaction")
BIAXIAL_SHEAR_IN_CASE = Label("biaxial-shear-{case}", "Biaxial shear interaction {case}")
SHEAR_CAPACITY = Label("shear{along}", "{Shear_capacity}{along}")

# shear/demand.py
SHEAR_FORCE_ALONG = Label("shear-along-{direction}", "{Shear_force} along {direction}")
RESULTANT_SHEAR_FORCE = Label("resultant-shear", "Resultant shear force")

# shear/section.py
EFFECTIVE_DEPTH = Label("depth-to-the-tension-bars", "Effective depth")
TOTAL_WEB_WIDTH = Label("total-width-of-the-webs", "Total web width")
WEB_DEPTH = Label("depth-of-the-webs", "Web depth")
EQUIVALENT_WEB_WIDTH = Label("width", "Equivalent web width")
EQUIVALENT_EFFECTIVE_DEPTH = Label("effective-depth", "Equivalent effective depth")
SHEAR_REINFORCEMENT_AREA = Label("area-of-the-legs", "Area of shear reinforcement")

# shear/torsion.py
DESIGN_TORSIONAL_MOMENT = Label("design-torsional-moment", "Design torsional moment")
OUTSIDE_PERIMETER = Label("outside-perimeter", "Outside perimeter")
AXIAL_FORCE_FACTOR_FOR_TORSION = Label("factor-for-axial-force-in-torsion", "Axial force factor for torsion")
THRESHOLD_TORSION = Label("threshold-torsion", "Threshold torsion")
COMPARISON_WITH_THRESHOLD = Label("torsion-against-the-threshold", "Comparison with threshold torsion")
THRESHOLD_TORSION_LIMIT = Label("torsion-below-the-threshold", "Threshold torsion limit")
MAXIMUM_BAR_SPACING_FOR_TORSION = Label("bar-spacing-for-torsion", "Maximum bar spacing for torsion")

# shear/torsion_bars.py
LONGITUDINAL_REINFORCEMENT_FOR_TORSION = Label(
    "longitudinal-reinforcement-for-torsion", "Longitudinal reinforcement for torsion"
)
AREA_DEDUCTED_FOR_TORSION = Label("area-of-each-bar-set-aside-for-torsion", "Area deducted per bar for torsion")
RATIO_WITH_TORSION = Label("strength-ratio-with-torsion-by-iteration", "{Ratio} with torsion, by iteration")
AXIAL_FORCE_BENDING_AND_TORSION = Label(
    "axial-load-and-bending-with-torsion", "Combined axial force, bending and torsion"
)

# slenderness/alignment_chart.py
BRACED = Label("braced", "{braced}")
UNBRACED = Label("sway", "{unbraced}")
EFFECTIVE_LENGTH_FACTOR = Label("exact-factor-{kind}", "Effective length factor, {kind}, from alignment chart")
STABILITY_PARAMETER = Label("angle-in-radians", "Stability parameter, in radians")
RESIDUAL_OF_CHART_EQUATION = Label("proof:the-equation-is-zero", "Residual of the alignment chart equation")
APPROXIMATE_LENGTH_FACTOR = Label("approximate-not-used", "Approximate factor, for comparison")
MEAN_STIFFNESS_RATIO = Label("mean-restraint", "Mean stiffness ratio")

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
AXIAL_FORCE = Label("axial-load", "{Axial_force}")
APPLIED_SHEAR = Label("given-shear-along-{direction}", "Applied shear force along {direction}")
AT_BOTTOM = Label("bottom", "bottom")
AT_TOP = Label("top", "top")
AT_BOTH_ENDS = Label("both-ends", "both ends")
SWAY_MOMENT = Label("sway-about-{axis}", "Sway moment about {axis}")
NONSWAY_MOMENT = Label("no-sway-about-{axis}", "Nonsway moment about {axis}")
MOMENT_ABOUT = Label("moment-about-{axis}", "Moment about {axis}")
TORSIONAL_MOMENT = Label("torsional-moment", "Torsional moment")
SUSTAINED_STOREY_LOAD = Label("sustained-on-the-storey", "Sustained vertical load on storey")
STOREY_LOAD = Label("load-on-the-storey", "Total vertical load on storey")
SUSTAINED_AXIAL_FORCE = Label("sustained-axial-load", "Sustained axial force")
