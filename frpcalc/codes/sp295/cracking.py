"""The cracking moment: by the code's factor, or by either proposal of Mukhamediev."""

from dataclasses import dataclass
from math import sqrt

from frpcalc.codes.common.elastic import modular_ratio, transformed_section
from frpcalc.codes.common.outline import Uncracked, gross
from frpcalc.codes.common.section import BarSection
from frpcalc.codes.sp295.concrete import Concrete
from frpcalc.codes.sp295.sources import MUKHAMEDIEV, PROGRAMS, proposal, read, sp63
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import ELASTIC, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Inertia, Length, Modulus, Moment, Number, Stress, Value

METHODS = ("code", "mukhamediev-gamma", "mukhamediev-bilinear")

PROVISIONS = {
    "cracking-moment": sp63("Cracking moment", "8.2.11–12"),
    "no-cracks": read("A member that must not crack is checked under factored load", "8.2.3"),
    "plasticity": Provision("Factor for inelastic tension in the concrete", "secondary", source=MUKHAMEDIEV),
    "tensile-strain": sp63("Limiting tensile strain of the concrete", source=PROGRAMS),
    "gamma-proposal": proposal("Proposed factor for inelastic tension, by class", "Eq. (7)"),
    "bilinear-proposal": proposal("Proposed bilinear model of cracking", "Eqs. (1)–(6)"),
}
FACTORS = {
    "gamma": Factor(
        "Factor for inelastic tension",
        "plasticity",
        {"usual": 1.3, "tension-flange": 1.0, "upper": 1.3},
        by=("shape",),
        categories={
            "usual": "a rectangle, or a T with its flange in compression",
            "tension-flange": "a flange in tension, for which 1.3 does not hold: no inelastic gain is counted",
            "upper": "a flange in tension, where a higher cracking moment is the stricter",
        },
        safety=False,
        weaker={"tension-flange": ELASTIC},
    ),
    "gamma_B": Factor("Factor for inelastic tension, by class", "gamma-proposal", safety=False),
    "eps_bt2": Factor("Limiting tensile strain", "tensile-strain", 0.00015, safety=False),
}


@formula(ELASTIC)
def section_modulus(I_tr: Inertia, y_tr: Length) -> Modulus:
    W_red = I_tr / y_tr  # Elastic section modulus
    return W_red


@formula("cracking-moment")
def simplified_moment(R_bt_ser: Stress, gamma: Number, W_red: Modulus) -> Moment:
    M_cr = R_bt_ser * gamma * W_red  # Cracking moment
    return M_cr


@formula("gamma-proposal")
def gamma_by_class(B: Number) -> Number:
    gamma = 1.73 - 0.005 * (B - 15)  # Factor for inelastic tension
    return gamma


@formula("bilinear-proposal")
def tensile_diagram(R_bt_ser: Stress, E_b: Stress, eps_bt2: Number) -> tuple[Number, Number, Number]:
    nu_bt1: Number = empirical(0.6 * (1 + 0.1 * R_bt_ser))  # Secant over initial modulus, at the knee
    eps_bt1 = R_bt_ser / (E_b * nu_bt1)  # Strain at the knee
    k_bt = eps_bt1 / eps_bt2  # Elastic share of the tension zone
    return nu_bt1, eps_bt1, k_bt


@formula("bilinear-proposal")
def bilinear_moment(R_bt_ser: Stress, b: Length, h: Length, nu_bt1: Number, k_bt: Number) -> tuple[Length, Moment]:
    d_bt = 2 * nu_bt1 * k_bt * (1 - 0.5 * k_bt)  # Coefficient of the equation of equilibrium
    x = h * sqrt(d_bt) / (1 + sqrt(d_bt))  # Its root: the compressed depth
    z_pl = (h - x) * (1 + k_bt) / 2 + 2 * x / 3  # Lever arm of the plastic tension
    z_el = 2 * (x * (1 - k_bt) + k_bt * h) / 3  # Lever arm of the elastic tension
    M_cr = R_bt_ser * b * (h - x) * ((1 - k_bt) * z_pl + 0.5 * k_bt * z_el)  # Cracking moment
    return x, M_cr


@formula(ELASTIC)
def equivalent_gamma(M_cr: Moment, R_bt_ser: Stress, b: Length, h: Length) -> Number:
    gamma = 6 * M_cr / (R_bt_ser * b * h**2)  # The factor that this amounts to
    return gamma


