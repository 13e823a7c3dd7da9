"""The ids and titles of the steps and checks of IS 456. A title may be reworded, but an id never changes."""

from calcsheets.calc.labels import Label

# axial_strength.py
MINIMUM_ECCENTRICITY = Label("least-eccentricity-about-{axis}", "Minimum eccentricity about {axis}")
AXIAL_LOAD_CAPACITY = Label("axial-strength", "Axial load capacity")
CAPACITY_WITH_HELICAL_REINFORCEMENT = Label("with-the-helix", "Capacity with helical reinforcement")
ECCENTRICITY_LIMIT = Label("condition-about-{axis}", "Eccentricity limit about {axis}")
# This has the id of the shared check of strength. It is final, so that the code's title for that id does not apply.
SHORT_COLUMN_CHECK = Label("axial-load-and-bending", "Axial load on a short column", is_final=True)

# design_aids.py
REQUIRED_GROSS_AREA = Label("area-needed", "Required gross area")

# design_moments.py
MINIMUM_MOMENT = Label("least-moment-about-{axis}", "Minimum moment about {axis}")
LARGER_END_MOMENT = Label("larger-end-moment", "Larger end moment")
PURE_AXIAL_CAPACITY = Label("nominal-squash-load", "Pure axial load capacity")

# effective_length.py
EFFECTIVE_LENGTH_RATIO = Label("length-factor-about-{axis}", "Effective length ratio about {axis}")
SPECIFIED_LENGTH_RATIO = Label("length-factor-about-{axis}", "Specified effective length ratio about {axis}")
EFFECTIVE_LENGTH_RATIO_FOR_ENDS = Label("ends-{top}-and-{bottom}", "Effective length ratio about {axis}")
JOINT_STIFFNESS_RATIO = Label("release-at-the-{end}", "Joint stiffness ratio at the {end}")

# load_contour.py
INTERACTION_EXPONENT = Label("exponent", "Interaction exponent")
INTERACTION_RATIO = Label("sum-with-$e_min,{axis}$", "Interaction ratio, case {case}")
GOVERNING_INTERACTION_RATIO = Label("the-larger-sum", "Governing interaction ratio")
UNIAXIAL_MOMENT_CAPACITY = Label("capacity-about-{axis}-alone-at-$P_u$", "Uniaxial moment capacity about {axis}")

# longitudinal_bars.py
REINFORCEMENT_PERCENTAGE = Label("steel-ratio", "Percentage of reinforcement")
MINIMUM_REINFORCEMENT = Label("least-steel", "Minimum longitudinal reinforcement")
MAXIMUM_REINFORCEMENT = Label("most-steel", "Maximum longitudinal reinforcement")
MINIMUM_BAR_DIAMETER = Label("bar-size", "Minimum bar diameter")
MAXIMUM_BAR_SPACING = Label("spacing-round-the-section", "Maximum bar spacing along the periphery")
MINIMUM_COVER_TO_BARS = Label("cover-to-the-bars", "Minimum cover to longitudinal bars")

# member.py
EQUIVALENT_DEPTH = Label("depth-of-a-like-rectangle", "Depth of the equivalent rectangle")
MINIMUM_GRADE = Label("concrete-grade", "Minimum grade of concrete")
DESIGN_STRESS_OF_CONCRETE = Label("design-stress-of-concrete", "Design stress of concrete")
DESIGN_STRESS_OF_REINFORCEMENT = Label("design-stress-of-steel", "Design stress of reinforcement")
AREA_OF_CONCRETE = Label("area-of-concrete", "Area of concrete")

