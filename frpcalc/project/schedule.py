"""A schedule in a CSV file or a workbook, one member a row, as the entries that a project file would hold."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import product
from pathlib import Path

from frpcalc.errors import Fault, InputError, Place, Unreadable, quote
from frpcalc.parsing.numerals import DecimalMark
from frpcalc.project.cells import CellReader
from frpcalc.project.decoding import Decoded
from frpcalc.project.header import Header, is_list_of_numbers, is_numeric, locate, read_header
from frpcalc.project.headings import OVERRIDE, Headings
from frpcalc.project.tables.shown import shown_tables
from frpcalc.project.tables.table import HEADER_WITHIN, Row, Table, column_letters
from frpcalc.project.totals import take_out_totals
from frpcalc.project.yaml_tree import Entries
from frpcalc.typed import Typed
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.validate import shadowed

_ENCODING_REMEDY = "save the schedule as CSV UTF-8 or XLSX, or set its encoding, such as cp1250"

_PLAIN_WORDS = ("ends", "spans", "at", "actions", "anchorage", "ties", "braced", "waive")


@dataclass(frozen=True)
class ScheduleSource:
    """Where a schedule is, and what the file cannot say about itself."""

    path: Path
    sheet: str = ""
    encoding: str = ""
    decimal: DecimalMark | None = None


@dataclass
class Schedule:
    """A row with a cell that cannot be read is among `faults`, and not among `rows`."""

    rows: list[Entries] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)


def read_schedule(source: ScheduleSource, names: Iterable[str]) -> Schedule:
    """`names` are the inputs that a column may give. Raises `InputError` if no row can be read."""
    known = {*names, "use"}
    headings = Headings(known - shadowed(known))  # so that a column of a user's own is not read as frpcalc's input
    table, decoded = _table(source, headings)
    header = read_header(table, locate(table, headings)[1], headings)
    if header.faults:
        raise InputError(*header.faults)
    own = [table.rows[number] for number in header.rows]
    body = {n: row for n, row in table.rows.items() if n > header.rows[-1] and row not in own}
    schedule = Schedule(warnings=[*header.warnings, *take_out_totals(table, header, body)])
    reader = CellReader(set(_numbers(header, body)), table.delimiter, source.decimal)
    schedule.faults += _strays(table, header, body)
    shifted = {fault.place for fault in schedule.faults}
    for number, row in body.items():
        if table.place(number) not in shifted and row.keys() & header.columns.keys():
            _read_row(row, table.place(number), header, reader, schedule)
    for name in _remarks(schedule.rows):
        cause = f"no cell of the column {quote(name)} can be read as that input, so it is taken for remarks"
        schedule.warnings.append(Fault("", cause, "correct or rename it", table.place(header.rows[0])))
    _restore_names(schedule.rows, shadowed(known))
    if not schedule.rows and not schedule.faults:
        place = table.place(header.rows[-1])
        raise InputError(Fault("", "there are no members under the header", "give one a row", place))
    if header.ignored:
        cause = "these columns are not inputs, and were not read: " + ", ".join(map(quote, header.ignored.values()))
        remedy = "rename any that should be read"
        schedule.warnings.append(Fault("", cause, remedy, table.place(header.rows[0])))
    if decoded.code_page:
        schedule.faults += filter(None, (decoded.doubt("id", r.get("id", ""), r.place) for r in schedule.rows))
        texts = [value for row in schedule.rows for value in row.values() if isinstance(value, str)]
        schedule.warnings += decoded.notice(texts, table.file)
    return schedule


def _restore_names(rows: list[Entries], names: Iterable[str]) -> None:
    """Give each column that was read under the alias of a user's own parameter the name that heads it."""
    for entries, name in product(rows, names):
        if f"{name}_" in entries:
            entries.put(name, entries.pop(f"{name}_"), entries.at(f"{name}_"))


def _remarks(rows: list[Entries]) -> list[str]:
    """Takes out the columns that the first release passed over, and whose headings have since become inputs."""

    def reads(name: str, typed: Typed) -> bool:
        try:
            FIELDS[name].read(typed)
        except Unreadable:
            return False
        return True

    columns = {name: [row[name] for row in rows if row.get(name)] for name in _PLAIN_WORDS}
    remarks = [name for name, cells in columns.items() if cells and not any(reads(name, cell) for cell in cells)]
    if "ends" in remarks and not all(row.get("support") or not (row.get("span") or row.get("spans")) for row in rows):
        remarks.remove("ends")  # a span would be taken as pinned
    for row in rows:
        for name in remarks:
            row.pop(name, None)
    return remarks


