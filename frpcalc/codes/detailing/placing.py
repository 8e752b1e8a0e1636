"""The section as far as the inputs place its bars. Detailing runs unasked, so it opens an item and never refuses."""

from frpcalc.codes.common.outline import outline_of
from frpcalc.codes.common.section import BarLayer, BarSection, effective_depth, layer_depths, spacing_of
from frpcalc.codes.detailing.rules import Place, in_inches
from frpcalc.sheet.provenance import GEOMETRY
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, LENGTH, Value
from frpcalc.vocabulary.topics.bars import GivenLayer, link_size
from frpcalc.vocabulary.topics.geometry import member_type


def placed_bars(sheet: Sheet) -> BarSection | None:
    """The section, with no drawing and no working of its areas. None where nothing gives the bars' depth."""
    given = sheet.given
    typed = given.bars or (GivenLayer(area=given.A_f),)
    if not (typed[0].depth or given.d or given.cover):
        why = "The position of the bars in the section is not known, so no rule of detailing is checked."
        sheet.leave_open("bar-layout", why, "Give cover and link_diameter.")
        return None
    link = Value(link_size(vars(given)), "link_diameter", LENGTH)
    depths = zip(typed, layer_depths(sheet, typed, link), strict=True)
    layers = [
        _layer(sheet, layer, depth, link, f"_{n}" if len(typed) > 1 else "")
        for n, (layer, depth) in enumerate(depths, 1)
    ]
    if not all(layer.bars for layer in layers):
        why = "Bars are known by their area alone, so the rules that depend on their size and number are not checked."
        sheet.leave_open("bar-layout", why, "Give bars in place of A_f.")

    tension = tuple(layer for layer in layers if layer.depth > given.h / 2) or (layers[0],)
    A_f = Value(sum(layer.area for layer in tension), "A_f", AREA)
    d = Value(sum(layer.area * layer.depth for layer in tension) / A_f, "d", LENGTH)
    if len(tension) > 1:
        sheet.state("d", d, LENGTH, "Depth of the tension bars' centroid", GEOMETRY)
    outline = outline_of(sheet)
    strip = member_type(vars(given)) in ("slab", "wall") and outline.rectangular
    return BarSection(outline, tuple(layers), tension, A_f, d, link, strip)


def _layer(sheet: Sheet, layer: GivenLayer, depth: float, link: Value, mark: str) -> BarLayer:
    """Place one layer, and print its depth where that follows from the cover."""
    given, bars = sheet.given, layer.bars
    diameter = Value(bars.diameter, f"d_b{mark}", LENGTH) if bars else None
    if diameter and not (layer.depth or given.d):
        sheet.show(effective_depth, given.h, given.cover, link, diameter)
    area = bars.area * (bars.count or given.b / spacing_of(bars, "s")) if bars else layer.area or 0
    return BarLayer(Value(area, f"A_f{mark}", AREA), Value(depth, f"d{mark}", LENGTH), bars, diameter)


def place_of(sheet: Sheet, section: BarSection, layer: BarLayer | None = None, exposure: str = "interior") -> Place:
    """Where a layer lies; without one, the outermost."""
    layer, given = layer or section.layers[0], sheet.given
    in_tension = layer in section.tension
    row = (section.layers if in_tension else section.layers[::-1]).index(layer) + 1
    hogging = bool(given.top_bar or given.support == "cantilever")
    return Place(
        exposure, section.slab, hogging == in_tension, row, in_inches(section.layers[0].bars), sheet.inch_pound
    )