@dataclass(frozen=True)
class Cracking:
    """`plain` is the gross section, and `y_t` the depth of the tension zone just before cracking."""

    M_cr: Value
    plain: Uncracked | None
    y_t: Value


@formula(ELASTIC)
def tension_depth(h: Length, x: Length) -> Length:
    x_t = h - x  # Depth of the tension zone
    return x_t


def cracking_moment(sheet: Sheet, section: BarSection, concrete: Concrete) -> Cracking:
    """Work M_crc by the method that the user chose. A member that must not crack is held to it under M_u."""
    given, cracking = sheet.given, _by_method(sheet, section, concrete)
    if given.uncracked and sheet.check == "cracking-moment":
        if given.M_u is None:
            sheet.cite("no-cracks")
            why = "A member that must not crack is to be checked under factored load, and that moment is not known."
            sheet.leave_open("factored-cracking", why, "Give M_u or loads. A template of your own must take M_u.")
        else:
            sheet.note("The member must not crack, so it is checked under the design moment, with its load factors.")
            sheet.require("No cracking under design load", given.M_u, cracking.M_cr, "no-cracks", kind="service")
    return cracking


def greatest_moment(sheet: Sheet, section: BarSection, concrete: Concrete) -> Value:
    """Work the code's M_crc for a rule that is the stricter the higher it is."""
    R_bt_ser = concrete.service_tension()
    *_, W_red = _elastic(sheet, section, concrete.modulus())
    gamma = sheet.factor("gamma", key=("upper" if section.outline.b_flange_tension else "usual",))
    return sheet.show(simplified_moment, R_bt_ser, gamma, W_red)


def _elastic(sheet: Sheet, section: BarSection, E_b: Value) -> tuple[Uncracked, Uncracked, Value]:
    """The gross section, and the transformed one with its section modulus."""
    plain = gross(sheet, section.outline)
    alpha = sheet.show(modular_ratio, sheet.given.E_f, E_b, names={"n_f": "alpha"})
    whole = transformed_section(sheet, section, alpha, plain)
    return plain, whole, sheet.show(section_modulus, whole.inertia, whole.y_t)


def _by_method(sheet: Sheet, section: BarSection, concrete: Concrete) -> Cracking:
    method = sheet.given.cracking_method or "code"
    if method not in METHODS:
        sheet.refuse("cracking_method", f"{method} is not a method for SP 295", f"use one of {', '.join(METHODS)}")
    if method != "code":
        if not section.outline.rectangular:
            sheet.refuse("cracking_method", "Mukhamediev's proposals are for rectangles only", "use code")
        sheet.warn("The cracking moment follows a proposal of Mukhamediev (2020), which is no rule of SP 295.")
    overrides = sheet.given.overrides or ()
    for name, used_by in zip(("gamma", "gamma_B", "eps_bt2"), METHODS, strict=True):
        if name in overrides and method != used_by:
            remedy = f"The override of {name} is not used: it is for cracking_method {used_by}."
            sheet.warn("A value is given for a factor of another method of finding the cracking moment.", remedy)
    R_bt_ser, E_b = concrete.service_tension(), concrete.modulus()
    if method == "mukhamediev-bilinear":
        return _bilinear(sheet, section, R_bt_ser, E_b)

    plain, whole, W_red = _elastic(sheet, section, E_b)
    if method == "code":
        gamma = sheet.factor("gamma", key=("tension-flange" if section.outline.b_flange_tension else "usual",))
    else:
        gamma = sheet.factor("gamma_B", gamma_by_class, concrete.number())
    return Cracking(sheet.show(simplified_moment, R_bt_ser, gamma, W_red), plain, whole.y_t)


def _bilinear(sheet: Sheet, section: BarSection, R_bt_ser: Value, E_b: Value) -> Cracking:
    sheet.note(
        "The compression is a triangle and the tension a trapezium, with the face at its limiting strain. "
        "The model leaves out the bars."
    )
    nu, _, k = sheet.show(tensile_diagram, R_bt_ser, E_b, sheet.factor("eps_bt2"))
    if k > 1:
        cause = "the knee of the tensile diagram lies past the limiting strain"
        sheet.refuse("E_c" if sheet.given.E_c else "overrides", cause, "check it, or use another cracking_method")
    x, M_cr = sheet.show(bilinear_moment, R_bt_ser, section.b, section.h, nu, k)
    sheet.show(equivalent_gamma, M_cr, R_bt_ser, section.b, section.h)
    return Cracking(M_cr, None, sheet.show(tension_depth, section.h, x))
