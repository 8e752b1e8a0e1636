"""Each program's layout and signs, against a beam solved in closed form."""

import numpy as np
import pytest

from frpcalc.errors import Place
from frpcalc.project.forces import ForceSource, read_forces
from tests.forces import beam
from tests.forces.beam import as_csv, as_xlsx
from tests.forces.exports import PROGRAMS, export

ENDS = (0, 1)
LAYOUTS = {
    "etabs": (beam.etabs, "ETABS", "B", beam.FRACTIONS, True),
    "old": (beam.etabs_old, "ETABS", "Story1/B", beam.FRACTIONS, True),
    "sap": (beam.sap2000, "SAP2000", "", beam.FRACTIONS, True),
    "robot": (beam.robot, "Robot", "", beam.FRACTIONS, False),
    "staad": (beam.staad, "STAAD.Pro", "", ENDS, False),
    "midas": (beam.midas, "midas", "", ENDS, False),
    "quarters": (lambda: beam.midas(beam.FRACTIONS), "midas", "", beam.FRACTIONS, False),
    "plain": (beam.plain, "plain table", "", beam.FRACTIONS, True),
}
FORMS = {
    "xlsx": as_xlsx,
    "csv": as_csv,
    "utf-16": lambda rows: as_csv(rows, encoding="utf-16"),
    "commas": lambda rows: as_csv(rows, ";", ",", "utf-8-sig"),
    "tabs": lambda rows: as_csv(rows, "\t"),
    "from B2": lambda rows: as_xlsx([[], *(["", *row] for row in rows)]),
}


def loads_of(case):
    """The beam's load case that a program's name stands for: ULS1 is also 101 and CO1."""
    return case if case in beam.LOADS else list(beam.LOADS)[int(case[2]) - 1]


def assert_beam(table, prefix="", fractions=beam.FRACTIONS, lengths=True):
    assert (table.frame_count, table.ends_only) == (2, fractions == ENDS)
    for span in (1, 2):
        frame = table.frame(f"{prefix}{span}")
        expected = np.array([beam.forces(span, loads_of(case), at) for case in frame.cases for at in fractions])
        found = np.array([frame.M, frame.V, frame.P, frame.M_minor, frame.V_minor, frame.T]).T
        assert found == pytest.approx(expected * [1e6, 1e3, 1e3, 1e6, 1e3, 1e6], rel=1e-8, abs=1e-3)
        assert sorted(map(loads_of, frame.cases)) == sorted(beam.LOADS)
        assert frame.fraction.tolist() == list(fractions) * 3
        assert frame.case.tolist() == np.repeat(range(3), len(fractions)).tolist()
        assert frame.x == pytest.approx(frame.fraction * (6000 if lengths else np.nan), nan_ok=True)
        assert frame.together.all()
        assert frame.ends_only == table.ends_only


def test_the_beam_has_the_textbook_moments():
    assert beam.forces(1, "ULS1", 1)[:2] == (-40 * 36 / 8, -5 * 40 * 6 / 8)
    assert beam.forces(1, "ULS1", 3 / 8)[:2] == (9 * 40 * 36 / 128, 0)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_beam(read, layout, form):
    rows, program, *rest = LAYOUTS[layout]
    table = read(FORMS[form](rows()))
    assert (table.program, table.warnings) == (program, [])
    assert_beam(table, *rest)


def rfem_files(change=lambda rows: rows):
    return {
        f"CO{n}_static_analysis_members_internal_forces.csv": as_csv(change(beam.rfem(case)), ";", encoding="utf-8-sig")
        for n, case in enumerate(beam.LOADS, 1)
    }


def test_rfem_takes_its_cases_from_the_names_and_leaves_out_the_summaries(read):
    table = read({**rfem_files(), "CO1_static_analysis_members_internal_forces_by_section.csv": "Section;N"})
    assert (table.program, table.cases) == ("RFEM 6", ("CO1", "CO2", "CO3"))
    assert "by section, and was not read" in str(*table.warnings)
    assert_beam(table)


def test_rfem_without_flags_or_principal_axes(read):
    def change(rows):
        rows[1] = [cell.partition(" / ")[0] for cell in rows[1]]
        return [row[:3] + row[4:] for row in rows]

    assert_beam(read(rfem_files(change)))


def test_an_extreme_of_rfem_that_is_no_station_is_kept(read):
    rows = beam.rfem("ULS1")
    rows[15][2], rows[15][9] = 2.25, 101.25
    frame = read({"CO1.csv": rows}).frame("1")
    assert (len(frame.M), frame.M.max(), frame.x[frame.M.argmax()]) == (6, 101.25e6, 2250)
    assert frame.together.all()


def test_rfem_s_tagged_stations_are_an_envelope_and_not_summaries(read):
    rows = beam.rfem("ULS1")
    rows[2:7] = [[*row[:4], "M_y", *row[5:9], sign * row[9], *row[10:]] for row in rows[2:7] for sign in (1, -1)]
    frame = read({"RC1_spectral_analysis_members_internal_forces.csv": rows}).frame("1")
    assert (frame.cases, len(frame.M), frame.M.max(), frame.together.any()) == (("RC1",), 10, 180e6, False)


def test_a_user_s_total_under_rfem_s_stations_is_no_station(read, said):
    rows = [row for row in beam.rfem("ULS1") if row[2] != "" and not row[4]]
    assert len(read({"CO1.csv": [*rows, ["Total", *[""] * 4, *[999.0] * 6, ""]]}).frame("2").M) == 5
    assert "not in RFEM's order" in said({"CO1.csv": [*rows, ["Total", "", 30.0, "", "", *[999.0] * 6, ""]]})


