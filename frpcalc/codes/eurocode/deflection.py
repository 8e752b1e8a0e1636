"""Deflection between the uncracked and the fully cracked member, with creep and shrinkage as in EN 1992-1-1."""

from dataclasses import dataclass
from math import exp

from frpcalc.codes.common import bending, deflection
from frpcalc.codes.common.bending import BENDING, Loading
from frpcalc.codes.common.continuity import over_supports
from frpcalc.codes.common.deflection import Categories, Deflections, Limit
from frpcalc.codes.common.elastic import Cracked, cracked_section, modular_ratio
from frpcalc.codes.common.outline import Uncracked
from frpcalc.codes.common.section import BarSection
from frpcalc.codes.eurocode.concrete import read
from frpcalc.codes.eurocode.service import LINEAR_CREEP, concrete_stress, strength_on
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import ELASTIC, Factor
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import CURVATURE, LENGTH, NUMBER, Curvature, Inertia, Length, Moment, Number, Stress, Value

_APPEARANCE = [("sustained", 250)]
CATEGORIES: Categories = {
    "roof": _APPEARANCE,
    "floor": _APPEARANCE,
    "tolerant-finishes": _APPEARANCE,
    "sensitive-finishes": [("incremental", 500), *_APPEARANCE],
}
LONG_TERM_PROVISIONS = {
    "effective-modulus": read("Effective modulus, for creep", "Eq. (7.20)"),
    "non-linear-creep": read(
        "Non-linear creep", "3.1.4(4)", "Its text. The Italian printing divides by the mean strength, which is laxer"
    ),
    "shrinkage-curvature": read("Curvature from shrinkage", "Eq. (7.21)"),
    "deflection-limits": read("Limits on deflection", "7.4.1"),
}


def stiffening_factors(bond: float) -> dict[str, Factor]:
    return {
        "beta_delta_1": Factor("Bond factor for deflection", "interpolation", bond, safety=False),
        "beta_delta_2": Factor("Duration factor", "interpolation", 0.5, safety=False),
    }


@formula("interpolation")
def cracked_share(M: Moment, M_cr: Moment, beta: Number) -> Number:
    if M > M_cr:  # Cracked
        zeta = max(1 - beta * (M_cr / M) ** 2, 0)
    else:
        zeta = 0
    return zeta


@formula("interpolation")
def equivalent_inertia(zeta: Number, I_g: Inertia, I_cr: Inertia) -> Inertia:
    I_e = I_g * I_cr / ((1 - zeta) * I_cr + zeta * I_g)  # Equivalent second moment
    return I_e


@formula("non-linear-creep")
def non_linear_creep(creep_coefficient: Number, sigma_c: Stress, f_c: Stress) -> Number:
    phi_nl = creep_coefficient * exp(1.5 * (min(sigma_c / f_c, 1) - 0.45))  # Creep coefficient at that stress
    return phi_nl


@formula("effective-modulus")
def effective_modulus(E_c: Stress, creep_coefficient: Number) -> Stress:
    E_c_eff = E_c / (1 + creep_coefficient)  # Effective modulus
    return E_c_eff


@formula("interpolation")
def shrinkage_deflection(K_cs: Number, zeta: Number, kappa_g: Curvature, kappa_cr: Curvature, span: Length) -> Length:
    delta_cs = K_cs * ((1 - zeta) * kappa_g + zeta * kappa_cr) * span**2  # Deflection from shrinkage
    return delta_cs


@formula(BENDING)
def added_in_time(delta_creep: Length, delta_cs: Length, delta_sustained: Length) -> Length:
    delta_long = max(delta_creep + delta_cs - delta_sustained, 0)  # Added by creep and shrinkage
    return delta_long


@dataclass(frozen=True)
class Stiffness:
    """`zeta` is the cracked member's share of the deflection."""

    zeta: Value
    inertia: Value


@dataclass(frozen=True)
class LongTerm:
    E_c_eff: Value
    I_e: Value
    delta_cs: Value


def _stiffness(sheet: Sheet, M: Value, M_cr: Value, beta: Value, I_g: Value, I_cr: Value, index: str) -> Stiffness:
    zeta = sheet.show(cracked_share, M, M_cr, beta, index=index, label="Share of the cracked member")
    return Stiffness(zeta, sheet.show(equivalent_inertia, zeta, I_g, I_cr, index=index))


def short_term(sheet: Sheet, loading: Loading, M_cr: Value, I_g: Value, I_cr: Value) -> dict[str, Value]:
    """Work I_e for each level of load, by its name."""
    beta = sheet.factor("beta_delta_1")
    return deflection.by_level(
        sheet, loading, M_cr, lambda load: _stiffness(sheet, load.M, M_cr, beta, I_g, I_cr, load.name).inertia
    )


