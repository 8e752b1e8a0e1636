"""One-way slabs: which members are slabs, the spacing of their bars, and the bars across the span."""

from collections.abc import Callable

from frpcalc.codes.common.outline import is_solid_slab
from frpcalc.codes.common.section import BarSection, bar_area, spacing_of
from frpcalc.codes.common.spacing import bar_spacing
from frpcalc.parsing.bars import Bars
from frpcalc.sheet.formula import formula
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Length, Value, mm

# The formula of a code's largest spacing, for a size of bar.
SpacingRule = Callable[[Bars], Callable[..., float]]


@formula("slab-spacing")
def slab_spacing(h: Length) -> Length:
    s_max = min(3 * h, 300 * mm)  # Largest spacing
    return s_max


def metric_spacing(_: Bars) -> Callable[..., float]:
    return slab_spacing


def solid_slab(sheet: Sheet, section: BarSection) -> bool:
    """Whether the rules for slabs apply, with a warning where cross bars suggest that they were meant to."""
    if sheet.given.bars_cross and not section.slab:
        sheet.warn(
            "The member is taken as a beam, so the bars across it are not checked.",
            "For a slab, give member_type: slab. Otherwise bars_cross is not checked.",
        )
    return is_solid_slab(sheet)


def check_spacing(sheet: Sheet, section: BarSection, name: str, rule: SpacingRule = metric_spacing) -> None:
    """Require the main bars to be close enough."""
    outer = section.layers[0]
    if outer.bars and (outer.bars.count in (None, 1) or sheet.given.cover):
        spacing = bar_spacing(sheet, section, outer)
        sheet.require(name, spacing, sheet.show(rule(outer.bars), section.h), "slab-spacing", kind="detailing")
    else:
        why = "The spacing of the slab's bars is not known, so its limit is not checked."
        sheet.leave_open("bar-spacing", why, "Give the bars at a spacing, as 12 mm @ 150 mm.")


def check_cross_bars(
    sheet: Sheet, section: BarSection, least: Callable[[], Value], ref: str, rule: SpacingRule = metric_spacing
) -> None:
    """Require the area that `least` works, and the spacing, of the bars across the span."""
    bars = sheet.given.bars_cross
    if not bars:
        why = "A slab needs shrinkage and temperature bars across its span. None are given, so they are not checked."
        sheet.leave_open("cross-bars", why, "Give bars_cross, as 12 mm @ 200 mm. For a beam, give member_type: beam.")
        return
    sheet.note("The bars across the span resist shrinkage and temperature. Their area is for a length $b$ of slab.")
    area = bar_area(sheet, bars, "A_f_cross", mark="_cross", label="Area of the cross bars")
    sheet.require("Shrinkage and temperature bars", least(), area, ref, kind="detailing")
    largest = sheet.show(rule(bars), section.h, index="cross")
    sheet.require("Spacing of cross bars", spacing_of(bars, "s_cross"), largest, "slab-spacing", kind="detailing")
