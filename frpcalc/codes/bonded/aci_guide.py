"""What the editions of ACI 440.2R share: factors, design properties, and the limits beside strength."""

from math import sqrt

from frpcalc.codes.aci.materials import CONCRETE_FACTORS
from frpcalc.codes.aci.materials import SYMBOLS as CONCRETE_SYMBOLS
from frpcalc.codes.bonded import beam as beams
from frpcalc.codes.bonded import fire, grooves
from frpcalc.codes.bonded.elastic import Bonding, limit_stress, require_elastic, service_moment, strengthened_section
from frpcalc.codes.bonded.loss import check_aci_limit, check_factored
from frpcalc.codes.bonded.safeguard import check_safeguard
from frpcalc.codes.common.editions import declared
from frpcalc.codes.common.materials import guaranteed_from_mean
from frpcalc.sheet.constants import either, psi
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import Factor
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, STRESS, Force, Length, Number, Stress, Value

SYMBOLS = CONCRETE_SYMBOLS | beams.SYMBOLS | {"eps_c_prime": r"\varepsilon'_{\mathrm{c}}"}
SYMBOLS |= {"f_c_min": r"f'_{\mathrm{c,min}}", "l_df": r"l_{\mathrm{df}}"}

ENVIRONMENT = {
    "carbon": {"interior": 0.95, "exterior": 0.85, "aggressive": 0.85},
    "glass": {"interior": 0.75, "exterior": 0.65, "aggressive": 0.50},
    "aramid": {"interior": 0.85, "exterior": 0.75, "aggressive": 0.70},
}
GUIDE_FACTORS = CONCRETE_FACTORS | {
    "C_E": Factor("Environmental reduction factor", "environment", ENVIRONMENT, by=("fibre", "exposure")),
    "phi": Factor("Strength reduction factor for flexure", "phi-flexure"),
    "psi_f": Factor("Reduction of the FRP's share of the moment", "psi-flexure", 0.85),
    "k_steel": Factor("Service stress of the steel over its yield strength", "service-limits", 0.80, safety=False),
    "k_concrete": Factor("Service stress of the concrete over its strength", "service-concrete", 0.60, safety=False),
    "k_creep": Factor(
        "Creep-rupture stress over design strength",
        "creep-rupture",
        {"carbon": 0.55, "glass": 0.20, "aramid": 0.30},
        by=("fibre",),
        safety=False,
    ),
}


@formula("design-strength")
def design_rupture(C_E: Number, f_fu_star: Stress, E_f: Stress) -> Number:
    eps_fu = C_E * f_fu_star / E_f  # Design rupture strain
    return eps_fu


@formula("design-strength")
def stated_rupture(C_E: Number, f_fu_star: Stress, E_f: Stress, eps_fu_star: Number) -> Number:
    eps_fu = C_E * min(eps_fu_star, f_fu_star / E_f)  # Design rupture strain
    return eps_fu


@formula("development")
def development_length(plies: Number, E_f: Stress, t_f: Length, f_c: Stress) -> Length:
    l_df: Length = empirical(either(1, 0.057) * sqrt(plies * E_f * t_f / sqrt(f_c)))  # Development length
    return l_df


@formula("concrete-shear")
def concrete_shear(f_c: Stress, b: Length, d: Length) -> Force:
    # Shear stress that the concrete carries
    v_c: Stress = empirical(either(0.17, 2) * min(sqrt(f_c), either(8.3, 100)))
    V_c = v_c * b * d  # Share of the concrete
    return V_c


def rupture_strain(sheet: Sheet, C_E: Value, strength: Value, E_f: Value, stated: Value | None) -> Value:
    """Work the design rupture strain."""
    if stated:
        return sheet.show(stated_rupture, C_E, strength, E_f, stated)
    return sheet.show(design_rupture, C_E, strength, E_f)


def design_laminate(sheet: Sheet) -> tuple[Value, Value]:
    """Work the laminate's strength and rupture strain, reduced for its environment."""
    given = sheet.given
    strength = given.f_fu_star or sheet.show(guaranteed_from_mean, given.f_fm, given.f_f_sd)
    C_E = sheet.factor("C_E")
    f_fu = sheet.work("f_fu", "{0} * {1}", [C_E, strength], STRESS, "Design tensile strength", "design-strength")
    return f_fu, rupture_strain(sheet, C_E, strength, given.E_f, given.eps_fu_star)


def has_bond_coefficient(sheet: Sheet) -> bool:
    """Return whether the edition limits the laminate's strain by the bond-dependent coefficient of 2002."""
    return declared(sheet.edition, "flexure", "BOND_COEFFICIENT", False)


