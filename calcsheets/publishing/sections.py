"""This module chooses the pages of the bound book, and numbers them in sections that follow the folders."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import PurePosixPath

from calcsheets.publishing.site_page import SitePage


@dataclass(frozen=True)
class Section:
    """A section is a folder or a page of the book. A schedule's row or a variant has no number."""

    number: str
    depth: int
    page: SitePage  # For a folder, this is its first page.
    folder_title: str = ""  # This is empty unless the section is a folder.

    def numbered(self, title: str) -> str:
        return f"{self.number} {title}" if self.number else title


def is_inside(source: str, folder: str) -> bool:
    return source.casefold().startswith(f"{folder.casefold()}/")


def bound_pages(site_pages: Sequence[SitePage], left_out: Sequence[str]) -> list[SitePage]:
    """Return the pages that are bound. A failure or an error is bound even if its folder is left out."""
    unsound = {each for each in site_pages if (entry := each.entry) and entry.needs_attention}
    unsound |= {each.schedule for each in unsound if each.schedule}
    return [
        each
        for each in site_pages
        if each in unsound or not any(is_inside(each.page.source, folder) for folder in left_out)
    ]


def sections_of(site_pages: Sequence[SitePage]) -> list[Section]:
    """Number the pages and their folders. The order is kept, so a folder that `nav` divides has several sections."""
    return list(_sections(site_pages, numbers=()))


def _sections(site_pages: Sequence[SitePage], numbers: tuple[int, ...]) -> Iterator[Section]:
    depth = len(numbers)
    count = 0

    def next_numbers() -> tuple[int, ...]:
        nonlocal count
        count += 1
        return (*numbers, count)

    for folder, run in groupby(site_pages, lambda each: PurePosixPath(each.page.source).parent.parts[depth:][:1]):
        pages = list(run)
        if folder:
            own = next_numbers()
            yield Section(_dotted(own), depth, pages[0], _folder_title(folder[0]))
            yield from _sections(pages, own)
            continue
        for page in pages:
            yield Section("", depth + 1, page) if page.schedule else Section(_dotted(next_numbers()), depth, page)


def _dotted(numbers: Sequence[int]) -> str:
    return ".".join(map(str, numbers))


def _folder_title(name: str) -> str:
    """Return the title that MkDocs gives a folder in the site's menu."""
    title = name.replace("-", " ").replace("_", " ").strip() or name
    return title.capitalize() if title.islower() else title
