"""The web: skin bars on its sides, and the legs of its stirrups."""

from frpcalc.codes.common.section import BarSection, count_of, spacing_of
from frpcalc.codes.detailing.placing import place_of
from frpcalc.codes.detailing.rules import rules_of
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, Length, Number, Value


@formula(GEOMETRY)
def within_half_depth(s_skin_lim: Length, h: Length) -> Length:
    s_skin_max = min(s_skin_lim, h / 2)  # So that a bar lies in the half in tension
    return s_skin_max


@formula(GEOMETRY)
def legs_in_beam(b: Length, cover: Length, d_b_v: Length, n_v: Number) -> Length:
    s_t = max(b - 2 * cover - d_b_v, 0) / max(n_v - 1, 1)  # Spacing of the legs across the width
    return s_t


@formula(GEOMETRY)
def legs_in_strip(b: Length, n_v: Number) -> Length:
    s_t = b / n_v  # Spacing of the legs across the width
    return s_t


def check_skin(sheet: Sheet, section: BarSection) -> None:
    """A deep beam needs skin bars, so one that has none fails. Those that it does not need keep no rule."""
    rules, skin = rules_of(sheet.edition), sheet.given.skin_bars
    if section.slab:
        sheet.note("A strip has no side faces, and needs no skin bars.")
        return
    deepest = rules.unskinned(place_of(sheet, section))
    h_max = deepest.show(sheet, "h_max", "Greatest depth without skin bars", "detail-skin")
    if not skin or section.h <= h_max:
        sheet.require("Depth without skin bars", section.h, h_max, "detail-skin")
        return
    sheet.assume(
        "Skin bars lie on both side faces, over the half of the depth that is in tension. They add no strength."
    )
    if limit := rules.skin(sheet, section):
        largest = limit.show(sheet, "s_skin_lim", "Largest spacing of skin bars", "detail-skin-spacing")
        if largest > section.h / 2:
            largest = sheet.show(within_half_depth, largest, section.h)
        sheet.require("Spacing of skin bars", spacing_of(skin, "s_skin"), largest, "detail-skin-spacing")


def check_legs(sheet: Sheet, section: BarSection) -> None:
    """Require the legs of the stirrups to be close enough across the width."""
    given, rules = sheet.given, rules_of(sheet.edition)
    if not given.stirrups:
        return
    n_v, d_b_v = Value(count_of(given.stirrups), "n_v"), Value(given.stirrups.diameter, "d_b_v", LENGTH)
    if section.slab:
        s_t = sheet.show(legs_in_strip, section.b, n_v)
    else:
        least = rules.cover(d_b_v, place_of(sheet, section)).value
        cover = (
            given.cover_side
            or given.cover
            or sheet.state("c_v_s", least, LENGTH, "Side cover", note="The least that is allowed")
        )
        s_t = sheet.show(legs_in_beam, section.b, cover, d_b_v, n_v)
    ref = "detail-strip-legs" if section.slab and "detail-strip-legs" in sheet.edition.provisions else "detail-legs"
    largest = rules.legs(sheet, section).show(sheet, "s_t_max", "Largest spacing of the legs", ref)
    sheet.require("Legs across the width", s_t, largest, ref)
