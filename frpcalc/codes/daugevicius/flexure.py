"""The moment of a beam whose laminate loses part of its force to slip."""

from dataclasses import dataclass
from math import pi, tan

from frpcalc.codes.bonded.beam import Beam
from frpcalc.codes.common.compression import block_compression
from frpcalc.codes.common.section import centroid
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY, STATICS, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, LENGTH, MOMENT, Force, Length, Moment, Number, Span, Stress, Value

PAPER = "Daugevičius (2010)"
PROVISIONS = {
    "shear-angle": Provision("Shear angle of the cover", "secondary", "Eq. (6)", PAPER, True),
    "slip": Provision("Slip of the laminate", "secondary", "Eq. (2)", PAPER, True),
    "slip-factor": Provision("Slip factor: a straight line fitted to the paper's table, which gives no formula"),
    "equilibrium": Provision("Equilibrium, with the signs of tension corrected", "secondary", "Eq. (8)", PAPER, True),
    "moment": Provision("Moment about the tension steel", "secondary", "Eq. (9)", PAPER, True),
}

# Only to tell whether the strengths that the model takes for granted can be reached.
_CRUSHING, _BLOCK, _STEEL_MODULUS = 0.0035, 0.8, 200_000
STRAIN_CHECK = Provision("Strains at crushing, with 0.0035 and a block of 0.8 x: not in the paper", document="frpcalc")


@formula("shear-angle")
def shear_angle(N_f: Force, w_f: Length, l_f: Span, G_c_eff: Stress) -> Number:
    tau_fc = 4 * N_f / (w_f * l_f)  # Shear stress at the laminate's end
    gamma_c = tau_fc / G_c_eff  # Shear angle of the cover, in radians
    return gamma_c


@formula("slip")
def cover_slip(gamma_c: Number, a_sf: Length) -> Length:
    u_f = tan(gamma_c) * a_sf  # Slip of the laminate
    return u_f


@formula("slip-factor")
def slip_factor(u_f: Length, slip_reference: Length) -> Number:
    k_1 = max(1 - u_f / slip_reference, 0)  # Slip factor
    return k_1


@formula(STATICS)
def loss(M_R: Moment, M_R_0: Moment) -> Number:
    r_loss = 1 - M_R / M_R_0  # Share of the moment that slip takes
    return r_loss


@dataclass(frozen=True)
class Forces:
    """At full strength. `top` is the force and depth of any compression steel."""

    N_f: Value
    N_s: Value
    a_sf: Value
    top: tuple[Value, Value] | None


def full_forces(sheet: Sheet, beam: Beam, A_f: Value) -> Forces:
    """Work the force of each material at its strength."""
    given = sheet.given
    sheet.warn(
        "A research model with no safety factors, fitted to two tests, and not a design. "
        "It does not check debonding, anchorage or the strain at bonding."
    )
    N_f = sheet.work("N_f", "{0} * {1}", [given.f_fm, A_f], FORCE, "Laminate at its strength", "equilibrium")
    N_s = sheet.work("N_s", "{0} * {1}", [given.f_y, beam.A_s], FORCE, "Tension steel at yield", "equilibrium")
    top = None
    if upper := [layer for layer in beam.layers[1:] if layer.depth <= beam.h / 2]:
        area, depth = centroid(sheet, upper, "A_sc", "a_s2", "compression steel")
        top = (sheet.work("N_sc", "{0} * {1}", [given.f_y, area], FORCE, "Compression steel", "equilibrium"), depth)
    a_sf = sheet.work("a_sf", "{0} - {1}", [beam.h, beam.d], LENGTH, "From the steel to the laminate", GEOMETRY)
    return Forces(N_f, N_s, a_sf, top)


def factor_for_slip(sheet: Sheet, forces: Forces) -> Value:
    """k_1 as given, or worked from a measured or a computed slip."""
    given = sheet.given
    if given.k_1:
        return sheet.state("k_1", given.k_1, label="Slip factor, as given")
    slip = given.slip
    if slip is None:
        gamma_c = sheet.show(shear_angle, forces.N_f, given.w_f, given.l_f, given.G_c_eff)
        if gamma_c >= pi / 4:
            sheet.refuse("G_c_eff", "the cover would shear by 45° or more", "check G_c_eff, l_f and their units")
        slip = sheet.show(cover_slip, gamma_c, forces.a_sf)
    return sheet.show(slip_factor, slip, given.slip_reference)


