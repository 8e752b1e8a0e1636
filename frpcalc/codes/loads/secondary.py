"""Axial force, torsion and minor-axis forces beside a beam's bending: neglected in print, or else left open."""

from collections.abc import Sequence
from math import pi, sqrt

from frpcalc.codes import edition
from frpcalc.sheet.constants import either
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, MOMENT, STRESS, Force, Length, Moment, Number, Stress, Value
from frpcalc.vocabulary.topics.rows import ActionRow, ForceName

TORSION = Provision(
    "Torsion under a quarter of that which cracks is neglected", clause="22.7", document="ACI CODE-440.11-22"
)
BEAM = Provision("A member under less than 0.10 of f′c times its area is a beam", document="ACI 318")
NEGLIGIBLE = Provision("Forces that change the bars' stress by about 2 % at most are neglected", document="frpcalc")


@formula(TORSION)
def torsion_threshold(f_c: Stress, b: Length, h: Length) -> Moment:
    v_th: Stress = empirical(either(0.083, 1) * sqrt(f_c))  # Threshold stress
    T_lim = 0.75 * v_th * (b * h) ** 2 / (2 * (b + h))  # Torsion that is neglected, on the web alone
    return T_lim


@formula(TORSION)
def round_threshold(f_c: Stress, diameter: Length) -> Moment:
    v_th: Stress = empirical(either(0.083, 1) * sqrt(f_c))  # Threshold stress
    T_lim = 0.75 * v_th * pi * diameter**3 / 16  # Torsion that is neglected
    return T_lim


@formula(NEGLIGIBLE)
def reference_moment(M_max: Moment, f_c: Stress, b: Length, h: Length) -> Moment:
    f_r: Stress = empirical(either(0.62, 7.5) * sqrt(f_c))  # Modulus of rupture
    M_ref = max(M_max, f_r * b * h**2 / 6)  # Greatest moment, or that which cracks the web
    return M_ref


@formula()
def compression_threshold(k_P: Number, f_c: Stress, b: Length, h: Length) -> Force:
    P_lim = k_P * f_c * b * h  # Compression that is neglected
    return P_lim


@formula(NEGLIGIBLE)
def tension_threshold(M_ref: Moment, h: Length) -> Force:
    N_lim = 0.04 * M_ref / h  # Tension that is neglected
    return N_lim


@formula(NEGLIGIBLE)
def minor_moment_threshold(M_ref: Moment, b: Length, h: Length) -> Moment:
    M_minor_lim = 0.02 * M_ref * b / h  # Minor-axis moment that is neglected
    return M_minor_lim


@formula(NEGLIGIBLE)
def minor_shear_threshold(V_max: Force) -> Force:
    V_minor_lim = 0.1 * V_max  # Minor-axis shear that is neglected
    return V_minor_lim


def secondary_forces(sheet: Sheet, rows: Sequence[ActionRow]) -> None:
    """Set the greatest of each against its threshold."""

    def greatest(name: ForceName, sign: int = 0) -> float:
        return max(0.0, *(sign * row.get(name, 0) if sign else abs(row.get(name, 0)) for row in rows))

    found = {
        "Axial compression": ("axial-force", Value(greatest("P", 1), "P", FORCE)),
        "Axial tension": ("axial-force", Value(greatest("P", -1), "N", FORCE)),
        "Torsion": ("torsion", Value(greatest("T"), "T", MOMENT)),
        "Minor-axis moment": ("minor-axis", Value(greatest("M_minor"), "M_minor", MOMENT)),
        "Minor-axis shear": ("minor-axis", Value(greatest("V_minor"), "V_minor", FORCE)),
    }
    found = {title: entry for title, entry in found.items() if entry[1]}
    if not found:
        sheet.note("There is no axial force, torsion or minor-axis force.")
        return
    checked = sheet.context.get("checked", ())
    # Tension has its threshold even where it is checked, since the checks of shear and service do not allow for it.
    judged = {value.name for what, value in found.values() if what not in checked or value.name == "N"}
    limits = _thresholds(sheet, judged - ({"N"} if "minor-axis" in checked else set()), greatest("M"), greatest("V"))
    table = []
    for title, (what, value) in found.items():
        sheet.values[value.name] = value
        state = "Checked" if what in checked else "Neglected" if value <= limits.get(value.name, 0) else "Not checked"
        table.append([title, value, limits.get(value.name), state])
    sheet.table(["Force", "Greatest in any row", "Threshold", ""], table, "Secondary forces")
    for (title, (what, value)), row in zip(found.items(), table, strict=True):
        if row[-1] == "Not checked":
            why = f"{title} of {sheet.text(value)} is too great to neglect, and no check takes it."
            sheet.leave_open(what, why, "Check the member for it by other means, and waive the item.")


def _cylinder_strength(sheet: Sheet) -> Value | None:
    given = sheet.given
    if given.f_c or not given.concrete:
        return given.f_c
    cube = given.concrete.letter == "B"
    note = "0.8 of the cube strength" if cube else ""
    return sheet.state("f_c", given.concrete.strength * (0.8 if cube else 1), STRESS, "Cylinder strength", note=note)


def _thresholds(sheet: Sheet, names: set[str], M: float, V: float) -> dict[str, Value]:
    """By the force's name. Without the concrete's strength there are none."""
    given = sheet.given
    b, h = given.b or given.diameter, given.h or given.diameter
    if not (names and (f_c := _cylinder_strength(sheet)) and b and h):
        return {}
    limits = {}
    if "P" in names:
        own = bool(sheet.edition.loads) and edition(sheet.edition.loads).defines_beams
        k_P = sheet.state(
            "k_P", 0.1 if own else 0.02, label="Share of the squash load", ref=BEAM if own else NEGLIGIBLE
        )
        limits["P"] = sheet.show(compression_threshold, k_P, f_c, b, h)
    if "T" in names:
        limits["T"] = (
            sheet.show(round_threshold, f_c, b) if given.diameter else sheet.show(torsion_threshold, f_c, b, h)
        )
    if names & {"N", "M_minor"}:
        M_ref = sheet.show(reference_moment, sheet.state("M_max", M, MOMENT, "Greatest moment"), f_c, b, h)
        limits |= {"N": sheet.show(tension_threshold, M_ref, h)} if "N" in names else {}
        limits |= {"M_minor": sheet.show(minor_moment_threshold, M_ref, b, h)} if "M_minor" in names else {}
    if "V_minor" in names:
        limits["V_minor"] = sheet.show(minor_shear_threshold, sheet.state("V_max", V, FORCE, "Greatest shear"))
    return limits
