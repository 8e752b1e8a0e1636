"""Deflection by Bischoff's effective second moment, to ACI 440.1R-15 and ACI CODE-440.11."""

from frpcalc.codes.common import bending, deflection
from frpcalc.codes.common.bending import Load, Loading
from frpcalc.codes.common.deflection import Deflections, Limit
from frpcalc.codes.common.editions import declared
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Inertia, Moment, Number, Value

LIMITS = {"deflection-limits": Provision("Limits on deflection", document="ACI 318")}
TIME_FACTOR = {"xi": Factor("Time factor, 5 years or more", "long-term-deflection", 2.0, safety=False)}


@formula("effective-inertia")
def effective_inertia(M_a: Moment, M_cr: Moment, I_g: Inertia, I_cr: Inertia) -> Inertia:
    if M_a > M_cr:  # Cracked
        r = M_cr / M_a  # Cracking over applied moment
        gamma = 1.72 - 0.72 * r  # For stiffness along the span
        eta = 1 - I_cr / I_g  # Stiffness lost by cracking
        I_e = min(I_cr / (1 - gamma * r**2 * eta), I_g)
    else:
        I_e = I_g
    return I_e


@formula("long-term-deflection")
def long_term_multiplier(xi: Number) -> Number:
    lam_Delta = 0.6 * xi  # Long-term multiplier
    return lam_Delta


def stiffnesses(sheet: Sheet, loading: Loading, M_cr: Value, I_g: Value, I_cr: Value) -> dict[str, Value]:
    """Work I_e for each level of load, by its name."""

    def work(load: Load) -> Value:
        label = f"Effective second moment, {load.name} load"
        return sheet.show(effective_inertia, load.M, M_cr, I_g, I_cr, index=load.name, label=label)

    if M_cr < loading.service.M:
        _tell_of_tests(sheet)
    return deflection.by_level(sheet, loading, M_cr, work)


def _tell_of_tests(sheet: Sheet) -> None:
    """A small excess is within the scatter of so few tests, and is only noted."""
    if ratio := declared(sheet.edition, "deflection", "MEASURED_RATIO", 0.0):
        found = (
            f"7 cracked members in laboratory tests deflected on average about {ratio} times what this method gives."
        )
        if ratio > 1.2:
            sheet.warn(f"The deflection may be underestimated: {found}")
        else:
            sheet.note(f"For comparison, {found}")


def deflections(
    sheet: Sheet, loading: Loading, limits: list[Limit], E_c: Value, I_e: dict[str, Value], multiplier: Value
) -> Deflections:
    """Work the immediate deflections, and what time adds."""

    def severity(x: float) -> float:
        service, sustained, dead = (load.shape(x) / (E_c * I_e[load.name]) for load in loading.levels)
        return deflection.severity(limits, Deflections(service, sustained, multiplier * sustained, dead))

    K = bending.coefficients(sheet, loading, severity)
    service, sustained, *dead = deflection.immediates(sheet, loading, K, E_c, I_e)
    return Deflections(service, sustained, sheet.show(deflection.long_term, multiplier, sustained), *dead)
