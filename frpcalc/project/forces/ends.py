"""Tests by statics which of a frame's two nodes is its start, where only the order of the rows says so.

Sorting a table can exchange the two, and no cell shows it. Each measure here changes its sign when they are exchanged.
"""

from typing import NamedTuple

import numpy as np

from frpcalc.project.forces.block import Block
from frpcalc.project.forces.table import Frame
from frpcalc.typed import Flags, Floats, Integers

ROUNDING = 0.01  # the share of a force by which two values may differ and still count as equal


class Ends(NamedTuple):
    """The rows of `block` at a frame's start and at its end, with an item for each frame and case."""

    block: Block
    start: Integers
    end: Integers

    @classmethod
    def of(cls, block: Block, at_start: Flags, at_end: Flags) -> "Ends":
        """Pair the rows by frame and case. A row with no partner is left out."""
        series, starts, ends = block.series(), np.flatnonzero(at_start), np.flatnonzero(at_end)
        _, first, second = np.intersect1d(series[starts], series[ends], return_indices=True)
        return cls(block, starts[first], ends[second])

    def forces(self, name: str) -> tuple[Floats, Floats]:
        """Return a force at the starts and at the ends."""
        values = self.block.force(name)
        return values[self.start], values[self.end]

    def total(self, values: "Floats | Flags") -> Floats:
        """Add up `values` over the cases of each frame."""
        frames = self.block.frames
        return np.bincount(frames.codes[self.start], values, len(frames.values)).astype(float)

    def frames(self, which: Flags) -> list[Frame]:
        return [self.block.frames.values[index] for index in np.flatnonzero(which)]

    def support(self, moment: str, shear: str, expected: Floats) -> Floats:
        """Return 1 for each frame whose forces support the order of its ends, -1 if they contradict it, or else 0.

        The moment rises where the shear is positive. That decides if the shear keeps its sign in any case. Otherwise
        it holds only for the mean shear of a usual load, and is weighed with `expected`, a further sign for each case.
        An envelope is only weighed, and a response spectrum, whose forces have no signs, does not count.
        """
        cases = self.block.cases
        signed = np.array([case.kind != "spectrum" and not case.quadratic for case in cases.values], bool)
        together = np.array([case.together for case in cases.values], bool)
        (M_start, M_end), (V_start, V_end) = self.forces(moment), self.forces(shear)
        slope = sign_of_difference(M_end, M_start) * sign_of_difference(V_start, -V_end)
        size = (np.abs(V_start) + np.abs(V_end)) * signed[cases.codes[self.start]]
        certain = self.total(slope * size * (V_start * V_end > 0) * together[cases.codes[self.start]])
        return np.sign(np.where(certain != 0, certain, self.total((slope + expected) * size)))

    def trend(self, name: str) -> Floats:
        """Return 1 for each frame in which a force runs the same way between its ends as between its inner points.

        The result is -1 if it runs the other way, and 0 if it does not change or there are under two inner points.
        The rows of each case must be in order along the frame.
        """
        order = np.argsort(self.block.series(), kind="stable")
        rank = np.argsort(order)
        inner = rank[self.end] - rank[self.start] > 2
        values = self.block.force(name)
        first, last = values[order[rank[self.start] + inner]], values[order[rank[self.end] - inner]]
        start, end = self.forces(name)
        agreement = sign_of_difference(start, end) * sign_of_difference(first, last)
        return np.sign(self.total(agreement * np.abs(start - end) * inner))


def sign_of_difference(first: Floats, second: Floats) -> Floats:
    """Return the sign of `first - second`, or 0 where they are equal but for rounding."""
    return np.sign(first - second) * (np.abs(first - second) > ROUNDING * (np.abs(first) + np.abs(second)))


def first_return(codes: Integers) -> int | None:
    """Find the first row that returns to a value after rows of another. None if the rows of each stand together."""
    starts = np.flatnonzero(np.diff(codes, prepend=-1))
    again = np.setdiff1d(np.arange(len(starts)), np.unique(codes[starts], return_index=True)[1])
    return int(starts[again[0]]) if len(again) else None
