"""The readers of the keys that describe the frame, such as `length`, `psi`, `joints` and `sway`."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from calcsheets.inputs.keys.geometry import read_section
from calcsheets.inputs.keys.materials import read_concrete
from calcsheets.inputs.notation.load_symbols import END_NAMES, ENDS
from calcsheets.inputs.text import quantities
from calcsheets.inputs.text.nodes import Node, quote, repeated
from calcsheets.inputs.text.numbers import number, share, whole_number
from calcsheets.inputs.text.reading import example, habits, in_own_units, note_meaning
from calcsheets.model import frame
from calcsheets.model.column import AXES
from calcsheets.model.frame import Framing, Restraint, Storey
from calcsheets.model.outlines import Rectangle

T = TypeVar("T")

_BEYOND = {"top": "column_above", "bottom": "column_below"}
_COUNT = partial(whole_number, low=1, high=10_000)


def _usual_beams() -> str:
    return f"{{count: 2, section: {example('section')}, length: {in_own_units('30 ft', '6 m')}}}"


def names_axes(node: Node) -> bool:
    """Tell whether the value is given for each axis separately."""
    if not node.is_mapping:
        return False
    keys = (key.typed().casefold() for key, _ in node.entries(""))
    return any(key in AXES or key.startswith("about") for key in keys)


def per_axis(read: Callable[[Node], T], usual: str, *, both: bool = True) -> Callable[[Node], dict[str, T]]:
    """Return a reader of one value for both axes, or of one for each. With `both`, neither may be left out.

    `usual` is an example for messages, or else the name of one of the code's own examples.
    """

    def read_axes(node: Node) -> dict[str, T]:
        if not names_axes(node):
            return dict.fromkeys(AXES, read(node))
        keys = [f"about_{axis}" for axis in AXES]
        refused = {
            axis: f"Write about_{axis}. Some read a bare {axis} as bending about {axis}, and others as along it."
            for axis in AXES
        }
        value = habits().examples.get(usual, usual)
        fields = node.fields(f"{{about_x: {value}, about_y: {value}}}", keys if both else (), keys, refused)
        return {key[-1]: read(value) for key, value in fields.items()}

    return read_axes


def read_length(node: Node) -> float:
    if node.key.casefold() in ("height", "column height"):
        note_meaning(node.typed(), "the unsupported length")
    return node.read(quantities.MEMBER_LENGTH)


def read_bracing(node: Node) -> str:
    braced = ("non-sway", "nonsway", "non sway", "no sway", "no-sway", "sidesway inhibited")
    synonyms = dict.fromkeys(braced, "braced") | {"unbraced": "sway", "sidesway uninhibited": "sway"}
    return synonyms.get(node.text().casefold()) or node.word("braced", "sway")


def read_length_factor(node: Node) -> float:
    return node.read(partial(number, low=0.5, high=20))


def read_loaded_axes(node: Node) -> frozenset[str]:
    """Return the axes about which load between the ends bends the column."""
    is_loaded = per_axis(Node.flag, "true", both=False)(node)
    return frozenset(axis for axis in is_loaded if is_loaded[axis])


def _end_name(node: Node) -> str:
    if node.is_text and node.text().casefold() == "hinged":
        return "pinned"
    return node.word(*frame.NAMED_ENDS) if node.is_text and node.text()[0].isalpha() else ""


def _end_names(fields: dict[str, Node]) -> tuple[str, str]:
    return _end_name(fields["top"]), _end_name(fields["bottom"])


def _read_psi_at_end(node: Node) -> float:
    return frame.NAMED_ENDS[name] if (name := _end_name(node)) else node.read(partial(number, low=0, high=1000))


def read_psi(node: Node) -> Restraint:
    fields = node.fields("{top: 1.4, bottom: fixed}", ENDS, synonyms=END_NAMES)
    return Restraint(_read_psi_at_end(fields["top"]), _read_psi_at_end(fields["bottom"]), names=_end_names(fields))


def read_joints(node: Node) -> Restraint:
    fields = node.fields(
        f"{{top: {{column_above: same, beams: {_usual_beams()}}}, bottom: fixed}}", ENDS, ["height"], synonyms=END_NAMES
    )
    height = fields["height"].read(quantities.MEMBER_LENGTH) if "height" in fields else None
    top, bottom = (_read_joint(fields[end], _BEYOND[end]) for end in ENDS)
    return Restraint(top, bottom, height, _end_names(fields))


def _read_joint(node: Node, beyond: str) -> float | tuple[Framing, ...]:
    """Read one end. Leaving out the next column would stiffen the joint, so its absence must be stated."""
    if node.is_text:
        return _read_psi_at_end(node)
    count = {"columns": f"This column is always counted. Write '{beyond}: same', or '{beyond}: none'."}
    fields = node.fields(
        f"{{{beyond}: same, beams: {_usual_beams()}}}, with 'none' for no such column", [beyond, "beams"], refused=count
    )
    members = [_read_beams(each) for each in fields["beams"].items()]
    if not members:
        raise fields["beams"].error("The list is empty. An end with no beams is 'pinned'.")
    if not fields[beyond].is_text:
        given = fields[beyond].fields(
            f"{{section: {example('section')}, length: {example('length')}}}",
            optional=["section", "length", "concrete"],
        )
        members.insert(0, _framing("column", given))
    elif fields[beyond].word("same", "none") == "same":
        members.insert(0, Framing("column"))
    return tuple(members)


def _read_beams(node: Node) -> Framing:
    fields = node.fields(_usual_beams(), ["section", "length"], ["count", "concrete", "kind"])
    beams = _framing(fields["kind"].word("beam", "tee", "slab") if "kind" in fields else "beam", fields)
    if not isinstance(beams.section, Rectangle):
        raise fields["section"].error(f"A beam's section is its width x its depth, such as {example('section')}.")
    return beams


def _framing(kind: str, fields: dict[str, Node]) -> Framing:
    size = quantities.SLAB_SIZE if kind == "slab" else quantities.SECTION_SIZE
    return Framing(
        kind,
        read_section(fields["section"], size) if "section" in fields else None,
        fields["length"].read(quantities.MEMBER_LENGTH) if "length" in fields else None,
        read_concrete(fields["concrete"]) if "concrete" in fields else None,
        fields["count"].read(partial(whole_number, low=1, high=4)) if "count" in fields else 1,
    )


SWAY_FORMS = "{Pc}, {columns}, {sheets}, {drift, shear, height}, {Q} or 'included'"


def read_sway(node: Node) -> Storey:
    if node.is_text:
        if node.text().casefold() != "included":
            raise node.error(f"{quote(node.text())} is not known. Give one of {SWAY_FORMS}, as in {{columns: 4}}.")
        return Storey(None)
    known = ["Pc", "columns", "sheets", "drift", "shear", "height", "Q", "sustained_shear"]
    fields = node.fields("{columns: 4}", optional=known)
    sustained = fields.pop("sustained_shear").read(share) if "sustained_shear" in fields else None
    stiffness: frame.StoreyStiffness
    match sorted(fields):
        case ["Pc"]:
            stiffness = frame.CriticalLoadSum(fields["Pc"].read(quantities.STOREY_FORCE))
        case ["columns"]:
            stiffness = frame.IdenticalColumns(fields["columns"].read(_COUNT))
        case ["sheets"]:
            stiffness = _read_listed_columns(fields["sheets"])
        case ["Q"]:
            stiffness = frame.StabilityIndex(fields["Q"].read(partial(number, low=0, high=10)))
        case ["drift", "height", "shear"]:
            stiffness = frame.Drift(
                fields["drift"].read(quantities.DRIFT),
                fields["shear"].read(quantities.STOREY_FORCE),
                fields["height"].read(quantities.MEMBER_LENGTH),
            )
        case ["drift", "shear"] | ["drift", "height"] | ["drift"]:
            raise node.error("A drift needs both the 'shear' that causes it and the storey's 'height'.")
        case _:
            raise node.error(f"This key needs exactly one of {SWAY_FORMS}.")
    return Storey(stiffness, sustained)


def _read_listed_columns(node: Node) -> frame.ListedColumns:
    seen: dict[str, Node] = {}
    for mark, count in node.entries("{C1: 2, C2: 2}"):
        if mark.text().casefold() in seen:
            raise mark.error(repeated(mark.text(), seen[mark.text().casefold()]))
        seen[mark.text().casefold()] = count
    if not seen:
        raise node.error("This key needs each sheet's mark and how many such columns there are, as in {C1: 2, C2: 2}.")
    return frame.ListedColumns(tuple(frame.StoreyColumn(count.key, count.read(_COUNT)) for count in seen.values()))
