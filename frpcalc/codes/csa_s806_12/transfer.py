"""The share of a column's moment that the slab carries in flexure. No rule of S806's own was seen."""

from frpcalc.codes.common.materials import check_block
from frpcalc.codes.common.proof import balanced_depth
from frpcalc.codes.common.punching import TwoWaySlab
from frpcalc.codes.common.transfer import Transfer
from frpcalc.codes.common.transfer_strips import loaded_axes, strips
from frpcalc.codes.csa import flexure
from frpcalc.codes.csa.materials import design_materials
from frpcalc.codes.csa.rupture import open_rupture, raised_demand
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import STATICS, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Area, Length, Moment, Number, Stress, Value

PROVISIONS = {
    "moment-transfer": Provision(title="Moment passed to a column by eccentric shear", document="CSA A23.3"),
    "transfer-strip": Provision(title="Strip that passes moment to a column by flexure", document="CSA A23.3"),
}


@formula(STATICS)
def rupture_bound(phi_f: Number, A_f: Area, f_fu: Stress, d: Length, beta_1: Number, c_b: Length) -> Moment:
    M_r = phi_f * A_f * f_fu * (d - beta_1 * c_b / 2)  # Factored moment resistance
    return M_r


def check_strips(sheet: Sheet, slab: TwoWaySlab, transfer: Transfer) -> None:
    """Require each strip's factored moment resistance."""
    if not (axes := loaded_axes(sheet, transfer, "fibre")):
        return
    frp, eps_cu = design_materials(sheet), sheet.factor("eps_cu")
    alpha_1 = sheet.factor("alpha_1", flexure.block_stress_factor, frp.f_c)
    beta_1 = sheet.factor("beta_1", flexure.block_depth_factor, frp.f_c)
    check_block(sheet, eps_cu, alpha_1, beta_1)
    f_block = sheet.show(flexure.block_stress, alpha_1, frp.phi_c, frp.f_c)
    rho_fb = sheet.show(flexure.balanced_ratio, beta_1, f_block, frp.phi_f, frp.f_fu, eps_cu, frp.eps_fu)
    for strip in strips(sheet, slab, transfer, axes):
        index, demand = strip.index, strip.moment
        if strip.rho_f > rho_fb:
            sheet.note("The ratio is above the balanced one, so the concrete crushes before the bars rupture.")
            f_f = sheet.show(
                flexure.crushing_stress, frp.E_f, eps_cu, beta_1, f_block, strip.rho_f, frp.phi_f, index=index
            )
            _, M_r = sheet.show(
                flexure.crushing_resistance, frp.phi_f, strip.A_f, f_f, f_block, beta_1, strip.b, strip.d, index=index
            )
        else:
            sheet.note("The bars rupture first. The neutral axis is taken at its balanced depth, for a lower bound.")
            c_b = sheet.show(balanced_depth, eps_cu, frp.eps_fu, strip.d, index=index)
            M_r = sheet.show(rupture_bound, frp.phi_f, strip.A_f, frp.f_fu, strip.d, beta_1, c_b, index=index)
            demand = sheet.show(raised_demand, _rupture_margin(sheet), demand, index=index)
        sheet.require(strip.name, demand, M_r, "transfer-strip")


def _rupture_margin(sheet: Sheet) -> Value:
    why = (
        "The bars at the column rupture first, and the standard asks that the concrete crush first. Its exception "
        "for a section with a raised demand is unconfirmed."
    )
    open_rupture(sheet, why)
    return sheet.factor("k_rupture")
