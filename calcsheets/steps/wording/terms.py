"""The terms and headings that the shared labels and sentences use, unless a code gives its own."""

from calcsheets.calc.wording import Wording

SHARED = Wording(
    terms={
        "clause": "clause",
        "combination": "load combination",
        "combinations": "load combinations",
        "ratio": "demand/capacity ratio",
        "short_ratio": "ratio",  # for the heading of a column
        "capacity": "design strength",
        "axial_force": "factored axial force",
        "moment": "factored moment",
        "shear_force": "factored shear force",
        "tie": "tie",
        "ties": "ties",
        "crosstie": "crosstie",
        "crossties": "crossties",
        "spiral": "spiral",
        "cover": "clear cover",
        "clear_spacing": "clear spacing",
        "length": "unsupported length",
        "braced": "braced",
        "unbraced": "unbraced",
        "depth": "h",
    },
    headings={"Ties": "{Ties}", "Spiral": "{Spiral}"},
)
