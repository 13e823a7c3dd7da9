"""The formats of force table, and the choice of one by a table's headers."""

from calcsheets.errors import InputError
from calcsheets.inputs.forces import formats
from calcsheets.inputs.forces.force_format import ForceFormat, ForceTable, Match
from calcsheets.inputs.forces.request import Source
from calcsheets.inputs.forces.unread_formats import name_unread_format
from calcsheets.inputs.module_discovery import modules_named, other_modules
from calcsheets.inputs.tables.find_table import find_table

# The first format that matches a header takes it. These also claim tables that only resemble theirs, so as to say what
# is missing, and therefore any other format is asked before them.
_ASKED_LAST = ("csi", "staad", "plain")

FORMATS: tuple[ForceFormat, ...] = tuple(
    module.FORMAT for module in (*other_modules(formats, _ASKED_LAST), *modules_named(formats, _ASKED_LAST))
)


def read_force_table(source: Source) -> ForceTable:
    try:
        return _read(source)
    except InputError as fault:
        raise name_unread_format(source.file, _is_certain) or fault from None


def _read(source: Source) -> ForceTable:
    known = {name for each in FORMATS for name in each.headers}
    table = find_table(source.file, source.worksheet, known, _score, _wanted())
    found = _format_of({header.name for header in table.headers})
    assert found is not None
    return found[0].read(table, source.units)


def _format_of(names: set[str]) -> tuple[ForceFormat, Match] | None:
    for each in FORMATS:
        match = each.match(names)
        if match is not None:
            return None if match is Match.OTHER_MEMBERS else (each, match)
    return None


def _is_certain(names: set[str]) -> bool:
    return _score(names)[0] == Match.CERTAIN


def _score(names: set[str]) -> tuple[int, int]:
    found = _format_of(names)
    if found is None:
        return 0, 0
    force_format, match = found
    return match, len(names.intersection(force_format.headers))


def _wanted() -> str:
    *exports, last_export, plain = (each.description for each in FORMATS)
    return f"{plain} The following exported tables are also read: {', '.join(exports)}, and {last_export}."
