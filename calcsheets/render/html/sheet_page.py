"""A sheet's page. The site and the PDF show the same HTML."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from markupsafe import Markup

from calcsheets import __version__
from calcsheets.calc.expr import named
from calcsheets.calc.numbers import ratio_text
from calcsheets.calc.record import Calc, Check
from calcsheets.calc.verdict import verdict_of
from calcsheets.errors import Place
from calcsheets.inputs.pages.column import ColumnSheet
from calcsheets.inputs.pages.sheet import Sheet
from calcsheets.inputs.project import Project
from calcsheets.render.html.calc_blocks import check_anchor
from calcsheets.render.html.inputs import echo_inputs, echo_loads, page_defaults
from calcsheets.render.html.revision_marks import Revised, lay_over, marked_sections, marked_table
from calcsheets.render.html.steps import PrintedCalc, PrintedSteps, printed_figure
from calcsheets.render.html.templates import Templates
from calcsheets.render.html.title_block import TitleBlock, checker, title_block
from calcsheets.units import FORCE, MOMENT, System

# These stand for the notes, which the site generator converts later. Users' text is escaped, so it cannot hold them.
NOTES = "<calcsheets-notes>"
SOLUTION_NOTES = "<calcsheets-solution>"

Contents = list[tuple[str, str]]  # anchor, title


@dataclass(frozen=True)
class PageContext:
    """This is all that a sheet's page shows besides the sheet and its record."""

    templates: Templates
    project: Project
    root: Path  # the folder from which files are named
    has_notes: bool = False
    pdf_link: str = ""
    stale: str = ""  # why its sign-off is stale, if it is
    revised: Revised | None = None
    for_students: bool = False
    is_preview: bool = False  # Only the preview shows advice to the author.


@dataclass(frozen=True)
class SheetHtml:
    html: str
    contents: Contents | None  # None where the page is mainly its notes, whose own headings then serve
    block: TitleBlock
    paper: str
    compact_html: str = ""  # only for a book that asks for it


@dataclass(frozen=True)
class SummaryCheck:
    title: str
    ok: bool
    ratio: str
    load: str
    ref: str
    reason: str
    anchor: str


def column_html(sheet: ColumnSheet, calc: Calc, context: PageContext) -> SheetHtml:
    revised = context.revised
    if revised and revised.calc:
        lay_over(calc, revised.calc)
    working = PrintedCalc(calc)
    values = working_values(sheet, working, calc, context) | _column_summary(sheet, calc, working)
    loads = echo_loads(sheet, calc, context.root)
    if loads and revised and "loads" in revised.change.inputs:
        loads = marked_table(loads, revised.loads)
    values["typed_loads"] = loads

    if sheet.flag("exercise"):
        values["inputs"] = [each for each in values["inputs"] if each.key != "expect"]
        contents = [("sheet-inputs", "Inputs")]
        if not context.for_students:
            contents.append(("sheet-solution", "Solution"))
        return sheet_html(context.templates.render("exercise.html", **values), contents, sheet, context)
    contents = [("sheet-summary", "Summary"), *working_contents(working, context)]
    page = sheet_html(context.templates.render("sheet.html", **values), contents, sheet, context)
    if context.project.is_compact:
        return replace(page, compact_html=context.templates.render("compact.html", **values))
    return page


def chart_html(sheet: Sheet, calc: Calc, context: PageContext) -> SheetHtml:
    working = PrintedCalc(calc)
    html = context.templates.render("chart.html", **working_values(sheet, working, calc, context))
    return sheet_html(html, working_contents(working, context), sheet, context)


def calculation_html(sheet: Sheet, calc: Calc, context: PageContext) -> SheetHtml:
    """Return a plain page of any record, for a kind of page that has no template of its own."""
    working = PrintedCalc(calc)
    values = working_values(sheet, working, calc, context)
    values |= {"passes": calc.passes, "checks": calc.checks, "warnings": calc.warnings}
    html = context.templates.render("calculation.html", **values)
    return sheet_html(html, working_contents(working, context), sheet, context)


def worksheet_html(sheet: Sheet, calc: Calc, context: PageContext) -> SheetHtml:
    """Return a page that has only a heading and a verdict, because its formulas stand in its notes."""
    html = context.templates.render(
        "worksheet.html",
        **_heading_values(sheet, replace(context, has_notes=True)),
        checks=[_summarised(check, "", check_anchor(number)) for number, check in enumerate(calc.checks, 1)],
        passes=calc.passes,
        expects_failure=sheet.expects_failure,
        warnings=calc.warnings,
        is_exercise=sheet.flag("exercise"),
    )
    return sheet_html(html, None, sheet, context)


