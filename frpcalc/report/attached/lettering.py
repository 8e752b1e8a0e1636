"""Typesets the text of a filled field or a text box that the file holds no drawing of.

PDF libraries drop or replace a character that the field's own font lacks, such as a minus sign, and clip what
overflows. Typst embeds a font that has the character, and the text is made smaller until all of it fits.
"""

import html
import json
import re
from collections.abc import Sequence
from dataclasses import dataclass

from pikepdf import Name, Object, Rectangle

from frpcalc.report.attached import shapes
from frpcalc.report.attached.objects import BLACK, Colour, colour, dictionary, listed, numbers, points, rectangle, text
from frpcalc.report.fonts import compile_pdf
from frpcalc.report.nodes import LAYOUTS, printable

_MULTILINE, _PASSWORD, _RADIO, _PUSH_BUTTON, _COMB = (1 << bit for bit in (12, 13, 15, 16, 24))
_DEEPEST_FIELD = 50  # levels, so that a field that is its own ancestor does not hang the build
_SIZE = re.compile(r"([0-9]*\.?[0-9]+)\.?\s+Tf")
_COLOUR = re.compile(r"((?:[0-9]*\.?[0-9]+\s+){1,4})(?:g|rg|k)\b")
_AUTOMATIC_SIZE = 12.0  # points, before it is fitted


@dataclass
class Lettering:
    """Text to set in `box`, turned anticlockwise by `angle` degrees. With `cells`, each character has its own."""

    text: str
    box: Rectangle
    size: float
    colour: Colour
    align: int  # 0 for left, 1 for centred and 2 for right
    angle: int
    wraps: bool
    cells: int = 0


def _style(style: str) -> tuple[float, Colour]:
    """Read the size and the colour of text from a /DA entry."""
    size, ink = _SIZE.search(style), _COLOUR.search(style)
    components = [float(part) for part in ink[1].split()] if ink else []
    return (float(size[1]) if size else 0) or _AUTOMATIC_SIZE, colour(components) or BLACK


def inherited(widget: Object, key: str) -> Object | None:
    """Find an entry of a field, which may be on the widget or on any field above it."""
    for _ in range(_DEEPEST_FIELD):
        if key in widget:
            return widget[key]
        widget = dictionary(widget, "/Parent")
    return None


def _value(widget: Object, flags: int) -> str:
    """Find the text that a viewer shows in a field."""
    kind, value = inherited(widget, "/FT"), inherited(widget, "/V")
    if kind == Name.Btn:
        if flags & _PUSH_BUTTON:
            return text(dictionary(widget, "/MK").get("/CA"))
        state = widget.get("/AS") if flags & _RADIO else widget.get("/AS", value)
        return "" if text(state) in ("", "/Off", "Off") else "●" if flags & _RADIO else "✓"
    if kind == Name.Ch:
        # An option is a text, or a pair of the value that is stored and the text that is shown.
        options = filter(None, map(listed, listed(inherited(widget, "/Opt"))))
        shown = {text(option[0]): text(option[-1]) for option in options}
        return "\n".join(shown.get(choice, choice) for choice in map(text, listed(value)))
    typed = text(value) if kind == Name.Tx else ""
    return "*" * len(typed) if flags & _PASSWORD else typed


def field(widget: Object, form: Object) -> tuple[str, Lettering]:
    """Draw a field's background and border, and describe its text. `form` has the defaults of all fields."""

    def setting(key: str) -> Object | None:
        own = inherited(widget, key)
        return form.get(key) if own is None else own

    flags, look, box = int(setting("/Ff") or 0), dictionary(widget, "/MK"), rectangle(widget.Rect)
    drawn = shapes.frame(widget, box, colour(numbers(look.get("/BC"))), colour(numbers(look.get("/BG"))))
    size, ink = _style(text(setting("/DA")))
    align = 1 if setting("/FT") == Name.Btn else int(setting("/Q") or 0)
    cells = int(setting("/MaxLen") or 0) if flags & _COMB else 0
    angle = int(look.get("/R", 0))
    return drawn, Lettering(_value(widget, flags), box, size, ink, align, angle, bool(flags & _MULTILINE), cells)


def text_box(markup: Object) -> tuple[str, Lettering]:
    """Draw the box and the callout line of a FreeText markup, and describe its text."""
    size, ink = _style(text(markup.get("/DA")))
    box = shapes.inner_rectangle(markup)
    drawn = shapes.frame(markup, box, ink, colour(numbers(markup.get("/C"))))
    if callout := points(markup.get("/CL")):
        drawn += shapes.line(markup, callout, ink)
    rich = re.sub(r"</p>|<br\s*/>", "\n", text(markup.get("/RC")))
    words = text(markup.get("/Contents")) or html.unescape(re.sub("<[^>]*>", "", rich)).strip()
    return drawn, Lettering(words, box, size, ink, int(markup.get("/Q", 0)), int(markup.get("/Rotate", 0)), wraps=True)


def typeset(letterings: Sequence[Lettering]) -> bytes:
    """Make a PDF with a page for each text, of the size of its box."""
    boxes = [
        vars(each)
        | {
            "text": [printable(line) for line in each.text.rstrip().splitlines()],
            "box": [each.box.width, each.box.height],
            "angle": each.angle // 90 % 4 * 90,
        }
        for each in letterings
    ]
    layout = (LAYOUTS / "lettering.typ").read_bytes()
    return compile_pdf({"main.typ": layout, "boxes.json": json.dumps(boxes).encode("ascii")})
