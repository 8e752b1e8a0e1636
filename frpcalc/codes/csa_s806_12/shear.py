"""One-way shear, with and without FRP stirrups."""

from dataclasses import dataclass
from math import sqrt, tan

from frpcalc.codes.common.section import BarSection, reinforcement_ratio
from frpcalc.codes.common.slabs import solid_slab
from frpcalc.codes.common.stirrups import check_none_needed, stirrups_of, warn_if_deep
from frpcalc.codes.csa.materials import frp_factor
from frpcalc.sheet.criteria import TOLERANCE
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, NUMBER, Angle, Area, Force, Length, Moment, MPa, Number, Stress, Value, deg, mm

PROVISIONS = {
    "shear-concrete": Provision("Shear resistance of the concrete, and its bounds", clause="8.4.4"),
    "shear-coefficients": Provision(
        title="Coefficients of the concrete's shear resistance and of its bounds", evidence="secondary",
        clause="8.4.4", source="a public program for beams with GFRP bars",
    ),
    "shear-moment": Provision(
        title="Least moment in the strain; that S806 repeats this rule is unconfirmed", evidence="primary",
        clause="11.3.6.4(a)", clause_confirmed=True, document="CSA A23.3-04", source="that page of the standard",
    ),
    "shear-modifiers": Provision("Arch and size factors, with the bounds in the safer order", clause="8.4.4"),
    "shear-stirrups": Provision("Stress in FRP stirrups, and their shear resistance", clause="8.4.4"),
    "shear-resistance": Provision("Shear resistance, and its limit for the section", clause="8.4.4"),
    "stirrup-minimum": Provision("Where stirrups are needed, and their least area"),
    "stirrup-spacing": Provision("Greatest spacing of stirrups"),
}  # fmt: skip
FACTORS = {
    "k_stirrups": Factor(
        "Shear over the concrete's resistance, above which stirrups are needed",
        "stirrup-minimum",
        {"beam": 0.5, "shallow": 1.0, "slab": 1.0},
        by=("member_type",),
        categories={"shallow": "a beam no deeper than 250 mm"},
        safety=False,
    ),
}


@formula("shear-concrete")
def shear_depth(d: Length, h: Length) -> Length:
    d_v = max(0.9 * d, 0.72 * h)  # Effective depth for shear
    return d_v


@formula("shear-concrete")
def counted_strength(f_c: Stress) -> Stress:
    f_c_v = min(f_c, 60 * MPa)  # Concrete strength that counts in shear
    return f_c_v


@formula("shear-concrete")
def moment_factor(V_u: Force, M_at_shear: Moment, d: Length) -> Number:
    if M_at_shear > V_u * d:
        k_m = sqrt(V_u * d / M_at_shear)  # Effect of the moment
    else:
        k_m = 1.0  # Effect of the moment
    return k_m


@formula("shear-coefficients")
def plain_resistance(
    E_f: Stress, rho_f: Number, phi_c: Number, k_m: Number, f_c_v: Stress, b: Length, d_v: Length
) -> tuple[Force, Force, Force]:
    k_r: Number = empirical(1 + (E_f * rho_f) ** (1 / 3))  # Effect of the bars' stiffness
    v_c: Stress = empirical(0.05 * phi_c * k_m * k_r * f_c_v ** (1 / 3))  # Shear stress that the concrete resists
    V_c_0 = v_c * b * d_v  # Before the bounds
    v_root: Stress = empirical(phi_c * sqrt(f_c_v))  # Stress that sets the bounds
    V_c_min = 0.11 * v_root * b * d_v  # Lower bound
    V_c_max = 0.22 * v_root * b * d_v  # Upper bound
    return V_c_0, V_c_min, V_c_max


@formula("shear-modifiers")
def arch_factor(V_u: Force, M_at_shear: Moment, d: Length) -> Number:
    if M_at_shear > V_u * d:
        k_a = max(2.5 * V_u * d / M_at_shear, 1)  # Arch factor
    else:
        k_a = 2.5  # Arch factor
    return k_a


@formula("shear-modifiers")
def size_factor(d: Length) -> Number:
    k_s = min(750 * mm / (450 * mm + d), 1)  # Size factor
    return k_s


@formula("shear-modifiers")
def bounded_resistance(V_c_0: Force, V_c_min: Force, V_c_max: Force, k_a: Number, k_s: Number) -> tuple[Force, Force]:
    V_c_first = k_a * k_s * min(max(V_c_0, V_c_min), V_c_max)  # With the bounds applied first
    V_c_last = min(max(k_a * k_s * V_c_0, V_c_min), V_c_max)  # With the bounds applied last
    V_c = min(V_c_first, V_c_last)  # Resistance of the concrete
    return V_c_last, V_c


