"""The shear strength of ACI 440.1R, as a safeguard beside a rule that laboratory tests show to be unsafe.

It counts any stirrups in proportion to their area, so it has no step where a code begins to count them.
"""

from frpcalc.codes.aci import guide_shear as guide
from frpcalc.codes.aci import materials as aci_materials
from frpcalc.codes.aci import shear as aci
from frpcalc.codes.common.elastic import modular_ratio, neutral_axis_ratio
from frpcalc.codes.common.section import BarSection, reinforcement_ratio, spacing_of
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, LENGTH, STRESS, Value

ACI = "ACI 440.1R-15"
CONCRETE, STIRRUPS = "shear-safeguard", "shear-safeguard-stirrups"
SAFEGUARD_PROVISIONS = {
    CONCRETE: Provision(
        title="Safeguard in shear, which the design code does not ask for: the concrete's share",
        evidence="secondary",
        source="Nanni, De Luca and Jawaheri Zadeh; the program FRP-RC-Shear",
        document=ACI,
    ),
    STIRRUPS: Provision(title="Safeguard in shear: the stirrups' share and its limit", document=ACI),
}
SAFEGUARD_FACTORS = {
    "phi_v": Factor("Strength reduction factor of the safeguard", CONCRETE, 0.75),
    "C_E": Factor("Environmental factor of the safeguard: the least for any fibre", STIRRUPS, 0.7),
}
_REMEDY = "Add stirrups, tension bars or depth until the safeguard is met, or judge the margin and waive the item."


def announce(sheet: Sheet, f_c: Value, E_c: Value | None) -> Value:
    """Say why the safeguard is applied, and return the modulus of the concrete that it uses."""
    sheet.note(
        "Many beams in laboratory tests failed below the design resistance above, so as a safeguard the shear is also "
        f"set against {ACI}, with this sheet's strengths of the materials."
    )
    return E_c or sheet.show(aci_materials.modulus, f_c, ref=CONCRETE, index="safe")


def safe_shear(sheet: Sheet, section: BarSection, f_c: Value, E_c: Value | None = None, name: str = "V_safe") -> Value:
    """Work the design strength of the web alone. Any stirrups' area is on the sheet already, as `A_fw`."""
    E_c = announce(sheet, f_c, E_c)
    rho_f = sheet.values.get("rho_f") or sheet.show(reinforcement_ratio, section.A_f, section.b, section.d)
    k = sheet.show(neutral_axis_ratio, rho_f, sheet.show(modular_ratio, sheet.given.E_f, E_c))
    v_c = sheet.show(guide.concrete_stress, k, f_c, ref=CONCRETE, index="safe")
    V_n = V_c = sheet.show(aci.concrete_share, v_c, section.b, section.d, ref=CONCRETE, index="safe")
    if sheet.given.stirrups:
        V_f = _stirrups_share(sheet, section)
        most = sheet.show(guide.section_limit, V_c, f_c, section.b, section.d, ref=STIRRUPS, index="safe")
        V_n = sheet.show(aci.within_limit, V_c, V_f, most, ref=STIRRUPS, index="safe")
    return sheet.work(name, "{0} * {1}", [sheet.factor("phi_v"), V_n], FORCE, "Limit of the safeguard", _rule(sheet))


def stirrup_stress(sheet: Sheet, C_E: Value, radius: Value | None, size: Value, label: str) -> Value:
    """Calculate the stress in stirrups or ties, with the strength of their bends as estimated or tested."""
    given, bends = sheet.given, []
    if radius:
        bends.append(sheet.show(guide.bend_strength, C_E, given.f_fvk, radius, size, ref=STIRRUPS, index="safe"))
    if given.f_fbk:
        bends.append(sheet.show(guide.tested_bend, C_E, given.f_fbk, ref=STIRRUPS, index="safe"))
    line = "min(0.004 * {0}, {1}, {2})" if len(bends) > 1 else "min(0.004 * {0}, {1})"
    return sheet.work("f_fv_safe", line, [given.E_fv, *bends], STRESS, label, STIRRUPS)


def _stirrups_share(sheet: Sheet, section: BarSection) -> Value:
    given = sheet.given
    size, spacing = Value(given.stirrups.diameter, "d_b_w", LENGTH), spacing_of(given.stirrups, "s_w")
    f_fv = stirrup_stress(sheet, sheet.factor("C_E"), given.bend_radius, size, "Stress in the stirrups")
    return sheet.show(aci.stirrup_share, sheet.values["A_fw"], f_fv, section.d, spacing, ref=STIRRUPS, index="safe")


def _rule(sheet: Sheet) -> str:
    return STIRRUPS if sheet.given.stirrups else CONCRETE


def guard_shear(sheet: Sheet, limit: Value) -> None:
    """Set the design shear against the limit that `safe_shear` has worked."""
    why = (
        f"The design shear is above the {sheet.text(limit)} that {ACI} allows. That rule is a safeguard: in laboratory "
        f"tests, many beams failed below the design resistance of {sheet.edition.document}."
    )
    name = f"Safeguard {'with' if sheet.given.stirrups else 'without'} stirrups"
    sheet.safeguard(name, sheet.given.V_u, limit, _rule(sheet), why, _REMEDY)
