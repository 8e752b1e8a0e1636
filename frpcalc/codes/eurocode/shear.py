"""What the European shear rules share: upright stirrups, the strut limit and the sum."""

from collections.abc import Callable
from dataclasses import dataclass

from frpcalc.codes.common.section import BarSection, bar_area, spacing_of
from frpcalc.codes.eurocode import concrete
from frpcalc.codes.shear_safeguard import SAFEGUARD_PROVISIONS, guard_shear, safe_shear
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, STRESS, Area, Force, Length, MPa, Number, Stress, Value, mm

SHEAR_PROVISIONS = SAFEGUARD_PROVISIONS | {
    "strut": concrete.seen("Crushing of struts at 45°", "Eq. (6.9)"),
    "slab-with-stirrups": concrete.read("Least depth of a slab with stirrups", "9.3.2(1)"),
}


@formula("strut")
def strut_limit(f_c: Stress, f_cd: Stress, b: Length, d: Length) -> Force:
    nu = 0.6 * (1 - f_c / (250 * MPa))  # Reduction for cracked concrete
    V_Rd_max = 0.5 * nu * f_cd * b * 0.9 * d  # Crushing of struts at 45°
    return V_Rd_max


@formula(GEOMETRY)
def stirrup_ratio(A_fw: Area, b: Length, s_w: Length) -> Number:
    rho_fw = A_fw / (b * s_w)  # Ratio of stirrups
    return rho_fw


@formula("minimum-stirrups")
def stirrup_share(rho_fw: Number, eps_fw: Number, E_fv: Stress) -> Stress:
    v_w = rho_fw * eps_fw * E_fv  # Shear stress that the stirrups carry at that strain
    return v_w


@dataclass(frozen=True)
class Stirrups:
    """`area` is of all the legs of one stirrup."""

    area: Value
    spacing: Value
    diameter: Value


def stirrups_of(sheet: Sheet) -> Stirrups | None:
    """Work the area of the stirrups, if there are any."""
    given = sheet.given
    if not given.stirrups:
        sheet.note("No stirrups are given, so the concrete alone resists the shear.")
        return None
    sheet.need("E_fv", "f_fvk", why="the stirrups' share depends on it")
    if not given.f_fbk:
        sheet.need("bend_radius", why="the stirrups have no tested strength at a bend, f_fbk")
    sheet.assume("Stirrups are upright, closed and anchored.")
    area = bar_area(sheet, given.stirrups, "A_fw", mark="_w")
    return Stirrups(area, spacing_of(given.stirrups, "s_w"), Value(given.stirrups.diameter, "d_b_w", LENGTH))


def check_shear(sheet: Sheet, section: BarSection, f_c: Value, V_c: Value, V_f: Value | None, ref: str) -> None:
    """Require the design shear to be within the two shares, and within the strength of the struts. Then guard it."""
    sheet.assume("In shear there is no axial force, and the tension bars given are anchored beyond the section.")
    f_cd = sheet.show(concrete.design_compression, sheet.factor("alpha_cc"), f_c, sheet.values["gamma_c"])
    V_Rd_max = sheet.show(strut_limit, f_c, f_cd, section.b, section.d)
    shares = [V_c] if V_f is None else [V_c, V_f]
    expression = "min({1}, {0})" if V_f is None else "min({1} + {2}, {0})"
    V_Rd = sheet.work("V_Rd", expression, [V_Rd_max, *shares], V_c.kind, "Shear resistance", ref)
    sheet.require("Shear strength", sheet.given.V_u, V_Rd, ref)
    if not sheet.given.unfactored:
        guard_shear(sheet, safe_shear(sheet, section, f_c))


def check_least_stirrups(sheet: Sheet, section: BarSection, stirrups: Stirrups, least: Value, strain: Value) -> None:
    """Require the stirrups to carry the shear stress `least` at `strain`, and a slab to be deep enough for them."""
    rho_fw = sheet.show(stirrup_ratio, stirrups.area, section.b, stirrups.spacing)
    carried = sheet.show(stirrup_share, rho_fw, strain, sheet.given.E_fv)
    sheet.require("Minimum stirrups", least, carried, "minimum-stirrups", kind="detailing")
    if section.slab:
        h_min = sheet.state("h_min", 200 * mm, LENGTH, "Least depth of a slab with stirrups", "slab-with-stirrups")
        sheet.require("Depth of a slab with stirrups", h_min, section.h, "slab-with-stirrups", kind="detailing")


def check_no_stirrups(sheet: Sheet, section: BarSection, least_share: Callable[[float], float], f_c: Value) -> None:
    """Only a slab may go without stirrups. A beam fails the minimum, which is the formula `least_share`."""
    if section.slab:
        sheet.note("A slab needs no stirrups where its concrete resists the shear.")
        return
    sheet.note("A beam needs the least stirrups even where its concrete resists the shear.")
    least = sheet.show(least_share, f_c)
    carried = sheet.state("v_w", 0.0, STRESS, "Shear stress that the stirrups carry", note="There are none")
    sheet.require("Minimum stirrups", least, carried, "minimum-stirrups", kind="detailing")
