"""Tests a force table's files against the limits before they are read, whatever their names say they hold.

calamine holds a sheet's whole rectangle in memory, so each sheet of a workbook is measured from its XML.
"""

import re
import zipfile
from collections.abc import Iterator
from pathlib import Path

from frpcalc.errors import Fault, InputError, Place
from frpcalc.project.forces import limits
from frpcalc.project.limits import MAX_WORKBOOK_PARTS, MB, opening, too_many
from frpcalc.project.tables.sheets import STALE
from frpcalc.project.tables.workbook import COMPOUND, ZIP, refusing_damage

DAMAGED = "the file is damaged, or is not an XLSX workbook"
_DECLARED = re.compile(rb'<(?:\w+:)?dimension ref="[A-Z]+\d+:[A-Z]+(\d{1,9})"')
_ROW = re.compile(rb"<(?:\w+:)?row\b[^>]*?\br=[\"'](\d{1,10})")
_FAR_CELL = re.compile(rb' r="(?:([A-Z]{2,7})\d|[A-Z](\d{7,10}))')
_TEXT = re.compile(rb't="s"[^>]*><v>(\d{1,9})<')
_UNWORKED = b"</f><v>0</v>"
_NARROW, _SHORT = 26, 100  # columns and bytes of text that need no counting


def measure(files: tuple[Path, ...]) -> set[Path]:
    """Find which files are workbooks. Raises `InputError` if all the files together pass a limit."""
    packed = set()
    size = rows = unpacked = 0
    for path in files:
        place = Place(path.name)
        with opening(path), path.open("rb") as stream:
            size += path.stat().st_size
            if size > limits.MAX_BYTES:
                raise too_many(place, limits.MAX_BYTES // MB, "MB in the force table", limits.SMALLER)
            start = stream.read(4)
            if start == COMPOUND:
                cause = "the file is an XLS workbook, or is protected by a password"
                raise InputError(Fault("", cause, "save it as XLSX with no password, or as CSV", place))
            if start == ZIP:
                packed.add(path)
                rows, unpacked = _measure_workbook(path, rows, unpacked)
            else:
                while rows <= limits.MAX_ROWS and (block := stream.read(MB)):
                    rows += block.count(b"\n") or block.count(b"\r")
        if rows > limits.MAX_ROWS:
            raise too_many(place, limits.MAX_ROWS, "rows in the force table", limits.SMALLER)
    return packed


def _measure_workbook(path: Path, rows: int, unpacked: int) -> tuple[int, int]:
    """Adds this workbook's rows and unpacked bytes to those of the files before it. Raises beyond a limit."""
    place = Place(path.name)
    with refusing_damage(path.name, DAMAGED), zipfile.ZipFile(path) as archive:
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
        stale = bool(STALE.search(small["xl/workbook.xml"]))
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
