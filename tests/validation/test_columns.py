"""Laboratory tables are opened as schedules are."""

import pytest

from frpcalc.errors import InputError
from frpcalc.validation.columns import by_heading, read_columns
from tests.forces.beam import as_csv, as_xlsx

COLUMNS = by_heading("b_mm Vexp_kN", "shape")
ROWS = [["Tests"], ["Source,\nand year", "b\nmm", "shape", "Vexp_kN"], ["A; B", 200, "R", 1.255]]


@pytest.mark.parametrize("form", [as_csv, lambda rows: as_csv(rows, "\t"), lambda rows: as_xlsx([["Notes"]], rows)])
def test_a_heading_may_hold_a_line_break_or_a_separator(tmp_path, form):
    (path := tmp_path / "tests").write_bytes(form([*ROWS, ["C", 150, "T", 2.5]]))
    first, second = read_columns(path, COLUMNS)
    assert (first.row, first.words, second.row) == (3, {"shape": "r"}, 4)
    assert first.numbers == pytest.approx({"b_mm": 200, "Vexp_kN": 1255})


def test_a_workbook_s_error_is_named(tmp_path):
    (path := tmp_path / "tests.xlsx").write_bytes(as_xlsx([*ROWS, ["C", 150, "#N/A", 2.5]]))
    with pytest.raises(InputError, match="row 4: shape: the cell holds the error"):
        read_columns(path, COLUMNS)
