"""Attachments as appendices. The layout leaves a frame for each page of a PDF, and binding draws the page in it."""

import base64
import json
from collections.abc import Sequence
from dataclasses import dataclass, field

import pikepdf
import typst

from frpcalc.cache import Cache, digest
from frpcalc.errors import BuildError, Unreadable, quote
from frpcalc.project.attachments import Attachment
from frpcalc.project.tables.table import column_letters
from frpcalc.report import attached_pdf, pictures
from frpcalc.report.nodes import Node, PrintedSheet, title, warning


@dataclass
class Appendices:
    """`files` has the PDFs by the names in their frames. `archival` is whether the package may claim PDF/A."""

    sheets: list[PrintedSheet] = field(default_factory=list)
    files: dict[str, bytes] = field(default_factory=dict)
    archival: bool = True
    warnings: list[str] = field(default_factory=list)


def appendices(attachments: Sequence[Attachment], store: Cache) -> Appendices:
    found = Appendices()
    for number, one in enumerate(attachments):
        letter = column_letters(number)
        try:
            pages = _pdf_pages(one, letter, found, store) if one.is_pdf else [_image_page(one, found)]
        except (Unreadable, pikepdf.PdfError, typst.TypstError, RuntimeError, TypeError, AttributeError) as error:
            cause = getattr(error, "cause", "it is damaged")
            raise BuildError(
                f"The attachment {quote(one.path.name)} cannot be printed: {cause}. "
                "Open it in a viewer, and save or print it to a new file."
            ) from None
        for n, page in enumerate(pages, 1):
            caption = (
                f"Page {n} of {len(pages)} of the attachment. " * one.is_pdf + "Fitted to this page: do not scale."
            )
            page |= {"type": "attached", "caption": caption, "first": n == 1}
        name = f"Appendix {letter}: {one.title}"
        found.sheets.append(PrintedSheet(f"appendix-{letter}", name, [title(name), *pages]))
    return found


def _image_page(one: Attachment, found: Appendices) -> Node:
    picture, cut = pictures.picture(one.data)
    if cut:
        cause = f"{quote(one.path.name)} is printed without its scripts, HTML and linked files"
        found.warnings.append(warning("attachments", cause, "save it as plain SVG or PNG"))
    return picture | {"frame": None}


def _pdf_pages(one: Attachment, letter: str, found: Appendices, store: Cache) -> list[Node]:
    if not (stored := store.get(key := digest("attachment", one.data))):
        data, archival = attached_pdf.inert(one.data)
        files = [base64.b64encode(file).decode("ascii") for file in (data, *attached_pdf.pictures_of(data))]
        store.put(key, stored := json.dumps([archival, files]).encode("ascii"))
    archival, files = json.loads(stored)
    found.files[letter], *shown = map(base64.b64decode, files)
    if not archival:
        found.archival = False
        cause = f"{quote(one.path.name)} is not PDF/A in RGB, so the package does not claim to be PDF/A"
        found.warnings.append(warning("attachments", cause, "to keep the claim, attach it as PDF/A or as images"))
    return [{"frame": f"{letter}-{n}", "data": data, "mime": "image/png"} for n, data in enumerate(shown)]
