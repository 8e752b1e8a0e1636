"""The design diagrams of a column with steel bars: bare, by ACI 318, and in a jacket, by the guide's three points."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import cos, inf, pi, sin
from typing import NamedTuple

import numpy as np

from frpcalc.codes.columns.section import Cage
from frpcalc.mechanics.column import Bar, Column
from frpcalc.mechanics.concrete import Block, Rising
from frpcalc.mechanics.region import Circle, Polygon
from frpcalc.typed import Floats
from frpcalc.units import Value

DUCTILE_STRAIN = 0.005
# With heavy, strong steel a stress block's surface is a little hollow, and lies inside the line between two axes.
TWO_MOMENTS = 0.9
_STATES, _TURNS, _ARC = 1500, 5, 8


@dataclass(frozen=True)
class Confined:
    """The guide's curve: a parabola up to `eps_t`, and then a line of slope `E_2`."""

    strength: Value
    E_c: Value
    E_2: Value
    eps_t: Value
    strain_limit: Value
    softens = False

    @property
    def pieces(self) -> tuple[tuple[float, int], ...]:
        return (self.eps_t, 2), (inf, 1)

    def stresses(self, strains: Floats) -> Floats:
        r = np.clip(strains / self.eps_t, 0, 1)
        return self.strength * r * (2 - r) + self.E_2 * np.maximum(strains, 0)


@dataclass(frozen=True)
class Basis:
    """`phi` is the factor in compression. `P_0` and `P_A` are the greatest design forces, bare and in the jacket."""

    cage: Cage
    corner: float
    block: Block
    E_s: Value
    f_y: Value
    eps_sy: Value
    phi: Value
    phi_tension: Value
    P_0: Value
    P_A: Value
    confined: Confined | None


class State(NamedTuple):
    """Nominal forces, positive in compression, and their moments about the centre. A bar has a row."""

    F_c: Floats
    M_c: Floats
    strains: Floats
    forces: Floats
    F_s: Floats
    M_s: Floats


