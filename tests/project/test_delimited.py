import pytest

from frpcalc.errors import InputError
from frpcalc.project.tables.delimited import read_rows

TEXT = 'a;"two\nlines"\n ; \nb; c\n'
UNCLOSED = ("it is not closed", "close it")


def test_rows_are_numbered_as_in_a_spreadsheet():
    rows = read_rows(TEXT + 'd;"e', ";", "t.csv", UNCLOSED)
    assert [next(rows), next(rows)] == [(1, ["a", "two\nlines"]), (3, ["b", "c"])]
    with pytest.raises(InputError, match="row 4: it is not closed"):
        next(rows)


def test_a_long_text_loses_no_row_and_splits_no_cell():
    rows = list(read_rows(TEXT * 20_000, ";", "t.csv", UNCLOSED))
    assert [cells for _, cells in rows] == [["a", "two\nlines"], ["b", "c"]] * 20_000
