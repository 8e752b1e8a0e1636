"""FRP wrapped round a beam or a column. It may be another product than the laminate, so it has its own inputs."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import pi, sin
from typing import Any

from frpcalc.errors import Fault
from frpcalc.units import ANGLE, FORCE, LENGTH, STRESS
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.topics import materials

_FIBRE = next(field for field in materials.FIELDS if field.name == "fibre")
# Strips this close to touching are a continuous sheet, so that a rounded spacing will do.
TOUCHING = 2e-3

FIELDS = (
    Field(
        "wrap_scheme", "Wrapping scheme", "reinforcement", "choice", choices=("full", "U-wrap", "two-sides"),
        aliases={"full wrap": "full", "full-wrap": "full", "u": "u-wrap"}, belongs_to="web",
    ),
    Field(
        "wrap_plies", "Plies of the wrap or jacket", "reinforcement", "count", zero=True, usual=(1, 12),
        belongs_to="web",
        help="0 checks shear on the concrete and the stirrups alone, and needs no other input of the wrap.",
    ),
    Field(
        "wrap_t_f", "Thickness of one ply of the wrap", "reinforcement", kind=LENGTH, usual=(0.08, 5), belongs_to="web",
    ),
    Field(
        "wrap_w_f", "Width of a strip of the wrap", "reinforcement", kind=LENGTH, usual=(25, 2000), belongs_to="web",
        help="Across its fibres. For a continuous upright sheet, give the same width and spacing.",
    ),
    Field(
        "wrap_s_f", "Spacing of the strips", "reinforcement", kind=LENGTH, usual=(25, 2000), belongs_to="web",
        help="Centre to centre, along the member.",
    ),
    Field(
        "wrap_angle", "Angle of the wrap's fibres to the member's axis", "reinforcement", kind=ANGLE,
        most=pi / 2 + 1e-9, usual=(pi / 4 - 1e-9, pi / 2 + 1e-9), belongs_to="web",
        help="Without it, the fibres are upright.",
    ),
    Field(
        "d_fv", "Effective depth of the wrap", "reinforcement", kind=LENGTH, usual=(50, 4000), belongs_to="web",
        help="From the wrap's upper edge to the centre of the tension steel.",
    ),
    Field(
        "unwrapped", "The member has no shear wraps", "reinforcement", "flag", belongs_to="web",
        help="Shear is then checked on the concrete and the stirrups alone.",
    ),
    Field(
        "wrap_product", "Product of the wraps or the jacket", "member", "text", belongs_to="web",
        help="For the schedule.",
    ),
    replace(_FIBRE, name="wrap_fibre", description="Fibre of the wrap", belongs_to="web", bonded=False),
    Field("wrap_E_f", "Modulus of the wrap", "materials", kind=STRESS, usual=(15_000, 700_000), belongs_to="web"),
    Field(
        "wrap_f_fu_star", "Guaranteed tensile strength of the wrap", "materials", kind=STRESS, usual=(200, 6000),
        belongs_to="web",
    ),
    Field(
        "wrap_eps_fu_star", "Guaranteed rupture strain of the wrap", "materials", most=0.1, belongs_to="web",
        help="Where it is less than strength over modulus, it governs.",
    ),
    Field("V_dead", "Shear from dead load", "actions", kind=FORCE, zero=True, help="Unfactored, where V_u acts."),
    Field("V_live", "Shear from live load", "actions", kind=FORCE, zero=True, help="Unfactored, where V_u acts."),
)  # fmt: skip
SHEAR_WRAP = (
    "wrap_scheme", "wrap_plies", "wrap_t_f", "wrap_w_f", "wrap_s_f", "d_fv", "wrap_fibre", "wrap_E_f",
    "wrap_f_fu_star",
)  # fmt: skip
ALTERNATIVES = {name: [("unwrapped",)] for name in SHEAR_WRAP}


def _overlap(values: Mapping[str, Any]) -> Iterator[Fault]:
    room = values.get("wrap_s_f", 0) * sin(values.get("wrap_angle", pi / 2))
    if room and values.get("wrap_w_f", 0) > room * (1 + TOUCHING):
        remedy = "give a spacing of at least the width over the sine of the angle, and more layers as wrap_plies"
        yield Fault("wrap_s_f", "the strips overlap", remedy)


RULES = (_overlap,)
