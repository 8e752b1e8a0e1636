import pytest

from frpcalc.errors import InputError
from frpcalc.project.tables.delimited import read_rows

TEXT = 'a;"two\nlines"\n ; \nb; c\n'
UNCLOSED = ("it is not closed", "close it")


@pytest.mark.parametrize(("by_line", "numbers"), [(False, (1, 3, 4)), (True, (2, 4, 5))])
def test_rows_are_numbered_as_in_a_spreadsheet_or_by_their_lines(by_line, numbers):
    first, second, faulty = numbers
    rows = read_rows(TEXT + 'd;"e', ";", "t.csv", UNCLOSED, by_line)
    assert [next(rows), next(rows)] == [(first, ["a", "two\nlines"]), (second, ["b", "c"])]
    with pytest.raises(InputError, match=f"row {faulty}: it is not closed"):
        next(rows)


def test_a_long_text_loses_no_row_and_splits_no_cell():
    rows = list(read_rows(TEXT * 20_000, ";", "t.csv", UNCLOSED))
    assert [cells for _, cells in rows] == [["a", "two\nlines"], ["b", "c"]] * 20_000
