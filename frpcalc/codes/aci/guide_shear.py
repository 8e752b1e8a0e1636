"""The shear formulas of ACI 440.1R-15, which other codes also use as a safeguard."""

from math import sqrt

from frpcalc.sheet.constants import either
from frpcalc.sheet.formula import empirical, formula
from frpcalc.units import Force, Length, Number, Stress


@formula("shear-concrete")
def concrete_stress(k: Number, f_c: Stress) -> Stress:
    v_c: Stress = empirical(either(0.4, 5) * k * sqrt(f_c))  # Shear strength of the concrete, over b d
    return v_c


@formula("bend-strength")
def bend_strength(C_E: Number, f_fv_star: Stress, bend_radius: Length, d_b_v: Length) -> Stress:
    f_fuv = C_E * f_fv_star  # Design strength of the straight part
    f_fb = min(0.05 * bend_radius / d_b_v + 0.3, 1) * f_fuv  # Design strength at a bend
    return f_fb


@formula("tested-bend")
def tested_bend(C_E: Number, f_fb_star: Stress) -> Stress:
    f_fb_test = C_E * f_fb_star  # Design strength at a bend, from tests
    return f_fb_test


@formula("shear-limit")
def section_limit(V_c: Force, f_c: Stress, b: Length, d: Length) -> Force:
    v_f_max: Stress = empirical(either(0.66, 8) * sqrt(f_c))  # Limit on the stirrups' share, over b d
    V_n_max = V_c + v_f_max * b * d  # Limit of the section
    return V_n_max
