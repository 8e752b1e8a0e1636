"""Design strengths, the moment of resistance, ductility, loss of the FRP and the stresses in service."""

from dataclasses import replace

from frpcalc.codes.aci440_2r_17.flexure import PROVISIONS as ACI_PROVISIONS
from frpcalc.codes.bonded import fire, loss, proof
from frpcalc.codes.bonded.beam import Beam, steel_modulus
from frpcalc.codes.bonded.elastic import Bonding, Strengthened, limit_stress, require_elastic, service_moment
from frpcalc.codes.bonded.proof import PROVED, Failure, Laminate, Steel, prove, solver_layers, unstrengthened
from frpcalc.codes.common.compression import curve_compression
from frpcalc.codes.common.materials import characteristic_strength
from frpcalc.codes.common.proof import moment_of, total_pull
from frpcalc.codes.eurocode import concrete
from frpcalc.mechanics.concrete import ParabolaRectangle
from frpcalc.mechanics.ultimate import ultimate
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import STATICS, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, MOMENT, NUMBER, STRESS, MPa, Number, Stress, Value

YANG = "FRP_reliability, D. Yang"

_GIVE_SUSTAINED = "Give M_sustained, or M_dead, M_live and sustained_share."
_FIBRES = (("carbon", 1.20, 1.35), ("aramid", 1.25, 1.45), ("glass", 1.30, 1.50))
FACTORS = concrete.CONCRETE_FACTORS | {
    "alpha_cc": Factor("Factor for long-term effects on the concrete", "resistance", 0.85),
    "gamma_s": Factor("Partial factor for steel", "steel-factor", 1.15),
    "gamma_f": Factor(
        "Partial factor for FRP",
        "frp-factor",
        {fibre: {"type-A": a, "type-B": b} for fibre, a, b in _FIBRES},
        by=("fibre", "application"),
        categories={"type-A": "application type A", "type-B": "application type B"},
    ),
    "eps_f_lim": Factor("Strain at debonding: the low end of 0.0065 to 0.0085", "debonding", 0.0065, safety=False),
    "xi_max": Factor("Largest depth of the neutral axis over d", "ductility", safety=False),
    "k_steel": Factor("Service stress of the steel over its yield strength", "service-limits", 0.8, safety=False),
    "k_concrete": Factor("Service stress of the concrete over its strength", "service-limits", 0.6, safety=False),
    "k_concrete_qp": Factor("Sustained stress of the concrete over its strength", "service-limits", 0.45, safety=False),
    "k_creep": Factor(
        "Sustained stress of the FRP over its strength",
        "service-limits",
        {"carbon": 0.8, "aramid": 0.5, "glass": 0.3},
        by=("fibre",),
        safety=False,
    ),
}
PROVISIONS = concrete.CONCRETE_PROVISIONS | {
    "steel-factor": Provision("Design yield strength of the steel"),
    "frp-factor": Provision("Partial factor and design rupture strain of the FRP"),
    "strain-at-bonding": Provision("Strain of the substrate at bonding"),
    "debonding": Provision("Limit on the FRP's strain, first approach to debonding"),
    "resistance": Provision("Moment of resistance, with ψ and δG", "secondary", source=YANG),
    "ductility": Provision("Limit on the depth of the neutral axis"),
    "reserve": Provision(title="Reserve of strength in place of ductility"),
    "accidental": Provision("Loss of the FRP as an accidental situation"),
    "service-stresses": replace(ACI_PROVISIONS["service-stresses"], document="ACI 440.2R-17"),
    "service-limits": Provision("Limits on stresses in service"),
}


@formula("steel-factor")
def design_yield(f_y: Stress, gamma_s: Number) -> Stress:
    f_yd = f_y / gamma_s  # Design yield strength
    return f_yd


@formula("frp-factor")
def design_rupture(f_fk: Stress, gamma_f: Number, E_f: Stress) -> Number:
    eps_fud = f_fk / (gamma_f * E_f)  # Design rupture strain
    return eps_fud


@formula("ductility")
def deepest_axis(f_c: Stress) -> Number:
    if f_c <= 35 * MPa:
        xi_max = 0.45  # Largest depth of the axis over d
    else:
        xi_max = 0.35  # Largest depth of the axis over d
    return xi_max


def design_concrete(sheet: Sheet) -> tuple[Value, ParabolaRectangle]:
    """Work f_ck and the concrete's design curve."""
    sheet.assume("Concrete is of normal weight. FRP is linear to failure, and carries no compression.")
    f_c = concrete.concrete_strength(sheet)
    if f_c > 50 * MPa:
        why = "The bulletin's curve is for concrete up to C50/60. That of EN 1992-1-1 is used in its place."
        sheet.leave_open("concrete-strength", why, "Count on no more than C50/60, or accept the curve and waive it.")
    return f_c, concrete.parabola_rectangle(sheet, f_c, concrete.design_strength(sheet, f_c))


