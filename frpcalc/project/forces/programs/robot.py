"""Robot's table of bar forces, whose first cell joins the bar, the point and the case. Any language is read."""

import re
from math import inf, nan

import numpy as np

from frpcalc.errors import Unreadable, quote
from frpcalc.project.forces.block import UNSORTED, Block, Case
from frpcalc.project.forces.ends import Ends, first_return, sign_of_difference
from frpcalc.project.forces.grid import Grid, aligned, force_scales
from frpcalc.project.forces.head import Head
from frpcalc.project.forces.table import Frame
from frpcalc.project.forces.units import LENGTH
from frpcalc.project.tables.workbook import Rows
from frpcalc.typed import Flags, Floats

CONVENTION = (
    "M is MY, positive in sagging; V is FZ; P is FX, positive in compression. "
    "MZ and FY are taken for the minor axis, as in a member with the default local axes."
)
_FORCES = {"M": "MY", "V": "FZ", "P": "FX", "M_minor": "MZ", "V_minor": "FY", "T": "MX"}
_PLANE = ({"P", "V", "M"}, {"V", "T", "M"})  # the only forces of a plane frame, and those of a grillage
_UNCONFIRMED = Unreadable(
    "only the order of the rows tells its start from its end, and its forces do not confirm that order",
    "export the table again, unsorted, with all its bars and four or more points along each",
)
_POINTS = "show the table by nodes or by division points, for numbered combinations"


def _joined(head: Head) -> int | None:
    return next((column for column, cell in enumerate(head.cells) if cell.count("/") == 2), None)


def recognises(head: Head) -> bool:
    return _joined(head) is not None and head.count(*_FORCES.values()) > 0


def read(head: Head, rows: Rows) -> Block:
    given = {name for name, heading in _FORCES.items() if head.count(heading)}
    columns = {name: head.need(heading) for name, heading in _FORCES.items() if name in given or given not in _PLANE}
    first = _joined(head) or 0
    rows = aligned(head, head.under_units(rows, columns.values()), columns.values())
    scales = force_scales(head, columns, ("V_minor",))
    unit = re.search(r"/[^/]*[(\[](.+)[)\]] ?/", head.cells[first])
    head.units[first] = unit[1] if unit else ""
    width = len(head.cells)
    bar, point, case = (first,), (first, width), (width + 1,)
    grid = Grid(head, _split(head, rows, first), (bar, point, case), scales)
    frames, cases = grid.named(bar, lambda label: Frame("", label)), grid.named(case, _case)
    if not any(each.kind == "combination" for each in cases.values):
        cases = cases.map(lambda each: each._replace(kind="unmarked") if each.kind == "load case" else each)
    points = grid.named(point, lambda *texts: texts)
    # Under a heading with a unit, points are lengths. Whole ones are told from nodes by a 0, which no node is.
    whole = bool(unit) and any(text == "0" for _, text in points.values)
    scale = head.scale(first, LENGTH) if unit else None
    nodes: dict[str, list[str]] = {}
    places = grid.named(point, lambda label, text: _place(text, nodes.setdefault(label, []), scale, whole))
    x, fraction, node = places.spread().T
    block = Block(grid, columns, frames, cases, x, fraction)
    if (node >= 0).any():
        _refuse_disorder(block, np.where(node >= 0, np.where(fraction == 0, -1, inf), np.fmax(x, fraction)), first)
        ends = Ends.of(block, (node >= 0) & (fraction == 0), (node >= 0) & (fraction == 1))
        contradicted, unlike = _contradicted(ends, node), _unlike(ends)
        block.refused = dict.fromkeys(ends.frames(contradicted & unlike), _UNCONFIRMED)
        # Where the two ends have the same forces, it does no harm to take the order that statics prefers.
        turned = (node >= 0) & (contradicted & ~unlike)[frames.codes]
        fraction[turned] = 1 - fraction[turned]
    if unit:
        x[fraction == 0] = 0
    return block


