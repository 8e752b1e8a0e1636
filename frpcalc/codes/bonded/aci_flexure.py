"""Flexural strength with bonded FRP, to ACI 440.2R.

The guide has a parabola for the concrete where the FRP reaches its limit, and the block of ACI 318 where the
concrete crushes. They do not meet, so near the boundary both states may exist, or neither. `fail` tries
crushing, then the FRP's limit, and where neither holds takes the state with both limits reached at once.
"""

from collections.abc import Callable
from dataclasses import dataclass

from frpcalc.codes.aci import materials
from frpcalc.codes.aci.flexure import block_depth, block_stress, design_moment
from frpcalc.codes.bonded.beam import Beam
from frpcalc.codes.bonded.proof import PROVED, Failure, Laminate, Steel, prove, solver_layers, unstrengthened
from frpcalc.codes.common.compression import Compression, block_compression, curve_in_web, strain_under_flange
from frpcalc.codes.common.materials import cylinder_strength
from frpcalc.codes.common.proof import moment_of
from frpcalc.mechanics.concrete import Block, Parabola
from frpcalc.mechanics.ultimate import crushing, ultimate
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import STATICS, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, MOMENT, NUMBER, STRESS, Length, Moment, Number, Stress, Value

BETWEEN = Provision("State between the two stress blocks, by equilibrium", "mechanics", document="Mechanics")


@dataclass(frozen=True)
class Concrete:
    f_c: Value
    E_c: Value
    eps_cu: Value
    beta_1: Value


@formula("parabola")
def peak_strain(f_c: Stress, E_c: Stress) -> Number:
    eps_c_prime = 1.7 * f_c / E_c  # Strain at peak stress
    return eps_c_prime


@formula("parabola")
def equivalent_block(eps_c: Number, eps_c_prime: Number) -> tuple[Number, Number]:
    beta_1_p = (4 * eps_c_prime - eps_c) / (6 * eps_c_prime - 2 * eps_c)  # Depth factor of the parabola
    alpha_1 = (3 * eps_c_prime * eps_c - eps_c**2) / (3 * beta_1_p * eps_c_prime**2)  # Its stress factor
    return beta_1_p, alpha_1


@formula("parabola")
def parabola_factors(eps_c: Number, eps_c_prime: Number) -> tuple[Number, Number]:
    r = eps_c / eps_c_prime  # Strain over that at peak stress
    psi = r * (1 - r / 3)  # Mean stress over strength
    delta_G = (4 - r) / (4 * (3 - r))  # Depth of the resultant over that of the zone
    return psi, delta_G


@formula(BETWEEN)
def balanced_axis(eps_cu: Number, eps_fd: Number, eps_bi: Number, h: Length) -> Length:
    c = eps_cu / (eps_cu + eps_fd + eps_bi) * h  # Neutral axis with both limits reached
    return c


@formula(STATICS)
def yield_strain(f_y: Stress, E_s: Stress) -> Number:
    eps_sy = f_y / E_s  # Yield strain
    return eps_sy


@formula("nominal-moment")
def nominal_moment(M_ns: Moment, psi_f: Number, M_nf: Moment) -> Moment:
    M_n = M_ns + psi_f * M_nf  # Nominal moment
    return M_n


def existing_concrete(sheet: Sheet) -> Concrete:
    """Work the concrete's modulus and stress block."""
    sheet.assume("Concrete is of normal weight. FRP is linear to failure, and carries no compression.")
    f_c = cylinder_strength(sheet)
    E_c, eps_cu = materials.concrete_modulus(sheet, f_c), sheet.factor("eps_cu")
    beta_1 = sheet.factor("beta_1", materials.block_depth_factor, f_c)
    if beta_1 > 1:
        sheet.refuse("overrides", "beta_1 is above 1", "give 1 or less")
    return Concrete(f_c, E_c, eps_cu, beta_1)


def fail(sheet: Sheet, beam: Beam, concrete: Concrete, steel: Steel, laminate: Laminate) -> Failure:
    """Find the state at failure, and prove it."""
    f_c, beta_1, eps_cu, outline = concrete.f_c, concrete.beta_1, concrete.eps_cu, beam.outline
    layers = solver_layers(beam, steel, laminate)
    state = crushing(outline.shape, Block(block_stress(f_c), beta_1, eps_cu), layers)
    if state.admissible:
        sheet.note(r"The concrete crushes, with the FRP within its limit $\varepsilon_{fd}$.")
        c = sheet.state("c", state.depth, LENGTH, "Neutral axis", STATICS, PROVED)

        def block(*_: Value) -> Compression:
            return block_compression(sheet, outline, sheet.show(block_stress, f_c), sheet.show(block_depth, beta_1, c))

        return prove(sheet, beam, steel, laminate, c, eps_cu, block)

    peak = peak_strain(f_c, concrete.E_c)
    # Past twice the peak strain the parabola's stress would be negative.
    law = Parabola(f_c, peak, min(eps_cu, 2 * peak))
    state = ultimate(outline.shape, law, layers)
    if state.mode == "rupture":
        sheet.note(
            f"The FRP reaches its limit, by {laminate.mode}, before the concrete crushes. "
            "The stress in the concrete then follows a parabola."
        )
        c = sheet.state("c", state.depth, LENGTH, "Neutral axis", STATICS, PROVED)
        return prove(sheet, beam, steel, laminate, c, None, lambda eps, _: _curve(sheet, beam, concrete, law, c, eps))

    sheet.note(
        "With the block of ACI 318 the FRP would pass its limit, and with the guide's parabola the concrete would "
        "crush first. So both limits are taken as reached together, and equilibrium gives the stress of the block, "
        "which is below $0.85 f'_c$."
    )
    c = sheet.show(balanced_axis, eps_cu, laminate.limit, laminate.eps_bi, beam.d_f)
    return prove(sheet, beam, steel, laminate, c, None, lambda _, T: _balancing_block(sheet, beam, beta_1, c, T))


