"""Draws the lines and shapes of a markup that the file describes but holds no drawing of.

Each function returns a content stream in the coordinates of the page.
"""

import math
from collections.abc import Sequence

from pikepdf import Name, Object, Rectangle

from frpcalc.report.attached.objects import (
    BLACK,
    Colour,
    Point,
    colour,
    dictionary,
    listed,
    numbers,
    operation,
    points,
    rectangle,
)

_YELLOW: Colour = (1.0, 1.0, 0.0)
_ARC = 4 / 3 * math.tan(math.pi / 8)  # the handle of a Bézier curve that makes a quarter of a unit circle


class NotDrawable(Exception):
    """A markup has a feature that cannot be drawn here. The argument names the feature."""


def border_width(markup: Object) -> float:
    if "/BS" in markup:
        return float(markup.BS.get("/W", 1))
    border = listed(markup.get("/Border"))
    return float(border[2]) if len(border) > 2 else 1.0


def inner_rectangle(markup: Object) -> Rectangle:
    """Find the rectangle of the shape itself, within the margins that the markup leaves round it."""
    box = rectangle(markup.Rect)
    left, bottom, right, top = numbers(markup.get("/RD")) or [0.0] * 4
    return Rectangle(box.llx + left, box.lly + bottom, box.urx - right, box.ury - top)


def _painted(path: str, stroke: Colour, fill: Colour = (), width: float = 1.0, dashes: Sequence[float] = ()) -> str:
    stroke = stroke if width else ()
    pen = operation("RG", *stroke) + operation("w", width) + f"[{operation(']', *dashes)}0 d\n" if stroke else ""
    brush = operation("rg", *fill) if fill else ""
    operator = ("B" if fill else "S") if stroke else ("f" if fill else "n")
    return f"q\n{pen}{brush}{path}{operator}\nQ\n"


def _outlined(markup: Object, path: str, stroke: Colour, fill: Colour = ()) -> str:
    """Paint a path with the width and the dashes of the markup's border."""
    style = dictionary(markup, "/BS")
    dashes = (numbers(style.get("/D")) or [3.0]) if style.get("/S") == Name.D else []
    return _painted(path, stroke, fill, border_width(markup), dashes)


def _path(corners: Sequence[Point], closed: bool = False) -> str:
    return "".join(operation("l" if n else "m", *corner) for n, corner in enumerate(corners)) + "h\n" * closed


def _corners(box: Rectangle, inset: float = 0) -> list[Point]:
    left, bottom, right, top = box.llx + inset, box.lly + inset, box.urx - inset, box.ury - inset
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _ellipse(box: Rectangle, inset: float) -> str:
    def on_page(z: complex) -> Point:
        x, y = (box.llx + box.urx) / 2, (box.lly + box.ury) / 2
        return x + z.real * (box.width / 2 - inset), y + z.imag * (box.height / 2 - inset)

    arcs = [(turn * (1 + _ARC * 1j), turn * (_ARC + 1j), turn * 1j) for turn in (1, 1j, -1, -1j)]
    return operation("m", *on_page(1)) + "".join(operation("c", *(v for z in arc for v in on_page(z))) for arc in arcs)


def frame(markup: Object, box: Rectangle, stroke: Colour, fill: Colour) -> str:
    """Draw the background and the border of a box."""
    return _outlined(markup, _path(_corners(box, border_width(markup) / 2), closed=True), stroke, fill)


def line(markup: Object, corners: list[Point], stroke: Colour, fill: Colour = ()) -> str:
    """Draw an open line through the corners, with the markup's arrowheads."""
    drawn = _outlined(markup, _path(corners), stroke)
    width = border_width(markup)
    for ending, end in zip(map(str, listed(markup.get("/LE"))), (corners[:2], corners[:-3:-1]), strict=False):
        if ending == "/None" or len(set(end)) < 2:
            continue
        if ending not in ("/OpenArrow", "/ClosedArrow"):
            raise NotDrawable(f"a line with the ending {ending[1:]}")
        tip, behind = (complex(*point) for point in end)
        back = (behind - tip) / abs(behind - tip) * 6 * max(width, 1)
        head = [(z.real, z.imag) for z in (tip + back * (1 + 0.5j), tip, tip + back * (1 - 0.5j))]
        closed = ending == "/ClosedArrow"
        drawn += _painted(_path(head, closed), stroke, fill if closed else (), width)
    return drawn


