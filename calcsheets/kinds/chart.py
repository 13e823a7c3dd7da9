"""`calc: chart`: a page of design charts, which checks no column."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Self

from calcsheets.calc.record import Calc
from calcsheets.design.chart_page import draw_charts
from calcsheets.inputs.pages.chart import ChartSheet, read_chart_sheet
from calcsheets.kinds.protocol import PageKind, PageSource

if TYPE_CHECKING:
    from calcsheets.render.html.sheet_page import PageContext, SheetHtml


@dataclass(frozen=True)
class ChartPage(PageKind):
    name = "chart"
    has_own_checks = False
    has_verdict = False

    sheet: ChartSheet

    @classmethod
    def read(cls, source: PageSource) -> Self:
        return cls(read_chart_sheet(source.document, source.shared.defaults))

    def compute(self, *, illustrated: bool) -> Calc:
        sheet = self.sheet
        calc = Calc(sheet.system, illustrated=illustrated, wording=sheet.edition.conventions.wording)
        draw_charts(calc, sheet.edition, sheet.materials, sheet.faces, sheet.gammas, sheet.form)
        return calc

    def fingerprinted_inputs(self) -> dict[str, Any]:
        return {}  # it has no verdict, and so is never signed off

    def render(self, calc: Calc, context: "PageContext", earlier: PageKind | None) -> "SheetHtml":
        from calcsheets.render.html.sheet_page import chart_html

        return chart_html(self.sheet, calc, context)


KIND = ChartPage
