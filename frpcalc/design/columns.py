"""Searches a column's cages and ties.

Its checks are slow and its choices many, so this takes more bars of one size, or closer ties, to be no weaker.
"""

from bisect import bisect_left
from collections.abc import Iterator
from math import inf

from frpcalc.design.options import Option
from frpcalc.design.problem import Choice
from frpcalc.design.search import Search
from frpcalc.design.trials import Allowed, Candidate


def _weight(choice: Choice) -> list[float]:
    return [round(option.quantity, 6) for option in choice.values()]


class ColumnSearch(Search):
    """The search of a column, by bisection within each size of bar."""

    def _by_size(self, name: str) -> list[list[Choice]]:
        """The options of an input, for each size. One that is not sized has a single empty choice."""
        options: dict[str, list[Option]] = {}
        for option in self.problem.axes.get(name, ()):
            options.setdefault(option.family, []).append(option)
        found = [[{name: option} for option in family] for _, family in sorted(options.items())]
        return found if name in self.problem.axes else [[{}]]

    def _fitting(self, cages: list[Choice], ties: Choice) -> list[Choice]:
        return [cage | ties for cage in cages if self.problem.changes(cage | ties) is not None]

    def _fewest(self, choices: list[Choice], allowed: Allowed, from_above: bool) -> Choice | None:
        """The first that is strong enough and meets detailing. It is sought from the end where it is likely to be."""
        choices = [choice for choice in choices if self._is_detailed(choice, allowed)]
        if from_above:
            found = None
            while choices and self._is_strong(choices[-1], allowed):
                found = choices.pop()
            return found
        if choices and self._is_strong(choices[0], allowed):
            return choices[0]
        place = bisect_left(choices, True, 1, key=lambda choice: self._is_strong(choice, allowed))
        return choices[place] if place < len(choices) else None

    def _lightest(self, cages: list[Choice], allowed: Allowed) -> Choice | None:
        """For one size of bar: the fewest that pass within the strongest ties of any size, and then the least ties."""
        found: list[Choice] = []
        for ties in self._by_size("ties"):
            if cage := self._fewest(self._fitting(cages, ties[-1]), allowed, bool(found)):
                cages = [other for other in cages if _weight(other) <= _weight(cage)[: len(other)]]
                tied = (cage | option for option in ties)
                found.append(next(c for c in tied if self._is_detailed(c, allowed) and self._is_strong(c, allowed)))
        return min(found, key=_weight, default=None)

    def _solutions(self, allowed: Allowed) -> Iterator[Candidate[str]]:
        for choice in sorted(
            filter(None, (self._lightest(c, allowed) for c in self._by_size("column_bars"))), key=_weight
        ):
            if (candidate := self.trials.confirm(choice)) and candidate.passes:
                yield candidate

    def _closest(self) -> Choice | None:
        """Of each size's heaviest cage among those that come nearest to detailing, return that which fails least."""

        def flaws(choice: Choice) -> tuple[int, float]:
            return self._of_detailing(choice, inf).failures, -_weight(choice)[0]

        def shortfall(choice: Choice) -> tuple[float, int]:
            return max(self._of_strength(choice, inf).utilisation, 1.0), flaws(choice)[0]

        ties = max((family[-1] for family in self._by_size("ties")), key=_weight, default={})
        fitting = list(filter(None, (self._fitting(cages, ties) for cages in self._by_size("column_bars"))))
        return min((min(choices, key=flaws) for choices in fitting), key=shortfall, default=None)
