"""Places the bars of a column, a pile or a wall from its inputs, and refuses those that do not fit."""

from collections.abc import Iterator
from dataclasses import replace
from math import cos, pi, sin

from frpcalc.codes.columns.cage_drawing import cage_drawing
from frpcalc.codes.columns.section import Cage, Placed
from frpcalc.codes.common.outline import gross, outline_of
from frpcalc.codes.common.section import BarLayer, bar_area, count_of
from frpcalc.parsing.bars import Bars
from frpcalc.sheet.canvas import Point
from frpcalc.sheet.formula import formula
from frpcalc.sheet.inputs import Given
from frpcalc.sheet.provenance import GEOMETRY
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, LENGTH, Area, Inertia, Length, Value
from frpcalc.vocabulary.strips import STRIPS
from frpcalc.vocabulary.topics.bars import GivenLayer, link_size
from frpcalc.vocabulary.topics.geometry import member_type, width_at

MOST_BARS = 200
_IN_LAYERS = ("bars", "bars_bottom", "bars_top")


@formula(GEOMETRY)
def gross_circle(diameter: Length) -> tuple[Area, Inertia]:
    A_g = pi * diameter**2 / 4  # Gross area
    I_g = pi * diameter**4 / 64  # Gross second moment
    return A_g, I_g


@formula(GEOMETRY)
def bar_inset(cover: Length, link_diameter: Length, d_b: Length) -> Length:
    d_c = cover + link_diameter + d_b / 2  # Face to the bars' centres
    return d_c


def column_cage(sheet: Sheet, drawn: bool = True) -> Cage:
    """Place the bars, work the areas and draw the section. Bars that do not fit are refused."""
    given = sheet.given
    link = Value(max(link_size(vars(given)), given.ties.diameter if given.ties else 0.0), "link_diameter", LENGTH)
    layered = [name for name in _IN_LAYERS if getattr(given, name)]
    if given.column_bars and layered:
        sheet.refuse(layered[0], "column_bars is given too", "give only one of them")
    if given.spiral and not given.diameter:
        sheet.refuse("spiral", "a spiral needs a round section", "give diameter, or leave spiral out")
    cage = _round_the_edge(sheet, link) if given.diameter or given.column_bars else _in_layers(sheet, link)
    if drawn:
        sheet.figure(lambda: cage_drawing(cage, sheet.system, sheet.symbol), "Section", is_section=True)
    return cage


def _round_the_edge(sheet: Sheet, link: Value) -> Cage:
    given, name = sheet.given, "column_bars" if sheet.given.column_bars else "bars"
    bars = _cage_bars(sheet, name)
    sheet.need("cover", why="it places the bars")
    if given.diameter:
        outline, b = None, given.diameter.named("D")
        h = b
        A_g, I_g = sheet.show(gross_circle, h)
    else:
        outline, b, h = outline_of(sheet), given.b, given.h
        plain = gross(sheet, outline)
        A_g, I_g = plain.area, plain.inertia
    A_f = bar_area(sheet, bars, "A_f")
    cover = max(value for value in (given.cover, given.cover_top, given.cover_side) if value)
    if cover > given.cover:
        sheet.note("The greatest cover is taken all round.")
    edge = sheet.show(bar_inset, cover, link, Value(bars.diameter, "d_b", LENGTH))
    places, pitch, per_face = _bar_places(sheet, count_of(bars), b / 2 - edge, h / 2 - edge)
    if pitch < bars.diameter * (1 - 1e-9):
        cause = f"{bars.count} bars of {bars.size} do not fit inside the cover and ties"
        sheet.refuse(name, cause, "use fewer bars or a larger section, and check the cover")
    return Cage(
        "faces" if outline else "ring", b, h, outline, A_g, I_g, h / 2, A_f,
        tuple(Placed(*place, bars.area) for place in places), link, cover, given.ties, bool(given.spiral),
        bars, edge, per_face,
    )  # fmt: skip


def _cage_bars(sheet: Sheet, name: str) -> Bars:
    """Return the bars of a cage, which the input `name` gives. Those that make no cage are refused."""
    given = sheet.given
    bars: Bars | None = given.column_bars
    if not bars and given.bars and not given.bars[0].depth:  # a count of bars in a circle can only be a ring
        bars = given.bars[0].bars
    if not bars or not bars.count:
        cause = "it is missing, and a round section takes no layers and no bars at a spacing"
        sheet.refuse("column_bars", cause, "give all the bars of the ring, as 12x25 mm")
    if not 3 <= bars.count <= MOST_BARS:
        sheet.refuse(name, f"a cage of {bars.count} cannot be checked", f"give all its bars, from 3 to {MOST_BARS}")
    for flange in ("b_flange", "b_flange_tension"):
        if getattr(given, flange):
            sheet.refuse(flange, "a cage of bars needs a rectangle or a circle", "give the bars in layers, as bars")
    return bars


def _bar_places(sheet: Sheet, count: int, x: float, y: float) -> tuple[list[Point], float, tuple[int, int] | None]:
    """Space bars evenly on a ring of radius x, or round a rectangle with a corner at (x, y).

    Returns their places, their closest pitch, and for a rectangle their number along b and along h.
    """
    if sheet.given.diameter:
        places = [(x * sin(2 * pi * n / count), x * cos(2 * pi * n / count)) for n in range(count)]
        return places, 2 * x * sin(pi / count), None
    across, along = per_face = count_per_face(sheet, count)
    places = [
        (x * (2 * i / (across - 1) - 1), y * (1 - 2 * j / (along - 1)))
        for j in range(along)
        for i in (range(across) if j in (0, along - 1) else (0, across - 1))
    ]
    return places, min(2 * x / (across - 1), 2 * y / (along - 1)), per_face


