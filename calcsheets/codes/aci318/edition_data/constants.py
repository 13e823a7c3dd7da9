"""The constants that depend on the system of units. The metric editions round them, so they are not conversions."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from calcsheets.calc.expr import Expr, Literal, Named, Operand, cases, literal
from calcsheets.model.bars import ASTM_BARS, METRIC_BARS, SOFT_METRIC_BARS, BarSize
from calcsheets.units import INCH, KG_PER_M3, KSI, MM, MPA, PCF, PSI, Unit


@dataclass(frozen=True)
class Constants:
    """The constants of one system of units. The comments give the inch-pound value in its formula."""

    # The units in which empirical formulas take their numbers
    stress: Unit
    length: Unit
    density: Unit

    Es: Expr
    minimum_fc: Expr
    grade_60: Expr
    grade_80: Expr
    grade_100: Expr
    normal_modulus: float  # Ec = 57,000 √f′c
    modulus_by_density: float  # Ec = 33 wc^1.5 √f′c
    block_factor: Callable[[Named], Expr]
    normal_density: Expr
    lightweight_slope: float  # λ = 0.0075 wc
    minimum_eccentricity: Expr  # M2,min = Pu (0.6 + 0.03 h)

    maximum_root_fc: float  # √f′c ≤ 100
    shear_simple: Operand  # vc = 2 λ √f′c
    shear_by_steel: float  # vc = 8 λs λ ρw^(1/3) √f′c
    maximum_concrete_shear: float  # vc ≤ 5 λ √f′c
    minimum_concrete_shear: float  # vc ≥ 1 λ √f′c
    shear_for_close_ties: Operand  # the spacing is halved where Vs > 4 √f′c bw d
    shear_section: Operand  # Vs ≤ 8 √f′c bw d
    size_effect: Callable[[Named], Expr]  # the term d/10 in λs
    shear_gain_stress: Expr  # 1 + Nu/(2000 Ag)
    shear_loss: Callable[[Expr], Expr]  # the term Nu/(500 Ag), given Nu/Ag
    minimum_shear_by_root: float  # Av,min = 0.75 √f′c bw s/fyt
    minimum_shear_stress: Expr  # Av,min = 50 bw s/fyt
    shear_spacing: Expr

    threshold_torsion: float  # Tth = 1 λ √f′c Acp²/pcp
    cracking_torsion: float  # √(1 + Nu/(4 Ag λ √f′c))
    minimum_torsion_bars: float  # 5 √f′c Acp/fy, in Aℓ,min
    torsion_spacing: Expr

    usual_aggregate: Expr
    cover: Expr
    exposed_cover: Expr
    earth_cover: Expr
    largest_small_exposed_bar: Expr
    bar_gap: Expr
    unsupported_gap: Expr
    hook_extension: Expr
    minimum_spiral_gap: Expr
    maximum_spiral_gap: Expr
    largest_bar_in_small_ties: Expr
    minimum_tie_sizes: tuple[BarSize, BarSize]  # for bars up to #10, and for larger or bundled bars
    hoop_sizes: Sequence[BarSize]  # those that `auto` tries
    bar_sizes: tuple[BarSize, ...]
    size_step: Literal
    tie_spacing_step: Expr
    closest_auto_ties: Expr
    pitch_step: Expr

    tension_development: Expr  # the 3/40 in ℓd
    compression_development: tuple[Operand, float]  # ℓdc = max(0.02 fy/(λ √f′c), 0.0003 fy) db
    compression_lap: tuple[float, float]  # ℓsc = 0.0005 fy db, or (0.0009 fy − 24) db above Grade 60
    weak_fc_for_laps: Expr
    minimum_development: Expr
    minimum_compression_development: Expr
    largest_small_bar: Expr
    largest_lapped_bar: Expr

    maximum_core_Fy: Expr
    largest_core_tie: Expr  # a tie around a steel core need not be larger
    plain_tension: Operand  # ft = 5 λ √f′c
    plain_shear: Operand  # Vn = (4/3) λ √f′c bw h


def _block_factor(low: float, high: float, step: float, unit: Unit) -> Callable[[Named], Expr]:
    """Table 22.2.2.4.3: β1 is 0.85 up to f′c = `low`, falls by 0.05 for each `step`, and is 0.65 from `high`."""

    def factor(fc: Named) -> Expr:
        between = 0.85 - 0.05 * (fc - literal(low, unit)) / literal(step, unit)
        return cases((fc <= literal(low, unit), 0.85), (fc >= literal(high, unit), 0.65), otherwise=between)

    return factor


INCH_POUND = Constants(
    stress=PSI,
    length=INCH,
    density=PCF,
    Es=literal(29_000, KSI),
    minimum_fc=literal(2.5, KSI),
    grade_60=literal(60, KSI),
    grade_80=literal(80, KSI),
    grade_100=literal(100, KSI),
    normal_modulus=57_000,
    modulus_by_density=33,
    block_factor=_block_factor(4, 8, 1, KSI),
    normal_density=literal(135, PCF),
    lightweight_slope=0.0075,
    minimum_eccentricity=literal(0.6, INCH),
    maximum_root_fc=100,
    shear_simple=2,
    shear_by_steel=8,
    maximum_concrete_shear=5,
    minimum_concrete_shear=1,
    shear_for_close_ties=4,
    shear_section=8,
    size_effect=lambda d: d / literal(10, INCH),
    shear_gain_stress=literal(2, KSI),
    shear_loss=lambda stress: stress / literal(0.5, KSI),
    minimum_shear_by_root=0.75,
    minimum_shear_stress=literal(50, PSI),
    shear_spacing=literal(24, INCH),
    threshold_torsion=1,
    cracking_torsion=4,
    minimum_torsion_bars=5,
    torsion_spacing=literal(12, INCH),
    usual_aggregate=literal(0.75, INCH),
    cover=literal(1.5, INCH),
    exposed_cover=literal(2, INCH),
    earth_cover=literal(3, INCH),
    largest_small_exposed_bar=literal(0.625, INCH),
    bar_gap=literal(1.5, INCH),
    unsupported_gap=literal(6, INCH),
    hook_extension=literal(3, INCH),
    minimum_spiral_gap=literal(1, INCH),
    maximum_spiral_gap=literal(3, INCH),
    largest_bar_in_small_ties=literal(1.27, INCH),
    minimum_tie_sizes=(ASTM_BARS[3], ASTM_BARS[4]),
    hoop_sizes=[ASTM_BARS[number] for number in (3, 4, 5, 6)],
    bar_sizes=tuple(ASTM_BARS[number] for number in range(5, 12)),
    size_step=literal(2, INCH),
    tie_spacing_step=literal(1, INCH),
    closest_auto_ties=literal(3, INCH),
    pitch_step=literal(0.25, INCH),
    tension_development=literal(3) / 40,
    compression_development=(0.02, 0.0003),
    compression_lap=(0.0005, 0.0009),
    weak_fc_for_laps=literal(3, KSI),
    minimum_development=literal(12, INCH),
    minimum_compression_development=literal(8, INCH),
    largest_small_bar=literal(0.75, INCH),
    largest_lapped_bar=literal(1.41, INCH),
    maximum_core_Fy=literal(50, KSI),
    largest_core_tie=literal(0.625, INCH),
    plain_tension=5,
    plain_shear=literal(4) / 3,
)

METRIC = Constants(
    stress=MPA,
    length=MM,
    density=KG_PER_M3,
    Es=literal(200_000, MPA),
    minimum_fc=literal(17, MPA),
    grade_60=literal(420, MPA),
    grade_80=literal(550, MPA),
    grade_100=literal(690, MPA),
    normal_modulus=4700,
    modulus_by_density=0.043,
    block_factor=_block_factor(28, 55, 7, MPA),
    normal_density=literal(2160, KG_PER_M3),
    lightweight_slope=0.00047,
    minimum_eccentricity=literal(15, MM),
    maximum_root_fc=8.3,
    shear_simple=0.17,
    shear_by_steel=0.66,
    maximum_concrete_shear=0.42,
    minimum_concrete_shear=0.083,
    shear_for_close_ties=0.33,
    shear_section=0.66,
    size_effect=lambda d: 0.004 * d.number_in(MM),
    shear_gain_stress=literal(14, MPA),
    shear_loss=lambda stress: 0.29 * stress / literal(1, MPA),
    minimum_shear_by_root=0.062,
    minimum_shear_stress=literal(0.35, MPA),
    shear_spacing=literal(600, MM),
    threshold_torsion=0.083,
    cracking_torsion=0.33,
    minimum_torsion_bars=0.42,
    torsion_spacing=literal(300, MM),
    usual_aggregate=literal(20, MM),
    cover=literal(40, MM),
    exposed_cover=literal(50, MM),
    earth_cover=literal(75, MM),
    largest_small_exposed_bar=literal(16, MM),
    bar_gap=literal(40, MM),
    unsupported_gap=literal(150, MM),
    hook_extension=literal(75, MM),
    minimum_spiral_gap=literal(25, MM),
    maximum_spiral_gap=literal(75, MM),
    largest_bar_in_small_ties=literal(32.3, MM),
    minimum_tie_sizes=(BarSize("9.5 mm", 9.5, 71), SOFT_METRIC_BARS[13]),
    hoop_sizes=[BarSize.of_diameter("10 mm", 10), *(SOFT_METRIC_BARS[number] for number in (13, 16, 19))],
    bar_sizes=METRIC_BARS,
    size_step=literal(50, MM),
    tie_spacing_step=literal(25, MM),
    closest_auto_ties=literal(75, MM),
    pitch_step=literal(5, MM),
    tension_development=literal(1) / 1.1,
    compression_development=(0.24, 0.043),
    compression_lap=(0.071, 0.13),
    weak_fc_for_laps=literal(21, MPA),
    minimum_development=literal(300, MM),
    minimum_compression_development=literal(200, MM),
    largest_small_bar=literal(19.1, MM),
    largest_lapped_bar=literal(36, MM),
    maximum_core_Fy=literal(350, MPA),
    largest_core_tie=literal(15.9, MM),
    plain_tension=0.42,
    plain_shear=0.11,
)

# 318M-99 and -02 wrote these as fractions. They give less strength than the later decimals.
EARLY_METRIC = replace(
    METRIC,
    shear_simple=literal(1) / 6,
    plain_tension=literal(5) / 12,
    shear_loss=lambda stress: 0.3 * stress / literal(1, MPA),
)
