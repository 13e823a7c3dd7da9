"""The reader of the key `laps`."""

from dataclasses import replace

from calcsheets.codes import EDITIONS
from calcsheets.inputs.text import quantities
from calcsheets.inputs.text.nodes import Node
from calcsheets.inputs.text.reading import in_own_units
from calcsheets.model.column import Laps

_COUPLER_TYPES = tuple(dict.fromkeys(name for edition in EDITIONS for name in edition.conventions.coupler_types))


def read_laps(node: Node) -> Laps:
    if node.is_text and node.text().casefold() in ("coupler", "couplers", "mechanical"):
        return Laps(couplers=True)
    if node.is_text:
        return Laps(node.read(quantities.LAP_LENGTH))
    usual = in_own_units("40 in", "1000 mm")
    example = f"{usual}, couplers, or {{length: {usual}, staggered: true}}"
    fields = node.fields(example, optional=["length", "staggered", "couplers"])
    length = fields["length"].read(quantities.LAP_LENGTH) if "length" in fields else None
    laps = Laps(length, "staggered" in fields and fields["staggered"].flag())
    if "couplers" not in fields:
        return laps
    given = fields["couplers"]
    if given.text().casefold().startswith(("type", "class")):
        laps = replace(laps, couplers=True, coupler_type=given.word(*_COUPLER_TYPES))
    else:
        laps = replace(laps, couplers=given.flag())
    if laps.couplers and length is not None:
        raise fields["length"].error("Bars that are joined by couplers have no lap. Remove 'length' or 'couplers'.")
    return laps
