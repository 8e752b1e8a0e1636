"""Adds rows of text to a sheet of an XLSX file by editing its XML, so that the rest of the file stays as it is.

openpyxl would write the whole workbook again from what it understands, which leaves out the saved results of formulas,
pictures, and the newer kinds of validation and formatting.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from lxml import etree  # type: ignore[import-untyped]
from lxml.etree import _Element as Element  # type: ignore[import-untyped]
from openpyxl.utils import column_index_from_string, get_column_letter

_WORKBOOK = "xl/workbook.xml"
_LONGEST_TEXT = 32_767
_FIRST_CUSTOM_FORMAT = 164
_TEXT_FORMAT = "49"
_SHADE = "FFFFF8DC"


class NewCell(NamedTuple):
    """A cell to add. One that is `to_fill` is shaded, and is unlocked in case the sheet is protected."""

    text: str
    to_fill: bool = False
    is_date: bool = False


def append_rows(data: bytes, sheet: str, rows: Sequence[Mapping[int, NewCell]]) -> bytes:
    """Return the workbook with rows added below all that a sheet holds. A row has its cells by column, from 1."""
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(output := io.BytesIO(), "w") as new:
        sheet_part, styles_part = _find_parts(old, sheet)
        trees = {name: _parse(old, name) for name in (sheet_part, styles_part) if name}
        kinds = sorted({(cell.to_fill, cell.is_date) for row in rows for cell in row.values()})
        styles = {kind: _style(trees[styles_part], *kind) if styles_part else "0" for kind in kinds}
        _append(trees[sheet_part], rows, styles)
        new.comment = old.comment
        for entry in old.infolist():
            content = old.read(entry)
            if entry.filename in trees:
                content = etree.tostring(trees[entry.filename].getroottree(), encoding="UTF-8", standalone=True)
            new.writestr(entry, content)
    return output.getvalue()


def can_append(data: bytes) -> bool:
    """Return whether a file is an XLSX workbook with no digital signature, which a new row would break."""
    if not zipfile.is_zipfile(io.BytesIO(data)):
        return False
    names = zipfile.ZipFile(io.BytesIO(data)).namelist()
    return _WORKBOOK in names and not any(name.startswith("_xmlsignatures/") for name in names)


def _parse(archive: zipfile.ZipFile, name: str) -> Element:
    return etree.fromstring(archive.read(name), etree.XMLParser(resolve_entities=False))


def _find_parts(archive: zipfile.ZipFile, sheet: str) -> tuple[str, str | None]:
    """Return the names in the archive of a sheet, and of the styles if the workbook has any."""
    entry = next(one for one in _parse(archive, _WORKBOOK).iter("{*}sheet") if one.get("name") == sheet)
    wanted = next(value for name, value in entry.items() if name.endswith("}id"))
    stored = {name.lower(): name for name in archive.namelist()}
    parts = {}
    for link in _parse(archive, "xl/_rels/workbook.xml.rels").iter("{*}Relationship"):
        path = posixpath.normpath(posixpath.join("/xl", link.get("Target"))).lstrip("/")
        parts[link.get("Id")] = parts[posixpath.basename(link.get("Type"))] = stored.get(path.lower(), "")
    return parts[wanted], parts.get("styles")


def _child(parent: Element, name: str, **attributes: str) -> Element:
    return etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, name), attributes)


def _numbered(parent: Element, name: str) -> dict[int, Element]:
    """Return a sheet's rows or a row's cells by their numbers. One that states no number follows the one before."""
    found, number = {}, 0
    for element in parent.iterchildren(f"{{*}}{name}"):
        if stated := element.get("r"):
            number = int(stated) if name == "row" else column_index_from_string(stated.rstrip("0123456789"))
        else:
            number += 1
        found[number] = element
    return found


def _append(sheet: Element, rows: Sequence[Mapping[int, NewCell]], styles: Mapping[tuple[bool, bool], str]) -> None:
    """Write the rows after the last that is filled or merged. Those below it may be there already, for their style."""
    table = sheet.find("{*}sheetData")
    existing = _numbered(table, "row")
    filled = [number for number, row in existing.items() if any(len(cell) for cell in row)]
    merged = [int(re.findall(r"\d+", area.get("ref"))[-1]) for area in sheet.iter("{*}mergeCell")]
    for number, cells in enumerate(rows, max(filled + merged) + 1):
        if number not in existing:
            existing[number] = _child(table, "row")
        _fill(existing[number], number, cells, styles)
    for number, row in existing.items():
        row.set("r", str(number))
    table[:] = [existing[number] for number in sorted(existing)]
    if (dimension := sheet.find("{*}dimension")) is not None:
        width = max(max(_numbered(row, "c"), default=1) for row in table)
        dimension.set("ref", f"A1:{get_column_letter(width)}{max(existing)}")


def _fill(row: Element, number: int, cells: Mapping[int, NewCell], styles: Mapping[tuple[bool, bool], str]) -> None:
    for name in ("hidden", "spans", "ht", "customHeight"):
        row.attrib.pop(name, None)
    placed = _numbered(row, "c")
    for column, cell in cells.items():
        placed[column] = element = _child(row, "c", s=styles[cell.to_fill, cell.is_date])
        if cell.text:
            element.set("t", "inlineStr")
            text = _child(_child(element, "is"), "t")
            text.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
            # A spreadsheet would read _x0041_ as the letter A.
            text.text = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", cell.text[:_LONGEST_TEXT])
    for column, element in placed.items():
        element.set("r", f"{get_column_letter(column)}{number}")
    row[:] = [placed[column] for column in sorted(placed)]


def _style(styles: Element, to_fill: bool, is_date: bool) -> str:
    """Return the number of the style for a kind of new cell, which is added unless the workbook has it."""
    formats, fills = styles.find("{*}cellXfs"), styles.find("{*}fills")
    if formats is None or fills is None:
        return "0"
    number_format = _date_format(styles) if is_date else _TEXT_FORMAT
    style = _child(formats, "xf", numFmtId=number_format, fontId="0", fillId="0", borderId="0", xfId="0")
    style.attrib.update({"applyNumberFormat": "1", "applyAlignment": "1"})
    _child(style, "alignment", vertical="top", wrapText="1")
    if to_fill:
        fill = _child(fills, "fill")
        _child(_child(fill, "patternFill", patternType="solid"), "fgColor", rgb=_SHADE)
        style.attrib.update({"fillId": _index_of_last(fills), "applyFill": "1", "applyProtection": "1"})
        _child(style, "protection", locked="0")
    return _index_of_last(formats)


def _index_of_last(parent: Element) -> str:
    """Return the place in a list of styles of the one just added, or of an equal one, which then stands for it."""
    texts = [etree.tostring(item, method="c14n") for item in parent.iterchildren("{*}*")]
    if (index := texts.index(texts[-1])) < len(texts) - 1:
        del parent[-1], texts[-1]
    parent.set("count", str(len(texts)))
    return str(index)


def _date_format(styles: Element) -> str:
    if (formats := styles.find("{*}numFmts")) is None:
        styles.insert(0, formats := _child(styles, "numFmts"))
    known = {one.get("formatCode"): one.get("numFmtId") for one in formats.iter("{*}numFmt")}
    if "yyyy-mm-dd" not in known:
        taken = [int(one.get("numFmtId")) for one in styles.iter("{*}numFmt")]
        known["yyyy-mm-dd"] = str(max([_FIRST_CUSTOM_FORMAT - 1, *taken]) + 1)
        _child(formats, "numFmt", numFmtId=known["yyyy-mm-dd"], formatCode="yyyy-mm-dd")
        formats.set("count", str(len(formats)))
    return str(known["yyyy-mm-dd"])
