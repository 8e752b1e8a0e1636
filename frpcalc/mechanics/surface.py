"""A column's interaction surface, searched for many loads at once. Each load is solved: nothing is interpolated."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from math import pi
from typing import Literal, NamedTuple

import numpy as np

from frpcalc.mechanics.brackets import minima, roots
from frpcalc.mechanics.column import Column
from frpcalc.typed import Flags, Floats, Integers

# Takes P and the moment of some states, and the numbers of their loads. It rises through zero with the stage.
_Miss = Callable[[Floats, Floats, Integers], Floats]

_TURNS, _REFINEMENTS = 7, 10  # of a ring, within half the angle between two bars


class Found(NamedTuple):
    """States on the surface. `moment` is in the direction of the load's."""

    angle: Floats
    stage: Floats
    P: Floats
    moment: Floats


@dataclass(frozen=True)
class Surface:
    """`reduction` gives a factor on all of a state's forces, from the greatest tensile strain in its bars.

    `symmetry` says how the neutral axis is found:

    - `single`: the section is its own mirror image from left to right, and the loads have no M_minor;
    - `double`: it is so from top to bottom too, and the axis turns until the moment has the load's direction;
    - `ring`: equal bars lie evenly round a circle with one at the top, and the cage is turned to its weakest.
    """

    column: Column
    symmetry: Literal["single", "double", "ring"]
    reduction: Callable[[Floats], Floats] | None = None

    def forces(self, angle: Floats, stage: Floats) -> tuple[Floats, Floats, Floats]:
        """P, M and M_minor of states, with the reduction."""
        plane = self.column.plane(angle, stage)
        P, M, M_minor = self.column.forces(plane)
        factor = self.reduction(plane.strains.max(0)) if self.reduction else 1.0
        return factor * P, factor * M, factor * M_minor

    @cached_property
    def tips(self) -> tuple[Floats, Floats]:
        """P and M in uniform tension and in uniform compression."""
        P, M, _ = self.forces(np.zeros(2), np.array([0.0, 1.0]))
        return P, M if self.symmetry == "single" else np.zeros(2)

    @cached_property
    def _arm(self) -> float:
        """A length that makes a force comparable with a moment."""
        return float(self.column.plane(np.zeros(1), np.ones(1)).height[0]) / 4

    def at_axial(self, P: Floats, M: Floats, M_minor: Floats) -> Found:
        """The states with the loads' axial forces. Beyond the surface's range, that is its tip."""
        scale = self.tips[0][1] - self.tips[0][0]
        return self._search(lambda force, _, rows: (force - P[rows]) / scale, M, M_minor, M < 0, lambda s: s.moment)

    def on_ray(self, P: Floats, M: Floats, M_minor: Floats) -> tuple[Floats, Found]:
        """Each load over the load in the same proportions that is on the surface, and the states there."""
        arm, (forces, moments) = self._arm, self.tips
        size, hogging = np.hypot(M, M_minor), M < 0
        if self.symmetry == "single":  # the tips may be off the axis, and it is they that part the two sides
            hogging = M < P * np.where(P < 0, moments[0] / forces[0], moments[1] / forces[1])
            size = np.where(hogging, -M, M)
        slope = np.arctan2(P * arm, size)

        def length(state: Found) -> Floats:
            return np.hypot(state.P * arm, state.moment)

        found = self._search(lambda N, m, rows: np.arctan2(N * arm, m) - slope[rows], M, M_minor, hogging, length)
        return np.hypot(P * arm, size) / length(found), found

    def _search(
        self, miss: _Miss, M: Floats, M_minor: Floats, hogging: Flags, strength: Callable[[Found], Floats]
    ) -> Found:
        count = len(M)
        every = np.arange(count)
        if self.symmetry == "single":
            if np.any(M_minor):
                raise ValueError("a second moment needs a section with two axes of symmetry")
            return self._solve(miss, np.where(hogging, pi, 0.0), every)[0]
        stages = np.full(count, 0.7)

        def solved(angle: Floats, rows: Integers) -> tuple[Found, Floats]:
            state, direction = self._solve(miss, angle, rows, stages[rows])
            stages[rows] = state.stage
            return state, direction

        if self.symmetry == "ring":
            half = pi / len(self.column.bars)
            angle = minima(lambda x: strength(solved(x, every)[0]), count, half, _TURNS, _REFINEMENTS)
        else:
            aim = np.arctan2(abs(M_minor), abs(M))
            ends = np.zeros(count), np.full(count, pi / 2)
            angle = roots(lambda x, rows: solved(x, rows)[1] - aim[rows], *ends, -aim, pi / 2 - aim)
        return solved(angle, every)[0]

    def _solve(self, miss: _Miss, angle: Floats, rows: Integers, near: "Floats | None" = None) -> tuple[Found, Floats]:
        """The states at given angles, and the directions of their moments. `near` are stages to try first."""

        def state(at: Floats, stage: Floats) -> tuple[Floats, Floats, Floats]:
            P, M, M_minor = self.forces(at, stage)
            moment = np.hypot(M, M_minor) if self.symmetry == "double" else M * np.cos(at) + M_minor * np.sin(at)
            return P, moment, np.arctan2(M_minor, M)

        def f(stage: Floats, some: Integers) -> Floats:
            return miss(*state(angle[some], stage)[:2], rows[some])

        f_low, f_high = (miss(P, M * np.cos(angle), rows) for P, M in zip(*self.tips, strict=True))
        low, high = np.zeros(len(rows)), np.ones(len(rows))
        inside = (f_low < 0) & (f_high > 0)
        for offset in (-0.001, 0.001):
            if near is None:
                break
            trial = (near + offset).clip(low, high)
            value = f(trial, np.arange(len(rows)))
            below, above = inside & (value < 0), inside & (value >= 0)
            low, f_low = np.where(below, trial, low), np.where(below, value, f_low)
            high, f_high = np.where(above, trial, high), np.where(above, value, f_high)
        stage = roots(f, low, high, f_low, f_high)
        P, moment, direction = state(angle, stage)
        return Found(angle, stage, P, moment), direction
