"""What a code tells the check of axial force and bending: its materials, its limits and its rules for slenderness."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from frpcalc.mechanics.concrete import Block, Rising
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import STATICS, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.typed import Floats
from frpcalc.units import Area, Force, Number, Stress, Value

# `Sheet.show`, or a stand-in that prints nothing.
Show = Callable[..., Any]

SHORT_COLUMN = {
    "short-column": Provision(title="Slenderness of a short column", clause="6.2.5.1", document="ACI CODE-440.11-22")
}


@dataclass(frozen=True)
class Basis:
    """`names` are those of the axial force and the moment that a section resists, and `ref` is their provision.

    `eps_f` is the bars' limit. Above the axial force `strain_cap[0]` it is `strain_cap[1]`. Where a code has a
    factor on the whole section, `phi` gives it for an array of the outermost bars' strains, and `show_phi` prints one.
    """

    law: Block | Rising
    eps_f: Value
    P_max: Value
    P_tension: Value
    names: tuple[str, str]
    ref: str = "axial-flexure"
    bar_factor: Value | None = None
    squash_strain: Value | None = None
    strain_cap: tuple[Value, Value] | None = None
    phi: Callable[[Floats], Floats] | None = None
    show_phi: Callable[[Value], Value] | None = None


@dataclass(frozen=True)
class Slenderness:
    """`limit(show, P, r_M, mark)` works the slenderness of a short column. r_M is M1/M2, or None if it may sway.

    `eccentricities(depth, length, mark)` works those of every column: the one added, and the least.
    `magnifier(depth, inertia, length, mark)` works those of a slender one: its buckling load, if its stiffness is
    known, and its least eccentricity. With `forbidden`, the code allows no slender column.
    """

    limit: Callable[[Show, float, float | None, str | None], float]
    eccentricities: Callable[[Value, Value | None, str | None], tuple[Value | None, Value]] | None = None
    magnifier: Callable[[Value, Value, Value, str | None], tuple[Value | None, Value]] | None = None
    forbidden: bool = False


@formula("short-column")
def braced_limit(r_M: Number) -> Number:
    lam_lim = min(29 + 12 * r_M, 35)  # Limit of a short column, braced
    return lam_lim


@formula("short-column")
def sway_limit() -> Number:
    lam_lim = 17  # Limit of a short column, not braced
    return lam_lim


def short_limit(show: Show, P: float, r_M: float | None, mark: str | None) -> float:
    """The limit of ACI CODE-440.11, the only one known that was written for FRP bars."""
    return show(sway_limit, index=mark) if r_M is None else show(braced_limit, r_M, index=mark)


@formula(STATICS)
def squash_load(stress: Stress, A_g: Area) -> Force:
    P_max = stress * A_g  # Greatest axial force: the bars count as concrete
    return P_max


@formula(STATICS)
def tensile_resistance(A_f: Area, E_f: Stress, eps_f: Number) -> Force:
    P_t = A_f * E_f * eps_f  # Resistance in pure tension
    return P_t


def by_plane_sections(
    sheet: Sheet,
    A_g: Value,
    A_f: Value,
    law: Rising,
    stress: Value,
    eps_f: Value,
    squash: Value,
    names: tuple[str, str],
) -> Basis:
    """For a document with no known rule for columns. `squash` is the strain limit of uniform compression."""
    sentence = (
        f"No rule of {sheet.edition.document} for columns is known to this calculation. The section is checked by "
        "plane sections, with that document's materials."
    )
    sheet.note(sentence)
    sheet.assume(sentence)
    P_max, P_t = sheet.show(squash_load, stress, A_g), sheet.show(tensile_resistance, A_f, sheet.given.E_f, eps_f)
    return Basis(law, eps_f, P_max, P_t, names, squash_strain=squash)
