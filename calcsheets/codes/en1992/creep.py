"""Clause 5.8.4 and Annex B: the final creep coefficient, and the effective creep ratio of each combination."""

from dataclasses import dataclass, replace

import numpy as np

from calcsheets.calc.expr import PI, Expr, Named, cube_root, greatest, named, sqrt
from calcsheets.calc.positions import BOTTOM, TOP
from calcsheets.calc.record import Calc
from calcsheets.codes.en1992.combinations import QuasiPermanentActions, quasi_permanent_actions
from calcsheets.codes.en1992.member import Member, mean_strength
from calcsheets.codes.en1992.wording import errors, labels, sentences
from calcsheets.codes.en1992.wording.symbols import with_axis
from calcsheets.errors import FieldError
from calcsheets.model.loads import Loads
from calcsheets.model.outlines import Circle, Outline
from calcsheets.model.polygon_section import PolygonSection
from calcsheets.steps.loads.combinations import Combinations
from calcsheets.steps.section.properties import width_and_depth
from calcsheets.units import FORCE, LENGTH, MM, MOMENT, MPA

_DEFAULT_HUMIDITY = 0.5
_DEFAULT_AGE_AT_LOADING = 28  # days
_FINAL_COEFFICIENT = "φ(∞,t_0)"


@dataclass(frozen=True)
class Creep:
    """`coefficient` is φ(∞,t0) or, where the other fields are None, the φef about both axes."""

    coefficient: Named
    sustained_ratio: Named | None = None  # stands for M0Eqp/M0Ed where the loads are already factored
    quasi_permanent: QuasiPermanentActions | None = None
    NEqp: Named | None = None

    def work_common_steps(self, calc: Calc) -> "Creep":
        """Clause 5.8.4(2): record what is the same about both axes, which is NEqp or else φef itself."""
        if self.sustained_ratio is not None:
            formula = self.coefficient * calc.given(labels.QUASI_PERMANENT_RATIO, self.sustained_ratio)
            return Creep(calc.step(labels.EFFECTIVE_CREEP_RATIO, "φ_ef", formula, "(5.19)"))
        if self.quasi_permanent is not None:
            formula = self.quasi_permanent.combine("N_{}k", self.quasi_permanent.cases.P, FORCE)
            return replace(self, NEqp=calc.step(labels.QUASI_PERMANENT_AXIAL_FORCE, "N_Eqp", formula, "5.8.4(2)"))
        return self

    def work_effective_ratio(self, calc: Calc, axis: str, ei: Named, M02: Named) -> Named:
        """Clause 5.8.4(2), Eq. (5.19): φef = φ(∞,t0) M0Eqp/M0Ed, with M0Ed taken as M02."""
        phi_ef = self.coefficient
        if self.quasi_permanent is not None and self.NEqp is not None:
            M0Eqp = _work_quasi_permanent_moment(calc, self.quasi_permanent, axis, ei, self.NEqp)
            formula = self.coefficient * (M0Eqp / M02)
            phi_ef = calc.step(labels.EFFECTIVE_CREEP_RATIO, with_axis("φ_ef", axis), formula, "(5.19)")
        calc.publish(f"phi_ef_{axis}", phi_ef)
        return phi_ef


def _work_quasi_permanent_moment(calc: Calc, actions: QuasiPermanentActions, axis: str, ei: Named, N: Named) -> Named:
    """Clause 5.8.4(2): M0Eqp = max(|MEqp,top|, |MEqp,bot|) + NEqp ei, where a tensile NEqp is taken as zero."""
    formula = greatest(N, 0) * ei if np.any(N.value < 0) else N * ei
    end_moments = [
        abs(actions.combine(f"M_{{}}k,{end[:3]}", by_case, MOMENT))
        for end, by_case in zip((TOP, BOTTOM), actions.cases.moments(axis), strict=True)
        if (by_case * actions.factors.T).any()
    ]
    if end_moments:
        larger = greatest(*end_moments) if len(end_moments) > 1 else end_moments[0]
        formula = larger + formula
    return calc.step(labels.QUASI_PERMANENT_MOMENT, with_axis("M_0Eqp", axis), formula, "5.8.4(2)")


