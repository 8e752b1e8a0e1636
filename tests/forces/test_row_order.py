"""Shuffling or sorting the rows of any table gives the same result or a refusal, and never another result."""

import random
from itertools import permutations, product

import numpy as np
import pytest

from frpcalc.errors import InputError, Unreadable
from tests.forces import beam

COLUMNS = ("case", "state", "x", "fraction", "together", "M", "V", "P", "M_minor", "V_minor", "T")
REFUSED = "refused"


def random_forces(draw):
    """Spans in equilibrium under a uniform load, with hogging end moments, an axial force and a torque."""
    drawn = {
        key: [draw.randint(*bounds) for bounds in ((12, 40), (-90, -5), (-150, -95), (5, 900), (1, 90))]
        for key in product((1, 2), beam.LOADS)
    }
    flipped = {span: draw.random() < 0.5 for span in (1, 2)}

    def forces(span, case, fraction):
        w, left, right, axial, torque = drawn[span, case]
        left, right = (right, left) if flipped[span] else (left, right)
        x, shear = fraction * beam.L, w * beam.L / 2 + (right - left) / beam.L
        return left + shear * x - w * x**2 / 2, shear - w * x, float(axial), 0.0, 0.0, torque / 10

    return forces


def etabs_with_envelopes_and_repeated_stations(forces):
    rows = beam.etabs(forces=forces)
    for row in rows[3:]:
        row[3], row[5] = {"ULS1": ("ENV", "Max"), "ULS2": ("ENV", "Min")}.get(row[3], (row[3], ""))
    return rows + [[*row[:8], row[8] + 25, *row[9:]] for row in rows[3:] if row[6] == 3]


def plain_with_no_stations(forces):
    rows = [[span, case, *values[:2]] for span, case, _, values in beam.points(forces=forces)]
    return [["frame", "case", "M (kNm)", "V (kN)"], *rows]


def midas_with_concurrent_forces(forces):
    heading, *rows = beam.midas(forces=forces)
    parts = {"ULS1": ("MV(max)", "Moment-y"), "ULS2": ("MV(max)", "Shear-z"), "SLS1": ("MV(min)", "Moment-y")}
    rows = [[row[0], parts[row[1]][0], row[2], parts[row[1]][1], *row[3:]] for row in rows]
    return [[*heading[:3], "Component", *heading[3:]], *rows]


def midas_with_stages(forces):
    heading, *rows = beam.midas(beam.FRACTIONS, forces)
    rows = [[row[0], "Summation", row[1].replace("ULS", "CS"), "001(last)", *row[2:]] for row in rows]
    return [[*heading[:2], "Stage", "Step", *heading[2:]], *rows]


def robot_without(*points):
    return lambda forces: [row for row in beam.robot(forces=forces) if not any(p in row[0] for p in points)]


def robot_with_spectra(forces):
    return [[row[0].replace("(C)", "(C) (CQC)"), *row[1:]] for row in beam.robot(forces=forces)]


def rfem_spectral(forces):
    rows = beam.rfem("ULS1", forces)
    return rows[:2] + [[*row[:4], row[4] or "M_y", *row[5:]] if row[3] else row for row in rows[2:]]


# Each layout with its number of rows above the body.
LAYOUTS = {
    "etabs": (etabs_with_envelopes_and_repeated_stations, 3),
    "old etabs": (beam.etabs_old, 3),
    "sap2000": (beam.sap2000, 3),
    "plain": (plain_with_no_stations, 1),
    "midas, concurrent": (midas_with_concurrent_forces, 1),
    "midas, stages": (midas_with_stages, 1),
    "robot": (robot_without(), 1),
    "robot, one point": (robot_without("2/5", "4/5"), 1),
    "robot, nodes": (robot_without("/5"), 1),
    "robot, fractions": (lambda forces: beam.robot(point="{:.2f}".format, forces=forces), 1),
    "robot, spectra": (robot_with_spectra, 1),
    "staad": (beam.staad, 1),
    "staad, filled": (beam.staad_filled, 1),
    "staad, report": (beam.staad_report, 1),
    "rfem": (lambda forces: beam.rfem("ULS1", forces), 2),
    "rfem, spectral": (rfem_spectral, 2),
    "rfem, stations": (lambda forces: [row for row in beam.rfem("ULS1", forces) if row[2] != "" and not row[4]], 2),
}


@pytest.fixture
def result(read):
    """All that is read of each frame of a table, with `REFUSED` for a frame that is refused."""

    def result(rows):
        try:
            table = read({"CO1.csv": rows})
        except InputError:
            return None
        found = {"table": (table.keys, table.cases, table.convention, [each.cause for each in table.warnings])}
        for key in table.keys:
            try:
                frame = table.frame(key)
                found[key] = [np.nan_to_num(getattr(frame, name), nan=-1).tolist() for name in COLUMNS]
            except Unreadable:
                found[key] = REFUSED
        return found

    return result


def assert_same_or_refused(result, rows, others):
    expected = result(rows)
    assert REFUSED not in expected.values()
    for other in others:
        for key, found in (result(other) or {}).items():
            assert found in (expected[key], REFUSED), other


