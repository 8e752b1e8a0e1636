"""Axial strength of a column in a jacket."""

from dataclasses import dataclass
from math import pi, sqrt

from frpcalc.codes.aci.materials import concrete_modulus
from frpcalc.codes.aci440_2r_17.drawings import jacket_drawing
from frpcalc.codes.aci440_2r_17.flexure import CIVILPY
from frpcalc.codes.aci440_2r_17.shear import wrap_rupture
from frpcalc.codes.bonded.beam import steel_modulus
from frpcalc.codes.bonded.elastic import limit_stress
from frpcalc.codes.bonded.loss import check_aci_limit, check_factored
from frpcalc.codes.common.elastic import modular_ratio
from frpcalc.codes.common.materials import cylinder_strength
from frpcalc.codes.common.section import bar_area
from frpcalc.sheet.constants import either, inch, psi
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import ELASTIC, GEOMETRY, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, STRESS, Area, Force, Length, MPa, Number, Stress, Value, mm
from frpcalc.vocabulary.topics.wraps import TOUCHING

SAENGINE = "SAEngine"
JACKET_SHEET = f"{SAENGINE}, and a contractor's calculation sheet for the factor 3.3"
_KINDS = {"tied": "tied column", "spiral": "spiral column"}

FACTORS = {
    "phi_axial": Factor(
        "Strength reduction factor for compression", "axial-strength", {"tied": 0.65, "spiral": 0.75},
        by=("spiral",), categories=_KINDS,
    ),
    "k_axial": Factor(
        "Allowance for accidental eccentricity", "axial-strength", {"tied": 0.80, "spiral": 0.85},
        by=("spiral",), categories=_KINDS,
    ),
    "psi_f_jacket": Factor("Reduction of the jacket's effect", "psi-jacket", 0.95),
    "kappa_eps": Factor("Strain efficiency of the jacket", "jacket-strain", 0.55, safety=False),
    "k_concrete_axial": Factor("Service stress of the concrete over its strength", "axial-service", 0.65, safety=False),
    "k_steel_axial": Factor("Service stress of the steel over its yield strength", "axial-service", 0.60, safety=False),
}  # fmt: skip
PROVISIONS = {
    "axial-strength": Provision("Design axial strength", clause="Eqs. (12.1a), (12.1b)", clause_confirmed=True),
    "psi-jacket": Provision("Reduction of the jacket's effect"),
    "jacket-strain": Provision("Effective strain and least confinement", "secondary", source=CIVILPY),
    "jacket-pressure": Provision("Confining pressure", "secondary", "Eq. (12.1h)", SAENGINE, True),
    "confined-strength": Provision("Strength of confined concrete", "secondary", "Eq. (12.1g)", JACKET_SHEET, True),
    "confined-strain": Provision("Ultimate strain of confined concrete", "unconfirmed", "Eq. (12.1j)", "", True),
    "confined-curve": Provision("Confined stress at a strain of 0.01"),
    "shape-strength": Provision("Shape factor for strength", "secondary", "Eq. (12.1.2b)", SAENGINE, True),
    "shape-strain": Provision("Shape factor for strain", "unconfirmed", "Eq. (12.1.2c)", "", True),
    "axial-service": Provision("Limits on a column's stresses in service"),
}


@formula(GEOMETRY)
def round_area(diameter: Length) -> Area:
    A_g = pi * diameter**2 / 4  # Gross area
    return A_g


@formula(GEOMETRY)
def rounded_rectangle(b: Length, h: Length, r_c: Length) -> tuple[Area, Length]:
    A_g = b * h - (4 - pi) * r_c**2  # Gross area, less the corners
    D = sqrt(b**2 + h**2)  # Equivalent diameter: the diagonal
    return A_g, D