def work_creep(calc: Calc, member: Member, combinations: Combinations | None, loads: Loads) -> Creep:
    """Clauses 3.1.4 and 5.8.4: take φef or φ(∞,t0) from the sheet, or else calculate φ(∞,t0) in the appendix."""
    given = member.column.options.get("creep", {})
    if len(given) > 1 and given.keys() & {"final", "effective"}:
        raise FieldError("creep", errors.CONFLICTING_CREEP)
    calc.part("creep", sentences.CREEP, in_appendix=not given.keys() & {"final", "effective"})
    if "effective" in given:
        calc.ignore(sentences.CREEP_RATIO_IS_SPECIFIED, "sustained")
        return Creep(calc.given(labels.SPECIFIED_CREEP_RATIO, named("φ_ef", given["effective"])))
    if "final" in given:
        final = calc.given(labels.SPECIFIED_CREEP_COEFFICIENT, named(_FINAL_COEFFICIENT, given["final"]), key="creep")
    else:
        final = _work_final_coefficient(calc, member, given.get("humidity"), given.get("days"))
    if combinations is not None:
        return Creep(final, quasi_permanent=quasi_permanent_actions(calc, combinations, member.ndp))
    calc.assume(sentences.QUASI_PERMANENT_RATIO)
    ratio = np.divide(loads.P_sustained, loads.P, out=np.ones(len(loads)), where=loads.P != 0)
    return Creep(final, sustained_ratio=named("(M_0Eqp/M_0Ed)", ratio))


def _work_final_coefficient(calc: Calc, member: Member, humidity: float | None, days: float | None) -> Named:
    """Annex B.1, Eq. (B.2): φ(∞,t0) = φRH β(fcm) β(t0), for cement of class N.

    Eq. (B.3):  φRH = [1 + α1 (1 − RH)/(0.1 h0^(1/3))] α2, with RH as a fraction
    Eq. (B.4):  β(fcm) = 16.8/√fcm
    Eq. (B.5):  β(t0) = 1/(0.1 + t0^0.2)
    Eq. (B.6):  h0 = 2 Ac/u
    Eq. (B.8c): α1 = (35/fcm)^0.7 and α2 = (35/fcm)^0.2. Both are 1 where fcm ≤ 35 MPa.
    """
    RH = named("RH", humidity or _DEFAULT_HUMIDITY)
    t0 = named("t_0", days or _DEFAULT_AGE_AT_LOADING)
    h0 = calc.step(labels.NOTIONAL_SIZE, "h_0", 2 * member.Ac / _perimeter(member.column.section), "(B.6)")
    fcm = calc.step(
        labels.MEAN_COMPRESSIVE_STRENGTH, "f_cm", mean_strength(member.materials.fck), "Table 3.1"
    ).number_in(MPA)
    drying = (1 - RH) / (0.1 * cube_root(h0.number_in(MM)))
    if (fcm > 35).holds:
        alpha_1 = (35 / fcm) ** 0.7
        alpha_2 = (35 / fcm) ** 0.2
        formula = (1 + drying * alpha_1) * alpha_2
        ref = "(B.3b)"
    else:
        formula = 1 + drying
        ref = "(B.3a)"
    phi_RH = calc.step(labels.HUMIDITY_FACTOR, "φ_RH", formula, ref)
    beta_fcm = 16.8 / sqrt(fcm)
    beta_t0 = 1 / (0.1 + t0**0.2)
    formula = phi_RH * beta_fcm * beta_t0
    final = calc.step(labels.FINAL_CREEP_COEFFICIENT, _FINAL_COEFFICIENT, formula, "(B.2)", key="creep")
    calc.assume(
        sentences.CREEP_CONDITIONS.format(
            humidity_is=sentences.IS_ASSUMED if humidity is None else sentences.IS,
            humidity=RH.value,
            age_is=sentences.IS_ASSUMED if days is None else sentences.IS,
            days=t0.value,
            coefficient=calc.text(final),
        )
    )
    return final


def _perimeter(outline: Outline) -> Expr:
    """Return u of Eq. (B.6), with every face exposed to drying."""
    if isinstance(outline, PolygonSection):
        return named("u", outline.region.length, LENGTH)
    b, h = width_and_depth(outline, "x")
    return PI * h if isinstance(outline, Circle) else 2 * (b + h)
