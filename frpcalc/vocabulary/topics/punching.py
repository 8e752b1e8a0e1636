"""Punching of a slab at a column."""

from collections.abc import Iterator, Mapping
from typing import Any

from frpcalc.errors import Fault, Unreadable, quote
from frpcalc.parsing.bars import Bars, parse_bars
from frpcalc.units import FORCE, LENGTH, MOMENT
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.topics.bars import describe_bars


def _read_cross(raw: object) -> Bars:
    bars = parse_bars(str(raw))
    if bars.spacing is None or bars.count is not None:
        raise Unreadable(f"{quote(raw)} needs a size and a spacing, and no count", "write 12 mm @ 150 mm")
    if bars.spacing <= bars.diameter:
        raise Unreadable(f"in {quote(raw)} the bars overlap", "check the spacing and its unit")
    return bars


FIELDS = (
    Field(
        "V_punching", "Design (factored) punching force", "actions", kind=FORCE, zero=True, trigger=True,
        usual=(5e3, 5e7), if_negative="give the size of the force", item="punching", whole=True,
        help="The whole force that passes between the slab and the column, not that of a strip.",
    ),
    Field(
        "M_transfer", "Moment passed between slab and column", "actions", kind=MOMENT, signed=True, whole=True,
        item="moment-transfer",
        help="Factored; it bends the slab along c_1. At an edge or corner column it must be given, and is positive "
        "where it puts the punching bars in tension at the column's inner face, as gravity does.",
    ),
    Field(
        "M_transfer_cross", "Moment passed in the cross direction", "actions", kind=MOMENT, signed=True, whole=True,
        item="moment-transfer", help="As M_transfer, along c_2. A corner column that takes a moment needs both.",
    ),
    Field(
        "moment_about", "Point about which the passed moments are given", "actions", "choice",
        choices=("column", "centroid"),
        help="For an edge or corner column: its centre, as in a frame analysis, or the critical section's centroid.",
    ),
    Field(
        "column_position", "Position of the column", "geometry", "choice", choices=("interior", "edge", "corner"),
        help="An edge or corner column is taken as flush with the slab's edges.",
    ),
    Field(
        "c_1", "Side of the column", "geometry", kind=LENGTH, usual=(100, 2500),
        help="Along the main bars. At an edge column, the side at right angles to the edge.",
    ),
    Field(
        "c_2", "Other side of the column", "geometry", kind=LENGTH, usual=(100, 2500),
        help="At an edge column, the side along the edge.",
    ),
    Field("D_column", "Diameter of the column", "geometry", kind=LENGTH, usual=(100, 2500)),
    Field(
        "bars_cross", "Slab bars in the cross direction", "reinforcement", "other", parse=_read_cross,
        describe=describe_bars, schema={"type": "string"},
        help="`12 mm @ 150 mm`: at right angles to `bars`, at the same face and of the same product.",
    ),
    Field(
        "d_cross", "Effective depth of the cross bars", "reinforcement", kind=LENGTH,
        help="For punching. Without it, they lie against the inner side of the main bars.",
    ),
)  # fmt: skip
ALTERNATIVES = {"c_1": [("D_column",)], "c_2": [("D_column",)]}
EXCLUSIVE = (("c_1", "D_column"), ("c_2", "D_column"))


def _joint(values: Mapping[str, Any]) -> Iterator[Fault]:
    """A column with no force of its own would leave punching unchecked, in a member that passes."""
    names = ("M_transfer", "M_transfer_cross", "column_position", "c_1", "c_2", "D_column")
    stray = [name for name in names if name in values]
    if stray and "V_punching" not in values:
        remedy = f"give V_punching (V_u is for one-way shear), or take {', '.join(stray)} off this member"
        yield Fault("V_punching", f"it is missing, and {stray[0]} is given, which only punching uses", remedy)


def _cross_bars(values: Mapping[str, Any]) -> Iterator[Fault]:
    if "d_cross" not in values:
        return
    if "bars_cross" not in values:
        yield Fault("bars_cross", "it is missing, and d_cross is given", "give both, or neither")
    elif "h" in values:
        h, radius = values["h"], values["bars_cross"].diameter / 2
        if not radius < values["d_cross"] <= h - values.get("cover", 0.0) - radius + max(0.5, 0.002 * h):
            yield Fault("d_cross", "the cross bars lie outside the slab, or in its cover", "check h and d_cross")


RULES = (_joint, _cross_bars)
