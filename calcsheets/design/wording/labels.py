"""The ids and titles of the steps of automatic design. A title may be reworded, but an id never changes."""

from calcsheets.calc.labels import Label

# charts.py
UP_THE_CHART = Label("up-the-chart", "Up the chart")
ACROSS_THE_CHART = Label("across-the-chart", "Across the chart")
LOAD_THAT_NEEDS_MOST_STEEL = Label("load-that-needs-most-steel", "Load that needs most steel")
ITS_DESIGN_MOMENT = Label("its-design-moment", "Its design moment")
ITS_FACTOR = Label("its-factor", "Its factor")
SPREAD_OF_THE_OUTER_BARS = Label("spread-of-the-outer-bars", "Spread of the outer bars")

# procedure.py
STEEL_NEEDED_FOR_STRENGTH = Label("steel-needed-for-strength", "Steel needed for strength")
AS_A_RATIO = Label("as-a-ratio", "As a ratio")

# section_sizing.py
LARGEST_FACTORED_LOAD = Label("largest-factored-load", "Largest factored load")
TRIAL_STEEL_RATIO = Label("trial-steel-ratio", "Trial steel ratio")
DIAMETER_NEEDED = Label("diameter-needed", "Diameter needed")
OTHER_SIDE_NEEDED = Label("other-side-needed", "Other side needed")
SIDE_NEEDED = Label("side-needed", "Side needed")
