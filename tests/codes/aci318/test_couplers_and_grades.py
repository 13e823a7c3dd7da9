"""Test high-grade bars, the ties along laps, and mechanical splices. The figures are by hand."""

import math

import pytest
from bs4 import BeautifulSoup
from pytest import approx

from support.aci_clauses import name_of
from support.pages import page_of
from support.readback import read_back
from support.sheets import EN_1992, IN, KIP, checks, compute, failed

GRADE_80 = {
    "concrete": "6 ksi",
    "steel": "{fy: 80 ksi, fyt: 60 ksi}",
    "section": "24 x 24 in",
    "bars": "8 #11",
    "ties": "{size: #4, spacing: 22 in, legs: 3}",
    "factored": "{U: {P: 1500 kip}}",
}
LAPPED = {
    "concrete": "4 ksi",
    "bars": "12 #8",
    "ties": "{size: #4, spacing: 6 in, legs: 4}",
    "factored": "{U: {P: 100 kip, Mx: 150 kip-ft}}",
}
BEAMS = "{beams: 700 kip-ft, probable: 900 kip-ft, share: 0.5, column: same}"
SHORT_SPECIAL = {
    "code": "ACI 318-14",
    "concrete": "4 ksi",
    "section": "30 x 30 in",
    "bars": "12 #11",
    "ties": "{size: #5, spacing: 4 in, legs: 4}",
    "length": "8 ft",
    "seismic": f"{{frame: special, top: {BEAMS}, bottom: {BEAMS}}}",
    "factored": "{U1: {P: 300 kip}, U2: {P: 700 kip}}",
}
LARGE_BARS = SHORT_SPECIAL | {"code": "ACI 318-25", "section": "36 x 36 in", "bars": "12 #14", "length": "9 ft"}
CROWDED = {
    "concrete": "6 ksi",
    "section": "24 x 24 in",
    "bars": "16 #10",
    "ties": "{size: #5, spacing: 4 in, legs: 5}",
    "length": "14 ft",
    "seismic": "special",
    "factored": "{U1: {P: 400 kip}, U2: {P: 700 kip}}",
}


def check_named(result, name):
    (check,) = (each for each in result["checks"] if name_of(each) == name)
    return check


def warnings_of(result):
    return " ".join(result["warnings"])


@pytest.mark.parametrize("code", ["ACI 318-19", "ACI 318-25"])
@pytest.mark.parametrize(
    ("keys", "Ktr", "db"),
    [
        ({}, 40 * 0.6 / (22 * 3), 1.41),
        ({"laps": "68 in"}, 40 * 0.6 / (22 * 3), 1.41),
        ({"bars": "8 #14", "ties": "{size: #4, spacing: 24 in, legs: 3}"}, 40 * 0.6 / (24 * 3), 1.693),
        ({"ties": "{size: #4, spacing: 22 in, legs: 6}"}, 40 * 0.6 / (22 * 3), 1.41),  # only three legs hold a bar
    ],
)
def test_grade_80_bars_need_close_ties_whether_or_not_a_lap_is_given(solve, code, keys, Ktr, db):
    check = check_named(solve(**GRADE_80 | keys, code=code), "ties-along-the-laps")
    assert (check["ok"], check["clause"], check["ratio"]) == (False, "10.7.1.3", approx(0.5 * db / Ktr))


@pytest.mark.parametrize("keys", [{}, {"bars": "8 #14"}, {"laps": "couplers"}])
def test_automatic_ties_give_grade_80_bars_their_Ktr(solve, keys):
    result = solve(**GRADE_80 | keys | {"ties": "auto"})
    ties = result["design"]["ties"]
    Ktr = 40 * ties["legs"]["parallel_to_b"] * 0.2 / (float(ties["spacing"].split()[0]) * 3)
    assert ties["size"] == "#4" and Ktr >= 0.5 * (1.693 if "bars" in keys else 1.41)
    assert (result["verdict"], result["warnings"]) == ("pass", [])


def test_coupled_grade_80_bars_are_warned_about_their_development_lengths(solve):
    result = solve(**GRADE_80, laps="couplers")
    assert result[
        "verdict"
    ] == "pass" and "11.35 in or less wherever they are developed (Section 10.7.1.3)" in warnings_of(result)


