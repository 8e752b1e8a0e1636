"""What only the check of detailing reads."""

from frpcalc.errors import Unreadable, quote
from frpcalc.parsing.bars import Bars, parse_bars
from frpcalc.units import SPAN
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.topics.bars import describe_bars


def _read_skin(raw: object) -> Bars:
    bars = parse_bars(str(raw))
    if bars.count or not bars.spacing:
        raise Unreadable(f"{quote(raw)} is not a size at a spacing", "write 10 mm @ 150 mm")
    if bars.spacing <= bars.diameter:
        raise Unreadable(f"in {quote(raw)} the bars overlap", "check the spacing and its unit")
    return bars


FIELDS = (
    Field(
        "skin_bars", "Skin bars on each side face", "reinforcement", "other", parse=_read_skin,
        describe=describe_bars, schema={"type": "string"},
        help="`10 mm @ 150 mm`: inside the links, over the half of the depth in tension. They add no strength.",
    ),
    Field(
        "restraint_spacing", "Distance between lateral restraints", "geometry", kind=SPAN, zero=True,
        usual=(300, 40_000), help="0 mm where a slab holds the beam along its length. Without it, the span.",
    ),
)  # fmt: skip
