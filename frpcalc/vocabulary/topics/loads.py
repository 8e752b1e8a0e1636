"""Supports and gravity loads, from which a loads sheet works out a member's actions."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import inf
from typing import Any

from frpcalc.errors import Fault, Unreadable
from frpcalc.notation import value_text
from frpcalc.units import FORCE, LENGTH, LINE_LOAD, PRESSURE, SPAN, UNIT_WEIGHT, Kind, Value
from frpcalc.vocabulary.field import Field, read_entry

MOST_POINT_LOADS = 40
_MOST_LINE_LOAD, _MOST_PRESSURE = 500, 0.1  # the upper ends of their usual ranges, in N/mm and MPa
_UPLIFT = "give downward loads only; with uplift, give the actions from your own analysis"


@dataclass(frozen=True)
class PointLoad:
    """A part that is not given is None."""

    position: float
    dead: float | None
    live: float | None


def _load(name: str, description: str, kind: Kind, most: float, help: str = "") -> Field:
    return Field(
        name, description, "loads", kind=kind, zero=True, trigger=True, usual=(most / 5000, most), help=help,
        if_negative=_UPLIFT,
    )  # fmt: skip


_POINT = {
    "dead": Field("dead", "", "loads", kind=FORCE, zero=True, if_negative=_UPLIFT),
    "live": Field("live", "", "loads", kind=FORCE, zero=True, if_negative=_UPLIFT),
    "position": Field("position", "", "loads", kind=SPAN, zero=True),
}


def _read_points(raw: object) -> tuple[PointLoad, ...]:
    listed = raw if isinstance(raw, list | tuple) else [raw]
    if not 0 < len(listed) <= MOST_POINT_LOADS:
        raise Unreadable(f"there are {len(listed)} point loads", f"give 1 to {MOST_POINT_LOADS}")
    points = []
    for number, item in enumerate(listed, 1):
        entry = read_entry(item, _POINT, f"point load {number}")
        if "position" not in entry or not (entry.get("dead") or entry.get("live")):
            remedy = "write {dead: 10 kN, live: 15 kN, position: 2 m}"
            raise Unreadable(f"point load {number} lacks a force or its position", remedy)
        points.append(PointLoad(entry["position"], entry.get("dead"), entry.get("live")))
    return tuple(sorted(points, key=lambda point: point.position))


def _describe_points(points: tuple[PointLoad, ...], system: str) -> str:
    return "; ".join(
        f"{value_text(point.dead or 0, FORCE, system)} dead and {value_text(point.live or 0, FORCE, system)} live"
        f" at {value_text(point.position, SPAN, system)}"
        for point in points
    )


@dataclass(frozen=True)
class PartLoad:
    """`dead` and `live` each have the load at its start and at its end, on a line or on an area. None is not given."""

    start: float | None
    end: float | None
    dead: tuple[Value, Value] | None
    live: tuple[Value, Value] | None


_LINE_LOAD, _AREA_LOAD = _load("load", "", LINE_LOAD, _MOST_LINE_LOAD), _load("load", "", PRESSURE, _MOST_PRESSURE)
_ANY_PRESSURE = Field("load", "", "loads", kind=PRESSURE, signed=True)


def _read_ends(raw: object) -> tuple[Value, Value]:
    listed = list(raw) if isinstance(raw, list | tuple) else [raw, raw]
    if len(listed) != 2:
        raise Unreadable(f"there are {len(listed)} values", "give one, or those at the start and the end")
    first, last = map((_AREA_LOAD if _is_pressure(listed[0]) else _LINE_LOAD).read, listed)
    return first, last


def _is_pressure(raw: object) -> bool:
    try:
        return _ANY_PRESSURE.read(raw) is not None
    except Unreadable:
        return False


_PART = {name: Field(name, "", "loads", "other", parse=_read_ends) for name in ("dead", "live")}
_PART |= {"from": _POINT["position"], "to": _POINT["position"]}


def _read_parts(raw: object) -> tuple[PartLoad, ...]:
    listed = raw if isinstance(raw, list | tuple) else [raw]
    if not 0 < len(listed) <= MOST_POINT_LOADS:
        raise Unreadable(f"there are {len(listed)} loads", f"give 1 to {MOST_POINT_LOADS}")
    parts = []
    for number, item in enumerate(listed, 1):
        entry = read_entry(item, _PART, f"load {number}")
        if not entry.keys() & {"dead", "live"} or entry.get("to", inf) <= entry.get("from", 0):
            remedy = "write {dead: 8 kN/m, from: 1 m, to: 3 m}, or {live: [30 kPa, 0 kPa]} for one that varies"
            raise Unreadable(f"load {number} has no size or no length", remedy)
        parts.append(PartLoad(entry.get("from"), entry.get("to"), entry.get("dead"), entry.get("live")))
    return tuple(parts)


def _describe_parts(parts: tuple[PartLoad, ...], system: str) -> str:
    def sizes(ends: tuple[Value, Value]) -> str:
        return " to ".join(dict.fromkeys(value_text(end, end.kind, system) for end in ends))

    return "; ".join(
        " and ".join(f"{sizes(ends)} {name}" for name, ends in (("dead", part.dead), ("live", part.live)) if ends)
        + (f" from {value_text(part.start, SPAN, system)}" if part.start else "")
        + (f" up to {value_text(part.end, SPAN, system)}" if part.end else "")
        for part in parts
    )


_PART_SCHEMA = {
    "type": "object",
    "properties": {name: {"type": ["string", "array"]} for name in _PART},
    "additionalProperties": False,
}
_POINT_SCHEMA = {
    "type": "object",
    "properties": {name: {"type": "string"} for name in _POINT},
    "required": ["position"],
    "additionalProperties": False,
}
_ON_A_WIDTH = "On a slab's strip or `tributary_width`."
_DERIVED = "The loads sheet works it out for the deflection check. It is not for a project file."
FIELDS = (
    Field(
        "support", "Supports", "geometry", "choice", choices=("simple", "cantilever", "other"),
        aliases={"simply supported": "simple", "simply-supported": "simple", "continuous": "other"},
        describe=lambda support, _: "as analysed" if support == "other" else support, belongs_to="member",
        help="Of one `span`. With `other`, the actions come from your own analysis. See also `spans` and `ends`.",
    ),
    _load("w_dead", "Dead line load, besides self-weight", LINE_LOAD, _MOST_LINE_LOAD),
    _load("w_live", "Live line load", LINE_LOAD, _MOST_LINE_LOAD),
    _load("q_dead", "Dead area load, besides self-weight", PRESSURE, _MOST_PRESSURE, _ON_A_WIDTH),
    _load("q_live", "Live area load", PRESSURE, _MOST_PRESSURE, _ON_A_WIDTH),
    Field(
        "tributary_width", "Width that the area loads act on", "loads", kind=LENGTH, usual=(200, 15_000),
        help="A slab strip needs none: it takes b.",
    ),
    Field(
        "point_loads", "Point loads", "loads", "other", trigger=True, parse=_read_points, describe=_describe_points,
        schema={"anyOf": [_POINT_SCHEMA, {"type": "array", "items": _POINT_SCHEMA}]},
        help="A list, each {dead, live, position}. The position is from the left end, or a cantilever's fixed end.",
    ),
    Field(
        "part_loads", "Part-span and varying loads", "loads", "other", trigger=True, parse=_read_parts,
        describe=_describe_parts, schema={"anyOf": [_PART_SCHEMA, {"type": "array", "items": _PART_SCHEMA}]},
        as_built=True,
        help="A list, each {dead, live, from, to}: line or area loads. `[30 kPa, 0 kPa]` runs from one to the other.",
    ),
    Field(
        "sustained_share", "Share of the live load that is sustained", "loads", zero=True, most=1, belongs_to="member",
        help="From 0 to 1. In EN 1990 it is the quasi-permanent factor.", if_negative="give a share from 0 to 1",
    ),
    Field(
        "unit_weight", "Unit weight of the concrete", "loads", kind=UNIT_WEIGHT, zero=True, usual=(2.1e-5, 2.7e-5),
        belongs_to="member",
        help="In place of the usual value that the sheet prints. 0 kN/m3 where the dead load has the self-weight.",
    ),
    Field("w_dead_total", "Whole dead line load", "loads", kind=LINE_LOAD, zero=True, help=_DERIVED),
    Field("w_live_total", "Whole live line load", "loads", kind=LINE_LOAD, zero=True, help=_DERIVED),
)  # fmt: skip
ALTERNATIVES = {"w_dead": [("q_dead",), ("point_loads",)], "w_live": [("q_live",), ("point_loads",)]}


def _on_the_span(values: Mapping[str, Any]) -> Iterator[Fault]:
    if "span" not in values or "point_loads" not in values:
        return
    share = values["point_loads"][-1].position / values["span"]
    if share > 1 + 1e-9:
        yield Fault("point_loads", "a load lies beyond the span", "check its position and the span")
    elif (share > 1 - 1e-9 and values.get("support") == "simple") or (
        not values["point_loads"][0].position and values.get("support")
    ):
        yield Fault("point_loads", "a load stands on the support", "leave it out, or move it into the span")


def _cantilever(values: Mapping[str, Any]) -> Iterator[Fault]:
    if values.get("support") != "cantilever" or values.keys() & {"bars_top", "bars_bottom"}:
        return
    if values.get("b_flange", 0) > values.get("b", 0) * (1 + 1e-9) and "b_flange_tension" not in values:
        yield Fault(
            "b_flange",
            "it is a compression flange, and the top of a cantilever is in tension",
            "give a top flange as b_flange_tension and h_flange_tension, and a bottom flange only with it",
        )
    if "top_bar" not in values and values.keys() & {"l_available", "l_lap"} and values.get("h", 0) > 300:
        yield Fault("top_bar", "it is missing, and a cantilever's bars lie at the top", "give top_bar: true or false")


RULES = (_on_the_span, _cantilever)
