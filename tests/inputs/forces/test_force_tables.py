"""Tables of forces against the same loads typed in."""

import re

import openpyxl
import pytest
import xlsxwriter
import xlwt

from calcsheets.steps.wording.terms import SHARED

from support.exports import EXPORTS, STATIONS, TYPED, cells, combination, etabs
from support.pages import page_of
from support.readback import read_back
from support.sheets import BRACED, IS_456, KIP, KIP_FT, SWAY, checks, compute, write

pytestmark = pytest.mark.slow

SLENDER = BRACED | {"length": "16 ft", "section": "14 x 18 in", "bars": "8 #9"}
LOPSIDED = {"bars": "{size: #9, at: [[-4, 6], [0, 6], [4, 6], [-4, -6], [4, -6]], unit: in}"}


@pytest.fixture
def imported(tmp_path):
    def imported(table, more="", name="f.csv", **keys):
        if table is not None:
            write(tmp_path / name, table)
        return compute(tmp_path, **SLENDER | keys, factored=None, forces=f"{{file: {name}{more}}}").result()

    return imported


@pytest.fixture
def typed(solve):
    return lambda loads=TYPED, **keys: solve(**SLENDER | keys, factored=loads)


def same(result, expected):
    assert result["errors"] == []
    ratios = ({check["title"]: check["ratio"] for check in each["checks"]} for each in (result, expected))
    assert next(ratios) == pytest.approx(next(ratios))


def error(result):
    assert result["verdict"] == "error"
    return " ".join(f"{each['file']}:{each['line']}: {each['message']}" for each in result["errors"])


@pytest.mark.parametrize("program", EXPORTS)
@pytest.mark.parametrize("code", [{}, IS_456 | {"length": "16 ft", "section": "14 x 18 in", "factored": None}])
def test_one_slender_column_gives_one_ratio_from_every_program(imported, typed, program, code):
    code = {key: value for key, value in code.items() if key != "factored"}
    result, expected = imported(*EXPORTS[program], **code), typed(**code)
    same(result, expected)
    assert not [each for each in result["warnings"] if "disagrees" in each]
    for key in ("P", "Mx", "My"):
        assert result["loads"][0][key] == pytest.approx(expected["loads"][0][key])


RESAVED = {
    "semicolons and decimal commas": lambda text: text.replace(",", ";").replace(".", ",").replace(";0,5;", ";0,50;"),
    "tabs": lambda text: text.replace(",", "\t"),
    "title and empty rows": lambda text: "Job 12, rev B\n\n" + text.replace("\n", "\n,,\n"),
    "lower case": str.lower,
    "quoted and padded": lambda text: re.sub(r"[^,\n]+", r'" \g<0> "', text),
    "Unicode minus": lambda text: text.replace(",-", ",−"),
    "in a code block": lambda text: f"```csv\n{text}```\n",
    "Excel's hint": lambda text: "sep=|\n" + text.replace(",", "|"),
}


@pytest.mark.parametrize("program", ["ETABS", "plain"])
@pytest.mark.parametrize("way", RESAVED)
def test_files_as_people_save_them(imported, typed, program, way):
    same(imported(RESAVED[way](EXPORTS[program][0])), typed())


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-le", "utf-8-sig", "cp1252"])
def test_encodings(tmp_path, imported, typed, encoding):
    text = etabs(combination(member="Étage,C1,7")).replace("\n", "\r\n")
    (tmp_path / "f.csv").write_bytes(text.encode(encoding))
    same(imported(None, ", storey: étage"), typed())


@pytest.mark.parametrize("as_text", [False, True])
@pytest.mark.parametrize("program", ["ETABS", "STAAD"])
def test_workbooks(tmp_path, imported, typed, program, as_text):
    text, more = EXPORTS[program]
    new, old = openpyxl.Workbook(), xlwt.Workbook()
    new.active.append(["Program Control", "Licence"])
    forces, old_forces = new.create_sheet("Forces"), old.add_sheet("Forces")
    for number, row in enumerate(cells(text)):
        row = [f"{cell:g}" if as_text and not isinstance(cell, str) else cell for cell in row]
        forces.append(row)
        for column, cell in enumerate(row):
            old_forces.write(number, column, cell)
    new.save(tmp_path / "f.xlsx")
    old.save(tmp_path / "f.xls")
    for name in ("f.xlsx", "f.xls"):
        same(imported(None, more, name), typed())


