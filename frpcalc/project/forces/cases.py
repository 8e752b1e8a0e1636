"""Chooses a table's combinations by name or pattern, and refuses those that are not design forces."""

from frpcalc.errors import Fault, InputError, quote
from frpcalc.project.forces.block import Case
from frpcalc.project.forces.source import ForceSource
from frpcalc.project.forces.table import listing
from frpcalc.project.keys import STATES

_COMBINE = "combine it with the other loads in the analysis program, and choose only combinations"


def choose(cases: list[Case], source: ForceSource) -> tuple[list[list[int]], list[Fault]]:
    """For each state, the indexes of its cases; and the warnings."""
    steps: dict[str, list[Case]] = {}
    for case in cases:
        steps.setdefault(case.name, []).append(case)
    usable = [name for name, own in steps.items() if any(case.kind == "combination" for case in own)]
    chosen = _match(steps, usable, source)
    taken = set().union(*chosen.values())
    warnings = []
    if bare := [n for n, own in steps.items() if n in chosen["strength"] and "load case" in {c.kind for c in own}]:
        cause = f"these are load cases, not combinations, and were taken as factored: {listing(bare)}"
        warnings.append(Fault("forces.strength", cause, "check that they include their load factors", source.place))
    if twice := [case.label for case in cases if case.name in taken and case.step == "all"]:
        cause = f"these repeat the larger of max and min, perhaps without its sign, and were left out: {listing(twice)}"
        warnings.append(Fault("forces", cause, "", source.place))
    if left := [name for name in usable if name not in taken]:
        cause = f"these combinations of the table are not chosen, and were not checked: {listing(left)}"
        warnings.append(Fault("forces", cause, "choose any that should be", source.place))
    return [_indexes(cases, chosen[state]) for state in STATES], warnings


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
