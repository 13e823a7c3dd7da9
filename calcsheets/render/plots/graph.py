"""A graph has axes, curves, marks and a legend.

Matplotlib chooses the ticks and draws the lines and marks. Its `Axes` and its text layout took nine tenths of the time,
and cannot keep labels apart, so the artists are drawn without them and a `Sketch` adds the lettering.
"""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from markupsafe import Markup
from matplotlib import rc_context
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from calcsheets.calc.figures import Array
from calcsheets.calc.numbers import significant
from calcsheets.render.plots.colours import GREY, INK
from calcsheets.render.plots.lettering import lettering
from calcsheets.render.plots.placement import SMALL_TEXT_SIZE, Alignment, Label
from calcsheets.render.plots.sketch import WIDTH, Pen, Sketch

# These sizes are in points. The bottom left corner of the frame is the origin.
TICK_LENGTH = 2.5
TICK_SIZE = 7.5
TITLE_SIZE = 8.5
RIGHT_MARGIN = 7
LEGEND_TOP = -30
LEGEND_ROW = 9
LEGEND_HANDLE = 13
LEGEND_GAP = 8

FRAME = Pen(INK, 0.6)
ZERO_LINE = Pen(INK, 0.45)
GRID = Pen(GREY, 0.4, opacity=0.3)
MINOR_GRID = Pen(GREY, 0.3, opacity=0.15)
_NO_METADATA = dict.fromkeys(("Creator", "Date", "Format", "Type"))
_STYLE: dict[Any, Any] = {
    "lines.linestyle": "-",
    "svg.hashsalt": "calcsheets",
    "path.simplify": True,
    "path.simplify_threshold": 0.05,
}


@dataclass(frozen=True)
class Axis:
    title: str
    low: float
    high: float

    @classmethod
    def spanning(cls, title: str, values: ArrayLike, margin: float = 0.08) -> "Axis":
        """Return an axis that shows zero and every finite value, with a margin at each end that is not zero."""
        finite = np.r_[0, np.asarray(values)[np.isfinite(values)]]
        span = np.ptp(finite) or 1.0
        return cls(title, finite.min() - margin * span * (finite.min() < 0), finite.max() + margin * span)

    def ticks(self, intervals: int) -> Array:
        values = np.round(MaxNLocator(intervals, steps=[1, 2, 5, 10]).tick_values(self.low, self.high), 9)
        return values[(values >= self.low) & (values <= self.high)]


@dataclass(frozen=True)
class Marker:
    shape: str  # one of matplotlib's markers
    size: float
    colour: str = INK
    is_filled: bool = True


class Graph:
    def __init__(self, x: Axis, y: Axis, height: float, width: float = WIDTH, *, is_equal: bool = False) -> None:
        """`height` is that of the frame. If `is_equal` is set, one axis is extended to give both the same scale."""
        self._y_intervals = min(8, max(4, round(height / 18)))
        widest = max(lettering(significant(tick), TICK_SIZE).width for tick in y.ticks(self._y_intervals))
        left = widest + 19
        self.size = np.array([width - left - RIGHT_MARGIN, height])
        self._axes = _equally_scaled(x, y, self.size) if is_equal else (x, y)
        self.sketch = Sketch(-left, width)
        self._lines: list[tuple[Array, Pen, bool]] = []
        self._marks: list[tuple[Array, Marker]] = []
        self._legend: dict[str, Pen | Marker] = {}
        self._frame()

    def on_sketch(self, points: ArrayLike) -> Array:
        low = np.array([axis.low for axis in self._axes])
        high = np.array([axis.high for axis in self._axes])
        return (np.asarray(points) - low) / (high - low) * self.size

    def curve(self, points: Array, pen: Pen, legend: str = "", *, may_break: bool = False) -> None:
        """Draw a curve. Labels avoid it, unless it may be broken for them."""
        self._line(self.on_sketch(_finite(points)), pen, may_break=may_break)
        self._legend.setdefault(legend, pen)

    def tint(self, corners: Array, colour: str) -> None:
        self.sketch.tint(self.on_sketch(_finite(corners)), colour, 0.1)

    def marks(self, points: ArrayLike, marker: Marker, legend: str = "") -> None:
        shown = _finite(np.reshape(points, (-1, 2)))
        if len(shown):
            self._mark(self.on_sketch(shown), marker)
            self._legend.setdefault(legend, marker)

    def minor_grid(self) -> None:
        """Divide each interval between ticks into five."""
        for index, (axis, ticks) in enumerate(zip(self._axes, self._ticks(), strict=True)):
            step = (ticks[1] - ticks[0]) / 5
            self._grid(index, step * np.arange(np.ceil(axis.low / step), axis.high / step), MINOR_GRID)

    def inline_svg(self, name: str, description: str) -> Markup:
        """`name` must be unique on the page."""
        self._add_legend()
        self.sketch.add_later(lambda: _as_inline(self._rendered(), name))
        return self.sketch.inline_svg(description)

    def _line(self, points: ArrayLike, pen: Pen, *, may_break: bool = False) -> None:
        if not may_break:
            self.sketch.obstacles.add_line(points, pen.width)
        self._lines.append((np.asarray(points, dtype=float), pen, may_break))

    def _mark(self, points: Array, marker: Marker) -> None:
        self.sketch.obstacles.add_discs(points, marker.size * (1.45 if marker.shape in "Ds" else 1) + 0.6)
        self._marks.append((points, marker))

    def _ticks(self) -> tuple[Array, Array]:
        return self._axes[0].ticks(round(self.size[0] / 27)), self._axes[1].ticks(self._y_intervals)

    def _grid(self, index: int, values: Array, pen: Pen) -> None:
        for position in self.on_sketch(np.column_stack([values, values]))[:, index]:
            ends = np.array([np.zeros(2), self.size])
            ends[:, index] = position
            self._line(ends, pen, may_break=True)

    def _frame(self) -> None:
        width, height = self.size
        for index, ticks in enumerate(self._ticks()):
            self._grid(index, ticks[ticks != 0], GRID)
            self._grid(index, ticks[ticks == 0], ZERO_LINE)
            for value, (x, y) in zip(ticks, self.on_sketch(np.column_stack([ticks, ticks])), strict=True):
                self._line([(0, y), (-TICK_LENGTH, y)] if index else [(x, 0), (x, -TICK_LENGTH)], FRAME)
                place = (-TICK_LENGTH - 1.5, y) if index else (x, -TICK_LENGTH - 5)
                align: Alignment = "right" if index else "centre"
                self.sketch.label(Label(significant(value), place, align, TICK_SIZE, is_optional=True))
        self._line([(0, 0), (width, 0), (width, height), (0, height), (0, 0)], FRAME)
        self.sketch.include(self.size)
        self.sketch.text((width / 2, -18), self._axes[0].title, size=TITLE_SIZE)
        self.sketch.label(
            Label(self._axes[1].title, (self.sketch.left + 5, height / 2), size=TITLE_SIZE, is_upright=False)
        )

    def _add_legend(self) -> None:
        widths = {text: LEGEND_HANDLE + 3 + lettering(text, SMALL_TEXT_SIZE).width for text in self._legend if text}
        for number, row in enumerate(_in_rows(widths, self.sketch.right - self.sketch.left)):
            row_width = sum(widths[text] + LEGEND_GAP for text in row) - LEGEND_GAP
            x = (self.sketch.left + self.sketch.right - row_width) / 2
            y = LEGEND_TOP - number * LEGEND_ROW
            for text in row:
                style = self._legend[text]
                if isinstance(style, Pen):
                    self._line([(x, y), (x + LEGEND_HANDLE, y)], style)
                else:
                    self._mark(np.array([(x + LEGEND_HANDLE - 4, y)]), style)
                self.sketch.text((x + LEGEND_HANDLE + 3, y), text, "left", SMALL_TEXT_SIZE)
                self.sketch.include((x, y - 3))
                x += widths[text] + LEGEND_GAP

    def _rendered(self) -> str:
        """Return matplotlib's SVG. All the lines of one pen are one artist, which is much faster than many."""
        parts: dict[Pen, list[Array]] = {}
        for points, pen, may_break in self._lines:
            for part in self.sketch.obstacles.broken(points) if may_break and len(points) > 1 else [points]:
                parts.setdefault(pen, []).extend([part, np.full((1, 2), np.nan)])
        buffer = io.StringIO()
        with rc_context(_STYLE):
            # On a page of no height, matplotlib's y is negated, just as a sketch's is.
            renderer: Any = RendererSVG(0, 0, buffer, metadata=_NO_METADATA)  # type: ignore[no-untyped-call]
            for pen, lines in parts.items():
                _line_artist(np.vstack(lines), pen).draw(renderer)
            for points, marker in self._marks:
                _mark_artist(points, marker).draw(renderer)
            renderer.finalize()
        return buffer.getvalue()


