"""A column in service: whether it cracks, and the stresses of its cracked elastic section under every row."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import hypot, pi

import numpy as np

from frpcalc.codes.columns.parts import Row, name_row, rows_of
from frpcalc.codes.columns.section import Cage
from frpcalc.mechanics.column import Bar
from frpcalc.mechanics.region import Circle, Polygon
from frpcalc.mechanics.service import Strained, cracked_state
from frpcalc.sheet.criteria import TOLERANCE
from frpcalc.sheet.formula import Reference, formula
from frpcalc.sheet.provenance import ELASTIC
from frpcalc.sheet.sheet import Sheet
from frpcalc.typed import Floats
from frpcalc.units import (
    FORCE,
    LENGTH,
    MOMENT,
    NUMBER,
    STRESS,
    Area,
    Force,
    Inertia,
    Length,
    Moment,
    Number,
    Stress,
    Value,
)

_TURNS = 3  # of a ring, from a bar at the extreme to a gap there


@formula(ELASTIC)
def edge_tension(P: Force, M: Moment, A_g: Area, I_g: Inertia, y_t: Length) -> Stress:
    sigma_t = max(M * y_t / I_g - P / A_g, 0)  # Greatest tension in the gross section
    return sigma_t


@formula(ELASTIC)
def corner_tension(P: Force, M: Moment, M_minor: Moment, b: Length, h: Length) -> Stress:
    sigma_t = max(6 * M / (b * h**2) + 6 * M_minor / (h * b**2) - P / (b * h), 0)  # Greatest tension, at a corner
    return sigma_t


@formula(ELASTIC)
def bar_stress(E_f: Stress, eps_1: Number, eps_2: Number, d_n: Length, h_n: Length) -> Stress:
    f_fs = E_f * max(eps_1 + (eps_2 - eps_1) * d_n / h_n, 0)  # Stress in the most stretched bar
    return f_fs


@dataclass(frozen=True)
class Service:
    """`cracks` is False only where the service rows show that the column does not."""

    sheet: Sheet
    cage: Cage
    rows: dict[str, list[Row]]
    sigma_t: Value
    f_t: Value
    cracks: bool
    case: str | None

    def require(self, rows: Sequence[Row], name: str, demand: Value, limit: Value, ref: Reference) -> None:
        """Rows that only bound the load can show a limit to be met, and no more."""
        if rows[0].bound and demand > limit * (1 + TOLERANCE):
            why = f"{name}: the forces in service are not fully known, and their bounds do not meet the limit."
            self.sheet.leave_open("service-forces", why, "Give actions, with service and sustained rows that have P.")
        else:
            self.sheet.require(name, demand, limit, ref, kind="service")

    def require_uncracked(self) -> None:
        self.sheet.case = self.case or self.sheet.case
        self.require(self.of("service"), "No cracking in service", self.sigma_t, self.f_t, ELASTIC)

    def of(self, state: str) -> list[Row]:
        """The rows that a check cannot do without."""
        if not self.rows[state]:
            cause = f"no row has the state {state}" if self.sheet.given.actions else "it is missing"
            self.sheet.refuse("actions" if self.sheet.given.actions else f"M_{state}", cause, f"give the {state} load")
        return self.rows[state]


def in_service(sheet: Sheet, cage: Cage, f_t: Value) -> Service:
    """Work the greatest tension in the gross section under any service or sustained row."""
    rows = {state: rows_of(sheet, state) for state in ("service", "sustained")}
    if not (every := [*rows["service"], *rows["sustained"]]):
        sheet.refuse("actions", "no row has the state service or sustained", "give the unfactored forces")
    sheet.assume("A column's moments in service are as given, with no second-order effects and no restraint added.")
    if every[0].bound:
        sheet.note("The other forces in service are not known. They are bounded by zero and by the design forces.")
    if cage.layers and any(abs(row.M[1]) > 1 for row in every):
        why = "A moment about the second axis is given, and not checked: the bars' places across the width are unknown."
        sheet.leave_open("minor-moment", why, "Give the bars as column_bars, or check that moment by other means.")

    def terms(row: Row) -> tuple[Callable[..., float], *tuple[Value, ...]]:
        P, M = Value(row.P, "P_ser", FORCE), Value(abs(row.M[0]), "M_ser", MOMENT)
        if cage.layout == "faces":
            return corner_tension, P, M, Value(abs(row.M[1]), "M_ser_minor", MOMENT), cage.b, cage.h
        M = Value(hypot(*row.M), "M_ser", MOMENT) if cage.layout == "ring" else M
        y_t = Value(cage.h - cage.top if row.M[0] > 0 else cage.top, "y_e", LENGTH)
        return edge_tension, P, M, cage.A_g, cage.I_g, y_t

    def tension(row: Row) -> tuple[float, float]:
        function, *args = terms(row)
        return function(*args), -row.P

    row = max(every, key=tension)
    name_row(sheet, row, "The case with most tension in the concrete")
    sigma_t, pulled = sheet.show(*terms(row)), any(row.P < 0 for row in every)
    if cracks := sigma_t > f_t * (1 + TOLERANCE):
        sheet.note("That is above the tensile strength, so the column is taken as cracked under every load.")
    elif cracks := pulled:
        sheet.note("Concrete is not relied on for axial tension, so the column is taken as cracked under every load.")
    elif cracks := not rows["service"]:
        sheet.note("The whole service load is not known, so the column is taken as cracked.")
    else:
        sheet.note("The column does not crack, so its bars carry next to no tension.")
    return Service(sheet, cage, rows, sigma_t, f_t, cracks, row.case)


class Stresses:
    """The cracked elastic section under some rows. A ring takes each resultant moment at several turns."""

    def __init__(self, service: Service, rows: Sequence[Row], E_c: Value, mark: str) -> None:
        self.service, self.sheet, self.rows, self.E_c, self.mark = service, service.sheet, rows, E_c, mark
        cage, (P, M, minor) = service.cage, np.array([(row.P, *row.M) for row in rows], float).T
        self.sheet.assume(
            "In service a cracked column is elastic. Its concrete has no tension, nor its bars compression."
        )
        if cage.layout == "ring":
            turns, size = np.linspace(0, pi / len(cage.placed), _TURNS)[:, None], np.hypot(M, minor)
            P, M, minor = np.tile(P, _TURNS), (-size * np.cos(turns)).ravel(), (-size * np.sin(turns)).ravel()
        self.loads = np.array([P, M, minor * (not cage.layers)])
        region = Polygon.of(cage.outline.shape) if cage.outline else Circle(cage.h)
        bars = [Bar(bar.x, bar.y, bar.area, self.sheet.given.E_f) for bar in cage.placed]
        self.found: Strained = cracked_state(region, E_c, bars, self.loads)

    def _pick(self, values: Floats, what: str) -> int:
        n = int(values.argmax())
        row = self.rows[n % len(self.rows)]
        name_row(self.sheet, row, f"The case with most {what}")
        self.sheet.case = self.sheet.case or row.case
        return n

    def in_bars(self) -> Value:
        """Work the greatest stress in any bar, with the equilibrium that proves it."""
        sheet, found, mark = self.sheet, self.found, self.mark
        n = self._pick(found.strain, "stress in the bars")
        if self.service.cage.layout == "ring":
            sheet.note("The moments are components of the resultant, with the cage at its worst turn.")
        note = "Tension is positive. Found by iteration: the table shows equilibrium"
        sides = [
            sheet.state(f"eps_1_{mark}", found.near[n], NUMBER, "Strain at the more compressed edge", ELASTIC, note),
            sheet.state(f"eps_2_{mark}", found.far[n], NUMBER, "Strain at the opposite edge", ELASTIC),
            sheet.state(f"d_n_{mark}", found.depth[n], LENGTH, "Depth of the farthest bar", ELASTIC),
            sheet.state(f"h_n_{mark}", found.height[n], LENGTH, "Depth of the section, square to the axis", ELASTIC),
        ]
        parts = {"Concrete": found.concrete, "Bars": found.bars, "Together": found.concrete + found.bars}
        table = [
            [
                name,
                *(Value(round(v, -1) + 0, "", k) for v, k in zip(forces[:, n], (FORCE, MOMENT, MOMENT), strict=True)),
            ]
            for name, forces in (parts | {"Load": self.loads}).items()
        ]
        sheet.table(["", "Axial force", "Moment", "Minor moment"], table, "Equilibrium of the cracked section")
        return sheet.show(bar_stress, sheet.given.E_f, *sides, index=mark)

    def in_concrete(self) -> Value:
        """Work the greatest compression in the concrete."""
        sheet, mark = self.sheet, self.mark
        n = self._pick(-self.found.near, "stress in the concrete")
        label, note = "Greatest shortening of the concrete", "Of the cracked elastic section, by iteration"
        strain = sheet.state(f"eps_c_{mark}", max(-self.found.near[n], 0), NUMBER, label, ELASTIC, note)
        return sheet.work(f"sigma_c_{mark}", "{0} * {1}", [self.E_c, strain], STRESS, "Stress in the concrete", ELASTIC)


def check_creep(service: Service, E_c: Value, limit: Callable[[], Value], ref: str) -> Stresses | None:
    """Require a column to stay uncracked, or else its bars to be within the `limit` under every sustained row."""
    if not service.cracks:
        service.require_uncracked()
        return None
    most, stresses = limit(), Stresses(service, service.of("sustained"), E_c, "sus")
    service.require(stresses.rows, "Creep rupture", stresses.in_bars(), most, ref)
    return stresses
