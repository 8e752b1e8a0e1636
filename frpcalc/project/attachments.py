"""Makes sure that an attachment can be printed, before anything is run."""

import io
from dataclasses import dataclass
from pathlib import Path

from frpcalc.errors import Unreadable
from frpcalc.project import limits
from frpcalc.project.logo import check_logo

MOST_BYTES = 50 * limits.MB
MOST_PAGES = 300
MOST_PIXELS = 89_000_000  # Pillow takes a larger picture for an attack

_AGAIN = "open it in a viewer, and save or print it to a new PDF"


@dataclass(frozen=True)
class Attachment:
    path: Path
    title: str
    data: bytes
    is_pdf: bool


def read_attachment(path: Path, title: str) -> Attachment:
    """Raises `Unreadable`, with a cause that follows the file's name."""
    try:
        if path.stat().st_size > MOST_BYTES:
            raise Unreadable(f"is over the limit of {MOST_BYTES // limits.MB} MB", "save it smaller, or split it")
        data = path.read_bytes()
    except OSError as error:
        raise Unreadable(f"cannot be opened ({error.strerror})", "check that you may read it") from None
    is_pdf = path.suffix.lower() == ".pdf"
    if is_pdf:
        _check_pdf(data)
    elif path.suffix.lower() not in (".png", ".jpg", ".jpeg", ".svg"):
        raise Unreadable("is not a PDF, PNG, JPEG or SVG file", "save or print it as a PDF")
    else:
        try:
            check_logo(path, data, MOST_PIXELS)
        except Unreadable:
            cause = f"is damaged, has over {MOST_PIXELS:,} pixels, or is another kind than its name says"
            raise Unreadable(cause, "save it again as PNG, JPEG or SVG") from None
    return Attachment(path, title, data, is_pdf)


def _check_pdf(data: bytes) -> None:
    import pikepdf

    locked = Unreadable("is encrypted", "attach a copy that has no password and no restrictions")
    try:
        with pikepdf.open(io.BytesIO(data)) as pdf:
            if pdf.is_encrypted:
                raise locked
            if "/Collection" in pdf.Root or pdf.Root.get("/NeedsRendering"):
                raise Unreadable("is a portfolio or a dynamic form, whose pages only its viewer draws", _AGAIN)
            if len(pdf.pages) > MOST_PAGES:
                raise Unreadable(f"is over the limit of {MOST_PAGES} pages", "attach the pages that matter")
            for page in pdf.pages:
                page.contents_coalesce()
                if "/Contents" in page.obj:
                    page.obj.Contents.read_bytes()
            # What qpdf recovers from a file that was cut short may lack pages, or parts of them.
            whole = bool(pdf.pages) and b"%%EOF" in data[-2048:]
    except pikepdf.PasswordError:
        raise locked from None
    except Unreadable:
        raise
    except (pikepdf.PdfError, RuntimeError, ValueError, TypeError):
        whole = False
    if not whole:
        raise Unreadable("is damaged, or is not a PDF", _AGAIN)
