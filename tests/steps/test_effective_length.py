import math

import pytest
from pytest import approx

from calcsheets.calc.figures import Figure
from calcsheets.calc.record import Step
from calcsheets.steps.slenderness.alignment_chart import alignment_chart, exact_k

from support.sheets import BRACED, IN, KIP, KIP_FT, SWAY, checks, compute, failed, items

BEAMS = "{count: 2, section: 18 x 24 in, length: 30 ft, concrete: 4 ksi}"
TEACHING_A = {
    "section": "18 x 18 in",
    "length": "10 ft",
    "joints": f"{{top: {{column_above: none, beams: {BEAMS}}}, bottom: {{column_below: same, beams: {BEAMS}}}}}",
}
INF = math.inf


@pytest.mark.parametrize(
    ("top", "bottom", "braced", "sway"),
    [(1, 1, 0.774, 1.317), (2, 2, 0.855, 1.590), (1, 10, 0.860, 1.903), (10, 10, 0.963, 3.010),
     (0, 0, 0.5, 1), (0, INF, 0.699, 2), (INF, INF, 1, INF), (1e-9, 1e-9, 0.5, 1), (1000, INF, 1, 40.598)],
)  # fmt: skip
def test_roots_of_the_chart(top, bottom, braced, sway):
    for ends in ((top, bottom), (bottom, top)):
        assert [exact_k(*ends, sways=False), exact_k(*ends, sways=True)] == approx([braced, sway], abs=0.0006)


@pytest.mark.slow
def test_k_from_the_joints_with_the_approximations_beside_it(tmp_path):
    calc = compute(tmp_path, illustrated=True, **SWAY | TEACHING_A | {"k": None}).calc
    values, steps = calc.values, {step.result.symbol: step.result.value for step in items(calc, Step)}
    assert (values["psi_top_x"], values["psi_bottom_x"]) == approx((1.415, 2.830), abs=0.0006)
    assert (values["k_braced_x"], values["k_x"]) == approx((0.851, 1.601), abs=0.0006)
    assert (steps["k_approx"], steps["k_s,approx"]) == approx((0.912, 1.590), abs=0.0006)
    assert [chart.sways for figure in items(calc, Figure) if "chart" in figure.key for chart in figure.plots] == [
        True,
        False,
        False,
    ]


@pytest.mark.parametrize("sways", [False, True])
@pytest.mark.parametrize("ends", [(1, 1), (0, INF), (1, 10), (0.3, 4)])
def test_the_line_on_the_chart_passes_by_the_root(ends, sways):
    top, k, bottom = alignment_chart(*ends, sways=sways).line[:, 1]
    assert (top + bottom) / 2 == approx(k, abs=0.02)


def test_structurepoint_non_sway_frame(solve):
    top = "{column_above: same, beams: {section: 14 x 24 in, length: 360 in}}"
    column = BRACED | {
        "section": "17 x 17 in",
        "concrete": "3 ksi",
        "bars": "{size: #9, along_b: 5, along_h: 2, edge: 2.5 in}",
        "length": "120 in",
        "joints": f"{{height: 144 in, bottom: pinned, top: {top}}}",
        "factored": "{U: {P: 525 kip, Mx: {top: 105 kip-ft, bottom: 0 kip-ft}, sustained: 0.4}}",
    }
    result = solve(**column)
    found = [result["values"][key] for key in ("psi_top_x", "k_x", "slenderness_x", "slenderness_limit_x")]
    assert found == approx([4.316, 0.959, 23.45, 34], rel=0.001)
    assert result["loads"][0]["Mx"] / KIP_FT == approx(105)

    # The publication goes on to a magnifier that the limit lets it neglect. Load between the ends makes us too.
    values = solve(**column, transverse_load="true")["values"]
    found = [values["EI_x"] / KIP / IN**2, values["Pc_x"] / KIP, values["M2min_x"] / KIP_FT]
    assert found == approx([10.56e6, 7871, 48.56], rel=0.001)
    assert (values["Cm_x"], values["slenderness_limit_x"]) == (1, 22)


def test_each_kind_of_member_has_its_own_cracked_stiffness(solve):
    beams = "[{section: 12 x 20 in, length: 20 ft, kind: tee}, {section: 120 x 8 in, length: 25 ft, kind: slab}]"
    above = "{section: 12 x 14 in, length: 10 ft}"
    values = solve(
        **BRACED, section="16 x 20 in", joints=f"{{top: {{column_above: {above}, beams: {beams}}}, bottom: fixed}}"
    )["values"]
    floor = 2 * 0.35 * 8000 / 240 + 0.25 * 5120 / 300
    assert values["psi_top_x"] == approx(0.7 * (16 * 20**3 / 12 / 144 + 12 * 14**3 / 12 / 120) / floor)
    assert values["psi_top_y"] == approx(0.7 * (20 * 16**3 / 12 / 144 + 14 * 12**3 / 12 / 120) / floor)
    assert values["psi_bottom_x"] == 0


def test_a_mechanism_fails_with_its_reason(solve):
    result = solve(**SWAY | {"k": None}, psi="{top: pinned, bottom: pinned}")
    assert (result["ratio"], failed(result)) == (None, {"stability", "strength"})
    assert "pinned at both ends" in checks(result, "stability")[0]["reason"]
    assert "k_x" not in result["values"]


@pytest.mark.parametrize(("P", "M", "share"), [(300, 120, None), (300, 400, 0.35), (20, 1, 0.875)])
def test_refined_stiffness(solve, P, M, share):
    values = solve(**BRACED, stiffness="refined", factored=f"{{U: {{P: {P} kip, Mx: {M} kip-ft}}}}")["values"]
    share = share or (0.8 + 25 * 6.32 / 256) * (1 - M * 12 / (P * 16) - 0.5 * P / 1440.34)
    assert values["EI_x"] / KIP / IN**2 == approx(57 * math.sqrt(5000) * share * 16**4 / 12 / 2)
