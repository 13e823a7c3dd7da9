"""The ids and titles of the steps and checks of ACI 318. A title may be reworded, but an id never changes."""

from calcsheets.calc.labels import Label

# composite/filled_tube.py
LEAST_WALL = Label("least-wall", "Least wall")
WALL_THICKNESS = Label("wall-thickness", "Wall thickness")

# composite/requirements.py
LEAST_TIE_ROUND_A_CORE = Label("least-tie-round-a-core", "Least tie round a core")
TIE_SIZE_ROUND_A_CORE = Label("tie-size-round-a-core", "Tie size, round a core")
BARS_IN_CORNERS = Label("bars-in-corners", "Bars in corners")
WIDEST_GAP_BETWEEN_CENTRES = Label("widest-gap-between-centres", "Widest gap between centres")
SPACING_ROUND_A_CORE = Label("spacing-round-a-core", "Spacing round a core")
CLEAR_OF_THE_STEEL_SHAPE = Label("clear-of-the-steel-shape", "Clear of the steel shape")

# composite/tube_shear.py
FACTOR_FOR_SHEAR = Label("factor-for-shear", "Factor for shear")
SHEAR_AREA_OF_THE_TUBE = Label("shear-area-of-the-tube", "Shear area of the tube")
DESIGN_STRENGTH = Label("design-strength", "Design strength")
SHEAR = Label("shear{along}", "Shear{along}")

# concrete_shear.py
CONCRETE_IN_COMPRESSION = Label("concrete-in-compression", "Concrete, in compression")
CONCRETE_IN_TENSION = Label("concrete-in-tension", "Concrete, in tension")
CONCRETE = Label("concrete", "Concrete")
FROM_AXIAL_LOAD = Label("from-axial-load", "From axial load")
AREA_AGAINST_THE_LEAST = Label("area-against-the-least", "Area against the least")
SIZE_EFFECT = Label("size-effect", "Size effect")
AREA_OF_THE_TENSION_BARS = Label("area-of-the-tension-bars", "Area of the tension bars")
THEIR_RATIO = Label("their-ratio", "Their ratio")
STRESS_IN_THE_CONCRETE = Label("stress-in-the-concrete", "Stress in the concrete")

# control_points.py
NEUTRAL_AXIS_IN_PURE_BENDING = Label(
    "neutral-axis:by-iteration-for-no-axial-load", "Neutral axis: by iteration, for no axial load"
)
NEUTRAL_AXIS_AT_CAP = Label("neutral-axis:by-iteration-for-the-cap", "Neutral axis: by iteration, for the cap")
DEPTH_TO_THE_FARTHEST_STEEL = Label("depth-to-the-farthest-steel", "Depth to the farthest steel")
NET_TENSILE_STRAIN = Label("net-tensile-strain", "Net tensile strain")
STRAIN_THAT_DEFINES_THIS_POINT = Label("strain-that-defines-this-point", "Strain that defines this point")
NEUTRAL_AXIS_DEPTH = Label("neutral-axis:depth", "Neutral axis: depth")
BALANCED_LOAD_AT_THIS_THETA = Label("balanced-load-at-this-$θ$", "Balanced load, at this $θ$")
STRENGTH_REDUCTION_FACTOR = Label("strength-reduction-factor", "Strength reduction factor")
DESIGN_AXIAL_LOAD = Label("design-axial-load", "Design axial load")
DESIGN_MOMENT = Label("design-moment", "Design moment")

# cover.py
COVER_TO_THE_BARS = Label("cover-to-the-bars", "Cover to the bars")

# design_aids.py
AREA_NEEDED = Label("area-needed", "Area needed")

# effective_length.py
FIXED_RESTRAINT = Label("restraint-at-the-{end}-fixed", "Restraint at the {end}, fixed")
RESTRAINT = Label("restraint-at-the-{end}", "Restraint at the {end}")

# longitudinal_bars.py
STEEL_RATIO = Label("steel-ratio", "Steel ratio")
LEAST_STEEL = Label("least-steel", "Least steel")
MOST_STEEL = Label("most-steel", "Most steel")
STEEL_AT_THE_LAPS = Label("steel-at-the-laps", "Steel at the laps")
MOST_STEEL_AT_LAPS = Label("most-steel-at-laps", "Most steel at laps")

