"""The ids and titles of the steps and checks of EN 1992-1-1. A title may be reworded, but an id never changes."""

from calcsheets.calc.labels import Label

# concrete.py
HIGH_STRENGTH_TERM = Label("term-for-high-strength", "Term for classes above C50/60")
ULTIMATE_STRAIN = Label("ultimate-strain", "Ultimate compressive strain")
STRAIN_AT_MAXIMUM_STRESS = Label("strain-at-the-peak", "Strain at maximum stress")
PARABOLA_EXPONENT = Label("power-of-the-curve", "Exponent of the parabola")
STRAIN_RATIO = Label("share-of-the-curve", "Strain ratio")
MEAN_STRESS_FACTOR = Label("mean-stress-over-the-peak", "Mean stress factor")
STRESS_REDUCTION = Label("shortfall-at-the-far-face", "Stress reduction at the less compressed face")
MEAN_STRESS_REDUCTION = Label("share-of-the-force-lost", "Mean stress reduction")

# creep.py
QUASI_PERMANENT_AXIAL_FORCE = Label("quasi-permanent-load", "Quasi-permanent axial force")
QUASI_PERMANENT_MOMENT = Label("with-the-imperfection", "First order quasi-permanent moment")
EFFECTIVE_CREEP_RATIO = Label("effective-creep-ratio", "Effective creep ratio")
SPECIFIED_CREEP_RATIO = Label("effective-creep-ratio-as-given", "Effective creep ratio, as specified")
SPECIFIED_CREEP_COEFFICIENT = Label("final-creep-coefficient-as-given", "Final creep coefficient, as specified")
QUASI_PERMANENT_RATIO = Label("sustained-share", "Quasi-permanent moment ratio")
NOTIONAL_SIZE = Label("notional-size", "Notional size")
MEAN_COMPRESSIVE_STRENGTH = Label("mean-strength", "Mean compressive strength")
HUMIDITY_FACTOR = Label("effect-of-humidity", "Factor for relative humidity")
FINAL_CREEP_COEFFICIENT = Label("final-creep-coefficient", "Final creep coefficient")

# design_aids.py
REQUIRED_CONCRETE_AREA = Label("area-needed", "Required area of concrete")

# design_moments.py
MINIMUM_ECCENTRICITY = Label("least-eccentricity-about-{axis}", "Minimum eccentricity for $M_Ed,{axis}$")
DESIGN_MOMENT = Label("size-of-the-moment-about-{axis}", "Design moment about {axis}")
UTILISATION_OF_CASE = Label("its-ratio-along-the-ray", "Utilisation, by strain compatibility")

# effective_length.py
EFFECTIVE_LENGTH = Label("effective-length-about-{axis}", "Effective length about {axes}")
SLENDERNESS_RATIO = Label("slenderness-about-{axis}", "Slenderness ratio about {axis}")
HEIGHT_REDUCTION_FACTOR = Label("reduction-for-length", "Reduction factor for height")
INCLINATION = Label("inclination", "Inclination")
GEOMETRIC_IMPERFECTION = Label("imperfection", "Eccentricity due to imperfections")
EFFECTIVE_LENGTH_FACTOR = Label("length-factor-about-{axis}", "Effective length factor about {axes}")
RELATIVE_FLEXIBILITY = Label("flexibility-at-the-{end}", "Relative flexibility, {end}")

# longitudinal_bars.py
MAXIMUM_AXIAL_FORCE = Label("largest-factored-load", "Maximum design axial force")
MINIMUM_AREA = Label("least-area-of-steel", "Minimum area of reinforcement")
MINIMUM_REINFORCEMENT = Label("least-steel", "Minimum longitudinal reinforcement")
REINFORCEMENT_RATIO = Label("steel-ratio", "Reinforcement ratio")
MAXIMUM_REINFORCEMENT = Label("most-steel", "Maximum longitudinal reinforcement")
MINIMUM_BAR_DIAMETER = Label("bar-size", "Minimum bar diameter")
REQUIRED_COVER_TO_LINKS = Label("cover-needed-by-the-links", "Required nominal cover to links")
REQUIRED_COVER_TO_BARS = Label("required-cover-to-the-bars", "Required nominal cover to bars")
COVER_TO_BARS = Label("cover-to-the-bars", "Nominal cover to longitudinal bars")
BAR_AT_EACH_CORNER = Label("bars-in-corners", "Bar at each corner")

