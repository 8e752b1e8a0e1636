"""The dimensioned section, and the strain and stress diagrams at failure."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from frpcalc.mechanics.shape import Shape
from frpcalc.notation import number_text, value_text
from frpcalc.sheet.canvas import ACCENT, CONCRETE, INK, SHADE, Canvas, Point, spread, text_width
from frpcalc.sheet.places import BUILT
from frpcalc.sheet.symbols import symbol_latex
from frpcalc.units import FORCE, LENGTH, STRESS

_HEIGHT, _WIDTH = 105.0, 230.0
_IDLE = "#9a9a9a"
_MOST_BARS = 60  # more are drawn as a band
_Label = tuple[float, str, float]  # its depth, its text and the x that it points to


@dataclass(frozen=True)
class Row:
    """Reinforcement at one depth. With no `count` or `spacing` it is drawn as a band, `width` wide if given."""

    depth: float
    label: str
    diameter: float = 0.0
    count: int | None = None
    spacing: float | None = None
    width: float | None = None
    style: Literal["frp", "steel", "laminate", "idle"] = "frp"


def _outline(shape: Shape, scale: float, depth: float | None = None) -> list[Point]:
    """The outline, or its part down to `depth`."""
    depth = shape.h if depth is None else depth
    right = [(w / 2, min(y, depth)) for w, top, bottom in shape.bands if top < depth for y in (top, bottom)]
    return [(x * scale, y * scale) for x, y in [*right, *((-x, y) for x, y in reversed(right))]]


def _width_at(shape: Shape, depth: float) -> float:
    return next((width for width, _, bottom in shape.bands if depth < bottom), shape.bands[-1][0])


def drawn_symbol(latex: str) -> str:
    """A Latin letter with its prime and subscript, in the canvas's own marks."""
    plain = re.sub(r"\\mathrm\{([^}]*)\}", r"\1", latex).replace("'", "\u2032")
    return f"*{plain[0]}*{plain[1:]}"


def section_drawing(
    shape: Shape,
    rows: Sequence[Row],
    system: str,
    cover: float | None = None,
    link: float = 0.0,
    d: float | None = None,
    symbol: Callable[[str], str] = symbol_latex,
) -> str:
    """To scale. Depths are from the compression face. `symbol` gives the LaTeX of a name in the edition."""

    def size(name: str, length: float) -> str:
        return f"{drawn_symbol(symbol(name))} = {value_text(length, LENGTH, system)}"

    flipped, opposite = BUILT.get()
    canvas = Canvas(flipped)
    widest = max(width for width, _, _ in shape.bands)
    scale = min(_HEIGHT / shape.h, _WIDTH / widest)
    half, bottom = widest * scale / 2, shape.h * scale
    canvas.path(_outline(shape, scale), fill=CONCRETE, width=0.9)
    if cover and link and shape.b > 2 * (cover + link):
        inset = (cover + link / 2) * scale
        corner, box = (inset - shape.b * scale / 2, inset), (shape.b * scale - 2 * inset, bottom - 2 * inset)
        canvas.box(corner, box, 2 * link * scale, "#8a8a8a", max(link * scale, 0.6))

    squat = bottom < 75  # too low for upright labels, so the depths join the labels on the right
    labels = [(row.depth * scale, row.label, _draw_row(canvas, shape, row, scale, cover, link)) for row in rows]
    if squat and d:
        labels[0] = (labels[0][0], f"{labels[0][1]}, {size('d', d)}", labels[0][2])
    for row in (Row(**{**other, "label": f"{other['label']}, not counted"}, style="idle") for other in opposite):
        labels.append((row.depth * scale, row.label, _draw_row(canvas, shape, row, scale, cover, link)))
    _draw_labels(canvas, [*labels, *_flange_labels(shape, scale, half, size)], half)
    if cover:
        links = f", links {value_text(link, LENGTH, system)}" if link else ""
        canvas.text((half + 21, bottom + 13), f"cover {value_text(cover, LENGTH, system)}{links}")

    _draw_widths(canvas, shape, scale, size)
    x = -half - (12 if squat or not d else 32)
    canvas.dimension((x, 0), (x, bottom), "" if squat else size("h", shape.h))
    if squat:
        canvas.text((x - 7, bottom / 2), size("h", shape.h), "end")
    elif d:
        canvas.dimension((-half - 12, 0), (-half - 12, d * scale), size("d", d))
    return canvas.svg()


def _flange_labels(shape: Shape, scale: float, edge: float, size: Callable[[str, float], str]) -> Iterator[_Label]:
    if shape.h_flange:
        yield shape.h_flange * scale / 2, size("h_flange", shape.h_flange), edge
    if shape.h_flange_bottom and shape.b_flange_bottom:
        label = size("h_flange_tension", shape.h_flange_bottom)
        yield shape.h * scale - shape.h_flange_bottom * scale, label, shape.b_flange_bottom * scale / 2


def _draw_labels(canvas: Canvas, labels: list[_Label], edge: float) -> None:
    """Draw labels to the right of `edge`, on leaders."""
    for (y, label, x), level in zip(labels, spread([y for y, _, _ in labels]), strict=True):
        canvas.path([(x + 2, y), (edge + 6, y), (edge + 14, level), (edge + 18, level)], width=0.3)
        canvas.text((edge + 21, level), label)


