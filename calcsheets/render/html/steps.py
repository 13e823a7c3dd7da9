"""This module converts the record of a calculation into the objects that the templates print.

Each part of the calculation is repeated for each load that it prints.
"""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from string import ascii_uppercase

import numpy as np
from markupsafe import Markup

from calcsheets.calc.figures import Figure
from calcsheets.calc.labels import Label, slug
from calcsheets.calc.lines import comparison, entry, line
from calcsheets.calc.numbers import ratio_text
from calcsheets.calc.record import Calc, Check, Decision, Item, Note, Part, Step
from calcsheets.calc.selection import Printing, StepSources, relies_on, select
from calcsheets.calc.tables import Table
from calcsheets.render.html.check_table import has_ratio
from calcsheets.render.html.tables import PrintedTable, printed_table
from calcsheets.render.html.teaching import StepTopic
from calcsheets.render.math.formulas import equation, inequality
from calcsheets.render.math.symbols import sentence
from calcsheets.units import NUMBER

_SUPPORTING = "Supporting tables and figures"
_SEE_APPENDIX = Markup('See <a href="#{}">{}</a>, “{}”.')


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
    ratio_term: str = "ratio"
    sources: tuple[str, ...] = ()  # the anchors of the steps that lead to a check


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
    term: str = "Load combination"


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
    number: int | str  # An appendix has a letter.
    title: str
    blocks: list[Block]


class Appendix(Enum):
    """This says where the supporting tables, figures and working are printed."""

    IN_PLACE = auto()
    AT_THE_END = auto()
    OMITTED = auto()


@dataclass(frozen=True)
class Layout:
    appendix: Appendix = Appendix.IN_PLACE
    first_page_figure: str = ""  # the key of a figure that is taken out of the working


IN_PLACE = Layout()


def printed_figure(figure: Figure, calc: Calc) -> PrintedFigure:
    from calcsheets.render.plots import draw  # This is slow to import, and a cached page does not need it.

    plots = [draw(plot, calc.system, f"{figure.key}{number}", calc.wording) for number, plot in enumerate(figure.plots)]
    return PrintedFigure(figure.key, sentence(figure.caption), plots)


