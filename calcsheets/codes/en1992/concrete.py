"""Clause 3.1.7: the parabola-rectangle diagram of concrete, whose strains and exponent change above C50/60."""

from dataclasses import dataclass

from calcsheets.calc.expr import Expr, Named, greatest, least, power
from calcsheets.calc.record import Calc
from calcsheets.calc.wording import Sentence
from calcsheets.codes.en1992.wording import labels, sentences
from calcsheets.mechanics.laws import ParabolaRectangle
from calcsheets.steps.strength.parabola import ParabolaModel
from calcsheets.units import MPA


@dataclass(frozen=True)
class Curve:
    fcd: Named
    eps_c2: Named  # the strain at which the stress reaches fcd
    eps_cu2: Named  # the ultimate strain
    n: Named

    @property
    def law(self) -> ParabolaRectangle:
        return ParabolaRectangle(self.fcd.value, self.eps_c2.value, self.eps_cu2.value, self.n.value)


def work_curve(calc: Calc, fck: Named, fcd: Named) -> Curve:
    """Table 3.1: up to C50/60, εc2 = 2.0‰, εcu2 = 3.5‰ and n = 2.

    Above it, with t = ((90 − fck)/100)⁴:
    εc2 = 2.0 + 0.085 (fck − 50)^0.53 ‰, εcu2 = 2.6 + 35 t ‰ and n = 1.4 + 23.4 t.
    """
    ref = "Table 3.1"
    strength = fck.number_in(MPA)
    if (strength > 50).holds:
        t = calc.step(labels.HIGH_STRENGTH_TERM, "t_h", ((90 - strength) / 100) ** 4, ref)
        eps_cu2 = calc.step(labels.ULTIMATE_STRAIN, "ε_cu2", (2.6 + 35 * t) / 1000, ref)
        # At C90/105 the formula puts the peak just beyond the ultimate strain.
        formula = least((2 + 0.085 * (strength - 50) ** 0.53) / 1000, eps_cu2)
        eps_c2 = calc.step(labels.STRAIN_AT_MAXIMUM_STRESS, "ε_c2", formula, ref)
        n = calc.step(labels.PARABOLA_EXPONENT, "n_c", 1.4 + 23.4 * t, ref)
    else:
        eps_cu2 = calc.step(labels.ULTIMATE_STRAIN, "ε_cu2", 0.0035, ref)
        eps_c2 = calc.step(labels.STRAIN_AT_MAXIMUM_STRESS, "ε_c2", 0.002, ref)
        n = calc.step(labels.PARABOLA_EXPONENT, "n_c", 2, ref)
    return Curve(fcd, eps_c2, eps_cu2, n)


@dataclass(frozen=True, kw_only=True)
class CurveModel(ParabolaModel):
    """This model prints the force in the concrete for any strains and exponent of Table 3.1."""

    curve: Curve

    def _strain(self, d: Named, c: Named, depth: Named, *, is_cracked: bool) -> Expr:
        """Clause 6.1(5) and (6), Fig. 6.1: return the strain at depth d, for a neutral axis at depth c.

        The strain is εcu2 at the face or, if the whole section is compressed, εc2 at a depth of (1 − εc2/εcu2) h.
        """
        eps_c2 = self.curve.eps_c2
        eps_cu2 = self.curve.eps_cu2
        if is_cracked:
            return eps_cu2 * (c - d) / c
        return eps_c2 * (c - d) / (c - (1 - eps_c2 / eps_cu2) * depth)

    def _over_rectangle(
        self, calc: Calc, width: Named, depth: Named, c: Named, *, is_cracked: bool
    ) -> tuple[Expr, Expr]:
        """Clause 3.1.7(1): integrate Eq. (3.17) and (3.18) over a rectangle, and return the force and its depth.

        With r = εc2/εcu2, a cracked section has Fc = αR fcd b x, where αR = 1 − r/(n + 1).
        Otherwise Fc = fcd b h (1 − r g/(n + 1)), where the stress at the far face is (1 − g) fcd.
        """
        n = self.curve.n
        r = calc.step(labels.STRAIN_RATIO, "r_c", self.curve.eps_c2 / self.curve.eps_cu2, self.ref)
        if is_cracked:
            alpha_R = calc.step(labels.MEAN_STRESS_FACTOR, "α_R", 1 - r / (n + 1), self.ref)
            force = alpha_R * self.stress * width * c
            return force, c * (1 - (0.5 - r**2 / ((n + 1) * (n + 2))) / alpha_R)
        g = calc.step(labels.STRESS_REDUCTION, "g", power(r * depth / (c - (1 - r) * depth), n), self.ref)
        g_m = calc.step(labels.MEAN_STRESS_REDUCTION, "g_m", r * g / (n + 1), self.ref)
        force = self.stress * width * depth * (1 - g_m)
        return force, depth * ((0.5 - g_m * (1 - r / (n + 2))) / (1 - g_m))

    def _law_in_words(self) -> Sentence:
        return sentences.PARABOLA

    def _stress_at(self, strain: Expr) -> Expr:
        """Clause 3.1.7(1), Eq. (3.17) and (3.18): σc = fcd [1 − (1 − εc/εc2)^n], and fcd beyond εc2."""
        return self.stress * (1 - power(1 - least(greatest(strain / self.curve.eps_c2, 0), 1), self.curve.n))