# member.py
DESIGN_COMPRESSIVE_STRENGTH = Label("design-stress-of-concrete", "Design compressive strength")
DESIGN_YIELD_STRENGTH = Label("design-stress-of-steel", "Design yield strength")
REINFORCEMENT_MODULUS = Label("modulus-of-steel", "Modulus of elasticity of reinforcement")

# shear.py
CYLINDER_STRENGTH_FOR_SHEAR = Label("strength-used-in-shear", "Cylinder strength for shear")
TENSION_REINFORCEMENT_OF_A_CIRCLE = Label("area-of-the-tension-bars", "Area of tension reinforcement")
TENSION_REINFORCEMENT = Label("their-area", "Area of tension reinforcement")
RESISTANCE_WITHOUT_LINKS = Label("concrete", "Shear resistance without links")
SHEAR_REINFORCEMENT = Label("links-for-shear", "Shear reinforcement")
DESIGN_SHEAR_RESISTANCE = Label("design-strength", "Design shear resistance")
SHEAR_RESISTANCE = Label("shear{along}", "Shear resistance{along}")
SHEAR_REINFORCEMENT_RATIO = Label("shear-reinforcement-ratio", "Shear reinforcement ratio")
MINIMUM_SHEAR_REINFORCEMENT = Label("least-shear-steel{along}", "Minimum shear reinforcement{along}")
MAXIMUM_SPACING_FOR_SHEAR = Label("spacing-for-shear{along}", "Maximum link spacing for shear{along}")
TENSION_REINFORCEMENT_RATIO = Label("their-ratio", "Tension reinforcement ratio")
SIZE_FACTOR = Label("size-effect", "Size effect factor")
SHEAR_STRESS_RESISTANCE = Label("stress-in-the-concrete", "Shear stress resistance")
MINIMUM_SHEAR_STRESS_RESISTANCE = Label("its-least", "Minimum shear stress resistance")
AXIAL_STRESS = Label("from-axial-load", "Compressive stress from axial force")
LEVER_ARM = Label("lever-arm-within-the-bars", "Inner lever arm")
LINK_YIELD_STRENGTH = Label("design-stress-of-links", "Design yield strength of links")
STRENGTH_REDUCTION_FACTOR = Label("cracked-strength", "Strength reduction factor for cracked concrete")
STRUT_INCLINATION_LIMIT = Label("flattest-strut", "Limit on strut inclination")
CIRCULAR_LINK_AREA = Label("a-round-link-along-the-shear", "Effective area of a circular link")
STRUT_INCLINATION = Label("slope-of-the-struts-cot-$θ$", "Strut inclination")
RESISTANCE_OF_LINKS = Label("links", "Shear resistance of links")
MAXIMUM_SHEAR_RESISTANCE = Label("struts", "Maximum shear resistance")

# first_order.py, slenderness.py and nominal_curvature.py
LARGER_END_MOMENT = Label("larger-end-moment", "Larger end moment, from analysis")
IMPERFECTION_MOMENT = Label("from-the-imperfection", "Moment due to imperfections")
LARGER_FIRST_ORDER_MOMENT = Label("first-order-larger-end", "Larger first order end moment")
SMALLER_FIRST_ORDER_MOMENT = Label("first-order-other-end", "Smaller first order end moment")
RELATIVE_AXIAL_FORCE = Label("relative-axial-force", "Relative axial force")
MECHANICAL_REINFORCEMENT_RATIO = Label("mechanical-steel-ratio", "Mechanical reinforcement ratio")
SLENDERNESS_CRITERION = Label("short-or-slender", "Slenderness criterion")
EQUIVALENT_MOMENT = Label("equivalent-moment", "Equivalent first order moment")
EQUIVALENT_MOMENT_WITHOUT_IMPERFECTIONS = Label("without-it", "Equivalent moment, from analysis")
SMALLER_END_MOMENT_IN_DOUBLE_CURVATURE = Label("smaller:double-curvature", "Smaller end moment, double curvature")
SMALLER_END_MOMENT = Label("smaller-end-moment", "Smaller end moment, from analysis")
FACTOR_FOR_CREEP = Label("factor-for-creep", "Factor for creep")
FACTOR_FOR_REINFORCEMENT = Label("factor-for-steel", "Factor for reinforcement")
FACTOR_FOR_MOMENT_RATIO = Label("factor-for-moments", "Factor for moment ratio")
MOMENT_RATIO = Label("moment-ratio", "Moment ratio")
SLENDERNESS_LIMIT = Label("limit-of-slenderness", "Slenderness limit")
EFFECTIVE_DEPTH = Label("effective-depth", "Effective depth for bending about {axis}")
AXIAL_LOAD_CORRECTION = Label("factor-for-axial-load", "Correction factor for axial load")
CREEP_FACTOR_COEFFICIENT = Label("weight-of-creep", "Coefficient for $K_φ$")
CREEP_FACTOR = Label("growth-from-creep", "Creep factor")
CURVATURE_DISTRIBUTION_FACTOR = Label("shape-of-the-curvature", "Curvature distribution factor")
YIELD_STRAIN = Label("yield-strain", "Design yield strain")
CURVATURE = Label("curvature", "Curvature")
DEFLECTION = Label("deflection", "Deflection along {direction}")
SECOND_ORDER_MOMENT = Label("second-order-moment", "Nominal second order moment")
REINFORCEMENT_FOR_NOMINAL_STIFFNESS = Label(
    "steel-for-this-method-about-{axis}", "Minimum reinforcement for nominal stiffness about {axis}"
)
BUCKLING_LOAD = Label("critical-load", "Buckling load")
BUCKLING = Label("stability-about-{axis}", "Buckling about {axis}")
MOMENT_MAGNIFICATION_FACTOR = Label("moment-magnifier", "Moment magnification factor")

