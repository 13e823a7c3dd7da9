"""The sentences of ACI 318 about sway stories."""

from calcsheets.calc.wording import Sentence

# tie_choice.py
SELECTED_TIES_MOVE_THE_BARS = Sentence(
    "The selected ties are larger than the minimum size, which moves the longitudinal bars. The other columns of the "
    "story calculate this column's stiffness with ties of the minimum size.",
    "Specify the selected ties under 'ties', so that the other sheets use the correct stiffness.",
)

# sway/storey_stability.py
STORY_IS_UNSTABLE = Sentence("the story is unstable in sidesway", "Use stiffer columns, or brace the story.")
NO_SUSTAINED_SHEAR = Sentence(
    "The story shear is assumed to have no sustained component, so $β_ds$ = 0.",
    "Specify 'sustained_shear' under 'sway' if it has one.",
)
SUSTAINED_SHEAR = Sentence("The specified story stiffness is a short-term value, and is divided by 1 + $β_ds$.")
MAY_BE_NONSWAY = Sentence("the story may be considered nonsway, but is conservatively designed as sway")
IS_SWAY = Sentence("the story is a sway story")
MAGNIFIER_TOO_LARGE_FOR_Q = Sentence(
    "the sway magnifier may not be calculated from the stability index Q where it exceeds 1.5",
    "Specify 'Pc', 'columns' or 'sheets' under 'sway', or stiffen the story.",
)
GRAVITY_STABILITY = Sentence("The stability of the story under gravity loads (Section {ref}) is not checked.")
NO_GRAVITY_COMBINATION = Sentence(
    "The stability of the story under gravity loads (Section {ref}) is not checked, because every load combination "
    "has a sway moment.",
    "Add a combination of factored dead and live loads with no sway moment.",
)
UNSTABLE_UNDER_GRAVITY = Sentence(
    "under gravity loads alone, the stability index Q exceeds 0.60 or the sway magnifier exceeds 2.5",
    "Stiffen the story.",
)
MARK_HEADING = Sentence("Column")
SOURCE_HEADING = Sentence("Source")
STIFFNESS_HEADING = Sentence("Expression for $EI$")
THIS_CALCULATION = Sentence("this calculation")
SWAY_COLUMNS = Sentence("Sway-resisting columns of the story, with $P_cs$ = $π$²$EI/(k_s ℓ_u)$².")
LOWER_BOUND_STIFFNESS = Sentence(
    "Where a column's moment of inertia depends on its own loads, the lower limit of 0.35$I_g$ is used."
)
EI_OF_COMPOSITE = Sentence("0.2$E_c I_g$ + $E_s I_sx$")
EI_WITH_BARS = Sentence("0.2$E_c I_g$ + $E_s I_se$")
EI_SIMPLE = Sentence("0.4$E_c I_g$")
EI_LOWER_BOUND = Sentence("0.35$E_c I_g$")

# sway/storey_warnings.py
SMALL_STORY_LOAD = Sentence(
    "Under {load}, the total vertical load of the story is small compared with the axial force in this column.",
    "Check that 'storey_P' is the total for the story.",
)
LARGE_STORY_HEIGHT = Sentence(
    "The story height is more than 1.5 times the unsupported length of the column.",
    "Check that 'height' under 'sway' is that of one story.",
)
COLUMN_NOT_LISTED = Sentence(
    "This column is not listed among the sway-resisting columns of its story, so its stiffness is not included.",
    "Add it to 'sheets' under 'sway' if it resists sway.",
)
COLUMN_FROM_ANOTHER_FOLDER = Sentence(
    "Column {mark} is taken from another folder, {source}.", "Check that it is in this story."
)
DIFFERENT_COLUMN_LISTS = Sentence(
    "The calculation for column {mark} lists different sway-resisting columns for this story.",
    "Make 'sheets' the same for both.",
)
DIFFERENT_STORY_LOADS = Sentence(
    "The calculation for column {mark} uses a different total story load for a load of the same name.",
    "Check 'storey_P' on both sheets.",
)
