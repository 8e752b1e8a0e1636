"""The definition of one input, from which validation, the schema and the reference are all made."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from numbers import Real
from typing import Any, Literal

from frpcalc.errors import Absurd, Fault, Unreadable, quote, suggest
from frpcalc.parsing.lists import split_list
from frpcalc.parsing.quantity import parse_per_width, parse_quantity
from frpcalc.units import FORCE, LINE_LOAD, MOMENT, NUMBER, Kind, Value, same_dimension

GROUPS = ("member", "geometry", "reinforcement", "materials", "actions", "loads", "options", "design")

# The part of a member that an input describes, which decides where under `at` it may be given and what it reaches.
#   member: the whole member, so that no location can have its own
#   span, support: that kind of location only
#   face: the face whose bars a location has, so that a span's does not reach the top face over a support
#   web: the web, where a support's holds within a quarter of the span
#   section: any section of the location
Scope = Literal["member", "span", "support", "face", "web", "section"]
_USUAL_SCOPES: dict[str, Scope] = {"actions": "member", "loads": "span"}

# Reads the values of a member's inputs, and yields what is wrong among them.
Rule = Callable[[Mapping[str, Any]], Iterator[Fault]]

# No real input, in N and mm, comes near these; beyond them the arithmetic would overflow.
SMALLEST, LARGEST = 1e-12, 1e15

# A value this many times beyond its usual range is a slip of the unit or the exponent, and no member has it.
ABOVE_USUAL, BELOW_USUAL = 100, 1000

_FLAGS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


@dataclass(frozen=True)
class PerWidth:
    """An action for `each` mm of width. It is no number until `strips.over_strip` has made a total of it."""

    each: float
    name: str
    kind: Kind
    typed: str


@dataclass(frozen=True)
class Field:
    """An input.

    A quantity is above zero, unless `zero` or `signed` lets it be otherwise, and no more than `most`.
    Outside `usual`, in base units, it draws a warning, and far outside it is refused. `trigger` marks an action that
    asks for a check of its own. `item` is the key of the item that is open where no check takes an action. Type
    `other` is read by `parse`, shown by `describe` and known to editors by `schema`. With `many`, `parse` is given a
    list where one text was typed, and a schedule adds its heading's unit, of `kind`, to each item. A force or a moment
    among the actions may be given per width, unless it is `whole`.

    `belongs_to` is its scope, where that is not the usual one of its group. An `as_built` input describes more than
    one section. A `one_sided` input is measured from the compression face, and so holds for one sign of moment. A
    `bonded` input describes the FRP that is bonded to one face.
    """

    name: str
    description: str
    group: str
    type: Literal["quantity", "count", "choice", "flag", "text", "other"] = "quantity"
    kind: Kind = NUMBER
    choices: tuple[str, ...] = ()
    aliases: Mapping[str, str] = field(default_factory=dict)
    zero: bool = False
    signed: bool = False
    most: float = math.inf
    usual: tuple[float, float] | None = None
    trigger: bool = False
    item: str = ""
    help: str = ""
    if_negative: str = "give a value above zero"
    parse: Callable[[Any], Any] | None = None
    describe: Callable[[Any, str], str] | None = None
    schema: Mapping[str, Any] | None = None
    many: bool = False
    whole: bool = False
    value_type: object = None  # of what `parse` returns, where its annotation does not say
    belongs_to: Scope | None = None
    as_built: bool = False
    one_sided: bool = False
    bonded: bool = False

    @cached_property
    def scope(self) -> Scope:
        """The part of a member that it describes."""
        return self.belongs_to or _USUAL_SCOPES.get(self.group, "section")

    @cached_property
    def is_action(self) -> bool:
        """Whether it is a force or a moment that some check must judge. A user's own are among the options."""
        return self.group in ("actions", "options") and self.kind in (FORCE, MOMENT)

    @property
    def is_force(self) -> bool:
        """Whether it is an action that is one force or one moment."""
        return self.group == "actions" and self.kind in (FORCE, MOMENT) and not self.many

    @property
    def usual_range(self) -> str:
        """Its usual range as text, in SI units."""
        low, high = (Value(limit, self.name, self.kind).to(self.kind.si) for limit in self.usual or (0, 0))
        return f"{low:g} to {high:g} {self.kind.si}".strip()

    def _is_absurd(self, size: float, low: float, high: float) -> bool:
        """Return whether a size is far outside a range. A force, or whatever may be zero, is never too small."""
        may_vanish = self.zero or self.signed or self.is_action
        return size > ABOVE_USUAL * high or (size < low / BELOW_USUAL and not may_vanish)

    def read(self, raw: object) -> Any:
        """The value of what a user gave: text as typed, or from Python a number or a pint quantity."""
        if self.is_force and (action := self._per_width(raw)):
            return action
        if self.many and isinstance(raw, str):
            raw = split_list(raw, self.kind is not NUMBER)
        if self.parse:
            return self.parse(raw)
        if isinstance(raw, list | tuple | dict):
            raise Unreadable("a list or a mapping is given", "give a single value")
        if self.type == "text":
            return str(raw)
        if self.type == "choice":
            return self._choice(str(raw))
        if self.type == "flag":
            if (flag := _FLAGS.get(str(raw).strip().lower())) is None:
                raise Unreadable(f"{quote(raw)} is neither true nor false", "write true or false")
            return flag
        self.check(number := _magnitude(raw, self.kind), raw)
        return Value(number, self.name, self.kind)

    def _per_width(self, raw: object) -> PerWidth | None:
        each = parse_per_width(raw, self.kind) if isinstance(raw, str) else None
        if self.kind is FORCE and hasattr(raw, "m_as") and same_dimension(raw, LINE_LOAD):
            each = _magnitude(raw, LINE_LOAD)
        if each is None:
            return None
        if self.whole:
            cause = f"{quote(raw)} is per unit width, and this action belongs to no strip"
            raise Unreadable(cause, f"give the whole {self.kind.name}")
        # Its sign and size are judged as those of a metre's total.
        if self.parse:
            self.parse(f"{each * 1000:g} {self.kind.base}")
        else:
            self.check(each * 1000, raw)
        return PerWidth(each, self.name, self.kind, str(raw))

    def _choice(self, raw: str) -> str:
        word = " ".join(raw.lower().split())
        for choice in self.choices:
            if choice.lower() in (word, word.replace(" ", "-"), self.aliases.get(word)):
                return choice
        raise Unreadable(f"{quote(raw)} is not one of the choices", "use one of " + ", ".join(self.choices))

    def check(self, number: float, raw: object) -> None:
        """Raise `Unreadable` if a number, in base units, is none that this input can have. `raw` is its text."""
        if not math.isfinite(number):
            raise Unreadable(f"{quote(raw)} is not a finite number", "give a number")
        if number < 0 and not self.signed:
            raise Unreadable(f"{quote(raw)} is negative", self.if_negative)
        if number == 0 and not (self.zero or self.signed):
            raise Unreadable(f"{quote(raw)} is zero", "give a value above zero, or leave the input out")
        if number and not SMALLEST <= abs(number) <= LARGEST:
            raise Unreadable(f"{quote(raw)} is beyond any real value", "check the number and its unit")
        if number > self.most:
            most = f"{Value(self.most, self.name, self.kind).to(self.kind.si):g} {self.kind.si}".strip()
            raise Unreadable(f"{quote(raw)} is too large", f"give {most} or less")
        if self.usual and self._is_absurd(abs(number), *self.usual):
            cause = f"{quote(raw)} is far outside the usual range, {self.usual_range}"
            raise Absurd(cause, "check the number and its unit")
        if self.type == "count" and number != int(number):
            raise Unreadable(f"{quote(raw)} is not a whole number", "give a whole number")


