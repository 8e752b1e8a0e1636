"""Concrete to ACI 318, and the design properties of bars."""

from dataclasses import dataclass
from math import sqrt

from frpcalc.codes.common.elastic import moment_at_cracking
from frpcalc.codes.common.materials import guaranteed_strength, open_if_basalt
from frpcalc.codes.common.outline import Uncracked
from frpcalc.sheet.constants import either, psi
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import MPa, Number, Stress, Value

SYMBOLS = {"f_c": r"f'_{\mathrm{c}}"}

_SEEN = "bmcs_cross_section, BMCS group"
CONCRETE_PROVISIONS = {
    "concrete-modulus": Provision("Modulus of normal-weight concrete", "secondary", source=_SEEN, document="ACI 318"),
    "rupture-modulus": Provision(
        "Modulus of rupture and cracking moment", "secondary", source=_SEEN, document="ACI 318"
    ),
    "stress-block": Provision(
        "Rectangular stress block and crushing strain", "example", document="ACI 318",
        source="138 nominal moments tabulated by the BMCS group",
    ),
}  # fmt: skip
CONCRETE_FACTORS = {
    "eps_cu": Factor("Crushing strain", "stress-block", 0.003, safety=False),
    "beta_1": Factor("Depth of the block over that of the axis", "stress-block", safety=False),
}


@formula("concrete-modulus")
def modulus(f_c: Stress) -> Stress:
    E_c: Stress = empirical(either(4700, 57_000) * sqrt(f_c))  # Modulus of the concrete
    return E_c


@formula("rupture-modulus")
def rupture_modulus(f_c: Stress) -> Stress:
    f_r: Stress = empirical(either(0.62, 7.5) * sqrt(f_c))  # Modulus of rupture
    return f_r


@formula("stress-block")
def block_depth_factor(f_c: Stress) -> Number:
    if f_c <= either(28 * MPa, 4000 * psi):
        beta_1 = 0.85  # Stress block factor
    else:
        # Stress block factor
        beta_1 = max(0.85 - 0.05 * (f_c - either(28 * MPa, 4000 * psi)) / either(7 * MPa, 1000 * psi), 0.65)
    return beta_1


@formula("design-strength")
def design_strength(C_E: Number, f_fu_star: Stress, E_f: Stress) -> tuple[Stress, Number]:
    f_fu = C_E * f_fu_star  # Design tensile strength
    eps_fu = f_fu / E_f  # Design rupture strain
    return f_fu, eps_fu


@dataclass(frozen=True)
class DesignBars:
    f_fu: Value
    eps_fu: Value
    E_f: Value


def design_bars(sheet: Sheet) -> DesignBars:
    """Work the bars' strength, reduced for their environment."""
    sheet.assume("Concrete is of normal weight. Bars are linear to rupture, and carry no compression.")
    strength, E_f = guaranteed_strength(sheet), sheet.given.E_f
    f_fu, eps_fu = sheet.show(design_strength, sheet.factor("C_E"), strength, E_f)
    open_if_basalt(sheet)
    return DesignBars(f_fu, eps_fu, E_f)


def concrete_modulus(sheet: Sheet, f_c: Value) -> Value:
    """E_c as given, or worked from the strength."""
    return sheet.given.E_c or sheet.show(modulus, f_c)


def cracking_moment(sheet: Sheet, f_c: Value, plain: Uncracked) -> Value:
    """Work M_cr of the gross section."""
    f_r = sheet.show(rupture_modulus, f_c)
    return sheet.show(moment_at_cracking, f_r, plain.inertia, plain.y_t, ref="rupture-modulus")
