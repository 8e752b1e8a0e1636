"""Tables of results and of inputs. Columns have set widths, so that no program lets one run off the page."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from frpcalc.report.nodes import Node
from frpcalc.report.word import ooxml
from frpcalc.report.word.ooxml import HAIR, INK, PADDING, SHADE, borders, cell, lined, paragraph, row, run, shading
from frpcalc.report.word.text import Spans, Text, plain

HEAD = f"<w:tcBorders>{borders('bottom', INK, 0.75)}</w:tcBorders>"
_PARTED = f"<w:tcBorders>{borders('top', HAIR, 0.5)}</w:tcBorders>"
_AMOUNT = 14  # characters: a cell no longer than this stays on one line


def length(text: str) -> float:
    """An estimate, in points, for a table's type."""
    return sum(2.9 if c in " \xa0.,:;iljtfr()-·" else 6.3 if c.isupper() or c in "mw" else 5.1 for c in text)


def widths(columns: Sequence[Sequence[str]], room: float) -> list[float]:
    """As a browser shares the room: each column has its longest word, and the rest goes to those that would wrap.

    A column's first text is its head, which is bold.
    """
    steps = []  # for each column, the room that it would have for its values' words, its head's, and all on one line
    for head, *texts in columns:
        words = [word for text in texts for word in ([text] if len(text) <= _AMOUNT else text.split())]
        values = min(max([8, *map(length, words)]), 110)
        heads = min(max([values, *(1.15 * length(word) for word in head.split())]), 110)
        whole = min(max([heads, 1.15 * length(head), *map(length, texts)]), room)
        steps.append([size + 2 * PADDING for size in (0, values, heads, whole, whole + room)])
    for least, most in pairwise(zip(*steps, strict=True)):
        if sum(most) > room:
            share = (room - sum(least)) / (sum(most) - sum(least))
            return [low + share * (high - low) for low, high in zip(least, most, strict=True)]
    return []


def table(text: Text, node: Node) -> Iterator[str]:
    if node["caption"]:
        yield paragraph(run(node["caption"]), "TableTitle")
    header, rows, align = node["header"], node["rows"], node["align"]
    headed, inputs = any(map(plain, header)), node["role"] == "inputs"
    if inputs and len(align) == 3:
        yield _inputs(text, rows)
        return
    columns = [[plain(each[x], text.say) if each[x:] else "" for each in (header, *rows)] for x in range(len(align))]
    joined = set(node["joined"])

    def cells(items: list[Spans], style: str, keep: bool, look: str) -> Iterator[str]:
        for x, side in enumerate(align):
            item = items[x] if items[x:] else []
            yield cell(paragraph(text.spans(item), style, keep, side), look)

    drawn = [row(cells(header, "TableHead", True, HEAD), head=True)] if headed else []
    for y, items in enumerate(rows):
        whole = all(len(column[y + 1]) < 500 for column in columns)
        # A short table stays on one page, and no page starts with rows that have no name.
        keep = whole and y + 1 < len(rows) and (len(rows) <= 6 or y + 1 in joined)
        drawn.append(row(cells(items, "TableText", keep, _PARTED * (y > 0 and y not in joined)), whole=whole))
    yield ooxml.table(drawn, widths(columns, text.width), lined(borders("bottom", HAIR, 0.5)) + shading(SHADE) * inputs)


def _inputs(text: Text, rows: list[list[Spans]]) -> str:
    """Two columns of descriptions, each with its symbol and value. A long value takes a line of its own under them."""
    entries = [(name, [*symbol, *[" = "] * bool(plain(symbol)), *value]) for name, symbol, value in rows]
    short = [entry for entry in entries if length(plain(entry[1])) < 0.24 * text.width]

    def pair(name: Spans, value: Spans, span: int = 1) -> str:
        return cell(paragraph(text.spans(name), "TableText"), shading(SHADE)) + cell(
            paragraph(text.spans(value), "TableText", align="r"), ooxml.across(span) + shading(SHADE)
        )

    half, between = (len(short) + 1) // 2, cell("", shading(SHADE))
    blank: tuple[Spans, Spans] = ([], [])
    halves = zip(short[:half], [*short[half:], blank], strict=False)
    drawn = [row([pair(*left), between, pair(*right)]) for left, right in halves]
    drawn += [row([pair(*entry, 4)], whole=False) for entry in entries if entry not in short]
    sizes = [text.width * share for share in (0.29, 0.2, 0.02, 0.29, 0.2)]
    return ooxml.table(drawn, sizes, lined(borders("insideH", "FFFFFF", 0.75)))
