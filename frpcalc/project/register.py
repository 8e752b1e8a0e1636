"""Reads an office's register: which rules an engineer has confirmed, by their fingerprints."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import dropwhile, takewhile
from pathlib import Path

from frpcalc.errors import Fault, InputError, Place, Unreadable, quote
from frpcalc.parsing.dates import parse_date
from frpcalc.project import limits
from frpcalc.project.clauses import read_clause
from frpcalc.project.decoding import Decoded, decode
from frpcalc.project.tables.delimited import UNCLOSED, find_delimiter, read_rows
from frpcalc.project.tables.sheets import unpack
from frpcalc.project.tables.workbook import ZIP, Cell, is_workbook, refusing_damage, stored_sheets, text_of

NEEDED = ("rule", "fingerprint", "confirmed_by", "date")
_DAMAGED = "the file is damaged or encrypted, or is not a workbook"
_HEADER_WITHIN = 50
_NOBODY = ("no", "none", "n/a", "na", "tbc", "tbd", "false", "true", "yes", "todo", "pending")


@dataclass(frozen=True)
class Entry:
    """A row that someone has begun to fill in. With a `flaw` it confirms nothing."""

    rule: str
    fingerprint: str
    by: str
    date: str
    clause: str | None  # None where the register has no column for ours, and gives none of its own
    place: Place
    flaw: Fault | None = None


@dataclass
class Register:
    """`columns` has the place of each heading from 0, and `fingerprints` that of every row.

    A workbook has the name of its `sheet`, and a CSV file its `text` and `delimiter`.
    """

    columns: dict[str, int]
    entries: list[Entry] = field(default_factory=list)
    fingerprints: set[str] = field(default_factory=set)
    warnings: list[Fault] = field(default_factory=list)
    sheet: str = ""
    text: Decoded | None = None
    delimiter: str = ","


def read_register(path: Path) -> Register:
    """Read a register from a CSV file or a workbook. Raises `InputError`."""
    data, file = limits.read_bytes(path), path.name
    if is_workbook(data):
        with refusing_damage(file, _DAMAGED):
            if data.startswith(ZIP):
                unpack(data, Place(file))  # for its limits
            # Stored values have dates as dates, which the reader of schedules refuses.
            sheets = {name: list(rows) for name, rows in stored_sheets(io.BytesIO(data), file, _DAMAGED)}
        found = [name for name, rows in sheets.items() if _header(rows)] or [""]
        if len(found) > 1:
            cause = f"the sheets {quote(found[0])} and {quote(found[1])} are both registers"
            raise InputError(Fault("", cause, "keep the rows on one sheet", Place(file)))
        return replace(_register(dict(sheets.get(found[0], ())), file, None), sheet=found[0])
    decoded = decode(data, file, remedy="save it as CSV UTF-8, or as XLSX")
    delimiter = find_delimiter(decoded.text, lambda rows: bool(_header(rows)))
    rows = read_rows(decoded.text, delimiter, file, (UNCLOSED, "close the quotes"))
    return replace(_register(dict(rows), file, decoded), delimiter=delimiter)


def _header(rows: Iterable[tuple[int, Sequence[Cell]]]) -> tuple[int, dict[str, int]] | None:
    """Find the row of headings, and the column of each."""
    for number, row in takewhile(lambda numbered: numbered[0] <= _HEADER_WITHIN, rows):
        names = [re.sub(r"[\W_]+", "_", text_of(cell).lower()).strip("_") for cell in row]
        if "fingerprint" in names and len(set(names) & {*NEEDED}) > 1:
            return number, {name: names.index(name) for name in names}
    return None


def _register(rows: Mapping[int, Sequence[Cell]], file: str, decoded: Decoded | None) -> Register:
    start, columns = _header(rows.items()) or (1, {})
    if absent := [name for name in NEEDED if name not in columns]:
        cause = f"the register has no column {absent[0]}" if columns else "this is not a register"
        remedy = f"keep the headings that frpcalc provisions wrote: {', '.join(NEEDED)}"
        raise InputError(Fault("", cause, remedy, Place(file, row=start if columns else None)))
    register = Register(columns, text=decoded)
    for number, row in dropwhile(lambda numbered: numbered[0] <= start, rows.items()):
        cells = {name: text_of(row[n]).removeprefix("'") if n < len(row) else "" for name, n in columns.items()}
        register.fingerprints.add(cells["fingerprint"].upper())
        if cells["confirmed_by"] or cells["date"] or cells.get("clause"):
            register.entries.append(_entry(cells, Place(file, row=number), decoded))
    if decoded:
        register.warnings = decoded.notice([entry.by for entry in register.entries], file)
    return register


def _entry(cells: dict[str, str], place: Place, decoded: Decoded | None) -> Entry:
    by, date, flaw = cells["confirmed_by"], "", None
    clause = cells.get("clause") or cells.get("our_clause")
    try:
        clause = clause and read_clause(clause, cells.get("our_clause", ""))
    except Unreadable as error:
        flaw = Fault("clause", error.cause, error.remedy, place)
    try:
        date = parse_date(cells["date"]) if cells["date"] else ""
    except Unreadable as error:
        flaw = Fault("date", error.cause, error.remedy, place)
    if not re.search(r"[^\W\d_]", by) or by.lower() in _NOBODY or by[0] in "#=":
        flaw = Fault(
            "confirmed_by", f"{quote(by)} is no name" if by else "it is empty", "give the engineer's name", place
        )
    elif not cells["date"]:
        flaw = Fault("date", "it is empty", "give the day on which the rule was confirmed", place)
    flaw = flaw or (decoded.doubt("confirmed_by", by, place) if decoded else None)
    return Entry(cells["rule"].lower(), cells["fingerprint"].upper(), by, date, clause, place, flaw)
