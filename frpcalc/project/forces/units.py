"""The units of a force table's columns, as its headings or the project file name them."""

import re
from functools import lru_cache
from typing import NamedTuple

from frpcalc.errors import Unreadable, quote
from frpcalc.parsing.unit_names import Unit, unit_of
from frpcalc.units import factor

Dimension = tuple[int, int, int]

LENGTH, FORCE, MOMENT = (0, 1, 0), (1, 0, 0), (1, 1, 0)
_KINDS = {
    LENGTH: ("mm", "length", "m or ft"),
    FORCE: ("N", "force", "kN, kip or tonf"),
    MOMENT: ("N*mm", "moment", "kN-m or kip-ft"),
}
_PRINTED = ("N", "kN", "kip", "mm", "cm", "m", "in", "ft")
# Under a force, these are weights. A bare ton is not among them, since it may be short, long or metric.
_WEIGHTS = {"tonf": "tf", "mton": "tf", "t": "tf", "т": "тс", "kg": "kgf", "кг": "кгс"}
_WEIGHT = re.compile(rf"^({'|'.join(_WEIGHTS)})(?=(?:[mcм]?[mм])?\b)", re.I)


class DeclaredUnits(NamedTuple):
    """The project file's `forces.units`, as typed."""

    force: str
    length: str

    def scale(self, dimension: Dimension) -> float:
        """Return the factor that brings a force, a length or a moment to N and mm."""
        return scale_of(self.force, FORCE) ** dimension[0] * scale_of(self.length, LENGTH) ** dimension[1]

    def amounts(self) -> tuple[str, str]:
        """Write each unit as an amount that a package can print in any language: `1 kip`, or `9.80665 kN` for tonf."""

        def amount(unit: str, dimension: Dimension, thousand: str) -> str:
            return f"1 {unit}" if unit in _PRINTED else f"{scale_of(unit, dimension) / 1000:g} {thousand}"

        return amount(self.force, FORCE, "kN"), amount(self.length, LENGTH, "m")


def scale_of(unit: str, dimension: Dimension) -> float:
    """Return the factor that brings values in `unit` to N and mm. Raises `Unreadable` if it has another dimension."""
    size = size_of(unit)
    if size and size[0] == dimension:
        return size[1]
    _, kind, examples = _KINDS[dimension]
    cause = f"{quote(unit)} is not a unit of {kind} that frpcalc knows" if unit else "the table gives no unit"
    raise Unreadable(cause, f"give one such as {examples}")


def read_unit(text: str) -> Unit | None:
    """Read the name of a unit, in which a mass stands for its weight."""
    return unit_of(_WEIGHT.sub(lambda weight: _WEIGHTS[weight[0].casefold()], text))


@lru_cache(maxsize=64)
def size_of(text: str) -> tuple[Dimension, float] | None:
    """Return the dimension of a unit of force, length or moment, and its size in N and mm."""
    unit = read_unit(text)
    if not unit or unit.dimension not in _KINDS:
        return None
    return unit.dimension, float(f"{unit.scale * factor(unit.canonical, _KINDS[unit.dimension][0]):.14g}")
