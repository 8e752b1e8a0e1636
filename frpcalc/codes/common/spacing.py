"""Where the bars lie across the section, and whether they fit."""

from dataclasses import dataclass
from itertools import pairwise

from frpcalc.codes.common.section import BarLayer, BarSection
from frpcalc.codes.detailing.bars import clear_between_layers, clear_distance, tightest
from frpcalc.codes.detailing.cover import thinnest
from frpcalc.codes.detailing.placing import place_of
from frpcalc.codes.detailing.rules import FLOORS, PHYSICAL, rules_of
from frpcalc.parsing.bars import Bars
from frpcalc.sheet.criteria import TOLERANCE
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, Length, Number, Value
from frpcalc.vocabulary.topics.geometry import width_at


@formula(GEOMETRY)
def centre_spacing(b: Length, cover: Length, link_diameter: Length, d_b: Length, n: Number) -> Length:
    s = (b - 2 * (cover + link_diameter) - d_b) / (n - 1)  # Spacing of the bars
    return s


@formula(GEOMETRY)
def covers(h: Length, d: Length, d_b: Length) -> tuple[Length, Length]:
    d_c = h - d  # Tension face to the bars' centre
    c_c = d_c - d_b / 2  # Clear cover to the bars
    return d_c, c_c


def bar_spacing(sheet: Sheet, section: BarSection, layer: BarLayer) -> Value:
    """Work the centre spacing of a layer of known bars. That of a lone bar is the width."""
    bars, index = layer.bars, section.index(layer)
    assert bars is not None and layer.diameter is not None
    name = "s" if index is None else f"s_{index}"
    width = Value(width_at(vars(sheet.given), layer.depth), "b", LENGTH)
    if width != section.b:
        width = width.named("b_flange" if layer.depth < section.h / 2 else "b_flange_tension")
    if bars.spacing:
        return Value(bars.spacing, name, LENGTH)
    if bars.count == 1:
        return sheet.state(name, width, LENGTH, "Spacing of the bars", GEOMETRY, "One bar: the width is taken")
    sheet.need("cover", why="the spacing of the bars depends on it")
    count = Value(bars.count or 0, "n" if index is None else f"n_{index}")
    return sheet.show(
        centre_spacing,
        width,
        sheet.given.cover_side or sheet.given.cover,
        section.link,
        layer.diameter,
        count,
        index=index,
    )


@dataclass(frozen=True)
class OuterBars:
    """The outermost layer, for cracking and bond: `d_c` is to the bars' centre and `c_c` is clear."""

    bars: Bars
    d_b: Value
    s: Value
    d_c: Value
    c_c: Value


def outer_bars(sheet: Sheet, section: BarSection) -> OuterBars:
    """Work the spacing and covers of the outermost layer, which must be given as bars."""
    layer = section.layers[0]
    if layer.bars is None or layer.diameter is None:
        sheet.refuse("bars", f"{sheet.check} depends on the size and spacing of the bars", "give bars, not A_f")
    spacing = bar_spacing(sheet, section, layer)
    return OuterBars(layer.bars, layer.diameter, spacing, *sheet.show(covers, section.h, layer.depth, layer.diameter))


def check_fit(sheet: Sheet, section: BarSection) -> None:
    """Work the clear spacing, which is a criterion if `clear_spacing` is given. The code's rules are detailing's."""
    given = sheet.given
    sheet.assume("The code's rules for cover and spacing are checked only where a member has a sheet of detailing.")
    if not given.unfactored:  # a test specimen has been cast
        _check_castable(sheet, section)
    gaps, sizes = [], [layer.diameter for layer in section.layers if layer.diameter]
    unknown = [a for a in section.layers if not a.bars or not (a.bars.spacing or a.bars.count == 1 or given.cover)]
    if unknown:
        if given.clear_spacing:
            sheet.refuse("clear_spacing", "the spacing is not known", "give each layer as bars, and the cover")
        sheet.note("The clear spacing is not worked here: that needs the bars' size and number, and the cover.")
        return
    for layer in section.layers:
        if layer.bars and layer.diameter and layer.bars.count != 1:
            spacing = bar_spacing(sheet, section, layer)
            gaps.append(sheet.show(clear_distance, spacing, layer.diameter, index=section.index(layer)))
    for number, (lower, upper) in enumerate(pairwise(section.layers), 1):
        ends = (lower.depth, upper.depth, sizes[number - 1], sizes[number])
        gaps.append(sheet.show(clear_between_layers, *ends, index=number))
    if not gaps:
        sheet.note("With one bar there is no spacing to check.")
        return
    clear = sheet.least("s_clear", gaps, "Least clear distance", GEOMETRY) if len(section.layers) > 1 else gaps[0]
    if given.clear_spacing:
        sheet.require("Clear spacing", given.clear_spacing.named("s_clear_min"), clear, kind="detailing")
        return
    needs = rules_of(sheet.edition).clear(max(sizes), place_of(sheet, section))
    ref = sheet.edition.provisions.get("detail-clear", FLOORS["detail-clear"])
    if clear < needs.show(sheet, "s_clear_min", "Least clear spacing", ref) * (1 - TOLERANCE):
        sheet.note("The bars are closer than this. That is for the check of detailing, and is no part of this verdict.")


def _check_castable(sheet: Sheet, section: BarSection) -> None:
    """Open an item under the physical floors, where the bond that a section's strength rests on cannot be had."""
    covered, least = thinnest(sheet, section, PHYSICAL)
    found = [("cover", covered.cover.value, least.value)]
    beside = sheet.given.cover_side or sheet.given.cover
    side = beside + section.link if beside else max(least.value, section.link)
    if gap := tightest(sheet, section, PHYSICAL, side):
        found.append(("clear spacing", gap.has.value, gap.needs.value))
    for what, has, needs in found:
        if has < needs * (1 - TOLERANCE):
            why = (
                f"The bars' {what} is at most {sheet.text(has, LENGTH)}, under the physical floor of "
                f"{sheet.text(needs, LENGTH)}. The concrete cannot be relied on to surround them and bond to them."
            )
            sheet.leave_open("bar-fit", why, "Move the bars, or use fewer or a larger section.")
