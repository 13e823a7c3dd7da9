"""The maximum and minimum flexural strengths over the range of factored axial force with earthquake."""

from dataclasses import dataclass, replace

import numpy as np

from calcsheets.calc.expr import Named, named
from calcsheets.calc.figures import SectionDrawing
from calcsheets.calc.record import Calc
from calcsheets.codes.aci318.member import Member
from calcsheets.codes.aci318.seismic.frame import Frame
from calcsheets.codes.aci318.seismic.symbols import subscript_plane
from calcsheets.codes.aci318.strength import NOTATION, models_of
from calcsheets.codes.aci318.wording import labels
from calcsheets.codes.aci318.wording.sentences import seismic as sentences
from calcsheets.mechanics.roots import find_roots
from calcsheets.mechanics.section import Planes, Section
from calcsheets.steps.notation import Notation
from calcsheets.steps.strength.design_surface import DesignSurface
from calcsheets.steps.strength.strain_compatibility import SectionModel, work_forces
from calcsheets.units import DEGREE, FORCE, LENGTH, MOMENT

PROBABLE_STRESS_FACTOR = 1.25  # on fy, in the definition of Mpr (2.2)
_SCAN_POINTS = 401


@dataclass(frozen=True)
class Peak:
    """A maximum moment strength, and the strain plane that gives it."""

    planes: Planes
    moment: float


def find_peak(section: Section, axis: str, axial_range: tuple[float, float]) -> Peak:
    """Return the maximum moment strength over the axial load range.

    The range is scanned because the maximum may be interior and the curve has small discontinuities.
    """
    peaks = []
    axis_angle = np.pi / 2 if axis == "y" else 0.0
    angles = [axis_angle] if section.is_symmetric_about(axis) else [axis_angle, axis_angle + np.pi]
    for angle in angles:
        low, high = _depths_at(section, angle, axial_range)
        for _ in range(3):
            depths = np.linspace(low, high, _SCAN_POINTS)
            moments = np.abs(section.planes(np.full(_SCAN_POINTS, angle), depths).forces()[1 if axis == "x" else 2])
            best = int(moments.argmax())
            low = depths[max(best - 1, 0)]
            high = depths[min(best + 1, _SCAN_POINTS - 1)]
        peaks.append(Peak(section.planes(np.array([angle]), depths[best : best + 1]), float(moments[best])))
    return max(peaks, key=lambda peak: peak.moment)


def _depths_at(section: Section, angle: float, loads: tuple[float, float]) -> np.ndarray:
    """Return the neutral axis depths at two axial forces.

    A force beyond the section's strength is moved just within it.
    """
    depth_range = np.array([0.01, 0.9])
    force_range = section.planes(np.full(2, angle), depth_range).forces()[0]
    wanted = np.clip(loads, *(force_range + np.ptp(force_range) * np.array([1e-6, -1e-6])))

    def excess(depth: np.ndarray, which: np.ndarray) -> np.ndarray:
        return (section.planes(np.full_like(depth, angle), depth).forces()[0] - wanted[which]) / np.ptp(force_range)

    return find_roots(excess, np.full(2, depth_range[0]), np.full(2, depth_range[1]), 1e-10)


def work_maximum_moment_strength(calc: Calc, frame: Frame, member: Member, axis: str, *, probable: bool) -> Named:
    """Return the maximum Mn (18.3.3 and 18.4.3.1) or Mpr (18.7.6.1.1) over the axial forces with earthquake.

    2.2: Mpr is the flexural strength with a bar stress of 1.25 fy and φ = 1.
    """
    # The index sets these strengths apart from those of the governing load combination.
    notation = replace(NOTATION, strength_index="ne")
    if probable:
        stress = calc.step(
            labels.PROBABLE_REINFORCEMENT_STRESS, "f_pr", PROBABLE_STRESS_FACTOR * member.materials.fy, "2.2"
        )
        member = replace(member, materials=replace(member.materials, fy=stress))
        notation = replace(NOTATION, strength_kind="Probable", strength_index="pr")
    peak = find_peak(member.section, axis, frame.axial_range)
    moment = named(f"M_{notation.strength_index}", peak.moment, MOMENT)
    calc.publish(f"Mpr_{axis}" if probable else f"Mn_{axis}", moment)
    if calc.illustrated:
        _show_peak(calc, frame, member, peak, notation, axis)
    return moment


