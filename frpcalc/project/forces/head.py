"""A table's row of headings: where each column is, and its unit."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain

from frpcalc.errors import InputError, quote
from frpcalc.parsing.unit_names import Unit, unit_of
from frpcalc.project.forces.sheet import ForceSheet, fold
from frpcalc.project.tables.table import column_letters
from frpcalc.project.tables.workbook import Cell, Rows, text_of
from frpcalc.units import factor

LENGTH, FORCE, MOMENT = (0, 1, 0), (1, 0, 0), (1, 1, 0)
_KINDS = {
    LENGTH: ("mm", "length", "m or ft"),
    FORCE: ("N", "force", "kN, kip or tonf"),
    MOMENT: ("N*mm", "moment", "kN-m or kip-ft"),
}
_BRACKETED = re.compile(r"(.*?) ?[(\[（]([^(\[（]*)[)\]）]")
_SPACED = re.compile(r"([FM][xyz]) (.+)", re.I)
# Under a force, these are weights. A bare ton is not among them, since it may be short, long or metric.
_WEIGHTS = {"tonf": "tf", "mton": "tf", "t": "tf", "т": "тс", "kg": "kgf", "кг": "кгс"}
_WEIGHT = re.compile(rf"^({'|'.join(_WEIGHTS)})(?=(?:[mcм]?[mм])?\b)", re.I)


class Head:
    """`names` are folded and have no units. `title` is that of an ETABS or SAP2000 table."""

    def __init__(self, sheet: ForceSheet, number: int, cells: Sequence[Cell], title: str = "") -> None:
        self.sheet, self.number, self.title = sheet, number, title
        self.cells = [text_of(cell)[:200] for cell in cells]
        parts = [_split_heading(cell) for cell in self.cells]
        self.names, self.units = [name for name, _ in parts], [unit for _, unit in parts]

    def count(self, *names: str) -> int:
        return len(set(map(fold, names)).intersection(self.names))

    def find(self, *names: str) -> int | None:
        """The column with any of these headings."""
        folded = set(map(fold, names))
        found = [column for column, name in enumerate(self.names) if name in folded]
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

    def under_units(self, rows: Rows) -> Rows:
        """The rows below the row of units, which is taken if there is one."""
        first = next(rows, None)
        if first is None:
            return rows
        cells = [text_of(cell).strip("()[]") for cell in first[1]]
        if any(re.fullmatch(r"[-+.,\d ]+", cell) for cell in cells):
            return chain([first], rows)
        for column, (above, below) in enumerate(zip(self.units, cells, strict=False)):
            if above and below and _size(above) != _size(below):
                cause = f"{quote(below)} is not the unit that the heading gives"
                raise self.error(first[0], column, cause, "keep the right one")
            self.units[column] = above or below
        return rows

    def scale(self, column: int, dimension: tuple[int, int, int]) -> float:
        """What brings the column's values to N and mm."""
        unit, (_, kind, examples) = self.units[column], _KINDS[dimension]
        size = _size(unit)
        if size and size[0] == dimension:
            return size[1]
        cause = f"{quote(unit)} is not a unit of {kind} that frpcalc knows" if unit else "the table gives no unit"
        remedy = f"give one such as {examples}, in brackets after the heading or in a row below it"
        raise self.error(self.number, column, cause, remedy)


def _split_heading(cell: str) -> tuple[str, str]:
    """The folded name and the unit of `M (kNm)`, `M [kNm]` or `M kNm`."""
    text = cell.rstrip()
    if match := _BRACKETED.fullmatch(text) or _SPACED.fullmatch(text):
        return fold(match[1]), match[2].strip()
    name, _, unit = text.partition(" ")
    return (fold(name), unit) if unit and _unit(unit) else (fold(text), "")


def _unit(text: str) -> Unit | None:
    return unit_of(_WEIGHT.sub(lambda weight: _WEIGHTS[weight[0].casefold()], text))


@lru_cache(maxsize=64)
def _size(text: str) -> tuple[tuple[int, int, int], float] | None:
    unit = _unit(text)
    if not unit or unit.dimension not in _KINDS:
        return None
    return unit.dimension, float(f"{unit.scale * factor(unit.canonical, _KINDS[unit.dimension][0]):.14g}")
