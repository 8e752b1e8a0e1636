"""Concrete to EN 1992-1-1:2004, up to C90/105.

f_ctm and E_cm are worked once on a sheet, however many steps need them.
"""

from math import log

from frpcalc.codes.common.elastic import moment_at_cracking
from frpcalc.codes.common.materials import cylinder_strength
from frpcalc.codes.common.outline import Uncracked
from frpcalc.mechanics.concrete import ParabolaRectangle
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import MPa, Number, Stress, Value

EC2 = "EN 1992-1-1"
LOWEST, HIGHEST = 12 * MPa, 90 * MPa

SYMBOLS = {
    "f_c": r"f_{\mathrm{ck}}",
    "E_c": r"E_{\mathrm{cm}}",
    "c": "x",
    "c_b": r"x_{\mathrm{bal}}",
    "eps_cu": r"\varepsilon_{\mathrm{cu2}}",
    "M_u": r"M_{\mathrm{Ed}}",
    "V_u": r"V_{\mathrm{Ed}}",
    "M_service": r"M_{\mathrm{Ek}}",
    "M_sustained": r"M_{\mathrm{qp}}",
    "M_sustained_max": r"M_{\mathrm{qp,max}}",
}


def seen(title: str, clause: str = "", source: str = "structuralcodes 0.7") -> Provision:
    """A rule of EN 1992-1-1 that an independent program has too, with the clause that it cites."""
    return Provision(title, "secondary", clause, source, clause_confirmed=bool(clause), document=EC2)


def read(title: str, clause: str, source: str = "Its text, where it is a rule for steel bars") -> Provision:
    """A rule that was read in EN 1992-1-1. That a document on FRP takes it over is another matter: `ADOPTION`."""
    return Provision(title=title, evidence="primary", clause=clause, source=source, clause_confirmed=True, document=EC2)


def adapted(title: str, clause: str) -> Provision:
    """A rule that was read for steel, and is worked with a property of the FRP. That change is unconfirmed."""
    return Provision(title=title, clause=clause, clause_confirmed=True, document=EC2)


ADOPTION = Provision(title=f"Use of the rules of {EC2}, which are for steel, in members with FRP")
_BLUEPRINTS = "blue-prints 0.0.7"
CONCRETE_PROVISIONS = {
    "concrete-properties": seen("Mean strength, tensile strength and modulus of concrete"),
    "concrete-factor": read("Partial factor for concrete", "Table 2.1N"),
    "concrete-design": read("Design compressive strength", "Eq. (3.15)"),
    "parabola-rectangle": seen("Parabola-rectangle law", "Eqs. (3.17), (3.18)", _BLUEPRINTS),
    "curve-parameters": seen("Strains and exponent of that law", "Table 3.1"),
    "stress-block": seen("Rectangular stress block", "Eqs. (3.19) to (3.22)", _BLUEPRINTS),
    "cracking-moment": read("Cracking at the mean axial tensile strength", "7.1(2)"),
    "adoption": ADOPTION,
}
# Each edition adds its own `alpha_cc`.
CONCRETE_FACTORS = {"gamma_c": Factor("Partial factor for concrete", "concrete-factor", 1.5)}


@formula("concrete-design")
def design_compression(alpha_cc: Number, f_c: Stress, gamma_c: Number) -> Stress:
    f_cd = alpha_cc * f_c / gamma_c  # Design compressive strength
    return f_cd


@formula("concrete-properties")
def mean_compression(f_c: Stress) -> Stress:
    f_cm = f_c + 8 * MPa  # Mean compressive strength
    return f_cm


@formula("concrete-properties")
def mean_tension(f_c: Stress) -> Stress:
    if f_c <= 50 * MPa:
        f_ctm: Stress = empirical(0.3 * f_c ** (2 / 3))  # Mean tensile strength
    else:
        f_ctm = empirical(2.12 * log(1 + (f_c + 8) / 10))  # Mean tensile strength
    return f_ctm


@formula("concrete-properties")
def lower_tension(f_ctm: Stress) -> Stress:
    f_ctk = 0.7 * f_ctm  # Tensile strength, 5 % fractile
    return f_ctk


