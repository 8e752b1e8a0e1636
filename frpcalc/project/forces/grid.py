"""A table's body as arrays. It is read a few rows at a time, so that its cells are never all in memory."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import count, islice
from typing import Generic, TypeVar

import numpy as np

from frpcalc.errors import Unreadable
from frpcalc.project.forces.head import Head
from frpcalc.project.forces.numerals import Numbers
from frpcalc.project.forces.units import FORCE, MOMENT
from frpcalc.project.tables.workbook import Cell, Rows, text_of
from frpcalc.typed import Floats, Integers

T = TypeVar("T")
U = TypeVar("U")
Group = tuple[int | None, ...]  # columns of text that are read together; None stands for one of empty cells
_CHUNK = 200  # so few that they stay in the cache, and are gone before the garbage collector looks


@dataclass
class Categorical(Generic[T]):
    """A column as its distinct values, in the order of their first rows, and each row's index among them."""

    values: list[T]
    codes: Integers

    def map(self, change: Callable[[T], U]) -> "Categorical[U]":
        index: dict[U, int] = {}
        codes = np.array([index.setdefault(change(value), len(index)) for value in self.values], np.intp)
        return Categorical(list(index), codes[self.codes])

    def spread(self) -> Floats:
        """Give each row its value, in a column of numbers."""
        return np.array(self.values, float)[self.codes]


class Grid:
    """`names` are the groups of text columns, and `scales` has the factor of each column of numbers."""

    def __init__(self, head: Head, rows: Rows, names: Iterable[Group], scales: Mapping[int, float]) -> None:
        self.head = head
        indexes: dict[Group, dict[tuple[Cell, ...], int]] = {group: defaultdict(count().__next__) for group in names}
        row_numbers: list[Integers] = []
        codes: dict[Group, list[Integers]] = defaultdict(list)
        values: dict[int, list[Floats]] = defaultdict(list)
        numbers = Numbers(head)
        while chunk := list(islice(rows, _CHUNK)):
            places, cells = zip(*chunk, strict=True)
            columns: dict[int | None, Sequence[Cell]] = dict(enumerate(zip(*cells, strict=False)))
            columns[None] = [""] * len(chunk)
            row_numbers.append(np.array(places))
            for column, scale in scales.items():
                values[column].append(numbers.read(columns[column], places, column) * scale)
            for group, index in indexes.items():
                found = map(index.__getitem__, zip(*(columns[column] for column in group), strict=True))
                codes[group].append(np.fromiter(found, np.intp, len(chunk)))
        if not row_numbers:
            raise head.sheet.error(head.number, "there are no rows under the headings", "export the table again")
        numbers.settle()
        self.last_row = cells[-1][: len(head.cells)]
        self.rows = np.concatenate(row_numbers)
        row_numbers.clear()  # each column's chunks are freed as it is joined
        self.numbers = {column: np.concatenate(values.pop(column)) for column in scales}
        self._names = {group: Categorical(list(indexes[group]), np.concatenate(codes.pop(group))) for group in indexes}

    def named(self, group: Group, make: Callable[..., T], needed: int = 1) -> Categorical[T]:
        """`make` of each row's texts. The first `needed` may not be empty, and an `Unreadable` blames the first."""
        coded = self._names[group]

        def one(cells: tuple[Cell, ...]) -> T:
            texts = [text_of(cell) for cell in cells]
            blamed = group[0]
            try:
                for column, text in zip(group[:needed], texts, strict=False):
                    if column is not None and not text:
                        blamed = column
                        raise Unreadable("the cell is empty", "fill it in every row")
                return make(*texts)
            except Unreadable as error:
                row = self.rows[(coded.codes == coded.values.index(cells)).argmax()]
                raise self.head.error(row, blamed or 0, error.cause, error.remedy) from None

        return coded.map(one)


def force_scales(head: Head, columns: Mapping[str, int], reverse: Iterable[str] = ()) -> dict[int, float]:
    """The factor of each force's column, which is negative for those in `reverse`."""
    return {
        column: head.scale(column, FORCE if name[0] in "VP" else MOMENT) * (-1 if name in reverse else 1)
        for name, column in columns.items()
    }


def aligned(head: Head, rows: Rows, forces: Iterable[int]) -> Rows:
    """Rows as wide as the headings. A delimiter too many or too few would put numbers in the wrong columns."""
    width = len(head.cells)
    named = max(column for column, cell in enumerate(head.cells) if cell) + 1
    # If the last column is a force, which is never empty, a shifted row is sure to spill or to leave a gap.
    evident = not head.sheet.delimiter or named - 1 in forces
    for number, row in rows:
        if len(row) == width == named:
            yield number, row
            continue
        spilt = any(map(text_of, row[named:]))
        if spilt and (len(row) == width or not head.sheet.delimiter):
            raise head.sheet.error(number, "a cell is filled in a column that has no heading", "head it, or delete it")
        if spilt or not (evident or len(row) == width or (len(row) == named - 1 and str(row[-1]).strip())):
            remedy = "give each row one cell for each heading, and separate them by semicolons if numbers have commas"
            raise head.sheet.error(number, f"the row has {len(row)} cells, and the headings have {width}", remedy)
        yield number, row + [""] * (width - len(row))
