"""The frame forces of ETABS, under its old and its new headings, and of SAP2000."""

import re

from frpcalc.project.forces.block import Block, Case, stations
from frpcalc.project.forces.grid import Grid, aligned, force_scales
from frpcalc.project.forces.head import LENGTH, Head
from frpcalc.project.forces.sheet import fold
from frpcalc.project.forces.table import Frame
from frpcalc.project.tables.workbook import Rows

CONVENTION = (
    "M is M3, positive in sagging; V is −V2; P is the table's P reversed, so that compression is positive. "
    "M2 and V3 are taken for the minor axis, as in a member with the default local axes."
)
_FORCES = {"M": "M3", "V": "V2", "P": "P", "M_minor": "M2", "V_minor": "V3", "T": "T"}
_LABELS = ("Beam", "Column", "Brace", "Frame")
_TITLE = re.compile("elementforces(beams|columns|braces|frames)|(beam|column|brace)forces")


def is_joint_forces(head: Head) -> bool:
    """That table has an M2 and an M3 too, in global axes."""
    return "jointforces" in fold(head.title) or head.count("F1", "F2", "F3") > 1


def _is_frame_forces(head: Head) -> bool:
    titled = not head.title or _TITLE.fullmatch(fold(head.title))
    return bool(titled) and head.count("V2", "V3", "M2", "M3") > 0 and not is_joint_forces(head)


def is_sap2000(head: Head) -> bool:
    return _is_frame_forces(head) and head.count("Frame") > 0


def is_etabs(head: Head) -> bool:
    return _is_frame_forces(head) and (head.count(*_LABELS, "Unique Name") > 0 or bool(head.title))


def read(head: Head, rows: Rows) -> Block:
    columns = {name: head.need(heading) for name, heading in _FORCES.items()}
    station = head.need("Station", "Loc")
    unique = head.find("Unique Name")
    label = unique if unique is not None and not head.count(*_LABELS) else head.need(*_LABELS)
    story = head.need("Story") if unique is None and not head.count("Frame") else head.find("Story")
    frame = (story, label, unique)
    name = head.need("Output Case", "Load Case/Combo", "Load")
    case = (name, head.find("Case Type"), head.find("Step Type"), head.find("Step Number", "StepNum"))
    rows = head.under_units(rows)
    scales = {station: head.scale(station, LENGTH), **force_scales(head, columns, ("V", "P", "V_minor"))}
    grid = Grid(head, aligned(head, rows, columns.values()), (frame, case), scales)
    cases = grid.named(case, _case if head.count("Output Case") else _old_case)
    return Block(grid, columns, grid.named(frame, Frame, needed=3), cases, x=stations(grid, station))


def _case(name: str, kind: str, step: str, number: str) -> Case:
    kind, step = fold(kind), step.casefold()
    if step == "mode" or re.search("modal|ritz|eigen|buckling", kind):
        return Case(name, kind="modal")
    if "respspec" in kind or "spectrum" in kind:
        return Case(name, kind="spectrum")
    envelope = step.startswith(("max", "min"))
    step = f"step {number}" if number and not envelope else step
    return Case(name, step, "combination" if kind in ("", "combination") else "load case", not envelope)


def _old_case(text: str, *_: str) -> Case:
    """The step is the end of the name, and nothing but the name tells a mode from a combination."""
    if re.fullmatch(r"modal(?:[- ]?(?:eigen|ritz))? \d+", text, re.I):
        return Case(text.rpartition(" ")[0], kind="modal")
    match = re.fullmatch("(.+) (max|min)", text, re.I)
    return Case(match[1], match[2].casefold(), together=False) if match else Case(text)
