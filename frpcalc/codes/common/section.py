"""A section with FRP bars: its layers worked from the bars as given, and its drawing."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi

from frpcalc.codes.common.outline import Outline, is_slab, outline_of
from frpcalc.mechanics.reinforcement import Layer
from frpcalc.parsing.bars import Bars
from frpcalc.sheet.drawings import Row, drawn_symbol, section_drawing
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, LENGTH, Area, Length, Number, Value
from frpcalc.vocabulary.topics.bars import GivenLayer, describe_bars, link_size
from frpcalc.vocabulary.topics.geometry import width_at


@dataclass(frozen=True)
class BarLayer:
    """`bars` and `diameter` are None where only the area was given."""

    area: Value
    depth: Value
    bars: Bars | None
    diameter: Value | None


@dataclass(frozen=True)
class Reinforced:
    """An outline with its layers of bars, the deepest first."""

    outline: Outline
    layers: tuple[BarLayer, ...]

    @property
    def b(self) -> Value:
        return self.outline.b

    @property
    def h(self) -> Value:
        return self.outline.h

    @property
    def simple(self) -> bool:
        """A rectangle with one layer, for which codes print closed forms."""
        return self.outline.rectangular and len(self.layers) == 1


@dataclass(frozen=True)
class BarSection(Reinforced):
    """With FRP bars. `A_f` and `d` are of `tension`: the layers below mid-depth.

    `link` is the diameter of what lies between the cover and the bars.
    """

    tension: tuple[BarLayer, ...]
    A_f: Value
    d: Value
    link: Value
    slab: bool

    def index(self, layer: BarLayer) -> int | None:
        """The subscript of a layer's symbols."""
        return self.layers.index(layer) + 1 if len(self.layers) > 1 else None

    def for_solver(self, modulus: float, strain_limit: float = float("inf"), factor: float = 1.0) -> list[Layer]:
        return [Layer(layer.area, layer.depth, modulus, strain_limit, factor=factor) for layer in self.layers]


@formula(GEOMETRY)
def round_bars(n: Number, d_b: Length) -> Area:
    A_f = n * pi * d_b**2 / 4  # Area of the bars
    return A_f


@formula(GEOMETRY)
def listed_bars(n: Number, A_b: Area) -> Area:
    A_f = n * A_b  # Area of the bars, by their nominal area
    return A_f


@formula(GEOMETRY)
def bars_in_strip(b: Length, s: Length) -> Number:
    n = b / s  # Bars in the width
    return n


@formula(GEOMETRY)
def effective_depth(h: Length, cover: Length, link_diameter: Length, d_b: Length) -> Length:
    d = h - cover - link_diameter - d_b / 2  # Effective depth
    return d


@formula(GEOMETRY)
def reinforcement_ratio(A_f: Area, b: Length, d: Length) -> Number:
    rho_f = A_f / (b * d)  # Reinforcement ratio
    return rho_f


def spacing_of(bars: Bars, name: str) -> Value:
    """Return the spacing of bars whose input always has one, such as stirrups."""
    assert bars.spacing is not None
    return Value(bars.spacing, name, LENGTH)


def count_of(bars: Bars) -> int:
    """Return the number of bars whose input always has one, such as a column's bars or a stirrup's legs."""
    assert bars.count is not None
    return bars.count


def bar_area(sheet: Sheet, bars: Bars, name: str, mark: str = "", label: str = "") -> Value:
    """Work the area of a count of bars, or of bars at a spacing over the width b. `mark` ends their symbols."""
    count = Value(bars.count or 0, f"n{mark}")
    if bars.count is None:
        spacing = Value(bars.spacing or 0, f"s{mark}", LENGTH)
        count = sheet.show(bars_in_strip, sheet.given.b, spacing, names={"n": count.name})
    size = Value(bars.area, f"A_b{mark}", AREA) if bars.tabulated else Value(bars.diameter, f"d_b{mark}", LENGTH)
    if bars.count and bars.spacing:
        label = label or "Area of one stirrup's legs"
    if label and bars.tabulated:
        label += f", by the {bars.table} nominal area"
    return sheet.show(listed_bars if bars.tabulated else round_bars, count, size, names={"A_f": name}, label=label)


def centroid(sheet: Sheet, layers: Sequence[BarLayer], area: str, depth: str, what: str) -> tuple[Value, Value]:
    """Work the area of some layers and the depth of their centroid, under the names given."""
    if len(layers) == 1:
        return layers[0].area, layers[0].depth
    total = sheet.total(area, [layer.area for layer in layers], f"Area of the {what}", GEOMETRY)
    values = [total, *(value for layer in layers for value in (layer.area, layer.depth))]
    moments = " + ".join(f"{{{n}}} * {{{n + 1}}}" for n in range(1, len(values), 2))
    return total, sheet.work(depth, f"({moments}) / {{0}}", values, LENGTH, "Depth of the centroid", GEOMETRY)