def _refuse_disorder(block: Block, position: Floats, column: int) -> None:
    """Refuse a table unless each case runs from one node through the points to the other.

    With no points between the nodes, the rows of each bar must at least stand together, or those of each of its cases.
    """
    series = block.series()
    order = np.argsort(series, kind="stable")
    backward = (np.diff(series[order]) == 0) & (position[order][1:] < position[order][:-1])
    wrong = int(order[1:][backward].min()) if backward.any() else None
    if wrong is None and np.isin(position, (-1, inf)).all() and first_return(series) is not None:
        wrong = first_return(block.frames.codes)
    if wrong is not None:
        cause = "the rows are not in Robot's order, which alone tells a bar's start node from its end node"
        raise block.grid.head.error(block.grid.rows[wrong], column, cause, UNSORTED)


def _contradicted(ends: Ends, node: Floats) -> Flags:
    """Find the bars whose order could have come of sorting, and is contradicted by their forces."""
    # Points that rise between the nodes, in bar after bar or case after case, are not the work of chance. Sorting by
    # the first column keeps them rising, though, so the forces at the nodes must also continue those at the points.
    trend = np.where((of_shear := ends.trend("V")) != 0, of_shear, ends.trend("M"))
    _, series, count = np.unique(ends.block.series(), return_inverse=True, return_counts=True)
    ordered = count[series[ends.start]] > 3
    proven = (ends.total(ordered) > 0) & (ordered.sum() > 1) & (trend >= 0)
    support = ends.support("M", "V", sign_of_difference(*ends.forces("V")))  # gravity makes the shear fall
    support = np.where(support != 0, support, trend)
    # Where the forces say nothing, only the order from the lower node to the higher is taken on trust.
    support = np.where(support != 0, support, ends.total(node[ends.end] - node[ends.start]))
    return (support < 0) & ~proven


def _unlike(ends: Ends) -> Flags:
    """Find the bars in bending whose two ends differ in moment, in axial force or in the size of the shear."""
    bent = ends.total(np.any([*ends.forces("M"), *ends.forces("V")], axis=0)) > 0
    pairs = ends.forces("M"), ends.forces("P"), np.abs(ends.forces("V"))
    return bent & (ends.total(np.any([sign_of_difference(start, end) for start, end in pairs], axis=0)) > 0)


def _split(head: Head, rows: Rows, first: int) -> Rows:
    """The bar stays in the first cell, and the point and the case go after the last heading."""
    width = len(head.cells)
    for number, row in rows:
        bar, _, rest = str(row[first]).partition("/")
        point, _, case = rest.rpartition("/")
        if not point or not case.strip():
            cause = f"{quote(row[first])} is not a bar, a point and a case"
            raise head.error(number, first, cause, "save the table's tab of values, without its extremes")
        row[first], row[width:] = bar, (point, case)
        yield number, row


def _place(text: str, nodes: list[str], scale: float | None, whole: bool) -> tuple[float, float, int]:
    """Return the length, the fraction, and the node's number or -1. A bar's first node in the table is its start."""
    if match := re.fullmatch(r"(\d{1,6})/(\d{1,6})", text, re.ASCII):
        k, n = map(int, match.groups())
        if 1 <= k <= n and n > 1:
            return nan, (k - 1) / (n - 1), -1
    elif re.fullmatch(r"\d{1,9}", text, re.ASCII) and not whole:
        if text not in nodes:
            nodes.append(text)
        if len(nodes) > 2:
            raise Unreadable(f"{quote(text)} would be the bar's third node", _POINTS)
        return nan, float(nodes.index(text)), int(text)
    elif re.fullmatch(r"\d{1,9}([.,]\d+)?", text, re.ASCII):
        value = float(text.replace(",", "."))
        if scale:
            return value * scale, nan, -1
        if value <= 1:
            return nan, value, -1
    raise Unreadable(f"{quote(text)} is not a node, a point such as 2/5, or a fraction of the length", _POINTS)


def _case(text: str) -> Case:
    name = text.partition("(")[0].strip() or text
    rest, quadratic = re.subn(r"\((CQC|SRSS|10%|2SM)\)", "", text)
    if quadratic and "(" in rest:  # it has the mark of a combination too
        return Case(text, together=False, aliases=(name, rest), quadratic=True)
    if quadratic:
        return Case(text, kind="spectrum", aliases=(name,))
    if len(name) > 1 and name[-1] in "+-":
        return Case(name[:-1], "max" if name[-1] == "+" else "min", together=False)
    return Case(text, kind="combination" if name != text else "load case", aliases=(name,))