def count_per_face(sheet: Sheet, count: int) -> tuple[int, int]:
    """Return the number of bars along b and along h. A count that cannot be laid out so is refused."""
    given = sheet.given
    if given.bars_per_face:
        across, along = given.bars_per_face
        if (total := 2 * (across + along) - 4) != count:
            cause = f"{across} and {along} make {total} bars, and column_bars has {count}"
            sheet.refuse("bars_per_face", cause, "count the corner bars in both faces")
        return across, along
    if count % 2:
        sheet.refuse("column_bars", f"{count} bars cannot be alike on opposite faces", "give an even number")
    if count != 4 and (count % 4 or abs(given.b - given.h) > 1e-9 * given.h):
        sheet.need("bars_per_face", why="it places the bars")
    if count != 4:
        sheet.note("The four faces are taken to have the same number of bars.")
    return count // 4 + 1, count // 4 + 1


def _typed_layers(sheet: Sheet, link: float) -> Iterator[tuple[str, GivenLayer]]:
    """Each layer with the input that has it, and with its depth from the top."""
    given, h = sheet.given, sheet.given.h
    for name in _IN_LAYERS:
        at_top = name == "bars_top"
        for layer in getattr(given, name) or ():
            if layer.steel:
                sheet.refuse(name, "a layer has A_s, which is steel", "give FRP bars")
            depth = layer.depth or (given.d if name == "bars" else None)
            if depth is None:
                cover = given.cover_top if at_top and given.cover_top else given.cover
                if cover is None:
                    sheet.need("cover", why="it places the bars")
                depth = h - bar_inset(cover, link, layer.bars.diameter)
                if depth < h / 2 and name != "bars":
                    sheet.refuse(name, "the bars lie beyond the middle of the section", "check h and the cover")
            yield name, replace(layer, depth=Value(min(depth, h - depth) if at_top else depth, "d", LENGTH))


def _in_layers(sheet: Sheet, link: Value) -> Cage:
    given, outline = sheet.given, outline_of(sheet)
    if given.d and not given.bars:
        sheet.refuse("d", "it places bars alone", "give the cover, or a d in each layer")
    if given.bars and given.member_type == "column" and not given.bars[0].depth:
        cause = "it is one layer at one face, and a column has bars all round"
        sheet.refuse("bars", cause, "give column_bars, or a list of layers")
    typed = sorted(_typed_layers(sheet, link), key=lambda item: -(item[1].depth or 0))
    if not typed:
        sheet.need("column_bars", why="the section has no other bars")
    plain = gross(sheet, outline)
    layers = _layer_areas(sheet, typed, link)
    A_f = layers[0].area
    if len(layers) > 1:
        A_f = sheet.total("A_f", [layer.area for layer in layers], "Area of all the bars", GEOMETRY)
    strip = member_type({**vars(given), "bars": [layer for _, layer in typed]}) in STRIPS
    if strip:
        sheet.note("The member is a strip. Actions and resistances are for its width $b$, and it bends across $h$.")
    top = given.h - plain.y_t
    return Cage(
        "layers", given.b, given.h, outline, plain.area, plain.inertia, top, A_f,
        tuple(Placed(0.0, top - layer.depth, layer.area) for layer in layers), link, given.cover or 0.0, given.ties,
        False, layers=tuple(layers), strip=strip,
    )  # fmt: skip


def _layer_areas(sheet: Sheet, typed: list[tuple[str, GivenLayer]], link: float) -> list[BarLayer]:
    """Calculate the area of each layer, and refuse one that does not fit."""
    layers: list[BarLayer] = []
    for number, (name, layer) in enumerate(typed, 1):
        mark, bars = f"_{number}" if len(typed) > 1 else "", layer.bars
        if cause := _misfit(sheet.given, layer, layers, link):
            sheet.refuse(name, cause, "check the bars, the section and the cover")
        label = f"Area of layer {number}" if mark else ""
        area = bar_area(sheet, bars, f"A_f{mark}", mark=mark, label=label) if bars else layer.area
        size = Value(bars.diameter, f"d_b{mark}", LENGTH) if bars else None
        layers.append(
            BarLayer(Value(area or 0, f"A_f{mark}", AREA), Value(layer.depth or 0, f"d{mark}", LENGTH), bars, size)
        )
    return layers


def _misfit(given: Given, layer: GivenLayer, below: list[BarLayer], link: float) -> str:
    bars, depth, h = layer.bars, layer.depth or 0.0, given.h
    size, width = bars.diameter if bars else 0.0, width_at(vars(given), depth)
    if not size / 2 < depth < h - size / 2:
        return "the bars lie outside the section's depth"
    if below and below[-1].depth - depth < max((size + (below[-1].diameter or 0)) / 2 - 1e-6, 1e-6):
        return "two layers overlap"
    if bars and bars.spacing and bars.spacing <= size:
        return "the bars overlap"
    side_cover = vars(given).get("cover_side", given.cover or 0.0)
    if bars and bars.count and bars.count * size > width - 2 * (side_cover + link) + 1e-6:
        return f"{bars.count} bars of {bars.size} do not fit in the width"
    return "the area cannot fit in the section" if layer.area and layer.area > 0.25 * width * h else ""