@formula("shear-stirrups")
def stirrup_stress(f_fv_star: Stress, E_fv: Stress) -> Stress:
    f_fv = 0.4 * min(f_fv_star, 0.005 * E_fv)  # Stress in the stirrups
    return f_fv


@formula("shear-stirrups")
def stirrup_stress_full_cap(f_fv_star: Stress, E_fv: Stress) -> Stress:
    f_fv = min(0.4 * f_fv_star, 0.005 * E_fv, 1200 * MPa)  # Stress in the stirrups
    return f_fv


@formula("shear-moment")
def least_moment(M_at_shear: Moment, V_u: Force, d_v: Length) -> Moment:
    M_strain = max(M_at_shear, V_u * d_v)  # Moment for the strain
    return M_strain


@formula("shear-stirrups")
def strut_angle(M_at_shear: Moment, V_u: Force, d_v: Length, E_f: Stress, A_f: Area) -> Angle:
    eps_l = (M_at_shear / d_v + V_u) / (2 * E_f * A_f)  # Strain at mid-depth
    theta = min(30 * deg + 7000 * deg * eps_l, 60 * deg)  # Angle of the struts
    return theta


@formula("stirrup-minimum")
def least_stirrups(f_c: Stress, b: Length, s_v: Length, f_fv: Stress) -> Area:
    v_min: Stress = empirical(0.07 * sqrt(f_c))  # Least shear stress for the stirrups to carry
    A_fv_min = v_min * b * s_v / f_fv  # Least area of stirrups
    return A_fv_min


@formula("stirrup-spacing")
def greatest_spacing(d_v: Length, theta: Angle) -> Length:
    s_v_max = min(0.6 * d_v / tan(theta), 400 * mm)  # Greatest spacing of stirrups
    return s_v_max


@formula("shear-stirrups")
def stirrup_resistance(phi_f: Number, A_fv: Area, f_fv: Stress, d_v: Length, s_v: Length, theta: Angle) -> Force:
    V_sF = phi_f * A_fv * f_fv * d_v / (s_v * tan(theta))  # Resistance of the stirrups
    return V_sF


@formula("shear-resistance")
def section_limit(phi_c: Number, f_c: Stress, b: Length, d_v: Length) -> Force:
    V_r_max = 0.22 * phi_c * f_c * b * d_v  # Limit for the section
    return V_r_max


@dataclass(frozen=True)
class Stirrups:
    """`V_sF` is None where they are too few or too far apart to count."""

    area: Value
    least_area: Value
    spacing: Value
    greatest_spacing: Value
    V_sF: Value | None


def depth_for_shear(sheet: Sheet, section: BarSection) -> Value:
    """Work d_v, for a section with bars in its tension half."""
    if section.d <= section.h / 2:
        sheet.refuse("bars", "no bars lie in the tension half of the section", "measure d from the compression face")
    sheet.assume("In shear there is no axial force or torsion, and the tension bars are anchored beyond the section.")
    warn_if_deep(sheet, section)
    d_v = sheet.show(shear_depth, section.d, section.h)
    if d_v > section.d:
        sheet.warn("The depth for shear, 0.72 h, is more than d. With bars this far from the face it may be unsafe.")
    return d_v


def design_stress(sheet: Sheet, size: float) -> Value:
    """Calculate the stress in stirrups or ties of a diameter, by the reading of the cap that is chosen."""
    given = sheet.given
    reading = stirrup_stress_full_cap if given.stirrup_cap == "full" else stirrup_stress
    f_fv = sheet.show(reading, given.f_fv_star, given.E_fv, index="0" if given.f_fb_star else None)
    if given.f_fb_star:
        return sheet.least("f_fv", [f_fv, given.f_fb_star], "No more than the strength at a bend", "shear-stirrups")
    if given.bend_radius and given.bend_radius < 3 * size * (1 - 1e-9):
        cause = "the bends are tighter than 3 diameters, and the factor 0.4 may not cover their loss of strength"
        sheet.refuse("bend_radius", cause, "give f_fb_star from tests, or use wider bends")
    return f_fv