def test_a_formula_needs_its_saved_value(tmp_path, imported):
    book = openpyxl.Workbook()
    for row in (["name", "P (kip)"], ["U1", "=400+20"]):
        book.active.append(row)
    book.save(tmp_path / "f.xlsx")
    assert "f.xlsx:2: P (kip): Cell B2 is a formula with no saved value" in error(imported(None, name="f.xlsx"))
    for value, words in ((0, "no saved value"), ("#DIV/0!", "#DIV/0!"), (420, "")):
        with xlsxwriter.Workbook(tmp_path / "f.xlsx") as book:
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, ["name", "P (kip)"])
            sheet.write(1, 0, "U1")
            sheet.write_formula(1, 1, "=400+20", None, value)
        result = imported(None, name="f.xlsx")
        assert words in error(result) if words else result["loads"][0]["P"] == pytest.approx(420 * KIP)


def test_load_between_the_ends_is_magnified_with_cm_of_one(imported, typed):
    result = imported(etabs(combination(["0,-420,9,0,0,0,-30", "8,-420,0,0,0,0,70", "16,-420,-9,0,0,0,20"])))
    same(result, typed("{U1: {P: 420 kip, Mx: 70 kip-ft, Vy: 9 kip, T: 0 kip-ft}}"))
    assert result["values"]["Cm_x"] == 1


def test_rounding_is_not_load_between_the_ends(imported, typed):
    same(imported(etabs(combination([each.replace(",16,15", ",16.04,15.1") for each in STATIONS]))), typed())


def test_max_and_min_rows_are_tried_together_in_single_curvature(imported, solve):
    high = combination(["0,40,3,0,0,2,50", "16,44,3,0,0,6,-20"], step="Max")
    low = combination(["0,-300,-7,0,0,-12,10", "16,-296,-7,0,0,-3,-80"], step="Min")
    result = imported(etabs(high, low), ", axes: {Mx: M3, My: M2}", **LOPSIDED)
    loads = ", ".join(
        f"U{P}{x}{y}: {{P: {P} kip, Mx: {x} kip-ft, My: {y} kip-ft}}"
        for P in (300, -44)
        for x in (50, -80)
        for y in (6, -12)
    )
    assert result["ratio"] == pytest.approx(solve(**SLENDER | LOPSIDED, factored=f"{{{loads}}}")["ratio"])
    assert [each["name"] for each in result["loads"]] == [checks(result, "strength")[0]["load"]] == ["U1"]
    assert "not simultaneous" in result["warnings"][0]


def test_max_and_min_rows_that_agree_are_one_set(imported, typed):
    same(imported(etabs(combination(step="Max"), combination(step="Min"))), typed())


def test_a_spectrum_has_both_signs(imported):
    result = imported(
        etabs(combination(["0,90,0,0,0,0,30", "16,90,0,0,0,0,20"], "EQ", "Max", kind="LinRespSpec")), ", cases: EQ"
    )
    assert result["loads"][0]["P"] == pytest.approx(-90 * KIP) and checks(result, "stability")


def test_the_least_axial_load_is_tried_too(imported, typed):
    result = imported(etabs(combination(["0,-40,0,0,0,0,150", "16,-30,0,0,0,0,150"])), skip="[slenderness]")
    assert result["ratio"] == pytest.approx(typed("{U: {P: 30 kip, Mx: 150 kip-ft}}", skip="[slenderness]")["ratio"])


def test_a_lopsided_section_takes_both_signs_unless_the_axes_are_stated(imported, typed):
    table = etabs(combination(["0,-20,0,0,0,0,-100", "16,-20,0,0,0,0,-100"]))
    weak, strong = (typed(f"{{U: {{P: 20 kip, Mx: {M} kip-ft}}}}", **LOPSIDED)["ratio"] for M in (100, -100))
    assert weak > 1.2 * strong
    for axes, ratio in (("", weak), (", axes: {Mx: M3, My: M2}", strong), (", axes: {Mx: -M3, My: M2}", weak)):
        assert imported(table, axes, **LOPSIDED)["ratio"] == pytest.approx(ratio)


def test_axes_may_be_swapped(imported, typed):
    same(
        imported(etabs(combination()), ", axes: {Mx: M2, My: M3}"),
        typed(TYPED.replace("Mx", "Mz").replace("My", "Mx").replace("Mz", "My")),
    )


def test_only_combinations_are_taken_unless_cases_names_others(imported):
    table = etabs(
        combination(),
        combination(name="Dead", kind="LinStatic"),
        combination(name="Modal", kind="LinModEigen", step="Mode"),
    )
    assert [each["name"] for each in imported(table)["loads"]] == ["U1"]
    result = imported(table, ", cases: '*'")
    assert [each["name"] for each in result["loads"]] == ["U1", "Dead"] and "single load case Dead" in result[
        "warnings"
    ][0]
    assert "mode shapes are never loads" in error(imported(table, ", cases: Modal"))


