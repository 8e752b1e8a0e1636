"""Photographs and other raster pictures, made upright and put in a form that the PDF, the HTML and Word show alike."""

import contextlib
import io
import math
import warnings

from PIL import ExifTags, Image, JpegImagePlugin

from frpcalc.errors import Unreadable

_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP")
_MOST_PIXELS = 40_000_000  # a larger picture is reduced, as Typst holds several copies of all its pixels
_BAND = 256  # rows of the reduced picture that are made at a time
_JPEG_QUALITY = 85
# What makes a picture upright, by its EXIF orientation.
_TURNS = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}


def raster(data: bytes) -> tuple[str, bytes]:
    """Return the MIME type and the bytes of an upright PNG or JPEG. A picture that is one already is not changed.

    Raises `Unreadable`.
    """
    try:
        with (
            warnings.catch_warnings(action="ignore"),  # Pillow warns of flaws in a camera's metadata
            warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning),
            Image.open(io.BytesIO(data), formats=_FORMATS) as image,
        ):
            return _prepared(image, data)
    except (Image.DecompressionBombError, Image.DecompressionBombWarning):
        raise Unreadable("it has too many pixels", "save it smaller") from None
    except (OSError, SyntaxError, ValueError):
        raise Unreadable("it is damaged, or is not a picture", "save it as PNG, JPEG or SVG") from None


def turned(data: bytes) -> bytes:
    """Turn a PNG or a JPEG a quarter turn anticlockwise."""
    with Image.open(io.BytesIO(data)) as image:
        options = _jpeg_options(image) if image.format == "JPEG" else {}
        image.transpose(Image.Transpose.ROTATE_90).save(output := io.BytesIO(), image.format, **options)
    return output.getvalue()


def _prepared(image: Image.Image, data: bytes) -> tuple[str, bytes]:
    width = image.width
    if (factor := _reduction(image)) > 1:
        image.draft(None, (width // factor, image.height // factor))  # a JPEG is reduced as it is decoded
    image.load()
    turn = _TURNS.get(image.getexif().get(ExifTags.Base.Orientation, 1))
    # PDF/A takes CMYK only with a profile. A camera's JPEG with a second picture in it has the format MPO.
    if image.format in ("PNG", "JPEG") and image.mode != "CMYK" and turn is None and factor == 1:
        return f"image/{image.format.lower()}", data
    result = _reduced(image, _reduction(image))
    dpi = tuple(float(side) * result.width / width for side in image.info.get("dpi", ()))
    if turn is not None:
        result = result.transpose(turn)
    result.info = {}
    lossy = image.format in ("JPEG", "MPO") or (image.format == "WEBP" and b"VP8L" not in data[:64])
    kind = "JPEG" if lossy and result.mode != "RGBA" else "PNG"
    options = _jpeg_options(image) if kind == "JPEG" else {}
    options["icc_profile"] = image.info.get("icc_profile") if image.mode == result.mode else None
    if dpi and all(1 <= side < 65536 for side in dpi):
        options["dpi"] = dpi
    result.save(output := io.BytesIO(), kind, **options)
    return f"image/{kind.lower()}", output.getvalue()


def _jpeg_options(source: Image.Image) -> dict[str, object]:
    """A JPEG is saved again with its own tables, which keeps both its quality and its size."""
    if isinstance(source, JpegImagePlugin.JpegImageFile):
        return {"qtables": source.quantization, "subsampling": JpegImagePlugin.get_sampling(source)}
    return {"quality": _JPEG_QUALITY}


def _reduction(image: Image.Image) -> int:
    return math.ceil(math.sqrt(image.width * image.height / _MOST_PIXELS))


def _reduced(image: Image.Image, factor: int) -> Image.Image:
    """Convert the picture and reduce it by a factor, a band at a time, so that it is never copied at full size."""
    if factor == 1:
        return _converted(image)
    mode = _converted(image.crop((0, 0, 1, 1))).mode
    result = Image.new(mode, (math.ceil(image.width / factor), math.ceil(image.height / factor)))
    for top in range(0, result.height, _BAND):
        band = image.crop((0, top * factor, image.width, min((top + _BAND) * factor, image.height)))
        result.paste(_converted(band).reduce(factor), (0, top))
    return result


def _converted(image: Image.Image) -> Image.Image:
    """Convert the picture to grey, RGB or RGBA, of eight bits a channel."""
    if image.mode.startswith("I"):  # sixteen bits, which `convert` would clip to white
        return image.convert("I").point(lambda level: level / 257).convert("L")
    if image.mode == "CMYK" and (profile := image.info.get("icc_profile")):
        from PIL import ImageCms

        with contextlib.suppress(ImageCms.PyCMSError):  # a damaged profile is ignored
            rgb = ImageCms.profileToProfile(
                image, io.BytesIO(profile), ImageCms.createProfile("sRGB"), outputMode="RGB"
            )
            return rgb or image
    transparent = image.mode in ("RGBA", "LA", "PA") or "transparency" in image.info
    mode = "RGBA" if transparent else "L" if image.mode in ("1", "L") else "RGB"
    return image if image.mode == mode else image.convert(mode)
