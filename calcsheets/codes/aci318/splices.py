"""Development lengths (25.4) and lap splices (25.5 and 10.7.5)."""

import math
from dataclasses import dataclass, replace

import numpy as np

from calcsheets.calc.expr import Expr, Named, cases, greatest, least, literal, named
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.edition_data.rules import Rules
from calcsheets.codes.aci318.materials import ALL_LIGHTWEIGHT_FACTOR, is_lightweight, limited_root_fc
from calcsheets.codes.aci318.member import Member
from calcsheets.codes.aci318.wording import labels
from calcsheets.codes.aci318.wording.sentences import splices as sentences
from calcsheets.mechanics.shapes import Array
from calcsheets.model.bars import BarSize
from calcsheets.model.cage import Cage
from calcsheets.steps.detailing.splices import check_lap, state_couplers
from calcsheets.steps.section.properties import width_and_depth
from calcsheets.units import AREA, LENGTH, MPA

# The length of a tension lap splice, over ℓd (Table 25.5.2.1)
CLASS_A = 1.0
CLASS_B = 1.3

# The factors on a compression lap splice within transverse reinforcement (10.7.5.2.1)
SPIRAL_LAP_FACTOR = 0.75
TIED_LAP_FACTOR = 0.83

MAXIMUM_CONFINEMENT = 2.5  # (cb + Ktr)/db (25.4.2.4)
SMALL_BAR_FACTOR = 0.8  # ψs, for #6 and smaller (Table 25.4.2.5)
GRADE_80_FACTOR = 1.15  # ψg
GRADE_100_FACTOR = 1.3


@dataclass(frozen=True)
class _Bar:
    """The largest bar, which needs the longest lap. `fy` and `root` are pure numbers, as the formulas are empirical."""

    size: BarSize
    db: Named
    fy: Expr
    root: Expr  # λ √f′c
    bundle_factor: Named | None

    def with_bundle_factor(self, length: Expr) -> Expr:
        """25.6.1: return the length, increased if the bar is in a bundle of three or four."""
        return length if self.bundle_factor is None else self.bundle_factor * length


@dataclass(frozen=True)
class _Development:
    """The development length in tension."""

    ld: Named
    for_laps: Named  # ℓd before its 12 in. minimum is applied
    Ktr: Named | None  # None where it is taken as zero


@dataclass(frozen=True)
class Splices:
    """The results that the splice checks of a special moment frame need."""

    ld: Named
    Ktr: Named | None  # None where it is taken as zero
    lap: Named | None = None  # the length needed; None where the bars are not lapped
    load: int | None = None  # the load with the greatest tensile strain


def work_splices(calc: Calc, rules: Rules, member: Member, tensile_strain: Array | None, *, confined: bool) -> Splices:
    """Calculate the development and lap splice lengths, and check the lap (10.7.5.2) and the ties along it.

    If the sheet gives couplers, the mechanical splices of 25.5.7 replace the lap.

    `tensile_strain` is NaN for a load that buckles. It is None in a special moment frame, whose bars yield in tension
    and so need a Class B splice.
    """
    ref = rules.ref
    constants = rules.constants
    laps = member.column.laps
    calc.assume(sentences.UNCOATED_VERTICAL_BARS)
    includes_Ktr = tensile_strain is None
    if tensile_strain is not None and _lap_needs_Ktr(calc, rules, member, tensile_strain):
        calc.assume(sentences.KTR_IS_CALCULATED)
        includes_Ktr = True
    bar = _largest_bar(calc, rules, member)
    development = _tension_development(calc, rules, member, bar, includes_Ktr=includes_Ktr)
    _work_compression_development(calc, rules, bar)

    splices = Splices(development.ld, development.Ktr)
    if laps.couplers:
        state_couplers(calc, laps, ref.mechanical_splices)
    elif (bar.db > constants.largest_lapped_bar).holds:
        _refuse_laps(calc, rules, member, bar)
    else:
        load = _load_with_maximum_tension(tensile_strain)
        compression = _compression_lap(calc, rules, member, bar, confined)
        factor: float | None = CLASS_B
        if tensile_strain is not None:
            factor = _tension_lap_factor(calc, rules, member, tensile_strain, load)
        lap = _check_lap(calc, rules, member, compression, development.for_laps, factor)
        splices = replace(splices, lap=lap, load=load)
    # With couplers, the bars might be neither lapped nor developed within this column, so this is only a warning.
    check_ties_along_laps(calc, rules, member, is_required=not laps.couplers, shows_plane=not includes_Ktr)
    return splices


