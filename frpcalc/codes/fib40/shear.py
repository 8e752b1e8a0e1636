"""Shear by the Sheffield model, one of those that the bulletin reviews."""

from math import sqrt

from frpcalc.codes.common.section import BarSection, reinforcement_ratio
from frpcalc.codes.eurocode.concrete import adapted, read
from frpcalc.codes.eurocode.shear import SHEAR_PROVISIONS, Stirrups, check_least_stirrups, check_no_stirrups
from frpcalc.codes.shear_safeguard import SAFEGUARD_FACTORS
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Area, Force, Length, MPa, Number, Stress, Value, mm

PROVISIONS = SHEAR_PROVISIONS | {
    "shear-concrete": Provision("Sheffield model: the concrete's share of shear"),
    "shear-stirrups": Provision("Sheffield model: the stirrups' share, at a strain of 0.45 %"),
    "bend": Provision("Strength of a stirrup at a bend"),
    "shear": Provision("Sheffield model: the two shares are added"),
    "minimum-stirrups": adapted("Least stirrups, with the stress of the FRP for that of steel", "Eq. (9.5N)"),
    "stirrup-spacing": read("Greatest spacing of stirrups", "Eq. (9.6N)"),
}
FACTORS = SAFEGUARD_FACTORS | {
    "phi_eps": Factor("Strain allowed in the FRP over the yield strain of steel", "shear-concrete", 1.8, safety=False),
    "eps_fw": Factor("Strain allowed in the stirrups", "shear-stirrups", 0.0045, safety=False),
}


@formula("shear-concrete")
def concrete_resistance(
    rho_f: Number, E_f: Stress, phi_eps: Number, f_c: Stress, gamma_c: Number, b: Length, d: Length
) -> Force:
    rho_eq = min(rho_f * phi_eps * E_f / (200_000 * MPa), 0.02)  # Equivalent ratio of steel
    k_d = min(1 + sqrt(200 * mm / d), 2)  # Size factor
    v_Rd_c: Stress = empirical(0.18 / gamma_c * k_d * (100 * rho_eq * f_c) ** (1 / 3))  # Shear strength
    V_c = v_Rd_c * b * d  # The concrete's share
    return V_c


@formula("bend")
def bend_strength(bend_radius: Length, d_b: Length, f_fvk: Stress) -> Stress:
    f_fbk = min(0.05 * bend_radius / d_b + 0.3, 1) * f_fvk  # Strength at a bend
    return f_fbk


@formula("shear-stirrups")
def stirrup_resistance(
    eps_fw: Number, E_fv: Stress, f_fbk: Stress, gamma_f: Number, A_fw: Area, s_w: Length, d: Length
) -> tuple[Stress, Force]:
    f_fwd = min(eps_fw * E_fv, f_fbk / gamma_f)  # Design stress of the stirrups
    z = 0.9 * d  # Lever arm
    V_f = A_fw * f_fwd * z / s_w  # The stirrups' share
    return f_fwd, V_f


@formula("minimum-stirrups")
def least_share(f_c: Stress) -> Stress:
    v_w_min: Stress = empirical(0.08 * sqrt(f_c))  # Least shear stress for the stirrups to carry
    return v_w_min


@formula("minimum-stirrups")
def working_strain(f_fwd: Stress, E_fv: Stress) -> Number:
    eps_fwd = f_fwd / E_fv  # Strain at the stirrups' design stress
    return eps_fwd


@formula("stirrup-spacing")
def greatest_spacing(d: Length) -> Length:
    s_w_max = 0.75 * d  # Greatest spacing
    return s_w_max


def concrete_share(sheet: Sheet, section: BarSection, f_c: Value) -> Value:
    """Work V_c."""
    rho_f = sheet.show(reinforcement_ratio, section.A_f, section.b, section.d)
    phi_eps, gamma_c = sheet.factor("phi_eps"), sheet.factor("gamma_c")
    return sheet.show(concrete_resistance, rho_f, sheet.given.E_f, phi_eps, f_c, gamma_c, section.b, section.d)


def stirrups_share(sheet: Sheet, section: BarSection, stirrups: Stirrups) -> Value:
    """Work V_f."""
    given = sheet.given
    sheet.assume("To fib Bulletin 40, a stirrup's bend is taken at its short-term strength.")
    f_fbk = given.f_fbk or sheet.show(bend_strength, given.bend_radius, stirrups.diameter, given.f_fvk)
    eps_fw, gamma_f = sheet.factor("eps_fw"), sheet.factor("gamma_f")
    V_f: Value
    _, V_f = sheet.show(
        stirrup_resistance, eps_fw, given.E_fv, f_fbk, gamma_f, stirrups.area, stirrups.spacing, section.d
    )
    return V_f


def check_detailing(sheet: Sheet, section: BarSection, f_c: Value, stirrups: Stirrups | None) -> None:
    """Require the least stirrups and their greatest spacing."""
    if not stirrups:
        check_no_stirrups(sheet, section, least_share, f_c)
        return
    least = sheet.show(least_share, f_c)
    strain = sheet.show(working_strain, sheet.values["f_fwd"], sheet.given.E_fv)
    check_least_stirrups(sheet, section, stirrups, least, strain)
    widest = sheet.show(greatest_spacing, section.d)
    sheet.require("Stirrup spacing", stirrups.spacing, widest, "stirrup-spacing", kind="detailing")
