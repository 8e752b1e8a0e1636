"""A column's rows of design forces, and the end moments of the case that each belongs to."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from frpcalc.codes.columns.section import Cage
from frpcalc.errors import Unreadable
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE
from frpcalc.vocabulary.strips import over_strip

UNIFORM = -1.0
_STRAIGHT = 0.05  # of the greatest moment or shear: a larger departure is a load between the ends
_WHOLE_LENGTH = (0.8, 1.5)  # the rows' extent over the unsupported length, for their ends to be the column's


@dataclass(frozen=True)
class Load:
    """`M`, `M_2` and `r_M` are for the two axes. `M_2` is the size of the case's greatest moment, `P_case` its
    greatest axial force, and `r_M` is M1/M2, negative in single curvature. A circle's first moment may be the
    `resultant` of two.
    """

    case: str | None
    x: float | None
    P: float
    M: tuple[float, float]
    P_case: float
    M_2: tuple[float, float]
    r_M: tuple[float, float] = (UNIFORM, UNIFORM)
    resultant: bool = False


class _Row(NamedTuple):
    """A row of forces on the whole section. `M` and `V` are for the two axes, and a shear that is not given is None."""

    case: str | None
    x: float | None
    P: float
    M: tuple[float, float]
    V: tuple[float | None, float | None] = (None, None)


def design_loads(sheet: Sheet, cage: Cage) -> list[Load]:
    """The rows of the state strength, or the one load that P_u and its moments make."""
    given, rows = sheet.given, _rows(sheet)
    if cage.layers and any(abs(row.M[1]) > 1 for row in rows):
        why = "A moment about the second axis is given, and not checked: the bars' places across the width are unknown."
        sheet.leave_open("minor-moment", why, "Give the bars as column_bars, or check that moment by other means.")
    cases: dict[str | None, list[_Row]] = {}
    for row in rows:
        cases.setdefault(row.case, []).append(row)
    loads = []
    for case in cases.values():
        alone = []
        for row in case:
            M = row.M[0], 0.0 if cage.layers else row.M[1]
            alone.append(Load(row.case, row.x, row.P, M, row.P, (abs(M[0]), abs(M[1]))))
        if not given.actions or _spans_the_column(case, given.l_unsupported):
            P_case, r_M = max(load.P for load in alone), (_end_ratio(case, 0), _end_ratio(case, 1))
            M_2 = max(load.M_2[0] for load in alone), max(load.M_2[1] for load in alone)
            alone = [replace(load, P_case=P_case, M_2=M_2, r_M=r_M) for load in alone]
        loads += alone
    return loads


def _rows(sheet: Sheet) -> list[_Row]:
    given = sheet.given
    if not given.actions:
        sheet.need("P_u", why="there are no rows of actions")
        ends = [given.M_u or 0.0, *([] if given.M_u_other is None else [given.M_u_other])]
        return [_Row(None, x, given.P_u, (M, given.M_u_minor or 0.0)) for x, M in enumerate(ends)]
    for name in ("P_u", "M_u", "M_u_minor", "M_u_other"):
        if getattr(given, name) is not None:
            sheet.refuse(name, "actions are given too", "give it as a row of actions")
    values = {**vars(given), "member_type": given.member_type or "slab"}
    try:
        every = [{name: over_strip(value, values) for name, value in row.items()} for row in given.actions]
    except Unreadable as error:
        sheet.refuse("actions", error.cause, error.remedy)
    if not (rows := [row for row in every if row["state"] == "strength"]):
        sheet.refuse("actions", "no row has the state strength", "give the factored forces")
    _doubt_service_force(sheet, *(max(row.get("P", 0.0) for row in some) for some in (every, rows)))
    return [
        _Row(
            row["case"],
            row.get("x"),
            row.get("P", 0.0),
            (row.get("M", 0.0), row.get("M_minor", 0.0)),
            (row.get("V"), row.get("V_minor")),
        )
        for row in rows
    ]


def _spans_the_column(rows: Sequence[_Row], length: float | None) -> bool:
    """Rows of an envelope share their stations, and those of a part or of several storeys have other ends."""
    places = {row.x for row in rows if row.x is not None}
    if not length or len(places) < max(len(rows), 2):
        return False
    return bool(_WHOLE_LENGTH[0] <= (max(places) - min(places)) / length <= _WHOLE_LENGTH[1])


def _end_ratio(rows: Sequence[_Row], axis: int) -> float:
    """M1/M2. The worst is taken unless the moment runs in a straight line from end to end."""
    line = sorted((row.x or 0.0, row.M[axis]) for row in rows)
    (start, first), (end, last) = line[0], line[-1]
    M_1, M_2 = sorted((first, last), key=abs)
    if not M_2 or start == end:
        return UNIFORM
    shears = [V for row in rows if (V := row.V[axis]) is not None] or [0.0]
    bent = any(abs(M - first - (last - first) * (x - start) / (end - start)) > _STRAIGHT * abs(M_2) for x, M in line)
    loaded = max(shears) - min(shears) > _STRAIGHT * max(map(abs, shears))
    return UNIFORM if bent or loaded else float(-M_1 / M_2)


def _doubt_service_force(sheet: Sheet, greatest: float, design: float) -> None:
    """The checks of service set no limit that would catch a compression which the section cannot carry."""
    if greatest > max(design, 0) * 1.001 + 1:
        why = (
            f"A compression of {sheet.text(greatest, FORCE)} in service is above every design compression, so the "
            "strength is not checked for it."
        )
        sheet.leave_open("load-factors", why, "Give that load, factored, as a row with the state strength.")
