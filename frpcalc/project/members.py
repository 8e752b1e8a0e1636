"""Merges each member with its materials and the defaults."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from frpcalc.errors import Fault, Place, quote, suggest
from frpcalc.project import limits
from frpcalc.project.model import Member
from frpcalc.project.yaml_tree import Entries
from frpcalc.typed import Typed
from frpcalc.vocabulary import EXCLUSIVE, FIELDS
from frpcalc.vocabulary.advice import advise

_MERGED_BY_KEY = ("overrides", "waive", "at")


@dataclass(frozen=True)
class _Level:
    entries: Entries
    weight: int


def merge_members(
    rows: list[Entries],
    defaults: Entries,
    materials: dict[str, Entries],
    faults: list[Fault],
    own_names: Collection[str] = (),
) -> list[Member]:
    """Give each member what it inherits. It outranks its materials, a later one an earlier, and any the defaults.

    An input also displaces an inherited one that it cannot be given with, unless either is among `own_names`.
    """
    rivals = [[name for name in group if name not in own_names] for group in EXCLUSIVE]
    for group in (defaults, *materials.values()):
        for name in ("id",) if group is defaults else ("id", "use"):
            if group.pop(name, None) is not None:
                faults.append(Fault(name, "it cannot be inherited", "give it on each member", group.at(name)))
    base = _Level(defaults, _weight(defaults))
    named = {name: _Level(entries, _weight(entries)) for name, entries in materials.items()}
    inherited = [named[name] for name in _used(defaults, named, faults)]
    stacks = []
    total = 0
    for row in rows:
        if len(faults) > limits.MAX_FAULTS:
            break
        used = [named[name] for name in _used(row, named, faults)] if "use" in row else inherited
        total += base.weight + sum(level.weight for level in used) + len(row)
        if total > limits.MAX_MERGED_VALUES:
            raise limits.too_many(row.place, limits.MAX_MERGED_VALUES, "inputs, with those inherited")
        stacks.append([defaults, *(level.entries for level in used), row])
    members = [_merge(stack, rivals, faults) for stack in stacks]
    faults += _id_faults(members)
    return members


def _used(entries: Entries, materials: dict[str, _Level], faults: list[Fault]) -> Iterator[str]:
    """The materials that `use` names. Text is one name, or else several with commas between them."""
    use = entries.get("use") or []
    if isinstance(use, str):
        use = [use] if use in materials else [name.strip() for name in re.split("[,;]", use) if name.strip()]
    for name in use if isinstance(use, list) else [use]:
        if isinstance(name, str) and name in materials:
            yield name
        elif len(faults) <= limits.MAX_FAULTS:
            remedy = suggest(str(name), materials) if materials else "define it under materials"
            cause = f"there is no material {quote(name)}"
            faults.append(Fault("use", cause, remedy, entries.at("use"), _id(entries)))


def _merge(stack: list[Entries], rivals: list[list[str]], faults: list[Fault]) -> Member:
    inputs: dict[str, Typed] = {}
    places: dict[str, Place] = {}
    for level in stack:
        for group in rivals:
            if any(level.get(name) for name in group):
                for name in group:
                    inputs.pop(name, None)
        for name, typed in level.items():
            if value := _plain(_over(inputs.get(name), typed, name)):
                inputs[name], places[name] = value, level.at(name)
            elif inputs.pop(name, None) is None and level is stack[-1]:
                _empty(name, level, faults)
    inputs.pop("use", None)
    own = stack[-1]
    if not isinstance(inputs.get("id", ""), str):
        del inputs["id"]
    inherited = frozenset(name for name in inputs if name not in own)
    return Member(inputs, own.place, {name: places[name] for name in inputs}, inherited, own.ambiguous)


def _over(inherited: Typed, own: Typed, name: str) -> Typed:
    """Lay an input over the one that is inherited. Most replace it, and a few mappings merge key by key."""
    if not own or not isinstance(own, dict) or name not in _MERGED_BY_KEY:
        return own
    below = inherited if isinstance(inherited, dict) else {}
    if name == "at":
        return _by_location(below, own)
    if name == "waive":  # an empty reason takes back an inherited waiver, and is otherwise a fault
        own = {what: "" if why is None and what not in below else why for what, why in own.items()}
    return below | own


def _by_location(inherited: dict[str, Typed], own: dict[str, Typed]) -> Typed:
    """`at` merges location by location and input by input, so that an empty cell inherits as any other does."""
    merged = dict(inherited)
    spelt = {"".join(location.lower().split()): location for location in merged}
    for location, inputs in own.items():
        location = spelt.pop("".join(location.lower().split()), location)
        below = merged.get(location)
        if isinstance(below, dict) and isinstance(inputs, dict):
            inputs = below | inputs
        merged[location] = _plain(inputs) or None
    return merged


def _empty(name: str, member: Entries, faults: list[Fault]) -> None:
    """A misspelt name with no value would leave in force the input that it was meant to remove."""
    if name in FIELDS or name == "use" or len(faults) > limits.MAX_FAULTS:
        return
    cause = "it has no value, and no input of this name is inherited"
    faults.append(Fault(name[:60], cause, advise(name), member.at(name), _id(member)))


def _plain(value: Typed) -> Typed:
    """A copy in plain lists and dicts, without what is empty."""
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items() if item is not None}
    if isinstance(value, list):
        return [_plain(item) for item in value if item is not None]
    return value


def _weight(value: Typed) -> int:
    if isinstance(value, dict):
        return 1 + sum(limits.weight(key) - 1 + _weight(item) for key, item in value.items())
    return 1 + sum(map(_weight, value)) if isinstance(value, list) else limits.weight(str(value))


def _id(entries: Entries) -> str | None:
    name = entries.get("id")
    return name[: limits.MAX_ID_LENGTH] if isinstance(name, str) else None


def _id_faults(members: list[Member]) -> Iterator[Fault]:
    first: dict[str, Member] = {}
    for member in members:
        place = member.places.get("id", member.place)
        if not member.id:
            yield Fault("id", "it is missing, or is not plain text", "give each member a name, such as B1", place)
        elif len(member.id) > limits.MAX_ID_LENGTH:
            cause = f"it is over the limit of {limits.MAX_ID_LENGTH} characters"
            yield Fault("id", cause, "shorten it, and put the rest in notes", place)
        elif (other := first.setdefault(member.id, member)) is not member:
            cause = f"{quote(member.id)} is also the id at {other.places['id']}"
            yield Fault("id", cause, "give each member its own", place)
