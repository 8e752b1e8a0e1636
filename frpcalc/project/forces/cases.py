"""Chooses a table's combinations by name or pattern, and refuses those that are not design forces."""

from frpcalc.errors import Fault, InputError, quote
from frpcalc.project.forces.block import Case
from frpcalc.project.forces.source import ForceSource
from frpcalc.project.forces.table import listing
from frpcalc.project.keys import STATES

_COMBINE = "combine it with the other loads in the analysis program, and choose only combinations"


def choose(cases: list[Case], source: ForceSource) -> tuple[list[list[int]], list[Fault]]:
    """For each state, the indexes of its cases; and the warnings."""
    steps: dict[str, list[int]] = {}
    for index, case in enumerate(cases):
        steps.setdefault(case.name, []).append(index)
    kinds = {name: {cases[index].kind for index in indexes} for name, indexes in steps.items()}
    spellings = {name: [_plain(text) for text in (name, *cases[own[0]].aliases)] for name, own in steps.items()}
    usable = [name for name in steps if "combination" in kinds[name]]
    faults, warnings, chosen, taken = [], [], [], set()
    for state in STATES:
        field, names = f"forces.{state}", set()
        for pattern in getattr(source, state):
            parts = _plain(pattern).split("*")
            found = [name for name in steps if any(_matches(parts, text) for text in spellings[name])]
            if not found:
                remedy = f"the table has {listing(dict.fromkeys([*usable, *steps]), 40)}"
                faults.append(Fault(field, f"{quote(pattern)} matches no combination", remedy, source.place))
            refused = (_refusal(name, [cases[index] for index in steps[name]]) for name in found)
            if refusal := next(filter(None, refused), None):
                faults.append(Fault(field, f"{quote(pattern)} takes {refusal[0]}", refusal[1], source.place))
            names.update(found)
        if state == "strength" and (bare := [name for name in steps if name in names and "load case" in kinds[name]]):
            cause = f"these are load cases, not combinations, and were taken as factored: {listing(bare)}"
            warnings.append(Fault(field, cause, "check that they include their load factors", source.place))
        chosen.append(sorted(index for name in names for index in steps[name] if cases[index].step != "all"))
        taken |= names
    if faults:
        raise InputError(*faults)
    if twice := [case.label for case in cases if case.name in taken and case.step == "all"]:
        cause = f"these repeat the larger of max and min, perhaps without its sign, and were left out: {listing(twice)}"
        warnings.append(Fault("forces", cause, "", source.place))
    if left := [name for name in usable if name not in taken]:
        cause = f"these combinations of the table are not chosen, and were not checked: {listing(left)}"
        warnings.append(Fault("forces", cause, "choose any that should be", source.place))
    return chosen, warnings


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
