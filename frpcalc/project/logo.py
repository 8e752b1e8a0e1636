"""Makes sure that a logo can be printed, before anything is run."""

import io
import warnings
from pathlib import Path

from frpcalc.errors import Unreadable, quote
from frpcalc.project import limits

_FORMATS = {".png": "PNG", ".jpg": "JPEG", ".jpeg": "JPEG", ".svg": "SVG"}
_REMEDY = "save the logo as PNG, JPEG or SVG"


def check_logo(path: Path, data: bytes, most_pixels: int = limits.MAX_LOGO_PIXELS) -> None:
    """Raises `Unreadable` unless `data` is a whole picture of the kind that the file's name says."""
    named = _FORMATS.get(path.suffix.lower())
    if not named:
        raise Unreadable(f"{quote(path.name)} is not named as a PNG, JPEG or SVG file", _REMEDY)
    found = _svg(data) if named == "SVG" else _raster(data, most_pixels)
    if not found:
        raise Unreadable(f"{quote(path.name)} is damaged, or is not a {named} picture", _REMEDY)
    if found != named:
        raise Unreadable(f"{quote(path.name)} is a {found} picture", f"end its name with .{found.lower()}")


def _svg(data: bytes) -> str | None:
    from xml.etree import ElementTree

    try:
        root = ElementTree.fromstring(data.decode("utf-8-sig"))
    except (ElementTree.ParseError, ValueError):
        return None
    return "SVG" if root.tag.rpartition("}")[2] == "svg" else None


def _raster(data: bytes, most_pixels: int) -> str | None:
    from PIL import Image

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image,
        ):
            if image.width * image.height <= most_pixels:
                image.draft(None, (1, 1))  # a JPEG is read whole, but decoded small
                image.load()
                return "PNG" if image.format == "PNG" else "JPEG"
    except Image.DecompressionBombError:
        pass
    except (OSError, SyntaxError, ValueError):
        return None
    raise Unreadable(f"the logo is over the limit of {most_pixels:,} pixels", "save it smaller")
