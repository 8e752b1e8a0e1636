"""The section of a column, a pile or a wall: where each bar lies, and the ties round them.

x and y run from the centroid of the concrete, with y towards the face that a positive moment compresses.
"""

from dataclasses import dataclass
from typing import Literal

from frpcalc.codes.common.outline import Outline
from frpcalc.codes.common.section import BarLayer
from frpcalc.parsing.bars import Bars
from frpcalc.units import Value


@dataclass(frozen=True)
class Placed:
    """One bar, or a whole layer on the centre line."""

    x: float
    y: float
    area: float


@dataclass(frozen=True)
class Cage:
    """A `ring` in a circle has its first bar at the top. `faces` of a rectangle have `per_face` bars along b and h.

    `layers`, deepest first, have no place across the width, and so take no second moment. For a circle `b` and `h`
    are the diameter, and there is no `outline`. `edge` is from a face to the centres of the bars of a ring or of
    faces, and `link` is the diameter of what lies between them and the cover. `top` is y of the top face.
    """

    layout: Literal["ring", "faces", "layers"]
    b: Value
    h: Value
    outline: Outline | None
    A_g: Value
    I_g: Value
    top: float
    A_f: Value
    placed: tuple[Placed, ...]
    link: Value
    cover: float
    ties: Bars | None
    spiral: bool
    bars: Bars | None = None
    edge: Value | None = None
    per_face: tuple[int, int] | None = None
    layers: tuple[BarLayer, ...] = ()
    strip: bool = False

    @property
    def core(self) -> tuple[float, float]:
        """The width and depth to the outside of the ties."""
        return self.b - 2 * self.cover, self.h - 2 * self.cover
