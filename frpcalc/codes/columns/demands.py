"""The forces that a section must resist: each load, with its eccentricities and its magnification."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import copysign, hypot
from typing import Any

from frpcalc.codes.columns.basis import Show
from frpcalc.codes.columns.loads import Load
from frpcalc.codes.columns.section import Cage
from frpcalc.codes.columns.slenderness import Axis, quietly
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import STATICS
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, MOMENT, Force, Length, Moment, Number, Value


@dataclass(frozen=True)
class Demand:
    """`accident` is the axis that takes the accidental or least eccentricity, if any does. With `reverse` that
    alone bends the section, against the load's own moment. `C_m` is for each axis whose moment is magnified."""

    load: Load
    accident: int | None
    reverse: bool
    M: tuple[float, float]
    C_m: tuple[float | None, float | None]


@formula("eccentricity")
def with_eccentricities(M_u: Moment, P_u: Force, e_add: Length, e_min: Length) -> Moment:
    M_e = max(M_u + P_u * e_add, P_u * e_min)  # Moment with the eccentricities
    return M_e


@formula("eccentricity")
def with_least_eccentricity(M_u: Moment, P_u: Force, e_min: Length) -> Moment:
    M_e = max(M_u, P_u * e_min)  # Moment with the least eccentricity
    return M_e


@formula("magnifier")
def moment_shape(r_M: Number) -> Number:
    C_m = 0.6 - 0.4 * r_M  # Factor for the shape of the moment
    return C_m


@formula("magnifier")
def magnified(M_u: Moment, C_m: Number, P_u: Force, P_c: Force) -> tuple[Number, Moment]:
    delta = max(C_m / (1 - P_u / (0.75 * P_c)), 1)  # Magnifier
    M_c = delta * M_u  # Magnified moment
    return delta, M_c


@formula("second-order-limit")
def stable_force(P_c: Force, C_m: Number) -> Force:
    P_lim = 0.75 * P_c * (1 - C_m / 1.4)  # Axial force at which the magnifier is 1.4
    return P_lim


def demands_of(cage: Cage, axes: Sequence[Axis], loads: Sequence[Load]) -> list[Demand]:
    """The eccentricity acts about one axis at a time, so a load may make several."""
    found: dict[tuple[object, ...], Demand] = {}
    for load in loads:
        if cage.layout == "ring" and axes[0].always and load.M[1]:  # the eccentricity adds to the resultant
            load = replace(load, M=(hypot(*load.M), 0.0), resultant=True)
        for accident, reverse in _variants(cage, axes, load):
            major, minor = (_moment(quietly, cage, axis, load, accident, reverse) for axis in axes)
            sign = copysign(1, load.M[0] or 1) * (-1 if reverse else 1) if cage.layers else 1
            demand = Demand(load, accident, reverse, (sign * major[0], minor[0]), (major[1], minor[1]))
            found.setdefault((load, demand.M, demand.C_m), demand)
    return list(found.values())


def _variants(cage: Cage, axes: Sequence[Axis], load: Load) -> Iterator[tuple[int | None, bool]]:
    eccentric = [axis for axis in axes if axis.e_min and load.P > 0 and (axis.always or load in axis.slender)]
    yield from ((axis.number, False) for axis in eccentric)
    if not eccentric:
        yield None, False
    if cage.layers and eccentric and abs(load.M[0]) < load.P_case * max(axes[0].e_min or 0, axes[0].e_add or 0):
        yield 0, True


def _moment(
    show: Show, cage: Cage, axis: Axis, load: Load, accident: int | None, reverse: bool
) -> tuple[Any, float | None]:
    """The size of the moment about an axis, and C_m if it is magnified."""
    n, mark = axis.number, axis.mark
    M = _first_order(axis, load, reverse)
    P, magnify = Value(load.P, "P_u", FORCE), axis.P_c is not None and load in axis.slender
    if magnify:
        P = P if load.P_case == load.P else Value(load.P_case, "P_case", FORCE)
        if not cage.layers and load.M_2[n] != M:  # the two axes' greatest moments may meet within the length
            M = Value(load.M_2[n], axis.name("M_2"), MOMENT)
    least = accident == n and P * (axis.e_min or 0) > (0 if reverse else load.M_2[n])
    if accident == n and (axis.e_add or P * (axis.e_min or 0) > M):
        M = _eccentric(show, axis, M, P)
    if not magnify:
        return M, None
    C_m = show(
        moment_shape, Value(-1.0 if least else load.r_M[n], axis.name("r_M_e" if least else "r_M_u")), index=mark
    )
    if P >= 0.75 * (axis.P_c or 0):  # it buckles, which is a criterion of its own
        return M, C_m
    return show(magnified, M, C_m, P, axis.P_c, index=mark)[1], C_m


def _first_order(axis: Axis, load: Load, reverse: bool) -> Value:
    """Return the size of the load's own moment about an axis, under the name that it is printed with."""
    n = axis.number
    size = 0.0 if reverse else abs(load.M[n])
    if load.resultant and not n:
        return Value(size, "M_u_res", MOMENT)
    if reverse:
        return Value(size, "M_0", MOMENT)
    name = "M_u_other" if load.case is None and load.x and not n else axis.name("M_u")
    return Value(size, f"{name}_abs" if load.M[n] < 0 else name, MOMENT)


def _eccentric(show: Show, axis: Axis, M: Value, P: Value) -> Any:
    if axis.e_add:
        return show(with_eccentricities, M, P, axis.e_add, axis.e_min, index=axis.mark)
    return show(with_least_eccentricity, M, P, axis.e_min, index=axis.mark)


def show_moment(sheet: Sheet, cage: Cage, axes: Sequence[Axis], demand: Demand) -> Value:
    """Work one demand's moments in print. Returns the size of their resultant."""
    major, minor = (_moment(sheet.show, cage, axis, demand.load, demand.accident, demand.reverse)[0] for axis in axes)
    if not (major and minor):
        return major if major or not minor else minor
    return sheet.work("M_res", "sqrt({0} ** 2 + {1} ** 2)", [major, minor], MOMENT, "Resultant moment", STATICS)


def require_stability(sheet: Sheet, axes: Sequence[Axis], demands: Sequence[Demand]) -> tuple[float, Load] | None:
    """Bound the magnifier, as a bound on the axial force, which stays finite. Returns the worst ratio and its load."""
    magnifiers = [
        (demand.load.P_case / stable_force(axis.P_c, C_m), demand.load, axis.P_c, C_m)
        for demand in demands
        for axis, C_m in zip(axes, demand.C_m, strict=True)
        if axis.P_c and C_m is not None
    ]
    if not magnifiers:
        return None
    ratio, load, P_c, C_m = max(magnifiers, key=lambda item: item[0])
    P = Value(load.P_case, "P_u_b" if load.case else "P_u", FORCE)
    if load.case:
        sheet.say(f"The case nearest to buckling is {load.case}.")
    if P >= 0.75 * P_c:
        sheet.note("The axial force reaches $0.75 P_{\\mathrm{c}}$: the member buckles, and no magnifier exists.")
    limit = sheet.show(stable_force, P_c, Value(C_m, "C_m_b"))
    sheet.require("Second-order effects", P, limit, "second-order-limit")
    return ratio, load
