"""RFEM 6's internal forces of members: a file for each case, with summaries among the stations."""

import re

from frpcalc.errors import InputError
from frpcalc.project.forces.block import UNSORTED, Block, Case, stations
from frpcalc.project.forces.grid import Grid, aligned, force_scales
from frpcalc.project.forces.head import Head
from frpcalc.project.forces.sheet import ForceSheet, fold
from frpcalc.project.forces.table import Frame
from frpcalc.project.forces.units import LENGTH
from frpcalc.project.tables.workbook import Cell, Rows, text_of

CONVENTION = (
    "M is My, positive in sagging; V is Vz; P is −N, so that compression is positive. "
    "Mz and Vy are taken for the minor axis, as in a member with the default local axes."
)
_FORCES = {
    "M": ("M_y", "M_y / M_u"),
    "V": ("V_z", "V_z / V_v"),
    "P": ("N",),
    "M_minor": ("M_z", "M_z / M_v"),
    "V_minor": ("V_y", "V_y / V_u"),
    "T": ("M_T",),
}
_SUMMARIES = ({("extremes", "total")}, {("extremes",)}, {("total",)})  # the same after every member
_CASE = re.compile(r"(?<![A-Za-z])(?:CO|LC|RC|DS)\d+")


def recognises(head: Head) -> bool:
    return head.count("Member No.") > 0 and head.count("Forces", "Moments") > 0


def read(groups: Head, rows: Rows) -> Block:
    member = groups.need("Member No.")
    head = _second_line(groups, rows)
    columns = {name: head.need(*headings) for name, headings in _FORCES.items()}
    x = head.need("x")
    before = min(columns.values()) - 1
    tag = before if not head.cells[before] else None  # the force that is greatest or least in the row
    scales = {x: head.scale(x, LENGTH), **force_scales(head, columns, ("P", "V_minor"))}
    body = _in_order(head, aligned(head, rows, columns.values()), member, x, tag)
    body = _stations(head, body, member, x, tag, list(scales))
    grid = Grid(head, body, ((member,), (tag,)), scales)
    name = _case_name(head.sheet)
    tags = grid.named((tag,), bool, needed=0)
    case = Case(name, "", "load case" if re.match(r"LC\d", name) else "combination", not any(tags.values))
    frames = grid.named((member,), lambda label: Frame("", label))
    return Block(grid, columns, frames, tags.map(lambda _: case), x=stations(grid, x))


def _case_name(sheet: ForceSheet) -> str:
    """The case is nowhere but in the name of the sheet or the file."""
    stem = re.sub(r"(_[a-z]+_analysis_.*)?\.\w+$", "", sheet.file)
    return " ".join(_CASE.findall(sheet.name) or _CASE.findall(stem)) or stem


def _second_line(groups: Head, rows: Rows) -> Head:
    """The headings proper, each with the unit of the group that it stands under."""
    number, cells = next(rows, (groups.number, []))
    cells = cells + [""] * (len(groups.cells) - len(cells))
    above = groups.cells + [""] * (len(cells) - len(groups.cells))
    head = Head(groups.sheet, number, [text_of(cell) or top for cell, top in zip(cells, above, strict=True)])
    unit = ""
    for column, top in enumerate(above):
        unit = groups.units[column] if top else unit
        head.units[column] = head.units[column] or unit
    return head


def _in_order(head: Head, rows: Rows, member: int, x: int, tag: int | None) -> Rows:
    """Leave out the summary of the whole model, and refuse a table with summaries that is not in RFEM's order.

    Only their place tells a member's extremes from its stations. A table with no summaries may have any order.
    """
    summaries: dict[Cell, list[str]] = {}  # the words that have followed each member's stations
    tagged: dict[str, set[bool]] = {"station": set(), "summary": set()}  # whether such rows name a force
    current: Cell = ""
    misplaced = number = 0
    for number, row in rows:
        name = row[member]
        word = "" if name == current else fold(str(name))
        if not word and fold(str(row[member + 1])).startswith("totalmaxmin"):
            _skip_model_summary(head, rows, x, tag)
            break
        if word in ("extremes", "total"):
            summaries.setdefault(current, []).append(word)
        elif name != current:
            misplaced = misplaced or (number if name in summaries else 0)
            current = name
            summaries.setdefault(name, [])
            tagged["station"].clear()
        if tag is not None and row[x] != "":
            tagged["summary" if summaries.get(current) else "station"].add(bool(row[tag]))
            if len(tagged["station"]) > 1 or False in tagged["summary"]:
                misplaced = misplaced or number
        yield number, row
    orders = set(map(tuple, summaries.values()))
    if any(orders) and (misplaced or orders not in _SUMMARIES):
        raise _sorted(head, misplaced or number)


def _skip_model_summary(head: Head, rows: Rows, x: int, tag: int | None) -> None:
    """Pass over the rows that end the table, which must be extremes and totals, and not stations."""
    for number, row in rows:
        if "memberno" in map(fold, map(str, row)):
            raise head.sheet.error(number, "a second table starts here", "keep each case in a file of its own")
        if (tag is not None and text_of(row[x]) and not row[tag]) or "Extremes" in row:
            raise _sorted(head, number)


def _sorted(head: Head, number: int) -> InputError:
    cause = "the rows are not in RFEM's order, which alone tells the summaries from the stations"
    return head.sheet.error(number, cause, UNSORTED)


def _stations(head: Head, rows: Rows, member: int, x: int, tag: int | None, values: list[int]) -> Rows:
    """Leaves out the totals, and those of a member's extremes that repeat a station."""
    current: Cell = ""
    totals, extremes = 0, False
    seen: set[tuple[Cell, ...]] = set()
    for number, row in rows:
        name = row[member]
        word = "" if name == current else fold(str(name))
        totals = 2 if word == "total" else totals
        if totals and not text_of(row[x]):
            totals -= 1
            continue
        key = tuple(map(row.__getitem__, values))
        if word == "extremes":
            extremes, row[member] = True, current
        elif name != current:
            current, extremes, seen = name, False, set()
        if extremes and key in seen:
            continue
        if extremes and tag is not None:
            row[tag] = ""
        seen.add(key)
        totals = 0
        yield number, row
