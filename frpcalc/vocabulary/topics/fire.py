"""The fire case of a strengthened member, in which its FRP is lost."""

from collections.abc import Iterator, Mapping
from typing import Any

from frpcalc.errors import Fault
from frpcalc.units import STRESS
from frpcalc.vocabulary.field import Field

_HOT = "From the engineer's own analysis of temperature, at the end of the required period."
FIELDS = (
    Field(
        "fire", "Strength in fire, with the FRP lost", "options", "flag",
        help="Asks for the bare member to carry its unfactored load, at the strengths that it has in fire.",
    ),
    Field("f_y_fire", "Yield strength of the longitudinal steel in fire", "materials", kind=STRESS, help=_HOT),
    Field("f_yt_fire", "Yield strength of the stirrups in fire", "materials", kind=STRESS, belongs_to="web", help=_HOT),
    Field("f_c_fire", "Strength of the concrete in fire", "materials", kind=STRESS, help=_HOT),
)  # fmt: skip


def _no_stronger(values: Mapping[str, Any]) -> Iterator[Fault]:
    for name in ("f_y", "f_yt", "f_c"):
        if name in values and values.get(f"{name}_fire", 0) > values[name] * (1 + 1e-9):
            yield Fault(f"{name}_fire", f"it is above {name}", "give the strength that is left in the fire")


RULES = (_no_stronger,)
