"""The terms, symbols and callouts of IS 456."""

from calcsheets.calc.wording import Callouts, Wording
from calcsheets.steps.wording.terms import SHARED

WORDING = SHARED.extended(
    Wording(
        terms={
            "clause": "Clause",
            "ratio": "capacity ratio",
            "capacity": "capacity",
            "axial_force": "factored axial load",
            "moment": "design moment",
            "shear_capacity": "shear capacity",
            "lap": "lap",
            "tie": "lateral tie",
            "ties": "lateral ties",
            "crosstie": "open tie",
            "crossties": "open ties",
            "spiral": "helical reinforcement",
            "cover": "nominal cover",
            "clear_spacing": "clear distance",
            "depth": "D",
        },
        headings={
            "IS 13920": "Ductile detailing (IS 13920)",
            "Reinforcement": "Percentage of reinforcement",
            "splices": "Development length and laps",
        },
        symbols={
            "d_b": "φ",
            "d_b2": "φ_2",
            "d_b,min": "φ_min",
            "d_b,max": "φ_max",
            "d_b,inner": "φ_inner",
            "d_tie": "φ_t",
        },
        callouts=Callouts(metric_bars="{count}-T{diameter}", metric_ties="T{diameter} @ {spacing_mm} c/c"),
    )
)
