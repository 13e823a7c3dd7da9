"""The arguments and results of the rules that an edition supplies as functions: the φ law and Vc."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from calcsheets.calc.expr import Expr, Named, Operand
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.member import Member
from calcsheets.units import Unit


@dataclass(frozen=True)
class RootFc:
    """This gives the multiples of √f′c that the formulas for shear, torsion and plain concrete use as stresses."""

    number: Expr  # √f′c as a pure number, with f′c in `unit`
    unit: Unit
    lightweight: Named | None  # λ, or None for normalweight concrete

    def times(self, coefficient: Operand) -> Expr:
        """Return a stress such as 8 √f′c."""
        return self._stress(coefficient, self.number)

    def times_lambda(self, coefficient: Operand) -> Expr:
        """Return a stress such as 2 λ √f′c."""
        return self._stress(coefficient, self.number if self.lightweight is None else self.lightweight * self.number)

    def _stress(self, coefficient: Operand, root: Expr) -> Expr:
        return (root if coefficient == 1 else coefficient * root).taken_as(self.unit)


@dataclass(frozen=True)
class Web:
    """The properties of the section that resist shear in one direction."""

    member: Member
    bw: Named
    d: Named
    As: Named  # on the tension side
    Av: Named
    Av_min: Named
    Nu: Named
    root_fc: RootFc


@dataclass(frozen=True)
class PlaneState:
    """The values that φ may depend on, for one strain plane or for many."""

    strain: Named
    Pn: Named
    balanced: Callable[[], Named]  # returns Pn,bal for the same angle of the neutral axis


@dataclass(frozen=True)
class PhiLaw:
    """An edition's formula for φ, and the points at which it changes slope."""

    formula: Callable[[Calc, PlaneState], Expr]
    # The named points of the interaction diagram, located by net tensile strain or by design axial force
    strains: Mapping[str, float] = field(default_factory=dict)
    forces: Mapping[str, float] = field(default_factory=dict)
