"""The paragraphs, lists and tables of converted prose."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from xml.etree.ElementTree import Element

from frpcalc.report.word import ooxml
from frpcalc.report.word.ooxml import TAB, across, cell, paragraph, row, run, twips
from frpcalc.report.word.tables import HEAD, widths
from frpcalc.report.word.text import Text, contents

_BLOCKS = ("p", "div", "ul", "ol", "dl", "dt", "dd", "blockquote", "pre", "table", "hr", *(f"h{n}" for n in "123456"))
_STEP = 16  # points, for each level of a list


def _stands_alone(item: Element | str) -> bool:
    return not isinstance(item, str) and (item.tag in _BLOCKS or item.get("class") == "equation")


def _running(text: Text, items: list[Element | str], bold: bool) -> str:
    """Write running text, without the space at its ends."""
    items[0] = items[0].lstrip() if isinstance(items[0], str) else items[0]
    items[-1] = items[-1].rstrip() if isinstance(items[-1], str) else items[-1]
    return "".join(text.inline(item, ("b",) if bold else ()) for item in items)


def blocks(
    text: Text, element: Element, style: str = "BodyText", depth: int = 0, marker: str = "", keep: bool = False
) -> Iterator[str]:
    """`marker` is a list's bullet or number, which hangs before the first paragraph."""

    def line(runs: str, style: str = style) -> str:
        nonlocal marker
        indent = f'<w:ind w:left="{twips(_STEP * depth)}" w:hanging="{twips(_STEP) if marker else 0}"/>' * bool(depth)
        runs, marker = (run(marker) + TAB if marker else "") + runs, ""
        return paragraph(runs, style, keep, more=indent)

    for alone, found in groupby(contents(element), _stands_alone):
        items = list(found)
        if not alone:
            if any(not isinstance(item, str) or item.strip() for item in items):
                yield line(_running(text, items, bold=element.tag[0] == "h" or element.tag == "dt"))
            continue
        for item in items:
            assert not isinstance(item, str)
            if marker and item.tag in ("ul", "ol", "table"):
                yield line("")
            match item.tag:
                case "ul" | "ol":
                    for number, entry in enumerate(item, int(item.get("start", "1"))):
                        yield from blocks(text, entry, style, depth + 1, "•" if item.tag == "ul" else f"{number}.")
                case "pre":
                    yield line(run("".join(item.itertext())), "Code")
                case "table":
                    yield from _table(text, item)
                case "hr":
                    yield line("", "Rule")
                case "span":
                    yield line(text.inline(item), "Equation")
                case _:
                    yield from blocks(text, item, style, depth + (item.tag in ("blockquote", "dd")), marker, keep)
                    marker = ""
    if marker:
        yield line("")


def _table(text: Text, element: Element) -> Iterator[str]:
    for caption in element.findall("caption"):
        yield from blocks(text, caption, "TableTitle")
    rows, heads = [*element.findall("tr"), *element.findall("*/tr")], len(element.findall("thead/tr"))
    # Each row's cells by their first column, with the columns that they span. None continues the cell above.
    grid: list[dict[int, tuple[Element | None, int]]] = [{} for _ in rows]
    for y, found in enumerate(rows):
        x = 0
        for entry in found:
            while x in grid[y]:
                x += grid[y][x][1]
            for down in range(y, min(len(rows), y + int(entry.get("rowspan", "1")))):
                grid[down][x] = (entry if down == y else None, int(entry.get("colspan", "1")))
    count = max((x + span for cells in grid for x, (_, span) in cells.items()), default=0)
    columns = [[""] for _ in range(count)]
    for x, (held, span) in (item for cells in grid for item in cells.items()):
        columns[x] += ["".join(held.itertext())] if held is not None and span == 1 else []
    sizes = widths(columns, text.width)

    def drawn(y: int) -> Iterator[str]:
        x = 0
        while x < count:
            entry, span = grid[y].get(x, (Element("td"), 1))
            if entry is None:
                yield cell("", across(span) + "<w:vMerge/>")
            else:
                narrow = replace(text, width=sum(sizes[x : x + span]) - 2 * ooxml.PADDING)
                inside = "".join(blocks(narrow, entry, "TableHead" if entry.tag == "th" else "TableText"))
                merged = '<w:vMerge w:val="restart"/>' * ("rowspan" in entry.attrib)
                yield cell(inside, across(span) + merged + HEAD * (y == heads - 1))
            x += span

    yield ooxml.table((row(drawn(y), y < heads, whole=False) for y in range(len(rows)) if count), sizes, ooxml.RULED)
