"""The assumptions, warnings, outcomes and failures of the longitudinal bars, the lateral ties and the laps."""

from calcsheets.calc.wording import Sentence

# longitudinal_bars.py
BAR_TOO_SMALL = Sentence("a longitudinal bar is less than 12 mm in diameter")
BELOW_MINIMUM_REINFORCEMENT = Sentence("the longitudinal reinforcement is less than 0.8% of the gross area")
ABOVE_MAXIMUM_REINFORCEMENT = Sentence("the longitudinal reinforcement exceeds 6% of the gross area")
CONGESTED_LAPS = Sentence(
    "The longitudinal reinforcement is more than 4% of the gross area. The note to Clause 26.5.3.1(a) advises against "
    "this where the bars are lapped.",
    "Use a larger section, or write 'laps: couplers'.",
)
BAR_SPACING_TOO_LARGE = Sentence("the spacing of the longitudinal bars along the periphery exceeds 300 mm")
COVER_TOO_SMALL = Sentence("the cover to the longitudinal bars is less than the minimum for a column")

# spiral.py
HELIX_INCREASE = Sentence(
    "The 5% increase for helical reinforcement (Clause 39.4) is applied only to the axial load capacity of "
    "Clause 39.3, and not in combination with bending."
)
HELIX_CONDITIONS = Sentence(
    "requires a pitch of {minimum} to {maximum}, and a volume ratio of at least {needed} ({provided} provided)"
)
HELIX_AS_TIES = Sentence(
    "The helical reinforcement does not meet all the conditions of Clauses 39.4.1 and 26.5.3. It is treated as "
    "lateral ties, and the 5% increase in strength is not applied."
)

# ties.py
HELIX_CHECKED_AS_TIES = Sentence(
    "The helical reinforcement is checked here as lateral ties. The closer pitch of Clause 26.5.3.2(d) is required "
    "only for the increase in strength of Clause 39.4."
)
TIE_TOO_SMALL = Sentence("the diameter of the {name} is less than 6 mm or one quarter of the largest longitudinal bar")
PITCH_TOO_LARGE = Sentence("the pitch of the {name}, {pitch}, exceeds the maximum of {limit}")
ALTERNATE_BARS = Sentence(
    "Alternate bars may be left untied where the spacing is at most 75 mm, measured centre to centre."
)
OPEN_TIES_PERMITTED = Sentence("open ties are permitted")
CLOSED_TIES_REQUIRED = Sentence("closed inner ties are required")
CORNER_BARS_FAR_APART = Sentence(
    "The corner bars are more than 48 tie diameters apart, so the inner ties must be closed ties (Clause 26.5.3.2(b))."
)
INNER_BAR_DISTANCE = Sentence(
    "The distance from an inner bar to the nearest face is measured to the surface of the bar."
)
INNER_BARS_SUPPORTED = Sentence("the inner bars are effectively supported")
INNER_BARS_NEED_TIES = Sentence("the inner bars require ties")

# splices.py
NO_BOND_STRESS = Sentence(
    "Development and lap lengths are not calculated, because IS 456 gives no design bond stress below M20."
)
STRAIN_FOR_LAPS = Sentence(
    "For lap lengths, bar strains are calculated at the section's capacity, at each combination's eccentricity."
)
TENSION_LAP = Sentence("a tension lap is required")
COMPRESSION_LAP = Sentence("all bars are in compression")
LAPS_STAGGERED = Sentence("The laps are staggered, with their centres at least 1.3 times the lap length apart.")
LAPS_AT_ONE_SECTION = Sentence(
    "All bars are assumed to be lapped at the same section, and cranked inwards so that the clear distance between "
    "them is unchanged.",
    "Write 'laps: {{staggered: true}}' if they are staggered.",
)
LAP_NOT_INCREASED = Sentence("no increase")
LAP_INCREASED = Sentence("multiply by 1.4")
LAPS_NOT_PERMITTED = Sentence("not permitted; use welded splices or mechanical couplers")
WELDED_SPLICES = Sentence("The welded or mechanical splices that bars larger than 32 mm require are not designed.")
LAPPED_BAR_TOO_LARGE = Sentence(
    "bars larger than 32 mm must not be lapped", "Use smaller bars, or write 'laps: couplers'."
)
LARGE_BARS_NEED_SPLICES = Sentence(
    "Bars larger than 32 mm must not be lapped (Clause 26.2.5.1(a)). They require welded or mechanical splices.",
    "Write 'laps: couplers' to confirm that they are mechanically spliced, or use smaller bars.",
)
