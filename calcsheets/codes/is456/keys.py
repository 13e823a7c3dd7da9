"""The conventions of IS 456 for the keys of every code. It has no keys of its own."""

from calcsheets.codes.is456.cover import EXPOSURES
from calcsheets.codes.is456.wording.terms import WORDING
from calcsheets.steps.edition import Conventions

CONVENTIONS = Conventions(
    wording=WORDING,
    concrete_grade="M",
    concrete_hint="Give the grade or the cube strength, such as M25 or 25 MPa.",
    steel_grade="Fe",
    steel_hint="Give the grade or the yield strength, such as Fe500 or 500 MPa.",
    exposures=tuple(EXPOSURES),
    always_needs_length=True,
)
