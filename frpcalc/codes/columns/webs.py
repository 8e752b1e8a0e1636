"""A column as a beam's web in each direction, and what a code's rule of shear makes of one row on it."""

from collections.abc import Callable
from dataclasses import dataclass
from math import pi, sqrt
from typing import Any, NamedTuple

from frpcalc.codes.columns.parts import Ties
from frpcalc.codes.columns.section import Cage
from frpcalc.codes.detailing.rules import Limit
from frpcalc.sheet.formula import Reference, formula, source_of
from frpcalc.sheet.provenance import GEOMETRY, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, FORCE, LENGTH, Area, Force, Kind, Length, Number, Stress, Value

ROUND = Provision(title="A circle in shear: its diameter wide, with the bars of half its ring", document="frpcalc")
TENSION = Provision(title="Under axial tension the concrete carries no shear", document="frpcalc")


@dataclass(frozen=True)
class Web:
    """`A_f` is the tension half's bars, with their centroid at `d`. `A_v` is of one tie's legs, if they count."""

    axis: int
    b: Value
    h: Value
    d: Value
    A_f: Value
    A_v: Value | None

    @property
    def mark(self) -> str:
        return "minor" if self.axis else ""


class Resisted(NamedTuple):
    """Above the shear `plain` the ties are needed, and keep the `least` area and the `widest` spacings.

    `legs` is the share of the usual distance that their legs may be apart.
    """

    V_R: Any
    plain: float = 0.0
    least: Limit | None = None
    widest: tuple[Limit, ...] = ()
    legs: float = 1.0


class Pen:
    """Works formulas in print, with `mark` on their symbols. With no sheet it only computes, for the other rows."""

    def __init__(self, sheet: Sheet | None = None, mark: str = "") -> None:
        self.sheet, self.mark = sheet, mark

    def named(self, name: str) -> str:
        return f"{name}_{self.mark}" if self.mark else name

    def show(self, rule: Callable[..., Any], *args: Any, ref: Reference = None, name: str = "", label: str = "") -> Any:
        if not self.sheet:
            return rule(*args)
        names = dict.fromkeys(source_of(rule).results, self.named(name)) if name else None
        return self.sheet.show(rule, *args, ref=ref, index=self.mark or None, names=names, label=label)

    def state(self, name: str, number: float, kind: Kind, label: str, ref: Reference = None, note: str = "") -> Any:
        return self.sheet.state(self.named(name), number, kind, label, ref, note) if self.sheet else number

    def lost(self, name: str = "V_c") -> float:
        return self.state(name, 0.0, FORCE, "The concrete's share", TENSION, "None, under axial tension")

    def no_ties(self, name: str = "V_f", why: str = "None are counted") -> float:
        return self.state(name, 0.0, FORCE, "The ties' share", None, why)


# A code's rule: from a web, the axial force, and the sizes of the shear and the moment in the web's plane.
Rule = Callable[[Pen, Web, float, float, float], Resisted]


@formula(ROUND)
def half_ring(diameter: Length, d_c: Length, A_f: Area) -> tuple[Length, Area]:
    d = min(diameter / 2 + (diameter - 2 * d_c) / pi, 0.8 * diameter)  # Depth to the centroid of half the ring
    A_f_t = A_f / 2  # Bars in the tension half
    return d, A_f_t


@formula(ROUND)
def curved_legs(diameter: Length, cover: Length, d_b_t: Length, s_t: Length, A_b_t: Area) -> Area:
    D_t = diameter - 2 * cover - d_b_t  # Diameter of a turn
    k_t = pi / 4 / sqrt(1 + (s_t / (pi * D_t)) ** 2)  # Share of a helix's force that lies along the shear
    A_fv = 2 * k_t * A_b_t  # Effective area of one turn
    return A_fv


@formula()
def under_compression(k_n: Number, P_u: Force, A_g: Area, strength: Stress) -> Number:
    k_N = max(min(k_n * (1 - P_u / (A_g * strength)), 1), 0)  # Loss under a high compression; no gain is counted
    return k_N


@formula()
def reduced(k_N: Number, V_0: Force) -> Force:
    V_N = k_N * V_0  # With that loss
    return V_N


def webs_of(sheet: Sheet, cage: Cage, ties: Ties | None, axes: tuple[int, ...]) -> list[Web]:
    """Work the web for each direction in `axes`. A circle has one."""
    A_b = ties and sheet.state("A_b_t", ties.bars.area, AREA, "Area of one leg of a tie", GEOMETRY, ties.bars.size)
    if cage.layout == "ring":
        assert cage.edge is not None
        d, A_f = sheet.show(half_ring, cage.h, cage.edge, cage.A_f)
        cover = sheet.given.cover if cage.cover == sheet.given.cover else cage.cover
        A_v = sheet.show(curved_legs, cage.h, cover, ties.diameter, ties.spacing, A_b) if ties and A_b else None
        return [Web(0, cage.b, cage.h, d, A_f, A_v)]
    webs = []
    for axis in axes:
        pen, (b, h) = Pen(sheet, "minor" * axis), (cage.h, cage.b) if axis else (cage.b, cage.h)
        area, depth = _tension_half(sheet, cage, axis)
        along = "hb"[axis]
        A_f = pen.state("A_f_t", area, AREA, f"Bars in the tension half, for shear along {along}", GEOMETRY)
        d, A_v = pen.state("d_t" if cage.layers else "d", depth, LENGTH, "Depth of their centroid", GEOMETRY), None
        if ties and A_b:
            legs = Value(ties.legs[axis], pen.named("n_v"))
            A_v = sheet.work(
                pen.named("A_fv"), "{0} * {1}", [legs, A_b], AREA, f"Area of the legs along {along}", GEOMETRY
            )
        webs.append(Web(axis, b, h, d, A_f, A_v))
    return webs


def _tension_half(sheet: Sheet, cage: Cage, axis: int) -> tuple[float, float]:
    """Either half may be in tension, so of layers that differ the less area and the less depth are taken."""
    half = (cage.b if axis else cage.h) / 2
    offsets = [(bar.area, bar.x if axis else bar.y + half - cage.top) for bar in cage.placed]
    found = []
    for sign in (1, -1):
        bars = [(area, sign * offset) for area, offset in offsets if sign * offset > 1e-6]
        if not bars:
            cause = "one half of the section has none, and a column's shear needs bars at both faces"
            sheet.refuse("bars" if sheet.given.bars else "column_bars", cause, "give bars at both faces")
        total = sum(area for area, _ in bars)
        found.append((total, half + sum(area * offset for area, offset in bars) / total))
    return min(area for area, _ in found), min(depth for _, depth in found)
