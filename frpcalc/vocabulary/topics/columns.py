"""A column, a pile or a wall: its cage, its length and its axial force."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from frpcalc.errors import Fault, Unreadable, quote
from frpcalc.parsing.bars import Bars, parse_bars
from frpcalc.units import AREA, FORCE, LENGTH, MOMENT, RIGIDITY, SPAN
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.topics.bars import describe_bars


def _read_bars(raw: object) -> Bars:
    bars = parse_bars(str(raw))
    if bars.count is None or bars.spacing is not None:
        raise Unreadable(f"{quote(raw)} needs a count, and no spacing", "write 8x25 mm or 12 #10")
    return bars


def _read_ties(raw: object) -> Bars:
    bars = parse_bars(str(raw))
    if bars.spacing is None:
        raise Unreadable(f"{quote(raw)} needs a size and a spacing", "write 10 mm @ 200 mm or #4 @ 8 in")
    if bars.spacing <= bars.diameter:
        raise Unreadable(f"in {quote(raw)} the ties overlap", "check the spacing and its unit")
    return bars


def _read_faces(raw: object) -> tuple[int, int]:
    listed = raw if isinstance(raw, list | tuple) else re.split(r"\s*[,;x×]\s*|\s+", str(raw).strip("[] "))
    counts = [str(item).strip() for item in listed]
    if len(counts) != 2 or not all(re.fullmatch("[0-9]{1,3}", count) and int(count) > 1 for count in counts):
        remedy = "write [4, 3]: the bars along b and along h, with the corners counted in both"
        raise Unreadable(f"{quote(raw)} is not two counts of 2 or more", remedy)
    return int(counts[0]), int(counts[1])


def _stiffness(name: str, description: str, help: str) -> Field:
    return Field(name, description, "options", kind=RIGIDITY, usual=(1e10, 1e17), help=help)


_COMPRESSION = "give compression as a positive force"
FIELDS = (
    Field("diameter", "Diameter of the column", "geometry", kind=LENGTH, usual=(100, 3000)),
    Field("corner_radius", "Radius of the column's corners", "geometry", kind=LENGTH, zero=True, usual=(10, 200)),
    Field(
        "column_bars", "Longitudinal bars of the column", "reinforcement", "other", parse=_read_bars,
        describe=describe_bars, schema={"type": "string"}, help="All of its bars: `8x25 mm` or `12 #10`.",
    ),
    Field(
        "bars_per_face", "Bars along b and along h", "reinforcement", "other", parse=_read_faces,
        describe=lambda counts, _: f"{counts[0]} and {counts[1]}",
        schema={"type": ["array", "string"], "items": {"type": "integer", "minimum": 2}},
        help="`[4, 3]`, with the corners counted in both. Without it, a square has the same number on each face.",
    ),
    Field(
        "ties", "Ties or spiral: size and spacing", "reinforcement", "other", parse=_read_ties,
        describe=describe_bars, schema={"type": "string"},
        help="`10 mm @ 200 mm` is one closed tie, and `3x10 mm @ 200 mm` has three legs each way. With `spiral`, the "
        "spacing is the pitch.",
    ),
    Field("A_st", "Area of the column's longitudinal steel", "reinforcement", kind=AREA, usual=(100, 200_000)),
    Field("spiral", "The column has a code spiral", "reinforcement", "flag", help="Without it, the column is tied."),
    Field(
        "P_u", "Design (factored) axial force", "actions", kind=FORCE, trigger=True, usual=(1e4, 2e8),
        signed=True, item="axial-force", help="Positive in compression.",
    ),
    Field(
        "M_u_minor", "Design moment about the second axis", "actions", kind=MOMENT, signed=True, trigger=True,
        usual=(1e4, 1e11), item="minor-moment", help="It bends the section across `b`, as M_u does across `h`.",
    ),
    Field(
        "M_u_other", "Design moment at the other end", "actions", kind=MOMENT, signed=True, usual=(1e4, 1e11),
        help="For slenderness. It has the sign of M_u in single curvature. Without it, the moment is uniform.",
    ),
    Field(
        "P_dead", "Axial force from dead load", "actions", kind=FORCE, if_negative=_COMPRESSION, help="Unfactored.",
        item="axial-force",
    ),
    Field(
        "P_live", "Axial force from live load", "actions", kind=FORCE, zero=True, if_negative=_COMPRESSION,
        help="Unfactored.", item="axial-force",
    ),
    Field(
        "l_unsupported", "Unsupported length", "geometry", kind=SPAN, zero=True, usual=(300, 40_000),
        help="The greater of the two directions'. 0 m where the member is held along its whole length.",
    ),
    Field(
        "k_length", "Effective length factor", "geometry", usual=(0.5, 4),
        help="The greater of the two directions'. Without it, 1 for a braced member.",
    ),
    Field("braced", "Braced against sway", "geometry", "flag", help="In both directions. Without it, it is not."),
    Field(
        "second_order", "The moments include second-order effects", "options", "flag",
        help="Those of sway and those along the member's length, from your own analysis.",
    ),
    Field(
        "stiffness_method", "Stiffness for magnification", "options", "choice", choices=("gross", "with-bars"),
        help="Chooses one of two unconfirmed formulas of ACI CODE-440.11, in place of EI_eff.",
    ),
    _stiffness("EI_eff", "Effective stiffness, for magnification", "In bending across `h`, with creep allowed for."),
    _stiffness("EI_eff_minor", "Effective stiffness about the second axis", "Without it, EI_eff for a circle."),
    Field(
        "sustained_ratio", "Sustained share of the design axial force", "options", zero=True, most=1,
        help="For a column's stiffness, and for its concrete under SP 295. Without it, 1.",
    ),
)  # fmt: skip
ALTERNATIVES = {name: [("diameter",)] for name in ("b", "h", "corner_radius")} | {
    "column_bars": [("A_st",), ("bars",), ("bars_bottom",), ("bars_top",)],
    "link_diameter": [("ties",)],
    "P_u": [("actions",)],
}
EXCLUSIVE = (
    ("b", "diameter"), ("h", "diameter"), ("corner_radius", "diameter"), ("column_bars", "A_st"),
    ("EI_eff", "stiffness_method"), ("EI_eff_minor", "stiffness_method"),
)  # fmt: skip


def _corners(values: Mapping[str, Any]) -> Iterator[Fault]:
    if "b" in values and "h" in values and 2 * values.get("corner_radius", 0) > min(values["b"], values["h"]):
        yield Fault("corner_radius", "it is more than half of a side", "check the radius and its unit")


def _factored(values: Mapping[str, Any]) -> Iterator[Fault]:
    unfactored = values.get("P_dead", 0) + values.get("P_live", 0)
    if "P_u" in values and unfactored > max(values["P_u"], 0) * (1 + 1e-9):
        yield Fault("P_u", "it is below the sum of P_dead and P_live", "check that P_u has its load factors")


RULES = (_corners,)
DOUBTS = (_factored,)
