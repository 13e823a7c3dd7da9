"""This module finds the text of a fault in its file, so that it can be shown marked."""

import re
from pathlib import Path

from calcsheets.errors import InputError, Problem
from calcsheets.inputs.text.file_names import MARKDOWN_SUFFIXES
from calcsheets.inputs.text.files import decode, read_bytes

LARGEST_SOURCE = 2_000_000  # bytes

_TEXT_SUFFIXES = (*MARKDOWN_SUFFIXES, ".yml", ".yaml", ".csv", ".tsv", ".txt")
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def source_lines(file: Path) -> list[str]:
    """Return the lines of a text file, with a space for each control character. Any other file has none."""
    if file.suffix.lower() not in _TEXT_SUFFIXES:
        return []
    try:
        return _CONTROL.sub(" ", decode(read_bytes(file, LARGEST_SOURCE), file)).split("\n")
    except InputError:
        return []


def fault_span(line: str, problem: Problem) -> tuple[int, int]:
    """Return where the fault starts and ends on its line. If that is not known, it is the whole line."""
    if problem.excerpt:
        excerpt = re.escape(problem.excerpt)
        key = re.escape(problem.message.partition(": ")[0])
        # Two keys on a line may have the same value.
        found = re.search(rf"(?<!\w){key}: *[\"']?({excerpt})", line) or re.search(rf"(?<!\w)({excerpt})(?!\w)", line)
        if found:
            return found.span(1)
    return len(line) - len(line.lstrip()), len(line.rstrip())
