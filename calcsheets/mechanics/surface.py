"""Where rays from the origin meet a section's nominal surface in (P, Mx, My).

A mesh gives the starting points for Newton's method, and a bracketed search solves any ray that it misses.
Nothing assumes symmetry, or that the neutral axis is square to the moment.
"""

from dataclasses import dataclass

import numpy as np

from calcsheets.errors import EngineError
from calcsheets.mechanics.laws import Flags
from calcsheets.mechanics.mesh import mesh_of
from calcsheets.mechanics.roots import Indices, find_roots
from calcsheets.mechanics.section import Planes, Section
from calcsheets.mechanics.shapes import Array

# Angles, in radians, between a ray and the forces found for it.
TOLERANCE = 1e-11
WORST_ACCEPTED = 1e-6

NEWTON_STEPS = 12
FREE_STEPS = 3  # Newton's first steps, in which bars may still enter or leave the stress block
DIFFERENCE = 1e-7
SETTLING_ROUNDS = 5
FOLD_STARTS = 12
SAME_DEPTH = 1e-3  # mm
# Bars times loads in one batch: enough to hide numpy's overhead, few enough to stay in the cache.
BATCH = 30_000
BARS_LIKE_A_STEEL_SHAPE = 40


@dataclass(frozen=True)
class Crossings:
    """The planes of strain whose forces lie on the rays. Each ray has one or more."""

    ray: Indices
    angle: Array
    depth: Array
    displacing: Flags

    def __getitem__(self, which: Indices | Flags) -> "Crossings":
        return Crossings(self.ray[which], self.angle[which], self.depth[which], self.displacing[:, which])

    @staticmethod
    def joined(parts: list["Crossings"]) -> "Crossings":
        fields = zip(*((p.ray, p.angle, p.depth, p.displacing) for p in parts), strict=True)
        return Crossings(*(np.concatenate(each, axis=-1) for each in fields))