def _table(source: ScheduleSource, headings: Headings) -> tuple[Table, Decoded]:
    """The one table of the file that has a header."""
    file = source.path.name
    tables, decoded = shown_tables(
        source.path, lambda table: locate(table, headings)[0], _ENCODING_REMEDY, source.sheet, source.encoding
    )
    found = [table for table in tables if locate(table, headings)[0]]
    # A sheet of notes may have an id column too.
    found = [table for table in found if locate(table, headings)[0] > 1] or found
    if not found:
        cause = f"no header was found: none of the first {HEADER_WITHIN} rows has a cell that says id"
        raise InputError(Fault("", cause, "head the column of members' names id", Place(file)))
    if len(found) > 1:
        cause = "several sheets hold a schedule: " + ", ".join(quote(table.sheet) for table in found[:10])
        remedy = f"choose one, as in schedule: {{file: {file}, sheet: {found[0].sheet}}}"
        raise InputError(Fault("", cause, remedy, Place(file)))
    return found[0], decoded


def _strays(table: Table, header: Header, body: dict[int, Row]) -> Iterator[Fault]:
    """Rows whose cells do not line up with the header, as after a decimal comma with no quotes."""
    headed = header.columns.keys() | header.ignored.keys()
    width = max(table.widths.get(header.rows[0], 0), max(headed) + 1)
    ragged = len({table.widths.get(number) for number in body}) > 1
    for number, row in body.items():
        stray = [column for column in row if column not in headed and column > min(headed)]
        if stray and row.keys() & header.columns.keys():
            cause = f"{quote(row[stray[0]])} in column {column_letters(stray[0])} has no heading"
            remedy = "head the column, as notes if it is no input"
            remedy += f", or put quotes round any cell that holds {table.delimiter!r}" if table.delimiter else ""
            yield Fault("", cause, remedy, table.place(number))
        elif table.delimiter == "," and table.widths[number] > width and (ragged or _split_number(row)):
            cause = f"the row has {table.widths[number]} cells, and the header {width}"
            yield Fault("", cause, "put quotes round any cell that holds a comma", table.place(number))


def _split_number(row: Row) -> bool:
    """Whether two cells side by side could be the halves of 35,5."""
    if any(re.search(r"\d\.\d", text) for text in row.values()):
        return False
    return any(text[-1].isdigit() and row.get(column + 1, "")[:1].isdigit() for column, text in row.items())


def _numbers(header: Header, body: dict[int, Row]) -> Iterator[str]:
    """The cells, and the items of lists, that show which decimal mark the file uses."""
    for column, heading in header.columns.items():
        cells = (row[column] for row in body.values() if column in row)
        if is_numeric(heading.name):
            yield from cells
        elif is_list_of_numbers(heading.name):
            yield from (item for cell in cells if re.search(";|, ", cell) for item in re.split(";|, ", cell))


def _read_row(row: Row, place: Place, header: Header, reader: CellReader, schedule: Schedule) -> None:
    entries = Entries(place)
    refused = []
    at: dict[str, dict[str, Typed]] = {}
    for column, heading in header.columns.items():
        if column not in row:
            continue
        name = f"{heading.location}: {heading.name}" if heading.location else heading.name
        many = heading.name in FIELDS and FIELDS[heading.name].many
        try:
            value = reader.read_list(row[column], heading) if many else reader.read(row[column], heading)
        except Unreadable as error:
            refused.append((name, error))
            continue
        for cause, remedy in reader.doubts:
            entries.ambiguous += (Fault(name, f"cell {column_letters(column)}{place.row} {cause}", remedy, place),)
        if heading.location:
            at.setdefault(heading.location, {})[heading.name] = value
        elif heading.name.startswith(OVERRIDE):
            if not isinstance(entries.get("overrides"), dict):
                entries["overrides"] = {}
            entries["overrides"][heading.name.removeprefix(OVERRIDE)] = value
        elif heading.name == "checks" and isinstance(value, str):
            entries["checks"] = value.strip("[]").replace(",", " ").replace(";", " ").split()
        elif heading.name == "overrides" and value:
            refused.append(("overrides", Unreadable("a cell holds one factor", "head it like overrides.phi_c")))
        else:
            entries.setdefault(heading.name, value)
    if at and entries.setdefault("at", at) is not at:
        refused.append(("at", Unreadable("the row also has columns for single locations", "use one or the other")))
    schedule.faults += [Fault(name, e.cause, e.remedy, place, entries.get("id")) for name, e in refused]
    if not refused:
        schedule.rows.append(entries)
        schedule.warnings += [replace(fault, member=entries.get("id")) for fault in entries.ambiguous]
