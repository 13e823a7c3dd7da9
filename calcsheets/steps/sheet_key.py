"""The record of a sheet's key, which holds everything that the program knows about that key.

The keys of every code are in `inputs/keys/records/`, and a code's own are in its `keys.py`.
"""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from calcsheets.model.column import Topic
from calcsheets.steps.key_forms import Form

Reader = Callable[[Any], Any]  # takes the key's `Node`, which is defined in a higher layer


class Target(Enum):
    """A target says where a key's value goes, if it has no field of its own in the column."""

    OPTIONS = auto()  # `column.options`, under the key's name
    LOADS = auto()  # `column.loads`, once the other keys have been read
    DESIGN = auto()  # the brief for automatic design
    SHEET = auto()  # nowhere in the column: it stays in `sheet.settings`
    OTHER_PAGE = auto()  # another kind of page reads it, and a column does not take it


@dataclass(frozen=True)
class ColumnField:
    """The key's value goes in this field of `Column`."""

    name: str
    flag: str = ""  # a second field, which is true whenever the key is given


@dataclass(frozen=True)
class Required:
    """A column must have this key."""

    example: str  # for the message that asks for it
    unless_skipped: Topic | None = None


@dataclass(frozen=True, kw_only=True)
class Key:
    name: str
    aliases: tuple[str, ...] = ()
    # Symbols and usual names. Unlike an alias, none marks a page as a sheet, as prose may use the same word.
    other_names: tuple[str, ...] = ()

    # The reference and the schema
    meaning: str  # in Markdown, without a full stop
    examples: tuple[str, ...]
    default: str = ""  # in words; the clause that reads the key applies it
    listed_after: str = ""  # the key that it follows, where its usual place does not suit

    # Reading
    reader: Form | Reader | None  # None only for the targets LOADS and OTHER_PAGE, which are read elsewhere
    hash_is_text: bool = False  # a # before a digit is a bar size or part of a name, and starts no comment
    fields_with_hash: tuple[str, ...] = ()  # the same, for these fields of its value
    is_free_text: bool = False  # it holds names, so a leading = is no link and a comma is no decimal mark

    # Where it may be given
    required: Required | None = None
    is_inherited: bool = True
    merges: bool = False  # its entries are laid over the inherited ones, instead of replacing them all
    instead_of: str = ""  # one file gives only one of these alternatives, and each displaces an inherited other
    marks_a_sheet: bool = True  # a page that has it but lacks `calc` is an error, and not prose
    checked_only_under: str = ""  # names the editions that make its check; others refuse it even if it is inherited
    if_on_a_column: str = ""  # the message that refuses a key of another kind of page

    # What it affects
    target: Target | ColumnField = Target.OPTIONS
    in_fingerprint: bool = True  # false only if it can never change what is checked
    in_title_block: bool = False
    changes_charts: bool = False  # a page of design charts takes it too
    topic: Topic | None = None  # it has no effect on a sheet that skips this
