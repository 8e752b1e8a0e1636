"""The states in which a section fails under axial force and bending, for many states at once.

A state has two numbers. `angle` is θ of `region.py`: at 0 the top is compressed, and at π/2 the right side.
`stage` runs from 0, uniform tension, through 1/2, where the neutral axis touches the compressed edge, to 1,
uniform compression. Together they fix the neutral axis, and the curvature is the largest that keeps every
strain within its limit, as in `ultimate.py`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import inf, pi
from typing import NamedTuple

import numpy as np

from frpcalc.mechanics.concrete import Block, Rising
from frpcalc.mechanics.guards import positive
from frpcalc.mechanics.region import Circle, Polygon
from frpcalc.typed import Flags, Floats

_FAR = 1.0  # the strain limit of a bar that has none


@dataclass(frozen=True)
class Bar:
    """A bar at x and y from the concrete's centroid. The rest is as in `Layer`: with no `yield_stress` it is FRP."""

    x: float
    y: float
    area: float
    modulus: float
    strain_limit: float = inf
    yield_stress: float | None = None
    factor: float = 1.0

    def __post_init__(self) -> None:
        positive(area=self.area, modulus=self.modulus, factor=self.factor, strain_limit=min(self.strain_limit, _FAR))


class Plane(NamedTuple):
    """Planes of strain. `top` is v of the compressed edge, and `height` the section's extent in v."""

    sin: Floats
    cos: Floats
    top: Floats
    height: Floats
    top_strain: Floats  # compression positive
    curvature: Floats
    strains: Floats  # a row for each bar, tension positive
    share: Floats  # of the concrete's force that counts: under 1 only where the axis is held
    rupture: Flags  # whether a bar is at its limit, and not the concrete


@dataclass(frozen=True)
class Column:
    """Forces are positive in compression. M is positive where it compresses the top, and M_minor the right side.

    With `squash_strain`, a section that is wholly compressed turns about the point that has this strain when the
    edge is at the concrete's limit, as in EN 1992-1-1.

    `hold_axis` is for a block that holds only at crushing. Where the bars rupture first, the neutral axis then
    stays at its balanced depth, and the block's stress falls to zero before the axis moves. That is the closed
    form of ACI 440.1R for any axial force, and lies inside the surface of plane sections.
    """

    region: Polygon | Circle
    concrete: Block | Rising
    bars: Sequence[Bar]
    squash_strain: float | None = None
    hold_axis: bool = False

    def __post_init__(self) -> None:
        if self.concrete.softens or not self.bars:
            raise ValueError("a column needs bars, and concrete whose stress never falls")

    @cached_property
    def _bars(self) -> Floats:
        """Columns of x, y, area × factor, modulus, strain limit, least stress and greatest stress."""
        rows = [
            (
                a.x,
                a.y,
                a.area * a.factor,
                a.modulus,
                min(a.strain_limit, _FAR),
                -(a.yield_stress or 0),
                a.yield_stress or inf,
            )
            for a in self.bars
        ]
        return np.array(rows, float).T[:, :, None]

    def plane(self, angle: Floats, stage: Floats) -> Plane:
        x, y, _, _, limits, _, _ = self._bars
        sin, cos, crushing = np.sin(angle), np.cos(angle), self.concrete.strain_limit
        bottom, top = self.region.reach(sin, cos)
        height, turn, share = top - bottom, pi * stage, np.ones(len(sin))
        depths = (top - x * sin - y * cos) / height
        if self.hold_axis:
            past = np.arctan((depths * crushing / (crushing + limits)).max(0))  # the balanced state, beyond π/2
            share = ((turn - pi / 2) / past).clip(0, 1)
            turn = np.where(share < 1, np.minimum(2 * stage, 1) * (pi / 2 + past), turn)
        # Up to a scale, the strain is `edge` at the compressed edge, and falls by `fall` over the height.
        edge, fall = -np.cos(turn), np.maximum(np.sin(turn), 1e-13)
        strains = fall * depths - edge
        of_bars, of_concrete = (strains / limits).max(0), edge / crushing
        if self.squash_strain and self.squash_strain < crushing:
            pivot = 1 - self.squash_strain / crushing
            of_concrete = np.maximum(of_concrete, (edge - fall * pivot) / self.squash_strain)
        scale = 1 / np.maximum(of_bars, of_concrete)
        rupture = (of_bars > of_concrete) | (share < 1)
        return Plane(sin, cos, top, height, edge * scale, fall * scale / height, strains * scale, share, rupture)

    def bar_forces(self, plane: Plane) -> Floats:
        """A row for each bar, tension positive."""
        _, _, area, modulus, _, least, most = self._bars
        return area * np.minimum(np.maximum(modulus * plane.strains, least), most)

    def _pieces(self, plane: Plane) -> Iterator[tuple["Floats | float", Floats, int]]:
        """The depths between which the concrete's stress is smooth, and its degree."""
        law = self.concrete
        lower = plane.top_strain / plane.curvature
        if isinstance(law, Block):
            yield 0.0, law.depth_ratio * lower, 0
            return
        for strain, degree in law.pieces:
            upper = (plane.top_strain - strain) / plane.curvature
            yield upper, lower, degree
            lower = upper

    def zone(self, plane: Plane, start: float = 0.0, end: float = inf) -> tuple[Floats, Floats, Floats, Floats]:
        """The stressed concrete between two depths: its area, its force, and that force's moments M and M_minor."""
        law, bottom = self.concrete, np.minimum(end, plane.height)
        area = force = about_u = about_v = np.zeros(len(plane.sin))
        for upper, lower, degree in self._pieces(plane):
            low, high = (plane.top - np.minimum(np.maximum(depth, start), bottom) for depth in (lower, upper))
            v, dA, u_dA = self.region.points(plane.sin, plane.cos, low, high, degree)
            if isinstance(law, Block):
                stress = law.strength * plane.share
            else:
                stress = law.stresses(plane.top_strain - plane.curvature * (plane.top - v)) * plane.share
            pressed = stress * dA
            area, force = area + dA.sum(0), force + pressed.sum(0)
            about_u, about_v = about_u + (pressed * v).sum(0), about_v + (stress * u_dA).sum(0)
        return area, force, about_u * plane.cos - about_v * plane.sin, about_u * plane.sin + about_v * plane.cos

    def forces(self, plane: Plane) -> tuple[Floats, Floats, Floats]:
        """P, M and M_minor."""
        _, force, major, minor = self.zone(plane)
        pulls, x, y = self.bar_forces(plane), self._bars[0], self._bars[1]
        return force - pulls.sum(0), major - (pulls * y).sum(0), minor - (pulls * x).sum(0)