def moment(sheet: Sheet, beam: Beam, forces: Forces, f_c: Value, k_1: Value | None = None) -> Value:
    """Work the compression zone and the moment. With no `k_1` there is no slip, and the symbols end in 0."""
    index, outline = "0" if k_1 is None else None, beam.outline
    mark, T_f = "_0" if index else "", forces.N_f
    if k_1 is not None:
        T_f = sheet.work("T_f", "{0} * {1}", [k_1, forces.N_f], FORCE, "Force in the laminate", "equilibrium")
    values = [forces.N_s, T_f, *(forces.top[:1] if forces.top else ())]
    net = "{0} + {1} - {2}" if forces.top else "{0} + {1}"
    N_c = sheet.work(f"N_c{mark}", net, values, FORCE, "Force left for the concrete", "equilibrium")
    if N_c <= 0:
        name = "A_s_comp" if sheet.given.A_s_comp else "bars"
        sheet.refuse(name, "the compression steel at yield outweighs all the tension", "leave that steel out")
    depth, sizes = "{0} / ({1} * {2})", [N_c, f_c, outline.b_flange or beam.b]
    if outline.b_flange and outline.h_flange and N_c > f_c * outline.b_flange * outline.h_flange:
        depth, sizes = "{3} + ({0} - {1} * {2} * {3}) / ({1} * {4})", [*sizes, outline.h_flange, beam.b]
    x = sheet.work(f"x_eff{mark}", depth, sizes, LENGTH, "Depth of the stress block", "equilibrium")
    _check_strains(sheet, beam, forces, x, T_f if k_1 is not None else None)
    zone = block_compression(sheet, outline, f_c, x, index)
    terms = "{0} * ({1} - {2}) + {3} * {4}" + (" + {5} * ({1} - {6})" if forces.top else "")
    values = [zone.force, beam.d, zone.depth, T_f, forces.a_sf, *(forces.top or ())]
    label = "Moment with no slip" if index else "Moment with slip"
    return sheet.work(f"M_R{mark}", terms, values, MOMENT, label, "moment")


def compare(sheet: Sheet, k_1: Value) -> None:
    """Print the two results side by side."""
    values = sheet.values
    rows = [["With slip", k_1, values["x_eff"], values["M_R"]], ["With no slip", 1, values["x_eff_0"], values["M_R_0"]]]
    sheet.table(["Case", "$k_1$", r"$x_{\mathrm{eff}}$", r"$M_{\mathrm{R}}$"], rows)


def _doubt(sheet: Sheet, what: str, why: str, remedy: str) -> None:
    """An open item where there is a verdict, and a warning where the sheet only reports a moment."""
    if sheet.given.M_u is None:
        sheet.warn(f"{why} {remedy}")
    else:
        sheet.leave_open(what, why, remedy)


def _check_strains(sheet: Sheet, beam: Beam, forces: Forces, x_eff: float, T_f: float | None) -> None:
    given, axis = sheet.given, x_eff / _BLOCK

    def strain(depth: float) -> float:
        return _CRUSHING * (depth - axis) / axis

    yielding = given.f_y / _STEEL_MODULUS
    if strain(beam.d) < yielding:
        cause = "the concrete would crush before the steel yields, which the model does not cover"
        sheet.refuse("plies", cause, "use less reinforcement, or check the beam to aci440.2r-17 or fib14")
    if any(layer.depth > beam.h / 2 and strain(layer.depth) < yielding for layer in beam.layers):
        sheet.refuse("bars", "a layer of the tension steel is too high to yield", "leave that layer out")
    if T_f is None:
        return
    if forces.top and -strain(forces.top[1]) < yielding:
        why = "The model takes the compression steel at yield, but it is too near the neutral axis to yield."
        _doubt(sheet, "compression-steel", why, "Leave that steel out.")
    if not given.E_f:
        why = "Whether the laminate can reach its force before the concrete crushes is not checked."
        _doubt(sheet, "laminate-strain", why, "Give E_f.")
    elif strain(beam.h) * given.E_f * sheet.values["A_f"] < T_f:
        sheet.warn("The concrete would crush before the laminate reaches its force, so the moment is overstated.")


def check_strength(sheet: Sheet, beam: Beam, M_R: Value) -> None:
    """Require the moment to carry M_u, and the laminate to reach the force that the moment counts on."""
    given, values = sheet.given, sheet.values
    sheet.require("Flexural strength", given.M_u, M_R, "moment")
    why = "The resistance is that of a research model, with no safety factors and no check of debonding or anchorage."
    sheet.leave_open("research-model", why, "For a design, check the beam to aci440.2r-17 or fib14.")
    if given.E_f:
        terms = f"{{0}} * {{1}} * {_CRUSHING} * ({_BLOCK} * {{2}} / {{3}} - 1)"
        label, sizes = "Force in the laminate when the concrete crushes", [beam.h, values["x_eff"]]
        most = sheet.work("T_f_max", terms, [given.E_f, values["A_f"], *sizes], FORCE, label, STRAIN_CHECK)
        sheet.require("Laminate's force reached before crushing", values["T_f"], most, STRAIN_CHECK)
