"""The share of a column's moment that the slab carries in flexure, to ACI 440.1R and ACI CODE-440.11."""

from collections.abc import Callable

from frpcalc.codes.aci import flexure
from frpcalc.codes.aci.materials import block_depth_factor, design_bars
from frpcalc.codes.common.materials import check_block
from frpcalc.codes.common.proof import balanced_depth
from frpcalc.codes.common.punching import TwoWaySlab
from frpcalc.codes.common.transfer import Transfer
from frpcalc.codes.common.transfer_strips import loaded_axes, strips
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Value


def check_strips(
    sheet: Sheet, slab: TwoWaySlab, transfer: Transfer, f_c: Value, by_strain: Callable[..., float] | None = None
) -> None:
    """Require each strip's design moment. φ is the guide's, unless an edition has a rule `by_strain`."""
    if not (axes := loaded_axes(sheet, transfer, *sheet.edition.factors["C_E"].by)):
        return
    bars, eps_cu, beta_1 = design_bars(sheet), sheet.factor("eps_cu"), sheet.factor("beta_1", block_depth_factor, f_c)
    check_block(sheet, eps_cu, beta_1)
    rho_fb = sheet.show(flexure.balanced_ratio, beta_1, f_c, bars.f_fu, bars.E_f, eps_cu)
    for strip in strips(sheet, slab, transfer, axes):
        index = strip.index
        r_b = sheet.show(flexure.over_balanced, strip.rho_f, rho_fb, index=index)
        if r_b > 1:
            sheet.note("The concrete crushes before the bars rupture.")
            values = strip.A_f, strip.b, strip.d, strip.rho_f, beta_1, f_c, bars.E_f, eps_cu
            f_f, _, M_n = sheet.show(flexure.crushing_strength, *values, index=index)
        else:
            sheet.note("The bars rupture first. The neutral axis is taken at its balanced depth, for a lower bound.")
            c_b = sheet.show(balanced_depth, eps_cu, bars.eps_fu, strip.d, ref="balanced-depth", index=index)
            f_f = bars.f_fu
            M_n = sheet.show(flexure.rupture_strength, strip.A_f, f_f, strip.d, beta_1, c_b, index=index)
        if by_strain:
            eps_f = sheet.show(flexure.strain_at_failure, f_f, bars.E_f, index=index)
            phi = _reduction(sheet, index, by_strain, eps_f, bars.eps_fu)
        else:
            phi = _reduction(sheet, index, flexure.strength_reduction, r_b)
        strength = sheet.show(flexure.design_moment, phi, M_n, index=index)
        sheet.require(strip.name, strip.moment, strength, "transfer-strip")


def _reduction(sheet: Sheet, index: str, rule: Callable[..., float], *args: Value) -> Value:
    """The code's φ differs from strip to strip, so it takes the strip's subscript. The user's does not."""
    if sheet.given.unfactored or "phi" in (sheet.given.overrides or ()):
        return sheet.factor("phi", rule, *args)
    return sheet.show(rule, *args, index=index)