# materials.py and section.py
ROOT_OF_F_C_AS_A_STRESS = Label("root-of-$f′_c$-as-a-stress", "Root of $f′_c$, as a stress")
LIGHTWEIGHT_CONCRETE = Label("lightweight-concrete", "Lightweight concrete")
CONCRETE_STRENGTH = Label("concrete-strength", "Concrete strength")
MODULUS_OF_CONCRETE = Label("modulus-of-concrete", "Modulus of concrete")
STRESS_BLOCK_FACTOR = Label("stress-block-factor", "Stress-block factor")
MODULUS_OF_STEEL = Label("modulus-of-steel", "Modulus of steel")
YIELD_STRAIN = Label("yield-strain", "Yield strain")
YIELD_STRENGTH = Label("yield-strength", "Yield strength")
STRENGTH_AT_ZERO_ECCENTRICITY = Label("strength-at-zero-eccentricity", "Strength at zero eccentricity")
STEEL_SHAPE = Label("steel-shape", "Steel shape")
ITS_USABLE_STRENGTH = Label("its-usable-strength", "Its usable strength")
CONCRETE_FILL = Label("concrete-fill", "Concrete fill")
STEEL_TUBE = Label("steel-tube", "Steel tube")

# moment_magnifier.py
LARGER_END_MOMENT = Label("larger-end-moment", "Larger end moment")
SMALLER_CURVATURE = Label("smaller:{name}-curvature", "Smaller: {name} curvature")
SMALLER_END_MOMENT = Label("smaller-end-moment", "Smaller end moment")
MINIMUM_MOMENT = Label("minimum-moment", "Minimum moment")
EFFECTIVE_STIFFNESS = Label("effective-stiffness", "Effective stiffness")
CRITICAL_LOAD = Label("critical-load", "Critical load")
STABILITY_ABOUT = Label("stability-about-{axis}", "Stability about {axis}")
MOMENT_MAGNIFIER = Label("moment-magnifier", "Moment magnifier")
MAGNIFIED_MOMENT = Label("magnified-moment", "Magnified moment")
SUSTAINED_SHARE = Label("sustained-share", "Sustained share")
LOAD_ACTS_BETWEEN_THE_ENDS = Label("load-acts-between-the-ends", "Load acts between the ends")
MOMENT_GRADIENT_FACTOR = Label("moment-gradient-factor", "Moment gradient factor")

# pedestal/eccentric_bearing.py
SHARE_OF_THE_PLATE_IN_COMPRESSION = Label("share-of-the-plate-in-compression", "Share of the plate in compression")
BEARING_UNDER_MOMENT = Label("bearing-under-moment", "Bearing under moment")
COMPRESSION_TO_RESIST_OVERTURNING = Label("compression-to-resist-overturning", "Compression to resist overturning")
SHARE_OF_THE_BASE_IN_COMPRESSION = Label("share-of-the-base-in-compression", "Share of the base in compression")
OVERTURNING_AT_THE_BASE = Label("overturning-at-the-base", "Overturning at the base")

# pedestal/plain.py
FACTOR_FOR_PLAIN_CONCRETE = Label("factor-for-plain-concrete", "Factor for plain concrete")
HEIGHT_OF_A_PEDESTAL = Label("height-of-a-pedestal", "Height of a pedestal")
AXIAL_STRENGTH = Label("axial-strength", "Axial strength")
STRENGTH_OF_A_FACE_COMPRESSED = Label("strength-of-a-face-compressed", "Strength of a face, compressed")
STRENGTH_OF_A_FACE_IN_TENSION = Label("strength-of-a-face-in-tension", "Strength of a face, in tension")
COMPRESSED_FACE = Label("compressed-face", "Compressed face")
OTHER_FACE = Label("other-face", "Other face")
RATIO_ALONG_THE_RAY = Label("ratio-along-the-ray", "Ratio along the ray")
AXIAL_LOAD_AND_BENDING = Label("axial-load-and-bending", "Axial load and bending")
NO_NET_TENSION = Label("no-net-tension", "No net tension")
BEARING_STRENGTH_OF_THE_BASE = Label("bearing-strength-of-the-base", "Bearing strength of the base")
AT_THE_WORSE_END_ABOUT_X = Label("at-the-worse-end-about-x", "At the worse end, about x")
THERE_ABOUT_Y = Label("there-about-y", "There, about y")
SECTION_MODULUS = Label("section-modulus", "Section modulus")
MODULUS_ABOUT_X = Label("modulus-about-x", "Modulus about x")
MODULUS_ABOUT_Y = Label("modulus-about-y", "Modulus about y")
STRESS_FROM_BENDING = Label("stress-from-bending", "Stress from bending")
PLAIN_SHEAR = Label("shear", "Shear")

