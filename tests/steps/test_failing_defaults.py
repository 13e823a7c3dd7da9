"""The 1.4 limit, Cm under the minimum moment, and failures that name the default behind them.

By hand, the column has 0.2 Ec Ig + Es Ise = 4,602,000 kip·in². At 14 ft, 0.75 Pc is 1207 kip/(1 + βdns).
"""

import pytest
from pytest import approx

from support.pages import page_of
from support.readback import read_back
from support.sheets import BRACED, EN_1992, checks, failed, run, text, write

COLUMN = BRACED | {
    "concrete": "4 ksi",
    "section": "14 x 14 in",
    "bars": "8 #7",
    "ties": "{size: #3, spacing: 14 in, legs: 3}",
    "length": "{about_x: 14 ft, about_y: 4 ft}",
}
SMALL_MOMENT = COLUMN | {
    "length": "{about_x: 15 ft, about_y: 7 ft}",
    "factored": "{U: {P: 300 kip, Mx: {top: 25 kip-ft, bottom: -12.5 kip-ft}, sustained: 0.7}}",
}
CM_KEY = "'minimum_moment_Cm: end moments'"


def loaded(P, top=40, bottom=40, more=""):
    return COLUMN | {"factored": f"{{U: {{P: {P} kip, Mx: {{top: {top} kip-ft, bottom: {bottom} kip-ft}}{more}}}}}"}


def reason_of(result, id="second_order_limit"):
    (reason,) = (each["reason"] for each in checks(result, id) if not each["ok"])
    return reason


def test_318_25_limits_only_the_end_moments(solve):
    keys = loaded(250, more=", sustained: 0.7")
    assert failed(solve(**keys)) == {"second_order_limit"}
    result = solve(**keys, code="ACI 318-25")
    assert (result["verdict"], result["values"]["delta_x"]) == ("pass", approx(1 / (1 - 250 * 1.7 / 1207), rel=1e-4))
    assert any("1.54 times" in each and "Commentary" in each for each in result["warnings"])
    assert solve(**loaded(200, more=", sustained: 0.7"), code="ACI 318-25")["warnings"] == []  # δ = 1.392


@pytest.mark.parametrize(("Q", "ids"), [(0.28, set()), (0.29, {"second_order_limit"})])
def test_318_25_still_limits_the_end_moments_of_a_sway_frame(solve, Q, ids):
    keys = {
        "code": "ACI 318-25",
        "frame": "{about_x: sway, about_y: braced}",
        "k": "{about_x: 1.5}",
        "sway": f"{{Q: {Q}}}",
        "factored": "{U: {P: 100 kip, Mx_sway: 30 kip-ft}}",
    }
    result = solve(**COLUMN | keys)
    assert failed(result) == ids
    assert checks(result, "second_order_limit")[-1]["ratio"] == approx(1 / (1 - Q) / 1.4)
    assert any("Commentary" in each for each in result["warnings"])


@pytest.mark.parametrize(("year", "Cm"), [("99", 0.4), ("08", 0.2), ("19", 0.2), ("25", 0.2)])
def test_Cm_may_come_from_the_end_moments_where_the_minimum_moment_governs(solve, year, Cm):
    keys = loaded(300, 10, -10) | {"code": f"ACI 318-{year}"}
    assert solve(**keys)["values"]["Cm_x"] == 1
    assert solve(**keys, minimum_moment_Cm="end moments")["values"]["Cm_x"] == approx(Cm)


@pytest.mark.slow
def test_Cm_stays_1_without_end_moments(solve):
    assert solve(**loaded(300, 0, 0), minimum_moment_Cm="end moments")["values"]["Cm_x"] == 1
    assert CM_KEY not in reason_of(solve(**loaded(300, 0, 0)))


METRIC = BRACED | {
    "code": "ACI 318M-19",
    "concrete": "35 MPa",
    "steel": "420 MPa",
    "section": "800 x 300 mm",
    "bars": "10 x 20 mm",
    "length": "5 m",
    "factored": "{U: {P: 1500 kN, Mx: {top: 35 kN-m, bottom: -35 kN-m}}}",
}


@pytest.mark.slow
@pytest.mark.parametrize("keys", [SMALL_MOMENT, METRIC])
def test_a_failure_caused_by_Cm_names_its_key(solve, keys):
    assert CM_KEY in reason_of(solve(**keys))
    assert solve(**keys, minimum_moment_Cm="end moments")["verdict"] == "pass"
    assert CM_KEY not in reason_of(solve(**keys, minimum_moment_Cm="1.0"))


@pytest.mark.parametrize(("P", "ratio"), [(200, "0.6"), (250, "0.3"), (300, "0"), (350, None)])
def test_a_failure_caused_by_the_sustained_ratio_names_its_key(solve, P, ratio):
    """δ is within 1.4 while Pu (1 + βdns) is at most 344.9 kip."""
    reason = reason_of(solve(**loaded(P)))
    assert ("assumes" in reason) == ("'sustained'" in reason) == (ratio is not None)
    assert (f"passes with a sustained load ratio of {ratio}. " in reason) == (ratio is not None)


def test_a_ratio_that_the_sheet_gives_is_not_called_a_default(solve):
    assert "assumes" not in reason_of(solve(**loaded(200, more=", sustained: 1")))
    assert "assumes" not in reason_of(solve(**COLUMN, loads="{D: {P: 150 kip, Mx: 30 kip-ft}}"))


def test_two_defaults_that_fail_a_column_only_together(solve):
    """Cm = 0.7 allows Pu (1 + βdns) up to 603.5 kip."""
    reason = reason_of(solve(**loaded(350, 20, 5)))
    assert f"passes with {CM_KEY} and a sustained load ratio of 0.6" in reason


def test_exchanging_buckling_for_another_failure_is_no_cure(solve):
    """At 20 ft and with nothing sustained, 0.75 Pc is 591 kip, so the column stands but δ is 2.03."""
    keys = loaded(300) | {"length": "{about_x: 20 ft, about_y: 4 ft}"}
    assert "assumes" not in reason_of(solve(**keys), "stability")


def test_forces_from_a_table_name_the_default_too(solve, tmp_path):
    write(tmp_path / "forces.csv", "name,P (kip),Mx (kip-ft)\nU,200,40\n")
    assert "'sustained'" in reason_of(solve(**COLUMN, factored=None, forces="forces.csv"))


def test_eurocode_creep_names_the_default(solve):
    def slender(more=""):
        loads = f"{{U: {{P: 1400 kN, Mx: 45 kN-m{more}}}}}"
        return EN_1992 | {"length": "8 m", "second_order": "stiffness", "factored": loads}

    assert "passes with a sustained load ratio of 0.6" in reason_of(solve(**slender()), "strength")
    assert solve(**slender(", sustained: 0.6"))["verdict"] == "pass"
    assert "assumes" not in reason_of(solve(**slender(), creep="{effective: 3}"), "strength")


@pytest.mark.slow
def test_the_terminal_names_the_key_and_the_page_states_the_assumption(tmp_path):
    assert CM_KEY in run("check", write(tmp_path / "c.md", text(**SMALL_MOMENT))).stdout
    html = page_of(tmp_path, **SMALL_MOMENT)
    assert "This result assumes that" in html and "minimum_moment_Cm" not in html
    assert read_back(page_of(tmp_path, **SMALL_MOMENT, minimum_moment_Cm="end moments")) > 10
