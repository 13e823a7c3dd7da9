"""Quantities as engineers type them, with pint as the judge of every factor."""

import pytest

from calcsheets.errors import BadValue
from calcsheets.inputs.text import quantities as q

from support.readback import UNITS

READ = [
    (q.CONCRETE_STRENGTH, "MPa", {"4,000 psi": "4000 psi", "4ksi": "4 ksi", "25 N/mm2": "25 MPa", "25 N/mm²": "25 MPa",
                                  "280 kgf/cm2": "280 kgf/cm**2", "27,5 MPa": "27.5 MPa", "4\xa0KSI": "4 ksi"}),
    (q.YIELD_STRENGTH, "MPa", {"60 000 psi": "60 ksi", "4.2e2 MPa": "420 MPa", "60,000 psi": "60 ksi"}),
    (q.LOAD_FORCE, "N", {"500 k": "500 kip", "500 kips": "500 kip", "−35 kN": "-35 kN", "1.5 MN": "1500 kN",
                         "12 tonf": "12000 kgf", "20,000 lb": "20 kip", "1,200.5 kN": "1200.5 kN"}),
    (q.LOAD_MOMENT, "N*mm", {"35 kip-ft": "35 kip*ft", "35 ft-kips": "35 kip*ft", "35 k-ft": "35 kip*ft",
                             "420 kip-in": "35 kip*ft", "120 kNm": "120 kN*m", "120 kN-m": "120 kN*m",
                             "120 kN·m": "120 kN*m", "12 tonf-m": "12000 kgf*m"}),
    (q.MEMBER_LENGTH, "mm", {"12 ft 6 in": "150 in", "12'-6\"": "150 in", "2,5 m": "2.5 m", "1,200 m": "1.2 m",
                             "3,600 mm": "3.6 m", "12′-6½″": "150.5 in"}),
    (q.SECTION_SIZE, "mm", {'18"': "18 in", "300mm": "0.3 m", "0.3 m": "300 mm"}),
    (q.COVER, "mm", {"1 1/2 in": "1.5 in", "1-1/2 in": "1.5 in", "3/4 in": "0.75 in"}),
    (q.BAR_AREA, "mm**2", {"0.79 in2": "0.79 in**2", "5.1 cm²": "510 mm**2"}),
]  # fmt: skip


@pytest.mark.parametrize(
    ("measure", "base", "typed", "meant"), [(m, base, *pair) for m, base, pairs in READ for pair in pairs.items()]
)
def test_read(measure, base, typed, meant):
    assert measure(typed) == pytest.approx(UNITS(meant).m_as(base), rel=1e-12)


@pytest.mark.parametrize(
    ("measure", "typed", "words"),
    [
        (q.CONCRETE_STRENGTH, "4000", "no unit"),
        (q.CONCRETE_STRENGTH, "4 psi", "outside the accepted range"),
        (q.CONCRETE_STRENGTH, "4000 ksi", "outside the accepted range"),
        (q.CONCRETE_STRENGTH, "4 kip", "a force"),
        (q.CONCRETE_STRENGTH, "-4 ksi", "more than zero"),
        (q.COVER, "300 in", "outside the accepted range"),
        (q.LOAD_FORCE, "1,200 kN", "ambiguous"),
        (q.LOAD_FORCE, "50 ton", "metric ton"),
        (q.LOAD_FORCE, "nan kip", "a number and a unit"),
        (q.LOAD_FORCE, "1e999 kip", "not a number"),
        (q.LOAD_FORCE, "1.2.3 kip", "not a number"),
        (q.MEMBER_LENGTH, "12 ft 14 in", "12 or more inches"),
    ],
)
def test_refused(measure, typed, words):
    with pytest.raises(BadValue, match=words):
        measure(typed)


@pytest.mark.parametrize(
    ("key", "spellings"),
    [
        ("section", ["18 x 24 in", "18x24 in", "18 × 24 in", '18" x 24"', "{b: 1.5 ft, h: 24 in}"]),
        ("bars", ["8 #8", '"8 #8"', "8-#8", "8#8", "{size: #8, count: 8}", "{size: #8, along_b: 3, along_h: 3}"]),
        ("bars", ["8 x 20 mm", "8-T20", "{size: 20 mm, count: 8}"]),
        ("ties", ["#4 @ 12 in", '"#4 @ 12 in"', "#4@1 ft  # a comment", "{size: #4, spacing: 12 in}"]),
        ("steel", ["60 ksi", "Grade 60", "{fy: 60000 psi}"]),
        ("code", ["ACI 318-19", "aci318-19"]),
    ],
)
def test_spelling_never_changes_a_result(solve, key, spellings):
    first, *others = ([check["ratio"] for check in solve(**{key: each})["checks"]] for each in spellings)
    for other in others:
        assert other == pytest.approx(first)
