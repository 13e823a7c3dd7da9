"""The keys that only EN 1992-1-1 takes, and its conventions for the keys of every code."""

import re
from collections.abc import Mapping
from typing import Any

from calcsheets.codes.en1992 import national_annex
from calcsheets.codes.en1992.cover import DURABLE_COVERS
from calcsheets.codes.en1992.wording.terms import WORDING
from calcsheets.model.column import Topic
from calcsheets.steps.edition import Conventions
from calcsheets.steps.key_forms import Fields, Number, Word
from calcsheets.steps.shared_keys import EARTHQUAKE_DIRECTIONS
from calcsheets.steps.sheet_key import Key

KEYS = (
    EARTHQUAKE_DIRECTIONS,
    Key(
        name="national",
        meaning="The [national parameters](en1992.md#national-parameters)",
        examples=("UK", "{gamma_c: 1.4}"),
        default="`recommended`",
        reader=national_annex.FORM,
        marks_a_sheet=False,
        changes_charts=True,
    ),
    Key(
        name="creep",
        meaning="The [creep coefficient](en1992.md#keys-that-differ)",
        examples=("2.0", "{effective: 1}"),
        default="by Annex B",
        reader=Fields(
            {"final": Number(0, 8), "effective": Number(0, 8), "humidity": Number(0.4, 1), "days": Number(1, 1000)},
            "2.0, or {humidity: 50%, days: 28}",
        ),
        marks_a_sheet=False,
        topic=Topic.SLENDERNESS,
    ),
    Key(
        name="imperfection",
        meaning="Whether it is reduced for length",
        examples=("simplified", "by length"),
        default="`simplified` if braced",
        reader=Word(("simplified", "by length")),
        marks_a_sheet=False,
        topic=Topic.SLENDERNESS,
    ),
    Key(
        name="second_order",
        meaning="The method",
        examples=("stiffness", "{method: curvature, c: 10}"),
        default="`curvature`",
        reader=Fields({"method": Word(("curvature", "stiffness")), "c": Number(8, 10)}, "{method: curvature, c: 10}"),
        marks_a_sheet=False,
        topic=Topic.SLENDERNESS,
    ),
)


def _annex_implied_by_name(name: str, values: Mapping[str, Any]) -> dict[str, Any]:
    """Add the prefix of a name such as 'BS EN 1992-1-1' to `national`, because it implies a National Annex."""
    prefix = re.match(r"([A-Z]+)[ :-]*EN[ :-]*\d", name.upper())
    if prefix is None:
        return {}
    return {"national": (values.get("national") or {}) | {"prefix": prefix[1]}}


CONVENTIONS = Conventions(
    concrete_grade="C",
    concrete_hint="Give the class or the cylinder strength, such as C30/37 or 30 MPa.",
    steel_grade="B",
    steel_hint="Give the grade or the yield strength, such as B500 or 500 MPa.",
    exposures=tuple(DURABLE_COVERS),
    keys=KEYS,
    implied_by_name=_annex_implied_by_name,
    wording=WORDING,
    load_categories=tuple("ABCDEFGH"),
    other_editions={
        r"(?:bs)?(?:en199211|eurocode2|ec2)\(?202\d\)?": "Its rules differ from those of EN 1992-1-1:2004, which is.",
        r"en1992[2-4].*|en19921[2-9].*": "Only EN 1992-1-1:2004 is.",
    },
)
