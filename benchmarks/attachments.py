"""The memory that a large attachment or picture takes, and the size of the package that it makes."""

import io
import random
from collections.abc import Iterator
from pathlib import Path

import pikepdf
import typst
from PIL import ExifTags, Image, ImageDraw

from benchmarks import projects
from benchmarks.measure import frpcalc, seconds_and_bytes

_OUTPUTS = {"pdf": "PDF", "html": "HTML", "docx": "Word"}


def _report(path: Path) -> None:
    """Write 300 pages, each full of its own seeded results of tests. Each page embeds its font, as in a merged file."""
    draw = random.Random(1).uniform
    parts = []
    for page in range(300):
        lines = (
            f"Core {page}-{n}: diameter {draw(90, 110):.1f} mm, load {draw(200, 400):.1f} kN, "
            f"strength {draw(25, 45):.1f} MPa, as specified"
            for n in range(45)
        )
        text = "= Results of cores\n" + " \\\n".join(lines)
        parts.append(pikepdf.open(io.BytesIO(typst.compile(text.encode("ascii"), ignore_system_fonts=True))))
    with pikepdf.new() as pdf:
        pdf.pages.extend(part.pages[0] for part in parts)
        pdf.save(path)


def _scan(path: Path) -> None:
    """Write a drawing of 88 million pixels."""
    image = Image.new("RGB", (11_000, 8_000), "white")
    for top in range(100, image.height, 200):
        ImageDraw.Draw(image).text((100, top), f"Core {top}: 38 MPa " * 10, fill="black", font_size=110)
    image.save(path)


def _photograph(path: Path) -> None:
    """Write 12 million pixels of seeded texture, as from a camera that was held upright."""
    grain = Image.frombytes("RGB", (1000, 750), random.Random(1).randbytes(3 * 1000 * 750))
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    grain.resize((4000, 3000)).save(path, quality=52, exif=exif)


def attachments(folder: Path) -> Iterator[tuple[str, str, str, bool]]:
    samples = (
        ("A PDF of 300 pages", "report.pdf", _report, 10),
        ("A PNG of 88 million pixels", "scan.png", _scan, 2),
        ("A photograph of 12 million pixels", "photograph.jpg", _photograph, 2),
    )
    for work, name, write, most in samples:
        write(file := folder / name)
        project, out, size = projects.beams(folder, 1), folder / f"with-{name}", file.stat().st_size
        entry = f"attachments: [{{file: {name}}}]" if write is not _scan else f"scope: '![]({name})'"
        project.write_text(f"{project.read_text(encoding='utf-8')}\n{entry}\n", encoding="utf-8")
        _, memory = seconds_and_bytes(frpcalc("build", project, "--docx", "--out", out), interval=0.02)
        ratios = {label: (out / f"package.{kind}").stat().st_size / size for kind, label in _OUTPUTS.items()}
        measured = ", ".join([f"{memory / 1e9:.2f} GB", *(f"{label} {it:.1f}×" for label, it in ratios.items())])
        met = memory < 1e9 and max(ratios.values()) <= most
        yield f"{work}, {size / 1e6:.1f} MB", f"under 1 GB, outputs {most}× its size", measured, met
