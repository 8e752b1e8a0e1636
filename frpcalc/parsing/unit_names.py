"""Units as engineers spell them. Only the canonical names in this file's tables ever reach pint."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from frpcalc.errors import Unreadable, quote
from frpcalc.parsing.numerals import tidy

Dimension = tuple[int, int, int]  # powers of force, length and angle

_GRAVITY = 9.80665
_LENGTHS = {
    "mm": "mm мм millimetre millimetres millimeter millimeters",
    "cm": "cm см",
    "m": "m м metre metres meter meters",
    "in": 'in inch inches "',
    "ft": "ft foot feet '",
}
_FORCES = {
    "N": "n н",
    "kN": "kn кн",
    "MN": "mn мн",
    "lbf": "lbf lb lbs",
    "kip": "kip kips k",
}
_STRESSES = {
    "Pa": "pa па",
    "kPa": "kpa кпа",
    "MPa": "mpa мпа",
    "GPa": "gpa гпа",
    "psi": "psi",
    "ksi": "ksi",
}


class Unit(NamedTuple):
    """`scale` times the pint unit `canonical`."""

    canonical: str
    dimension: Dimension
    scale: float = 1.0


_ATOMS = {
    spelling: Unit(canonical, dimension)
    for table, dimension in (
        (_LENGTHS, (0, 1, 0)),
        (_FORCES, (1, 0, 0)),
        (_STRESSES, (1, -2, 0)),
        ({"deg": "deg degs degree degrees ° град", "rad": "rad radian radians рад"}, (0, 0, 1)),
    )
    for canonical, spellings in table.items()
    for spelling in spellings.split()
} | {
    "dan": Unit("N", (1, 0, 0), 10),
    "msi": Unit("ksi", (1, -2, 0), 1000),
    **dict.fromkeys(("kgf", "кгс"), Unit("N", (1, 0, 0), _GRAVITY)),
    **dict.fromkeys(("tf", "tonf", "tonnef", "тс"), Unit("kN", (1, 0, 0), _GRAVITY)),
    **{f"{f}lf": Unit(f"{unit}/ft", (1, -1, 0)) for f, unit in (("p", "lbf"), ("k", "kip"))},
    **{f"{f}sf": Unit(f"{unit}/ft**2", (1, -2, 0)) for f, unit in (("p", "lbf"), ("k", "kip"))},
    **{f"{f}cf": Unit(f"{unit}/ft**3", (1, -3, 0)) for f, unit in (("p", "lbf"), ("k", "kip"))},
}
_RATIOS = {"": 1.0, "%": 1e-2, "‰": 1e-3, "μ\u03b5": 1e-6, "microstrain": 1e-6}
_RATIOS |= {"mm/mm": 1.0, "in/in": 1.0, "mm/m": 1e-3}
_FACTOR = re.compile(r"([^\W\d_]+|[\"'°])(?:(?<![\"'°])(?:\^|\*\*)?(-[1-4]|[2-4]))?(?:\.? ?[*×-] ?(?=.)|\. ?| |$)")
_PER_WIDTH = re.compile(r"(.+?) ?(?:/|\bper )\s?([^\W\d_]+)\.?(?: (?:width|run|strip))?", re.I)
_MILLI = re.compile(r"(?<![^\W\d_])(mPa|mN|мПа|мН)")


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """The unit that tidy `text` spells."""
    folded = text.casefold()
    if folded in _RATIOS:
        return Unit("", (0, 0, 0), _RATIOS[folded])
    if milli := _MILLI.search(text):
        mega = milli[0][0].upper() + milli[0][1:]
        raise Unreadable(f"{quote(milli[0])} has a small m, which means a thousandth", f"write {mega}")
    folded = re.sub(r"^sq\.? ?(in|ft|mm|cm|m)\.?$", r"\g<1>2", folded)
    factors = _quotient(folded, text)
    lengths = [power for unit, power in factors if unit.dimension == (0, 1, 0)]
    if lengths and min(lengths) < 0 < max(lengths):
        raise Unreadable(f"{quote(text)} is a value per unit width", "give the total for the width of the member")
    if "tonf" in folded and any(unit.canonical in ("in", "ft") for unit, _ in factors):
        raise Unreadable(f"in {quote(text)} the ton may be metric, short or long", "give the value in kip or kN")
    force, length, angle = (sum(unit.dimension[i] * power for unit, power in factors) for i in range(3))
    scale = math.prod((unit.scale**power for unit, power in factors), start=1.0)
    names = (unit.canonical if power == 1 else f"({unit.canonical})**{power}" for unit, power in factors)
    return Unit("*".join(names), (force, length, angle), scale)


def unit_of(text: str) -> Unit | None:
    """The unit that `text` spells, if it spells one."""
    try:
        return parse_unit(tidy(text)) if text.strip() else None
    except Unreadable:
        return None


def per_width(text: str) -> tuple[str, str] | None:
    """Tidy `text` before the unit of width that it ends with, as in `35 kNm/m`, and that unit's pint name."""
    match = _PER_WIDTH.fullmatch(text)
    width = _ATOMS.get(match[2].casefold()) if match else None
    return (match[1], width.canonical) if match and width and width.dimension == (0, 1, 0) else None


