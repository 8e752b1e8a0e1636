"""frpcalc's own layout, for the forces of any other program."""

from frpcalc.errors import Unreadable, quote
from frpcalc.project.forces.block import Block, Case, stations
from frpcalc.project.forces.case_names import kind_of
from frpcalc.project.forces.grid import Grid, aligned, force_scales
from frpcalc.project.forces.head import Head
from frpcalc.project.forces.sheet import fold
from frpcalc.project.forces.table import FORCES, Frame
from frpcalc.project.forces.units import LENGTH
from frpcalc.project.tables.table import column_letters
from frpcalc.project.tables.workbook import Rows, text_of

CONVENTION = "The forces are taken as given: M positive in sagging, V = dM/dx, and P positive in compression."
_HEADINGS = ("frame", "story", "case", "step", "x", *FORCES, "notes")
_REMARKS = ("notes", "remarks", "comments")


def recognises(head: Head) -> bool:
    return not head.title and head.count("frame", "case") > 0 and head.count(*_HEADINGS) > 1


def read(head: Head, rows: Rows) -> Block:
    frame, case = (head.find("story", "storey"), head.need("frame")), (head.find("step"), head.need("case"))
    # A force may be left out, so a heading that is not known may be a force that would be lost.
    for column, name in enumerate(head.names):
        if head.cells[column] and name not in (*map(fold, _HEADINGS), "storey", *_REMARKS):
            remedy = f"use {', '.join(_HEADINGS)}, with the unit in brackets, or delete the column"
            raise head.error(head.number, column, "a plain table has no such column", remedy)
        if name not in _REMARKS and name and head.names.index(name) < column:
            cause = f"it repeats column {column_letters(head.names.index(name))}"
            raise head.error(head.number, column, cause, "keep one of them")
    columns = {name: head.need(name) for name in FORCES if head.count(name)}
    if not columns:
        raise head.sheet.error(head.number, "the table has no column of forces", f"give any of {', '.join(FORCES)}")
    x = head.find("x")
    rows = head.under_units(rows, [*columns.values(), *([] if x is None else [x])])
    rows = _headed(head, aligned(head, rows, columns.values()))
    scales = force_scales(head, columns) | ({} if x is None else {x: head.scale(x, LENGTH)})
    grid = Grid(head, rows, (frame, case, case[1:]), scales)
    grid.named(case[1:], str)  # the step may be empty, and the case may not
    frames, cases = grid.named(frame, Frame, needed=2), grid.named(case, _case, needed=0)
    return Block(grid, columns, frames, cases, x=None if x is None else stations(grid, x))


def _headed(head: Head, rows: Rows) -> Rows:
    bare = [column for column, cell in enumerate(head.cells) if not cell]
    for number, row in rows:
        for column in bare:
            if text_of(row[column]):
                raise head.error(number, column, "the column has no heading", "head it, or delete it")
        yield number, row


def _case(step: str, name: str) -> Case:
    if step.casefold() not in ("", "max", "min"):
        raise Unreadable(
            f"{quote(step)} is not a step", "write max or min in an envelope's rows, and nothing in others"
        )
    return Case(name, step.casefold(), kind_of(name, "combination"), together=not step)
