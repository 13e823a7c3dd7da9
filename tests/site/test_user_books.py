"""Books as users keep them."""

import json
import runpy
import subprocess
import sys

import pytest

from support.pdfs import use_printer
from support.project import ROOT
from support.sheets import BRACED, run, text, write
from support.sites import built, edit_config, mkdocs

pytestmark = pytest.mark.slow

HOSTILE = '<b>&" {{ 7*7 }} $x$ =1+1'


def test_users_text_stays_text(book):
    quoted = json.dumps(HOSTILE)
    loads = f"{{{quoted}: {{P: 90 kip, Mx: 40 kip-ft, kind: D}}}}"
    write(
        book / "content/c1.md", text("{{ 7*7 }}", title=quoted, mark=quoted, by=quoted, description=quoted, loads=loads)
    )
    page = built(book)
    assert page.h1.text == HOSTILE
    assert page.title.text.startswith(HOSTILE)
    assert page.select_one(".md-nav__link--active").text.strip() == HOSTILE
    assert page.select_one("meta[name=description]")["content"] == HOSTILE
    assert HOSTILE in page.select_one(".load").text
    assert HOSTILE in page.select_one("#table-loads").text
    assert page.select_one(".notes").text.strip() == "{{ 7*7 }}"
    assert '<b>&"' not in (book / "site/c1.html").read_text(encoding="utf-8")


def test_inputs_are_echoed_as_typed_with_their_origin_and_defaults_are_stated(book):
    write(book / "content/_defaults.yml", "\nconcrete: 4,000 psi\n")
    write(book / "content/a/c1.md", text(**BRACED, concrete=None, section="0.4 m x 400mm"))
    page = built(book, "a/c1.html")
    rows = {key.text: (typed.text, origin.text) for key, typed, origin in page.select(".inputs tbody tr")}
    assert rows["concrete"] == ("4,000 psi", "_defaults.yml, line 2")
    assert rows["section"] == ("0.4 m x 400mm", "this sheet, line 5")
    assert "1.0 (assumed)" in page.select_one("#table-typed-loads").text
    assumptions = page.select_one("#sheet-assumptions + .basis").text
    assert all(words in assumptions for words in ("cover is taken as 1.5 in", "k is taken as 1.0", "aggregate"))


def test_only_governing_loads_are_worked(book):
    loads = ", ".join(f"U{n}: {{P: {200 + n} kip, Mx: {40 + n} kip-ft}}" for n in range(60))
    write(book / "content/c1.md", text(factored=f"{{{loads}}}"))
    page = built(book)
    assert {load.b.text for load in page.select(".load")} == {"U59"}
    assert len(page.select("#table-loads tbody tr")) == 60


def test_mathematics_in_prose(book):
    write(
        book / "content/p.md", r"$M_u \le \frac{a_1 * b_1 * c}{2}$ costs $5 and $10, not `$x$` or \$y\$. $\text{<i>}$"
    )
    page = built(book, "p.html").article
    assert [each.text for each in page.select(".m")] == ["Mu ≤ a1 * b1 * c2".replace(" * ", "*"), "<i>"]
    assert "costs $5 and $10, not $x$ or $y$." in page.text


def test_other_ways_to_mark_mathematics(book):
    write(book / "content/p.md", r"\(M_u\), $ a_1 $, \[x^2\], but \[1\], \(a\) and 5 $ for a_b or 6 $ each")
    page = built(book, "p.html").article
    assert [each.text for each in page.select(".m")] == ["Mu", "a1", "x2"]
    assert "but [1], (a) and 5 $ for a_b or 6 $ each" in page.text


def test_private_files_stay_private(book):
    for name in ("_defaults.yml", "forces.XLSX", "a/forces.csv", "photo.png"):
        write(book / "content" / name, "")
    built(book, "index.html")
    assert [(book / "site" / name).exists() for name in ("_defaults.yml", "forces.XLSX", "a", "photo.png")] == [
        False,
        False,
        False,
        True,
    ]


