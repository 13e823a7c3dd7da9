"""Plots, set into the page as SVG. Graphs are drawn with matplotlib, and sketches are written directly."""

from markupsafe import Markup
from matplotlib import rc_context

from calcsheets.calc.figures import (
    AlignmentChart,
    DesignChart,
    Elevation,
    InteractionDiagram,
    MomentContour,
    MomentDiagram,
    Plot,
    SectionDrawing,
    StrainDiagram,
    StressStrain,
)
from calcsheets.calc.wording import PLAIN, Wording
from calcsheets.render.plots.alignment_chart import draw_alignment
from calcsheets.render.plots.chart import draw_chart
from calcsheets.render.plots.elevation import draw_elevation
from calcsheets.render.plots.graph import STYLE, inline_svg
from calcsheets.render.plots.interaction import draw_contour, draw_interaction
from calcsheets.render.plots.moments import draw_moments
from calcsheets.render.plots.section import draw_section
from calcsheets.render.plots.strain import draw_strain
from calcsheets.render.plots.stress_strain import draw_stress_strain
from calcsheets.units import System


def draw(plot: Plot, system: System, name: str, wording: Wording = PLAIN) -> Markup:
    """`name` must be unique on the page."""
    with rc_context(STYLE):
        match plot:
            case SectionDrawing():
                return draw_section(plot, system).inline_svg("The section, with its bars and ties")
            case StrainDiagram():
                return draw_strain(plot, system).inline_svg("Strain and stress over the depth")
            case Elevation():
                return draw_elevation(plot).inline_svg("Elevation, with the hoops and the lap")
            case AlignmentChart():
                return draw_alignment(plot).inline_svg("Alignment chart")
            case InteractionDiagram():
                return inline_svg(draw_interaction(plot, system), name, "Interaction diagram")
            case MomentContour():
                return inline_svg(draw_contour(plot, system), name, "Contour of moment capacity")
            case StressStrain():
                return inline_svg(draw_stress_strain(plot, system), name, f"Stress against strain for {plot.material}")
            case DesignChart():
                return inline_svg(draw_chart(plot, system), name, "Design chart")
            case MomentDiagram():
                return inline_svg(draw_moments(plot, system), name, "Moments along the height")
