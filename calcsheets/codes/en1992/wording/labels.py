"""The ids and titles of the steps and checks of EN 1992-1-1. A title may be reworded, but an id never changes."""

from calcsheets.calc.labels import Label

# concrete.py
TERM_FOR_HIGH_STRENGTH = Label("term-for-high-strength", "Term for high strength")
ULTIMATE_STRAIN = Label("ultimate-strain", "Ultimate strain")
STRAIN_AT_THE_PEAK = Label("strain-at-the-peak", "Strain at the peak")
POWER_OF_THE_CURVE = Label("power-of-the-curve", "Power of the curve")
SHARE_OF_THE_CURVE = Label("share-of-the-curve", "Share of the curve")
MEAN_STRESS_OVER_THE_PEAK = Label("mean-stress-over-the-peak", "Mean stress, over the peak")
SHORTFALL_AT_THE_FAR_FACE = Label("shortfall-at-the-far-face", "Shortfall at the far face")
SHARE_OF_THE_FORCE_LOST = Label("share-of-the-force-lost", "Share of the force lost")

# creep.py
QUASI_PERMANENT_LOAD = Label("quasi-permanent-load", "Quasi-permanent load")
ITS_MOMENT = Label("its-moment-at-the-{end}", "Its moment at the {end}")
WITH_THE_IMPERFECTION = Label("with-the-imperfection", "With the imperfection")
EFFECTIVE_CREEP_RATIO = Label("effective-creep-ratio", "Effective creep ratio")
EFFECTIVE_CREEP_RATIO_AS_GIVEN = Label("effective-creep-ratio-as-given", "Effective creep ratio, as given")
FINAL_CREEP_COEFFICIENT_AS_GIVEN = Label("final-creep-coefficient-as-given", "Final creep coefficient, as given")
SUSTAINED_SHARE = Label("sustained-share", "Sustained share")
NOTIONAL_SIZE = Label("notional-size", "Notional size")
MEAN_STRENGTH = Label("mean-strength", "Mean strength")
EFFECT_OF_HUMIDITY = Label("effect-of-humidity", "Effect of humidity")
FINAL_CREEP_COEFFICIENT = Label("final-creep-coefficient", "Final creep coefficient")

# design_aids.py
AREA_NEEDED = Label("area-needed", "Area needed")

# design_moments.py
LEAST_ECCENTRICITY_ABOUT = Label("least-eccentricity-about-{axis}", "Least eccentricity about {axis}")
LEAST_MOMENT_ABOUT = Label("least-moment-about-{axis}", "Least moment about {axis}")
SIZE_OF_THE_MOMENT_ABOUT = Label("size-of-the-moment-about-{axis}", "Size of the moment about {axis}")

# effective_length.py
EFFECTIVE_LENGTH_ABOUT = Label("effective-length-about-{axis}", "Effective length about {axis}")
SLENDERNESS_ABOUT = Label("slenderness-about-{axis}", "Slenderness about {axis}")
REDUCTION_FOR_LENGTH = Label("reduction-for-length", "Reduction for length")
INCLINATION = Label("inclination", "Inclination")
IMPERFECTION = Label("imperfection", "Imperfection")
LENGTH_FACTOR_ABOUT = Label("length-factor-about-{axis}", "Length factor about {axis}")
FLEXIBILITY = Label("flexibility-at-the-{end}", "Flexibility at the {end}")

# longitudinal_bars.py
LARGEST_FACTORED_LOAD = Label("largest-factored-load", "Largest factored load")
LEAST_AREA_OF_STEEL = Label("least-area-of-steel", "Least area of steel")
LEAST_STEEL = Label("least-steel", "Least steel")
STEEL_RATIO = Label("steel-ratio", "Steel ratio")
MOST_STEEL = Label("most-steel", "Most steel")
BAR_SIZE = Label("bar-size", "Bar size")
COVER_NEEDED_BY_THE_LINKS = Label("cover-needed-by-the-links", "Cover needed by the links")
COVER_TO_THE_BARS = Label("cover-to-the-bars", "Cover to the bars")
BARS_IN_CORNERS = Label("bars-in-corners", "Bars in corners")

