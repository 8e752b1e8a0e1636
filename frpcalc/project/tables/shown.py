"""Opens a small table of any format, such as a schedule, with each cell as the text that a spreadsheet shows."""

import warnings
from collections.abc import Callable
from contextlib import suppress
from itertools import islice
from pathlib import Path

from frpcalc.errors import InputError, Place
from frpcalc.project import limits
from frpcalc.project.decoding import Decoded, decode
from frpcalc.project.tables.delimited import SAMPLE, UNCLOSED, TextRows, find_delimiter, read_rows
from frpcalc.project.tables.sheets import unpack
from frpcalc.project.tables.table import HEADER_WITHIN, Table
from frpcalc.project.tables.workbook import Format, format_of, refusing_damage

_QUOTES_REMEDY = 'close the quotes, and double any that are inside them, as in "24"""'


def shown_tables(
    path: Path, headings_in: Callable[[Table], int], encoding_remedy: str, sheet: str = "", encoding: str = ""
) -> tuple[list[Table], Decoded]:
    """Read a CSV file's table, or a workbook's sheet named `sheet`, or else its every visible sheet.

    `headings_in` counts the known headings in a table's header. A CSV file takes the delimiter that gives the most.
    """
    data, file = limits.read_bytes(path), path.name
    if (kind := format_of(data, file)) == "text":
        decoded = decode(data, file, encoding, encoding_remedy)
        return [_delimited(decoded.text, file, headings_in)], decoded
    # openpyxl warns about the features that it would not write back.
    with refusing_damage(file), warnings.catch_warnings(action="ignore"):
        return _sheets(data, kind, Place(file), sheet), Decoded("")


def _sheets(data: bytes, kind: Format, place: Place, sheet: str) -> list[Table]:
    """Read a workbook's sheets. Each format's reader is imported when it is needed, since that is slow."""
    if kind == "xls":
        from frpcalc.project.tables.xls import read_xls

        return read_xls(data, place, sheet)
    if kind == "ods":
        from frpcalc.project.tables.ods import read_ods

        return read_ods(unpack(data, place), place, sheet)
    from frpcalc.project.tables.xlsx import read_xlsx

    return read_xlsx(unpack(data, place), place, sheet)


def _delimited(text: str, file: str, headings_in: Callable[[Table], int]) -> Table:
    """Read a CSV file with the delimiter that gives the fullest header."""

    def merit(rows: TextRows) -> int:
        opening = Table(file)
        with suppress(InputError):
            for number, cells in islice(rows, HEADER_WITHIN):
                opening.add_delimited(number, cells[: limits.MAX_COLUMNS])
        return headings_in(opening)

    table = Table(file, delimiter=find_delimiter(text[:SAMPLE], merit))
    if text.count("\n") > limits.MAX_LINES:
        raise limits.too_many(table.place(limits.MAX_LINES), limits.MAX_MEMBERS, "rows")
    for number, cells in read_rows(text, table.delimiter, file, (UNCLOSED, _QUOTES_REMEDY)):
        if "".join(cells).strip().strip("`"):  # backticks end a table that was pasted from Markdown
            if any(islice(cells, limits.MAX_COLUMNS, None)):
                raise table.too_wide(number)
            table.add_delimited(number, cells)
    return table
