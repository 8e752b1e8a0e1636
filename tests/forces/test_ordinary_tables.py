"""Tables as users have them: with their own columns, with no units, of plane frames, stages and spectra."""

import pytest

from frpcalc.project.forces.units import DeclaredUnits
from tests.forces import beam
from tests.forces.test_programs import LAYOUTS, assert_beam

KN_M = DeclaredUnits("kN", "m")
OWN = ["Load", "Beam", "Column", "Frame", "Story", "Loc", "Step", "Check", "M3 (abs)", "|M3|", "t", "MY (design)"]


@pytest.mark.parametrize("value", ["roof", 2.5])
@pytest.mark.parametrize("layout", ["etabs", "old", "sap", "robot", "staad", "midas"])
def test_a_user_s_own_column_is_passed_over(read, layout, value):
    write, program, *rest = LAYOUTS[layout]
    rows = write()
    top = len(rows[0]) == 1
    heading, body = rows[top], rows[top + 1 :]
    for own in (name for name in OWN if name not in heading):
        for left in (False, True):
            table = [[own, *heading] if left else [*heading, own]]
            table += [[value, *row] if left else [*row, value] for row in body]
            found = read(rows[:top] + table)
            assert (own, found.program, found.warnings) == (own, program, [])
            assert_beam(found, *rest)


def test_a_user_s_own_column_in_rfem_s_table(read):
    first, second, *body = beam.rfem("ULS1")
    frame = read({"CO1.csv": [[*first, ""], [*second, "M_y (abs)"], *([*row, "ok"] for row in body)]}).frame("1")
    assert frame.M.min() == -180e6


def test_two_columns_that_could_each_be_the_program_s_are_refused(said):
    _, heading, *body = beam.etabs()
    for own, words in (("M3", "it repeats column M"), ("Column", "could name the frames")):
        assert words in said([[*heading, own], *([*row, ""] for row in body)])


def without_units(rows):
    if len(rows[0]) == 1:
        return rows[:2] + rows[3:]
    return [[cell.split()[0] for cell in rows[0]], *rows[1:]]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_project_file_gives_the_units_of_a_table_that_states_none(read, said, layout):
    write, _, *rest = LAYOUTS[layout]
    units = DeclaredUnits("kip", "ft") if layout == "staad" else KN_M
    table = read(without_units(write()), units=units)
    assert_beam(table, *rest)
    assert table.convention.endswith(f"the project file gives them as 1 {units.force} and 1 {units.length}.")
    assert "give forces its units: {force: kN, length: m}" in said(without_units(write()))


def test_a_unit_that_packages_do_not_print_is_stated_by_its_size(read):
    table = read("frame,case,M\n1,U,2", units=DeclaredUnits("tonf", "cm"))
    assert table.frame("1").M == pytest.approx([2 * 9806.65 * 10])
    assert table.convention.endswith("as 9.80665 kN and 1 cm.")


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("Unit System : tonf m\nframe,case,M\n1,U,2", "tonf"),
        ("Units: kN mm\nframe,case,M\n1,U,2", "mm"),
        (",,kip-ft\nframe,case,M\n1,U,2", "kip-ft"),
        ("Elem,Load,Part,Axial,Shear-y,Shear-z,Torsion,Moment-y,Moment-z,Unit\n1,U,I[1],0,0,6,0,3,0,tonf m", "tonf"),
        ('frame,case,M\n1,U,2\nTABLE: Program Control\nProgramName,CurrUnits\nSAP2000,"N, mm, C"', "N"),
    ],
)
def test_other_units_that_the_file_states_away_from_the_headings_are_refused(said, text, unit):
    assert f"the file gives '{unit}', and forces.units gives kN and m" in said(text, units=KN_M)


@pytest.mark.parametrize("title", ["Units in kN and m", "Beams in block N", "Crane of 50 kip", "kN-m"])
def test_a_title_that_states_no_other_units_is_passed_over(read, title):
    assert read(f"{title}\nframe,case,M\n1,U,2", units=KN_M).frame("1").M.tolist() == [2e6]


def test_the_units_that_a_table_states_are_never_overridden(read, said):
    assert "project file" not in read(beam.midas(), units=KN_M).convention
    assert "the table gives 'kN*m', and forces.units gives kN and mm" in said(
        beam.midas(), units=DeclaredUnits("kN", "mm")
    )
    assert "the table gives 'kip-ft'" in said(beam.staad(), units=KN_M)
    assert "'furlong' is not a unit" in said("frame,case,M (furlong)\n1,U,1", units=KN_M)


