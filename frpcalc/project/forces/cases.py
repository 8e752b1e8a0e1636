"""Chooses a table's combinations by name or pattern, and refuses those that are not design forces."""

from frpcalc.errors import Fault, InputError, quote
from frpcalc.project.forces.block import Case
from frpcalc.project.forces.source import ForceSource
from frpcalc.project.forces.table import listing, natural
from frpcalc.project.keys import STATES

_COMBINE = "combine it with the other loads in the analysis program, and choose only combinations"
_UNFACTORED = {
    "load case": "these are load cases, not combinations, and were taken as factored",
    "unmarked": "the table does not show whether these are load cases or combinations, and they were taken as factored",
}


def choose(cases: list[Case], source: ForceSource) -> tuple[list[list[int]], list[Fault]]:
    """For each state, the indexes of its cases; and the warnings."""
    steps: dict[str, list[Case]] = {}
    for case in sorted(cases, key=lambda case: natural(case.label)):
        steps.setdefault(case.name, []).append(case)
    usable = [name for name, own in steps.items() if any(case.kind in ("combination", "unmarked") for case in own)]
    chosen = _match(steps, usable, source)
    taken = set().union(*chosen.values())
    warnings = []
    for kind, cause in _UNFACTORED.items():
        if bare := [name for name, own in steps.items() if name in chosen["strength"] and _has(own, kind)]:
            remedy = "check that they include their load factors"
            warnings.append(Fault("forces.strength", f"{cause}: {listing(bare)}", remedy, source.place))
    if twice := [case.label for name in steps if name in taken for case in steps[name] if case.step == "all"]:
        cause = f"these repeat the larger of max and min, perhaps without its sign, and were left out: {listing(twice)}"
        warnings.append(Fault("forces", cause, "", source.place))
    if left := [name for name in usable if name not in taken]:
        cause = f"these combinations of the table are not chosen, and were not checked: {listing(left)}"
        warnings.append(Fault("forces", cause, "choose any that should be", source.place))
    return [_indexes(cases, chosen[state]) for state in STATES], warnings


def _has(steps: list[Case], kind: str) -> bool:
    return any(case.kind == kind for case in steps)


def _indexes(cases: list[Case], names: set[str]) -> list[int]:
    return [index for index, case in enumerate(cases) if case.name in names and case.step != "all"]


def _match(steps: dict[str, list[Case]], usable: list[str], source: ForceSource) -> dict[str, set[str]]:
    """Find the names that each state's patterns take. Raises `InputError` with every pattern that cannot be used."""
    spellings = {name: [_plain(text) for text in (name, *own[0].aliases)] for name, own in steps.items()}
    chosen: dict[str, set[str]] = {state: set() for state in STATES}
    faults = []
    for state in STATES:
        field = f"forces.{state}"
        for pattern in getattr(source, state):
            parts = _plain(pattern).split("*")
            found = [name for name in steps if any(_matches(parts, text) for text in spellings[name])]
            if not found:
                remedy = f"the table has {listing(dict.fromkeys([*usable, *steps]), 40)}"
                faults.append(Fault(field, f"{quote(pattern)} matches no combination", remedy, source.place))
            if refusal := next(filter(None, (_refusal(name, steps[name]) for name in found)), None):
                faults.append(Fault(field, f"{quote(pattern)} takes {refusal[0]}", refusal[1], source.place))
            chosen[state].update(found)
        quadratic = [name for name in chosen[state] if steps[name][0].quadratic]
        if len(quadratic) == 1:
            cause = f"{quote(quadratic[0])} includes a response spectrum, whose forces have no sign, with one sign only"
            remedy = "choose both the combination that adds the spectrum and the one that subtracts it"
            faults.append(Fault(field, cause, remedy, source.place))
    if faults:
        raise InputError(*faults)
    return chosen


def _refusal(name: str, steps: list[Case]) -> tuple[str, str] | None:
    kinds, sides = {case.kind for case in steps}, {case.step.partition(" ")[0] for case in steps}
    if "modal" in kinds:
        return f"{quote(name)}, whose rows are mode shapes and not design forces", "choose only combinations"
    if "spectrum" in kinds:
        return f"{quote(name)}, a response spectrum, whose forces have no sign", _COMBINE
    if sides & {"max", "min", "all"} and not {"max", "min"} <= sides:
        cause = f"{quote(name)}, which lacks its max or its min rows: it is half an envelope, or has no signs"
        return cause, f"export both; if it is a response spectrum, {_COMBINE}"
    return None


def _plain(text: str) -> str:
    return " ".join(text.casefold().split())


def _matches(parts: list[str], text: str) -> bool:
    """Whether `text` is `parts` with anything between them."""
    if len(parts) == 1:
        return text == parts[0]
    first, *middle, last = parts
    position = len(first)
    for part in middle:
        if (found := text.find(part, position)) < 0:
            return False
        position = found + len(part)
    return text.startswith(first) and text[position:].endswith(last)
