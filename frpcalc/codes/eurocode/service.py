"""The cracked section in service, and the limits on the stress in its concrete."""

from frpcalc.codes.common.editions import declared
from frpcalc.codes.common.elastic import Cracked, cracked_section, modular_ratio
from frpcalc.codes.common.section import BarSection
from frpcalc.codes.eurocode.concrete import concrete_modulus, read
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import ELASTIC, Factor
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import STRESS, Inertia, Length, Moment, Stress, Value

LINEAR_CREEP = 0.45  # the share of f_ck up to which creep is linear
STRESS_PROVISIONS = {
    "concrete-stress": read("Stress in the concrete under the characteristic load", "7.2(2)"),
    "concrete-stress-lasting": read("Stress in the concrete for linear creep, taken as a limit", "7.2(3)"),
}
STRESS_FACTORS = {
    "k_c_char": Factor("Share of the concrete's strength, characteristic load", "concrete-stress", 0.6, safety=False),
    "k_c_qp": Factor(
        "Share of the concrete's strength, quasi-permanent load", "concrete-stress-lasting", LINEAR_CREEP, safety=False
    ),
}


@formula(ELASTIC)
def face_stress(M: Moment, x_cr: Length, I_cr: Inertia) -> Stress:
    sigma_c = M * x_cr / I_cr  # Stress in the concrete, at the compression face
    return sigma_c


def service_section(sheet: Sheet, section: BarSection, f_c: Value) -> Cracked:
    """Work the cracked elastic section, at the short-term modulus of the concrete."""
    sheet.assume("Stresses in service use the short-term modulus of the concrete.")
    n_f = sheet.show(modular_ratio, sheet.given.E_f, concrete_modulus(sheet, f_c))
    return cracked_section(sheet, section, n_f)


def cracked_in_service(sheet: Sheet, section: BarSection, f_c: Value) -> Cracked:
    """`service_section`, for a template that does not go on to `check_lasting_stress`."""
    cracked = service_section(sheet, section, f_c)
    if sheet.check == "sustained-stress":
        stress, limit = _stress_and_limit(sheet, sheet.given.M_sustained, "qp")
        if stress > limit:
            why = f"Under the quasi-permanent load the stress in the concrete is above {sheet.text(limit)}."
            sheet.leave_open("concrete-stress", why, "Use a deeper section, more bars or a stronger concrete.")
    return cracked


def concrete_stress(sheet: Sheet, moment: Value, load: str) -> Value:
    """Work the stress in the concrete of the short-term cracked section that is on the sheet."""
    return sheet.show(face_stress, moment, sheet.values["x_cr"], sheet.values["I_cr"], index=load)


def strength_on(sheet: Sheet) -> Value:
    """f_ck, which the sheet has stated already."""
    return sheet.given.f_c or sheet.values["f_c"]


def _stress_and_limit(sheet: Sheet, moment: Value, load: str) -> tuple[Value, Value]:
    stress, name = concrete_stress(sheet, moment, load), f"k_c_{load}"
    values, ref = [sheet.factor(name), strength_on(sheet)], STRESS_FACTORS[name].provision
    return stress, sheet.work(f"sigma_c_{load}_lim", "{0} * {1}", values, STRESS, "Limit on that stress", ref)


def check_lasting_stress(sheet: Sheet) -> None:
    """Require the stress in the concrete under the quasi-permanent moment to be within its limit."""
    sides = _stress_and_limit(sheet, sheet.given.M_sustained, "qp")
    sheet.require("Concrete stress, quasi-permanent load", *sides, "concrete-stress-lasting", kind="service")


def exempt_indoors(sheet: Sheet) -> bool:
    """Return whether the edition waives the limit under the characteristic load for this member, and note it if so."""
    exempt = sheet.given.exposure == "interior" and declared(sheet.edition, "materials", "EXEMPT_INDOORS", False)
    if exempt:
        sheet.note("Indoors there is no limit on the stress in the concrete under the characteristic load.")
    return exempt


def check_service_stress(sheet: Sheet) -> None:
    """The same under the characteristic moment. Italy asks for it everywhere; EN 1992-1-1 for chlorides and frost."""
    if exempt_indoors(sheet):
        return
    sheet.note("A high stress in the concrete would open cracks along the member, so it is limited too.")
    sides = _stress_and_limit(sheet, sheet.given.M_service, "char")
    sheet.require("Concrete stress, characteristic load", *sides, "concrete-stress", kind="service")
