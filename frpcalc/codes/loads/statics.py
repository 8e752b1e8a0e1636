"""What a checker needs to redo a continuous member's actions: envelopes, reactions and the governing cases."""

from collections.abc import Iterable, Iterator

import numpy as np

from frpcalc.codes.loads.actions import EQUILIBRIUM
from frpcalc.codes.loads.analysis import DEAD, LIVE, Analysis
from frpcalc.codes.loads.elevation import Curve, envelope_diagrams
from frpcalc.mechanics.continuous import Span
from frpcalc.notation import number_text, unit_text
from frpcalc.sheet.provenance import Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, LENGTH, LINE_LOAD, MOMENT, SPAN, Kind, Value, factor

EXTENSION = Provision(
    "Top bars past a point of inflection: d, 12 diameters and a sixteenth of the span", document="ACI 318"
)
_NOISE = 1e-9
Cell = float | str | list[str] | None  # a list holds a user's own text


def numbers_table(
    sheet: Sheet, columns: Iterable[tuple[str, Kind | None]], rows: Iterable[Iterable[Cell]], caption: str
) -> None:
    """A table with its units in the header. A column of no kind holds text, and a cell of None is a dash."""
    titles, kinds = zip(*columns, strict=True)

    def cell(item: Cell, kind: Kind | None) -> Cell:
        if kind is None or item is None or isinstance(item, str | list):
            return "–" if item is None else item
        return number_text(round(item * factor(kind.base, kind.printed(sheet.system)), 9))

    units = [unit_text(kind.printed(sheet.system)).strip() if kind else "" for kind in kinds]
    header = [f"{title}, {unit}" if unit else title for title, unit in zip(titles, units, strict=True)]
    body = [[cell(item, kind) for item, kind in zip(row, kinds, strict=True)] for row in rows]
    sheet.table(header, body, caption, "".join("r" if kind else "l" for kind in kinds))


def uniform_load(span: Span) -> float:
    """The part of a span's load that is the same all along it."""
    return sum(s.first for s in span.load.strips if (s.start, s.end, s.first) == (0, span.length, s.last))


def envelopes(sheet: Sheet, analysis: Analysis) -> Value:
    """Draw the design envelopes, and give the greatest moment's size."""
    sheet.cite(EQUILIBRIUM)
    sheet.assume("Continuous members are analysed linearly, with the gross sections and no redistribution of moment.")
    sheet.assume(
        "Supports do not settle, and only a fixed end restrains rotation. Moments are at the supports' centres."
    )
    sheet.assume("Each span carries all of its live load or none, in the worst pattern for each effect.")
    layout = analysis.layout
    curves = [Curve(layout.start(n) + x, M, V) for n, (x, M, V) in enumerate(analysis.envelopes)]
    joints = [layout.start(joint) for joint in layout.supports]
    caption = "Envelopes of the design shear and moment. The moment is drawn on the tension side"
    sheet.figure(lambda: envelope_diagrams(curves, joints, sheet.system), caption)
    for name, (_, M, V) in zip(layout.spans, analysis.envelopes, strict=True):
        mark = name.replace(" ", "_")
        sheet.values[f"M_max_{mark}"] = Value(M.max(), f"M_max_{mark}", MOMENT)
        sheet.values[f"M_min_{mark}"] = Value(M.min(), f"M_min_{mark}", MOMENT)
        sheet.values[f"V_max_{mark}"] = Value(np.abs(V).max(), f"V_max_{mark}", FORCE)
    return Value(max(np.abs(M).max() for _, M, _ in analysis.envelopes), "M_u", MOMENT)


def reactions(sheet: Sheet, analysis: Analysis) -> None:
    """List them, and open an item where one can pull up on its support."""
    found = [analysis.patterned.reactions(analysis.combinations[n][1]) for n in analysis.of("strength")]
    least, most = np.min([pair[0] for pair in found], axis=0), np.max([pair[1] for pair in found], axis=0)
    dead, live = (analysis.patterned.reactions(analysis.level(state)) for state in (DEAD, LIVE))
    rows = []
    for joint, name in analysis.layout.supports.items():
        rows.append([name.capitalize(), dead[0][joint], live[0][joint], live[1][joint], least[joint], most[joint]])
        for end, values in (("min", least), ("max", most)):
            symbol = f"R_{end}_{name.replace(' ', '_')}"
            sheet.values[symbol] = Value(values[joint], symbol, FORCE)
    titles = ["Dead", "Live, least", "Live, greatest", "Design, least", "Design, greatest"]
    numbers_table(sheet, [("", None), *((title, FORCE) for title in titles)], rows, "Reactions, upward")
    for joint, name in analysis.layout.supports.items():
        if least[joint] < -_NOISE * most.max():
            why = (
                f"The member lifts at {name} with up to {sheet.text(-least[joint], FORCE)}. The analysis holds it down."
            )
            sheet.leave_open("uplift", why, "Design the support to hold it down, and waive the item.")


