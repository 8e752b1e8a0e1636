"""Sizes a member as built for each size of stirrup, and confirms each result by the check of the whole member."""

from collections.abc import Iterator
from itertools import islice

from frpcalc.design.brief import changed
from frpcalc.design.places import Choice, Slot
from frpcalc.design.placing import OF_A_LAMINATE, Options, Placing
from frpcalc.design.slot_trials import SectionTrials, SlotTrials
from frpcalc.design.slots import Slots
from frpcalc.design.trials import RUNNERS_UP, Candidate, Outcome, Trial, Trials
from frpcalc.errors import Fault, InputError


class Sweep:
    """The search of a member whose reinforcement is sized place by place."""

    def __init__(self, problem: Slots) -> None:
        self.problem, self.trials = problem, Trials(problem, problem.changes)
        if problem.calculation:
            self._slots = SlotTrials(problem, self.trials.under(problem.calculation))
        else:
            self._slots = SectionTrials(problem, self.trials)
        self._incurable: frozenset[tuple[str, str]] = frozenset()

    def _families(self) -> Iterator[Options]:
        """One size of stirrup runs through the member, or none does, so that its bars lie at one depth."""
        options = self.problem.options
        webs = [slot for slot in options if slot.name == "stirrups"]
        for size in dict.fromkeys(option.family for slot in webs for option in options[slot]) or [""]:
            family = options | {slot: [o for o in options[slot] if o.family == size] for slot in webs}
            if all(family.values()):
                yield family

    def _start(self, options: Options) -> Choice | None:
        """Return the lightest bars that fit, with the strongest web."""
        choice = {s: found[0] if s.leads else max(found, key=lambda o: o.quantity) for s, found in options.items()}
        for slot in (slot for slot in options if slot.leads):
            fitting = (option for option in options[slot] if self.problem.has_room(slot, choice | {slot: option}))
            if (option := next(fitting, None)) is None:
                return None
            choice[slot] = option
        return choice

    def probe(self) -> None:
        """Raise `InputError` with the refusals that light and heavy reinforcement share, since they are the input's."""
        problem, families = self.problem, list(self._families())
        common: list[Fault] | None = None
        for options, share in ((options, share) for options in families[1:] or families for share in (0.1, 0, 0.3)):
            if (choice := self._start(options)) is None:
                continue
            choice |= {slot: found[int(share * len(found))] for slot, found in options.items() if slot.leads and share}
            if (changes := problem.changes(choice)) is not None:
                try:
                    problem.checker.member(changed(problem.member, changes))
                    return
                except InputError as error:
                    own = [f for f in error.faults if f.field not in problem.sized]
                    common = [f for f in own if common is None or f in common] if own else common
        if common:
            raise InputError(*common)

    def run(self) -> Outcome[Slot]:
        """Find the lightest that passes. The closest failure takes longer, so it is sought only where nothing does."""
        for closest in (False, True):
            found = sorted(filter(None, (self._confirmed(each, closest) for each in self._families())), key=rank)
            if solutions := list(filter(_serves, found)):
                best = dict(solutions[0].choice)
                others = (self._confirmed(each, False) for each in islice(self.problem.next_best(best), RUNNERS_UP))
                solutions += [one for one in others if one and _serves(one)]
                clean = [one for one in solutions if len(_open(one)) == len(_open(solutions[0]))]
                return Outcome(clean[: 1 + RUNNERS_UP], remarks=tuple(self.problem.remarks(best, self._slots.at)))
        if found:
            return Outcome([], found[0], incurable=self._incurable)
        return Outcome([], refusal=self.trials.usual_refusal)

    def _confirmed(self, options: Options, closest: bool) -> Candidate[Slot] | None:
        """Shear at d depends on the bars. It is taken for the slightest, then for those found, then at the centre."""
        problem, slots = self.problem, self._slots
        tried: list[Candidate[Slot]] = []
        for again in ({}, {"shear_at_d": None}, None):
            if (choice := self._start(options)) is None:
                break
            placing = Placing(options, choice, slots)
            if not (placing.settle(closest) and (candidate := self.trials.confirm(placing.choice))):
                break
            tried.append(candidate)
            self._incurable = placing.incurable if "stirrups" not in problem.sized else frozenset()
            is_hopeful = not candidate.passes and placing.passes()
            if again is None or not (is_hopeful and problem.calculation and problem.inputs.shear_at_d):
                break
            slots = SlotTrials(problem, self.trials.under(problem.prepared(changed(candidate.checked.member, again))))
        return min(tried, key=rank, default=None)


def _open(candidate: Candidate[Slot]) -> set[str]:
    return {item["what"] for item in candidate.checked.record["open"]}


def _serves(candidate: Candidate[Slot]) -> bool:
    return candidate.passes and not _open(candidate) & OF_A_LAMINATE


def rank(candidate: Candidate[Slot]) -> tuple[float, ...]:
    """Order candidates: by fewest failures, by fewest open items, and then by the least on the faces and in the web."""
    failures = Trial.of(*candidate.checked.checks).failures
    worst = candidate.checked.record["utilisation"] if failures else 0.0
    faces = sum(option.quantity for slot, option in candidate.choice.items() if slot.leads)
    web = sum(o.quantity for slot, o in candidate.choice.items() if not slot.leads and slot.name != "skin_bars")
    return failures, worst, len(_open(candidate)), round(faces, 6), web
