"""This module finds the effective length factor k from the stiffness ratios ψ at the ends of a column.

It records the exact root of the alignment chart's equation and the chart itself. A check of that root and the usual
approximation go to the appendix. In the equations u = π/k, and ψ is infinite at a pinned end.
"""

import math

import numpy as np

from calcsheets.calc.expr import PI, Expr, Named, cases, least, named, sqrt, tan
from calcsheets.calc.figures import AlignmentChart
from calcsheets.calc.labels import Label
from calcsheets.calc.record import Calc
from calcsheets.mechanics.alignment import effective_length_factor
from calcsheets.mechanics.shapes import Array
from calcsheets.steps.wording import labels
from calcsheets.steps.wording import slenderness as words

# Each table is keyed by whether the frame sways.
_PSI_TICKS = {False: (0, 0.1, 0.2, 0.5, 1, 2, 5, math.inf), True: (0, 0.5, 1, 2, 3, 5, 10, 20, math.inf)}
_K_TICKS = {False: (0.5, 0.6, 0.7, 0.8, 0.9, 1), True: (1, 1.2, 1.5, 2, 3, 5, math.inf)}
# This ψ lies at mid-height of the chart. At both ends, it gives the same k as one fixed end and one pinned end.
_PSI_AT_MID_HEIGHT = {False: 0.57, True: 3.8}


def exact_k(top: float, bottom: float, *, sways: bool) -> float:
    return float(effective_length_factor(np.array([top]), np.array([bottom]), sways=sways)[0])


def work_k(calc: Calc, top: Named, bottom: Named, ref: str, *, sways: bool) -> Named:
    """Record and return the exact k. The caller must exclude a mechanism, such as a sway column pinned at both ends."""
    kind = labels.UNBRACED if sways else labels.BRACED
    root = exact_k(top.value, bottom.value, sways=sways)
    k = calc.given(labels.EFFECTIVE_LENGTH_FACTOR.format(kind=kind), named("k_s" if sways else "k", root), ref)
    finite_psi = [psi for psi in (top, bottom) if math.isfinite(psi.value)]
    if finite_psi and calc.parts and not calc.is_trial:
        _verify_in_appendix(calc, kind, k, finite_psi, sways=sways)
    return k


def _verify_in_appendix(calc: Calc, kind: Label, k: Named, finite_psi: list[Named], *, sways: bool) -> None:
    """Substitute k in the chart's equation, and compare it with the usual approximation."""
    part = next(each for each in reversed(calc.parts) if not each.in_appendix)
    key = f"{part.key}-verification"
    if calc.parts[-1].key == key:
        calc.resume(calc.parts[-1])
    else:
        calc.part(key, words.VERIFICATION_PART.format(part=part.title), in_appendix=True)
    if any(psi.value for psi in finite_psi):  # With only fixed and pinned ends, k is a standard value.
        u = calc.step(labels.STABILITY_PARAMETER.format(kind=kind), "u_s" if sways else "u", PI / k)
        residual = _sway_equation(finite_psi, u) if sways else _braced_equation(finite_psi, u)
        calc.step(labels.RESIDUAL_OF_CHART_EQUATION, "F_sway" if sways else "F", residual)
    formula = _sway_approximation(calc, finite_psi) if sways else _braced_approximation(finite_psi)
    calc.step(labels.APPROXIMATE_LENGTH_FACTOR.format(kind=kind), "k_s,approx" if sways else "k_approx", formula)
    calc.resume(part)


def _braced_equation(finite_psi: list[Named], u: Named) -> Expr:
    """Return ψA ψB u²/4 + (ψA + ψB)/2 (1 − u/tan u) + 2 tan(u/2)/u − 1, which is zero at the nonsway k.

    With one end pinned, the equation reduces to ψ u²/2 + 1 − u/tan u = 0.
    """
    if len(finite_psi) == 1:
        return finite_psi[0] * u**2 / 2 + 1 - u / tan(u)
    psi_a, psi_b = finite_psi
    return psi_a * psi_b * u**2 / 4 + (psi_a + psi_b) / 2 * (1 - u / tan(u)) + 2 * tan(0.5 * u) / u - 1


def _sway_equation(finite_psi: list[Named], u: Named) -> Expr:
    """Return (ψA ψB u² − 36) tan u / (6 (ψA + ψB) u) − 1, which is zero at the sway k.

    With one end pinned, the equation reduces to ψ u tan u − 6 = 0.
    """
    if len(finite_psi) == 1:
        return finite_psi[0] * u * tan(u) - 6
    psi_a, psi_b = finite_psi
    return (psi_a * psi_b * u**2 - 36) * tan(u) / (6 * (psi_a + psi_b) * u) - 1


def _braced_approximation(finite_psi: list[Named]) -> Expr:
    """Return k = min(0.7 + 0.05 (ψA + ψB), 0.85 + 0.05 ψmin, 1). The first term is omitted if one end is pinned."""
    by_stiffer_end = 0.85 + 0.05 * min(finite_psi, key=lambda psi: float(psi.value))
    if len(finite_psi) == 1:
        return least(by_stiffer_end, 1)
    return least(0.7 + 0.05 * (finite_psi[0] + finite_psi[1]), by_stiffer_end, 1)


def _sway_approximation(calc: Calc, finite_psi: list[Named]) -> Expr:
    """Return k = (20 − ψm)/20 √(1 + ψm) if the mean ψm is less than 2, and otherwise k = 0.9 √(1 + ψm).

    With one end pinned, k = 2 + 0.3 ψ.
    """
    if len(finite_psi) == 1:
        return 2 + 0.3 * finite_psi[0]
    mean = calc.step(labels.MEAN_STIFFNESS_RATIO, "Ψ_m", (finite_psi[0] + finite_psi[1]) / 2)
    return cases((mean < 2, (20 - mean) / 20 * sqrt(1 + mean)), otherwise=0.9 * sqrt(1 + mean))


def alignment_chart(top: float, bottom: float, *, sways: bool) -> AlignmentChart:
    """Return the scales of the chart and the line that joins the two values of ψ.

    The k scale is exact if the two ends are equal. Otherwise the line passes close to the root, as on any such chart.
    """

    def height(psi: Array) -> Array:
        return 1 - _PSI_AT_MID_HEIGHT[sways] / (psi + _PSI_AT_MID_HEIGHT[sways])

    heights = np.linspace(0, 1, 400, endpoint=False)
    equal_ends = _PSI_AT_MID_HEIGHT[sways] * heights / (1 - heights)
    # The scale is interpolated in −1/k, which stays finite as k tends to infinity.
    k_scale = np.append(-1 / effective_length_factor(equal_ends, equal_ends, sways=sways), 0 if sways else -1)

    def k_height(k: Array) -> Array:
        return np.interp(-1 / k, k_scale, np.append(heights, 1))

    def ticks(values: tuple[float, ...], heights: Array) -> Array:
        return np.column_stack([values, heights])

    psi_ticks = _PSI_TICKS[sways]
    k_ticks = _K_TICKS[sways]
    k = exact_k(top, bottom, sways=sways)
    ends = height(np.array([top, bottom]))
    return AlignmentChart(
        sways,
        ticks(psi_ticks, height(np.array(psi_ticks))),
        ticks(k_ticks, k_height(np.array(k_ticks))),
        ticks((top, k, bottom), np.array([ends[0], k_height(np.array([k]))[0], ends[1]])),
    )