def _work_compression_development(calc: Calc, rules: Rules, bar: _Bar) -> None:
    """25.4.9: ℓdc = max(0.02 fy/(λ √f′c), 0.0003 fy) db ≥ 8 in. The confinement factor ψr is taken as 1."""
    by_concrete, by_steel = rules.constants.compression_development
    formula = bar.with_bundle_factor(greatest(by_concrete * bar.fy / bar.root, by_steel * bar.fy) * bar.db)
    formula = greatest(formula, rules.constants.minimum_compression_development)
    calc.step(labels.COMPRESSION_DEVELOPMENT_LENGTH, "ℓ_dc", formula, rules.ref.compression_development, key="ldc")


def _load_with_maximum_tension(tensile_strain: Array | None) -> int | None:
    """Return the index of the load with the maximum tensile strain, or None if no strain is known."""
    if tensile_strain is None or np.isnan(tensile_strain).all():
        return None
    return int(np.nanargmax(tensile_strain))


def _lap_needs_Ktr(calc: Calc, rules: Rules, member: Member, tensile_strain: Array) -> bool:
    """25.4.2.4 permits Ktr = 0 as a simplification. Return whether the given lap would fail with it."""
    given = member.column.laps.length
    if given is None or member.cage.inner_bars:  # no tie is known to confine an inner bar
        return False
    trial = calc.scratch()
    bar = _largest_bar(trial, rules, member)
    if (bar.db > rules.constants.largest_lapped_bar).holds:
        return False
    factor = _tension_lap_factor(trial, rules, member, tensile_strain, _load_with_maximum_tension(tensile_strain))
    ld = _tension_development(trial, rules, member, bar, includes_Ktr=False).for_laps
    return factor is not None and bool((named("ℓ_lap", given, LENGTH) < factor * ld).holds)


def _refuse_laps(calc: Calc, rules: Rules, member: Member, bar: _Bar) -> None:
    """25.5.1.1: bars larger than #11 may not be lap spliced."""
    ref = rules.ref.largest_lap
    name = bar.size.bar_name
    if member.column.laps.length is not None:
        reason = sentences.BARS_TOO_LARGE_TO_LAP.format(size=name)
        calc.check("splices", labels.MAXIMUM_LAPPED_BAR_SIZE, bar.db <= rules.constants.largest_lapped_bar, ref, reason)
    calc.exclude("mechanical splices", sentences.MECHANICAL_SPLICES_OF_LARGE_BARS.format(size=name))
    calc.describe("Laps", calc.say(sentences.LAPS_NOT_PERMITTED.format(size=name, ref=ref)))


def _check_lap(
    calc: Calc, rules: Rules, member: Member, compression: Named, ld: Named, tension_factor: float | None
) -> Named:
    """10.7.5.2: the lap is at least ℓsc, and also at least ℓst if any load puts a bar in tension.

    10.7.5.2.2: ℓst = 1.0 ℓd for Class A or 1.3 ℓd for Class B, and at least 12 in.
    """
    lap = compression
    kind = "compression"
    clause = rules.ref.compression_lap
    if tension_factor is not None:
        kind = "Class A" if tension_factor == CLASS_A else "Class B"
        formula = greatest(tension_factor * ld, rules.constants.minimum_development)
        tension = calc.step(
            labels.TENSION_LAP_LENGTH.format(kind=kind), "ℓ_st", formula, rules.ref.tension_lap, key="lap_tension"
        )
        lap = calc.step(labels.REQUIRED_LAP_LENGTH, "ℓ_s", greatest(compression, tension))
        if (tension >= compression).holds:
            clause = rules.ref.tension_lap
    check_lap(calc, member.column.laps, lap, kind, clause)
    return lap


