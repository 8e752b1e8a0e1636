"""Development, hooks and laps."""

from collections.abc import Iterator, Mapping
from typing import Any

from frpcalc.errors import Fault
from frpcalc.units import LENGTH, STRESS
from frpcalc.vocabulary.field import Field

FIELDS = (
    Field(
        "l_available", "Embedment beyond the critical section", "reinforcement", kind=LENGTH, trigger=True,
        usual=(100, 10_000), belongs_to="face", help="With a hook, to its outside.",
    ),
    Field(
        "anchorage", "End of the bars", "reinforcement", "choice", choices=("straight", "hook"),
        aliases={"hooked": "hook"}, belongs_to="face",
        help="Straight by default. Only the ACI documents give a hook credit.",
    ),
    Field(
        "l_past_support", "Length of the bars past the centre of a simple support", "geometry", kind=LENGTH,
        zero=True, usual=(10, 3000), help="For the bars that resist sagging, under the ACI documents.",
    ),
    Field(
        "l_past_inflection", "Length of the bars past a point of inflection", "geometry", kind=LENGTH, zero=True,
        usual=(10, 10_000), help="As l_past_support. At most the greater of d and 12 diameters is counted.",
    ),
    Field("end_confined", "A reaction compresses the bars' ends at a simple support", "reinforcement", "flag"),
    Field("l_lap", "Length of lap provided", "reinforcement", kind=LENGTH, usual=(100, 10_000), belongs_to="face"),
    Field(
        "lap_share", "Share of the bars that is lapped within one lap's length", "reinforcement", most=1,
        belongs_to="face", help="With lap_area_ratio, it gives the class of a lap under ACI CODE-440.11.",
    ),
    Field(
        "lap_area_ratio", "Area of bars over that needed, all along the lap", "reinforcement", usual=(1, 20),
        belongs_to="face",
    ),
    Field("top_bar", "More than 300 mm of concrete is cast below the bars", "reinforcement", "flag"),
    Field(
        "f_fr", "Bar stress to be developed", "actions", kind=STRESS, usual=(20, 3500), belongs_to="section",
        help="Without it, the stress in the outermost bars when the section reaches its flexural strength.",
    ),
)  # fmt: skip


def _lap(values: Mapping[str, Any]) -> Iterator[Fault]:
    if "l_lap" in values and "l_available" not in values:
        yield Fault("l_available", "it is missing, and a lap is checked with the embedment", "give it, or remove l_lap")


RULES = (_lap,)
