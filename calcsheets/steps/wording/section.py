"""This module holds the titles and sentences of the section properties that the codes share.

A title may be reworded, but an id never changes.
"""

from calcsheets.calc.labels import Label
from calcsheets.calc.wording import Sentence

# properties.py
GROSS_AREA = Label("gross-area", "Gross area of the section")
REINFORCEMENT_AREA = Label("longitudinal-steel", "Area of longitudinal reinforcement")
MINIMUM_THICKNESS = Label("least-thickness", "Minimum thickness of the section")
INERTIA_FOR_SLENDERNESS = Label("inertia-for-slenderness", "Moment of inertia for slenderness")
GROSS_INERTIA = Label("gross-moment-of-inertia", "Moment of inertia of the gross section")
MINIMUM_REINFORCEMENT_INERTIA = Label("least-inertia-of-the-bars", "Minimum moment of inertia of the reinforcement")
REINFORCEMENT_INERTIA = Label("moment-of-inertia-of-the-bars", "Moment of inertia of the reinforcement")
SKEW_AXES = Sentence(
    "The principal axes are inclined to {x} and {y}, so the slenderness about both axes is based on the minimum "
    "principal moment of inertia and the greater effective length."
)
CIRCLE = Sentence("{diameter} diameter")
POLYGON = Sentence("{name}, {dimensions} overall")

# polygons.py
INERTIA_ABOUT = Label("inertia-about-{axis}", "Moment of inertia about {axis}")
PRODUCT_OF_INERTIA = Label("product-of-inertia", "Product of inertia")
MINIMUM_PRINCIPAL_INERTIA = Label("least-principal-inertia", "Minimum principal moment of inertia")
CORNER_SUMS = Sentence(
    "The section properties are sums over the corners, whose coordinates are measured from the centroid. With a prime "
    "for the next corner, $q$ = ${x} {y}′$ − ${x}′ {y}$; $q_{x}$ = $q$(${y}$² + ${y} {y}′$ + ${y}′$²); "
    "$q_{y}$ = $q$(${x}$² + ${x} {x}′$ + ${x}′$²); and "
    "$q_{x}{y}$ = $q$(${x} {y}′$ + 2${x} {y}$ + 2${x}′ {y}′$ + ${x}′ {y}$)."
)
SECTION_CORNERS = Sentence(
    "Corners of the section, measured from its centroid. The centroid is at ({across}, {up}) in the input coordinates."
)
BOUNDARY = Sentence("Boundary")
OUTER_FACE = Sentence("Outer face")
OPENING = Sentence("Opening {number}")

# composite.py
ELASTIC_ZONE_INERTIA = Label("its-integral-of-$u {arm}$-over-the-area", "Integral of $u {arm}$ over the elastic zone")
ELASTIC_ZONE_MOMENT = Label("its-own-moment-about-{axis}", "Local moment of the elastic zone about {axis}")
TUBE = Sentence("Tube with a {wall} wall; yield strength {strength}")
I_SECTION = Sentence("I-shaped section, {depth} deep; flanges {width} × {flange}; web {web}; yield strength {strength}")
I_SECTION_SYMBOLS = Sentence(
    "The steel shape has depth $d_s$, flange width $b_f$, flange thickness $t_f$ and web thickness $t_w$."
)
SHAPE_FORCES = Sentence(
    "Forces in the steel shape. The force in each zone is its area times the stress at its centroid: $F_sx$ = $A f$."
)
ZONE = Sentence("Zone")
YIELDED_IN_COMPRESSION = Sentence("Yielded in compression")
ELASTIC = Sentence("Elastic")
YIELDED_IN_TENSION = Sentence("Yielded in tension")
DISPLACED_CONCRETE = Sentence("Displaced concrete")
ELASTIC_ZONE_BENDS = Sentence(
    "The stress varies across the elastic zone, which adds a local moment about that zone's centroid. The distance "
    "$u$ is measured from that centroid towards the compression face."
)