# pedestal/reinforced.py
HEIGHT_OVER_LEAST_WIDTH = Label("height-over-least-width", "Height over least width")
PEDESTAL_OR_COLUMN = Label("pedestal-or-column", "Pedestal or column")
FACTOR_FOR_BEARING = Label("factor-for-bearing", "Factor for bearing")
BEARING_STRENGTH = Label("bearing-strength", "Bearing strength")
BEARING = Label("bearing", "Bearing")
LOADED_AREA = Label("loaded-area", "Loaded area")
ROOT_OF_A_2_A_1_AT_MOST_2 = Label("root-of-$A_2/A_1$-at-most-2", "Root of $A_2/A_1$, at most 2")

# phi.py
TENSION_CONTROLLED_STRAIN = Label("tension-controlled-strain", "Tension-controlled strain")
LOW_AXIAL_LOAD = Label("low-axial-load", "Low axial load")
FACTOR_BY_STRAIN = Label("factor-by-strain", "Factor by strain")
LIMIT_BY_AXIAL_LOAD = Label("limit-by-axial-load", "Limit by axial load")
WHERE_PHI_STARTS_TO_RISE = Label("where-$φ$-starts-to-rise", "Where $φ$ starts to rise")

# second_order_limit.py
SECOND_ORDER_ABOUT = Label("second-order-about-{axis}{where}", "Second order about {axis}{where}")
LARGEST_FIRST_ORDER_MOMENT = Label("largest-first-order-moment", "Largest first-order moment")

# seismic/flexure.py
PROBABLE_STRESS_OF_THE_BARS = Label("probable-stress-of-the-bars", "Probable stress of the bars")
NEUTRAL_AXIS_DIRECTION = Label("neutral-axis:direction", "Neutral axis: direction")
GREATEST_MOMENT_AT_EITHER_END = Label("greatest-moment-at-either-end", "Greatest moment, at either end")

# seismic/hoops.py
GREATEST_SPACING_IN_O = Label("greatest-spacing-in-$ℓ_o$", "Greatest spacing in $ℓ_o$")
SPACING_AT_THE_ENDS = Label("spacing-at-the-ends", "Spacing at the ends")
CLEAR_GAP_AT_THE_ENDS = Label("clear-gap-at-the-ends", "Clear gap at the ends")
END_LENGTH = Label("end-length", "End length")
LEAST_DEPTH_TO_THE_TENSION_BARS = Label("least-depth-to-the-tension-bars", "Least depth to the tension bars")
SPACING_BETWEEN_THE_ENDS = Label("spacing-between-the-ends", "Spacing between the ends")
AXIAL_LOAD_WITH_EARTHQUAKE = Label("axial-load-with-earthquake", "Axial load with earthquake")
STRENGTH_OF_THE_CONCRETE = Label("strength-of-the-concrete", "Strength of the concrete")
SPACING_BY_H_X = Label("spacing-by-$h_x$", "Spacing by $h_x$")
WIDEST_SPAN_BETWEEN_HELD_BARS = Label("widest-span-between-held-bars", "Widest span between held bars")
SPAN_BETWEEN_HELD_BARS = Label("span-between-held-bars", "Span between held bars")
BARS_THAT_ARE_HELD = Label("bars-that-are-held", "Bars that are held")
WIDTH_OVER_THE_BARS = Label("width-over-the-bars{along}", "Width over the bars{along}")
CORE_OVER_THE_HOOP = Label("core-over-the-hoop{along}", "Core, over the hoop{along}")
AREA_OF_THE_CORE = Label("area-of-the-core", "Area of the core")
RATIO_TO_REPLACE_THE_COVER = Label("ratio-to-replace-the-cover", "Ratio to replace the cover")
RATIO_FOR_ANY_CORE = Label("ratio-for-any-core", "Ratio for any core")
FACTOR_FOR_STRENGTH = Label("factor-for-strength", "Factor for strength")
FACTOR_FOR_HELD_BARS = Label("factor-for-held-bars", "Factor for held bars")
RATIO_FOR_THE_AXIAL_LOAD = Label("ratio-for-the-axial-load", "Ratio for the axial load")
CONFINEMENT_NEEDED = Label("confinement-needed", "Confinement needed")
VOLUME_RATIO_PROVIDED = Label("volume-ratio-provided", "Volume ratio provided")
CONFINEMENT = Label("confinement", "Confinement")
CONFINEMENT_LEGS = Label("confinement-legs-parallel-to-{side}", "Confinement, legs parallel to {side}")

