"""Concrete, bars and their resistance factors, to CSA S806."""

from dataclasses import dataclass
from math import sqrt

from frpcalc.codes.common.editions import declared
from frpcalc.codes.common.elastic import Cracked, cracked_section, modular_ratio, moment_at_cracking
from frpcalc.codes.common.materials import cylinder_strength, guaranteed_strength, open_if_basalt
from frpcalc.codes.common.outline import Uncracked
from frpcalc.codes.common.section import BarSection
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import STATICS, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Number, Stress, Value

SYMBOLS = {
    "f_c": r"f'_{\mathrm{c}}",
    "M_u": r"M_{\mathrm{f}}",
    "V_u": r"V_{\mathrm{f}}",
    "phi_f": r"\phi_{\mathrm{F}}",
}

BYWALSKI = "Bywalski, Drzazga and Kamiński"
GIRGLE = "Girgle, Januš, Matušíková and Štěpánek (2017)"
RAZAQPUR = "Razaqpur (2016), Design of FRP Reinforced Concrete Structures: The Canadian Approach"

_BRIDGE_CODE = Provision("Resistance factors by fibre", "secondary", source=GIRGLE, document="CHBDC 2006")

CONCRETE_PROVISIONS = {
    "concrete-modulus": Provision("Modulus of normal-density concrete"),
    "rupture-modulus": Provision("Modulus of rupture and cracking moment"),
}
FRP_FACTOR = Factor(
    "Resistance factor for FRP",
    "phi-frp",
    {
        "glass": {"s806": 0.75, "chbdc-2006": 0.50},
        "carbon": {"s806": 0.75, "chbdc-2006": 0.75},
        "aramid": {"s806": 0.75},
    },
    by=("fibre", "fibre_factors"),
    categories={"s806": "by S806", "chbdc-2006": "by the bridge code"},
    weaker={"chbdc-2006": _BRIDGE_CODE},
)


@formula("concrete-modulus")
def modulus(f_c: Stress) -> Stress:
    E_c: Stress = empirical(4500 * sqrt(f_c))  # Modulus of the concrete
    return E_c


@formula("rupture-modulus")
def rupture_modulus(f_c: Stress) -> Stress:
    f_r: Stress = empirical(0.6 * sqrt(f_c))  # Modulus of rupture
    return f_r


@formula(STATICS)
def rupture_strain(f_fu: Stress, E_f: Stress) -> Number:
    eps_fu = f_fu / E_f  # Rupture strain
    return eps_fu


@dataclass(frozen=True)
class Materials:
    """S806 has no environmental factor: `f_fu` is the guaranteed strength."""

    f_c: Value
    phi_c: Value
    f_fu: Value
    eps_fu: Value
    E_f: Value
    phi_f: Value


def concrete_strength(sheet: Sheet) -> Value:
    """f_c, with an open item where the materials are outside the standard."""
    sheet.assume("Concrete is of normal density. Bars are linear to rupture, and carry no compression.")
    f_c = cylinder_strength(sheet)
    least = declared(sheet.edition, "flexure", "MINIMUM_STRENGTH", 20)  # MPa: usual in Canadian concrete design
    if not least <= round(f_c, 6) <= 80:
        why = (
            f"The concrete's strength, {sheet.text(f_c)}, is outside {least} to 80 MPa, the range that the standard "
            "is taken to cover (unconfirmed)."
        )
        sheet.leave_open(
            "concrete-strength", why, "Check the range in your copy, and waive the item if it allows this."
        )
    open_if_basalt(sheet)
    return f_c


def frp_factor(sheet: Sheet) -> Value:
    """Print φ_F: the standard's own, or the bridge code's where `fibre_factors` asks for it."""
    return sheet.factor("phi_f", key=(sheet.given.fibre, sheet.given.fibre_factors or "s806"))


def design_materials(sheet: Sheet) -> Materials:
    """Work both materials' strengths, and print their resistance factors."""
    f_c, f_fu, E_f = concrete_strength(sheet), guaranteed_strength(sheet), sheet.given.E_f
    eps_fu = sheet.show(rupture_strain, f_fu, E_f)
    return Materials(f_c, sheet.factor("phi_c"), f_fu, eps_fu, E_f, frp_factor(sheet))


def concrete_modulus(sheet: Sheet, f_c: Value) -> Value:
    """E_c as given, or worked from the strength."""
    return sheet.given.E_c or sheet.show(modulus, f_c)


def cracking_moment(sheet: Sheet, f_c: Value, plain: Uncracked) -> Value:
    """Work M_cr of the gross section."""
    values = (sheet.show(rupture_modulus, f_c), plain.inertia, plain.y_t)
    return sheet.show(moment_at_cracking, *values, ref="rupture-modulus")


def service_section(sheet: Sheet, section: BarSection) -> Cracked:
    """Work the cracked elastic section."""
    E_c = concrete_modulus(sheet, concrete_strength(sheet))
    return cracked_section(sheet, section, sheet.show(modular_ratio, sheet.given.E_f, E_c))
