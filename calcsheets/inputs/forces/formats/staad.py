"""The beam end forces that STAAD lists on its 'All' tab."""

import re

import numpy as np

from calcsheets.errors import InputError, Problem
from calcsheets.inputs.forces.export import ExportTable
from calcsheets.inputs.forces.export_headers import find_headers, header_spellings
from calcsheets.inputs.forces.force_format import ForceFormat, Match
from calcsheets.inputs.forces.members import Members
from calcsheets.inputs.forces.request import StatedUnits
from calcsheets.inputs.forces.stations import CaseKind, LoadCase, Stations, number_cases
from calcsheets.inputs.tables.input_table import InputTable
from calcsheets.inputs.tables.numbers import NumberColumns
from calcsheets.inputs.text.quantities import LOAD_FORCE, LOAD_MOMENT
from calcsheets.model.loads import MOMENT_NOISE

_MEASURES = dict.fromkeys(("Fx", "Fy", "Fz"), LOAD_FORCE) | dict.fromkeys(("Mx", "My", "Mz"), LOAD_MOMENT)
_NAMES = ("Beam", "Node", "L/C", *_MEASURES)
_HEADERS = header_spellings(*_NAMES, others={"Beam": ["Member"]})


class _StaadStations(Stations):
    def case_spellings(self, name: str) -> list[str]:
        """Let a case go by its number or by its title too."""
        return [name, *re.split(" ?: ?| ", name, maxsplit=1)]

    def check_ends(self, bottom: np.ndarray, top: np.ndarray) -> None:
        """Refuse a table that is sorted by node, which turns compression into tension and reverses the shears."""
        drops = np.array([moments[bottom] - moments[top] for moments in self.moments.values()])
        shears = np.array([shears[bottom] for shears in self.shears.values()])
        agreement = (drops * shears)[np.abs(drops) > MOMENT_NOISE]
        if self.P[bottom].sum() < 0 and (agreement < 0).sum() > (agreement > 0).sum():
            message = "This member is in tension, with shears that oppose its moments: its end node seems to be first."
            raise InputError(self.table.problem(bottom[0], f"{message} Export the table again, unsorted."))


def _match(names: set[str]) -> Match | None:
    if len(names & {"fx", "fy", "fz", "mz"}) < 2 or not names & {"beam", "lc"}:
        return None
    return Match.CERTAIN if names & {"beam", "member"} and "node" in names else Match.SIMILAR


def _read(table: InputTable, units: StatedUnits | None) -> ExportTable:
    if any(re.fullmatch(r"(?i)(max|min) ?[FM][xyz]", str(cell)) for cell in table.columns[0][:20]):
        raise InputError(
            Problem(table.place, "This is STAAD's summary, which holds only the extreme values. Copy the 'All' tab.")
        )
    headers = find_headers(table, _HEADERS, _NAMES, _MEASURES, units)
    table = table.without_remarks(headers[name] for name in ("Node", "Fx", "Mz", "My"))
    numbers = NumberColumns(table, headers, _MEASURES)
    beams = table.texts(headers["Beam"])
    case_names = table.texts(headers["L/C"])
    _fill_in_pairs(table, beams, case_names, table.texts(headers["Node"]))
    cases, case_of = number_cases([LoadCase(name, CaseKind.UNKNOWN) for name in case_names])

    station = (np.arange(len(beams)) % 2).astype(float)  # 0 at the start node, and 1 at the end node
    values = {name: column * (1 - 2 * station) for name, column in numbers.values.items()}
    stations = _StaadStations(
        table=table,
        program="STAAD",
        signs=(
            "The end node is taken as the top of the column. "
            "The exported values are member end forces, so their signs at that node are reversed."
        ),
        members=Members(table.file, table.texts(None), beams, table.texts(None)),
        numbers=numbers,
        cases=cases,
        case_of=case_of,
        extreme=np.zeros(len(beams), dtype=int),
        station=station,
        has_distances=False,
        P=values["Fx"],
        torsion=values["Mx"],
        moments={"Mz": values["Mz"], "My": values["My"]},
        shears={"Mz": values["Fy"], "My": -values["Fz"]},
    )
    return ExportTable(stations)


def _fill_in_pairs(table: InputTable, beams: list[str], cases: list[str], nodes: list[str]) -> None:
    """Check that the rows come in pairs, and fill in the beams and cases that STAAD leaves blank when they repeat."""
    nodes_of_beam: dict[str, list[str]] = {}
    for start in range(0, len(beams), 2):
        end = start + 1
        if start and not beams[start]:
            beams[start] = beams[start - 1]
        beam = beams[start]
        case = cases[start]
        pair = nodes[start : end + 1]
        is_pair = len(pair) == 2 and beams[end] in ("", beam) and cases[end] in ("", case)
        if not (is_pair and beam and case and nodes_of_beam.setdefault(beam, pair) == pair):
            message = (
                "Each beam and case needs two rows, for its start node and then its end node. STAAD's reports list "
                "them in another order, so copy the 'All' tab of the Beam End Forces table, unsorted."
            )
            raise InputError(table.fault_in(start, message))
        beams[end] = beam
        cases[end] = case


FORMAT = ForceFormat("the beam end forces of STAAD", _HEADERS, _match, _read)
