"""Attachments as appendices. The layout leaves a frame for each page of a PDF, and binding draws the page in it."""

import io
import json
from collections.abc import Sequence
from dataclasses import dataclass, field

import pikepdf
import typst

from frpcalc.cache import Cache, digest
from frpcalc.errors import BuildError, Unreadable, quote
from frpcalc.project.attachments import Attachment
from frpcalc.project.tables.table import column_letters
from frpcalc.report import pictures
from frpcalc.report.attached.pages import inert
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
        except Unreadable as error:
            raise _refusal(one, error.cause, error.remedy) from None
        except (pikepdf.PdfError, typst.TypstError, RuntimeError, TypeError, AttributeError, ValueError):
            raise _refusal(one, "it is damaged", "open it in a viewer, and save or print it to a new file") from None
        for n, page in enumerate(pages, 1):
            caption = (
                f"Page {n} of {len(pages)} of the attachment. " * one.is_pdf + "Fitted to this page: do not scale."
            )
            page |= {"type": "attached", "caption": caption, "first": n == 1}
        name = f"Appendix {letter}: {one.title}"
        found.sheets.append(PrintedSheet(f"appendix-{letter}", name, [title(name), *pages]))
    return found


def _refusal(one: Attachment, cause: str, remedy: str) -> BuildError:
    remedy = remedy[0].upper() + remedy[1:]
    return BuildError(f"The attachment {quote(one.path.name)} cannot be printed: {cause}. {remedy}.")


def _image_page(one: Attachment, found: Appendices) -> Node:
    picture, cut = pictures.picture(one.data)
    if cut:
        cause = f"{quote(one.path.name)} is printed without its scripts, HTML and linked files"
        found.warnings.append(warning("attachments", cause, "save it as plain SVG or PNG"))
    return picture | {"frame": None}


def _pdf_pages(one: Attachment, letter: str, found: Appendices, store: Cache) -> list[Node]:
    if not (stored := store.get(key := digest("attachment", one.data))):
        store.put(key, stored := _prepared(one.data))
    head, _, body = stored.partition(b"\n")
    archival, noted, files = json.loads(head)
    stream = io.BytesIO(body)
    pdf, *shown = ({"mime": mime, "data": stream.read(size)} for mime, size in files)
    found.files[letter] = pdf["data"]
    if not archival:
        found.archival = False
        cause = f"{quote(one.path.name)} is not PDF/A in RGB, so the package does not claim to be PDF/A"
        found.warnings.append(warning("attachments", cause, "to keep the claim, attach it as PDF/A or as images"))
    if noted:
        pages = f"page{'s' * (len(noted) > 1)} {', '.join(map(str, noted))}"
        cause = f"{quote(one.path.name)} has pop-up notes on {pages}, whose text is not printed"
        found.warnings.append(warning("attachments", cause, "if a note matters, put its text in a text box"))
    return [picture | {"frame": f"{letter}-{n}"} for n, picture in enumerate(shown)]


def _prepared(data: bytes) -> bytes:
    """Make a PDF's entry in the cache: a line of JSON, then its inert pages, then a picture of each."""
    from frpcalc.report.attached.previews import previews

    pdf = inert(data)
    files = [("application/pdf", pdf.data), *previews(pdf.data)]
    head = json.dumps([pdf.archival, pdf.noted, [(mime, len(file)) for mime, file in files]])
    return b"".join([head.encode("ascii"), b"\n", *(file for _, file in files)])
