"""Deflection: the shape of the load, long-term properties and the limit."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from frpcalc.errors import Absurd, Fault, Unreadable, quote
from frpcalc.notation import value_text
from frpcalc.units import LENGTH
from frpcalc.vocabulary.field import Field


@dataclass(frozen=True)
class GivenLimit:
    """A length, or the number that the span is divided by."""

    length: float | None = None
    ratio: float | None = None


# A deflection of more than a fifth of the span, or of 10 m in any span, is a collapse and no limit of service.
_SHORTEST_RATIO, _LONGEST = 5, 10_000


def _read_limit(raw: object) -> GivenLimit:
    limit = _length_or_ratio(raw)
    if (limit.ratio or _SHORTEST_RATIO) < _SHORTEST_RATIO or (limit.length or 0) > _LONGEST:
        raise Absurd(f"{quote(raw)} is so large that it is no limit", "give one such as L/250 or 20 mm")
    return limit


def _length_or_ratio(raw: object) -> GivenLimit:
    match = re.fullmatch(r"\s*(?:l|span)\s*/(.*)", raw, re.IGNORECASE) if isinstance(raw, str) else None
    try:
        if not match:
            return GivenLimit(length=Field("deflection_limit", "", "options", kind=LENGTH).read(raw))
        return GivenLimit(ratio=Field("deflection_limit", "", "options").read(match[1].strip()))
    except Unreadable as error:
        raise Unreadable(error.cause, "write a length such as 20 mm, or a share of the span such as L/250") from None


def _describe_limit(limit: GivenLimit, system: str) -> str:
    return value_text(limit.length, LENGTH, system) if limit.length else f"span/{limit.ratio:g}"


FIELDS = (
    Field(
        "load_pattern", "Pattern of the load", "actions", "choice", choices=("uniform", "point", "third-points"),
        aliases={"udl": "uniform", "midspan": "point", "tip": "point"}, belongs_to="section",
        help="For deflection from moments. `point` is one load at midspan, or at the tip of a cantilever.",
    ),
    Field(
        "deflection_coefficient", "Deflection coefficient", "actions", usual=(0.02, 0.5), belongs_to="span",
        help="K in δ = K M L²/EI, from your own analysis, in place of `load_pattern`.",
    ),
    Field(
        "creep_coefficient", "Creep coefficient of the concrete", "materials", zero=True, most=10, usual=(0.8, 5),
        help="The final value, for the member's size, humidity and age at loading.",
    ),
    Field(
        "shrinkage_strain", "Free shrinkage strain of the concrete", "materials", zero=True, most=0.005,
        usual=(1e-4, 1e-3), if_negative="give its size, such as 0.0004", help="The final value, such as 0.0004.",
    ),
    Field(
        "deflection_category", "Category for the deflection limit", "options", "choice",
        choices=("roof", "floor", "tolerant-finishes", "sensitive-finishes"), belongs_to="span",
        help="Takes the code's limits. `roof` and `floor` carry nothing that deflection could damage.",
    ),
    Field(
        "deflection_limit", "Limit on deflection", "options", "other", parse=_read_limit, describe=_describe_limit,
        schema={"type": "string"}, belongs_to="span",
        help="`20 mm` or `L/250`. With `deflection_category`, both are checked.",
    ),
    Field(
        "deflection_part", "Part of the deflection that the limit is for", "options", "choice",
        choices=("total", "sustained", "incremental", "live", "immediate"), belongs_to="span",
        help="For `deflection_limit`. Without it `total`, the greatest: the whole load, with long-term effects.",
    ),
)  # fmt: skip
ALTERNATIVES = {
    "load_pattern": [("deflection_coefficient",), ("w_dead_total", "w_live_total")],
    "deflection_limit": [("deflection_category",)],
}
EXCLUSIVE = (("load_pattern", "deflection_coefficient"),)


def _within_the_span(values: Mapping[str, Any]) -> Iterator[Fault]:
    limit = values.get("deflection_limit")
    if limit and limit.length and "span" in values and limit.length > values["span"] / _SHORTEST_RATIO:
        yield Fault("deflection_limit", "it is more than a fifth of the span", "check the number and its unit")


RULES = (_within_the_span,)
