"""Sizes one place at a time: the faces, then what they need for the checks that they share, then the web."""

from collections.abc import Iterator
from functools import partial
from math import inf

from frpcalc.design.brief import BARS
from frpcalc.design.options import Option
from frpcalc.design.places import Choice, Slot
from frpcalc.design.slot_trials import SlotTrials
from frpcalc.design.trials import Allowed, Trial

Options = dict[Slot, list[Option]]

# A fault of the laminate that is chosen. A wider and thinner one may close it, where the heaviest would not.
OF_A_LAMINATE = {"cracked-end"}


class Placing:
    """Changes `choice`, a slot at a time. `_allowed` has the items that each slot has not been able to close."""

    def __init__(self, options: Options, choice: Choice, trials: SlotTrials) -> None:
        self.options, self.choice, self.trials = options, choice, trials
        self.incurable: frozenset[tuple[str, str]] = frozenset()
        self._allowed: dict[Slot, frozenset[str]] = {}

    def settle(self, closest: bool) -> bool:
        """Size every slot. Where nothing passes at one, it takes the `closest`, or else False is returned."""
        for on_faces in (True, False):
            for slot in self.options:
                if slot.leads == on_faces and not self._lightest(slot):
                    if not closest:
                        return False
                    self._closest(slot)
            if on_faces:
                self._stiffen(None)
                self._close_shared()
        return True

    def passes(self) -> bool:
        """Return whether every slot passes its own checks, and the spans pass those that they share."""
        return len(self._allowed) == len(self.options) and not self._failing_spans(None)

    def _passing(self, slot: Slot, allowed: Allowed, start: int = 0) -> Iterator[tuple[Option, Trial]]:
        for option in self.options[slot][start:]:
            if (trial := self.trials.at(slot, self.choice | {slot: option}, 1.0, allowed)).within(1.0, allowed):
                yield option, trial

    def _lightest(self, slot: Slot) -> bool:
        """Choose the lightest that passes, and opens no item that another closes."""
        if slot.name == "end_wrap_plies":
            return self._anchor(slot)
        if (least := next(self._passing(slot, None), None)) is None:
            return False
        for what in sorted(least[1].open - self.trials.unavoidable):
            if what in least[1].open:
                least = next(self._passing(slot, least[1].open - {what}), least)
        self.choice[slot], self._allowed[slot] = least[0], least[1].open
        return True

    def _anchor(self, slot: Slot) -> bool:
        """Choose the lightest wraps at the ends that serve as well as the most."""

        def flaws(option: Option) -> object:
            trials = self.trials.spans(self.choice | {slot: option})
            return {place: (trial.utilisation == inf, trial.failed, trial.open) for place, trial in trials.items()}

        most = flaws(self.choice[slot])
        self.choice[slot], self._allowed[slot] = next(o for o in self.options[slot] if flaws(o) == most), frozenset()
        return True

    def _closest(self, slot: Slot) -> None:
        """Of the options with some reinforcement, choose that which fails least. What all fail is `incurable`."""
        options = [option for option in self.options[slot] if option.quantity] or self.options[slot]
        self.choice[slot] = min(options, key=partial(self._shortfall, slot))
        trials = [self.trials.at(slot, self.choice | {slot: option}) for option in options]
        if failed := [trial.failed for trial in trials if trial.utilisation < inf and self.choice[slot].quantity]:
            self.incurable |= frozenset.intersection(*failed)

    def _shortfall(self, slot: Slot, option: Option) -> tuple[float, ...]:
        trial = self.trials.at(slot, self.choice | {slot: option})
        strength = sum(check != "detailing" for check, _ in trial.failed)
        return trial.utilisation == inf, strength, trial.failures, trial.utilisation

    def _failing_spans(self, allowed: Allowed) -> dict[str | None, float]:
        trials = self.trials.spans(self.choice)
        return {place: trial.utilisation for place, trial in trials.items() if not trial.within(1.0, allowed)}

    def _shared_items(self, choice: Choice) -> frozenset[str]:
        return frozenset(what for trial in self.trials.spans(choice).values() for what in trial.open)

    def _close_shared(self) -> None:
        """Add bars for the items of the shared checks that the heaviest bars close."""
        if self._failing_spans(None) or not (items := self._shared_items(self.choice)):
            return
        before, heaviest = dict(self.choice), dict(self.choice)
        for slot in (slot for slot in self._allowed if slot.name in BARS):
            fitting = (o for o in self.options[slot][::-1] if self.trials.slots.has_room(slot, before | {slot: o}))
            heaviest[slot] = next(fitting)
        if (allowed := items & self._shared_items(heaviest) - OF_A_LAMINATE) != items:
            self._stiffen(allowed)
            self.choice = before if self._failing_spans(allowed) else self.choice

    def _stiffen(self, allowed: Allowed) -> None:
        """A span that fails gains bars of its own, and when those are spent, over its supports. Then any spare goes."""
        least = dict(self.choice)
        heavier = {
            slot: self._passing(slot, items, self.options[slot].index(least[slot]) + 1)
            for slot, items in self._allowed.items()
        }
        best: dict[Slot, tuple[float, Option]] = {}
        while heavier and (failing := self._failing_spans(allowed)):
            moving: dict[Slot, float] = {}
            for place, utilisation in failing.items():
                slots = [slot for slot in self.trials.stiffening(place) if slot in heavier]
                for slot in slots[:1] if place and slots and slots[0].location == place else slots:
                    moving[slot] = max(moving.get(slot, 0.0), utilisation)
            if not moving:
                return
            for slot, utilisation in moving.items():
                if slot not in best or utilisation < best[slot][0]:
                    best[slot] = utilisation, self.choice[slot]
                if step := next(heavier[slot], None):
                    self.choice[slot] = step[0]
                else:
                    self.choice[slot] = best[slot][1]
                    del heavier[slot]
        while not self._failing_spans(allowed) and sum(
            self._trim(s, allowed) for s in least if least[s] != self.choice[s]
        ):
            pass

    def _trim(self, slot: Slot, allowed: Allowed) -> bool:
        for option, _ in self._passing(slot, self._allowed[slot]):
            if option == self.choice[slot]:
                break
            if not self.trials.falls_short(slot, self.choice | {slot: option}, allowed):
                self.choice[slot] = option
                return True
        return False