@pytest.mark.parametrize(
    ("columns", "absent"), [((0, 1, 3, 5), ("M_minor", "V_minor", "T")), ((0, 3, 4, 5), ("P", "M_minor", "V_minor"))]
)
def test_robot_s_plane_frames_and_grillages(read, columns, absent):
    table = read([[row[column] for column in columns] for row in beam.robot()], ("101",))
    frame = table.frame("1")
    assert (table.absent, frame.M.min(), frame.V.min()) == (absent, -180e6, -150e3)
    assert "The table has no minor-axis moment." in table.convention


def seismic_column():
    """Gravity gives P = 500 kN and M = 20 kN*m. The spectrum gives 300 kN and 100 kN*m, and is added and subtracted."""
    cases = (("7 (CQC)", 300, 100), ("118 (C) (CQC)", 800, 120), ("119 (C) (CQC)", 200, -80))
    rows = [[f" 1/ {node}/ {case}", P, 0, M] for node in (1, 2) for case, P, M in cases]
    return [["Bar/Node/Case", "FX (kN)", "FZ (kN)", "MY (kNm)"], *rows]


def test_each_moment_of_robot_s_seismic_combinations_meets_each_axial_force(read):
    table = read(seismic_column(), ("118", "119 (C)"))
    frame = table.frame("1")
    assert (table.cases, frame.together.any()) == (("118 (C) (CQC)", "119 (C) (CQC)"), False)
    assert set(zip(frame.P / 1e3, frame.M / 1e6, strict=True)) == {(800, 120), (200, 120), (800, -80), (200, -80)}
    assert "need not act together" in table.convention


def test_a_spectrum_alone_or_with_one_sign_is_refused(said):
    assert "'7 (CQC)', a response spectrum" in said(seismic_column())
    assert "with one sign only" in said(seismic_column(), ("118",))


def stages(*rows):
    heading = beam.midas()[0]
    body = [
        [element, "Summation", stage, step, part, 0, 0, -moment / 5, 0, -moment * (part == "I[1]"), 0]
        for element, stage, step, moment in rows
        for part in ("I[1]", "J[2]")
    ]
    return [[*heading[:2], "Stage", "Step", *heading[2:]], *body]


def test_each_stage_of_midas_is_a_case_that_can_be_chosen(read):
    rows = stages((1, "CS1", "001(last)", 100), (1, "CS2", "001(last)", 300), (2, "CS2", "001(last)", 50))
    table = read(rows, ("Summation",))
    frame = table.frame("1")
    assert (frame.cases[frame.case[frame.M.argmin()]], frame.M.min()) == ("Summation/CS2 (step 001(last))", -300e6)
    assert table.frame("2").M.min() == -50e6  # it is built in the second stage
    assert read(rows, ("Summation/CS1",)).frame("1").M.min() == -100e6


def test_midas_s_envelope_of_the_stages(read):
    frame = read(stages((1, "Min/Max", "max", 100), (1, "Min/Max", "min", 300))).frame("1")
    assert (frame.cases, frame.together.any()) == (("Summation/Min/Max (max)", "Summation/Min/Max (min)"), False)


def renamed(rows, name):
    return [[name if cell in ("ULS1", "101 ULS1") else cell for cell in row] for row in rows]


@pytest.mark.parametrize("layout", [beam.midas, beam.staad, beam.etabs_old, beam.plain])
@pytest.mark.parametrize("name", ["DL", "1 DEAD", "2 LOAD CASE 2", "G1", "Self Weight", "ULS wind(ST)"])
def test_a_load_case_chosen_for_strength_draws_a_warning(read, layout, name):
    (warning,) = read(renamed(layout(), name)).warnings
    assert warning.cause == f"these are load cases, not combinations, and were taken as factored: '{name}'"
    assert read(renamed(layout(), name), ("*ULS2",), ("*SLS1",)).warnings == []


@pytest.mark.parametrize("layout", [beam.midas, beam.staad])
@pytest.mark.parametrize("name", ["cLCB3", "100 1.4DLO", "D+L", "5 COMBINATION LOAD CASE 5", "SLU_2", "Roof(CB)"])
def test_a_combination_draws_none(read, layout, name):
    assert read(renamed(layout(), name)).warnings == []


def test_a_case_that_could_be_either_is_said_to_be_so(read):
    robot = [[row[0].removesuffix(" (C)"), *row[1:]] for row in beam.robot()]
    for rows in (renamed(beam.midas(), "Crane"), renamed(beam.staad(), "7"), robot):
        assert "does not show whether these are load cases or combinations" in str(*read(rows).warnings)
    assert "not chosen, and were not checked: 'Crane'" in str(*read(renamed(beam.midas(), "Crane"), ("*LS*",)).warnings)
