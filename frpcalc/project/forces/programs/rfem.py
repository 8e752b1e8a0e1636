"""RFEM 6's internal forces of members: a file for each case, with summaries among the stations."""

import re
from dataclasses import dataclass, field
from operator import itemgetter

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
_SUMMARIES = (("extremes", "total"), ("extremes",))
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


@dataclass
class _Member:
    """A run of one member's rows, from the row `first`.

    `summaries` are the words that opened its summaries, and `tags` says whether its stations name a force.
    `displaced` is set if a station stands among its summaries.
    """

    name: Cell
    first: int
    summaries: tuple[str, ...] = ()
    tags: set[bool] = field(default_factory=set)
    displaced: bool = False


def _stations(head: Head, rows: Rows, member: int, x: int, tag: int | None, values: list[int]) -> Rows:
    """Leave out the totals, and those of a member's extremes that repeat a station."""
    runs: list[_Member] = []
    seen: set[tuple[Cell, ...]] = set()
    current, key_of = _Member("", head.number), itemgetter(*values)
    for number, row in rows:
        if row[member] != current.name:
            if (word := fold(str(row[member]))) in ("extremes", "total"):
                current.summaries += (word,)
                row[member] = current.name
            elif not any(row[member : max(values) + 1]):  # only a user's own column is filled
                continue
            elif _opens_model_summary(row):
                _skip_model_summary(head, rows, x, tag)
                break
            else:
                runs.append(current := _Member(row[member], number))
                seen.clear()
        key, tagged = key_of(row), tag is not None and bool(row[tag])
        if not current.summaries:
            current.tags.add(tagged)
        elif "total" in current.summaries:
            current.displaced |= bool(text_of(row[x]))
            continue
        else:
            if tag is not None:
                current.displaced |= not tagged
                row[tag] = ""
            if key in seen:
                continue
        seen.add(key)
        yield number, row
    _refuse_disorder(head, runs)


def _refuse_disorder(head: Head, runs: list[_Member]) -> None:
    """Refuse a table with extremes unless each member has its stations, and then the same summaries as the others."""
    if not any("extremes" in run.summaries or run.displaced for run in runs):
        return
    names = set()
    for run in runs:
        alike = run.summaries == runs[0].summaries and run.summaries in _SUMMARIES
        if run.name in names or run.displaced or len(run.tags) > 1 or not alike:
            raise _sorted(head, run.first)
        names.add(run.name)


def _opens_model_summary(row: list[Cell]) -> bool:
    return any(isinstance(cell, str) and cell.casefold().startswith("total max") for cell in row[:4])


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