def governing_cases(sheet: Sheet, analysis: Analysis) -> None:
    """List the case behind each action that a check takes. The member's layer says which those are."""
    rows, other = [], False
    for case in sheet.context.get("cases", ()):
        pattern = tuple(case["pattern"])
        span = analysis.patterned.case(analysis.combinations[case["combination"]][1], pattern).spans[case["span"]]
        x, w = case["x"], uniform_load(span)
        other = (
            other
            or bool(span.load.points)
            or any(s.first != s.last or s.end - s.start < span.length for s in span.load.strips)
        )
        name = analysis.case_name(case["combination"], pattern)
        V = float(span.shear(x, case["after"])) if case["shear"] else None
        ends = [span.left, span.right, span.end_shear]
        rows.append([case["location"].capitalize(), name, str(case["span"] + 1), w, *ends, x, V, span.moment(x)])
    if not rows:
        return
    more = " Add the part-span and point loads that are listed above, with the factors of the case." * other
    sheet.note(
        r"In a span of length $L$ with the end moments $M_\mathrm{A}$ and $M_\mathrm{B}$, the shear at its left end is "
        r"$V_\mathrm{A} = w L / 2 + (M_\mathrm{B} - M_\mathrm{A}) / L$. At $x$ from that end, $V = V_\mathrm{A} - w x$ "
        r"and $M = M_\mathrm{A} + V_\mathrm{A} x - w x^2 / 2$." + more
    )
    columns: list[tuple[str, Kind | None]] = [("For", None), ("Case", None), ("Span", None), ("$w$", LINE_LOAD)]
    columns += [(r"$M_\mathrm{A}$", MOMENT), (r"$M_\mathrm{B}$", MOMENT), (r"$V_\mathrm{A}$", FORCE)]
    numbers_table(sheet, [*columns, ("$x$", SPAN), ("$V$", FORCE), ("$M$", MOMENT)], rows, "Cases that govern")


def _negative_regions(analysis: Analysis) -> Iterator[tuple[str, int, int, float | None]]:
    """Yield the support, the span and its end for each region of negative moment, and how far the region reaches.

    The distance is None where it takes the whole span.
    """
    layout = analysis.layout
    for joint, name in layout.supports.items():
        for number, side in ((joint - 1, 1), (joint, 0)):
            if not (0 <= number < len(layout.lengths) and layout.restrained(joint)):
                continue
            if (reach := analysis.hogging_reach(number, side)) != 0:
                whole = reach is None or reach > layout.lengths[number] * (1 - 1e-6) or layout.overhang(number)
                yield name, number, side, None if whole else reach


def top_bars(sheet: Sheet, analysis: Analysis) -> None:
    """List the points of inflection, and how far the top bars run from each support."""
    rows = []
    for name, number, side, reach in _negative_regions(analysis):
        length, bars = analysis.layout.lengths[number], sheet.context.get("top_bars", {}).get(name)
        symbol = f"x_inflection_{name.replace(' ', '_')}_{'left' if side else 'right'}"
        sheet.values[symbol] = Value(length if reach is None else reach, symbol, SPAN)
        d, d_b, l_d = (bars["d"], bars["d_b"], bars["l_d"]) if bars else (None, None, None)
        past = max(d, 12 * d_b, length / 16) if d and d_b else None
        needed = max(reach + past, l_d or 0) if past and reach else None
        if reach is None or (needed and needed > length):
            ends: list[Cell] = [reach, None, None, None, l_d, "whole span"]
        else:
            ends = [reach, d, d_b and 12 * d_b, length / 16, l_d, needed]
        rows.append([name.capitalize(), str(number + 1), *ends])
    if not rows:
        return
    sheet.cite(EXTENSION)
    sheet.assume("Top bars run as far as the loads sheet lists, and bottom bars from support to support.")
    sheet.note(
        r"The point of inflection is where the design moment ceases to hog under any pattern. The top bars "
        r"run past it by the greatest of $d$, $12 d_\mathrm{b}$ and $L / 16$ (ACI 318†), and no less far from "
        r"the support than their development length $l_\mathrm{d}$."
        " A dash means that it was not worked."
    )
    columns: list[tuple[str, Kind | None]] = [
        ("From", None),
        ("Into span", None),
        ("Inflection", SPAN),
        ("$d$", LENGTH),
    ]
    columns += [(r"$12 d_\mathrm{b}$", LENGTH), ("$L / 16$", LENGTH), (r"$l_\mathrm{d}$", LENGTH), ("Top bars", SPAN)]
    numbers_table(sheet, columns, rows, "Lengths of the top bars, from the centre of the support")
