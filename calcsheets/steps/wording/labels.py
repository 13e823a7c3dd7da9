"""This module lists the ids and titles of the steps that the codes share.

A title may be reworded, but an id never changes.
"""

from calcsheets.calc.labels import Label

# detailing/clearances.py
EQUIVALENT_BUNDLE_DIAMETER = Label("a-bundle-as-one-bar", "Equivalent diameter of bundle")
DISTANCE_TO_BAR_CENTRE = Label("face-to-bar-centre", "Distance from face to bar centre")
MINIMUM_NUMBER_OF_BARS = Label("bars-round-the-hoop", "Minimum number of bars")
CENTRE_SPACING_OF_BARS = Label(
    "closest-centres:bars-{first}-{second}", "Centre-to-centre spacing, bars {first} and {second}"
)
CLEAR_SPACING = Label("clear-spacing", "{Clear_spacing} provided")
CLEAR_SPACING_REQUIRED = Label("least-allowed", "{Clear_spacing} required")
MINIMUM_CLEAR_SPACING = Label("clear-spacing-of-bars", "Minimum {clear_spacing} between bars")
COVER_PROVIDED = Label("clear-cover-that-is-left", "Cover provided")
MINIMUM_COVER = Label("clear-cover", "Minimum concrete cover")

# detailing/crossties.py
BAR_SPACING_ALONG_FACE = Label("widest-gap-{count}-bars-along-{face}", "Spacing of the {count} bars along {face}")
DISTANCE_ALONG_FACE = Label("reach-along-{face}", "Maximum distance from a restrained bar along {face}")
LEGS_REQUIRED = Label("legs-needed-parallel-to-{side}", "{Tie} legs required parallel to {side}, as drawn")
MINIMUM_LEGS = Label("legs-parallel-to-{side}", "Minimum {tie} legs parallel to {side}")
DISTANCE_TO_SUPPORTED_BAR = Label("gap-to-an-inner-bar", "Maximum distance from inner bar to supported bar")

# detailing/splices.py
MINIMUM_LAP_LENGTH = Label("lap-length", "Minimum {lap} length")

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
EFFECTIVE_LENGTH_FACTOR = Label("exact-factor-{kind}", "Effective length factor, {kind}")
STABILITY_PARAMETER = Label("angle-in-radians", "Stability parameter, {kind}, in radians")
RESIDUAL_OF_CHART_EQUATION = Label("proof:the-equation-is-zero", "Residual of the alignment chart equation")
APPROXIMATE_LENGTH_FACTOR = Label("approximate-not-used", "Approximate factor, {kind}")
MEAN_STIFFNESS_RATIO = Label("mean-restraint", "Mean stiffness ratio")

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
