"""No input is ignored, and no sheet turns into prose."""

import json

import pytest

from calcsheets.book.check import check_paths
from calcsheets.inputs.keys.registry import READERS, SITE_KEYS
from calcsheets.render.html.markdown_math import math_problems

from support.sheets import BRACED, PLAIN, compute, text


@pytest.mark.parametrize(
    ("keys", "error"),
    [
        ({"concrete": None, "concrte": "4 ksi"}, "9: The key 'concrte' is not known. Did you mean 'concrete'?"),
        ({"Concrete": "4 ksi"}, "10: 'Concrete' is repeated: it is already given on line 4"),
        ({"section": "{b:300 mm h:300 mm}"}, "6: 'b:300 mm h:300 mm' needs a space after the colon"),
        ({"concrete": "M25"}, "4: concrete: 'M25' is a grade of another family"),
        ({"concrete": ""}, "4: concrete: This key has no value"),
        ({"steel": None}, "2: 'steel' is missing"),
        ({"skip": None}, "2: 'length' is missing"),
        ({"skip": "[slender]"}, "8: skip: 'slender' is not known"),
        ({"bars": "7 #8"}, "7: bars: 7 bars cannot be spread"),
        ({"bars": "8 #12"}, "7: bars: '#12' is not an inch-pound bar size"),
        ({"bars": "60 #11"}, "overlap"),
        ({"bars": "{size: #8, at: [[0, 0], [9, 0]], unit: in}"}, "7: bars: Bar 2 lies outside"),
        ({"cover": "8 in"}, "10: cover: This leaves no room"),
        ({"ties": "auto", "spiral": "auto"}, "11: spiral: This key cannot stand beside 'ties'"),
        (BRACED | {"k": "{x: 1, y: 1}"}, "Write about_x"),
        ({"factored": "{U: {P: 300}}"}, "9: P: '300' has no unit"),
        ({"bars": "6 #8", "factored": "{U: {M: 30 kip-ft}}"}, "Write 'Mx: 30 kip-ft' if it acts across the depth h"),
        ({"factored": "{U: {P: 1 kip}, U: {P: 2 kip}}"}, "'U' is repeated"),
        ({"factored": "{U: {P: 1,200 kN}}"}, "ambiguous"),
        ({"factored": "{U: {P: 1 kip, sustained: 1.5}}"}, "from 0 to 1"),
        ({"factored": "{}"}, "needs from 1"),
        ({"loads": "{Crane: {P: 10 kip}}"}, "'Crane' is not a known kind of load"),
        ({"loads": "{" + ", ".join(f"L{n}: {{P: 1 kip}}" for n in range(9)) + "}"}, "At most 8"),
        ({"section": "12 x 1'-6\""}, "'12' could be feet or inches"),
        ({"factored": "\n  U: {P: 1 kip}\n  #2: {P: 9000 kip}"}, "11: Put a name that starts with # in quotes"),
        ({"bars": "8 # 9"}, "7: Remove the space after the #"),
        ({"ties": "“#4 @ 12 in"}, "10: ties: '\"#4' is not a bar size"),
        ({"length": "12'-6"}, "need their unit too"),
        ({"notes": "\ncover: 1 in"}, "12: This key stands below the closing"),
        ({"notes": "More:\n\nloads:\n  L: {P: 1 kip}"}, "13: This key stands below the closing"),
        ({"calc": None}, "no 'calc:'"),
        ({"calc": "colum"}, "2: calc: 'colum' is not known"),
        ({"title": "C1: ground floor"}, "10: This line has a second colon"),
        ({"title": '"a\\e[31m"'}, "10: Inside double quotes"),
    ],
)
def test_located_error(refuse, keys, error):
    assert error in refuse(**keys)


@pytest.mark.parametrize(
    ("content", "error"),
    [
        (text().replace("steel", "\tsteel"), "5: This line is indented with a tab"),
        (text().removesuffix("---\n"), "1: The front matter that starts here has no closing"),
        (text().removeprefix("---\n"), "1: 'calc:' stands outside the front matter"),
        ("# Heading\n\n" + text(), "4: 'calc:' stands outside the front matter"),
        (text().replace("steel: ", "steel:"), "5: 'steel:60 ksi' needs a space"),
        (text().replace("}}", "}"), "9: A bracket opened here is not closed"),
    ],
)
def test_front_matter_never_vanishes(refuse, content, error):
    assert error in refuse(content)


def test_all_faults_of_a_sheet_are_reported_together(refuse):
    errors = refuse(concrete="{strength: 4 psi, aggregate: 3}", steel="60", factored="{U: {P: 3 ft, Mx: 4}}")
    assert [line.split(":")[0] for line in errors.splitlines()] == ["4", "4", "5", "9", "9"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_files_as_editors_save_them(tmp_path, encoding):
    page = compute(tmp_path)
    page.file.write_bytes(("\n" + text(mark="Sé1", section="16 × 16 in")).replace("\n", "\r\n").encode(encoding))
    (result,) = check_paths([page.file]).results
    assert (result["mark"], result["ratio"]) == ("Sé1", page.result()["ratio"])


def test_a_non_breaking_space_is_a_space(solve):
    assert solve(factored="\n\xa0\xa0U:\xa0{P:\xa0300\xa0kip, Mx: 80 kip-ft}")["ratio"] == solve()["ratio"]


def test_no_key_of_ours_is_also_the_themes():
    assert not READERS.keys() & SITE_KEYS


def test_yaml_retypes_nothing(tmp_path):
    sheet = compute(tmp_path, mark="010", revision="1.10", by="NO", title="Column #3", date="2026-02-30").sheet
    typed = [sheet.text(key) for key in ("mark", "revision", "by", "title", "date")]
    assert typed == ["010", "1.10", "NO", "Column #3", "2026-02-30"]


@pytest.mark.parametrize("content", ["# Prose\n", "---\ntitle: Prose\nhide: [toc]\n---\n", "```\n" + text() + "```\n"])
def test_prose_is_prose(tmp_path, content):
    assert compute(tmp_path, content).result() is None


@pytest.mark.parametrize("tex", [r"\foo", r"\frac{1}{", r"\left(a", "5% x", r"\frac{a}"])
def test_tex_that_cannot_be_set_is_a_located_error(tmp_path, tex):
    (problem,) = math_problems(compute(tmp_path, notes=f"Fine: $x$.\n\nNot so: ${tex}$").document)
    assert problem.place.line == 13


@pytest.mark.parametrize("indent", [None, 2])
def test_front_matter_in_braces_is_a_sheet(tmp_path, solve, indent):
    keys = PLAIN | {"skip": ["slenderness"], "factored": {"U": {"P": "300 kip", "Mx": "80 kip-ft"}}}
    result = compute(tmp_path, f"---\n{json.dumps(keys, indent=indent)}\n---\n").result()
    assert result["fingerprint"] == solve()["fingerprint"]
