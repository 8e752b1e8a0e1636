"""Shear: the strut and the worst inclined section of SP 63, with composite stirrups."""

from math import inf, sqrt

from frpcalc.codes.common.section import BarSection, bar_area, spacing_of
from frpcalc.codes.sp295 import bars
from frpcalc.codes.sp295.concrete import concrete_of
from frpcalc.codes.sp295.shear_safeguard import check_safeguard
from frpcalc.codes.sp295.sources import read, sp63
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, LENGTH, Area, Force, ForcePerWidth, Length, MPa, Number, Stress, Value, mm

PROVISIONS = {
    "strut": sp63("Strut between inclined cracks", "Eq. (8.55)"),
    "concrete-shear": sp63("Shear carried by the concrete", "Eq. (8.57)"),
    "stirrup-shear": sp63("Shear carried by stirrups", "Eq. (8.58)"),
    "stirrups-count": sp63("Least stirrups and widest spacing that count", "8.1.32–33"),
    "inclined-section": Provision("Inclined sections: the SP 63 rule for composite bars, and the bounds of C"),
    "stirrup-strength": Provision("Design strength of composite stirrups, and their bend radius"),
    "stirrup-detailing": read("Where stirrups are needed, and their spacing", "10.3.13"),
}
FACTORS = {
    "phi_b1": Factor("Factor for the strut", "strut", 0.3, safety=False),
    "phi_b2": Factor("Factor for the concrete's shear", "concrete-shear", 1.5, safety=False),
}

CAUTION = (
    "The concrete's share of shear is that of SP 63 for steel bars. Unlike other FRP codes it ignores the low "
    "stiffness of the bars, and whether SP 295 reduces it is unconfirmed: check that against the standard."
)


@formula("strut")
def strut(phi_b1: Number, R_b: Stress, b: Length, d: Length) -> Force:
    Q_strut = phi_b1 * R_b * b * d  # Resistance of the strut
    return Q_strut


@formula("concrete-shear")
def least_concrete_shear(phi_b2: Number, R_bt: Stress, b: Length, d: Length) -> tuple[Force, Force]:
    Q_b0 = phi_b2 * R_bt * b * d  # The concrete's share where C is one effective depth
    Q_b_min = Q_b0 / 3  # Its least share, where C is three depths or more
    return Q_b0, Q_b_min


@formula("stirrup-strength")
def stirrup_strength(E_fv: Stress, R_fv: Stress) -> Stress:
    R_fw = min(0.004 * E_fv, 0.5 * R_fv, 300 * MPa)  # Design strength of the stirrups
    return R_fw


@formula("stirrup-strength")
def least_bend(d_b_w: Length) -> Length:
    r_min = 6 * d_b_w  # Least radius of a bend
    return r_min


@formula("stirrup-shear")
def stirrup_intensity(R_fw: Stress, A_fw: Area, s_w: Length) -> ForcePerWidth:
    q_fw = R_fw * A_fw / s_w  # Force in the stirrups per length
    return q_fw


@formula("stirrups-count")
def lightest_counted(R_bt: Stress, b: Length) -> ForcePerWidth:
    q_fw_min = 0.25 * R_bt * b  # Least force that counts
    return q_fw_min


@formula("stirrups-count")
def widest_counted(R_bt: Stress, b: Length, d: Length, Q: Force) -> Length:
    s_w_max = R_bt * b * d**2 / Q  # Widest spacing that counts
    return s_w_max


@formula("inclined-section")
def worst_section(Q_b0: Force, Q_b_min: Force, q_fw: ForcePerWidth, d: Length) -> tuple[Length, Force, Force, Force]:
    C = min(max(sqrt(Q_b0 * d / (0.75 * q_fw)), d), 2 * d)  # Worst projection, from one to two depths
    Q_b = Q_b0 * d / C  # The concrete's share there
    Q_fw = 0.75 * q_fw * C  # The stirrups' share there
    Q_long = Q_b_min + 0.75 * q_fw * 2 * d  # A longer section, with the stirrups of two depths
    Q_ult = min(Q_b + Q_fw, Q_long)  # Resistance of the worst inclined section
    return C, Q_b, Q_fw, Q_ult