def _largest_bar(calc: Calc, rules: Rules, member: Member) -> _Bar:
    """Return the largest bar, with the factors that apply to all of its lengths.

    25.6.1: a length increases by 20% in a bundle of three bars, and by 33% in a bundle of four.

    Table 25.4.2.5: λ = 0.75 for any lightweight concrete.
    """
    sizes = member.cage.sizes
    constants = rules.constants
    size = max(sizes, key=lambda each: each.bar_diameter)
    bundle = max(each.bundle for each in sizes)
    bundle_factor = None
    if bundle > 2:
        title = labels.BUNDLE_FACTOR.format(bundle=bundle)
        factor = 1.2 if bundle == 3 else 1.33
        bundle_factor = calc.step(title, "k_bundle", factor, rules.ref.bundle_development)
    if bundle > 1:
        calc.exclude("laps in bundles", sentences.SPLICES_WITHIN_A_BUNDLE)
    root = limited_root_fc(rules, member.materials.fc)
    if is_lightweight(rules, member.column.concrete):
        lambda_d = calc.step(labels.LIGHTWEIGHT_FACTOR, "λ_d", ALL_LIGHTWEIGHT_FACTOR, rules.ref.development_factors)
        root = lambda_d * root
    db = named("d_b", size.bar_diameter, LENGTH)
    return _Bar(size, db, member.materials.fy.number_in(constants.stress), root, bundle_factor)


def _tension_development(calc: Calc, rules: Rules, member: Member, bar: _Bar, *, includes_Ktr: bool) -> _Development:
    """25.4.2.1, 25.4.2.4: ℓd = (3/40) fy ψs ψg db/[λ √f′c (cb + Ktr)/db] ≥ 12 in., with (cb + Ktr)/db ≤ 2.5.

    cb is the lesser of the distance from a bar's center to the face and half the spacing of the bars.
    ψt and ψe are 1, because the bars are vertical and uncoated.
    For a bundle, the confinement term and ψs use the diameter of one bar with the bundle's area.
    """
    ref = rules.ref.tension_development
    constants = rules.constants
    cage = member.cage
    cb: Expr = named("e_b", cage.edge_distances.min(), LENGTH)
    if len(cage.sizes) > 1:
        formula = least(cb, 0.5 * named("s_b", cage.centre_distances.min(), LENGTH))
        cb = calc.step(labels.COVER_OR_SPACING_DIMENSION, "c_b", formula, ref)
    diameter = bar.db if cage.diameters.max() == bar.db.value else named("d_bundle", cage.diameters.max(), LENGTH)
    Ktr = _work_Ktr(calc, rules, member) if includes_Ktr else None
    if Ktr is None:
        calc.assume(sentences.KTR_IS_ZERO)
    confinement = least((cb if Ktr is None else cb + Ktr) / diameter, MAXIMUM_CONFINEMENT)

    factored_fy = _with_size_and_grade_factors(calc, rules, member, bar, diameter)
    formula = bar.with_bundle_factor(constants.tension_development * (factored_fy / (bar.root * confinement)) * bar.db)
    if (formula >= constants.minimum_development).holds:
        ld = calc.step(labels.TENSION_DEVELOPMENT_LENGTH, "ℓ_d", formula, ref, key="ld")
        return _Development(ld, ld, Ktr)
    by_formula = calc.step(labels.CALCULATED_DEVELOPMENT_LENGTH, "ℓ_d,calc", formula, ref)
    formula = greatest(by_formula, constants.minimum_development)
    ld = calc.step(labels.TENSION_DEVELOPMENT_LENGTH, "ℓ_d", formula, rules.ref.minimum_development, key="ld")
    return _Development(ld, by_formula, Ktr)


def _with_size_and_grade_factors(calc: Calc, rules: Rules, member: Member, bar: _Bar, diameter: Named) -> Expr:
    """Table 25.4.2.5: return fy ψs ψg, and name the factors that the formulas omit because they are 1.

    ψs = 0.8 for #6 and smaller. From ACI 318-19, ψg = 1.15 above Grade 60 and 1.3 above Grade 80.
    """
    ref = rules.ref.development_factors
    constants = rules.constants
    factored_fy = bar.fy
    omitted = []
    if (diameter <= constants.largest_small_bar).holds:
        factored_fy = factored_fy * calc.step(labels.BAR_SIZE_FACTOR, "ψ_s", SMALL_BAR_FACTOR, ref)
    else:
        omitted.append("$ψ_s$")
    fy = member.materials.fy
    if rules.has_high_grade_laps and (fy > constants.grade_60).holds:
        formula = cases((fy <= constants.grade_80, GRADE_80_FACTOR), otherwise=GRADE_100_FACTOR)
        factored_fy = factored_fy * calc.step(labels.GRADE_FACTOR, "ψ_g", formula, ref)
    elif rules.has_high_grade_laps:
        omitted.append("$ψ_g$")
    calc.note(sentences.OMITTED_FACTORS.format(factors=" = ".join(["$ψ_t$", "$ψ_e$", *omitted])))
    return factored_fy


