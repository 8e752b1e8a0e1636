"""Named columns of a CSV file or a workbook, however a spreadsheet saved it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from frpcalc.errors import Fault, InputError, Place, Unreadable
from frpcalc.parsing.numerals import tidy
from frpcalc.parsing.quantity import parse_quantity
from frpcalc.parsing.unit_names import unit_of
from frpcalc.project import limits
from frpcalc.project.cells import CellReader
from frpcalc.project.header import NOTHING
from frpcalc.project.headings import Heading
from frpcalc.project.tables.shown import shown_tables
from frpcalc.project.tables.table import HEADER_WITHIN, BadCell, Numeric, Row, Table
from frpcalc.units import AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS, Kind

_UNITS = {
    "mm": (LENGTH, "mm"), "mm2": (AREA, "mm2"), "MPa": (STRESS, "MPa"), "GPa": (STRESS, "GPa"), "kN": (FORCE, "kN"),
    "kNm": (MOMENT, "kNm"), "pct": (NUMBER, "%"),
}  # fmt: skip


@dataclass(frozen=True)
class Column:
    """Text if it has no `kind`. `unit` holds unless a row of units under the header gives another.

    With `zero`, a cell of 0 is empty.
    """

    kind: Kind | None = None
    unit: str = ""
    required: bool = True
    zero: bool = False

    def is_empty(self, cell: str) -> bool:
        return not cell or cell.lower() in NOTHING or bool(self.zero and re.fullmatch(r"0+([.,]0*)?", cell))


@dataclass(frozen=True)
class Record:
    """The filled cells of a row, by heading. Numbers are in N, mm and MPa."""

    row: int
    numbers: dict[str, float]
    words: dict[str, str]


def by_heading(numbers: str, words: str, optional: str = "") -> dict[str, Column]:
    """Describe columns of numbers whose headings end in their units. In an optional column, 0 means none."""

    def column(name: str, required: bool) -> Column:
        return Column(*_UNITS.get(name.rpartition("_")[2], (NUMBER, "")), required, zero=not required)

    found = {name: column(name, name not in optional.split()) for name in f"{numbers} {optional}".split()}
    return found | dict.fromkeys(words.split(), Column())


def read_columns(path: Path, columns: Mapping[str, Column]) -> list[Record]:
    """Every row under the header and its units that is not empty. Raises `InputError` with every bad cell."""
    table, header, places = _find_header(path, columns)
    width = table.widths.get(header, limits.MAX_COLUMNS)  # only a CSV file's cells can shift
    rows = {number: row for number, row in table.rows.items() if number > header}
    numeric = {name: place for name, place in places.items() if columns[name].kind}
    units = {name: columns[name].unit for name in numeric}
    if rows and (stated := _units(rows[min(rows)], numeric)):
        units |= stated
        del rows[min(rows)]
    cells = (row.get(place, "") for row in rows.values() for place in numeric.values())
    reader = CellReader(cells, table.delimiter, None)
    records, faults = [], []
    for number, row in rows.items():
        if any(place >= width for place in row):
            cause, remedy = "the row has more cells than the header", "put quotes round a cell that holds a separator"
            faults.append(Fault("", cause, remedy, table.place(number)))
            continue
        record = Record(number, {}, {})
        for name, place in places.items():
            cell, kind = row.get(place, ""), columns[name].kind
            if columns[name].is_empty(cell):
                continue
            try:
                if isinstance(cell, BadCell):
                    raise cell.error
                if kind:
                    record.numbers[name] = _positive(reader, cell, units[name], kind)
                else:
                    record.words[name] = tidy(cell).lower()
            except Unreadable as error:
                remedy = error.remedy.removesuffix(", or set the schedule's decimal")
                faults.append(Fault(name, error.cause, remedy, table.place(number)))
        records.append(record)
    if faults:
        raise InputError(*faults[: limits.MAX_FAULTS])
    return records


def _positive(reader: CellReader, cell: str, unit: str, kind: Kind) -> float:
    text = reader.read(cell if isinstance(cell, Numeric) else tidy(cell), Heading("", unit)) or ""
    if (number := parse_quantity(text, kind)) <= 0:
        raise Unreadable("it is not above zero", "leave the cell empty if the value is not known")
    return number


def _fold(heading: str) -> str:
    return re.sub(r"[\s_-]", "", heading).casefold()


def _find_header(path: Path, columns: Mapping[str, Column]) -> tuple[Table, int, dict[str, int]]:
    """Find the table and the row that have the most of `columns`, and where each of them is."""
    names, file = {_fold(name): name for name in columns}, path.name

    def header(table: Table) -> tuple[int, list[tuple[str, int]]]:
        rows = [
            (number, [(names[name], place) for place, cell in row.items() if (name := _fold(cell)) in names])
            for number, row in islice(table.rows.items(), HEADER_WITHIN)
        ]
        return max(rows, key=lambda row: len(row[1]), default=(1, []))

    def count(table: Table) -> int:
        return len(header(table)[1])

    tables, _ = shown_tables(path, count, "save the file as UTF-8")
    table = max(tables, key=count, default=Table(file))
    number, found = header(table)
    places = dict(found)
    required = [name for name, column in columns.items() if column.required]
    if absent := [name for name in required if name not in places]:
        remedy = f"give a table with the headings {', '.join(required)}"
        raise InputError(Fault("", f"there is no column {', '.join(absent)}", remedy, Place(file)))
    if twice := [name for name, place in found if places[name] != place]:
        raise InputError(Fault(twice[0], "two columns have this heading", "rename one", Place(file, row=number)))
    return table, number, places


def _units(row: Row, numeric: Mapping[str, int]) -> dict[str, str]:
    """The units that a row states, if it is a row of units."""
    cells = {name: row.get(place, "").strip("[]() ") for name, place in numeric.items()}
    stated = {name: cell for name, cell in cells.items() if cell and cell.lower() not in NOTHING}
    return stated if all(map(unit_of, stated.values())) else {}
