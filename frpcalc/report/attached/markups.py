"""Draws into each page the markups, stamps and form fields that a viewer shows on the screen."""

import io
from dataclasses import dataclass
from itertools import groupby

import pikepdf
from pikepdf import Dictionary, Matrix, Name, Object, Rectangle, Stream

from frpcalc.errors import Unreadable
from frpcalc.report.attached import lettering, shapes
from frpcalc.report.attached.layers import Layers
from frpcalc.report.attached.objects import dictionary, listed, numbers, operation, rectangle, text
from frpcalc.report.fonts import NoGlyph, advice

_HIDDEN, _NO_ROTATE, _NO_VIEW = 2, 16, 32
_NOT_PRINTED = (Name.Link, Name.Popup)


@dataclass
class _Overlay:
    """What one markup adds to its page: lines and shapes, a drawing that the file holds, and text."""

    page: pikepdf.Page
    markup: Object
    shapes: str = ""
    stored: Object | None = None
    words: lettering.Lettering | None = None


def flatten(pdf: pikepdf.Pdf) -> list[int]:
    """Draw the markups into their pages. Returns the numbers of the pages that have text in a pop-up note.

    Raises `Unreadable` if a markup cannot be drawn.
    """
    layers, form = Layers(pdf), dictionary(pdf.Root, "/AcroForm")
    overlays, noted = [], []
    for number, page in enumerate(pdf.pages, 1):
        shown = [markup for markup in listed(page.obj.get("/Annots")) if _is_shown(markup, layers)]
        try:
            overlays += [_overlay(page, markup, form) for markup in shown]
        except shapes.NotDrawable as error:
            raise Unreadable(
                f"page {number} has {error}, of which the file holds no drawing",
                "open it in a viewer, and print it with its markups to a new PDF",
            ) from None
        if any(map(_has_note, shown)):
            noted.append(number)
        if shown:
            _make_room(page)
    lettered = iter(_typeset(pdf, [overlay.words for overlay in overlays if overlay.words]))
    for _, on_page in groupby(overlays, lambda overlay: overlay.page.obj.objgen):
        content = []
        for number, overlay in enumerate(on_page):
            drawing = next(lettered) if overlay.words else overlay.stored
            content.append(_drawn(overlay, drawing, Name(f"/FrpcalcMarkup{number}")))
        overlay.page.contents_add("".join(content).encode("ascii"))
    return noted


def _make_room(page: pikepdf.Page) -> None:
    """Shield the markups from the state that the page's content ends in, and give the page resources of its own."""
    depth = 0
    for instruction in pikepdf.parse_content_stream(page, "q Q"):
        depth = depth + 1 if str(instruction.operator) == "q" else max(depth - 1, 0)
    page.contents_add(b"q\n", prepend=True)
    page.contents_add(b"\nQ" * (depth + 1) + b"\n")
    resources = page.obj.Resources = Dictionary(dict(dictionary(page.obj, "/Resources").items()))
    for kind in ("/XObject", "/ExtGState"):
        resources[kind] = Dictionary(dict(dictionary(resources, kind).items()))


def _is_shown(markup: Object, layers: Layers) -> bool:
    return (
        isinstance(markup, Dictionary)
        and "/Rect" in markup
        and markup.get("/Subtype") not in _NOT_PRINTED
        and not int(markup.get("/F", 0)) & (_HIDDEN | _NO_VIEW)
        and layers.shows(markup.get("/OC"))
    )


def _has_note(markup: Object) -> bool:
    kind = markup.get("/Subtype")
    pops_up = kind == Name.Text or ("/Popup" in markup and kind != Name.FreeText)
    return pops_up and bool(text(markup.get("/Contents")).strip())


