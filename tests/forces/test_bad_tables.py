"""A table that cannot be read for certain gets one message, with its place."""

import datetime
import io
import zipfile

import pytest

from benchmarks.forces import write_table
from frpcalc.project.forces import limits
from tests.forces import beam
from tests.forces.beam import as_csv, as_xlsx

SHEET = "xl/worksheets/sheet1.xml"


def moments(*cells, delimiter=";"):
    return "\n".join(delimiter.join(row) for row in [("frame", "case", "M (N-mm)"), *(("1", "U", c) for c in cells)])


@pytest.mark.parametrize("form", [as_csv, as_xlsx])
@pytest.mark.parametrize("cell", ["", "n/a", "#REF!", "nan", "inf", "1e999", "1_0", "12 kN", "1.2.3", "٣", True])
def test_what_is_not_a_number(said, form, cell):
    rows = beam.etabs()
    rows[9][12] = cell
    assert "row 10: column M 'M3': " in said(form(rows))


def test_a_date_is_neither_a_number_nor_a_part(said):
    for column, words in ((2, "has made a date of it"), (4, "is not a number")):
        rows = beam.midas()
        rows[2][column] = datetime.date(2026, 2, 4)
        assert words in said(as_xlsx(rows))


@pytest.mark.parametrize(
    ("cells", "decimal", "values"),
    [
        (("1,250", "0,5"), None, [1.25, 0.5]),
        (("1.250", "2.5"), None, [1.25, 2.5]),
        (("1,250",), ".", [1250]),
        (("1,250",), ",", [1.25]),
        (("1.250", "2,5"), ",", [1250, 2.5]),
        (("1 250,5", "−3", "1,5E+02", "-0,00"), None, [1250.5, -3, 150, 0]),
        (("1,250.5",), None, [1250.5]),
    ],
)
def test_decimal_marks(read, cells, decimal, values):
    assert read(moments(*cells), decimal=decimal).frame("1").M.tolist() == sorted(values)


@pytest.mark.parametrize("cells", [("1,250",), ("1.250", "3"), ("1,250", "2.5"), ("1.250", *["2,5"] * 2500)])
def test_ambiguous_numbers(said, cells):
    assert f"row 2: column C 'M (N-mm)': '{cells[0]}' is ambiguous" in said(moments(*cells))


def test_marks_that_disagree(said):
    assert "row 2502: column C 'M (N-mm)': '1,250' is ambiguous" in said(moments(*["2.5"] * 2500, "1,250"))
    assert "'2,5' has another decimal mark than '1.5' in row 2" in said(moments("1.5", "2,5"))
    assert "that forces.decimal gives" in said(moments("1.5"), decimal=",")
    assert "'1,250' is ambiguous" in said(moments('"1,250"', delimiter=","))


def test_a_workbook_that_took_some_points_for_thousands(said):
    assert "'78.78' is text among numbers" in said(
        as_xlsx([["frame", "case", "M kNm"], [1, "U", 78783], [1, "U", "78.78"]])
    )


@pytest.mark.parametrize(("old", "new"), [(b",-12.5,", b",-12,5,"), (b",-12.5,", b",")])
def test_a_row_whose_cells_have_shifted(said, old, new):
    assert "row 4: the row has" in said(as_csv(beam.etabs()).replace(old, new))


@pytest.mark.parametrize("layout", [beam.etabs, beam.sap2000, beam.robot, beam.staad, beam.midas])
def test_no_missing_force_is_taken_for_zero(said, layout):
    rows = layout()
    heading = rows[1] if len(rows[0]) == 1 else rows[0]
    first = heading.index("P") if "P" in heading else len(heading) - 6
    for column in range(first, first + 6):
        message = said([row[:column] + row[column + 1 :] for row in rows])
        assert f"has no column '{heading[column].split()[0]}'" in message


def test_a_plain_table_may_leave_forces_out_but_not_misspell_them(read, said):
    table = read("frame,case,M （kNm）,V (kN),Remarks\nB1,U,5,2,by hand")
    assert (table.absent, table.frame("B1").P.tolist()) == (("P", "M_minor", "V_minor", "T"), [0])
    assert "has no axial force. The table has no minor-axis moment." in table.convention
    assert "column D 'N (kN)': a plain table has no such column" in said("frame,case,M (kNm),N (kN)\nB1,U,5,2")
    assert "column C '': the column has no heading" in said("frame,case,,M (kNm)\nB1,U,5,2")
    assert "no column 'V', which another has" in said({"a.csv": moments("1"), "b.csv": "frame,case,M Nm,V N\n2,U,1,1"})


