"""Pictures for Word. A drawing becomes a PNG, which every version shows alike."""

import base64
import io
import re

from PIL import Image

from frpcalc.cache import digest
from frpcalc.report.fonts import compile_png
from frpcalc.report.rasters import turned
from frpcalc.report.word.ooxml import escaped

_PPI = 250
_LONGEST = 720  # points: no drawing is printed larger
_EMU = 12700  # in a point
_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006"
_FAR_EASTERN = re.compile("[\u2e80-\U0010ffff]")
_PAGE = f"""#set page(width: auto, height: auto, margin: 0pt, fill: white)
#context {{
  let size = measure(image("a.svg"))
  image("a.svg", width: size.width * calc.min(1, {_LONGEST}pt / calc.max(size.width, size.height)))
}}"""


def _drawn(svg: bytes) -> bytes:
    far_eastern = bool(_FAR_EASTERN.search(svg.decode("utf-8", "replace")))
    return compile_png({"main.typ": _PAGE.encode("utf-8"), "a.svg": svg}, _PPI, system_fonts=far_eastern)[0]


def picture(
    files: dict[str, str], data: bytes, caption: str, room: tuple[float, float], width: float = 0, turn: bool = False
) -> str:
    """A run with the picture, at `width` or its own, and within `room`. `files` gains it, in base 64.

    `data` is as `report.pictures.picture` returns it. With `turn`, a picture that is wider than it is tall is turned,
    to be read from the right.
    """
    drawing = data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")
    data = _drawn(data) if drawing else data
    with Image.open(io.BytesIO(data)) as image:
        kind, (across, down) = str(image.format), image.size
        ppi = _PPI if drawing else float(image.info.get("dpi", (0,))[0]) or 72
    if turn and across > down:
        data, across, down = turned(data), down, across
    name = f"p{digest(data)[:16]}.{kind.lower()}"
    files[name] = base64.b64encode(data).decode("ascii")
    scale = min(width / across or 72 / ppi, room[0] / across, room[1] / down)
    size = 'cx="{}" cy="{}"'.format(*(max(1, round(side * scale * _EMU)) for side in (across, down)))
    return (
        '<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">'
        f'<wp:extent {size}/><wp:docPr id="0" name="{name}" descr="{escaped(caption)}"/>'
        f'<a:graphic xmlns:a="{_DRAWING}/main"><a:graphicData uri="{_DRAWING}/picture">'
        f'<pic:pic xmlns:pic="{_DRAWING}/picture"><pic:nvPicPr><pic:cNvPr id="0" name="{name}"/><pic:cNvPicPr/>'
        f'</pic:nvPicPr><pic:blipFill><a:blip r:embed="{name}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
        "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
