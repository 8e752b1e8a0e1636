"""Actions at the section that is checked."""

from collections.abc import Iterator, Mapping
from typing import Any

from frpcalc.errors import Fault
from frpcalc.units import FORCE, MOMENT
from frpcalc.vocabulary.field import Field

_HOGGING = (
    "for signed moments give bars_top and bars_bottom; or give the moment's size, and describe the section from its "
    "compression face: the bars at the tension face, and a flange in tension as b_flange_tension"
)


def _moment(name: str, description: str, trigger: bool = True, help: str = "", item: str = "") -> Field:
    return Field(
        name, description, "actions", kind=MOMENT, zero=True, trigger=trigger, help=help, if_negative=_HOGGING,
        usual=(1e4, 1e11), item=item,
    )  # fmt: skip


# The moments at a section. They are sizes, except in a member that is described as built.
MOMENTS = ("M_u", "M_at_shear", "M_service", "M_sustained", "M_dead", "M_live")
SHARED = True
FIELDS = (
    _moment("M_u", "Design (factored) moment", item="flexure"),
    Field(
        "V_u", "Design (factored) shear", "actions", kind=FORCE, zero=True, trigger=True, usual=(100, 5e7),
        item="shear", if_negative="give the size of the shear force",
    ),
    _moment(
        "M_at_shear", "Design moment that acts with the shear", trigger=False,
        help="At the section where V_u is checked, for codes whose shear resistance depends on it.",
    ),
    _moment("M_service", "Service moment", help="Under the whole characteristic load, unfactored.", item="service"),
    _moment(
        "M_sustained", "Sustained moment", help="Under the sustained (quasi-permanent) load.", item="sustained-stress",
    ),
    _moment("M_dead", "Moment from dead load", trigger=False, help="Unfactored, with self-weight."),
    _moment("M_live", "Moment from live load", trigger=False, help="Unfactored."),
    Field(
        "uncracked", "The section must not crack in service", "options", "flag",
        help="Makes M_service against the cracking moment a criterion. Without it the moment is only reported.",
    ),
)  # fmt: skip


def _order(values: Mapping[str, Any]) -> Iterator[Fault]:
    for part, whole in (("M_sustained", "M_service"), ("M_dead", "M_service"), ("M_live", "M_service")):
        if part in values and whole in values and values[part] > values[whole] * (1 + 1e-9):
            yield Fault(part, f"it is above {whole}, of which it is a part", "check both moments")


def _factored(values: Mapping[str, Any]) -> Iterator[Fault]:
    for name in ("M_service", "M_sustained"):
        if name in values and "M_u" in values and values[name] > values["M_u"] * (1 + 1e-9):
            yield Fault(name, "it is above the design moment M_u", "check that M_u has its load factors")


RULES = (_order,)
DOUBTS = (_factored,)
