"""A picture of each page of an attached PDF, for the HTML and the Word file."""

import io
from collections.abc import Iterator

import pypdfium2  # type: ignore[import-untyped]
from PIL import Image, ImageChops

from frpcalc.errors import Unreadable

_PIXELS_PER_INCH = 120
_FEWEST_PIXELS, _MOST_PIXELS = 1400, 3600  # along the longer side: those of an A4 page, and enough for a drawing
_UNSEEN = 24  # of 255: the most by which a palette may change a colour
_WHITE = 250
_JPEG_QUALITY = 70


def previews(data: bytes) -> Iterator[tuple[str, bytes]]:
    """Draw the pages one at a time, and yield the MIME type and the bytes of each picture."""
    try:
        with pypdfium2.PdfDocument(data) as pdf:
            for page in pdf:
                longer = max(page.get_size())
                pixels = min(max(longer / 72 * _PIXELS_PER_INCH, _FEWEST_PIXELS), _MOST_PIXELS)
                image = page.render(scale=pixels / longer).to_pil().convert("RGB")
                page.close()
                yield _compressed(image)
    except pypdfium2.PdfiumError:
        raise Unreadable("it is damaged", "open it in a viewer, and save or print it to a new PDF") from None


def _compressed(image: Image.Image) -> tuple[str, bytes]:
    """Text and line drawings are smallest as a PNG with a palette, and scans and photographs as a JPEG."""
    image.save(jpeg := io.BytesIO(), "JPEG", quality=_JPEG_QUALITY, optimize=True)
    indexed = image.quantize(method=Image.Quantize.FASTOCTREE)
    # The palette averages the paper with the palest edges of letters, which would leave the page grey.
    indexed.putpalette([255 if level >= _WHITE else level for level in indexed.getpalette() or ()])
    changes = ImageChops.difference(image, indexed.convert("RGB")).histogram()
    if not any(count for level, count in enumerate(changes) if level % 256 > _UNSEEN):  # 256 levels a channel
        indexed.save(png := io.BytesIO(), "PNG")
        if png.tell() < jpeg.tell():
            return "image/png", png.getvalue()
    return "image/jpeg", jpeg.getvalue()