def test_stations_that_are_not_the_columns_ends_give_no_relief(imported, typed):
    result = imported(etabs(combination()), length="8 ft", k=2)
    assert result["values"]["Cm_x"] == 1 and "do not span" in result["warnings"][0]


def test_the_page_traces_each_load_and_gives_the_torsion(tmp_path, imported):
    assert imported(etabs(combination(name="<b>$U")))["values"]["torsion"] == pytest.approx(2.25 * KIP_FT, rel=1e-6)
    html = page_of(tmp_path, **SLENDER, factored=None, forces="f.csv")
    assert read_back(html) > 40 and "<b>$U" not in html
    for words in (
        "f.csv, member C1 on L1",
        "Mx is the moment exported as M3, and My is the moment exported as M2",
        "&lt;b&gt;$U",
        "T is the maximum torsional moment",
        ">2.250<",
        "end stations",
    ):
        assert words in html


def test_a_plain_table_takes_sway_and_sustained_load(imported, solve):
    table = (
        "name,P (kip),Mx_sway top (kip-ft),Mx_sway bottom (kip-ft),storey_P (kip),sustained,_x\nU,200,50,-40,800,60%,a"
    )
    keys = {key: value for key, value in SWAY.items() if key != "factored"}
    same(
        imported(table, **keys),
        solve(**SLENDER | SWAY | {"factored": SWAY["factored"].replace("}}", ", sustained: 0.6}}")}),
    )
    assert "'Mx_sway' and 'storey_P'" in error(imported("name,P (kip)\nU,200", **keys))
    assert "sway: included" in error(imported(etabs(combination()), **keys))


def test_a_load_lost_to_a_misspelt_member_is_warned_of(imported):
    rows = [f"{member},{name},100" for member in ("C1", "C2", "C3", "C4") for name in ("U1", "U2")]
    result = imported("\n".join(["member,name,P （kip）", "C1.,U1,900", *rows[1:]]), ", member: C1")
    assert "U1 for most members, but not for this one" in result["warnings"][0]


def test_staad_rows_with_the_end_node_first_are_refused(imported):
    head = EXPORTS["STAAD"][0].splitlines()[0]
    swapped = imported(f"{head}\n1,1 U,1,-420,5.625,1,0,-8,-60\n,,2,420,-5.625,-1,0,24,-30", ", cases: U")
    assert "f.csv:2" in error(swapped) and "end node" in error(swapped)
    hanger = imported(f"{head}\n1,1 U,1,-42,-5.625,-1,0,24,-30\n,,2,42,5.625,1,0,-8,-60", ", cases: U")
    assert hanger["loads"][0]["P"] == pytest.approx(-42 * KIP)


def test_end_shears_that_differ_bound_the_moment_between_them(imported, typed):
    # 20 kip at mid-height of 16 ft gives 80 kip-ft, and no load of that total gives more.
    table = EXPORTS["STAAD"][0].splitlines()[0] + "\n1,1 U,1,200,10,0,0,0,0\n,,2,-200,10,0,0,0,0\nChecked by AB"
    result = imported(table, ", cases: U")
    same(result, typed("{U: {P: 200 kip, Mx: -80 kip-ft, Vy: 10 kip, T: 0 kip-ft}}"))
    assert "upper bound" in result["warnings"][0]


def test_forces_from_another_storey_are_warned_of(imported):
    assert "taken from story L1" in imported(etabs(combination()), storey="L3")["warnings"][0]


@pytest.mark.parametrize(
    "start", ["Story\tColumn\tOutput Case\tCase Type", "Story\n\tColumn\n\tOutput Case\n\tCase Type\n"]
)
def test_a_header_that_a_paste_broke_after_each_name(imported, typed, start):
    header = f"{start}\tStation\nft\tP\nkip\tV2\nkip\tV3\nkip\tT\nkip-ft\tM2\nkip-ft\tM3\nkip-ft\n"
    table = header + "".join(f"L1,C1,U1,Combination,{each}\n" for each in STATIONS).replace(",", "\t")
    same(imported(table), typed())
    assert f"f.csv:{header.count(chr(10)) + 1}: M3" in error(imported(table.replace("-30", "x")))


