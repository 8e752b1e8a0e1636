"""A beam with its shear wraps, and a column in its jacket."""

from math import cos, hypot, pi, sin, tan

from frpcalc.codes.aci440_2r_17.wrapping import ends_in_tension, is_wrapped
from frpcalc.codes.bonded.beam import Beam
from frpcalc.codes.common.section import count_of
from frpcalc.sheet.canvas import ACCENT, CONCRETE, SHADE, Canvas, Point
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH
from frpcalc.vocabulary.topics.bars import describe_bars

_SIZE = 105.0
_MOST_BARS = 60


def wrap_drawing(sheet: Sheet, beam: Beam) -> str:
    """The section to scale, and beside it three strips from the side."""
    given, shape, canvas = sheet.given, beam.outline.shape, Canvas(sheet.upside_down)
    scale = min(_SIZE / beam.h, 150 / beam.b)
    web, bottom, steel = beam.b * scale / 2, beam.h * scale, beam.d * scale
    # A wide flange is cut short, to leave room for the side view.
    right = [(min(w * scale / 2, web + 28), y * scale) for w, top, foot in shape.bands for y in (top, foot)]
    half = max(x for x, _ in right)
    canvas.path([*right, *((-x, y) for x, y in reversed(right))], fill=CONCRETE, width=0.9)
    canvas.path([(-0.7 * web, steel), (0.7 * web, steel)], width=2.4)
    canvas.dimension((-web, bottom + 13), (web, bottom + 13), f"*b* = {sheet.text(beam.b)}", side=1)
    for x, y, label in (
        (-half - 14, steel, "*d* = " + sheet.text(beam.d)),
        (-half - 34, bottom, f"*h* = {sheet.text(beam.h)}"),
    ):
        canvas.dimension((x, 0), (x, y), label)

    left, length = half + 35, 190.0
    canvas.path([(left, 0), (left + length, 0), (left + length, bottom), (left, bottom)], fill=CONCRETE, width=0.6)
    for _, _, level in shape.bands[:-1]:
        canvas.path([(left, level * scale), (left + length, level * scale)], width=0.4)
    lines = [f"steel stirrups {describe_bars(given.stirrups, sheet.system)}" if given.stirrups else "no stirrups"]
    if is_wrapped(sheet):
        full, edge = given.wrap_scheme == "full", steel - given.d_fv * scale
        top, x, foot = -2 if full else edge, web + 2, bottom + 2
        legs = [[(-x, top), (-x, foot), (x, foot), (x, top), *([(-x, top)] if full else [])]]
        reach, far = steel, bottom
        if ends_in_tension(sheet):
            far = bottom - (shape.h_flange_bottom or 0) * scale
            top, edge, reach = (shape.h_flange or 0) * scale, max(far - given.d_fv * scale, 0), far
            legs = [[(-x, far), (-x, -2), (x, -2), (x, far)]]
        if given.wrap_scheme == "two-sides":
            legs = [[(side, top), (side, far)] for side in (-x, x)]
        for leg in legs:
            canvas.path(leg, stroke=ACCENT, width=2)
        _strips(sheet, canvas, left, length, max(top, 0), far, scale, bottom)
        end = left + length + 10
        canvas.dimension((end, edge), (end, reach), "")
        canvas.text((end + 7, (edge + reach) / 2), f"*d*_{{fv}} = {sheet.text(given.d_fv)}")
        scheme = {"full": "full wraps", "U-wrap": "U-wraps", "two-sides": "plies on two sides"}[given.wrap_scheme]
        plies = f"{given.wrap_plies:g} × {sheet.text(given.wrap_t_f)}"
        lines.append(f"FRP {scheme}, {plies}, {sheet.text(given.wrap_w_f)} wide")
    canvas.path([(left, steel), (left + length, steel)], width=0.8, dash="4 2")
    for n, line in enumerate(lines):
        canvas.text((left, -10 - 12 * n), line)
    return canvas.svg()


