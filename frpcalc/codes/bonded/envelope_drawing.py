"""A member's design moments, against what it resists with and without its FRP."""

from frpcalc.notation import value_text
from frpcalc.sheet.canvas import ACCENT, INK, SHADE, Canvas
from frpcalc.sheet.context import MomentDiagram
from frpcalc.units import MOMENT

_LENGTH, _HEIGHT, _GREY = 400.0, 170.0, "#8a8a8a"


def envelope_drawing(diagram: MomentDiagram, system: str) -> str:
    """Draw the envelope, the existing resistance as dashes, and the resistance with each length of FRP."""
    canvas, levels = Canvas(), diagram["levels"]
    moments = [0.0, *diagram["most"], *diagram["least"]]
    moments += [one["sign"] * size for one in levels for size in (one["existing"], *one.get("frp", ())[3:])]
    along, down = _LENGTH / diagram["length"], _HEIGHT / (max(moments) - min(moments))
    for envelope, pick in ((diagram["most"], max), (diagram["least"], min)):
        curve = [(x * along, pick(M, 0) * down) for x, M in zip(diagram["x"], envelope, strict=True)]
        canvas.path([(curve[0][0], 0), *curve, (curve[-1][0], 0)], fill=SHADE, stroke=_GREY)
    canvas.path([(0, 0), (_LENGTH, 0)], width=0.9)
    for x in diagram["supports"]:
        canvas.path([(x * along, 0), (x * along - 4, 7), (x * along + 4, 7)], fill="#fff")
    for one in levels:
        sign, (left, right) = one["sign"], (x * along for x in one["over"])
        y = sign * one["existing"] * down
        canvas.path([(left, y), (right, y)], width=0.8, dash="4 2")
        if "frp" not in one:
            canvas.text((right, y + 8 * sign), value_text(one["existing"], MOMENT, system), "end")
            continue
        start, end, run, strength = one["frp"]
        run, top = min(run, (end - start) / 2), sign * strength * down
        ramps = [0.0 if rooted else run for rooted in one["roots"]]
        corners = [(start, y), (start + ramps[0], top), (end - ramps[1], top), (end, y)]
        canvas.path([(x * along, level) for x, level in corners], stroke=ACCENT, width=1.5)
        label = f"{value_text(one['existing'], MOMENT, system)} to {value_text(strength, MOMENT, system)}"
        canvas.text(((start + end) / 2 * along, sign * (max(sign * top, sign * y) + 9)), label, "middle")
    y = max(moments) * down + 28
    canvas.path([(40, y - 3), (60, y - 3), (60, y + 3), (40, y + 3)], fill=SHADE, stroke=_GREY)
    canvas.path([(160, y), (180, y)], stroke=INK, width=0.8, dash="4 2")
    canvas.path([(280, y), (300, y)], stroke=ACCENT, width=1.5)
    for x, words in ((65, "design moment"), (185, "existing resistance"), (305, "with the FRP")):
        canvas.text((x, y), words)
    return canvas.svg()