# member.py
DESIGN_STRESS_OF_CONCRETE = Label("design-stress-of-concrete", "Design stress of concrete")
DESIGN_STRESS_OF_STEEL = Label("design-stress-of-steel", "Design stress of steel")
MODULUS_OF_STEEL = Label("modulus-of-steel", "Modulus of steel")

# shear.py
STRENGTH_USED_IN_SHEAR = Label("strength-used-in-shear", "Strength used in shear")
AREA_OF_THE_TENSION_BARS = Label("area-of-the-tension-bars", "Area of the tension bars")
THEIR_AREA = Label("their-area", "Their area")
CONCRETE = Label("concrete", "Concrete")
LINKS_FOR_SHEAR = Label("links-for-shear", "Links for shear")
DESIGN_STRENGTH = Label("design-strength", "Design strength")
SHEAR = Label("shear{along}", "Shear{along}")
LEAST_SHEAR_STEEL = Label("least-shear-steel{along}", "Least shear steel{along}")
SPACING_FOR_SHEAR = Label("spacing-for-shear{along}", "Spacing for shear{along}")
THEIR_RATIO = Label("their-ratio", "Their ratio")
SIZE_EFFECT = Label("size-effect", "Size effect")
STRESS_IN_THE_CONCRETE = Label("stress-in-the-concrete", "Stress in the concrete")
ITS_LEAST = Label("its-least", "Its least")
FROM_AXIAL_LOAD = Label("from-axial-load", "From axial load")
LEVER_ARM_WITHIN_THE_BARS = Label("lever-arm-within-the-bars", "Lever arm, within the bars")
DESIGN_STRESS_OF_LINKS = Label("design-stress-of-links", "Design stress of links")
CRACKED_STRENGTH = Label("cracked-strength", "Cracked strength")
FLATTEST_STRUT = Label("flattest-strut", "Flattest strut")
A_ROUND_LINK_ALONG_THE_SHEAR = Label("a-round-link-along-the-shear", "A round link, along the shear")
SLOPE_OF_THE_STRUTS_COT_THETA = Label("slope-of-the-struts-cot-$θ$", "Slope of the struts, cot $θ$")
LINKS = Label("links", "Links")
STRUTS = Label("struts", "Struts")

# slenderness.py
LARGER_END_MOMENT = Label("larger-end-moment", "Larger end moment")
FROM_THE_IMPERFECTION = Label("from-the-imperfection", "From the imperfection")
FIRST_ORDER_LARGER_END = Label("first-order-larger-end", "First order, larger end")
FIRST_ORDER_OTHER_END = Label("first-order-other-end", "First order, other end")
RELATIVE_AXIAL_FORCE = Label("relative-axial-force", "Relative axial force")
MECHANICAL_STEEL_RATIO = Label("mechanical-steel-ratio", "Mechanical steel ratio")
SHORT_OR_SLENDER = Label("short-or-slender", "Short or slender")
EQUIVALENT_MOMENT = Label("equivalent-moment", "Equivalent moment")
WITHOUT_IT = Label("without-it", "Without it")
SMALLER_DOUBLE_CURVATURE = Label("smaller:double-curvature", "Smaller: double curvature")
SMALLER_END_MOMENT = Label("smaller-end-moment", "Smaller end moment")
FACTOR_FOR_CREEP = Label("factor-for-creep", "Factor for creep")
FACTOR_FOR_STEEL = Label("factor-for-steel", "Factor for steel")
FACTOR_FOR_MOMENTS = Label("factor-for-moments", "Factor for moments")
MOMENT_RATIO = Label("moment-ratio", "Moment ratio")
LIMIT_OF_SLENDERNESS = Label("limit-of-slenderness", "Limit of slenderness")
EFFECTIVE_DEPTH = Label("effective-depth", "Effective depth")
FACTOR_FOR_AXIAL_LOAD = Label("factor-for-axial-load", "Factor for axial load")
WEIGHT_OF_CREEP = Label("weight-of-creep", "Weight of creep")
GROWTH_FROM_CREEP = Label("growth-from-creep", "Growth from creep")
SHAPE_OF_THE_CURVATURE = Label("shape-of-the-curvature", "Shape of the curvature")
YIELD_STRAIN = Label("yield-strain", "Yield strain")
DEFLECTION = Label("deflection", "Deflection")
SECOND_ORDER_MOMENT = Label("second-order-moment", "Second-order moment")
STEEL_FOR_THIS_METHOD_ABOUT = Label("steel-for-this-method-about-{axis}", "Steel, for this method about {axis}")
CRITICAL_LOAD = Label("critical-load", "Critical load")
STABILITY_ABOUT = Label("stability-about-{axis}", "Stability about {axis}")
MOMENT_MAGNIFIER = Label("moment-magnifier", "Moment magnifier")

