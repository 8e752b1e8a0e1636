"""Shear, with and without FRP stirrups."""

from math import sqrt

from frpcalc.codes.cnr_dt203.flexure import check_ratio
from frpcalc.codes.common.section import BarSection, reinforcement_ratio
from frpcalc.codes.eurocode import concrete
from frpcalc.codes.eurocode.shear import SHEAR_PROVISIONS, Stirrups, check_least_stirrups, check_no_stirrups
from frpcalc.codes.shear_safeguard import SAFEGUARD_FACTORS
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import NUMBER, Area, Force, Length, MPa, Number, Stress, Value, mm

PROVISIONS = SHEAR_PROVISIONS | {
    "shear-concrete": Provision("The concrete's share of shear", clause="4.8"),
    "shear-stirrups": Provision("The stirrups' share of shear"),
    "bend": Provision("Strength and least radius of a stirrup's bend"),
    "shear": Provision("Shear resistance", clause="4.8"),
    "minimum-stirrups": Provision("Least stirrups"),
    "stirrup-spacing": Provision("Greatest spacing of stirrups"),
    "close-stirrups": Provision(title="Spacing of stirrups within one depth of a support or a point load"),
}
FACTORS = SAFEGUARD_FACTORS | {
    "gamma_f_phi": Factor("Strength of a straight bar over that of an untested bend", "bend", 2.0, safety=False),
    "eps_fw": Factor("Strain of the least stirrups", "minimum-stirrups", 0.004, safety=False),
}


@formula("shear-concrete")
def size_factor(d: Length) -> Number:
    k_d = max(1.6 - d / (1000 * mm), 1)  # Size factor
    return k_d


@formula("shear-concrete")
def concrete_resistance(
    f_ctk: Stress, gamma_c: Number, E_f: Stress, rho_f: Number, k_d: Number, b: Length, d: Length
) -> Force:
    tau_Rd = 0.25 * f_ctk / gamma_c  # Basic shear strength
    k_E = min(1.3 * sqrt(E_f / (200_000 * MPa)), 1)  # Factor for the bars' modulus against steel's
    rho_l = min(rho_f, 0.02)  # Ratio that may be counted
    V_c = k_E * tau_Rd * k_d * (1.2 + 40 * rho_l) * b * d  # The concrete's share
    return V_c


@formula("bend")
def untested_bend(eta_a: Number, f_fvk: Stress, gamma_f: Number, gamma_f_phi: Number) -> Stress:
    f_fwd = eta_a * f_fvk / (gamma_f * gamma_f_phi)  # Design stress of the stirrups
    return f_fwd


@formula("bend")
def tested_bend(eta_a: Number, f_fbk: Stress, gamma_f: Number) -> Stress:
    f_fwd = eta_a * f_fbk / gamma_f  # Design stress of the stirrups, from tests on the bend
    return f_fwd


@formula("shear-stirrups")
def stirrup_resistance(A_fw: Area, f_fwd: Stress, d: Length, s_w: Length) -> Force:
    V_f = A_fw * f_fwd * d / s_w  # The stirrups' share
    return V_f


@formula("minimum-stirrups")
def least_share(f_c: Stress) -> Stress:
    v_w_min: Stress = empirical(max(0.06 * sqrt(f_c), 0.35))  # Least shear stress for the stirrups to carry
    return v_w_min


@formula("stirrup-spacing")
def greatest_spacing(d: Length) -> Length:
    s_w_max = min(0.8 * d, 1000 * mm / 3)  # Greatest spacing: three a metre at least
    return s_w_max


@formula("close-stirrups")
def close_spacing(d_b: Length) -> Length:
    s_w_near = 12 * d_b  # Greatest spacing near a support or a point load
    return s_w_near


@formula("bend")
def least_radius(d_b: Length) -> Length:
    r_bend_min = 6 * d_b  # Least radius of an untested bend
    return r_bend_min


def concrete_share(sheet: Sheet, section: BarSection, f_c: Value) -> Value:
    """Work V_c."""
    f_ctk = sheet.show(concrete.lower_tension, concrete.tensile_strength(sheet, f_c))
    gamma_c = sheet.factor("gamma_c")
    rho_f = sheet.show(reinforcement_ratio, section.A_f, section.b, section.d)
    if sheet.given.bars_curtailed:
        k_d = sheet.state("k_d", 1.0, NUMBER, "Size factor", "shear-concrete", "Over half of the bars are curtailed")
    else:
        sheet.note("At least half of the tension bars are taken to run on to the support.")
        k_d = sheet.show(size_factor, section.d)
    return sheet.show(concrete_resistance, f_ctk, gamma_c, sheet.given.E_f, rho_f, k_d, section.b, section.d)


def bend_strength(sheet: Sheet) -> Value:
    """Calculate the design strength of a stirrup or a tie at its bend."""
    given = sheet.given
    sheet.assume("To CNR-DT 203, stirrups are of the same fibre as the bars.")
    eta_a, gamma_f = sheet.factor("eta_a"), sheet.factor("gamma_f")
    if given.f_fbk:
        return sheet.show(tested_bend, eta_a, given.f_fbk, gamma_f)
    return sheet.show(untested_bend, eta_a, given.f_fvk, gamma_f, sheet.factor("gamma_f_phi"))


def stirrups_share(sheet: Sheet, section: BarSection, stirrups: Stirrups) -> Value:
    """Work V_f."""
    f_fwd = bend_strength(sheet)
    return sheet.show(stirrup_resistance, stirrups.area, f_fwd, section.d, stirrups.spacing)


def check_detailing(sheet: Sheet, section: BarSection, f_c: Value, stirrups: Stirrups | None) -> None:
    """Require the least stirrups, their spacing and bend; or with none, the least ratio of tension bars."""
    if not stirrups:
        check_ratio(sheet, section)
        check_no_stirrups(sheet, section, least_share, f_c)
        return
    check_least_stirrups(sheet, section, stirrups, sheet.show(least_share, f_c), sheet.factor("eps_fw"))
    widest = sheet.show(greatest_spacing, section.d)
    sheet.require("Stirrup spacing", stirrups.spacing, widest, "stirrup-spacing", kind="detailing")
    _check_near_supports(sheet, section, stirrups)
    if not sheet.given.f_fbk:
        least = sheet.show(least_radius, stirrups.diameter)
        sheet.require("Bend radius", least, sheet.given.bend_radius, "bend", kind="detailing")


def _check_near_supports(sheet: Sheet, section: BarSection, stirrups: Stirrups) -> None:
    sizes = [layer.diameter for layer in section.tension if layer.diameter]
    if len(sizes) < len(section.tension):
        why = "The spacing of stirrups near supports and point loads is not checked: the size of the bars is not known."
        sheet.leave_open("stirrup-spacing", why, "Give bars in place of A_f.")
        return
    sheet.note(
        "The section is taken to be near a support or a point load, where the thinnest tension bar sets a limit."
    )
    widest = sheet.show(close_spacing, min(sizes))
    sheet.require("Stirrup spacing near supports", stirrups.spacing, widest, "close-stirrups", kind="detailing")
