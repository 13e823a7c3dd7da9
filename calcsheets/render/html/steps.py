"""This module converts the record of a calculation into the objects that the templates print.

Each part of the calculation is repeated for each load that it prints.
"""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field, replace

import numpy as np
from markupsafe import Markup

from calcsheets.calc.figures import Figure
from calcsheets.calc.labels import Label, slug
from calcsheets.calc.lines import comparison, entry, line
from calcsheets.calc.numbers import ratio_text
from calcsheets.calc.record import Calc, Check, Decision, Item, Note, Part, Step
from calcsheets.calc.selection import Printing, select
from calcsheets.calc.tables import Table
from calcsheets.render.html.tables import PrintedTable, printed_table
from calcsheets.render.html.teaching import StepTopic
from calcsheets.render.math.formulas import equation, inequality
from calcsheets.render.math.symbols import sentence


@dataclass(frozen=True)
class PrintedStep:
    anchor: str
    role: str  # step, decision or check
    title: Markup
    math: Markup
    ref: str
    reasons: list[Markup] = field(default_factory=list)
    remark: str = ""
    ok: bool | None = None
    ratio: str = ""
    is_revised: bool = False
    topic: str = ""


@dataclass(frozen=True)
class PrintedSteps:
    rows: list[PrintedStep]
    kind: str = "rows"


@dataclass(frozen=True)
class Paragraph:
    text: Markup
    kind: str = "paragraph"


@dataclass(frozen=True)
class LoadHeading:
    number: int
    name: str
    kind: str = "load"


@dataclass(frozen=True)
class PrintedFigure:
    key: str
    caption: Markup
    plots: list[Markup]
    kind: str = "figure"


Block = PrintedSteps | Paragraph | LoadHeading | PrintedTable | PrintedFigure


@dataclass(frozen=True)
class PrintedPart:
    anchor: str
    number: int
    title: str
    blocks: list[Block]


def printed_figure(figure: Figure, calc: Calc) -> PrintedFigure:
    from calcsheets.render.plots import draw  # This is slow to import, and a cached page does not need it.

    plots = [draw(plot, calc.system, f"{figure.key}{number}", calc.wording) for number, plot in enumerate(figure.plots)]
    return PrintedFigure(figure.key, sentence(figure.caption), plots)


def _group_steps(printed: list[PrintedStep | Block]) -> list[Block]:
    """Gather each run of consecutive steps into one block."""
    blocks: list[Block] = []
    for piece in printed:
        if not isinstance(piece, PrintedStep):
            blocks.append(piece)
        elif blocks and isinstance(blocks[-1], PrintedSteps):
            blocks[-1].rows.append(piece)
        else:
            blocks.append(PrintedSteps([piece]))
    return blocks


class PrintedCalc:
    """This holds the printed sections of a calculation, and the anchor of each check within them."""

    def __init__(self, calc: Calc, *, draws: bool = True, only: Collection[str] | None = None) -> None:
        self._calc = calc
        self._draws = draws
        self._anchor_counts: Counter[str] = Counter()
        self._anchors: dict[int, str] = {}
        self.sections = [
            PrintedPart(f"part-{part.key}", number, part.title, self._blocks(part, printings))
            for number, (part, printings) in enumerate(select(calc), 1)
            if only is None or part.key in only
        ]

    def anchor_of(self, check: Check) -> str:
        return self._anchors[id(check)]

    def _blocks(self, part: Part, printings: list[Printing]) -> list[Block]:
        """Print the items of one part, with a heading wherever the load changes."""
        printed: list[PrintedStep | Block] = []
        first_load = next((load for _, load in printings if load is not None), None)
        current_load = None
        for item, load in printings:
            other_load = ""
            if load is not None:
                name = self._calc.actions.names[load]
                if load != current_load:
                    printed.append(LoadHeading(load + 1, name))
                    current_load = load
                if load != first_load and not isinstance(item, Check):
                    other_load = name
            printed.append(self._print(item, load, part, other_load))
        return _group_steps(printed)

    def _print(self, item: Item, load: int | None, part: Part, other_load: str) -> PrintedStep | Block:
        """Print one item. `other_load` names its load for the anchor, unless that is the part's first load."""
        system = self._calc.system
        match item:
            case Note():
                return Paragraph(sentence(item.text))
            case Table():
                return printed_table(item, system)
            case Figure():
                return printed_figure(item if self._draws else replace(item, plots=[]), self._calc)
        anchor = self._anchor(part, item.label, other_load)
        title = sentence(item.title)
        match item:
            case Step():
                worked = line(item.result, item.formula, load, system)
                reasons = [inequality(reason, system) for reason in worked.reasons]
                return PrintedStep(
                    anchor, "step", title, equation(worked, system), item.ref, reasons, topic=StepTopic.of(item.label)
                )
            case Decision():
                math = inequality(comparison(item.condition, load, system), system)
                remark = item.if_true if entry(item.condition.holds, load) else item.if_false
                return PrintedStep(
                    anchor, "decision", title, math, item.ref, remark=remark, topic=StepTopic.of(item.label)
                )
            case Check():
                return self._check(item, anchor, title)

    def _check(self, check: Check, anchor: str, title: Markup) -> PrintedStep:
        self._anchors[id(check)] = anchor
        condition = check.condition
        system = self._calc.system
        has_numbers = all(np.isfinite(entry(side.value, check.load)) for side in (condition.left, condition.right))
        math = inequality(comparison(condition, check.load, system), system) if has_numbers else Markup()
        remark = "" if check.ok else check.reason
        ratio = "" if check.ratio is None else ratio_text(check.ratio)
        return PrintedStep(
            anchor,
            "check",
            title,
            math,
            check.ref,
            remark=remark,
            ok=check.ok,
            ratio=ratio,
            topic=StepTopic.of(check.label),
        )

    def _anchor(self, part: Part, label: Label, load_name: str) -> str:
        """Return an anchor that does not change with the governing load, so that links survive an edit."""
        parts = [part.key, label.anchor]
        if load_name:
            parts.append(f"under-{slug(load_name.replace('-', ' minus '))}")
        anchor = "-".join(filter(None, parts))
        self._anchor_counts[anchor] += 1
        return anchor if self._anchor_counts[anchor] == 1 else f"{anchor}--{self._anchor_counts[anchor]}"