@formula("shape-strength")
def strength_shape(b: Length, h: Length, r_c: Length, A_g: Area, A_st: Area) -> tuple[Number, Number]:
    rho_g = A_st / A_g  # Ratio of steel
    A_out = (b / h * (h - 2 * r_c) ** 2 + h / b * (b - 2 * r_c) ** 2) / 3  # Area outside the arches
    A_e_A_c = max((1 - A_out / A_g - rho_g) / (1 - rho_g), 0)  # Share of the concrete that is confined
    kappa_a = A_e_A_c * (b / h) ** 2  # Shape factor for strength
    return A_e_A_c, kappa_a


@formula("shape-strain")
def strain_shape(A_e_A_c: Number, b: Length, h: Length) -> Number:
    kappa_b = A_e_A_c * sqrt(h / b)  # Shape factor for strain
    return kappa_b


@formula("jacket-pressure")
def confining_pressure(E_f: Stress, plies: Number, t_f: Length, eps_fe: Number, D: Length) -> Stress:
    f_l = 2 * E_f * plies * t_f * eps_fe / D  # Confining pressure
    return f_l


@formula("confined-strength")
def confined_strength(f_c: Stress, psi_f: Number, kappa_a: Number, f_l: Stress) -> Stress:
    f_cc = f_c + psi_f * 3.3 * kappa_a * f_l  # Strength of the confined concrete
    return f_cc


@formula("confined-strain")
def confined_strain(kappa_b: Number, f_l: Stress, f_c: Stress, eps_fe: Number) -> Number:
    eps_ccu = 0.002 * (1.5 + 12 * kappa_b * (f_l / f_c) * (eps_fe / 0.002) ** 0.45)  # Its ultimate strain
    return eps_ccu


@formula("confined-curve")
def strength_at_limit(f_cc: Stress, f_c: Stress, eps_ccu: Number) -> Stress:
    E_2 = (f_cc - f_c) / eps_ccu  # Slope of the curve's straight part
    f_cc_max = f_c + E_2 * 0.01  # Stress at a strain of 0.01
    return f_cc_max


@formula("axial-strength")
def axial_strength(k_axial: Number, phi: Number, f_cc: Stress, A_g: Area, A_st: Area, f_y: Stress) -> Force:
    # Strength with no eccentricity
    P_o = 0.85 * f_cc * (A_g - A_st) + min(f_y, either(550 * MPa, 80_000 * psi)) * A_st
    phi_P_n = k_axial * phi * P_o  # Design axial strength
    return phi_P_n


@formula(ELASTIC)
def axial_stresses(P_dead: Force, P_live: Force, A_g: Area, A_st: Area, n_s: Number) -> tuple[Stress, Stress]:
    f_c_s = (P_dead + P_live) / (A_g + (n_s - 1) * A_st)  # Stress in the concrete
    f_s_s = n_s * f_c_s  # Stress in the steel
    return f_c_s, f_s_s


@dataclass(frozen=True)
class Column:
    f_c: Value
    A_g: Value
    A_st: Value
    D: Value
    kappa_a: Value
    kappa_b: Value


def is_jacketed(sheet: Sheet) -> bool:
    return bool(sheet.given.wrap_plies)


def _whole_jacket(sheet: Sheet) -> None:
    """The inputs of shear wraps describe the same FRP, and must not say that it is open, inclined or in strips."""
    given, remedy = sheet.given, "give a closed, continuous jacket, or set this input to null if it is for beams"
    if given.unwrapped:
        sheet.refuse("unwrapped", "a column with no jacket is not confined", remedy)
    if given.wrap_scheme not in (None, "full"):
        sheet.refuse("wrap_scheme", "an open wrap does not confine", remedy)
    if given.wrap_angle and given.wrap_angle < pi / 2 - 1e-9:
        sheet.refuse("wrap_angle", "inclined fibres are not covered", remedy)
    if given.wrap_s_f and (given.wrap_w_f or 0) < given.wrap_s_f * (1 - TOUCHING):
        sheet.refuse("wrap_s_f", "confinement by separate strips is not covered", remedy)


