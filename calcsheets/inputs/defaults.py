"""The keys that one file gives, and those that a sheet inherits from `_defaults.yml` files."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from calcsheets.errors import Place, Problem
from calcsheets.inputs.keys import registry
from calcsheets.inputs.keys.linked_values import Lookup, with_links
from calcsheets.inputs.keys.site_keys import own_entries, with_main_names
from calcsheets.inputs.text.file_names import DEFAULTS_FILE, is_misnamed_defaults
from calcsheets.inputs.text.files import read_text, search_path
from calcsheets.inputs.text.nodes import Node, Report, known_fields, quote
from calcsheets.inputs.text.yaml_text import parse_yaml
from calcsheets.steps.key_forms import Fields


@dataclass(frozen=True)
class Setting:
    node: Node
    value: Any  # None where it could not be read, which has been reported
    unused: str = ""  # why the sheet's code ignores it
    lost: tuple[str, ...] = ()  # fields of the inherited value that this one replaces, and does not give
    read_as: str = ""  # the plain reading, with units, if the typed text needed interpreting


@dataclass(frozen=True)
class KeyLayer:
    """A layer holds the keys of one file, or of several files laid over one another."""

    settings: dict[str, Setting]
    misspelt: set[str]  # the keys that unknown ones were probably meant for

    def value(self, key: str) -> Any:
        """Return a key's value, or None if the key is absent or could not be read."""
        return self.settings[key].value if key in self.settings else None

    def given(self, *keys: str) -> list[str]:
        return [key for key in keys if key in self.settings]

    def values_in_use(self) -> dict[str, Any]:
        return {key: setting.value for key, setting in self.settings.items() if not setting.unused}

    def mark_unused(self, key: str, why: str) -> None:
        self.settings[key] = replace(self.settings[key], unused=why)

    def over(self, farther: "KeyLayer") -> "KeyLayer":
        """Return these keys together with those that they inherit from a farther file."""
        displaced = {key for group in registry.ALTERNATIVES if self.given(*group) for key in group}
        kept = {key: setting for key, setting in farther.settings.items() if key not in displaced}
        own = dict(self.settings)
        for key in own.keys() & kept.keys():
            if isinstance(registry.KEYS[key].reader, Fields):
                own[key] = _with_lost_fields(own[key], kept[key])
        return KeyLayer(kept | own, farther.misspelt | self.misspelt)


def _with_lost_fields(own: Setting, inherited: Setting) -> Setting:
    if own.value is None or inherited.value is None or own.node.typed() == "none":
        return own
    return replace(own, lost=tuple(name for name in (*inherited.value, *inherited.lost) if name not in own.value))


def read_layer(node: Node, report: Report, lookup: Lookup, *, is_sheet: bool) -> KeyLayer:
    """Read the keys of a sheet, or else of a defaults file."""
    entries = node.entries("'concrete: 5 ksi', one key to a line")
    entries = own_entries(entries, report) if is_sheet else with_main_names(entries)
    refused = dict(registry.REFUSED)
    if not is_sheet:
        refused |= dict.fromkeys(registry.NEVER_INHERITED, "cannot stand in a defaults file. Give it on each sheet.")
    fields, misspelt = known_fields(entries, registry.COLUMN_KEYS, refused, report)
    for group in registry.ALTERNATIVES:
        given = [key for key in fields if key in group]
        if len(given) > 1:
            report.add(fields[given[1]].problem(f"cannot stand beside {quote(given[0])}. Give one of the two."))
    for key in [key for key in fields if key not in registry.FREE_TEXT_KEYS]:
        if (linked := report.attempt(with_links, fields[key], lookup)) is not None:
            fields[key] = linked
        else:
            misspelt.add(key)
            del fields[key]
    values = {
        key: report.attempt(registry.READERS[key], value) for key, value in fields.items() if key in registry.READERS
    }
    return KeyLayer({key: Setting(value, values.get(key)) for key, value in fields.items()}, misspelt)


class Defaults:
    """This object reads each defaults file once, so each run needs a new one."""

    def __init__(self, lookup: Lookup) -> None:
        self._lookup = lookup
        self._read: dict[Path, tuple[KeyLayer, list[Problem]]] = {}

    def inherited(self, folder: Path, report: Report) -> KeyLayer:
        layer = KeyLayer({}, set())
        for each in reversed(search_path(folder)):
            if each not in self._read:
                self._read[each] = _read_folder(each, self._lookup)
            nearer, problems = self._read[each]
            report.add(*problems)
            layer = nearer.over(layer)
        return layer


def _misnamed_files(folder: Path) -> list[Path]:
    try:
        return sorted(each for each in folder.iterdir() if is_misnamed_defaults(each.name) and not each.is_dir())
    except OSError:  # a folder above the sheets may allow files to be opened, but not listed
        return []


def _read_folder(folder: Path, lookup: Lookup) -> tuple[KeyLayer, list[Problem]]:
    report = Report()
    file = folder / DEFAULTS_FILE
    for misnamed in _misnamed_files(folder):
        # Windows would read _Defaults.yml and Linux would not, so that the same book would give two results.
        hint = f"Name it {DEFAULTS_FILE}, in lower case."
        report.add(Problem(Place(misnamed, 1), f"this file is not named as a defaults file must be. {hint}"))
    layer: KeyLayer | None = KeyLayer({}, set())
    if file.exists() or file.is_symlink():
        layer = report.attempt(lambda: read_layer(parse_yaml(read_text(file), file), report, lookup, is_sheet=False))
    # A file that cannot be read at all may hold any key, so none is reported as missing.
    return layer or KeyLayer({}, set(registry.READERS)), report.problems
