"""Linear analysis of a continuous beam, by the moments at its supports.

Loads act downward. Moments are positive in sagging, the shear is dM/dx, and deflections are positive downward. A
beam has one modulus, so a deflection is given times that modulus.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import factorial
from typing import Any, Literal, TypeVar

import numpy as np

from frpcalc.typed import Flags, Floats

End = Literal["pinned", "fixed", "free"]
Places = TypeVar("Places", float, Floats)  # a distance from the left end of a span, or an array of them


@dataclass(frozen=True)
class Strip:
    """A line load that runs straight from `first` at `start` to `last` at `end`."""

    start: float
    end: float
    first: float
    last: float

    def at(self, x: float) -> float:
        return self.first + (self.last - self.first) * (x - self.start) / (self.end - self.start)


@dataclass(frozen=True)
class SpanLoad:
    """The loads on one span. `points` has each force as (x, size)."""

    strips: tuple[Strip, ...] = ()
    points: tuple[tuple[float, float], ...] = ()

    def __add__(self, other: "SpanLoad") -> "SpanLoad":
        return SpanLoad(self.strips + other.strips, self.points + other.points)

    def __mul__(self, factor: float) -> "SpanLoad":
        strips = tuple(Strip(s.start, s.end, s.first * factor, s.last * factor) for s in self.strips if factor)
        return SpanLoad(strips, tuple((x, force * factor) for x, force in self.points if factor))

    def __bool__(self) -> bool:
        return any(s.first or s.last for s in self.strips) or any(force for _, force in self.points)

    def integral(self, x: Places, order: int, after: "bool | Flags" = True) -> Places:
        """The load integrated from 0: once it is the load left of x, and twice its moment about x.

        `after` says whether a force at x itself is left of it.
        """

        def ramp(start: float, power: int) -> Places:
            return np.maximum(x - start, 0.0) ** power / factorial(power)

        total = 0.0 * x
        for s in self.strips:
            total = total + s.first * ramp(s.start, order) - s.last * ramp(s.end, order)
            if slope := (s.last - s.first) / (s.end - s.start):
                total = total + slope * (ramp(s.start, order + 1) - ramp(s.end, order + 1))
        for a, force in self.points:
            lever: Any = ramp(a, order - 1) if order > 1 else (x > a) | ((x == a) & after)
            total = total + force * lever
        return total


@dataclass(frozen=True)
class Span:
    """A span as a free body: its loads, and the moments at its left and right ends."""

    length: float
    load: SpanLoad
    left: float = 0.0
    right: float = 0.0

    @cached_property
    def end_shear(self) -> float:
        """At the left end, before any force that stands there."""
        return float(self.right - self.left + self.load.integral(self.length, 2)) / self.length

    def shear(self, x: Places, after: "bool | Flags" = True) -> Places:
        return self.end_shear - self.load.integral(x, 1, after)

    def moment(self, x: Places) -> Places:
        return self.left + self.end_shear * x - self.load.integral(x, 2)

    def _bent(self, x: Places) -> Places:
        return self.left * x**2 / 2 + self.end_shear * x**3 / 6 - self.load.integral(x, 4)

    def sag(self, x: Places) -> Places:
        """EI times the deflection below the chord."""
        return self._bent(self.length) * x / self.length - self._bent(x)

    @property
    def slopes(self) -> tuple[float, float]:
        """EI times the slope of each end against the chord."""
        length, first = self.length, float(self._bent(self.length)) / self.length
        return first, first - (self.left * length + self.end_shear * length**2 / 2 - self.load.integral(length, 3))


@dataclass(frozen=True)
class ContinuousBeam:
    """Every joint between spans is a pinned support. A free end makes its span an overhang."""

    lengths: tuple[float, ...]
    inertias: tuple[float, ...]
    ends: tuple[End, End] = ("pinned", "pinned")

    def free_end(self, number: int) -> int | None:
        """0 if the span's left end is free, and 1 if its right end is."""
        if number == 0 and self.ends[0] == "free":
            return 0
        return 1 if number == len(self.lengths) - 1 and self.ends[1] == "free" else None

    def under(self, loads: Sequence[SpanLoad]) -> "Loaded":
        """The slope is continuous at each support and zero at a fixed end. An overhang's moment is by statics."""
        count = len(self.lengths)
        matrix, known = np.zeros((count + 1, count + 1)), np.zeros(count + 1)
        for n, (length, inertia, load) in enumerate(zip(self.lengths, self.inertias, loads, strict=True)):
            share = self.inertias[0] / inertia
            matrix[n : n + 2, n : n + 2] += np.array([[2, 1], [1, 2]]) * length / 6 * share
            first, last = Span(length, load).slopes
            known[n : n + 2] += -first * share, last * share
        stated = {node: 0.0 for node, end in zip((0, count), self.ends, strict=True) if end != "fixed"}
        if self.ends[0] == "free":
            stated[1] = -loads[0].integral(self.lengths[0], 2)
        if self.ends[1] == "free":
            length = self.lengths[-1]
            stated[count - 1] = loads[-1].integral(length, 2) - length * loads[-1].integral(length, 1)
        for node, moment in stated.items():
            matrix[node], known[node] = np.eye(count + 1)[node], moment
        moments = [stated.get(node, moment) for node, moment in enumerate(np.linalg.solve(matrix, known))]
        spans = (Span(self.lengths[n], loads[n], float(moments[n]), float(moments[n + 1])) for n in range(count))
        return Loaded(self, tuple(spans))


@dataclass(frozen=True)
class Loaded:
    beam: ContinuousBeam
    spans: tuple[Span, ...]

    def deflection(self, number: int, x: Places) -> Places:
        """Times the modulus. An overhang turns with the support that it stands on."""
        span, inertia, free = self.spans[number], self.beam.inertias[number], self.beam.free_end(number)
        if free is None:
            return span.sag(x) / inertia
        turn = self.root_slope(number) - span.slopes[1 - free] / inertia
        return span.sag(x) / inertia + turn * (x if free else x - span.length)

    def root_slope(self, number: int) -> float:
        """The modulus times the slope at an overhang's support."""
        free = self.beam.free_end(number)
        assert free is not None
        back = number - 1 if free else number + 1
        return self.spans[back].slopes[free] / self.beam.inertias[back] if 0 <= back < len(self.spans) else 0.0

    @property
    def reactions(self) -> list[float]:
        """Upward, at each end of each span. That of a free end is zero."""
        before = [0.0, *(float(span.shear(span.length)) for span in self.spans)]
        return [right - left for left, right in zip(before, [*(s.end_shear for s in self.spans), 0.0], strict=True)]
