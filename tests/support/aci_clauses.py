"""Loads and assertions for the figures of ACI 318, for tests."""

import numpy as np
from pytest import approx

from calcsheets.calc.labels import slug


def load(actions):
    return {"factored": f"{{U: {{P: {actions}}}}}"}


def at(points, size="#8"):
    return f"{{size: {size}, unit: in, at: {np.array(points).tolist()}}}"


def name_of(check):
    return check.get("name") or slug(check["title"])


def assert_gives(result, expected):
    """Assert each check's ratio by its stable name, and each published value by its key."""
    found = result["values"] | {name_of(check): check["ratio"] for check in result["checks"]}
    assert {key: found[key] for key in expected} == approx(expected, rel=1e-6)
