"""The page and its title block, the cover, the contents and the pages of appendices."""

import re
from collections.abc import Iterator

from frpcalc.report.nodes import Node, PrintedSheet, Setup
from frpcalc.report.word import ooxml, tables
from frpcalc.report.word.ooxml import GAP, GREY, HAIR, INK, TAB, borders, cell, lined, page_field, paragraph, row, run
from frpcalc.report.word.pictures import picture
from frpcalc.report.word.text import Text

# In points, as the PDF has them.
_PAPERS = {"A4": (595.3, 841.9), "letter": (612.0, 792.0)}
_MARGINS = {"top": 91, "right": 42.5, "bottom": 48, "left": 62.5, "header": 28, "footer": 26, "gutter": 0}
_COUNTS = {"{0}": "PAGE", "{1}": "NUMPAGES"}
_ATTACHED = 560  # the height of an attached page, which fits under a title on either paper


def text_width(setup: Setup) -> float:
    return _PAPERS[setup.paper][0] - _MARGINS["left"] - _MARGINS["right"]


def page(setup: Setup) -> str:
    width, height = map(ooxml.twips, _PAPERS[setup.paper])
    margins = " ".join(f'w:{side}="{ooxml.twips(size)}"' for side, size in _MARGINS.items())
    return f'<w:pgSz w:w="{width}" w:h="{height}"/><w:pgMar {margins}/>'


def _short(value: str) -> str:
    """The cover and the sheet's title have it whole."""
    value = value.strip().replace("\n", ", ")
    return value if len(value) <= 90 else value[:89] + "…"


def header(text: Text, sheet: PrintedSheet, setup: Setup) -> str:
    flags = ["DRAFT: not for construction"] * setup.draft
    flags += ["UNFACTORED: for comparison with tests. This is not a design."] * sheet.unfactored
    flagged = paragraph(run("\u2003".join(map(text.say, flags))), "Flag") if flags else ""
    if sheet.cover:
        return flagged + GAP

    def box(name: str, value: str, runs: str = "") -> str:
        return cell(paragraph(run(text.say(name).upper()), "Label") + paragraph(runs or run(_short(value)), "Header"))

    number = "".join(
        page_field(_COUNTS[part]) if part in _COUNTS else run(part)
        for part in re.split(r"(\{[01]\})", text.say("Page {0} of {1}"))
    )
    subject = sheet.group if sheet.chapter else sheet.subject
    first = [box("Project", setup.name), box("Job", setup.number), box("Revision", setup.revision)]
    second = [box("Subject", subject), box("Prepared by", setup.prepared_by), box("Checked by", setup.checked_by)]
    rows, sizes = [[*first, box("Date", text.say(setup.date))], [*second, box("Sheet", "", number)]], [66.0, 66.0, 82.0]
    own = [112.0] if setup.firm or setup.address else []
    if own:
        named = paragraph(run(_short(setup.firm), "Strong"), "Header") + paragraph(run(_short(setup.address)), "Label")
        rows[0].insert(0, cell(named, '<w:vMerge w:val="restart"/>' + ooxml.MIDDLE))
        rows[1].insert(0, cell("", "<w:vMerge/>"))
    sizes = [*own, text_width(setup) - sum(own + sizes), *sizes]
    ruled = lined(borders("top left bottom right insideH insideV", INK, 0.5))
    return flagged + ooxml.table(map(row, rows), sizes, ruled)


def footer(text: Text, sheet: PrintedSheet) -> str:
    dagger = "This rule or its clause number is unconfirmed: check it against your copy of the document."
    return paragraph(run(f"† {text.say(dagger)}" * sheet.unconfirmed), "Footer")


def cover(text: Text, node: Node) -> Iterator[str]:
    logo = picture(text.files, node["logo"]["data"], text.say("Logo"), (198, 62), 198) if node["logo"] else ""
    firm = paragraph(run(node["firm"], "Strong") + run("\n" + node["address"]), align="r")
    yield ooxml.table([row([cell(paragraph(logo)), cell(firm)], height=68)], [210, text.width - 210])
    yield paragraph(run(text.say("STRUCTURAL CALCULATIONS")), "Subtitle")
    yield paragraph(run(node["name"], look='<w:sz w:val="36"/>' * (len(node["name"]) > 90)), "Title")
    yield paragraph(run(node["scope"]), more='<w:spacing w:after="1000"/>')
    under = f"<w:tcBorders>{borders('bottom', HAIR, 0.5)}</w:tcBorders>{ooxml.MIDDLE}"
    frame = f'<w:tcBorders>{borders("top left bottom right", GREY, 0.5)}</w:tcBorders><w:vAlign w:val="bottom"/>'
    seal = cell(
        paragraph(run(text.say("Seal, signature and date").upper()), "Label", align="c"),
        '<w:vMerge w:val="restart"/>' + frame,
    )
    rows: list[str] = []
    for name, value in node["facts"]:
        fact = [cell(paragraph(run(name.upper()), "Label"), under), cell(paragraph(run(value), "Outcome"), under)]
        beside = cell("", "<w:vMerge/>" + frame) if rows else seal
        rows.append(row([*fact, cell(""), beside], height=170 / len(node["facts"])))
    yield ooxml.table(rows, [85, text.width - 289, 28, 176])
    if node["revisions"]:
        yield paragraph("")
        yield from tables.table(text, node["revisions"])


def _for_word(runs: str) -> str:
    """What Word 2013 and later read, and LibreOffice skips."""
    return f'<mc:AlternateContent><mc:Choice Requires="w15">{runs}</mc:Choice><mc:Fallback/></mc:AlternateContent>'


def contents(text: Text, node: Node) -> Iterator[str]:
    """Word makes the table anew on opening. LibreOffice would freeze its page numbers, so it sees only the entries."""
    entries = node["entries"]
    for entry in entries:
        number = page_field(f"PAGEREF {ooxml.place(entry['link'])} \\h")
        runs = ooxml.link(run(entry["text"]), entry["link"]) + TAB + number
        start = _for_word(ooxml.field_start(r'TOC \o "1-2" \h \z')) if entry is entries[0] else ""
        end = _for_word(ooxml.field_mark("end")) if entry is entries[-1] else ""
        yield paragraph(start + runs + end, f"TOC{entry['level']}", entry["sticky"])


def attached(text: Text, node: Node) -> Iterator[str]:
    yield paragraph(run(node["caption"]), "Small", True, more="<w:pageBreakBefore/>" * (not node["first"]))
    room = (text.width, _ATTACHED)
    yield paragraph(picture(text.files, node["data"], node["caption"], room, text.width, bool(node["frame"])), "Figure")
