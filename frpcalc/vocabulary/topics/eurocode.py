"""Shear and cracks to fib Bulletin 40 and CNR-DT 203."""

from collections.abc import Iterator, Mapping
from typing import Any

from frpcalc.errors import Fault
from frpcalc.units import STRESS
from frpcalc.vocabulary.field import Field

FIELDS = (
    Field(
        "f_fbk", "Characteristic strength of the stirrups at a bend", "materials", kind=STRESS, usual=(100, 2500),
        belongs_to="web",
        help="From tests on the bend, in place of the estimate from f_fvk and bend_radius. "
        "For sp295 it can only lower their strength.",
    ),
    Field(
        "bars_curtailed", "More than half of the tension bars are curtailed", "reinforcement", "flag",
        help="For shear to cnr-dt203 and sp295. Give as `bars` only those that are anchored beyond the section.",
    ),
    Field(
        "crack_combination", "Load under which cracks are checked", "options", "choice",
        choices=("characteristic", "quasi-permanent"),
        help="For fib40 and cnr-dt203. Without it, the characteristic load M_service, which is the stricter.",
    ),
)  # fmt: skip


def _bend(values: Mapping[str, Any]) -> Iterator[Fault]:
    if "f_fvk" in values and values.get("f_fbk", 0) > values["f_fvk"] * (1 + 1e-9):
        yield Fault("f_fbk", "it is above f_fvk, the strength of the straight part", "check both values")


RULES = (_bend,)
