"""One-way slabs: the least reinforcement in each direction, and its spacing."""

from collections.abc import Callable
from functools import partial

from frpcalc.codes.common.section import BarSection
from frpcalc.codes.common.slabs import check_cross_bars, check_spacing, slab_spacing
from frpcalc.parsing.bars import Bars
from frpcalc.sheet.formula import formula
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Area, Length, Number, Value, mm


@formula()
def slab_area(rho: Number, b: Length, h: Length) -> Area:
    A_f_min_slab = rho * b * h  # Minimum area in the strip
    return A_f_min_slab


@formula("slab-spacing")
def slab_spacing_in_inches(h: Length) -> Length:
    s_max = min(3 * h, 304.8 * mm)  # Largest spacing, with 12 in for US bar sizes
    return s_max


def _spacing_rule(sheet: Sheet, bars: Bars) -> Callable[..., float]:
    return slab_spacing_in_inches if sheet.inch_pound or bars.table == "ASTM" else slab_spacing


def check_slab(sheet: Sheet, section: BarSection, rho_main: Value, rho_cross: Value, ref: str) -> None:
    """Require ratios of the gross area, and the spacing. `ref` is the provision of `rho_main`."""
    least = sheet.show(slab_area, rho_main, section.b, section.h, ref=ref)
    sheet.require("Minimum slab reinforcement", least, section.A_f, ref, kind="detailing")
    spacing = partial(_spacing_rule, sheet)
    check_spacing(sheet, section, "Spacing of slab bars", spacing)

    def least_across() -> Value:
        names = {"A_f_min_slab": "A_f_min_cross"}
        return sheet.show(slab_area, rho_cross, section.b, section.h, ref="shrinkage", names=names)

    check_cross_bars(sheet, section, least_across, "shrinkage", spacing)