def total_unit(text: str) -> Unit | None:
    """The unit of the total, if `text` spells a unit per width: kNm for kNm/m."""
    found = per_width(" ".join(text.split()))
    return unit_of(found[0]) if found else None


def is_unit(text: str) -> bool:
    return bool(unit_of(text) or total_unit(text))


def _quotient(folded: str, whole: str) -> list[tuple[Unit, int]]:
    """Read the units above and below the slashes, each with its power."""
    above, *below = (part.strip() for part in folded.split("/"))
    factors = [] if below and above in ("", "1") else _factors(above, whole)
    for part in below:
        divisors = _factors(part, whole)
        if len(divisors) > 1:
            raise _unknown(whole)
        factors += [(unit, -power) for unit, power in divisors]
    if len(factors) > 3:
        raise _unknown(whole)
    return factors


def _factors(part: str, whole: str) -> list[tuple[Unit, int]]:
    """The units of a product, each with its power."""
    factors: list[tuple[Unit, int]] = []
    position = 0
    while position < len(part) or not factors:
        match = _FACTOR.match(part, position)
        if not match or not (units := _atoms(match[1])):
            raise _unknown(whole)
        factors += [(unit, 1) for unit in units[:-1]] + [(units[-1], int(match[2] or 1))]
        position = match.end()
    return factors


def _atoms(word: str) -> list[Unit]:
    """One unit, or a force and a length run together, as in kNm and ftkip."""
    if word in _ATOMS:
        return [_ATOMS[word]]
    for cut in range(1, len(word)):
        first, second = _ATOMS.get(word[:cut]), _ATOMS.get(word[cut:])
        if not first or not second:
            continue
        order = (first.dimension, second.dimension)
        imperial = first.canonical in ("in", "ft")
        if order == ((1, 0, 0), (0, 1, 0)) or (imperial and second.dimension == (1, 0, 0)):
            imperial_force = {first.canonical, second.canonical} & {"kip", "lbf"}
            if bool(imperial_force) == bool({first.canonical, second.canonical} & {"in", "ft"}):
                return [first, second]
    return []


def _unknown(text: str) -> Unreadable:
    if re.match(r"tons?\b", text.casefold()):
        cause = f"{quote(text)} is ambiguous: a ton may be a mass or a force, and metric, short or long"
        return Unreadable(cause, "write tonf for the metric tonne-force, or give the value in kN or kip")
    if re.match(r"(kg|t|tonnes?|кг|т)\b", text.casefold()):
        return Unreadable(f"{quote(text)} is a unit of mass", "give a force, in kN, kip, kgf or tonf")
    return Unreadable(f"{quote(text)} is not a unit that frpcalc knows", "")
