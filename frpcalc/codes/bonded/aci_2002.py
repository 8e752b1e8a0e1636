"""The bond-dependent coefficient of ACI 440.2R-02, which limits the strain in a laminate."""

from frpcalc.codes.bonded.proof import Laminate
from frpcalc.sheet.constants import either, inch, psi
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import ForcePerWidth, Length, Number, Stress, Value


@formula("debonding")
def laminate_stiffness(plies: Number, E_f: Stress, t_f: Length) -> ForcePerWidth:
    K_f = plies * E_f * t_f  # Stiffness of a unit width
    return K_f


@formula("debonding")
def thin_bond_coefficient(K_f: ForcePerWidth, eps_fu: Number) -> Number:
    kappa_m: Number = empirical(min((1 - K_f / either(360000, 2_000_000)) / (60 * eps_fu), 0.9))  # Bond coefficient
    return kappa_m


@formula("debonding")
def stiff_bond_coefficient(K_f: ForcePerWidth, eps_fu: Number) -> Number:
    kappa_m: Number = empirical(min(either(90000, 500_000) / (60 * eps_fu * K_f), 0.9))  # Bond coefficient
    return kappa_m


def limited_laminate(sheet: Sheet, A_f: Value, eps_bi: Value, eps_fu: Value) -> Laminate:
    """Work the limit on the laminate's strain."""
    given = sheet.given
    K_f = sheet.show(laminate_stiffness, given.plies, given.E_f, given.t_f)
    most = 1_000_000 * psi * inch if sheet.inch_pound else 180_000
    stiff = K_f > most
    sheet.note(f"$K_f$ is {'above' if stiff else 'no more than'} {sheet.text(most, K_f.kind)}.")
    kappa_m = sheet.show(stiff_bond_coefficient if stiff else thin_bond_coefficient, K_f, eps_fu)
    eps_fd = sheet.work("eps_fd", "{0} * {1}", [kappa_m, eps_fu], eps_fu.kind, "Limit on the FRP's strain", "debonding")
    return Laminate(A_f, given.E_f, eps_bi, eps_fd, "debonding" if kappa_m < 0.9 else "rupture")
