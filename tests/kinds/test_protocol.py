"""A new kind of page, written as a contributor would write it, through every command."""

import json
from dataclasses import dataclass

import pytest

from calcsheets.calc.expr import named
from calcsheets.calc.labels import Label
from calcsheets.calc.record import Calc
from calcsheets.inputs.canonical import canonical
from calcsheets.inputs.keys import registry as keys
from calcsheets.inputs.kind_names import KIND_NAMES, SCHEDULE
from calcsheets.inputs.pages.own_keys import PageKeys
from calcsheets.inputs.pages.sheet import Sheet
from calcsheets.inputs.text.numbers import number
from calcsheets.kinds.protocol import PageKind
from calcsheets.kinds.registry import KINDS
from calcsheets.kinds.worksheet import WorksheetPage
from calcsheets.units import System

from support.sheets import check_json, run, write


def _read_number(node):
    return node.read(lambda text: number(text, low=1, high=100))


LIFT_KEYS = PageKeys(
    shared=keys.TITLE_BLOCK_KEYS,
    own={"people": _read_number, "places": _read_number},
    required={"people": "6", "places": "8"},
)


@dataclass(frozen=True)
class LiftPage(PageKind):
    name = "lift"

    @classmethod
    def read(cls, source):
        settings = LIFT_KEYS.read(source.document, source.shared.defaults)
        return cls(Sheet(page=source.document.body_start.file, settings=settings, system=System.SI))

    def compute(self, *, illustrated):
        calc = Calc(self.sheet.system, illustrated=illustrated)
        calc.part("capacity", "Capacity")
        people = named("n", self.sheet.settings["people"].value)
        places = named("N", self.sheet.settings["places"].value)
        calc.check("room", Label("room", "Room"), people <= places, "", "there are too many people")
        return calc

    def fingerprinted_inputs(self):
        return {key: canonical(self.sheet.settings[key].value) for key in LIFT_KEYS.own}

    def render(self, calc, context, earlier):
        from calcsheets.render.html.sheet_page import calculation_html

        return calculation_html(self.sheet, calc, context)


@pytest.fixture
def lift(book, monkeypatch):
    """Return a function that writes the page of a lift with eight places."""
    monkeypatch.setitem(KINDS, "lift", LiftPage)
    return lambda people: write(book / "content/l1.md", f"---\ncalc: lift\npeople: {people}\nplaces: 8\n---\n")


def test_every_name_that_calc_accepts_has_its_own_class():
    assert [kind.name for kind in KINDS.values()] == [name for name in KIND_NAMES if name != SCHEDULE]


def test_a_kind_cannot_inherit_the_fingerprint_of_another():
    with pytest.raises(TypeError, match="must define its own 'fingerprinted_inputs'"):

        class FootingPage(WorksheetPage):
            name = "footing"


def test_a_new_kind_is_checked(lift):
    code, (result,) = check_json(lift(6))
    assert (code, result["governing"]) == (0, {"id": "room", "ratio": 0.75})
    failed = run("check", lift(10))
    assert failed.exit_code == 1
    assert "FAIL  l1.md  l1  lift, 1 check\n      Room, ratio 1.25" in failed.stdout


def test_editing_a_key_of_a_new_kind_makes_its_signoff_stale(lift):
    assert run("signoff", lift(6), "--checked", "A. Name").exit_code == 0
    assert check_json(lift("6.0"))[1][0]["signoff"] == {"checked": "current"}
    assert check_json(lift(7))[1][0]["signoff"] == {"checked": "stale"}


def test_a_diff_names_the_key_of_a_new_kind_that_changed(lift, book):
    saved = write(book / "before.json", run("check", lift(6), "--json").stdout)
    lift(10)
    (change,) = json.loads(run("diff", saved, "--book", book, "--json").stdout)["changes"]
    assert (change["verdict"], change["causes"]) == (["pass", "fail"], ["people 6 → 10"])


@pytest.mark.slow
def test_a_new_kind_is_built_and_listed_and_its_verdict_can_be_quoted(lift, book):
    lift(10)
    write(book / "content/report.md", "The lift's verdict is {=l1.verdict}.")
    assert run("build", book, "--no-pdf").exit_code == 1
    page, report, summary = (
        (book / "site" / name).read_text(encoding="utf-8") for name in ("l1.html", "report.html", "summary.csv")
    )
    assert "<h1>Lift l1</h1>" in page and "<strong>FAIL</strong>" in page and "There are too many people." in page
    assert "verdict is FAIL." in report
    assert "l1,,,,,Room,1.25,FAIL" in summary