class Surface:
    def __init__(self, section: Section) -> None:
        self.section = section
        self._mesh = mesh_of(section)

    def crossings(self, loads: Array) -> Crossings:
        """`loads` has rows of P, Mx and My. A zero load is given the ray of pure compression."""
        rays = self._mesh.unit(np.where(loads.any(axis=0), loads, self._mesh.poles[:, 1:]))
        has_steps = self.section.concrete.has_step and len(self.section.areas) > 0
        free_steps = FREE_STEPS if has_steps else 0
        batch = self._batch_size()
        found = []
        for first in range(0, rays.shape[1], batch):
            start = self._start(rays, np.arange(first, min(first + batch, rays.shape[1])))
            met = self._solve(rays, start, free_steps)
            if self._mesh.can_fold:
                met = self._with_other_folds(rays, met, free_steps)
            found += self._settle(rays, met) if has_steps else [met]
        return Crossings.joined(found)

    def multiple(self, loads: Array, forces: Array) -> Array:
        """Return how many times each of `forces` goes into the load on its ray."""
        loads = loads * self._mesh.scale
        forces = forces * self._mesh.scale
        return (loads * forces).sum(axis=0) / (forces * forces).sum(axis=0)

    def _batch_size(self) -> int:
        work_per_ray = len(self.section.areas)
        if self.section.steel_shape is not None:
            work_per_ray += BARS_LIKE_A_STEEL_SHAPE
        if self._mesh.can_fold:
            work_per_ray *= FOLD_STARTS
        return max(BATCH // work_per_ray, 200)

    def _start(self, rays: Array, which: Indices) -> Crossings:
        rays = rays[:, which]
        angle, depth = self._mesh.nearest(rays)
        for pole_depth, pole in enumerate(self._mesh.unit(self._mesh.poles).T):
            at_pole = np.abs(rays - pole[:, None]).max(axis=0) < TOLERANCE / 2
            angle[at_pole], depth[at_pole] = 0.0, pole_depth
        return Crossings(which, angle, depth, self.section.planes(angle, depth).bars_in_block())

    def _with_other_folds(self, rays: Array, met: Crossings, free_steps: int) -> Crossings:
        """Add the other crossings of a fold. A ray meets it three times, and each layer has mesh points nearby."""
        own = np.flatnonzero((met.depth > 0) & (met.depth < 1))
        if not len(own):
            return met
        angle, depth = self._mesh.nearest(rays[:, met.ray[own]], FOLD_STARTS)
        own = np.repeat(own, FOLD_STARTS)
        starts = Crossings(met.ray[own], angle, depth, self.section.planes(angle, depth).bars_in_block())
        tries, failed = self._newton(rays[:, starts.ray], starts, free_steps)
        every = Crossings.joined([met, tries[np.delete(np.arange(len(own)), failed)]])
        places = np.array([every.ray, np.cos(every.angle), np.sin(every.angle), every.depth]).round(4)
        return every[np.sort(np.unique(places, axis=1, return_index=True)[1])]

    def _settle(self, rays: Array, first: Crossings) -> list[Crossings]:
        """Find every crossing that a jump in displaced concrete allows.

        Forces jump as a bar's centre enters the block, so a ray may meet the surface twice, or slip
        through the gap. Other sets of displacing bars are tried, and each trial is repeated until its bars agree
        with its block, or are those of the crossing that it came from. In a gap they never agree, and both sides are
        kept.
        """
        section = self.section
        planes = section.planes(first.angle, first.depth)
        inside = planes.bars_in_block()
        is_found = (inside == first.displacing).all(axis=0)
        found = [first[is_found]]
        origin, displacing = _bars_to_try(planes, first.depth > 0)
        trials = Crossings(first.ray[origin], first.angle[origin], first.depth[origin], displacing)
        is_wanted = np.full(len(origin), True)
        for rounds_left in reversed(range(SETTLING_ROUNDS)):
            is_wanted &= ~is_found[origin] | (trials.displacing != first.displacing[:, origin]).any(axis=0)
            if not is_wanted.any():
                break
            origin = origin[is_wanted]
            trials = self._solve(rays, trials[is_wanted], free_steps=0)
            inside = section.planes(trials.angle, trials.depth).bars_in_block()
            agrees = (inside == trials.displacing).all(axis=0)
            found.append(trials if rounds_left < 2 else trials[agrees])
            trials = Crossings(trials.ray, trials.angle, trials.depth, inside)
            is_wanted = ~agrees
        return found

    def _solve(self, rays: Array, start: Crossings, free_steps: int) -> Crossings:
        """Find a crossing from each start. After `free_steps` the displacing bars are held, for smooth forces."""
        rays = rays[:, start.ray]
        result, missed = self._newton(rays, start, free_steps)
        if len(missed):
            missed = self._restart(rays, result, missed, starts=12)
        if len(missed) and not self._mesh.can_fold:
            missed = self._continue(rays, result, missed)
        if len(missed):
            held = result.displacing[:, missed]
            angle, depth = self._search(rays[:, missed], result.angle[missed], held)
            result.angle[missed], result.depth[missed] = angle, depth
            found = self._mesh.unit(self.section.planes(angle, depth).forces(held))
            missed = missed[~(np.abs(found - rays[:, missed]) < WORST_ACCEPTED).all(axis=0)]
        # With all bars to one side the surface folds near pure compression, which can mislead the search.
        for index in missed:
            if len(self._restart(rays, result, np.array([index]), starts=len(self._mesh))):
                raise EngineError("no plane of strain was found that balances one of the loads")
        return result

    def _continue(self, rays: Array, result: Crossings, missed: Indices) -> Indices:
        """Take more steps from where Newton's method stopped, as it starts slowly near pure tension."""
        further, failed = self._newton(rays[:, missed], result[missed], free_steps=0)
        solved = np.delete(np.arange(len(missed)), failed)
        result.angle[missed[solved]] = further.angle[solved]
        result.depth[missed[solved]] = further.depth[solved]
        return missed[failed]

    def _restart(self, rays: Array, result: Crossings, missed: Indices, starts: int) -> Indices:
        """Try again from several points of the mesh at once. Return the rays that are still missed."""
        angle, depth = self._mesh.nearest(rays[:, missed], starts)
        which = np.repeat(missed, starts)
        tries = Crossings(which, angle, depth, result.displacing[:, which])
        tries, failed = self._newton(rays[:, which], tries, free_steps=0, one_for_each_ray=not self._mesh.can_fold)
        good = tries[np.delete(np.arange(len(which)), failed)]
        result.angle[good.ray], result.depth[good.ray] = good.angle, good.depth
        return missed[~np.isin(missed, good.ray)]

    def _newton(
        self, rays: Array, start: Crossings, free_steps: int, *, one_for_each_ray: bool = False
    ) -> tuple[Crossings, Indices]:
        """Return where each start leads, and which have not converged. `one_for_each_ray` stops at the first."""
        result = start[np.arange(len(start.ray))]
        which = np.arange(len(start.ray))
        rays = np.ascontiguousarray(rays)
        across = _perpendiculars(rays)
        point = np.array([start.angle, start.depth])
        step = np.zeros_like(point)
        best = np.full(len(which), np.inf)
        held = np.ascontiguousarray(start.displacing)
        for iteration in range(NEWTON_STEPS):
            count = len(which)
            angle, depth = point
            nudge = DIFFERENCE * np.maximum(depth, 1e-3)
            planes = self.section.planes(
                np.concatenate([angle, angle + DIFFERENCE, angle]),
                np.concatenate([depth, depth, depth + nudge]),
            )
            if iteration < free_steps:
                result.displacing[:, which] = held = planes.bars_in_block()[:, :count]
            forces = (planes.forces(np.concatenate([held] * 3, axis=1)) * self._mesh.scale).reshape(3, 3, count)
            off = np.einsum("ijn,jkn->kin", across, forces)
            along = (rays * forces[:, 0]).sum(axis=0)
            misfit = np.where(along > 0, np.hypot(*off[0]), np.inf) / np.abs(along)
            result.angle[which], result.depth[which] = angle, depth

            newton = _newton_step(off[0], (off[1] - off[0]) / DIFFERENCE, (off[2] - off[0]) / nudge, depth)
            # Where the last step made things worse, go back along most of it.
            worse = (misfit > best) & (iteration >= free_steps)
            point = point + np.where(worse, -0.7 * step, newton)
            step = np.where(worse, 0.3 * step, newton)
            best = np.where(worse, best, misfit)
            going = ~(misfit < TOLERANCE)
            if not going.any():
                return result, which[:0]
            if not going.all() and one_for_each_ray:
                unsolved = which[going]
                if np.isin(start.ray[unsolved], np.delete(start.ray, unsolved)).all():
                    return result, unsolved
            if not going.all():  # unlike indexing, `compress` keeps each row in one piece
                which, best, point, step, rays, across, held = (
                    each.compress(going, axis=-1) for each in (which, best, point, step, rays, across, held)
                )
        return result, which

    def _search(self, rays: Array, near_angle: Array, displacing: Flags) -> tuple[Array, Array]:
        """Solve by nested bracketed searches, which are slow but always converge.

        Seen along a neutral axis, the planes on its two sides trace a closed curve round the origin,
        which the ray meets. What is left is the moment about the other axis. Half a turn of the axis
        gives the same point with that moment reversed, so a root always lies between.
        """
        loads = rays / self._mesh.scale
        lever = self.section.size.mean() / 4

        def seen_along(forces: Array, angle: Array) -> tuple[Array, Array, Array]:
            P, Mx, My = forces
            nx, ny = np.sin(angle), np.cos(angle)
            normal = (Mx * ny + My * nx) / lever
            other = (My * ny - Mx * nx) / lever
            return np.arctan2(-P, normal), np.hypot(P, normal), other

        def meet(angle: Array, which: Indices) -> tuple[Array, Array]:
            def bearing(angle: Array, depth: Array, rows: Indices) -> Array:
                forces = self.section.planes(angle, depth).forces(displacing[:, which[rows]])
                return seen_along(forces, angle)[0]

            rows = np.arange(len(which))
            ends = np.zeros(len(which))
            wanted = seen_along(loads[:, which], angle)[0]
            this_side = (wanted <= bearing(angle, ends, rows)) & (wanted >= bearing(angle, ends + 1, rows))
            angle = np.where(this_side, angle, angle + np.pi)
            wanted = seen_along(loads[:, which], angle)[0]
            return angle, find_roots(lambda d, r: bearing(angle[r], d, r) - wanted[r], ends, ends + 1, 1e-13)

        def leftover(angle: Array, which: Indices) -> Array:
            forces = self.section.planes(*meet(angle, which)).forces(displacing[:, which])
            _, radius, other = seen_along(forces, angle)
            _, load_radius, load_other = seen_along(loads[:, which], angle)
            return (other * load_radius / radius - load_other) / np.hypot(load_radius, load_other)

        angle = find_roots(leftover, near_angle - np.pi / 2, near_angle + np.pi / 2, TOLERANCE)
        return meet(angle, np.arange(len(angle)))


def _bars_to_try(planes: Planes, has_block: Flags) -> tuple[Indices, Flags]:
    """Return other sets of displacing bars, and the plane that each belongs to.

    The bars near the block's edge are taken all in and all out. If they lie at several distances from it, those at
    each of the two least distances are also changed alone.
    """
    section = planes.section
    inside = planes.bars_in_block()
    reach = (section.areas.sum() / 2 + 3 * section.areas.max()) / section.size.min()
    distances = np.abs(planes.bar_depths - planes.block_depth)
    near = (distances < reach) & has_block & (planes.block_depth < planes.height)
    nearest = distances < distances.min(axis=0) + SAME_DEPTH
    others = np.where(near & ~nearest, distances, np.inf)
    second = others < others.min(axis=0) + SAME_DEPTH
    several = np.flatnonzero(second.any(axis=0))
    every = np.arange(len(has_block))
    sets = [inside | near, inside & ~near, (inside ^ nearest)[:, several], (inside ^ second)[:, several]]
    return np.concatenate([every, every, several, several]), np.hstack(sets)


def _perpendiculars(rays: Array) -> Array:
    """Return two unit vectors perpendicular to each ray and to each other."""
    p, x, y = rays
    sign = np.copysign(1.0, p)
    a = -1 / (sign + p)
    return np.array([[-sign * x, 1 + sign * x * x * a, sign * x * y * a], [-y, x * y * a, sign + y * y * a]])


def _newton_step(off: Array, by_angle: Array, by_depth: Array, depth: Array) -> Array:
    """Return the step that cancels `off`, shortened to keep it small and within the range of depth."""
    determinant = by_angle[0] * by_depth[1] - by_angle[1] * by_depth[0]
    turn = off[1] * by_depth[0] - off[0] * by_depth[1]
    deepen = off[0] * by_angle[1] - off[1] * by_angle[0]
    room = np.minimum(0.6 * np.where(deepen * determinant < 0, depth, 1 - depth), 0.1) + 1e-30
    divisor = np.maximum(np.abs(determinant), np.maximum(np.abs(turn) / 0.4, np.abs(deepen) / room))
    return np.array([turn, deepen]) / np.copysign(divisor + 1e-300, determinant)