def layer_depths(sheet: Sheet, typed: Sequence[GivenLayer], link: float) -> list[float]:
    """The depth of each layer: as given, or from the cover."""
    given = sheet.given
    return [
        layer.depth or given.d or effective_depth(given.h, given.cover, link, layer.bars.diameter if layer.bars else 0)
        for layer in typed
    ]


def bar_section(sheet: Sheet) -> BarSection:
    """Draw the section, and work its bars' areas and depths."""
    given, outline = sheet.given, outline_of(sheet)
    link = Value(link_size(vars(given)), "link_diameter", LENGTH)
    typed = given.bars or (GivenLayer(area=given.A_f),)
    depths = layer_depths(sheet, typed, link)
    sheet.figure(lambda: _drawing(sheet, outline, typed, depths, link), sheet.section_caption, is_section=True)

    layers = []
    for number, (layer, depth) in enumerate(zip(typed, depths, strict=True), 1):
        mark = f"_{number}" if len(typed) > 1 else ""
        diameter = Value(layer.bars.diameter, f"d_b{mark}", LENGTH) if layer.bars else None
        if layer.bars:
            area = bar_area(sheet, layer.bars, f"A_f{mark}", mark=mark, label=f"Area of layer {number}" if mark else "")
        else:
            area = Value(layer.area or 0, f"A_f{mark}", AREA)
        if diameter and not (layer.depth or given.d):
            depth = sheet.show(effective_depth, given.h, given.cover, link, diameter)
        layers.append(BarLayer(area, Value(depth, f"d{mark}", LENGTH), layer.bars, diameter))

    tension = tuple(layer for layer in layers if layer.depth > given.h / 2) or (layers[0],)
    A_f, d = centroid(sheet, tension, "A_f", "d", "tension bars")
    sheet.values.setdefault("A_f", A_f)
    sheet.values.setdefault("d", d)
    slab = is_slab(sheet)
    if slab and sheet.check != "punching":
        strip = "wall" if given.member_type == "wall" else "one-way slab"
        sheet.note(f"The member is a strip of a {strip}. Actions and resistances are for its width $b$.")
        _doubt_strip(sheet, link)
    if not slab:
        _check_spaced_bars(sheet, layers, link)
    return BarSection(outline, tuple(layers), tension, A_f, d, link, slab)


def _doubt_strip(sheet: Sheet, link: float) -> None:
    """A strip has laxer rules than a beam, so its bars' spacing alone must not win them for what looks like one."""
    given = sheet.given
    if link and not given.member_type and given.h > given.b * (1 + 1e-9):
        why = (
            "The member is taken as a strip of a slab, since its bars are at a spacing. But it is deeper than it is "
            "wide and has links, as a beam does, and the rules for beams are stricter."
        )
        sheet.leave_open("member-type", why, "Give member_type: slab or beam.")


def _check_spaced_bars(sheet: Sheet, layers: list[BarLayer], link: float) -> None:
    """Bars at a spacing are counted as b/s, which suits a strip. A beam has sides, and may have a flange."""
    given = sheet.given
    for layer in layers:
        if not (layer.bars and layer.bars.spacing):
            continue
        if width_at(vars(given), layer.depth) > given.b * (1 + 1e-9):
            sheet.warn(
                "Bars at a spacing are counted over the web's width only.", "To count a flange's, give their number."
            )
        elif layer.bars.spacing < (2 * ((given.cover_side or given.cover or 0) + link) + layer.bars.diameter) * (
            1 - 1e-9
        ):
            why = "The bars are counted over the whole width, which is more than fit inside the cover at the sides."
            sheet.leave_open("bar-count", why, "Give their number, or member_type: slab for a strip.")


def _drawing(sheet: Sheet, outline: Outline, typed: tuple[GivenLayer, ...], depths: list[float], link: float) -> str:
    rows = []
    for number, (layer, depth) in enumerate(zip(typed, depths, strict=True), 1):
        bars = layer.bars
        label = describe_bars(bars, sheet.system) if bars else sheet.text(layer.area or 0, AREA)
        if len(typed) > 1:
            label += f", {drawn_symbol(sheet.symbol(f'd_{number}'))} = {sheet.text(depth, LENGTH)}"
        rows.append(Row(depth, label, bars.diameter, bars.count, bars.spacing) if bars else Row(depth, label))
    d = depths[0] if len(typed) == 1 else None
    return section_drawing(outline.shape, rows, sheet.system, sheet.given.cover, link, d, sheet.symbol)
