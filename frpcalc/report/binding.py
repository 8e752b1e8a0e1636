"""PDF parts become one file, with page numbers, bookmarks and working links."""

import io
from collections.abc import Mapping, Sequence
from contextlib import ExitStack

import pikepdf
from pikepdf import Array, Name, OutlineItem

from frpcalc.cache import Cache
from frpcalc.report.attached.layers import carry_layers
from frpcalc.report.nodes import Setup, anchor, printable
from frpcalc.report.pdf import Mark, PDFPart, page_numbers
from frpcalc.version import __version__

_LINK = "frpcalc:"  # the layout writes a link to an anchor as a URL that starts so
_FRAME = _LINK + "frame:"  # and an attached page's place as one that starts so


def bind(
    parts: Sequence[PDFPart], setup: Setup, store: Cache, attached: Mapping[str, bytes] = {}, archival: bool = True
) -> bytes:
    """`attached` has the PDFs whose pages go in the parts' frames. Without `archival` no claim to PDF/A is made."""
    total = sum(part.pages for part in parts)
    key = f"page numbers {total} {setup.paper} {setup.say('Page {0} of {1}')}"
    if not (numbered := store.get(key)):
        store.put(key, numbered := page_numbers(total, setup))
    with ExitStack() as stack:

        def opened(data: bytes) -> pikepdf.Pdf:
            return stack.enter_context(pikepdf.open(io.BytesIO(data)))

        numbers = opened(numbered)
        # The numbered pages are the document, and take over each part's content. So no page is inserted,
        # which would cost more the longer the document is, and the PDF/A output intent is already there.
        pages = list(numbers.pages)
        places: list[tuple[Mark, Array]] = []
        start = 0
        for part in parts:
            source = opened(part.data)
            for number, content in enumerate(source.pages, start):
                cover = setup.project and number == 0
                _take_over(numbers, pages[number], source, content, numbered=not cover)
            for mark in part.marks:
                places.append((mark, Array([pages[start + mark.page].obj, Name.XYZ, None, mark.top, None])))
            start += part.pages
        _fill_frames(numbers, pages, {name: opened(data) for name, data in attached.items()})
        _link(pages, places)
        _bookmark(numbers, places)
        _describe(numbers, setup, archival)
        output = io.BytesIO()
        numbers.save(output, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate)
        return output.getvalue()


def _take_over(
    pdf: pikepdf.Pdf, page: pikepdf.Page, source: pikepdf.Pdf, content: pikepdf.Page, numbered: bool
) -> None:
    """Put a part's page under the page number, which becomes a form drawn over it."""
    stamp = page.obj.Contents
    stamp.Type, stamp.Subtype = Name.XObject, Name.Form
    stamp.BBox, stamp.Resources = page.obj.MediaBox, page.obj.Resources
    for key in ("/Contents", "/Resources", "/Annots", "/Group"):
        if key in content.obj:
            value = content.obj[key]
            page.obj[key] = pdf.copy_foreign(value if value.is_indirect else source.make_indirect(value))
    if numbered:
        page.obj.Resources = pikepdf.Dictionary({**page.obj.Resources})
        page.obj.Resources.XObject = pikepdf.Dictionary(
            {**page.obj.Resources.get("/XObject", {}), "/PageNumber": stamp}
        )
        page.obj.Contents = Array([pdf.make_stream(b"q /PageNumber Do Q\n"), page.obj.Contents])


def _fill_frames(pdf: pikepdf.Pdf, pages: list[pikepdf.Page], sources: Mapping[str, pikepdf.Pdf]) -> None:
    """A page that is wider than it is tall is turned, to be read from the right."""
    for source in sources.values():
        carry_layers(source, pdf)
    for page in pages if sources else ():
        for link in page.obj.get("/Annots", ()):
            if (url := str(link.A.get("/URI", "")) if "/A" in link else "").startswith(_FRAME):
                name, _, number = url.removeprefix(_FRAME).partition("-")
                attached = sources[name].pages[int(number)]
                box = pikepdf.Rectangle(attached.cropbox)
                if (box.width > box.height) != (int(attached.obj.get("/Rotate", 0)) % 180 == 90):
                    attached.rotate(270, relative=True)
                attached.obj.TrimBox = attached.cropbox  # the box that a form is cut to
                form = pdf.copy_foreign(attached.as_form_xobject())
                page.obj.Resources = pikepdf.Dictionary({**page.obj.Resources})
                # As `add_overlay` does, but for its random name.
                resource = page.add_resource(form, Name.XObject, Name("/Attached"))
                frame = pikepdf.Rectangle(Array(link.Rect))
                placed = page.calc_form_xobject_placement(form, resource, frame, allow_expand=True)
                page.contents_add(b"q\n", prepend=True)
                page.contents_add(b"Q\n" + placed)
                del page.obj.Annots  # the frame is the only link on its page
                break


def _link(pages: list[pikepdf.Page], places: list[tuple[Mark, Array]]) -> None:
    targets = {mark.anchor: place for mark, place in places}
    for mark, place in places:
        targets.setdefault(anchor(mark.group), place)
    for page in pages:
        for annotation in page.obj.get("/Annots", ()):
            url = str(annotation.A.get("/URI", "")) if "/A" in annotation else ""
            if url.startswith(_LINK):
                del annotation.A
                annotation.Dest = targets[url.removeprefix(_LINK)]


def _bookmark(pdf: pikepdf.Pdf, places: list[tuple[Mark, Array]]) -> None:
    closed = sum(mark.level == 1 for mark, _ in places) > 1

    def add(siblings: list[OutlineItem], title: str, place: Array) -> list[OutlineItem]:
        item = OutlineItem(printable(title).replace("\n", " "), place)
        item.is_closed = closed
        siblings.append(item)
        return item.children

    with pdf.open_outline() as outline:
        group, sheets, steps = "", outline.root, outline.root
        for mark, place in places:
            if mark.group != group:
                group = mark.group
                sheets = add(outline.root, group, place) if group else outline.root
            if mark.level == 1:
                steps = add(sheets, mark.title, place)
            else:
                add(steps, mark.title, place)
    pdf.Root.PageMode = Name.UseOutlines


def _describe(pdf: pikepdf.Pdf, setup: Setup, archival: bool) -> None:
    """Metadata with no date in it but the project's."""
    del pdf.Root.Metadata, pdf.docinfo
    pdf.Root.Lang = setup.lang
    if not archival and "/OutputIntents" in pdf.Root:
        del pdf.Root.OutputIntents
    with pdf.open_metadata(set_pikepdf_as_editor=False) as metadata:
        if archival:
            metadata["pdfaid:part"], metadata["pdfaid:conformance"] = "2", "B"
        metadata["dc:title"] = printable(setup.name) or setup.say("Calculations")
        metadata["xmp:CreatorTool"] = f"frpcalc {__version__}"
        if setup.prepared_by:
            metadata["dc:creator"] = [printable(setup.prepared_by)]
        if setup.date:
            metadata["xmp:CreateDate"] = f"{setup.date}T00:00:00Z"
