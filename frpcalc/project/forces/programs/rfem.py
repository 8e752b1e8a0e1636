"""RFEM 6's internal forces of members: a file for each case, with summaries among the stations."""

import re

from frpcalc.project.forces.block import Block, Case, stations
from frpcalc.project.forces.grid import Grid, aligned, force_scales
from frpcalc.project.forces.head import LENGTH, Head
from frpcalc.project.forces.sheet import ForceSheet, fold
from frpcalc.project.forces.table import Frame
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
    body = _stations(head, aligned(head, rows, columns.values()), member, x, tag, list(scales))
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


def _stations(head: Head, rows: Rows, member: int, x: int, tag: int | None, values: list[int]) -> Rows:
    """Leaves out the totals, and those of a member's extremes that repeat a station."""
    current: Cell = ""
    totals, extremes, ended = 0, False, False
    seen: set[tuple[Cell, ...]] = set()
    for number, row in rows:
        name = row[member]
        word = "" if name == current else fold(str(name))
        if ended:  # the extremes of the whole model
            if word == "memberno":
                raise head.sheet.error(number, "a second table starts here", "keep each case in a file of its own")
            continue
        if not word and name != current and fold(str(row[member + 1])).startswith("totalmaxmin"):
            ended = True
            continue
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
