"""Columns and walls by plane sections, with the imperfections and the slenderness limit of EN 1992-1-1."""

from math import sqrt

from frpcalc.codes.columns.basis import Basis, Show, Slenderness, by_plane_sections
from frpcalc.codes.columns.section import Cage
from frpcalc.codes.eurocode.concrete import EC2
from frpcalc.codes.eurocode.flexure import DesignConcrete
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, Force, Length, Number, Span, Value, mm

COLUMN_PROVISIONS = {
    "axial-flexure": Provision(title="Axial force and bending by plane sections", clause="6.1", document=EC2),
    "axial-compression": Provision(title="Uniform compression, with the bars counted as concrete", document=EC2),
    "axial-tension": Provision(title="Resistance in pure tension", evidence="mechanics", document="Mechanics"),
    "eccentricity": Provision(title="Imperfection and least eccentricity", clause="5.2, 6.1", document=EC2),
    "slenderness-limit": Provision(
        title="Slenderness limit with no share for the bars, and at most that of ACI CODE-440.11", clause="5.8.3.1",
        document=EC2,
    ),
}  # fmt: skip


@formula("eccentricity")
def least_eccentricity(h: Length) -> Length:
    e_0 = max(h / 30, 20 * mm)  # Least eccentricity
    return e_0


@formula("eccentricity")
def imperfection(l_0: Span) -> Length:
    e_i = l_0 / 400  # Imperfection
    return e_i


@formula("slenderness-limit")
def braced_limit(r_M: Number, P_u: Force, P_max: Force) -> Number:
    lam_lim = min(14 * (1.7 + r_M) / sqrt(P_u / P_max), 29 + 12 * r_M, 35)  # Limit of a short column, braced
    return lam_lim


@formula("slenderness-limit")
def sway_limit(P_u: Force, P_max: Force) -> Number:
    lam_lim = min(14 * 0.7 / sqrt(P_u / P_max), 17)  # Limit of a short column, not braced
    return lam_lim


def design_basis(sheet: Sheet, cage: Cage, design: DesignConcrete, eps_fd: Value) -> Basis:
    """Work the limits on axial force."""
    squash = sheet.values["eps_c2"]
    return by_plane_sections(sheet, cage.A_g, cage.A_f, design.law, design.f_cd, eps_fd, squash, ("N_Rd", "M_Rd"))


def slenderness(sheet: Sheet, basis: Basis) -> Slenderness:
    """14 is 20 A B, with the 0.7 of unknown creep, and with B = 1 since the bars add nothing in compression."""

    def limit(show: Show, P: float, r_M: float | None, mark: str | None) -> float:
        P = Value(P, "P_u" if not sheet.given.actions else f"P_lam_{mark}" if mark else "P_lam", FORCE)
        if r_M is None:
            return show(sway_limit, P, basis.P_max, index=mark)
        return show(braced_limit, r_M, P, basis.P_max, index=mark)

    def eccentricities(depth: Value, length: Value | None, mark: str | None) -> tuple[Value | None, Value]:
        e_i = length and ((mark and sheet.values["e_i"]) or sheet.show(imperfection, length))
        return e_i or None, sheet.show(least_eccentricity, depth, index=mark)

    return Slenderness(limit, eccentricities)
