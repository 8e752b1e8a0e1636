"""The shear stress round a critical perimeter, drawn as a fence on the slab."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from math import ceil, cos, dist, pi, sin

from frpcalc.codes.common.perimeter import CriticalSection
from frpcalc.sheet.canvas import ACCENT, CONCRETE, INK, SHADE, Canvas, Point

_HEIGHT = 46  # points, of the greatest stress


def stress_drawing(section: CriticalSection, stress: Callable[[Point], float], labels: Mapping[Point, str]) -> str:
    """An oblique view, with axis 1 to the right and axis 2 away. `labels` name the stress at some points."""
    canvas, position = Canvas(), section.position
    x, y, reach = section.c[1] / 2, section.c[2] / 2, 0.9 * section.d
    scale = min(190 / (2 * (x + reach)), 190 / (2 * (y + reach)))
    peak = max(abs(stress(point)) for point in labels) or 1.0

    def seen(point: Point, v: float = 0.0) -> Point:
        return scale * (point[0] + 0.55 * point[1]), -0.5 * scale * point[1] - _HEIGHT * v / peak

    right, far = x + reach, y + reach
    left, near = -right if position == "interior" else -x, -y if position == "corner" else -far
    slab = [seen(point) for point in ((left, far), (left, near), (right, near), (right, far))]
    canvas.path(slab, fill=CONCRETE, stroke="none")
    if position != "interior":
        canvas.path(slab[: 3 if position == "corner" else 2], width=1.4)
    column = [(-x, -y), (x, -y), (x, y), (-x, y)]
    if section.circular:
        column = [(x * cos(n * pi / 24), x * sin(n * pi / 24)) for n in range(48)]
    canvas.path([seen(point) for point in column], fill=SHADE, width=0.7)

    points = section.points
    for start, end in pairwise(points):
        steps = ceil(dist(start, end) * scale / 7)
        for n in range(steps):
            at = (start[0] + (end[0] - start[0]) * n / steps, start[1] + (end[1] - start[1]) * n / steps)
            canvas.path([seen(at), seen(at, stress(at))], stroke=ACCENT, width=0.25)
    canvas.path([seen(point) for point in points], stroke=INK, width=0.7, dash="4 2")
    canvas.path([seen(point, stress(point)) for point in points], stroke=ACCENT, width=1.2)
    canvas.circle(seen(section.centroid), 1.8)

    sides = min(corner[0] for corner in slab) - 8, max(corner[0] for corner in slab) + 8
    taken: list[Point] = []
    for point, label in labels.items():
        top, on_right = seen(point, stress(point)), point[0] >= 0
        canvas.path([seen(point), top], stroke=ACCENT, width=1.2)
        taken.append(_leader(canvas, top, sides[on_right], on_right, label, taken))
    origin = (slab[1][0], slab[1][1] + 34)
    for name, (across, up) in (("1", (26, 0)), ("2", (15.4, -14))):
        head = (origin[0] + across, origin[1] + up)
        canvas.arrow(origin, head, 0.6)
        canvas.text((head[0] + 3, head[1]), name)
    return canvas.svg()


def _leader(canvas: Canvas, start: Point, x: float, on_right: bool, label: str, taken: list[Point]) -> Point:
    """Draw a label at `x`, clear of the picture and of the labels at the places `taken`. Returns its own place."""
    y = start[1]
    while any(other[0] == x and abs(other[1] - y) < 11 for other in taken):
        y += 4
    canvas.path([start, (x, y)], width=0.25)
    canvas.text((x + (3 if on_right else -3), y), label, "start" if on_right else "end")
    return x, y
