"""`calcsheets verify`, whose cases are the tests of published results."""

import pdfplumber
import pytest

from calcsheets.book import verification
from calcsheets.book.verification import CASES_FILE, verified_cases
from calcsheets.inputs.text.yaml_text import parse_yaml

from support.repositories import edit
from support.sheets import run, write

pytestmark = pytest.mark.slow

NAMES = [case.entries("")[0][1].text() for case in parse_yaml(CASES_FILE.read_text("utf-8"), CASES_FILE).items()]


@pytest.mark.parametrize("name", NAMES)
def test_a_published_case(name):
    (case,) = (each for each in verified_cases() if each.name == name)
    assert case.figures and [figure for figure in case.figures if not figure.agrees] == []


def test_the_command_prints_each_figure_and_its_evidence():
    outcome = run("verify")
    assert outcome.exit_code == 0 and all(each in outcome.stdout for each in verification.EVIDENCE.values())
    assert "Maximum axial strength 797.7 kip 797.68 kip −0.003% 0.051 kip OK" in " ".join(
        outcome.stdout.split()
    )  # 0.52 × 1534


@pytest.mark.parametrize(
    "change", [("797.7 kip", "797.6 kip"), ("phiPn_max, 797.7", "gone, 797.7"), ("797.7 kip", "797.7 in")]
)
def test_a_figure_that_is_off_fails(tmp_path, monkeypatch, book, change):
    first = CASES_FILE.read_text(encoding="utf-8").partition("- name: The same")[0]
    monkeypatch.setattr(verification, "CASES_FILE", write(tmp_path / "cases.yml", first.replace(*change)))
    edit(book / "mkdocs.yml", "  calcbook:\n", "  calcbook:\n    verification: true\n")
    verified_cases.cache_clear()
    try:
        outcome, built = run("verify"), run("build", book, "--no-pdf")
    finally:
        verified_cases.cache_clear()
    assert outcome.exit_code == 1 and "11 of 12 figures agree" in outcome.stdout and built.exit_code == 2


def test_the_page_and_the_appendix(book):
    edit(book / "mkdocs.yml", "  calcbook:\n", "  calcbook:\n    verification: true\n")
    assert run("build", book).exit_code == 0
    assert "797.68 kip" in (book / "site/verification.html").read_text(encoding="utf-8")
    with pdfplumber.open(book / "site/calcbook.pdf") as pdf:
        assert "Verification" in pdf.pages[1].extract_text() and NAMES[-1] in pdf.pages[-1].extract_text()
