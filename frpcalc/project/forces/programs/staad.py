"""STAAD.Pro's beam end forces: the actions on a member's two ends, with blanks for what the row above gives."""

import numpy as np

from frpcalc.errors import Unreadable
from frpcalc.project.forces.block import Block, Case
from frpcalc.project.forces.case_names import kind_of
from frpcalc.project.forces.ends import Ends, first_return, sign_of_difference
from frpcalc.project.forces.grid import Grid, aligned, force_scales
from frpcalc.project.forces.head import Head
from frpcalc.project.forces.table import Frame
from frpcalc.project.tables.workbook import Cell, Rows, text_of
from frpcalc.typed import Flags

CONVENTION = (
    "At a member's start M is −Mz, positive in sagging, V is Fy, and P is Fx, positive in compression; at its end "
    "each sign is reversed. My and Fz are taken for the minor axis, as in a member with the default local axes."
)
_FORCES = {"M": "Mz", "V": "Fy", "P": "Fx", "M_minor": "My", "V_minor": "Fz", "T": "Mx"}
_WHOLE = "copy the table whole and unsorted, with its blank cells"
_PLANES = (("M", "V"), ("M_minor", "V_minor"))


def recognises(head: Head) -> bool:
    return head.count("Beam", "L/C") == 2 and head.count(*_FORCES.values()) > 0


def read(head: Head, rows: Rows) -> Block:
    columns = {name: head.need(heading) for name, heading in _FORCES.items()}
    beam, case, node = head.need("Beam"), head.need("L/C"), head.need("Node")
    inheriting: set[int] = set()
    rows = aligned(head, head.under_units(rows, columns.values()), columns.values())
    rows = _filled(rows, [beam, case, node], inheriting)
    scales = force_scales(head, columns, ("M", "T"))
    grid = Grid(head, rows, ((beam,), (case,), (beam, node)), scales)
    frames, cases = grid.named((beam,), lambda label: Frame("", label)), grid.named((case,), _case)
    nodes: dict[str, dict[str, int]] = {}

    def order(label: str, number: str) -> int:
        own = nodes.setdefault(label, {})
        return own.setdefault(number, len(own))

    end = grid.named((beam, node), order, needed=2).spread()
    block = Block(grid, columns, frames, cases, fraction=end)
    # The signs rest on knowing the start, so each case must give it and then the end, and nothing else.
    if (wrong := _out_of_order(block, end == 1)) is not None:
        cause = "the beam does not have a row for its start and then one for its end in this load case"
        raise head.error(grid.rows[wrong], node, cause, _WHOLE)
    for column in scales:
        grid.numbers[column] *= 1 - 2 * end
    ends = Ends.of(block, end == 0, end == 1)
    cause = "its end rows balance the start rows of other load cases, so the rows are out of order"
    block.refused = dict.fromkeys(ends.frames(_exchanged(ends)), Unreadable(cause, _WHOLE))
    if not inheriting:
        cause = "no blank cell marks its end rows, and its forces do not confirm that its first row is its start"
        block.refused |= dict.fromkeys(ends.frames(_unconfirmed(ends)), Unreadable(cause, _WHOLE))
    return block


def _out_of_order(block: Block, at_end: Flags) -> int | None:
    """Find a row that breaks both of STAAD's orders: case by case, or a beam's starts and then its ends."""
    series = block.series()
    by_series = np.argsort(series, kind="stable")
    _, which, counts = np.unique(series[by_series], return_inverse=True, return_counts=True)
    wrong = (counts[which] != 2) | (at_end[by_series] != np.arange(len(series)) % 2)
    if wrong.any():
        return int(by_series[wrong.argmax()])
    starts, ends = by_series[::2], by_series[1::2]
    if (ends - starts == 1).all():
        return None
    frames = block.frames.codes
    wrong = ends - starts != np.bincount(frames)[frames[starts]] // 2
    return int(ends[wrong.argmax()]) if wrong.any() else first_return(frames)


def _exchanged(ends: Ends) -> Flags:
    """Find the frames in which a force is equal at both ends only if the end rows are given to other cases."""
    frames = ends.block.frames.codes[ends.start]
    found = np.zeros(len(ends.block.frames.values), bool)
    for name in ("P", "T", "V", "V_minor"):
        start, end = ends.forces(name)
        # Two load patterns may be each other's mirror images, which exchanges the end shears of a loaded span.
        suspect = (ends.total(sign_of_difference(start, end) != 0) > 0) & (ends.total(start * end < 0) == 0)
        if suspect.any():
            unequal_in_any_order = start[np.lexsort((start, frames))] != end[np.lexsort((end, frames))]
            found |= suspect & (ends.total(unequal_in_any_order) == 0)
    return found


def _unconfirmed(ends: Ends) -> Flags:
    """Find the frames whose forces neither support the order of their ends nor read the same in either order."""
    support = np.zeros(len(ends.block.frames.values))
    for moment, shear in _PLANES:
        (M_start, M_end), (V_start, V_end) = ends.forces(moment), ends.forces(shear)
        restraint = sign_of_difference(-M_start, M_end) * sign_of_difference(V_start, V_end)  # ends resist the load
        support = np.where(support != 0, support, ends.support(moment, shear, restraint))
    differs = sum(ends.total(sign_of_difference(start, -end) != 0) for start, end in map(ends.forces, _FORCES))
    return (support <= 0) & (np.asarray(differs) > 0)


def _filled(rows: Rows, columns: list[int], inheriting: set[int]) -> Rows:
    """Fill each blank cell of `columns` from above, and add its column to `inheriting`."""
    above: dict[int, Cell] = dict.fromkeys(columns, "")
    for number, row in rows:
        for column in columns:
            if row[column] != "" and text_of(row[column]):
                above[column] = row[column]
            else:
                row[column] = above[column]
                inheriting.add(column)
        yield number, row


def _case(text: str) -> Case:
    """Its number, its title, or both together, will choose it."""
    number, _, title = text.replace(":", " ", 1).partition(" ")
    return Case(text, kind=kind_of(text), aliases=(number, title.strip()) if number.isdigit() and title else ())
