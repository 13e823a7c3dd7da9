"""A mesh of planes of strain over a section's surface, which gives Newton's method its starting points."""

from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from calcsheets.mechanics.laws import StressBlock
from calcsheets.mechanics.section import Section
from calcsheets.mechanics.shapes import Array, Polygon

ANGLES = 40
DEPTHS = 30
QUADRANT_ANGLES = 28
EDGE_DEPTHS = 12
MESHES_KEPT = 256  # A building repeats a few sections, and automatic design tries the same bars in each.


class Mesh:
    """The mesh of a section that cannot fold covers one quadrant, and so is finer for the same cost."""

    def __init__(self, section: Section) -> None:
        b, h = section.size
        self.poles = section.planes(np.zeros(2), np.array([0.0, 1.0])).forces()
        # This scale makes the surface about as wide as it is tall, so that angles between rays are comparable.
        self.scale = np.array([[1.0], [4 / h], [4 / b]]) / self.poles[0, 1]
        self.can_fold = section.can_fold
        turns, depths = _whole_surface() if self.can_fold else _one_quadrant(section)
        # The angles are spaced on the section scaled to a square.
        angles = np.arctan2(np.sin(turns) / b, np.cos(turns) / h)
        angle, depth = (grid.ravel() for grid in np.meshgrid(angles, depths))
        directions = self.unit(section.planes(angle, depth).forces())
        # Once every bar has yielded the forces stop changing, and Newton's method has no slope.
        moving = np.abs(directions - self.unit(self.poles[:, 1:])).max(axis=0) > 1e-9
        self._angles = angle[moving]
        self._depths = depth[moving]
        self._directions = directions[:, moving].astype(np.float32)

    def __len__(self) -> int:
        return len(self._angles)

    def unit(self, forces: Array) -> Array:
        scaled = forces * self.scale
        return scaled / np.sqrt((scaled * scaled).sum(axis=0))

    def nearest(self, rays: Array, count: int = 1) -> tuple[Array, Array]:
        """Return the angles and depths of the `count` planes nearest to each ray, one ray after another."""
        sought = rays if self.can_fold else np.vstack([rays[0], np.abs(rays[1:])])
        closeness = sought.T.astype(np.float32) @ self._directions
        if count == 1:
            nearest = closeness.argmax(axis=1)
        else:
            nearest = np.argpartition(-closeness, count - 1, axis=1)[:, :count].ravel()
        angle = self._angles[nearest]
        if not self.can_fold:
            is_Mx_negative, is_My_negative = np.repeat(rays[1:] < 0, count, axis=1)
            angle = np.where(is_Mx_negative, np.pi - angle, angle)
            angle = np.where(is_My_negative, -angle, angle)
        return angle, self._depths[nearest]


def _whole_surface() -> tuple[Array, Array]:
    """Return even turns, and depths that are closer where c is small."""
    return np.linspace(0, 2 * np.pi, ANGLES, endpoint=False), 0.8 * np.linspace(0.04, 1, DEPTHS) ** 1.5


def _one_quadrant(section: Section) -> tuple[Array, Array]:
    """Return turns and depths that are closer where a stress block's edge passes the far face.

    The forces change sharply there, and Newton's method wanders unless it starts close by.
    """
    even = np.linspace(0, np.pi / 2, QUADRANT_ANGLES)
    turns = even - 0.8 * np.sin(4 * even) / 4
    depths = _whole_surface()[1]
    if isinstance(section.concrete, StressBlock):
        covered = 1 / (1 + section.concrete.depth_factor)  # The block covers the whole section beyond this depth.
        depths = np.r_[depths, covered - 0.05 * np.linspace(0.03, 1, EDGE_DEPTHS) ** 1.5]
    return turns, depths


@dataclass(frozen=True)
class _Alike:
    """This stands for every section that has the same outline, bars and materials."""

    contents: tuple[object, ...]
    section: Section = field(compare=False)


def mesh_of(section: Section) -> Mesh:
    outline = section.shape.corners.tobytes() if isinstance(section.shape, Polygon) else section.shape
    bars = np.array([section.x, section.y, section.areas]).tobytes()
    return _shared_mesh(_Alike((outline, bars, section.concrete, section.steel, section.steel_shape), section))


@lru_cache(maxsize=MESHES_KEPT)
def _shared_mesh(alike: _Alike) -> Mesh:
    return Mesh(alike.section)
