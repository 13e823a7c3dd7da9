"""This module computes an interactive calculator's results for every setting. The browser only looks them up."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from calcsheets.calc.expr import named
from calcsheets.calc.numbers import fixed, ratio_text, significant
from calcsheets.calc.record import Calc
from calcsheets.calc.verdict import verdict_of
from calcsheets.errors import FieldError
from calcsheets.inputs.pages.column import ColumnSheet
from calcsheets.mechanics.shapes import Array
from calcsheets.steps.strength.design_surface import DesignSurface
from calcsheets.units import FORCE, MOMENT, Dimension

RAYS = 72  # the number of points on an interaction curve
MARGIN = 1.04  # The axes extend this many times as far as the largest curve or load.

# These are the edges of the plot area, in SVG units.
LEFT = 48
TOP = 8
RIGHT = 312
BOTTOM = 206


@dataclass(frozen=True)
class _Setting:
    """This holds the results for one setting of the controls. A column that cannot be built has no curve or load."""

    texts: dict[str, str]
    curve: Array | None = None  # rows of M, P
    load: Array | None = None


def _compute(sheet: ColumnSheet) -> _Setting:
    calc = Calc(sheet.system, illustrated=False)
    try:
        checked = sheet.edition.check(sheet.column, calc)
    except FieldError as fault:
        return _Setting({"verdict": "ERROR", "why": f"This column cannot be built: {fault.message}"})
    assert checked is not None
    verdict = verdict_of(calc)
    load = verdict.strength.load or 0
    ratio = verdict.strength.ratio
    P = calc.actions.P[load]
    moment = np.array([calc.actions.Mx[load], calc.actions.My[load]])
    M = float(np.hypot(*moment))

    def text(value: float, dimension: Dimension = FORCE) -> str:
        return calc.text(named("", value, dimension))

    squash_load = checked.surface.squash_load
    steel_force = _steel_force_at_squash_load(checked.surface)
    steel_percent = 100 * steel_force / squash_load
    failures = [check.title.lower() for check in calc.checks if not check.ok]
    texts = {
        "verdict": "PASS" if verdict.passes else "FAIL",
        "why": f"Fails in: {', '.join(failures)}." if failures else "All of the checks are satisfied.",
        "left": f"Not checked: {', '.join(calc.not_checked)}.",
        "load": f"{text(P)}, {text(M, MOMENT)}",
        "capacity": f"{text(P / ratio)}, {text(M / ratio, MOMENT)}" if ratio else "none",
        "ratio": ratio_text(ratio),
        "concrete": f"{text(squash_load - steel_force)} ({fixed(100 - steel_percent, 0)}%)",
        "steel": f"{text(steel_force)} ({fixed(steel_percent, 0)}%)",
        "share": fixed(100 - steel_percent, 1),
    }
    direction = moment / M if M else np.array([1.0, 0.0])
    return _Setting(texts, _interaction_curve(checked.surface, direction), np.array([M, P]))


def _steel_force_at_squash_load(surface: DesignSurface) -> float:
    """Return the force in the bars and any steel shape when the whole section is under uniform compression."""
    section = surface.section
    planes = section.planes(np.zeros(1), np.ones(1))
    force = float(section.areas @ section.steel.stress(planes.bar_strains()[:, 0]))
    if section.steel_shape is not None:
        force += section.steel_shape.law.strength * float(section.steel_shape.zones(planes).crushed[0, 0])
    return force


def _interaction_curve(surface: DesignSurface, direction: Array) -> Array:
    """Return rows of M, P on the design surface, for moments along the unit vector `direction` of (Mx, My)."""
    angles = np.linspace(0, np.pi, RAYS)
    moments = direction[:, None] * np.sin(angles) * surface.section.size.mean() / 5
    rays = surface.squash_load * np.vstack([np.cos(angles), moments])
    points = rays / surface.along_rays(rays).ratio
    return np.column_stack([direction @ points[1:], points[0]])


def _ticks(low: float, high: float) -> Array:
    """Return at most eight ticks between the limits, at a step of 1, 2 or 5 times a power of ten."""
    rough = (high - low) / 7
    step = next(each for each in 10 ** np.floor(np.log10(rough)) * np.array([1, 2, 5, 10]) if each >= rough)
    return np.arange(np.ceil(low / step - 1e-9), np.floor(high / step) + 1) * step


def calculator_data(sheets: Sequence[ColumnSheet]) -> dict[str, Any]:
    """Return the data for the calculator's template. All settings share the same axes, so that a change is visible."""
    settings = [_compute(sheet) for sheet in sheets]
    system = sheets[0].system
    unit_sizes = np.array([system.unit(MOMENT).size, system.unit(FORCE).size])
    drawn = [each for setting in settings for each in (setting.curve, setting.load) if each is not None]
    points = np.vstack([np.zeros(2), unit_sizes, *drawn]) / unit_sizes
    low = MARGIN * points.min(axis=0)
    high = MARGIN * points.max(axis=0)
    moment_ticks, force_ticks = map(_ticks, low, high)

    def to_svg(values: Array) -> Array:
        fractions = (values - low) / (high - low)
        return ([LEFT, BOTTOM] + fractions * [RIGHT - LEFT, TOP - BOTTOM]).round(1)

    def fields_of(setting: _Setting) -> dict[str, str]:
        if setting.curve is None or setting.load is None:
            return setting.texts
        x, y = to_svg(setting.load / unit_sizes)
        return setting.texts | {
            "curve": " ".join(f"{x:g},{y:g}" for x, y in to_svg(setting.curve / unit_sizes)),
            "x": f"{x:g}",
            "y": f"{y:g}",
        }

    return {
        "settings": list(map(fields_of, settings)),
        "across": [(significant(each), float(to_svg(np.array([each, 0]))[0])) for each in moment_ticks],
        "up": [(significant(each), float(to_svg(np.array([0, each]))[1])) for each in force_ticks],
        "units": [system.unit(MOMENT).symbol, system.unit(FORCE).symbol],
        "box": [LEFT, TOP, RIGHT, BOTTOM],
    }