def _strips(
    sheet: Sheet, canvas: Canvas, left: float, length: float, top: float, bottom: float, scale: float, face: float
) -> None:
    given = sheet.given
    angle = given.wrap_angle or pi / 2
    lean = min((bottom - top) / tan(angle), length / 2)
    pitch = min(max(given.wrap_s_f * scale, 8), (length - lean - 10) / 2)
    width = pitch * given.wrap_w_f / (given.wrap_s_f * sin(angle))
    for n in range(int((length - lean - 9 - width) / pitch) + 1):
        x = left + 5 + n * pitch
        corners = [(x, bottom), (x + lean, top), (x + lean + width, top), (x + width, bottom)]
        canvas.path(corners, fill=SHADE, stroke=ACCENT)
    start = left + 5 + width / 2
    canvas.dimension((start, face + 13), (start + pitch, face + 13), f"*s*_{{f}} = {sheet.text(given.wrap_s_f)}", 1)


def _ring(x: float, y: float, radius: float) -> list[Point]:
    """A rectangle with round corners, of half sides `x` and `y`."""
    return [
        (sx * (x - radius) + radius * cos(angle), sy * (y - radius) + radius * sin(angle))
        for quarter, (sx, sy) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1)))
        for angle in ((quarter + step / 12) * pi / 2 for step in range(13))
    ]


def _bar_places(count: int, x: float, y: float, circle: bool) -> list[Point]:
    if circle or count < 4:
        return [(x * cos(2 * pi * n / count), y * sin(2 * pi * n / count)) for n in range(count)]
    across = round((count - 4) / 2 * x / (x + y))
    down = (count - 4) // 2 - across
    corners = [(-x, -y), (x, -y), (x, y), (-x, y), (-x, -y)]
    between = (across, down, across + count % 2, down)
    return [
        (x0 + (x1 - x0) * n / (more + 1), y0 + (y1 - y0) * n / (more + 1))
        for (x0, y0), (x1, y1), more in zip(corners, corners[1:], between, strict=False)
        for n in range(more + 1)
    ]


def jacket_drawing(sheet: Sheet) -> str:
    """The section to scale."""
    given, canvas = sheet.given, Canvas()
    b, h = given.diameter or given.b, given.diameter or given.h
    scale = _SIZE / max(b, h)
    x, y = b * scale / 2, h * scale / 2
    radius = x if given.diameter else given.corner_radius * scale
    canvas.path(_ring(x + 2, y + 2, radius + 2), fill="white", stroke=ACCENT, width=2)
    canvas.path(_ring(x, y, radius), fill=CONCRETE, width=0.9)
    bars, inset = given.column_bars, 0.1 * hypot(x, y) + (0 if given.diameter else 0.3 * radius)
    if bars and count_of(bars) <= _MOST_BARS:
        for place in _bar_places(count_of(bars), x - inset, y - inset, bool(given.diameter)):
            canvas.circle(place, max(bars.diameter * scale / 2, 1.2), "white", "#1a1a1a")
    else:
        ring = _ring(x - inset, y - inset, max(radius - inset, 1))
        canvas.path([*ring, ring[0]], width=1.2, dash="2 3")
    canvas.dimension((-x, y + 14), (x, y + 14), f"*{'D' if given.diameter else 'b'}* = {sheet.text(b)}", side=1)
    lines = [
        f"FRP jacket, {given.wrap_plies:g} × {sheet.text(given.wrap_t_f)}",
        f"steel {describe_bars(bars, sheet.system) if bars else sheet.text(given.A_st)}",
    ]
    if not given.diameter:
        canvas.dimension((-x - 14, -y), (-x - 14, y), f"*h* = {sheet.text(h)}")
        lines.append(f"corners rounded to {sheet.text(given.corner_radius, LENGTH)}")
    for n, line in enumerate(lines):
        canvas.text((x + 16, 13 * n - 13), line)
    return canvas.svg()
