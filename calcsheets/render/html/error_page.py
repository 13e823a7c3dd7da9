"""This module renders the page that is shown in place of one that has errors."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from calcsheets.errors import Place, Problem
from calcsheets.inputs.text.excerpts import fault_span, source_lines
from calcsheets.render.html.templates import Templates

LINES_AROUND_FAULT = 25


@dataclass(frozen=True)
class SourceLine:
    number: int
    pieces: list[tuple[str, bool]]  # each with whether it is at fault
    messages: list[str]


def error_page(
    templates: Templates, root: Path, title: str, problems: Sequence[Problem], *, shows_source: bool = False
) -> str:
    """Return the page. Only a preview shows the source, which a published site must not expose."""
    errors = [(f"{each.place.seen_from(root)}:{each.place.line}", each.message) for each in problems]
    files = dict.fromkeys(each.place.file for each in problems) if shows_source else {}
    sources = {Place(file, 1).seen_from(root): lines for file in files if (lines := _marked_source(file, problems))}
    return templates.render("error.html", title=title, errors=errors, sources=sources)


def _marked_source(file: Path, problems: Sequence[Problem]) -> list[SourceLine]:
    by_line: dict[int, list[Problem]] = {}
    for problem in problems:
        if problem.place.file == file:
            by_line.setdefault(problem.place.line, []).append(problem)
    shown = {line + offset for line in by_line for offset in range(-LINES_AROUND_FAULT, LINES_AROUND_FAULT + 1)}
    return [
        _marked_line(number, text, by_line.get(number, []))
        for number, text in enumerate(source_lines(file), 1)
        if number in shown
    ]


def _marked_line(number: int, text: str, problems: Sequence[Problem]) -> SourceLine:
    marked = {index for problem in problems for index in range(*fault_span(text, problem))}
    runs = groupby(range(len(text)), marked.__contains__)
    pieces = [("".join(text[index] for index in run), is_marked) for is_marked, run in runs]
    return SourceLine(number, pieces, [problem.message for problem in problems])
