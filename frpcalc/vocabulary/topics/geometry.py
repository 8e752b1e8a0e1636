"""The concrete outline."""

from collections.abc import Iterator, Mapping
from typing import Any

from frpcalc.errors import Fault
from frpcalc.units import LENGTH, SPAN
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.member_types import MEMBER_TYPES

SHARED = True
FIELDS = (
    Field(
        "member_type", "Type of member", "geometry", "choice", choices=tuple(MEMBER_TYPES),
        belongs_to="member",
        help="Without it, a rectangle with bars at a spacing is a strip of a one-way slab, however thick. "
        "A wall is a strip that stands upright, and a column has `column_bars`.",
    ),
    Field("b", "Width of the web or strip", "geometry", kind=LENGTH, usual=(50, 5000), belongs_to="span"),
    Field("h", "Overall depth", "geometry", kind=LENGTH, usual=(50, 4000), belongs_to="span"),
    Field("b_flange", "Effective width of the compression flange", "geometry", kind=LENGTH, usual=(50, 8000)),
    Field("h_flange", "Depth of the compression flange", "geometry", kind=LENGTH, usual=(25, 1000)),
    Field("b_flange_tension", "Width of the tension flange", "geometry", kind=LENGTH, usual=(50, 8000)),
    Field("h_flange_tension", "Depth of the tension flange", "geometry", kind=LENGTH, usual=(25, 1000)),
    Field("span", "Span", "geometry", kind=SPAN, usual=(300, 40_000), belongs_to="member"),
)  # fmt: skip


def _flanges(values: Mapping[str, Any]) -> Iterator[Fault]:
    for width, depth in (("b_flange", "h_flange"), ("b_flange_tension", "h_flange_tension")):
        if (width in values) != (depth in values):
            given, absent = (width, depth) if width in values else (depth, width)
            yield Fault(absent, f"it is missing, and {given} is given", "give both, or neither")
        elif width in values and values[width] < values.get("b", 0) * (1 - 1e-9):
            yield Fault(width, "the flange is narrower than the web", "give its whole width, b or more")
    depths = [name for name in ("h_flange", "h_flange_tension") if name in values]
    if depths and "h" in values and sum(values[name] for name in depths) >= values["h"]:
        yield Fault(depths[-1], "the flanges leave no web", "give flanges that are shallower than h")


def member_type(values: Mapping[str, Any]) -> str:
    """As stated, or else what the member's reinforcement makes it."""
    if stated := values.get("member_type"):
        return str(stated)
    if any(values.get(name) for name in ("diameter", "column_bars", "A_st")):
        return "column"
    layers = values.get("bars") or values.get("bars_bottom") or values.get("bars_top")
    outer = layers[0].bars if layers else None
    flanged = any(values.get(name, 0) > values.get("b", 0) * (1 + 1e-9) for name in ("b_flange", "b_flange_tension"))
    return "slab" if outer and outer.spacing and not flanged else "beam"


def width_at(values: Mapping[str, Any], depth: float) -> float:
    """The width of the outline at a depth from the compression face."""
    if depth <= values.get("h_flange", 0):
        return float(values.get("b_flange", values["b"]))
    if depth >= values["h"] - values.get("h_flange_tension", 0):
        return float(values.get("b_flange_tension", values["b"]))
    return float(values["b"])


RULES = (_flanges,)
