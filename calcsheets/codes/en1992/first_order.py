"""Clauses 5.2(7), 5.8.3.1 and 5.8.8.2: the first order moments, and the other inputs of the slenderness limit.

In a symbol, a prime marks a moment without the imperfection.
"""

from dataclasses import dataclass

from calcsheets.calc.expr import Expr, Named, greatest, least, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.codes.en1992.creep import Creep
from calcsheets.codes.en1992.effective_length import Length
from calcsheets.codes.en1992.member import Member, concrete_modulus
from calcsheets.codes.en1992.wording import labels, sentences
from calcsheets.codes.en1992.wording.symbols import with_axis
from calcsheets.model.loads import Loads
from calcsheets.steps.branching import either
from calcsheets.steps.strength.design_actions import end_moments
from calcsheets.units import FORCE


@dataclass(frozen=True)
class SlendernessBasis:
    """These quantities are common to both axes."""

    member: Member
    loads: Loads
    creep: Creep
    N: Named
    n: Named
    omega: Named
    B: Named
    Ecm: Named | None  # None under the method of nominal curvature, which does not use it

    @property
    def uses_curvature(self) -> bool:
        return self.Ecm is None


@dataclass(frozen=True)
class FirstOrder:
    """These are the first order quantities about one axis."""

    basis: SlendernessBasis
    axis: str
    length: Length
    larger: Named  # the size of the larger end moment, without the imperfection
    smaller: Named  # the other end moment, which is negative in double curvature
    Mi: Named
    M02: Named
    M01: Named
    phi_ef: Named

    @property
    def member(self) -> Member:
        return self.basis.member

    @property
    def is_uniform(self) -> bool:
        """Return whether the larger end moment is taken to act along the whole column."""
        return self.axis in self.member.column.sway or self.axis in self.member.column.transverse_load


def work_basis(calc: Calc, member: Member, loads: Loads, creep: Creep, *, uses_curvature: bool) -> SlendernessBasis:
    """Clause 5.8.3.1(1): n = NEd/(Ac fcd), ω = As fyd/(Ac fcd) and B = √(1 + 2ω)."""
    ref = "5.8.3.1(1)"
    materials = member.materials
    N = named("N_Ed", loads.P, FORCE)
    Ecm = None
    with calc.only(loads.P > 0):
        n = calc.step(labels.RELATIVE_AXIAL_FORCE, "n", N / (member.Ac * materials.fcd), ref)
        formula = member.As * materials.fyd / (member.Ac * materials.fcd)
        omega = calc.step(labels.MECHANICAL_REINFORCEMENT_RATIO, "ω", formula, ref)
        B = calc.step(labels.FACTOR_FOR_REINFORCEMENT, "B", sqrt(1 + 2 * omega), ref)
        if not uses_curvature:
            Ecm = calc.step(labels.SECANT_MODULUS, "E_cm", concrete_modulus(member.column.concrete), "Table 3.1")
        creep = creep.work_common_steps(calc)
    return SlendernessBasis(member, loads, creep, N, n, omega, B, Ecm)


def work_first_order(calc: Calc, basis: SlendernessBasis, axis: str, length: Length) -> FirstOrder:
    """Clauses 5.2(7) and 5.8.8.2: M02 and M01 are the end moments, each plus Mi = NEd ei."""
    ref = "5.8.8.2"
    is_compressed = basis.loads.P > 0
    with calc.only(~is_compressed):
        calc.note(sentences.NO_COMPRESSION)
    with calc.only(is_compressed):
        larger, smaller = _work_end_moments(calc, basis.loads, axis)
        Mi = calc.step(labels.IMPERFECTION_MOMENT, with_axis("M_i", axis), basis.N * length.ei, "5.2(7)")
        M02 = calc.step(labels.LARGER_FIRST_ORDER_MOMENT, with_axis("M_02", axis), larger + Mi, ref, key=f"M02_{axis}")
        M01 = calc.step(labels.SMALLER_FIRST_ORDER_MOMENT, with_axis("M_01", axis), smaller + Mi, ref)
        phi_ef = basis.creep.work_effective_ratio(calc, axis, length.ei, M02)
    return FirstOrder(basis, axis, length, larger, smaller, Mi, M02, M01, phi_ef)


def _work_end_moments(calc: Calc, loads: Loads, axis: str) -> tuple[Named, Named]:
    """Clause 5.8.8.2(2): return the larger end moment as positive, and the smaller as negative in double curvature."""
    top, bottom = end_moments(loads, axis, calc.axis(axis))
    larger = calc.step(labels.LARGER_END_MOMENT, with_axis("M′_02", axis), greatest(abs(top), abs(bottom)))
    size = least(abs(top), abs(bottom))
    symbol = with_axis("M′_01", axis)
    smaller = either(
        calc,
        top * bottom < 0,
        lambda: calc.step(labels.SMALLER_END_MOMENT_IN_DOUBLE_CURVATURE, symbol, -size),
        lambda: calc.step(labels.SMALLER_END_MOMENT, symbol, size),
    )
    return larger, smaller


def equivalent_moment(larger: Expr, smaller: Expr) -> Expr:
    """Clause 5.8.8.2(2), Eq. (5.32): M0e = 0.6 M02 + 0.4 M01 ≥ 0.4 M02."""
    return greatest(0.6 * larger + 0.4 * smaller, 0.4 * larger)


def work_equivalent_moments(calc: Calc, first: FirstOrder) -> tuple[Named, Named]:
    """Clause 5.8.8.2(2), Eq. (5.32): return M0e with the imperfection, and without it."""
    symbol = with_axis("M_0e", first.axis)
    M0e = calc.step(labels.EQUIVALENT_MOMENT, symbol, equivalent_moment(first.M02, first.M01), "(5.32)")
    formula = equivalent_moment(first.larger, first.smaller)
    symbol = with_axis("M′_0e", first.axis)
    return M0e, calc.step(labels.EQUIVALENT_MOMENT_WITHOUT_IMPERFECTIONS, symbol, formula, "(5.32)")
