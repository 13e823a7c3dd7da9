"""The stress-strain laws of concrete and steel. Compression is positive."""

from dataclasses import dataclass
from typing import ClassVar, Protocol

import numpy as np
from numpy.typing import NDArray

from calcsheets.mechanics.shapes import Array, Shape

Flags = NDArray[np.bool_]


class StrainPlanes(Protocol):
    """What a law needs of `section.Planes`. Heights are measured along (nx, ny), and depths down from the top."""

    shape: Shape
    nx: Array
    ny: Array
    bottom: Array
    top: Array
    height: Array
    c: Array
    curvature: Array
    block_depth: Array

    def strain_at(self, depths: Array) -> Array: ...


@dataclass(frozen=True)
class StressBlock:
    """The equivalent rectangular stress block: a uniform stress over a fraction of the neutral axis depth."""

    stress: float
    depth_factor: float
    ultimate_strain: float

    has_step: ClassVar[bool] = True  # The forces jump as a bar enters the block.

    def curvature(self, c: Array, height: Array) -> Array:
        return self.ultimate_strain / c

    def uniform_depth(self, c: Array, height: Array) -> Array:
        """Return the depth over which the full stress acts."""
        return self.depth_factor * c

    def displaced(self, strains: Array, in_block: Flags) -> Array:
        return np.multiply(in_block, self.stress)

    def integrals(self, planes: StrainPlanes) -> Array:
        """Return rows of P, Mx and My, divided by the full stress."""
        area, of_x, of_y = planes.shape.beyond(planes.nx, planes.ny, planes.top - planes.block_depth)
        return np.array([area, of_y, of_x])


@dataclass(frozen=True)
class ParabolaRectangle:
    """The stress is parabolic up to the peak strain, and then constant.

    The strain plane of a section that is wholly in compression pivots about the peak strain.
    """

    stress: float
    peak_strain: float
    ultimate_strain: float
    exponent: float = 2

    has_step: ClassVar[bool] = False

    @property
    def pivot(self) -> float:
        """The depth of the pivot, as a fraction of the section's depth."""
        return 1 - self.peak_strain / self.ultimate_strain

    def curvature(self, c: Array, height: Array) -> Array:
        return self.peak_strain / (c - self.pivot * np.minimum(c, height))

    def uniform_depth(self, c: Array, height: Array) -> Array:
        return self.pivot * np.minimum(c, height)

    def displaced(self, strains: Array, in_block: Flags | None = None) -> Array:
        return self.stress * self._stress_ratio(strains)

    def integrals(self, planes: StrainPlanes) -> Array:
        """Return rows of P, Mx and My, divided by the full stress."""
        nx, ny = planes.nx, planes.ny
        level = planes.top - planes.block_depth
        area, of_x, of_y = planes.shape.beyond(nx, ny, level)
        heights, areas, moments_along = self.strips(planes, planes.top - np.minimum(planes.c, planes.height), level)
        stress_ratio = self._stress_ratio(planes.strain_at(planes.top - heights))
        force = stress_ratio * areas
        up = (force * heights).sum(axis=0)
        along = (stress_ratio * moments_along).sum(axis=0)
        return np.array([area + force.sum(axis=0), of_y + up * ny - along * nx, of_x + up * nx + along * ny])

    def strips(self, planes: StrainPlanes, low: Array, high: Array) -> tuple[Array, Array, Array]:
        crest = None if self.exponent == 2 else planes.top - planes.block_depth
        return planes.shape.strips(planes.nx, planes.ny, low, high, crest)

    def _stress_ratio(self, strains: Array) -> Array:
        r = np.minimum(np.maximum(strains / self.peak_strain, 0.0), 1.0)
        return r * (2 - r) if self.exponent == 2 else 1 - (1 - r) ** self.exponent


@dataclass(frozen=True)
class ElasticPlastic:
    modulus: float
    strength: float

    def stress(self, strain: Array) -> Array:
        return np.minimum(np.maximum(self.modulus * strain, -self.strength), self.strength)


@dataclass(frozen=True, eq=False)
class Multilinear:
    """The stress is linear between the origin and these points, and then constant. Tension mirrors compression."""

    strains: Array
    stresses: Array

    def stress(self, strain: Array) -> Array:
        return np.copysign(np.interp(np.abs(strain), np.r_[0, self.strains], np.r_[0, self.stresses]), strain)


ConcreteLaw = StressBlock | ParabolaRectangle
SteelLaw = ElasticPlastic | Multilinear
