"""The cracking moment of a rectangle: the elasto-plastic model, and the straight line fitted to it.

The paper takes the tension face to three times the peak strain. Here that ratio is the factor `k_tu`.
"""

from frpcalc.codes.common.proof import residual
from frpcalc.codes.common.section import BarSection
from frpcalc.mechanics.roots import find_root
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import STATICS, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, Area, Force, Length, Modulus, Moment, Number, Stress, Value
from frpcalc.vocabulary import FIELDS

METHODS = ("gamma-m", "elasto-plastic")


def _paper(title: str, clause: str, table: int) -> Provision:
    source = f"Table {table} of the paper, Journal of Harbin Institute of Technology, 0367-6234(2010)04-0536-05"
    return Provision(title, "example", clause, source, clause_confirmed=True)


PROVISIONS = {
    "elastic-modulus": _paper("Section modulus of the transformed section", "Eq. (4)", 6),
    "tension-law": _paper("Strain and stress of the tension face at cracking", "3.2", 6),
    "forces": _paper("Forces of the elasto-plastic section", "Eqs. (5)–(14)", 6),
    "model-moment": _paper("Cracking moment of the elasto-plastic section", "Eq. (15)", 6),
    "plastic-modulus": _paper("Elasto-plastic modulus and its ratio to the elastic one", "Eqs. (1), (3)", 6),
    "fitted-factor": _paper("Plasticity factor, fitted to the model", "Eq. (16)", 7),
    "fitted-moment": _paper("Cracking moment by the plasticity factor", "Eq. (2)", 7),
}
FACTORS = {
    "k_tu": Factor("Cracking strain over the strain at peak stress", "tension-law", 3.0, safety=False),
    "lam": Factor("Stress left at the tension face, over the strength", "tension-law", 0.1, safety=False),
    "gamma_m": Factor("Plasticity factor", "fitted-factor", safety=False),
}

# The least and the most among the paper's specimens, in MPa.
_TESTED = {"f_t": (9.53, 11.17), "eps_t0": (0.000224, 0.000265), "E_c": (32_900, 57_400), "E_f": (47_600, 50_000)}
# 0.13 % and 2.69 %, as far as their rounding reaches.
_RATIOS = (0.00125, 0.02695)


@formula("elastic-modulus")
def elastic_modulus(b: Length, h: Length, A_f: Area, d: Length, E_f: Stress, E_c: Stress) -> tuple[Length, Modulus]:
    alpha_E = E_f / E_c  # Modular ratio
    A_e = (alpha_E - 1) * A_f  # Area that the bars add
    x_0 = (b * h**2 / 2 + A_e * d) / (b * h + A_e)  # Depth of the centroid
    I_0 = b * h**3 / 12 + b * h * (x_0 - h / 2) ** 2 + A_e * (d - x_0) ** 2  # Second moment
    W_0 = I_0 / (h - x_0)  # Elastic section modulus
    return x_0, W_0


@formula("tension-law")
def cracking_strain(k_tu: Number, eps_t0: Number) -> Number:
    eps_tu = k_tu * eps_t0  # Strain of the tension face at cracking
    return eps_tu


@formula("forces")
def compression(x_c: Length, b: Length, h: Length, E_c: Stress, eps_tu: Number) -> tuple[Number, Force]:
    eps_c = eps_tu * x_c / (h - x_c)  # Strain at the compression face
    D = E_c * eps_c * b * x_c / 2  # Compression, which is elastic
    return eps_c, D


@formula("forces")
def tension(
    x_c: Length, b: Length, h: Length, f_t: Stress, k_tu: Number, lam: Number
) -> tuple[Length, Length, Force, Force]:
    x_1 = (h - x_c) / k_tu  # Depth in which the tension rises
    x_2 = h - x_c - x_1  # Depth in which it falls
    T_1 = f_t * b * x_1 / 2  # Elastic tension
    T_2 = (1 + lam) * f_t * b * x_2 / 2  # Plastic tension
    return x_1, x_2, T_1, T_2


@formula("forces")
def bar_force(x_c: Length, h: Length, d: Length, A_f: Area, E_f: Stress, eps_tu: Number) -> tuple[Number, Force]:
    eps_f = eps_tu * (d - x_c) / (h - x_c)  # Strain in the bars
    T_f = E_f * eps_f * A_f  # Force in the bars
    return eps_f, T_f


@formula("model-moment")
def model_moment(
    D: Force, T_1: Force, T_2: Force, T_f: Force, x_c: Length, x_1: Length, x_2: Length, d: Length, lam: Number
) -> Moment:
    M_c = D * 2 * x_c / 3  # Moments about the neutral axis: compression
    M_1 = T_1 * 2 * x_1 / 3  # Elastic tension
    M_2 = T_2 * (x_1 + (2 * lam + 1) / (3 * (lam + 1)) * x_2)  # Plastic tension
    M_f = T_f * (d - x_c)  # Bars
    M_cr_model = M_c + M_1 + M_2 + M_f  # Cracking moment by the model
    return M_cr_model