def _in_scope(sheet: Sheet, f_c: Value, bending: bool) -> None:
    given = sheet.given
    if given.M_u and not bending:
        sheet.refuse("M_u", "this template does not check bending", "use the confinement template that frpcalc ships")
    if (given.P_u or 0) < 0:
        cause = "it is negative, and a jacket does nothing for a column in tension"
        sheet.refuse("P_u", cause, "give compression as a positive force")
    if given.b_flange or given.b_flange_tension:
        name = "b_flange" if given.b_flange else "b_flange_tension"
        sheet.refuse(name, "a jacket cannot confine a flanged section", "give a rectangle or a circle")
    if given.wrap_plies == 0:
        return
    _whole_jacket(sheet)
    strongest, widest = (10_000 * psi * (1 + 1e-9), 36 * inch) if sheet.inch_pound else (70 * MPa, 900 * mm)
    if f_c > strongest:
        cause = f"the model of confinement ends at {sheet.text(strongest, STRESS)}"
        sheet.refuse("f_c" if given.f_c else "concrete", cause, "do not count on a jacket")
    if given.diameter:
        return
    longer = "h" if given.h >= given.b else "b"
    short, long = sorted((given.b, given.h))
    if long > 2 * short * (1 + 1e-9):
        sheet.refuse(longer, "one side is more than twice the other", "reshape the column, or do not count on a jacket")
    if long > widest * (1 + 1e-9):
        cause = f"a side is longer than {sheet.text(widest, LENGTH)}"
        sheet.refuse(longer, cause, "reshape the column, or do not count on a jacket")
    if given.corner_radius < 12.7 * mm * (1 - 1e-9):
        sheet.refuse("corner_radius", "so sharp a corner would cut the jacket", "round it to 13 mm (0.5 in) or more")


def jacketed_column(sheet: Sheet, bending: bool = False) -> Column:
    """Draw the column, and work its areas and shape factors. Without `bending` a moment is refused."""
    given, f_c = sheet.given, cylinder_strength(sheet)
    _in_scope(sheet, f_c, bending)
    if not bending:
        sheet.assume("The column is short, and in pure compression.")
    sheet.assume("A column is of normal-weight concrete.")
    if is_jacketed(sheet):
        sheet.assume("A jacket is continuous over the height, with its fibres round it and lapped for their strength.")
        caption = "Section of the column. The steel's layout is schematic"
        sheet.figure(lambda: jacket_drawing(sheet), caption, is_section=True)
    A_st = given.A_st or bar_area(sheet, given.column_bars, "A_st", mark="_b")
    if given.diameter:
        A_g, D = sheet.show(round_area, given.diameter), given.diameter
    else:
        short, long = sorted((given.b, given.h))
        A_g, D = sheet.show(rounded_rectangle, short, long, given.corner_radius)
    if A_st > 0.25 * A_g:
        sheet.refuse("A_st" if given.A_st else "column_bars", "the steel cannot fit in the section", "check its unit")
    if not 0.01 <= A_st / A_g <= 0.08:
        why = f"The steel is {A_st / A_g:.2%} of the section, outside the 1 % to 8 % that ACI 318 has for a column."
        sheet.leave_open("column-steel", why, "Check the steel. If it is as built, justify it and waive the item.")
    if given.diameter:
        kappa_a = sheet.state("kappa_a", 1, label="Shape factor for strength", ref="shape-strength", note="A circle")
        kappa_b = sheet.state("kappa_b", 1, label="Shape factor for strain", ref="shape-strain")
    else:
        share, kappa_a = sheet.show(strength_shape, short, long, given.corner_radius, A_g, A_st)
        kappa_b = sheet.show(strain_shape, share, short, long)
    return Column(f_c, A_g, A_st, D, kappa_a, kappa_b)


