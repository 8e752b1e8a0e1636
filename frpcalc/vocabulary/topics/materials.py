"""Concrete, FRP and exposure."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from frpcalc.errors import Fault, Unreadable, quote
from frpcalc.units import STRESS
from frpcalc.vocabulary import exposure
from frpcalc.vocabulary.field import Field

# EN 206: cylinder strength to cube strength. C28/35 and C32/40 are national classes.
_CUBES = {
    8: 10, 12: 15, 16: 20, 20: 25, 25: 30, 28: 35, 30: 37, 32: 40, 35: 45, 40: 50, 45: 55, 50: 60, 55: 67,
    60: 75, 70: 85, 80: 95, 90: 105, 100: 115,
}  # fmt: skip

# Wide enough for bars, laminates and dry fibres. They only decide whether a warning is given.
_USUAL_MODULUS = {
    "glass": (15_000, 95_000), "basalt": (25_000, 110_000), "aramid": (30_000, 140_000),
    "carbon": (30_000, 700_000),
}  # fmt: skip


@dataclass(frozen=True)
class ConcreteClass:
    """`C30/37`, whose `strength` is f_ck; or `B30`, whose `strength` is that of a cube."""

    letter: str
    strength: float
    name: str


def _concrete(raw: object) -> ConcreteClass:
    # The Cyrillic letters that look like B and C are what a Russian keyboard gives.
    text = "".join(str(raw)[:20].upper().split()).replace("В", "B").replace("С", "C").replace(",", ".")
    if (match := re.fullmatch(r"C([0-9]+)/([0-9]+)", text)) and _CUBES.get(int(match[1])) == int(match[2]):
        return ConcreteClass("C", float(match[1]), text)
    if match := re.fullmatch(r"B([1-9][0-9]*(\.5)?)", text):
        return ConcreteClass("B", float(match[1]), text)
    raise Unreadable(f"{quote(raw)} is not a concrete class", "write a class such as C30/37 or B30, or give f_c")


SHARED = True
FIELDS = (
    Field("f_c", "Specified cylinder strength of the concrete", "materials", kind=STRESS, usual=(12, 130)),
    Field(
        "concrete", "Concrete class", "materials", "other", parse=_concrete,
        describe=lambda concrete, _: concrete.name, schema={"type": "string"},
        help="`C30/37`, or `B30` for SP 295. Normal-weight concrete only.",
    ),
    Field(
        "E_c", "Modulus of the concrete", "materials", kind=STRESS, usual=(12_000, 60_000),
        help="A measured value, in place of the code's estimate.",
    ),
    Field(
        "fibre", "Fibre", "materials", "choice", choices=tuple(sorted(_USUAL_MODULUS)),
        aliases={"gfrp": "glass", "cfrp": "carbon", "afrp": "aramid", "bfrp": "basalt"}, bonded=True,
        help="GFRP, CFRP, AFRP and BFRP are read too.",
    ),
    Field("E_f", "Modulus of the FRP", "materials", kind=STRESS, most=2e6, bonded=True),
    Field(
        "f_fu_star", "Guaranteed tensile strength of the FRP", "materials", kind=STRESS, usual=(200, 6000), bonded=True,
    ),
    Field(
        "f_fk", "Characteristic tensile strength of the FRP", "materials", kind=STRESS, usual=(200, 6000), bonded=True,
    ),
    Field("f_fm", "Mean tensile strength of the FRP", "materials", kind=STRESS, usual=(200, 6500), bonded=True),
    Field("f_f_sd", "Standard deviation of that strength", "materials", kind=STRESS, zero=True, bonded=True),
    Field(
        "eps_fu_star", "Guaranteed rupture strain of the FRP", "materials", most=0.1, bonded=True,
        help="Where it is less than strength over modulus, it governs.",
    ),
    Field(
        "exposure", "Exposure", "materials", "choice", choices=exposure.EXPOSURES, parse=exposure.read_exposure,
        describe=exposure.describe_exposure, schema=exposure.SCHEMA,
        help="Or classes such as `XC4, XD3`, of which the worst counts. The report shows the code's own category.",
    ),
)  # fmt: skip
ALTERNATIVES = {
    "f_c": [("concrete",)],
    "f_fu_star": [("f_fm", "f_f_sd")],
    "f_fk": [("f_fm", "f_f_sd")],
}
EXCLUSIVE = (("f_c", "concrete"),)


def _statistics(values: Mapping[str, Any]) -> Iterator[Fault]:
    if "f_fm" not in values:
        return
    if 3 * values.get("f_f_sd", 0) >= values["f_fm"]:
        yield Fault("f_f_sd", "three deviations exceed the mean strength", "check f_fm and f_f_sd")
    for name in ("f_fu_star", "f_fk"):
        if values.get(name, 0) > values["f_fm"] * (1 + 1e-9):
            yield Fault(name, "it is above the mean strength f_fm", "check both values")


def _stiffness(values: Mapping[str, Any]) -> Iterator[Fault]:
    if "E_f" not in values:
        return
    modulus = values["E_f"]
    low, high = _USUAL_MODULUS.get(values.get("fibre", ""), (15_000, 700_000))
    if not low <= modulus <= high:
        usual = f"{values.get('fibre', 'FRP')}, {low / 1000:g} to {high / 1000:g} GPa"
        yield Fault("E_f", f"{modulus / 1000:.4g} GPa is outside the usual range for {usual}", "check the value")
    strength = values.get("f_fu_star") or values.get("f_fk") or values.get("f_fm")
    if not strength:
        return
    strain = strength / modulus
    if "eps_fu_star" in values and abs(values["eps_fu_star"] / strain - 1) > 0.15:
        cause = f"{values['eps_fu_star']:.4g} disagrees with strength over modulus, {strain:.4g}"
        yield Fault("eps_fu_star", cause, "check the three values against the data sheet")
    elif low <= modulus <= high and not 0.003 <= strain <= 0.045:
        yield Fault("E_f", f"strength over modulus is {strain:.3g}, an unusual rupture strain", "check both")


RULES = (_statistics,)
DOUBTS = (_stiffness,)
