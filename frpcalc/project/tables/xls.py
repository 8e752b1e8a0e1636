"""The sheets of an XLS workbook of Excel 97 or later.

calamine gives the values. It drops number formats, and gives an error value as an empty cell, which would inherit a
default, so those two are read from the workbook's records ([MS-XLS]).
"""

import io
from collections.abc import Iterator
from struct import unpack_from

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from frpcalc.errors import Fault, InputError, Place
from frpcalc.project import limits
from frpcalc.project.tables.compound import stream_of
from frpcalc.project.tables.number_formats import error_cell, shown
from frpcalc.project.tables.sheets import SMALLER, Budget, chosen, locked, merge
from frpcalc.project.tables.table import Table

_BOF, _EOF, _PASSWORD, _SHEET, _FORMAT, _STYLE, _EXTENT = 0x809, 0x0A, 0x2F, 0x85, 0x41E, 0xE0, 0x200
_FORMULA, _FLAG_OR_ERROR, _NUMBERS = 0x06, 0x205, 0xBD
_CELLS = (_FORMULA, _FLAG_OR_ERROR, _NUMBERS, 0x203, 0x27E, 0xFD, 0x204)
_BUILT_IN = {1: "0", 2: "0.00", 9: "0%", 10: "0.00%"}  # the others that show a number change nothing
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_MOST_CELLS = 3_000_000  # calamine holds the empty cells of each sheet too

# By row and column from 0: the number of a cell's style, and its error value if it has one.
_Cells = dict[tuple[int, int], tuple[int, str]]


def read_xls(data: bytes, place: Place, sheet: str) -> list[Table]:
    kind, stream = stream_of(data, "EncryptedPackage", "Workbook", "Book")
    if kind == "Book":
        raise InputError(Fault("", "a workbook of Excel 95 or earlier is not read", "save it as XLSX or CSV", place))
    if kind != "Workbook":
        raise locked(place)
    formats, styles, starts = dict(_BUILT_IN), [], []
    for record, body in _records(stream, 0):
        if record == _PASSWORD:
            raise locked(place)
        if record == _FORMAT:
            formats[unpack_from("<H", body)[0]] = body[5:].decode("utf-16-le" if body[4] & 1 else "latin-1")
        elif record == _STYLE:
            styles.append(unpack_from("<H", body, 2)[0])
        elif record == _SHEET:
            starts.append(unpack_from("<I", body)[0])
    if len(starts) > limits.MAX_WORKBOOK_PARTS or len(set(starts)) < len(starts):
        raise ValueError("the list of sheets is damaged")
    budget = Budget(place)
    found = [_cells(stream, start, budget) for start in starts]
    if sum(map(_area, found)) > _MOST_CELLS:
        raise limits.too_many(place, _MOST_CELLS, "cells in the workbook, with the empty ones", SMALLER)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    cells = dict(zip(book.sheet_names, found, strict=True))
    visible = {each.name: each.visible == SheetVisibleEnum.Visible for each in book.sheets_metadata}
    codes = [formats.get(number, "General") for number in styles]
    return [_table(book, name, cells[name], codes, budget) for name in chosen(visible, sheet, place)]


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of the part that starts `at`, without those of a chart inside it."""
    depth = 0
    while True:
        record, length = unpack_from("<HH", stream, at)
        depth += (record == _BOF) - (record == _EOF)
        if depth <= 0:
            return
        if depth == 1:
            yield record, stream[at + 4 : at + 4 + length]
        at += 4 + length


def _cells(stream: bytes, start: int, budget: Budget) -> _Cells:
    cells: _Cells = {}
    for record, body in _records(stream, start):
        if record == _EXTENT:  # calamine sets memory aside for it
            top, bottom, _, right = unpack_from("<IIHH", body)
            if not top <= bottom <= 65536 or right > 256:
                raise ValueError("the size of a sheet is damaged")
        if record not in _CELLS:
            continue
        row, column, style = unpack_from("<HHH", body)
        error = ""
        if record == _FLAG_OR_ERROR and body[7]:
            error = _ERRORS.get(body[6], "#N/A")
        elif record == _FORMULA and body[6] == 2 and body[12:14] == b"\xff\xff":
            error = _ERRORS.get(body[8], "#N/A")
        run = [unpack_from("<H", body, at)[0] for at in range(4, len(body) - 2, 6)] if record == _NUMBERS else [style]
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