# splices.py
MEAN_TENSILE_STRENGTH_FOR_BOND = Label("mean-tensile-strength-for-bond", "Mean tensile strength")
ULTIMATE_BOND_STRESS = Label("bond-stress", "Ultimate bond stress")
BASIC_ANCHORAGE_LENGTH = Label("basic-anchorage", "Basic required anchorage length")
LAPPED_PERCENTAGE_COEFFICIENT = Label("factor-for-the-share-lapped", "Coefficient for percentage lapped")
DESIGN_LAP_LENGTH = Label("lap-needed", "Design lap length")
REINFORCEMENT_RATIO_AT_LAPS = Label("steel-at-the-laps", "Reinforcement ratio at laps")
MAXIMUM_REINFORCEMENT_AT_LAPS = Label("most-steel-at-laps", "Maximum reinforcement at laps")

# stiffness.py
NOMINAL_STIFFNESS = Label("effective-stiffness", "Nominal stiffness")
STIFFNESS_ABOUT_BENDING_AXIS = Label("stiffness-about-this-axis", "Stiffness about the axis of bending")
SECANT_MODULUS = Label("modulus-of-concrete", "Secant modulus of elasticity")
FACTOR_FOR_FORCE_AND_SLENDERNESS = Label("factor-for-load-and-length", "Factor for axial force and slenderness")
FACTOR_FOR_CRACKING_AND_CREEP = Label("factor-for-cracking-and-creep", "Factor for cracking and creep")
AXIAL_STIFFNESS = Label("axial-stiffness", "Axial stiffness")
OFFSET_OF_THE_STIFFNESS_CENTROID = Label("offset-of-the-stiffness-centroid", "Offset of the stiffness centroid")
STIFFNESS_ABOUT_THE_OTHER_AXIS = Label("stiffness-about-the-other-axis", "Stiffness about the other axis")
COUPLING_STIFFNESS = Label("product-of-stiffness", "Coupling stiffness")
REDUCTION_FOR_INCLINED_BUCKLING = Label(
    "reduction-for-inclined-buckling", "Reduction for buckling about an inclined axis"
)
MINOR_SECOND_MOMENT_OF_BARS = Label("least-inertia-of-the-bars", "Minor second moment of area of the bars")

# stiffness_centroid.py
OFFSET_MOMENT = Label("moment-from-the-offset", "Moment due to the offset")
LARGER_END_MOMENT_WITH_THE_OFFSET = Label("larger-end-moment-with-the-offset", "Larger end moment, with the offset")
SMALLER_END_MOMENT_WITH_THE_OFFSET = Label("smaller-end-moment-with-the-offset", "Smaller end moment, with the offset")
MOMENT_RATIO_WITHOUT_THE_OFFSET = Label("moment-ratio-without-the-offset", "Moment ratio without the offset")
DESIGN_MOMENT_WITH_THE_OFFSET_AND_IMPERFECTION = Label(
    "design-moment-with-the-offset-and-imperfection", "Design moment with the offset and imperfections"
)
DESIGN_MOMENT_WITH_THE_OFFSET_ALONE = Label(
    "design-moment-with-the-offset-alone", "Design moment with the offset, without imperfections"
)

