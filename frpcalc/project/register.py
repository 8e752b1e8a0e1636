"""Reads an office's register: which rules an engineer has confirmed, by their fingerprints."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

from frpcalc.errors import Fault, InputError, Place, Unreadable, quote
from frpcalc.parsing.dates import parse_date
from frpcalc.project import limits
from frpcalc.project.decoding import CONTROL, Decoded, decode
from frpcalc.project.tables.sheets import unpack
from frpcalc.project.tables.workbook import is_workbook

NEEDED = ("rule", "fingerprint", "confirmed_by", "date")
_DELIMITERS = ",;\t|"
_HEADER_WITHIN = 50
_NOBODY = ("no", "none", "n/a", "na", "tbc", "tbd", "false", "true", "yes", "todo", "pending")
# What a spreadsheet makes of a clause such as 7.2 or 7.2.1.
_A_DATE = re.compile(r"\d{4}-\d\d-\d\d.*|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?[-. ]+[^\W\d]{3}\.?|[^\W\d]{3}-\d\d|0\d\..*")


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
    """Raises `InputError`."""
    data = limits.read_bytes(path)
    if is_workbook(data):
        sheets = _sheets(data, Place(path.name))
        found = [(name, rows) for name, rows in sheets.items() if _header(rows)]
        if len(found) > 1:
            cause = f"the sheets {quote(found[0][0])} and {quote(found[1][0])} are both registers"
            raise InputError(Fault("", cause, "keep the rows on one sheet", Place(path.name)))
        name, rows = found[0] if found else ("", [])
        register = _register(rows, path.name, None)
        register.sheet = name
        return register
    decoded = decode(data, path.name, remedy="save it as CSV UTF-8, or as XLSX")
    delimiter = next((one for one in _DELIMITERS if _header(_rows(decoded.text, one, path.name, False))), ",")
    register = _register(_rows(decoded.text, delimiter, path.name, True), path.name, decoded)
    register.text, register.delimiter = decoded, delimiter
    return register


def _rows(text: str, delimiter: str, file: str, strict: bool) -> list[list[str]]:
    rows: list[list[str]] = []
    try:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)
        rows.extend(islice(reader, None if strict else _HEADER_WITHIN))
    except csv.Error:
        if strict:
            cause = "a cell opens with a quotation mark and does not end with one"
            raise InputError(Fault("", cause, "close the quotes", Place(file, row=len(rows) + 1))) from None
    return rows


def _sheets(data: bytes, place: Place) -> dict[str, list[list[Any]]]:
    """calamine gives dates as dates, which the reader of schedules refuses."""
    from python_calamine import CalamineWorkbook

    try:
        if data.startswith(b"PK"):
            unpack(data, place)  # for its limits
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        return {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException:  # a panic in calamine is no Exception
        cause = "the file is damaged or encrypted, or is not a workbook"
        raise InputError(Fault("", cause, "save it again as XLSX or CSV", place)) from None


def _text(cell: Any) -> str:
    text = f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    return " ".join(CONTROL.sub(" ", text).replace("\u200b", "").split()).removeprefix("'")


def _header(rows: Iterable[Sequence[Any]]) -> tuple[int, dict[str, int]] | None:
    for number, row in enumerate(islice(rows, _HEADER_WITHIN), 1):
        names = [re.sub(r"[\W_]+", "_", _text(cell).lower()).strip("_") for cell in row]
        if "fingerprint" in names and len(set(names) & {*NEEDED}) > 1:
            return number, {name: names.index(name) for name in names}
    return None


def _register(rows: list[list[Any]], file: str, decoded: Decoded | None) -> Register:
    start, columns = _header(rows) or (1, {})
    if absent := [name for name in NEEDED if name not in columns]:
        cause = f"the register has no column {absent[0]}" if columns else "this is not a register"
        remedy = f"keep the headings that frpcalc provisions wrote: {', '.join(NEEDED)}"
        raise InputError(Fault("", cause, remedy, Place(file, row=start if columns else None)))
    register = Register(columns)
    for number, row in enumerate(rows[start:], start + 1):
        cells = {name: _text(row[n]) if n < len(row) else "" for name, n in columns.items()}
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
        date = parse_date(cells["date"]) if cells["date"] else ""
    except Unreadable as error:
        flaw = Fault("date", error.cause, error.remedy, place)
    if not re.search(r"[^\W\d_]", by) or by.lower() in _NOBODY or by[0] in "#=":
        flaw = Fault(
            "confirmed_by", f"{quote(by)} is no name" if by else "it is empty", "give the engineer's name", place
        )
    elif not cells["date"]:
        flaw = Fault("date", "it is empty", "give the day on which the rule was confirmed", place)
    elif clause and _A_DATE.fullmatch(clause):
        flaw = Fault("clause", f"the spreadsheet has made a date of it, {quote(clause)}", "type it after a §", place)
    flaw = flaw or (decoded.doubt("confirmed_by", by, place) if decoded else None)
    clause = clause and re.sub(r"^§ ?", "", re.sub(r"^(\d+),(\d+)$", r"\1.\2", clause))
    return Entry(cells["rule"].lower(), cells["fingerprint"].upper(), by, date, clause, place, flaw)
