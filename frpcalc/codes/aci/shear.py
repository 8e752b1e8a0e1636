"""One-way shear: the steps that ACI 440.1R and ACI CODE-440.11 share."""

from math import sqrt

from frpcalc.codes.aci.materials import concrete_modulus
from frpcalc.codes.common.elastic import cracked_section, modular_ratio, neutral_axis_ratio
from frpcalc.codes.common.section import BarSection, reinforcement_ratio
from frpcalc.codes.common.slabs import solid_slab
from frpcalc.codes.common.stirrups import Stirrups, check_legs, check_none_needed, warn_if_deep
from frpcalc.sheet.constants import either, inch
from frpcalc.sheet.criteria import TOLERANCE
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import ELASTIC
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Area, Force, Length, Number, Stress, Value, mm


@formula(ELASTIC)
def ratio_of_depths(x_cr: Length, d: Length) -> Number:
    k = x_cr / d  # Neutral axis depth over d
    return k


@formula("shear-concrete")
def concrete_share(v_c: Stress, b: Length, d: Length) -> Force:
    V_c = v_c * b * d  # Shear carried by the concrete
    return V_c


@formula("shear-stirrups")
def stirrup_share(A_fv: Area, f_fv: Stress, d: Length, s_v: Length) -> Force:
    V_f = A_fv * f_fv * d / s_v  # Shear carried by the stirrups
    return V_f


@formula("design-shear")
def design_shear(phi_v: Number, V_n: Force) -> Force:
    phi_V_n = phi_v * V_n  # Design shear strength
    return phi_V_n


@formula("shear-limit")
def within_limit(V_c: Force, V_f: Force, V_n_max: Force) -> Force:
    V_n = min(V_c + V_f, V_n_max)  # Nominal shear strength
    return V_n


@formula("stirrup-spacing")
def share_needed(V_u: Force, phi_v: Number, V_c: Force, V_f: Force) -> Force:
    V_f_used = min(max(V_u / phi_v - V_c, 0), V_f)  # Share that the stirrups are called on to carry
    return V_f_used


@formula("stirrup-spacing")
def largest_spacing(V_f: Force, f_c: Stress, b: Length, d: Length) -> Length:
    # Share of the stirrups above which their spacing is halved
    v_f_high: Stress = empirical(either(0.33, 4) * sqrt(f_c))
    if V_f <= v_f_high * b * d:
        s_v_max = min(d / 2, either(600 * mm, 24 * inch))  # Largest spacing
    else:
        s_v_max = min(d / 4, either(300 * mm, 12 * inch))  # Largest spacing, halved
    return s_v_max


@formula("bend-radius")
def least_radius(d_b_v: Length) -> Length:
    r_bend_min = 3 * d_b_v  # Least inside radius
    return r_bend_min


def axis_ratio(sheet: Sheet, section: BarSection, f_c: Value) -> Value:
    """Work k, the depth of the cracked elastic neutral axis over d."""
    sheet.assume("In shear, the concrete is of normal weight, there is no axial force or torsion, and no deep beam.")
    warn_if_deep(sheet, section)
    n_f = sheet.show(modular_ratio, sheet.given.E_f, concrete_modulus(sheet, f_c))
    if section.simple:
        rho_f = sheet.show(reinforcement_ratio, section.A_f, section.b, section.d)
        return sheet.show(neutral_axis_ratio, rho_f, n_f)
    sheet.note("The axis is that of the whole cracked section. Only the web above it is counted in shear.")
    k = sheet.show(ratio_of_depths, cracked_section(sheet, section, n_f).x, section.d)
    return k


def check_strength(sheet: Sheet, phi_v: Value, V_c: Value, V_f: Value | None, V_n_max: Value | None) -> None:
    """Require the design strength, which never passes the section's limit, and that limit too."""
    if V_f is not None and V_n_max is not None:
        V_n = sheet.show(within_limit, V_c, V_f, V_n_max)
    else:
        V_n = sheet.least("V_n", [V_c] if V_n_max is None else [V_c, V_n_max], "Nominal shear strength")
    sheet.require("Shear strength", sheet.given.V_u, sheet.show(design_shear, phi_v, V_n), "design-shear")
    if V_n_max is not None:
        names = {"phi_V_n": "phi_V_n_max"}
        most = sheet.show(design_shear, phi_v, V_n_max, names=names, label="The most that any stirrups can give")
        sheet.require("Section limit", sheet.given.V_u, most, "shear-limit")


