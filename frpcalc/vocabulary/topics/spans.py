"""The spans and supports of a continuous member, and what differs from one to another."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import inf
from typing import Any

from frpcalc.errors import Fault, Unreadable, quote
from frpcalc.notation import value_text
from frpcalc.units import LENGTH, SPAN, Value
from frpcalc.vocabulary.field import Field

MOST_SPANS = 20
_SPAN = Field("spans", "", "geometry", kind=SPAN)
_END = Field(
    "ends", "", "geometry", "choice", choices=("pinned", "fixed", "free"),
    aliases={"simple": "pinned", "overhang": "free"},
)  # fmt: skip


@dataclass(frozen=True)
class Layout:
    """Span n runs from joint n to joint n + 1, counted from 0. Every joint but a free end is a support."""

    lengths: tuple[float, ...]
    ends: tuple[str, str]

    def is_free(self, joint: int) -> bool:
        return (joint == 0 and self.ends[0] == "free") or (joint == len(self.lengths) and self.ends[1] == "free")

    def overhang(self, span: int) -> bool:
        return self.is_free(span) or self.is_free(span + 1)

    def restrained(self, joint: int) -> bool:
        """Whether the member can have a moment there."""
        return 0 < joint < len(self.lengths) or self.ends[bool(joint)] == "fixed"

    @property
    def supports(self) -> dict[int, str]:
        """The name of each support, by its joint."""
        joints = [joint for joint in range(len(self.lengths) + 1) if not self.is_free(joint)]
        return {joint: f"support {number}" for number, joint in enumerate(joints, 1)}

    @property
    def spans(self) -> list[str]:
        return [f"span {number}" for number in range(1, len(self.lengths) + 1)]

    def start(self, span: int) -> float:
        return sum(self.lengths[:span])

    def position(self, location: str | None) -> float:
        """Return a location's rank from the left: a support's joint, or half-way for a span. No location is last."""
        if location in self.spans:
            return self.spans.index(location) + 0.5
        return next((joint for joint, name in self.supports.items() if name == location), inf)


def layout_of(values: Mapping[str, Any]) -> Layout | None:
    """A lone `span` with its `support` is a layout too."""
    lengths = values.get("spans") or ((values["span"],) if values.get("span") else ())
    ends = values.get("ends") or ("fixed", "free") if values.get("support") == "cantilever" else values.get("ends")
    return Layout(tuple(lengths), ends or ("pinned", "pinned")) if lengths else None


def _read_spans(raw: object) -> tuple[Value, ...]:
    listed = raw if isinstance(raw, list | tuple) else [raw]
    if not 0 < len(listed) <= MOST_SPANS:
        raise Unreadable(f"there are {len(listed)} spans", f"give 1 to {MOST_SPANS}")
    lengths = tuple(_SPAN.read(item) for item in listed)
    if not all(100 <= length <= 100_000 for length in lengths):
        raise Unreadable("a span is under 0.1 m or over 100 m", "check each length and its unit")
    return lengths


def _read_ends(raw: object) -> tuple[str, str]:
    listed = re.findall(r"\w+", raw) if isinstance(raw, str) else raw
    if not isinstance(listed, list | tuple) or len(listed) != 2:
        raise Unreadable(f"{quote(raw)} is not two ends", "write the left end and the right, as in [fixed, pinned]")
    return _END.read(listed[0]), _END.read(listed[1])


def _read_at(raw: object) -> dict[str, dict[str, object]]:
    """Each location's inputs stay as typed: they are read with the rest of its section."""
    example = "write it as {support 2: {bars_top: 6x20 mm}}"
    if not isinstance(raw, Mapping):
        raise Unreadable(f"{quote(raw)} is not a mapping of locations", example)
    found: dict[str, dict[str, object]] = {}
    for typed, inputs in raw.items():
        if not (match := re.fullmatch(r"(span|support)[ _-]*([0-9]{1,3})", str(typed).strip().lower())):
            raise Unreadable(f"{quote(typed)} is not a location", "name it as span 1 or support 2, counting from 1")
        if not isinstance(inputs, Mapping):
            raise Unreadable(f"{quote(typed)} has no mapping of inputs", example)
        if (name := f"{match[1]} {int(match[2])}") in found:
            raise Unreadable(f"{name} is given twice", "give all of its inputs together")
        found[name] = {key: value for key, value in inputs.items() if value is not None}
    return found


FIELDS = (
    Field(
        "spans", "Spans", "geometry", "other", kind=SPAN, many=True, parse=_read_spans,
        describe=lambda lengths, system: ", ".join(value_text(length, SPAN, system) for length in lengths),
        schema={"type": ["array", "string"], "items": {"type": "string"}}, belongs_to="member", as_built=True,
        help=f"`[6 m, 7.5 m, 6 m]`: from the left, centre to centre, with any overhang. Up to {MOST_SPANS}.",
    ),
    Field(
        "ends", "Left and right ends", "geometry", "other", parse=_read_ends, describe=lambda ends, _: ", ".join(ends),
        schema={"type": ["array", "string"], "items": {"enum": list(_END.choices)}}, belongs_to="member", as_built=True,
        help="Two of `pinned`, `fixed` and `free`, which is an overhang. Without it, both are pinned.",
    ),
    Field(
        "support_width", "Width of the supports", "geometry", kind=LENGTH, zero=True, usual=(50, 2000),
        belongs_to="support",
    ),
    Field(
        "shear_at_d", "Shear is taken at d from the face of a support", "options", "flag", belongs_to="member",
        as_built=True,
        help="For ACI and CSA members with loads, on supports that compress them. Without it, at the centre.",
    ),
    Field(
        "at", "What differs at a location", "member", "other", parse=_read_at,
        schema={"type": "object", "additionalProperties": {"$ref": "#/definitions/inputs"}}, belongs_to="member",
        as_built=True,
        help="`{support 2: {bars_top: 6x20 mm}, span 1: {w_live: 9 kN/m}}`. Spans and supports both count from 1.",
    ),
)  # fmt: skip
EXCLUSIVE = (("span", "spans"),)


def _stable(values: Mapping[str, Any]) -> Iterator[Fault]:
    if (layout := layout_of(values)) is None:
        return
    if values.get("support") == "cantilever" and (len(layout.lengths) > 1 or layout.ends != ("fixed", "free")):
        yield Fault("support", "it disagrees with the spans and their ends", "leave it out: ends says it all")
    elif len(layout.supports) + layout.ends.count("fixed") < 2:
        yield Fault("ends", "the member would fall over", "give it two supports, or a fixed end")
    elif any(
        values.get("support_width", 0) >= length * (1 + layout.overhang(n)) for n, length in enumerate(layout.lengths)
    ):
        yield Fault("support_width", "the supports leave no clear span", "check the width and its unit")


RULES = (_stable,)
