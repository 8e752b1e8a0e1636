"""A column's shear, by the rules for beams, with axial tension in the strain."""

from frpcalc.codes.aci.shear import within_limit
from frpcalc.codes.columns.shear import Sheared
from frpcalc.codes.columns.webs import Pen, Resisted, Rule, Web
from frpcalc.codes.common.materials import check_fibre
from frpcalc.codes.common.section import reinforcement_ratio
from frpcalc.codes.csa.materials import concrete_strength, frp_factor
from frpcalc.codes.csa_s806_12 import shear
from frpcalc.codes.detailing.rules import Limit
from frpcalc.sheet.criteria import TOLERANCE
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import ANGLE, LENGTH, MOMENT, NUMBER, Force, Length, Moment, Value

PROVISIONS = {"column-stirrups": Provision(title="Ties that carry shear keep the least area and spacing of stirrups")}


@formula("shear-stirrups")
def with_tension(M_strain: Moment, P_u: Force, d_v: Length) -> Moment:
    M_N = M_strain + 0.5 * abs(P_u) * d_v  # With half of the tension in the same bars
    return M_N


def shear_rule(sheet: Sheet, column: Sheared) -> Rule:
    """Work the materials. Ties under the least area or over the greatest spacing are not counted."""
    given, ties = sheet.given, column.ties
    check_fibre(sheet, "phi_f")
    if any(any(row.V) and not row.has_moment for row in column.rows):
        cause = "a shear has no moment beside it, and the resistance depends on that moment"
        sheet.refuse("actions" if given.actions else "M_u", cause, "give the moment that acts with each shear")
    f_c, phi_c = concrete_strength(sheet), sheet.factor("phi_c")
    f_c_v, k_stirrups = sheet.show(shear.counted_strength, f_c), sheet.factor("k_stirrups", key=("beam",))
    k_a = sheet.state("k_a", 1, NUMBER, "Arch factor", "shear-modifiers", "No arch action is claimed")
    f_fv, phi_f = (shear.design_stress(sheet, ties.diameter), frp_factor(sheet)) if ties else (None, None)

    def rule(pen: Pen, web: Web, P: float, V: float, M: float) -> Resisted:
        b, d, least, widest, V_sF = web.b, web.d, None, list[Limit](), None
        M = pen.state("M_v", M, MOMENT, "Moment with that shear")
        d_v = pen.show(shear.shear_depth, d, web.h)
        if ties and f_fv and web.A_v:
            moment = pen.show(shear.least_moment, M, V, d_v)
            moment = pen.show(with_tension, moment, P, d_v) if P < 0 else moment
            theta = pen.show(shear.strut_angle, moment, V, d_v, given.E_f, web.A_f)
            least, mark = Limit(shear.least_stirrups, f_c, b, ties.spacing, f_fv), "_minor" * web.axis
            widest = [
                Limit(shear.greatest_spacing, Value(d_v, f"d_v{mark}", LENGTH), Value(theta, f"theta_s{mark}", ANGLE))
            ]
            if max(least.value / web.A_v, ties.spacing / widest[0].value) <= 1 + TOLERANCE:
                V_sF = pen.show(shear.stirrup_resistance, phi_f, web.A_v, f_fv, d_v, ties.spacing, theta)
        if P < 0:
            V_c = pen.lost()
        else:
            rho_f, k_m = pen.show(reinforcement_ratio, web.A_f, b, d), pen.show(shear.moment_factor, V, M, d)
            plain = pen.show(shear.plain_resistance, given.E_f, rho_f, phi_c, k_m, f_c_v, b, d_v)
            if V_sF:
                k_s = pen.state("k_s", 1, NUMBER, "Size factor", "shear-modifiers", "The least ties are present")
            else:
                k_s = pen.show(shear.size_factor, d)
            V_c = pen.show(shear.bounded_resistance, *plain, k_a, k_s)[1]
        V_sF = V_sF or pen.no_ties("V_sF", "Too light or too far apart to count" if ties else "None are counted")
        most, label = pen.show(shear.section_limit, phi_c, f_c, b, d_v), "Factored shear resistance"
        V_r = pen.show(within_limit, V_c, V_sF, most, ref="shear-resistance", name="V_r", label=label)
        return Resisted(V_r, k_stirrups * V_c, least, tuple(widest))

    return rule
