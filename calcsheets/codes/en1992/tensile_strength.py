"""Clause 3.1.6(2): the design tensile strength of concrete, for bond and torsion."""

from calcsheets.calc.expr import Expr, Named, least, literal, of_number, power
from calcsheets.calc.labels import Label
from calcsheets.calc.record import Calc, Step
from calcsheets.codes.en1992.member import Member
from calcsheets.codes.en1992.wording import labels
from calcsheets.units import MPA


def work_tensile_strength(calc: Calc, member: Member, label: Label) -> Named:
    """Clause 3.1.6(2), Eq. (3.16): fctd = αct fctk,0.05/γc, where fctk,0.05 = 0.7 fctm.

    By Table 3.1, fctm = 0.30 fck^(2/3) up to C50/60, and 2.12 ln(1 + fcm/10) above it.
    No gain is taken beyond C60/75. Clause 8.4.2(2) sets that limit for bond, and torsion uses it too.
    If torsion has already printed fctd, that step is returned.
    """
    for part in calc.parts:
        for item, _ in part.items:
            if isinstance(item, Step) and item.label.id == labels.DESIGN_TENSILE_STRENGTH.id:
                return item.result
    ndp = member.ndp
    fck = member.materials.fck.number_in(MPA)
    formula: Expr = 0.3 * power(fck, literal(2) / 3)
    if (fck > 50).holds:
        formula = 2.12 * of_number("ln")(1 + (least(fck, 60) + 8) / 10)
    fctm = calc.step(label, "f_ctm", formula.taken_as(MPA), "Table 3.1")
    formula = ndp["alpha_ct"] * (0.7 * fctm) / ndp["gamma_c"]
    return calc.step(labels.DESIGN_TENSILE_STRENGTH, "f_ctd", formula, "(3.16)")
