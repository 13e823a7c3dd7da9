import pytest

from calcsheets.codes.is456 import procedure

from support.figures import worked
from support.sheets import IS_456


@pytest.fixture
def column(tmp_path, monkeypatch):
    """Return a function that gives the calculation record of the plain column, with some keys changed."""
    monkeypatch.setattr(procedure, "add_diagrams", lambda *_, **__: None)  # They are slow, and hold no rule.
    return lambda keys, **more: worked(tmp_path, **IS_456 | keys | more)


@pytest.fixture
def solve_column(solve):
    """Return a function that gives the JSON result of the plain column, with some keys changed."""

    def solve_column(**keys):
        if "loads" in keys:
            keys = {"factored": None} | keys
        return solve(**IS_456 | keys)

    return solve_column
