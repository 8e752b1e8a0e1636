"""The worst pattern of live load on a continuous beam, by superposition.

Each span has all of its live load or none. A load anywhere to the left of a span bends it in one and the same shape,
with one sign or the other, and so does a load to its right. So eight patterns hold the extreme of every effect in a
span, and of every weighted sum of two effects, however many spans there are.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np

from frpcalc.mechanics.continuous import ContinuousBeam, Loaded, SpanLoad
from frpcalc.typed import Flags, Floats

_DIVISIONS = 40

Pattern = tuple[int, ...]  # the spans that carry their live load, from 0


@dataclass(frozen=True)
class Combination:
    """`fixed` is on every span always: the dead load, with its factors."""

    name: str
    fixed: tuple[SpanLoad, ...]
    on_live: float


@dataclass(frozen=True)
class Effects:
    """Along one span. `M` and `V` have a row for each pattern. `after` is False just before a point load."""

    x: Floats
    after: Flags
    patterns: list[Pattern]
    M: Floats
    V: Floats


class Patterned:
    def __init__(self, beam: ContinuousBeam, live: Sequence[SpanLoad]) -> None:
        self.beam, self.live = beam, tuple(live)
        nothing = [SpanLoad()] * len(live)
        self._alone = {n: beam.under([*nothing[:n], load, *nothing[n + 1 :]]) for n, load in enumerate(live) if load}
        self._fixed = cache(beam.under)
        self.patterns = cache(self._patterns)

    def case(self, combination: Combination, pattern: Pattern) -> Loaded:
        on = [combination.on_live * (n in pattern) for n in range(len(self.live))]
        return self.beam.under([f + live * k for f, live, k in zip(combination.fixed, self.live, on, strict=True)])

    def _patterns(self, number: int) -> list[Pattern]:
        middle = self.beam.lengths[number] / 2
        bends = {n: float(loaded.deflection(number, middle)) for n, loaded in self._alone.items()}
        left, right = (
            [tuple(n for n, bend in bends.items() if (n - number) * side > 0 and bend * sign > 0) for sign in (1, -1)]
            for side in (-1, 1)
        )
        own = [(), (number,) if number in self._alone else ()]
        return sorted({a + b + c for a, b, c in product(left, own, right)}, key=lambda found: (len(found), found))

    def _superposed(
        self, combination: Combination, number: int, effect: Callable[[Loaded], Floats]
    ) -> tuple[list[Pattern], Floats]:
        patterns: list[Pattern] = self.patterns(number) if combination.on_live else [()]
        alone = {n: effect(loaded) for n, loaded in self._alone.items()} if combination.on_live else {}
        fixed = effect(self._fixed(combination.fixed))
        return patterns, np.array([fixed + combination.on_live * sum(alone[n] for n in on) for on in patterns])

    def at(self, combination: Combination, number: int, x: Floats, after: Flags) -> Effects:
        patterns, both = self._superposed(
            combination, number, lambda it: np.array([it.spans[number].moment(x), it.spans[number].shear(x, after)])
        )
        return Effects(x, after, patterns, both[:, 0], both[:, 1])

    def effects(self, combination: Combination, number: int, also: Sequence[float] = ()) -> Effects:
        """At even steps, at the places `also`, on both sides of each point load, and at each pattern's peak."""
        length, load = self.beam.lengths[number], combination.fixed[number] + self.live[number]
        forces = {a for a, _ in load.points}
        marks = {*also, *forces, *(end for s in load.strips for end in (s.start, s.end))}
        marks |= set(np.linspace(0, length, _DIVISIONS + 1).tolist())

        def at(places: set[float]) -> Effects:
            # A force at the end of a span stands on a support or a tip, and the span has only one side of it.
            sides = sorted({(x, x < length) for x in places} | {(x, False) for x in forces if x > 0})
            x, after = (np.array(column) for column in zip(*sides, strict=True))
            return self.at(combination, number, x, after)

        rough = at(marks)
        rows, steps = np.nonzero((rough.V[:, :-1] > 0) & (rough.V[:, 1:] < 0))
        rise, fall = rough.V[rows, steps], rough.V[rows, steps + 1]
        peaks = rough.x[steps] + (rough.x[steps + 1] - rough.x[steps]) * rise / (rise - fall)
        return at(marks | set(peaks.tolist())) if len(peaks) else rough

    def deflection(self, combination: Combination, number: int) -> tuple[float, Pattern]:
        """Where a span goes down furthest, and under which pattern."""
        x = np.linspace(0, self.beam.lengths[number], 10 * _DIVISIONS + 1)
        patterns, down = self._superposed(combination, number, lambda loaded: loaded.deflection(number, x))
        row, step = np.unravel_index(np.argmax(down), down.shape)
        return float(x[step]), patterns[row]

    def reactions(self, combination: Combination) -> tuple[Floats, Floats]:
        """The least and the greatest, at each end of each span."""
        fixed = np.array(self._fixed(combination.fixed).reactions)
        alone = combination.on_live * np.array([0 * fixed, *(loaded.reactions for loaded in self._alone.values())])
        return fixed + np.minimum(alone, 0).sum(axis=0), fixed + np.maximum(alone, 0).sum(axis=0)
