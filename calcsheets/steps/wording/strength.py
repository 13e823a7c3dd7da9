"""This module holds the titles and sentences of the strength steps that the codes share.

A title may be reworded, but an id never changes.
"""

from calcsheets.calc.wording import Sentence

# interaction_diagrams.py
DIAGRAMS_PART = Sentence("Interaction diagrams")
DIAGRAM_ABOUT_AXIS = Sentence("Interaction diagram for bending about {axis}.")
DIAGRAM_IN_PLANE_OF_MOMENT = Sentence("Interaction diagram in the plane of the governing resultant moment.")
OPEN_MARKS = Sentence("{Combinations} that lie outside this plane are projected as open marks.")
CONTOUR_OF_GOVERNING_LOAD = Sentence("Contour of the {capacity} in biaxial bending, at the governing $P_u$ = {force}.")
CONTOUR_OF_OTHER_LOAD = Sentence(
    "Contour of the {capacity} at $P_u$ = {force}, for the most severe {combination} with biaxial bending."
)
NO_CONTOUR = Sentence("There is no moment contour at $P_u$ = {force}, because that force alone exceeds the {capacity}.")
CONTROL_POINT = Sentence("Control point")
CONTROL_POINTS = Sentence("Control points for bending about {axis}, with the {sign}{direction} face in compression.")
SAME_ABOUT_OTHER_AXIS = Sentence("The control points for bending about {y} are the same.")
POINTS_OUT_OF_PLANE = Sentence("Points that also have a moment about {axis} are not marked on the diagram.")
