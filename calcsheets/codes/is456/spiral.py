"""Clause 39.4: a helix adds 5% to the axial strength if its volume and pitch conform. Otherwise it counts as a tie."""

from calcsheets.calc.expr import PI, Named, greatest, least, literal, named
from calcsheets.calc.record import Calc
from calcsheets.codes.is456.member import Member
from calcsheets.codes.is456.wording import detailing, labels, sentences
from calcsheets.units import AREA, LENGTH, MM, MPA

HELIX_FACTOR = 1.05  # 39.4
_EVEN_SPACING_TOLERANCE = 1.05  # largest gap between bars over the smallest; the code gives no tolerance


def work_helix(calc: Calc, member: Member) -> bool:
    """Clauses 39.4.1, 26.5.3.1(f) and 26.5.3.2(d): return whether the helix earns the increase of clause 39.4.

    The bars are evenly spaced, ρh ≥ ρh,min, and max(25 mm, 3 dtie) ≤ pitch ≤ min(75 mm, Dc/6).
    """
    tie = named("d_tie", member.hoops.size.diameter, LENGTH)
    pitch = member.pitch
    Dc = _work_core_diameter(calc, member, tie)
    needed, provided = _work_volume_ratios(calc, member, Dc, tie, pitch)
    gaps = member.cage.perimeter_spacings()
    are_even = named("s_b,max", max(gaps), LENGTH) <= _EVEN_SPACING_TOLERANCE * named("s_b,min", min(gaps), LENGTH)
    minimum = greatest(literal(25, MM), 3 * tie)
    maximum = least(literal(75, MM), Dc / 6)
    conditions = (
        (labels.EQUAL_SPACING_OF_BARS, are_even, "26.5.3.1(f)"),
        (labels.VOLUME_OF_HELICAL_REINFORCEMENT, provided >= needed, "39.4.1"),
        (labels.MINIMUM_PITCH_OF_HELIX, pitch >= minimum, "26.5.3.2(d)"),
        (labels.MAXIMUM_PITCH_OF_HELIX, pitch <= maximum, "26.5.3.2(d)"),
    )
    outcomes = sentences.SATISFIED, sentences.NOT_SATISFIED
    met = [calc.decide(label, condition, *outcomes, ref) for label, condition, ref in conditions]
    if all(met):
        calc.assume(detailing.HELIX_INCREASE)
        # These conditions are not checks, so the first page would otherwise show only the wider pitch of a tie.
        limits = {"minimum": minimum, "maximum": maximum, "needed": needed, "provided": provided}
        in_words = detailing.HELIX_CONDITIONS.format(**{name: calc.text(each) for name, each in limits.items()})
        calc.describe("Increase for helix", calc.say(in_words))
    else:
        calc.warn(detailing.HELIX_AS_TIES)
    return all(met)


def _work_core_diameter(calc: Calc, member: Member, tie: Named) -> Named:
    """Clause 39.4.1: the core is measured to the outside of the helix, so Dc = Dbars + db + 2 dtie."""
    cage = member.cage
    outermost = int(cage.reaches.argmax())
    db = named("d_b", cage.diameters[outermost], LENGTH)
    bar_circle = named("D_bars", 2 * cage.reaches[outermost] - db.value, LENGTH)
    bar_circle = calc.given(labels.BAR_CIRCLE_DIAMETER, bar_circle)
    return calc.step(labels.CORE_DIAMETER, "D_c", bar_circle + db + 2 * tie, "39.4.1")


def _work_volume_ratios(calc: Calc, member: Member, Dc: Named, tie: Named, pitch: Named) -> tuple[Named, Named]:
    """Clause 39.4.1: return ρh,min = 0.36 (Ag/Acore − 1) fck/fy, with fy ≤ 415 MPa, and the ratio provided.

    The volume of the helix over that of the core is ρh = 4 Atie (Dc − dtie)/(Dc² s).
    """
    materials = member.materials
    core = calc.step(labels.AREA_OF_THE_CORE, "A_core", PI * Dc**2 / 4)
    formula = 0.36 * (member.Ag / core - 1) * (materials.fck / least(materials.fyt, literal(415, MPA)))
    needed = calc.step(labels.MINIMUM_VOLUME_RATIO, "ρ_h,min", formula, "39.4.1", key="rho_s_min")
    formula = 4 * named("A_tie", member.hoops.size.area, AREA) * (Dc - tie) / (Dc**2 * pitch)
    provided = calc.step(labels.VOLUME_RATIO_PROVIDED, "ρ_h", formula, key="rho_s")
    return needed, provided
