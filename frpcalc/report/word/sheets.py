"""Sheets become sections of a Word file, with one routine for each type of node."""

from collections.abc import Iterator, Sequence

from frpcalc.report.nodes import Node, PrintedSheet, Setup, anchor
from frpcalc.report.word import matter, prose, tables, working
from frpcalc.report.word.ooxml import bookmark, paragraph, run
from frpcalc.report.word.pictures import picture
from frpcalc.report.word.text import TALLEST, Text, tree

_ROUTINES = {
    "table": tables.table,
    "working": working.working,
    "verdict": working.verdict,
    "cover": matter.cover,
    "contents": matter.contents,
    "attached": matter.attached,
}


def sections(sheets: Sequence[PrintedSheet], setup: Setup) -> list[Node]:
    """Make a section of each sheet, in a form that JSON can hold."""
    found, groups = [], {""}
    for sheet in sheets:
        text = Text(matter.text_width(setup), setup.say)
        following = [*(node["type"] for node in sheet.nodes[1:]), ""]
        body = "".join(
            block for node, after in zip(sheet.nodes, following, strict=False) for block in _drawn(text, node, after)
        )
        marks = bookmark(sheet.anchor) + bookmark(anchor(sheet.group)) * (sheet.group not in groups)
        groups.add(sheet.group)
        body = body.replace("</w:pPr>", "</w:pPr>" + marks, 1)
        header, footer = matter.header(text, sheet, setup), matter.footer(text, sheet)
        found.append({"body": body, "header": header, "footer": footer, "files": text.files, "links": text.links})
    return found


def _drawn(text: Text, node: Node, after: str) -> Iterator[str]:
    """`after` is the type of the next node."""
    match node["type"]:
        case "title":
            member = run(node["member"] + " · ") if node.get("member") else ""
            yield paragraph(member + text.spans(node["text"]), "TOCHeading" if after == "contents" else "Heading1")
        case "heading":
            yield from _heading(text, node)
        case "prose":
            yield from prose.blocks(text, tree(node["body"]), keep=after == "working")
        case "paragraph":
            yield paragraph(text.spans(node["text"]), "Small" if node["small"] else "BodyText", node["leads"])
        case "plain":
            yield paragraph(run(node["text"].strip("\n")), "Code")
        case "note":
            title = run(node["title"] + " ", "Strong") if node["title"] else ""
            style = "Note" if node["level"] == "note" else "Warning"
            yield paragraph(title + text.spans(node["text"]), style, after == "working")
        case "figure" | "image":
            data, caption = node["svg"].encode("utf-8") if "svg" in node else node["data"], node["caption"]
            drawn = picture(text.files, data, caption, (text.width, TALLEST), node.get("width", 0))
            yield paragraph(drawn, "Figure", bool(caption))
            if caption:
                yield paragraph(run(caption), "Caption")
        case kind:
            yield from _ROUTINES[kind](text, node)


def _heading(text: Text, node: Node) -> Iterator[str]:
    """Only what the contents list is of the second level. A check's verdict is under it, to stay out of them."""
    level = 2 if "anchor" in node else 3 if node["level"] <= 2 else 4
    mark = bookmark(node["anchor"]) if "anchor" in node else ""
    number = run(f"{node['number']}\u2002") if "number" in node else ""
    yield paragraph(mark + number + text.spans(node["text"]), f"Heading{level}")
    verdict = text.badge(node["status"]) + run("  ") if node.get("status") else ""
    if verdict := verdict + (run(f"{text.say('Failure mode')}: {node['mode']}") if node.get("mode") else ""):
        yield paragraph(verdict, keep=True)
