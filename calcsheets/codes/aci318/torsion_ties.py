"""The threshold torsion, and the area of the ties that a larger torsion needs. Shear may use the rest."""

from dataclasses import dataclass

import numpy as np

from calcsheets.calc.expr import PI, Mask, Named, greatest, least, named, sqrt
from calcsheets.calc.labels import Label
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.edition_data.rules import Rules
from calcsheets.codes.aci318.materials import work_root_fc
from calcsheets.codes.aci318.member import Member
from calcsheets.codes.aci318.wording import labels, part_titles
from calcsheets.codes.aci318.wording.sentences import shear as sentences
from calcsheets.model.column import Column
from calcsheets.model.loads import Loads
from calcsheets.steps.shear.torsion import (
    ClosedTie,
    check_threshold,
    closed_tie,
    torsion_to_check,
    work_outside_perimeter,
    work_torsion_demand,
)
from calcsheets.units import AREA, FORCE, LENGTH

AO_OVER_AOH = 0.85  # the area within the shear flow path, over that within the tie (22.7.6.1.1)


@dataclass(frozen=True)
class TorsionDemand:
    """The factored torsion of each load, and whether it exceeds φTth."""

    Tu: Named
    phi: Named
    exceeds_threshold: Mask


@dataclass(frozen=True)
class TorsionTies:
    """The closed tie that resists torsion."""

    Aoh: Named
    ph: Named
    fyt: Named
    At: Named  # the area of one leg that torsion needs, at the spacing of the ties


@dataclass(frozen=True)
class TorsionWithShear:
    """The effects of torsion on a shear check."""

    exceeds_threshold: Mask
    At: Named  # zero for a load below the threshold
    spacing: Named  # at which At was calculated
    stress: Named


def work_usable_yield(calc: Calc, rules: Rules, strength: Named, title: Label, symbol: str) -> Named:
    """Table 20.2.2.4(a): fy and fyt are taken as at most 60 ksi in torsion."""
    if (strength <= rules.constants.grade_60).holds:
        return strength
    return calc.step(title, symbol, least(strength, rules.constants.grade_60), rules.ref.maximum_yield_strength)


def check_threshold_torsion(
    calc: Calc, rules: Rules, column: Column, loads: Loads, Ag: Named, *, can_be_reinforced: bool
) -> TorsionDemand | None:
    """22.7.1.1: torsion may be neglected below φTth. Return None if the torsion is unknown or skipped."""
    torsion = torsion_to_check(calc, column, loads)
    if torsion is None:
        return None
    part = calc.part("torsion", part_titles.TORSION)
    Tu = work_torsion_demand(calc, torsion)
    if column.has_bars or column.composite:
        phi = calc.step(labels.PHI_FOR_TORSION, "φ_t", rules.phi_shear, rules.ref.shear_phi)
    else:
        phi = calc.step(labels.PHI_FOR_TORSION, "φ_t", rules.phi_plain, rules.ref.plain_phi)
        calc.assume(sentences.TORSION_IN_PLAIN_CONCRETE)
    threshold = phi * _work_threshold(calc, rules, column, loads, Ag)
    exceeds = check_threshold(calc, Tu, threshold, rules.ref.torsion_threshold, can_be_reinforced=can_be_reinforced)
    part.work_for(int(np.argmax(np.where(exceeds, Tu.value, -1))) if exceeds.any() else None)
    return TorsionDemand(Tu, phi, exceeds)