def _listed(items: list[Markup]) -> Markup:
    *others, last = items
    return Markup("{} and {}").format(Markup(", ").join(others), last) if others else last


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

    def __init__(
        self, calc: Calc, *, draws: bool = True, only: Collection[str] | None = None, layout: Layout = IN_PLACE
    ) -> None:
        self._calc = calc
        self._draws = draws
        self._layout = layout
        self._anchor_counts: Counter[str] = Counter()
        self._anchors: dict[int, str] = {}
        self._sources = StepSources()
        self._supporting: list[Block] = []
        self.first_page_figure: PrintedFigure | None = None
        self.omitted_appendices: list[str] = []  # their titles
        self.sections: list[PrintedPart] = []
        appendices = []
        body: list[tuple[Part, list[Block]]] = []
        for part, printings in select(calc):
            if only is not None and part.key not in only:
                continue
            if part.in_appendix and layout.appendix is Appendix.OMITTED:
                self.omitted_appendices.append(part.title)
            elif part.in_appendix and layout.appendix is Appendix.AT_THE_END:
                appendices.append((part, printings))
            elif blocks := self._blocks(part, printings, moves_items=layout.appendix is not Appendix.IN_PLACE):
                self._add_section(part.key, len(self.sections) + 1, part.title, blocks)
                body.append((part, blocks))
        self._add_appendices(appendices)
        self._refer_to_appendices(body, [part for part, _ in appendices])

    def _refer_to_appendices(self, body: list[tuple[Part, list[Block]]], appendices: list[Part]) -> None:
        """End the first part that relies on each appendix with a reference to it."""
        for appendix, section in zip(reversed(appendices), reversed(self.sections), strict=False):
            users = [(part, blocks) for part, blocks in body if relies_on(part, appendix)]
            if users:
                # Twin parts, such as the shear in each direction, have values in common, so the key decides.
                _, blocks = max(users, key=lambda user: appendix.key in (user[0].key, f"{user[0].key}-working"))
                blocks.append(Paragraph(_SEE_APPENDIX.format(section.anchor, section.number, section.title)))

    def _add_appendices(self, parts: list[tuple[Part, list[Printing]]]) -> None:
        """Add the supporting items first, because the working refers to them as Appendix A."""
        appendices = [("appendix", _SUPPORTING, self._supporting)] if self._supporting else []
        for part, printings in parts:
            appendices.append((part.key, part.title, self._blocks(part, printings, moves_items=False)))
        for letter, (key, title, blocks) in zip(ascii_uppercase, appendices, strict=False):
            self._add_section(key, f"Appendix {letter}", title, blocks)

    def _add_section(self, key: str, number: int | str, title: str, blocks: list[Block]) -> None:
        anchor = f"part-{key}"
        if any(section.anchor == anchor for section in self.sections):
            anchor += "-appendix"  # A derivation shares the key of the part that uses it, so its steps' anchors stay.
        self.sections.append(PrintedPart(anchor, number, title, blocks))

    def appendix_of(self, key: str) -> PrintedPart | None:
        """Return the printed appendix that holds the part with this key, if there is one."""
        anchors = (f"part-{key}", f"part-{key}-appendix")
        return next((each for each in self.sections if isinstance(each.number, str) and each.anchor in anchors), None)

    def anchor_of(self, check: Check) -> str:
        return self._anchors[id(check)]

    def _blocks(self, part: Part, printings: list[Printing], *, moves_items: bool) -> list[Block]:
        """Print the items of one part, with a heading wherever the load changes."""
        printed: list[PrintedStep | Block] = []
        first_load = next((load for _, load in printings if load is not None), None)
        current_load = None
        references: list[Markup] = []
        for item, load in printings:
            if isinstance(item, Figure) and item.key == self._layout.first_page_figure:
                self.first_page_figure = self._figure(item)
                continue
            if moves_items and isinstance(item, Table | Figure) and item.in_appendix:
                references += self._move_to_appendix(item, load, part)
                continue
            other_load = ""
            if load is not None:
                if load != current_load:
                    printed.append(self._load_heading(load))
                    current_load = load
                if load != first_load and not isinstance(item, Check):
                    other_load = self._calc.actions.names[load]
            printed.append(self._print(item, load, part, other_load))
        if printed and references:
            printed.append(Paragraph(Markup("See also {} in Appendix A.").format(_listed(references))))
        return _group_steps(printed)

    def _load_heading(self, load: int) -> LoadHeading:
        term = self._calc.wording.terms.get("combination", "load combination")
        return LoadHeading(load + 1, self._calc.actions.names[load], term=term.capitalize())

    def _figure(self, figure: Figure) -> PrintedFigure:
        return printed_figure(figure if self._draws else replace(figure, plots=[]), self._calc)

    def _move_to_appendix(self, item: Table | Figure, load: int | None, part: Part) -> list[Markup]:
        """Return a link to the item in the appendix, or nothing if the appendix is omitted."""
        if self._layout.appendix is Appendix.OMITTED:
            if _SUPPORTING not in self.omitted_appendices:
                self.omitted_appendices.insert(0, _SUPPORTING)
            return []
        block = printed_table(item, self._calc.system) if isinstance(item, Table) else self._figure(item)
        name = f"{block.kind.capitalize()} A{sum(each.kind == block.kind for each in self._supporting) + 1}"
        subject = part.title if load is None else f"{part.title}, {self._calc.actions.names[load]}"
        self._supporting.append(
            replace(block, caption=Markup("<b>{}. {}.</b> {}").format(name, subject, block.caption))
        )
        return [Markup('<a href="#{}-{}">{}</a>').format(block.kind, block.key, name)]

    def _print(self, item: Item, load: int | None, part: Part, other_load: str) -> PrintedStep | Block:
        """Print one item. `other_load` names its load for the anchor, unless that is the part's first load."""
        system = self._calc.system
        match item:
            case Note():
                return Paragraph(sentence(item.text))
            case Table():
                return printed_table(item, system)
            case Figure():
                return self._figure(item)
        anchor = self._anchor(part, item.label, other_load)
        title = sentence(item.title)
        match item:
            case Step():
                self._sources.add(item, load, anchor)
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
        states_its_ratio = condition.right.dimension == NUMBER and entry(condition.right.value, check.load) == 1
        ratio = ratio_text(check.ratio) if has_ratio(check) and not states_its_ratio else ""
        return PrintedStep(
            anchor,
            "check",
            title,
            math,
            check.ref,
            remark=remark,
            ok=check.ok,
            ratio=ratio,
            ratio_term=self._calc.wording.terms.get("short_ratio", "ratio"),
            topic=StepTopic.of(check.label),
            sources=self._sources.of(check),
        )

    def _anchor(self, part: Part, label: Label, load_name: str) -> str:
        """Return an anchor that does not change with the governing load, so that links survive an edit."""
        parts = [part.key, label.anchor]
        if load_name:
            parts.append(f"under-{slug(load_name.replace('-', ' minus '))}")
        anchor = "-".join(filter(None, parts))
        self._anchor_counts[anchor] += 1
        return anchor if self._anchor_counts[anchor] == 1 else f"{anchor}--{self._anchor_counts[anchor]}"
