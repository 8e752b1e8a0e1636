"""Force tables in XLS and ODS, which the tests write from the formats' specifications."""

import io
import zipfile
from struct import pack

import pytest

from frpcalc.project.forces import limits
from tests.forces import beam
from tests.forces.test_programs import LAYOUTS, assert_beam

END, FREE = 0xFFFFFFFE, 0xFFFFFFFF
# LibreOffice pads each row and each sheet to its full size.
EMPTY = '<table:table-cell table:number-columns-repeated="16000"/>'
PADDING = f'<table:table-row table:number-rows-repeated="1048000">{EMPTY}</table:table-row>'


def as_ods(rows, more=PADDING, manifest=""):
    def cell(value):
        if isinstance(value, str):
            text = f' office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
            return "<table:table-cell" + (text if value else "/>")
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}{EMPTY}</table:table-row>" for row in rows)
    spaces = (
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", f"<manifest>{manifest}</manifest>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {' '.join(spaces)}><office:body><office:spreadsheet>"
            f'<table:table table:name="Forces">{body}{more}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return stream.getvalue()


def record(kind, body=b""):
    return pack("<HH", kind, len(body)) + body


def as_xls(rows, more=b"", size=4096, name="Workbook"):
    def begin(part):
        return record(0x809, pack("<HH12x", 0x600, part))

    def cell(row, column, value):
        if isinstance(value, str):
            return record(0x204, pack("<HHHHB", row, column, 0, len(value), 1) + value.encode("utf-16-le"))
        return record(0x203, pack("<HHHd", row, column, 0, value))

    def opening(start):
        return begin(5) + record(0x85, pack("<IHBB", start, 0, 6, 0) + b"Forces") + record(0x0A)

    cells = (cell(n, column, value) for n, row in enumerate(rows) for column, value in enumerate(row) if value != "")
    stream = opening(len(opening(0))) + begin(0x10) + b"".join(cells) + more + record(0x0A)
    return compound_file(name, stream.ljust(size, b"\0"))


def compound_file(name, stream):
    """Lay out the stream, the directory, the allocation table, and one list of that table's further sectors."""

    def entry(name, kind, child, start, size):
        text = name.encode("utf-16-le")
        return pack("<64sHBBIII36xIQ", text, len(text) + 2, kind, 1, FREE, FREE, child, start, size)

    count = -(-len(stream) // 512)
    places = list(range(count + 1, count + 2 + (count + 2) // 127))
    table = [*range(1, count), END, END, *[0xFFFFFFFD] * len(places), 0xFFFFFFFC]
    table += [FREE] * (128 * len(places) - len(table))
    listed, further = places + [FREE] * (109 + 127 - len(places)), len(places) > 109
    header = bytes.fromhex("d0cf11e0a1b11ae1") + pack("<16xHHHHH10x", 0x3E, 3, 0xFFFE, 9, 6)
    header += pack("<8I", len(places), count, 0, 4096, END, 0, places[-1] + 1 if further else END, further)
    directory = entry("Root Entry", 5, 1, END, 0) + entry(name, 2, FREE, 0, len(stream))
    body = stream.ljust(count * 512, b"\0") + directory.ljust(512, b"\0") + pack(f"<{len(table)}I", *table)
    return header + pack("<109I", *listed[:109]) + body + pack("<128I", *listed[109:], END)


@pytest.mark.parametrize("form", [as_ods, as_xls])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_beam(read, layout, form):
    rows, program, *rest = LAYOUTS[layout]
    table = read(form(rows()))
    assert (table.program, table.warnings) == (program, [])
    assert_beam(table, *rest)


def test_an_xls_file_whose_header_cannot_list_its_allocation_table(read):
    assert_beam(read(as_xls(beam.plain(), size=8_000_000)))


@pytest.mark.parametrize("form", [as_ods, as_xls])
def test_a_bad_cell_is_named_by_its_row(said, form):
    rows = beam.midas()
    rows[3][7] = "n/a"
    assert "sheet 'Forces', row 5: column I 'Moment-y (kN*m)'" in said(form([[""], *(["", *row] for row in rows)]))


@pytest.mark.parametrize("form", [as_ods, as_xls])
@pytest.mark.parametrize(("limit", "words"), [("MAX_ROWS", "30 rows"), ("MAX_SHEET_CELLS", "30 cells")])
def test_limits(said, monkeypatch, form, limit, words):
    monkeypatch.setattr(limits, limit, 30)
    assert f"more than {words}" in said(form(beam.plain()))


def repeated(rows, columns, text="x"):
    return (
        f'<table:table-row table:number-rows-repeated="{rows}"><table:table-cell office:value-type="string" '
        f'table:number-columns-repeated="{columns}"><text:p>{text}</text:p></table:table-cell></table:table-row>'
    )


@pytest.mark.parametrize(
    ("more", "words"),
    [
        (repeated(2_000_000, 1), "rows in the force table"),
        (repeated(10_000, 10_000), "cells in the extent"),
        (PADDING + repeated(1, 1000), "cells in the extent"),
        (repeated(1, 1, '<text:s text:c="2000000000"/>'), "MB in the unpacked workbook"),
        (repeated(1, 1).replace('"1"><text:p>x', '"1" office:value="0"><text:p>#DIV/0!'), "holds an error"),
    ],
    ids=range(5),
)
def test_what_an_ods_file_would_expand_to_is_refused_first(said, more, words):
    assert words in said(as_ods(beam.plain(), more))


def test_passwords_and_old_formats(said):
    assert "password" in said(as_ods(beam.plain(), manifest="<encryption-data/>"))
    assert "password" in said(as_xls([], name="EncryptedPackage"))
    assert "Excel 95" in said(as_xls([], name="Book"))
