"""The sheets of an XLS workbook of Excel 97 or later.

calamine gives the values. It drops number formats, and gives an error value as an empty cell, which would inherit a
default, so those two are read from the workbook's records ([MS-XLS]).
"""

import io
from collections.abc import Iterator
from struct import unpack_from

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from frpcalc.errors import Place
from frpcalc.project import limits
from frpcalc.project.tables.number_formats import error_cell, shown
from frpcalc.project.tables.records import FLAG_OR_ERROR, FORMULA, NUMBERS, read_records
from frpcalc.project.tables.sheets import SMALLER, Budget, chosen, merge
from frpcalc.project.tables.table import Table

_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_MOST_CELLS = 3_000_000  # calamine holds the empty cells of each sheet too

# By row and column from 0: the number of a cell's style, and its error value if it has one.
_Cells = dict[tuple[int, int], tuple[int, str]]


def read_xls(data: bytes, place: Place, sheet: str) -> list[Table]:
    records, budget = read_records(data, place), Budget(place)
    found = [_cells(records.cells(start), budget) for start in records.starts]
    if sum(map(_area, found)) > _MOST_CELLS:
        raise limits.too_many(place, _MOST_CELLS, "cells in the workbook, with the empty ones", SMALLER)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    cells = dict(zip(book.sheet_names, found, strict=True))
    visible = {each.name: each.visible == SheetVisibleEnum.Visible for each in book.sheets_metadata}
    return [_table(book, name, cells[name], records.codes, budget) for name in chosen(visible, sheet, place)]


def _cells(records: Iterator[tuple[int, bytes]], budget: Budget) -> _Cells:
    cells: _Cells = {}
    for record, body in records:
        row, column, style = unpack_from("<HHH", body)
        error = ""
        if record == FLAG_OR_ERROR and body[7]:
            error = _ERRORS.get(body[6], "#N/A")
        elif record == FORMULA and body[6] == 2 and body[12:14] == b"\xff\xff":
            error = _ERRORS.get(body[8], "#N/A")
        run = [unpack_from("<H", body, at)[0] for at in range(4, len(body) - 2, 6)] if record == NUMBERS else [style]
        budget.spend(len(run))
        cells |= {(row, column + step): (style, error) for step, style in enumerate(run)}
    return cells


def _area(cells: _Cells) -> int:
    return (max(row for row, _ in cells) + 1) * (max(column for _, column in cells) + 1) if cells else 0


def _table(book: CalamineWorkbook, name: str, cells: _Cells, codes: list[str], budget: Budget) -> Table:
    table, sheet = Table(budget.place.file, sheet=name), book.get_sheet_by_name(name)
    for number, values in enumerate(sheet.to_python(skip_empty_area=False) if cells else ()):
        row = {}
        for column, value in enumerate(values):
            style, error = cells.get((number, column), (0, ""))
            if error or value != "":
                row[column] = error_cell(error) if error else shown(value, codes[style])
        table.add(number + 1, row)
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        merge(table, range(top + 1, bottom + 2), range(left, right + 1), budget)
    return table
