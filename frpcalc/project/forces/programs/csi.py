"""The frame forces of ETABS, under its old and its new headings, and of SAP2000."""

import re

from frpcalc.errors import quote
from frpcalc.project.forces.block import Block, Case, stations
from frpcalc.project.forces.case_names import kind_of
from frpcalc.project.forces.grid import Grid, aligned, force_scales
from frpcalc.project.forces.head import Head
from frpcalc.project.forces.sheet import fold
from frpcalc.project.forces.table import Frame
from frpcalc.project.forces.units import LENGTH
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
    return "jointforces" in fold(head.title) or (head.count("F1", "F2", "F3") > 1 and not head.count("V2", "V3"))


def is_frame_title(title: str) -> bool:
    return bool(_TITLE.fullmatch(fold(title)))


def _is_frame_forces(head: Head) -> bool:
    titled = not head.title or is_frame_title(head.title)
    return titled and head.count("V2", "V3", "M2", "M3") > 1 and not is_joint_forces(head)


def is_sap2000(head: Head) -> bool:
    return _is_frame_forces(head) and _labels(head) == ["Frame"] and not head.count("Unique Name")


def is_etabs(head: Head) -> bool:
    return _is_frame_forces(head) and (head.count(*_LABELS, "Unique Name") > 0 or bool(head.title))


def _labels(head: Head) -> list[str]:
    """Return the headings that may be that of the frames' labels, since a user's own column may have one too."""
    found = [name for name in _LABELS if head.count(name)]
    if titled := [name for name in found if fold(name) in fold(head.title)]:
        return titled
    if "Frame" in found and len(found) > 1:
        return found[:-1] if head.count("Unique Name", "Story") and "OutputCase" not in head.cells else ["Frame"]
    return found


def _frame_columns(head: Head) -> tuple[int | None, int, int | None]:
    """Find the columns of the storey, the label and the unique name. SAP2000 has only labels."""
    labels, unique = _labels(head), head.find("Unique Name")
    if len(labels) > 1:
        cause = f"both this column and {quote(labels[0])} could name the frames"
        raise head.error(head.number, head.need(labels[1]), cause, "rename the one that is your own")
    label = unique if unique is not None and not labels else head.need(*labels or _LABELS)
    if unique is not None:
        return head.find("Story"), label, unique
    return None if labels == ["Frame"] else head.need("Story"), label, None


def read(head: Head, rows: Rows) -> Block:
    columns = {name: head.need(heading) for name, heading in _FORCES.items()}
    station = head.need("Station", "Loc")
    frame = _frame_columns(head)
    name = head.need("Output Case", "Load Case/Combo", "Load")
    case = (name, head.find("Case Type"), head.find("Step Type"), head.find("Step Number", "StepNum"))
    rows = head.under_units(rows, [station, *columns.values()])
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
    if not kind:
        return Case(name, step, kind_of(name, "combination"), not envelope)
    return Case(name, step, "combination" if kind == "combination" else "load case", not envelope)


def _old_case(text: str, *_: str) -> Case:
    """The step is the end of the name, and nothing but the name tells a mode from a combination."""
    if re.fullmatch(r"modal(?:[- ]?(?:eigen|ritz))? \d+", text, re.I):
        return Case(text.rpartition(" ")[0], kind="modal")
    match = re.fullmatch("(.+) (max|min)", text, re.I)
    name, step = (match[1], match[2].casefold()) if match else (text, "")
    return Case(name, step, kind_of(name, "combination"), not step)
