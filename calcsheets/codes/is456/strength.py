"""Clause 39: the capacity ratio of each load, by 39.3 where that applies and otherwise by strain compatibility."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from calcsheets.calc.expr import named
from calcsheets.calc.figures import SectionDrawing
from calcsheets.calc.positions import Position
from calcsheets.calc.record import Calc
from calcsheets.codes.is456.axial_strength import AxialFormula
from calcsheets.codes.is456.design_moments import AxisMoments, DesignCase, locations
from calcsheets.codes.is456.member import NOTATION, Member
from calcsheets.codes.is456.wording import labels, sentences
from calcsheets.model.column import AXES
from calcsheets.model.loads import Loads
from calcsheets.steps.strength.bar_forces import SteelModel
from calcsheets.steps.strength.capacity_ratio import ConcentricTension, confirm, work_with_design_stresses
from calcsheets.steps.strength.design_actions import Location, WorstActions, worst_actions
from calcsheets.steps.strength.design_surface import DesignSurface
from calcsheets.steps.strength.parabola import PEAK_STRAIN, ParabolaModel
from calcsheets.steps.strength.strain_compatibility import SectionModel, add_reference_strains
from calcsheets.units import FORCE, MOMENT

AXIAL_CLAUSE = "39.3"


def bending_clause(Mx: float, My: float) -> str:
    """Clause 39.5 covers uniaxial bending, and clause 39.6 covers biaxial bending."""
    return "39.6" if Mx and My else "39.5"


def strength_clause(axial: AxialFormula, worst: WorstActions, load: int) -> str:
    """Return the clause that decides this load: 39.3, 39.5 or 39.6."""
    return AXIAL_CLAUSE if axial.decides[load] else bending_clause(worst.actions.Mx[load], worst.actions.My[load])


def find_worst(
    surface: DesignSurface,
    member: Member,
    loads: Loads,
    about: Mapping[str, AxisMoments],
    cases: list[DesignCase],
    axial: AxialFormula,
) -> WorstActions:
    """Return each load at its worst location. Where clause 39.3 decides, the ratio is Pu over the axial strength."""
    zero = named("M", np.zeros(len(loads)), MOMENT)
    bending = [replace(each, applies=each.applies & ~axial.decides) for each in locations(about, cases, member, loads)]
    places = [*bending, Location(Position(AXIAL_CLAUSE), axial.decides, zero, zero)]
    worst = worst_actions(surface, loads, places, np.full(len(loads), True))
    ratio = np.where(axial.decides, loads.P / axial.capacity.value, worst.actions.ratio)
    return replace(worst, actions=replace(worst.actions, ratio=ratio))


def work_both_cases(
    calc: Calc, about: Mapping[str, AxisMoments], cases: list[DesignCase], worst: WorstActions, load: int
) -> None:
    """Clause 25.4: print the moments at the governing place, with the minimum eccentricity about each axis in turn."""
    place = worst.locations[load].position.place
    P = worst.actions.P[load]
    if P <= 0:
        calc.note(sentences.NO_COMPRESSION)
        return
    for case in (case for case in cases if case.place == place):
        calc.note(sentences.ECCENTRICITY_CASE.format(case=case.numeral, axis=case.leading_axis))
        Mx, My = _work_design_moments(calc, about, case, load)
        if worst.surface.section.is_doubly_symmetric:
            ratio = worst.surface.along_rays(np.array([[P], [Mx], [My]])).ratio[0]
            calc.given(labels.CAPACITY_RATIO_OF_CASE, named(f"η_{case.numeral}", ratio), bending_clause(Mx, My))


def _work_design_moments(calc: Calc, about: Mapping[str, AxisMoments], case: DesignCase, load: int) -> list[float]:
    """Record Mux and Muy for one case of clause 25.4, and return their sizes under this load."""
    sizes = []
    for axis in AXES:
        ref = "25.4, 39.7.1" if about[axis].has_additional_moment(case.place) else "25.4"
        moment = calc.step(labels.DESIGN_MOMENT.format(axis=axis), case.moment_symbol(axis), case.sizes[axis], ref)
        sizes.append(moment.value[load])
    return sizes


def work_governing_load(
    calc: Calc,
    member: Member,
    axial: AxialFormula,
    worst: WorstActions,
    load: int,
    drawing: SectionDrawing,
) -> None:
    """Print the governing load's ratio, by clause 39.3 or by strain compatibility under clauses 38.1 and 39.1."""
    materials = member.materials
    if axial.decides[load]:
        formula = calc.given(labels.FACTORED_AXIAL_LOAD, named("P_u", worst.actions.P[load], FORCE)) / axial.capacity
        confirm(calc.step(labels.CAPACITY_RATIO, "η", formula, AXIAL_CLAUSE), worst.actions.ratio[load])
        add_reference_strains(calc, NOTATION, member.section, named("ε", PEAK_STRAIN), drawing)
        return
    concrete = ParabolaModel(member.column.section, NOTATION.depth, materials.fd, "38.1(c)", "39.1")
    model = SectionModel(NOTATION, concrete, SteelModel(materials.bar_stress, "Fig. 23"), drawing)
    tension = ConcentricTension(materials.fyd * member.Asc, "38.1(e)", reference_strain=named("ε", PEAK_STRAIN))
    work_with_design_stresses(calc, model, worst, load, strength_clause(axial, worst, load), tension)
