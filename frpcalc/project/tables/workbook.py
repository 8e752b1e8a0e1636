"""Reads the sheets of a workbook: as the values that they store, or as the text that a spreadsheet shows."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time, timedelta
from typing import BinaryIO

from frpcalc.errors import Fault, InputError, Place
from frpcalc.project.decoding import CONTROL
from frpcalc.project.tables.sheets import locked, unpack
from frpcalc.project.tables.table import Table

Cell = str | float | date | time | timedelta
Rows = Iterator[tuple[int, list[Cell]]]  # each with its number, counted from 1

# The first bytes of XLSX and ODS files, and those of XLS files and of any workbook with a password.
ZIP, COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP, COMPOUND))


@contextmanager
def refusing_damage(file: str, cause: str) -> Iterator[None]:
    """Turn whatever a damaged workbook makes a library raise into a fault with this `cause`."""
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, PermissionError):
        raise
    except BaseException:  # a panic in calamine is no Exception
        raise InputError(Fault("", cause, "save it again as XLSX or CSV", Place(file))) from None


def stored_sheets(stream: BinaryIO, file: str, damaged: str) -> Iterator[tuple[str, Rows]]:
    """Read each sheet's name and its filled rows, fast and with no number formats. The caller tests the limits."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    with refusing_damage(file, damaged), stream:
        book = CalamineWorkbook.from_filelike(stream)

    def rows(name: str) -> Rows:
        with refusing_damage(file, damaged):
            sheet = book.get_sheet_by_name(name)
        if sheet.start is None:
            return
        margin: list[Cell] = [""] * sheet.start[1]  # calamine gives the empty rows above, but not the empty columns
        for number, row in enumerate(sheet.iter_rows(), 1):
            if row[0] or row.count("") < len(row):
                yield number, margin + row if margin else row

    return ((each.name, rows(each.name)) for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet)


def text_of(cell: Cell) -> str:
    """Write a stored value as a name: the number 11 is `11`, and spaces are single."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    text = str(cell)
    if not text.isprintable():
        text = CONTROL.sub(" ", text).replace("\u200b", "")
    return " ".join(text.split())


def shown_sheets(data: bytes, file: str, sheet: str = "") -> list[Table]:
    """Read the sheet named `sheet`, or every visible one, with each cell as it is shown but unrounded.

    The content says which kind of workbook it is. Each kind's reader is imported when needed, since that is slow.
    """
    place = Place(file)
    with (
        refusing_damage(file, "the file is damaged, or is not an XLSX, ODS or XLS workbook"),
        warnings.catch_warnings(action="ignore"),  # about features that openpyxl would not write back
    ):
        if data.startswith(COMPOUND):
            from frpcalc.project.tables.xls import read_xls

            return read_xls(data, place, sheet)
        parts = unpack(data, place)
        if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
            raise locked(place)
        if "xl/_rels/workbook.bin.rels" in parts:
            raise InputError(Fault("", "a binary XLSB workbook is not read", "save it as XLSX or CSV", place))
        if "content.xml" in parts:
            from frpcalc.project.tables.ods import read_ods

            return read_ods(parts, place, sheet)
        from frpcalc.project.tables.xlsx import read_xlsx

        return read_xlsx(parts, place, sheet)
