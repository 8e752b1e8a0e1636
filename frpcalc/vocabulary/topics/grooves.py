"""FRP bars or strips in grooves, in place of a laminate. Their material is given as a laminate's is."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from frpcalc.errors import Unreadable, quote
from frpcalc.notation import value_text
from frpcalc.units import LENGTH
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.topics.bars import describe_bars, read_row

NSM = ("nsm_bars", "nsm_strips")
_SIZE = Field("nsm_strips", "", "reinforcement", kind=LENGTH)
_COUNT = Field("nsm_strips", "", "reinforcement", "count", most=1000)
_FORM = "write count, thickness and height as 3 x 2 mm x 16 mm, or 2 mm x 16 mm @ 150 mm"


@dataclass(frozen=True)
class Strips:
    """Each stands on edge in a groove of its own."""

    count: int | None
    thickness: float
    height: float
    spacing: float | None


def _read_strips(raw: object) -> Strips:
    sizes, _, spacing = str(raw).partition("@")
    parts = [part.strip() for part in re.split(r"[x×]", sizes)]
    if len(parts) != (2 if spacing else 3):
        raise Unreadable(f"{quote(raw)} needs two sizes, and a count or a spacing", _FORM)
    *count, first, second = parts
    if re.fullmatch(r"[\d.]+", first):  # as in 2 x 16 mm
        first += second.lstrip("0123456789.")
    thickness, height = sorted((float(_SIZE.read(first)), float(_SIZE.read(second))))
    number = int(_COUNT.read(count[0])) if count else None
    return Strips(number, thickness, height, float(_SIZE.read(spacing.strip())) if spacing else None)


def describe_strips(strips: Strips, system: str) -> str:
    sizes = " × ".join(value_text(size, LENGTH, system) for size in (strips.thickness, strips.height))
    if strips.spacing:
        return f"{sizes} @ {value_text(strips.spacing, LENGTH, system)}"
    return f"{strips.count} of {sizes}"


def in_grooves(inputs: Mapping[str, Any]) -> bool:
    return any(inputs.get(name) is not None for name in NSM)


FIELDS = (
    Field(
        "nsm_bars", "FRP bars in grooves", "reinforcement", "other", parse=read_row, describe=describe_bars,
        schema={"type": "string"}, bonded=True, help="`3x10 mm`, or `8 mm @ 200 mm` in a slab. In place of a laminate.",
    ),
    Field(
        "nsm_strips", "FRP strips in grooves", "reinforcement", "other", parse=_read_strips, describe=describe_strips,
        schema={"type": "string"}, bonded=True,
        help="`3 x 2 mm x 16 mm`, or `2 mm x 16 mm @ 150 mm`. In place of a laminate.",
    ),
    Field(
        "groove_width", "Width of a groove", "reinforcement", kind=LENGTH, usual=(3, 40), bonded=True,
        help="Without it, the least that the guide allows.",
    ),
    Field(
        "groove_depth", "Depth of a groove", "reinforcement", kind=LENGTH, usual=(8, 50), bonded=True,
        help="Without it, the least that the guide allows.",
    ),
)  # fmt: skip
ALTERNATIVES = {name: [(other,) for other in NSM] for name in ("plies", "t_f", "w_f")}
EXCLUSIVE = (NSM,)
