"""What to install: the schedule of a member's FRP, its quantities and its elevation."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

from frpcalc.notation import number_text, value_text
from frpcalc.sheet.canvas import ACCENT, CONCRETE, INK, SHADE, Canvas
from frpcalc.sheet.context import Elevation
from frpcalc.sheet.criteria import amount
from frpcalc.sheet.record import InstalledItem
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, LENGTH, SPAN, Kind, Value

TITLES = {
    "laminate": "Laminate", "nsm-bars": "Bars in grooves", "nsm-strips": "Strips in grooves", "end-wrap": "End U-wrap",
    "U-wrap": "U-wraps", "two-sides": "Side plies", "full": "Full wraps", "jacket": "Jacket",
}  # fmt: skip
# The units of length and area in which FRP is ordered, each with its size in mm or mm².
ORDERED = {"SI": (("m", 1e3), ("m²", 1e6)), "US": (("ft", 304.8), ("ft²", 304.8**2))}
_LENGTH = 420.0
_SIZES = ("start", "end", "spacing", "thickness", "width", "length", "groove_width", "groove_depth")


def installed(
    item: str,
    location: str | None,
    face: str | None,
    product: object,
    plies: float,
    count: float,
    **sizes: float | None,
) -> InstalledItem:
    """An item of `count` pieces, each of `plies` layers. `sizes` are in mm."""
    total = plies * count * (sizes["length"] or 0)
    found: Any = {"mark": "", "item": item, "location": location, "face": face, "product": str(product or "")}
    found |= {"plies": int(plies), "count": int(count) if count == int(count) else round(count, 3)}
    found |= {n: None if (size := sizes.get(n)) is None else amount(Value(size, n, LENGTH)) for n in _SIZES}
    area = None if item.startswith("nsm") else amount(Value(total * (sizes["width"] or 0), "area", AREA))
    result: InstalledItem = found | {"total_length": amount(Value(total, "total", LENGTH)), "area": area}
    return result


def size(item: Mapping[str, Any], name: str) -> float:
    return float(item[name]["value"]) if item[name] else 0.0


def items_of(sheet: Sheet) -> list[InstalledItem]:
    """The member's; or for a sheet that runs alone, one laminate."""
    given = sheet.given
    if "items" in sheet.context:
        return list(sheet.context["items"])
    sizes = {"thickness": given.t_f, "width": given.w_f, "length": given.l_f}
    return [installed("laminate", None, "bottom", given.laminate_product, given.plies, 1, **sizes) | {"mark": "L1"}]


def print_schedule(sheet: Sheet, items: Sequence[InstalledItem]) -> None:
    def text(item: InstalledItem, name: str, kind: Kind = LENGTH) -> str:
        return sheet.text(size(item, name), kind)

    if sheet.context.get("unfit"):
        sheet.say("A check of this member fails or is incomplete. This schedule is not for construction.")
    if member := sheet.context.get("elevation"):
        sheet.figure(lambda: _elevation(member, items, sheet.system), "Elevation. Depths are not to scale")
    rows = []
    for item in items:
        where = ", ".join(filter(None, [item["location"], item["face"]]))
        section = " × ".join(text(item, name) for name in ("thickness", "width") if size(item, name))
        pieces = f"{item['count']:g}" + (f" @ {text(item, 'spacing')}" if item["spacing"] else "")
        extent = [text(item, name, SPAN) if item[name] else "–" for name in ("start", "end")]
        row = [TITLES[item["item"]], where, *extent, pieces, str(item["plies"]), section, text(item, "length", SPAN)]
        rows.append([item["mark"], *row])
    header = ["Mark", "Item", "Where", "From", "To", "Pieces", "Plies", "Size of a ply", "Length"]
    sheet.table(header, rows, "Schedule", "lllrrrrrr")
    for words in _remarks(sheet, items):
        sheet.say(words)


def _remarks(sheet: Sheet, items: Sequence[InstalledItem]) -> list[str]:
    kinds, found = {item["item"] for item in items}, []
    if any(item["start"] for item in items):
        found.append("Positions are from the member's left end, which is the centre of any support there.")
    if "laminate" in kinds:
        found.append("A laminate's fibres run along the member. Where its plies differ, the longest goes on first.")
    if any(item["face"] == "top" for item in items):
        found.append("FRP on a top face is unbroken over the support. It is split evenly to pass any column there.")
    if kinds & {"U-wrap", "two-sides", "full"}:
        found.append("The spacing of wraps is centre to centre, and is the most that is allowed.")
    if "end-wrap" in kinds:
        found.append("End U-wraps go over the FRP that they hold, and are additional to any wraps for shear.")
    if angle := sheet.context.get("angle"):
        found.append(f"The fibres of the wraps for shear lie at {angle:.0f}° to the member's axis, across the cracks.")
    if radius := sheet.context.get("corner_radius"):
        found.append(f"The column's corners are rounded to {sheet.text(radius, LENGTH)}.")
    for item in items:
        if item["groove_depth"]:
            sizes = [sheet.text(size(item, name), LENGTH) for name in ("groove_width", "groove_depth")]
            found.append(f"Each piece of {item['mark']} has a groove {sizes[0]} wide and {sizes[1]} deep.")
    return found


