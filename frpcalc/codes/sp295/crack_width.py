"""The width of cracks: the rules of SP 63, with the bars' own modulus and bond."""

from frpcalc.codes.common.elastic import Cracked, cracked_section, modular_ratio
from frpcalc.codes.common.section import BarSection
from frpcalc.codes.common.zones import bar_sizes, tension_area
from frpcalc.codes.sp295.concrete import Concrete, reduced_modulus
from frpcalc.codes.sp295.sources import MANUAL, read, sp63
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, Area, Length, Moment, Number, Stress, Value, mm

PROVISIONS = {
    "crack-width": sp63("Width of a crack", "8.2.15", MANUAL, "example"),
    "crack-sum": read("Short-term and long-term widths", "8.2.7"),
    "crack-spacing": sp63("Spacing of cracks", "8.2.17", MANUAL, "example"),
    "tension-zone": Provision("Depth of the concrete in tension: 2a to h/2", document="SP 63.13330.2018"),
    "tension-stiffening": sp63("Concrete in tension between cracks", "Eq. (8.138)", MANUAL, "example"),
    "stiffening-floor": Provision("Strain factor of the bars: at least 0.2", document="SP 63.13330.2018"),
    "bar-profile": Provision("Factor for the profile of composite bars"),
    "crack-limits": Provision("Limits on crack width, and the use of the SP 63 rules for composite bars"),
}
FACTORS = {
    "phi_1": Factor("Factor for lasting load", "crack-width", 1.4, safety=False),
    "phi_2": Factor("Factor for profiled composite bars", "bar-profile", 0.7, safety=False),
}


@formula("tension-zone")
def zone_depth(y_t: Length, h: Length, d: Length) -> Length:
    h_bt = max(min(y_t, h / 2), 2 * (h - d))  # Depth of concrete that counts
    return h_bt


@formula("crack-spacing")
def crack_spacing(A_bt: Area, A_f: Area, d_b: Length) -> Length:
    l_0 = 0.5 * A_bt / A_f * d_b  # Spacing, before its bounds
    l_f = max(min(l_0, 40 * d_b, 400 * mm), 10 * d_b, 100 * mm)  # Spacing of cracks
    return l_f


@formula("tension-stiffening")
def tension_stiffening(M_cr: Moment, M: Moment) -> Number:
    if M >= M_cr:
        psi_f = 1 - 0.8 * M_cr / M  # Mean strain of the bars over that at a crack
    else:
        psi_f = 0.2  # Mean strain of the bars over that at a crack, at least
    return psi_f


@formula("crack-width")
def width(phi_2: Number, psi_f: Number, sigma_f: Stress, E_f: Stress, l_f: Length) -> Length:
    a_crc = phi_2 * psi_f * (sigma_f / E_f) * l_f
    return a_crc


@formula("crack-width")
def lasting_width(phi_1: Number, a_crc_3: Length) -> Length:
    a_crc_long = phi_1 * a_crc_3  # Long-term width
    return a_crc_long


@formula("crack-sum")
def total_width(a_crc_long: Length, a_crc_2: Length, a_crc_3: Length) -> Length:
    a_crc_short = a_crc_long + a_crc_2 - a_crc_3  # Short-term width
    return a_crc_short


def service_section(sheet: Sheet, section: BarSection, concrete: Concrete) -> Cracked:
    """Work the cracked elastic section from which the stress in the bars follows."""
    E_b_red = sheet.show(reduced_modulus, concrete.service_compression(), sheet.factor("eps_b1_red"))
    alpha = sheet.show(modular_ratio, sheet.given.E_f, E_b_red, names={"n_f": "alpha_f1"})
    return cracked_section(sheet, section, alpha)


def spacing_of_cracks(sheet: Sheet, section: BarSection, y_t: Value) -> Value:
    """Work l_f. Of bars of several sizes the largest is taken."""
    sizes = bar_sizes(sheet, section.tension, "the width of cracks")
    depth = sheet.show(zone_depth, y_t, section.h, section.d)
    A_bt = tension_area(sheet, section.outline, depth, "A_bt", "Concrete in tension")
    spacing = sheet.show(crack_spacing, A_bt, section.A_f, max(sizes))
    sheet.note("This is the spacing of SP 63. SP 295 may allow half of it; the wider spacing is the cautious reading.")
    return spacing


def strain_factor(sheet: Sheet, M_cr: Value, M: Value, index: str) -> Value:
    """Work ψ_f of a cracked member, under a part of its load that may be too small to have cracked it."""
    return sheet.show(tension_stiffening, M_cr, M, index=index, ref="stiffening-floor" if M < M_cr else None)


def widths(sheet: Sheet, cracked: Cracked, M_cr: Value, l_f: Value) -> tuple[Value, Value]:
    """Work the short-term and the long-term width."""
    given, phi_2, found = sheet.given, sheet.factor("phi_2"), []
    sheet.assume("The bars have a profiled (ribbed or wound) surface.")
    if given.bar_surface == "sand-coated" and "phi_2" not in (given.overrides or ()):
        why = "The bond factor in the width of cracks is for profiled bars, and these are sand-coated."
        sheet.leave_open("bond-factor", why, "Give one from tests, as overrides: {phi_2: ...}.")
    for mark, number, moment, load in (
        ("ser", 2, given.M_service, "whole"),
        ("sus", 3, given.M_sustained, "sustained"),
    ):
        stress = cracked.stress(sheet, moment, f"sigma_f_{mark}", f"Stress in the outermost bars, {load} load")
        psi = strain_factor(sheet, M_cr, moment, mark)
        label = f"Width as the {load} load is applied"
        found.append(sheet.show(width, phi_2, psi, stress, given.E_f, l_f, index=number, label=label))
    lasting = sheet.show(lasting_width, sheet.factor("phi_1"), found[1])
    return sheet.show(total_width, lasting, *found), lasting


def no_widths(sheet: Sheet) -> tuple[Value, Value]:
    sheet.note("The service moment does not exceed the cracking moment, so load opens no cracks.")
    short = sheet.state("a_crc_short", 0.0, LENGTH, "Short-term width")
    return short, sheet.state("a_crc_long", 0.0, LENGTH, "Long-term width")


def limits(sheet: Sheet) -> tuple[Value, Value]:
    """State the short-term and long-term limits. The user's own never raises the long-term one."""
    own = sheet.given.crack_width_limit
    if own:
        note = "Given by the engineer, in place of the code's 0.7 mm indoors and 0.5 mm elsewhere"
        short = sheet.state("a_ult_short", own, LENGTH, "Short-term limit", note=note)
        if own > 0.7 * (1 + 1e-9):
            why = f"The limit given for cracks, {sheet.text(own)}, is above the {sheet.text(0.7, LENGTH)} of SP 295."
            if 0.7 < sheet.values.get("a_crc_short", 0) <= own:
                sheet.leave_open("crack-limit", f"{why} So is their width.", "Justify the limit, and waive the item.")
            else:
                sheet.warn(why)
    else:
        sheet.need("exposure", why="the limit on the width of cracks depends on it")
        indoors = sheet.given.exposure == "interior"
        note = (
            "Indoors" if indoors else "Wet or aggressive exposure: the long-term limit is taken, the cautious reading"
        )
        short = sheet.state("a_ult_short", 0.7 if indoors else 0.5, LENGTH, "Short-term limit", "crack-limits", note)
    note = "The engineer's limit, being under the code's" if short < 0.5 else ""
    return short, sheet.state("a_ult_long", min(short, 0.5), LENGTH, "Long-term limit", "crack-limits", note)
