"""This module renders the page that is shown in place of one that has errors."""

from collections.abc import Sequence
from pathlib import Path

from calcsheets.errors import Problem
from calcsheets.render.html.templates import Templates


def error_page(templates: Templates, root: Path, title: str, problems: Sequence[Problem]) -> str:
    errors = [(f"{each.place.seen_from(root)}:{each.place.line}", each.message) for each in problems]
    return templates.render("error.html", title=title, errors=errors)