def _work_Ktr(calc: Calc, rules: Rules, member: Member) -> Named:
    """25.4.2.4: Ktr = 40 Atr/(s n). Up to ACI 318-05 it was Atr fyt/(1500 s n), which is less below Grade 60."""
    Atr, n = _work_splitting_plane(calc, member)
    formula = 40 * Atr / (named("s", member.hoops.spacing, LENGTH) * n)
    fyt = member.materials.fyt
    grade_60 = rules.constants.grade_60
    if rules.Ktr_depends_on_fyt and (fyt < grade_60).holds:
        formula = formula * (fyt / grade_60)
    return calc.step(labels.TRANSVERSE_REINFORCEMENT_INDEX, "K_tr", formula, rules.ref.tension_development, key="Ktr")


def _compression_lap(calc: Calc, rules: Rules, member: Member, bar: _Bar, confined: bool) -> Named:
    """25.5.5.1: ℓsc = 0.0005 fy db, or (0.0009 fy − 24) db above Grade 60, and at least 12 in.

    The length increases by one-third where f′c < 3000 psi.

    10.7.5.2.1: it is multiplied by 0.75 within a conforming spiral, or by 0.83 within enough ties, but remains at least
    12 in.
    """
    ref = rules.ref
    constants = rules.constants
    materials = member.materials
    up_to_grade_60, above_grade_60 = constants.compression_lap
    diameters = up_to_grade_60 * bar.fy if (materials.fy <= constants.grade_60).holds else above_grade_60 * bar.fy - 24
    formula = greatest(bar.with_bundle_factor(diameters * bar.db), constants.minimum_development)
    if (materials.fc < constants.weak_fc_for_laps).holds:
        formula = literal(4) / 3 * formula
    if confined:
        reduction = SPIRAL_LAP_FACTOR
        title = labels.COMPRESSION_LAP_IN_SPIRAL
    elif _has_ties_for_shorter_lap(calc, rules, member):
        reduction = TIED_LAP_FACTOR
        title = labels.COMPRESSION_LAP_IN_TIES
    else:
        return calc.step(labels.COMPRESSION_LAP_LENGTH, "ℓ_sc", formula, ref.compression_lap, key="lap_compression")
    basic = calc.step(labels.UNREDUCED_COMPRESSION_LAP, "ℓ_sc0", formula, ref.compression_lap)
    formula = greatest(reduction * basic, constants.minimum_development)
    return calc.step(title, "ℓ_sc", formula, ref.confined_lap, key="lap_compression")


def _legs_across(member: Member) -> dict[str, int]:
    """Return, for each axis, the number of tie legs parallel to it. A leg counts only if it has a bar at each end."""
    cage = member.cage
    legs = member.hoops.legs
    if legs is None or not cage.runs():
        return {"x": 2, "y": 2}
    counts = {"x": legs.parallel_to_b, "y": legs.parallel_to_h}
    for run in cage.runs():
        axis = _axis_of_legs_crossing(cage, run)
        counts[axis] = min(counts[axis], len(run))
    return counts


def _axis_of_legs_crossing(cage: Cage, run: list[int]) -> str:
    """Return the axis of the legs that are perpendicular to this face of bars, and so cross a split along it."""
    return "y" if np.ptp(cage.points[run, 0]) >= np.ptp(cage.points[run, 1]) else "x"


def _has_ties_for_shorter_lap(calc: Calc, rules: Rules, member: Member) -> bool:
    """10.7.5.2.1(a): return whether the tie legs have an area of at least 0.0015 h s in both directions."""
    s = named("s", member.hoops.spacing, LENGTH)
    area = named("A_tie", member.hoops.size.area, AREA)
    tests = {
        axis: named("n_legs", count) * area >= 0.0015 * width_and_depth(member.column.section, axis)[1] * s
        for axis, count in _legs_across(member).items()
    }
    if not member.cage.runs() or not all(test.holds for test in tests.values()):
        return False
    for axis, test in tests.items():
        calc.decide(
            labels.EFFECTIVE_TIE_AREA.format(axis=axis), test, sentences.TIES_REDUCE_THE_LAP, "", rules.ref.confined_lap
        )
    return True


