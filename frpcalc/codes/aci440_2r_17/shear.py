"""Shear strength of a beam with steel stirrups and FRP wraps."""

from dataclasses import dataclass
from math import cos, pi, sin, sqrt

from frpcalc.codes.aci440_2r_17.drawings import wrap_drawing
from frpcalc.codes.aci440_2r_17.flexure import CIVILPY
from frpcalc.codes.aci440_2r_17.wrapping import OPEN_IN_TENSION, ends_in_tension, is_wrapped
from frpcalc.codes.bonded import fire
from frpcalc.codes.bonded.aci_2017 import SHARED_PROVISIONS, SPREADSHEET, bond_length, one_free_end, open_strain
from frpcalc.codes.bonded.aci_guide import ENVIRONMENT, check_substrate, concrete_shear, rupture_strain
from frpcalc.codes.bonded.beam import Beam
from frpcalc.codes.common.outline import is_solid_slab, outline_of
from frpcalc.codes.common.scope import check_proportions
from frpcalc.codes.common.section import bar_area, spacing_of
from frpcalc.sheet.constants import either, psi
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.page import slots
from frpcalc.sheet.provenance import GEOMETRY, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import ANGLE, FORCE, LENGTH, Angle, Area, Force, Length, MPa, Number, Stress, Value, mm
from frpcalc.vocabulary.topics.wraps import SHEAR_WRAP

YANG = "FRP_reliability, D. Yang"
SIDE_PLATES = "ts-structural-eng"

FACTORS = {
    "phi_shear": Factor("Strength reduction factor for shear", "shear-strength", 0.75),
    "psi_f_shear": Factor(
        "Reduction of the FRP's share of the shear",
        "psi-shear",
        {"full": 0.95, "U-wrap": 0.85, "two-sides": 0.85},
        by=("wrap_scheme",),
        categories={"full": "full wrap", "two-sides": "two sides"},
    ),
}
PROVISIONS = {
    "shear-strength": Provision("Design shear strength", "example", source=SPREADSHEET),
    "psi-shear": Provision("Reduction of the FRP's share of the shear", "secondary", source=CIVILPY),
    "stirrups": Provision("Shear strength of stirrups, with a limit on their stress", document="ACI 318"),
    "wrap-shear": Provision("Shear strength of the wraps", "example", "11.4", SPREADSHEET, True),
    "full-wrap": Provision("Effective strain of a full wrap", "secondary", "11.4", YANG, True),
    "open-wrap": SHARED_PROVISIONS["open-wrap"],
    "side-plies": Provision("Bond of plies on two sides", "secondary", "11.4", YANG, True),
    "shear-limit": Provision("Limit on all shear reinforcement", "secondary", "11.4.3", SIDE_PLATES, True),
}


@formula("stirrups")
def stirrup_shear(A_v: Area, f_yt: Stress, d: Length, s: Length) -> Force:
    V_s = A_v * min(f_yt, either(420 * MPa, 60_000 * psi)) * d / s  # Share of the stirrups
    return V_s


@formula("full-wrap")
def closed_strain(eps_fu: Number) -> Number:
    eps_fe = min(0.004, 0.75 * eps_fu)  # Effective strain
    return eps_fe


@formula("side-plies")
def two_free_ends(d_fv: Length, L_e: Length) -> Number:
    k_2 = max((d_fv - 2 * L_e) / d_fv, 0)  # Factor for plies on two sides
    return k_2


@formula("wrap-shear")
def wrap_shear(
    plies: Number, t_f: Length, w_f: Length, E_f: Stress, eps_fe: Number, alpha: Angle, d_fv: Length, s_f: Length
) -> tuple[Area, Stress, Force]:
    A_fv = 2 * plies * t_f * w_f  # Area of a strip's two legs
    f_fe = E_f * eps_fe  # Effective stress
    V_f = A_fv * f_fe * (sin(alpha) + cos(alpha)) * d_fv / s_f  # Share of the FRP
    return A_fv, f_fe, V_f


@formula("shear-limit")
def reinforcement_limit(f_c: Stress, b: Length, d: Length) -> Force:
    v_max: Stress = empirical(either(0.66, 8) * sqrt(f_c))  # Limit, as a stress
    V_sf_max = v_max * b * d  # Most that stirrups and FRP may add
    return V_sf_max


@formula("shear-limit")
def counted_shares(V_s: Force, V_f: Force, V_sf_max: Force) -> tuple[Force, Force]:
    V_s_eff = min(V_s, V_sf_max)  # Share of the stirrups that counts
    V_f_eff = min(V_f, V_sf_max - V_s_eff)  # Share of the FRP that counts
    return V_s_eff, V_f_eff


