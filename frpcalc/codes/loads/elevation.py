"""A continuous member in elevation, and the envelopes of its shear and moment."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from frpcalc.codes.loads.spans import SpanLoads
from frpcalc.mechanics.continuous import SpanLoad
from frpcalc.notation import number_text, unit_text, value_text
from frpcalc.sheet.canvas import ACCENT, CONCRETE, INK, SHADE, Canvas, text_width
from frpcalc.typed import Floats
from frpcalc.units import FORCE, MOMENT, SPAN, Kind, factor
from frpcalc.vocabulary.topics.spans import Layout

_LENGTH, _LOAD = 390.0, 20.0


@dataclass(frozen=True)
class Curve:
    """A stretch of the member. `M` and `V` each have two rows, the least and the greatest at each `x`."""

    x: Floats
    M: Floats
    V: Floats


def elevation(layout: Layout, spans: Sequence[SpanLoads], system: str) -> str:
    """Draw the member and its supports, with the dead and the live load over it to one scale."""
    canvas, scale = Canvas(), _LENGTH / sum(layout.lengths)
    canvas.path([(0, 0), (_LENGTH, 0), (_LENGTH, 7), (0, 7)], fill=CONCRETE, width=0.9)
    for joint, name in layout.supports.items():
        x = layout.start(joint) * scale
        if joint in (0, len(spans)) and layout.restrained(joint):
            canvas.path([(x, -8), (x, 17)], width=1.2)
            for y in range(-8, 17, 5):
                canvas.path([(x, y), (x + (5 if joint else -5), y + 5)], width=0.5)
        else:
            canvas.path([(x, 7), (x - 5, 16), (x + 5, 16)], fill="#fff")
        canvas.text((x, 26), name.split()[1], "middle")
    canvas.text((-14, 26), "Support", "end")
    for number, length in enumerate(layout.lengths):
        left, right = layout.start(number) * scale, layout.start(number + 1) * scale
        size = value_text(length, SPAN, system)
        labels = [f"span {number + 1}: {size}", size, size.split(" ")[0], ""]
        canvas.dimension((left, 40), (right, 40), next(t for t in labels if text_width(t) < right - left), 1)
    _draw_loads(canvas, layout, spans, scale)
    return canvas.svg()


def _intensity(load: SpanLoad, length: float) -> list[tuple[float, float]]:
    """Return the line load on both sides of each place where it changes."""
    places = sorted({0.0, length, *(end for strip in load.strips for end in (strip.start, strip.end))})
    pieces = pairwise(places)
    return [(x, sum(s.at(x) for s in load.strips if s.start <= a and b <= s.end)) for a, b in pieces for x in (a, b)]


def _draw_loads(canvas: Canvas, layout: Layout, spans: Sequence[SpanLoads], scale: float) -> None:
    parts = {"Dead": [span.own + span.added for span in spans], "Live": [span.live for span in spans]}
    shapes = {name: list(map(_intensity, loads, layout.lengths)) for name, loads in parts.items()}
    most = max(w for each in shapes.values() for shape in each for _, w in shape) or 1
    level = -3.0
    for name, loads in parts.items():
        height = 0.0
        for number, (load, shape) in enumerate(zip(loads, shapes[name], strict=True)):
            top = [((layout.start(number) + x) * scale, level - w / most * _LOAD) for x, w in shape]
            canvas.path([(top[0][0], level), *top, (top[-1][0], level)], fill=SHADE, stroke=ACCENT)
            height = max(height, *(level - y for _, y in top), _LOAD + 2 if load.points else 0)
        for number, load in enumerate(loads):
            for place, _ in load.points:
                x = (layout.start(number) + place) * scale
                canvas.arrow((x, level - _LOAD - 2), (x, level), 1.3, INK)
        canvas.text((-14, level - 5), name, "end")
        level -= max(height, 8) + 5


def envelope_diagrams(curves: Sequence[Curve], supports: Sequence[float], system: str) -> str:
    canvas = Canvas()
    scale = _LENGTH / (max(curve.x[-1] for curve in curves) or 1)
    bottom = _diagram(canvas, "Shear", [(c.x * scale, c.V) for c in curves], FORCE, system, 0, -62)
    bottom = _diagram(canvas, "Moment", [(c.x * scale, c.M) for c in curves], MOMENT, system, bottom + 32, 80)
    for place in supports:
        canvas.path(
            [(place * scale, bottom + 17), (place * scale - 4, bottom + 24), (place * scale + 4, bottom + 24)], "#fff"
        )
    return canvas.svg()


def _diagram(
    canvas: Canvas,
    title: str,
    curves: Sequence[tuple[Floats, Floats]],
    kind: Kind,
    system: str,
    top: float,
    height: float,
) -> float:
    """Positive values go down if `height` is positive. Gives the level of the diagram's foot."""
    low, high = min(0, *(both.min() for _, both in curves)), max(0, *(both.max() for _, both in curves))
    scale = height / ((high - low) or 1)
    axis = top - min(low * scale, high * scale)
    unit, labels = kind.printed(system), []
    for x, both in curves:
        for values, sign in ((np.minimum(both[0], 0), -1), (np.maximum(both[1], 0), 1)):
            line = list(zip(x, axis + values * scale, strict=True))
            canvas.path([(x[0], axis), *line, (x[-1], axis)], fill=SHADE, stroke=ACCENT, width=0.8)
            sizes = sign * values
            steps = {int(sizes.argmax())} | {n for n, m in ((0, 1), (-1, -2)) if len(x) > 1 and sizes[n] > sizes[m]}
            labels += [
                (float(sizes[n]), float(x[n]), float(values[n])) for n in steps if sizes[n] > 0.02 * (high - low)
            ]
    taken: list[tuple[float, float, float]] = []
    for _, place, value in sorted(labels, reverse=True):  # where two would collide, the greater is kept
        text = number_text(value * factor(kind.base, unit))
        y = axis + value * scale + 8 * np.sign(value * scale)
        if all(
            abs(place - other) > (width + text_width(text)) / 2 or abs(y - level) > 9 for other, level, width in taken
        ):
            taken.append((place, y, text_width(text)))
            canvas.text((place, y), text, "middle")
    canvas.path([(0, axis), (_LENGTH, axis)], width=0.9)
    canvas.text((-18, axis - 5), f"{title},", "end")
    canvas.text((-18, axis + 5), unit_text(unit).strip(), "end")
    return top + abs(height)