# seismic/shear.py
HEIGHT_AGAINST_DEPTH = Label("height-against-depth", "Height against depth")
WHAT_THE_BEAMS_DELIVER = Label("what-the-beams-deliver-{end}", "What the beams deliver, {end}")
DESIGN_SHEAR = Label("design-shear", "Design shear")
GREATEST_NOMINAL_MOMENT_BY_ITERATION = Label(
    "greatest-nominal-moment-by-iteration", "Greatest nominal moment, by iteration"
)
SHEAR_THAT_DEVELOPS_IT = Label("shear-that-develops-it", "Shear that develops it")
SHEAR_WITH_OVERSTRENGTH = Label("shear-with-overstrength", "Shear with overstrength")
AT_LEAST_THAT_OF_THE_ANALYSIS = Label("at-least-that-of-the-analysis", "At least that of the analysis")

# seismic/special_frame.py
CONCRETE_SPECIAL_FRAME = Label("concrete-special-frame", "Concrete, special frame")
LIGHTWEIGHT_SPECIAL_FRAME = Label("lightweight-special-frame", "Lightweight, special frame")
BARS_SPECIAL_FRAME = Label("bars-special-frame", "Bars, special frame")
LEAST_WIDTH = Label("least-width", "Least width")
PROPORTIONS = Label("proportions", "Proportions")
MOST_STEEL_SPECIAL_FRAME = Label("most-steel-special-frame", "Most steel, special frame")
NO_COLUMN_ABOVE_ABOUT = Label("no-column-above-about-{axis}", "No column above, about {axis}")
LOAD_THAT_LEAVES_LEAST_MOMENT_ABOUT = Label(
    "load-that-leaves-least-moment-about-{axis}", "Load that leaves least moment about {axis}"
)
NOMINAL_MOMENT_THERE_BY_ITERATION = Label("nominal-moment-there-by-iteration", "Nominal moment there, by iteration")
STRONG_COLUMN = Label("strong-column-{where}", "Strong column, {where}")

# seismic/splices.py
BOND_BY_DEVELOPMENT_LENGTH = Label("bond-by-development-length", "Bond by development length")
BOND_OVER_THE_HEIGHT = Label("bond-over-the-height", "Bond over the height")
LAP_IN_THE_MIDDLE_HALF = Label("lap-in-the-middle-half", "Lap in the middle half")
PERMITTED_MECHANICAL_SPLICES = Label("permitted-mechanical-splices", "Permitted mechanical splices")
CLASS_OF_MECHANICAL_SPLICES = Label("class-of-mechanical-splices", "Class of mechanical splices")
DISTANCE_FROM_A_JOINT_FACE_TO_A_MECHANICAL_SPLICE = Label(
    "distance-from-a-joint-face-to-a-mechanical-splice", "Distance from a joint face to a mechanical splice"
)
ROOM_FOR_MECHANICAL_SPLICES = Label("room-for-mechanical-splices", "Room for mechanical splices")

