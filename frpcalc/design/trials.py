"""The one way in which every search tries a choice of reinforcement."""

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import Generic, TypeVar

from frpcalc.design.brief import Brief, Changes, changed
from frpcalc.design.layout import fits
from frpcalc.design.options import Option
from frpcalc.errors import Fault, InputError
from frpcalc.members.checker import Checked
from frpcalc.members.cross_section import Zone
from frpcalc.members.pipeline import Calculation
from frpcalc.run.check import Check
from frpcalc.sheet.record import CheckRecord

# What a choice has an option for: the name of an input, or a slot.
K = TypeVar("K")
# The open items that a choice may leave. None allows any.
Allowed = frozenset[str] | None

TOO_CLOSE = Fault("bars", "they do not fit in the section at the least clear spacing")
RUNNERS_UP = 3


@dataclass(frozen=True)
class Trial:
    """What some checks make of a choice. The utilisation of a refusal is infinite."""

    utilisation: float = 0.0
    open: frozenset[str] = frozenset()
    failed: frozenset[tuple[str, str]] = frozenset()  # each check, with its criterion

    def __or__(self, other: "Trial") -> "Trial":
        return Trial(max(self.utilisation, other.utilisation), self.open | other.open, self.failed | other.failed)

    @classmethod
    def of(cls, *records: CheckRecord) -> "Trial":
        """Gather the results of some sheets."""
        failed = ((r["check"], c["name"]) for r in records for c in r["criteria"] if c["status"] == "fail")
        items = (item["what"] for record in records for item in record["open"])
        return cls(max((record["utilisation"] for record in records), default=0.0), frozenset(items), frozenset(failed))

    @property
    def failures(self) -> int:
        """The number of criteria that fail."""
        return len(self.failed)

    def within(self, limit: float, allowed: Allowed) -> bool:
        """Return whether its utilisation is within a limit, and it leaves open only what is allowed."""
        return self.utilisation <= limit and (allowed is None or self.open <= allowed)

    def is_hopeful(self, limit: float, allowed: Allowed) -> bool:
        """Return whether further checks are worth running: it is within the limit so far, and is not refused."""
        return self.utilisation < inf and self.within(limit, allowed)


REFUSED = Trial(inf)


@dataclass(frozen=True)
class Candidate(Generic[K]):
    """Reinforcement that has been through every check."""

    choice: Mapping[K, Option]
    changes: Changes
    checked: Checked

    @property
    def passes(self) -> bool:
        """Whether no criterion fails."""
        return self.checked.record["status"] == "pass"


@dataclass(frozen=True)
class Outcome(Generic[K]):
    """`solutions` has the lightest first. With none, there is the `closest` that fails, or else the usual `refusal`."""

    solutions: list[Candidate[K]]
    closest: Candidate[K] | None = None
    refusal: Fault | None = None
    incurable: frozenset[tuple[str, str]] = frozenset()  # checks, each with a criterion that no amount meets
    remarks: tuple[str, ...] = ()


class Trials(Generic[K]):
    """Tries choices on one member. `changes` gives a choice's inputs, or None if the bars have no room.

    The member's forces are found once, and each check is run once for whatever its result depends on.
    """

    def __init__(self, brief: Brief, changes: Callable[[Mapping[K, Option]], Changes | None]) -> None:
        self.brief, self._changes = brief, changes
        self.refusals: Counter[Fault] = Counter()
        self._known: dict[Hashable, Trial] = {}
        self._fitting: dict[Hashable, bool] = {}

    @cached_property
    def calculation(self) -> Calculation:
        """The member with its forces, and with stand-ins for what is sized."""
        return self.brief.checker.prepare(self.brief.plan)

    def under(self, calculation: Calculation) -> "Trials[K]":
        """Return fresh trials of the same member under other forces. Their refusals count with these."""
        other = Trials(self.brief, self._changes)
        other.calculation, other.refusals = calculation, self.refusals
        return other

    @property
    def unavoidable(self) -> set[str]:
        """The open items that no reinforcement closes."""
        return {item["what"] for item in self.calculation.conditions.open}

    @property
    def usual_refusal(self) -> Fault:
        """The reason for which most choices were refused."""
        return self.refusals.most_common(1)[0][0] if self.refusals else TOO_CLOSE

    def of(
        self,
        choice: Mapping[K, Option],
        checks: list[Check],
        key: Callable[[Check | None], Hashable],
        limit: float = inf,
        allowed: Allowed = None,
        zones: Collection[Zone] | None = None,
    ) -> Trial:
        """Run some checks on a choice, as far as the first that is above `limit` or opens what is not `allowed`.

        `key` gives all that a check's result depends on; or for None, all that decides whether the choice fits.
        With `zones`, only those are checked. `checks` is reordered, so that the one which failed is next run first.
        """
        found, waiting = Trial(), []
        for check in checks:  # what is known comes first, since it may settle the matter with no sheet run
            if (known := (check, key(check))) not in self._known:
                waiting.append(known)
            elif not (found := found | self._known[known]).is_hopeful(limit, allowed):
                return found
        if (does_fit := self._fitting.get(fit := key(None))) is False:
            return REFUSED
        if does_fit and not waiting:
            return found
        if (revised := self._fitted(choice, fit, zones)) is None:
            return REFUSED
        for known in waiting:
            self._known[known] = self._trial(revised, known[0], zones)
            if not (found := found | self._known[known]).is_hopeful(limit, allowed):
                # The next choice is likely to fail here too. A user's template is slow, so it stays last.
                checks.sort(key=lambda other: (other.own, other is not known[0]))
                break
        return found

    def records(self, choice: Mapping[K, Option], checks: Iterable[Check]) -> list[CheckRecord] | None:
        """Run some checks on the whole member, and return their results. None if the choice is refused."""
        try:
            revised = self._revised(choice, None)
            return [sheet.record for check in checks for sheet in revised.sheets(check)] if revised else None
        except InputError as error:
            self.refusals.update(error.faults)
            return None

    def confirm(self, choice: Mapping[K, Option]) -> Candidate[K] | None:
        """Check a choice just as `frpcalc check` would. None if that refuses it."""
        if (changes := self._changes(choice)) is None:
            return None
        try:
            return Candidate(choice, changes, self.brief.checker.member(changed(self.brief.member, changes)))
        except InputError as error:
            self.refusals.update(error.faults)
            return None

    def _trial(self, revised: Calculation, check: Check, zones: Collection[Zone] | None) -> Trial:
        try:
            return Trial.of(*(sheet.record for sheet in revised.sheets(check, zones)))
        except InputError as error:
            self.refusals.update(error.faults)
            return REFUSED

    def _fitted(self, choice: Mapping[K, Option], key: Hashable, zones: Collection[Zone] | None) -> Calculation | None:
        try:
            revised = self._revised(choice, zones)
        except InputError as error:
            self.refusals.update(error.faults)
            revised = None
        self._fitting[key] = revised is not None
        return revised

    def _revised(self, choice: Mapping[K, Option], zones: Collection[Zone] | None) -> Calculation | None:
        """Return the member with a choice's reinforcement and the same forces, or None if that has no room."""
        if (changes := self._changes(choice)) is None:
            return None
        groups = None if zones is None else {(zone.owner, zone.face) for zone in zones}
        revised = self.calculation.revised(changed(self.brief.member, changes), groups)
        sections = (
            [section.inputs for section in revised.sections.all] if revised.sections else [revised.plan.model.inputs]
        )
        if self.brief.places_bars and not all(fits(section.values) for section in sections):
            raise InputError(TOO_CLOSE)
        return revised
