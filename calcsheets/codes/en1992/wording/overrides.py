"""The titles and sentences of the shared steps that EN 1992-1-1 words differently."""

from calcsheets.calc.wording import Sentence
from calcsheets.steps.wording import basis, description, detailing, loads, section, strength

TITLES = {
    "gross-area": "Area of the concrete section",
    "gross-moment-of-inertia": "Second moment of area of the concrete",
    "moment-of-inertia-of-the-bars": "Second moment of area of the bars",
    "least-inertia-of-the-bars": "Minor second moment of area of the bars",
    "inertia-for-slenderness": "Second moment of area for slenderness",
    "inertia-about-{axis}": "Second moment of area about {axis}",
    "product-of-inertia": "Product moment of area",
    "least-principal-inertia": "Minor principal second moment of area",
    "axial-load-and-bending": "Bending with axial force",
    "axial-load-and-bending-with-torsion": "Bending with axial force and torsion",
    "{kind}-axial-load": "Axial resistance at this eccentricity",
    "{kind}-moment-about-x": "Coexistent moment resistance about {x}",
    "{kind}-moment-about-y": "Coexistent moment resistance about {y}",
    "capacity-at-$P_u$-{name}": "Moment resistance at $N_Ed$",
    "centroid-along-x": "Lever arm of $F_c$ along {x}",
    "centroid-along-y": "Lever arm of $F_c$ along {y}",
    "clear-cover": "Nominal cover to links",
    "gap-to-an-inner-bar": "Maximum distance from a restrained bar",
    "steel-needed-for-strength": "Required area for bending with axial force",
    "outside-perimeter": "Outer circumference",
}

_REPLACEMENTS = {
    section.SKEW_AXES: (
        "The principal axes are inclined to y and z, so the slenderness about both axes is based on the minor "
        "principal second moment of area and the greater effective length."
    ),
    strength.NO_MOMENT_CAPACITY: "The design axial force leaves the section no moment resistance in this direction.",
    strength.CONTOUR_OF_GOVERNING_LOAD: "Moment resistance in biaxial bending, at the governing $N_Ed$ = {force}.",
    basis.DEFAULT_AGGREGATE: "The maximum aggregate size, $d_g$, is assumed to be {size}.",
    basis.DEFAULT_TRANSVERSE_STEEL: "The links are assumed to be of the same grade as the longitudinal bars.",
    basis.LENGTH_OF_A_PEDESTAL: "The clear height is at most three times the smaller dimension of the section.",
    basis.INNER_BARS_NEED_TIES: (
        "The perimeter link does not restrain {bars}. Inner links are required, but are neither checked nor drawn."
    ),
    basis.SLENDERNESS_SKIPPED: (
        "Slenderness is excluded from this calculation. The applied moments are assumed to include imperfections and "
        "all second order effects."
    ),
    basis.SPLICES_SKIPPED: "The anchorage and laps of the longitudinal bars are excluded from this calculation.",
    basis.SUPPORT_IN_POLYGON: (
        "The restraint of the longitudinal bars is not checked. The links in the drawing are schematic, and must "
        "be detailed to meet 9.5.3(6)."
    ),
    basis.SUPPORT_OF_INNER_BARS: "The restraint of {bars}, inside the perimeter link, is not checked.",
    basis.BRACED_ABOUT_ONE_AXIS: "The classification of the column as braced about {axis} is not verified.",
    basis.BRACED_ABOUT_BOTH_AXES: "The classification of the column as braced about both axes is not verified.",
    basis.EARTHQUAKE_DETAILING: "Seismic detailing is not checked, although the actions include a seismic action.",
    basis.FIRE: "The minimum dimensions and axis distance of EN 1992-1-2 are not checked.",
    basis.FULLY_SUSTAINED: "the whole design axial force is quasi-permanent",
    description.WITH_END_ZONES: "{general}, reduced to {closer} for {zone} at each end and at laps",
    detailing.COVER_BELOW_MINIMUM: "the cover to the links is less than the required nominal cover",
    detailing.TOO_FEW_LEGS: "restraint of the bars along {face} requires {count} legs parallel to {side}",
    detailing.INNER_BAR_UNSUPPORTED: "bar {bar} is not restrained, and is too far from a restrained bar",
    detailing.NO_LAPS: "none; the bars are joined with {couplers}",
    detailing.COUPLERS_REPLACE_LAPS: "The bars are joined with {couplers}, so no lap length is required.",
    loads.LATERAL_LOADS_REVERSE: "Each wind or seismic action acts in both senses.",
    loads.APPLIED_FORCES: "First order design forces for the combinations used in the calculations below.",
    loads.SPECIFIED_FORCES: "Design forces, as specified, under the combinations that govern a check.",
    loads.DUCTILE_DETAILING: (
        "The actions include a seismic action, but ductile detailing to {standard} is not checked. Where that standard "
        "applies, the section size, confinement, laps and capacity design require a separate check."
    ),
    loads.FACTORED_LOADS_INCLUDE_ORTHOGONAL: (
        "The combinations are assumed to include 30% of the other horizontal component of the seismic action ({ref})."
    ),
    loads.FACTORED_LOADS_STATED_TO_INCLUDE: (
        "The combinations are specified as including 30% of the other horizontal component of the seismic action "
        "({ref})."
    ),
    loads.CASES_INCLUDE_ORTHOGONAL: (
        "Each seismic load case is specified as including 30% of the other horizontal component ({ref})."
    ),
    loads.RULE_DOES_NOT_APPLY: (
        "The 30% rule ({ref}) is specified as not applicable, so each seismic load case acts alone."
    ),
    loads.CASES_ARE_PAIRED: (
        "Each horizontal component of the seismic action acts alone, and also with ±30% of the other ({ref})."
    ),
    loads.CANNOT_COMBINE_FACTORED_LOADS: (
        "The 30% rule ({ref}) is not applied, because the actions are already design values."
    ),
    loads.ONE_DIRECTION_ONLY: (
        "The seismic action has only one horizontal component, so the 30% rule ({ref}) has no effect."
    ),
    loads.WITHOUT_EARTHQUAKE: "there is no seismic action",
    loads.ALREADY_FACTORED: "the actions are already design values",
}
# Each replacement keeps the shared advice to the author.
SENTENCES = {shared: Sentence(text, shared.advice) for shared, text in _REPLACEMENTS.items()}