def work_stirrups(sheet: Sheet, section: BarSection, f_c: Value, d_v: Value) -> Stirrups | None:
    """Work the stirrups' stress, limits and resistance, if there are any."""
    given = sheet.given
    if not given.stirrups:
        sheet.note("There are no stirrups. Links that are given by their diameter alone are not counted.")
        return None
    sheet.need("E_fv", "f_fv_star", "fibre", why="the stirrups' resistance depends on it")
    links = stirrups_of(sheet, section)
    area, spacing = links.area, links.spacing
    if given.stirrup_cap == "full":
        reading = "By the engineer's choice of the higher of two readings, it spares"
    else:
        reading = "By the lower of two readings, it also reduces"
    sheet.note(f"The factor 0.4 allows for the weakness of the bends. {reading} the cap of $0.005 E_{{fv}}$.")
    f_fv = design_stress(sheet, links.diameter)
    moment = sheet.show(least_moment, given.M_at_shear, given.V_u, d_v)
    theta = sheet.show(strut_angle, moment, given.V_u, d_v, given.E_f, section.A_f)
    least, greatest = (
        sheet.show(least_stirrups, f_c, section.b, spacing, f_fv),
        sheet.show(greatest_spacing, d_v, theta),
    )
    V_sF = None
    if max(least / area, spacing / greatest) <= 1 + TOLERANCE:
        V_sF = sheet.show(stirrup_resistance, frp_factor(sheet), area, f_fv, d_v, spacing, theta)
    else:
        sheet.warn("The stirrups are under the least area or over the greatest spacing, so they are not counted.")
    return Stirrups(area, least, spacing, greatest, V_sF)


def concrete_resistance(
    sheet: Sheet, section: BarSection, f_c: Value, phi_c: Value, d_v: Value, stirrups: Stirrups | None
) -> Value:
    """Work V_c."""
    given, d = sheet.given, section.d
    sheet.assume("Shear is checked at one section. One with less shear and more moment can be weaker.")
    rho_f, f_c_v = sheet.show(reinforcement_ratio, section.A_f, section.b, d), sheet.show(counted_strength, f_c)
    k_m = sheet.show(moment_factor, given.V_u, given.M_at_shear, d)
    plain = sheet.show(plain_resistance, given.E_f, rho_f, phi_c, k_m, f_c_v, section.b, d_v)
    if given.arch_action:
        sheet.assume("Where arch action is claimed, the section is within 2.5 d of a support that compresses it.")
        k_a = sheet.show(arch_factor, given.V_u, given.M_at_shear, d)
    else:
        k_a = sheet.state("k_a", 1, NUMBER, "Arch factor", "shear-modifiers", "No arch action is claimed")
    if stirrups and stirrups.V_sF:
        k_s = sheet.state("k_s", 1, NUMBER, "Size factor", "shear-modifiers", "There are at least the minimum stirrups")
    else:
        k_s = sheet.show(size_factor, d)
    sheet.note("It is unconfirmed whether the bounds act before or after $k_a$ and $k_s$. The lower result is taken.")
    return sheet.show(bounded_resistance, *plain, k_a, k_s)[1]


def check_strength(sheet: Sheet, V_c: Value, stirrups: Stirrups | None, V_r_max: Value) -> None:
    """Require the shear to be within the sum of the resistances, and within the section's limit."""
    shares = [V_c, stirrups.V_sF] if stirrups and stirrups.V_sF else [V_c]
    line = "min({1} + {2}, {0})" if len(shares) > 1 else "min({1}, {0})"
    V_r = sheet.work("V_r", line, [V_r_max, *shares], FORCE, "Factored shear resistance", "shear-resistance")
    sheet.require("Shear strength", sheet.given.V_u, V_r, "shear-resistance")
    sheet.require("Section limit", sheet.given.V_u, V_r_max, "shear-resistance")


def check_detailing(sheet: Sheet, section: BarSection, V_c: Value, stirrups: Stirrups | None) -> None:
    """Require stirrups where the shear calls for them, with their least area and greatest spacing."""
    member = "slab" if solid_slab(sheet, section) else "shallow" if section.h <= 250 * (1 + TOLERANCE) else "beam"
    V_u, k_stirrups = sheet.given.V_u, sheet.factor("k_stirrups", key=(member,))
    label = "Shear above which stirrups are needed"
    V_plain = sheet.work("V_plain", "{0} * {1}", [k_stirrups, V_c], FORCE, label, "stirrup-minimum")
    if stirrups and (stirrups.V_sF or V_u > V_plain):
        sheet.require("Minimum stirrups", stirrups.least_area, stirrups.area, "stirrup-minimum", kind="detailing")
        sheet.require(
            "Stirrup spacing", stirrups.spacing, stirrups.greatest_spacing, "stirrup-spacing", kind="detailing"
        )
    else:
        check_none_needed(sheet, "Shear allowed without stirrups", V_plain, "stirrup-minimum")
