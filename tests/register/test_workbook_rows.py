"""Rows are added to a workbook with nothing else in it changed."""

import io
import re
import zipfile

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import Font

from frpcalc.build.register.appending import NewCell, append_rows
from tests.support import B1, ONLY_FLEXURE, frpcalc, write_project

SHEET = "xl/worksheets/sheet1.xml"
EXTENSION = b'<extLst><ext uri="{1}" xmlns:x14="urn:office"><x14:list prompt="one&#10;two"/></ext></extLst>'


def parts_of(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def saved(book):
    book.save(stream := io.BytesIO())
    return stream.getvalue()


@pytest.fixture
def register(tmp_path):
    """A register whose names are filled down by a formula, with a chart, for a project that has since grown."""
    path = tmp_path / "r.xlsx"
    frpcalc("provisions", write_project(tmp_path, [B1], ONLY_FLEXURE, confirmed=path.name))
    book = openpyxl.load_workbook(path)
    for number in range(2, book.active.max_row + 1):
        book.active[f"G{number}"], book.active[f"H{number}"] = "=Notes!A1", "2026-02-01"
    (notes := book.create_sheet("Notes"))["A1"] = "AB"
    (chart := BarChart()).add_data(Reference(notes, 1, 1, 1, 1))
    notes.add_chart(chart)
    parts = parts_of(saved(book))
    parts[SHEET] = re.sub(rb"><f>Notes!A1</f><v ?(/>|></v>)", b' t="str"><f>Notes!A1</f><v>AB</v>', parts[SHEET])
    parts[SHEET] = parts[SHEET].replace(b"</worksheet>", EXTENSION + b"</worksheet>")
    path.write_bytes(zipped(parts))
    write_project(tmp_path, [B1 | {"V_u": "5 kN"}], confirmed=path.name)
    return path


def test_the_results_of_formulas_and_all_else_stay(register):
    before = parts_of(register.read_bytes())
    signed = before[SHEET].count(b"<v>AB</v>")
    outcome = frpcalc("provisions", register.with_name("job.yaml"))
    assert signed > 3 and f"of which {signed} are confirmed" in outcome.err and "Added 0" not in outcome.err
    after = parts_of(register.read_bytes())
    assert list(after) == list(before)
    assert {name for name in before if before[name] != after[name]} <= {SHEET, "xl/styles.xml"}
    assert (
        b'<x14:list prompt="one&#10;two"/>' in after[SHEET]
        and after[SHEET].count(b"<f>Notes!A1</f><v>AB</v>") == signed
    )


def test_a_digital_signature_is_not_broken(register):
    register.write_bytes(before := zipped(parts_of(register.read_bytes()) | {"_xmlsignatures/sig1.xml": b"<a/>"}))
    outcome = frpcalc("provisions", register.with_name("job.yaml"))
    assert (outcome.status, register.read_bytes()) == (2, before)
    assert "digital signature" in outcome.err


@pytest.mark.parametrize("numbered", [True, False])
def test_rows_go_below_what_is_filled_or_merged_and_into_rows_that_only_have_a_style(numbered):
    book = openpyxl.Workbook()
    sheet = book.create_sheet("Mine")
    sheet["A1"], sheet["A2"] = "rule", "note"
    sheet.merge_cells("A2:B3")
    for name in ("A4", "B4", "C4", "A5", "A6"):
        sheet[name].font = Font(bold=True)
    sheet.row_dimensions[4].hidden = True
    parts = parts_of(saved(book))
    if not numbered:  # the format lets a program leave out the places of rows and cells
        parts["xl/worksheets/sheet2.xml"] = re.sub(rb' r="\w+"', b"", parts["xl/worksheets/sheet2.xml"])
    rows = [{1: NewCell("=a < b & c\n  d"), 2: NewCell("", to_fill=True, is_date=True)}] * 2
    once = append_rows(zipped(parts), "Mine", rows)
    found = openpyxl.load_workbook(io.BytesIO(once))["Mine"]
    assert [cell.value for cell in found["A"]] == ["rule", "note", None, *["=a < b & c\n  d"] * 2, None]
    assert (found["A4"].data_type, found["A4"].number_format, found["B4"].number_format) == ("s", "@", "yyyy-mm-dd")
    assert found["C4"].font.bold and not found["B4"].protection.locked and not found.row_dimensions[4].hidden
    assert parts_of(append_rows(once, "Mine", rows))["xl/styles.xml"] == parts_of(once)["xl/styles.xml"]