def _tension_lap_factor(calc: Calc, rules: Rules, member: Member, strains: Array, load: int | None) -> float | None:
    """10.7.5.2.2: return ℓst/ℓd, or None if a compression lap is enough because no bar is in tension.

    The splice is Class A if the laps are staggered and the tensile stress is at most 0.5 fy, and otherwise Class B.

    25.5.5.1: above Grade 80, a compression lap is also at least ℓst.
    """
    ref = rules.ref.tension_lap
    materials = member.materials
    staggered = member.column.laps.staggered
    calc.assume(sentences.BAR_STRESS_FOR_SPLICES)
    if load is None or np.isnan(strains).any():
        calc.note(sentences.BAR_STRESS_UNKNOWN)
        return CLASS_B
    with calc.only(np.arange(len(strains)) == load):
        formula: Expr = materials.fy  # in pure tension the strain has no bound
        if strains[load] < 1:
            formula = materials.bar_stress(calc.given(labels.MAXIMUM_TENSILE_STRAIN, named("ε_t,max", strains[load])))
        stress = calc.step(labels.MAXIMUM_TENSILE_STRESS, "f_s,max", formula, rules.ref.steel_stress, key="bar_tension")
        in_tension = calc.decide(
            labels.TYPE_OF_LAP_SPLICE,
            stress > 0,
            sentences.TENSION_LAP_REQUIRED,
            sentences.ALL_BARS_IN_COMPRESSION,
            ref if strains[load] > 0 else rules.ref.confined_lap,
        )
        if not in_tension and (materials.fy <= rules.constants.grade_80).holds:
            return None
        if not in_tension:
            calc.note(sentences.HIGH_GRADE_COMPRESSION_LAP)
        if not staggered:
            calc.assume(sentences.SPLICED_AT_ONE_LOCATION)
            return CLASS_B
        calc.assume(sentences.STAGGERED_SPLICES)
        is_class_A = calc.decide(
            labels.CLASS_OF_LAP_SPLICE,
            stress <= 0.5 * materials.fy,
            sentences.CLASS_A_SPLICE,
            sentences.CLASS_B_SPLICE,
            ref,
        )
        return CLASS_A if is_class_A else CLASS_B


def _work_splitting_plane(calc: Calc, member: Member) -> tuple[Named, Named]:
    """25.4.2.4: return Atr and n for the plane of splitting that has the fewest tie legs for each bar.

    Bars on a circle split across a diameter, so two legs serve half the bars.
    """
    cage = member.cage
    legs = _legs_across(member)
    planes = [
        (legs[_axis_of_legs_crossing(cage, run)], sum(cage.sizes[bar].bundle for bar in run)) for run in cage.runs()
    ]
    if not planes:
        planes = [(2, math.ceil(sum(size.bundle for size in cage.sizes) / 2))]
    leg_count, bar_count = min(planes, key=lambda plane: plane[0] / plane[1])
    formula = named("n_legs", leg_count) * named("A_tie", member.hoops.size.area, AREA)
    Atr = calc.step(labels.AREA_ACROSS_SPLITTING_PLANE, "A_tr", formula)
    return Atr, calc.given(labels.BARS_ALONG_SPLITTING_PLANE, named("n", bar_count))


def check_ties_along_laps(
    calc: Calc, rules: Rules, member: Member, *, is_required: bool, shows_plane: bool = True
) -> None:
    """10.7.1.3: from Grade 80 (550), Ktr ≥ 0.5 db along development and lap lengths, so s ≤ 40 Atr/(0.5 db n).

    `shows_plane` is false if Atr and n have already been printed.
    """
    if not rules.has_high_grade_laps or (member.materials.fy < literal(550, MPA)).holds:
        return
    db = named("d_b", max(size.bar_diameter for size in member.cage.sizes), LENGTH)
    ref = rules.ref.lap_confinement
    Atr, n = _work_splitting_plane(calc if shows_plane else calc.scratch(), member)
    s_max = calc.step(labels.SPACING_LIMIT_FOR_KTR, "s_lap", 40 * Atr / (n * 0.5 * db), ref)
    within = named("s", member.hoops.spacing, LENGTH) <= s_max
    if is_required:
        reason = sentences.KTR_TOO_LOW.format(spacing=calc.text(s_max))
        calc.check("splices", labels.MAXIMUM_SPACING_ALONG_LAPS, within, ref, reason)
    elif not within.holds:
        calc.warn(sentences.KTR_WHERE_DEVELOPED.format(spacing=calc.text(s_max), ref=ref))
