"""Finds the rows of a schedule that are no members: totals, subtotals and the notes under them."""

import math
import re
from collections.abc import Iterator

from frpcalc.errors import Fault, Unreadable, quote
from frpcalc.parsing.numerals import leading_digits, readings, tidy
from frpcalc.project.header import NOTHING, Header, is_numeric
from frpcalc.project.tables.table import Row, Table

_SUB = r"(?:sub[- ]?totals?|grand totals?|sous-total|zwischensumme|gesamtsumme|小计)"
_WORD = rf"(?:{_SUB}|totals?|totale|totaal|sum|summe|suma|somme|gesamt|razem|celkem|итого?|всего|合计|总计|σ|∑)"
_SURE = re.compile(rf"{_WORD}[ :.]*|{_SUB}\b.*|.* {_SUB}")
_PERHAPS = re.compile(rf"(?<!\w){_WORD}(?!\w)|\w ergebnis$")
_NOTE = re.compile(r"^\*|\S+ \S+ \S|: ")


def take_out_totals(table: Table, header: Header, body: dict[int, Row]) -> Iterator[Fault]:
    """Yield a warning as each is removed from `body`, and one for each row that stays and may be no member."""
    column = next(column for column, heading in header.columns.items() if heading.name == "id")
    last_total = 0
    for number, label, is_total in _labelled_rows(header, dict(body), column) if len(body) > 1 else ():
        if is_total:
            del body[number]
            last_total = number
            cause = f"the row {quote(label)} was taken for totals, and not read"
            yield Fault("", cause, "if it is a member, give it another id", table.place(number))
        elif column in body[number]:
            cause = f"{quote(label)} was read as a member"
            yield Fault("", cause, "remove the row if it holds totals", table.place(number))
    under = [number for number in body if number > last_total > 0]
    if all(list(body[number]) == [column] and _NOTE.search(body[number][column]) for number in under):
        for number in under:
            cause = f"{quote(body.pop(number)[column])} was taken for a note under the totals, and not read"
            yield Fault("", cause, "if it is a member, move it above them", table.place(number))
    for number, row in body.items():
        if len(header.columns) > 2 and list(row) == [column]:
            cause = f"{quote(row[column])} is alone in its row, and was read as a member with every default"
            yield Fault("", cause, "remove the row if it is a heading", table.place(number))


def _labelled_rows(header: Header, body: dict[int, Row], column: int) -> Iterator[tuple[int, str, bool]]:
    """Find each row whose label has a word such as "total", and decide whether it holds totals. `column` has ids."""
    numeric = {at for at, heading in header.columns.items() if is_numeric(heading.name)}
    words = {at for at, heading in header.columns.items() if heading.name not in ("id", "notes")} - numeric
    last = max(body)
    # What each column may add up to: over all the members so far, and over those since the last total.
    whole, part = dict.fromkeys(numeric, 0.0), dict.fromkeys(numeric, 0.0)
    for number, row in body.items():
        label = row.get(column) or next((text for text in row.values() if _PERHAPS.search(text.casefold())), "")
        numbers = {at: _number(row[at]) for at in numeric & row.keys()}
        if _PERHAPS.search(label.casefold()):
            texts = {row[at] for at in words & row.keys()} - {label, *NOTHING}
            described = not all(map(str.isdigit, texts))
            sure = bool(_SURE.fullmatch(label.casefold()))
            likely = sure or column not in row or _adds_up(numbers, whole) or _adds_up(numbers, part)
            is_total = (sure and number == last) or (likely and not described)
            yield number, label, is_total
            if is_total:
                part = dict.fromkeys(numeric, 0.0)
                continue
        for at, value in numbers.items():
            whole[at] += value
            part[at] += value


def _adds_up(numbers: dict[int, float], sums: dict[int, float]) -> bool:
    return any(numbers.values()) and all(math.isclose(value, sums[at], rel_tol=5e-3) for at, value in numbers.items())


def _number(text: str) -> float:
    """The size of the number that a cell opens with, or 0."""
    try:
        return float(next(iter(readings(leading_digits(tidy(text))).values())))
    except (Unreadable, StopIteration, ValueError):
        return 0.0
