"""Automatic design, in a textbook's order: the section, the required steel, the bars, and then the full check."""

import re
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

import numpy as np

from calcsheets.calc.expr import named
from calcsheets.calc.numbers import quantity_text, ratio_text
from calcsheets.calc.record import Calc
from calcsheets.calc.tables import Numbers, Table, Words
from calcsheets.design.bar_candidates import candidates, concrete_area
from calcsheets.design.bar_search import FEWER_BARS_WITHIN, BarSearch
from calcsheets.design.charts import add_chart
from calcsheets.design.section_sizing import work_sizes
from calcsheets.design.trials import Trial, steel_needed, try_column
from calcsheets.design.wording import labels
from calcsheets.errors import EngineError, FieldError
from calcsheets.model.bars import FaceBars, PerimeterBars
from calcsheets.model.column import Column
from calcsheets.model.design_brief import DesignBrief
from calcsheets.model.outlines import Circle
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.steps.edition import ChartForm, Edition
from calcsheets.steps.loads.warnings import warn_of_doubtful_loads
from calcsheets.steps.section.properties import describe_bars, describe_outline, gross_area_of
from calcsheets.units import AREA, PERCENT

MAX_RATIO_WHEN_SIZING = 0.04  # so that the bars can be lapped
LIGHTER_SHOWN = 5
HEAVIER_SHOWN = 3
SIZES_SHOWN = 6
SIZES_WITHOUT_PROGRESS = 3  # how many sizes are tried against a failure that a larger section seldom cures

_CURED_BY_SIZE = {
    "strength",
    "stability",
    "second_order_limit",
    "slenderness_limit",
    "shear",
    "torsion",
    "size",
}
_REMEDIES = {
    "bar_size": "Larger bars would help.",
    "steel_ratio": "Other bars, or 'bars: auto', would help.",
    "materials": "No bars can cure this: change the materials.",
    "size": "No bars can cure this: change the section.",
    "cover": "No bars can cure this: change the cover.",
    "bearing": "No bars can cure this: enlarge the plate, or use stronger concrete.",
    "pedestal": "No bars can cure this: give 'frame', or widen the pedestal.",
    "shear": "A larger section, or 'ties: auto', would help.",
    "torsion": "A larger section, or 'ties: auto', would help.",
    "ties": "Closer or heavier ties, or 'ties: auto', would help.",
    "spiral": "A heavier spiral, or 'spiral: auto', would help.",
    "splices": "Longer laps, smaller bars or 'laps: couplers' would help.",
    **dict.fromkeys(
        ("stability", "second_order_limit", "slenderness_limit"), "A larger section or a shorter length would help."
    ),
}


@dataclass(frozen=True)
class BarChoice:
    """The bars chosen for one section or, if none passes, those that come nearest."""

    trial: Trial
    search: BarSearch | None = None
    number: int = 0


def design_and_check(calc: Calc, edition: Edition, column: Column, brief: DesignBrief) -> None:
    calc.wording = edition.conventions.wording
    if brief.chooses_bars:
        column = replace(column, laps=replace(column.laps, must_fit=True))
    if brief.chooses_section or brief.chooses_bars:
        calc.part("design", "Design")
        outcome = _choose(calc, edition, column, brief)
        column = outcome.trial.column
        _work_steel(calc, edition, outcome.trial, brief)
        _report_choice(calc, edition, outcome, brief)
    elif brief.chart is not None and (trial := try_column(edition, column)):
        calc.part("design", "Steel needed")
        _work_steel(calc, edition, trial, brief)
    edition.check(column, calc)
    warn_of_doubtful_loads(calc, column)


def chart_form(edition: Edition, name: str | None) -> ChartForm:
    forms = edition.aids.chart_forms
    for form in forms:
        if not name or re.sub("[ -]", "", form.name).casefold() == re.sub("[ -]", "", name).casefold():
            return form
    raise FieldError("chart", f"{edition.name} has no such chart. Use {' or '.join(each.name for each in forms)}.")


