"""The ids and titles of the steps and checks of IS 456. A title may be reworded, but an id never changes."""

from calcsheets.calc.labels import Label

# axial_strength.py
LEAST_ECCENTRICITY_ABOUT = Label("least-eccentricity-about-{axis}", "Least eccentricity about {axis}")
SHARE_OF_THE_CONCRETE = Label("share-of-the-concrete", "Share of the concrete")
SHARE_OF_THE_STEEL = Label("share-of-the-steel", "Share of the steel")
AXIAL_STRENGTH = Label("axial-strength", "Axial strength")
WITH_THE_HELIX = Label("with-the-helix", "With the helix")
CONDITION_ABOUT = Label("condition-about-{axis}", "Condition about {axis}")

# design_aids.py
AREA_NEEDED = Label("area-needed", "Area needed")

# design_moments.py
LEAST_MOMENT_ABOUT = Label("least-moment-about-{axis}", "Least moment about {axis}")
LARGER_END_MOMENT = Label("larger-end-moment", "Larger end moment")
NOMINAL_SQUASH_LOAD = Label("nominal-squash-load", "Nominal squash load")

# effective_length.py
LENGTH_FACTOR = Label("length-factor-about-{axis}", "Length factor about {axis}")
END_CONDITIONS = Label("ends-{top}-and-{bottom}", "Ends {top} and {bottom}")
THEIR_SUM = Label("their-sum", "Their sum")
THEIR_PRODUCT = Label("their-product", "Their product")
RELEASE = Label("release-at-the-{end}", "Release at the {end}")

# load_contour.py
EXPONENT = Label("exponent", "Exponent")
SUM_WITH_E_MIN = Label("sum-with-$e_min,{axis}$", "Sum, with $e_min,{axis}$")
THE_LARGER_SUM = Label("the-larger-sum", "The larger sum")
CAPACITY_ABOUT_ALONE_AT_P_U = Label("capacity-about-{axis}-alone-at-$P_u$", "Capacity about {axis} alone, at $P_u$")

# longitudinal_bars.py
STEEL_RATIO = Label("steel-ratio", "Steel ratio")
LEAST_STEEL = Label("least-steel", "Least steel")
MOST_STEEL = Label("most-steel", "Most steel")
BAR_SIZE = Label("bar-size", "Bar size")
SPACING_ROUND_THE_SECTION = Label("spacing-round-the-section", "Spacing round the section")
COVER_TO_THE_BARS = Label("cover-to-the-bars", "Cover to the bars")

# member.py
DEPTH_OF_A_LIKE_RECTANGLE = Label("depth-of-a-like-rectangle", "Depth of a like rectangle")
CONCRETE_GRADE = Label("concrete-grade", "Concrete grade")
DESIGN_STRESS_OF_CONCRETE = Label("design-stress-of-concrete", "Design stress of concrete")
DESIGN_STRESS_OF_STEEL = Label("design-stress-of-steel", "Design stress of steel")
MODULUS_OF_STEEL = Label("modulus-of-steel", "Modulus of steel")
AREA_OF_CONCRETE = Label("area-of-concrete", "Area of concrete")

# shear.py
THEIR_AREA = Label("their-area", "Their area")
GAIN_FROM_COMPRESSION = Label("gain-from-compression", "Gain from compression")
FACTOR_UNDER_AXIAL_TENSION = Label("factor-under-axial-tension", "Factor under axial tension")
GREATEST_STRESS = Label("greatest-stress-m{grade}", "Greatest stress, M{grade}")
NOMINAL_STRESS = Label("nominal-stress", "Nominal stress")
CONCRETE = Label("concrete", "Concrete")
A_ROUND_TIE_ALONG_THE_SHEAR = Label("a-round-tie-along-the-shear", "A round tie, along the shear")
TIES = Label("ties", "Ties")
DESIGN_STRENGTH = Label("design-strength", "Design strength")
SHEAR = Label("shear{along}", "Shear{along}")
TIES_FOR_SHEAR = Label("ties-for-shear", "Ties for shear")
LEAST_SHEAR_STEEL = Label("least-shear-steel{along}", "Least shear steel{along}")
SPACING_FOR_SHEAR = Label("spacing-for-shear{along}", "Spacing for shear{along}")
TENSION_STEEL_IN_PERCENT = Label("tension-steel-in-percent", "Tension steel, in percent")
SHEAR_STRENGTH = Label("shear-strength-m{grade}", "Shear strength, M{grade}")

# slenderness.py
ADDITIONAL_MOMENT = Label("additional-moment", "Additional moment")
ITS_REDUCTION = Label("its-reduction", "Its reduction")
NEUTRAL_AXIS_FOR_EPS_T = Label("neutral-axis-for-$ε_t$-{strain}", "Neutral axis for $ε_t$ = {strain}")
LOAD_THERE_FROM_THE_STRAINS = Label("load-there-from-the-strains", "Load there, from the strains")
LOAD_ACTS_BETWEEN_THE_ENDS = Label("load-acts-between-the-ends", "Load acts between the ends")
SMALLER_DOUBLE_CURVATURE = Label("smaller:double-curvature", "Smaller: double curvature")
SMALLER_END_MOMENT = Label("smaller-end-moment", "Smaller end moment")
INITIAL_MOMENT = Label("initial-moment", "Initial moment")
EFFECTIVE_LENGTH_ABOUT = Label("effective-length-about-{axis}", "Effective length about {axis}")
SLENDERNESS_ABOUT = Label("slenderness-about-{axis}", "Slenderness about {axis}")
SHORT_OR_SLENDER = Label("short-or-slender", "Short or slender")
FREE_END_ABOUT = Label("free-end-about-{axis}", "Free end about {axis}")
UNSUPPORTED_LENGTH = Label("unsupported-length", "Unsupported length")

