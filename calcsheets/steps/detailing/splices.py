"""This module compares the required lap length with the one that the sheet gives, or records the use of couplers."""

import math

from calcsheets.calc.expr import Named, named
from calcsheets.calc.numbers import quantity_text
from calcsheets.calc.record import Calc
from calcsheets.model.column import Laps
from calcsheets.steps.wording import labels
from calcsheets.units import LENGTH


def check_lap(calc: Calc, given: Laps, needed: Named, kind: str, ref: str) -> None:
    """Record the required lap, rounded up to a whole mm or inch, and require any given lap to be at least `needed`."""
    calc.publish("lap", needed)
    unit = calc.system.unit(LENGTH)
    rounded_up = quantity_text(math.ceil(round(needed.value / unit.size, 6)) * unit.size, unit)
    calc.description.append(("Laps", f"at least {rounded_up}, {kind}"))
    if given.length is not None:
        condition = named("ℓ_lap", given.length, LENGTH) >= needed
        calc.check("splices", labels.LAP_LENGTH, condition, ref, f"the laps must be at least {rounded_up} long")


def state_couplers(calc: Calc, given: Laps, ref: str) -> None:
    """Record that mechanical couplers replace the laps. `ref` is the clause that the couplers must meet."""
    kind = f"{given.coupler_type} mechanical couplers" if given.coupler_type else "mechanical couplers"
    calc.describe("Laps", f"none; the bars are joined by {kind}")
    calc.assume(f"The bars are joined by {kind}, so no lap length is required.")
    calc.not_checked["mechanical splices"] = f"the strength of the couplers, and their cover and clear spacing ({ref})."