def long_term(
    sheet: Sheet, loading: Loading, section: BarSection, plain: Uncracked, E_c: Value, M_cr: Value
) -> LongTerm:
    """Work the stiffness after creep, and the deflection from shrinkage."""
    given = sheet.given
    E_c_eff = sheet.show(effective_modulus, E_c, _creep(sheet, loading, M_cr))
    cracked = cracked_section(sheet, section, sheet.show(modular_ratio, given.E_f, E_c_eff, index="long"), "long")
    factors = [sheet.values["beta_delta_1"], sheet.factor("beta_delta_2")]
    beta = sheet.work("beta_long", "{0} * {1}", factors, NUMBER, "For sustained load", "interpolation")
    stiffness = _stiffness(sheet, loading.service.M, M_cr, beta, plain.inertia, cracked.inertia, "long")

    sheet.note("The bars restrain shrinkage on the tension side, which bends the member the same way as the load.")
    x_g = sheet.work("x_g", "{0} - {1}", [section.h, plain.y_t], LENGTH, "Neutral axis, uncracked", ELASTIC)
    curvatures = (
        _curvature(sheet, "kappa_cs_g", section, cracked, x_g, plain.inertia, "Uncracked"),
        _curvature(sheet, "kappa_cs_cr", section, cracked, cracked.x, cracked.inertia, "Cracked"),
    )
    # A span held at both ends has K of 1/8 at most, so a larger one marks a free end.
    free_end = loading.support == "cantilever" or (loading.K or 0) > 1 / 8
    fraction, label = ("1 / 2", "Uniform curvature, free end") if free_end else ("1 / 8", "Uniform curvature, span")
    K_cs = sheet.work("K_cs", fraction, [], NUMBER, label, BENDING)
    delta_cs = sheet.show(shrinkage_deflection, K_cs, stiffness.zeta, *curvatures, deflection.span_of(loading))
    return LongTerm(E_c_eff, over_supports(sheet, stiffness.inertia), delta_cs)


def _creep(sheet: Sheet, loading: Loading, M_cr: Value) -> Value:
    """The creep coefficient, raised where the sustained load stresses the concrete of a cracked member highly."""
    creep = sheet.given.creep_coefficient
    if loading.service.M > M_cr:
        stress, f_c = concrete_stress(sheet, loading.sustained.M, "qp"), strength_on(sheet)
        if stress > LINEAR_CREEP * f_c:
            sheet.note(r"That is above $0.45 f_{\mathrm{ck}}$, so creep is non-linear.")
            creep = sheet.show(non_linear_creep, creep, stress, f_c)
        else:
            sheet.note(r"That is within $0.45 f_{\mathrm{ck}}$, so creep is linear.")
    return creep


def _curvature(
    sheet: Sheet, name: str, section: BarSection, cracked: Cracked, axis: Value, inertia: Value, label: str
) -> Value:
    """Work a shrinkage curvature. Bars on the compression side would lessen it, and are left out."""
    layers = [value for layer in section.layers if layer.depth > axis for value in (layer.area, layer.depth)]
    moments = " + ".join(f"{{{n}}} * ({{{n + 1}}} - {{2}})" for n in range(4, 4 + len(layers), 2))
    if not layers:
        return sheet.state(name, 0.0, CURVATURE, label, ELASTIC, "No bars lie on the tension side")
    values = [sheet.given.shrinkage_strain, cracked.n_f, axis, inertia, *layers]
    return sheet.work(name, f"{{0}} * {{1}} * ({moments}) / {{3}}", values, CURVATURE, label, "shrinkage-curvature")


def deflections(
    sheet: Sheet, loading: Loading, limits: list[Limit], E_c: Value, I_e: dict[str, Value], late: LongTerm
) -> Deflections:
    """Work the immediate deflections, and what time adds."""

    def severity(x: float) -> float:
        service, sustained, dead = (load.shape(x) / (E_c * I_e[load.name]) for load in loading.levels)
        added = added_in_time(loading.sustained.shape(x) / (late.E_c_eff * late.I_e), late.delta_cs, sustained)
        return deflection.severity(limits, Deflections(service, sustained, added, dead))

    K = bending.coefficients(sheet, loading, severity)
    service, sustained, *dead = deflection.immediates(sheet, loading, K, E_c, I_e)
    values = (K["sustained"], loading.sustained.M, deflection.span_of(loading), late.E_c_eff, late.I_e)
    crept = sheet.show(deflection.elastic_deflection, *values, index="creep", label="Sustained load, with creep")
    return Deflections(service, sustained, sheet.show(added_in_time, crept, late.delta_cs, sustained), *dead)
