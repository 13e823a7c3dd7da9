"""What must not change a ratio: turning, mirroring, or another choice of units. Scaling a load scales it."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from calcsheets.mechanics.laws import ElasticPlastic, StressBlock
from calcsheets.mechanics.section import Section
from calcsheets.mechanics.shapes import Polygon
from calcsheets.steps.strength.design_surface import DesignSurface

from support.sheets import BRACED, IN, KIP, KIP_FT, KSI

pytestmark = pytest.mark.slow

examples = settings(max_examples=25, deadline=None, derandomize=True, database=None)
seeds = st.integers(0, 10**6)


def unsymmetric(seed):
    rng = np.random.default_rng(seed)
    size = rng.uniform(250, 1000, 2)
    corners = Polygon.rectangle(*size).corners
    bars = np.vstack([corners * 0.75, rng.uniform(-0.37, 0.37, (3, 2)) * size])
    loads = rng.normal(size=(3, 30)) * size.prod() * np.array([[10], *size[::-1, None]])
    loads[1:, :10] *= 1e-3  # nearly axial, where Newton's method alone is weakest
    return corners, bars, rng.uniform(150, 800, len(bars)), loads


def ratios(corners, bars, areas, loads):
    def phi(planes, _):
        return np.interp(-planes.bar_strains().min(axis=0), [0.0021, 0.0051], [0.65, 0.9])

    section = Section(Polygon(corners), *bars.T, areas, StressBlock(25, 0.8, 0.003), ElasticPlastic(2e5, 420))
    return DesignSurface(section, phi).along_rays(loads).ratio


def moved(matrix, corners, bars, areas, loads):
    order = 1 if np.linalg.det(matrix) > 0 else -1
    My, Mx = matrix @ loads[[2, 1]]
    return (corners @ matrix.T)[::order], bars @ matrix.T, areas, np.array([loads[0], Mx, My])


@examples
@given(seeds, st.floats(0, 2 * np.pi))
@pytest.mark.exhaustive
def test_rotation(seed, angle):
    column = unsymmetric(seed)
    turn = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
    assert ratios(*moved(turn, *column)) == approx(ratios(*column), rel=1e-6)


@examples
@given(seeds, st.sampled_from([[[-1, 0], [0, 1]], [[1, 0], [0, -1]], [[0, 1], [1, 0]]]))
def test_mirroring(seed, mirror):
    column = unsymmetric(seed)
    assert ratios(*moved(np.array(mirror), *column)) == approx(ratios(*column), rel=1e-6)


@examples
@given(seeds, st.floats(1e-3, 1e3))
def test_scaling_of_loads(seed, factor):
    *section, loads = unsymmetric(seed)
    assert ratios(*section, loads * factor) == approx(factor * ratios(*section, loads), rel=1e-6)


@pytest.mark.parametrize(
    ("length", "force", "moment", "stress"),
    [
        (("mm", 1), ("N", 1), ("N·mm", 1), ("MPa", 1)),
        (("m", 1e3), ("kN", 1e3), ("kN·m", 1e6), ("kPa", 1e-3)),
        (("cm", 10), ("tonf", 9806.65), ("tonf-m", 9806.65e3), ("kgf/cm2", 0.0980665)),
        (("ft", 304.8), ("lb", KIP / 1000), ("kip-in", KIP * IN), ("psi", KSI / 1000)),
    ],
)
@pytest.mark.parametrize("display", ["US", "SI"])
def test_change_of_units(solve, length, force, moment, stress, display):
    def column(length, force, moment, stress, **more):
        def typed(value, unit):
            return f"{value / unit[1]:.14g} {unit[0]}"

        load = f"P: {typed(310 * KIP, force)}, Mx: {typed(90 * KIP_FT, moment)}, My: {typed(-35 * KIP_FT, moment)}"
        return solve(
            **BRACED | {"length": typed(170 * IN, length)},
            section=f"{typed(16 * IN, length)} x {typed(22 * IN, length)}",
            concrete=typed(5 * KSI, stress),
            steel=typed(60 * KSI, stress),
            factored=f"{{U: {{{load}}}}}",
            **more,
        )

    one, other = (
        column(length, force, moment, stress, units=display),
        column(("in", IN), ("kip", KIP), ("kip-ft", KIP_FT), ("ksi", KSI)),
    )
    assert [check["ratio"] for check in one["checks"]] == approx([check["ratio"] for check in other["checks"]])
    assert (one["verdict"], one["design"]) == (other["verdict"], other["design"])