@formula("stirrup-detailing")
def widest_spacing(Q: Force, Q_b_min: Force, d: Length) -> Length:
    if Q > Q_b_min:  # The concrete alone is not enough
        s_lim = min(0.5 * d, 300 * mm)  # Largest spacing
    else:
        s_lim = min(0.75 * d, 500 * mm)  # Largest spacing
    return s_lim


def counted_stirrups(sheet: Sheet, section: BarSection, R_bt: Value) -> Value | None:
    """Work the stirrups' force per length. It is None where there are none, or too few to count."""
    given = sheet.given
    if not given.stirrups:
        sheet.note("There are no stirrups.")
        return None
    sheet.need("E_fv", "f_fvk", "bend_radius", why="the strength of the stirrups depends on it")
    sheet.assume("Stirrups are upright, of the same fibre as the bars, and fully anchored.")
    R_fw = sheet.show(stirrup_strength, given.E_fv, bars.factored(sheet, given.f_fvk, "R_fv"))
    if given.f_fbk:
        sheet.note("The stirrups are also held to the tested strength of their bends.")
        factors = sheet.values["gamma_f1"], given.f_fbk, sheet.values["gamma_f"]
        bend = sheet.show(bars.design_strength, *factors, names={"R_f": "R_fb"}, label="Design strength at a bend")
        R_fw = sheet.least("R_fw_eff", [R_fw, bend], "Strength that counts")
    s_w = spacing_of(given.stirrups, "s_w")
    q_fw = sheet.show(stirrup_intensity, R_fw, bar_area(sheet, given.stirrups, "A_fw", mark="_w"), s_w)
    least = sheet.show(lightest_counted, R_bt, section.b)
    widest = sheet.show(widest_counted, R_bt, section.b, section.d, given.V_u) if given.V_u else inf
    if q_fw < least * (1 - 1e-9) or s_w > widest * (1 + 1e-9):
        why = "light" if q_fw < least else "far apart"
        sheet.note(f"The stirrups are too {why} to count, so the concrete carries the shear alone.")
        return None
    sheet.note("The stirrups are within both limits, so they count.")
    return q_fw


def resistance(sheet: Sheet, section: BarSection, Q_b0: Value, Q_b_min: Value, q_fw: Value | None) -> Value:
    """Work the resistance of the worst inclined section."""
    if sheet.given.bars_curtailed:
        why = "Tension bars are curtailed, and the moment on inclined sections through their ends is not checked."
        sheet.leave_open("inclined-moment", why, "Check it to Eqs. (8.63) to (8.65) of SP 63, and waive the item.")
    else:
        sheet.assume(
            "The moment on inclined sections, which SP 63 also limits, is not checked: the tension bars are taken to "
            "run the whole length of the member, and to be anchored beyond its supports."
        )
    if q_fw is None:
        return sheet.work("Q_ult", "{0}", [Q_b_min], FORCE, "Resistance of the worst inclined section")
    return sheet.show(worst_section, Q_b0, Q_b_min, q_fw, section.d)[-1]


def check_detailing(sheet: Sheet, section: BarSection, Q_b_min: Value) -> None:
    """Beams need stirrups even where the concrete is enough. Slabs and very shallow beams do not."""
    given = sheet.given
    if "Q_safe" not in sheet.values and not given.unfactored:  # a user's template may have no step for it
        check_safeguard(sheet, section, concrete_of(sheet))
    if given.stirrups:
        s_lim = sheet.show(widest_spacing, given.V_u, Q_b_min, section.d)
        s_w = spacing_of(given.stirrups, "s_w")
        sheet.require("Spacing of stirrups", s_w, s_lim, "stirrup-detailing", kind="detailing")
        r_min = sheet.show(least_bend, Value(given.stirrups.diameter, "d_b_w", LENGTH))
        sheet.require("Bend radius of stirrups", r_min, given.bend_radius, "stirrup-strength", kind="detailing")
    elif section.slab and section.outline.rectangular:
        sheet.note("A solid slab needs no stirrups where the concrete carries the shear.")
    else:
        member, bound = ("ribbed slab", 300 * mm) if section.slab else ("beam", 150 * mm)
        label, note = f"Deepest {member} that needs no stirrups", f"It must be under {sheet.text(bound, LENGTH)}"
        deepest = sheet.state("h_lim", bound - 0.1 * mm, LENGTH, label, "stirrup-detailing", note)
        sheet.require("Depth of a beam with no stirrups", section.h, deepest, "stirrup-detailing", kind="detailing")