@dataclass(frozen=True)
class Shares:
    V_c: Value
    V_s: Value
    V_f: Value


def draw_wraps(sheet: Sheet, beam: Beam) -> None:
    """Refuse wraps that do not suit the beam, and draw them."""
    given, outline = sheet.given, beam.outline
    if given.unwrapped and given.wrap_scheme and given.wrap_plies != 0:
        sheet.refuse("unwrapped", "wrap_scheme is given too", "give only one of them")
    if is_wrapped(sheet):
        sheet.need(*SHEAR_WRAP, why="the beam is not unwrapped")
        if outline.b_flange and outline.b_flange_tension and given.wrap_scheme != "two-sides":
            cause = "a wrap round an I-section would pull away at the inside corners"
            sheet.refuse("wrap_scheme", cause, "use two-sides, on the web")
        if is_solid_slab(sheet) and given.member_type:
            sheet.refuse("wrap_plies", "a strip of a slab or a wall has no sides to wrap", "give wrap_plies: 0")
        room = beam.d - (0 if given.wrap_scheme == "full" else outline.h_flange or 0)
        if ends_in_tension(sheet) or "face" in sheet.context:  # the depth that counts is worked with the wraps' share
            flanges = (outline.h_flange or 0) + (outline.h_flange_tension or 0)
            room = beam.h - flanges * (given.wrap_scheme != "full")
        if given.d_fv > room + 0.5 * mm:
            cause = f"the wrap has only {sheet.text(room, LENGTH)} of web above the tension steel"
            sheet.refuse("d_fv", cause, "measure it from the wrap's upper edge to the steel")
        if given.wrap_scheme == "full" and not outline.rectangular:
            sheet.assume("A full wrap on a T-beam passes through slots in the flange, and closes above it.")
    caption = "Section and side view" + (". The flange's width is not to scale" if not outline.rectangular else "")
    sheet.figure(lambda: wrap_drawing(sheet, beam), caption, is_section=True)


def existing_shares(sheet: Sheet, beam: Beam, f_c: Value) -> tuple[Value, Value]:
    """Work V_c and V_s."""
    given, stirrups = sheet.given, sheet.given.stirrups
    sheet.assume("Concrete is of normal weight. The member is slender, and has no axial force or torsion.")
    check_proportions(sheet)
    V_c = sheet.show(concrete_shear, f_c, beam.b, beam.d)
    if not stirrups:
        return V_c, sheet.state("V_s", 0.0, FORCE, "Share of the stirrups", note="None are given")
    sheet.need("f_yt", why="the stirrups need it")
    spacing = spacing_of(stirrups, "s")
    if spacing > beam.d:
        sheet.warn("The stirrups are more than d apart, so a crack can pass between them. They are not counted.")
        return V_c, sheet.state("V_s", 0.0, FORCE, "Share of the stirrups")
    A_v = bar_area(sheet, stirrups, "A_v", mark="_v")
    spacing = sheet.state("s", spacing, LENGTH, "Spacing of the stirrups")
    return V_c, sheet.show(stirrup_shear, A_v, given.f_yt, beam.d, spacing)


def wrap_rupture(sheet: Sheet) -> Value:
    """Work the design rupture strain of a wrap or a jacket."""
    given = sheet.given
    if not (given.unfactored or "C_E" in (given.overrides or ())) and given.wrap_fibre not in ENVIRONMENT:
        cause = f"{sheet.edition.document} has no value of C_E for {given.wrap_fibre}"
        sheet.refuse("wrap_fibre", cause, "give one that you can justify, as overrides: {C_E: ...}")
    C_E = sheet.factor("C_E", key=(given.wrap_fibre, given.exposure))
    return rupture_strain(sheet, C_E, given.wrap_f_fu_star, given.wrap_E_f, given.wrap_eps_fu_star)


def _counted_depth(sheet: Sheet) -> Value:
    """d_fv, less any part of it that lies beyond this section's steel or beside a flange."""
    given, d, outline = sheet.given, sheet.values["d"], outline_of(sheet)
    flanges = [] if given.wrap_scheme == "full" else list(filter(None, (outline.h_flange, outline.h_flange_tension)))
    if ends_in_tension(sheet):
        sheet.cite(OPEN_IN_TENSION)
        sheet.note(
            "The wraps end on the side that is in tension, where cracks are widest, and are not anchored in the "
            "compression zone. They are counted as plies on two sides, over no more than the web's depth."
        )
    d_fv = given.d_fv
    if d_fv <= d - sum(flanges) + 0.5 * mm:
        return d_fv
    if d <= sum(flanges):
        sheet.refuse("d_fv", "the flanges leave no web for a wrap", "check their depths")
    terms = "min({0}, " + " - ".join(slots(len(flanges) + 2)[1:]) + ")"
    return sheet.work("d_fv_eff", terms, [d_fv, d, *flanges], LENGTH, "Depth of the wrap that counts", GEOMETRY)


