"""The parts of a deflection, and their limits.

A template takes `bending.loading` and `limits`, works a `Deflections` by its code's method, and ends with `check`.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from frpcalc.codes.common.bending import BENDING, Load, Loading
from frpcalc.codes.common.continuity import over_supports
from frpcalc.sheet.criteria import TOLERANCE
from frpcalc.sheet.formula import Reference, formula
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, Inertia, Length, Moment, Number, Stress, Value

# For each category, the parts that are limited and what the span is divided by. The first is the main one.
Categories = Mapping[str, Sequence[tuple[str, int]]]

# ACI 318 and the Canadian codes. A floor with tolerant finishes is still a floor, so it has both limits.
NORTH_AMERICAN: Categories = {
    "roof": [("live", 180)],
    "floor": [("live", 360)],
    "tolerant-finishes": [("incremental", 240), ("live", 360)],
    "sensitive-finishes": [("incremental", 480)],
}
CRACKED_BEFORE = "The sustained load deflects a member that the whole service load has already cracked."
_TITLES = {
    "total": "Total deflection",
    "sustained": "Deflection under sustained load",
    "incremental": "Deflection after finishes are attached",
    "live": "Live load deflection",
    "immediate": "Immediate deflection",
}


class Deflections(NamedTuple):
    """Immediate deflections under the service and the sustained load, and what time adds to the latter.

    `dead` is the immediate one before any live load has acted; None where it is not known.
    """

    service: float
    sustained: float
    long_term: float
    dead: float | None = None


@dataclass(frozen=True)
class Limit:
    part: str
    title: str
    value: Value
    ref: Reference


@formula(BENDING)
def elastic_deflection(K: Number, M: Moment, span: Length, E_c: Stress, I_e: Inertia) -> Length:
    delta = K * M * span**2 / (E_c * I_e)
    return delta


@formula("long-term-deflection")
def long_term(multiplier: Number, delta_sustained: Length) -> Length:
    delta_long = multiplier * delta_sustained  # Added by creep and shrinkage
    return delta_long


@formula(BENDING)
def lasting_parts(delta_service: Length, delta_sustained: Length, delta_long: Length) -> tuple[Length, Length]:
    delta_lasting = delta_sustained + delta_long  # Sustained load, in the long term
    delta_total = delta_service + delta_long  # Whole load, in the long term
    return delta_lasting, delta_total


@formula(BENDING)
def live_parts(delta_service: Length, delta_dead: Length, delta_long: Length) -> tuple[Length, Length]:
    delta_live = max(delta_service - delta_dead, 0)  # Live load, when first applied
    delta_incremental = delta_live + delta_long  # After finishes are attached
    return delta_live, delta_incremental


def immediate(sheet: Sheet, loading: Loading, load: Load, K: Value, E_c: Value, inertia: Value) -> Value:
    """Work the deflection under a level of load, for one stiffness along the member."""
    label = f"Immediate, {load.name} load"
    return sheet.show(elastic_deflection, K, load.M, span_of(loading), E_c, inertia, index=load.name, label=label)


def immediates(
    sheet: Sheet, loading: Loading, K: Mapping[str, Value], E_c: Value, I_e: Mapping[str, Value]
) -> list[Value]:
    """Work the deflection under each level of load."""
    return [immediate(sheet, loading, load, K[load.name], E_c, I_e[load.name]) for load in loading.levels]


def by_level(sheet: Sheet, loading: Loading, M_cr: Value, work: Callable[[Load], Value]) -> dict[str, Value]:
    """Work a stiffness for the service and the dead load. The sustained load takes that of the service load."""
    sheet.assume(CRACKED_BEFORE)
    warn_near_cracking(sheet, loading, M_cr)
    found = {load.name: over_supports(sheet, work(load)) for load in (loading.service, loading.dead) if load}
    return found | {"sustained": found["service"]}


def span_of(loading: Loading) -> Value:
    """The span in the unit of a deflection."""
    return Value(loading.span, "span", LENGTH)


def limits(sheet: Sheet, loading: Loading, categories: Categories | None = None) -> list[Limit]:
    """Work the stated limit, and those of the category, which cite the provision `deflection-limits`."""
    given, stated = sheet.given, sheet.given.deflection_limit
    if given.deflection_part or not (categories and given.deflection_category):
        sheet.need("deflection_limit", why="deflection_part is given" if given.deflection_part else "there is no limit")
    found = []
    if stated:
        part = given.deflection_part or "total"
        title = _TITLES[part] + (", stated limit" if given.deflection_category else "")
        label = f"Stated limit: {_TITLES[part].lower()}"
        if stated.length:
            value = sheet.state("delta_lim", stated.length, LENGTH, label)
        else:
            value = sheet.work("delta_lim", f"{{0}} / {stated.ratio:.10g}", [span_of(loading)], LENGTH, label)
        found.append(Limit(part, title, value, None))
    for part, ratio in categories[given.deflection_category] if categories and given.deflection_category else ():
        name, label = f"delta_lim_{part}" if found else "delta_lim", f"Limit: {_TITLES[part].lower()}"
        value = sheet.work(name, f"{{0}} / {ratio}", [span_of(loading)], LENGTH, label, "deflection-limits")
        found.append(Limit(part, _TITLES[part], value, "deflection-limits"))
    if loading.dead is None and any(limit.part in ("live", "incremental") for limit in found):
        sheet.need("M_dead", why="the limit is on what comes after the dead load's deflection")
    if given.deflection_category == "roof":
        sheet.assume("Ponding on roofs is not checked.")
    return found


def _parts(found: Deflections, work: Callable[..., tuple[float, ...]]) -> dict[str, float]:
    parts = {"immediate": found.service}
    parts["sustained"], parts["total"] = work(lasting_parts, found.service, found.sustained, found.long_term)
    if found.dead is not None:
        parts["live"], parts["incremental"] = work(live_parts, found.service, found.dead, found.long_term)
    return parts


def severity(limits: Sequence[Limit], found: Deflections) -> float:
    """The greatest utilisation, for the search for the worst section. Nothing is printed."""
    parts = _parts(found, lambda function, *args: function(*args))
    return max(parts[limit.part] / limit.value for limit in limits)


def check(sheet: Sheet, limits: Sequence[Limit], found: Deflections) -> None:
    """Work the parts of the deflection from `Value`s, and require each limit."""
    parts = _parts(found, sheet.show)
    if any(limit.part == "incremental" for limit in limits):
        sheet.assume("Finishes are attached before any creep, shrinkage or live load, so they see all of each.")
    for limit in limits:
        sheet.require(limit.title, parts[limit.part], limit.value, limit.ref)
    _warn_of_sag(sheet, limits, parts["total"])


def _warn_of_sag(sheet: Sheet, limits: Sequence[Limit], total: float) -> None:
    """A code may limit only a part of the deflection, and so pass a member that plainly sags."""
    length, ratio = ("reach", 75) if sheet.given.support == "cantilever" else ("span", 150)
    most = sheet.given.span / ratio * (1 + TOLERANCE)
    if total > most and not any(limit.part == "total" and limit.value <= most for limit in limits):
        sheet.warn(
            f"The total deflection is {sheet.text(total, LENGTH)}, or {length}/{sheet.given.span / total:.3g}, which "
            f"is beyond {length}/{ratio}. Such a sag is plain to see, and can spoil drainage and finishes."
        )


def warn_near_cracking(sheet: Sheet, loading: Loading, M_cr: Value) -> None:
    """A member with FRP bars loses most of its stiffness when it cracks, so a near miss is worth a warning."""
    if 2 / 3 * M_cr < loading.service.M <= M_cr:
        sheet.warn(
            f"The member is taken as uncracked, but its service moment is near the {sheet.text(M_cr)} that cracks it. "
            "Restraint or a construction load could crack it, and it would then deflect several times as much."
        )
