"""The terms, spelling and callouts of ACI 318."""

from calcsheets.calc.wording import Callouts, Wording
from calcsheets.steps.wording.terms import SHARED

WORDING = SHARED.extended(
    Wording(
        terms={
            "clause": "Section",
            "short_ratio": "D/C",
            "cover": "specified cover",
            "braced": "nonsway",
            "unbraced": "sway",
        },
        spelling={
            "centre": "center",
            "centres": "centers",
            "centred": "centered",
            "centreline": "centerline",
            "fibre": "fiber",
            "storey": "story",
            "storeys": "stories",
            "favourable": "favorable",
            "unfavourable": "unfavorable",
            "behaviour": "behavior",
            "analysed": "analyzed",
            "labelled": "labeled",
            "modelled": "modeled",
            "grey": "gray",
        },
        callouts=Callouts(
            numbered_bars="({count}) {name}",
            metric_bars="({count}) Ø{diameter} mm",
            numbered_ties="{name} @ {spacing} o.c.",
            metric_ties="Ø{diameter} mm @ {spacing} o.c.",
        ),
    )
)