def print_quantities(sheet: Sheet, items: Sequence[InstalledItem]) -> None:
    """Work the length to order of each product, at each width."""
    groups: dict[tuple[str, float, float, bool], list[InstalledItem]] = {}
    for item in items:
        key = (item["product"], size(item, "thickness"), size(item, "width"), item["area"] is None)
        groups.setdefault(key, []).append(item)
    rows, (unit, per) = [], ORDERED["SI" if sheet.system == "SI" else "US"][1]
    for number, ((product, thickness, width, solid), alike) in enumerate(groups.items(), 1):
        lengths = [Value(size(item, "length"), f"l_{item['mark']}", SPAN) for item in alike]
        terms = " + ".join(f"{item['count'] * item['plies']:g} * {{{n}}}" for n, item in enumerate(alike))
        marks = ", ".join(item["mark"] for item in alike)
        total = sheet.work(f"l_{number}", terms, lengths, SPAN, f"Length for {marks}") if len(alike) < 7 else None
        whole = total or Value(sum(size(item, "total_length") for item in alike), "l", SPAN)
        section = " × ".join(sheet.text(each, LENGTH) for each in (thickness, width) if each)
        area = "–" if solid else f"{number_text(whole * width / per)} {unit}"
        rows.append([[product or "As specified"], marks, section, sheet.text(whole), area])
    sheet.table(["Product", "Marks", "Size of a ply", "Length", "Area"], rows, "Quantities", "llrrr")


def _elevation(member: Elevation, items: Sequence[InstalledItem], system: str) -> str:
    canvas, scale, depth = Canvas(), _LENGTH / member["length"], 44.0
    flange = depth * member["flange"]
    canvas.path([(0, 0), (_LENGTH, 0), (_LENGTH, depth), (0, depth)], fill=CONCRETE, width=0.9)
    canvas.path([(0, flange), (_LENGTH, flange)], width=0.4)
    for x, width in member["supports"]:
        left, right = (x * scale + side * max(width * scale / 2, 2) for side in (-1, 1))
        canvas.path([(left, depth), (right, depth), (right, depth + 14), (left, depth + 14)], fill="#fff")
    # Each length of FRP has a line of its own, further out than any that it would run into.
    taken: dict[int, list[list[tuple[float, float]]]] = {1: [], -1: []}
    for item in sorted(items, key=lambda item: item["item"] == "end-wrap"):
        left, right = size(item, "start") * scale, size(item, "end") * scale
        outward = -1 if item["face"] == "top" else 1
        if item["item"] in ("laminate", "nsm-bars", "nsm-strips"):
            rows = taken[outward]
            row = next((n for n, r in enumerate(rows) if all(b <= left or right <= a for a, b in r)), len(rows))
            rows += [[]] * (row == len(rows))
            rows[row].append((left, right))
            y = (depth if outward > 0 else 0) + outward * (2 + 3 * row)
            canvas.path([(left, y), (right, y)], stroke=ACCENT, width=2)
            y = (depth + 12 if outward > 0 else 0) + outward * (16 + 16 * row)
            canvas.dimension((left, y), (right, y), f"{item['mark']}, {value_text(size(item, 'length'), SPAN, system)}")
        else:
            _wraps(canvas, item, left, right, 0 if item["item"] == "full" else flange, depth, scale)
    for item in (item for item in items if item["face"] is None):
        x, y = (size(item, "start") + size(item, "end")) / 2 * scale, depth - (8 if item["item"] == "end-wrap" else 22)
        canvas.path([(x - 8, y - 5), (x + 8, y - 5), (x + 8, y + 5), (x - 8, y + 5)], fill="#fff", width=0.3)
        canvas.text((x, y), item["mark"], "middle")
    y, joints = depth + 34 + 16 * len(taken[1]), member["joints"]
    for left, right in pairwise(joints):
        canvas.dimension((left * scale, y), (right * scale, y), value_text(right - left, SPAN, system))
    return canvas.svg()


def _wraps(
    canvas: Canvas, item: InstalledItem, left: float, right: float, top: float, foot: float, scale: float
) -> None:
    at_end = item["item"] == "end-wrap"
    count = 1 if at_end else min(int(item["count"]) // (2 if item["item"] == "two-sides" else 1), 150)
    width = min(size(item, "width") * scale, right - left)
    for n in range(count):
        x = left + (right - left - width) * n / max(count - 1, 1)
        corners = [(x, top), (x + width, top), (x + width, foot), (x, foot)]
        canvas.path(corners, fill="#8fa9c0" if at_end else SHADE, stroke=INK if at_end else ACCENT, width=0.4)
