"""Tries the choices of a member that is one section, from the lightest up.

Nothing is assumed of how its capacity grows with its reinforcement.
"""

from collections.abc import Hashable, Iterator
from functools import partial
from itertools import islice
from math import inf

from frpcalc.design.brief import changed
from frpcalc.design.problem import Choice, Problem
from frpcalc.design.trials import RUNNERS_UP, Allowed, Candidate, Outcome, Trial, Trials
from frpcalc.errors import Fault, InputError
from frpcalc.run.check import Check

_PROBES = 5


def _open(candidate: Candidate[str]) -> frozenset[str]:
    """Return the items that a candidate's sheets leave open. The member's own do not depend on its reinforcement."""
    return frozenset(item["what"] for check in candidate.checked.checks for item in check["open"])


class Search:
    """The search of a member that is one section."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.trials = problem, Trials(problem, problem.changes)
        # Only these can read the skin bars.
        self._detailing = [c for c in problem.plan.checks if c.purpose == "detailing" or "skin_bars" in c.fields]
        self._others = [check for check in problem.plan.checks if check not in self._detailing]

    def _key(self, choice: Choice, check: Check | None) -> Hashable:
        """Return what a check's result depends on.

        Of shipped checks, those for shear read all of the stirrups, that for detailing their legs and size, and the
        rest only their size. Detailing reads all of a column's ties.
        """
        if check is None:
            return tuple(choice.values())
        key: list[Hashable] = []
        for name, option in choice.items():
            if name not in ("stirrups", "ties"):
                key += [option] if name in check.fields else []
            elif check.own or check.purpose == "shear" or (name == "ties" and check.purpose == "detailing"):
                key.append(option.text)
            elif check.purpose == "detailing":
                key += [option.count, option.family]
            else:
                key += [self.problem.link(choice), option.text is None]
        return tuple(key)

    def _of_strength(self, choice: Choice, limit: float, allowed: Allowed = None) -> Trial:
        return self.trials.of(choice, self._others, partial(self._key, choice), limit, allowed)

    def _of_detailing(self, choice: Choice, limit: float, allowed: Allowed = None) -> Trial:
        return self.trials.of(choice, self._detailing, partial(self._key, choice), limit, allowed)

    def _is_strong(self, choice: Choice, allowed: Allowed) -> bool:
        return self._of_strength(choice, 1.0, allowed).within(1.0, allowed)

    def _is_detailed(self, choice: Choice, allowed: Allowed) -> bool:
        return self._of_detailing(choice, 1.0, allowed).within(1.0, allowed)

    def probe(self) -> None:
        """Raise `InputError` with the refusals that light and heavy reinforcement share, since they are the input's."""
        problem, checker = self.problem, self.problem.checker
        heaviest = {name: options[-1] for name, options in problem.axes.items() if options}
        first = next(iter(problem.axes), "")
        choices = [heaviest | {first: option} for option in problem.axes[first]] if first else [{}]
        fitting = [changes for changes in map(problem.changes, choices) if changes is not None]
        common: list[Fault] | None = None
        for changes in fitting[:: max(1, len(fitting) // _PROBES)]:
            try:
                plan = checker.plan(changed(problem.member, changes))
            except InputError:
                if first:  # the rest of the member is valid, so this reinforcement does not suit it
                    continue
                raise
            try:
                checked = checker.run(plan)
            except InputError as error:
                common = [f for f in error.faults if f.field not in problem.axes and (common is None or f in common)]
                continue
            if first and not any(check["criteria"] for check in checked.checks if check["check"] != "detailing"):
                problem.size_nothing("Its checks only report values, so there is nothing to size it by.")
                self.probe()
            return
        if common:
            raise InputError(*common)

    def run(self) -> Outcome[str]:
        """Find the lightest that passes, and opens no item that other reinforcement closes without opening another."""
        if (lightest := next(self._solutions(None), None)) is None:
            closest = self._closest()
            candidate = None if closest is None else self.trials.confirm(closest)
            return Outcome([], candidate) if candidate else Outcome([], refusal=self.trials.usual_refusal)
        allowed = _open(lightest)
        for what in sorted(allowed - self.trials.unavoidable):
            if what in allowed and (better := next(self._solutions(allowed - {what}), None)):
                allowed = _open(better)
        return Outcome(list(islice(self._solutions(allowed), 1 + RUNNERS_UP)))

    def _solutions(self, allowed: Allowed) -> Iterator[Candidate[str]]:
        """Yield the lightest of each family that passes, with no item open but those `allowed`."""
        families: set[str] = set()
        for variants in self.problem.choices():
            family = next((option.family for option in variants[0].values()), "")
            if family in families or not self._is_strong(variants[0], allowed):
                continue
            for choice in (choice for choice in variants if self._is_detailed(choice, allowed)):
                if (candidate := self.trials.confirm(choice)) and candidate.passes:
                    families.add(family)
                    yield candidate
                    break

    def _closest(self) -> Choice | None:
        """Return the choice that comes nearest to passing."""
        return self._closest_in_detailing() or self._closest_in_strength()

    def _closest_in_detailing(self) -> Choice | None:
        """Of the choices that pass every other check, return the lightest that breaks fewest rules of detailing."""
        fewest, closest = inf, None
        for variants in self.problem.choices() if self._detailing else ():
            for choice in variants if self._is_strong(variants[0], None) else ():
                trial = self._of_detailing(choice, inf)
                if trial.utilisation < inf and trial.failures < fewest:
                    fewest, closest = trial.failures, choice
        return closest

    def _closest_in_strength(self) -> Choice | None:
        """The utilisation at which each choice was dropped is a lower bound, so few need all their checks."""
        choices = [variants[-1] for variants in self.problem.choices()]
        bounds = [(self._of_strength(choice, 1.0).utilisation, choice) for choice in choices]
        lowest, closest = (inf, 0), None
        for bound, choice in sorted(bounds, key=lambda entry: entry[0]):
            if bound > lowest[0] or bound == inf:
                break
            trial = self._of_strength(choice, lowest[0])
            # Where no reinforcement cures the worst failure, choices tie, and the one that fails least else is shown.
            if (trial.utilisation, trial.failures) < lowest:
                lowest, closest = (trial.utilisation, trial.failures), choice
        return closest
