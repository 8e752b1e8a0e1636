"""How many bars a section has room for, and at what depths."""

from collections.abc import Mapping
from itertools import pairwise
from math import floor
from typing import Any

from frpcalc.codes import edition
from frpcalc.codes.detailing.rules import Place, rules_of
from frpcalc.parsing.bars import Bars
from frpcalc.units import LENGTH, Value
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.topics.bars import link_size
from frpcalc.vocabulary.topics.geometry import width_at

USUAL_GAP = 25.0  # mm: what aggregate of 20 mm needs
_SLACK = 1e-9
# A depth is written to these steps, and rounded down: the unit, its size in mm, and steps in a unit.
_STEPS = {"SI": ("mm", 1.0, 10), "US": ("in", 25.4, 1000)}

Values = Mapping[str, Any]


def minimum_gap(values: Values, diameter: float) -> float:
    """Return the code's minimum clear spacing, or what the aggregate needs if that is more."""
    top = bool(values.get("top_bar") or values.get("support") == "cantilever")
    rule = rules_of(edition(values["code"].strip().lower())).clear
    return max(
        rule(Value(diameter, "d_b", LENGTH), Place(top=top)).value, float(values.get("clear_spacing", USUAL_GAP))
    )


def room_for(values: Values, size: Bars, width: float, link: float) -> int:
    """Return how many bars one layer holds."""
    gap = minimum_gap(values, size.diameter)
    cover = values.get("cover_side", values.get("cover", 0.0))
    return floor((width - 2 * (cover + link) + gap) / (size.diameter + gap) + _SLACK)


def outer_depth(values: Values, size: Bars, link: float) -> float:
    """Return the depth of the outermost layer: as given, or else from the cover."""
    return float(values.get("d") or values["h"] - values.get("cover", 0.0) - link - size.diameter / 2)


def written(depth: float, system: str) -> tuple[float, str]:
    """Round a depth down, and return it with its text."""
    unit, size, steps = _STEPS[system]
    number = floor(depth / size * steps + 1e-6) / steps
    return number * size, f"{number:.10g} {unit}"


def arrange(values: Values, size: Bars, count: int, link: float, system: str) -> list[tuple[int, str]]:
    """Return the count and the depth of each layer, or no layers if the bars do not fit.

    A second layer is used only when the first is full. It has two bars or more, and no more than the first.
    """

    def room(depth: float) -> int:  # bars that rise out of a tension flange have only the web
        return room_for(values, size, width_at(values, depth - size.diameter / 2), link)

    outer, outer_text = written(outer_depth(values, size, link), system)
    if count <= room(outer):
        return [(count, outer_text)]
    inner, inner_text = written(outer - size.diameter - minimum_gap(values, size.diameter), system)
    first = min(room(outer), count - 2)
    if values.get("most_layers", 2) < 2 or inner <= values["h"] / 2 or count - first > min(first, room(inner)):
        return []
    return [(first, outer_text), (count - first, inner_text)]


def from_top(depth: str, h: float, system: str) -> str:
    """Return a top layer's depth from the top face, which is the same in spans of unlike depth."""
    unit, size, _ = _STEPS[system]
    return f"{(h - FIELDS['d'].read(depth)) / size:.10g} {unit}"


def upper_layers(typed: object, h: float) -> list[dict[str, str | None]]:
    """Return the given layers above mid-depth. They are no tension reinforcement, and stay."""
    rows = [(row, FIELDS["d"].read(row["d"])) for row in typed] if isinstance(typed, list) else []
    return [row for row, depth in rows if depth <= h / 2 and depth < max(other for _, other in rows)]


def fits(values: Values) -> bool:
    """Return whether a member's bars keep their clear spacing, as far as its inputs tell."""
    if not ({"bars", "b", "h"} <= values.keys()):
        return True
    layers, link = [layer for layer in values["bars"] if layer.bars], link_size(values)
    for layer in layers:
        bars = layer.bars
        if bars.spacing:
            if bars.spacing - bars.diameter < minimum_gap(values, bars.diameter) * (1 - _SLACK):
                return False
        elif bars.count > room_for(
            values, bars, width_at(values, layer.depth or outer_depth(values, bars, link)), link
        ):
            return False
    return all(
        lower.depth - upper.depth - (lower.bars.diameter + upper.bars.diameter) / 2
        >= minimum_gap(values, max(lower.bars.diameter, upper.bars.diameter)) * (1 - _SLACK)
        for lower, upper in pairwise(layers)
    )
