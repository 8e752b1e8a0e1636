"""Columns of cells as numbers. 1,250 or 1.250 is read only where the table vouches for its decimal mark."""

import re
from collections.abc import Sequence
from typing import cast

import numpy as np

from frpcalc.errors import Unreadable, quote
from frpcalc.parsing.numerals import ambiguous, readings, tidy
from frpcalc.project.forces.head import Head
from frpcalc.project.tables.workbook import Cell
from frpcalc.typed import Floats

_LARGEST = 1e15
_PLAIN = {mark: re.compile(rf"[-+0-9eE \n{mark}]*") for mark in ".,"}
_NUMBER = re.compile(r"([-+]?) ?([.,]?\d[\d.,' ]*)([eE][-+]?\d{1,3})?", re.ASCII)
_DECLARE = "give forces its decimal: point or comma"

_Example = tuple[int, int, str]  # row, column and text


class Numbers:
    """Reads a doubtful mark as a decimal, and `settle` refuses the table unless the rest of it agrees."""

    def __init__(self, head: Head) -> None:
        self.head = head
        self.declared = head.sheet.decimal
        self.sure: dict[str, _Example] = {}
        self.doubtful: dict[str, _Example] = {}
        self.stored = False  # whether a workbook holds any as a number

    def read(self, cells: Sequence[Cell], rows: Sequence[int], column: int) -> Floats:
        kinds = set(map(type, cells))
        values = None
        if kinds <= {float, int}:
            values, self.stored = np.array(cells, float), True
        elif kinds == {str}:
            values = self._plain(cast(Sequence[str], cells))
        if values is None:
            values = np.array([self._one(cell, row, column) for cell, row in zip(cells, rows, strict=True)], float)
        if not (sound := np.abs(values) < _LARGEST).all():
            at = int(sound.argmin())
            cause = f"{quote(cells[at])} is too large for a force or a length"
            raise self.head.error(rows[at], column, cause, "export the table again")
        return values

    def _plain(self, cells: Sequence[str]) -> "Floats | None":
        """The quick way, for numbers with no grouping and a mark that is settled."""
        text = "\n".join(cells)
        mark = "," if "," in text else "."
        if not _PLAIN[mark].fullmatch(text) or (mark in text and mark not in self.sure):
            return None
        if text.count("\n") >= len(cells):
            return None
        try:
            return np.array(list(map(float, text.replace(",", ".").split("\n") if mark == "," else cells)))
        except ValueError:
            return None

    def _one(self, cell: Cell, row: int, column: int) -> float:
        if type(cell) is float or type(cell) is int:
            self.stored = True
            return float(cell)
        try:
            match = _NUMBER.fullmatch(tidy(cell)) if isinstance(cell, str) else None
        except Unreadable:
            match = None
        found = readings(match[2]) if match else {}
        if not match or not found:
            cause = f"{quote(cell)} is not a number" if str(cell).strip() else "the cell is empty, or holds an error"
            raise self.head.error(row, column, cause, "give a number, or delete the row if it holds no forces")
        if len(found) == 1:
            (mark,) = found
            if self.declared not in (None, mark):
                cause = f"{quote(cell)} does not have the decimal mark that forces.decimal gives"
                raise self.head.error(row, column, cause, "mend the one that is wrong")
            self.sure.setdefault(mark, (row, column, str(cell)))
        elif self.declared or found["."] == found[","]:
            mark = self.declared or "."
        else:
            mark = "," if "," in match[2] else "."
            self.doubtful.setdefault(mark, (row, column, match[2]))
        return float(match[1] + found[mark] + (match[3] or ""))

    def settle(self) -> None:
        head = self.head
        if self.stored and (marked := [*self.sure.values(), *self.doubtful.values()]):
            # A spreadsheet that expects the other mark keeps 78.78 as text, and makes 78783 of 78.783.
            row, column, text = min(marked)
            cause = f"{quote(text)} is text among numbers, so the spreadsheet may have misread the others"
            raise head.error(row, column, cause, "export the table again, or import it with the right decimal mark")
        if len(self.sure) > 1:
            first, (row, column, text) = sorted(self.sure.values())
            cause = f"{quote(text)} has another decimal mark than {quote(first[2])} in row {first[0]}"
            raise head.error(row, column, cause, "use one mark in the whole table")
        # Commas stand between fields only where the decimal mark is a point.
        vouched = next(iter(self.sure), "." if head.sheet.delimiter == "," else "")
        for mark, (row, column, text) in self.doubtful.items():
            if mark != vouched:
                raise head.error(row, column, ambiguous(text).cause, _DECLARE)
