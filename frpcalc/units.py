"""Kinds of quantity, and the one pint registry.

Calculations run on floats in N, mm, MPa and radians, which is a consistent system. Each float's kind
says which pint unit it is in: pint converts the input, proves the dimension of every printed line and
converts the output.
"""

from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Annotated, TypeAlias

if TYPE_CHECKING:
    import pint

INCH_POUND = "inch-pound"
Quantity: TypeAlias = "pint.Quantity[float]"

# pint's own file of a thousand units takes longer to load than a check takes to run.
# The short name of each unit comes first, since that is the one that a plain handcalcs cell prints.
_DEFINITIONS = """
µ- = 1e-6 = _ = u- = micro-
m- = 1e-3 = _ = milli-
c- = 1e-2 = _ = centi-
k- = 1e3 = _ = kilo-
M- = 1e6 = _ = mega-
G- = 1e9 = _ = giga-
m = [length] = _ = meter = metre
g = [mass] = _ = gram
s = [time] = _ = second
radian = [] = rad
deg = 3.141592653589793 / 180 * radian = _ = degree
percent = 0.01 = %
N = kg * m / s ** 2 = _ = newton
Pa = N / m ** 2 = _ = pascal
in = 25.4 * mm = _ = inch
ft = 12 * inch = _ = foot = feet
lbf = 4.4482216152605 * N = _ = force_pound
kip = 1000 * lbf
psi = lbf / inch ** 2
ksi = kip / inch ** 2
"""


@cache
def registry() -> "pint.UnitRegistry[float]":
    """The pint registry of every quantity that frpcalc makes."""
    import pint

    return pint.UnitRegistry(_DEFINITIONS.strip().splitlines())


@cache
def factor(source: str, target: str) -> float:
    """What a number in the unit `source` is multiplied by to be in `target`. Never for users' text."""
    return 1.0 if source == target else float(registry().Quantity(1.0, source).m_as(target))


@dataclass(frozen=True, eq=False)
class Kind:
    """A kind of quantity, with its units: to calculate in, for results files, and to print in."""

    name: str
    base: str
    stored: str
    si: str
    us: str

    def printed(self, system: str) -> str:
        """`system` is SI, US, or inch-pound: that is US with stresses in psi, as the ACI documents have them."""
        if system == INCH_POUND:
            return "psi" if self is STRESS else self.us
        return self.us if system == "US" else self.si

    def __reduce__(self) -> str:
        """Kinds are compared by identity, so a copy must be the same object."""
        return next(name for name, value in globals().items() if value is self)


NUMBER = Kind("number", "", "", "", "")
ANGLE = Kind("angle", "rad", "deg", "deg", "deg")
LENGTH = Kind("length", "mm", "mm", "mm", "in")
SPAN = Kind("length", "mm", "mm", "m", "ft")
AREA = Kind("area", "mm**2", "mm**2", "mm**2", "in**2")
MODULUS = Kind("section modulus", "mm**3", "mm**3", "mm**3", "in**3")
INERTIA = Kind("second moment of area", "mm**4", "mm**4", "mm**4", "in**4")
CURVATURE = Kind("curvature", "1/mm", "1/mm", "1/mm", "1/in")
FORCE = Kind("force", "N", "kN", "kN", "kip")
MOMENT = Kind("moment", "N*mm", "kN*m", "kN*m", "kip*ft")
STRESS = Kind("stress", "MPa", "MPa", "MPa", "ksi")
PRESSURE = Kind("load per area", "MPa", "MPa", "kPa", "lbf/ft**2")
LINE_LOAD = Kind("load per length", "N/mm", "kN/m", "kN/m", "kip/ft")
FORCE_PER_WIDTH = Kind("force per width", "N/mm", "N/mm", "N/mm", "kip/in")
UNIT_WEIGHT = Kind("weight per volume", "N/mm**3", "kN/m**3", "kN/m**3", "lbf/ft**3")
RIGIDITY = Kind("flexural rigidity", "N*mm**2", "kN*m**2", "kN*m**2", "kip*in**2")

# Where two kinds share a dimension, the first is taken for a line that names none.
KINDS = (
    NUMBER, LENGTH, AREA, MODULUS, INERTIA, CURVATURE, FORCE, MOMENT, STRESS, LINE_LOAD, UNIT_WEIGHT,
    RIGIDITY, ANGLE, SPAN, PRESSURE, FORCE_PER_WIDTH,
)  # fmt: skip

Number = Annotated[float, NUMBER]
Angle = Annotated[float, ANGLE]
Length = Annotated[float, LENGTH]
Span = Annotated[float, SPAN]
Area = Annotated[float, AREA]
Modulus = Annotated[float, MODULUS]
Inertia = Annotated[float, INERTIA]
Curvature = Annotated[float, CURVATURE]
Force = Annotated[float, FORCE]
Moment = Annotated[float, MOMENT]
Stress = Annotated[float, STRESS]
Pressure = Annotated[float, PRESSURE]
LineLoad = Annotated[float, LINE_LOAD]
ForcePerWidth = Annotated[float, FORCE_PER_WIDTH]
UnitWeight = Annotated[float, UNIT_WEIGHT]
Rigidity = Annotated[float, RIGIDITY]

# For constants in formulas, as in `28 * MPa`.
mm = 1.0
mm2 = 1.0
MPa = 1.0
deg = 0.017453292519943295
CONSTANT_UNITS = {"mm": LENGTH, "mm2": AREA, "MPa": STRESS, "deg": ANGLE}


class Value(float):
    """A float in base units that knows its name and kind. Arithmetic on it gives a plain float."""

    __slots__ = ("kind", "name")
    kind: Kind
    name: str

    def __new__(cls, number: float, name: str, kind: Kind = NUMBER) -> "Value":
        self = super().__new__(cls, number)
        self.name = name
        self.kind = kind
        return self

    def __reduce__(self) -> tuple[type["Value"], tuple[float, str, Kind]]:
        return Value, (float(self), self.name, self.kind)

    def _ipython_display_(self) -> None:
        """A sheet has printed the value already, so a cell that ends on one shows nothing more."""

    def named(self, name: str) -> "Value":
        """The same number under another symbol."""
        return Value(self, name, self.kind)

    def to(self, unit: str) -> float:
        """The plain number in a pint unit, such as `kN*m`."""
        return self * factor(self.kind.base, unit)

    @property
    def quantity(self) -> Quantity:
        """The value as a pint quantity."""
        return registry().Quantity(self.to(self.kind.si), self.kind.si)


def kind_of(quantity: object) -> Kind | None:
    """The usual kind for a pint quantity's dimension."""
    return next((kind for kind in KINDS if same_dimension(quantity, kind)), None)


def same_dimension(quantity: object, kind: Kind) -> bool:
    return bool(getattr(quantity, "dimensionality", {}) == registry().Unit(kind.base).dimensionality)
