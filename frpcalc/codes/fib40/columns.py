"""The design strain of a column's bars. The other rules are those of `eurocode.columns`."""

from typing import TYPE_CHECKING

from frpcalc.codes.columns.section import Cage
from frpcalc.codes.common.outline import Outline
from frpcalc.codes.common.section import BarLayer, BarSection
from frpcalc.codes.eurocode.columns import COLUMN_PROVISIONS
from frpcalc.codes.fib40.materials import flexural_strain
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, Value

if TYPE_CHECKING:
    from frpcalc.codes.columns.interaction import Study

PROVISIONS = COLUMN_PROVISIONS


def design_strain(sheet: Sheet, cage: Cage) -> Value:
    """Work the strain of flexure. Any bar may be in tension, so the thinnest of all sets the long-term strength."""
    layers = cage.layers
    if cage.bars:
        layers = (BarLayer(cage.A_f, cage.h, cage.bars, Value(cage.bars.diameter, "d_b", LENGTH)),)
    section = BarSection(Outline(cage.b, cage.h), layers, layers, cage.A_f, cage.h, cage.link, cage.strip)
    return flexural_strain(sheet, section)[0]


def open_rupture(sheet: Sheet, study: "Study") -> None:
    """Where the bars govern, the resistance rests wholly on the reading of their strength."""
    if (study.load_ratio * study.rupture).any() and not (sheet.given.long_term_strength or sheet.given.unfactored):
        why = (
            "The bars govern under some load, at their short-term strength. For this failure Girgle et al. (2017) ask "
            "for a strength that allows for time and environment. No check allows for them."
        )
        sheet.leave_open("long-term-strength", why, "Give long_term_strength: true.")
