"""Spirals (25.7.3). A column whose spiral does not conform has the φ and the Pn,max of a tied column."""

from calcsheets.calc.expr import PI, Condition, Named, capped, greatest, named
from calcsheets.calc.labels import Label
from calcsheets.calc.record import Calc
from calcsheets.calc.wording import Sentence
from calcsheets.codes.aci318.edition_data.rules import Rules
from calcsheets.codes.aci318.longitudinal_bars import aggregate_gap
from calcsheets.codes.aci318.member import Member
from calcsheets.codes.aci318.wording import labels
from calcsheets.codes.aci318.wording.sentences import detailing as sentences
from calcsheets.model.column import Topic
from calcsheets.units import AREA, LENGTH


def check_spiral(calc: Calc, rules: Rules, member: Member) -> bool:
    """25.7.3: check the size, the clear spacing and the volumetric ratio. Return whether the spiral conforms.

    25.7.3.2: the bar's diameter is at least 3/8 in.
    25.7.3.1: max(1 in., (4/3) dagg) ≤ s − dsp ≤ 3 in.
    25.7.3.3: ρs ≥ ρs,min.
    """
    ref = rules.ref
    constants = rules.constants
    results = []

    def require(title: Label, condition: Condition, clause: str, reason: Sentence) -> None:
        """Record one requirement of 25.7.3. If detailing is skipped it cannot fail, but it still decides φ."""
        if Topic.DETAILING in member.column.skip:
            calc.decide(title, condition, sentences.SPIRAL_CONFORMS, sentences.SPIRAL_DOES_NOT_CONFORM, clause)
        else:
            calc.check("spiral", title, condition, clause, reason)
        results.append(bool(condition.holds))

    dsp = named("d_sp", member.hoops.size.diameter, LENGTH)
    pitch = named("s", member.hoops.spacing, LENGTH)
    d_min = named("d_min", constants.minimum_tie_sizes[0].diameter, LENGTH)
    require(labels.MINIMUM_SPIRAL_DIAMETER, dsp >= d_min, ref.spiral_size, sentences.SPIRAL_BAR_TOO_SMALL)

    gap = calc.step(labels.SPIRAL_CLEAR_SPACING, "s_clear,sp", pitch - dsp)
    minimum = greatest(constants.minimum_spiral_gap, aggregate_gap(member.materials.aggregate))
    require(labels.MINIMUM_SPIRAL_SPACING, gap >= minimum, ref.spiral_gap, sentences.SPIRAL_TOO_CLOSE)
    reason = sentences.SPIRAL_TOO_WIDE
    require(labels.MAXIMUM_SPIRAL_SPACING, gap <= constants.maximum_spiral_gap, ref.spiral_gap, reason)

    required, provided = _work_spiral_ratios(calc, rules, member, dsp, pitch)
    require(labels.MINIMUM_SPIRAL_RATIO, provided >= required, ref.spiral_ratio, sentences.SPIRAL_RATIO_TOO_LOW)
    if not all(results):
        calc.warn(sentences.DESIGNED_AS_TIED)
    return all(results)


def _work_spiral_ratios(calc: Calc, rules: Rules, member: Member, dsp: Named, pitch: Named) -> tuple[Named, Named]:
    """25.7.3.3: return ρs,min = 0.45 (Ag/Ach − 1) f′c/fyt, and the ratio provided, ρs = 4 Asp (Dc − dsp)/(Dc² s).

    fyt is at most 100 ksi, or 60 ksi up to ACI 318-02.
    """
    cage = member.cage
    outermost_bar = int(cage.reaches.argmax())
    db = named("d_b", cage.diameters[outermost_bar], LENGTH)
    bar_circle = named("D_bars", 2 * cage.reaches[outermost_bar] - db.value, LENGTH)
    Dc = calc.step(labels.CORE_DIAMETER, "D_c", bar_circle + db + 2 * dsp)
    Ach = calc.step(labels.CORE_AREA, "A_ch", PI * Dc**2 / 4)
    fyt = capped(member.materials.fyt, rules.max_spiral_fyt)
    formula = 0.45 * (member.Ag / Ach - 1) * (member.materials.fc / fyt)
    required = calc.step(labels.SPIRAL_RATIO_REQUIRED, "ρ_s,min", formula, rules.ref.spiral_ratio)
    formula = 4 * named("A_sp", member.hoops.size.area, AREA) * (Dc - dsp) / (Dc**2 * pitch)
    return required, calc.step(labels.SPIRAL_RATIO_PROVIDED, "ρ_s", formula, key="rho_s")