@dataclass(frozen=True)
class Direction:
    """Bending one way: `angle` is as in `mechanics.column`, and `mark` ends the names of its values."""

    basis: Basis
    angle: float
    mark: str = ""

    @cached_property
    def sides(self) -> tuple[Value, Value]:
        """The width and the depth."""
        cage = self.basis.cage
        return (cage.h, cage.b) if self.mark else (cage.b, cage.h)

    @cached_property
    def depths(self) -> Floats:
        levels = [bar.x * sin(self.angle) + bar.y * cos(self.angle) for bar in self.basis.cage.placed]
        return self.sides[1] / 2 - np.array(levels)

    def state(self, law: Block | Rising | Confined, c: "Floats | float") -> State:
        """With the concrete at its limit, and the axis at each depth `c`. Bars take the place of a block's concrete."""
        basis, c = self.basis, np.atleast_1d(c)
        cage, height = basis.cage, self.sides[1]
        bars = [Bar(bar.x, bar.y, bar.area, basis.E_s, yield_stress=basis.f_y) for bar in cage.placed]
        column = Column(_region(cage, basis.corner), law, bars)  # type: ignore[arg-type]
        plane = column.plane(np.full(len(c), self.angle), 0.5 + np.arctan(c / height) / pi)
        _, F_c, major, minor = column.zone(plane)
        forces, depths = -column.bar_forces(plane), self.depths[:, None]
        if isinstance(law, Block) and cage.bars:
            inside = ((law.depth_ratio * c - depths) / cage.bars.diameter + 0.5).clip(0, 1)
            forces = forces - inside * law.strength * cage.bars.area
        M_c = major * cos(self.angle) + minor * sin(self.angle)
        return State(F_c, M_c, -plane.strains, forces, forces.sum(0), (forces * (height / 2 - depths)).sum(0))

    def balanced(self, strain: float) -> float:
        """The axis at which the farthest bars yield."""
        return float(self.depths.max() * strain / (strain + self.basis.eps_sy))

    @cached_property
    def _bare(self) -> tuple[Floats, Floats, Floats]:
        """c, φP and φM. Where the growth of φ folds the curve over, its inner branch is kept."""
        basis, block = self.basis, self.basis.block
        c = self.sides[1] * np.tan(np.linspace(1e-5, 1.5, _STATES))
        kinks = self.depths.max() * block.strain_limit / (block.strain_limit + np.array([basis.eps_sy, DUCTILE_STRAIN]))
        c = np.sort(np.r_[c, kinks])
        state = self.state(block, c)
        phi = np.interp(-state.strains.min(0), [basis.eps_sy, DUCTILE_STRAIN], [basis.phi, basis.phi_tension])
        P = phi * (state.F_c + state.F_s)
        kept = P <= np.minimum.accumulate(P[::-1])[::-1]
        return c[kept], P[kept], (phi * (state.M_c + state.M_s))[kept]

    def bare_axis(self, P: float) -> float:
        return float(np.interp(P, self._bare[1], self._bare[0]))

    def bare(self, P: Floats) -> Floats:
        """The bare column's design moment at each axial force."""
        return np.where(P <= self.basis.P_0, np.interp(P, *self._bare[1:], left=0).clip(0), 0)

    @cached_property
    def bare_balance(self) -> tuple[float, float]:
        """The nominal force and moment."""
        state = self.state(self.basis.block, self.balanced(self.basis.block.strain_limit))
        return float((state.F_c + state.F_s)[0]), float((state.M_c + state.M_s)[0])

    @cached_property
    def points(self) -> tuple[Floats, Floats]:
        """φP and φM of C, B and A. As in the guide, the corners are square at first, and are then taken off."""
        basis, law = self.basis, self.basis.confined
        assert law is not None
        square = replace(self, basis=replace(basis, corner=0.0))
        state = square.state(law, np.array([self.balanced(law.strain_limit), self.depths.max()]))
        lost = (2 - pi / 2) * basis.corner**2 * (law.strength + law.E_2 * law.strain_limit)
        P, M = state.F_c + state.F_s - lost, state.M_c + state.M_s - lost * (self.sides[1] / 2 - 0.22 * basis.corner)
        return np.r_[basis.phi * P, basis.P_A], np.r_[basis.phi * M, 0]

    def jacketed(self, P: Floats) -> Floats:
        """The moment on the lines through the three points, and above those from the origin to each balanced point."""
        if self.basis.confined is None:
            return np.zeros(np.shape(P))
        (forces, moments), (P_bal, M_bal) = self.points, self.bare_balance
        if min(forces[0], P_bal) <= 0:
            return np.zeros(np.shape(P))
        last = 3 if forces[2] > forces[1] else 2
        lines = np.interp(P, forces[:last], moments[:last])
        gain = np.minimum(lines, P * min(moments[0] / forces[0], M_bal / P_bal))
        return np.where((P > 0) & (P <= forces[2]), gain, 0)

    def moment(self, P: Floats, bare: bool = False) -> Floats:
        return self.bare(P) if bare else np.maximum(self.bare(P), self.jacketed(P))


def _region(cage: Cage, radius: float) -> Polygon | Circle:
    if cage.layout == "ring":
        return Circle(cage.h)
    x, y = cage.b / 2 - radius, cage.h / 2 - radius
    corners = [
        (sx * x + radius * cos(angle), sy * y + radius * sin(angle))
        for quarter, (sx, sy) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1)))
        for angle in (quarter + np.linspace(0, 1, _ARC if radius else 1)) * pi / 2
    ]
    return Polygon(tuple(corners))


def axes_of(basis: Basis, both: bool) -> list[list[Direction]]:
    """For each axis, the ways of bending of which the weakest counts: a ring of bars may be turned any way."""
    cage = basis.cage
    if cage.layout == "ring":
        return [[Direction(basis, angle) for angle in np.linspace(0, pi / len(cage.placed), _TURNS).tolist()]]
    return [[Direction(basis, 0.0)], [Direction(basis, pi / 2, "_minor")]][: 1 + both]


def least_moment(ways: Sequence[Direction], P: Floats, bare: bool = False) -> Floats:
    return np.min([way.moment(P, bare) for way in ways], axis=0)


def ratios(axes: Sequence[Sequence[Direction]], P: Floats, M: Sequence[Floats], bare: bool = False) -> Floats:
    """Each moment over the design moment at its axial force, summed over the axes, against its limit."""
    each = (moment / np.maximum(least_moment(ways, P, bare), 1.0) for ways, moment in zip(axes, M, strict=True))
    total = sum(each, np.zeros(1))
    return total / np.where(M[0] * M[1] > 0, TWO_MOMENTS, 1) if len(M) > 1 else total