def _draw_widths(canvas: Canvas, shape: Shape, scale: float, size: Callable[[str, float], str]) -> None:
    """Dimension the web and any flanges."""
    bottom = shape.h * scale
    for name, width, y, side in (
        ("b", shape.b, bottom + 11, 1),
        ("b_flange", shape.b_flange, -10, -1),
        ("b_flange_tension", shape.b_flange_bottom, bottom + 33, 1),
    ):
        if width:
            canvas.dimension((-width * scale / 2, y), (width * scale / 2, y), size(name, width), side)


def _draw_row(canvas: Canvas, shape: Shape, row: Row, scale: float, cover: float | None, link: float) -> float:
    """Returns how far to the right the row reaches."""
    width, y = _width_at(shape, row.depth), row.depth * scale
    radius = max(row.diameter * scale / 2, 1.2)
    edge = cover + link + row.diameter / 2 if cover else min(shape.h - row.depth, row.depth, width / 5)
    reach = max(width / 2 - edge, 0.0)
    count = max(1, round(width / row.spacing)) if row.spacing else row.count
    if not count or count > _MOST_BARS:
        reach = row.width / 2 if row.width else reach
        bonded = row.style == "laminate"
        level = y + 1.6 * bonded
        canvas.path([(-reach * scale, level), (reach * scale, level)], stroke=ACCENT if bonded else INK, width=2.4)
        return reach * scale
    pitch = row.spacing or 2 * reach / max(count - 1, 1)
    for n in range(count):
        hollow = row.style == "steel"
        canvas.circle(
            ((n - (count - 1) / 2) * pitch * scale, y),
            radius,
            "white" if hollow else _IDLE if row.style == "idle" else INK,
            INK if hollow else "none",
        )
    return (count - 1) / 2 * pitch * scale + radius


@dataclass(frozen=True)
class Strained:
    """A layer at failure, with tension positive."""

    depth: float
    strain: float
    force: float


def failure_drawing(
    shape: Shape,
    axis: float,
    top_strain: float,
    layers: Sequence[Strained],
    stress_at: Callable[[float], float],
    force: float,
    force_depth: float,
    system: str,
    axis_name: str = "c",
) -> str:
    """The compression zone, the strains and the forces. `stress_at` gives the concrete's stress at a depth."""
    canvas = Canvas(BUILT.get()[0])
    widest = max(width for width, _, _ in shape.bands)
    scale = min(100 / shape.h, 130 / widest)
    height = max(shape.h * scale, 64.0)  # a shallow section is drawn deeper, to leave room for the labels
    stretch = height / shape.h
    half, level = widest * scale / 2, axis * stretch

    def squeezed(depth: float | None) -> list[Point]:
        return [(x, y * stretch / scale) for x, y in _outline(shape, scale, depth=depth)]

    canvas.path(squeezed(None), fill=CONCRETE, width=0.8)
    canvas.path(squeezed(axis), fill=SHADE, width=0.4)
    canvas.dimension((-half - 8, 0), (-half - 8, level), "")
    canvas.text((-half - 14, level / 2), f"*{axis_name}* = {value_text(axis, LENGTH, system)}", "end")

    deepest = max(layer.depth for layer in layers)
    bottom_strain = top_strain * (deepest - axis) / axis
    per_strain = 62 / (top_strain + abs(bottom_strain))
    zero = half + 58 + max(bottom_strain, 0) * per_strain
    top = zero + top_strain * per_strain
    foot = (zero - bottom_strain * per_strain, deepest * stretch)
    canvas.path([(zero, 0), (top, 0), foot, (zero, foot[1])], fill=SHADE)
    canvas.path([(zero, 0), (zero, height)])
    canvas.text((top + 3, 0), number_text(top_strain))

    base = top + 58
    depths = [axis * n / 60 for n in range(61)]
    peak = max(map(stress_at, depths))
    curve = [(base + 34 * stress_at(y) / peak, y * stretch) for y in depths]
    if edge := [y for y in depths if stress_at(y) == peak and stress_at(y + axis / 60) == 0]:  # a uniform block
        curve = [(base + 34, 0), (base + 34, edge[0] * stretch), (base, edge[0] * stretch)]
    canvas.path([(base, 0), *curve, (base, level)], fill=SHADE)
    canvas.path([(base, 0), (base, height)])
    canvas.text((base + 17, -8), value_text(peak, STRESS, system), "middle")
    canvas.arrow((base + 58, force_depth * stretch), (base + 35, force_depth * stretch))
    canvas.text((base + 62, force_depth * stretch), value_text(force, FORCE, system))

    pulled = [layer for layer in layers if layer.force > 0]
    for layer, y in zip(pulled, spread([layer.depth * stretch for layer in pulled]), strict=True):
        at = layer.depth * stretch
        x = zero - top_strain * (layer.depth - axis) / axis * per_strain
        canvas.path([(x, at), (zero, at)], width=0.4)
        canvas.text((x - 4, y), number_text(layer.strain), "end")
        canvas.arrow((base, at), (base + 34, at))
        canvas.text((base + 38, y), value_text(layer.force, FORCE, system))
    for layer in layers:
        inner = _width_at(shape, layer.depth) * scale * 0.35
        canvas.path([(-inner, layer.depth * stretch), (inner, layer.depth * stretch)], width=2)
    canvas.path([(-half - 3, level), (base, level)], width=0.4, dash="5 2 1 2")
    name = "Section, not to scale" if stretch > 1.02 * scale else "Section"
    for x, title in ((0, name), (zero, "Strain"), (base + text_width("Stress"), "Stress and force")):
        canvas.text((x, height + 12), title, "middle")
    return canvas.svg()
