"""A section with no FRP, under any of the codes for bonded FRP."""

import importlib
from types import ModuleType

from frpcalc.codes import edition
from frpcalc.codes.aci.flexure import block_stress, design_moment
from frpcalc.codes.bonded import aci_flexure, fire
from frpcalc.codes.bonded.beam import Beam, steel_modulus
from frpcalc.codes.bonded.elastic import bare_stresses, limit_stress, service_moment
from frpcalc.codes.bonded.loss import check_factored
from frpcalc.codes.bonded.proof import Steel, unstrengthened
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Value


def rule_modules(code: str) -> dict[str, str]:
    """The names of an edition's modules `existing` and `ends`, if it is a design code for bonded FRP."""
    declared = edition(code).strengthening
    return {topic: f"{declared.rules}.{topic}" for topic in ("existing", "ends")} if declared else {}


def rules_of(sheet: Sheet, topic: str) -> ModuleType:
    """Return the edition's module `existing` or `ends`. Any other code is refused."""
    if not (modules := rule_modules(sheet.edition.code)):
        sheet.refuse("code", "it is no design code for bonded FRP", "use aci440.2r-17, aci440.2r-02 or fib14")
    return importlib.import_module(modules[topic])


def design_strength(sheet: Sheet, beam: Beam) -> Value:
    """Work φM_n of the steel alone."""
    concrete, steel = aci_flexure.existing_concrete(sheet), Steel(steel_modulus(sheet), sheet.given.f_y)
    stress = sheet.show(block_stress, concrete.f_c, index="0")
    M_n, eps_s = unstrengthened(sheet, beam, steel, stress, concrete.beta_1, concrete.eps_cu, "M_n_0")
    eps_sy = sheet.show(aci_flexure.yield_strain, steel.f_y, steel.E_s)
    rule = importlib.import_module(f"{sheet.edition.package}.flexure").strength_reduction
    if eps_s < eps_sy:
        sheet.warn("The steel has not yielded when the existing section fails, so the failure is brittle.")
    sheet.values.setdefault("f_c", concrete.f_c)
    phi = sheet.factor("phi", rule, eps_s, eps_sy)
    return sheet.show(design_moment, phi, M_n, names={"phi_M_n": "phi_M_n_0"})


def check_strength(sheet: Sheet, beam: Beam) -> None:
    sheet.require("Flexural strength", sheet.given.M_u, design_strength(sheet, beam), "design-moment")
    check_factored(sheet, "M")


def check_service(sheet: Sheet, beam: Beam) -> None:
    """The guide's other limits in service are on account of the FRP."""
    known = vars(sheet.given) | sheet.values
    if (moment := service_moment(sheet) or sheet.given.M_sustained) is None:
        sheet.note("No service moment is stated, and a section with no FRP needs no limit on its stresses.")
    else:
        _, in_steel = bare_stresses(sheet, beam, known["E_c"], known["E_s"], moment, "s")
        limit_stress(sheet, "Steel stress in service", in_steel, "k_steel", known["f_y"])
    fire.check_flexure(sheet, beam, known["E_s"], known["f_c"], known["beta_1"], known["eps_cu"])
