"""The shear strength of ACI 440.1R as a column's safeguard, where `shear_safeguard` is a beam's."""

from frpcalc.codes.aci import guide_shear as guide
from frpcalc.codes.aci import materials as aci_materials
from frpcalc.codes.aci import shear as aci
from frpcalc.codes.columns.shear import Sheared, bend_radius, guard_shear
from frpcalc.codes.columns.webs import Pen, Resisted, Web
from frpcalc.codes.common.elastic import modular_ratio, neutral_axis_ratio
from frpcalc.codes.common.section import reinforcement_ratio
from frpcalc.codes.shear_safeguard import ACI, CONCRETE, STIRRUPS
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import STRESS, Value


def check_safeguard(sheet: Sheet, column: Sheared, f_c: Value, E_c: Value | None = None) -> None:
    """An unfactored sheet is a comparison with tests, and has none."""
    given, ties = sheet.given, column.ties
    if given.unfactored:
        sheet.note("An unfactored resistance has no safeguard.")
        return
    sheet.note(
        "Many beams in laboratory tests failed below the design resistance above, so as a safeguard the shear is also "
        f"set against {ACI}, with this sheet's strengths of the materials."
    )
    E_c = E_c or sheet.show(aci_materials.modulus, f_c, ref=CONCRETE, index="safe")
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
    given, C_E, bends = sheet.given, sheet.factor("C_E"), []
    if radius := bend_radius(sheet, column.cage):
        bends.append(sheet.show(guide.bend_strength, C_E, given.f_fvk, radius, size, ref=STIRRUPS, index="safe"))
    if given.f_fbk:
        bends.append(sheet.show(guide.tested_bend, C_E, given.f_fbk, ref=STIRRUPS, index="safe"))
    line = "min(0.004 * {0}, {1}, {2})" if len(bends) > 1 else "min(0.004 * {0}, {1})"
    return sheet.work("f_fv_safe", line, [given.E_fv, *bends], STRESS, "Stress in the ties", STIRRUPS)
