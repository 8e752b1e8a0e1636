"""The load, shear and moment diagrams."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from frpcalc.codes.common.load_cases import Loads
from frpcalc.mechanics.beam import Beam
from frpcalc.notation import value_text
from frpcalc.sheet.canvas import ACCENT, CONCRETE, INK, SHADE, Canvas, text_width
from frpcalc.units import FORCE, LINE_LOAD, MOMENT, SPAN

_LENGTH, _RISE, _STEPS = 300.0, 34.0, 48


def _supports(canvas: Canvas, cantilever: bool) -> None:
    """Under a member that lies from y = 0 to 7."""
    if cantilever:
        canvas.path([(0, -18), (0, 20)], width=1.2)
        for y in range(-18, 20, 5):
            canvas.path([(0, y), (-5, y + 5)], width=0.5)
        return
    for x, name, side in ((0.0, "A", -1), (_LENGTH, "B", 1)):
        canvas.path([(x, 7), (x - 6, 17), (x + 6, 17)], fill="#fff")
        canvas.text((x + 13 * side, 13), name, "middle")
    canvas.path([(_LENGTH - 8, 19.5), (_LENGTH + 8, 19.5)])


def load_diagram(loads: Loads, system: str) -> str:
    canvas, dead, live = Canvas(), loads.dead, loads.live
    canvas.path([(0, 0), (_LENGTH, 0), (_LENGTH, 7), (0, 7)], fill=CONCRETE, width=0.9)
    _supports(canvas, dead.cantilever)
    if dead.line or live.line:
        canvas.path([(0, -14), (_LENGTH, -14)], stroke=ACCENT)
        for step in range(21):
            canvas.arrow((step * _LENGTH / 20, -14), (step * _LENGTH / 20, 0), 0.5, ACCENT)
        canvas.text((_LENGTH + 8, -14), f"dead {value_text(dead.line, LINE_LOAD, system)}")
        canvas.text((_LENGTH + 8, -3), f"live {value_text(live.line, LINE_LOAD, system)}")
    # From the right, each label rises above any that it would run into, so no arrow crosses a label.
    top, taken = -34.0, float("inf")
    for number, (a, force) in reversed(list(enumerate(dead.points))):
        x = a / dead.span * _LENGTH
        parts = (("dead", force), ("live", live.points[number][1]))
        label = ", ".join(f"{name} {value_text(size, FORCE, system)}" for name, size in parts if size)
        top -= 12 * (x + 4 + text_width(label) > taken)
        canvas.arrow((x, top), (x, 0), 1.3, INK)
        canvas.text((x + 4, top + 2), label)
        taken = x
    ends = sorted({0.0, *(a for a, _ in dead.points), dead.span})
    gaps = [(start / dead.span * _LENGTH, end / dead.span * _LENGTH, end - start) for start, end in pairwise(ends)]
    for left, right, gap in gaps if len(gaps) > 1 else ():
        label = value_text(gap, SPAN, system)
        canvas.dimension((left, 36), (right, 36), label if text_width(label) < right - left else "")
    level = 54 if len(gaps) > 1 else 36
    canvas.dimension((0, level), (_LENGTH, level), f"span {value_text(dead.span, SPAN, system)}")
    return canvas.svg()


def _plot(canvas: Canvas, title: str, axis: float, curve: Sequence[tuple[float, float]]) -> None:
    canvas.path([(0, axis), *((x, axis + y) for x, y in curve), (_LENGTH, axis)], fill=SHADE, stroke=ACCENT, width=0.9)
    canvas.path([(0, axis), (_LENGTH, axis)], width=0.9)
    canvas.text((-10, axis), title, "end")


def action_diagrams(beams: Sequence[Beam], system: str) -> str:
    """The envelope of combinations on one span. The moment is drawn on the tension side."""
    canvas, span, cantilever = Canvas(), beams[0].span, beams[0].cantilever
    marks = {place for beam in beams for place in (beam.peak, *(a for a, _ in beam.points))}
    places = sorted(marks | {span * step / _STEPS for step in range(_STEPS)} | {span})

    def shear(x: float, after: bool, pick: Callable[..., float]) -> float:
        return pick(0.0, *(beam.shear(x, after) for beam in beams))

    left, right = shear(0, False, max), shear(span, False, min)
    scale = _RISE / max(left, -right)
    for pick in (max, min):
        sides = [(x, after) for x in places for after in (False, True) if x < span or not after]
        _plot(canvas, "Shear" * (pick is max), 0, [(x / span * _LENGTH, -scale * shear(x, a, pick)) for x, a in sides])
    canvas.text((0, -scale * left - 8), value_text(left, FORCE, system))
    if not cantilever:
        canvas.text((_LENGTH, -scale * right + 8), value_text(-right, FORCE, system), "end")

    moments = {x: max(beam.moment(x) for beam in beams) for x in places}
    peak = max(moments, key=moments.__getitem__)
    rise, axis = (-1.3 * _RISE, 1.3 * _RISE + 32) if cantilever else (1.3 * _RISE, -scale * right + 26)
    _plot(canvas, "Moment", axis, [(x / span * _LENGTH, rise * M / moments[peak]) for x, M in moments.items()])
    label = value_text(moments[peak], MOMENT, system)
    if cantilever:
        canvas.text((0, axis + rise - 8), f"{label}, hogging")
    else:
        x = peak / span * _LENGTH
        canvas.path([(x, axis), (x, axis + rise)], width=0.4, dash="2 2")
        canvas.text((x, axis + rise + 9), f"{label} at {value_text(peak, SPAN, system)}", "middle")
    return canvas.svg()