@formula("concrete-properties")
def secant_modulus(f_cm: Stress) -> Stress:
    E_c: Stress = empirical(22000 * (f_cm / 10) ** 0.3)  # Modulus of the concrete
    return E_c


@formula("curve-parameters")
def curve_parameters(f_c: Stress) -> tuple[Number, Number, Number]:
    if f_c <= 50 * MPa:
        eps_c2 = 0.002  # Strain at peak stress
        eps_cu = 0.0035  # Crushing strain
        n_c = 2.0  # Exponent of the parabola
    else:
        eps_c2 = empirical(0.002 + 0.000085 * (f_c - 50) ** 0.53)  # Strain at peak stress
        eps_cu = empirical(0.0026 + 0.035 * ((90 - f_c) / 100) ** 4)  # Crushing strain
        n_c = empirical(1.4 + 23.4 * ((90 - f_c) / 100) ** 4)  # Exponent of the parabola
    return eps_c2, eps_cu, n_c


@formula("stress-block")
def block_parameters(f_c: Stress) -> tuple[Number, Number]:
    if f_c <= 50 * MPa:
        lam = 0.8  # Depth of the block over that of the axis
        eta = 1.0  # Stress of the block over the strength
    else:
        lam = 0.8 - (f_c - 50 * MPa) / (400 * MPa)  # Depth of the block over that of the axis
        eta = 1 - (f_c - 50 * MPa) / (200 * MPa)  # Stress of the block over the strength
    return lam, eta


def concrete_strength(sheet: Sheet) -> Value:
    """f_ck, as given or from its class. Refused above C90/105."""
    f_c = cylinder_strength(sheet)
    _in_scope(sheet, f_c)
    return f_c


def _in_scope(sheet: Sheet, f_c: Value) -> None:
    sheet.cite(ADOPTION)
    sheet.assume(f"The rules cited from {EC2} are written for steel. That they hold with FRP is unconfirmed.")
    if f_c > HIGHEST:
        cause = f"{sheet.text(f_c)} is above C90/105, where the rules of {EC2} end"
        sheet.refuse("f_c" if sheet.given.f_c else "concrete", cause, "design it as C90/105")
    if f_c < LOWEST:
        why = f"The concrete is weaker than C12/15, the lowest class of {EC2}."
        sheet.leave_open("concrete-class", why, "Check the strength, or justify the rules for it and waive the item.")


def design_strength(sheet: Sheet, f_c: Value) -> Value:
    """Work f_cd, with its two factors."""
    _in_scope(sheet, f_c)
    return sheet.show(design_compression, sheet.factor("alpha_cc"), f_c, sheet.factor("gamma_c"))


def mean_strength(sheet: Sheet, f_c: Value) -> Value:
    """Work f_cm."""
    _in_scope(sheet, f_c)
    return sheet.show(mean_compression, f_c)


def tensile_strength(sheet: Sheet, f_c: Value) -> Value:
    """Work f_ctm."""
    _in_scope(sheet, f_c)
    return sheet.values.get("f_ctm") or sheet.show(mean_tension, f_c)


def concrete_modulus(sheet: Sheet, f_c: Value) -> Value:
    """E_cm as given by `E_c`, or worked from the strength."""
    _in_scope(sheet, f_c)
    return sheet.given.E_c or sheet.values.get("E_c") or sheet.show(secant_modulus, mean_strength(sheet, f_c))


def parabola_rectangle(sheet: Sheet, f_c: Value, f_cd: Value) -> ParabolaRectangle:
    """Work the law's parameters. Its `strength`, `peak_strain` and `strain_limit` are `Value`s."""
    _in_scope(sheet, f_c)
    sheet.cite("parabola-rectangle")
    return ParabolaRectangle(f_cd, *sheet.show(curve_parameters, f_c))


def cracking_moment(sheet: Sheet, f_c: Value, plain: Uncracked) -> Value:
    """Work M_cr of an uncracked section, gross or transformed, at f_ctm."""
    f_ctm = tensile_strength(sheet, f_c)
    return sheet.show(moment_at_cracking, f_ctm, plain.inertia, plain.y_t, ref="cracking-moment")
