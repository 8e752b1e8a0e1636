"""Which checks answer for each slot of a member, and which of them the slots share."""

from collections.abc import Collection
from math import inf

from frpcalc.design.places import Choice, Slot
from frpcalc.design.slots import Slots
from frpcalc.design.trials import REFUSED, Allowed, Trial, Trials
from frpcalc.sheet.record import CheckRecord


class SlotTrials:
    """The trials of a member as built. Checks that its faces share, such as deflection, are apart from the others."""

    def __init__(self, slots: Slots, trials: Trials[Slot]) -> None:
        self.slots, self.trials = slots, trials
        plan, sections = trials.calculation.plan, trials.calculation.sections
        self._shared = [check for check in plan.checks if check.runs in ("member", "span")]
        self._local = [check for check in plan.checks if check not in self._shared]
        self._is_followed = "plies" in slots.sized and plan.model.follows_frp
        self._has_spans = bool(sections and sections.diagram.layout)
        zones = [section.zone for section in sections.all] if sections else []
        self._zones = {slot: set(filter(slot.holds, zones)) for slot in slots.options}
        self._meeting = {a: [b for b in self._zones if self._zones[a] & self._zones[b]] for a in self._zones}
        self._spans: dict[tuple[object, ...], dict[str | None, Trial]] = {}
        self._by_bars: dict[tuple[object, ...], Trial] = {}
        self._stiffening: dict[str | None, list[Slot]] = {}

    @property
    def unavoidable(self) -> set[str]:
        """The open items that no reinforcement closes."""
        return {item["what"] for item in self.slots.plan.open_on_every_check}

    def at(self, slot: Slot, choice: Choice, limit: float = inf, allowed: Allowed = None) -> Trial:
        """Check a slot's sections, as far as the first check that is above `limit` or opens what is not `allowed`."""
        key = (slot, *(choice[other] for other in self._meeting[slot]))
        return (
            self.trials.of(choice, self._local, lambda _: key, limit, allowed, self._zones[slot])
            if self._local
            else Trial()
        )

    def spans(self, choice: Choice) -> dict[str | None, Trial]:
        """Run the shared checks, and return what they make of each span. A member with no spans is one, named None."""
        key = tuple(choice.values())
        if (self._shared or self._is_followed) and key not in self._spans:
            records = self._shared_results(choice)
            found: dict[str | None, Trial] = {None: REFUSED} if records is None else {}
            for record in records or ():
                place = record["location"] if self._has_spans else None
                found[place] = found.get(place, Trial()) | Trial.of(record)
            self._spans[key] = found
            self._by_bars |= {self._key(place, choice): trial for place, trial in found.items()}
        return self._spans.get(key, {})

    def _shared_results(self, choice: Choice) -> list[CheckRecord] | None:
        if not self._is_followed:
            return self.trials.records(choice, self._shared)
        # A laminate's ends are calculated only by the check of the whole member.
        candidate, local = self.trials.confirm(choice), {check.name for check in self._local}
        return [check for check in candidate.checked.checks if check["check"] not in local] if candidate else None

    def falls_short(self, slot: Slot, choice: Choice, allowed: Allowed) -> bool:
        """Return whether some span fails a shared check. One that did so with the same bars is not checked again."""
        places = [place for place, slots in self._stiffening.items() if slot in slots]
        if not all(self._by_bars.get(self._key(place, choice), Trial()).within(1.0, allowed) for place in places):
            return True
        return not all(trial.within(1.0, allowed) for trial in self.spans(choice).values())

    def _key(self, place: str | None, choice: Choice) -> tuple[object, ...]:
        return place, *(choice[slot] for slot in self.stiffening(place))

    def stiffening(self, place: str | None) -> list[Slot]:
        """Return the slots of the faces that a check at a place depends on, its own first."""
        if place not in self._stiffening:
            found = [
                slot
                for slot, zones in self._zones.items()
                if slot.face and any(place in (None, zone.owner, zone.span_name or "span 1") for zone in zones)
            ]
            self._stiffening[place] = sorted(found, key=lambda slot: (slot.location != place, slot.face))
        return self._stiffening[place]


class SectionTrials(SlotTrials):
    """The trials of a strengthened member that is one section. It is checked whole, and a slot answers for its part."""

    def __init__(self, slots: Slots, trials: Trials[Slot]) -> None:
        self.slots, self.trials, self._zones, self._stiffening = slots, trials, {}, {}
        self._results: dict[tuple[object, ...], list[CheckRecord] | None] = {}

    def _trial(self, choice: Choice, left_out: Collection[str]) -> Trial:
        if (key := tuple(choice.values())) not in self._results:
            candidate = self.trials.confirm(choice)
            self._results[key] = candidate.checked.checks if candidate else None
        records = self._results[key]
        return REFUSED if records is None else Trial.of(*(r for r in records if r["check"] not in left_out))

    def at(self, slot: Slot, choice: Choice, limit: float = inf, allowed: Allowed = None) -> Trial:
        """Return what the checks of bending make of a laminate, or what the others make of the wraps."""
        return self._trial(choice, ("shear",) if slot.leads else ("flexure", "curtailment", "deflection"))

    def spans(self, choice: Choice) -> dict[str | None, Trial]:
        """Return what every check but shear makes of the member."""
        return {None: self._trial(choice, ("shear",))}
