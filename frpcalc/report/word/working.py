"""Rows of working, and the verdict that they lead to."""

from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element

from frpcalc.report.markup import Markup
from frpcalc.report.mathml import leaf
from frpcalc.report.nodes import Node
from frpcalc.report.word import omml, ooxml
from frpcalc.report.word.ooxml import AMBER, HAIR, INK, MIDDLE, PADDING, RED, borders, cell, paragraph, row, run
from frpcalc.report.word.tables import length
from frpcalc.report.word.text import Text, plain

_MARGIN = 104  # points, for a line's label and reference
_INDENT = 18  # of the lines that a formula runs on to, as in the style Continued
_FRAMES = {"fail": (RED, 1.75), "incomplete": (AMBER, 1.75)}


def _pieces(formula: Markup, room: float) -> list[list[Element]]:
    if not formula.html.startswith("<math"):  # pandoc could not read it, and it is printed as typed
        return [[leaf("mtext", formula.plain)]]
    return [[term] for terms in omml.terms(formula.html, room) for term in terms]


def _chain(parts: Sequence[Markup], signs: Sequence[list[Element]], room: float, keep: bool) -> str:
    """Each part after its sign, as an equation for each line that they need."""
    room -= 2 * PADDING + _INDENT
    lines: list[list[Element]] = [[]]
    for part, sign in zip(parts, signs, strict=False):
        first, *rest = _pieces(part, room - omml.width(sign))
        own = list(omml.lines([sign + first, *rest], room))
        # A part that is cut starts a line, or its first piece would read as the equal of the part before.
        if not lines[-1] or (not own[1:] and omml.width(lines[-1] + own[0]) <= room + _INDENT * (not lines[1:])):
            lines[-1] += own.pop(0)
        lines += own
    return "".join(
        paragraph(omml.displayed(line), "Continued" if number else "Working", keep) for number, line in enumerate(lines)
    )


def _reference(line: Node) -> str:
    return line["reference"] + "†" * bool(line["unconfirmed"])


def working(text: Text, node: Node) -> Iterator[str]:
    rows, room, equals = [], text.width - _MARGIN, [leaf("mo", "=")]
    for line in node["lines"]:
        parts, keep = line["parts"], not line["symbol"]  # a reason stays with the line that it leads to
        if line["symbol"]:
            worked = _chain([line["symbol"], *parts], [[], *[equals] * len(parts)], room, keep)
        else:
            since, colon = leaf("mtext", text.say("Since") + "\xa0"), leaf("mtext", ":\u2003")
            worked = _chain(parts, [[since], [colon], *[equals] * len(parts)], room, keep)
        if line["note"]:
            worked += paragraph(text.spans(line["note"]), "Remark", keep)
        remarks = filter(None, [run(line["label"]), run(_reference(line), "Reference")])
        rows.append(row([cell(worked, MIDDLE), cell(paragraph(run("\n").join(remarks), "Margin", keep), MIDDLE)]))
    yield ooxml.table(rows, [room, _MARGIN], ooxml.RULED)


def verdict(text: Text, node: Node) -> Iterator[str]:
    """A frame, which is heavier unless all is well."""
    criteria, status = node["criteria"], node["status"]
    last = max([48, *(length(plain([{"status": each["status"]}], text.say)) + 2 * PADDING for each in criteria)])
    used = max(42, 0.8 * length(text.say("Utilisation")) + 2 * PADDING)
    sizes = [text.width - 262 - used - last, 110, 152, used, last]
    rows = []
    if criteria:
        heads = zip(("Criterion", "Requirement", "Values", "Utilisation", "Verdict"), "lllrr", strict=True)
        rows.append(row(cell(paragraph(run(text.say(head)), "Label", True, side)) for head, side in heads))
    for number, each in enumerate(criteria, 1):
        keep = number < len(criteria) or bool(node["summary"])
        blocks = [
            paragraph(
                run(each["name"]) + run(_reference(each) and "\n" + _reference(each), "Reference"), "TableText", keep
            ),
            _chain([each["formula"]], [[]], sizes[1] + _INDENT, keep),
            _chain([each["numbers"]], [[]], sizes[2] + _INDENT, keep),
            paragraph(run(each["utilisation"]), "TableText", keep, "r"),
            paragraph(text.badge(each["status"]), "TableText", keep, "r"),
        ]
        rows.append(row(cell(block, MIDDLE) for block in blocks))
    if node["summary"]:
        lead = text.badge(status) if status else run(text.say("Result"), "Strong")
        rows.append(row([cell(paragraph(lead + run("  ") + text.spans(node["summary"]), "Outcome"), ooxml.across(5))]))
    frame = borders("top left bottom right", *_FRAMES.get(status, (INK, 1)))
    yield ooxml.GAP + ooxml.table(rows, sizes, ooxml.lined(frame, borders("insideH", HAIR, 0.5)))
