"""A sheet of a workbook, or a text file, as a stream of rows."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from frpcalc.errors import Fault, InputError, Place, quote
from frpcalc.parsing.numerals import DecimalMark
from frpcalc.project.decoding import CONTROL, Decoded

Rows = Iterator[tuple[int, list[Any]]]  # each with its number, counted from 1


@dataclass
class ForceSheet:
    """A workbook's cells are texts, numbers or dates; a text file's are texts. Empty rows are left out."""

    file: str
    rows: Rows
    name: str = ""
    delimiter: str = ""
    decimal: DecimalMark | None = None
    decoded: Decoded | None = None

    def place(self, row: int | None = None) -> Place:
        return Place(f"{self.file}, sheet {quote(self.name)}" if self.name else self.file, row=row)

    def error(self, row: int | None, cause: str, remedy: str, field: str = "") -> InputError:
        return InputError(Fault(field, cause, remedy, self.place(row)))


def text_of(cell: Any) -> str:
    """A cell as a name: the number 11 is `11`, and spaces are single."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    text = str(cell)
    if not text.isprintable():
        text = CONTROL.sub(" ", text).replace("\u200b", "")
    return " ".join(text.split())


def fold(text: str) -> str:
    """A heading without its case, spaces and punctuation."""
    return "".join(filter(str.isalnum, text[:200].casefold()))
