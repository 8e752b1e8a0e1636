"""The dimensioned section of a column, a pile or a wall."""

from collections.abc import Callable

from frpcalc.codes.columns.section import Cage
from frpcalc.notation import value_text
from frpcalc.sheet.canvas import CONCRETE, INK, Canvas
from frpcalc.sheet.drawings import Row, drawn_symbol, section_drawing
from frpcalc.units import AREA, LENGTH
from frpcalc.vocabulary.topics.bars import describe_bars

_TIE = "#8a8a8a"


def cage_drawing(cage: Cage, system: str, symbol: Callable[[str], str]) -> str:
    """To scale, with the face that a positive moment compresses at the top."""

    def size(name: str, length: float) -> str:
        return f"{drawn_symbol(symbol(name))} = {value_text(length, LENGTH, system)}"

    if cage.outline and cage.layers:
        rows = []
        for layer in cage.layers:
            bars, depth = layer.bars, layer.depth
            label = describe_bars(bars, system) if bars else value_text(layer.area, AREA, system)
            label += f", {size(depth.name, depth)}"
            rows.append(Row(depth, label, bars.diameter, bars.count, bars.spacing) if bars else Row(depth, label))
        link = 0.0 if cage.strip else cage.link
        return section_drawing(cage.outline.shape, rows, system, cage.cover or None, link, None, symbol)

    assert cage.bars
    canvas, scale = Canvas(), min(92 / cage.h, 220 / cage.b)
    x, y = cage.b * scale / 2, cage.h * scale / 2
    inset, thick = (cage.cover + cage.link / 2) * scale, max(cage.link * scale, 0.6)
    if cage.outline:
        canvas.path([(-x, -y), (x, -y), (x, y), (-x, y)], fill=CONCRETE, width=0.9)
        canvas.dimension((-x, y + 9), (x, y + 9), size("b", cage.b), side=1)
    else:
        canvas.circle((0, 0), y, CONCRETE, INK)
    if cage.link:
        radius = 2 * cage.link * scale if cage.outline else y - inset
        canvas.box((inset - x, inset - y), (2 * (x - inset), 2 * (y - inset)), radius, _TIE, thick)
    for bar in cage.placed:
        canvas.circle((bar.x * scale, -bar.y * scale), max(cage.bars.diameter * scale / 2, 1.2))
    canvas.dimension((-x - 11, -y), (-x - 11, y), "")
    canvas.text((-x - 18, 0), size(cage.h.name, cage.h), "end")
    labels = [describe_bars(cage.bars, system)]
    if cage.per_face:
        labels[0] += ": {} along the width, {} along the depth".format(*cage.per_face)
    if cage.link:
        ties = describe_bars(cage.ties, system) if cage.ties else value_text(cage.link, LENGTH, system)
        labels.append(f"{'spiral' if cage.spiral else 'ties'} {ties}")
    labels.append(f"cover {value_text(cage.cover, LENGTH, system)}")
    for number, label in enumerate(labels):
        canvas.text((x + 14, 13 * (number - 1)), label)
    return canvas.svg()
