"""This module draws the stress-strain curve of a material."""

from calcsheets.calc.figures import StressStrain
from calcsheets.calc.wording import Wording
from calcsheets.render.plots import words
from calcsheets.render.plots.colours import BLUE
from calcsheets.render.plots.graph import Axis, Graph, Marker
from calcsheets.render.plots.sketch import Pen
from calcsheets.units import STRESS, System

HEIGHT = 66  # of the frame, in points


def draw_stress_strain(plot: StressStrain, system: System, wording: Wording) -> Graph:
    unit = system.unit(STRESS)
    curve = plot.curve / [1, unit.size]
    strain = Axis.spanning(wording.say(words.MATERIAL_STRAIN.format(material=plot.material)), curve[:, 0], 0.05)
    stress = Axis.spanning(wording.say(words.STRESS.format(unit=unit.symbol)), curve[:, 1], 0.15)
    graph = Graph(strain, stress, HEIGHT)
    graph.curve(curve, Pen(BLUE, 1.4))
    graph.marks(plot.marks / [1, unit.size], Marker("s", 2.2))
    return graph
