"""The messages for input that EN 1992-1-1 cannot check. Each is printed after the name of the key."""

NOT_REINFORCED_CONCRETE = "Composite columns, pedestals and plain concrete are supported only under ACI 318."
STRENGTH_CLASS_OUT_OF_RANGE = "EN 1992-1-1 covers the strength classes from C12/15 to C90/105 only."
UNKNOWN_STRENGTH_CLASS = (
    "This is not a strength class. Specify the cylinder and cube strengths, such as C30/37, "
    "or the characteristic cylinder strength alone, such as 30 MPa."
)
LIGHTWEIGHT_CONCRETE = (
    "The key 'density' describes lightweight aggregate concrete (Section 11), which is not supported. "
    "Remove it for normal weight concrete."
)
YIELD_STRENGTH_OUT_OF_RANGE = (
    "EN 1992-1-1 covers reinforcement with a characteristic yield strength of 400 to 600 MPa only (3.2.2)."
)
UNKNOWN_DUCTILITY_CLASS = "The ductility class must be A, B or C, as in B500B."
BUNDLES = "Bundles of bars are not supported under EN 1992-1-1. Specify the position of each bar with 'at'."
CONFLICTING_CREEP = (
    "Creep is specified in more than one way. Use one of 'final', 'effective', or 'humidity' with 'days'."
)
PARTIAL_RESTRAINT = (
    "The restraint 'partial' applies only to IS 456. Specify the relative flexibility of the end, such as 0.5."
)
MECHANISM = "An unbraced column that is pinned at both ends is a mechanism. Restrain one end, or brace the column."
CURVATURE_FACTOR_WITH_STIFFNESS = (
    "The factor 'c' applies only to the method based on nominal curvature. Remove it, or change the method."
)