# shear.py
YIELD_STRENGTH_FOR_SHEAR = Label("yield-strength-for-shear", "Yield strength for shear")
CONCRETE_THAT_COUNTS = Label("concrete-that-counts", "Concrete that counts")
MOST_THAT_TIES_MAY_ADD = Label("most-that-ties-may-add", "Most that ties may add")
TIES = Label("ties", "Ties")
FACTOR_IN_A_SPECIAL_FRAME = Label("factor-in-a-special-frame", "Factor in a special frame")
TIES_FOR_SHEAR = Label("ties-for-shear", "Ties for shear")
AREA_OF_ONE_LEG_NEEDED_FOR_TORSION = Label("area-of-one-leg-needed-for-torsion", "Area of one leg needed for torsion")
AREA_OF_THE_LEGS_LEFT_AFTER_TORSION = Label(
    "area-of-the-legs-left-after-torsion", "Area of the legs left after torsion"
)
SHEAR_STRESS_FROM_SHEAR_AND_TORSION = Label(
    "shear-stress-from-shear-and-torsion", "Shear stress from shear and torsion"
)
MAXIMUM_SHEAR_STRESS_WITH_TORSION = Label("maximum-shear-stress-with-torsion", "Maximum shear stress with torsion")
SECTION_LIMIT_FOR_TORSION_WITH_SHEAR = Label(
    "section-limit-for-torsion-with-shear{along}", "Section limit for torsion with shear{along}"
)
LEAST_SHEAR_STEEL = Label("least-shear-steel{along}", "Least shear steel{along}")
NEEDED_FROM_THE_TIES = Label("needed-from-the-ties", "Needed from the ties")
GREATEST_SPACING_FOR_SHEAR = Label("greatest-spacing-for-shear", "Greatest spacing for shear")
SPACING_FOR_SHEAR = Label("spacing-for-shear{along}", "Spacing for shear{along}")
EFFECTIVE_DEPTH = Label("effective-depth", "Effective depth")
LEAST_AREA = Label("least-area", "Least area")
AXIAL_LOAD_THAT_COUNTS = Label("axial-load-that-counts", "Axial load that counts")

# slenderness.py
ENDS_HELD_AGAINST_ROTATION = Label("ends-held-against-rotation", "Ends held against rotation")
ENDS_RESTRAINED_ABOUT = Label("ends-restrained-about-{axis}", "Ends restrained about {axis}")
SLENDERNESS_RATIO = Label("slenderness-ratio", "Slenderness ratio")
SLENDERNESS_ABOUT = Label("slenderness-about-{axis}", "Slenderness about {axis}")
LIMIT_LOAD_BETWEEN_THE_ENDS = Label("limit-load-between-the-ends", "Limit, load between the ends")
LIMIT_BRACED = Label("limit-braced", "Limit, braced")
SHORT_OR_SLENDER = Label("short-or-slender", "Short or slender")
BETWEEN_THE_ENDS = Label("between-the-ends", "Between the ends")
AXIAL_LOAD = Label("axial-load", "Axial load")
MOMENT = Label("moment-at-the-{end}", "Moment at the {end}")

# spiral.py
SPIRAL_RATIO = Label("spiral-ratio", "Spiral ratio")
GREATEST_GAP_OF_THE_SPIRAL = Label("greatest-gap-of-the-spiral", "Greatest gap of the spiral")
LEAST_GAP_OF_THE_SPIRAL = Label("least-gap-of-the-spiral", "Least gap of the spiral")
SPIRAL_SIZE = Label("spiral-size", "Spiral size")
CLEAR_GAP_BETWEEN_TURNS = Label("clear-gap-between-turns", "Clear gap between turns")
CORE_TO_THE_OUTSIDE_OF_THE_SPIRAL = Label("core-to-the-outside-of-the-spiral", "Core, to the outside of the spiral")
SPIRAL_RATIO_NEEDED = Label("spiral-ratio-needed", "Spiral ratio needed")
SPIRAL_RATIO_PROVIDED = Label("spiral-ratio-provided", "Spiral ratio provided")