def _work_threshold(calc: Calc, rules: Rules, column: Column, loads: Loads, Ag: Named) -> Named:
    """Table 22.7.4.1: Tth = λ √f′c (Acp²/pcp) √(1 + Nu/(4 Ag λ √f′c)), with Ag for Acp.

    Compression is ignored in a composite column, and under ACI 318-99.
    """
    ref = rules.ref
    constants = rules.constants
    root_fc = work_root_fc(calc, rules, column.concrete)
    pcp = work_outside_perimeter(calc, column.section, "p_cp")
    Nu = named("P_u", loads.P, FORCE)
    if column.composite or not rules.threshold_torsion_gains_from_compression:
        calc.assume(sentences.COMPRESSION_NEGLECTED_IN_TORSION)
        Nu = calc.step(labels.AXIAL_TENSION_ONLY, "N_u", least(Nu, 0))
    under_root = 1 + Nu / (Ag * root_fc.times_lambda(constants.cracking_torsion))
    if (under_root < 0).holds.any():
        calc.assume(sentences.CRACKED_BY_TENSION)
        under_root = greatest(under_root, 0)
    factor = calc.step(labels.AXIAL_FORCE_FACTOR_FOR_TORSION, "k_T", sqrt(under_root), ref.torsion_threshold)
    formula = root_fc.times_lambda(constants.threshold_torsion) * (Ag**2 / pcp) * factor
    return calc.step(labels.THRESHOLD_TORSION, "T_th", formula, ref.torsion_threshold, key="Tth")


def work_torsion_ties(calc: Calc, rules: Rules, member: Member, tie: ClosedTie, demand: TorsionDemand) -> TorsionTies:
    """22.7.6.1(a): At = Tu s/(2 φ Ao fyt), with Ao = 0.85 Aoh and θ = 45°."""
    ref = rules.ref.torsion_strength
    if tie.is_round:
        diameter = calc.given(labels.TIE_CENTERLINE_DIAMETER, named("D_o", tie.centreline[0], LENGTH))
        area = PI * diameter**2 / 4
        perimeter = PI * diameter
    else:
        x = calc.given(labels.TIE_CENTERLINE_WIDTH, named("x_o", tie.centreline[0], LENGTH))
        y = calc.given(labels.TIE_CENTERLINE_DEPTH, named("y_o", tie.centreline[1], LENGTH))
        area = x * y
        perimeter = 2 * (x + y)
    Aoh = calc.step(labels.AREA_ENCLOSED_BY_THE_TIE, "A_oh", area, ref)
    ph = calc.step(labels.PERIMETER_OF_THE_TIE, "p_h", perimeter, ref)
    fyt = work_usable_yield(calc, rules, member.materials.fyt, labels.TIE_YIELD_STRENGTH_FOR_TORSION, "f_yt,t")
    formula = demand.Tu * named("s", member.hoops.spacing, LENGTH) / (2 * demand.phi * AO_OVER_AOH * Aoh * fyt)
    return TorsionTies(Aoh, ph, fyt, calc.step(labels.LEG_AREA_FOR_TORSION, "A_t", formula, ref, key="At"))


def torsion_with_shear(calc: Calc, rules: Rules, member: Member, loads: Loads) -> TorsionWithShear | None:
    """9.5.4.3: return the effects of torsion on a shear check, or None if no load exceeds the threshold."""
    tie = None if loads.torsion is None else closed_tie(member.cage)
    if tie is None:
        return None
    scratch = calc.scratch()
    demand = check_threshold_torsion(scratch, rules, member.column, loads, member.Ag, can_be_reinforced=True)
    if demand is None or not demand.exceeds_threshold.any():
        return None
    ties = work_torsion_ties(scratch, rules, member, tie, demand)
    At = named(ties.At.symbol, np.where(demand.exceeds_threshold, ties.At.value, 0), AREA)
    spacing = named("s", member.hoops.spacing, LENGTH)
    return TorsionWithShear(demand.exceeds_threshold, At, spacing, work_torsion_stress(scratch, rules, demand, ties))


def work_torsion_stress(calc: Calc, rules: Rules, demand: TorsionDemand, ties: TorsionTies) -> Named:
    """22.7.7.1(a): the shear stress from torsion is Tu ph/(1.7 Aoh²)."""
    formula = demand.Tu * ties.ph / (1.7 * ties.Aoh**2)
    return calc.step(labels.TORSIONAL_SHEAR_STRESS, "v_t", formula, rules.ref.torsion_section)
