"""The concrete of a column, a polygon or a circle, and integrals over a band of it, for many bands at once.

The origin is the centroid. At an angle θ, v = x sin θ + y cos θ runs towards the compressed edge, and
u = x cos θ − y sin θ along the neutral axis. In every array the last axis is that of the angles.
"""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from frpcalc.mechanics.guards import positive
from frpcalc.mechanics.quadrature import gauss
from frpcalc.mechanics.shape import Shape
from frpcalc.typed import Floats

_MORE_FOR_AN_ARC = 9  # Gauss points, since a circle's width is no polynomial


@cache
def _rule(order: int) -> tuple[Floats, Floats]:
    points, weights = np.array(gauss(order)).T
    return points[:, None], weights[:, None]


@dataclass(frozen=True)
class Polygon:
    """`corners` run anticlockwise."""

    corners: tuple[tuple[float, float], ...]

    @classmethod
    def of(cls, shape: Shape) -> "Polygon":
        """A rectangle, a T or an I, with its compression face at the top."""
        right = [(width / 2, shape.centroid - depth) for width, *depths in shape.bands for depth in depths]
        return cls((*reversed(right), *((-x, y) for x, y in right)))

    @cached_property
    def _xy(self) -> Floats:
        return np.array([*self.corners, self.corners[0]], float).T[:, :, None]

    def reach(self, sin: Floats, cos: Floats) -> tuple[Floats, Floats]:
        """The least and the greatest v."""
        v = self._xy[0] * sin + self._xy[1] * cos
        return v.min(0), v.max(0)

    def points(self, sin: Floats, cos: Floats, low: Floats, high: Floats, degree: int) -> tuple[Floats, Floats, Floats]:
        """v, dA and u dA of points that integrate a polynomial in v from `low` to `high`, along the edges."""
        x, y = self._xy
        v, u = x * sin + y * cos, x * cos - y * sin
        rise, cut = v[1:] - v[:-1], np.minimum(np.maximum(v, low), high)
        slope = (u[1:] - u[:-1]) / np.where(rise == 0, 1, rise)
        at, weights = _rule(degree // 2 + 2)
        length = (cut[1:] - cut[:-1])[:, None]
        level = cut[:-1, None] + length * at
        side = u[:-1, None] + slope[:, None] * (level - v[:-1, None])
        area = length * weights * side
        flat = (-1, len(sin))
        return level.reshape(flat), area.reshape(flat), (area * side / 2).reshape(flat)


@dataclass(frozen=True)
class Circle:
    diameter: float

    def __post_init__(self) -> None:
        positive(diameter=self.diameter)

    def reach(self, sin: Floats, cos: Floats) -> tuple[Floats, Floats]:
        radius = np.full(len(sin), self.diameter / 2)
        return -radius, radius

    def points(self, sin: Floats, cos: Floats, low: Floats, high: Floats, degree: int) -> tuple[Floats, Floats, Floats]:
        radius = self.diameter / 2
        start, end = (np.arcsin((v / radius).clip(-1, 1)) for v in (low, high))
        at, weights = _rule(degree // 2 + _MORE_FOR_AN_ARC)
        level = radius * np.sin(start + (end - start) * at)
        return level, 2 * (radius**2 - level**2) * (end - start) * weights, np.zeros(1)
