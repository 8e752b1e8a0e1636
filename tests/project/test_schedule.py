import pytest
from hypothesis import given
from hypothesis import strategies as st

from frpcalc.errors import Unreadable
from frpcalc.project.headings import Headings
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.validate import read_inputs


def inputs(project):
    assert not project.faults
    return [member.inputs for member in project.members]


@pytest.mark.parametrize(
    "text",
    [
        "id,b [m],bars,M_u [kNm]\n01,0.18,3x20 mm,35.5\n",
        "```csv\nid,b [m],bars,M_u [kNm]\n01,0.18,3x20 mm,35.5\n```\n",
        'id,b,bars,M_u\n01,"0,18 m",3x20 mm,35.5 kNm',
        "sep=;\nBeams, level 2;;;\nID;2026-14\n;;;\nID;B (m);Bars (mm);MU (kNm)\n01 ;0,18;3x20;35,5\n;;;\n",
        "Id\tb\tBars\tM u\n-\t[m]\t\t(kNm)\n\n01\t0.18\t3x20 mm\t35.5\n",
        'id;"b,\nm";bars;m_u_kNm\n01;0,18;3x20 mm;35,5\n',
        ",id, b m, bars, M_u / kNm,\n1, 01, 0.18, 3x20 mm, 35.5,\n,id, b m, bars, M_u / kNm,\n",
        "id,b [mm],bars,M_u [kNm]\n01,0.18 m,3x20 mm,35.5,\n",
    ],
)
def test_layouts(scheduled, text):
    assert inputs(scheduled(text)) == [{"id": "01", "b": "0.18 m", "bars": "3x20 mm", "M_u": "35.5 kNm"}]


CLEAN = """\
id,b [mm],h [mm],cover [mm],link_diameter [mm],bars,f_c [MPa],M_u [kN*m]
P1,250,450,35,10,4x16 mm,37.5,82.4
P2,300,520,40,12,3x25 mm,45,140.75
"""
# As Excel saves it in Poland: a title, empty rows, semicolons, decimal commas, a no-break space and Windows-1250.
POLISH = """\
Podciągi stropu – część żelbetowa;;;;;;;
;;;;;;;
ID;B (m);H (m);Cover (mm);Link diameter (mm);Bars;f_c (N/mm2);M_u (kNm)
P1\u00a0;0,25;0,45;35;10;4×16 mm;37,5;82,4
;;;;;;;
P2 ;0,3;0,52;40;12;3 x 25 mm;45;140,75
"""


def test_a_polish_export_is_the_clean_file(scheduled):
    clean = scheduled(CLEAN)
    export = scheduled(POLISH.replace("\n", "\r\n").encode("cp1250"))
    assert export.faults == export.warnings == []
    assert [member.place.row for member in export.members] == [4, 6]
    for one, other in zip(export.members, clean.members, strict=True):
        values = read_inputs(one.inputs)[0]
        assert len(values) == 8
        assert values.items() <= read_inputs(other.inputs)[0].items()


