"""The rules of ACI 440.2R-17 that the safeguard and the end wraps apply under other documents too."""

from math import sqrt

from frpcalc.codes.bonded import grooves
from frpcalc.codes.bonded.proof import Laminate
from frpcalc.sheet.constants import either, inch, psi
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Length, MPa, Number, Stress, Value, mm
from frpcalc.vocabulary.topics.grooves import in_grooves

GUIDE_BEAM = "The guide's beam, as worked by the University of Naples and by A. Pamonag"
FOUNDATION = "cfrp-strengthening, Foundation-0"
SPREADSHEET = "The guide's T-beam with U-wraps, in a public spreadsheet"

SHARED_PROVISIONS = {
    "debonding": Provision("Debonding strain", "example", "Eq. (10.1.1)", GUIDE_BEAM, True),
    "parabola": Provision("Stress block below the crushing strain", "example", source=GUIDE_BEAM),
    "nominal-moment": Provision("Nominal moment", "example", source=GUIDE_BEAM),
    "phi-flexure": Provision("Strength reduction factor, by ductility", "secondary", "10.2.7", FOUNDATION),
    "open-wrap": Provision("Effective strain of an open wrap", "example", "11.4", SPREADSHEET, True),
}


@formula("debonding")
def debonding_strain(f_c: Stress, plies: Number, E_f: Stress, t_f: Length, eps_fu: Number) -> tuple[Number, Number]:
    eps_db: Number = empirical(either(0.41, 0.083) * sqrt(f_c / (plies * E_f * t_f)))  # Strain at debonding
    eps_fd = min(eps_db, 0.9 * eps_fu)  # Limit on the FRP's strain
    return eps_db, eps_fd


@formula("phi-flexure")
def strength_reduction(eps_s: Number, eps_sy: Number) -> Number:
    if eps_s <= eps_sy:
        phi = 0.65  # Strength reduction factor, brittle
    elif eps_s < 0.005:
        phi = 0.65 + 0.25 * (eps_s - eps_sy) / (0.005 - eps_sy)  # Strength reduction factor, in transition
    else:
        phi = 0.9  # Strength reduction factor, ductile
    return phi


@formula("open-wrap")
def bond_length(plies: Number, t_f: Length, E_f: Stress, f_c: Stress) -> tuple[Length, Number]:
    L_e: Length = empirical(either(23300, 2500) / (plies * t_f * E_f) ** 0.58)  # Active bond length
    k_1 = (f_c / either(27 * MPa, 4000 * psi)) ** (2 / 3)  # Factor for the concrete's strength
    return L_e, k_1


@formula("open-wrap")
def one_free_end(d_fv: Length, L_e: Length) -> Number:
    k_2 = max((d_fv - L_e) / d_fv, 0)  # Factor for a U-wrap
    return k_2


@formula("open-wrap")
def open_strain(k_1: Number, k_2: Number, L_e: Length, eps_fu: Number) -> tuple[Number, Number]:
    kappa_v = min(k_1 * k_2 * L_e / (either(11900 * mm, 468 * inch) * eps_fu), 0.75)  # Bond reduction coefficient
    eps_fe = min(0.004, kappa_v * eps_fu)  # Effective strain
    return kappa_v, eps_fe


def limited_laminate(sheet: Sheet, A_f: Value, eps_bi: Value, f_c: Value, eps_fu: Value) -> Laminate:
    """Work the limit on the laminate's strain."""
    given = sheet.given
    if in_grooves(vars(given)):
        return Laminate(A_f, given.E_f, eps_bi, grooves.strain_limit(sheet, eps_fu), "debonding")
    eps_db, eps_fd = sheet.show(debonding_strain, f_c, given.plies, given.E_f, given.t_f, eps_fu)
    return Laminate(A_f, given.E_f, eps_bi, eps_fd, "rupture" if eps_fd < eps_db else "debonding")
