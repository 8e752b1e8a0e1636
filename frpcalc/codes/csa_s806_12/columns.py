"""Columns and walls: the limits on axial force, and the margin against rupture."""

from math import hypot
from typing import TYPE_CHECKING

from frpcalc.codes.columns.basis import SHORT_COLUMN, Basis, Slenderness, short_limit
from frpcalc.codes.columns.section import Cage
from frpcalc.codes.common.materials import check_block
from frpcalc.codes.csa.flexure import block_depth_factor, block_stress, block_stress_factor
from frpcalc.codes.csa.materials import design_materials
from frpcalc.codes.csa.rupture import open_rupture
from frpcalc.mechanics.concrete import Block
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import STATICS, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, MOMENT, Area, Force, Number, Stress, Value

if TYPE_CHECKING:
    from frpcalc.codes.columns.interaction import Study

PROVISIONS = SHORT_COLUMN | {
    "axial-flexure": Provision(title="Axial force and bending by strain compatibility", clause="8.4.3"),
    "axial-compression": Provision(title="Greatest axial force, on the net area of concrete", clause="8.4.3"),
    "axial-tension": Provision(title="Resistance in pure tension"),
}
FACTORS = {
    "k_axial": Factor(
        "Allowance for accidental eccentricity", "axial-compression", {"tied": 0.80, "spiral": 0.85}, by=("spiral",),
        categories={"tied": "with ties", "spiral": "with a spiral"},
    ),
}  # fmt: skip
SLENDERNESS = Slenderness(short_limit, forbidden=True)


@formula("axial-compression")
def greatest_force(k_axial: Number, f_block: Stress, A_g: Area, A_f: Area) -> Force:
    P_r_max = k_axial * f_block * (A_g - A_f)  # Greatest axial force
    return P_r_max


@formula("axial-tension")
def tensile_resistance(phi_f: Number, f_fu: Stress, A_f: Area) -> Force:
    P_rt = phi_f * f_fu * A_f  # Resistance in pure tension
    return P_rt


def design_basis(sheet: Sheet, cage: Cage) -> Basis:
    """Work the factored materials and the limits on axial force."""
    frp, eps_cu = design_materials(sheet), sheet.factor("eps_cu")
    alpha_1 = sheet.factor("alpha_1", block_stress_factor, frp.f_c)
    beta_1 = sheet.factor("beta_1", block_depth_factor, frp.f_c)
    check_block(sheet, eps_cu, alpha_1, beta_1)
    f_block = sheet.show(block_stress, alpha_1, frp.phi_c, frp.f_c)
    k_axial = sheet.factor("k_axial", key=("spiral" if cage.spiral else "tied",))
    if k_axial > 1:
        sheet.refuse("overrides", "k_axial is above 1, which is more than the section holds", "give 1 or less")
    P_max = sheet.show(greatest_force, k_axial, f_block, cage.A_g, cage.A_f)
    P_t = sheet.show(tensile_resistance, frp.phi_f, frp.f_fu, cage.A_f)
    return Basis(Block(f_block, beta_1, eps_cu), frp.eps_fu, P_max, P_t, ("P_r", "M_r"), bar_factor=frp.phi_f)


def check_rupture(sheet: Sheet, study: "Study") -> None:
    """Raise a load that would rupture the bars as it grows, as the check of flexure raises a moment."""
    ratios = study.load_ratio * study.rupture
    if not ratios.any():
        return
    n = int(ratios.argmax())
    demand = study.demands[n]
    load = demand.load
    which = f"The load of the case {load.case}" if load.case else "The load"
    sheet.say(f"{which} would rupture the bars as it grows, so it needs a further margin.")
    k_rupture = sheet.factor("k_rupture")
    open_rupture(sheet)
    moment = hypot(*demand.M)
    size = Value(moment, "M_e", MOMENT) if moment else Value(abs(load.P), "T_e", FORCE)
    letter = size.name[0]
    needed = sheet.work(
        f"{letter}_r_req", "{0} * {1}", [k_rupture, size], size.kind, "Resistance needed", "rupture-demand"
    )
    resisted = sheet.state(f"{letter}_r_e", size / ratios[n], size.kind, "Resistance at the same eccentricity", STATICS)
    sheet.require("Margin against rupture", needed, resisted, "rupture-demand")
    if load.case and k_rupture * ratios[n] > study.utilisation.max():
        sheet.case = load.case
