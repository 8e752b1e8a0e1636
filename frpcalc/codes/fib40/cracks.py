"""Crack width by the model of EN 1992-1-1:2004, with the modulus of the FRP."""

from frpcalc.codes.common.elastic import Cracked
from frpcalc.codes.common.section import BarSection
from frpcalc.codes.common.spacing import outer_bars
from frpcalc.codes.eurocode.concrete import read, seen, tensile_strength
from frpcalc.codes.eurocode.cracks import Tie, tension_tie
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Length, Number, Stress, Value

PROVISIONS = {
    "crack-area": seen("Effective depth in tension", "7.3.2"),
    "crack-spacing": read("Spacing of cracks", "Eq. (7.11)"),
    "crack-spacing-wide": read("Spacing of cracks between widely spaced bars", "Eq. (7.14)"),
    "crack-strain": read("Mean strain of the bars less that of the concrete", "Eq. (7.9)"),
    "crack-width": read("Width of cracks", "Eq. (7.8)"),
    "crack-model": Provision("Crack width by EN 1992-1-1, with the modulus of the FRP"),
    "crack-bond": Provision("Bond of FRP bars taken as that of plain bars"),
    "crack-limit": Provision("Limit on the width of cracks"),
}
FACTORS = {
    "k_1": Factor("Bond factor: 1.6 as for plain bars, 0.8 for high bond", "crack-bond", 1.6, safety=False),
    "k_t": Factor("Factor for a lasting load", "crack-strain", 0.4, safety=False),
}


@formula("crack-area")
def effective_depth(h: Length, d: Length, x_cr: Length) -> Length:
    h_c_eff = min(2.5 * (h - d), (h - x_cr) / 3, 0.5 * h)  # Effective depth in tension
    return h_c_eff


@formula("crack-spacing")
def spacing_at_bars(c_c: Length, k_1: Number, d_b: Length, rho_eff: Number) -> Length:
    k_2 = 0.5  # Factor for bending
    s_r = 3.4 * c_c + 0.425 * k_1 * k_2 * d_b / rho_eff  # Crack spacing at the bars
    return s_r


@formula("crack-spacing-wide")
def greatest_spacing(s: Length, d_c: Length, s_r: Length, h: Length, x_cr: Length) -> Length:
    if s <= 5 * d_c:  # The bars are closely spaced
        s_r_max = s_r  # Greatest crack spacing
    else:
        s_r_max = max(s_r, 1.3 * (h - x_cr))  # Greatest crack spacing, with widely spaced bars
    return s_r_max


@formula("crack-strain")
def mean_strain(f_fs: Stress, k_t: Number, f_ctm: Stress, rho_eff: Number, n_f: Number, E_f: Stress) -> Number:
    Delta_sigma = k_t * f_ctm * (1 + n_f * rho_eff) / rho_eff  # Relief by the concrete between cracks
    Delta_eps = max(f_fs - Delta_sigma, 0.6 * f_fs) / E_f  # Mean strain of the bars less the concrete's
    return Delta_eps


@formula("crack-width")
def width(s_r_max: Length, Delta_eps: Number) -> Length:
    w_k = s_r_max * Delta_eps  # Characteristic crack width
    return w_k


def crack_spacing(sheet: Sheet, section: BarSection, cracked: Cracked) -> tuple[Tie, Value]:
    """Work the greatest spacing of the cracks."""
    sheet.cite("crack-model")
    outer = outer_bars(sheet, section)
    tie = tension_tie(sheet, section, sheet.show(effective_depth, section.h, section.d, cracked.x))
    s_r = sheet.show(spacing_at_bars, outer.c_c, sheet.factor("k_1"), tie.d_b, tie.rho_eff)
    return tie, sheet.show(greatest_spacing, outer.s, outer.d_c, s_r, section.h, cracked.x)


def strain_difference(sheet: Sheet, cracked: Cracked, tie: Tie, f_c: Value, f_fs: Value) -> Value:
    """Work the mean strain that opens the cracks."""
    f_ctm, k_t = tensile_strength(sheet, f_c), sheet.factor("k_t")
    return sheet.show(mean_strain, f_fs, k_t, f_ctm, tie.rho_eff, cracked.n_f, sheet.given.E_f)