def test_special_columns_and_empty_cells(scheduled):
    project = scheduled(
        "id,checks,use,Notes,overrides.phi_c,M_u (kNm),span\n"
        'B1,"flexure, shear",a; c,=SUM(A1),"0,65",,"12\'-6"""\nB2,,,-,,-,\n',
        "materials: {a: {b: 1 m}, c: {h: 2 m}}\ndefaults: {M_u: 5 kNm}",
    )
    assert inputs(project) == [
        {
            "id": "B1", "checks": ["flexure", "shear"], "b": "1 m", "h": "2 m", "notes": "=SUM(A1)",
            "overrides": {"phi_c": "0.65"}, "M_u": "5 kNm", "span": "12'-6\"",
        },
        {"id": "B2", "notes": "-"},
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("delimiter", "cell", "other", "decimal", "value"),
    [
        (";", "1,250", "0,5", None, "1.250"),
        (";", "1.250", "0.5", None, "1.250"),
        (",", "1.250", "5", None, "1.250"),
        (";", "1 250,500", "5", None, "1250.500"),
        (";", "1.250", "5", "comma", "1250"),
        (",", '"1,250"', "5", "point", "1250"),
        (";", "1,250", "5", None, None),
        (";", "1.250", "5", None, None),
        (";", "1.250", "0,5", None, None),
        ("\t", "1.250", "5", None, None),
        (",", '"1,250"', "0.5", None, None),
        (",", '"1,250"', '"0,5"', None, None),
    ],
)
def test_three_digits_after_a_mark(scheduled, delimiter, cell, other, decimal, value):
    project = scheduled(f"id|M_u (kNm)|b (m)\nB1|{cell}|{other}".replace("|", delimiter), decimal=decimal)
    if value:
        assert inputs(project)[0]["M_u"] == f"{value} kNm"
    else:
        assert "beams.csv, row 2: member B1: M_u" in str(project.faults[0])
        assert "ambiguous" in project.faults[0].cause


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,covr (mm)\nB1,30", "close to cover"),
        ("id,M_ult (kNm)\nB1,30", "close to M_u"),
        ("id,d' (mm)\nB1,30", "a prime makes it another quantity"),
        ("id,override phi\nB1,1", "overrides.phi_c"),
        ("id,b (mm),B (m)\nB1,1,1", "columns B and C both give b"),
        ("id,M_u (kN)\nB1,30", "'kN' is no unit of moment"),
        ("id,b (mm)\n,m\nB1,30", "in the row below"),
        ("id,bars (top)\nB1,3x20 mm", "no meaning for bars"),
        ("id,M_u (kNm)\nB1,35,5", "row 2: '5' in column C has no heading"),
        ("id,M_u (kNm),notes\nB1,35,\nB2,35,5,", "row 3: the row has 4 cells"),
        ("id,M_u (kNm),notes\nB1,35,5,", "row 2: the row has 4 cells"),
        ('id,notes\nB1,"open\nB2,x', "row 2: a cell opens with a quotation mark"),
        ("mark,b (mm)\nB1,30", "no header was found"),
        ("id,b (mm)\n", "no members"),
        ("id,b (mm)\n,30", "row 2: id: it is missing"),
        (b"\xd0\xcf\x11\xe0", "XLS workbook"),
    ],
)
def test_faults(scheduled, text, message):
    (fault,) = scheduled(text).faults
    assert message.lower() in str(fault).lower()


def test_what_is_left_out_is_named(scheduled):
    project = scheduled("id,Level,b (m),h (m),Grid\nRoof\nB1,2,1,1,A\nTotal,,1,1,")
    assert inputs(project) == [{"id": "Roof"}, {"id": "B1", "b": "1 m", "h": "1 m"}]
    totals, alone, columns = map(str, project.warnings)
    assert "row 4" in totals and "'Roof' is alone" in alone and "'Level', 'Grid'" in columns


def test_a_column_can_be_an_input_of_an_own_template(load, tmp_path):
    (tmp_path / "a.csv").write_text("id;L anchor (m);grade\nB1;0,5;1,2 or 3", encoding="utf-8")
    project = load("templates: .\nschedule: a.csv", own_inputs=lambda _: ["l_anchor", "grade"])
    assert inputs(project) == [{"id": "B1", "l_anchor": "0.5 m", "grade": "1,2 or 3"}]


def test_every_input_can_head_a_column():
    headings = Headings(FIELDS)
    assert [headings.resolve(headings.split(name), one_case=False).name for name in FIELDS] == list(FIELDS)


def test_inputs_that_differ_only_by_case_or_underscores():
    headings = Headings(["d", "D", "f_fu", "ff_u", "E_f", "e_f"])

    def resolve(text, one_case=False):
        return headings.resolve(headings.split(text), one_case).name

    assert [resolve(text) for text in ("d", "D", "F FU", "Ef")] == ["d", "D", "f_fu", "E_f"]
    assert resolve("E_F (GPA)", one_case=True) == "E_f"
    for text in ("D", "FFU"):
        with pytest.raises(Unreadable, match="could be"):
            resolve(text, one_case=True)


HEADS = ["b (mm)", "M_u", "bars [mm]", "checks", "use", "overrides.a", "overrides", "notes", "x", "", "id"]
CELLS = [*',,;\t\n\n" -.1³é', "1,250", "0,5", "mm", "B1", "3x20", "@", "total", "id", "9" * 120]


def test_any_schedule_gives_members_or_a_message(scheduled):
    @given(
        st.lists(st.sampled_from(HEADS), max_size=4),
        st.sampled_from(",;\t"),
        st.binary(max_size=20) | st.lists(st.sampled_from(CELLS), max_size=25).map(lambda c: "".join(c).encode()),
    )
    def run(heads, delimiter, body):
        project = scheduled(delimiter.join(["id", *heads]).encode() + b"\n" + body)
        assert project.members or project.faults
        assert all(fault.cause and fault.remedy and fault.place for fault in project.faults)

    run()


def test_any_number_of_rows_of_white_space_may_stand_above_the_header(scheduled):
    assert inputs(scheduled("\t\n" * 60 + "id;b (mm)\nB1;250,5")) == [{"id": "B1", "b": "250.5 mm"}]
