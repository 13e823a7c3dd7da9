"""The words of the plots, and the translation of their symbols into those of the sheet's code."""

from calcsheets.calc.wording import Sentence, Wording

SECTION = Sentence("The section, with its bars and {ties}")
AT_ENDS = Sentence("At ends and laps:")
COVER = Sentence("{length} cover")
PLATE = Sentence("Bearing plate")
STEEL_SHAPE = Sentence("Structural steel")
POSITIVE_MOMENTS = Sentence("Positive ${Mx}$ compresses the +${y}$ face, and ${My}$ the +${x}$ face.")
SCHEMATIC_TIES = Sentence("The arrangement of the {ties} is schematic.")

NOMINAL = Sentence("Nominal strength")
DESIGN = Sentence("{Capacity}")
UNCAPPED = Sentence("Without axial limit")
EARLIER_DESIGN = Sentence("Previous {capacity}")
LOADS = Sentence("{Combinations}")
ONE_LOAD = Sentence("{Combination}")
PROJECTED = Sentence("Projected")
EARLIER_LOADS = Sentence("Previous forces")
FAILED_LOADS = Sentence("Fails")
GOVERNING = Sentence("Governing")
CONTROL_POINTS = Sentence("Control points")
AT_CONSTANT_ECCENTRICITY = Sentence("{Capacity} at constant eccentricity")
AXIAL_CAPACITY = Sentence("Axial load {capacity} of a short column")
AT_CONSTANT_FORCE = Sentence("{Capacity} at constant ${force}$")

SECTION_TITLE = Sentence("Section")
STRAIN = Sentence("Strain")
CONCRETE_STRESS = Sentence("Concrete stress")
STEEL_STRESS = Sentence("Steel stress, {unit}")
FORCES = Sentence("Forces")
MATERIAL_STRAIN = Sentence("Strain in {material}")
STRESS = Sentence("Stress, {unit}")

TOP = Sentence("Top")
BOTTOM = Sentence("Bottom")
BRACED = Sentence("{Braced}")
UNBRACED = Sentence("{Unbraced}")


def force_symbol(wording: Wording, symbol: str) -> str:
    return wording.symbols.get("P_u", symbol)


def moment_symbol(wording: Wording, symbol: str) -> str:
    """Translate `M`, `M_x` or `M_y`, which names the input's axis. Any other symbol is already final."""
    if symbol not in ("M", "M_x", "M_y"):
        return symbol
    axis = wording.axis(symbol[2:])
    return wording.symbols.get(f"M_u{axis}", f"M_{axis}" if axis else "M")
