"""The terms, symbols, axes and callouts of EN 1992-1-1."""

from calcsheets.calc.wording import Callouts, Wording
from calcsheets.steps.wording.terms import SHARED

WORDING = SHARED.extended(
    Wording(
        terms={
            "combination": "combination of actions",
            "combinations": "combinations of actions",
            "ratio": "utilisation",
            "short_ratio": "utilisation",
            "capacity": "design resistance",
            "axial_force": "design axial force",
            "moment": "design moment",
            "shear_force": "design shear force",
            "tie": "link",
            "ties": "links",
            "crosstie": "cross-tie",
            "crossties": "cross-ties",
            "spiral": "helical link",
            "cover": "nominal cover",
            "clear_spacing": "clear distance",
            "length": "clear height",
        },
        headings={
            "EN 1998": "Seismic design",
            "large bars": "Large diameter bars",
            "legs across the width": "Transverse spacing of link legs",
            "links at the ends": "Link spacing at ends and laps",
            "squat member": "Squat member",
            "wall rules": "Wall detailing",
        },
        axes={"x": "y", "y": "z"},
        # The shared steps write an axis in a symbol by the code's name for it.
        symbols={
            "P": "N",
            "P_u": "N_Ed",
            "P_R": "N_Rd",
            **{f"{each}_u": f"{each}_Ed" for each in "MV"},
            **{f"{each}_u{axis}": f"{each}_Ed,{axis}" for each in "MV" for axis in "xyz"},
            **{f"M_R{axis}": f"M_Rd,{axis}" for axis in "xyz"},
            "M_R": "M_Rd",
            "A_g": "A_c",
            "I_g": "I_c",
            "I_se": "I_s",
            "d_b": "Ø",
            "d_tie": "Ø_w",
        },
        callouts=Callouts(metric_bars="{count}H{diameter}", metric_ties="H{diameter}-{spacing_mm}"),
    )
)