def sheet_html(html: str, contents: Contents | None, sheet: Sheet, context: PageContext) -> SheetHtml:
    """Return a page with the title block and the size of paper that its PDF needs."""
    paper = context.project.paper or ("Letter" if sheet.system is System.US else "A4")
    return SheetHtml(html, contents, _title_block(sheet, context), paper)


def working_values(sheet: Sheet, working: PrintedCalc, calc: Calc, context: PageContext) -> dict[str, Any]:
    """Return the variables of heading.html, inputs.html, basis.html and working.html."""
    sections = working.sections
    inputs = echo_inputs(sheet, calc, context.root)
    if revised := context.revised:
        keys = set(revised.change.inputs)
        if "loads" in keys:
            keys.add("forces")
        inputs = [replace(each, is_revised=each.key in keys) for each in inputs]
        if revised.calc:
            sections = marked_sections(sections, revised.calc)
    steps = (block for section in sections for block in section.blocks if isinstance(block, PrintedSteps))
    return {
        **_heading_values(sheet, context),
        "why": context.templates.why if sheet.flag("teaching") else None,
        "revised_steps": {row.anchor for block in steps for row in block.rows if row.is_revised},
        "inputs": inputs,
        "typed_loads": None,
        "assumptions": [*calc.assumptions, *page_defaults(sheet)],
        "not_checked": calc.not_checked,
        "sections": sections,
    }


def working_contents(working: PrintedCalc, context: PageContext) -> Contents:
    """Return the headings that inputs.html, basis.html and working.html print."""
    contents = [("sheet-inputs", "Inputs"), ("sheet-assumptions", "Assumptions"), ("sheet-not-checked", "Not checked")]
    if context.has_notes:
        contents.append(("sheet-notes", "Notes"))
    return contents + [(section.anchor, f"{section.number} {section.title}") for section in working.sections]


def _title_block(sheet: Sheet, context: PageContext) -> TitleBlock:
    block = title_block(context.project, sheet.title, sheet)
    return replace(block, checked=checker(sheet, is_stale=bool(context.stale)))


def _heading_values(sheet: Sheet, context: PageContext) -> dict[str, Any]:
    return {
        "block": _title_block(sheet, context),
        "source": Place(sheet.page, 1).seen_from(context.root),
        "version": __version__,
        "pdf_link": context.pdf_link,
        "stale": context.stale,
        "revised": context.revised,
        "notes": Markup(NOTES if context.has_notes else ""),
        "solution_notes": Markup(SOLUTION_NOTES),
        "for_students": context.for_students,
    }


def _summarised(check: Check, load: str, anchor: str) -> SummaryCheck:
    return SummaryCheck(check.title, check.ok, ratio_text(check.ratio), load, check.ref, check.reason, anchor)


def _column_summary(sheet: ColumnSheet, calc: Calc, working: PrintedCalc) -> dict[str, Any]:
    def summarised(check: Check) -> SummaryCheck:
        load = "" if check.load is None else calc.actions.names[check.load]
        return _summarised(check, load, comparison_anchors.get(id(check)) or working.anchor_of(check))

    comparisons = (check for check in calc.checks if check.id == "calc")
    comparison_anchors = {id(check): check_anchor(number) for number, check in enumerate(comparisons, 1)}
    verdict = verdict_of(calc)
    return {
        "passes": verdict.passes,
        "expects_failure": sheet.expects_failure,
        "strength": summarised(verdict.strength),
        "governing": summarised(verdict.governing),
        "checks": [summarised(check) for check in calc.checks],
        "description": calc.description,
        "drawing": calc.drawing and printed_figure(calc.drawing, calc),
        "warnings": calc.warnings,
        "actions": _governing_actions(calc, verdict.strength),
    }


def _governing_actions(calc: Calc, strength: Check) -> str:
    actions = calc.actions
    load = strength.load or 0
    values = (("P_u", actions.P, FORCE), ("M_ux", actions.Mx, MOMENT), ("M_uy", actions.My, MOMENT))
    texts = {symbol: calc.text(named("", each[load], dimension)) for symbol, each, dimension in values}
    return ", ".join(f"${calc.wording.symbols.get(symbol, symbol)}$ = {text}" for symbol, text in texts.items())
