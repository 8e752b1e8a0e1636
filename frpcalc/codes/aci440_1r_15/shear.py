"""One-way shear and punching."""

from math import sqrt

from frpcalc.codes.aci.guide import NANNI_2006
from frpcalc.codes.aci.guide_shear import bend_strength, tested_bend
from frpcalc.codes.aci.guide_shear import concrete_stress as concrete_stress
from frpcalc.codes.aci.guide_shear import section_limit as section_limit
from frpcalc.codes.common.stirrups import Stirrups
from frpcalc.sheet.constants import either, psi
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Area, Force, Length, MPa, Number, Stress, Value

PROVISIONS = {
    "phi-shear": Provision(
        "Strength reduction factor for shear", "secondary", source="Bank, in CompositesWorld, for the 2006 edition"
    ),
    "shear-concrete": Provision(
        "Shear carried by the concrete", "example", "Eq. (8.2a)", f"the program FRP-RC-Shear; {NANNI_2006}"
    ),
    "bend-strength": Provision("Strength of a stirrup at its bend", "secondary", "6.2.1", NANNI_2006),
    "tested-bend": Provision("A tested bend strength, reduced for the environment"),
    "stirrup-stress": Provision("Design stress of stirrups", clause="8.2"),
    "shear-stirrups": Provision("Shear carried by the stirrups", clause="8.2"),
    "shear-limit": Provision("Limit on the stirrups' share", clause="8.2"),
    "design-shear": Provision("Design strength against the factored shear"),
    "minimum-stirrups": Provision("Minimum stirrups, and where they are needed", clause="8.2.2"),
    "slab-stirrups": Provision("Slabs are exempt from minimum stirrups", document="ACI 318"),
    "stirrup-spacing": Provision("Largest spacing of stirrups", clause="8.3"),
    "bend-radius": Provision("Least radius of a stirrup's bend", clause="8.3"),
    "punching": Provision("Punching strength, at d/2 from the column", clause="8.4"),
    "moment-transfer": Provision(title="Moment passed to a column by eccentric shear", document="ACI 318"),
    "transfer-strip": Provision(title="Strip that passes moment to a column by flexure", document="ACI 318"),
}
FACTORS = {"phi_v": Factor("Strength reduction factor for shear", "phi-shear", 0.75)}


@formula("punching")
def punching_stress(k: Number, f_c: Stress) -> Stress:
    v_c: Stress = empirical(either(0.8, 10) * k * sqrt(f_c))  # Punching stress that the concrete resists
    return v_c


@formula("minimum-stirrups")
def beam_threshold(phi_v: Number, V_c: Force) -> Force:
    V_u_plain = phi_v * V_c / 2  # Most shear with no stirrups
    return V_u_plain


@formula("minimum-stirrups")
def minimum_stirrups(b: Length, s_v: Length, f_fv: Stress) -> Area:
    A_fv_min = either(0.35 * MPa, 50 * psi) * b * s_v / f_fv  # Minimum area of stirrups
    return A_fv_min


def stirrup_stress(sheet: Sheet, stirrups: Stirrups) -> Value:
    """Work f_fv. Where the bend's strength is both estimated and tested, the lower is taken."""
    given = sheet.given
    needed = ["E_fv"] if given.f_fb_star and not given.f_fv_star else ["E_fv", "f_fv_star", "bend_radius"]
    sheet.need(*needed, why="the stress in the stirrups depends on it")
    C_E, bends = sheet.factor("C_E"), []
    if given.f_fv_star:
        bends.append(sheet.show(bend_strength, C_E, given.f_fv_star, given.bend_radius, stirrups.diameter))
    if given.f_fb_star:
        bends.append(sheet.show(tested_bend, C_E, given.f_fb_star))
    line = "min(0.004 * {0}, {1}, {2})" if len(bends) > 1 else "min(0.004 * {0}, {1})"
    return sheet.work("f_fv", line, [given.E_fv, *bends], given.E_fv.kind, "Stress in the stirrups", "stirrup-stress")
