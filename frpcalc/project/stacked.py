"""A header of two rows, in which the upper names groups of columns, as one row."""

import re

from frpcalc.parsing.unit_names import is_unit
from frpcalc.project.headings import Headings
from frpcalc.project.tables.table import Row, Table


def stacked(table: Table, number: int, headings: Headings) -> tuple[list[int], Row, Row]:
    """The header's rows, each column's heading, and the caption of its group. Row `number` has the `id` cell.

    In a CSV file, a merged cell has its text in its first place only.
    """
    row = table.rows[number]
    first = next((column for column, text in row.items() if headings.split(text).name.lower() == "id"), 0)
    lower = table.rows.get(number + 1, {})
    new = [text for column, text in lower.items() if text != row.get(column)]
    named = any(headings.split(text).known for text in new)
    if named and lower.get(first, row[first]) == row[first] and not any(re.match(r"[-+.,]?\d", text) for text in new):
        cells = {
            column: _joined(row.get(column, ""), lower.get(column, ""), headings)
            for column in sorted(row.keys() | lower.keys())
        }
        return [number, number + 1], cells, _captions(row, lower)
    upper = table.rows.get(number - 1, {})
    if max(upper, default=0) <= first:  # a title
        return [number], row, {}
    raised = {c: text for c, text in upper.items() if c > first and c not in row and headings.split(text).known}
    below = [cells for other, cells in table.rows.items() if other > number]
    raised = {column: raised[column] for column in raised.keys() & set().union(*below)}
    return [number], dict(sorted((row | raised).items())), _captions(upper, row)


def _joined(upper: str, lower: str, headings: Headings) -> str:
    if not upper or not lower or upper == lower or headings.split(lower).known:
        return lower or upper
    above, unit = headings.split(upper), lower.strip("()[] ")
    if is_unit(unit) or (unit == "-" and not above.unit):
        return f"{upper} ({unit})"
    # "M_u" over "hogging" is no M_u, and no column to pass over either.
    return f"{above.name} {lower}" if above.known else lower


def _captions(upper: Row, lower: Row) -> Row:
    """A caption reaches to the next one, unless it has no heading of its own below it."""
    captions, caption = {}, ""
    for column in sorted(upper.keys() | lower.keys()):
        if column in upper:
            caption = upper[column] if lower.get(column, upper[column]) != upper[column] else ""
        captions[column] = caption
    return captions