def test_older_editions_have_no_rule_for_Ktr(solve):
    assert solve(**GRADE_80, code="ACI 318-14")["verdict"] == "pass"


LD_PER_CONFINEMENT = 0.075 * 60_000 / math.sqrt(4000)


@pytest.mark.parametrize(
    ("laps", "confinement", "ids"),
    [(None, 11 / 6, set()), ("51 in", 11 / 6, set()), ("48 in", 2.5, set()), ("36 in", 2.5, {"splices"})],
)
def test_the_real_Ktr_is_used_only_where_the_given_lap_needs_it(solve, laps, confinement, ids):
    """cb = 11/6 in and Ktr = 40 × 0.8/(6 × 4) = 1.33 in, so the lap is 50.45 in without Ktr and 37.0 in with it."""
    result = solve(**LAPPED, laps=laps)
    ld = LD_PER_CONFINEMENT / confinement
    assert (result["values"]["ld"] / IN, result["values"]["lap"] / IN) == approx((ld, 1.3 * ld))
    assert failed(result) == ids


@pytest.mark.parametrize(("year", "Ktr"), [("05", 0.8 * 40_000 / (1500 * 6 * 4)), ("08", 40 * 0.8 / (6 * 4))])
def test_Ktr_depends_on_the_grade_of_the_ties_up_to_2005(solve, year, Ktr):
    result = solve(**LAPPED, laps="48 in", code=f"ACI 318-{year}", steel="{fy: 60 ksi, fyt: 40 ksi}")
    assert result["values"]["Ktr"] / IN == approx(Ktr)


@pytest.mark.parametrize(
    ("keys", "clause"),
    [
        ({"factored": "{U: {P: 500 kip}}"}, "25.5.5.1"),
        ({"factored": "{U: {P: 500 kip}}", "code": "ACI 318-11"}, "12.16.1"),
        (LAPPED, "10.7.5.2.2"),
    ],
)
def test_a_lap_cites_the_clause_that_governs_it(solve, keys, clause):
    assert check_named(solve(**keys, laps="20 in"), "lap-length")["clause"] == clause


def test_uplift_on_plain_concrete_cites_the_rule_for_joints(solve):
    result = solve(bars="none", steel=None, skip=None, length="3 ft", pedestal="true", factored="{U: {P: -5 kip}}")
    assert [each["clause"] for each in checks(result, "uplift")] == ["14.2.2.1"]


GRADE_100 = {
    "concrete": "10 ksi",
    "steel": "{fy: 100 ksi, fyt: 60 ksi}",
    "section": "30 x 30 in",
    "bars": "12 #10",
    "ties": "{size: #4, spacing: 6 in, legs: 4}",
    "length": "10 ft",
    "loads": "{D: {P: 1500 kip}, L: {P: 400 kip}, E: {P: 20 kip}}",
}


def test_grade_100_is_allowed_outside_a_seismic_frame(solve):
    result = solve(**GRADE_100, seismic="none")
    Po = 8.5 * (900 - 15.24) + 80 * 15.24
    assert (result["verdict"], result["ratio"]) == ("pass", approx(2440 / (0.52 * Po)))
    assert "18.14" in warnings_of(result)


@pytest.mark.parametrize("seismic", [None, "ordinary"])
def test_grade_100_fails_where_the_column_may_resist_earthquake(solve, seismic):
    check = check_named(solve(**GRADE_100, seismic=seismic), "yield-strength")
    assert (check["ok"], check["ratio"]) == (False, approx(1.25))
    assert ("'seismic: none'" in check["reason"]) == (seismic is None)


@pytest.mark.parametrize(
    ("code", "frame", "fyt", "usable"),
    [
        ("ACI 318-19", "special", 80, 80),
        ("ACI 318-25", "special", 100, 80),
        ("ACI 318-14", "special", 80, 60),
        ("ACI 318-19", "intermediate", 80, 60),
    ],
)
def test_the_yield_strength_of_hoops_in_shear(solve, code, frame, fyt, usable):
    """d = 24 − 2.5 = 21.5 in. At 6 in, Vs is below its limit of 319.8 kip."""
    keys = CROWDED | {"bars": "12 #8", "ties": "{size: #4, spacing: 6 in, legs: 4}", "seismic": frame}
    result = solve(**keys, code=code, steel=f"{{fy: 60 ksi, fyt: {fyt} ksi}}")
    assert result["values"]["Vs_y_earthquake"] / KIP == approx(0.8 * usable * 21.5 / 6)


