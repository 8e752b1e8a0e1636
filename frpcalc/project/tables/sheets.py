"""What the readers of every kind of workbook share: limits, the choice of sheets, and merged cells."""

import io
import re
import zipfile
from collections.abc import Mapping

from frpcalc.errors import Fault, InputError, Place, quote, suggest
from frpcalc.project import limits
from frpcalc.project.tables.table import Table

SMALLER = "copy the schedule to a workbook of its own, or save it as CSV"
# Programs that write formulas without calculating them store 0, and ask for a calculation on opening.
STALE = re.compile(rb'fullCalcOnLoad="(1|true)"')


def chosen(visible: Mapping[str, bool], sheet: str, place: Place) -> list[str]:
    """Of a workbook's sheets, the one named `sheet`, or every visible one."""
    if not sheet:
        return [name for name in visible if visible[name]]
    if found := [name for name in visible if name.strip().casefold() == sheet.casefold()]:
        return found
    raise InputError(Fault("sheet", f"the workbook has no sheet {quote(sheet)}", suggest(sheet, visible), place))


def unpack(data: bytes, place: Place) -> dict[str, bytes]:
    """The XML parts of the archive, within the limits."""
    if data.count(b"PK\x01\x02") > limits.MAX_WORKBOOK_PARTS:
        raise limits.too_many(place, limits.MAX_WORKBOOK_PARTS, "parts in the workbook", SMALLER)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        entries = [entry for entry in archive.infolist() if entry.filename.endswith((".xml", ".rels"))]
        if sum(entry.file_size for entry in entries) > limits.MAX_UNPACKED_BYTES:
            cause = f"the workbook unpacks to over the limit of {limits.MAX_UNPACKED_BYTES // limits.MB} MB"
            raise InputError(Fault("", cause, SMALLER, place))
        parts = {}
        for entry in entries:
            if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile
            with archive.open(entry) as stream:
                parts[entry.filename] = stream.read(entry.file_size)
    if any(b"<!DOCTYPE" in content.replace(b"\0", b"") for content in parts.values()):
        raise zipfile.BadZipFile  # no spreadsheet writes one, and its entities can expand without end
    if sum(content.count(b"<") for content in parts.values()) > limits.MAX_WORKBOOK_TAGS:
        raise limits.too_many(place, limits.MAX_WORKBOOK_TAGS, "XML tags in the workbook", SMALLER)
    if parts.get("xl/styles.xml", b"").count(b"<") > limits.MAX_STYLE_TAGS:
        raise limits.too_many(place, limits.MAX_STYLE_TAGS, "XML tags of cell styles", SMALLER)
    return parts


class Budget:
    """Counts the cells that are read, so that merged ranges cannot multiply them."""

    def __init__(self, place: Place) -> None:
        self.place = place
        self.left = limits.MAX_VALUES

    def spend(self, cells: int) -> None:
        self.left -= cells
        if self.left < 0:
            raise limits.too_many(self.place, limits.MAX_VALUES, "filled cells", SMALLER)


def merge(table: Table, rows: range, columns: range, budget: Budget) -> None:
    """Gives each cell of a merged range the value of its first."""
    first = table.rows.get(rows.start, {})
    if (text := first.get(columns.start)) is None:
        return
    if len(first) == 1 and len(columns) > 1:
        del table.rows[rows.start]  # a title, or the heading of a group of rows
        return
    columns = range(columns.start, min(columns.stop, limits.MAX_COLUMNS))
    budget.spend(max(len(columns), 1) * len(rows) * limits.weight(text))
    for number in rows:
        if number in table.rows:
            table.rows[number].update(dict.fromkeys(columns, text))
