"""Builds that are killed, starved, raced or led astray. No source is harmed, and the next build is right."""

import os
import shutil
import socket
import subprocess
import sys
import time

import pikepdf
import pytest

from support.pdfs import use_printer
from support.sheets import run, text, write
from support.sites import files

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("faults")]

posix = pytest.mark.skipif(os.name != "posix", reason="needs links and limits")
BRIEF = {"skip": "[slenderness, shear, splices, detailing]", "factored": "{U: {P: 300 kip}}"}


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    book = tmp_path_factory.mktemp("faults") / "Zoë's calc book"
    run("new", book)
    (book / "content/example.md").unlink()
    write(book / "content/niveau é/côté 1.md", text(**BRIEF))
    assert run("build", book).exit_code == 0
    return book


@pytest.fixture
def copy(clean, tmp_path):
    book = shutil.copytree(clean, tmp_path / clean.name)
    yield book
    assert files(book / "content") == files(clean / "content")
    for pdf in (book / "site").rglob("*.pdf"):
        pikepdf.open(pdf, attempt_recovery=False).close()
    assert run("build", book).exit_code == 0 and files(book / "site") == files(clean / "site")


def start(book, before=""):
    program = f"{before}\nfrom calcsheets.cli import main\nmain()"
    return subprocess.Popen([sys.executable, "-c", program, "build", book], stdout=-1, stderr=-1, text=True)


def test_killed_while_writing_the_book(clean, copy):
    die = """
import os, pathlib
def half(self, content, whole=pathlib.Path.write_bytes):
    if "calcbook.pdf" in self.name:
        whole(self, content[: len(content) // 2]), os._exit(9)
    return whole(self, content)
pathlib.Path.write_bytes = half"""
    assert start(copy, die).wait() == 9 and files(copy / "site") == files(clean / "site")


@posix
def test_a_full_disk(copy):
    build = start(copy, "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))")
    errors = build.communicate()[1]
    assert build.returncode == 2 and "The site is not complete" in errors and "Traceback" not in errors


def test_a_pdf_that_is_open_in_a_viewer(clean, copy, monkeypatch):
    """Windows refuses to move or replace it."""
    usual, opened = os.replace, (copy / "site/calcbook.pdf").resolve()

    def locked(*paths, **options):
        if str(opened) in map(str, paths):
            raise PermissionError(13, "Permission denied", str(paths[0]))
        return usual(*paths, **options)

    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", locked)
        outcome = run("build", copy)
    assert outcome.exit_code == 2 and "calcbook.pdf: Permission denied. Close the file" in outcome.stderr
    assert files(copy / "site") == files(clean / "site")


def test_two_builds_at_once(clean, copy):
    shutil.rmtree(copy / ".calcsheets-cache")
    first = start(copy)
    while not (copy / ".calcsheets-cache/pages").exists() and first.poll() is None:
        time.sleep(0.02)
    second = run("build", copy)
    assert (first.wait(), second.exit_code) == (0, 0) and files(copy / "site") == files(clean / "site")


@posix
@pytest.mark.parametrize(
    "link",
    [
        "content/p.md",
        "content/p.png",
        "content/more",
        "content/_defaults.yml",
        "templates/assets/x.css",
    ],
)
def test_no_link_leads_out_of_the_book(book, tmp_path, link):
    secret = write(tmp_path / "outside/page.md", "secret: Zugzwang")
    write(book / "content/c1.md", text(**BRIEF))
    (book / link).parent.mkdir(parents=True, exist_ok=True)
    (book / link).symlink_to(secret.parent if link.endswith("more") else secret)
    outcome = run("build", book, "--no-pdf")
    assert outcome.exit_code == 2 and "outside the book" in outcome.stderr
    assert not any(b"Zugzwang" in content for content in files(book / "site").values())


def test_a_build_opens_no_connection(book, monkeypatch, printer):
    use_printer(book, printer)
    tried = []
    monkeypatch.setenv("CALCSHEETS_JOBS", "1")
    monkeypatch.setattr(socket, "getaddrinfo", lambda *where, **_: tried.append(where))
    monkeypatch.setattr(socket.socket, "connect", lambda _, where: tried.append(where))
    links = '![](https://example.invalid/a.png) <link rel="attachment" href="https://example.invalid/b">'
    write(book / "content/index.md", links + '<style>@import "https://example.invalid/c.css";</style>')
    assert run("build", book).exit_code == 0 and (book / "site/calcbook.pdf").exists() and tried == []
