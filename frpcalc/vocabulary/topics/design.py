"""What only `frpcalc design` and `frpcalc compare` read. No check depends on these."""

import re
from collections.abc import Callable, Mapping
from types import GenericAlias

from frpcalc.errors import Unreadable, quote, suggest
from frpcalc.parsing.bars import Bars, parse_bars
from frpcalc.units import LENGTH, STRESS, Value
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.topics.member import read_names

SIZED = ("bars", "bars_bottom", "bars_top", "stirrups", "column_bars", "ties", "plies", "wrap_plies", "end_wrap_plies")
MOST_LISTED = 30
_LIST = {"type": ["array", "string", "number"], "items": {"type": ["string", "number"]}}


def _listed(name: str, description: str, read: Callable[[str], object], help: str, item: type = Value) -> Field:
    """A list, or one text with commas or semicolons. Its value maps each item as typed to what it reads as."""

    def parse(raw: object) -> dict[str, object]:
        # A comma between two digits is a decimal comma.
        items = raw if isinstance(raw, list | tuple) else re.split(r";|,(?!\d)|(?<!\d),", str(raw).strip("[]"))
        if isinstance(raw, Mapping) or not 0 < len(items) <= MOST_LISTED:
            raise Unreadable(f"this is not a list of 1 to {MOST_LISTED} values", "write them in square brackets")
        return {str(item).strip(): read(str(item).strip()) for item in items}

    value_type = GenericAlias(dict, (str, item))
    return Field(name, description, "design", "other", parse=parse, schema=_LIST, help=help, value_type=value_type)


def _size(text: str) -> Bars:
    bars = parse_bars(text)
    if bars.count or bars.spacing:
        raise Unreadable(f"{quote(text)} is more than a size", "write sizes alone, as [16 mm, 20 mm] or [#5, #6]")
    if bars.diameter < 3:
        raise Unreadable(f"{quote(text)} is too small for a bar", "check its unit")
    return bars


def _kept(raw: object) -> list[str]:
    names = read_names(raw)
    for name in names:
        if name not in SIZED:
            raise Unreadable(f"{quote(name)} is not something that design sizes", suggest(name, SIZED))
    return names


def _by_code(raw: object) -> dict[str, Mapping[str, object]]:
    if not isinstance(raw, Mapping) or not all(isinstance(inputs, Mapping) for inputs in raw.values()):
        raise Unreadable(f"{quote(raw)} is not a mapping of codes to inputs", "write it as {sp295: {concrete: B30}}")
    return {str(code).strip().lower(): inputs for code, inputs in raw.items()}


_spacing = Field("spacing", "", "design", kind=LENGTH, most=5000).read
_legs = Field("legs", "", "design", "count", most=50).read

FIELDS = (
    Field(
        "keep", "Reinforcement that design leaves as given", "design", "other", parse=_kept, schema=_LIST,
        help="Any of `bars`, `bars_bottom`, `bars_top`, `stirrups`, `column_bars`, `ties`, `plies`, "
        "`wrap_plies` and `end_wrap_plies`.",
    ),
    _listed("bar_sizes", "Sizes of bar that design tries", _size, "`[16 mm, 20 mm]` or `[#5, #6]`.", Bars),
    _listed("bar_spacings", "Spacings of a slab's bars that design tries", _spacing, "`[100 mm, 150 mm]`."),
    Field("most_layers", "Most layers of bars that design tries", "design", "count", most=2, help="Without it, 2."),
    _listed(
        "stirrup_sizes", "Sizes of stirrup or tie that design tries", _size, "`[10 mm, 12 mm]` or `[#3, #4]`.", Bars
    ),
    _listed("stirrup_spacings", "Spacings of stirrups or ties that design tries", _spacing, "`[100 mm, 150 mm]`."),
    _listed("stirrup_legs", "Numbers of legs that design tries", _legs, "`[2, 4]`."),
    Field("most_plies", "Most plies that design tries", "design", "count", most=50, help="Without it, 10."),
    _listed("products", "Products of bonded FRP that design tries", str, "Names of groups under `materials`.", str),
    _listed("laminate_widths", "Widths of a laminate's strips that design tries", _spacing, "`[50 mm, 80 mm]`."),
    _listed("wrap_widths", "Widths of a shear wrap's strips that design tries", _spacing, "`[150 mm, 300 mm]`."),
    _listed("wrap_spacings", "Spacings of shear wraps that design tries", _spacing, "`[200 mm, 300 mm]`."),
    Field(
        "f_cm", "Mean cylinder strength of the concrete", "design", kind=STRESS, usual=(15, 140),
        help="Only for the mean resistance in `frpcalc compare`. Without it, f_c + 8 MPa.",
    ),
    Field(
        "compare", "Inputs for one code of a comparison", "design", "other", parse=_by_code,
        schema={"type": "object", "additionalProperties": {"type": "object"}},
        help="By code, such as {sp295: {concrete: B30}}. Only `frpcalc compare` reads them.",
    ),
)  # fmt: skip
