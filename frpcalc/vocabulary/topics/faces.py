"""The bars at each face of a member, as it is built."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from frpcalc.errors import Fault
from frpcalc.vocabulary.topics import bars

_LIKE = {field.name: field for field in bars.FIELDS}
_AT_A_FACE = replace(_LIKE["bars"], belongs_to="section", as_built=True, one_sided=False)
SHARED = True
FIELDS = (
    replace(
        _AT_A_FACE, name="bars_bottom", description="Bottom bars",
        help="As `bars`. With it or `bars_top`, `b_flange` is the top flange and moments are signed, sagging positive.",
    ),
    replace(
        _AT_A_FACE, name="bars_top", description="Top bars",
        help="As `bars`. A layer lies in the upper half, and its `d` may be from either face.",
    ),
    replace(
        _LIKE["cover"], name="cover_top", description="Clear cover at the top", as_built=True,
        help="Without it, `cover`.",
    ),
    replace(_LIKE["cover"], name="cover_side", description="Clear cover at the sides", help="Without it, `cover`."),
)  # fmt: skip
EXCLUSIVE = (("bars", "bars_bottom"), ("A_f", "bars_bottom"), ("A_s", "bars_bottom"))


def _flange(values: Mapping[str, Any]) -> Iterator[Fault]:
    if values.keys() & {"bars_top", "bars_bottom"} and "b_flange_tension" in values and "b_flange" not in values:
        cause = "with top and bottom bars it is the bottom flange of an I-section, and there is no top flange"
        yield Fault("b_flange_tension", cause, "give the top flange as b_flange, whichever face is in tension")


RULES = (_flange,)
