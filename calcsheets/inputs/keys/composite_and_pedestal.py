"""The readers of the keys `composite` and `pedestal`."""

from dataclasses import replace

from calcsheets.inputs.keys.geometry import read_section
from calcsheets.inputs.keys.materials import yield_strength
from calcsheets.inputs.text import quantities
from calcsheets.inputs.text.nodes import Node, read_each
from calcsheets.inputs.text.reading import in_own_units
from calcsheets.model.column import Pedestal
from calcsheets.model.composite import Composite, EncasedShape, Tube
from calcsheets.model.polygon_section import PolygonSection

# Each example is in inch-pound units and then in metric units.
_I_SHAPE = (
    "{shape: I, d: 12.1 in, bf: 12 in, tf: 0.605 in, tw: 0.39 in, Fy: 50 ksi}",
    "{shape: I, d: 300 mm, bf: 300 mm, tf: 15 mm, tw: 10 mm, Fy: 345 MPa}",
)
_TUBE = ("{shape: tube, thickness: 0.5 in, Fy: 46 ksi}", "{shape: tube, thickness: 12 mm, Fy: 315 MPa}")


def read_composite(node: Node) -> Composite | bool:
    """Return the steel shape, or False for `none`, which cancels an inherited one."""
    if node.is_text and node.text().casefold() == "none":
        return False
    i_shape = in_own_units(*_I_SHAPE)
    tube = in_own_units(*_TUBE)
    shapes = [value for key, value in node.entries(f"{i_shape} or {tube}") if key.typed().casefold() == "shape"]
    if not shapes:
        raise node.error(f"This key needs 'shape', as in {i_shape} or {tube}.")
    plate = quantities.PLATE_THICKNESS
    if shapes[0].word("I", "W", "H", "tube") == "tube":
        fields = node.fields(tube, ["shape", "thickness", "Fy"])
        return Tube(**read_each(fields, {"thickness": plate, "Fy": yield_strength}))
    fields = node.fields(i_shape, ["shape", "d", "bf", "tf", "tw", "Fy"], ["strong_axis"])
    size = quantities.SHAPE_SIZE
    core = EncasedShape(**read_each(fields, {"d": size, "bf": size, "tf": plate, "tw": plate, "Fy": yield_strength}))
    if 2 * core.tf >= core.d or core.tw >= core.bf:
        raise node.error("The flanges or the web are too thick for an I-section. Check tf and tw.")
    return replace(core, strong_axis=fields["strong_axis"].word("x", "y")) if "strong_axis" in fields else core


def read_pedestal(node: Node) -> Pedestal | bool:
    if node.is_text:
        return node.flag() and Pedestal()
    usual = in_own_units("14 x 14 in", "350 x 350 mm")
    plate = node.fields(f"true, or {{plate: {usual}}}", ["plate"])["plate"]
    outline = read_section(plate)
    if isinstance(outline, PolygonSection):
        raise plate.error(f"The bearing plate must be a rectangle or a circle, such as {usual}.")
    return Pedestal(outline)
