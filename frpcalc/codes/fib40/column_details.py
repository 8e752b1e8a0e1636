"""A column's shear by the Sheffield model. The other rules are those of `eurocode.column_details`."""

from frpcalc.codes.columns.shear import Sheared, bend_radius
from frpcalc.codes.columns.webs import Pen, Resisted, Rule, Web
from frpcalc.codes.detailing.rules import Limit
from frpcalc.codes.eurocode.column_details import DETAIL_FACTORS, DETAIL_PROVISIONS, added_shares, least_legs
from frpcalc.codes.fib40 import shear
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Value

PROVISIONS = DETAIL_PROVISIONS
FACTORS = DETAIL_FACTORS


def shear_rule(sheet: Sheet, column: Sheared, f_c: Value) -> Rule:
    """Work the materials."""
    given, ties = sheet.given, column.ties
    phi_eps, gamma_c = sheet.factor("phi_eps"), sheet.factor("gamma_c")

    def concrete(pen: Pen, web: Web, rho_f: float) -> float:
        return pen.show(shear.concrete_resistance, rho_f, given.E_f, phi_eps, f_c, gamma_c, web.b, web.d)

    if not ties:
        return added_shares(sheet, column, f_c, concrete, None)
    sheet.assume("To fib Bulletin 40, a stirrup's bend is taken at its short-term strength.")
    if not (f_fbk := given.f_fbk):
        radius = bend_radius(sheet, column.cage)
        assert radius is not None  # or the ties would not count
        f_fbk = sheet.show(shear.bend_strength, radius, ties.diameter, given.f_fvk)
    material = sheet.factor("eps_fw"), given.E_fv, f_fbk, sheet.factor("gamma_f")
    v_w_min = sheet.show(shear.least_share, f_c)

    def share(pen: Pen, web: Web) -> Resisted:
        f_fwd, V_f = pen.show(shear.stirrup_resistance, *material, web.A_v, ties.spacing, web.d)
        strain = Value(shear.working_strain(f_fwd, given.E_fv), "eps_fwd")
        least = Limit(least_legs, v_w_min, web.b, ties.spacing, strain, given.E_fv)
        return Resisted(V_f, least=least, widest=(Limit(shear.greatest_spacing, web.d),))

    return added_shares(sheet, column, f_c, concrete, share)
