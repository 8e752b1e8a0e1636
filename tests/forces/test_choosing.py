"""Which combinations and frames are taken, and which are refused."""

import pytest

from tests.forces import beam
from tests.forces.beam import as_csv, as_xlsx


def with_case(name, kind, *steps):
    rows = beam.etabs()
    own = [row for row in rows[3:] if row[3] == "ULS1"]
    return rows + [[*row[:3], name, kind, step, *row[6:]] for step in steps for row in own]


def test_a_combination_gives_rows_for_each_of_its_states(read):
    frame = read(beam.etabs(), ("uls*",), ("SLS1",), ("S*1",)).frame("B1")
    assert frame.state.tolist() == [0] * 10 + [1] * 5 + [2] * 5
    assert [frame.cases[case] for case in frame.case[::5]] == ["ULS1", "ULS2", "SLS1", "SLS1"]
    assert frame.M[4::5].tolist() == [-180e6, -126e6, -108e6, -108e6]


def test_only_the_star_is_special(read, said):
    rows = with_case("1.2D+[L]?", "Combination", "")
    assert read(rows, ("1.2D+[L]?",)).cases == ("1.2D+[L]?",)
    for pattern in ("ULS?", "ULS[12]", "ULS.", "ULS", "ULS1*1"):
        assert f"job.yaml, line 3: forces.strength: '{pattern}' matches no combination" in said(rows, (pattern,))


def test_each_pattern_must_match(said):
    message = said(beam.etabs(), ("ULS*", "ENV"), ("SLE*",))
    assert message.count("The table has 'SLS1', 'ULS1', 'ULS2'.") == 2


def test_combinations_left_over_and_load_cases_taken_are_told(read):
    warnings = read(with_case("Dead", "LinStatic", ""), ("ULS1", "Dead")).warnings
    assert [warning.cause.rpartition(": ")[2] for warning in warnings] == ["'Dead'", "'SLS1', 'ULS2'"]


def test_numbered_cases_go_by_number_or_title(read):
    assert read(beam.staad(), ("101", "ULS2", "103 SLS1")).cases == ("101 ULS1", "102 ULS2", "103 SLS1")
    assert read(beam.robot(), ("101", "102 (C)")).cases == ("101 (C)", "102 (C)")


def test_an_envelope_is_two_cases_whose_values_need_not_act_together(read):
    old = beam.etabs_old()
    old += [[*row[:3], f"ENV {step}", *row[4:]] for step in ("Max", "Min") for row in old[3:8]]
    midas = beam.midas()
    midas += [[1, f"ENV({step})", *row[2:]] for step in ("max", "min", "all") for row in midas[1:3]]
    plain = "frame,case,step,M (kNm)\n1,ENV,Max,5\n1,ENV,Min,-5"
    for rows, name in ((with_case("ENV", "Combination", "Max", "Min"), "B1"), (old, "B1"), (midas, "1"), (plain, "1")):
        frame = read(rows, ("ENV",)).frame(name)
        assert (frame.cases, frame.together.any()) == (("ENV (max)", "ENV (min)"), False)


def test_midas_s_concurrent_forces_act_together(read):
    heading, *rows = beam.midas()
    rows = [[1, f"MV({step})", row[2], "Axial", *row[3:]] for step in ("max", "min") for row in rows[:2]]
    assert read([[*heading[:3], "Component", *heading[3:]], *rows]).frame("1").together.all()


def test_each_step_of_a_case_is_kept_apart(read):
    title, heading, units, *rows = with_case("W", "Combination", "Step By Step", "Step By Step")
    numbers = ["Step Number", "", *[""] * 30, *[1] * 10, *[2] * 10]
    rows = [[*row[:6], number, *row[6:]] for row, number in zip([heading, units, *rows], numbers, strict=True)]
    assert read([title, *rows], ("W",)).cases == ("W (step 1)", "W (step 2)")


@pytest.mark.parametrize(
    ("kind", "step", "words"),
    [
        ("LinModEigen", "Mode", "mode shapes"),
        ("LinModRitz", "Mode", "mode shapes"),
        ("LinRespSpec", "Max", "have no sign"),
        ("Combination", "Max", "half an envelope"),
    ],
)
def test_rows_that_are_not_design_forces_are_refused_only_if_chosen(read, said, kind, step, words):
    rows = with_case("X", kind, step)
    assert "'*' takes 'X'" in said(rows)
    assert words in said(rows)
    assert len(read(rows, ("*LS*",)).cases) == 3


