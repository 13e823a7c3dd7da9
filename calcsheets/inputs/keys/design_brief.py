"""What a sheet leaves to automatic design, from its `auto` values and its `limits`."""

from dataclasses import asdict, replace

from calcsheets.errors import Place
from calcsheets.inputs.defaults import KeyLayer
from calcsheets.inputs.keys.geometry import AUTO
from calcsheets.inputs.text.nodes import Report, quote
from calcsheets.model.bars import PlacedBars
from calcsheets.model.design_brief import DesignBrief, Limits

_LIMITS_ON_SECTION = ("trial_ratio", "shape", "b", "h")  # the others limit the bars


def read_design_brief(keys: KeyLayer, sheet: Place, report: Report) -> DesignBrief:
    """Return the brief. A limit on what is not `auto` is an error on the sheet, and is marked unused if inherited."""
    values = keys.values_in_use()
    chooses_section = values.get("section") == AUTO
    chooses_bars = values["bars"] == AUTO if "bars" in values else chooses_section
    if chooses_section and isinstance(values.get("bars"), PlacedBars):
        report.add(
            keys.settings["bars"].node.problem(
                "Bars can have positions only in a known section. Give the section, or a number of bars."
            )
        )

    limits = values.get("limits") or Limits()
    idle = [
        name
        for name, value in asdict(limits).items()
        if value and not (chooses_section if name in _LIMITS_ON_SECTION else chooses_bars)
    ]
    has_other_fault = values.get("section") is None or values.get("bars", AUTO) is None
    if idle and not has_other_fault:
        node = keys.settings["limits"].node
        if node.place.file == sheet.file:
            report.add(
                node.problem(f"{quote(idle[0])} would be ignored, because it limits a value that is not 'auto'.")
            )
        keys.mark_unused("limits", f"{', '.join(idle)}, because the section or the bars are specified")
    in_force = replace(limits, **{name: getattr(Limits(), name) for name in idle})

    chart = values.get("chart") or None
    return DesignBrief(chooses_section, chooses_bars, in_force, "" if chart is True else chart)
