"""Notations mean the same in a schedule's cells and headers, and in a defaults file, as they do on a sheet."""

import pytest

from calcsheets.book.library import Library
from calcsheets.book.reading import read_page

from support.notations import BASES, errors, meaning, read
from support.sheets import compute, text, write


def rows(folder, base, table, **keys):
    write(folder / "columns.csv", table)
    page = write(folder / "schedule.md", text(**BASES[base] | {"calc": "schedule", "table": "columns.csv"} | keys))
    schedule = read_page(page, folder, Library())
    assert not schedule.problems, errors(schedule)
    return schedule.rows


@pytest.mark.parametrize(
    ("base", "table", "plain"),
    [
        (
            "IS",
            "Column No.,Size,Main steel,Lateral ties,fck (MPa),lu (m)\nC1,300x600,4-T25 + 8-T20,2L-8@150,30,3.2",
            "section: 300 x 600 mm ; bars: 4 x 25 mm + 8 x 20 mm ; concrete: M30 ; length: 3.2 m"
            " ; ties: {size: 8 mm, spacing: 150 mm, legs: 2}",
        ),
        (
            "IS",
            "mark,b (mm),D (mm),Pu (kN),Mux top (kN-m),Mux bottom (kN-m),Muy (kN-m)\nC1,300,600,900,60,−30,0",
            "section: 300 x 600 mm ; factored: {U1: {P: 900 kN, Mx: {top: 60 kN-m, bottom: -30 kN-m}, My: 0 kN-m}}",
        ),
        ("EC", "mark,NEd kN,MEdz kNm\nC1,900,60", "factored: {U1: {P: 900 kN, My: 60 kN-m}}"),
        ("EC", "mark,section (in)\nC1,24 dia", "section: {diameter: 24 in}"),
        ("EC", "mark,section (cm)\nC1,Ø160", "section: {diameter: 1600 mm}"),
        ("US", 'mark,section (cm)\nC1,"{b: 40, h: 50}"', "section: 400 x 500 mm"),
        ("IS", "mark,ties (cm)\nC1,2L-8 @ 15", "ties: {size: 8 mm, spacing: 150 mm, legs: 2}"),
        ("IS", "mark,ties (mm)\nC1,8 @ 100/150", "ties: {size: 8 mm, spacing: 150 mm, end_spacing: 100 mm}"),
    ],
)
def test_a_row_means_the_same_as_a_plain_sheet(tmp_path, base, table, plain):
    (row,) = rows(tmp_path, base, table)
    assert meaning(row) == meaning(read(tmp_path, base, plain))


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("mark,bars (mm)\nC1,16 dia 12", "or 12 bars of 16 mm"),
        ("mark,f'c (MPa)\nC1,25", "a cube or a cylinder strength"),
        ("mark,b,D\nC1,300,", "needs both b and h"),
    ],
)
def test_a_cell_with_two_meanings_is_refused(tmp_path, table, message):
    (row,) = rows(tmp_path, "IS", table)
    assert message in errors(row)


def test_each_rows_own_code_reads_the_pages_keys(tmp_path):
    table = "mark,code\nC1,EC2\nC2,IS 456"
    eurocode, indian = rows(tmp_path, "PH", table, code=None, section="30x45")
    assert eurocode.sheet.column.section.h == 450
    assert "30x45 cm" in errors(indian)


def test_a_defaults_file_is_read_under_the_sheets_code(tmp_path):
    write(tmp_path / "_defaults.yml", "clear cover: 40\nstirrups: 8mm @ 150 c/c\n")
    column = read(tmp_path, "IS", "mark: C1").sheet.column
    assert (column.cover, column.hoops.spacing) == (40, 150)
    write(tmp_path / "_defaults.yml", "clear cover: 2\n")
    assert read(tmp_path, "US", "mark: C1").sheet.column.cover == pytest.approx(50.8)
    assert "'clear cover: 2 cm'" in errors(read(tmp_path, "IS", "mark: C1"))
    assert not compute(tmp_path, "---\ncalc: worksheet\n---\n```calc\na = 1 m\n```\n").problems


def test_a_defaults_file_that_names_a_code_keeps_its_meaning_under_another(tmp_path):
    write(tmp_path / "_defaults.yml", "code: EC2\ncover: 4\n")
    assert read(tmp_path, "IS", "mark: C1").sheet.column.cover == 40


def test_where_exclusions_are_covered_is_inherited_topic_by_topic(tmp_path):
    write(tmp_path / "_defaults.yml", "covered_by: {joints: J-1, fire: F-1}\n")
    assert read(tmp_path, "IS", "covered_by: {joints: J-3}").sheet.covered_by == {"joints": "J-3", "fire": "F-1"}


def test_a_usual_name_does_not_turn_prose_into_a_sheet(tmp_path):
    assert compute(tmp_path, "---\nsize: large\nstandard: ours\n---\nProse\n").result() is None
