"""STAAD.Pro's beam end forces: the actions on a member's two ends, with blanks for what the row above gives."""

import numpy as np

from frpcalc.project.forces.block import Block, Case
from frpcalc.project.forces.grid import Grid, aligned, force_scales
from frpcalc.project.forces.head import Head
from frpcalc.project.forces.table import Frame
from frpcalc.project.tables.workbook import Cell, Rows, text_of

CONVENTION = (
    "At a member's start M is −Mz, positive in sagging, V is Fy, and P is Fx, positive in compression; at its end "
    "each sign is reversed. My and Fz are taken for the minor axis, as in a member with the default local axes."
)
_FORCES = {"M": "Mz", "V": "Fy", "P": "Fx", "M_minor": "My", "V_minor": "Fz", "T": "Mx"}


def recognises(head: Head) -> bool:
    return head.count("Beam", "L/C") == 2 and head.count(*_FORCES.values()) > 0


def read(head: Head, rows: Rows) -> Block:
    columns = {name: head.need(heading) for name, heading in _FORCES.items()}
    beam, case, node = head.need("Beam"), head.need("L/C"), head.need("Node")
    rows = _filled(aligned(head, head.under_units(rows), columns.values()), sorted((beam, case, node))[:2])
    scales = force_scales(head, columns, ("M", "T"))
    grid = Grid(head, rows, ((beam,), (case,), (beam, node)), scales)
    frames, cases = grid.named((beam,), lambda label: Frame("", label)), grid.named((case,), _case)
    nodes: dict[str, dict[str, int]] = {}

    def order(label: str, number: str) -> int:
        own = nodes.setdefault(label, {})
        return own.setdefault(number, len(own))

    end = grid.named((beam, node), order, needed=2).spread()
    # The signs rest on knowing the start, so each case must give it and then the end, and nothing else.
    pairs = frames.codes * len(cases.values) + cases.codes
    by_pair = np.argsort(pairs, kind="stable")
    _, which, counts = np.unique(pairs[by_pair], return_inverse=True, return_counts=True)
    wrong = (counts[which] != 2) | (end[by_pair] != np.arange(len(end)) % 2)
    if wrong.any():
        cause = "the beam does not have a row for its start and then one for its end in this load case"
        raise head.error(grid.rows[by_pair[wrong.argmax()]], node, cause, "copy the table whole and unsorted")
    for column in scales:
        grid.numbers[column] *= 1 - 2 * end
    return Block(grid, columns, frames, cases, fraction=end)


def _filled(rows: Rows, columns: list[int]) -> Rows:
    above: dict[int, Cell] = dict.fromkeys(columns, "")
    for number, row in rows:
        for column in columns:
            if row[column] != "" and text_of(row[column]):
                above[column] = row[column]
            else:
                row[column] = above[column]
        yield number, row


def _case(text: str) -> Case:
    """Its number, its title, or both together, will choose it."""
    number, _, title = text.replace(":", " ", 1).partition(" ")
    return Case(text, aliases=(number, title.strip()) if number.isdigit() and title else ())
