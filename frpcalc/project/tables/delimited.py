"""The rows of a CSV file, whichever delimiter it uses."""

import csv
import io
from contextlib import suppress
from itertools import islice

from frpcalc.errors import Fault, InputError
from frpcalc.project import limits
from frpcalc.project.header import HEADER_WITHIN, locate
from frpcalc.project.headings import Headings
from frpcalc.project.tables.table import Table

_DELIMITERS = ",;\t|"
_HEAD = 100_000  # characters that are searched for the header
_LINES = 1_100_000  # a whole sheet of a spreadsheet, empty rows and all


def read_delimited(text: str, file: str, headings: Headings) -> Table:
    """The delimiter is the one that gives the fullest header."""
    delimiter = max(_DELIMITERS, key=lambda each: locate(_head(text, file, each), headings)[0])
    table = Table(file, delimiter=delimiter)
    if text.count("\n") > _LINES:
        raise limits.too_many(table.place(_LINES), limits.MAX_MEMBERS, "rows")
    number = 0
    try:
        rows = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
        for number, cells in enumerate(rows, 1):
            _add(table, number, cells)
    except csv.Error:
        cause = "a cell opens with a quotation mark and does not end with one"
        remedy = 'close the quotes, and double any that are inside them, as in "24"""'
        raise InputError(Fault("", cause, remedy, table.place(number + 1))) from None
    return table


def _head(text: str, file: str, delimiter: str) -> Table:
    table = Table(file)
    rows = csv.reader(io.StringIO(text[:_HEAD]), delimiter=delimiter, skipinitialspace=True)
    with suppress(csv.Error, InputError):
        for number, cells in enumerate(islice(filter(any, rows), HEADER_WITHIN), 1):
            _add(table, number, cells[: limits.MAX_COLUMNS])
    return table


def _add(table: Table, number: int, cells: list[str]) -> None:
    if "".join(cells).strip().strip("`"):  # backticks end a table that was pasted from Markdown
        if any(islice(cells, limits.MAX_COLUMNS, None)):
            raise table.too_wide(number)
        table.add(number, {column: text for column, text in enumerate(cells[: limits.MAX_COLUMNS]) if text})
        table.widths[number] = len(cells)