# splices.py
MEAN_TENSILE_STRENGTH_FOR_BOND = Label("mean-tensile-strength-for-bond", "Mean tensile strength, for bond")
BOND_STRESS = Label("bond-stress", "Bond stress")
BASIC_ANCHORAGE = Label("basic-anchorage", "Basic anchorage")
FACTOR_FOR_THE_SHARE_LAPPED = Label("factor-for-the-share-lapped", "Factor for the share lapped")
LAP_NEEDED = Label("lap-needed", "Lap needed")
STEEL_AT_THE_LAPS = Label("steel-at-the-laps", "Steel at the laps")
MOST_STEEL_AT_LAPS = Label("most-steel-at-laps", "Most steel at laps")

# stiffness.py
EFFECTIVE_STIFFNESS = Label("effective-stiffness", "Effective stiffness")
STIFFNESS_ABOUT_THIS_AXIS = Label("stiffness-about-this-axis", "Stiffness about this axis")
MODULUS_OF_CONCRETE = Label("modulus-of-concrete", "Modulus of concrete")
FACTOR_FOR_LOAD_AND_LENGTH = Label("factor-for-load-and-length", "Factor for load and length")
FACTOR_FOR_CRACKING_AND_CREEP = Label("factor-for-cracking-and-creep", "Factor for cracking and creep")
AXIAL_STIFFNESS = Label("axial-stiffness", "Axial stiffness")
OFFSET_OF_THE_STIFFNESS_CENTROID = Label("offset-of-the-stiffness-centroid", "Offset of the stiffness centroid")
STIFFNESS_ABOUT_THE_OTHER_AXIS = Label("stiffness-about-the-other-axis", "Stiffness about the other axis")
PRODUCT_OF_STIFFNESS = Label("product-of-stiffness", "Product of stiffness")
REDUCTION_FOR_INCLINED_BUCKLING = Label("reduction-for-inclined-buckling", "Reduction for inclined buckling")
LEAST_INERTIA_OF_THE_BARS = Label("least-inertia-of-the-bars", "Least inertia of the bars")

# stiffness_centroid.py
MOMENT_FROM_THE_OFFSET = Label("moment-from-the-offset", "Moment from the offset")
LARGER_END_MOMENT_WITH_THE_OFFSET = Label("larger-end-moment-with-the-offset", "Larger end moment, with the offset")
SMALLER_END_MOMENT_WITH_THE_OFFSET = Label("smaller-end-moment-with-the-offset", "Smaller end moment, with the offset")
MOMENT_RATIO_WITHOUT_THE_OFFSET = Label("moment-ratio-without-the-offset", "Moment ratio without the offset")
DESIGN_MOMENT_WITH_THE_OFFSET_AND_IMPERFECTION = Label(
    "design-moment-with-the-offset-and-imperfection", "Design moment with the offset and imperfection"
)
DESIGN_MOMENT_WITH_THE_OFFSET_ALONE = Label(
    "design-moment-with-the-offset-alone", "Design moment with the offset alone"
)

# strength.py
EXPONENT = Label("exponent", "Exponent")
CAPACITY_ABOUT_ALONE_BY_ITERATION = Label(
    "capacity-about-{axis}-alone-by-iteration", "Capacity about {axis} alone, by iteration"
)
SUM_WITH_BOTH_MOMENTS = Label("sum-with-both-moments", "Sum, with both moments")
THE_SUM = Label("the-sum", "The sum")
RELATIVE_ECCENTRICITY_ABOUT = Label("relative-eccentricity-about-{axis}", "Relative eccentricity, about {axis}")
ONE_IS_SMALL_BESIDE_THE_OTHER = Label("one-is-small-beside-the-other", "One is small beside the other")
SLENDERNESS_IS_ALIKE = Label("slenderness-is-alike", "Slenderness is alike")
SHARE_OF_THE_AXIAL_RESISTANCE = Label("share-of-the-axial-resistance", "Share of the axial resistance")

