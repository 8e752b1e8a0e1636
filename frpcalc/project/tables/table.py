"""A schedule's cells as text, whichever kind of file they came from."""

import unicodedata
from dataclasses import dataclass, field

from frpcalc.errors import InputError, Place, Unreadable
from frpcalc.project import limits
from frpcalc.project.decoding import CONTROL

Row = dict[int, str]

HEADER_WITHIN = 50  # filled rows


class Numeric(str):
    """A number that a workbook stores as a number, so that its point is a decimal point.

    `unread` has what its format shows beside it, if that is no unit. `prefixed` says that something stands before it.
    """

    unread = ""
    prefixed = False


class BadCell(str):
    """A cell with no usable value. It is a fault only in a column that is read."""

    error: Unreadable

    @classmethod
    def of(cls, cause: str, remedy: str) -> "BadCell":
        cell = cls("?")
        cell.error = Unreadable(cause, remedy)
        return cell


@dataclass
class Table:
    """The filled cells, by row number from 1 and column from 0. `widths` counts empty CSV cells too."""

    file: str
    sheet: str = ""
    delimiter: str = ""
    rows: dict[int, Row] = field(default_factory=dict)
    widths: dict[int, int] = field(default_factory=dict)
    weight: int = 0

    def place(self, number: int) -> Place:
        return Place(self.file, row=number)

    def too_wide(self, number: int) -> InputError:
        return limits.too_many(self.place(number), limits.MAX_COLUMNS, "columns", "remove those not needed")

    def add(self, number: int, cells: Row) -> None:
        row = {column: clean for column, text in cells.items() if (clean := _clean(text))}
        if not row:
            return
        if max(row) >= limits.MAX_COLUMNS:
            raise self.too_wide(number)
        self.rows[number] = row
        self.weight += sum(map(limits.weight, row.values()))
        if self.weight > limits.MAX_VALUES:
            raise limits.too_many(self.place(number), limits.MAX_VALUES, "filled cells")
        if len(self.rows) > limits.MAX_ROWS:
            raise limits.too_many(self.place(number), limits.MAX_MEMBERS, "rows")

    def add_delimited(self, number: int, cells: list[str]) -> None:
        """Add a row of a CSV file."""
        self.add(number, {column: text for column, text in enumerate(cells) if text})
        self.widths[number] = len(cells)


def column_letters(column: int) -> str:
    """A column's name in a spreadsheet: A for 0."""
    return (column_letters(column // 26 - 1) if column > 25 else "") + chr(ord("A") + column % 26)


def _clean(text: str) -> str:
    if type(text) is not str:
        return text
    if len(text) > limits.MAX_TEXT_LENGTH:
        return BadCell.of(f"the cell is over the limit of {limits.MAX_TEXT_LENGTH:,} characters", "shorten it")
    if not (text.isascii() and text.isprintable()):
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        text = CONTROL.sub(" ", unicodedata.normalize("NFC", text)).replace("\u200b", "").replace("\ufeff", "")
    return text.strip()
