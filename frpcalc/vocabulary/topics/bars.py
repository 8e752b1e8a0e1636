"""Longitudinal FRP bars and stirrups, and whether they lie inside the section."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

from frpcalc.errors import Fault, Unreadable, quote
from frpcalc.notation import value_text
from frpcalc.parsing.bars import Bars, parse_bars
from frpcalc.units import AREA, LENGTH, STRESS, Value
from frpcalc.vocabulary.field import Field, read_entry
from frpcalc.vocabulary.topics.geometry import width_at

MOST_LAYERS = 50
_SLACK = 1e-6  # mm: rounding in unit conversion must not put a bar outside


@dataclass(frozen=True)
class GivenLayer:
    """One layer as given: bars or an area, and its depth unless that follows from the cover.

    `typed` has a listed layer as the user typed it, less a depth that frpcalc has since measured from the other face.
    """

    bars: Bars | None = None
    area: Value | None = None
    depth: Value | None = None
    steel: bool = False
    typed: Mapping[str, object] = field(default_factory=dict, compare=False, repr=False)


def read_row(raw: object) -> Bars:
    """A count of bars, or bars at a spacing."""
    bars = parse_bars(str(raw))
    if (bars.count is None) == (bars.spacing is None):
        raise Unreadable(f"{quote(raw)} needs a count or a spacing", "write 3x20 mm, or 12 mm @ 150 mm")
    return bars


def read_stirrups(raw: object) -> Bars:
    bars = parse_bars(str(raw))
    if bars.count is None or bars.spacing is None:
        raise Unreadable(f"{quote(raw)} needs legs, size and spacing", "write 2x10 mm @ 150 mm")
    if bars.spacing <= bars.diameter:
        raise Unreadable(f"in {quote(raw)} the stirrups overlap", "check the spacing and its unit")
    return bars


def describe_bars(bars: Bars, system: str) -> str:
    count = "" if bars.count is None else f"{bars.count} " if bars.tabulated else f"{bars.count} × "
    spacing = f" @ {value_text(bars.spacing, LENGTH, system)}" if bars.spacing else ""
    return f"{count}{bars.size}{spacing}"


_AREA = Field(
    "A_f", "Area of the tension bars", "reinforcement", kind=AREA, usual=(10, 100_000), belongs_to="member",
    one_sided=True,
)  # fmt: skip
_DEPTH = Field(
    "d", "Effective depth", "reinforcement", kind=LENGTH, belongs_to="member", one_sided=True,
    help="From the compression face to the bars' centre. With `bars`, it replaces the depth from the cover.",
)  # fmt: skip
_LAYER = {"bars": Field("bars", "", "reinforcement", "other", parse=read_row), "A_f": _AREA, "d": _DEPTH}
_LAYER["A_s"] = replace(_AREA, name="A_s")


def _read_layers(raw: object) -> tuple[GivenLayer, ...]:
    if not isinstance(raw, list | tuple | dict):
        return (GivenLayer(read_row(raw)),)
    raw = [raw] if isinstance(raw, dict) else raw
    if not 0 < len(raw) <= MOST_LAYERS:
        raise Unreadable(f"there are {len(raw)} layers", f"give 1 to {MOST_LAYERS}")
    layers = []
    for number, item in enumerate(raw, 1):
        entry = read_entry(item, _LAYER, f"layer {number}")
        if "d" not in entry or len(entry) != 2:
            raise Unreadable(
                f"layer {number} is incomplete or given twice over", "give {bars, d}, {A_f, d} or {A_s, d}"
            )
        area = entry.get("A_f") or entry.get("A_s")
        layers.append(GivenLayer(entry.get("bars"), area, entry["d"], "A_s" in entry, item))
    return tuple(sorted(layers, key=lambda layer: -(layer.depth or 0)))


def _describe_layers(layers: tuple[GivenLayer, ...], system: str) -> str:
    return "; ".join(
        (describe_bars(layer.bars, system) if layer.bars else value_text(layer.area or 0, AREA, system))
        + (f" at d = {value_text(layer.depth, LENGTH, system)}" if layer.depth else "")
        for layer in layers
    )


_TEXT = {"type": "string"}
_LAYER_SCHEMA = {
    "type": "object",
    "properties": dict.fromkeys(_LAYER, _TEXT),
    "required": ["d"],
    "additionalProperties": False,
}
SHARED = True
FIELDS = (
    Field(
        "bars", "Longitudinal bars", "reinforcement", "other", parse=_read_layers, describe=_describe_layers,
        schema={"anyOf": [_TEXT, {"type": "array", "items": _LAYER_SCHEMA}]}, belongs_to="member", one_sided=True,
        help="`3x20 mm`, `3Ø20`, `4 #6`, `12 mm @ 150 mm`, or a list of layers, each {bars, d} or {A_f, d}. "
        "A layer of existing steel may be {A_s, d}.",
    ),
    _AREA,
    _DEPTH,
    Field(
        "cover", "Clear cover", "reinforcement", kind=LENGTH, usual=(10, 150),
        help="To the links, or to the bars where there are no links.",
    ),
    Field(
        "link_diameter", "Diameter of the links", "reinforcement", kind=LENGTH, zero=True, usual=(3, 32),
        help="0 mm where there are none. It places the bars; only `stirrups` count in shear.",
    ),
    Field(
        "stirrups", "Stirrups: legs, size and spacing", "reinforcement", "other", parse=read_stirrups,
        describe=describe_bars, schema=_TEXT, belongs_to="web", help="`2x10 mm @ 150 mm` or `2 #3 @ 6 in`. Upright.",
    ),
    Field(
        "clear_spacing", "Least clear spacing of bars", "reinforcement", kind=LENGTH, usual=(15, 150),
        help="What the aggregate needs. It is a criterion beside the code's own least, and never relaxes that.",
    ),
    Field(
        "bend_radius", "Inside radius of the stirrups' bends", "reinforcement", kind=LENGTH, usual=(10, 400),
        belongs_to="web",
    ),
    Field(
        "E_fv", "Modulus of the stirrups", "materials", kind=STRESS, usual=(25_000, 600_000), belongs_to="web",
        help="Stirrups are another product than straight bars, so E_f is never taken for it.",
    ),
    Field(
        "f_fv_star", "Guaranteed strength of the stirrups' straight part", "materials", kind=STRESS, usual=(250, 4000),
        belongs_to="web",
    ),
    Field(
        "f_fvk", "Characteristic strength of the stirrups' straight part", "materials", kind=STRESS, usual=(250, 4000),
        belongs_to="web",
    ),
    Field(
        "f_fb_star", "Guaranteed strength of the stirrups at a bend", "materials", kind=STRESS, usual=(100, 2500),
        belongs_to="web",
    ),
)  # fmt: skip
ALTERNATIVES = {"bars": [("A_f", "d")], "cover": [("d",)], "link_diameter": [("d",), ("stirrups",)]}
EXCLUSIVE = (("bars", "A_f"),)


def link_size(values: Mapping[str, Any]) -> float:
    """The diameter of what lies between the cover and the bars."""
    return max(values.get("link_diameter", 0.0), values["stirrups"].diameter if "stirrups" in values else 0.0)


def _depth(layer: GivenLayer, values: Mapping[str, Any]) -> float:
    radius = layer.bars.diameter / 2 if layer.bars else 0.0
    return layer.depth or values.get("d") or values["h"] - (values.get("cover", 0.0) + link_size(values)) - radius


def _misplaced(layer: GivenLayer, values: Mapping[str, Any]) -> Fault | None:
    """Return the fault of a layer that lies outside the section, or in its cover."""
    h, edge, depth = values["h"], values.get("cover", 0.0) + link_size(values), _depth(layer, values)
    radius = layer.bars.diameter / 2 if layer.bars else 0.0
    name = "bars" if layer.depth else "d" if "d" in values else "cover"
    if not radius < depth < h - radius and (name != "cover" or edge):
        return Fault(name, "the bars lie outside the section's depth", "check h, d and the cover")
    if layer.bars and depth > h - edge - radius + max(0.5, 0.002 * h):
        return Fault(name, "at this d the bars lie in the cover or the links", "check d and the cover")
    return None


def _crowded(layer: GivenLayer, values: Mapping[str, Any]) -> Fault | None:
    """Return the fault of a layer that the section is too narrow for."""
    bars, width = layer.bars, width_at(values, _depth(layer, values))
    side = values.get("cover_side", values.get("cover", 0.0)) + link_size(values)
    if bars and bars.spacing and bars.spacing <= bars.diameter:
        return Fault("bars", "the bars overlap", "give a spacing above their diameter")
    if bars and bars.count and bars.count * bars.diameter > width - 2 * side + _SLACK:
        cause = f"{bars.count} bars of {bars.size} do not fit in the width, inside the cover and links"
        return Fault("bars", cause, "use fewer bars, two layers or a wider section")
    if layer.area and layer.area > 0.25 * width * values["h"]:
        return Fault("bars" if layer.depth else "A_f", "the area cannot fit in the section", "check its unit")
    return None


def _inside(values: Mapping[str, Any]) -> Iterator[Fault]:
    if "b" not in values or "h" not in values:
        return
    layers = values.get("bars") or ([GivenLayer(area=values["A_f"])] if "A_f" in values else [])
    if "d" in values and layers and layers[0].depth:
        yield Fault("d", "each layer of bars has its own d", "remove this one")
    yield from filter(None, (_misplaced(layer, values) or _crowded(layer, values) for layer in layers))
    for lower, upper in pairwise(layers):
        reach = (lower.bars.diameter + upper.bars.diameter) / 2 if lower.bars and upper.bars else 0
        if lower.depth - upper.depth < max(reach - _SLACK, _SLACK):
            yield Fault("bars", "two layers overlap", "move them apart, or give them as one layer by A_f")


def _steel_among_frp(values: Mapping[str, Any]) -> Iterator[Fault]:
    of_frp = "E_f" in values and not values.keys() & {"f_y", "wrap_scheme", "unwrapped"}
    if of_frp and any(layer.steel for layer in values.get("bars", ())):
        yield Fault(
            "bars", "a layer has A_s, which is steel", "give FRP bars as A_f, or f_y under a code for bonded FRP"
        )


def _legs(values: Mapping[str, Any]) -> Iterator[Fault]:
    legs = values.get("stirrups")
    if legs and "b" in values and legs.count * legs.diameter > values["b"] - 2 * values.get("cover", 0.0):
        yield Fault("stirrups", f"{legs.count} legs do not fit in the web", "give the legs of one stirrup")


RULES = (_inside, _legs, _steel_among_frp)