def wrap_share(sheet: Sheet, f_c: Value) -> Value:
    """Work V_f."""
    given = sheet.given
    if not is_wrapped(sheet):
        return sheet.state("V_f", 0.0, FORCE, "Share of the FRP", note="The beam has no wraps")
    eps_fu, plies, d_fv = wrap_rupture(sheet), (given.wrap_plies, given.wrap_t_f), _counted_depth(sheet)
    if given.wrap_scheme == "full":
        eps_fe = sheet.show(closed_strain, eps_fu)
    else:
        L_e, k_1 = sheet.show(bond_length, *plies, given.wrap_E_f, f_c)
        closed = given.wrap_scheme == "U-wrap" and not ends_in_tension(sheet)
        k_2 = sheet.show(one_free_end if closed else two_free_ends, d_fv, L_e)
        _, eps_fe = sheet.show(open_strain, k_1, k_2, L_e, eps_fu)
        if not k_2:
            sheet.warn("The wraps are too shallow to develop their bond, so they carry no shear.")
    alpha = given.wrap_angle or sheet.state("wrap_angle", pi / 2, ANGLE, "Angle of the fibres", note="Upright")
    if alpha < pi / 2 - 1e-9:
        sheet.assume("Inclined fibres cross the shear cracks, and the shear does not reverse.")
    strips = (*plies, given.wrap_w_f, given.wrap_E_f, eps_fe, alpha, d_fv, given.wrap_s_f)
    return sheet.show(wrap_shear, *strips)[-1]


def check_strength(sheet: Sheet, beam: Beam, f_c: Value, shares: Shares) -> None:
    """Work φV_n, and require it to carry V_u."""
    given = sheet.given
    limit = sheet.show(reinforcement_limit, f_c, beam.b, beam.d)
    V_s, V_f = sheet.show(counted_shares, shares.V_s, shares.V_f, limit)
    if shares.V_s + shares.V_f > limit:
        sheet.warn("The stirrups and wraps are beyond the limit for this web. The excess is not counted.")
    values, terms = [sheet.factor("phi_shear"), shares.V_c, V_s], "{0} * ({1} + {2})"
    if is_wrapped(sheet):
        values, terms = [*values, sheet.factor("psi_f_shear"), V_f], "{0} * ({1} + {2} + {3} * {4})"
    phi_V_n = sheet.work("phi_V_n", terms, values, FORCE, "Design shear strength", "shear-strength")
    sheet.require("Shear strength", given.V_u, phi_V_n, "shear-strength")
    if is_wrapped(sheet) and given.wrap_scheme in ("U-wrap", "two-sides"):
        check_substrate(sheet, f_c)
        if ends_in_tension(sheet) and not shares.V_s and given.V_u > 0.5 * values[0] * shares.V_c:
            why = (
                "The wraps end short of the tension steel, and no stirrups are counted that would tie it in. "
                "A crack could pass beyond their ends."
            )
            sheet.leave_open("wrap-anchorage", why, "Use a full wrap, or anchor the wraps and waive the item.")


def check_fire(sheet: Sheet, beam: Beam, f_c: Value, shares: Shares) -> None:
    """Require the nominal strength in fire to carry the load."""
    if (shear := fire.load_in_fire(sheet, "V")) is None:
        return
    f_c = fire.in_fire(sheet, "f_c", f_c)
    V_n = sheet.show(concrete_shear, f_c, beam.b, beam.d, index="fi")
    if shares.V_s:
        f_yt, values = fire.in_fire(sheet, "f_yt", sheet.given.f_yt), sheet.values
        V_s = sheet.show(stirrup_shear, values["A_v"], f_yt, beam.d, values["s"], index="fi")
        terms = [V_n, V_s, sheet.show(reinforcement_limit, f_c, beam.b, beam.d, index="fi")]
        V_n = sheet.work("V_n_fi", "{0} + min({1}, {2})", terms, FORCE, "Strength in fire", fire.FIRE)
    sheet.require(fire.CRITERION, shear, V_n, fire.FIRE)