def _choose(calc: Calc, edition: Edition, column: Column, brief: DesignBrief) -> BarChoice:
    limits = brief.limits
    unsolved: list[EngineError] = []
    if not brief.chooses_section:
        outcomes = [_choose_bars(edition, column, brief, limits.greatest_ratio, unsolved)]
    else:
        outcomes = _try_sections(calc, edition, column, brief, unsolved)
    found = [each for each in outcomes if each is not None]
    if unsolved and not found:
        raise unsolved[0]
    if unsolved:
        calc.warn(
            f"The search left out {len(unsolved)} of its trials, which could not be calculated ({unsolved[0]}). "
            "The design shown is checked in full, but a lighter one may exist."
        )
    if not found and not brief.chooses_bars:
        edition.check(column, calc.scratch())  # The placeholder section is large, so this reports the bars' own fault.
    if not found:
        key = "limits" if limits.sizes or limits.greatest_ratio or limits.b or limits.h else "section"
        raise FieldError(
            key, f"no bars fit this section with at least {edition.aids.min_ratio:.1%} of steel, within these limits."
        )
    if len(found) > 1:
        rows = [each.trial for each in found[-SIZES_SHOWN:]]
        _tabulate(calc, "sizes", "Sizes tried, each with the bars that came nearest to passing.", rows, None)
    return min(found, key=lambda each: each.trial.calc.shortfall)


def _try_sections(
    calc: Calc, edition: Edition, column: Column, brief: DesignBrief, unsolved: list[EngineError]
) -> list[BarChoice | None]:
    """Enlarge the section until it passes, or until it fails in a way that a larger one would not cure."""
    max_ratio = brief.limits.greatest_ratio
    if max_ratio is None and brief.chooses_bars:
        max_ratio = max(MAX_RATIO_WHEN_SIZING, brief.limits.trial_ratio or 0)
        calc.assume(f"The section grows before its steel passes {max_ratio:.1%} (default).")
    outcomes = []
    sizes_left = SIZES_WITHOUT_PROGRESS
    for section in work_sizes(calc, edition.aids, column, brief.limits):
        outcome = _choose_bars(edition, replace(column, section=section), brief, max_ratio, unsolved)
        outcomes.append(outcome)
        if outcome is None:
            continue
        failures = {check.id for check in outcome.trial.calc.checks if not check.ok}
        if not failures or "materials" in failures:
            break
        if failures.isdisjoint([*_CURED_BY_SIZE, *outcome.trial.checked.own_size_checks]):
            sizes_left -= 1
            # Cover is tested only here, because a section that is too small can also lack it through its larger ties.
            if not sizes_left or "cover" in failures:
                break
    return outcomes


def _choose_bars(
    edition: Edition, column: Column, brief: DesignBrief, max_ratio: float | None, unsolved: list[EngineError]
) -> BarChoice | None:
    """Return the best bars for one section. Trials that cannot be calculated are added to `unsolved`."""
    if not brief.chooses_bars:
        try:
            trial = try_column(edition, column)
        except EngineError as fault:
            unsolved.append(fault)
            return None
        return None if trial is None else BarChoice(trial)
    search = BarSearch(edition, column, candidates(edition.aids, column, brief.limits, max_ratio))
    number = search.best()
    if number is None:
        number = search.nearest()
    unsolved += search.unsolved
    trial = None if number is None else search.trial(number)
    return None if trial is None else BarChoice(trial, search, number or 0)


def _work_steel(calc: Calc, edition: Edition, trial: Trial, brief: DesignBrief) -> None:
    """The required area and the chart are for information, so a trial of theirs that fails does not stop the sheet."""
    try:
        _work_required_area(calc, edition, trial, brief)
    except EngineError as fault:
        calc.warn(f"The design chart and its required area could not be completed ({fault}). No check depends on them.")


