"""One-way shear and punching."""

from math import sqrt

from frpcalc.codes.aci440_11_22.materials import F1, TYPEHAUS
from frpcalc.codes.common.stirrups import Stirrups
from frpcalc.sheet.constants import either
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import NUMBER, Area, Force, Length, Number, Stress, Value

PROVISIONS = {
    "phi-shear": Provision(
        "Strength reduction factor for shear", "secondary", "Table 21.2.1", f"{TYPEHAUS}; {F1}", True
    ),
    "shear-concrete": Provision("Shear carried by the concrete", clause="Table 22.5.5.1"),
    "size-factor": Provision("Size factor", clause="22.5.5.1.3"),
    "bend-strength": Provision("Design strength of a stirrup at its bend", clause="20.2.2.4"),
    "stirrup-stress": Provision("Design stress of stirrups", clause="20.2.2.6"),
    "shear-stirrups": Provision("Shear carried by the stirrups", clause="22.5.8.5.3"),
    "shear-limit": Provision("Limit of the section in shear", clause="22.5.1.2"),
    "design-shear": Provision("Design strength against the factored shear"),
    "minimum-stirrups": Provision("Minimum stirrups, and where they are needed", clause="9.6.3"),
    "slab-stirrups": Provision("Slabs are exempt from minimum stirrups", document="ACI 318"),
    "shallow-stirrups": Provision(title="Shallow beams are exempt from minimum stirrups", clause="Table 9.6.3.1"),
    "stirrup-spacing": Provision("Largest spacing of stirrups", clause="9.7.6.2.2"),
    "bend-radius": Provision("Least radius of a stirrup's bend, taken as in ACI 440.1R"),
    "punching": Provision("Punching strength, at d/2 from the column", clause="22.6.5.2"),
    "moment-transfer": Provision(title="Moment passed to a column by eccentric shear", clause="8.4.2, 8.4.4"),
    "transfer-strip": Provision(title="Strip that passes moment to a column by flexure", clause="8.4.2"),
}
FACTORS = {"phi_v": Factor("Strength reduction factor for shear", "phi-shear", 0.75)}


@formula("size-factor")
def size_factor(d: Length) -> Number:
    lambda_s: Number = empirical(min(sqrt(2 / (1 + either(0.004 * d, d / 10))), 1))  # Size factor
    return lambda_s


@formula("shear-concrete")
def concrete_stress(k: Number, lambda_s: Number, f_c: Stress) -> Stress:
    # Shear strength of the concrete, over b d
    v_c: Stress = empirical(max(either(0.42, 5) * k, either(0.066, 0.8)) * lambda_s * min(sqrt(f_c), either(8.3, 100)))
    return v_c


@formula("punching")
def punching_stress(k: Number, lambda_s: Number, f_c: Stress) -> Stress:
    # Punching stress that the concrete resists
    v_c: Stress = empirical(max(either(0.83, 10) * k, either(0.13, 1.6)) * lambda_s * min(sqrt(f_c), either(8.3, 100)))
    return v_c


@formula("bend-strength")
def bend_strength(C_E: Number, f_fb_star: Stress) -> Stress:
    f_fb = C_E * f_fb_star  # Design strength at a bend
    return f_fb


@formula("stirrup-stress")
def limited_stress(f_fb: Stress, E_fv: Stress) -> Stress:
    f_fv = min(f_fb, 0.005 * E_fv)  # Stress in the stirrups
    return f_fv


@formula("shear-limit")
def section_limit(f_c: Stress, b: Length, d: Length) -> Force:
    V_n_max = 0.2 * f_c * b * d  # Limit of the section
    return V_n_max


@formula("minimum-stirrups")
def beam_threshold(phi_v: Number, k: Number, f_c: Stress, b: Length, d: Length, V_c: Force) -> Force:
    v_plain: Stress = empirical(either(0.21, 2.5) * k * sqrt(f_c))  # Shear stress above which a beam needs stirrups
    V_u_plain = phi_v * min(v_plain * b * d, V_c)  # Most shear with no stirrups
    return V_u_plain


@formula("minimum-stirrups")
def minimum_stirrups(f_c: Stress, b: Length, s_v: Length, f_fv: Stress) -> Area:
    # Least share of the stirrups, over b d
    v_f_min: Stress = empirical(max(either(0.062, 0.75) * sqrt(f_c), either(0.35, 50)))
    A_fv_min = v_f_min * b * s_v / f_fv  # Minimum area of stirrups
    return A_fv_min


def stirrup_stress(sheet: Sheet) -> Value:
    """Work f_fv. The code has no estimate of the bend's strength: it is the maker's guaranteed value."""
    given = sheet.given
    sheet.need("E_fv", "f_fb_star", why="the stress in the stirrups depends on it")
    if given.f_fv_star and given.f_fb_star > given.f_fv_star * (1 + 1e-9):
        sheet.refuse("f_fb_star", "the bend is stronger than the straight part, f_fv_star", "check both values")
    return sheet.show(limited_stress, sheet.show(bend_strength, sheet.factor("C_E"), given.f_fb_star), given.E_fv)


def size_effect(sheet: Sheet, d: Value, stirrups: Stirrups | None, A_fv_min: Value | None) -> Value:
    """Work λ_s, which the minimum stirrups make 1."""
    if stirrups and A_fv_min and stirrups.area >= A_fv_min:
        return sheet.state("lambda_s", 1.0, NUMBER, "Size factor", "size-factor", "The minimum stirrups are present")
    return sheet.show(size_factor, d)
