"""The test for a short column about each axis, and what is left open beyond it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import hypot, pi, sqrt
from typing import TypeVar

from frpcalc.codes.columns.basis import Basis, Slenderness
from frpcalc.codes.columns.loads import UNIFORM, Load
from frpcalc.codes.columns.scope import approximate_cylinder_strength
from frpcalc.codes.columns.section import Cage
from frpcalc.sheet.arguments import as_value
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY, STATICS
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, INERTIA, LENGTH, NUMBER, SPAN, Area, Inertia, Number, Span, Value

T = TypeVar("T")

_AS_A_BEAM = 0.1  # of the greatest axial force: below it, an accidental moment across the width is left aside
_CRACKED = 0.4  # of the gross stiffness: that of a column with FRP bars in analysis, before any creep
_MAGNIFIED = 1.4  # a magnifier up to which the least eccentricity is left as it is


@dataclass(frozen=True)
class Axis:
    """`slender` has the loads under which the column is not short. `e_min` holds for those alone, unless `always`."""

    number: int
    slender: frozenset[Load] = frozenset()
    P_c: Value | None = None
    e_add: Value | None = None
    e_min: Value | None = None
    always: bool = False

    @property
    def mark(self) -> str | None:
        return "minor" if self.number else None

    def name(self, name: str) -> str:
        return f"{name}_minor" if self.number else name


def quietly(function: Callable[..., T], *args: float, **_: object) -> T:
    return function(*args)


@formula(GEOMETRY)
def slenderness_ratio(l_0: Span, I_g: Inertia, A_g: Area) -> Number:
    lam = l_0 / sqrt(I_g / A_g)  # Slenderness
    return lam


def bending_axes(
    sheet: Sheet, cage: Cage, basis: Basis | None, rules: Slenderness, loads: Sequence[Load]
) -> list[Axis]:
    """Work the slenderness and the eccentricities about each axis. Only bars in layers need the `basis`."""
    pressed = [load for load in loads if load.P > 0]
    if not pressed:
        sheet.note("No load compresses the member.")
        return [Axis(0), Axis(1)]
    length = _effective_length(sheet)
    axes = [_axis(sheet, cage, rules, pressed, length, 0)]
    axes.append(Axis(1) if cage.strip else _axis(sheet, cage, rules, pressed, length, 1))
    for axis in axes:
        if axis.slender and sheet.given.second_order:
            _doubt_stability(sheet, cage, axis, pressed)
    if not cage.layers:
        _settle(sheet, rules, axes)
        return axes
    _settle(sheet, rules, axes[:1])
    if axes[1].slender:
        why = "The member is slender across its width, and bars in layers cannot be checked in that direction."
        sheet.leave_open("minor-slenderness", why, "Give the bars as column_bars, or waive the item if it is held.")
    if rules.eccentricities and basis and not cage.strip and max(load.P for load in pressed) > _AS_A_BEAM * basis.P_max:
        why = "The least eccentricity across the width is not checked: the bars' places across it are unknown."
        sheet.leave_open("minor-moment", why, "Give the bars as column_bars, or member_type: wall for a strip.")
    return [axes[0], Axis(1)]


def _effective_length(sheet: Sheet) -> Value | None:
    given, k = sheet.given, sheet.given.k_length
    if given.l_unsupported == 0:
        sheet.note("The member is held along its whole length, so it is short.")
        return None
    if given.l_unsupported is None:
        why = "The member is in compression and its length is not given, so its slenderness is not checked."
        sheet.leave_open("slenderness", why, "Give l_unsupported, with braced and k_length.")
        return None
    if k and k < (0.5 if given.braced else 1):
        cause = "it is under 0.5" if given.braced else "it is under 1, and the member is not braced"
        sheet.refuse("k_length", cause, "give 1 or more, or 0.5 or more with braced: true")
    if not (k or given.braced):
        why = "The member may sway and its effective length is not given, so its slenderness is not checked."
        sheet.leave_open("slenderness", why, "Give k_length, or braced: true.")
        return None
    if (sheet.context.get("free_end") or sheet.context.get("cantilever")) and (given.braced or k < 2):
        why = "The member has a free end, so it can sway, and its effective length is at least twice its length."
        sheet.leave_open("slenderness", why, "Give a k_length of 2 or more, and leave braced out.")
    k = k or sheet.state("k_length", 1.0, NUMBER, "Effective length factor", STATICS, "The most for a braced member")
    return sheet.work("l_0", "{0} * {1}", [k, given.l_unsupported], SPAN, "Effective length", STATICS)


def _minor_inertia(sheet: Sheet, cage: Cage) -> Value:
    if cage.outline is None:
        return cage.I_g
    label = "Gross second moment, across the width"
    if cage.outline.rectangular:
        return sheet.work("I_g_minor", "{0} * {1} ** 3 / 12", [cage.h, cage.b], INERTIA, label, GEOMETRY)
    inertia = sum((bottom - top) * width**3 / 12 for width, top, bottom in cage.outline.shape.bands)
    return sheet.state("I_g_minor", inertia, INERTIA, label, GEOMETRY, "Summed over the web and the flanges")


def _axis(sheet: Sheet, cage: Cage, rules: Slenderness, loads: Sequence[Load], length: Value | None, n: int) -> Axis:
    axis, depth = Axis(n), cage.b if n else cage.h
    if rules.eccentricities and not (n and cage.layout != "faces"):
        e_add, e_min = rules.eccentricities(depth, length, axis.mark)
        axis = replace(axis, e_add=e_add, e_min=e_min, always=True)
    if length is None:
        return axis
    inertia, again = _minor_inertia(sheet, cage) if n else cage.I_g, bool(n) and cage.outline is None
    lam = sheet.values["lam"] if again else sheet.show(slenderness_ratio, length, inertia, cage.A_g, index=axis.mark)
    braced = sheet.given.braced
    limits = {load: rules.limit(quietly, load.P_case, load.r_M[n] if braced else None, None) for load in loads}
    axis = replace(axis, slender=frozenset(load for load in loads if lam > limits[load] * (1 + 1e-9)))
    worst = min(limits, key=lambda load: (limits[load], -load.P))
    if not (again and limits[worst] == sheet.values["lam_lim"]):  # or else a circle has nothing new to print
        _note_outcome(sheet, cage, axis, lam, _show_limit(sheet, rules, axis, worst), len(limits))
    if axis.slender and rules.magnifier and not (n and cage.layers):
        P_c, e_min = rules.magnifier(depth, inertia, length, axis.mark)
        axis = replace(axis, P_c=P_c, e_min=e_min)
    return axis


def _note_outcome(sheet: Sheet, cage: Cage, axis: Axis, lam: Value, limit: Value, count: int) -> None:
    """Say whether the member is short or slender about an axis, under its `count` loads."""
    n = axis.number
    sign, word = (">", "slender") if axis.slender else (r"\le", "short")
    about = "" if cage.strip or not (n or cage.outline) else f" about its {'second' if n else 'first'} axis"
    some = ", under some of its loads" if 0 < len(axis.slender) < count else ""
    test = f"{sheet.symbol(lam.name)} {sign} {sheet.symbol(limit.name)}"
    sheet.note(f"Since ${test}$, the member is {word}{about}{some}.")


def _show_limit(sheet: Sheet, rules: Slenderness, axis: Axis, load: Load) -> Value:
    """The end moments are printed only where the code's limit depends on them."""
    r_M, P = None, load.P_case
    if sheet.given.braced and rules.limit(quietly, P, 1, None) != rules.limit(quietly, P, UNIFORM, None):
        ratio = load.r_M[axis.number]
        note = "Uniform single curvature, the worst" if ratio == UNIFORM else "Negative in single curvature"
        r_M = sheet.state(axis.name("r_M"), ratio, NUMBER, "End moments, M₁/M₂", STATICS, note)
        sheet.assume("Where a column's end moments differ, no load acts between its ends unless its rows show one.")
    return as_value(rules.limit(sheet.show, P, r_M, axis.mark), "lam_lim")