def design_steel(sheet: Sheet) -> Steel:
    """Work the steel's design yield strength."""
    return Steel(steel_modulus(sheet), sheet.show(design_yield, sheet.given.f_y, sheet.factor("gamma_s")))


def limited_laminate(sheet: Sheet, A_f: Value, eps_bi: Value) -> tuple[Value, Laminate]:
    """Work f_fk, and the limit on the laminate's strain."""
    f_fk, E_f = characteristic_strength(sheet), sheet.given.E_f
    sheet.assume("The laminate reaches the same rupture strain in place as in its coupons.")
    eps_fud = sheet.show(design_rupture, f_fk, sheet.factor("gamma_f"), E_f)
    eps_fd = sheet.least("eps_fd", [eps_fud, sheet.factor("eps_f_lim")], "Limit on the FRP's strain", "debonding")
    return f_fk, Laminate(A_f, E_f, eps_bi, eps_fd, "debonding" if eps_fd < eps_fud else "rupture")


def fail(sheet: Sheet, beam: Beam, law: ParabolaRectangle, steel: Steel, laminate: Laminate) -> Failure:
    """Find the state at failure, prove it, and require its moment to carry M_Ed."""
    state = ultimate(beam.outline.shape, law, solver_layers(beam, steel, laminate))
    crushes, f_cd = state.mode == "crushing", sheet.values["f_cd"]
    if crushes:
        sheet.note(r"The concrete crushes, with the FRP within its limit $\varepsilon_{fd}$.")
    else:
        sheet.note(f"The FRP reaches its limit, by {laminate.mode}, before the concrete crushes.")
    c = sheet.state("c", state.depth, LENGTH, "Neutral axis", STATICS, PROVED)
    failure = prove(
        sheet, beam, steel, laminate, c, sheet.values["eps_cu"] if crushes else None,
        lambda eps_c, _: curve_compression(sheet, beam.outline, law, f_cd, c, eps_c),
    )  # fmt: skip
    M_Rd = moment_of(sheet, "M_Rd", [*failure.steel, failure.frp], failure.y_C, "Moment of resistance", "resistance")
    sheet.require("Flexural strength", sheet.given.M_u, M_Rd, "resistance")
    return failure


def existing_resistance(sheet: Sheet, beam: Beam, law: ParabolaRectangle, steel: Steel) -> Value:
    """Work the design moment of resistance with no FRP, under the subscript e."""
    state, eps_cu = ultimate(beam.outline.shape, law, beam.for_solver(steel.E_s, steel.f_y)), sheet.values["eps_cu"]
    c = sheet.state("c_e", state.depth, LENGTH, "Neutral axis of the existing section", STATICS, PROVED)
    pulls = proof.steel_pulls(sheet, beam, steel, c, eps_cu, "e")
    tension = total_pull(sheet, pulls, "T_e")
    zone = curve_compression(sheet, beam.outline, law, sheet.values["f_cd"], c, eps_cu, "e")
    proof.balance(sheet, zone, tension, pulls, "e")
    if pulls[0].strain * steel.E_s < steel.f_y:
        sheet.warn("The steel has not yielded when the existing section fails, so the failure is brittle.")
    return moment_of(sheet, "M_Rd_e", pulls, zone.depth, "Resistance of the existing section", "resistance")


def check_fire(sheet: Sheet, beam: Beam, f_c: Value, E_s: Value) -> None:
    if sheet.given.fire:
        depth_ratio, _ = sheet.show(concrete.block_parameters, f_c, index="fi")
        fire.check_flexure(sheet, beam, E_s, f_c, depth_ratio, sheet.values["eps_cu"])


def check_ductility(sheet: Sheet, beam: Beam, failure: Failure, steel: Steel, f_c: Value) -> None:
    """Require a shallow neutral axis, or else a reserve of strength."""
    xi = sheet.work("xi", "{0} / {1}", [failure.c, beam.d], NUMBER, "Depth of the axis over d", STATICS)
    xi_max, brittle = sheet.factor("xi_max", deepest_axis, f_c), failure.steel[0].strain * steel.E_s < steel.f_y
    if (xi > xi_max or brittle) and 1.2 * sheet.given.M_u <= sheet.values["M_Rd"]:
        sheet.note("The section is not ductile. The bulletin allows that where it resists 1.2 times the design moment.")
        reserve = sheet.work("M_reserve", "1.2 * {0}", [sheet.given.M_u], MOMENT, "Moment with that reserve", "reserve")
        sheet.require("Ductility", reserve, sheet.values["M_Rd"], "reserve", kind="detailing")
        return
    sheet.require("Ductility", xi, xi_max, "ductility", kind="detailing")
    if brittle:
        why = "The steel has not yielded when the strengthened section fails, so the failure is brittle."
        sheet.leave_open("ductility", why, "Use less FRP, or justify a brittle failure and waive the item.")


