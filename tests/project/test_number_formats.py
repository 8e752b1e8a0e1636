"""A cell means what it shows, in each kind of workbook.

The files in `saved/` are `sample()` as LibreOffice 7.4 saved it, by `soffice --headless --convert-to ods` and `xls`.
"""

import datetime
import io
import zipfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcalc.project.tables.number_formats import shown
from tests.project.test_workbook import book, edited

SAVED = Path(__file__).with_name("saved")
# A value, its format, and the moment that it gives under a heading in kNm.
FORMATS = [
    (40, '[Blue]0" kip-ft"', "40 kip-ft"),
    (40, '[$-409]0" kip-ft"', "40 kip-ft"),
    (40, '_-* #,##0" kip-ft"_-;\\-* #,##0" kip-ft"_-;_-* "-"_-;_-@_-', "40 kip-ft"),
    (0, '0" kip-ft";\\-0" kip-ft";"-"', "0 kip-ft"),
    (-40, '0" kNm";[Red]\\(0" kip-ft"\\)', "-40 kip-ft"),
    (40, "0\\ [$kip·ft-409]", "40 kip*ft"),
    (40, '"kip-ft "0', "40 kip-ft"),
    (40.25, 'General" tonf-m"', "40.25 tonf-m"),
    (40, '0.0E+00" kip-ft"', "40 kip-ft"),
    (40.5, '# ?/?" kip-ft"', "40.5 kip-ft"),
    (40, '0" kNm/m"', "40 kNm/m"),
    (40123, '0.0," MNm"', "40.123 MNm"),
    (40e6, "#,##0,,", "40 kNm"),
    (1250, "#,##0", "1250 kNm"),
    (2500, '[>=1000]0.0," MNm";0" kNm"', "2.5 MNm"),
    (250, '[>=1000]0.0," MNm";0" kip-ft"', "250 kip-ft"),
    ("40", '@" kip-ft"', "40 kip-ft"),
    (40, '0" a;b"', "40 kNm"),
]


def sample():
    made = book(["Beams"], ["id", "M_u (kNm)", "Section", None, "eps_fu_star"], [None, None, "b (mm)", "h (mm)"])
    sheet = made.active
    for number, (value, code, _) in enumerate(FORMATS, 1):
        sheet.append([number, value, "=200+50" if number == 1 else None, 450, 0.015])
        for column, style in {1: "000", 2: code, 5: "0.0%"}.items():
            sheet.cell(sheet.max_row, column).number_format = style
    for cells in ("A1:E1", "A2:A3", "B2:B3", "C2:D2", "E2:E3", "C4:C5"):
        sheet.merge_cells(cells)
    faulty = made.create_sheet("Faulty")
    for row in (["id", "M_u (kNm)"], ["B1", "=1/0"], ["B2", datetime.date(2026, 1, 2)], ["B3", "#N/A"]):
        faulty.append(row)
    faulty.sheet_state = "hidden"
    return made


def xlsx():
    return edited(sample(), ("xl/worksheets/sheet1.xml", b"<v/>", b"<v>250</v>"))


def strict():
    old, new, made = b"schemas.openxmlformats.org/", b"purl.oclc.org/ooxml/", io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(xlsx())) as source, zipfile.ZipFile(made, "w") as target:
        for name in source.namelist():
            part = source.read(name).replace(b"<workbook ", b'<workbook conformance="strict" ')
            for kind in (b"spreadsheetml/", b"officeDocument/", b"drawingml/"):
                part = part.replace(old + kind + b"2006/", new + kind)
            target.writestr(name, part)
    return made.getvalue()


@pytest.mark.parametrize("make", [xlsx, strict, (SAVED / "sample.ods").read_bytes, (SAVED / "sample.xls").read_bytes])
def test_each_kind_of_workbook_reads_alike(scheduled, make):
    project = scheduled(make())
    assert not project.faults
    assert [member.inputs["M_u"] for member in project.members] == [text for *_, text in FORMATS]
    second = {"id": "002", "M_u": "40 kip-ft", "b": "250 mm", "h": "450 mm", "eps_fu_star": "1.5 %"}
    assert project.members[1].inputs == second
    (doubted,) = [member for member in project.members if member.ambiguous]
    assert "cell B21 is read as 40 kNm, but its format adds 'a;b'" in doubted.ambiguous[0].cause


@pytest.mark.parametrize("name", ["sample.ods", "sample.xls"])
def test_an_error_or_a_date_does_not_inherit_the_default(scheduled, name):
    project = scheduled((SAVED / name).read_bytes(), "defaults: {M_u: 1 kNm}", sheet="faulty")
    assert not project.members
    for fault, word in zip(project.faults, ("#DIV/0!", "date", "#N/A"), strict=True):
        assert word in fault.cause


@pytest.mark.parametrize("name", ["sample.ods", "sample.xls"])
def test_a_damaged_workbook_gives_members_or_a_message(scheduled, name):
    data = (SAVED / name).read_bytes()

    @settings(max_examples=25)
    @given(st.integers(8, len(data) - 4), st.binary(min_size=4, max_size=4))
    def run(start, new):
        project = scheduled(data[:start] + new + data[start + 4 :])
        assert project.faults or project.members

    run()


@pytest.mark.parametrize("code", ['0,"k"', '0.0,,"M"'])
def test_a_letter_for_hidden_zeros_is_not_taken_for_a_unit(code):
    assert "may be a unit" in shown(4e6, code).error.cause


def test_a_letter_before_an_id_is_no_unit(scheduled):
    made = book(["id", "b"], [1, "1 m"])
    made.active["A2"].number_format = '"M"0'
    assert scheduled(made).members[0].id == "1"


def test_escaped_characters(scheduled):
    project = scheduled(book(["id", "M_u_x000D_\n(kNm)", "notes"], ["B1_x000D_", 40, "one_x000D_\ntwo"]))
    assert project.members[0].inputs == {"id": "B1", "M_u": "40 kNm", "notes": "one\ntwo"}