@formula("plastic-modulus")
def plastic_modulus(M_cr_model: Moment, f_t: Stress, W_0: Modulus) -> tuple[Modulus, Number]:
    W_s = M_cr_model / f_t  # Elasto-plastic section modulus
    gamma_m_model = W_s / W_0  # Plasticity factor by the model
    return W_s, gamma_m_model


@formula("fitted-factor")
def fitted_factor(rho_f: Number) -> Number:
    gamma_m = 1.1 + 6 * rho_f  # Plasticity factor
    return gamma_m


@formula("fitted-moment")
def fitted_moment(gamma_m: Number, f_t: Stress, W_0: Modulus) -> Moment:
    M_cr_fit = gamma_m * f_t * W_0  # Cracking moment by the formula
    return M_cr_fit


def _untested(sheet: Sheet, why: str) -> None:
    sheet.leave_open("untested-range", why, "Confirm the model for this member by tests, and waive the item.")


def check_scope(sheet: Sheet, section: BarSection, rho_f: Value) -> None:
    """Refuse what the model cannot take, and open an item for what its tests did not cover."""
    given, outline = sheet.given, section.outline
    if given.cracking_method not in (None, *METHODS):
        cause = f"{given.cracking_method} is not a method of Lu and Zheng"
        sheet.refuse("cracking_method", cause, f"use {' or '.join(METHODS)}")
    if not outline.rectangular:
        field = "b_flange" if outline.b_flange else "b_flange_tension"
        sheet.refuse(field, "the model of Lu and Zheng is for rectangles only", "leave the flange out")
    if section.d <= section.h / 2:
        sheet.refuse("d" if given.d else "bars", "no bars are in the lower half of the section", "check their depth")
    if len(section.layers) > 1:
        sheet.note("As in the paper, the bars of the lower half act at their centroid. Any others are left out.")
    sheet.assume("The concrete is steam-cured reactive powder concrete with 2 % of steel fibres, as in the tests.")
    sheet.note("This is a research model with mean values and no safety factor. Its test beams were all 150 × 280 mm.")
    for name, (low, high) in _TESTED.items():
        value = getattr(given, name)
        if not low * (1 - 1e-6) <= value <= high * (1 + 1e-6):
            tested = f"{sheet.text(low, value.kind)} to {sheet.text(high, value.kind)}"
            _untested(sheet, f"{FIELDS[name].description}: it is outside the range of the model's tests, {tested}.")
    if given.fibre != "glass":
        _untested(sheet, f"The model was fitted to beams with glass bars, and these are of {given.fibre}.")
    if not _RATIOS[0] <= rho_f <= _RATIOS[1]:
        _untested(
            sheet, f"The reinforcement ratio, {100 * rho_f:.3g} %, is outside the fitted range of 0.13 to 2.69 %."
        )


def elasto_plastic_moment(sheet: Sheet, section: BarSection) -> Value:
    """Find the neutral axis, prove it by the forces, and work their moment."""
    given, b, h, d = sheet.given, section.b, section.h, section.d
    k_tu, lam = sheet.factor("k_tu"), sheet.factor("lam")
    if k_tu < 1 or lam > 1:
        sheet.refuse("overrides", "the tension must peak before it cracks", "give k_tu of 1 or more, lam of 1 or less")
    eps_tu = sheet.show(cracking_strain, k_tu, given.eps_t0)
    pushed, pulled = (b, h, given.E_c, eps_tu), (b, h, given.f_t, k_tu, lam)
    bars = (h, d, section.A_f, given.E_f, eps_tu)

    def imbalance(x: float) -> float:
        return compression(x, *pushed)[1] - sum(tension(x, *pulled)[2:]) - bar_force(x, *bars)[1]

    if imbalance(d) <= 0:
        sheet.refuse("eps_t0", "with these materials the bars would be in compression", "check f_t, eps_t0 and E_c")
    note = "The root of Eq. (14), proved by the lines below"
    x_c = sheet.state("x_c", find_root(imbalance, 0.0, d), LENGTH, "Neutral axis", "forces", note)
    _, D = sheet.show(compression, x_c, *pushed)
    x_1, x_2, T_1, T_2 = sheet.show(tension, x_c, *pulled)
    _, T_f = sheet.show(bar_force, x_c, *bars)
    sheet.show(residual, D, sheet.total("T", [T_1, T_2, T_f], "All the tension", STATICS))
    return sheet.show(model_moment, D, T_1, T_2, T_f, x_c, x_1, x_2, d, lam)
