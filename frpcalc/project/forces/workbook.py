"""The sheets of a large XLSX file. calamine holds a sheet's whole rectangle in memory, so it is measured first."""

import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from frpcalc.errors import Fault, InputError, Place
from frpcalc.project.forces import limits
from frpcalc.project.forces.sheet import ForceSheet, Rows
from frpcalc.project.limits import MAX_WORKBOOK_PARTS, MB, too_many

_DECLARED = re.compile(rb'<(?:\w+:)?dimension ref="[A-Z]+\d+:[A-Z]+(\d{1,9})"')
_ROW = re.compile(rb"<(?:\w+:)?row\b[^>]*?\br=[\"'](\d{1,10})")
_FAR_CELL = re.compile(rb' r="(?:([A-Z]{2,7})\d|[A-Z](\d{7,10}))')
_TEXT = re.compile(rb't="s"[^>]*><v>(\d{1,9})<')
_UNWORKED = b"</f><v>0</v>"
_NARROW, _SHORT = 26, 100  # columns and bytes of text that need no counting


@contextmanager
def _sound(path: Path) -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, PermissionError):
        raise
    except BaseException:  # almost any error of zipfile, zlib or calamine, whose panics are not Exceptions
        cause = "the file is damaged, or is not an XLSX workbook"
        raise InputError(Fault("", cause, "save it again as XLSX or CSV", Place(path.name))) from None


def workbook_sheets(path: Path) -> Iterator[ForceSheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    with _sound(path), path.open("rb") as stream:
        book = CalamineWorkbook.from_filelike(stream)
    for each in book.sheets_metadata:
        if each.typ == SheetTypeEnum.WorkSheet:
            yield ForceSheet(path.name, _rows(book, each.name, path), each.name)


def _rows(book: Any, name: str, path: Path) -> Rows:
    with _sound(path):
        sheet = book.get_sheet_by_name(name)
    if sheet.start is None:
        return
    margin = [""] * sheet.start[1]  # calamine gives the empty rows above the first cell, but not the columns
    for number, row in enumerate(sheet.iter_rows(), 1):
        if row[0] or row.count("") < len(row):
            yield number, margin + row if margin else row


def measure_workbook(path: Path, rows: int, unpacked: int) -> tuple[int, int]:
    """Adds this workbook's rows and unpacked bytes to those of the files before it. Raises beyond a limit."""
    place = Place(path.name)
    with _sound(path), zipfile.ZipFile(path) as archive:
        entries = [entry for entry in archive.infolist() if not entry.is_dir()]
        if len(entries) > MAX_WORKBOOK_PARTS:
            raise too_many(place, MAX_WORKBOOK_PARTS, "parts in the workbook", limits.SMALLER)
        unpacked += sum(entry.file_size for entry in entries)
        if unpacked > limits.MAX_UNPACKED_BYTES:
            raise too_many(place, limits.MAX_UNPACKED_BYTES // MB, "MB in the unpacked workbook", limits.SMALLER)
        small = {}
        for entry in entries:
            name = entry.filename.casefold()
            if "/worksheets/" not in name and name.endswith((".xml", ".rels")):
                if entry.file_size > limits.MAX_TEXT_BYTES:
                    raise too_many(place, limits.MAX_TEXT_BYTES // MB, "MB of texts or styles", limits.SMALLER)
                if name in ("xl/workbook.xml", "xl/sharedstrings.xml"):
                    small[name] = b"".join(_blocks(archive, entry))
        # Programs that write formulas without working them out store 0, and ask for a calculation on opening.
        stale = bool(re.search(rb'fullCalcOnLoad="(1|true)"', small["xl/workbook.xml"]))
        texts = small.get("xl/sharedstrings.xml", b"").split(b"</si>")[:-1]
        long = {b"%d" % n: size for n, text in enumerate(texts) if (size := len(text.rpartition(b"<si>")[2])) > _SHORT}
        for entry in entries:
            rows += _measure_part(_blocks(archive, entry), place, limits.MAX_ROWS - rows, long, stale)
    return rows, unpacked


def _blocks(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> Iterator[bytes]:
    """A part in blocks that end with a row, if it has rows. It may hold no more than it declares."""
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile
    left, rest = entry.file_size, b""
    entry.file_size += 1  # or zipfile would stop at the declared size, where calamine reads on
    with archive.open(entry) as stream:
        while block := stream.read(MB):
            left -= len(block)
            end = block.rfind(b"row>") + 4
            end = end if end >= 4 else len(block)
            yield rest + block[:end]
            rest = block[end:]
    entry.file_size -= 1
    if left:
        raise zipfile.BadZipFile
    yield rest


def _measure_part(blocks: Iterator[bytes], place: Place, most: int, long: dict[bytes, int], stale: bool) -> int:
    """The number of a sheet's last row, and 0 for any other part."""
    declared = last = text = 0
    width = _NARROW
    for count, block in enumerate(blocks):
        if not count and (match := _DECLARED.search(block, 0, 5000)):
            declared = int(match[1])
        last = max([last, *map(int, _ROW.findall(block, max(block.rfind(b"row r=") - 20, 0)))])
        for letters, row in set(_FAR_CELL.findall(block)):
            width = max(width, sum((letter - 64) * 26**n for n, letter in enumerate(reversed(letters))))
            last = max(last, int(row or 0))
        if max(declared, last) > most:
            raise too_many(place, limits.MAX_ROWS, "rows in the force table", limits.SMALLER)
        if last * width > limits.MAX_SHEET_CELLS:
            remedy = "delete the empty rows and columns, and the cells that stand far from the table"
            raise too_many(place, limits.MAX_SHEET_CELLS, "cells in the extent of a sheet", remedy)
        text += sum(long.get(index, 0) for index in _TEXT.findall(block)) if long else 0
        if text > limits.MAX_TEXT_BYTES:
            raise too_many(place, limits.MAX_TEXT_BYTES // MB, "MB of long texts in a sheet", limits.SMALLER)
        if stale and _UNWORKED in block:
            remedy = "open the workbook in a spreadsheet program and save it"
            raise InputError(Fault("", "a formula has no saved result", remedy, place))
    return last
