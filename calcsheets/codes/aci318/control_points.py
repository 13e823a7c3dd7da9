"""The control points of the interaction diagram about x, each calculated in full beside its strain diagram."""

import numpy as np

from calcsheets.calc.expr import Named, capped, named
from calcsheets.calc.figures import SectionDrawing
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.edition_data.rule_types import PlaneState
from calcsheets.codes.aci318.edition_data.rules import Rules
from calcsheets.codes.aci318.member import ULTIMATE_STRAIN
from calcsheets.codes.aci318.strength import NOTATION, Strength, models_of
from calcsheets.codes.aci318.wording import labels, part_titles
from calcsheets.codes.aci318.wording.sentences import strength as sentences
from calcsheets.steps.strength.strain_compatibility import SectionModel, work_forces
from calcsheets.steps.wording.strength import PURE_BENDING
from calcsheets.units import DEGREE, LENGTH

# The keys of the points, by name. The diagram's two ends are left to the axial strength.
_KEYS = {
    sentences.MAXIMUM_AXIAL_POINT: "cap",
    sentences.ZERO_STRESS_POINT: "zero",
    sentences.HALF_YIELD_POINT: "half",
    sentences.BALANCED_POINT: "balanced",
    sentences.TENSION_CONTROLLED_POINT: "tension",
    PURE_BENDING: "bending",
}


def work_control_points(calc: Calc, rules: Rules, strength: Strength, drawing: SectionDrawing) -> None:
    """Record each control point in a part of its own, from the deepest neutral axis to the shallowest."""
    for name, depth in sorted(strength.control_planes(0.0), key=lambda plane: -plane[1]):
        if key := _KEYS.get(name):
            calc.part(f"point-{key}", part_titles.CONTROL_POINT.format(name=name[0].lower() + name[1:]))
            if not strength.member.section.is_symmetric_about("x"):
                calc.note(sentences.TOP_FACE_IN_COMPRESSION)
            _work_point(calc, rules, strength, drawing, key, depth)


def _work_point(calc: Calc, rules: Rules, strength: Strength, drawing: SectionDrawing, key: str, depth: float) -> None:
    """22.2.1.2: record φPn and φMn at one control point, by strain compatibility.

    Where εt defines the point, c = 0.003 dt/(0.003 + εt). Otherwise c is found by iteration, and εt = 0.003 (dt − c)/c.
    φ is from Table 21.2.2.
    """
    ref = rules.ref
    planes = strength.member.section.planes(np.zeros(1), np.array([depth]))
    dt = calc.given(labels.EXTREME_TENSION_DEPTH, named("d_t", planes.farthest_steel()[0], LENGTH))
    if key in ("cap", "bending"):
        label = labels.NEUTRAL_AXIS_AT_MAXIMUM_AXIAL_STRENGTH if key == "cap" else labels.NEUTRAL_AXIS_IN_PURE_BENDING
        c = calc.given(label, named("c", planes.c[0], LENGTH))
        strain = calc.step(labels.NET_TENSILE_STRAIN, "ε_t", ULTIMATE_STRAIN * (dt - c) / c, ref.phi)
    else:
        strain = calc.given(labels.STRAIN_AT_CONTROL_POINT, named("ε_t", planes.tensile_strain()[0].round(14) + 0.0))
        c = calc.step(labels.NEUTRAL_AXIS_DEPTH, "c", ULTIMATE_STRAIN * dt / (ULTIMATE_STRAIN + strain), ref.strain)
    neutral_axis = (c, named("θ", 0, unit=DEGREE))
    model = SectionModel(NOTATION, *models_of(rules, strength.member), drawing)
    plane = work_forces(calc, model, planes, neutral_axis, suffix=f"-{key}")

    def balanced() -> Named:
        """21.2.2: record Pn,bal, at which εt = εty, for the editions whose φ depends on it."""
        at_balance = strength.balanced(np.zeros(1))
        return calc.given(
            labels.BALANCED_AXIAL_STRENGTH, named(at_balance.symbol, at_balance.value[0], at_balance.dimension)
        )

    formula = strength.law.formula(calc, PlaneState(strain, plane.P, balanced))
    phi = calc.step(labels.STRENGTH_REDUCTION_FACTOR, "φ", formula, ref.phi)
    formula = phi * plane.P if key == "cap" else capped(phi * plane.P, strength.phi_Pn_max)
    calc.step(labels.DESIGN_AXIAL_STRENGTH, "φ P_n", formula, key=f"phiPn_{key}")
    calc.step(labels.DESIGN_FLEXURAL_STRENGTH, "φ M_n", phi * plane.Mx, key=f"phiMn_{key}")
    for name, value in (("c", c), ("Pn", plane.P), ("Mn", plane.Mx)):
        calc.publish(f"{name}_{key}", value)