def _magnitude(raw: object, kind: Kind) -> float:
    if isinstance(raw, Value) and raw.kind.base == kind.base:
        return float(raw)
    if isinstance(raw, Value):
        raise Unreadable(f"a {raw.kind.name} is given", f"give a {kind.name}")
    if hasattr(raw, "m_as"):
        try:
            return float(raw.m_as(kind.base))
        except TypeError:
            raise Unreadable(f"{quote(raw)} is not a {kind.name}", f"give a {kind.name}") from None
    if kind is NUMBER and isinstance(raw, Real) and not isinstance(raw, bool):
        return math.inf if isinstance(raw, int) and abs(raw) > 1e300 else float(raw)  # a Python integer has no bound
    return parse_quantity(str(raw), kind)


def read_entry(raw: object, fields: Mapping[str, Field], what: str) -> dict[str, Any]:
    """The values of one mapping inside an input, such as a layer of bars. `what` names it in messages."""
    if not isinstance(raw, Mapping):
        raise Unreadable(f"{what} is {quote(raw)}", f"give it as a mapping of {', '.join(fields)}")
    entry = {}
    for key, value in raw.items():
        if key not in fields:
            raise Unreadable(f"{what} has the unknown key {quote(key)}", suggest(str(key), fields))
        try:
            if value is not None:
                entry[key] = fields[key].read(value)
        except Unreadable as error:
            raise Unreadable(f"{what}, {key}: {error.cause}", error.remedy) from None
    return entry