def check_substrate(sheet: Sheet, f_c: Value) -> None:
    """FRP that relies on bond needs sound concrete."""
    pull, margin = ("200 psi", "27 °F") if sheet.inch_pound else ("1.4 MPa", "15 °C")
    sheet.assume(
        f"The concrete's pull-off strength is at least {pull}, and the resin stays {margin} below its glass "
        "transition temperature." + ("" if sheet.given.fire else " Fire is not checked.")
    )
    weakest = 2500 * psi if sheet.inch_pound else 17
    least = sheet.state("f_c_min", weakest, STRESS, "Weakest concrete for bonded FRP", "substrate")
    sheet.require("Concrete fit for bonding", least, f_c, "substrate", kind="detailing")


def check_without_frp(sheet: Sheet, bonding: Bonding, existing: Value) -> None:
    """Require the beam to stand if its FRP is lost."""
    require_elastic(sheet, bonding)
    check_factored(sheet, "M")
    check_aci_limit(sheet, "M", existing)


def check_fire(sheet: Sheet, beam: beams.Beam, f_c: Value, E_s: Value) -> None:
    fire.check_flexure(sheet, beam, E_s, f_c, sheet.values["beta_1"], sheet.values["eps_cu"])


def check_service(sheet: Sheet, bonding: Bonding, A_f: Value, f_c: Value, f_fu: Value) -> None:
    """Require the stresses under the service moment to be within their limits."""
    moment, lasting = service_moment(sheet), sheet.given.M_sustained
    if moment is None:
        why = "The stresses under the service load, and the laminate's creep rupture and fatigue, are not checked."
        sheet.leave_open("service", why, "Give M_service, or M_dead and M_live.")
        if lasting is None:
            return
    section = strengthened_section(sheet, bonding, A_f)
    if moment is not None:
        sheet.assume("For creep rupture and fatigue of the laminate, the whole service moment is sustained or cyclic.")
        concrete, steel, frp = section.stresses(sheet, moment, "s")
        limit_stress(sheet, "Steel stress in service", steel, "k_steel", sheet.given.f_y)
        limit_stress(sheet, "Concrete stress in service", concrete, "k_concrete", f_c)
        limit_stress(sheet, "Creep rupture", frp, "k_creep", f_fu)
    if lasting is not None:
        _, frp = section.in_laminate(sheet, lasting, "sus")
        limit_stress(sheet, "Creep rupture, sustained load alone", frp, "k_creep", f_fu)


def check_ends(sheet: Sheet, beam: beams.Beam, f_c: Value) -> None:
    """Require the laminate to be developed, and its ends not to peel. A bond coefficient also gets a safeguard."""
    given = sheet.given
    if beam.grooved:
        grooves.check_grooves(sheet, beam)
        l_df = grooves.development(sheet, sheet.values["eps_fd"])
    else:
        l_df = sheet.show(development_length, given.plies, given.E_f, given.t_f, f_c)
    if given.l_bond is not None:
        sheet.require("Development of the laminate", l_df, given.l_bond, "development")
    elif not sheet.context.get("curtailed"):
        why = f"The FRP must run on {sheet.text(l_df)} past the point of cracking, and its length is not stated."
        sheet.leave_open("bond-length", why, "Give l_bond.")
    beams.doubt_length(sheet)
    _check_peeling(sheet, beam, f_c)
    if has_bond_coefficient(sheet):
        check_safeguard(sheet, beam, f_c)


def _check_peeling(sheet: Sheet, beam: beams.Beam, f_c: Value) -> None:
    given = sheet.given
    V_c = sheet.show(concrete_shear, f_c, beam.b, beam.d)
    limit = sheet.work("V_end_max", "0.67 * {0}", [V_c], FORCE, "Largest shear with no end wraps", "end-peeling")
    shear, curtailed = given.V_end, sheet.context.get("curtailed")
    if shear is None and given.V_u is not None and given.V_u <= limit and not curtailed:
        sheet.assume("The shear at the laminate's ends is no more than the member's design shear.")
        shear = given.V_u
    if curtailed:
        sheet.note(beams.CURTAILED)
    if shear is not None and (shear <= limit or not (given.end_wraps or curtailed)):
        sheet.require("Peeling of the ends", shear, limit, "end-peeling")
    elif curtailed:
        return
    elif given.end_wraps:
        why = "U-wraps are relied on to keep the laminate's ends from peeling, and they are not designed here."
        sheet.leave_open("end-wraps", why, "Design them separately, and waive the item.")
    else:
        why = f"The laminate's ends need U-wraps if the shear there is above {sheet.text(limit)}. It is not stated"
        why += "." if given.V_u is None else f", and the member's design shear is {sheet.text(given.V_u)}."
        sheet.leave_open("end-peeling", why, "Give V_end, or anchor the ends and give end_wraps.")
