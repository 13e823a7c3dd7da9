"""The solver's answer must not depend on where its search starts."""

import numpy as np
import pytest

from calcsheets.mechanics.laws import ElasticPlastic, StressBlock
from calcsheets.mechanics.mesh import mesh_of
from calcsheets.mechanics.section import Section
from calcsheets.mechanics.shapes import Polygon
from calcsheets.steps.strength.design_surface import DesignSurface


def section(b=400.0, cover=55.0, area=1000.0, stress=35.0, strength=420.0):
    """Return a section 600 mm deep, with three bars in each long face."""
    x = np.repeat([-1, 1], 3) * (b / 2 - cover)
    y = np.tile([-1, 0, 1], 2) * (300 - cover)
    concrete = StressBlock(stress, 0.8, 0.003)
    return Section(Polygon.rectangle(b, 600), x, y, np.full(6, area), concrete, ElasticPlastic(200_000, strength))


def test_the_forces_of_any_plane_have_a_ratio_of_at_least_one():
    """They lie on the surface, so a lower ratio means that the solver found only a stronger crossing of their ray."""
    random = np.random.default_rng(1)
    column = section()
    planes = column.planes(random.uniform(-np.pi, np.pi, 40_000), random.uniform(0.1, 0.6, 40_000))
    has_two_bars_at_the_edge = (np.abs(planes.bar_depths - planes.block_depth) < 15).sum(axis=0) == 2
    forces = planes.forces()[:, has_two_bars_at_the_edge]
    assert forces.shape[1] > 100
    assert DesignSurface(column).along_rays(forces).ratio.min() > 1 - 1e-9


@pytest.mark.parametrize("change", [{"b": 401}, {"cover": 56}, {"area": 999}, {"stress": 36}, {"strength": 500}])
def test_only_equal_sections_share_a_mesh(change):
    assert mesh_of(section()) is mesh_of(section())
    assert mesh_of(section(**change)) is not mesh_of(section())
