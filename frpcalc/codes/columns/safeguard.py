"""The shear strength of ACI 440.1R as a column's safeguard, where `shear_safeguard` is a beam's."""

from frpcalc.codes.aci import guide_shear as guide
from frpcalc.codes.aci import shear as aci
from frpcalc.codes.columns.shear import Sheared, bend_radius, guard_shear
from frpcalc.codes.columns.webs import Pen, Resisted, Web
from frpcalc.codes.common.elastic import modular_ratio, neutral_axis_ratio
from frpcalc.codes.common.section import reinforcement_ratio
from frpcalc.codes.shear_safeguard import ACI, CONCRETE, STIRRUPS, announce, stirrup_stress
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Value


def check_safeguard(sheet: Sheet, column: Sheared, f_c: Value, E_c: Value | None = None) -> None:
    """An unfactored sheet is a comparison with tests, and has none."""
    given, ties = sheet.given, column.ties
    if given.unfactored:
        sheet.note("An unfactored resistance has no safeguard.")
        return
    E_c = announce(sheet, f_c, E_c)
    n_f, phi_v = sheet.show(modular_ratio, given.E_f, E_c), sheet.factor("phi_v")
    f_fv, ref = (_tie_stress(sheet, column, ties.diameter), STIRRUPS) if ties else (None, CONCRETE)

    def rule(pen: Pen, web: Web, P: float, V: float, M: float) -> Resisted:
        if P < 0:
            V_n = V_c = pen.lost()
        else:
            k = pen.show(neutral_axis_ratio, pen.show(reinforcement_ratio, web.A_f, web.b, web.d), n_f)
            v_c = pen.show(guide.concrete_stress, k, f_c, ref=CONCRETE)
            V_n = V_c = pen.show(aci.concrete_share, v_c, web.b, web.d, ref=CONCRETE)
        if ties:
            V_f = pen.show(aci.stirrup_share, web.A_v, f_fv, web.d, ties.spacing, ref=ref)
            most = pen.show(guide.section_limit, V_c, f_c, web.b, web.d, ref=ref)
            V_n = pen.show(aci.within_limit, V_c, V_f, most, ref=ref)
        return Resisted(pen.show(aci.design_shear, phi_v, V_n, ref=ref, label="Limit of the safeguard"))

    guard_shear(sheet, column, rule, ref, ACI)


def _tie_stress(sheet: Sheet, column: Sheared, size: Value) -> Value:
    return stirrup_stress(sheet, sheet.factor("C_E"), bend_radius(sheet, column.cage), size, "Stress in the ties")
