"""Every demand against the interaction surface: its moment at the same axial force, and its load ratio."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from frpcalc.codes.columns.basis import Basis
from frpcalc.codes.columns.demands import Demand, demands_of
from frpcalc.codes.columns.loads import Load
from frpcalc.codes.columns.section import Cage
from frpcalc.codes.columns.slenderness import Axis
from frpcalc.mechanics.column import Bar, Column
from frpcalc.mechanics.concrete import Block
from frpcalc.mechanics.region import Circle, Polygon
from frpcalc.mechanics.surface import Found, Surface
from frpcalc.sheet.sheet import Sheet
from frpcalc.typed import Flags, Floats, Integers
from frpcalc.units import Value

_NEAR_A_TIP = (0.7, 0.9)  # of the tension and the compression that the section resists with no moment
_LEAST_STRAIN = 1e-6  # far below any real bar


@dataclass(frozen=True)
class Diagram:
    """A section's surface, and that with the lower strain limit which holds above `basis.strain_cap[0]`."""

    basis: Basis
    surfaces: tuple[Surface, ...]

    def band(self, P: "Floats | float") -> Integers:
        """The number of the surface for each axial force."""
        return np.asarray(P > (self.basis.strain_cap[0] if self.basis.strain_cap else np.inf), int)

    def strain_limit(self, P: float) -> Value:
        return self.basis.strain_cap[1] if self.basis.strain_cap and self.band(P) else self.basis.eps_f

    def at_axial(self, P: Floats, M: Floats, M_minor: Floats) -> Found:
        found = np.zeros((4, len(P)))
        for number, surface in enumerate(self.surfaces):
            if (rows := self.band(P) == number).any():
                found[:, rows] = surface.at_axial(P[rows], M[rows], M_minor[rows])
        return Found(*found)

    def on_ray(self, P: Floats, M: Floats, M_minor: Floats) -> tuple[Floats, Found, Flags]:
        """The load ratios, the states, and whether the bars rupture in them."""
        ratio, found, rupture = np.zeros(len(P)), np.zeros((4, len(P))), np.zeros(len(P), bool)
        for number, surface in enumerate(self.surfaces):
            if (rows := self.band(P) == number).any():
                ratio[rows], found[:, rows] = surface.on_ray(P[rows], M[rows], M_minor[rows])
                rupture[rows] = surface.column.plane(*found[:2, rows]).rupture
        return ratio, Found(*found), rupture


@dataclass(frozen=True)
class Study:
    """The arrays follow `demands`. `level` are the states at the same axial force, and `ray` at the same eccentricity.

    `by_moment` is whether the ratio of moments counts. It does not beyond the diagram's range of axial force, nor
    for a failure so near a tip that the ratio would say nothing of how far the load is outside.
    """

    cage: Cage
    axes: Sequence[Axis]
    diagram: Diagram
    demands: Sequence[Demand]
    P: Floats
    M: Floats
    M_minor: Floats
    level: Found
    ray: Found
    load_ratio: Floats
    rupture: Flags
    by_moment: Flags
    bending: Floats  # the greater of the ratios that count

    @property
    def governing(self) -> int:
        return int(self.bending.argmax())

    @property
    def utilisation(self) -> Floats:
        """With the cap on the axial force."""
        return np.maximum(self.bending, self.P / self.diagram.basis.P_max)


def _surface(cage: Cage, basis: Basis, E_f: float, strain_limit: float) -> Surface:
    region = Polygon.of(cage.outline.shape) if cage.outline else Circle(cage.h)
    bars = [Bar(bar.x, bar.y, bar.area, E_f, strain_limit, factor=basis.bar_factor or 1.0) for bar in cage.placed]
    column = Column(region, basis.law, bars, basis.squash_strain, hold_axis=isinstance(basis.law, Block))
    return Surface(column, "single" if cage.layers else "double" if cage.outline else "ring", basis.phi)


def solve(sheet: Sheet, cage: Cage, basis: Basis, axes: Sequence[Axis], loads: Sequence[Load]) -> Study:
    """Prints nothing."""
    if not _LEAST_STRAIN < basis.eps_f < 1:
        sheet.refuse("E_f", f"the bars' design strain is {basis.eps_f:.2g}", "check their strength and their modulus")
    limits = [basis.eps_f, *(basis.strain_cap[1:] if basis.strain_cap else ())]
    diagram = Diagram(basis, tuple(_surface(cage, basis, sheet.given.E_f, limit) for limit in limits))
    demands = demands_of(cage, axes, loads)
    P, M, M_minor = np.array([(demand.load.P, *demand.M) for demand in demands], float).T
    level, (load_ratio, ray, rupture) = diagram.at_axial(P, M, M_minor), diagram.on_ray(P, M, M_minor)
    tips, none = np.array([-basis.P_tension, basis.P_max]), np.zeros(2)
    least, most = np.array(_NEAR_A_TIP) * tips / diagram.on_ray(tips, none, none)[0]
    exists = (P > -basis.P_tension) & (P <= basis.P_max * (1 + 1e-9)) & (level.moment > 1e-9 * basis.P_max * cage.h)
    moment_ratio = np.hypot(M, M_minor) / np.where(exists, level.moment, np.inf)
    by_moment = exists & ((np.maximum(moment_ratio, load_ratio) <= 1) | ((least <= P) & (P <= most)))
    bending = np.maximum(load_ratio, np.where(by_moment, moment_ratio, 0))
    if not np.isfinite(bending).all():
        raise ArithmeticError("the interaction surface has no size")
    return Study(cage, axes, diagram, demands, P, M, M_minor, level, ray, load_ratio, rupture, by_moment, bending)