def confine(sheet: Sheet, column: Column, eps_fu: Value | None = None) -> Value:
    """Work the strength of the concrete that may be counted on."""
    given, f_c, ref = sheet.given, column.f_c, "jacket-strain"
    if not is_jacketed(sheet):
        sheet.note("The column has no jacket.")
        return f_c
    eps_fu = eps_fu or wrap_rupture(sheet)
    eps_fe = sheet.work(
        "eps_fe", "{0} * {1}", [sheet.factor("kappa_eps"), eps_fu], eps_fu.kind, "Effective strain", ref
    )
    f_l = sheet.show(confining_pressure, given.wrap_E_f, given.wrap_plies, given.wrap_t_f, eps_fe, column.D)
    if f_l < sheet.work("f_l_min", "0.08 * {0}", [f_c], STRESS, "Least confining pressure", ref) * (1 - 1e-9):
        sheet.note("The pressure is too low for the stress to keep rising, so the jacket adds no strength.")
        return sheet.work("f_cc", "{0}", [f_c], STRESS, "Strength of the concrete", ref)
    f_cc = sheet.show(confined_strength, f_c, sheet.factor("psi_f_jacket"), column.kappa_a, f_l)
    eps_ccu = sheet.show(confined_strain, column.kappa_b, f_l, f_c, eps_fe)
    if eps_ccu > 0.01:
        sheet.note("The strain is limited to 0.01, to keep the concrete whole.")
        f_cc = sheet.show(strength_at_limit, f_cc, f_c, eps_ccu)
    return f_cc


def check_strength(sheet: Sheet, column: Column, f_cc: Value) -> None:
    """Work φP_n, and require it to carry P_u."""
    given, values = sheet.given, sheet.values
    factors = [sheet.factor(name, key=("spiral" if given.spiral else "tied",)) for name in ("k_axial", "phi_axial")]
    phi_P_n = sheet.show(axial_strength, *factors, f_cc, column.A_g, column.A_st, given.f_y)
    sheet.require("Axial strength", given.P_u, phi_P_n, "axial-strength")
    if is_jacketed(sheet):
        sheet.require("Least confinement", values["f_l_min"], values["f_l"], "jacket-strain", kind="detailing")


def bare_strength(sheet: Sheet, column: Column) -> Value:
    """Work φP_n with no jacket."""
    values = sheet.values
    if not is_jacketed(sheet):
        return values["phi_P_n"]
    terms = (values["k_axial"], values["phi_axial"], column.f_c, column.A_g, column.A_st, sheet.given.f_y)
    return sheet.show(axial_strength, *terms, index="0", label="Design axial strength, bare")


def check_without_frp(sheet: Sheet, column: Column) -> None:
    """Require the column to stand if its jacket is lost."""
    check_factored(sheet, "P")
    if is_jacketed(sheet):
        check_aci_limit(sheet, "P", bare_strength(sheet, column))
    else:
        sheet.note("There is no jacket to lose.")


def check_service(sheet: Sheet, column: Column) -> None:
    """Require the stresses under the service load to be within their limits."""
    given = sheet.given
    if not is_jacketed(sheet):
        sheet.note("These limits are for a column in a jacket.")
        return
    if given.P_dead is None or given.P_live is None:
        sheet.leave_open("service", "The stresses under the service load are not checked.", "Give P_dead and P_live.")
        return
    sheet.assume("A column's service stresses are those of its axial force alone: elastic, with no creep.")
    n_s = sheet.show(modular_ratio, steel_modulus(sheet), concrete_modulus(sheet, column.f_c), names={"n_f": "n_s"})
    concrete, steel = sheet.show(axial_stresses, given.P_dead, given.P_live, column.A_g, column.A_st, n_s)
    limit_stress(sheet, "Concrete stress in service", concrete, "k_concrete_axial", column.f_c)
    limit_stress(sheet, "Steel stress in service", steel, "k_steel_axial", given.f_y)