def _settle(sheet: Sheet, rules: Slenderness, axes: Sequence[Axis]) -> None:
    """Open an item for a slender column whose moments neither the sheet nor the engineer has raised."""
    given, left = sheet.given, [axis for axis in axes if axis.slender and not axis.P_c]
    if not left:
        return
    analyse = "moments from a second-order analysis, with second_order: true."
    if rules.forbidden:
        why = (
            f"The member is slender, which {sheet.edition.document} is taken not to allow with FRP bars (unconfirmed)."
        )
        sheet.leave_open(
            "slenderness", why, "Use a larger section or a shorter length, or check your copy and waive it."
        )
    elif given.second_order:
        sentence = (
            "The moments of a slender column are from the engineer's second-order analysis. It covers sway and the "
            "member's own length, and keeps within any limit that the code sets on those effects."
        )
        sheet.note(sentence)
        sheet.assume(sentence)
    elif rules.magnifier and given.braced:
        why = "The member is slender, and its moments are not magnified, since its stiffness is not stated."
        names = " and ".join(axis.name("EI_eff") for axis in left)
        sheet.leave_open("slenderness", why, f"Give {names}, or choose a stiffness_method, or give {analyse}")
    else:
        why = "The member is slender, and its moments do not include second-order effects."
        sheet.leave_open("slenderness", why, f"Give {analyse}")


def _doubt_stability(sheet: Sheet, cage: Cage, axis: Axis, loads: Sequence[Load]) -> None:
    """Test what the engineer's second-order analysis must have found, with EN 1992-1-1's mean modulus.

    It has no equilibrium above the buckling load. Near that, its moment is at least the magnified least one.
    """
    given, values, ring = sheet.given, sheet.values, cage.layout == "ring"
    E_c = given.E_c or 22_000 * ((approximate_cylinder_strength(sheet) + 8) / 10) ** 0.3
    P_c = pi**2 * _CRACKED * E_c * cage.A_g / values.get(axis.name("lam"), values["lam"]) ** 2
    if EI := getattr(given, axis.name("EI_eff")):
        P_c = min(P_c, pi**2 * EI / values["l_0"] ** 2)
    moments: dict[str | None, float] = {}
    for load in loads:
        moments[load.case] = max(moments.get(load.case, 0), hypot(*load.M) if ring else abs(load.M[axis.number]))
    e = max(axis.e_min or 0, axis.e_add or 0)
    near = [load for load in axis.slender if load.P > P_c * (1 - 1 / _MAGNIFIED)]
    if any(load.P >= P_c for load in near):
        why = f"The compression is above the member's buckling load, which is estimated at {sheet.text(P_c, FORCE)}."
        remedy = "Use a larger section or a shorter length, or justify a greater stiffness and waive the item."
        sheet.leave_open("buckling", why, remedy)
    elif any(moments[load.case] < load.P * e / (1 - load.P / P_c) for load in near):
        why = (
            f"The buckling load is estimated at {sheet.text(P_c, FORCE)}. The second-order moment that is stated is "
            f"less than an eccentricity of {sheet.text(e, LENGTH)} alone would then cause."
        )
        sheet.leave_open("buckling", why, "Include that eccentricity in the analysis, about each axis.")
