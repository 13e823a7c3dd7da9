"""The applied loads, the input record, the references to appendices, and the compact form of a sheet."""

import pytest
from bs4 import BeautifulSoup

from calcsheets.inputs.project import Project
from calcsheets.render.html.search import searchable
from calcsheets.render.html.sheet_page import PageContext
from calcsheets.render.html.templates import Templates

from support.sheets import EN_1992, SWAY, compute


def shown(folder, project=None, **keys):
    page = compute(folder, illustrated=True, **keys)
    assert page.problems == []
    context = PageContext(Templates(page.root), project or Project(), page.root)
    return page.calculation.render(page.calc, context, None)


def parsed(html):
    return BeautifulSoup(html, "html.parser")


def words(element):
    return " ".join(element.get_text().split())


def applied_loads(html):
    return [[words(cell) for cell in row.select("th, td")] for row in parsed(html).select("#table-typed-loads tr")]


def test_applied_loads_are_in_the_units_of_the_page(tmp_path):
    """1100 / 9.80665 = 112.169, 40 / 9.80665 = 4.07886 and 20 / 9.80665 = 2.03943."""
    loads = "{D: {P: 1100 kN, Mx: {top: 40 kN-m, bottom: -20 kN-m}}, L: {P: 30.12345 tonf, Vx: 2 tonf}}"
    headings, dead, live = applied_loads(shown(tmp_path, units="MKS", loads=loads).html)
    assert headings[2:6] == ["Ptonf", "Mx, toptonf·m", "Mx, bottomtonf·m", "Vxtonf"]
    assert dead[2:6] == ["112.169", "4.07886", "−2.03943", ""]
    assert live[2:6] == ["30.12345", "", "", "2"]


def test_a_moment_is_printed_apart_from_its_sway_part(tmp_path):
    load = "{U: {P: 200 kip, Mx: 120 kip-in, Mx_sway: {top: 50 kip-ft, bottom: -40 kip-ft}, storey_P: 800 kip}}"
    assert applied_loads(shown(tmp_path, **SWAY | {"factored": load}).html)[1][1:6] == ["200", "10", "50", "−40", "800"]


def test_a_eurocode_sheet_assumes_no_sustained_fraction_for_load_cases(tmp_path):
    keys = EN_1992 | {"factored": None, "loads": "{G: {P: 500 kN}, Q: {P: 200 kN}}"}
    assert applied_loads(shown(tmp_path, **keys).html)[0] == ["Load case", "Type", "NkN"]


def test_the_input_record_has_no_braces(tmp_path):
    html = parsed(shown(tmp_path, covered_by="{joints: calculation J-3, fire: report F-1}").html)
    record = " ".join(map(words, html.select(".inputs td")))
    assert "joints: calculation J-3; fire: report F-1" in record and not set("{}[]") & set(record)


def test_each_appendix_is_named_when_it_is_omitted_and_referred_to_when_it_is_used(tmp_path):
    keys = EN_1992 | {"length": "7 m"}
    html = parsed(shown(tmp_path, **keys).html)
    appendices = [words(each).split(" ", 2)[2] for each in html.select("h2") if words(each).startswith("Appendix")]
    colophon = words(parsed(shown(tmp_path, Project(has_appendix=False), **keys).html).select_one(".colophon"))
    assert len(appendices) > 2 and f"omitted: {'; '.join(appendices)}." in colophon
    (reference,) = html.select('a[href="#part-creep"]')
    assert not words(reference.find_previous("h2")).startswith("Appendix")
    assert words(html.select_one("#part-creep")).startswith(words(reference))


def test_the_lap_length_on_the_first_page_refers_to_its_appendix(tmp_path):
    html = parsed(shown(tmp_path).html)
    assert words(html.select_one("#part-splices")).startswith(
        words(html.select_one('.description [href="#part-splices"]'))
    )
    assert "see Appendix" not in shown(tmp_path, Project(has_appendix=False)).html


@pytest.mark.parametrize(("count", "rows"), [(2, 3), (13, 0)])
def test_a_compact_sheet_has_the_section_that_its_record_refers_to(tmp_path, count, rows):
    loads = ", ".join(f"U{number}: {{P: {100 + number} kip}}" for number in range(count))
    html = shown(tmp_path, Project(is_compact=True), factored=f"{{{loads}}}").compact_html
    assert words(parsed(html).select_one("#sheet-loads")) == "Applied loads"
    assert len(applied_loads(html)) == rows


def test_the_search_indexes_the_mark_of_a_sheet_with_a_title(tmp_path):
    text = searchable(shown(tmp_path, Project({"client": "Acme"}), title="Edge column", mark="C2", storey="Roof").html)
    assert "Mark C2" in text and "Roof" in text and "Acme" not in text
