"""Every sentence that a sheet prints about its table of forces. Names from the table go only into fields."""

from calcsheets.calc.wording import Sentence

# The caption and headings of the table of forces

FROM_EXPORT = Sentence("The member forces were exported from {program} ({where}).")
FROM_PLAIN_TABLE = Sentence("The {combinations} are taken from {where}.")
AXIS = Sentence("M{axis} is the moment exported as {moment}")
REVERSED_AXIS = Sentence("M{axis} is the moment exported as {moment}, with its sign reversed")
AXES = Sentence("{first}, and {second}. V{y} acts with M{x}, and V{x} with M{y}.")
EXCLUDED = Sentence("The following load cases are excluded: {cases}.")
UNSELECTED = Sentence(
    "The following load cases are not selected: {cases}. A warning is given for any that would govern."
)
INGREDIENTS = Sentence("The following linear load cases and mode shapes are not checked individually: {cases}.")
ALL_SUSTAINED = Sentence("The whole axial force is assumed to be sustained.")
SUSTAINED = Sentence("The sustained fraction of the axial force is {fraction}.")
END_STATIONS = Sentence("Bottom and Top are the positions of the end stations.")
TORSION = Sentence("T is the maximum torsional moment along the column.")
FIRST_ROWS = Sentence("The table shows the first {shown:,} of {count:,} rows.")

# Assumptions

FACTORED = Sentence(
    "The selected load cases of the analysis model are assumed to be factored {combinations}. "
    "Each is checked with its maximum shear forces."
)
VARYING_AXIAL_FORCE = Sentence(
    "Where the axial force varies along the column, the moments are checked with its maximum and minimum values."
)
TRANSVERSE_LOAD = Sentence(
    "Where the moment diagram is not linear, transverse load acts between the column's ends. "
    "The maximum moment is then assumed to act over the full length, in single curvature."
)
UNKNOWN_ORIENTATION = Sentence(
    "The section may be unsymmetrical, and its orientation in the analysis model is not specified, "
    "so each moment is checked with both signs.",
    "Specify 'axes' under 'forces' to use the exported signs.",
)

# Warnings

SHORT_STATIONS = Sentence(
    "The exported stations do not span the {length} for bending about {axis}, so the maximum moment is assumed to act "
    "over the full length.",
    "Check 'member' and 'length'.",
)
ENVELOPES = Sentence(
    "The maximum and minimum forces of {cases} are envelope values, and are not simultaneous. "
    "They are assumed to act together, with each combination of signs and in single curvature."
)
NO_TORSION = Sentence(
    "The exported forces do not include the torsional moment, so torsion is not checked.",
    "The table has no column headed T. Export it again with all its columns.",
)
BOUNDED_MOMENT = Sentence(
    "The end shears of {cases} differ, so transverse load acts between the column's ends. No intermediate station was "
    "exported, so M{axis} is taken as its upper bound, which is the moment from one point load in the worst position.",
    "Export intermediate stations to use the actual moment.",
)
SINGLE_CASE = Sentence(
    "The single load case {cases} is checked as a factored {combination}. No load factor is applied.",
    "Remove it from 'cases' unless it is already factored.",
)
SINGLE_CASES = Sentence(
    "The single load cases {cases} are checked as factored {combinations}. No load factor is applied.",
    "Remove them from 'cases' unless they are already factored.",
)
ABSENT_FROM_EXPORT = Sentence(
    "The exported forces include {cases} for other members, but not for this one.",
    "Export the table again, unfiltered.",
)
ABSENT_FROM_TABLE = Sentence(
    "The table of forces includes {cases} for most members, but not for this one.",
    "Check the member and the storey in those rows.",
)
OTHER_STOREY = Sentence(
    "The column is on storey {own}, but its forces are taken from storey {exported}.",
    "If that is intended, specify 'storey' under 'forces'.",
)
LIKE_A_TOTAL = Sentence(
    "In {file}, {cases} looks like a total of other rows, but it is checked as a {combination}.",
    "If it is a total, delete it or list it in 'exclude' under 'forces'. Otherwise, rename it.",
)
