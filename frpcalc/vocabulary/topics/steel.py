"""The steel of an existing member. Its bars and stirrups are given as `bars` and `stirrups`, or here by area."""

from collections.abc import Iterator, Mapping
from typing import Any

from frpcalc.errors import Fault
from frpcalc.units import AREA, LENGTH, STRESS
from frpcalc.vocabulary.field import Field

FIELDS = (
    Field(
        "A_s", "Area of the tension steel", "reinforcement", kind=AREA, usual=(20, 100_000), belongs_to="member",
        one_sided=True,
        help="With `d`, in place of `bars`. Under a code for bonded FRP, `bars` and `stirrups` are the existing steel.",
    ),
    Field("A_s_comp", "Area of the compression steel", "reinforcement", kind=AREA, usual=(20, 100_000), one_sided=True),
    Field("d_comp", "Depth of the compression steel", "reinforcement", kind=LENGTH, usual=(15, 400), one_sided=True),
    Field("f_y", "Yield strength of the longitudinal steel", "materials", kind=STRESS, usual=(200, 700)),
    Field(
        "f_yt", "Yield strength of the steel stirrups", "materials", kind=STRESS, usual=(200, 700), belongs_to="web",
        help="Stirrups are often of another grade, so f_y is never taken for it.",
    ),
    Field(
        "E_s", "Modulus of the steel", "materials", kind=STRESS, usual=(180_000, 215_000),
        help="In place of the code's 200 GPa.",
    ),
)  # fmt: skip
ALTERNATIVES = {"bars": [("A_s", "d")]}
EXCLUSIVE = (("bars", "A_s"),)


def _inside(values: Mapping[str, Any]) -> Iterator[Fault]:
    if ("A_s_comp" in values) != ("d_comp" in values):
        given, absent = ("A_s_comp", "d_comp") if "A_s_comp" in values else ("d_comp", "A_s_comp")
        yield Fault(absent, f"it is missing, and {given} is given", "give both, or neither")
    if "b" not in values or "h" not in values:
        return
    if "A_s" in values and values.get("d", 0) >= values["h"]:
        yield Fault("d", "the steel lies outside the section's depth", "check h and d")
    if values.get("d_comp", 0) >= values["h"] / 2:
        yield Fault("d_comp", "the compression steel lies below mid-depth", "measure it from the compression face")
    for name in ("A_s", "A_s_comp"):
        if values.get(name, 0) > 0.25 * values["b"] * values["h"]:
            yield Fault(name, "the area cannot fit in the section", "check its unit")


RULES = (_inside,)