def _show_peak(calc: Calc, frame: Frame, member: Member, peak: Peak, notation: Notation, axis: str) -> None:
    """18.3.3, 18.4.3.1 and 18.7.6.1.1: record the strain compatibility calculation that gives the maximum moment."""
    drawing = None if calc.drawing is None else calc.drawing.plots[0]
    if not isinstance(drawing, SectionDrawing):
        return
    low, high = (calc.text(named("", each, FORCE)) for each in frame.axial_range)
    calc.note(sentences.AXIAL_FORCE_RANGE.format(low=low, high=high))
    planes = peak.planes
    first_item = len(calc.parts[-1].items)
    theta = named("θ", planes.angle[0], unit=DEGREE)
    if not member.section.is_doubly_symmetric:  # otherwise the working is by layers, which does not use θ
        calc.given(labels.NEUTRAL_AXIS_ANGLE, theta)
    neutral_axis = calc.given(labels.NEUTRAL_AXIS_DEPTH, named("c", planes.c[0], LENGTH)), theta
    model = SectionModel(notation, *models_of(frame.rules, member), drawing, labels.AXIAL_FORCE_AT_MAXIMUM_STRENGTH)
    plane = work_forces(calc, model, planes, neutral_axis, suffix=f"-e{axis}")
    subscript_plane(calc.parts[-1], first_item, notation.strength_index)
    moment = plane.Mx if axis == "x" else plane.My
    calc.step(labels.MAXIMUM_FLEXURAL_STRENGTH, f"M_{notation.strength_index}", abs(moment))


def work_maximum_nominal_strength(calc: Calc, frame: Frame, member: Member, axis: str) -> Named:
    """21.2.4.1: record the maximum Mn, with the neutral axis depth and the axial force that give it."""
    peak = find_peak(member.section, axis, frame.axial_range)
    calc.given(labels.DEPTH_AT_MAXIMUM_NOMINAL_STRENGTH, named("c_ne", peak.planes.c[0], LENGTH))
    calc.given(labels.FORCE_AT_MAXIMUM_NOMINAL_STRENGTH, named("P_ne", peak.planes.forces()[0, 0], FORCE))
    return calc.given(labels.MAXIMUM_NOMINAL_STRENGTH, named("M_n,max", peak.moment, MOMENT), "21.2.4.1")


def show_neutral_axis(calc: Calc, section: Section, axis: str, P: float, moment: float) -> None:
    """18.7.3.2: record the neutral axis depth that gives Mnc, unless that neutral axis is inclined to `axis`."""
    if not calc.illustrated:
        return
    for angle in (0.0, np.pi) if axis == "x" else (np.pi / 2, -np.pi / 2):
        planes = section.planes(np.array([angle]), _depths_at(section, angle, (P, P))[:1])
        if np.isclose(abs(planes.forces()[1 if axis == "x" else 2, 0]), moment, rtol=1e-4):
            calc.given(labels.NEUTRAL_AXIS_DEPTH, named(f"c_nc,{axis}", planes.c[0], LENGTH))
            return


def minimum_moment_strength(surface: DesignSurface, axis: str, axial_range: tuple[float, float]) -> tuple[float, float]:
    """18.7.3.2: return the minimum Mn over the axial load range, and the axial force at which it occurs.

    The interaction curve is convex, so the minimum lies at an end of the range.
    """
    direction = np.eye(2)["xy".index(axis)]
    signs = (1,) if surface.section.is_symmetric_about(axis) else (1, -1)
    return min((surface.moment_capacity(P, sign * direction) or 0.0, P) for P in set(axial_range) for sign in signs)
