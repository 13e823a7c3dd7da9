"""The messages for input that IS 456 cannot check. Each is printed after the name of the key at fault."""

MEMBER_NOT_COVERED = "Composite columns, pedestals and plain concrete are supported only under ACI 318."
CONCRETE_OUT_OF_RANGE = "IS 456 covers grades of concrete from M10 to M100. Specify a grade in that range, such as M25."
GRADE_NOT_STANDARD = (
    "Grades of concrete go up in steps of 5. For a strength between two grades, give the cube strength, such as 22 MPa."
)
DENSITY_NOT_USED = "IS 456 has no rule that uses the density, and none for lightweight concrete. Remove 'density'."
STEEL_OUT_OF_RANGE = "IS 456 sheets cover steel from Fe250 to Fe600. Specify a grade in that range, such as Fe500."
BUNDLES_NOT_COVERED = "Bundles of bars are not supported under IS 456. Give the position of each bar with 'at'."
MECHANISM = (
    "A sway column with neither end restrained against rotation is a mechanism. Restrain one end, or brace the frame."
)
PARTIAL_RESTRAINT = (
    "Table 28 covers a 'partial' end only in a sway frame whose other end is 'fixed'. For any other column, give the "
    "ratio of column stiffness to beam stiffness at that end, or describe its members under 'joints'."
)