# spiral.py
GREATEST_PITCH = Label("greatest-pitch", "Greatest pitch")
LEAST_PITCH = Label("least-pitch", "Least pitch")
VOLUME_OF_THE_HELIX = Label("volume-of-the-helix", "Volume of the helix")
EVEN_SPACING_OF_THE_BARS = Label("even-spacing-of-the-bars", "Even spacing of the bars")
CIRCLE_OF_THE_BARS_CENTRES = Label("circle-of-the-bars-centres", "Circle of the bars' centres")
CORE_TO_THE_OUTSIDE_OF_THE_HELIX = Label("core-to-the-outside-of-the-helix", "Core, to the outside of the helix")
AREA_OF_THE_CORE = Label("area-of-the-core", "Area of the core")
VOLUME_RATIO_NEEDED = Label("volume-ratio-needed", "Volume ratio needed")
VOLUME_RATIO_PROVIDED = Label("volume-ratio-provided", "Volume ratio provided")

# splices.py
COVER_TO_THE_LAPS = Label("cover-to-the-laps", "Cover to the laps")
GAP_BETWEEN_LAPS = Label("gap-between-laps", "Gap between laps")
BOND_OF_PLAIN_BARS = Label("bond-of-plain-bars-m{grade}", "Bond of plain bars, M{grade}")
OF_DEFORMED_BARS = Label("of-deformed-bars", "Of deformed bars")
DEVELOPMENT_TENSION = Label("development-tension", "Development, tension")
DEVELOPMENT_COMPRESSION = Label("development-compression", "Development, compression")
COMPRESSION_LAP = Label("compression-lap", "Compression lap")
MAX_STRETCH_OF_ALL_LOADS = Label("most-stretch-of-all-loads", "Most stretch, of all loads")
LAP = Label("lap-in-{kind}", "Lap in {kind}")
SIZE_OF_LAPPED_BARS = Label("size-of-lapped-bars", "Size of lapped bars")

# strength.py
SIZE_OF_THE_MOMENT_ABOUT = Label("size-of-the-moment-about-{axis}", "Size of the moment about {axis}")
ITS_RATIO_ALONG_THE_RAY = Label("its-ratio-along-the-ray", "Its ratio along the ray")
AXIAL_LOAD = Label("axial-load", "Axial load")
RATIO = Label("ratio", "Ratio")

# ties.py
SIZE = Label("{name}-size", "{name} size")
PITCH = Label("{name}-pitch", "{name} pitch")
BETWEEN_CORNER_BARS = Label("between-corner-bars", "Between corner bars")
DISTANCE_OF_INNER_BARS_FROM_THE_FACE = Label(
    "distance-of-inner-bars-from-the-face", "Distance of inner bars from the face"
)

# torsion.py
DESIGN_CRACKING_STRESS_IN_TORSION = Label("design-cracking-stress-in-torsion", "Design cracking stress in torsion")
EQUIVALENT_SHEAR = Label("equivalent-shear", "Equivalent shear")
EQUIVALENT_NOMINAL_SHEAR_STRESS = Label("equivalent-nominal-shear-stress", "Equivalent nominal shear stress")
EQUIVALENT_SHEAR_STRESS = Label("equivalent-shear-stress{along}", "Equivalent shear stress{along}")
REINFORCEMENT_FOR_TORSION = Label("reinforcement-for-torsion", "Reinforcement for torsion")
MINIMUM_TRANSVERSE_REINFORCEMENT_FOR_TORSION = Label(
    "minimum-transverse-reinforcement-for-torsion{along}", "Minimum transverse reinforcement for torsion{along}"
)
CLOSED_TIES_FOR_TORSION = Label("closed-ties-for-torsion{along}", "Closed ties for torsion{along}")
TOTAL_AREA_OF_LEGS_NEEDED = Label("total-area-of-legs-needed", "Total area of legs needed")
TIES_FOR_EQUIVALENT_SHEAR = Label("ties-for-equivalent-shear{along}", "Ties for equivalent shear{along}")
WIDTH_BETWEEN_THE_CORNER_BARS = Label("width-between-the-corner-bars", "Width between the corner bars")
DEPTH_BETWEEN_THE_CORNER_BARS = Label("depth-between-the-corner-bars", "Depth between the corner bars")
AREA_OF_THE_TWO_OUTER_LEGS_NEEDED = Label("area-of-the-two-outer-legs-needed", "Area of the two outer legs needed")
SHORT_SIDE_OF_THE_TIE = Label("short-side-of-the-tie", "Short side of the tie")
LONG_SIDE_OF_THE_TIE = Label("long-side-of-the-tie", "Long side of the tie")
MAXIMUM_SPACING_FOR_TORSION = Label("maximum-spacing-for-torsion", "Maximum spacing for torsion")
SPACING_FOR_TORSION = Label("spacing-for-torsion", "Spacing for torsion")
MOMENT_FROM_TORSION_ABOUT = Label("moment-from-torsion-about-{axis}", "Moment from torsion, about {axis}")
