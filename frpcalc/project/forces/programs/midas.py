"""The beam force table of midas Gen and Civil."""

import re
from functools import partial

from frpcalc.errors import Unreadable, quote
from frpcalc.project.forces.block import Block, Case
from frpcalc.project.forces.case_names import kind_of
from frpcalc.project.forces.grid import Grid, aligned, force_scales
from frpcalc.project.forces.head import Head
from frpcalc.project.forces.table import Frame
from frpcalc.project.tables.workbook import Rows

CONVENTION = (
    "M is Moment-y, positive in sagging; V is −Shear-z; P is −Axial, so that compression is positive. "
    "Moment-z and Shear-y are taken for the minor axis, as in a member with the default local axes."
)
_FORCES = {"M": "Moment-y", "V": "Shear-z", "P": "Axial", "M_minor": "Moment-z", "V_minor": "Shear-y", "T": "Torsion"}
_PARTS = {"I": 0.0, "1/4": 0.25, "2/4": 0.5, "3/4": 0.75, "J": 1.0}


def recognises(head: Head) -> bool:
    return head.count("Elem") > 0 and head.count(*_FORCES.values()) > 1


def read(head: Head, rows: Rows) -> Block:
    columns = {name: head.need(heading) for name, heading in _FORCES.items()}
    element, part, stage = (head.need("Elem"),), (head.need("Part"),), head.find("Stage")
    load = (head.need("Load"), stage, None if stage is None else head.find("Step"))
    rows = aligned(head, head.under_units(rows, columns.values()), columns.values())
    grid = Grid(head, rows, (element, load, part), force_scales(head, columns, ("V", "P", "V_minor")))
    frames = grid.named(element, lambda label: Frame("", label))
    cases = grid.named(load, partial(_case, concurrent=head.count("Component") > 0))
    return Block(grid, columns, frames, cases, fraction=grid.named(part, _fraction).spread())


def _case(text: str, stage: str, step: str, concurrent: bool) -> Case:
    """Name a construction stage's case `Summation/CS2`. The load's name alone chooses all its stages."""
    match = re.fullmatch(r"(.+?) ?\((max|min|all)\)", text, re.I)
    load, side = (match[1], match[2].casefold()) if match else (text, "")
    if load.endswith("(RS)"):
        return Case(load, kind="spectrum")
    if step.casefold() in ("max", "min"):  # the envelope of all stages
        side, step = step.casefold(), ""
    if side and step:
        stage = f"{stage}/{step}"
    step, together = side or (step and f"step {step}"), concurrent or not side
    if stage:
        return Case(f"{load}/{stage}", step, kind_of(load), together, aliases=(load,), staged=load)
    return Case(load, step, kind_of(load), together)


def _fraction(text: str) -> float:
    part = text.partition("[")[0].strip().upper()
    if part not in _PARTS:
        remedy = "if a spreadsheet has made a date of it, format the column as text and paste the table again"
        raise Unreadable(f"{quote(text)} is not I, 1/4, 2/4, 3/4 or J", remedy)
    return _PARTS[part]
