import pytest

from calcsheets.codes.aci318 import analysis

from support.aci_columns import US
from support.figures import worked


@pytest.fixture
def column(tmp_path, monkeypatch):
    monkeypatch.setattr(analysis, "add_diagrams", lambda *_, **__: None)  # they are slow, and hold no rule
    return lambda keys: worked(tmp_path, **US | keys)