def _text_mark(kind: str, quad: Sequence[Point], ink: Colour) -> str:
    """Highlight, underline or strike out one run of text, which may lie at any angle."""
    top_left, top_right, left, right = (complex(*corner) for corner in quad)
    if ((top_right - top_left) * (right - left).conjugate()).real < 0:
        # The corners run anticlockwise, as the standard has it, and not in the order that Acrobat writes.
        left, right, top_right, top_left = top_left, top_right, left, right
    up = top_left - left
    if kind == "/Highlight":
        return _painted(_path([(z.real, z.imag) for z in (left, right, top_right, top_left)], closed=True), (), ink)
    steps, heights = 1, (0.5, 0.5) if kind == "/StrikeOut" else (0.06, 0.06)
    if kind == "/Squiggly":
        steps, heights = min(1000, 1 + int(abs(right - left) / 2)), (0.03, 0.15)
    along = (left + (right - left) * n / steps + up * heights[n % 2] for n in range(steps + 1))
    return _painted(_path([(z.real, z.imag) for z in along]), ink)


def _note(box: Rectangle, paper: Colour) -> str:
    """Draw the icon of a pop-up note or an attached file: a slip of paper with three lines on it."""
    side = min(20, box.width, box.height)
    left, top = box.llx, box.ury
    rules = (_path([(left + 0.2 * side, y), (left + 0.8 * side, y)]) for y in (top - n * side / 4 for n in (1, 2, 3)))
    slip = _path(_corners(Rectangle(left, top - side, left + side, top), 0.5), closed=True)
    return _painted(slip + "".join(rules), BLACK, paper, 0.6)


def shape(markup: Object) -> str:
    """Draw a markup that has no text of its own. Raises `NotDrawable`."""
    kind, box = str(markup.get("/Subtype")), inner_rectangle(markup)
    usual = _YELLOW if kind in ("/Highlight", "/Text", "/FileAttachment") else BLACK
    stroke = colour(numbers(markup.C)) if "/C" in markup else usual
    fill = colour(numbers(markup.get("/IC")))
    match kind:
        case "/Highlight" | "/Underline" | "/StrikeOut" | "/Squiggly":
            corners = points(markup.get("/QuadPoints")) or _corners(box)
            return "".join(_text_mark(kind, corners[n : n + 4], stroke) for n in range(0, len(corners) - 3, 4))
        case "/Square":
            return frame(markup, box, stroke, fill)
        case "/Circle":
            return _outlined(markup, _ellipse(box, border_width(markup) / 2), stroke, fill)
        case "/Polygon":
            return _outlined(markup, _path(points(markup.get("/Vertices")), closed=True), stroke, fill)
        case "/Line" if markup.get("/Cap") or markup.get("/LL"):
            raise NotDrawable("a dimension line")
        case "/Line" | "/PolyLine":
            return line(markup, points(markup.get("/L", markup.get("/Vertices"))), stroke, fill)
        case "/Ink":
            return _outlined(markup, "".join(_path(points(each)) for each in listed(markup.get("/InkList"))), stroke)
        case "/Caret":
            return _painted(_path([*_corners(box)[:2], ((box.llx + box.urx) / 2, box.ury)], closed=True), (), stroke)
        case "/Text" | "/FileAttachment" | "/Sound":
            return _note(box, stroke)
        case "/Stamp" | "/Redact":
            raise NotDrawable("a stamp" if kind == "/Stamp" else "a redaction that has not been applied")
    return ""  # a viewer draws nothing for any other type, such as a film
