"""A table's row of headings: where each column is, and its unit."""

import re
from collections.abc import Collection, Sequence
from itertools import chain
from math import isclose

from frpcalc.errors import InputError, Unreadable, quote
from frpcalc.project.forces.sheet import ForceSheet, fold
from frpcalc.project.forces.units import Dimension, read_unit, scale_of, size_of
from frpcalc.project.tables.table import column_letters
from frpcalc.project.tables.workbook import Cell, Rows, text_of

_BRACKETED = re.compile(r"(.*?) ?[(\[（]([^(\[（]*)[)\]）]")
_SPACED = re.compile(r"([FM][xyz]) (.+)", re.I)
NUMBER = re.compile(r"[-+−.,' ]*\d[\d.,' ]*(?:[eE][-+]?\d+)?")


class Head:
    """`names` are folded and have no units. `title` is that of an ETABS or SAP2000 table."""

    def __init__(self, sheet: ForceSheet, number: int, cells: Sequence[Cell], title: str = "") -> None:
        self.sheet, self.number, self.title = sheet, number, title
        self.takes_declared_units = False
        self.cells = [text_of(cell)[:200] for cell in cells]
        parts = [_split_heading(cell) for cell in self.cells]
        self.names, self.units = [fold(name) for name, _ in parts], [unit for _, unit in parts]

    def count(self, *names: str) -> int:
        return len(set(map(fold, names)).intersection(self.names))

    def find(self, *names: str) -> int | None:
        """Find the column with the first of these headings that the table has.

        A user's own column such as `M3 (abs)`, `|M3|` or `t` gives way to the program's `M3` or `T`.
        """
        ranks = {}
        for priority, name in enumerate(reversed(names)):
            folded = fold(name)
            for column in (column for column, own in enumerate(self.names) if own == folded):
                spelt, unit = _split_heading(self.cells[column])
                ranks[column] = (not unit or bool(size_of(unit)), priority, spelt == name)
        found = sorted(column for column, rank in ranks.items() if rank == max(ranks.values()))
        if len(found) > 1:
            cause = f"it repeats column {column_letters(found[0])}"
            raise self.error(self.number, found[1], cause, "keep one of them")
        return found[0] if found else None

    def need(self, *names: str) -> int:
        column = self.find(*names)
        if column is None:
            remedy = "export the table with all its columns, and keep their headings"
            raise self.sheet.error(self.number, f"the table has no column {quote(names[0])}", remedy)
        return column

    def error(self, row: int, column: int, cause: str, remedy: str) -> InputError:
        return self.sheet.error(int(row), cause, remedy, f"column {column_letters(column)} {quote(self.cells[column])}")

    def under_units(self, rows: Rows, columns: Collection[int]) -> Rows:
        """Return the rows below the row of units, and take from it the units of `columns`, if there is such a row."""
        first = next(rows, None)
        if first is None:
            return rows
        cells = {column: text_of(cell).strip("()[]-") for column, cell in enumerate(first[1]) if column in columns}
        if any(map(NUMBER.fullmatch, cells.values())) or not any(cells.values()):
            return chain([first], rows)
        for column, below in cells.items():
            above = self.units[column]
            if above and below and size_of(above) != size_of(below):
                cause = f"{quote(below)} is not the unit that the heading gives"
                raise self.error(first[0], column, cause, "keep the right one")
            self.units[column] = above or below
        return rows

    def scale(self, column: int, dimension: Dimension) -> float:
        """Return the factor that brings the column's values to N and mm."""
        unit, declared = self.units[column], self.sheet.units
        if declared and not unit:
            self.takes_declared_units = True
            return declared.scale(dimension)
        try:
            scale = scale_of(unit, dimension)
        except Unreadable as error:
            remedy = f"{error.remedy}, in brackets after the heading or in a row below it"
            remedy += "" if unit else ", or give forces its units: {force: kN, length: m}"
            raise self.error(self.number, column, error.cause, remedy) from None
        if declared and not isclose(scale, declared.scale(dimension)):
            cause = f"the table gives {quote(unit)}, and forces.units gives {declared.force} and {declared.length}"
            raise self.error(self.number, column, cause, "correct forces.units, or remove it")
        return scale


def _split_heading(cell: str) -> tuple[str, str]:
    """Split `M (kNm)`, `M [kNm]` or `M kNm` into the name and the unit."""
    text = cell.rstrip()
    if match := _BRACKETED.fullmatch(text) or _SPACED.fullmatch(text):
        return match[1], match[2].strip()
    name, _, unit = text.partition(" ")
    return (name, unit) if unit and read_unit(unit) else (text, "")
