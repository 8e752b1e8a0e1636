"""An attached PDF as pages that only draw: its markups are drawn in, and all that could act or link is left out."""

import io
import re
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name

from frpcalc.report.fonts import compile_png

_KEPT = ("/Type", "/Parent", "/MediaBox", "/CropBox", "/Rotate", "/UserUnit", "/Contents", "/Resources", "/Group")
_DROPPED = ("/AA", "/JS", "/EF", "/AF", "/Metadata", "/PieceInfo", "/OPI", "/Ref", "/Alternates", "/PS", "/Annots")
_PIXELS = 1600  # along the longer side of a page's picture


def inert(data: bytes) -> tuple[bytes, bool]:
    """The pages alone, and whether the file says that it is PDF/A in a way that the package's claim can take over."""
    with pikepdf.open(io.BytesIO(data)) as source, pikepdf.new() as clean:
        archival = _says_archival(source)
        if "/AcroForm" in source.Root:
            source.generate_appearance_streams()
        source.flatten_annotations("screen")
        for page in source.pages:
            for key in set(page.obj.keys()) - set(_KEPT):
                del page.obj[key]
            archival &= _strip(page.obj.get("/Resources"))
        clean.pages.extend(source.pages)
        archival &= not carry_layers(source, clean)
        clean.save(output := io.BytesIO(), deterministic_id=True)
        return output.getvalue(), archival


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


def carry_layers(source: pikepdf.Pdf, target: pikepdf.Pdf) -> bool:
    """Keep a drawing's hidden layers hidden. Returns whether it has layers."""
    layers: Any = source.Root.get("/OCProperties", {})
    groups = [group for group in layers.get("/OCGs", ()) if isinstance(group, Dictionary) and group.is_indirect]
    if not groups:
        return False
    usual = layers.get("/D", {})
    on, off = ({group.objgen for group in usual.get(key, ()) if group is not None} for key in ("/ON", "/OFF"))
    if "/OCProperties" not in target.Root:
        target.Root.OCProperties = Dictionary(OCGs=Array(), D=Dictionary(OFF=Array()))
    for group in groups:
        _strip(group)
        target.Root.OCProperties.OCGs.append(copied := target.copy_foreign(group))
        if group.objgen in off or (usual.get("/BaseState") == Name.OFF and group.objgen not in on):
            target.Root.OCProperties.D.OFF.append(copied)
    return True


def pictures_of(data: bytes) -> list[bytes]:
    """A PNG of each page, for the HTML."""
    with pikepdf.open(io.BytesIO(data)) as pdf:
        total = len(pdf.pages)
    main = f"""#set page(width: auto, height: auto, margin: 0pt, fill: white)
    #for n in range(1, {total + 1}) {{ page(context {{
      let size = measure(image("a.pdf", page: n))
      image("a.pdf", page: n, width: size.width * ({_PIXELS}pt / calc.max(size.width, size.height)))
    }}) }}"""
    return compile_png({"main.typ": main.encode("utf-8"), "a.pdf": data}, ppi=72)