@pytest.mark.parametrize(("program", "added"), [("ETABS", "Frame,Load"), ("SAP2000", "Column,Combo")])
def test_added_columns_may_have_another_programs_names(imported, typed, program, added):
    title, header, units, *rows = EXPORTS[program][0].splitlines()
    table = "\n".join([title, f"{added},{header}", f",,{units}", *(f"a,b,{row}" for row in rows)])
    same(imported(table, ", member: C1, cases: U1"), typed())


def test_a_staad_case_may_have_a_colon_after_its_number(imported, typed):
    same(imported(EXPORTS["STAAD"][0].replace("101 U1", "101:U1"), ", cases: 101"), typed())


def test_a_table_pasted_twice_with_the_same_header_is_one(imported):
    assert len(imported(etabs(combination()) + etabs(combination(name="U2")))["loads"]) == 2


TWO = etabs(combination(), combination(member="L2,C1,8"), combination(member="L1,C2,9"))


@pytest.mark.parametrize(
    ("table", "more", "words"),
    [
        (TWO, "", "holds 3 members"),
        (TWO, ", member: C1", "several storeys"),
        (TWO, ", member: C11", "c1.md:10: member: f.csv has no member 'C11'. Did you mean 'C1'?"),
        (TWO, ", member: C2, storey: L2", "no storey 'L2'"),
        (TWO, ", member: 8, cases: [U1, ULS*]", "'ULS*' matches no load case"),
        (etabs(combination(kind="LinStatic")), "", "only the single cases 'U1'"),
        (etabs(combination(step="Max")), "", "f.csv:4: 'U1' has Max rows but no Min rows"),
        (etabs(combination(step="Max"), combination(STATIONS[:2], step="Min")), "", "f.csv:4: The Max and Min rows"),
        ("name,Pu (kip),Mux (kip-ft)\nU,1,2", "", "f.csv:1: Unknown header 'Pu (kip)'. Did you mean 'P'?"),
        (etabs(combination()).replace(",kip,", ",,", 1), "", "f.csv:2: P: This column has no unit"),
        (etabs(combination()).replace("M3", "M33"), "", "no column headed 'M3'. Is 'M33' meant"),
        (etabs(combination()).replace("Step Type", "Step Tpye"), "", "'Step Tpye'"),
        (etabs(combination()).replace(",16,15", ",16,"), "", "f.csv:5: M3: The cell is blank"),
        (etabs(combination()).replace("-420", "nan", 1), "", "f.csv:4: P: 'nan' is not a number"),
        (etabs(combination(), combination(STATIONS[:2], "U2")), "", "f.csv:7: 'U2' lacks an end station"),
        (
            etabs(combination()) + etabs(combination()).replace("kip", "tonf"),
            "",
            "f.csv:9: This header or row of units",
        ),
        ("name,P (kN)\nA,9000\nname,P (kN),My (kNm)\nB,1,1", "", "f.csv:3: This row has more cells"),
        ("name,P (kN),Mx (kNm)\nA,1,2\nname,Mx (kNm),P (kN)\nB,1,1", "", "f.csv:3: This header"),
        ("A,9000,2\nname,P (kN),Mx (kNm)\nB,1,1", "", "f.csv:1: This looks like a row"),
        ("name;P (kN);Mx (kNm)\nU;4.200;120", "", "'4.200' is ambiguous"),
        (etabs(combination()), ", units: {force: lb, length: ft}", "but 'units' says"),
        (EXPORTS["STAAD"][0], "", "Name them with 'cases'"),
        (
            EXPORTS["STAAD"][0].replace(",,2,-900,0,0,0,0,0\n", ""),
            ", cases: 101",
            "f.csv:2: Each beam and case needs two",
        ),
        ("name,P (kip),Mxx (kip-ft)\nU,1,2", "", "f.csv:1: Unknown header 'Mxx (kip-ft)'. Did you mean 'Mx'?"),
        ("name,P\nU,1", "", "has no unit"),
        ("name,P (kip-ft)\nU,1", "", "unit of a moment"),
        ("name;P (kN);Mx (kNm)\nU;1,200;35", "", "f.csv:2: P (kN): '1,200' is ambiguous"),
        ("name;P (kN);Mx (kNm)\nU;1.200;35,5", "", "'1.200' is ambiguous"),
        ("name,P (kN),Mx (kNm)\nU,1,200,35", "", "f.csv:2: This row has more cells"),
        ('name,P (kN)\n"U,1\nV,9000', "", "quotation mark"),
        ("name,P (kN)\nU,1\nU,2", "", "f.csv:3: 'U' is repeated"),
        ("name,P (kN)\n", "", "no rows"),
        ("", "", "No header was found"),
    ],
)
def test_refusals_name_the_file_the_row_and_the_cause(imported, table, more, words):
    assert words in error(imported(table, more))


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("1.4D,5000,10\nname,P (kip),Mx (kip-ft)\nU,100,10", "f.csv:1: This looks like a row"),
        ("U0,5000\nname,P (kip)\nU,100", "f.csv:1: This looks like a row"),
        (etabs(combination()).replace(",P,", ",P (kN),"), "f.csv:3: 'P (kN)' has the unit kip below it"),
        ("name,P (kip),sustained (kip)\nU,100,1", "cannot be in kip"),
        ("name,P (kip)\nU,(10)\nV,12-", "If it is negative, write -12."),
    ],
)
def test_what_would_be_lost_or_misread_is_refused(imported, table, message):
    assert message in error(imported(table))