def _is_shallow(sheet: Sheet, section: BarSection) -> bool:
    """Whether a beam has the code's exemption. The inputs do not tell a joist, or a rectangle cast with a slab."""
    outline, h = section.outline, section.h / (1 + TOLERANCE)
    if h <= (10 * inch if sheet.inch_pound else 250):
        depth = "10 in" if sheet.inch_pound else "250 mm"
        sheet.note(f"A beam no deeper than {depth} needs stirrups only where the concrete alone is not enough.")
        return True
    # A stub of a flange, or one of an I, is no slab.
    if not (outline.b_flange and outline.h_flange) or outline.b_flange < 2 * section.b or outline.b_flange_tension:
        return False
    if h > min(max(2.5 * outline.h_flange, 0.5 * section.b), 24 * inch if sheet.inch_pound else 600):
        return False
    sheet.assume("The flange of a shallow T-beam is a slab that is cast with it.")
    depth = "24 in" if sheet.inch_pound else "600 mm"
    sheet.note(
        f"The beam is cast with a slab, and its depth is within {depth} and the greater of 2.5 times the slab's and "
        "half the web's width. It needs stirrups only where the concrete alone is not enough."
    )
    return True


def slab_threshold(sheet: Sheet, section: BarSection, phi_v: Value, V_c: Value) -> Value | None:
    """Work the shear that a slab, or a beam that the edition exempts, may carry with no stirrups. Else None."""
    if solid_slab(sheet, section):
        sheet.note("A slab needs stirrups only where the concrete alone is not enough.")
        ref = "slab-stirrups"
    elif "shallow-stirrups" in sheet.edition.provisions and _is_shallow(sheet, section):
        ref = "shallow-stirrups"
    else:
        return None
    names, label = {"phi_V_n": "V_u_plain"}, "Most shear with no stirrups"
    return sheet.show(design_shear, phi_v, V_c, ref=ref, names=names, label=label)


def check_minimum(sheet: Sheet, threshold: Value, stirrups: Stirrups | None, A_fv_min: Value | None) -> None:
    """Above `threshold` a member needs the minimum stirrups, so one that has none fails."""
    V_u = sheet.given.V_u
    if stirrups is None:
        check_none_needed(sheet, "Shear allowed with no stirrups", threshold, "minimum-stirrups")
    elif V_u >= threshold:
        sheet.require("Minimum stirrups", A_fv_min, stirrups.area, "minimum-stirrups", kind="detailing")
    else:
        sheet.note("The shear is under that allowed with no stirrups, so their minimum area does not apply.")


def check_details(
    sheet: Sheet, section: BarSection, f_c: Value, stirrups: Stirrups, phi_v: Value, V_c: Value, V_f: Value
) -> None:
    """Stirrups that are counted keep to the rules of spacing and bending, whether or not they are needed."""
    used = sheet.show(share_needed, sheet.given.V_u, phi_v, V_c, V_f)
    s_v_max = sheet.show(largest_spacing, used, f_c, section.b, section.d)
    sheet.require("Spacing of stirrups", stirrups.spacing, s_v_max, "stirrup-spacing", kind="detailing")
    if s_v_max < sheet.rule(largest_spacing)(0, f_c, section.b, section.d):
        check_legs(sheet, section, share=0.5)
    if sheet.given.bend_radius:
        least = sheet.show(least_radius, stirrups.diameter)
        sheet.require("Radius of the bends", least, sheet.given.bend_radius, "bend-radius", kind="detailing")
    else:
        why = "The radius of the stirrups' bends is not given, so its least value is not checked."
        sheet.leave_open("bend-radius", why, "Give bend_radius, the inside radius, from the maker's data.")
