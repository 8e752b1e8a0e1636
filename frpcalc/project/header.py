"""Finds a schedule's header among its titles, and the input and unit of each column."""

import re
from dataclasses import dataclass, field, replace
from itertools import islice

from frpcalc.errors import Fault, Unreadable, quote
from frpcalc.parsing.quantity import dimension_of, parse_quantity
from frpcalc.parsing.unit_names import is_unit, total_unit, unit_of
from frpcalc.project.headings import OVERRIDE, Heading, Headings, suits
from frpcalc.project.stacked import stacked
from frpcalc.project.tables.table import HEADER_WITHIN, Row, Table, column_letters
from frpcalc.units import LENGTH, MOMENT, NUMBER
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.advice import advise, is_hogging_moment, meant, says_hogging

QUANTITY_OR_WORD = {"M_bonding": MOMENT, "deflection_limit": LENGTH}
NOTHING = frozenset({"-", "–", "—", "−", "--", "n/a", "null", "~"})


@dataclass
class Header:
    """`columns` are those that are read, `ignored` the others, and `rows` the header's own row numbers."""

    rows: list[int]
    columns: dict[int, Heading] = field(default_factory=dict)
    ignored: dict[int, str] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)


def locate(table: Table, headings: Headings) -> tuple[int, int]:
    """The count of inputs in the likeliest header row, and that row. It is (0, 0) if no row has `id`."""
    best = (0, 0)
    for number, row in islice(table.rows.items(), HEADER_WITHIN):
        if any(text[:2].lower() == "id" and headings.split(text).name.lower() == "id" for text in row.values()):
            count = len({each.name for each in map(headings.split, row.values()) if each.known})
            best = max(best, (count, number), key=lambda found: found[0])
    return best


def read_header(table: Table, number: int, headings: Headings) -> Header:
    rows, cells, groups = stacked(table, number, headings)
    header = Header(rows)
    typed = {column: headings.split(text) for column, text in cells.items()}
    names = [heading.name for heading in typed.values() if heading.known]
    one_case = " ".join(names).isupper() or " ".join(names).islower()
    below = next((other for other in table.rows if other > rows[-1]), 0)
    units = _units(table.rows.get(below, {}), cells, typed)
    if units:
        header.rows.append(below)
    given = {meant(name, headings.names) or "" for name in names}
    # With actions, a row is one section, and a group such as "Span 1" is only a caption.
    of_sections = any(FIELDS[name].is_force for name in given & FIELDS.keys())
    seen: dict[tuple[str, str], int] = {}
    for column, heading in typed.items():
        name, group = f"column {quote(cells[column])}", groups.get(column, "")
        try:
            heading = headings.resolve(_with_unit(heading, units.get(column, "")), one_case)
            if not heading.known:
                if advice := _passed_over(heading, headings, given):
                    header.warnings.append(Fault(name, "it was not read", advice, table.place(number)))
                header.ignored[column] = cells[column]
                continue
            _check_sign(heading, typed[column].unit, group)
            if not (heading.location or of_sections or heading.name in ("id", "notes")):
                heading = replace(heading, location=headings.location(group))
            if (first := seen.setdefault((heading.location, heading.name), column)) != column:
                both = f"{column_letters(first)} and {column_letters(column)}"
                raise Unreadable(f"columns {both} both give {heading.name}", "keep one of them")
            _check_unit(heading)
            header.columns[column] = heading
            if _drops_a_word(heading):
                cause = f"it was read as {heading.name}, and {quote(heading.unit)} was passed over"
                header.warnings.append(Fault(name, cause, "check that this is the input meant", table.place(number)))
        except Unreadable as error:
            header.faults.append(Fault(name, error.cause, error.remedy, table.place(number)))
    return header


def is_numeric(name: str) -> bool:
    return name.startswith(OVERRIDE) or (name in FIELDS and FIELDS[name].type in ("quantity", "count"))


def is_list_of_numbers(name: str) -> bool:
    return name in FIELDS and FIELDS[name].many and FIELDS[name].kind is not NUMBER


def _units(row: Row, names: Row, typed: dict[int, Heading]) -> Row:
    """The units that `row` gives, if it is a row of units: one that has some, and no values."""
    cells = {
        column: text.strip("()[] ")
        for column, text in row.items()
        if column in names and text != names[column] and typed[column].name.lower() != "id"
    }
    known = [text for column, text in cells.items() if typed[column].known]
    if any(map(is_unit, known)) and not any(re.match(r"[-+.,]?\d(?!/\D)", text) for text in known):
        return cells
    return {}


def _with_unit(heading: Heading, below: str) -> Heading:
    above, below = ("" if unit in NOTHING else unit for unit in (heading.unit, below))
    alike = unit_of(above) == unit_of(below) and total_unit(above) == total_unit(below)
    alike &= not total_unit(above) or above.rpartition("/")[2] == below.rpartition("/")[2]
    if heading.known and above and below and not alike:
        raise Unreadable(f"the unit is {quote(above)} here and {quote(below)} in the row below", "keep one")
    return replace(heading, unit=above or below)


def _passed_over(heading: Heading, headings: Headings, given: set[str]) -> str:
    """Advice for a code's symbol of an input that no column gives. An action is never passed over."""
    name = meant(heading.name, headings.names)
    if not name or name in given:
        return ""
    if name in FIELDS and FIELDS[name].is_force:
        raise Unreadable(f"there is no input {quote(heading.name)}", advise(heading.name, headings.names))
    return advise(heading.name, headings.names)


def _check_sign(heading: Heading, bracket: str, group: str) -> None:
    """`Mu (-)`, or `M_u` under `Hogging`."""
    if is_hogging_moment(f"{heading.name} ({bracket})") or (
        is_hogging_moment(f"{heading.name}-") and says_hogging(group)
    ):
        raise Unreadable("the heading marks the moment as negative", advise(f"{heading.name}-", ()))


def _drops_a_word(heading: Heading) -> bool:
    """As `fibre (wrap)` does. A list of what may be typed, as in `top_bar (y/n)`, is only a hint."""
    known = FIELDS.get(heading.name)
    return bool(known and known.type in ("choice", "flag") and re.fullmatch(r"[\w ]+", heading.unit))


def _check_unit(heading: Heading) -> None:
    known = FIELDS.get(heading.name)
    if not heading.unit or suits(heading.name, heading.unit):
        return
    unit = unit_of(heading.unit)
    if is_numeric(heading.name) or is_list_of_numbers(heading.name) or heading.name in QUANTITY_OR_WORD:
        kind = QUANTITY_OR_WORD.get(heading.name) or (known.kind if known else NUMBER)
        if not unit or unit.dimension != dimension_of(kind):
            wanted = f"a unit such as {kind.si.replace('**', '')}" if kind.si else "no unit, or %"
            try:
                parse_quantity(f"1 {heading.unit}", kind)
            except Unreadable as error:
                cause = f"{quote(heading.unit)} is no unit of {kind.name}" if unit else error.cause
                raise Unreadable(cause, error.remedy if "ton" in error.remedy else f"give {wanted}") from None
    elif known and known.type == "other" and not (unit and unit.dimension == dimension_of(LENGTH)):
        # "bars (top)" need not be the bars in tension.
        raise Unreadable(f"{quote(heading.unit)} has no meaning for {heading.name}", "remove it")