@pytest.mark.parametrize(("name", "words"), [("EQX Max", "no signs"), ("Modal 3", "mode shapes")])
def test_the_old_layout_tells_them_by_name(said, name, words):
    rows = beam.etabs_old()
    assert words in said([*rows, [*rows[3][:3], name, *rows[3][4:]]])


def test_robot_s_quadratic_combinations_have_no_sign(said):
    assert "have no sign" in said([*beam.robot(), [" 1/ 8/ 7 (C) (CQC)", *[0.5] * 6]])


def test_a_frame_by_label_storey_or_unique_name(read):
    table = read(as_xlsx(beam.etabs_old()))
    assert {table.frame(name).key for name in ("B2", "Story1/B2", "12")} == {"Story1/B2"}


def test_a_name_must_mean_one_frame(read, said):
    rows = beam.etabs()
    rows += [["Story2", row[1], {"11": "31", "12": "B1"}[row[2]], *row[3:]] for row in rows[3:]]
    assert "'B2' names 2 frames of the force table: 'Story1/B2', 'Story2/B2'" in said(rows, frame="B2")
    assert "'Story1/B1', 'Story2/B1', 'Story2/B2'" in said(rows, frame="B1")
    assert "it has 'Story1/B1', 'Story1/B2', 'Story2/B1'" in said(rows, frame="B7")
    assert "the nearest name is 'Story2/B1'" in said(rows, frame="story2 b1")
    assert read(rows).frame("31").key == "Story2/B1"


def test_a_frame_must_have_every_chosen_combination_from_end_to_end(read, said):
    assert "no rows of frame 'Story1/B2' for 'SLS1'" in said(beam.etabs()[:-5], frame="B2")
    assert "for 'SLS1' do not reach both its ends" in said(beam.etabs()[:-1], frame="B2")
    assert len(read(beam.etabs()[:-5]).frame("B1").M) == 15


def test_two_stations_are_ends_only_in_any_program(read):
    table = read([row for row in beam.sap2000() if row[0] != "2" or row[1] in (0, 6)])
    assert (table.ends_only, table.frame("1").ends_only, table.frame("2").ends_only) == (False, False, True)


def test_a_station_may_repeat_and_need_not_start_at_zero(read):
    rows = beam.sap2000()[:8]
    rows[3][1] = 0.15
    rows.insert(6, [*rows[5][:5], 77.0, *rows[5][6:]])
    frame = read(rows).frame("1")
    assert frame.x.tolist() == [150, 1500, 3000, 3000, 4500, 6000]
    assert frame.V[2:4].tolist() == [-30e3, -77e3]


def test_files_must_be_of_one_analysis(said):
    assert "b.csv, row 4: frame 'B1' under 'ULS1' is also in a.csv" in said(
        dict.fromkeys(("a.csv", "b.csv"), beam.etabs())
    )
    assert "give the tables of one program" in said({"a.csv": beam.etabs(), "b.csv": beam.robot()}).lower()


def test_the_digest_follows_the_values_and_not_the_file(read):
    rows = beam.etabs()
    digest = read(rows).digest
    assert {read(data).digest for data in (as_xlsx(rows), {"b.txt": as_csv(rows, ";", ",", "utf-16")})} == {digest}
    assert read(rows, ("ULS*",), ("SLS*",)).digest != digest
    rows[-1][10] += 0.001
    assert read(rows).digest != digest


def test_a_table_without_its_members_last_ends(said):
    assert "do not reach both its ends" in said(beam.midas((0, 0.25, 0.5)), frame="1")


def test_robot_s_lengths_between_nodes_are_stations(read):
    frame = read(beam.robot("Bar/Point (m)/Case", lambda f: {0: 7, 1: 3}.get(f, f"{6 * f:.2f}"))).frame("1")
    assert (frame.ends_only, frame.x[frame.M.argmax()], frame.fraction[frame.M.argmin()]) == (False, 3000, 1)
