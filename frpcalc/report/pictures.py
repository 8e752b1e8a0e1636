"""Pictures for a document: from a notebook or the folders it may read, whole, and with nothing that runs."""

import base64
import os
from collections.abc import Sequence
from pathlib import Path, PureWindowsPath
from urllib.parse import unquote, unquote_to_bytes

import typst

from frpcalc.cache import digest
from frpcalc.errors import BuildError, Unreadable
from frpcalc.report.fonts import compile_pdf
from frpcalc.report.nodes import Node
from frpcalc.report.svg import inert

_MOST_BYTES = 50_000_000
_SAVE = "save it as PNG, JPEG or SVG"
_COPY = "put a copy beside the notebook, and link that"


def fetch(address: str, folders: Sequence[Path]) -> bytes:
    """The bytes of a `data:` address, or of a path from one of the folders that leads to a file within them."""
    if address.startswith("data:"):
        kind, _, data = address.partition(",")
        try:
            return base64.b64decode(unquote(data)) if kind.endswith(";base64") else unquote_to_bytes(data)
        except ValueError:
            raise Unreadable("it is damaged", _SAVE) from None
    name = unquote(address).replace("\\", "/")
    if name.startswith("attachment:"):
        raise Unreadable("the cell has no such attachment", "attach it again")
    # Decided from the name alone, as even a look at //host/share would use the network.
    if ":" in name or PureWindowsPath(name).anchor:
        raise Unreadable("images are not taken from the network or by a full path", _COPY)
    roots, cause = [folder.resolve() for folder in folders], "there is no such file"
    for root in roots:
        path = Path(os.path.normpath(root / name))
        try:
            if not (_within(path, roots) and _within(path.resolve(), roots)):
                cause = "it is outside the folders of the notebook and the project" if root is roots[0] else cause
            elif path.is_file():
                if path.stat().st_size > _MOST_BYTES:
                    raise Unreadable(f"it is over the limit of {_MOST_BYTES:,} bytes", "save it smaller")
                return path.read_bytes()
        except Unreadable:
            raise
        except (OSError, ValueError, RuntimeError):
            cause = "it cannot be read"
    raise Unreadable(cause, _COPY)


def _within(path: Path, roots: Sequence[Path]) -> bool:
    return any(path.is_relative_to(root) for root in roots)


def state(address: str, folders: Sequence[Path]) -> str:
    """What a link gives, for a cache to compare: the hash of the bytes, or why there are none."""
    try:
        return digest(fetch(address, folders))
    except Unreadable as error:
        return error.cause


def picture(data: bytes) -> tuple[Node, bool]:
    """The `mime` and `data` that both layouts can draw, and whether some of a drawing had to be left out."""
    if not data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
        from frpcalc.report.rasters import raster

        mime, data = raster(data)
        return {"mime": mime, "data": data}, False
    drawing, cut = inert(data)
    try:
        compile_pdf({"main.typ": b'#image("a.svg")', "a.svg": drawing.encode("utf-8")})
    except (typst.TypstError, BuildError) as error:
        raise Unreadable(f"it cannot be drawn ({str(error).splitlines()[0]})", "save it as PNG") from None
    return {"mime": "image/svg+xml", "data": drawing.encode("utf-8")}, cut