# shear.py
AXIAL_COMPRESSION_FACTOR = Label("gain-from-compression", "Axial compression factor")
AXIAL_TENSION_FACTOR = Label("factor-under-axial-tension", "Factor on $τ_c$ in axial tension")
NOMINAL_SHEAR_STRESS = Label("nominal-stress", "Nominal shear stress")
MAXIMUM_SHEAR_STRESS = Label("maximum-shear-stress", "Maximum shear stress")
SHEAR_RESISTED_BY_CONCRETE = Label("concrete", "Shear capacity of the concrete")
EFFECTIVE_AREA_OF_CIRCULAR_TIE = Label("a-round-tie-along-the-shear", "Effective area of a circular tie")
SHEAR_RESISTED_BY_TIES = Label("ties", "Contribution of ties of strength $f_yt$")
SHEAR_CAPACITY = Label("design-strength", "Shear capacity, including the ties")
SHEAR_CHECK = Label("shear{along}", "Shear capacity{along}")
SHEAR_REINFORCEMENT = Label("ties-for-shear", "Shear reinforcement")
MINIMUM_SHEAR_REINFORCEMENT = Label("least-shear-steel{along}", "Minimum shear reinforcement{along}")
MAXIMUM_PITCH_FOR_SHEAR = Label("spacing-for-shear{along}", "Maximum pitch for shear{along}")
TENSION_REINFORCEMENT = Label("their-area", "Area of tension reinforcement")
TENSION_REINFORCEMENT_PERCENTAGE = Label("tension-steel-in-percent", "Percentage of tension reinforcement")
DESIGN_SHEAR_STRENGTH = Label("shear-strength-m{grade}", "Design shear strength of concrete, M{grade}")

# slenderness.py
ADDITIONAL_MOMENT = Label("additional-moment", "Additional moment")
REDUCTION_FACTOR = Label("its-reduction", "Reduction factor")
BALANCED_LOAD = Label("load-there-from-the-strains", "Balanced load")
INITIAL_MOMENT_WITH_TRANSVERSE_LOAD = Label("load-acts-between-the-ends", "Initial moment, with transverse load")
SMALLER_END_MOMENT_IN_DOUBLE_CURVATURE = Label("smaller:double-curvature", "Smaller end moment, double curvature")
SMALLER_END_MOMENT = Label("smaller-end-moment", "Smaller end moment")
INITIAL_MOMENT = Label("initial-moment", "Initial moment")
EFFECTIVE_LENGTH = Label("effective-length-about-{axis}", "Effective length about {axis}")
SLENDERNESS_RATIO = Label("slenderness-about-{axis}", "Slenderness ratio about {axis}")
MAXIMUM_LENGTH_WITH_UNRESTRAINED_END = Label(
    "free-end-about-{axis}", "Maximum length with an unrestrained end, about {axis}"
)
MAXIMUM_UNSUPPORTED_LENGTH = Label("unsupported-length", "Maximum unsupported length")

# spiral.py
MAXIMUM_PITCH_OF_HELIX = Label("greatest-pitch", "Maximum pitch of helical turns")
MINIMUM_PITCH_OF_HELIX = Label("least-pitch", "Minimum pitch of helical turns")
VOLUME_OF_HELICAL_REINFORCEMENT = Label("volume-of-the-helix", "Volume of helical reinforcement")
EQUAL_SPACING_OF_BARS = Label("even-spacing-of-the-bars", "Bars equidistant (5% tolerance assumed)")
BAR_CIRCLE_DIAMETER = Label("circle-of-the-bars-centres", "Diameter through the bar centres")
CORE_DIAMETER = Label("core-to-the-outside-of-the-helix", "Outside diameter of the core")
AREA_OF_THE_CORE = Label("area-of-the-core", "Area of the core")
MINIMUM_VOLUME_RATIO = Label("volume-ratio-needed", "Minimum volume ratio")
VOLUME_RATIO_PROVIDED = Label("volume-ratio-provided", "Volume ratio provided")

