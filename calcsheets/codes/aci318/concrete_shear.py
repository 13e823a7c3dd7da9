"""The shear strength of the concrete, Vc, in each edition (22.5.5)."""

from calcsheets.calc.expr import Expr, Named, cube_root, greatest, least, sqrt
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.edition_data.rule_types import Web
from calcsheets.codes.aci318.edition_data.rules import Rules
from calcsheets.codes.aci318.wording import labels
from calcsheets.codes.aci318.wording.sentences import shear as sentences
from calcsheets.steps.branching import either


def by_axial_stress(calc: Calc, rules: Rules, web: Web) -> Named:
    """Return Vc for ACI 318-14 and earlier, which depends on the sign of the axial force (22.5.6.1 and 22.5.7.1)."""
    constants = rules.constants
    Ag = web.member.Ag

    def in_compression() -> Named:
        """ACI 318-14, 22.5.6.1: Vc = 2 [1 + Nu/(2000 Ag)] λ √f′c bw d."""
        factor = 1 + web.Nu / (constants.shear_gain_stress * Ag)
        formula = factor * web.root_fc.times_lambda(constants.shear_simple) * web.bw * web.d
        return calc.step(labels.VC_WITH_COMPRESSION, "V_c", formula, rules.ref.concrete_shear)

    def in_tension() -> Named:
        """ACI 318-14, 22.5.7.1: Vc = 2 [1 + Nu/(500 Ag)] λ √f′c bw d ≥ 0, with Nu negative."""
        factor = greatest(1 + constants.shear_loss(web.Nu / Ag), 0)
        formula = factor * web.root_fc.times_lambda(constants.shear_simple) * web.bw * web.d
        return calc.step(labels.VC_WITH_TENSION, "V_c", formula, rules.ref.concrete_shear_in_tension)

    return either(calc, web.Nu >= 0, in_compression, in_tension)


def with_size_effect(calc: Calc, rules: Rules, web: Web) -> Named:
    """ACI 318-19, 22.5.5.1: Vc = vc bw d ≥ 0, with the stress vc of Table 22.5.5.1."""
    stress = _stress_by_table(calc, rules, web)
    formula = (greatest(stress, 0) if (stress < 0).holds.any() else stress) * web.bw * web.d
    return calc.step(labels.CONCRETE_SHEAR_STRENGTH, "V_c", formula, rules.ref.concrete_shear)


def with_size_effect_and_floor(calc: Calc, rules: Rules, web: Web) -> Named:
    """ACI 318-25, 22.5.5.1: Vc = vc bw d, but at least λ √f′c bw d, or at least zero under net axial tension."""
    stress = _stress_by_table(calc, rules, web)
    ref = rules.ref.concrete_shear

    def at_least(floor: Expr | float) -> Named:
        """22.5.5.1: Vc = max(vc, floor) bw d."""
        return calc.step(labels.CONCRETE_SHEAR_STRENGTH, "V_c", greatest(stress, floor) * web.bw * web.d, ref)

    return either(
        calc,
        web.Nu >= 0,
        lambda: at_least(web.root_fc.times_lambda(rules.constants.minimum_concrete_shear)),
        lambda: at_least(0),
    )


def _stress_by_table(calc: Calc, rules: Rules, web: Web) -> Named:
    """22.5.5.1: return the stress vc = Vc/(bw d), which is at most 5 λ √f′c (22.5.5.1.1).

    Table 22.5.5.1(a): Vc = [2 λ √f′c + Nu/(6 Ag)] bw d, where Av ≥ Av,min.
    Table 22.5.5.1(c): Vc = [8 λs λ ρw^(1/3) √f′c + Nu/(6 Ag)] bw d, where Av < Av,min.
    22.5.5.1.2: Nu/(6 Ag) ≤ 0.05 f′c.
    22.5.5.1.3: λs = √(2/(1 + d/10)) ≤ 1.
    """
    constants = rules.constants
    ref = rules.ref.concrete_shear
    calc.assume(sentences.TERMS_OF_VC)
    axial_term = least(web.Nu / (6 * web.member.Ag), 0.05 * web.member.materials.fc)
    has_minimum_steel = web.Av >= web.Av_min
    if calc.decide(
        labels.EQUATION_FOR_VC, has_minimum_steel, sentences.EXPRESSION_A, sentences.EXPRESSION_C, f"Table {ref}"
    ):
        row = "(a)"
        concrete_term = web.root_fc.times_lambda(constants.shear_simple)
    else:
        row = "(c)"
        lambda_s = calc.step(
            labels.SIZE_EFFECT_FACTOR, "λ_s", least(sqrt(2 / (1 + constants.size_effect(web.d))), 1), f"{ref}.3"
        )
        As = calc.given(labels.TENSION_REINFORCEMENT, web.As)
        rho_w = calc.step(labels.TENSION_REINFORCEMENT_RATIO, "ρ_w", As / (web.bw * web.d), ref)
        concrete_term = web.root_fc.times_lambda(constants.shear_by_steel * lambda_s * cube_root(rho_w))
    formula = least(concrete_term + axial_term, web.root_fc.times_lambda(constants.maximum_concrete_shear))
    return calc.step(labels.CONCRETE_SHEAR_STRESS, "v_c", formula, f"Table {ref}{row}")
