"""Robot's table of bar forces, whose first cell joins the bar, the point and the case. Any language is read."""

import re
from math import nan

import numpy as np

from frpcalc.errors import Unreadable, quote
from frpcalc.project.forces.block import Block, Case
from frpcalc.project.forces.grid import Grid, aligned, force_scales
from frpcalc.project.forces.head import LENGTH, Head
from frpcalc.project.forces.table import Frame
from frpcalc.project.tables.workbook import Rows

CONVENTION = (
    "M is MY, positive in sagging; V is FZ; P is FX, positive in compression. "
    "MZ and FY are taken for the minor axis, as in a member with the default local axes."
)
_FORCES = {"M": "MY", "V": "FZ", "P": "FX", "M_minor": "MZ", "V_minor": "FY", "T": "MX"}
_POINTS = "show the table by nodes or by division points, for numbered combinations"


def _joined(head: Head) -> int | None:
    return next((column for column, cell in enumerate(head.cells) if cell.count("/") == 2), None)


def recognises(head: Head) -> bool:
    return _joined(head) is not None and head.count(*_FORCES.values()) > 0


def read(head: Head, rows: Rows) -> Block:
    columns = {name: head.need(heading) for name, heading in _FORCES.items()}
    first = _joined(head) or 0
    rows = aligned(head, head.under_units(rows), columns.values())
    scales = force_scales(head, columns, ("V_minor",))
    unit = re.search(r"/[^/]*[(\[](.+)[)\]] ?/", head.cells[first])
    head.units[first] = unit[1] if unit else ""
    width = len(head.cells)
    bar, point, case = (first,), (first, width), (width + 1,)
    grid = Grid(head, _split(head, rows, first), (bar, point, case), scales)
    frames, cases = grid.named(bar, lambda label: Frame("", label)), grid.named(case, _case)
    if not any(each.kind == "combination" for each in cases.values):
        cases = cases.map(lambda each: each._replace(kind="combination") if each.kind == "load case" else each)
    points = grid.named(point, lambda *texts: texts)
    # Under a heading with a unit, points are lengths. Whole ones are told from nodes by a 0, which no node is.
    whole = bool(unit) and any(text == "0" for _, text in points.values)
    scale = head.scale(first, LENGTH) if unit else None
    nodes: dict[str, list[str]] = {}
    places = grid.named(point, lambda label, text: _place(text, nodes.setdefault(label, []), scale, whole))
    x, fraction = places.spread().T
    if unit:
        x = np.where(fraction == 0, 0, x)
    return Block(grid, columns, frames, cases, x, fraction)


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


def _place(text: str, nodes: list[str], scale: float | None, whole: bool) -> tuple[float, float]:
    """The length and the fraction. A bar's first node in the table is its start."""
    if match := re.fullmatch(r"(\d{1,6})/(\d{1,6})", text, re.ASCII):
        k, n = map(int, match.groups())
        if 1 <= k <= n and n > 1:
            return nan, (k - 1) / (n - 1)
    elif re.fullmatch(r"\d{1,9}", text, re.ASCII) and not whole:
        if text not in nodes:
            nodes.append(text)
        if len(nodes) > 2:
            raise Unreadable(f"{quote(text)} would be the bar's third node", _POINTS)
        return nan, float(nodes.index(text))
    elif re.fullmatch(r"\d{1,9}([.,]\d+)?", text, re.ASCII):
        value = float(text.replace(",", "."))
        if scale:
            return value * scale, nan
        if value <= 1:
            return nan, value
    raise Unreadable(f"{quote(text)} is not a node, a point such as 2/5, or a fraction of the length", _POINTS)


def _case(text: str) -> Case:
    name = text.partition("(")[0].strip() or text
    if re.search(r"\((CQC|SRSS|10%|2SM)\)", text):
        return Case(text, kind="spectrum", aliases=(name,))
    if len(name) > 1 and name[-1] in "+-":
        return Case(name[:-1], "max" if name[-1] == "+" else "min", together=False)
    return Case(text, kind="combination" if name != text else "load case", aliases=(name,))
