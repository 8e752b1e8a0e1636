"""The longitudinal bars: their least and greatest spacing, and their number."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from frpcalc.codes.common.section import BarLayer, BarSection, spacing_of
from frpcalc.codes.detailing.cover import at_tension_face, inside_links, thinnest
from frpcalc.codes.detailing.placing import place_of
from frpcalc.codes.detailing.rules import Limit, Rules, rules_of
from frpcalc.sheet.criteria import TOLERANCE
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, Length, Number, Value
from frpcalc.vocabulary.topics.geometry import width_at

ONE_BAR = 150.0  # mm: the widest beam that may have a single bar


@formula(GEOMETRY)
def gap_across(b: Length, c_s: Length, n: Number, d_b: Length) -> Length:
    s_clear = max((b - 2 * c_s - n * d_b) / (n - 1), 0)  # Clear spacing
    return s_clear


@formula(GEOMETRY)
def clear_distance(s: Length, d_b: Length) -> Length:
    s_clear = s - d_b  # Clear spacing
    return s_clear


@formula(GEOMETRY)
def clear_between_layers(d_1: Length, d_2: Length, d_b_1: Length, d_b_2: Length) -> Length:
    s_layers = d_1 - d_2 - (d_b_1 + d_b_2) / 2  # Clear distance between layers
    return s_layers


@formula(GEOMETRY)
def centres_across(b: Length, c_s: Length, n: Number, d_b: Length) -> Length:
    s = max((b - 2 * c_s - d_b) / (n - 1), d_b)  # Spacing of the bars
    return s


@dataclass(frozen=True)
class Gap:
    """A clear distance, and the least that its bars need."""

    has: Limit
    needs: Limit
    label: str = "Clear spacing"

    @property
    def enough(self) -> bool:
        return self.has.value >= self.needs.value * (1 - TOLERANCE)


def side_cover(sheet: Sheet, section: BarSection) -> Limit:
    """To the bars: from the stated cover, or else as at the tension face."""
    outer = section.layers[0]
    if sheet.given.cover:
        return Limit(inside_links, sheet.given.cover_side or sheet.given.cover, section.link)
    return Limit(at_tension_face, section.h, outer.depth, outer.diameter or Value(0, "d_b", LENGTH))


def _width(sheet: Sheet, section: BarSection, layer: BarLayer) -> Value:
    width = width_at(vars(sheet.given), layer.depth)
    flange = "b_flange" if layer.depth < section.h / 2 else "b_flange_tension"
    return section.b if width == section.b else Value(width, flange, LENGTH)


def _gaps(sheet: Sheet, section: BarSection, rules: Rules, c_s: Value) -> Iterator[Gap]:
    for layer in section.layers:
        if (bars := layer.bars) and (d_b := layer.diameter) and bars.count != 1:
            needs = rules.clear(d_b, place_of(sheet, section, layer))
            if bars.spacing:
                yield Gap(Limit(clear_distance, Value(bars.spacing, "s", LENGTH), d_b), needs)
            else:
                yield Gap(Limit(gap_across, _width(sheet, section, layer), c_s, bars.count or 0, d_b), needs)
    for lower, upper in pairwise(section.layers):
        if lower.diameter and upper.diameter:
            has = Limit(clear_between_layers, lower.depth, upper.depth, lower.diameter, upper.diameter)
            needs = rules.clear(max(lower.diameter, upper.diameter), place_of(sheet, section, upper))
            yield Gap(has, needs, "Clear distance between layers")
    if skin := sheet.given.skin_bars:
        s, d_b = spacing_of(skin, "s_skin"), Value(skin.diameter, "d_b_skin", LENGTH)
        yield Gap(Limit(clear_distance, s, d_b), rules.clear(d_b, place_of(sheet, section)))


def tightest(sheet: Sheet, section: BarSection, rules: Rules, side: float) -> Gap | None:
    """The gap that is least for what its bars need, with a cover of `side` at the sides."""
    gaps = _gaps(sheet, section, rules, side if isinstance(side, Value) else Value(side, "c_s", LENGTH))
    return min(gaps, key=lambda gap: gap.has.value / gap.needs.value, default=None)


def _side(sheet: Sheet, section: BarSection, rules: Rules) -> Value:
    """Work the side cover. Where none is stated, bars fail only if they would with the least that is allowed."""
    side, label = side_cover(sheet, section), "Side cover to the bars"
    if sheet.given.cover:
        known = sheet.values.get("c_c")
        return known if known is not None and known == side.value else side.show(sheet, "c_s", label, GEOMETRY)
    least = thinnest(sheet, section, rules, sheet.given.exposure or "interior")[1].value
    gap = tightest(sheet, section, rules, side.value)
    if gap is None or gap.enough or side.value <= least:
        sheet.assume("Where the cover follows from the bars' depth, the sides have the cover of the tension face.")
        return side.show(sheet, "c_s", f"{label}, as at the tension face", GEOMETRY)
    if (gap := tightest(sheet, section, rules, least)) and gap.enough:
        why = "The side cover is not known, and the bars fit only if it is less than that of the tension face."
        sheet.leave_open("bar-layout", why, "Give cover.")
    return sheet.state("c_s", least, LENGTH, label, note="Not given: the least that is allowed")


def check_spacing(sheet: Sheet, section: BarSection) -> None:
    """Require the least clear spacing, and of the outermost layer its number of bars and greatest spacing."""
    rules, given = rules_of(sheet.edition), sheet.given
    counted = any(layer.bars and (layer.bars.count or 0) > 1 for layer in section.layers)
    c_s = _side(sheet, section, rules) if counted else Value(0, "c_s", LENGTH)
    if gap := tightest(sheet, section, rules, c_s):
        sheet.assume("The aggregate is small enough to pass between the bars.")
        clear = gap.has.show(sheet, "s_clear", gap.label, GEOMETRY)
        least = gap.needs.show(sheet, "s_clear_min", "Least clear spacing", "detail-clear")
        sheet.require("Clear spacing", least, clear, "detail-clear")
        if given.clear_spacing:
            narrowest = min(_gaps(sheet, section, rules, c_s), key=lambda other: other.has.value)
            if narrowest.has.value < clear:
                clear = narrowest.has.show(sheet, "s_narrowest", narrowest.label, GEOMETRY)
            sheet.require("Stated clear spacing", given.clear_spacing, clear)

    outer = section.layers[0]
    if not (outer.bars and outer.diameter):
        return
    count = outer.bars.count
    if count and not section.slab and section.b > ONE_BAR * (1 + TOLERANCE):
        sheet.require("Number of bars", Value(2, "n_min"), Value(count, "n"), "detail-count")
    if count and _width(sheet, section, outer) > section.b:
        sheet.note("Bars in a flange may be gathered over the web, so their greatest spacing is judged there.")
    if count is None:
        s = Value(outer.bars.spacing or 0, "s", LENGTH)
    elif count == 1:
        s = section.b
    else:
        s = sheet.show(centres_across, section.b, c_s, count, outer.diameter)
    rule, ref = (rules.strip_spacing, "strip") if section.slab else (rules.beam_spacing, "beam")
    ref = f"detail-{ref}-spacing"
    sheet.require("Greatest spacing", s, rule(sheet, section).show(sheet, "s_max", "Largest spacing", ref), ref)
