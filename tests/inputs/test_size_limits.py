"""Past a limit, a sheet is refused without being read in full."""

import os
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from support.sheets import first_few, text, write

pytestmark = pytest.mark.slow

HEADER = "name,P (kip)\n"
FORCES = text(factored=None, forces="t.csv")
IN_WORKBOOK = text(factored=None, forces="t.xlsx")


def sparse(file, size):
    with file.open("wb") as handle:
        handle.truncate(size)


def workbook(folder, far_cell=None, padding=0):
    book = openpyxl.Workbook()
    for row in (["name", "P (kip)"], ["U", 1]):
        book.active.append(row)
    if far_cell:
        book.active[far_cell] = 1
    book.save(folder / "t.xlsx")
    with zipfile.ZipFile(folder / "t.xlsx", "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/more.xml", b" " * padding)


def aliases():
    levels = [f"&a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)]
    return text(tags=f"[&a0 x, {', '.join(levels)}]")


CASES = {
    "at most 64 MB": lambda folder: sparse(folder / "c1.md", 10**10),
    "at most 500 MB": lambda folder: sparse(folder / "t.csv", 10**10) or FORCES,
    "nested too deeply": lambda _: text(tags="[" * 10_000 + "]" * 10_000),
    "repeat too many": lambda _: aliases(),
    "at most 1,000,000 loads": lambda _: text(factored="".join(f"\n  U{n}: {{P: 1 k}}" for n in range(1_000_001))),
    "at most 20,000 values": lambda _: text(bars=f"{{size: 6 mm, unit: in, at: [{'[0, 0], ' * 200_000}]}}"),
    "1000": lambda _: text(bars="1002 #3"),
    "500": lambda _: text(section=f"{{unit: in, polygon: {[[n / 50, n % 2] for n in range(501)]}}}"),
    "3,000,000 rows": lambda folder: write(folder / "t.csv", HEADER + "U,1\n" * 3_100_000) and FORCES,
    "60,000,000 cells": lambda folder: (
        write(folder / "t.csv", HEADER + "U,1\n" * 9000 + "V,1" + "," * 16_000) and FORCES
    ),
    "20,000 rows": lambda folder: (
        write(folder / "t.csv", "mark\n" + "C\n" * 10**6) and text(calc="schedule", table="t.csv")
    ),
    "cells, counting blank": lambda folder: workbook(folder, "XFD1048576") or IN_WORKBOOK,
    "workbook is too large": lambda folder: workbook(folder, padding=60_000_000) or IN_WORKBOOK,
    "5,000 lines": lambda _: text("```calc\n" + "1 < 2\n" * 5001 + "```"),
    "cannot be set": lambda _: text("$" + "\\frac{" * 3000 + "1" + "}{2}" * 3000 + "$"),
}


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory")
@pytest.mark.parametrize("words", first_few(CASES, 3))
def test_refused_under_a_cap_on_memory(tmp_path, words):
    if content := CASES[words](tmp_path):
        write(tmp_path / "c1.md", content)
    caps = "resource.setrlimit(resource.RLIMIT_AS, (2**30,) * 2); resource.setrlimit(resource.RLIMIT_CPU, (60,) * 2)"
    command = [
        sys.executable,
        "-c",
        f"import resource; {caps}; from calcsheets.cli import main; main()",
        "check",
        "c1.md",
    ]
    done = subprocess.run(
        command, cwd=tmp_path, capture_output=True, text=True, env=os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    )
    assert done.returncode == 2 and words in done.stderr and "program's" not in done.stderr, done.stderr[-500:]
