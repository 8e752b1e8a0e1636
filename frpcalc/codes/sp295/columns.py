"""Columns and walls by the deformation model, with the rules of SP 63 for members in compression."""

from typing import TYPE_CHECKING

from frpcalc.codes.columns.basis import Basis, Slenderness, by_plane_sections
from frpcalc.codes.columns.section import Cage
from frpcalc.codes.common.materials import check_block
from frpcalc.codes.common.outline import Outline
from frpcalc.codes.common.proof import balanced_depth
from frpcalc.codes.sp295 import bars
from frpcalc.codes.sp295.concrete import block_ratio, concrete_of, crushing_strain
from frpcalc.codes.sp295.sources import SP63
from frpcalc.mechanics.concrete import Bilinear, Block
from frpcalc.mechanics.reinforcement import Layer
from frpcalc.mechanics.shape import Shape
from frpcalc.mechanics.ultimate import ultimate
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, MOMENT, SPAN, STRESS, Force, Length, Moment, Number, Span, Value, mm

if TYPE_CHECKING:
    from frpcalc.codes.columns.interaction import Study

PROVISIONS = {
    "axial-flexure": Provision(title="Axial force and bending by the deformation model", document=SP63),
    "axial-compression": Provision(title="Uniform compression, with the bars counted as concrete", document=SP63),
    "axial-tension": Provision(title="Resistance in pure tension", evidence="mechanics", document="Mechanics"),
    "upright-casting": Provision(title="Strength of concrete cast in lifts over 1.5 m", clause="6.1.12", document=SP63),
    "eccentricity": Provision(
        title="Accidental eccentricity, added as in a determinate member", clause="8.1.7", document=SP63
    ),
    "slenderness-limit": Provision(title="Slenderness above which deflection counts", document=SP63),
}
FACTORS = {
    "gamma_b3": Factor("Factor for concrete cast upright", "upright-casting", 0.85),
    "eps_b0": Factor("Strain limit in uniform compression", "axial-compression", 0.002, safety=False),
}


@formula("eccentricity")
def accidental(l_unsupported: Span, h: Length) -> Length:
    e_a = max(l_unsupported / 600, h / 30, 10 * mm)  # Accidental eccentricity
    return e_a


@formula("slenderness-limit")
def short_limit() -> Number:
    lam_lim = 14  # Limit of a short column
    return lam_lim


@formula("limit-forces")
def moment_alone(M_u: Moment, P_u: Force, h: Length) -> Moment:
    M_net = M_u - P_u * h  # Moment beyond any that the axial force could carry
    return M_net


def design_basis(sheet: Sheet, cage: Cage) -> Basis:
    """Work the design values of both materials, and the limits on axial force."""
    given, concrete = sheet.given, concrete_of(sheet)
    if given.sustained_ratio is None and not given.unfactored:
        sheet.note("The share of the load that lasts is not given, so all of it is taken to last.")
    short = given.sustained_ratio is not None and given.sustained_ratio <= 0.9
    sheet.factor("gamma_b1", key=("short" if short else "long",))
    R_b = concrete.design_compression()
    if given.member_type not in ("beam", "slab"):
        values = [sheet.factor("gamma_b3"), R_b]
        R_b = sheet.work("R_b_col", "{0} * {1}", values, STRESS, "Design strength, cast upright", "upright-casting")
    eps_b2, knee = sheet.factor("eps_b2", crushing_strain, concrete.number()), sheet.factor("eps_b1_red")
    squash = sheet.factor("eps_b0")
    check_block(sheet, eps_b2)
    if min(squash, eps_b2) < knee:
        sheet.refuse("overrides", "the concrete would crush before eps_b1_red", "give a smaller eps_b1_red")
    eps_f = sheet.show(bars.limiting_strain, bars.factored(sheet, bars.normative_strength(sheet)), given.E_f)
    law = Bilinear(R_b, knee, eps_b2)
    return by_plane_sections(sheet, cage.A_g, cage.A_f, law, R_b, eps_f, squash, ("N_ult", "M_ult"))


def slenderness(sheet: Sheet) -> Slenderness:
    def eccentricities(depth: Value, _: Value | None, mark: str | None) -> tuple[Value, Value]:
        e_a = sheet.show(accidental, sheet.given.l_unsupported or Value(0, "l_unsupported", SPAN), depth, index=mark)
        return e_a, e_a

    return Slenderness(lambda show, P, r_M, mark: show(short_limit, index=mark), eccentricities)


def _bent(cage: Cage, outline: Outline, sign: int, E_f: float, eps_f: float) -> tuple[Shape, list[Layer]]:
    """Return the section and its bars, measured from the face that a moment of this sign compresses."""
    flanges = (outline.b_flange, outline.h_flange), (outline.b_flange_tension, outline.h_flange_tension)
    layers = [
        Layer(layer.area, layer.depth if sign > 0 else cage.h - layer.depth, E_f, eps_f)
        for layer in cage.layers[::sign]
    ]
    return Shape(outline.b, outline.h, *flanges[sign < 0], *flanges[sign > 0]), layers


def check_limit_forces(sheet: Sheet, study: "Study") -> None:
    """Where flexure takes limit forces and they give less than plane sections, keep a small axial force to them."""
    cage, basis, method = study.cage, study.diagram.basis, sheet.given.flexure_method
    if not (cage.outline and cage.layers) or method == "deformation-model":
        return
    law, outline, worst = basis.law, cage.outline, None
    omega = (sheet.given.overrides or {}).get("omega") or block_ratio(sheet.values["B"])
    if omega > 1:
        sheet.refuse("overrides", "omega is above 1, so the block would pass the neutral axis", "give 1 or less")
    for sign in (1, -1):
        excess = sign * study.M - abs(study.P) * cage.h
        shape, layers = _bent(cage, outline, sign, sheet.given.E_f, basis.eps_f)
        c_b = balanced_depth(law.strain_limit, basis.eps_f, layers[0].depth)
        alone = all(layer.depth <= min(c_b, cage.h / 2) for layer in layers[1:])
        if excess.max() <= 0 or not (alone or method):
            continue
        state = ultimate(shape, Block(law.strength, omega, law.strain_limit), layers[:1] if alone else layers)
        if state.mode == "crushing" and shape.b_flange and method != "mukhamediev":
            continue
        if state.moment < ultimate(shape, law, layers).moment:
            worst = max(worst or (0, 0, 0.0), (excess.max() / state.moment, int(excess.argmax()), state.moment))
    if worst:
        _, n, moment = worst
        sheet.note("In bending alone, limit forces give less than the deformation model, so they are a limit too.")
        sizes = Value(abs(study.M[n]), "M_d", MOMENT), Value(abs(study.P[n]), "P_d", FORCE)
        demand = sheet.show(moment_alone, *sizes, cage.h)
        limit = sheet.state("M_ult_0", moment, MOMENT, "Resistance by limit forces", "limit-forces", "As in flexure")
        sheet.require("Bending alone, by limit forces", demand, limit, "limit-forces")