def _work_required_area(calc: Calc, edition: Edition, trial: Trial, brief: DesignBrief) -> None:
    column = trial.column
    Ag = named("A_g", gross_area_of(column.section), AREA)
    max_area = edition.aids.max_ratio * Ag.value
    needed = steel_needed(edition, column, trial.checked, trial.verdict.strength.ratio, max_area)
    area = 0.0 if needed is None else float(needed.checked.cage.areas.sum())
    is_polygon = isinstance(column.section, PolygonSection)
    in_words = "given section" if is_polygon else f"{describe_outline(calc, column.section)} section"
    if needed is None:
        calc.note(f"In the {in_words}, not even the most steel that the code allows is strong enough in this pattern.")
    elif area < max_area / 500:
        calc.note(f"The {in_words} is strong enough with next to no steel, so the code's other rules decide.")
        needed = None
    else:
        calc.note(
            f"In the {in_words}, the steel that gives a strength ratio of 1 in this pattern is found by iteration."
        )
        steel = calc.given(labels.STEEL_NEEDED_FOR_STRENGTH, named("A_s,req", area, AREA), key="Ast_needed")
        calc.step(labels.AS_A_RATIO, "ρ_req", steel / Ag, unit=PERCENT, key="rho_needed")
    add_chart(calc, edition, chart_form(edition, brief.chart), trial, needed)


def _report_choice(calc: Calc, edition: Edition, outcome: BarChoice, brief: DesignBrief) -> None:
    trial = outcome.trial
    search = outcome.search
    calc.design |= _as_keys(edition, trial.column, brief)
    if brief.limits.faces and trial.checked.cage.faces is None:
        calc.warn("The limit on 'faces' has no effect, as it applies only to a rectangle with ties.")
    chosen = " and ".join(calc.design)
    calc.assume(f"The {chosen} {'is' if chosen == 'section' else 'are'} chosen by the program (auto).")
    if search is not None and calc.illustrated:
        lighter = [search.trial(number) for number in range(max(outcome.number - LIGHTER_SHOWN, 0), outcome.number)]
        later = range(outcome.number + 1, min(outcome.number + 25, len(search.candidates)))
        heavier = [search.trial(number) for number in islice(filter(search.passes, later), HEAVIER_SHOWN)]
        rows = [each for each in (*lighter, trial, *heavier) if each is not None]
        caption = (
            f"Of {len(search.candidates)} arrangements that fit: the nearest lighter ones, the one taken, and the "
            f"runners-up. Within {FEWER_BARS_WITHIN - 1:.0%} of the least steel, fewer bars are preferred."
        )
        _tabulate(calc, "candidates", caption, rows, next(n for n, each in enumerate(rows) if each is trial))
    if not trial.verdict.passes:
        remedy = "A larger section, stronger concrete, or wider limits under 'limits' would help."
        calc.warn(f"No design passes, and this is the nearest. {_REMEDIES.get(trial.verdict.governing.id, remedy)}")


def _as_keys(edition: Edition, column: Column, brief: DesignBrief) -> dict[str, Any]:
    def length(value: float) -> str:
        return quantity_text(value, edition.aids.size_step.unit, figures=12)

    keys: dict[str, Any] = {}
    section = column.section
    bars = column.bars
    if brief.chooses_section and not isinstance(section, PolygonSection):
        keys["section"] = (
            {"diameter": length(section.diameter)}
            if isinstance(section, Circle)
            else f"{length(section.b).split()[0]} x {length(section.h)}"
        )
    if brief.chooses_bars and isinstance(bars, FaceBars):
        keys["bars"] = {"size": bars.size.typed_name, "along_b": bars.along_b, "along_h": bars.along_h}
    elif brief.chooses_bars and isinstance(bars, PerimeterBars):
        keys["bars"] = {"size": bars.size.typed_name, "count": bars.count}
    return keys


def _tabulate(calc: Calc, key: str, caption: str, trials: list[Trial], marked: int | None) -> None:
    def result(trial: Trial) -> str:
        check = trial.verdict.governing
        return "passes" if trial.verdict.passes else f"fails: {check.title.lower()}, {ratio_text(check.ratio)}"

    areas = np.array([trial.checked.cage.areas.sum() for trial in trials])
    gross = np.array([concrete_area(trial.column) for trial in trials])
    columns: list[Words | Numbers] = [
        Words("Section", [describe_outline(calc, trial.column.section) for trial in trials]),
        Words("Bars", [describe_bars(calc, trial.checked.cage) for trial in trials]),
        Numbers("Steel", named("A", areas, AREA), figures=3),
        Numbers("Share", named("ρ", areas / gross, unit=PERCENT), figures=3),
        Words("Strength ratio", [ratio_text(trial.verdict.strength.ratio) for trial in trials]),
        Words("Result", [result(trial) for trial in trials]),
    ]
    calc.add(Table(key, caption, columns, marked))
