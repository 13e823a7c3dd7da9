"""The capacity ratio along the load's ray, and the moment capacity at the applied axial load."""

from dataclasses import dataclass
from itertools import compress

import numpy as np

from calcsheets.calc.expr import Expr, Named, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.errors import EngineError
from calcsheets.mechanics.shapes import Array
from calcsheets.steps.notation import Notation
from calcsheets.steps.strength.design_actions import WorstActions
from calcsheets.steps.strength.design_surface import DesignSurface
from calcsheets.steps.strength.strain_compatibility import (
    SectionModel,
    WorkedPlane,
    add_reference_strains,
    work_plane,
)
from calcsheets.steps.wording import labels
from calcsheets.units import FORCE, MOMENT

WorkedActions = tuple[Named, Named, Named]


@dataclass(frozen=True)
class ConcentricTension:
    """The strength under a tension with no moment, and the bar strain at which its reference diagram is drawn."""

    strength: Expr
    ref: str
    reference_strain: Expr


def work_with_design_stresses(
    calc: Calc, model: SectionModel, worst: WorstActions, load: int, ref: str, tension: ConcentricTension
) -> None:
    """Work one load's ratio, for a code that factors the materials and not the section's strength."""
    surface = worst.surface
    ratio = worst.actions.ratio[load]
    actions = work_actions(calc, worst, load)
    forces = np.array([[each.value] for each in actions])
    found = surface.along_rays(forces)
    if not forces.any():
        calc.note("There is no load, so the ratio is zero.")
    elif found.crossings.depth[0] == 0:
        calc.note("The load is concentric, so every bar yields.")
        confirm(calc.step(labels.RATIO_ALONG_THE_RAY, "η", abs(actions[0]) / tension.strength, tension.ref), ratio)
        add_reference_strains(calc, model.notation, surface.section, tension.reference_strain, model.drawing)
    else:
        plane = work_plane(calc, model, surface.section, found)
        calc.step(labels.RATIO_ALONG_THE_RAY, "η", work_shares(calc, surface, actions, plane, None, ratio), ref)
    work_moment_capacity(calc, model.notation, surface, actions)


def work_actions(calc: Calc, worst: WorstActions, load: int) -> WorkedActions:
    actions = worst.actions
    location = worst.locations[load]
    calc.note(f"The worst location for this load is {location.position.in_words}.")
    Pu = calc.given(labels.AXIAL_LOAD, named("P_u", actions.P[load], FORCE))
    for axis, formula in (("x", location.Mx), ("y", location.My)):
        if formula.value[load]:
            calc.step(labels.DESIGN_MOMENT_ABOUT.format(axis=axis), f"M_u{axis}", formula)
    return Pu, named("M_ux", actions.Mx[load], MOMENT), named("M_uy", actions.My[load], MOMENT)


def work_shares(
    calc: Calc, surface: DesignSurface, actions: WorkedActions, plane: WorkedPlane, factor: Named | None, solved: float
) -> Named:
    calc.note("Each action is the same fraction of its design strength, so the strength lies on the load's ray.")
    rows = zip(("axial load", "moment about x", "moment about y"), actions, (plane.P, plane.Mx, plane.My), strict=True)
    # A minute component is lost in the solver's tolerance, and its quotient would mean nothing.
    sizes = np.abs([each.value for each in actions]) * [surface.section.size.max(), 1, 1]
    shares = [
        calc.step(labels.RATIO.format(name=name), "η_s", action / (strength if factor is None else factor * strength))
        for name, action, strength in compress(rows, sizes > 1e-4 * sizes.max())
    ]
    for share in shares:
        confirm(share, solved)
    return shares[0]


def work_moment_capacity(calc: Calc, notation: Notation, surface: DesignSurface, actions: WorkedActions) -> None:
    Pu, Mx, My = actions
    if Mx.value and My.value:
        Mu = calc.step(labels.RESULTANT_MOMENT, "M_u", sqrt(Mx**2 + My**2))
        directions = {"along $M_u$": np.array([Mx.value, My.value]) / Mu.value}
    else:
        directions = _uniaxial_directions(surface, Mx.value, My.value)
    capacities = {name: surface.moment_capacity(Pu.value, way) for name, way in directions.items()}
    if all(capacity is None for capacity in capacities.values()):
        calc.note("At the acting axial load, no moment in this direction lies within the design strength.")
        return
    calc.note(
        "For comparison, the greatest moment at the acting axial load is found by iteration with $P_u$ held "
        "fixed. It is not the ratio along the ray, and does not decide the verdict."
    )
    symbol = notation.design_strength(f"M_{notation.strength_index}")
    for name, capacity in capacities.items():
        if capacity is not None:
            calc.given(labels.CAPACITY_AT_P_U.format(name=name), named(symbol, capacity, MOMENT))


def _uniaxial_directions(surface: DesignSurface, Mx: float, My: float) -> dict[str, Array]:
    """Return the direction of a uniaxial moment, by name. A concentric load gets every distinct direction."""
    directions = {}
    for axis, unit, moment, other_moment in (("x", [1.0, 0.0], Mx, My), ("y", [0.0, 1.0], My, Mx)):
        if other_moment:
            continue
        if surface.section.is_symmetric_about(axis):
            directions[f"about {axis}"] = (-1 if moment < 0 else 1) * np.array(unit)
            continue
        if moment >= 0:
            directions[f"+$M_{axis}$"] = np.array(unit)
        if moment <= 0:
            directions[f"−$M_{axis}$"] = -np.array(unit)
    return directions


def confirm(worked: Named, solved: float) -> None:
    """Stop the sheet if the printed ratio differs from the solver's."""
    if not abs(worked.value - solved) <= 1e-4 * solved:
        raise EngineError("the worked ratio does not agree with the solver")