# tensile_strength.py
DESIGN_STRESS_OF_CONCRETE_IN_TENSION = Label(
    "design-stress-of-concrete-in-tension", "Design stress of concrete in tension"
)

# ties.py
LINK_SIZE = Label("link-size", "Link size")
GREATEST_LINK_SPACING = Label("greatest-link-spacing", "Greatest link spacing")
LINK_SPACING = Label("link-spacing", "Link spacing")
THE_SAME_AT_ENDS_AND_LAPS = Label("the-same-at-ends-and-laps", "The same, at ends and laps")
SPACING_AT_ENDS_AND_LAPS = Label("spacing-at-ends-and-laps", "Spacing at ends and laps")
CLEAR_GAP_BETWEEN_LINKS = Label("clear-gap-between-links", "Clear gap between links")

# torsion.py
DEPTH_OF_THE_CENTRE_LINE = Label("depth-of-the-centre-line", "Depth of the centre line")
WIDTH_OF_THE_CENTRE_LINE = Label("width-of-the-centre-line", "Width of the centre line")
DIAMETER_OF_THE_CENTRE_LINE = Label("diameter-of-the-centre-line", "Diameter of the centre line")
MEAN_TENSILE_STRENGTH = Label("mean-tensile-strength", "Mean tensile strength")
EFFECTIVE_WALL_THICKNESS = Label("effective-wall-thickness", "Effective wall thickness")
AREA_ENCLOSED_BY_THE_CENTRE_LINE_OF_THE_WALLS = Label(
    "area-enclosed-by-the-centre-line-of-the-walls", "Area enclosed by the centre line of the walls"
)
PERIMETER_OF_THAT_CENTRE_LINE = Label("perimeter-of-that-centre-line", "Perimeter of that centre line")
TORSIONAL_CRACKING_MOMENT = Label("torsional-cracking-moment", "Torsional cracking moment")
TORSION_AND_SHEAR_ON_THE_CONCRETE_ALONE = Label(
    "torsion-and-shear-on-the-concrete-alone", "Torsion and shear on the concrete alone"
)
TORSION_WITH_SHEAR_ON_THE_CONCRETE_ALONE = Label(
    "torsion-with-shear-on-the-concrete-alone", "Torsion with shear, on the concrete alone"
)
LINKS_FOR_TORSION = Label("links-for-torsion", "Links for torsion")
FORCE_IN_ONE_OUTER_LEG_AT_COT_THETA_1 = Label(
    "force-in-one-outer-leg-at-cot-$θ$-1", "Force in one outer leg, at cot $θ$ = 1"
)
RESISTANCE_OF_ONE_LEG = Label("resistance-of-one-leg", "Resistance of one leg")
LINKS_FOR_TORSION_WITH_SHEAR = Label("links-for-torsion-with-shear", "Links for torsion with shear")
MAXIMUM_TORSIONAL_RESISTANCE = Label("maximum-torsional-resistance", "Maximum torsional resistance")
STRUTS_UNDER_TORSION_WITH_SHEAR = Label("struts-under-torsion-with-shear", "Struts under torsion with shear")
MAXIMUM_SPACING_FOR_TORSION = Label("maximum-spacing-for-torsion", "Maximum spacing for torsion")
SPACING_FOR_TORSION = Label("spacing-for-torsion", "Spacing for torsion")
MINIMUM_TRANSVERSE_REINFORCEMENT_FOR_TORSION = Label(
    "minimum-transverse-reinforcement-for-torsion{along}", "Minimum transverse reinforcement for torsion{along}"
)
LONGITUDINAL_AREA_NEEDED_FOR_TORSION = Label(
    "longitudinal-area-needed-for-torsion", "Longitudinal area needed for torsion"
)