def test_two_rfem_tables_in_one_file(said):
    assert "a second table starts here" in said({"CO1.csv": beam.rfem("ULS1") + beam.rfem("ULS2")})


@pytest.mark.parametrize(
    ("heading", "point", "lengths"),
    [
        ("Barra/Nó/Caso", None, False),
        ("Pręt/Punkt/Przypadek", lambda f: f"{f:.2f}".replace(".", ","), False),
        ("Member/Point (m)/Case", lambda f: f"{f * 6:.2f}".replace(".", ","), True),
        ("Member/Point (mm)/Case", lambda f: f"{f * 6000:.0f}", True),
    ],
)
def test_robot_in_other_languages_and_with_other_points(read, heading, point, lengths):
    assert_beam(read(as_csv(beam.robot(heading, point), ";", ",", "utf-16")), lengths=lengths)


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ("MAX", "is not a bar, a point and a case"),
        (" 1/ 14/ 4/ 101 (C)", "'14/ 4' is not a node"),
        (" 1/ 2.50/ 101 (C)", "'2.50' is not a node"),
        (" 1/ 99/ 101 (C)", "third node"),
    ],
)
def test_robot_s_other_rows_are_refused(said, cell, words):
    message = said([*beam.robot(), [cell, *[0.5] * 6]])
    assert "row 32: column A" in message
    assert words in message


def test_staad_with_its_columns_in_another_order(read):
    assert_beam(read([row[::-1] for row in beam.staad()]), fractions=ENDS, lengths=False)


def test_staad_as_a_report_orders_it(read):
    assert_beam(read(beam.staad_report()), fractions=ENDS, lengths=False)


@pytest.mark.parametrize("lost", [2, 3, 12])
def test_staad_s_signs_need_both_ends(said, lost):
    rows = beam.staad()
    del rows[lost]
    assert "a row for its start and then one for its end" in said(rows)


@pytest.mark.parametrize("together", [as_xlsx, lambda *tables: as_csv([row for rows in tables for row in rows])])
def test_beams_and_columns_are_read_and_other_tables_are_named(read, together):
    control = [["TABLE:  Program Control"], ["Version", "LicenseNum"], ["22", "secret"]]
    joints = [["TABLE:  Element Joint Forces - Frames"], ["Frame", "Joint", "F1", "F2", "M2", "M3"], [1, 2, 3, 4, 5, 6]]
    table = read(together(control, beam.etabs(), joints, beam.etabs("Column")))
    assert table.keys == ("Story1/B1", "Story1/B2", "Story1/C1", "Story1/C2")
    assert str(*table.warnings).count("were not read: 'Element Joint Forces - Frames'. ") == 1


@pytest.mark.parametrize(
    ("force", "moment", "newtons", "millimetres"),
    [
        ("tonf", "tonf-m", 9806.65, 1000),
        ("Tonf", "Tonf-cm", 9806.65, 10),
        ("Kgf", "Kgf-m", 9.80665, 1000),
        ("Kip", "Kip-in", 4448.2216152605, 25.4),
        ("kips", "ft*kips", 4448.2216152605, 304.8),
        ("Lb", "Lb-ft", 4.4482216152605, 304.8),
        ("kN", "kNcm", 1000, 10),
        ("N", "N-mm", 1, 1),
        ("MN", "MNm", 1e6, 1000),
        ("daN", "daNm", 10, 1000),
        ("Mton", "MTon-m", 9806.65, 1000),
        ("T", "Tm", 9806.65, 1000),
        ("kG", "kGm", 9.80665, 1000),
        ("кН", "кН·м", 1000, 1000),
    ],
)
def test_units(read, force, moment, newtons, millimetres):
    frame = read(f"frame,case,x [ft],V ({force}),M ({moment})\nB1,U,10,2,3").frame("B1")
    assert [*frame.x, *frame.V, *frame.M] == pytest.approx([3048, 2 * newtons, 3 * newtons * millimetres], rel=1e-12)


# The greatest M, least M, greatest V and P of each span. Over the support M = -40 × 6² / 8, and V = 120 + 180 / 6.
# Of the stations, the middle of span 1 has most in ULS2, 180 - 126 / 2, and that of span 2 in ULS1, 180 - 180 / 2.
FIGURES = [(117, -180, 150, 12.5), (90, -180, 150, 25)]


@pytest.mark.parametrize("program", PROGRAMS)
def test_the_exports_give_their_figures_and_obey_statics(tmp_path, program):
    files = tuple(sorted(tmp_path.glob(export(tmp_path, program).name)))
    table = read_forces(ForceSource(files, ("*",), (), (), Place("job.yaml")))
    assert table.ends_only == (program in ("staad", "midas"))
    for key, (greatest, *others) in zip(table.keys, FIGURES, strict=True):
        frame = table.frame(key)
        found = frame.M.max() / 1e6, frame.M.min() / 1e6, abs(frame.V).max() / 1e3, frame.P.max() / 1e3
        assert found == pytest.approx((0 if table.ends_only else greatest, *others), abs=1e-6)
        # Under a uniform load, the moment's change is exactly the mean shear times the distance.
        within = np.diff(frame.case) == 0
        rise = (frame.V[1:] + frame.V[:-1]) / 2 * np.diff(frame.fraction) * beam.L * 1000
        assert np.diff(frame.M)[within] == pytest.approx(rise[within], abs=1)