@pytest.mark.parametrize(
    "other",
    [
        "SectionCut,Output Case,Case Type,F1,F2,F3,M1,M2,M3",
        "SectionCut,Output Case,Case Type,P,V2,V3,T,M2,M3",
        "Story,Frame,Joint,Output Case,Case Type,F1,F2,F3,M1,M2,M3",
        "Node,L/C,Fx,Fy,Fz,Mx,My,Mz",
    ],
)
def test_a_workbooks_other_tables_do_not_rival_its_column_forces(tmp_path, imported, typed, other):
    book = openpyxl.Workbook()
    book.active.append(other.split(","))
    book.active.append([1] * len(other.split(",")))
    forces = book.create_sheet("Element Forces - Columns")
    for row in cells(etabs(combination())):
        forces.append(row)
    book.save(tmp_path / "f.xlsx")
    same(imported(None, name="f.xlsx"), typed())


def test_the_echo_gives_each_cases_largest_torsional_moment(tmp_path):
    write(tmp_path / "f.csv", etabs(combination()))
    echo = compute(tmp_path, **SLENDER, factored=None, forces="f.csv").sheet.imported.echo_in(SHARED)
    assert echo.columns[-1].heading == "$T$" and echo.columns[-1].cells.value == pytest.approx([2.25 * KIP_FT])


@pytest.mark.parametrize("name", ["Total", "TOTAL:", "Grand total", "Sum"])
def test_a_row_of_totals_is_warned_of_until_it_is_excluded(imported, name):
    table = f"name,P (kip)\nA,100\nB,120\n{name},220\n"
    assert f"'{name}' looks like a total" in imported(table)["warnings"][0]
    assert "only a total of other rows" in imported(table, ", cases: [A, B]")["warnings"][-1]
    excluded = imported(table, f", exclude: '{name}'")
    assert [each["name"] for each in excluded["loads"]] == ["A", "B"]
    assert "looks like a total" not in " ".join(excluded["warnings"])
    assert "looks like a total" not in " ".join(imported(f"name,P (kip)\n{name},220\n")["warnings"])


@pytest.mark.parametrize(
    ("table", "line"),
    [
        ("member,name,P (kip)\nC1,A,100\nC2,A,120\nTotal,,220\n", 4),
        (etabs(combination()) + "Total,,,,,,,-1260,-16.9,3,0,48,45\n", 7),
        (EXPORTS["STAAD"][0] + "Total,,,0,0,0,0,16,-90\n", 6),
    ],
)
def test_a_row_of_totals_that_names_no_load_is_refused_as_one(imported, table, line):
    assert f"f.csv:{line}: This row looks like a total" in error(imported(table, ", member: C1"))


@pytest.mark.parametrize("last", ["L1,C2,8,U2,Combination,,0,-42", "L1,C", "L"])
def test_an_export_that_is_cut_off_warns_every_member(imported, last):
    result = imported(etabs(combination()) + last, ", member: C1")
    assert f"has {last.count(',') + 1} of 13 cells and no line end" in result["warnings"][0]


@pytest.mark.parametrize("table", [etabs(combination()).rstrip(), etabs(combination()) + "Checked by AB"])
def test_a_whole_table_needs_no_line_end(imported, table):
    assert "cut off" not in " ".join(imported(table)["warnings"])


def test_a_staad_case_that_only_other_members_have_is_warned_of(imported):
    table = EXPORTS["STAAD"][0] + "2,102 U2,3,420,0,0,0,0,0\n,,4,-420,0,0,0,0,0\n"
    assert "102 U2 for other members" in imported(table, ", member: 1, cases: U*")["warnings"][0]