def test_grade_80_hoops_carry_the_probable_shear(solve):
    keys = CROWDED | {"bars": "12 #8", "ties": "{size: #4, spacing: 4 in, legs: 4}", "length": "9 ft 6 in"}
    result = solve(**keys | {"factored": "{U1: {P: 100 kip}, U2: {P: 700 kip}}"}, steel="{fy: 60 ksi, fyt: 80 ksi}")
    strength = 0.75 * 8 * math.sqrt(6000) * 24 * 21.5 / 1000
    assert (result["verdict"], result["values"]["phiVn_y_earthquake_at_the_ends"] / KIP) == ("pass", approx(strength))


@pytest.mark.parametrize(
    ("frame", "fyt", "warns"), [("special", 100, False), ("special", 110, True), ("intermediate", 100, True)]
)
def test_hoops_in_a_special_frame_confine_at_up_to_100_ksi(solve, frame, fyt, warns):
    keys = {"concrete": "8 ksi", "section": "30 x 30 in", "bars": "16 #9", "ties": "{size: #4, spacing: 5 in, legs: 5}"}
    result = solve(**CROWDED | keys | {"seismic": frame}, steel=f"{{fy: 60 ksi, fyt: {fyt} ksi}}")
    assert ("The excess is not used" in warnings_of(result)) == warns
    expected = [approx(0.09 * 8 / 100 * 5 * 27 / 1.0)] * 2 if frame == "special" else []
    assert [each["ratio"] for each in checks(result, "confinement")] == expected


@pytest.mark.parametrize(
    ("keys", "ok", "clause"),
    [
        ({}, True, "18.7.4.3(b)"),
        ({"code": "ACI 318-19"}, False, "18.7.4.3"),
        ({"ties": "{size: #4, spacing: 4 in, legs: 4}"}, False, "18.7.4.3"),  # Ktr = 2.0 in, against 2.03 in
    ],
)
def test_318_25_accepts_confinement_in_place_of_development_length(solve, keys, ok, clause):
    result = solve(**LARGE_BARS | keys)
    check = check_named(result, "bond-over-the-height")
    assert (check["ok"], check["clause"]) == (ok, clause)
    if ok:
        assert (result["verdict"], check["ratio"]) == ("pass", approx(1.2 * 1.693 / (40 * 1.24 / (4 * 4))))


@pytest.mark.slow
def test_a_lap_that_does_not_fit_calls_for_couplers(tmp_path):
    """The lap is 1.3 × 0.075 × 60,000 × 1.41/(2.5 × √4000) = 52.17 in."""
    page = compute(tmp_path, **SHORT_SPECIAL)
    result = page.result()
    assert result["verdict"] == "pass"
    assert "52.17 in does not fit" in warnings_of(result) and "48 in long" in warnings_of(result)
    assert "mechanical splices are required" in dict(page.calc.description)["Laps"]


@pytest.mark.slow
@pytest.mark.parametrize("laps", ["53 in", "{staggered: true}"])
def test_laps_that_the_sheet_asks_for_must_fit(solve, laps):
    check = check_named(solve(**SHORT_SPECIAL, laps=laps), "lap-in-the-middle-half")
    assert not check["ok"] and "'laps: couplers'" in check["reason"]


GRADE_80_BARS = {"concrete": "6 ksi", "steel": "80 ksi", "bars": "12 #8"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("keys", "couplers", "failures", "warns"),
    [
        ({}, "Type 2", [], False),
        ({}, "true", [], True),
        ({}, "Type 1", ["room-for-mechanical-splices"], False),
        ({"length": "10 ft"}, "Type 1", [], False),  # 4 × 30 in
        ({"length": "119 in"}, "Type 1", ["room-for-mechanical-splices"], False),
        ({"length": "10 ft"}, "true", [], False),
        ({"code": "ACI 318-19"} | GRADE_80_BARS, "Type 2", ["room-for-mechanical-splices"], False),
        ({"code": "ACI 318-25"} | GRADE_80_BARS, "Class S", [], False),
        ({"code": "ACI 318-25"}, "Class G", ["room-for-mechanical-splices"], False),
        ({"code": "ACI 318-25", "length": "10 ft"}, "Class L", ["class-of-mechanical-splices"], False),
    ],
)
def test_couplers_in_a_special_frame(solve, keys, couplers, failures, warns):
    result = solve(**SHORT_SPECIAL | keys, laps=f"{{couplers: {couplers}}}")
    assert [name_of(each) for each in checks(result, "splices") if not each["ok"]] == failures
    assert ("Mechanical splices must be Type 2" in warnings_of(result)) == warns


