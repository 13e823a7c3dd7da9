"""Sheets for tests: a plain column, with whichever keys a test changes."""

import json
import os

import pytest
from click.testing import CliRunner

from calcsheets.book.library import Library
from calcsheets.book.reading import read_page
from calcsheets.cli import main

# From the definitions of the inch and the pound, not from our own table.
IN = 25.4
KIP = 4448.2216152605
KIP_FT = KIP * 12 * IN
KSI = KIP / IN**2

PLAIN = {
    "calc": "column",
    "code": "ACI 318-19",
    "concrete": "5 ksi",
    "steel": "60 ksi",
    "section": "16 x 16 in",
    "bars": "8 #8",
    "skip": "[slenderness]",
    "factored": "{U: {P: 300 kip, Mx: 80 kip-ft}}",
}
BRACED = {"skip": None, "frame": "braced", "length": "12 ft"}
SWAY = BRACED | {
    "frame": "{about_x: sway, about_y: braced}",
    "k": "{about_x: 2, about_y: 0.5}",
    "sway": "{columns: 4}",
    "factored": "{U: {P: 200 kip, Mx_sway: {top: 50 kip-ft, bottom: -40 kip-ft}, storey_P: 800 kip}}",
}
IS_456 = BRACED | {
    "code": "IS 456",
    "concrete": "M25",
    "steel": "Fe500",
    "section": "450 x 450 mm",
    "bars": "8-T20",
    "length": "3 m",
    "factored": "{U: {P: 1500 kN, Mx: 90 kN-m}}",
}
EN_1992 = IS_456 | {
    "code": "EN 1992-1-1",
    "concrete": "C30/37",
    "steel": "B500",
    "section": "400 x 400 mm",
    "bars": "{size: 25 mm, count: 4, edge: 50 mm}",
}


def text(notes="", **keys):
    """A key set to None is left out. `calc` is on line 2, and the others follow in the order of PLAIN."""
    keys = PLAIN | ({"factored": None} if "loads" in keys else {}) | keys
    return "\n".join(["---", *(f"{key}: {value}" for key, value in keys.items() if value is not None), "---", notes])


def write(file, content):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(content, encoding="utf-8")
    return file


def compute(folder, content=None, illustrated=False, **keys):
    file = write(folder / "c1.md", content or text(**keys))
    page = read_page(file, folder, Library())
    for each in (page, *page.rows):
        each.compute(illustrated=illustrated)
    return page


def run(*arguments):
    return CliRunner().invoke(main, [str(each) for each in arguments], catch_exceptions=False)


def check_json(*paths):
    outcome = run("check", *paths, "--json")
    return outcome.exit_code, json.loads(outcome.stdout)["sheets"]


def checks(result, id):
    return [check for check in result["checks"] if check["id"] == id]


def failed(result):
    return {check["id"] for check in result["checks"] if not check["ok"]}


def items(calc, kind):
    return [item for part in calc.parts for item, _ in part.items if isinstance(item, kind)]


def first_few(cases, count):
    """Return parameters of which only the first few run in the usual task, and the rest in the exhaustive one."""
    return [pytest.param(case, marks=() if n < count else pytest.mark.exhaustive) for n, case in enumerate(cases)]


def lacks(what):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"this machine lacks {what}")