def test_a_sheet_missing_from_the_navigation_is_still_built(book):
    edit_config(book, "docs_dir:", "nav: [index.md]\ndocs_dir:")
    write(book / "content/c1.md", text())
    assert built(book).select_one(".verdict.pass")


@pytest.mark.parametrize("name", ["C1.MD", "c1.md.txt", "templates/c1.md"])
def test_a_sheet_that_mkdocs_would_drop_is_an_error(book, name):
    write(book / "content" / name, text())
    outcome = run("build", book, "--no-pdf")
    assert outcome.exit_code == 2
    assert "publish" in outcome.stderr


def test_a_sheet_that_turns_bad_leaves_nothing_stale(book):
    sheet = write(book / "content/c1.md", text())
    assert run("build", book).exit_code == 0
    assert (book / "site/c1.pdf").exists()
    write(sheet, text(template="column"))
    assert run("build", book).exit_code == 2
    assert not (book / "site/c1.pdf").exists()
    assert "PASS" not in (book / "site/c1.html").read_text(encoding="utf-8")


def test_a_book_can_override_a_template(book):
    write(book / "content/c1.md", text(mark="C7"))
    write(book / "templates/heading.html", "<h1>Our firm: {{ block.mark }}</h1>")
    assert built(book).h1.text == "Our firm: C7"
    write(book / "templates/heading.html", "\n{{ block.marc }}")
    assert "heading.html:2" in built(book, code=2).text


def test_the_hook_offers_every_event_of_the_plugin():
    hook = runpy.run_path(ROOT / "site_hooks/compute_sheets.py")
    assert {"on_pre_build", "on_env", "on_post_build"} <= hook.keys()


def test_plain_mkdocs_warns_of_a_failure_and_stops_on_an_error(book):
    write(book / "content/c1.md", text(factored="{U: {P: 3000 kip}}"))
    lenient = mkdocs(book)
    assert lenient.returncode == 0
    assert "WARNING -  FAIL c1.md" in lenient.stderr
    write(book / "content/c1.md", text(steel="60"))
    stopped = mkdocs(book)
    assert stopped.returncode != 0
    assert "c1.md:5: steel" in stopped.stderr
    assert "Traceback" not in stopped.stderr


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("plugins:", f"hooks: ['{ROOT / 'site_hooks/compute_sheets.py'}']\nplugins:", "Keep one"),
        ("  - calcsheets\n", "", "would not compute any sheet"),
        ("name: New project", "nmae: New project", "Did you mean 'name'?"),
        ("calcbook:", "calcbok:", "'calcbok' would be ignored"),
        ("revision: A", "date: 2026-13-45", "mkdocs.yml:9: month"),
        ("name: material", "name: nonesuch", "nonesuch"),
        ("docs_dir: content", "docs_dir: [content", "mkdocs.yml:2"),
    ],
)
def test_a_bad_configuration_is_explained(book, old, new, words):
    edit_config(book, old, new)
    outcome = run("build", book, "--no-pdf")
    assert outcome.exit_code == 2
    assert words in outcome.stderr


def test_weasyprint_without_pango_builds_the_pages_and_one_line_gives_the_remedy(book, tmp_path, monkeypatch):
    use_printer(book, "weasyprint")
    write(tmp_path / "broken/weasyprint.py", "print('noise'); raise OSError('cannot load library')")
    write(book / "content/c1.md", text())
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "broken"))
    outcome = subprocess.run([sys.executable, "-m", "calcsheets", "build", book], capture_output=True, text=True)
    assert outcome.returncode == 2
    assert len([line for line in outcome.stderr.splitlines() if "pango" in line.lower()]) == 1
    assert "noise" not in outcome.stdout
    page = (book / "site/c1.html").read_text(encoding="utf-8")
    assert "<strong>PASS" in page
    assert "c1.pdf" not in page