def check_without_frp(sheet: Sheet, bonding: Bonding, steel: Steel, f_c: Value) -> None:
    """Require the beam to carry the quasi-permanent moment if its FRP is lost."""
    given = sheet.given
    require_elastic(sheet, bonding)
    lam, eta = sheet.show(concrete.block_parameters, f_c)
    values = [eta, sheet.values["alpha_cc"], f_c]
    stress = sheet.work("f_block_0", "{0} * {1} * {2}", values, STRESS, "Stress of the block", "accidental")
    characteristic = Steel(steel.E_s, given.f_y)
    M_R, _ = unstrengthened(sheet, bonding.beam, characteristic, stress, lam, sheet.values["eps_cu"], "M_Rk_0")
    loss.check_factored(sheet, "M")
    sheet.assume("The accidental combination for loss of the FRP is the quasi-permanent one.")
    if not given.fire:
        sheet.assume("Fire is not checked.")
    dead, live = loss.parts(sheet, "M")
    if (lasting := quasi_permanent(sheet, dead, live)) is not None:
        sheet.require(loss.CRITERION, lasting, M_R, "accidental")
    elif given.unfactored:
        loss.leave_unfactored(sheet, _GIVE_SUSTAINED)
    else:
        loss.require_between(sheet, *_bounds(sheet, dead, live), M_R, "accidental", _GIVE_SUSTAINED)


def quasi_permanent(sheet: Sheet, dead: Value | None, live: Value | None) -> Value | None:
    """M_sustained as given, though never below the dead load's moment; or from its parts."""
    given, label = sheet.given, "Quasi-permanent moment"
    moment: Value | None = given.M_sustained
    if moment is not None:
        return sheet.greatest("M_lasting", [moment, dead], label) if dead and dead > moment * (1 + 1e-9) else moment
    if dead is None or live is None or given.sustained_share is None:
        return None
    return sheet.work("M_lasting", "{0} + {1} * {2}", [dead, given.sustained_share, live], MOMENT, label, "accidental")


def _bounds(sheet: Sheet, dead: Value | None, live: Value | None) -> tuple[Value, Value]:
    """The least and the most that the quasi-permanent moment can be."""
    given, low, high = sheet.given, "Least to be carried with no FRP", "Most to be carried with no FRP"
    share, service = given.sustained_share, given.M_service
    sheet.note("The quasi-permanent moment is not given, so it is bounded.")
    if dead is not None and live is not None:
        most = sheet.total("M_qp_max", [dead, live], high, "accidental")
    elif service is not None:
        most = sheet.total("M_qp_max", [service], high, "accidental")
    else:
        factored = [given.M_u, loss.load_factor(sheet, "gamma_G")]
        most = sheet.work("M_qp_max", "{0} / {1}", factored, MOMENT, high, "accidental")
    if dead is not None:
        least = sheet.total("M_qp_min", [dead], low, "accidental")
    elif not share:
        least = sheet.state("M_qp_min", 0.0, MOMENT, low, note="The whole load may be live, and none of it lasting")
    elif service is not None:
        least = sheet.work("M_qp_min", "{0} * {1}", [share, service], MOMENT, low, "accidental")
    else:
        factored = [share, given.M_u, loss.load_factor(sheet, "gamma_Q")]
        least = sheet.work("M_qp_min", "{0} * {1} / {2}", factored, MOMENT, low, "accidental")
    return least, most


def check_service(sheet: Sheet, section: Strengthened, f_c: Value, f_fk: Value) -> None:
    """Require the stresses under the characteristic and the quasi-permanent moment to be within their limits."""
    given = sheet.given
    if (moment := service_moment(sheet)) is None:
        why = "The stresses under the characteristic load are not checked."
        sheet.leave_open("service", why, "Give M_service, or M_dead and M_live.")
    else:
        in_concrete, in_steel, _ = section.stresses(sheet, moment, "s")
        limit_stress(sheet, "Steel stress in service", in_steel, "k_steel", given.f_y)
        limit_stress(sheet, "Concrete stress in service", in_concrete, "k_concrete", f_c)
    if (lasting := sheet.values.get("M_lasting", given.M_sustained)) is None:
        why = "The laminate's creep rupture and the concrete's stress under the quasi-permanent load are not checked."
        sheet.leave_open("sustained-stress", why, _GIVE_SUSTAINED)
    else:
        in_concrete, _, in_frp = section.stresses(sheet, lasting, "qp")
        limit_stress(sheet, "Sustained concrete stress", in_concrete, "k_concrete_qp", f_c)
        limit_stress(sheet, "Creep rupture", in_frp, "k_creep", f_fk)