# splices.py
CONFINEMENT_WITHOUT_KTR = Label("confinement-with-$K_tr$-0", "Confinement, with $K_tr$ = 0")
CONFINEMENT_WITH_KTR = Label("confinement-with-$K_tr$", "Confinement, with $K_tr$")
DEVELOPMENT_COMPRESSION = Label("development-compression", "Development, compression")
SIZE_OF_LAPPED_BARS = Label("size-of-lapped-bars", "Size of lapped bars")
TENSION_LAP = Label("tension-lap-{kind}", "Tension lap, {kind}")
LAP_NEEDED = Label("lap-needed", "Lap needed")
BUNDLES_OF = Label("bundles-of-{bundle}", "Bundles of {bundle}")
COVER_OR_HALF_THE_SPACING = Label("cover-or-half-the-spacing", "Cover or half the spacing")
SMALL_BARS = Label("small-bars", "Small bars")
HIGH_GRADE = Label("high-grade", "High grade")
DEVELOPMENT_TENSION = Label("development-tension", "Development, tension")
DEVELOPMENT_BY_FORMULA = Label("development-by-formula", "Development, by formula")
FROM_THE_HOOPS = Label("from-the-hoops", "From the hoops")
COMPRESSION_LAP = Label("compression-lap", "Compression lap")
COMPRESSION_LAP_BASIC = Label("compression-lap-basic", "Compression lap, basic")
REDUCED_IN_A_SPIRAL = Label("reduced-in-a-spiral", "Reduced, in a spiral")
REDUCED_IN_HEAVY_TIES = Label("reduced-in-heavy-ties", "Reduced, in heavy ties")
LEGS = Label("legs-parallel-to-{axis}", "Legs parallel to {axis}")
MAX_STRETCH_BY_ITERATION = Label("most-stretch-by-iteration", "Most stretch, by iteration")
ITS_STRESS = Label("its-stress", "Its stress")
KIND_OF_LAP = Label("kind-of-lap", "Kind of lap")
CLASS_OF_LAP = Label("class-of-lap", "Class of lap")
LEGS_ACROSS_A_SPLIT = Label("legs-across-a-split", "Legs across a split")
BARS_ALONG_THAT_SPLIT = Label("bars-along-that-split", "Bars along that split")
SPACING_FOR_K_TR_0_5_D_B = Label("spacing-for-$K_tr$-0-5$d_b$", "Spacing for $K_tr$ = 0.5$d_b$")
TIES_ALONG_THE_LAPS = Label("ties-along-the-laps", "Ties along the laps")

# stiffness.py
REFINED_SHARE_OF_I_G = Label("refined-share-of-$I_g$", "Refined share of $I_g$")
REFINED_INERTIA = Label("refined-inertia", "Refined inertia")
INERTIA_OF_THE_FILL = Label("inertia-of-the-fill", "Inertia of the fill")
INERTIA_OF_THE_STEEL_SHAPE = Label("inertia-of-the-steel-shape", "Inertia of the steel shape")
RADIUS_OF_GYRATION = Label("radius-of-gyration", "Radius of gyration")
WEIGHTED_INERTIA = Label("weighted-inertia", "Weighted inertia")
WEIGHTED_AREA = Label("weighted-area", "Weighted area")

# strength.py
FACTOR_IN_COMPRESSION = Label("factor-in-compression-{kind}", "Factor in compression, {kind}")
AXIAL_CAP = Label("axial-cap-{kind}", "Axial cap, {kind}")
STRENGTH_IN_TENSION = Label("strength-in-tension", "Strength in tension")
RATIO_ALONG_THE_RAY_WITH_CAP = Label("ratio-along-the-ray-with-cap", "Ratio along the ray, with cap")

