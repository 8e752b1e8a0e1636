"""Turns a member's inputs as typed into values, and finds all that is wrong or doubtful in them."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

from frpcalc.errors import Fault, Unreadable, quote
from frpcalc.parsing.quantity import parse_quantity
from frpcalc.units import KINDS
from frpcalc.vocabulary import ALTERNATIVES, DOUBTS, EXCLUSIVE, FIELDS, RULES
from frpcalc.vocabulary.advice import unknown_input
from frpcalc.vocabulary.field import Field, PerWidth
from frpcalc.vocabulary.strips import STRIPS, over_strip

# Of one member's unknown names, this many are reported: finding the nearest name takes a millisecond.
MOST_NAMES = 100


def read_inputs(
    raw: Mapping[str, object], fields: Mapping[str, Field] = FIELDS, strip: bool = False
) -> tuple[dict[str, Any], list[Fault]]:
    """The values that could be read, and the faults. An input of None is one not given.

    With `strip`, an action per width is taken over b whatever type of member these inputs alone suggest.
    """
    values: dict[str, Any] = {}
    faults: list[Fault] = []
    for name, typed in raw.items():
        if name not in fields:
            if len(faults) < MOST_NAMES:
                faults.append(unknown_input(str(name), fields))
        elif typed is not None:
            try:
                values[name] = fields[name].read(typed)
            except Unreadable as error:
                faults.append(Fault(name, error.cause, error.remedy))
    return values, faults + check_together(values, {fault.field for fault in faults}, strip)


def check_together(values: dict[str, Any], unread: Collection[str] = (), strip: bool = False) -> list[Fault]:
    """Return what is wrong among some values, and replace each action per width by its total.

    `unread` names the inputs that are given and have no value.
    """
    faults = list(_take_totals(values, set(unread), strip))
    for group in EXCLUSIVE:
        if len(both := [name for name in group if name in values]) > 1:
            faults.append(Fault(both[1], f"{both[0]} is given too", "give only one of them"))
    # A rule would take an unreadable input for a missing one.
    reported = {*unread, *(fault.field for fault in faults)}
    return faults + [fault for rule in RULES for fault in rule(values) if fault.field not in reported]


def _take_totals(values: dict[str, Any], unread: set[str], strip: bool) -> Iterator[Fault]:
    """Replaces each action per width by its total on the strip, or takes it out."""
    for name in [name for name, value in values.items() if isinstance(value, PerWidth)]:
        try:
            values[name] = over_strip(values[name], values | {"member_type": STRIPS[0]} if strip else values)
        except Unreadable as error:
            del values[name]
            if not unread & {"b", "bars", "member_type"}:
                yield Fault(name, error.cause, error.remedy)
    try:
        if rows := values.get("actions"):
            values["actions"] = tuple({key: over_strip(item, values) for key, item in row.items()} for row in rows)
    except Unreadable as error:
        del values["actions"]
        yield Fault("actions", error.cause, error.remedy)


def doubts(values: Mapping[str, Any], raw: Mapping[str, object]) -> Iterator[Fault]:
    """Warnings about values that are possible and unlikely."""
    for name, value in values.items():
        field = FIELDS.get(name)
        if not (field and field.usual and value):
            continue
        if not field.usual[0] <= (abs(value) if field.is_force else value) <= field.usual[1]:
            cause = f"{quote(raw[name])} is outside the usual range, {field.usual_range}"
            yield Fault(name, cause, "check the value and its unit")
    for rule in DOUBTS:
        yield from rule(values)


def alternatives(name: str, declared: Collection[str]) -> list[tuple[str, ...]]:
    """The groups of inputs that a template takes in the place of one of its own."""
    return [group for group in ALTERNATIVES.get(name, ()) if all(other in declared for other in group)]


def lacking(required: Iterable[str], declared: Collection[str], given: Collection[str]) -> Iterator[str]:
    """Yield the required inputs that are not among those `given`, by themselves or through an alternative."""
    for name in required:
        if name not in given and not any(all(n in given for n in group) for group in alternatives(name, declared)):
            yield name


def needless(layered: bool, unfactored: bool) -> set[str]:
    """Return the inputs that no template needs where the bars are in layers with their own depths, or factors are 1."""
    return {*(("cover", "link_diameter") if layered else ()), *(("exposure", "eta_env_t") if unfactored else ())}


def missing(required: Iterable[str], declared: Collection[str], raw: Mapping[str, object]) -> Iterator[str]:
    """Yield the required inputs that are missing from some inputs as typed."""
    unfactored = str(raw.get("unfactored")).strip().lower() in ("true", "yes", "1")
    excused = needless(isinstance(raw.get("bars"), list | tuple | dict), unfactored)
    return lacking(required, declared, excused | {name for name, typed in raw.items() if typed is not None})


def missing_fault(name: str, why: str, declared: Collection[str] = ()) -> Fault:
    """`why` finishes the sentence "it is missing, and ...": "flexure needs it"."""
    field = FIELDS.get(name)
    remedy = f"give {name}" + (f" ({field.description[0].lower()}{field.description[1:]})" if field else "")
    remedy += "".join(f", or {' with '.join(group)}" for group in alternatives(name, declared))
    return Fault(name, f"it is missing, and {why}", remedy)


def typed_name(name: str) -> str:
    """Return an input's name as users type it.

    A user's own parameter that has the name of an input is known to the program by that name and an underscore.
    """
    return name[:-1] if name.endswith("_") and name[:-1] in FIELDS else name


def shadowed(names: Iterable[str]) -> frozenset[str]:
    """Return the inputs whose names, among those that a project may give, are a user's own parameters."""
    return frozenset(typed_name(name) for name in names if typed_name(name) != name)


def own_field(name: str, example: object) -> Field:
    """The definition of a user's own template parameter, from a value of it."""
    words = name.removesuffix("_").split("_")
    description = " ".join(words).capitalize() if min(map(len, words)) > 2 else name  # R_u is no phrase
    if str(example).lower() in ("true", "false"):
        return Field(name, description, "options", "flag")
    if example is None or isinstance(example, list | dict):
        return Field(name, description, "options", "other", parse=lambda raw: raw)
    for kind in KINDS:
        try:
            parse_quantity(str(example), kind)
        except Unreadable:
            continue
        return Field(name, description, "options", kind=kind, signed=True)
    return Field(name, description, "options", "text")
