"""One executed notebook as a PDF and an HTML file."""

import json
from pathlib import Path

from frpcalc.errors import BuildError
from frpcalc.report.conversion import convert
from frpcalc.report.exporters import HTMLExporter, Json, PDFExporter, titled
from frpcalc.report.nodes import Setup


def write_document(notebook: Path, folder: Path, stem: str, *, paper: str = "A4") -> list[str]:
    """Write `stem.pdf` and `stem.html` in `folder`, and return the warnings of what they do not show."""
    exporter = PDFExporter()
    sheet = exporter.sheet(
        parse(read(notebook), notebook.name), {"metadata": {"name": notebook.name, "path": notebook.parent}}
    )
    sheet = titled(*convert([sheet]))
    setup = Setup(name=sheet.title, paper=paper, project=False)
    pdf, html = exporter.document(sheet, setup), HTMLExporter().document(sheet, setup)
    write(folder / f"{stem}.pdf", pdf)
    write(folder / f"{stem}.html", html.encode("utf-8"))
    return list(dict.fromkeys(sheet.warnings))


def parse(data: bytes, name: str) -> Json:
    try:
        notebook = json.loads(data)
    except ValueError:
        notebook = None
    if not isinstance(notebook, dict) or "cells" not in notebook:
        raise BuildError(f"{name} is not a Jupyter notebook of format 4. Save it again from JupyterLab.")
    return notebook


def read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise BuildError(f"{path} cannot be read: {error.strerror}. Check that it is there.") from None


def write(path: Path, data: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    except OSError as error:
        raise BuildError(
            f"{path.name} cannot be written: {error.strerror}. "
            "Close any program that has it open, and check that the disk has room."
        ) from None
