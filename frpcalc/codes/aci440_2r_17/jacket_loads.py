"""A jacketed column's loads, the places of its bars and its slenderness."""

from dataclasses import dataclass, replace
from math import cos, pi, sin, sqrt

import numpy as np

from frpcalc.codes.aci440_2r_17.confinement import Column
from frpcalc.codes.columns.basis import Show, Slenderness
from frpcalc.codes.columns.cage import MOST_BARS, bar_inset, count_per_face
from frpcalc.codes.columns.cage_drawing import cage_drawing
from frpcalc.codes.columns.loads import Load, design_loads
from frpcalc.codes.columns.scope import doubt_spiral
from frpcalc.codes.columns.section import Cage, Placed
from frpcalc.codes.columns.slenderness import bending_axes
from frpcalc.codes.common.outline import outline_of
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.typed import Floats
from frpcalc.units import FORCE, INERTIA, LENGTH, Number, Value
from frpcalc.vocabulary.topics.bars import link_size

PROVISIONS = {"short-steel-column": Provision(title="Slenderness of a short column", document="ACI 318")}
_NO_MOMENT = 1.0  # N·mm: what an analysis leaves of zero


@dataclass(frozen=True)
class Loads:
    """`M` has the sizes of the moments about each axis that has any; for a circle, of their resultants.

    `axial` is the sheet with the greatest axial force as its P_u. `cage` has no bars in it until they are placed.
    """

    rows: list[Load]
    P: Floats
    M: list[Floats]
    axial: Sheet
    cage: Cage
    slender: bool = False

    @property
    def bent(self) -> bool:
        """Whether any load is other than pure compression."""
        return bool(np.any(self.M) or self.P.min() < 0)


@formula("short-steel-column")
def braced_limit(r_M: Number) -> Number:
    lam_lim = min(34 + 12 * r_M, 40)  # Limit of a short column, braced
    return lam_lim


@formula("short-steel-column")
def sway_limit() -> Number:
    lam_lim = 22  # Limit of a short column, not braced
    return lam_lim


def _short_limit(show: Show, P: float, r_M: float | None, mark: str | None) -> float:
    return show(sway_limit, index=mark) if r_M is None else show(braced_limit, r_M, index=mark)


def column_loads(sheet: Sheet, column: Column) -> Loads:
    """Read the loads. Slenderness is checked where they bend the column, or its length is given."""
    given = sheet.given
    b, h = (given.diameter, given.diameter) if given.diameter else (given.b, given.h)
    link = Value(max(link_size(vars(given)), given.ties.diameter if given.ties else 0.0), "link_diameter", LENGTH)
    cage = Cage(
        layout="ring" if given.diameter else "faces", b=b, h=h, outline=None if given.diameter else outline_of(sheet),
        A_g=column.A_g, I_g=Value(0, "I_g", INERTIA), top=h / 2, A_f=column.A_st, placed=(), link=link, cover=0.0,
        ties=given.ties, spiral=bool(given.spiral),
    )  # fmt: skip
    rows = design_loads(sheet, cage)
    P, M = np.array([load.P for load in rows], float), np.abs([load.M for load in rows]).T
    M = np.where(M > _NO_MOMENT, M, 0.0)
    moments = [np.hypot(*M)] if given.diameter else list(M[: 1 + bool(M[1].any())])
    axial = sheet
    if given.actions:
        if P.max() < 0:
            sheet.refuse("actions", "every row is in tension, for which a jacket does nothing", "check the sign of P")
        sheet.case = rows[int(P.argmax())].case
        axial = sheet.varied({"P_u": f"{sheet.state('P_u', P.max(), FORCE, 'Greatest axial force'):.17g} N"})
    loads = Loads(rows, P, moments, axial, cage)
    if not given.M_u and (given.M_dead or given.M_live):
        why = "Unfactored moments are given with no design moment of their own, and are not checked."
        sheet.leave_open("load-factors", why, "Give M_u.")
    doubt_spiral(sheet, loads.bent)
    if not (loads.bent or given.k_length) and given.l_unsupported is None:
        sheet.assume("A column with no moment and no stated length is short, and in pure compression.")
        return loads
    if given.l_unsupported:
        terms, sizes = ("pi * {0} ** 4 / 64", [h]) if given.diameter else ("{0} * {1} ** 3 / 12", [b, h])
        cage = replace(cage, I_g=sheet.work("I_g", terms, sizes, INERTIA, "Gross second moment", GEOMETRY))
        if not given.diameter:  # the area must be of the same outline as the second moment
            cage = replace(cage, A_g=sheet.work("A_bh", "{0} * {1}", sizes, column.A_g.kind, "Its area", GEOMETRY))
    axes = bending_axes(sheet, cage, None, Slenderness(_short_limit), rows)
    return replace(loads, slender=any(axis.slender for axis in axes))


def placed_bars(sheet: Sheet, cage: Cage) -> Cage:
    """Place the bars round the edge. Those that do not fit are refused."""
    given, bars = sheet.given, sheet.given.column_bars
    assert bars.count is not None
    if not 3 <= bars.count <= MOST_BARS:
        sheet.refuse("column_bars", f"a cage of {bars.count} cannot be checked", f"give from 3 to {MOST_BARS} bars")
    sheet.need("cover", *([] if given.ties or given.stirrups else ["link_diameter"]), why="it places the bars")
    cover = max(value for value in (given.cover, given.cover_top, given.cover_side) if value)
    edge = sheet.show(bar_inset, cover, cage.link, Value(bars.diameter, "d_b_b", LENGTH))
    x, y, per_face = cage.b / 2 - edge, cage.h / 2 - edge, None
    if given.diameter:
        places = [(x * sin(2 * pi * n / bars.count), x * cos(2 * pi * n / bars.count)) for n in range(bars.count)]
        pitch = 2 * x * sin(pi / bars.count)
    else:
        across, along = per_face = count_per_face(sheet, bars.count)
        grid = [(i / (across - 1), j / (along - 1)) for i in range(across) for j in range(along)]
        places = [(x * (2 * i - 1), y * (2 * j - 1)) for i, j in grid if {i, j} & {0, 1}]
        pitch = min(2 * x / (across - 1), 2 * y / (along - 1))
        if sqrt(2) * (given.corner_radius - edge) + bars.diameter / 2 > given.corner_radius:
            sheet.refuse("corner_radius", "it cuts into the corner bars", "check the radius and the cover")
    if pitch < bars.diameter * (1 - 1e-9):
        cause = f"{bars.count} bars of {bars.size} do not fit inside the cover and ties"
        sheet.refuse("column_bars", cause, "check the bars, the section and the cover")
    placed = tuple(Placed(*place, bars.area) for place in places)
    cage = replace(cage, placed=placed, bars=bars, cover=cover, edge=edge, per_face=per_face)
    sheet.figure(lambda: cage_drawing(cage, sheet.system, sheet.symbol), "The places of the bars")
    return cage