# splices.py
COMPRESSION = Label("compression", "compression")
FLEXURAL_TENSION = Label("flexural-tension", "flexural tension")
DIRECT_TENSION = Label("direct-tension", "direct tension")
COVER_TO_LAPPED_BARS = Label("cover-to-the-laps", "Cover to lapped bars")
CLEAR_DISTANCE_BETWEEN_LAPS = Label("gap-between-laps", "Clear distance between laps")
BOND_STRESS_OF_PLAIN_BARS = Label("bond-of-plain-bars-m{grade}", "Design bond stress, M{grade} (plain)")
BOND_STRESS_OF_DEFORMED_BARS = Label("of-deformed-bars", "Design bond stress, M{grade} (deformed)")
DEVELOPMENT_LENGTH_IN_TENSION = Label("development-tension", "Development length in tension")
DEVELOPMENT_LENGTH_IN_COMPRESSION = Label("development-compression", "Development length in compression")
LAP_LENGTH_IN_COMPRESSION = Label("compression-lap", "Lap length in compression")
MAXIMUM_TENSILE_STRAIN = Label("most-stretch-of-all-loads", "Maximum bar strain, tension positive")
LAP_LENGTH_IN_TENSION = Label("lap-in-{kind}", "Lap length in {kind}")
MAXIMUM_DIAMETER_OF_LAPPED_BARS = Label("size-of-lapped-bars", "Maximum diameter of lapped bars")

# strength.py
DESIGN_MOMENT = Label("size-of-the-moment-about-{axis}", "Design moment about {axis}")
CAPACITY_RATIO_OF_CASE = Label("its-ratio-along-the-ray", "Capacity ratio, by strain compatibility")
FACTORED_AXIAL_LOAD = Label("axial-load", "Factored axial load")
CAPACITY_RATIO = Label("ratio", "Capacity ratio")

# ties.py
LATERAL_TIES = Label("tie", "lateral ties")
HELICAL_REINFORCEMENT = Label("helix", "helical reinforcement")
MINIMUM_TIE_DIAMETER = Label("{name}-size", "Minimum diameter of {name}")
MAXIMUM_PITCH = Label("{name}-pitch", "Maximum pitch of {name}")
MAXIMUM_PITCH_AS_A_TIE = Label("{name}-pitch", "Maximum pitch of {name}, as a tie")
SPACING_OF_CORNER_BARS = Label("between-corner-bars", "Spacing of corner bars")
DISTANCE_OF_INNER_BARS_FROM_THE_FACE = Label(
    "distance-of-inner-bars-from-the-face", "Distance of inner bars from the face"
)

# torsion.py
DESIGN_CRACKING_STRESS_IN_TORSION = Label("design-cracking-stress-in-torsion", "Design cracking stress in torsion")
EQUIVALENT_SHEAR = Label("equivalent-shear", "Equivalent shear")
EQUIVALENT_NOMINAL_SHEAR_STRESS = Label("equivalent-nominal-shear-stress", "Equivalent nominal shear stress")
MAXIMUM_EQUIVALENT_SHEAR_STRESS = Label("equivalent-shear-stress{along}", "Maximum equivalent shear stress{along}")
TORSION_REINFORCEMENT = Label("reinforcement-for-torsion", "Torsion reinforcement")
MINIMUM_TRANSVERSE_REINFORCEMENT_FOR_TORSION = Label(
    "minimum-transverse-reinforcement-for-torsion{along}", "Minimum transverse reinforcement for torsion{along}"
)
CLOSED_TIES_FOR_TORSION = Label("closed-ties-for-torsion{along}", "Closed ties for torsion and shear{along}")
REQUIRED_AREA_OF_ALL_LEGS = Label("total-area-of-legs-needed", "Required area of all legs")
TRANSVERSE_REINFORCEMENT_FOR_EQUIVALENT_SHEAR = Label(
    "ties-for-equivalent-shear{along}", "Transverse reinforcement for equivalent shear{along}"
)
WIDTH_BETWEEN_CORNER_BARS = Label("width-between-the-corner-bars", "Width between corner bar centres")
DEPTH_BETWEEN_CORNER_BARS = Label("depth-between-the-corner-bars", "Depth between corner bar centres")
REQUIRED_AREA_OF_OUTER_LEGS = Label("area-of-the-two-outer-legs-needed", "Required area of the two outer legs")
SHORT_DIMENSION_OF_TIE = Label("short-side-of-the-tie", "Short dimension of the tie")
LONG_DIMENSION_OF_TIE = Label("long-side-of-the-tie", "Long dimension of the tie")
MAXIMUM_PITCH_FOR_TORSION = Label("spacing-for-torsion", "Maximum pitch for torsion")
MOMENT_DUE_TO_TORSION = Label("moment-from-torsion-about-{axis}", "Moment about {axis} due to torsion")