# sway/storey_stability.py
STIFFNESS_IN_SWAY = Label("stiffness-in-sway", "Stiffness in sway")
CRITICAL_LOAD_IN_SWAY = Label("critical-load-in-sway", "Critical load in sway")
STABILITY_INDEX = Label("stability-index", "Stability index")
SWAY_OR_NON_SWAY = Label("sway-or-non-sway", "Sway or non-sway")
STOREY_STABILITY_ABOUT = Label("storey-stability-about-{axis}", "Storey stability about {axis}")
SWAY_MAGNIFIER = Label("sway-magnifier", "Sway magnifier")
MAGNIFIER_BY_Q_ABOUT = Label("magnifier-by-q-about-{axis}", "Magnifier by Q about {axis}")
CRITICAL_LOAD_OF_THE_STOREY = Label("critical-load-of-the-storey", "Critical load of the storey")
SUSTAINED_SHARE_OF_GRAVITY = Label("sustained-share-of-gravity", "Sustained share of gravity")
INDEX_UNDER_GRAVITY_ALONE = Label("index-under-gravity-alone", "Index under gravity alone")
GRAVITY_STABILITY_ABOUT = Label("gravity-stability-about-{axis}", "Gravity stability about {axis}")

# ties.py
TIE_SIZE = Label("tie-size", "Tie size")
GREATEST_TIE_SPACING = Label("greatest-tie-spacing", "Greatest tie spacing")
TIE_SPACING = Label("tie-spacing", "Tie spacing")
CLEAR_GAP_BETWEEN_TIES = Label("clear-gap-between-ties", "Clear gap between ties")

# torsion.py
YIELD_STRENGTH_OF_THE_BARS_FOR_TORSION = Label(
    "yield-strength-of-the-bars-for-torsion", "Yield strength of the bars for torsion"
)
DESIGN_TORSIONAL_STRENGTH = Label("design-torsional-strength", "Design torsional strength")
TORSION = Label("torsion", "Torsion")
MAXIMUM_SPACING_FOR_TORSION = Label("maximum-spacing-for-torsion", "Maximum spacing for torsion")
SPACING_FOR_TORSION = Label("spacing-for-torsion", "Spacing for torsion")
MINIMUM_TRANSVERSE_REINFORCEMENT_FOR_TORSION = Label(
    "minimum-transverse-reinforcement-for-torsion{along}", "Minimum transverse reinforcement for torsion{along}"
)
LONGITUDINAL_AREA_FOR_TORSIONAL_STRENGTH = Label(
    "longitudinal-area-for-torsional-strength", "Longitudinal area for torsional strength"
)
MINIMUM_LONGITUDINAL_AREA_FOR_TORSION = Label(
    "minimum-longitudinal-area-for-torsion", "Minimum longitudinal area for torsion"
)
LONGITUDINAL_AREA_NEEDED_FOR_TORSION = Label(
    "longitudinal-area-needed-for-torsion", "Longitudinal area needed for torsion"
)
BAR_SIZE_FOR_TORSION = Label("bar-size-for-torsion", "Bar size for torsion")

# torsion_ties.py
YIELD_STRENGTH_OF_THE_TIES_FOR_TORSION = Label(
    "yield-strength-of-the-ties-for-torsion", "Yield strength of the ties for torsion"
)
FACTOR_FOR_TORSION = Label("factor-for-torsion", "Factor for torsion")
FACTOR_FOR_AXIAL_FORCE_IN_TORSION = Label("factor-for-axial-force-in-torsion", "Factor for axial force in torsion")
THRESHOLD_TORSION = Label("threshold-torsion", "Threshold torsion")
DIAMETER_OF_THE_TIES_CENTERLINE = Label("diameter-of-the-tie-s-centerline", "Diameter of the tie's centerline")
WIDTH_OF_THE_TIES_CENTERLINE = Label("width-of-the-tie-s-centerline", "Width of the tie's centerline")
DEPTH_OF_THE_TIES_CENTERLINE = Label("depth-of-the-tie-s-centerline", "Depth of the tie's centerline")
AREA_ENCLOSED_BY_THE_TIE = Label("area-enclosed-by-the-tie", "Area enclosed by the tie")
PERIMETER_OF_THE_TIE = Label("perimeter-of-the-tie", "Perimeter of the tie")
SHEAR_STRESS_FROM_TORSION = Label("shear-stress-from-torsion", "Shear stress from torsion")
