"""A printer reads files only through this module, which gives it those of the built site and nothing else.

Pages are given an address in an imaginary folder. A real one could not be written as a URL that every library reads
alike, for example on a Windows network share.
"""

from pathlib import Path
from urllib.parse import quote, unquote, urljoin, urlsplit
from urllib.request import DataHandler, Request

from calcsheets.render.pdf.job import PrintReport, PrintSetup

_FOLDER = "/calcsheets-site/"


def logo_address(logo: Path) -> str:
    """Return the address at which a printer finds the logo, although it is not in the site.

    It ends with the file's own name, so that a warning names that file and finds its line in mkdocs.yml.
    """
    return f".logo/{quote(logo.name)}"


def file_name(url: str) -> str:
    """Return the part of a URL by which its author would recognise it."""
    if url.startswith("data:"):
        return url[:22]
    return unquote(url.partition("#")[0].partition("?")[0].rpartition("/")[2])


class SiteFiles:
    def __init__(self, setup: PrintSetup, address: str, report: PrintReport) -> None:
        self.page_url = f"file://{_FOLDER}{quote(address)}"
        self._site = setup.site.resolve()
        self._logo = setup.logo
        self._report = report

    def url_of(self, link: str, base: str = "") -> str:
        try:
            return urljoin(base or self.page_url, link.strip())
        except ValueError:
            return link

    def read(self, url: str) -> bytes | None:
        """Return a file's content. If it is not a file of this book, report it as refused and return None."""
        try:
            content = self._read(url)
        except (OSError, ValueError):
            content = None
        if content is None:
            self._report.refused.append(file_name(url) if url.startswith(("file:", "data:")) else url)
        return content

    def _read(self, url: str) -> bytes | None:
        parts = urlsplit(url)
        if parts.scheme == "data":
            return DataHandler().data_open(Request(url)).read()
        if parts.scheme != "file" or parts.netloc or not parts.path.startswith(_FOLDER):
            return None
        address = unquote(parts.path.removeprefix(_FOLDER))
        if self._logo and address == unquote(logo_address(self._logo)):
            return self._logo.read_bytes()
        file = self._site / address
        # The first test comes before any use of the disk, as Windows would connect to a share to resolve its name.
        if not file.is_relative_to(self._site) or not file.resolve().is_relative_to(self._site):
            return None
        address = file.resolve().relative_to(self._site).as_posix()
        if address not in self._report.fetched:
            self._report.fetched.append(address)
        return file.read_bytes()
