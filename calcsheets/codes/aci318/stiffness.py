"""The column's flexural stiffness about one axis, and its critical buckling load (6.6.4.4)."""

from dataclasses import dataclass

from calcsheets.calc.expr import PI, Expr, Named, cases, greatest, least, named, sqrt
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.edition_data.rules import Rules
from calcsheets.codes.aci318.member import Member
from calcsheets.codes.aci318.wording import labels, messages
from calcsheets.codes.aci318.wording.sentences import slenderness as sentences
from calcsheets.errors import FieldError
from calcsheets.model.composite import Tube
from calcsheets.steps.section.composite import core_inertia, fill_inertia
from calcsheets.steps.section.properties import gross_inertia, inertia_formula, steel_inertia, width_and_depth
from calcsheets.units import LENGTH

# The limits on I/Ig in Table 6.6.3.1.1(b)
MINIMUM_INERTIA_RATIO = 0.35
MAXIMUM_INERTIA_RATIO = 0.875

Inertias = tuple[Named, Named | None]  # Ig of the concrete, and Isx of any steel shape


@dataclass(frozen=True)
class Stiffness:
    """The moments of inertia from which (EI)eff about one axis is calculated."""

    member: Member
    axis: str
    Ig: Named
    Ise: Named | None
    Isx: Named | None = None  # of a composite column's steel shape, unless the sheet chooses another stiffness

    @property
    def length(self) -> Named:
        return named("ℓ_u", self.member.column.length[self.axis], LENGTH)

    def long_term(self, calc: Calc, rules: Rules, Pu: Named, Mu: Expr, beta: Named) -> Expr:
        """6.6.4.4.4: (EI)eff = EI/(1 + βdns), with the short-term EI that the sheet chooses.

        For a composite column, (EI)eff = (Ec Ig/5)/(1 + βdns) + Es Isx (ACI 318-14, 6.6.4.4.5).
        """
        if self.Isx is not None:  # only the concrete creeps
            return self._Ec * self.Ig / 5 / (1 + beta) + self.member.materials.Es * self.Isx
        return self.short_term(calc, rules, Pu, Mu) / (1 + beta)

    def clause(self, rules: Rules) -> str:
        """Return the citation for (EI)eff, which differs for a composite column."""
        return rules.ref.stiffness if self.Isx is None else rules.ref.composite_stiffness

    def short_term(self, calc: Calc, rules: Rules, Pu: Named, Mu: Expr) -> Expr:
        """Return EI before creep, under this load. The refined stiffness is Ec I (6.6.4.4.4(c)).

        Table 6.6.3.1.1(b): I = (0.80 + 25 Ast/Ag)(1 − Mu/(Pu h) − 0.5 Pu/Po) Ig, between 0.35 Ig and 0.875 Ig.
        """
        member = self.member
        if member.column.stiffness != "refined":
            return self.load_independent()
        h = width_and_depth(member.column.section, self.axis)[1]
        fraction = (0.8 + 25 * (member.Ast / member.Ag)) * (1 - Mu / (Pu * h) - 0.5 * (Pu / member.Po))
        fraction = cases((Pu > 0, fraction), otherwise=MINIMUM_INERTIA_RATIO)
        alpha = calc.step(labels.INERTIA_RATIO, "(I/I_g)_calc", fraction, rules.ref.cracked_inertia)
        limited = least(greatest(alpha, MINIMUM_INERTIA_RATIO), MAXIMUM_INERTIA_RATIO) * self.Ig
        return self._Ec * calc.step(labels.EFFECTIVE_INERTIA, "I", limited, rules.ref.cracked_inertia)

    def load_independent(self) -> Expr:
        """6.6.4.4.4: EI = 0.4 Ec Ig by (a), or 0.2 Ec Ig + Es Ise by (b), before creep.

        The refined stiffness takes its minimum, 0.35 Ec Ig. A composite column has Ec Ig/5 + Es Isx.
        """
        if self.Isx is not None:
            return self._Ec * self.Ig / 5 + self.member.materials.Es * self.Isx
        if self.Ise is not None:
            return 0.2 * self._Ec * self.Ig + self.member.materials.Es * self.Ise
        if self.member.column.stiffness == "simple":
            return 0.4 * self._Ec * self.Ig
        return MINIMUM_INERTIA_RATIO * self._Ec * self.Ig

    def critical_load(self, EI: Expr, k: Named) -> Expr:
        """6.6.4.4.2: Pc = π² (EI)eff/(k ℓu)²."""
        return PI**2 * EI / (k * self.length) ** 2

    @property
    def _Ec(self) -> Named:
        assert self.member.materials.Ec is not None
        return self.member.materials.Ec


