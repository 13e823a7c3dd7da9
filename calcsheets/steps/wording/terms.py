"""The terms and headings that the shared labels and sentences use, unless a code gives its own."""

from calcsheets.calc.wording import Wording

SHARED = Wording(
    terms={
        "clause": "clause",
        "combination": "load combination",
        "combinations": "load combinations",
        "ratio": "demand/capacity ratio",
        "short_ratio": "ratio",  # for the heading of a column
        "minimum": "minimum eccentricity",
        "short_minimum": "min. eccentricity",
        "load_cases": "load cases",
        "unfactored": "unfactored",
        "capacity": "design strength",
        "axial_force": "factored axial force",
        "moment": "factored moment",
        "shear_force": "factored shear force",
        "shear_capacity": "shear strength",
        "dead_load": "dead load",
        "variable_load": "variable load",
        "dowels": "dowels",
        "lap": "lap splice",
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
    headings={
        # These are the rows of the description.
        "Bars": "Longitudinal bars",
        "Reinforcement": "Reinforcement ratio",
        "Ties": "{Ties}",
        "Spiral": "{Spiral}",
        "Cover": "{Cover}",
        "Length": "{Length}",
        "Laps": "{Lap}s",
        # These are the topics that may not be checked.
        "slenderness": "Slenderness effects",
        "shear along x": "Shear along {x}",
        "shear along y": "Shear along {y}",
        "detailing": "Reinforcement detailing",
        "splices": "Anchorage and {lap}s",
        "lateral support": "Lateral support of bars",
        "hoop anchorage": "Anchorage of transverse reinforcement",
        "bracing": "Sway classification",
        "earthquake detailing": "Seismic detailing",
        "joints": "Joints and connections",
        "fire": "Fire resistance",
    },
)
