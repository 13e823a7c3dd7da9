"""The keys of a page with `calc: chart`."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from calcsheets.inputs.defaults import Defaults, KeyLayer
from calcsheets.inputs.keys import registry
from calcsheets.inputs.keys.auto_design import read_faces
from calcsheets.inputs.keys.code_conventions import hold_to_code
from calcsheets.inputs.pages.column import STAND_INS
from calcsheets.inputs.pages.own_keys import PageKeys
from calcsheets.inputs.pages.sheet import Sheet
from calcsheets.inputs.text.front_matter import Document
from calcsheets.inputs.text.nodes import Node, Report
from calcsheets.inputs.text.numbers import number
from calcsheets.model.column import AXES, Column, Topic
from calcsheets.model.loads import Bending, Loads
from calcsheets.steps.edition import Edition

MAX_CHARTS = 12


def _read_gammas(node: Node) -> list[float]:
    if not 0 < len(node.items()) <= MAX_CHARTS:
        raise node.error(f"This key needs from 1 to {MAX_CHARTS} values, such as [0.6, 0.7, 0.8].")
    return [each.read(partial(number, low=0.3, high=0.95)) for each in node.items()]


_KEYS = PageKeys(
    shared=(*registry.CHART_KEYS, *registry.TITLE_BLOCK_KEYS),
    own={"gamma": _read_gammas, "faces": lambda node: read_faces(node, "round")},
    required={"code": "ACI 318-19", "concrete": "4 ksi", "steel": "60 ksi", "gamma": "[0.6, 0.7]", "faces": "four"},
)


@dataclass(frozen=True, kw_only=True)
class ChartSheet(Sheet):
    edition: Edition
    materials: Column  # only its materials and options are used, as each chart supplies a section and bars
    form: str  # the name of the charts' axes; empty for the code's usual ones
    faces: str
    gammas: list[float]

    @property
    def title(self) -> str:
        return self.text("title") or "Design charts"

    @property
    def code(self) -> str:
        return self.edition.name


def read_chart_sheet(document: Document, defaults: Defaults) -> ChartSheet:
    settings = _KEYS.read(document, defaults)
    values = {key: setting.value for key, setting in settings.items()}
    edition = values["code"]
    place = settings["calc"].node.place
    report = Report()
    settings = hold_to_code(KeyLayer(settings, set()), edition, place, report).settings
    report.raise_any()
    if "national" in settings and not settings["national"].unused:  # The code's name may have stated it.
        values["national"] = settings["national"].value

    materials = Column(
        values["concrete"],
        values["steel"],
        STAND_INS["section"],
        STAND_INS["bars"],
        _no_load(),
        length=dict.fromkeys(AXES, 3000.0),
        skip=frozenset(Topic),
        options={key: values[key] for key in registry.OWN_KEYS if key in values},
    )
    form = values.get("chart")
    return ChartSheet(
        page=place.file,
        settings=settings,
        system=values.get("units", edition.system),
        edition=edition,
        materials=materials,
        form=form if isinstance(form, str) else "",
        faces=values["faces"],
        gammas=values["gamma"],
    )


def _no_load() -> Loads:
    zero = np.zeros(1)
    at_ends = np.zeros((2, 1))
    about = dict.fromkeys(AXES, Bending(at_ends, at_ends, zero, at_ends, at_ends, zero, zero))
    return Loads(["none"], zero, zero, zero, zero, about, zero > 0)