def _overlay(page: pikepdf.Page, markup: Object, form: Object) -> _Overlay:
    kind, stored = markup.get("/Subtype"), _stored_drawing(markup)
    # With /NeedAppearances, a viewer draws each field from its value, and what the file holds may be out of date.
    stale = form.get("/NeedAppearances") and lettering.inherited(markup, "/FT") in (Name.Tx, Name.Ch)
    if stored is not None and not stale:
        if "/Font" not in dictionary(stored, "/Resources") and b"Tf" in stored.read_bytes():
            fonts = dictionary(dictionary(form, "/DR"), "/Font")
            stored.Resources = Dictionary({**dict(dictionary(stored, "/Resources").items()), "/Font": fonts})
        return _Overlay(page, markup, stored=stored)
    if not stale and dictionary(dictionary(markup, "/AP"), "/N").keys():
        return _Overlay(page, markup)  # it has drawings of other states than its present one
    if kind not in (Name.Widget, Name.FreeText):
        return _Overlay(page, markup, shapes.shape(markup))
    drawn, words = lettering.field(markup, form) if kind == Name.Widget else lettering.text_box(markup)
    has_room = words.box.width > 0 and words.box.height > 0
    return _Overlay(page, markup, drawn, words=words if has_room and words.text.strip() else None)


def _stored_drawing(markup: Object) -> Object | None:
    """Find the markup's appearance stream. A check box has one for each of its states."""
    drawing = dictionary(markup, "/AP").get("/N")
    if isinstance(drawing, Dictionary):
        state = text(markup.get("/AS", lettering.inherited(markup, "/V"))) or "Off"
        drawing = drawing.get("/" + state.removeprefix("/"))
    return drawing if isinstance(drawing, Stream) else None


def _typeset(pdf: pikepdf.Pdf, texts: list[lettering.Lettering]) -> list[Object]:
    """Make a form XObject of each text."""
    if not texts:
        return []
    try:
        data = lettering.typeset(texts)
    except NoGlyph as error:
        cause = f"a field or a text box has '{error.text}', which no font on this computer can print"
        raise Unreadable(cause, advice(error.text[0])) from None
    with pikepdf.open(io.BytesIO(data)) as typeset:
        return [pdf.copy_foreign(page.as_form_xobject()) for page in typeset.pages]


def _drawn(overlay: _Overlay, drawing: Object | None, name: Name) -> str:
    """Write the content that draws a markup, and add what that uses to the page's resources under `name`."""
    page, markup = overlay.page, overlay.markup
    box, content = rectangle(markup.Rect), "q\n"
    if int(markup.get("/F", 0)) & _NO_ROTATE:  # it stays upright, and turns about its upper left corner
        turn = Matrix().translated(box.llx, box.ury).rotated(int(page.obj.get("/Rotate", 0)))
        content += operation("cm", *turn.translated(-box.llx, -box.ury).shorthand)
    if state := _transparency(markup, own_drawing=overlay.stored is None):
        page.obj.Resources.ExtGState[name] = Dictionary(state)
        content += f"{name} gs\n"
    content += overlay.shapes
    if drawing is not None and (fit := _fit(drawing, overlay.words.box if overlay.words else box)):
        drawing.Type, drawing.Subtype = Name.XObject, Name.Form
        page.obj.Resources.XObject[name] = drawing
        content += operation("cm", *fit) + f"{name} Do\n"
    return content + "Q\n"


def _transparency(markup: Object, own_drawing: bool) -> dict[str, Object | float]:
    """Make the markup's graphics state. A drawing that the file holds has its opacity within it."""
    state: dict[str, Object | float] = {}
    if markup.get("/Subtype") == Name.Highlight or markup.get("/BM") == Name.Multiply:
        state["/BM"] = Name.Multiply
    if own_drawing and "/CA" in markup:
        state["/CA"] = state["/ca"] = float(markup.CA)
    return state


def _fit(drawing: Object, box: Rectangle) -> tuple[float, ...]:
    """Find the matrix that stretches a drawing over the box. It is empty if either has no area."""
    own = Matrix(*numbers(drawing.get("/Matrix"))).transform(rectangle(drawing.get("/BBox")))
    if not (own.width and own.height and box.width and box.height):
        return ()
    across, up = box.width / own.width, box.height / own.height
    return across, 0, 0, up, box.llx - own.llx * across, box.lly - own.lly * up
