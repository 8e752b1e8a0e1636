"""Reads the rows of a CSV file, whichever delimiter it uses."""

import csv
import io
from collections.abc import Callable, Iterator
from contextlib import suppress

from frpcalc.errors import Fault, InputError, Place
from frpcalc.project.limits import too_many

TextRows = Iterator[tuple[int, list[str]]]  # each with its number, counted from 1

DELIMITERS = ",;\t|"
UNCLOSED = "a cell opens with a quotation mark and does not end with one"
SAMPLE = _BLOCK = 100_000  # characters that are searched for a header, and that are split into lines at once


def find_delimiter(sample: str, merit: Callable[[TextRows], int | tuple[int, ...]]) -> str:
    """Find the delimiter that gives the filled rows of `sample` the highest `merit`. A comma wins a tie."""

    def filled_rows(delimiter: str) -> TextRows:
        with suppress(csv.Error):
            rows = csv.reader(io.StringIO(sample), delimiter=delimiter, skipinitialspace=True)
            yield from ((number, row) for number, row in enumerate(rows, 1) if "".join(row).strip())

    return max(DELIMITERS, key=lambda delimiter: merit(filled_rows(delimiter)))


def read_rows(text: str, delimiter: str, file: str, unclosed: tuple[str, str], longest_line: int = 0) -> TextRows:
    """Read the rows that are not empty, one at a time, each with the number that a spreadsheet would show.

    `unclosed` has the cause and the remedy to give for a quotation mark that is not closed.
    """
    rows = csv.reader(_lines(text, file, longest_line), delimiter=delimiter, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, row in enumerate(rows, 1):
            if row and (row[0].strip() or "".join(row).strip()):
                yield number, row
    except csv.Error:
        raise InputError(Fault("", *unclosed, Place(file, row=number + 1))) from None


def _lines(text: str, file: str, longest: int) -> Iterator[str]:
    """Split a block at a time, since a StringIO would hold the whole text again at four bytes a character."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _BLOCK) + 1 or len(text)
        lines = text[start:end].removesuffix("\n").split("\n")
        if longest and max(map(len, lines)) > longest:
            row = text.count("\n", 0, start) + lines.index(max(lines, key=len)) + 1
            raise too_many(Place(file, row=row), longest, "characters in the row", "export the table again")
        yield from [line + "\n" for line in lines]
        start = end
