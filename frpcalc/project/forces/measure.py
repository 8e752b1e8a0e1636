"""Tests a force table's files against the limits before they are read, whatever their names say they hold.

calamine holds a sheet's whole rectangle in memory, so each sheet is first measured from its XML or its records.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from struct import unpack_from

from frpcalc.errors import Fault, InputError, Place
from frpcalc.project.forces import limits
from frpcalc.project.limits import MB, opening, too_many
from frpcalc.project.tables.records import NUMBERS, read_records
from frpcalc.project.tables.sheets import STALE
from frpcalc.project.tables.workbook import format_of, refusing_damage

_DECLARED = re.compile(rb'<(?:\w+:)?dimension ref="[A-Z]+\d+:[A-Z]+(\d{1,9})"')
_ROW = re.compile(rb"<(?:\w+:)?row\b[^>]*?\br=[\"'](\d{1,10})")
_FAR_CELL = re.compile(rb' r="(?:([A-Z]{2,7})\d|[A-Z](\d{7,10}))')
_TEXT = re.compile(rb't="s"[^>]*><v>(\d{1,9})<')
_UNWORKED = b"</f><v>0</v>"
_NARROW, _SHORT = 26, 100  # columns and bytes of text that need no counting

_ODS_ROW = re.compile(rb"<table:table-row\b([^>]*)>")
_ODS_ROWS_REPEATED = re.compile(rb"rows-repeated\s*=\s*[\"'](\d+)")
_ODS_COLUMNS_REPEATED = re.compile(rb"columns-repeated\s*=\s*[\"'](\d+)")
_ODS_SPACES = re.compile(rb"text:c\s*=\s*[\"'](\d+)")
_ODS_ERROR_AS_ZERO = re.compile(rb'office:value="0"[^>]*><text:p>(?:#|Err:)')


@dataclass
class _Totals:
    """The sizes of all the files that have been measured so far. Each method raises `InputError` beyond a limit."""

    place: Place
    rows: int = 0
    unpacked: int = 0

    def add_rows(self, count: int) -> None:
        self.rows += count
        if self.rows > limits.MAX_ROWS:
            raise too_many(self.place, limits.MAX_ROWS, "rows in the force table", limits.SMALLER)

    def add_unpacked(self, size: int) -> None:
        self.unpacked += size
        if self.unpacked > limits.MAX_UNPACKED_BYTES:
            raise too_many(self.place, limits.MAX_UNPACKED_BYTES // MB, "MB in the unpacked workbook", limits.SMALLER)

    def test_extent(self, cells: int) -> None:
        if cells > limits.MAX_SHEET_CELLS:
            remedy = "delete the empty rows and columns, and the cells that stand far from the table"
            raise too_many(self.place, limits.MAX_SHEET_CELLS, "cells in the extent of a sheet", remedy)


def measure(files: tuple[Path, ...]) -> set[Path]:
    """Find which files are workbooks. Raises `InputError` if all the files together pass a limit."""
    workbooks, totals, size = set(), _Totals(Place("")), 0
    for path in files:
        totals.place = Place(path.name)
        with opening(path):
            size += path.stat().st_size
            if size > limits.MAX_BYTES:
                raise too_many(totals.place, limits.MAX_BYTES // MB, "MB in the force table", limits.SMALLER)
            data = path.read_bytes()
        if (kind := format_of(data, path.name)) == "text":
            totals.add_rows(data.count(b"\n") or data.count(b"\r"))
            continue
        workbooks.add(path)
        with refusing_damage(path.name):
            if kind == "xls":
                _measure_xls(data, totals)
                continue
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                totals.add_unpacked(sum(entry.file_size for entry in archive.infolist()))
                (_measure_ods if kind == "ods" else _measure_xlsx)(archive, totals)
    return workbooks


def _measure_xls(data: bytes, totals: _Totals) -> None:
    """Measure the sheets together, since calamine holds all those of an XLS workbook at once."""
    records, cells = read_records(data, totals.place), 0
    for start in records.starts:
        last = width = -1
        for record, body in records.cells(start):
            row, column = unpack_from("<HH", body)
            if record == NUMBERS:
                column += len(body) // 6 - 2
            if row > last or column > width:
                last, width = max(row, last), max(column, width)
        totals.add_rows(last + 1)
        totals.test_extent(cells := cells + (last + 1) * (width + 1))


def _measure_ods(archive: zipfile.ZipFile, totals: _Totals) -> None:
    """Measure the sheets together, with their repeated rows and cells written out as calamine holds them."""
    cells = empty = rows = width = 0
    for block in _blocks(archive, archive.getinfo("content.xml")):
        if _ODS_ERROR_AS_ZERO.search(block):
            raise InputError(Fault("", "a cell holds an error, which is stored as 0", "mend its formula", totals.place))
        parts = _ODS_ROW.split(block)
        for attributes, before, after in zip(parts[1::2], parts[::2], parts[2::2], strict=False):
            if b"<table:table " in before:  # a new sheet
                cells, empty, rows, width = cells + rows * width, 0, 0, 0
            row = b"" if attributes.endswith(b"/") else after.partition(b"</table:table-row>")[0]
            times = int(match[1]) if (match := _ODS_ROWS_REPEATED.search(attributes)) else 1
            # The empty cells that end a row and the empty rows that end a sheet may be very many, and are not held.
            last = max(row.rfind(b"office:"), row.rfind(b"table:formula"))
            if last < 0:
                empty += times
                continue
            filled = row[: row.find(b">", last)]
            repeats = [int(count) for count in _ODS_COLUMNS_REPEATED.findall(filled)]
            tags = filled.count(b"<table:table-cell") + filled.count(b"<table:covered")
            rows, width = rows + empty + times, max(width, tags + sum(repeats) - len(repeats))
            totals.add_rows(empty + times)
            totals.test_extent(cells + rows * width)
            empty = 0
            if times > 1 or max(repeats, default=0) > _NARROW or b"text:c" in row:
                spaces = sum(map(int, _ODS_SPACES.findall(row)))
                totals.add_unpacked((len(row) + spaces) * times * max(repeats, default=1))


def _measure_xlsx(archive: zipfile.ZipFile, totals: _Totals) -> None:
    entries = [entry for entry in archive.infolist() if not entry.is_dir()]
    small = {}
    for entry in entries:
        name = entry.filename.casefold()
        if "/worksheets/" not in name and name.endswith((".xml", ".rels")):
            if entry.file_size > limits.MAX_TEXT_BYTES:
                raise too_many(totals.place, limits.MAX_TEXT_BYTES // MB, "MB of texts or styles", limits.SMALLER)
            if name in ("xl/workbook.xml", "xl/sharedstrings.xml"):
                small[name] = b"".join(_blocks(archive, entry))
    stale = bool(STALE.search(small["xl/workbook.xml"]))
    texts = small.get("xl/sharedstrings.xml", b"").split(b"</si>")[:-1]
    long = {b"%d" % n: size for n, text in enumerate(texts) if (size := len(text.rpartition(b"<si>")[2])) > _SHORT}
    for entry in entries:
        totals.add_rows(_measure_part(_blocks(archive, entry), totals, long, stale))


def _blocks(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> Iterator[bytes]:
    """A part in blocks that end with a row, if it has rows. It may hold no more than it declares."""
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


def _measure_part(blocks: Iterator[bytes], totals: _Totals, long: dict[bytes, int], stale: bool) -> int:
    """The number of a sheet's last row, and 0 for any other part."""
    place, most = totals.place, limits.MAX_ROWS - totals.rows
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
        totals.test_extent(last * width)
        text += sum(long.get(index, 0) for index in _TEXT.findall(block)) if long else 0
        if text > limits.MAX_TEXT_BYTES:
            raise too_many(place, limits.MAX_TEXT_BYTES // MB, "MB of long texts in a sheet", limits.SMALLER)
        if stale and _UNWORKED in block:
            remedy = "open the workbook in a spreadsheet program and save it"
            raise InputError(Fault("", "a formula has no saved result", remedy, place))
    return last
