"""This module prints the applied loads, and the record of each input as it was typed and where it came from."""

import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path

from markupsafe import Markup

from calcsheets.calc.record import Calc
from calcsheets.calc.wording import Sentence, Wording
from calcsheets.inputs.keys import registry
from calcsheets.inputs.keys.loads import TypedLoad
from calcsheets.inputs.pages.column import ColumnSheet
from calcsheets.inputs.pages.sheet import Sheet
from calcsheets.model.loads import LoadKind
from calcsheets.render.html.tables import PrintedColumn, PrintedRow, PrintedTable, printed_table
from calcsheets.render.math.symbols import sentence
from calcsheets.results.exclusions import unused_references
from calcsheets.steps.loads.tables import MAX_ROWS

_FORCE = re.compile("(?P<letter>[PMVT])(?P<axis>[xy]?)(?P<sway>_sway)?")
_STOREY_LOAD = Sentence("Storey $ΣP$")
_LOAD_CASE = Sentence("Load case")
_COMBINATION = Sentence("{Combination}")
_UNFACTORED = Sentence("The load cases below are unfactored. Compression is positive, and a blank entry is zero.")
_FACTORED = Sentence("The forces below are factored. Compression is positive, and a blank entry is zero.")


@dataclass(frozen=True)
class EchoedInput:
    key: str
    typed: str
    origin: str
    unused: str  # why it has no effect, if it has none
    is_revised: bool = False
    read_as: str = ""  # its plain reading, if the typed text needed interpreting


def echo_inputs(sheet: Sheet, calc: Calc, root: Path) -> list[EchoedInput]:
    def origin(key: str) -> str:
        place = sheet.settings[key].node.place
        if sheet.is_row and place.file == sheet.place.file:
            return place.seen_from(root)  # its mark finds the row, whose number any new row above would change
        file = "this sheet" if place.file == sheet.place.file else place.seen_from(root)
        return f"{file}, line {place.line}"

    unused = sheet.skipped_keys | calc.unused if isinstance(sheet, ColumnSheet) else calc.unused
    if unmatched := unused_references(sheet, calc):
        unused = unused | {"covered_by": f"this sheet has no exclusion named {', '.join(unmatched)}"}
    return [
        EchoedInput(
            key,
            "See Applied loads" if key in ("loads", "factored") else sheet.settings[key].node.typed(),
            origin(key),
            sheet.settings[key].unused or unused.get(key, ""),
            read_as=sheet.settings[key].read_as,
        )
        for key in dict.fromkeys([*registry.READERS, *sheet.settings])
        if key in sheet.settings and key != "calc"
        if key not in registry.TITLE_BLOCK_KEYS or sheet.settings[key].node.place.file != sheet.place.file
    ]


def echo_loads(sheet: ColumnSheet, calc: Calc) -> PrintedTable | None:
    if sheet.imported is not None:
        table = sheet.imported.echo_in(calc.wording)
        caption = table.caption + _unused_forces(calc, sheet.imported.keys)
        return replace(printed_table(replace(table, caption=""), calc.system), caption=Markup.escape(caption))
    if not sheet.typed_loads:
        return None
    loads = sheet.typed_loads[:MAX_ROWS]
    key = next(key for key in registry.LOAD_KEYS if key in sheet.settings)
    cells = [_cells(load) for load in loads]
    headings = sorted(dict.fromkeys(heading for each in cells for heading in each), key=_Heading.position)
    columns = [
        PrintedColumn(
            Markup(calc.say(_LOAD_CASE if key == "loads" else _COMBINATION)), [load.name for load in loads], False
        )
    ]
    if key == "loads":
        columns.append(PrintedColumn(Markup("Type"), [_kind_of(load, calc) for load in loads], False))
    columns += [
        PrintedColumn(heading.printed(calc.wording), [each.get(heading, "") for each in cells]) for heading in headings
    ]

    caption = calc.say(_UNFACTORED if key == "loads" else _FACTORED)
    given = {key for load in loads for key in load.fields}
    if "sustained" in given or "sustained" not in calc.unused:
        shares = [
            load.fields["sustained"].typed() if "sustained" in load.fields else f"{load.sustained:.1f} (assumed)"
            for load in loads
        ]
        columns.append(PrintedColumn(Markup("Sustained fraction"), shares))
    caption += _unused_forces(calc, given)
    if len(loads) < len(sheet.typed_loads):
        caption += f" These are the first {len(loads):,} of {len(sheet.typed_loads):,}."
    rows = [PrintedRow(row, False, False) for row in zip(*(column.cells for column in columns), strict=True)]
    return PrintedTable("typed-loads", Markup.escape(caption), columns, rows)


def _kind_of(load: TypedLoad, calc: Calc) -> str:
    assert load.kind is not None
    return calc.wording.heading("roof live load" if load.kind is LoadKind.ROOF else f"{load.kind.name.lower()} load")


def _unused_forces(calc: Calc, given: Collection[str]) -> str:
    return "".join(f" The input '{key}' is not used: {why}." for key, why in calc.unused.items() if key in given)


@dataclass(frozen=True)
class _Heading:
    key: str
    end: str = ""  # top or bottom, for a moment that is given at each end

    def printed(self, wording: Wording) -> Markup:
        """Return the heading with the code's symbol and axis, if it is that of a force."""
        if force := _FORCE.fullmatch(self.key):
            letter = wording.symbols.get(force["letter"], force["letter"])
            name = sentence(f"${letter}_{wording.axis(force['axis'])}$" if force["axis"] else f"${letter}$")
            if force["sway"]:
                name += ", sway"
        elif self.key == "storey_P":
            name = sentence(wording.say(_STOREY_LOAD))
        else:
            name = Markup.escape(self.key.replace("_", " ").capitalize())
        return Markup("{}, {}").format(name, self.end) if self.end else name

    def position(self) -> tuple[bool, str, bool, bool]:
        """Sort P first and the rest by name, with the top of each before its bottom."""
        return self.key != "P", self.key, self.end != "", self.end == "bottom"


def _cells(load: TypedLoad) -> dict[_Heading, str]:
    cells = {}
    for key, node in load.fields.items():
        if node.is_mapping:
            for end, value in node.entries(""):
                cells[_Heading(key, end.typed().casefold())] = value.typed()
        elif key not in ("kind", "sustained"):
            cells[_Heading(key)] = node.typed()
    return cells