# strength.py
EXPONENT = Label("exponent", "Exponent")
MOMENT_RESISTANCE = Label("capacity-about-{axis}-alone-by-iteration", "Uniaxial moment resistance about {axis}")
BIAXIAL_CRITERION = Label("the-sum", "Biaxial criterion")
ECCENTRICITY = Label("relative-eccentricity-about-{axis}", "Eccentricity along {direction}")
RELATIVE_ECCENTRICITY_RATIO = Label("one-is-small-beside-the-other", "Ratio of relative eccentricities")
RATIO_OF_SLENDERNESSES = Label("slenderness-is-alike", "Ratio of slendernesses")
AXIAL_FORCE_RATIO = Label("share-of-the-axial-resistance", "Axial force ratio")

# tensile_strength.py
DESIGN_TENSILE_STRENGTH = Label("design-stress-of-concrete-in-tension", "Design tensile strength")

# ties.py
MINIMUM_LINK_DIAMETER = Label("link-size", "Minimum link diameter")
LINK_SPACING_LIMIT = Label("greatest-link-spacing", "Limit on link spacing")
MAXIMUM_LINK_SPACING = Label("link-spacing", "Maximum link spacing")
MAXIMUM_SPACING_AT_ENDS_AND_LAPS = Label("spacing-at-ends-and-laps", "Maximum link spacing at ends and laps")
CLEAR_DISTANCE_BETWEEN_LINKS = Label("clear-gap-between-links", "Minimum clear distance between links")

# torsion.py
DEPTH_OF_THE_CENTRE_LINE = Label("depth-of-the-centre-line", "Depth between wall centre lines")
WIDTH_OF_THE_CENTRE_LINE = Label("width-of-the-centre-line", "Width between wall centre lines")
DIAMETER_OF_THE_CENTRE_LINE = Label("diameter-of-the-centre-line", "Diameter of the wall centre line")
MEAN_TENSILE_STRENGTH = Label("mean-tensile-strength", "Mean tensile strength")
EFFECTIVE_WALL_THICKNESS = Label("effective-wall-thickness", "Effective wall thickness")
ENCLOSED_AREA = Label("area-enclosed-by-the-centre-line-of-the-walls", "Area enclosed by the wall centre lines")
ENCLOSED_PERIMETER = Label("perimeter-of-that-centre-line", "Perimeter of the enclosed area")
TORSIONAL_CRACKING_MOMENT = Label("torsional-cracking-moment", "Torsional cracking moment")
CRACKING_INTERACTION = Label("torsion-and-shear-on-the-concrete-alone", "Interaction of torsion and shear")
TORSION_WITH_MINIMUM_REINFORCEMENT = Label(
    "torsion-with-shear-on-the-concrete-alone", "Torsion and shear, with minimum reinforcement"
)
TORSION_REINFORCEMENT = Label("links-for-torsion", "Torsion reinforcement")
OUTER_LEG_FORCE = Label("force-in-one-outer-leg-at-cot-$θ$-1", "Force in one outer leg, at $cot θ$ = 1")
RESISTANCE_OF_ONE_LEG = Label("resistance-of-one-leg", "Design resistance of one leg")
REQUIRED_STRUT_INCLINATION = Label("strut-inclination-required", "Strut inclination required by the links")
ADOPTED_STRUT_INCLINATION = Label("slope-of-the-struts-cot-$θ$", "Strut inclination adopted for torsion and shear")
LINK_RESISTANCE_TO_TORSION = Label("links-for-torsion-with-shear", "Resistance of links to torsion and shear")
MAXIMUM_TORSIONAL_RESISTANCE = Label("maximum-torsional-resistance", "Design torsional resistance moment")
STRUT_RESISTANCE_TO_TORSION = Label("struts-under-torsion-with-shear", "Resistance of struts to torsion and shear")
TORSION_SPACING_LIMIT = Label("maximum-spacing-for-torsion", "Limit on link spacing for torsion")
MAXIMUM_SPACING_FOR_TORSION = Label("spacing-for-torsion", "Maximum link spacing for torsion")
MINIMUM_LINKS_FOR_TORSION = Label(
    "minimum-transverse-reinforcement-for-torsion{along}", "Minimum links for torsion{along}"
)
REQUIRED_AREA_FOR_TORSION = Label("longitudinal-area-needed-for-torsion", "Required longitudinal reinforcement")
