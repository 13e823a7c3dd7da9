"""An imaginary building: its column schedule, and forces laid out as ETABS exports them."""

import csv
from pathlib import Path

import numpy as np

PAGE = """---
title: Column schedule
calc: schedule
table: columns.csv
forces: {file: forces.csv}
code: ACI 318M-19
concrete: 35 MPa
steel: 420 MPa
length: 3.1 m
frame: braced
---
"""
HEADER = [
    ["TABLE:  Element Forces - Columns"],
    ["Story", "Column", "Unique Name", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"],
    ["", "", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"],
]
LENGTH = 3.1


def write_building(folder: Path, storeys: int, marks: int, combinations: int, *, is_heavy: bool = False) -> None:
    """The minimum reinforcement carries the usual loads. Under heavy loads, strength governs in most columns."""
    rng = np.random.default_rng(1)
    schedule = [["mark", "storey", "section (mm)", "bars", "ties"]]
    forces = list(HEADER)
    for storey in range(storeys, 0, -1):
        share = 0.4 + 0.6 * (storeys - storey + 1) / storeys
        side = 400 + 50 * round(3 * share)
        for mark in range(1, marks + 1):
            schedule.append([f"C{mark}", f"Story{storey}", f"{side} x {side}", "12 x 20 mm", "10 mm @ 200 mm"])
            for case in range(1, combinations + 1):
                P = rng.uniform(1200, 3000) * share * (1.7 if is_heavy else 1)
                T = rng.uniform(-1, 1)
                M2, M3 = rng.uniform(-90, 90, (2, 1)) * [1, -rng.uniform(0.4, 1)] * (3 if is_heavy else 1)
                V3, V2 = -np.diff([M2, M3])[:, 0] / LENGTH
                for at in (0, 0.5, 1):
                    values = LENGTH * at, 20 * at - P, V2, V3, T, np.interp(at, [0, 1], M2), np.interp(at, [0, 1], M3)
                    names = f"Story{storey}", f"C{mark}", str(len(schedule)), f"ULS{case}", "Combination"
                    forces.append([*names, *(f"{value:.4f}" for value in values)])
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "schedule.md").write_text(PAGE, encoding="utf-8")
    for name, rows in (("columns.csv", schedule), ("forces.csv", forces)):
        with (folder / name).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
