"""An attached PDF as pages that only draw: its markups are drawn in, and all that could act or link is left out."""

import io
import re
from dataclasses import dataclass
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name

from frpcalc.report.attached.layers import carry_layers
from frpcalc.report.attached.markups import flatten
from frpcalc.report.attached.objects import listed, rectangle

_KEPT = ("/Type", "/Parent", "/MediaBox", "/CropBox", "/Rotate", "/UserUnit", "/Contents", "/Resources", "/Group")
_DROPPED = ("/AA", "/JS", "/EF", "/AF", "/Metadata", "/PieceInfo", "/OPI", "/Ref", "/Alternates", "/PS", "/Annots")


@dataclass(frozen=True)
class InertPDF:
    """The pages alone. `noted` has the numbers of those whose pop-up notes have text, which is not printed.

    `archival` is whether the file says that it is PDF/A in a way that the package's claim can take over.
    """

    data: bytes
    archival: bool
    noted: list[int]


def inert(data: bytes) -> InertPDF:
    """Draw a PDF's markups into its pages, and keep only those. Raises `Unreadable`."""
    with pikepdf.open(io.BytesIO(data)) as source, pikepdf.new() as clean:
        archival = _says_archival(source)
        for page in source.pages:
            _settle_view(page)
        noted = flatten(source)
        for page in source.pages:
            for key in set(page.obj.keys()) - set(_KEPT):
                del page.obj[key]
            archival &= _strip(page.obj.get("/Resources"))
        archival &= not carry_layers(source, clean)
        clean.pages.extend(source.pages)
        clean.save(output := io.BytesIO(), deterministic_id=True)
        return InertPDF(output.getvalue(), archival, noted)


def _settle_view(page: pikepdf.Page) -> None:
    """State the page's rotation and its visible area as a viewer takes them."""
    paper, crop = rectangle(page.mediabox), rectangle(page.cropbox)
    left, bottom = max(paper.llx, crop.llx), max(paper.lly, crop.lly)
    right, top = min(paper.urx, crop.urx), min(paper.ury, crop.ury)
    visible = [left, bottom, right, top] if left < right and bottom < top else paper.as_array()
    page.obj.MediaBox = page.obj.CropBox = visible
    angle = int(page.obj.get("/Rotate", 0)) % 360
    page.obj.Rotate = 0 if angle % 90 else angle


def _says_archival(pdf: pikepdf.Pdf) -> bool:
    """The package's colours are RGB, so the file's must be too."""
    try:
        metadata = pdf.Root.Metadata.read_bytes()
        rgb = all(intent.DestOutputProfile.N == 3 for intent in pdf.Root.get("/OutputIntents", ()))
    except (AttributeError, KeyError, TypeError, pikepdf.PdfError):
        return False
    return rgb and bool(re.search(rb"pdfaid:part(>|=.)\s*[123]\b", metadata))


def _strip(resources: object) -> bool:
    """Remove from what a page draws with all that is no drawing. Returns whether its fonts are embedded."""
    pending, seen, embedded = [resources], set(), True
    while pending:
        item: Any = pending.pop()
        if not isinstance(item, Array | Dictionary | pikepdf.Stream) or (item.is_indirect and item.objgen in seen):
            continue
        seen.add(item.objgen)
        if isinstance(item, Array):
            pending += list(item)
            continue
        if item.get("/Type") == Name.OCMD:  # PDFium misreads a rule whose one layer is not in an array
            item.OCGs = Array(listed(item.get("/OCGs")))
        keys = set(item.keys())
        outside = ("/F", "/FFilter", "/FDecodeParms") if isinstance(item, pikepdf.Stream) else ()
        acts = item.get("/Type") in (Name.Action, Name.Filespec, Name.Annot) or keys & {"/JS", "/URI", "/EF"}
        # A name in a table of resources may be anything, such as a font called /AA.
        described = outside or keys & {"/Type", "/Subtype", "/S"}
        for key in keys if acts and described else keys & {*_DROPPED, *outside} if described else ():
            del item[key]
        if item.get("/Subtype") in (Name.Type1, Name.TrueType, Name.MMType1, Name.CIDFontType0, Name.CIDFontType2):
            embedded &= any(f"/FontFile{kind}" in item.get("/FontDescriptor", {}) for kind in ("", "2", "3"))
        pending += [value for _, value in item.items()]
    return embedded
