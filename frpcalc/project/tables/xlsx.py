"""The sheets of an XLSX workbook, transitional or Strict.

This uses private parts of openpyxl, so pyproject.toml allows only the minor version that it is tested with.
"""

import io
import re
import zipfile
from typing import Any
from xml.etree.ElementTree import Element

from openpyxl import load_workbook
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from frpcalc.errors import Place, quote
from frpcalc.project import limits
from frpcalc.project.tables.number_formats import DATE, UNCALCULATED, error_cell, shown
from frpcalc.project.tables.sheets import SMALLER, STALE, Budget, chosen, merge
from frpcalc.project.tables.table import Row, Table

# As far as cells go, a Strict workbook differs only in its namespaces.
_STRICT = {
    b"purl.oclc.org/ooxml/spreadsheetml/main": b"schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"purl.oclc.org/ooxml/officeDocument/": b"schemas.openxmlformats.org/officeDocument/2006/",
}
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")


class _Parser(WorkSheetParser):
    """openpyxl's public readers give either a formula or its result, and merged cells only at great cost."""

    def parse_cell(self, element: Element) -> Any:
        formula, empty_text = element.find(FORMULA_TAG) is not None, element.get("t") == "str"
        return {**super().parse_cell(element), "formula": formula and not empty_text}


def read_xlsx(parts: dict[str, bytes], place: Place, sheet: str) -> list[Table]:
    for strict, transitional in _STRICT.items():
        parts = {name: content.replace(strict, transitional) for name, content in parts.items()}
    # openpyxl gets only the bytes that were measured, whatever sizes the archive declares.
    measured = io.BytesIO()
    with zipfile.ZipFile(measured, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    book: Any = load_workbook(measured, read_only=True, data_only=True, keep_links=False)
    stale = bool(STALE.search(parts.get("xl/workbook.xml", b"")))
    names = chosen({each.title: each.sheet_state == "visible" for each in book.worksheets}, sheet, place)
    budget = Budget(place)
    return [_table(book[name], parts[book[name]._worksheet_path], stale, budget) for name in names]


def _table(sheet: Any, xml: bytes, stale: bool, budget: Budget) -> Table:
    place = budget.place
    rows = xml.split(b"</row>")
    if max(row.count(b"<") for row in rows) > limits.MAX_ROW_TAGS:
        raise limits.too_many(place, limits.MAX_ROW_TAGS, "XML tags in one row", SMALLER)
    if sum(b"</v>" in row or b"</is>" in row for row in rows) > limits.MAX_ROWS:
        raise limits.too_many(place, limits.MAX_MEMBERS, f"rows in the sheet {quote(sheet.title)}")
    budget.spend(xml.count(b"</v>") + xml.count(b"</is>"))
    formats = sheet.parent._date_formats
    parser: Any = _Parser(io.BytesIO(xml), sheet._shared_strings, data_only=True, date_formats=formats)
    table = Table(place.file, sheet=sheet.title)
    for number, cells in parser.parse():
        row: Row = {}
        for cell in cells:
            formula = cell.pop("formula")
            if formula and (cell["value"] is None or (stale and cell["value"] == 0)):
                row[cell["column"] - 1] = UNCALCULATED
            elif cell["value"] is not None:
                row[cell["column"] - 1] = _shown(ReadOnlyCell(sheet, **cell))
        table.add(number, row)
    for merged in parser.merged_cells.mergeCell if parser.merged_cells else ():
        merge(table, range(merged.min_row, merged.max_row + 1), range(merged.min_col - 1, merged.max_col), budget)
    return table


def _shown(cell: ReadOnlyCell) -> str:
    if cell.data_type in ("d", "e"):
        return DATE if cell.data_type == "d" else error_cell(str(cell.value))
    value = _unescaped(cell.value) if isinstance(cell.value, str) else cell.value
    return shown(value, _unescaped(cell.number_format))


def _unescaped(text: str) -> str:
    """A character that XML cannot hold is stored as its code: a carriage return as `_x000D_`."""
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
