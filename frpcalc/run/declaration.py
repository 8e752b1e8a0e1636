"""What a template says of itself, under `frpcalc` in its notebook's metadata."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, fields
from typing import Literal, TypeVar, get_args

from frpcalc.errors import Unreadable, quote, suggest
from frpcalc.vocabulary.member_types import MEMBER_TYPES
from frpcalc.vocabulary.releases import Release, release_text

T = TypeVar("T")

CheckPurpose = Literal[
    "flexure", "axial-flexure", "shear", "punching", "confinement", "deflection", "development", "detailing", "other",
]  # fmt: skip
# The others are those of the sheets that frpcalc adds to a member. A user's template is always a check.
Purpose = Literal[CheckPurpose, "loads", "forces", "curtailment", "schedule"]
# Where a template is run.
#   face: for each face in tension at each location
#   web: for each stretch of stirrups, with the shear there
#   span: once for each span, with its deflected shape
#   member: once, with all of the member's rows as the parameter `actions`
Placement = Literal["face", "web", "span", "member"]
# A template that is written for this release, or for a later one, says what it is. Nothing is guessed about it.
DECLARED_SINCE: Release = (1, 2)


@dataclass(frozen=True)
class Declaration:
    """What a template declares. A key that it leaves out is None or empty.

    when: With no `checks`, the template runs where every input of any one of these groups is given.
    members: The types of member that it is for, or None for all.
    order: Its place among a member's sheets.
    answers: The actions on which its verdict is the member's. Without them, those of `when`.
    gives: The actions that a template for loads calculates.
    purpose: What it checks, whatever its file is called.
    runs: Where it is run.
    enveloped: It takes a location's maximum moment and maximum shear together, though they do not act together.
    laminate: It describes bonded FRP by the usual inputs, so that frpcalc can follow that FRP along the member.
    written_for: The release whose inputs it uses. A name that became an input later is the template's own.
    own: Parameters that are its own, although frpcalc has inputs of the same names.
    """

    when: tuple[tuple[str, ...], ...] = ()
    members: tuple[str, ...] | None = None
    order: float = 1000
    answers: tuple[str, ...] = ()
    gives: tuple[str, ...] = ()
    purpose: Purpose | None = None
    runs: Placement | None = None
    enveloped: bool | None = None
    laminate: bool | None = None
    written_for: Release | None = None
    own: tuple[str, ...] = ()


def read_declaration(raw: object, parameters: Collection[str]) -> Declaration:
    """Read a notebook's metadata, or raise `Unreadable`.

    A name that is no parameter is refused, since it would silently keep the template from running.
    """
    if not isinstance(raw, dict) or not (_says_when(raw) or _only_settles_names(raw)):
        raise Unreadable("it does not say when the template runs", 'write it as {"when": [["M_u"]]}')
    keys = [field.name for field in fields(Declaration)]
    for key in raw.keys() - set(keys):
        raise Unreadable(f"it has the unknown key {quote(key)}", suggest(key, keys))
    if type(order := raw.get("order", Declaration.order)) not in (int, float):
        raise Unreadable(f"its order is {quote(order)}", "give a number")
    groups = ([group] if isinstance(group, str) else group for group in raw.get("when", ()))
    when = tuple(_names(group, "when", parameters) for group in groups)
    declaration = Declaration(
        when=when,
        members=_names(raw["members"], "members", MEMBER_TYPES) if "members" in raw else None,
        order=order,
        answers=_names(raw.get("answers", [name for group in when for name in group]), "answers", parameters),
        gives=_names(raw.get("gives", ()), "gives"),
        purpose=_choice(raw, "purpose", get_args(Purpose)),
        runs=_choice(raw, "runs", get_args(Placement)),
        enveloped=_choice(raw, "enveloped", (True, False)),
        laminate=_choice(raw, "laminate", (True, False)),
        written_for=_release(raw.get("written_for")),
        own=_names(raw.get("own", ()), "own", parameters),
    )
    _check_rows(declaration, "actions" in parameters and "actions" not in declaration.own)
    return declaration


def _says_when(raw: Mapping[str, object]) -> bool:
    return isinstance(raw.get("when"), list) and bool(raw["when"])


def _only_settles_names(raw: Mapping[str, object]) -> bool:
    """Whether it is an older template that says only what its parameters mean."""
    older = (_release(raw.get("written_for")) or (0, 0)) < DECLARED_SINCE
    return older and bool(raw) and raw.keys() <= {"written_for", "own"}


def _check_rows(declaration: Declaration, takes_rows: bool) -> None:
    """Refuse a template that would be run with all rows and cannot take them, or the reverse."""
    if declaration.runs == "member" and not takes_rows:
        raise Unreadable("it runs once for the member, and has no parameter actions", "add actions = None")
    stated = declaration.runs or (declaration.written_for or (0, 0)) >= DECLARED_SINCE
    if takes_rows and stated and declaration.runs != "member":
        raise Unreadable("it has the parameter actions, which no section is given", 'add "runs": "member"')


def _release(raw: object) -> Release | None:
    if raw is None:
        return None
    if not (match := re.fullmatch(r"([0-9]{1,4})\.([0-9]{1,4})(\.[0-9]+)?", str(raw))):
        raise Unreadable(
            f"its written_for is {quote(raw)}", f'give a release, such as "{release_text(DECLARED_SINCE)}"'
        )
    return int(match[1]), int(match[2])


def _choice(raw: Mapping[str, object], key: str, choices: tuple[T, ...]) -> T | None:
    if key not in raw:
        return None
    for choice in choices:
        if raw[key] == choice:
            return choice
    raise Unreadable(f"its {key} is {quote(raw[key])}", f"use one of {', '.join(map(str, choices)).lower()}")


def _names(raw: object, key: str, known: Collection[str] | None = None) -> tuple[str, ...]:
    if not isinstance(raw, list | tuple) or not all(isinstance(name, str) for name in raw):
        raise Unreadable(f"its {key} has {quote(raw)}", "give a list of names")
    for name in raw:
        if known is not None and name not in known:
            raise Unreadable(f"its {key} has {quote(name)}, which the template cannot take", suggest(name, known))
    return tuple(raw)
