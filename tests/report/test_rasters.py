"""A picture is upright and of its own colours in every output, and no larger than it needs to be."""

import base64
import io
import random
import re
import zipfile

import pytest
from PIL import Image, ImageOps
from pypdf import PdfReader

from frpcalc.report import rasters
from frpcalc.report.rasters import raster
from tests.support import B1, ONLY_FLEXURE, frpcalc, write_project

KINDS = {
    "jpeg": ("RGB", "JPEG"),
    "cmyk": ("CMYK", "JPEG"),
    "camera": ("RGB", "MPO"),
    "png": ("RGB", "PNG"),
    "palette": ("P", "PNG"),
    "webp": ("RGB", "WEBP"),
}


def saved(image, form, orientation=1, **options):
    exif = Image.Exif()
    exif[0x0112] = orientation
    options |= {"save_all": True, "append_images": [image]} if form == "MPO" else {}
    image.save(data := io.BytesIO(), form, exif=exif, **options)
    return data.getvalue()


def photo(kind, orientation):
    """A wide white picture, whose upper left quarter is red as it is stored."""
    image = Image.new("RGB", (64, 32), "white")
    image.paste("red", (0, 0, 32, 16))
    mode, form = KINDS[kind]
    return saved(image.convert(mode), form, orientation)


def look(image):
    """Whether it is wide, and which of its quarters are red."""
    quarters = image.convert("RGB").resize((2, 2), Image.Resampling.NEAREST)
    pixels = [quarters.getpixel((x, y)) for y in (0, 1) for x in (0, 1)]
    return image.width > image.height, [red > 200 and green < 90 for red, green, _ in pixels]


def opened(data):
    return Image.open(io.BytesIO(data))


@pytest.mark.parametrize("orientation", range(1, 9))
@pytest.mark.parametrize("kind", KINDS)
def test_every_orientation_is_made_upright(kind, orientation):
    mime, data = raster(original := photo(kind, orientation))
    image = opened(data)
    assert look(image) == look(ImageOps.exif_transpose(opened(original)))
    assert image.getexif().get(0x0112, 1) == 1 and image.mode != "CMYK"
    assert mime == Image.MIME[image.format] == ("image/png" if KINDS[kind][1] == "PNG" else "image/jpeg")


def test_a_photograph_keeps_its_size_and_an_upright_one_its_bytes():
    grain = Image.frombytes("RGB", (100, 75), random.Random(1).randbytes(22_500)).resize((400, 300))
    upright, sideways = (saved(grain, "JPEG", orientation, quality=55, dpi=(300, 300)) for orientation in (1, 6))
    assert raster(upright)[1] == upright
    assert len(turned := raster(sideways)[1]) < 1.2 * len(sideways) and opened(turned).info["dpi"] == (300, 300)
    assert len(rasters.turned(upright)) < 1.2 * len(upright)


@pytest.mark.parametrize("kind", KINDS)
def test_a_picture_of_too_many_pixels_is_reduced(kind, monkeypatch):
    monkeypatch.setattr(rasters, "_MOST_PIXELS", 600)
    monkeypatch.setattr(rasters, "_BAND", 5)
    image = opened(raster(photo(kind, 6))[1])
    assert image.size == (16, 32) and look(image) == (False, [False, True, False, False])


def test_transparency_and_sixteen_bits_survive_a_turn():
    assert opened(raster(saved(Image.new("RGBA", (4, 2), (9, 8, 7, 6)), "PNG", 6))[1]).getpixel((0, 0)) == (9, 8, 7, 6)
    assert opened(raster(saved(Image.new("I;16", (4, 2), 100 * 257), "PNG", 6))[1]).getpixel((0, 0)) == 100


def test_the_logo_a_commentary_and_an_attachment_are_upright_in_every_output(tmp_path):
    for name, kind in {"logo": "cmyk", "sketch": "camera", "site": "jpeg"}.items():
        (tmp_path / f"{name}.jpg").write_bytes(photo(kind, 6) if name != "site" else photo(kind, 7))
    top = {"project": {"name": "Mill", "logo": "logo.jpg"}, "attachments": [{"file": "site.jpg"}]}
    job = write_project(tmp_path, [B1 | {"commentary": "![Sketch](sketch.jpg) here."}], ONLY_FLEXURE, **top)
    outcome = frpcalc("build", job, "--out", out := tmp_path / "out", "--jobs", 1, "--docx")
    assert outcome.status == 0, outcome.err
    in_html = re.findall(rb'src="data:image/jpeg;base64,([^"]+)', (out / "package.html").read_bytes())
    with zipfile.ZipFile(out / "package.docx") as word:
        in_word = [opened(word.read(name)) for name in word.namelist() if name.endswith(".jpeg")]
    in_pdf = [each.image for page in PdfReader(out / "package.pdf").pages for each in page.images]
    upper_right, lower_right = (False, [False, True, False, False]), (False, [False, False, False, True])
    for images in (in_pdf, in_word, [opened(base64.b64decode(data)) for data in in_html]):
        assert list(map(look, images)) == [upper_right, upper_right, lower_right]
