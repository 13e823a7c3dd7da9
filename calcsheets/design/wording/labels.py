"""This module holds the ids and titles of the steps of automatic design.

A title may be reworded, but an id never changes.
"""

from calcsheets.calc.labels import Label

# charts.py
CHART_ORDINATE = Label("up-the-chart", "Axial force parameter")
CHART_ABSCISSA = Label("across-the-chart", "Moment parameter")
CHART_AXIAL_FORCE = Label("load-that-needs-most-steel", "{Axial_force}")
CHART_MOMENT = Label("its-design-moment", "{Moment}")
CHART_FACTOR = Label("its-factor", "Strength reduction factor")
BAR_POSITION_RATIO = Label(
    "spread-of-the-outer-bars", "Distance between the outer bars, $d_bars$, relative to the depth"
)

# procedure.py
REQUIRED_AREA = Label("steel-needed-for-strength", "Reinforcement required for strength")
REQUIRED_RATIO = Label("as-a-ratio", "Required reinforcement ratio")

# section_sizing.py
MAXIMUM_AXIAL_FORCE = Label("largest-factored-load", "Maximum {axial_force}")
TRIAL_RATIO = Label("trial-steel-ratio", "Trial reinforcement ratio")
REQUIRED_DIAMETER = Label("diameter-needed", "Required diameter")
REQUIRED_OTHER_SIDE = Label("other-side-needed", "Required length of the other side")
REQUIRED_SIDE = Label("side-needed", "Required side of a square section")