def _curve(sheet: Sheet, beam: Beam, concrete: Concrete, law: Parabola, c: Value, eps_c: Value) -> Compression:
    outline, f_c = beam.outline, concrete.f_c
    peak = sheet.show(peak_strain, f_c, concrete.E_c)
    if outline.h_flange_tension and c > beam.h - outline.h_flange_tension:
        sheet.refuse("h_flange_tension", "the compression zone reaches the tension flange", "leave that flange out")
    if outline.b_flange and outline.h_flange and c > outline.h_flange:
        sheet.note("The compression zone reaches the web, so the parabola is integrated over the flange and the web.")
        whole = sheet.show(parabola_factors, eps_c, peak)
        strain = sheet.show(strain_under_flange, eps_c, c, outline.h_flange)
        under = sheet.show(parabola_factors, strain, peak, index="w")
        force, depth = sheet.show(curve_in_web, *whole, *under, f_c, outline.b_flange, outline.h_flange, beam.b, c)
        return Compression(force, depth, lambda y: law.stress(eps_c * (c - y) / c))
    beta, alpha = sheet.show(equivalent_block, eps_c, peak)
    stress = sheet.work("f_block", "{0} * {1}", [alpha, f_c], STRESS, "Stress of the equivalent block", "parabola")
    return block_compression(sheet, outline, stress, sheet.show(block_depth, beta, c, ref="parabola"))


def _balancing_block(sheet: Sheet, beam: Beam, beta_1: Value, c: Value, T: Value) -> Compression:
    if T <= 0:
        cause = "the guide's parabola ends far short of the crushing strain, and no state balances"
        sheet.refuse("f_c", cause, "check f_c, E_c and any override of eps_cu")
    outline, a = beam.outline, sheet.show(block_depth, beta_1, c)
    area, sizes = "{1} * {2}", [outline.b_flange or beam.b, a]
    if outline.h_flange and a > outline.h_flange:
        area, sizes = "{1} * {3} + {4} * ({2} - {3})", [*sizes, outline.h_flange, beam.b]
    stress = sheet.work("f_block", f"{{0}} / ({area})", [T, *sizes], STRESS, "Stress of the block", BETWEEN)
    return block_compression(sheet, outline, stress, a)


def design_strength(sheet: Sheet, failure: Failure, steel: Steel, phi_rule: Callable[..., float]) -> Value:
    """Work φM_n, and require it to carry M_u."""
    M_ns = moment_of(sheet, "M_ns", failure.steel, failure.y_C, "Share of the steel", "nominal-moment")
    M_nf = moment_of(sheet, "M_nf", [failure.frp], failure.y_C, "Share of the FRP", "nominal-moment")
    M_n = sheet.show(nominal_moment, M_ns, sheet.factor("psi_f"), M_nf)
    eps_s, eps_sy = failure.steel[0].strain, sheet.show(yield_strain, steel.f_y, steel.E_s)
    phi_M_n = sheet.show(design_moment, sheet.factor("phi", phi_rule, eps_s, eps_sy), M_n)
    sheet.require("Flexural strength", sheet.given.M_u, phi_M_n, "design-moment")
    if eps_s < eps_sy:
        sheet.warn("The steel has not yielded when the strengthened section fails, so the failure is brittle.")
    return phi_M_n


def existing_strength(
    sheet: Sheet, beam: Beam, concrete: Concrete, steel: Steel, phi_rule: Callable[..., float]
) -> Value:
    """Work φM_n of the beam with no FRP."""
    stress = sheet.show(block_stress, concrete.f_c, index="0")
    M_n, eps_s = unstrengthened(sheet, beam, steel, stress, concrete.beta_1, concrete.eps_cu, "M_n_0")
    if sheet.given.unfactored or "phi" in (sheet.given.overrides or ()):
        phi = sheet.work("phi_0", "{0}", [sheet.values["phi"]], NUMBER, "Strength reduction factor, as above")
    else:
        phi = sheet.show(phi_rule, eps_s, sheet.values["eps_sy"], index="0")
    strength = sheet.work("phi_M_n_0", "{0} * {1}", [phi, M_n], MOMENT, "Design strength with no FRP", "design-moment")
    if strength > sheet.values["phi_M_n"]:
        sheet.warn("The design strength is lower with the laminate than without it. The lower one is used.")
    return strength
