"""Text that a page includes from another file. It arrives after the page is computed, so it may hold no calculation."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from calcsheets.book.page import Page
from calcsheets.errors import InputError, Place, Problem
from calcsheets.inputs.formulas.grammar import NAME
from calcsheets.inputs.mkdocs_config import child, read_configuration
from calcsheets.inputs.text.files import config_file, search_path
from calcsheets.inputs.text.front_matter import OUR_BLOCKS, Document
from calcsheets.inputs.text.nodes import Node

EXTENSION = "pymdownx.snippets"

_MARKER = re.compile(r"^[ \t]*-+8<-+(?:[ \t]+[\"'].*|\n(?s:.*?)^[ \t]*-+8<-+)$", re.MULTILINE)
_KEY_OR_VALUE = re.compile(rf"(?P<ticks>`+).+?(?P=ticks)|^calc: *\w+|\{{=\s*(?:[^{{}}\n]+\.)?{NAME}", re.MULTILINE)


def holds_calculation(markdown: str) -> bool:
    """Return whether Markdown holds one of our blocks, a sheet's keys or a quoted value."""
    nowhere = Place(Path(), 1)
    document = Document(Node((), nowhere), markdown, nowhere)
    if document.fenced_blocks(*OUR_BLOCKS):
        return True
    return any(not found["ticks"] for found in _KEY_OR_VALUE.finditer(document.outside_code))


class Snippets:
    """This reads each book's settings once. Make a new one for each run."""

    def __init__(self) -> None:
        self._settings: dict[Path, tuple[Path, Node | None]] = {}

    def examine(self, page: Page) -> None:
        """Add to a page the faults of what it includes."""
        if page.document is None:
            return
        book, settings = self._settings_for(page.file.parent)
        if settings is None:
            return
        bases = list(_base_paths(settings, book, page))
        for place, marker in _inclusions(page.document, settings):
            included = _expand(marker, bases)
            if included is None:
                message = "The file that is included here cannot be read, so its text is missing. Check its name."
                page.warnings.append(Problem(place, message))
            elif holds_calculation(included):
                message = (
                    "The text that is included here holds a calculation, which would be shown but not computed. "
                    "Put it on the page itself, or on a worksheet whose values this page uses."
                )
                page.problems.append(Problem(place, message))

    def _settings_for(self, folder: Path) -> tuple[Path, Node | None]:
        if folder not in self._settings:
            book = search_path(folder)[-1]
            self._settings[folder] = self._settings.get(book) or (book, _read_settings(book))
            self._settings[book] = self._settings[folder]
        return self._settings[folder]


def _read_settings(book: Path) -> Node | None:
    """Return None unless the book uses the extension."""
    file = config_file(book)
    try:
        extensions = child(read_configuration(file), "markdown_extensions") if file else None
    except InputError:
        return None
    if extensions is None:
        return None
    for item in extensions.items():
        if item.typed() == EXTENSION:
            return item
        if (settings := child(item, EXTENSION)) is not None:
            return settings
    return None


def _base_paths(settings: Node, book: Path, page: Page) -> Iterator[Path]:
    given = child(settings, "base_path")
    paths = [each.typed() for each in given.items()] if given else ["."]
    for typed in paths:
        if not typed:  # a bare !relative
            yield page.file.parent
            continue
        path = typed.replace("$config_dir", str(book)).replace("$docs_dir", str(page.root))
        yield from (book / path, Path(path))


def _inclusions(document: Document, settings: Node) -> Iterator[tuple[Place, str]]:
    for found in _MARKER.finditer(document.outside_code):
        yield document.place_of(found.start()), found[0]
    if appended := child(settings, "auto_append"):
        for each in appended.items():
            yield each.place, f'--8<-- "{each.typed()}"'


def _expand(marker: str, bases: list[Path]) -> str | None:
    """Return what the extension would include, or None if it cannot. Nothing is downloaded."""
    from markdown import Markdown  # slow to load, and seldom needed

    options: dict[str, Any] = {"base_path": list(map(str, bases)), "check_paths": True, "restrict_base_path": False}
    reader = Markdown(extensions=[EXTENSION], extension_configs={EXTENSION: options}).preprocessors["snippet"]
    try:
        return "\n".join(reader.run([line for line in marker.split("\n") if "://" not in line]))
    except Exception:  # the extension has its own exception, and also passes on those of a file
        return None
