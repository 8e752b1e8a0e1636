"""Actions that are given for a unit of width, and their totals on a strip."""

from collections.abc import Mapping
from typing import Any

from frpcalc.errors import Unreadable, quote
from frpcalc.units import Value
from frpcalc.vocabulary.field import PerWidth
from frpcalc.vocabulary.member_types import MEMBER_TYPES
from frpcalc.vocabulary.topics.geometry import member_type

STRIPS = tuple(name for name, kind in MEMBER_TYPES.items() if kind.strip)


class StripTotal(Value):
    """An action on a whole strip, which keeps what it was made of so that a sheet can print that."""

    __slots__ = ("given", "width")
    given: PerWidth
    width: float

    def __new__(cls, given: PerWidth, width: float) -> "StripTotal":
        self = float.__new__(cls, f"{given.each * width:.15g}")
        self.name, self.kind, self.given, self.width = given.name, given.kind, given, float(width)
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return StripTotal, (self.given, self.width)


def over_strip(action: Any, values: Mapping[str, Any]) -> Any:
    """What `Field.read` gave for an action, as a total for the member that has `values`."""
    if not isinstance(action, PerWidth):
        return action
    if (kind := member_type(values)) not in STRIPS:
        remedy = "give the total for the member, or for a strip give its bars at a spacing or member_type: slab"
        raise Unreadable(f"{quote(action.typed)} is per unit width, and a {kind} is not a strip", remedy)
    if "b" not in values:
        raise Unreadable(f"{quote(action.typed)} is per unit width, and the strip has no width", "give b, such as 1 m")
    return StripTotal(action, values["b"])
