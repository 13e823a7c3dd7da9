"""Computing sheets without building anything."""

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from calcsheets.book.files.discovery import survey, with_roots
from calcsheets.book.files.warnings import find_oversights
from calcsheets.book.library import Library
from calcsheets.book.notes.snippets import Snippets
from calcsheets.book.page import Page, with_their_rows
from calcsheets.book.progress import Progress
from calcsheets.book.reading import read_page
from calcsheets.book.run_result import RunResult
from calcsheets.book.workers import Workers
from calcsheets.errors import Problem
from calcsheets.results.result_types import SheetResult

SHEETS_WORTH_WORKERS = 80


def check_paths(paths: Sequence[Path]) -> RunResult:
    run = RunResult()
    library = Library()
    paths = _reachable(paths, run)
    found = survey(paths)
    run.report(*found.problems)
    pages = [read_page(file, root, library) for file, root in with_roots(found.pages, paths)]
    with_rows = with_their_rows(pages)
    snippets = Snippets()
    for page in with_rows:
        snippets.examine(page)
    run.warnings += find_oversights(found, with_rows)
    compute_all(pages)
    for page in pages:
        if page.document and "$" in page.document.body:
            from calcsheets.render.html.markdown_math import math_problems  # slow to load, and seldom needed

            page.problems.extend(math_problems(page.document))
        for each in (page, *page.rows):
            run.add(each)
        run.add_coverage(page, library)
    if not (run.results or run.missing or any(page.calculation for page in pages)):
        run.missing.append("No sheet was found. A sheet is a Markdown file with 'calc: column' in its front matter.")
    return run


def _reachable(paths: Sequence[Path], run: RunResult) -> list[Path]:
    """Return the paths that exist, and report the others."""
    found = []
    for path in paths:
        try:
            path.stat()
        except (FileNotFoundError, NotADirectoryError):
            run.missing.append(f"{path}: There is no such file or folder.")
        except OSError as fault:
            run.missing.append(f"{path} cannot be read: {fault.strerror}.")
        else:
            found.append(path)
    return found


def compute_all(pages: Sequence[Page]) -> None:
    """Compute every sheet, keeping its result and not its working."""
    sheets = [page for page in with_their_rows(pages) if page.calculation]
    progress = Progress("Checking", len(sheets))
    jobs = [page.for_a_worker() for page in sheets]
    with closing(Workers()) as workers:
        outcomes = workers.map(_outcome, jobs, worth=SHEETS_WORTH_WORKERS, batch=10)
        for page, (result, problems) in zip(sheets, outcomes, strict=True):
            progress.next(page.mark)
            page.findings.result = result
            page.problems.extend(problems)


def _outcome(page: Page) -> tuple[SheetResult | None, list[Problem]]:
    page.compute(illustrated=False)
    page.findings.calc = None
    return page.findings.result, page.problems
