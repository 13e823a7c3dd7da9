"""The design surface: the nominal surface times a strength factor, then cut off at an axial cap.

The order matters. The factored surface is not convex, so a ray meets the nominal one first.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from calcsheets.mechanics.roots import Indices, find_roots
from calcsheets.mechanics.section import Planes, Section
from calcsheets.mechanics.shapes import Array
from calcsheets.mechanics.surface import Crossings, Surface
from calcsheets.steps.wording import strength as words


@dataclass(frozen=True)
class RayStrength:
    """The strength along each load's ray. Every array has one entry for each load."""

    crossings: Crossings
    nominal: Array  # rows of P, Mx, My
    factor: Array
    tensile_strain: Array
    uncapped_ratio: Array
    ratio: Array


class DesignSurface:
    def __init__(
        self, section: Section, factor: Callable[[Planes, Array], Array] | None = None, cap: float = np.inf
    ) -> None:
        """`factor` takes planes of strain and their nominal forces. A code that factors materials has none."""
        self.section = section
        self.factor = factor or (lambda planes, _: np.ones_like(planes.c))
        self.cap = cap
        self.squash_load = float(section.planes(np.zeros(1), np.ones(1)).forces()[0, 0])
        self._nominal = Surface(section)
        self._capacities: dict[tuple[float, ...], float | None] = {}  # The steps and the contour ask for the same one.

    def along_rays(self, loads: Array) -> RayStrength:
        """`loads` has rows of P, Mx and My. Of several crossings of one ray, the weakest is taken."""
        crossings = self._nominal.crossings(loads)
        planes = self.section.planes(crossings.angle, crossings.depth)
        nominal = planes.forces(crossings.displacing)
        factor = self.factor(planes, nominal)
        ratios = self._nominal.multiple(loads[:, crossings.ray], nominal) / factor
        order = np.lexsort((ratios, crossings.ray))
        weakest = order[np.diff(crossings.ray[order], append=-1) != 0]
        uncapped = ratios[weakest]
        ratio = np.maximum(uncapped, loads[0] / self.cap) + 0.0
        strain = planes.tensile_strain()[weakest]
        return RayStrength(crossings[weakest], nominal[:, weakest], factor[weakest], strain, uncapped, ratio)

    def design_forces(self, angle: Array, depth: Array) -> Array:
        planes = self.section.planes(angle, depth)
        nominal = planes.forces()
        return nominal * self.factor(planes, nominal)

    def depths_at_forces(self, angle: float, design_P: Array) -> Array:
        def excess(depth: Array, which: Indices) -> Array:
            return (self.design_forces(np.full_like(depth, angle), depth)[0] - design_P[which]) / self.squash_load

        return find_roots(excess, np.zeros(len(design_P)), np.ones(len(design_P)), 1e-10)

    def control_planes(
        self, angle: float, strains: Mapping[str, float], forces: Mapping[str, float]
    ) -> list[tuple[str, float]]:
        """Return the diagram's two ends, pure bending, and the planes with these tensile strains or design loads."""
        forces = {**forces, words.PURE_BENDING: 0.0}
        by_strain = self.section.depth_at_strain(np.full(len(strains), angle), np.array([*strains.values()]))
        by_force = self.depths_at_forces(angle, np.array([*forces.values()]))
        between = zip([*strains, *forces], [*by_strain, *by_force], strict=True)
        return [(words.PURE_COMPRESSION, 1.0), *between, (words.PURE_TENSION, 0.0)]

    def moment_capacity(self, P: float, direction: Array) -> float | None:
        """Return the moment in this direction (Mx, My) at which the section first reaches its strength under P."""
        key = P, *direction.round(12)
        if key not in self._capacities:
            found = self._first_exit(P, np.zeros(2), direction[:, None])
            self._capacities[key] = None if found is None else float(found[0])
        return self._capacities[key]

    def contour(self, P: float, count: int = 96) -> Array | None:
        """Return rows of Mx, My around the design surface at P. A doubly symmetric section needs only one quadrant."""
        pole = self.design_forces(np.zeros(1), np.array([float(P > 0)]))[:, 0]
        # With unequal steel the contour need not go round zero moment, but does go round this.
        centre = pole[1:] * P / pole[0]
        is_symmetric = self.section.is_doubly_symmetric
        turns = np.linspace(0, 2 * np.pi, count + 1)[: count // 4 + 1 if is_symmetric else None]
        directions = np.array([np.cos(turns), np.sin(turns)]) * self.section.size[::-1, None]
        directions /= np.hypot(*directions)
        found = self._first_exit(P, centre, directions)
        if found is None:
            return None
        points = centre + (directions * found).T
        if not is_symmetric:
            return points
        half = np.vstack([points, points[-2::-1] * [-1, 1]])
        return np.vstack([half, -half[1:]])

    def _first_exit(self, P: float, centre: Array, directions: Array) -> Array | None:
        def excess(moment: Array, which: Indices) -> Array:
            moments = centre[:, None] + directions[:, which] * moment
            return self.along_rays(np.vstack([np.full_like(moment, P), moments])).uncapped_ratio - 1

        if self.cap * (1 + 1e-9) < P:
            return None
        poles = self.section.planes(np.zeros(2), np.array([0.0, 1.0])).forces()
        beyond = np.ptp(poles[0]) * np.hypot(*self.section.size) / 2
        count = directions.shape[1]
        # A fine scan finds the first exit even where the surface folds back; a contour can do with less.
        trials = beyond * np.linspace(0, 1, max(200 // count, 4)) ** 2
        outside = excess(np.tile(trials, count), np.repeat(np.arange(count), len(trials))).reshape(count, -1) > 0
        leaving = outside[:, 1:] & ~outside[:, :-1]
        if not leaving.any(axis=1).all():
            return None
        last_inside = leaving.argmax(axis=1)
        return find_roots(excess, trials[last_inside], trials[last_inside + 1], 1e-7 if count == 1 else 1e-3)
