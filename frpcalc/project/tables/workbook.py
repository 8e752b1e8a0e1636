"""Recognises a table's file format by its content, whatever its name says, and reads a workbook's stored values."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time, timedelta
from typing import BinaryIO, Literal

from frpcalc.errors import Fault, InputError, Place
from frpcalc.project import limits
from frpcalc.project.decoding import CONTROL
from frpcalc.project.tables.compound import stream_of

Cell = str | float | date | time | timedelta
Rows = Iterator[tuple[int, list[Cell]]]  # each with its number, counted from 1
Format = Literal["text", "xlsx", "ods", "xls"]

# The first bytes of XLSX and ODS files, and those of XLS files and of any workbook with a password.
ZIP, COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
DAMAGED = "the file is damaged, or is not an XLSX, ODS or XLS workbook"


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP, COMPOUND))


def locked(place: Place) -> InputError:
    return InputError(Fault("", "the workbook is protected by a password", "save it with no password", place))


@contextmanager
def refusing_damage(file: str, cause: str = DAMAGED) -> Iterator[None]:
    """Turn whatever a damaged workbook makes a library raise into a fault with this `cause`."""
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, PermissionError):
        raise
    except BaseException:  # a panic in calamine is no Exception
        raise InputError(Fault("", cause, "save it again as XLSX or CSV", Place(file))) from None


def format_of(data: bytes, file: str) -> Format:
    """Recognise the format of a file. Raises `InputError` for a workbook that cannot be read."""
    if not is_workbook(data):
        return "text"
    with refusing_damage(file):
        return _compound_format(data, Place(file)) if data.startswith(COMPOUND) else _zip_format(data, Place(file))


def _compound_format(data: bytes, place: Place) -> Format:
    name, _ = stream_of(data, "EncryptedPackage", "Workbook", "Book")
    if name == "EncryptedPackage":
        raise locked(place)
    if name == "Book":
        raise InputError(Fault("", "a workbook of Excel 95 or earlier is not read", "save it as XLSX or CSV", place))
    return "xls"


def _zip_format(data: bytes, place: Place) -> Format:
    if data.count(b"PK\x01\x02") > limits.MAX_WORKBOOK_PARTS:  # each entry of the archive's directory starts so
        remedy = "copy the table to a workbook of its own, or save it as CSV"
        raise limits.too_many(place, limits.MAX_WORKBOOK_PARTS, "parts in the workbook", remedy)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in archive.infolist()):
            raise zipfile.BadZipFile  # no spreadsheet uses another method, and the others can expand without end
        names = archive.namelist()
        if "META-INF/manifest.xml" in names:
            with archive.open("META-INF/manifest.xml") as manifest:
                if b"encryption-data" in manifest.read(limits.MB):
                    raise locked(place)
    if "xl/_rels/workbook.bin.rels" in names:
        raise InputError(Fault("", "a binary XLSB workbook is not read", "save it as XLSX or CSV", place))
    return "ods" if "content.xml" in names else "xlsx"


def stored_sheets(stream: BinaryIO, file: str, damaged: str = DAMAGED) -> Iterator[tuple[str, Rows]]:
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
