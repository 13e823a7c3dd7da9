"""The words of the shared steps for effective length and second-order moments."""

from calcsheets.calc.wording import Sentence

# alignment_chart.py
VERIFICATION_PART = Sentence("{part}: verification")

# joints.py
DEFAULT_JOINT_HEIGHT = Sentence("The distance between the centres of the joints is assumed to equal the {length}.")
DOUBTFUL_JOINT_HEIGHT = Sentence(
    "The distance between the centres of the joints is inconsistent with the {length}, which it should slightly "
    "exceed.",
    "Check the height under 'joints'.",
)
END_HEADING = Sentence("Joint")
MEMBER_HEADING = Sentence("Member")
SECTION_HEADING = Sentence("Section")
ENDS = {"top": Sentence("Top"), "bottom": Sentence("Bottom")}
THIS_COLUMN = Sentence("This column")
MEMBERS = {
    "column": Sentence("Adjoining column"),
    "beam": Sentence("Beam"),
    "tee": Sentence("T-beam"),
    "slab": Sentence("Slab"),
}
STIFFNESSES = Sentence("Flexural stiffness of the members at the joints, for bending of the column about {axis}.")
STIFFNESS_FORMULA = Sentence("For $n_m$ identical members, $K$ = $n_m$ $α$ $E_c$ $I_g$/$ℓ$, where $α$ {remark}.")
FLANGE_ALLOWANCE = Sentence("For a T-beam, $α$ is doubled to allow for the flange.")

# second_order.py
MOMENT_DIAGRAM = Sentence("Bending moments over the height of the column.")
MAGNIFIED_MOMENT_ACTS_ANYWHERE = Sentence(
    "The magnified moment $M_c$ is assumed to act at any section between the ends."
)
FIRST_ORDER = Sentence("First-order")
FROM_THE_ANALYSIS = Sentence("From the analysis")
MAGNIFIED_FOR_SWAY = Sentence("Magnified for sway")