def _finite(points: Array) -> Array:
    return points[np.isfinite(points).all(axis=1)]


def _equally_scaled(x: Axis, y: Axis, size: Array) -> tuple[Axis, Axis]:
    per_point = max((x.high - x.low) / size[0], (y.high - y.low) / size[1])

    def extended(axis: Axis, length: float) -> Axis:
        middle = (axis.low + axis.high) / 2
        return Axis(axis.title, middle - per_point * length / 2, middle + per_point * length / 2)

    return extended(x, size[0]), extended(y, size[1])


def _in_rows(widths: dict[str, float], available: float) -> Sequence[list[str]]:
    """Put each entry of a legend in the first row that has room for it."""
    rows: list[list[str]] = []
    for text, width in widths.items():
        with_room = [row for row in rows if width + sum(widths[each] + LEGEND_GAP for each in row) <= available - 2]
        if with_room:
            with_room[0].append(text)
        else:
            rows.append([text])
    return rows


def _line_artist(points: Array, pen: Pen) -> Line2D:
    style = (0, pen.dashes) if pen.dashes else None
    return Line2D(
        *points.T, color=pen.colour, linewidth=pen.width, linestyle=style, alpha=pen.opacity, solid_capstyle="butt"
    )


def _mark_artist(points: Array, marker: Marker) -> Line2D:
    return Line2D(
        *points.T,
        linestyle="none",
        marker=marker.shape,
        markersize=marker.size,
        color=marker.colour,
        markerfacecolor=marker.colour if marker.is_filled else "none",
        markeredgewidth=0.6,
    )


def _as_inline(document: str, name: str) -> str:
    """Return the elements of an SVG document, in a compact form that can stand inside another."""
    svg = document[document.index("</defs>") + len("</defs>") : document.rindex("</svg>")]
    # Two plots on one page would share their ids.
    svg = re.sub(r'<g id="[^"]*"', "<g", svg)
    svg = re.sub(r'( id="|href="#)', rf"\g<1>{name}-", svg).replace("xlink:href", "href")
    svg = re.sub(r"(\.\d\d)\d+", r"\1", svg)
    svg = re.sub(r"\s*\n\s*", " ", svg).replace("> <", "><").strip()
    return re.sub(r'style="([^"]*)"', _as_attributes, svg)


def _as_attributes(style: re.Match[str]) -> str:
    """WeasyPrint would parse each style as the page's CSS too, slowly and with a warning."""
    declarations = (each.partition(":") for each in style[1].split(";") if each.strip())
    return " ".join(f'{name.strip()}="{value.strip()}"' for name, _, value in declarations)
