"""Translate the symbols of the steps that every code shares into one code's own."""

import re
from collections.abc import Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from calcsheets.calc.labels import Label

T = TypeVar("T")

_TEXT_FIELDS = ("title", "text", "caption", "heading", "filled_id")
_SYMBOL_FIELDS = ("symbol", "force_symbol")


def renamed_symbol(symbol: str, symbols: Mapping[str, str]) -> str:
    """Translate the whole symbol or, if the code has no entry for it, the letter before its subscript."""
    letter, underscore, subscript = symbol.partition("_")
    return symbols.get(symbol) or f"{symbols.get(letter, letter)}{underscore}{subscript}"


def renamed(item: T, symbols: Mapping[str, str]) -> T:
    """Translate an item of the record, or any part of one."""
    if isinstance(item, list | tuple):
        return type(item)(renamed(each, symbols) for each in item)
    if not is_dataclass(item) or isinstance(item, type):
        return item
    values = {field.name: getattr(item, field.name) for field in fields(item)}
    if isinstance(item, Label):
        # The anchor follows the code's symbols, but the id is the same under every code.
        values["filled_id"] = item.filled_id or item.id
    changes: dict[str, Any] = {}
    for name, value in values.items():
        if name in _SYMBOL_FIELDS:
            changes[name] = renamed_symbol(value, symbols)
        elif name in _TEXT_FIELDS:
            changes[name] = re.sub(r"\$([^$]*)\$", lambda found: f"${renamed_symbol(found[1], symbols)}$", value)
        elif name not in ("unit", "dimension", "fields"):
            changes[name] = renamed(value, symbols)
    return replace(item, **changes)