def test_class_L_couplers_are_kept_from_the_ends_of_other_frames(solve):
    keys = SHORT_SPECIAL | {"code": "ACI 318-25", "seismic": "intermediate"}
    assert "Class L" in warnings_of(solve(**keys, laps="{couplers: Class L}"))


@pytest.mark.slow
def test_automatic_hoops_are_found_where_no_lap_can_fit(solve):
    assert solve(**SHORT_SPECIAL | {"ties": "auto"})["verdict"] == "pass"


@pytest.mark.parametrize(
    ("keys", "warns"),
    [
        ({"laps": "60 in"}, True),  # 2 × 16 × 1.27/576 = 7.06%
        ({}, True),
        ({"laps": "{staggered: true}", "length": "20 ft"}, False),  # 5.29%
        ({"laps": "couplers"}, False),
        ({"bars": "16 #9"}, False),  # 5.56%
    ],
)
def test_a_special_frame_warns_above_six_percent_at_its_laps(solve, keys, warns):
    result = solve(**CROWDED | keys)
    assert result["verdict"] == "pass"
    assert ("exceeds the 6%" in warnings_of(result)) == warns


@pytest.mark.parametrize("keys", [{"bars": "12 #9"}, EN_1992 | {"bars": "8 x 32 mm", "section": "380 x 380 mm"}])
def test_couplers_remove_the_lap_and_its_crowding(solve, keys):
    """Each column has between 4% and 5% of steel."""
    national = {"national": "{greatest_steel: 6%}"} if "code" in keys else {}
    assert "steel_ratio" in failed(solve(**keys, **national, laps="3 m"))
    result = solve(**keys, **national, laps="couplers")
    assert result["verdict"] == "pass" and "%" not in warnings_of(result)
    assert "ld" in result["values"] and "lap" not in result["values"] and "mechanical splices" in result["not_checked"]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"laps": "{length: 40 in, couplers: true}"}, "have no lap"),
        ({"laps": "{couplers: Class S}"}, "Use Type 1 or Type 2"),
        ({"laps": "{couplers: Type 2}", "code": "ACI 318-25"}, "Class G or Class S"),
        (EN_1992 | {"laps": "{couplers: Type 2}"}, "Write 'laps: couplers'"),
    ],
)
def test_couplers_that_make_no_sense_are_refused(refuse, keys, message):
    assert message in refuse(**keys)


@pytest.mark.slow
@pytest.mark.parametrize(
    "keys",
    [
        SHORT_SPECIAL,
        LARGE_BARS | {"laps": "{couplers: Class L}"},
        SHORT_SPECIAL | {"laps": "{couplers: Type 1}"},
        LAPPED | {"laps": "48 in", "code": "ACI 318-05", "steel": "{fy: 60 ksi, fyt: 40 ksi}"},
    ],
)
def test_the_steps_read_back_and_have_reasons(tmp_path, keys):
    html = page_of(tmp_path, **keys, teaching="true")
    assert read_back(html) > 10
    rows = BeautifulSoup(html, "html.parser").select(".working .steps tr")
    assert rows and {row.select_one(".what").text for row in rows if not row.select_one(".why")} == set()


@pytest.mark.slow
@pytest.mark.parametrize(("laps", "verdict"), [(None, "fail"), ("couplers", "pass")])
def test_automatic_bars_rely_on_couplers_only_if_the_sheet_says_so(solve, laps, verdict):
    """No lap of a #11 bar is shorter than 52.17 in here, and the center half is 48 in."""
    keys = SHORT_SPECIAL | {"bars": "auto", "limits": "{sizes: [#11], greatest_ratio: 2.1%}"}
    assert solve(**keys, laps=laps)["verdict"] == verdict