def sorted_by(body, columns, descending):
    """Sort as a spreadsheet does: numbers before text, and blank cells last in either direction."""
    for column in reversed(columns):
        filled = [row for row in body if row[column] != ""]
        filled.sort(key=lambda row: (isinstance(row[column], str), row[column]), reverse=descending)
        body = filled + [row for row in body if row[column] == ""]
    return body


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_order_of_the_rows(result, layout, seed):
    draw, (write, above) = random.Random(seed), LAYOUTS[layout]
    rows = write(random_forces(draw))
    headings, body = rows[:above], rows[above:]
    columns = range(len(body[0]))
    sorts = [[column] for column in columns] + [[0, column] for column in columns] + [[0, 1, n] for n in columns]
    bodies = [sorted_by(body, keys, descending) for keys in sorts for descending in (False, True)]
    bodies += [body[::-1], *(draw.sample(body, len(body)) for _ in range(15))]
    with_headings = [draw.sample(rows, len(rows)) for _ in range(10)]
    with_headings += [body[:count] + headings + body[count:] for count in (1, 2, len(body) // 2)]
    assert_same_or_refused(result, rows, [headings + each for each in bodies] + with_headings)


@pytest.mark.parametrize(
    ("layout", "keep"),
    [
        ("robot", lambda row: row[0].startswith(" 1/") and "101" in row[0]),
        ("robot, one point", lambda row: row[0].startswith(" 1/") and "101" in row[0]),
        ("robot, nodes", lambda row: row[0].startswith(" 1/") and "103" not in row[0]),
        ("staad", None),
        ("staad, filled", None),
    ],
)
def test_every_order_of_a_few_rows(result, layout, keep):
    heading, *body = LAYOUTS[layout][0](random_forces(random.Random(7)))
    body = list(filter(keep, body)) if keep else body[:4]
    assert_same_or_refused(result, [heading, *body], ([heading, *each] for each in permutations(body)))


@pytest.mark.parametrize("layout", ["etabs", "old etabs", "sap2000", "plain", "midas, stages", "robot, fractions"])
def test_a_table_whose_rows_name_their_places_is_read_in_any_order(result, layout):
    draw, (write, above) = random.Random(3), LAYOUTS[layout]
    rows = write(random_forces(draw))
    expected = result(rows)
    assert expected
    assert result(rows[:above] + draw.sample(rows[above:], len(rows) - above)) == expected


def test_robot_s_table_sorted_by_moment_is_refused_at_its_row(read, said):
    heading = ["Bar/Point/Case", "FX (kN)", "FZ (kN)", "MY (kNm)"]
    start, middle, end = ([f" 1/ {at}/ 101 (C)", 0, 0, M] for at, M in (("1", -60.5), ("2/3", 70.5), ("2", -170.5)))
    assert read([heading, start, middle, end]).frame("1").M.tolist() == [-60.5e6, 70.5e6, -170.5e6]
    assert "row 4: column A 'Bar/Point/Case': the rows are not in Robot's order" in said([heading, end, start, middle])
    assert "do not confirm that order" in said([heading, end, middle, start], frame="1")


def test_robot_s_table_sorted_by_its_first_column_is_refused_though_its_points_still_rise(read, said):
    def row(point, case, x):  # a span of 6 m under 40 kN/m, with end moments of -60 and -180 kN m
        return [f" 1/ {point}/ {case} (C)", 0, 100 - 40 * x, -60 + 100 * x - 20 * x**2]

    heading = ["Bar/Point/Case", "FX (kN)", "FZ (kN)", "MY (kNm)"]
    rows = [row(at, case, 1.5 * n) for n, at in enumerate(["7", "2/5", "3/5", "4/5", "1"]) for case in (101, 102)]
    frame = read([heading, *rows]).frame("1")
    assert set(frame.M[frame.fraction == 1]) == {-180e6}
    assert "do not confirm that order" in said([heading, *sorted(rows)], frame="1")


def test_a_response_spectrum_has_no_say_in_the_order_of_a_bar_s_ends(read, said):
    heading = ["Bar/Node/Case", "FX (kN)", "FZ (kN)", "MY (kNm)"]
    start = [[" 1/ 1/ 7 (CQC)", 0, 12, 40], [" 1/ 1/ 101 (C)", 0, 100, -60]]
    end = [[" 1/ 2/ 7 (CQC)", 0, 12, 32], [" 1/ 2/ 101 (C)", 0, -140, -180]]
    frame = read([heading, *start, *end], strength=["101"]).frame("1")
    assert frame.M[frame.fraction == 1].tolist() == [-180e6]
    assert "do not confirm that order" in said([heading, *end, *start], strength=["101"], frame="1")


def test_a_bar_with_no_major_bending_is_read_from_either_end(result):
    heading = ["Bar/Node/Case", "FX (kN)", "FZ (kN)", "MY (kNm)"]
    top, foot = [" 1/ 8/ 101 (C)", 900, 0, 0], [" 1/ 3/ 101 (C)", 920, 0, 0]
    assert result([heading, top, foot]) == result([heading, foot, top])
    assert sorted(result([heading, top, foot])["1"][COLUMNS.index("P")]) == [900e3, 920e3]


def test_a_symmetric_bar_of_robot_is_the_same_from_either_end(result):
    heading = ["Bar/Node/Case", "FX (kN)", "FZ (kN)", "MY (kNm)"]
    start, end = [" 1/ 9/ 101 (C)", 0, 120.2, -120.5], [" 1/ 4/ 101 (C)", 0, -119.8, -119.3]
    assert result([heading, end, start]) == result([heading, start, end])
    assert result([heading, end, start])["1"][COLUMNS.index("M")] == [-120.5e6, -119.3e6]


def test_a_filled_staad_table_with_its_ends_exchanged_is_refused(read, said):
    heading, start, end, *_ = beam.staad_filled()
    assert read([heading, start, end]).frame("1").M / 1e6 == pytest.approx([0, -180])
    assert "do not confirm that its first row is its start" in said([heading, end, start], frame="1")
