"""The width of cracks caused by load."""

from frpcalc.codes.common.elastic import Cracked
from frpcalc.codes.common.outline import gross
from frpcalc.codes.common.section import BarSection
from frpcalc.codes.eurocode.concrete import cracking_moment
from frpcalc.codes.eurocode.cracks import tension_tie
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Length, Number, Stress, Value, mm

PROVISIONS = {
    "crack-width": Provision("Spacing, mean strain and width of cracks", clause="4.7"),
    "crack-area": Provision("Effective area in tension, 2.5 times as deep as the bars' centroid"),
    "crack-limit": Provision("Limit on the width of cracks", clause="4.7"),
}
FACTORS = {
    "k_1": Factor("Bond factor for crack spacing", "crack-width", 1.6, safety=False),
    "beta_1_w": Factor("Bond factor for the strain between cracks", "crack-width", 0.5, safety=False),
    "beta_2_w": Factor("Factor for a lasting or repeated load", "crack-width", 0.5, safety=False),
    "beta_w": Factor("Characteristic over mean crack width", "crack-width", 1.7, safety=False),
}


@formula("crack-area")
def effective_depth(h: Length, d: Length, x_cr: Length) -> Length:
    h_c_eff = min(2.5 * (h - d), h - x_cr)  # Effective depth in tension
    return h_c_eff


@formula("crack-width")
def mean_spacing(k_1: Number, d_b: Length, rho_eff: Number) -> Length:
    k_2 = 0.5  # Factor for bending
    s_rm = 50 * mm + 0.25 * k_1 * k_2 * d_b / rho_eff  # Mean crack spacing
    return s_rm


@formula("crack-width")
def mean_strain(f_fs: Stress, sigma_fr: Stress, beta_1_w: Number, beta_2_w: Number, E_f: Stress) -> Number:
    if f_fs > sigma_fr:
        r_cr = sigma_fr / f_fs  # Share of the stress reached at cracking
    else:
        r_cr = 1.0  # Share of the stress reached at cracking, at most
    eps_fm = f_fs / E_f * (1 - beta_1_w * beta_2_w * r_cr**2)  # Mean strain of the bars
    return eps_fm


@formula("crack-width")
def width(beta_w: Number, s_rm: Length, eps_fm: Number) -> Length:
    w_k = beta_w * s_rm * eps_fm  # Characteristic crack width
    return w_k


def crack_spacing(sheet: Sheet, section: BarSection, cracked: Cracked) -> Value:
    """Work the mean spacing of the cracks."""
    tie = tension_tie(sheet, section, sheet.show(effective_depth, section.h, section.d, cracked.x))
    return sheet.show(mean_spacing, sheet.factor("k_1"), tie.d_b, tie.rho_eff)


def bar_strain(sheet: Sheet, section: BarSection, cracked: Cracked, f_c: Value, f_fs: Value) -> Value:
    """Work the mean strain of the bars, with the help of the concrete between cracks."""
    M_cr = cracking_moment(sheet, f_c, gross(sheet, section.outline))
    sigma_fr = cracked.stress(sheet, M_cr, "sigma_fr", "Stress in the bars just after cracking")
    bond, duration = sheet.factor("beta_1_w"), sheet.factor("beta_2_w")
    if bond * duration > 1:
        sheet.refuse("overrides", "beta_1_w times beta_2_w is above 1", "give each as 1 or less")
    return sheet.show(mean_strain, f_fs, sigma_fr, bond, duration, sheet.given.E_f)
