"""A column's shear, by the rules for beams. The other rules are those of `eurocode.column_details`."""

from frpcalc.codes.cnr_dt203 import materials, shear
from frpcalc.codes.columns.parts import as_section, as_stirrups
from frpcalc.codes.columns.shear import Sheared, bend_radius
from frpcalc.codes.columns.webs import Pen, Resisted, Rule, Web
from frpcalc.codes.detailing.rules import Limit
from frpcalc.codes.eurocode.column_details import DETAIL_FACTORS, DETAIL_PROVISIONS, added_shares, least_legs
from frpcalc.codes.eurocode.concrete import lower_tension, tensile_strength
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Value

PROVISIONS = DETAIL_PROVISIONS
FACTORS = DETAIL_FACTORS


def shear_rule(sheet: Sheet, column: Sheared, f_c: Value) -> Rule:
    """Work the materials."""
    given, ties = sheet.given, column.ties
    materials.check_fibre(as_stirrups(sheet, ties))
    f_ctk, gamma_c = sheet.show(lower_tension, tensile_strength(sheet, f_c)), sheet.factor("gamma_c")

    def concrete(pen: Pen, web: Web, rho_f: float) -> float:
        k_d = pen.show(shear.size_factor, web.d)
        return pen.show(shear.concrete_resistance, f_ctk, gamma_c, given.E_f, rho_f, k_d, web.b, web.d)

    if not ties:
        return added_shares(sheet, column, f_c, concrete, None)
    f_fwd = shear.bend_strength(sheet)
    v_w_min, eps_fw = sheet.show(shear.least_share, f_c), sheet.factor("eps_fw")
    near = [Limit(shear.close_spacing, layer.diameter) for layer in as_section(column.cage).layers if layer.diameter]

    def share(pen: Pen, web: Web) -> Resisted:
        V_f = pen.show(shear.stirrup_resistance, web.A_v, f_fwd, web.d, ties.spacing)
        least = Limit(least_legs, v_w_min, web.b, ties.spacing, eps_fw, given.E_fv)
        return Resisted(V_f, least=least, widest=(Limit(shear.greatest_spacing, web.d), *near))

    return added_shares(sheet, column, f_c, concrete, share)


def check_bends(sheet: Sheet, column: Sheared) -> None:
    """Require the radius of untested bends, in ties that count."""
    if column.ties and not sheet.given.f_fbk:
        least = sheet.show(shear.least_radius, column.ties.diameter)
        sheet.require("Bend radius", least, bend_radius(sheet, column.cage), "bend", kind="detailing")
