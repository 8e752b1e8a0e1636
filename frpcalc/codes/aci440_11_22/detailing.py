"""Detailing: cover, skin bars, the legs of stirrups and the width of a flange."""

from dataclasses import replace
from math import sqrt

from frpcalc.codes.aci.detailing import GUIDE_PROVISIONS, GUIDE_RULES, flange_by_depth
from frpcalc.codes.aci.materials import concrete_modulus
from frpcalc.codes.aci440_11_22.cracks import largest_spacing
from frpcalc.codes.common.elastic import cracked_section, modular_ratio
from frpcalc.codes.common.materials import cylinder_strength
from frpcalc.codes.common.section import BarSection, spacing_of
from frpcalc.codes.detailing.bars import side_cover
from frpcalc.codes.detailing.rules import Limit, Place, in_inches
from frpcalc.sheet.constants import either
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import GEOMETRY, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, LENGTH, Force, Length, Moment, Number, Span, Stress, Value

PROVISIONS = GUIDE_PROVISIONS | {
    "detail-cover": Provision(title="Specified cover, by exposure and bar size", clause="20.5.1.3.1"),
    "detail-clear": Provision(title="Least clear spacing of bars"),
    "detail-skin": Provision(title="Skin bars in a deep beam", clause="9.7.2.3"),
    "detail-skin-spacing": Provision(title="Skin bars at the spacing for crack control", clause="9.7.2.3"),
    "detail-legs": Provision(title="Spacing of stirrup legs across the width", clause="Table 9.7.6.2.2"),
    "detail-flange": Provision(title="Effective width of a flange"),
    "detail-lateral": Provision(title="Lateral restraints within 50 widths of each other"),
}
LARGEST_SMALL_BAR = 16.05  # mm: a 16 mm bar is taken as a No. 5


@formula("detail-skin-spacing")
def most_service_moment(M_u: Moment) -> Moment:
    M_s = M_u / 1.2  # Most that the service moment can be
    return M_s


@formula("detail-legs")
def heavy_shear(phi_v: Number, f_c: Stress, b: Length, d: Length) -> Force:
    # The stirrups' share, and the least of the concrete
    v_t: Stress = empirical(either(0.33 + 0.066, 4 + 0.8) * sqrt(f_c))
    V_t = phi_v * v_t * b * d  # Shear above which the legs are closer
    return V_t


@formula("detail-legs")
def widest_legs(d: Length, s_0: Length) -> Length:
    s_t_max = min(d, s_0)  # Largest spacing of the legs
    return s_t_max


@formula("detail-legs")
def closer_legs(d: Length, s_0: Length) -> Length:
    s_t_max = min(d, s_0) / 2  # Largest spacing of the legs
    return s_t_max


@formula("detail-flange")
def flange_by_span(b: Length, h_flange: Length, span: Span) -> Length:
    b_flange_max = b + 2 * min(8 * h_flange, span / 8)  # Largest effective width
    return b_flange_max


def _cover(d_b: Value, place: Place) -> Limit:
    """US sizes take the inch values where those are the less: 1.5 in and 0.75 in."""
    inches = place.inches or place.inch_pound
    usual = 38.1 if inches else 40.0
    if place.exposure != "interior":
        if d_b > LARGEST_SMALL_BAR:
            return Limit(50.8 if place.inch_pound else 50.0, note="Exposed to weather; larger than No. 5")
        return Limit(usual, note="Exposed to weather; No. 5 or smaller")
    if place.strip:
        return Limit(19.05 if inches else 20.0, note="Slab or wall, not exposed")
    return Limit(usual, note="Beam, not exposed")


def _unskinned(place: Place) -> Limit:
    if place.inch_pound:
        return Limit(457.2)
    return Limit(457.2, note="18 in, for US bar sizes") if place.inches else Limit(450.0)


def _has_strength(sheet: Sheet) -> bool:
    return bool(sheet.given.f_c or (sheet.given.concrete and sheet.given.concrete.letter == "C"))


def _skin(sheet: Sheet, section: BarSection) -> Limit | None:
    """With no service moment, the factored one bounds it: that can show a spacing to be enough, and no more."""
    given = sheet.given
    why = "The spacing of the skin bars depends on the stress in service, which is not known."
    known = given.M_service is not None
    if not (given.E_f and _has_strength(sheet) and (known or given.M_u is not None)):
        sheet.leave_open("skin-bars", why, "Give M_service, with E_f and f_c.")
        return None
    moment = given.M_service if known else sheet.show(most_service_moment, given.M_u)
    if not moment:
        return Limit(section.h / 2, note="There is no moment, and so no crack")
    for layer in section.layers:
        sheet.state(layer.area.name, layer.area, AREA, "Area of the bars", GEOMETRY)
    n_f = sheet.show(modular_ratio, given.E_f, concrete_modulus(sheet, cylinder_strength(sheet)))
    f_fs = cracked_section(sheet, section, n_f).stress(sheet, moment)
    side = side_cover(sheet, section)
    c_s = next((c for c in map(sheet.values.get, ("c_c", "c_s")) if c == side.value), None)
    c_s = c_s or side.show(sheet, "c_skin", "Cover to the skin bars", GEOMETRY)
    limit = Limit(sheet.rule(largest_spacing), given.E_f, f_fs, sheet.factor("k_b"), c_s)
    if known or spacing_of(given.skin_bars, "s_skin") <= limit.value:
        return limit
    bound = limit.show(sheet, "s_skin_lim", "Spacing that serves under any split of load", "detail-skin-spacing")
    sheet.leave_open("skin-bars", why, f"Give M_service, or space them at {sheet.text(bound, LENGTH)} or less.")
    return None


def _legs(sheet: Sheet, section: BarSection) -> Limit:
    given = sheet.given
    most = Value(609.6 if sheet.inch_pound or in_inches(given.stirrups) else 600, "s_0", LENGTH)
    closer = Limit(closer_legs, section.d, most, note="The legs are close enough for any shear.")
    if sheet.values["s_t"] <= closer.value:
        return closer
    if given.V_u and _has_strength(sheet):
        strength = sheet.values.get("f_c") or cylinder_strength(sheet)
        if given.V_u > sheet.show(heavy_shear, sheet.factor("phi_v"), strength, section.b, section.d):
            return Limit(closer_legs, section.d, most)
    elif given.V_u:
        why = "Heavy shear halves the spacing of the stirrups' legs, and the concrete's strength is not known."
        sheet.leave_open("stirrup-legs", why, "Give f_c.")
    return Limit(widest_legs, section.d, most)


def _flange(sheet: Sheet, section: BarSection) -> Limit:
    given = sheet.given
    if given.span:
        return Limit(flange_by_span, section.b, given.h_flange, given.span)
    return Limit(flange_by_depth, section.b, given.h_flange)


RULES = replace(GUIDE_RULES, cover=_cover, unskinned=_unskinned, skin=_skin, legs=_legs, flange=_flange)
