"""Test the demand/capacity ratio against hand arithmetic."""

import pytest
from pytest import approx

from calcsheets.calc.figures import Figure
from calcsheets.calc.record import Step
from calcsheets.calc.tables import Table

from support.sheets import KIP, KIP_FT, compute, failed, items

PO = 0.85 * 5 * (256 - 6.32) + 60 * 6.32


@pytest.mark.parametrize(
    ("P", "ratio"), [(0, 0), (2 * PO, 2 / 0.52), (-500, 500 / (0.9 * 60 * 6.32)), (400, 400 / (0.52 * PO))]
)
def test_axial_load_alone(solve, P, ratio):
    result = solve(factored=f"{{U: {{P: {P} kip}}}}")
    assert result["ratio"] == approx(ratio)
    assert result["verdict"] == ("pass" if ratio <= 1 else "fail")


def test_a_ratio_just_over_one_fails(solve):
    result = solve(factored=f"{{U: {{P: {0.52 * PO * 1.0004} kip}}}}")
    assert failed(result) == {"strength"}


def test_yield_strength_is_capped_at_80_ksi_in_the_squash_load(solve):
    assert solve(steel="100 ksi")["values"]["Po"] / KIP == approx(0.85 * 5 * (256 - 6.32) + 80 * 6.32)


@pytest.mark.parametrize(("fc", "beta1"), [(3, 0.85), (4, 0.85), (6, 0.75), (8, 0.65), (12, 0.65)])
def test_stress_block_factor(solve, fc, beta1):
    assert solve(concrete=f"{fc} ksi")["values"]["beta1"] == approx(beta1)


def test_each_sign_of_moment_has_its_own_strength(solve):
    # 3 in² on the −y face alone, d = 17.5 in: a = 180 / (0.85 × 5 × 12), and the bars yield well past the limit.
    phiMn = 0.9 * 180 * (17.5 - 180 / 51 / 2) / 12
    result = solve(
        section="12 x 20 in",
        bars="{size: #9, at: [[-3.5, -7.5], [0, -7.5], [3.5, -7.5]], unit: in}",
        factored="{Sag: {Mx: 100 kip-ft}, Hog: {Mx: -100 kip-ft}}",
    )
    sagging, hogging = (load["ratio"] for load in result["loads"])
    assert sagging == approx(100 / phiMn)
    assert hogging > 5
    assert result["checks"][[check["id"] for check in result["checks"]].index("strength")]["load"] == "Hog"


@pytest.mark.slow
def test_the_capacity_is_parallel_to_the_load_on_a_narrow_section(solve, tmp_path):
    load = "{U: {P: 800 kN, Mx: 150 kN-m, My: 150 kN-m}}"
    calc = compute(tmp_path, illustrated=True, section="300 x 900 mm", bars="12 x 25 mm", factored=load).calc
    steps = {step.result.symbol: step.result.value for step in items(calc, Step)}
    assert steps["M_nx"] == approx(steps["M_ny"])
    assert steps["M_nx"] / steps["P_n"] == approx(150e6 / 800e3)
    assert solve(section="900 x 300 mm", bars="12 x 25 mm", factored=load)["ratio"] == approx(calc.actions.ratio[0])


def test_each_end_is_checked_with_its_own_pair_of_moments(solve):
    ends = "Mx: {top: 90 kip-ft, bottom: 10 kip-ft}, My: {top: 5 kip-ft, bottom: -100 kip-ft}"
    loads = solve(factored=f"{{U: {{P: 200 kip, {ends}}}, Bottom: {{P: 200 kip, Mx: 10 kip-ft, My: -100 kip-ft}}}}")[
        "loads"
    ]
    assert (loads[0]["Mx"] / KIP_FT, loads[0]["My"] / KIP_FT) == approx((10, -100))
    assert loads[0]["ratio"] == approx(loads[1]["ratio"])


@pytest.mark.slow
def test_the_plot_the_squash_load_and_the_bar_table_agree_with_heavy_steel(tmp_path):
    calc = compute(tmp_path, illustrated=True, bars="12 #10").calc
    Po = (0.85 * 5 * (256 - 15.24) + 60 * 15.24) * KIP
    diagram = next(figure for figure in items(calc, Figure) if figure.key == "summary").plots[0]
    bars = next(table for table in items(calc, Table) if table.key == "bars")
    assert (calc.values["Po"], diagram.nominal[:, 1].max(), diagram.design[:, 1].max()) == approx((Po, Po, 0.52 * Po))
    areas = next(column for column in bars.columns if column.heading == "$A_si$")
    assert areas.cells.value.sum() == approx(15.24 * 25.4**2)
