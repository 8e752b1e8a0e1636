"""One state of failure, as the proof prints it, and its drawing.

The section is turned so that its neutral axis is level and its compressed edge is at the top. Only a rectangle
with an inclined axis keeps its own x and y, with both moments taken as positive. That x is printed as z, since x
is a station, and in some codes the depth of the neutral axis.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from math import cos, inf, pi, sin
from typing import NamedTuple

import numpy as np

from frpcalc.codes.columns.section import Cage
from frpcalc.mechanics.column import Column, Plane
from frpcalc.mechanics.concrete import Block
from frpcalc.mechanics.region import Polygon
from frpcalc.notation import value_text
from frpcalc.sheet.canvas import CONCRETE, INK, SHADE, Canvas, Point
from frpcalc.sheet.drawings import drawn_symbol
from frpcalc.typed import Floats
from frpcalc.units import LENGTH


class BarRow(NamedTuple):
    area: float
    arms: tuple[float, float]  # y and x
    depth: float
    strain: float
    force: float


@dataclass(frozen=True)
class State:
    """`P` and `moment` are what the solver found, for the load whose axial force is `P_load`."""

    cage: Cage
    column: Column
    angle: float
    stage: float
    P: float
    moment: float
    P_load: float

    @cached_property
    def plane(self) -> Plane:
        return self.column.plane(np.array([self.angle]), np.array([self.stage]))

    @property
    def inclined(self) -> bool:
        return self.cage.layout == "faces" and 0 < self.angle < pi / 2

    @property
    def mode(self) -> str:
        return "rupture" if self.plane.rupture[0] else "crushing"

    @property
    def curvature(self) -> float:
        return float(self.plane.curvature[0])

    @property
    def c(self) -> float:
        return float(self.plane.top_strain[0]) / self.curvature

    @property
    def height(self) -> float:
        return float(self.plane.height[0])

    @property
    def share(self) -> float:
        return float(self.plane.share[0])

    @property
    def depths(self) -> Floats:
        return np.array([self.plane.top[0] - self.level(bar.x, bar.y) for bar in self.column.bars])

    def level(self, x: float, y: float) -> float:
        """From the centroid, towards the compressed edge."""
        return x * sin(self.angle) + y * cos(self.angle)

    def printed(self, x: float, y: float) -> tuple[float, float]:
        """A point's y and x, as they are printed."""
        return (y, x) if self.inclined else (self.level(x, y), x * cos(self.angle) - y * sin(self.angle))

    def zone(self, start: float = 0.0, end: float = inf) -> tuple[float, ...]:
        """The area and the force of the concrete between two depths, and y and x of that force."""
        area, force, major, minor = (float(value[0]) for value in self.column.zone(self.plane, start, end))
        arms = self.printed(minor / force, major / force) if force > 0 else (0.0, 0.0)
        return area, force, *(round(arm, 9) for arm in arms)

    def rows(self) -> list[BarRow]:
        """The bars in tension, deepest first. Under a level axis, those at one depth are one row."""
        rows: dict[object, BarRow] = {}
        found = self.column.bars, self.depths, self.plane.strains[:, 0], self.column.bar_forces(self.plane)[:, 0]
        for number, (bar, depth, strain, force) in enumerate(zip(*found, strict=True)):
            if force > 0:
                key = number if self.inclined else round(depth, 6)
                area, before = (rows[key].area, rows[key].force) if key in rows else (0.0, 0.0)
                rows[key] = BarRow(area + bar.area, self.printed(bar.x, bar.y), depth, strain, before + force)
        return sorted(rows.values(), key=lambda row: -row.depth)


def _above(state: State, corners: list[Point], level: float) -> list[Point]:
    """The part of an outline on the compressed side of a level."""
    kept = []
    for start, end in zip(corners, [*corners[1:], corners[0]], strict=True):
        a, b = state.level(*start) - level, state.level(*end) - level
        kept += [start] if a >= 0 else []
        if a * b < 0:
            kept.append((start[0] + (end[0] - start[0]) * a / (a - b), start[1] + (end[1] - start[1]) * a / (a - b)))
    return kept


def state_drawing(state: State, system: str, symbol: Callable[[str], str]) -> str:
    """The stressed concrete, the neutral axis and the bars."""
    region, law, cage, top = state.column.region, state.column.concrete, state.cage, float(state.plane.top[0])
    round_edge = [(cage.h / 2 * cos(pi * n / 36), cage.h / 2 * sin(pi * n / 36)) for n in range(72)]
    corners = list(region.corners) if isinstance(region, Polygon) else round_edge
    tall, wide = (max(values) - min(values) for values in zip(*(state.printed(*p) for p in corners), strict=True))
    canvas, scale = Canvas(), min(80 / tall, 220 / wide)

    def drawn(point: Point) -> Point:
        y, x = state.printed(*point)
        return x * scale, -y * scale

    canvas.path([drawn(point) for point in corners], fill=CONCRETE, width=0.8)
    block = isinstance(law, Block)
    zone = _above(state, corners, top - state.c * (law.depth_ratio if isinstance(law, Block) else 1))
    labels = []
    if zone and state.share:
        canvas.path([drawn(point) for point in zone], fill=SHADE, width=0.4)
        labels.append(f"Shaded: the {'stress block' if block else 'compressed concrete'}")
    cut = [drawn(p) for p in _above(state, corners, top - state.c) if abs(state.level(*p) - top + state.c) < 1e-6]
    if len(cut) > 1:
        (x0, y0), (x1, y1) = min(cut), max(cut)
        reach = 0.08 * (x1 - x0), 0.08 * (y1 - y0)
        canvas.path([(x0 - reach[0], y0 - reach[1]), (x1 + reach[0], y1 + reach[1])], width=0.5, dash="5 2 1 2")
        labels.append(f"Neutral axis: {drawn_symbol(symbol('c'))} = {value_text(state.c, LENGTH, system)}")
    for bar, strain in zip(state.column.bars, state.plane.strains[:, 0], strict=True):
        x, y = drawn((bar.x, bar.y))
        fill, half = INK if strain > 0 else "white", 0.4 * cage.b * scale
        if cage.bars:
            canvas.circle((x, y), max(cage.bars.diameter * scale / 2, 1.4), fill, INK)
        else:
            canvas.path([(-half, y - 1), (half, y - 1), (half, y + 1), (-half, y + 1)], fill=fill)
    for letter, (x, y) in (("y", (0, -14)), ("z", (14, 0)))[: 1 + state.inclined]:
        canvas.arrow((0, 0), (x, y), 0.5)
        canvas.text((x + 3, y), f"*{letter}*")
    for number, label in enumerate(labels):
        canvas.text((0.58 * wide * scale + 8, 13 * number - 6), label)
    return canvas.svg()