def work_inertias(calc: Calc, member: Member, axis: str) -> Inertias:
    """Record Ig and, for a composite column, Isx, for the radius of gyration (6.2.5.2) and (EI)eff (6.6.4.4.4)."""
    column = member.column
    steel = member.column.composite
    if isinstance(steel, Tube):
        Ig = calc.step(labels.FILL_INERTIA, f"I_g,{axis}", fill_inertia(column, steel, axis), key=f"Ig_{axis}")
        formula = inertia_formula(column.section, axis) - Ig
    else:
        Ig = gross_inertia(calc, column.section, axis)
        if steel is None:
            return Ig, None
        formula = core_inertia(steel, axis)
    return Ig, calc.step(labels.STRUCTURAL_STEEL_INERTIA, f"I_sx,{axis}", formula, key=f"Isx_{axis}")


def work_radius(calc: Calc, rules: Rules, member: Member, axis: str, inertias: Inertias) -> Named:
    """6.2.5.2: r = √(Ig/Ag).

    For a composite column, r = √[(Ec Ig/5 + Es Isx)/(Ec Ag/5 + Es Asx)] (ACI 318-14, 6.2.5.2). For a filled tube, Ig
    and Ag are those of the concrete fill.
    """
    Ig, Isx = inertias
    Ec = member.materials.Ec
    Es = member.materials.Es
    core = member.core
    if Isx is None:
        return calc.step(labels.RADIUS_OF_GYRATION, "r", sqrt(Ig / member.Ag), rules.ref.radius, key=f"r_{axis}")
    assert Ec is not None and core is not None
    concrete_area = member.Ag if member.column.has_bars else member.Ag - core.Asx
    EI = calc.step(labels.COMPOSITE_FLEXURAL_STIFFNESS, "(EI)_r", Ec * Ig / 5 + Es * Isx, rules.ref.composite_radius)
    EA = calc.step(
        labels.COMPOSITE_AXIAL_STIFFNESS, "(EA)_r", Ec * concrete_area / 5 + Es * core.Asx, rules.ref.composite_radius
    )
    return calc.step(labels.RADIUS_OF_GYRATION, "r", sqrt(EI / EA), rules.ref.composite_radius, key=f"r_{axis}")


def work_stiffness(calc: Calc, member: Member, axis: str, inertias: Inertias) -> Stiffness:
    """Return the stiffness that the sheet chooses, and record Ise if 6.6.4.4.4(b) needs it."""
    Ig, Isx = inertias
    choice = member.column.stiffness
    if Isx is not None and choice is None:
        return Stiffness(member, axis, Ig, None, Isx)
    Ise = steel_inertia(calc, member.cage, axis) if choice in (None, "bars") else None
    return Stiffness(member, axis, Ig, Ise)


def warn_of_unsymmetric_bars(calc: Calc, stiffness: Stiffness) -> None:
    """Warn if unsymmetric bars lower the stiffness by more than 5%.

    Equation (6.6.4.4.4b) takes Ise about the concrete's centroid, but such bars move the axis of bending away from it.
    """
    member = stiffness.member
    axis = stiffness.axis
    if stiffness.Ise is None or member.materials.Ec is None:
        return
    concrete_EA = 0.2 * member.materials.Ec.value * member.Ag.value
    bars_EA = member.materials.Es.value * member.Ast.value
    EI_lost = (bars_EA * member.section.bar_offset(axis)) ** 2 / (concrete_EA + bars_EA)
    loss = EI_lost / stiffness.load_independent().value
    if loss > 0.05:
        calc.warn(sentences.UNSYMMETRIC_REINFORCEMENT.format(axis=axis, loss=loss))


def require_known_stiffness(rules: Rules, member: Member) -> None:
    """Raise FieldError if the sheet asks for the refined stiffness under ACI 318-05 or earlier, which lack it."""
    if member.column.stiffness == "refined" and not rules.slenderness.offers_refined_stiffness:
        raise FieldError("stiffness", messages.NO_REFINED_STIFFNESS)
