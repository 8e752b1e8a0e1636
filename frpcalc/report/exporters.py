"""The nbconvert exporters `frpcalc-pdf` and `frpcalc-html`, which also make every package."""

import copy
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from frpcalc.cache import Cache
from frpcalc.errors import BuildError
from frpcalc.imports import lighten

lighten()

from nbconvert.exporters import Exporter  # noqa: E402
from traitlets import CaselessStrEnum, default  # noqa: E402
from traitlets.config import Application  # noqa: E402

from frpcalc.report import binding, html, pdf  # noqa: E402
from frpcalc.report.conversion import convert  # noqa: E402
from frpcalc.report.nodes import PrintedSheet, Setup, anchor, title  # noqa: E402
from frpcalc.report.notebook import read_sheet  # noqa: E402

Json = dict[str, Any]  # a notebook, or nbconvert's resources


class SheetExporter(Exporter):
    """Prints a notebook's prose and outputs. A package is made of parts, each of a few notebooks."""

    paper = CaselessStrEnum(["A4", "letter"], "A4", help="The size of the paper.").tag(config=True)

    @default("default_preprocessors")
    def _usual_preprocessors(self) -> list[str]:
        return [f"nbconvert.preprocessors.{name}Preprocessor" for name in ("TagRemove", "Execute")]

    def _preprocess(self, nb: Json, resources: Json) -> tuple[Json, Json]:
        """As nbconvert's, less the validation after each step, which takes longer than the export."""
        for preprocessor in self._preprocessors:
            if getattr(preprocessor, "enabled", True):
                nb, resources = preprocessor(copy.deepcopy(nb), resources)
        return nb, resources

    def sheet(self, nb: Json, resources: Json, as_template: bool = False) -> PrintedSheet:
        nb, resources = self._preprocess(nb, resources)
        about = resources["metadata"]
        sheet = read_sheet(nb, about["name"] or "Notebook", as_template)
        # A notebook that is not from a file has no folder to take images from.
        return replace(sheet, folders=(str(about["path"]),)) if "path" in about else sheet

    def from_notebook_node(self, nb: Json, resources: Json | None = None, **_: object) -> tuple[Any, Json]:
        resources = self._init_resources(resources)
        try:
            sheet = titled(*convert([self.sheet(nb, resources)]))
            document = self.document(sheet, Setup(name=sheet.title, paper=str(self.paper), project=False))
        except BuildError as error:
            # The nbconvert command prints a traceback for any other exception.
            if Application.initialized() and Application.instance().name == "jupyter-nbconvert":
                raise SystemExit(f"error: {error}") from None
            raise
        for warning in dict.fromkeys(sheet.warnings):
            self.log.warning("%s", warning)
        return document, resources

    def document(self, sheet: PrintedSheet, setup: Setup) -> bytes | str:
        """The sheet's `warnings` gain those of this format."""
        raise NotImplementedError


class PDFExporter(SheetExporter):
    """PDF/A through Typst, with no TeX and no browser."""

    export_from_notebook = "Calculation PDF"
    output_mimetype = "application/pdf"

    @default("file_extension")
    def _extension(self) -> str:
        return ".pdf"

    def part(self, sheets: Sequence[PrintedSheet], setup: Setup) -> pdf.PDFPart:
        return pdf.typeset(sheets, setup)

    def document(self, sheet: PrintedSheet, setup: Setup) -> bytes:
        part = self.part([sheet], setup)
        sheet.warnings += part.warnings
        return binding.bind([part], setup, Cache())


class HTMLExporter(SheetExporter):
    """One HTML file that works offline."""

    export_from_notebook = "Calculation HTML"
    output_mimetype = "text/html"

    @default("file_extension")
    def _extension(self) -> str:
        return ".html"

    def part(self, sheets: Sequence[PrintedSheet], setup: Setup) -> html.HTMLPart:
        return html.render(sheets, setup)

    def document(self, sheet: PrintedSheet, setup: Setup) -> str:
        steps = [
            (node["plain"], f"{sheet.anchor}-{index}")
            for index, node in enumerate(sheet.nodes)
            if node["type"] == "heading" and node["level"] <= 2
        ]
        return html.bind([self.part([sheet], setup)], setup, steps)


def titled(sheet: PrintedSheet) -> PrintedSheet:
    """A converted sheet whose opening heading is its title. A member's sheet has its steps numbered."""
    nodes = list(sheet.nodes)
    head = title(sheet.title)
    if nodes and nodes[0]["type"] == "heading" and nodes[0]["level"] == 1:
        head = nodes.pop(0) | {"type": "title"}
    if not sheet.group:
        name = head["plain"]
        return replace(sheet, nodes=[head, *nodes], title=name, anchor=anchor(name))
    steps = [index for index, node in enumerate(nodes) if node["type"] == "heading" and node["level"] == 2]
    for number, index in enumerate(steps, 1):
        nodes[index] = nodes[index] | {"number": number}
    return replace(sheet, nodes=[head | {"member": ", ".join(filter(None, [sheet.group, sheet.place]))}, *nodes])