def test_units_must_be_given_and_known(said):
    rows = beam.etabs()
    assert "row 2: column G 'Station': the table gives no unit" in said(rows[:2] + rows[3:])
    for unit in ("kN", "ton-m", "kN-m/m", "furlong"):
        rows[2][12] = unit
        assert f"column M 'M3': '{unit}' is not a unit of moment" in said(rows)
    rows = beam.midas()
    assert "gives no unit" in said([[cell.split()[0] for cell in rows[0]], *rows[1:]])
    assert "gives no unit" in said("STORY\tBEAM\tLOAD\tLOC\tP\tV2\tV3\tT\tM2\tM3\nS1\tB1\tU\t0\t1\t1\t1\t1\t1\t1")
    assert "not the unit that the heading gives" in said("frame,case,M (kNm)\n,,kip-ft\n1,U,1")


@pytest.mark.parametrize("column", range(4))
def test_etabs_inherits_nothing(said, column):
    rows = beam.etabs()
    rows[5][column] = ""
    assert f"row 6: column {'ABCD'[column]} '{rows[1][column]}': the cell is empty" in said(rows)


@pytest.mark.parametrize("title", [[["TABLE:  Element Joint Forces - Frames"]], []])
def test_joint_forces(said, title):
    heading = ["Frame", "Joint", "OutputCase", "F1", "F2", "F3", "M1", "M2", "M3"]
    assert "the table of joint forces" in said(as_xlsx([*title, heading, [1, 1, "U", *[1.5] * 6]]))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "no headings of member forces"),
        ("id,b,h\n1,2,3", "no headings of member forces"),
        ("frame,case,M (kNm)", "no rows under the headings"),
        ("frame,case,M (kNm),M (kNm)\n1,U,1,2", "it repeats column C"),
        ("frame,case,x (m),M (kNm)\n1,U,-1,2", "the position is negative"),
        ('frame,case,M (kNm)\n1,"U,2', "row 2: a cell opens with a quotation mark"),
        ("frame,case,M (kNm)\n" + "," * 20_000, "characters in the row"),
        (b"PK\x03\x04 and no more", "damaged"),
        (b"\xd0\xcf\x11\xe0", "damaged"),
        (b"%PDF-1.7\x01\x02", "not plain text"),
    ],
    ids=range(10),
)
def test_files_that_are_no_table(said, content, words):
    assert words in said(content)


def rezipped(data, changes):
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(stream := io.BytesIO(), "w", 8) as new:
        for name in old.namelist():
            new.writestr(name, changes.get(name, bytes)(old.read(name)))
    return stream.getvalue()


@pytest.mark.parametrize(
    ("place", "words"), [(b"XFD900000", "cells in the extent"), (b"A90000000", "more than 1,200,000 rows")]
)
def test_a_far_cell_is_refused_before_its_rectangle_is_made(said, place, words):
    far = b'<row r="%s"><c r="%s"><v>1</v></c></row></sheetData>' % (place.lstrip(b"XFDA"), place)
    assert words in said(rezipped(as_xlsx(beam.plain()), {SHEET: lambda xml: xml.replace(b"</sheetData>", far)}))


def test_a_formula_that_was_never_worked_is_not_zero(said):
    data = as_xlsx([["frame", "case", "M (kNm)"], [1, "U", "=2*3"]])
    assert "the cell is empty" in said(data)
    zero = rezipped(data, {SHEET: lambda xml: xml.replace(b"<v></v>", b"<v>0</v>").replace(b"<v />", b"<v>0</v>")})
    assert "no saved result" in said(zero)


@pytest.mark.parametrize(
    ("limit", "value", "form"),
    [
        ("MAX_ROWS", 20, as_csv),
        ("MAX_ROWS", 20, as_xlsx),
        ("MAX_BYTES", 500, as_csv),
        ("MAX_UNPACKED_BYTES", 9000, as_xlsx),
    ],
)
def test_limits_come_before_parsing(said, monkeypatch, limit, value, form):
    rows = beam.plain()
    rows[1][3] = "not reached"
    monkeypatch.setattr(limits, limit, value)
    assert "which is the limit" in said(form(rows))


def test_a_long_text_cannot_be_multiplied(said, tmp_path):
    data = write_table(tmp_path / "long.xlsx", 5000).read_bytes()
    long = {"xl/sharedStrings.xml": lambda xml: xml.replace(b"Story1", b"x" * 30_000)}
    assert "MB of long texts" in said(rezipped(data, long))


def test_the_benchmark_s_table_is_the_same_in_both_forms(read, tmp_path):
    tables = [read(write_table(tmp_path / name, 5000).read_bytes()) for name in ("t.csv", "t.xlsx")]
    assert tables[0].digest == tables[1].digest
    assert (tables[0].frame_count, len(tables[0].frame("B200").M)) == (200, 25)
