"""Finds the rows of a schedule that are no members: totals, subtotals and the notes under them."""

import math
import re

from frpcalc.errors import Fault, Unreadable, quote
from frpcalc.parsing.numerals import leading_digits, readings, tidy
from frpcalc.project.header import NOTHING, Header, is_numeric
from frpcalc.project.tables.table import Row, Table

_SUB = r"(?:sub[- ]?totals?|grand totals?|sous-total|zwischensumme|gesamtsumme|小计)"
_WORD = rf"(?:{_SUB}|totals?|totale|totaal|sum|summe|suma|somme|gesamt|razem|celkem|итого?|всего|合计|总计|σ|∑)"
_SURE = re.compile(rf"{_WORD}[ :.]*|{_SUB}\b.*|.* {_SUB}")
_PERHAPS = re.compile(rf"(?<!\w){_WORD}(?!\w)|\w ergebnis$")


def take_out_totals(table: Table, header: Header, body: dict[int, Row]) -> list[Fault]:
    """Removes them from `body`. Warns of each, and of rows that stay and may be no members."""
    column = next(column for column, heading in header.columns.items() if heading.name == "id")
    numeric = {column for column, heading in header.columns.items() if is_numeric(heading.name)}
    words = {column for column, heading in header.columns.items() if heading.name not in ("id", "notes")} - numeric
    warnings = []

    def warn(number: int, cause: str, remedy: str) -> None:
        warnings.append(Fault("", cause, remedy, table.place(number)))

    last, last_total = max(body, default=0), 0
    # What each column may add up to: over all the members so far, and over those since the last total.
    whole, part = dict.fromkeys(numeric, 0.0), dict.fromkeys(numeric, 0.0)
    for number, row in list(body.items()) if len(body) > 1 else ():
        label = row.get(column) or next((text for text in row.values() if _PERHAPS.search(text.casefold())), "")
        numbers = {at: _number(row[at]) for at in numeric & row.keys()}
        if _PERHAPS.search(label.casefold()):
            texts = {row[at] for at in words & row.keys()} - {label, *NOTHING}
            described = not all(text.isdigit() for text in texts)
            adds_up = any(numbers.values()) and any(
                all(math.isclose(value, sums[at], rel_tol=5e-3) for at, value in numbers.items())
                for sums in (whole, part)
            )
            sure = _SURE.fullmatch(label.casefold())
            if (sure and number == last) or (not described and (sure or adds_up or column not in row)):
                del body[number]
                last_total, part = number, dict.fromkeys(numeric, 0.0)
                cause = f"the row {quote(label)} was taken for totals, and not read"
                warn(number, cause, "if it is a member, give it another id")
                continue
            if column in row:
                warn(number, f"{quote(label)} was read as a member", "remove the row if it holds totals")
        for at, value in numbers.items():
            whole[at] += value
            part[at] += value
    under = [number for number in body if number > last_total] if last_total else []
    if all(
        list(body[number]) == [column] and re.search(r"^\*|\S+ \S+ \S|: ", body[number][column]) for number in under
    ):
        for number in under:
            cause = f"{quote(body.pop(number)[column])} was taken for a note under the totals, and not read"
            warn(number, cause, "if it is a member, move it above them")
    for number, row in body.items():
        if len(header.columns) > 2 and list(row) == [column]:
            cause = f"{quote(row[column])} is alone in its row, and was read as a member with every default"
            warn(number, cause, "remove the row if it is a heading")
    return warnings


def _number(text: str) -> float:
    """The size of the number that a cell opens with, or 0."""
    try:
        return float(next(iter(readings(leading_digits(tidy(text))).values())))
    except (Unreadable, StopIteration, ValueError):
        return 0.0
